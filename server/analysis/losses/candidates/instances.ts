import type { Compilation, MethodSymbol, Type, TypeDefinition, TypeParameter } from '../../../semantics';
import {
  allInterfaces,
  findImplementation,
  findSupertype,
  isCompositeStruct,
  NONE,
  walkBound,
} from '../../../semantics';
import type { Analysis } from '../../analysis';
import { bodiesMentioning, filesMentioning } from '../../uses/mentions';

/** Finds the structs that may stand for a type parameter and that write themselves through its interfaces. */

type Generic = MethodSymbol | TypeDefinition;

/** A type parameter of `user` or of a type around it, and the methods that copies of it are lent to. */
export interface OpenType {
  readonly parameter: TypeParameter;
  readonly user: MethodSymbol;
  readonly callees: Set<MethodSymbol>;
}

const MOST_STRUCTS = 3;
/** The search for type arguments gives up after so many declarations and bodies. */
const MOST_GENERICS = 12;
const MOST_BODIES = 200;
/** The base library's own example of a struct that changes itself through an interface. */
const LIST_ENUMERATOR = 'System.Collections.Generic.List`1+Enumerator';

/** A few of the known structs that meet the constraints and write. */
export function knownWriters(open: OpenType, analysis: Analysis): readonly Type[] {
  const compilation = open.user.location?.file.compilation;
  if (!compilation || open.parameter.constraintTypes.length === 0) return NONE;
  return writersAmong(analysis.memoFor(compilation, structsSeeing), open, analysis);
}

/** The writers that the workspace puts for the parameter, or where it puts nothing at all, the known ones. */
export function actualWriters(open: OpenType, known: readonly Type[], analysis: Analysis): readonly Type[] {
  const memo = analysis.memo(createArgumentMemo);
  if (!memo.has(open.parameter)) memo.set(open.parameter, argumentsOf(open, analysis));
  const { types, isComplete } = memo.get(open.parameter)!;
  if (types.length > 0 || !isComplete) return writersAmong(types, open, analysis);
  // That some struct or other changes as it is disposed says nothing about this one.
  return [...open.callees].every(({ name }) => name === 'Dispose') ? NONE : known;
}

const createArgumentMemo = (): WeakMap<TypeParameter, TypeArguments> => new WeakMap();

function writersAmong(types: readonly Type[], { parameter, callees }: OpenType, analysis: Analysis): Type[] {
  const interfaces = allInterfaces(parameter).flatMap((each) => (each.kind === 'named' ? [each.definition] : []));
  const isDirect = [...callees].every(
    ({ containingType, isAbstract }) => isAbstract && interfaces.includes(containingType),
  );
  const members = isDirect
    ? [...callees]
    : interfaces.flatMap(({ methods, properties }) => [
        ...methods,
        ...properties.flatMap(({ getter, setter }) => [getter, setter]),
      ]);
  const writers = new Map<TypeDefinition, Type>();
  for (const type of types) {
    if (type.kind !== 'named' || !isCompositeStruct(type) || !interfaces.every((each) => findSupertype(type, each)))
      continue;
    const writes = members.some((member) => {
      const implementation = member && !member.isStatic && findImplementation(type, member);
      return implementation && !implementation.isReadonly && analysis.effectsOf(implementation).self.writes.length > 0;
    });
    if (writes && writers.set(type.definition, type).size === MOST_STRUCTS) break;
  }
  return [...writers.values()];
}

function structsSeeing(compilation: Compilation, analysis: Analysis): Type[] {
  const compilations = new Set([...analysis.compilationsSeeing(compilation), ...compilation.projects]);
  const types = [...compilations].flatMap(({ files }) => files.flatMap((file) => file.types));
  const library = compilation.findType(LIST_ENUMERATOR);
  return [...types, ...(library ? [library] : [])]
    .filter(({ typeKind, isReadonly, interfaces }) => typeKind === 'struct' && !isReadonly && interfaces.length > 0)
    .map((each) => each.type);
}

function declarerOf(parameter: TypeParameter, user: Generic): Generic | undefined {
  for (let each: Generic | undefined = user; each; each = each.containingType) {
    if (each.typeParameters.includes(parameter)) return each;
  }
  return undefined;
}

interface TypeArguments {
  readonly types: readonly Type[];
  readonly isComplete: boolean;
}

/** The types that are put for the parameter, through other generic code too. */
function argumentsOf({ parameter, user }: OpenType, analysis: Analysis): TypeArguments {
  const parameters = new Map<TypeParameter, Generic>([[parameter, user]]);
  const types = new Set<Type>();
  const add = (type: Type | undefined, place: Generic): void => {
    if (type?.kind === 'typeParameter') parameters.set(type, parameters.get(type) ?? place);
    else if (type) types.add(type);
  };
  let generics = 0;
  let bodies = 0;
  for (const [each, place] of parameters) {
    const generic = declarerOf(each, place);
    const home = generic?.location?.file;
    if (!generic || !home) continue;
    if (++generics > MOST_GENERICS) return { types: [...types], isComplete: false };
    const index = (generic.kind === 'type' ? generic.allTypeParameters : generic.typeParameters).indexOf(each);
    const look = (type: Type | undefined, holder: Generic): void => {
      if (type?.kind === 'array') look(type.element, holder);
      if (type?.kind !== 'named') return;
      if (type.definition === generic) add(type.args[index], holder);
      for (const arg of type.args) look(arg, holder);
    };
    for (const file of new Set([home, ...filesMentioning(generic, analysis)])) {
      for (const type of file.types) {
        look(type.baseType, type);
        for (const member of [...type.fields, ...type.properties]) look(member.type, type);
      }
      for (const { block, method } of bodiesMentioning(generic.name, file)) {
        if (++bodies > MOST_BODIES) return { types: [...types], isComplete: false };
        for (const { type } of method.parameters) look(type, method);
        walkBound(block, (node) => {
          if (node.kind === 'call' && node.method === generic) add(node.typeArguments[index], method);
          if (node.kind === 'call' || node.kind === 'new')
            look(node.kind === 'call' ? node.container : node.type, method);
        });
      }
    }
  }
  return { types: [...types], isComplete: true };
}
