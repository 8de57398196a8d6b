import type { TopLevelProgram } from '../../syntax/ast';
import { bindMemberBody } from '../binding/body';
import { Definition, MemberTable } from '../model/definition';
import { Method } from '../model/members';
import { InnerScope } from '../names/scope';
import { arrayOf, NONE } from '../types';
import type { Site } from './file';

/** Top-level statements are the body of a static method of `Program`. */
export function topLevelMethod(site: Site<TopLevelProgram>): Method {
  const { file } = site;
  const { core, global } = file.compilation;
  const declared = global.type('Program', file);
  const program =
    declared?.parts[0]?.file.compilation === file.compilation
      ? declared
      : new Definition({
          name: 'Program',
          namespace: '',
          typeKind: 'class',
          accessibility: 'internal',
          bases: () => ({ baseType: core.keyword('object'), interfaces: NONE }),
          members: () => new MemberTable(),
        });
  const scope = new InnerScope(file.namespaceScopeAt(-1), NONE, program);
  return new Method({
    name: 'Main',
    containingType: program,
    accessibility: 'private',
    isStatic: true,
    form: 'topLevel',
    origin: site.origin(({ start }) => ({ start, end: start })),
    parameters: () => [{ name: 'args', type: arrayOf(core.keyword('string')) }],
    returnType: () => core.keyword('int'),
    body: (self) => file.bodyOf(self, () => bindMemberBody(self, scope, site.node)),
  });
}
