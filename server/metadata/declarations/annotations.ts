import type { Attributes } from '../format/attributes';
import type { Slot } from '../format/signature-reader';
import type { ConstantValue, TypeSignature } from '../model';

/** C# keeps `dynamic` and tuple names in attributes, as lists that follow a walk of the type, parents first. */

const TUPLE = /^System\.ValueTuple`\d$/;
const REST = 7;

export function annotatedSlot(slot: Slot, attributes: Attributes): TypeSignature {
  return annotated(slot.type, attributes, slot.modifiers.length + (slot.byRef ? 1 : 0));
}

/** @param prefixes How many `ref` markers and modifiers precede the type; each has a `dynamic` flag of its own. */
export function annotated(type: TypeSignature, attributes: Attributes, prefixes = 0): TypeSignature {
  const flags = attributes.args('Dynamic');
  if (flags) type = withDynamic(type, flags.length === 0 ? [true] : flags.slice(prefixes));
  const names = attributes.args('TupleElementNames');
  return names ? withTupleNames(type, [...names]) : type;
}

function mapParts(type: TypeSignature, map: (part: TypeSignature) => TypeSignature): TypeSignature {
  if (type.kind === 'named') return { ...type, args: type.args.map(map) };
  return type.kind === 'array' || type.kind === 'pointer' ? { ...type, element: map(type.element) } : type;
}

function withDynamic(type: TypeSignature, flags: ConstantValue[]): TypeSignature {
  if (flags.shift() === true && type.kind === 'named' && type.name === 'System.Object') return { kind: 'dynamic' };
  return mapParts(type, (part) => withDynamic(part, flags));
}

function withTupleNames(type: TypeSignature, names: ConstantValue[]): TypeSignature {
  const own = names.splice(0, tupleLength(type)).map((name) => (typeof name === 'string' ? name : undefined));
  const result = mapParts(type, (part) => withTupleNames(part, names));
  return result.kind === 'named' && own.some(Boolean) ? { ...result, tupleNames: own } : result;
}

function tupleLength(type: TypeSignature): number {
  if (type.kind !== 'named' || !TUPLE.test(type.name)) return 0;
  return type.args.length > REST ? REST + tupleLength(type.args[REST]) : type.args.length;
}
