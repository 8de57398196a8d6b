import type { Compilation, MethodSymbol, Type, TypeDefinition, TypeParameter } from '../../semantics';
import {
  allInterfaces,
  findImplementation,
  findSupertype,
  isCompositeStruct,
  NONE,
  someType,
  walkBound,
} from '../../semantics';
import type { Analysis } from '../index';
import { bodiesMentioning, filesMentioning } from '../search';

/** Finds the structs that may stand for a type parameter and that write themselves through its interfaces. */

type Generic = MethodSymbol | TypeDefinition;

const MOST_STRUCTS = 4;
const DEEPEST_FORWARDING = 4;
/** The base library's own example of a struct that changes itself through an interface. */
const LIST_ENUMERATOR = 'System.Collections.Generic.List`1+Enumerator';

/** Those that the workspace puts for it, or where it puts nothing, the known ones that meet its constraints. */
export function writersFor(parameter: TypeParameter, member: MethodSymbol, analysis: Analysis): readonly Type[] {
  const known = analysis.memo(createWriters);
  let writers = known.get(parameter);
  if (!writers) known.set(parameter, (writers = findWriters(parameter, member, analysis)));
  return writers;
}

const createWriters = (): WeakMap<TypeParameter, readonly Type[]> => new WeakMap();

function findWriters(parameter: TypeParameter, member: MethodSymbol, analysis: Analysis): readonly Type[] {
  const compilation = member.location?.file.compilation;
  const interfaces = allInterfaces(parameter).flatMap((each) => (each.kind === 'named' ? [each.definition] : []));
  if (!compilation || interfaces.length === 0) return NONE;
  const writes = (type: Type): boolean =>
    isCompositeStruct(type) &&
    interfaces.every((each) => findSupertype(type, each)) &&
    interfaces.some((each) => writesThrough(type, each, analysis));
  const structs = analysis.memoFor(compilation, structsSeeing);
  if (!structs.some(writes)) return NONE;
  const given = argumentsOf(parameter, member, analysis, 0);
  const isOpen = given.length === 0 && interfaces.some((each) => each.fullName !== 'System.IDisposable');
  const distinct = new Map((isOpen ? structs : given).map((type) => [type.kind === 'named' && type.definition, type]));
  return [...distinct.values()].filter(writes).slice(0, MOST_STRUCTS);
}

function structsSeeing(compilation: Compilation, analysis: Analysis): Type[] {
  const compilations = new Set([...analysis.compilationsSeeing(compilation), ...compilation.projects]);
  const types = [...compilations].flatMap(({ files }) => files.flatMap((file) => file.types));
  const library = compilation.findType(LIST_ENUMERATOR);
  return [...types, ...(library ? [library] : [])]
    .filter((each) => each.typeKind === 'struct' && !each.isReadonly)
    .map((each) => each.type);
}

function writesThrough(type: Type, { methods, properties }: TypeDefinition, analysis: Analysis): boolean {
  return [...methods, ...properties.flatMap(({ getter, setter }) => [getter, setter])].some((method) => {
    const implementation = method && !method.isStatic && findImplementation(type, method);
    return implementation && analysis.effectsOf(implementation).self.writes.length > 0;
  });
}

function declarerOf(parameter: TypeParameter, user: Generic): Generic | undefined {
  for (let each: Generic | undefined = user; each; each = each.containingType) {
    if (each.typeParameters.includes(parameter)) return each;
  }
  return undefined;
}

/** The types that are put for a type parameter of `user` or of a type around it, through other generic code too. */
function argumentsOf(parameter: TypeParameter, user: Generic, analysis: Analysis, depth: number): Type[] {
  const generic = declarerOf(parameter, user);
  const compilation = generic?.location?.file.compilation;
  if (!generic || !compilation || depth > DEEPEST_FORWARDING) return [];
  const index = (generic.kind === 'type' ? generic.allTypeParameters : generic.typeParameters).indexOf(parameter);
  const found = new Map<Type, Generic>();
  const look = (type: Type | undefined, place: Generic): void => {
    if (type)
      someType(
        type,
        (each) => each.kind === 'named' && each.definition === generic && !found.set(each.args[index], place),
      );
  };
  for (const file of filesMentioning(generic.name, compilation, analysis)) {
    for (const type of file.types) {
      look(type.baseType, type);
      for (const member of [...type.fields, ...type.properties]) look(member.type, type);
    }
    for (const { block, method } of bodiesMentioning(generic.name, file)) {
      for (const each of method.parameters) look(each.type, method);
      walkBound(block, (node) => {
        if (node.kind === 'call' && node.method === generic) found.set(node.typeArguments[index], method);
        if (node.kind === 'call' || node.kind === 'new')
          look(node.kind === 'call' ? node.container : node.type, method);
      });
    }
  }
  found.delete(parameter);
  return [...found].flatMap(([type, place]) =>
    type?.kind === 'typeParameter' ? argumentsOf(type, place, analysis, depth + 1) : (type ?? []),
  );
}
