import type { CoreTypes } from '../model/core-types';
import { Definition, MemberTable } from '../model/definition';
import { Method, Property, TypeParameter } from '../model/members';
import type { Type } from '../symbols';
import { instantiate, NONE } from '../types';

const definitions = new WeakMap<CoreTypes, Map<string, Definition>>();

/** As the compiler does, we make one generic class for each list of names. */
export function anonymousType(names: readonly string[], types: readonly Type[], core: CoreTypes): Type {
  let known = definitions.get(core);
  if (!known) definitions.set(core, (known = new Map()));
  const key = names.join();
  let definition = known.get(key);
  if (!definition) known.set(key, (definition = define(names, core)));
  return instantiate(definition, types);
}

function define(names: readonly string[], core: CoreTypes): Definition {
  const typeParameters = names.map(
    (name) =>
      new TypeParameter(
        name,
        undefined,
        () => undefined,
        () => NONE,
      ),
  );
  return new Definition({
    name: '<anonymous>',
    namespace: '',
    typeKind: 'class',
    accessibility: 'internal',
    isSealed: true,
    typeParameters,
    bases: () => ({ baseType: core.keyword('object'), interfaces: NONE }),
    members(containingType) {
      const table = new MemberTable();
      for (const parameter of typeParameters) {
        const common = { containingType, accessibility: 'public', isImplicit: true } as const;
        const type = (): Type => parameter;
        const property = new Property({ name: parameter.name, form: 'property', type, ...common });
        property.getter = new Method({
          name: `get_${parameter.name}`,
          ...common,
          form: 'get',
          returnType: type,
          property,
        });
        table.properties.push(property);
      }
      return table;
    },
  });
}
