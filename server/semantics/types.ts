import { NONE } from '../syntax/none';
import type { NamedType, OpaqueType, SpecialType, Type, TypeDefinition, TypeParameter } from './symbols';

export { NONE };
export const UNKNOWN: OpaqueType = { kind: 'unknown' };
export const DYNAMIC: OpaqueType = { kind: 'dynamic' };
export const NULL_TYPE: OpaqueType = { kind: 'null' };
export const FUNCTION_POINTER: OpaqueType = { kind: 'functionPointer' };

/** A value tuple holds seven elements, and the others in a tuple of its own. */
export const TUPLE_REST = 7;

export function instantiate(
  definition: TypeDefinition,
  args: readonly Type[],
  tupleNames?: NamedType['tupleNames'],
): NamedType {
  return args.length === 0 ? definition.type : { kind: 'named', definition, args, tupleNames };
}

export function arrayOf(element: Type, rank = 1): Type {
  return { kind: 'array', element, rank };
}

export function pointerTo(element: Type): Type {
  return { kind: 'pointer', element };
}

export function specialOf(type: Type): SpecialType | undefined {
  return type.kind === 'named' ? type.definition.special : undefined;
}

/** Whether it is an instance of the type with this metadata name. */
export function isNamed(type: Type, fullName: string): boolean {
  return type.kind === 'named' && type.definition.fullName === fullName;
}

export function isEnum(type: Type): boolean {
  return type.kind === 'named' && type.definition.typeKind === 'enum';
}

export function isInterface(type: Type): boolean {
  return type.kind === 'named' && type.definition.typeKind === 'interface';
}

const COMPOSITE: ReadonlySet<SpecialType | undefined> = new Set([
  undefined,
  'Nullable',
  'ValueTuple',
  'Span',
  'ReadOnlySpan',
] as const);

/** A struct that has no keyword of its own: not `int`, `bool` or `decimal`, and no enum. */
export function isCompositeStruct(type: Type): boolean {
  return type.kind === 'named' && type.definition.typeKind === 'struct' && COMPOSITE.has(type.definition.special);
}

/** Known to be a struct or an enum. */
export function isValueType(type: Type): boolean {
  if (type.kind === 'typeParameter') return type.constraint === 'struct' || type.constraint === 'unmanaged';
  if (type.kind !== 'named') return false;
  const { typeKind, special } = type.definition;
  return (typeKind === 'struct' && special !== 'void') || typeKind === 'enum';
}

const BASES_OF_STRUCTS = new Set(['System.Object', 'System.ValueType', 'System.Enum']);

function isProperClass({ definition }: NamedType): boolean {
  return definition.typeKind === 'class' && !BASES_OF_STRUCTS.has(definition.fullName);
}

/** Known to be a reference type. An unconstrained `T` is neither this nor a value type. */
export function isReferenceType(type: Type, depth = 0): boolean {
  switch (type.kind) {
    case 'named':
      return type.definition.typeKind !== 'struct' && type.definition.typeKind !== 'enum';
    case 'typeParameter':
      if (type.constraint) return type.constraint === 'class';
      for (const bound of type.constraintTypes) {
        if (bound.kind === 'named' ? isProperClass(bound) : depth < 16 && isReferenceType(bound, depth + 1))
          return true;
      }
      return false;
    default:
      return type.kind === 'array' || type.kind === 'dynamic';
  }
}

/** `T` of a `T?` that is a struct. */
export function nullablePayload(type: Type): Type | undefined {
  return type.kind === 'named' && type.definition.special === 'Nullable' ? type.args[0] : undefined;
}

/** The element types of a value tuple, flattened through `TRest`. */
export function tupleElements(type: Type): readonly Type[] | undefined {
  if (type.kind !== 'named' || type.definition.special !== 'ValueTuple') return undefined;
  if (type.args.length <= TUPLE_REST) return type.args;
  const rest = tupleElements(type.args[TUPLE_REST]);
  return rest && [...type.args.slice(0, TUPLE_REST), ...rest];
}

export function someType(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'named') for (const arg of type.args) if (someType(arg, test)) return true;
  return (type.kind === 'array' || type.kind === 'pointer') && someType(type.element, test);
}

const isUnknown = (type: Type): boolean => type.kind === 'unknown';

export function containsUnknown(type: Type): boolean {
  return someType(type, isUnknown);
}

/** Identity as C# has it: tuple names do not count, and `dynamic` is `object`. */
export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind === 'named') {
    if (b.kind !== 'named') return b.kind === 'dynamic' && a.definition.special === 'object';
    return a.definition === b.definition && sameTypes(a.args, b.args);
  }
  if (a.kind === 'array') return b.kind === 'array' && a.rank === b.rank && sameType(a.element, b.element);
  if (a.kind === 'pointer') return b.kind === 'pointer' && sameType(a.element, b.element);
  return a.kind === 'dynamic' && specialOf(b) === 'object';
}

export function sameTypes(a: readonly Type[], b: readonly Type[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!sameType(a[i], b[i])) return false;
  return true;
}

export function substitute(type: Type, from: readonly TypeParameter[], to: readonly Type[]): Type {
  if (from.length === 0) return type;
  switch (type.kind) {
    case 'typeParameter': {
      const index = from.indexOf(type);
      return index < 0 ? type : (to[index] ?? UNKNOWN);
    }
    case 'named': {
      let args: Type[] | undefined;
      for (let i = 0; i < type.args.length; i++) {
        const arg = substitute(type.args[i], from, to);
        if (arg !== type.args[i]) (args ??= type.args.slice())[i] = arg;
      }
      return args ? instantiate(type.definition, args, type.tupleNames) : type;
    }
    case 'array':
    case 'pointer': {
      const element = substitute(type.element, from, to);
      if (element === type.element) return type;
      return type.kind === 'array' ? arrayOf(element, type.rank) : pointerTo(element);
    }
    default:
      return type;
  }
}

/** A member's declared type as seen in `container`, an instance of the type that declares it. */
export function typeIn(container: NamedType, declared: Type): Type {
  if (container === container.definition.type) return declared;
  return substitute(declared, container.definition.allTypeParameters, container.args);
}
