import type { ConversionKind } from '../bound';
import { findSupertypes } from '../hierarchy';
import type { FileEnvironment } from '../names/scope';
import type { ArrayType, NamedType, Type } from '../symbols';
import {
  isEnum,
  isNamed,
  isReferenceType,
  isValueType,
  nullablePayload,
  sameType,
  specialOf,
  tupleElements,
  typeIn,
} from '../types';
import { isNumeric, widens } from './numeric';

/** The conversions between types that C# defines itself. An unknown type converts to and from anything. */

export type Language = Pick<FileEnvironment, 'core' | 'languageVersion'>;

/** Variance can recurse without end on types that expand themselves. */
const MAX_VARIANCE_DEPTH = 8;

/** Like `sameType`, but an unknown part matches anything. */
export function mayBeSame(a: Type, b: Type): boolean {
  if (a === b || a.kind === 'unknown' || b.kind === 'unknown') return true;
  if (a.kind === 'named' && b.kind === 'named') {
    if (a.definition !== b.definition) return false;
    for (let i = 0; i < a.args.length; i++) if (!mayBeSame(a.args[i], b.args[i])) return false;
    return true;
  }
  if (a.kind === 'array') return b.kind === 'array' && a.rank === b.rank && mayBeSame(a.element, b.element);
  if (a.kind === 'pointer') return b.kind === 'pointer' && mayBeSame(a.element, b.element);
  return sameType(a, b);
}

/** `T` of a `Span<T>` or `ReadOnlySpan<T>`. */
export function spanElement(type: Type): Type | undefined {
  const special = specialOf(type);
  return special === 'Span' || special === 'ReadOnlySpan' ? (type as NamedType).args[0] : undefined;
}

export function inlineArrayElement(type: Type): Type | undefined {
  if (type.kind !== 'named' || type.definition.typeKind !== 'struct' || type.definition.special) return undefined;
  if (!type.definition.attributes.some(({ name }) => name === 'InlineArray')) return undefined;
  const field = type.definition.fields.find(({ isStatic }) => !isStatic);
  return field && typeIn(type, field.type);
}

const ARRAY_INTERFACES = new Set(
  ['IEnumerable', 'ICollection', 'IList', 'IReadOnlyCollection', 'IReadOnlyList'].map(
    (name) => `System.Collections.Generic.${name}\`1`,
  ),
);

/** `T` of a generic interface that `T[]` has. */
export function arrayInterfaceElement(type: Type): Type | undefined {
  return type.kind === 'named' && ARRAY_INTERFACES.has(type.definition.fullName) ? type.args[0] : undefined;
}

export function standardConversion(from: Type, to: Type, language: Language): ConversionKind | undefined {
  if (mayBeSame(from, to)) return 'identity';
  const source = specialOf(from);
  const target = specialOf(to);
  if (isNumeric(target)) return widens(source, target) ? 'numeric' : from.kind === 'dynamic' ? 'other' : undefined;
  if (from.kind === 'dynamic') return 'other';
  if (to.kind === 'pointer' || to.kind === 'functionPointer') {
    const isVoid = to.kind === 'pointer' && specialOf(to.element) === 'void';
    const isPointer = from.kind === 'pointer' || from.kind === 'functionPointer';
    return from.kind === 'null' || (isPointer && isVoid) ? 'pointer' : undefined;
  }
  if (from.kind === 'null') return target === 'Nullable' ? 'nullable' : isReferenceType(to) ? 'reference' : undefined;
  switch (target) {
    case 'Nullable': {
      const inner = standardConversion(nullablePayload(from) ?? from, (to as NamedType).args[0], language);
      return inner === 'identity' || inner === 'numeric' || inner === 'tuple' ? 'nullable' : undefined;
    }
    case 'ValueTuple':
      return isTupleConversion(from, to, language) ? 'tuple' : undefined;
    case 'Span':
    case 'ReadOnlySpan':
      return spanConversion(from, to as NamedType, language);
  }
  if (to.kind === 'named' && isValueType(to)) return undefined;
  if (!isSubtype(nullablePayload(from) ?? from, to, language, 0)) return undefined;
  return isReferenceType(from) ? 'reference' : 'boxing';
}

function isTupleConversion(from: Type, to: Type, language: Language): boolean {
  const sources = tupleElements(from);
  const targets = tupleElements(to);
  if (!sources || sources.length !== targets?.length) return false;
  return sources.every((source, i) => standardConversion(source, targets[i], language));
}

function spanConversion(from: Type, to: NamedType, language: Language): ConversionKind | undefined {
  const [element] = to.args;
  const inline = inlineArrayElement(from);
  if (inline) return mayBeSame(inline, element) ? 'inlineArray' : undefined;
  if (language.languageVersion < 14) return undefined;
  const stored = from.kind === 'array' && from.rank === 1 ? from.element : undefined;
  if (to.definition.special === 'Span') return stored && mayBeSame(stored, element) ? 'span' : undefined;
  if (specialOf(from) === 'string') return specialOf(element) === 'char' ? 'span' : undefined;
  const source = stored ?? spanElement(from);
  return source && isCovariant(source, element, language, 0) ? 'span' : undefined;
}

function isCovariant(from: Type, to: Type, language: Language, depth: number): boolean {
  if (mayBeSame(from, to)) return true;
  return depth < MAX_VARIANCE_DEPTH && isReferenceType(from) && isSubtype(from, to, language, depth + 1);
}

/** Whether a reference or boxing conversion leads from one type to another. */
export function isSubtype(from: Type, to: Type, language: Language, depth = 0): boolean {
  if (from.kind === 'array') return isArraySubtype(from, to, language, depth);
  if (from.kind === 'named') {
    if (from.definition.isRefLike || from.definition.special === 'void') return false;
  } else if (from.kind !== 'typeParameter') return false;
  if (to.kind === 'dynamic' || specialOf(to) === 'object') return true;
  if (from.kind === 'typeParameter') {
    if (isValueType(from) && isNamed(to, 'System.ValueType')) return true;
    for (const bound of from.constraintTypes)
      if (sameType(bound, to) || isSubtype(bound, to, language, depth)) return true;
    return false;
  }
  if (to.kind !== 'named') return false;
  for (const supertype of findSupertypes(from, to.definition))
    if (variesTo(supertype, to, language, depth)) return true;
  return false;
}

function variesTo(from: NamedType, to: NamedType, language: Language, depth: number): boolean {
  return to.definition.allTypeParameters.every(({ variance }, i) => {
    if (!variance) return mayBeSame(from.args[i], to.args[i]);
    return variance === 'out'
      ? isCovariant(from.args[i], to.args[i], language, depth)
      : isCovariant(to.args[i], from.args[i], language, depth);
  });
}

function isArraySubtype(from: ArrayType, to: Type, language: Language, depth: number): boolean {
  if (to.kind === 'array') return from.rank === to.rank && isCovariant(from.element, to.element, language, depth);
  const element = arrayInterfaceElement(to);
  if (element) return from.rank === 1 && isCovariant(from.element, element, language, depth);
  return isSubtype(language.core.named('System.Array'), to, language, depth);
}

export function isNumberLike(type: Type): boolean {
  return isNumeric(specialOf(type)) || isEnum(type);
}

/** The conversion that a cast makes where no implicit or user-defined one exists. The cast is taken to be valid. */
export function castConversion(from: Type, to: Type): ConversionKind {
  if (from.kind === 'pointer' || to.kind === 'pointer') return 'pointer';
  if (isNumberLike(from) && isNumberLike(to)) return 'numeric';
  if (isReferenceType(from)) return isReferenceType(to) ? 'reference' : 'unboxing';
  if (isReferenceType(to)) return 'boxing';
  if (nullablePayload(from) || nullablePayload(to)) return 'nullable';
  return tupleElements(from) && tupleElements(to) ? 'tuple' : 'other';
}
