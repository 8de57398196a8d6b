// `with` and `new() { … }` are lowered by their type, so that must be known.
import { type SourceFile, walkBound } from '../../../semantics';
import type { TypeDeclaration } from '../../../syntax/ast';
import { hasInitAccessors } from '../initializers';
import type { Survey } from './model';

function immutableStructsSeenBy({ compilation }: SourceFile): TypeDeclaration[] {
  const trees = [compilation, ...compilation.projects].flatMap(({ files }) => files.map(({ tree }) => tree));
  const declarations = trees.filter(({ options }) => options.dialect).flatMap((tree) => tree.declarations);
  return declarations.filter((each) => each.kind === 'type').filter(({ promise }) => promise?.word === 'immutable');
}

/** Whether these are all members of the struct, and C# would refuse to set them. */
function needsLowering(names: readonly string[], { members }: TypeDeclaration, takesProperties: boolean): boolean {
  const fields = members.flatMap((each) => (each.kind === 'field' ? each.variables.map(({ name }) => name.text) : []));
  const properties = members.flatMap((each) => (each.kind === 'property' ? each.name.text : []));
  const areMembers = names.every((name) => fields.includes(name) || properties.includes(name));
  return areMembers && names.some((name) => fields.includes(name) || !takesProperties);
}

export function surveyCopies({ file, names, platform, note }: Survey): void {
  for (const { block } of names.trace.bodies) {
    walkBound(block, (node) => {
      if ((node.kind !== 'with' && node.kind !== 'new') || node.type.kind !== 'unknown') return;
      const { syntax } = node;
      const initializer =
        syntax.kind === 'with' || (syntax.kind === 'objectCreation' && !syntax.type) ? syntax.initializer : undefined;
      const set = initializer?.elements.map((each) =>
        each.kind === 'assignment' && each.left.kind === 'name' ? each.left.text : '',
      );
      const takesProperties = hasInitAccessors(platform) && platform.languageVersion >= 10;
      if (set && immutableStructsSeenBy(file).some((type) => needsLowering(set, type, takesProperties)))
        note(syntax, 'copyOfUnknownType');
    });
  }
}
