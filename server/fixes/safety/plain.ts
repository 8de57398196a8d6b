import type { Analysis, Invocation } from '../../analysis';
import { isDispatched } from '../../analysis/effects/model';
import { carriesAddress } from '../../analysis/storage/traits';
import type { BoundBody, BoundExpression, BoundStatement, MethodSymbol, Type } from '../../semantics';
import {
  isCompositeStruct,
  isEnum,
  isReferenceType,
  isValueType,
  nullablePayload,
  sameType,
  someType,
  specialOf,
  UNKNOWN,
} from '../../semantics';
import { walk } from '../../syntax';
import { Modifier } from '../../syntax/ast';

/** The constructs that run no code but what the bound tree shows, and wait for no other thread. */

/** A number, a string or an enum, whose `ToString` and `Equals` are the base library's. */
function isPrimitive(type: Type): boolean {
  const plain = nullablePayload(type) ?? type;
  const special = specialOf(plain);
  if (plain.kind === 'null' || plain.kind === 'pointer' || isEnum(plain)) return true;
  return special !== undefined && special !== 'object' && !isCompositeStruct(plain);
}

function holdsPrimitive(value: BoundExpression): boolean {
  const isBox = value.kind === 'conversion' && !value.method;
  return isPrimitive(value.type) || (isBox && holdsPrimitive(value.operand));
}

function isPlainOperator(operator: string, operands: readonly BoundExpression[]): boolean {
  const isNullTest = operands.some(({ type }) => type.kind === 'null');
  const comparesReferences = /^[=!]=$/.test(operator) && operands.every(({ type }) => isReferenceType(type));
  return operator === '??' || isNullTest || comparesReferences || operands.every(holdsPrimitive);
}

function isPlainConversion(from: Type, to: Type): boolean {
  return sameType(from, to) || (isPrimitive(from) && isPrimitive(to));
}

/** `x += y` converts `x` for its operator, and the result back. */
function needsNoConversion({ isStatic, parameters, returnType }: MethodSymbol, target: Type): boolean {
  const isTarget = (type: Type): boolean =>
    type.kind === 'named' && target.kind === 'named' && type.definition === target.definition;
  return !isStatic || (isTarget(parameters[0].type) && isTarget(returnType));
}

/** `items is []` asks for a length, and leaves no node in the tree. */
export function hasListPattern({ block }: BoundBody): boolean {
  let found = false;
  walk(block.syntax, ({ kind }) => !(found ||= kind === 'listPattern'));
  return found;
}

export function isPlainExpression(node: BoundExpression): boolean {
  if (node.type.kind === 'dynamic') return false;
  switch (node.kind) {
    case 'field':
      return !((node.field.syntax?.modifiers ?? 0) & Modifier.Volatile);
    case 'operator':
      // A user's `&` behind `&&` comes with a call of `operator false`.
      return node.method ? !/^(&&|\|\|)$/.test(node.operator) : isPlainOperator(node.operator, node.operands);
    case 'compound':
      if (node.method) return needsNoConversion(node.method, node.target.type);
      return isPlainOperator(node.operator, [node.target, ...(node.value ? [node.value] : [])]);
    case 'conversion':
      // `if (handle)` calls `operator true`, and an interpolated string may go to a handler.
      return node.conversion === 'other' ? node.operand.kind === 'constant' : node.conversion !== 'tuple';
    case 'aggregate':
      if (node.form === 'interpolation') return isPrimitive(node.type) && node.operands.every(holdsPrimitive);
      return node.form !== 'collection' && node.form !== 'query';
    case 'new':
      return node.type.kind === 'named';
    case 'with':
      return isValueType(node.type);
    case 'deconstruction':
      return node.targets.every((target, i) => isPlainConversion(node.sources[i]?.type ?? UNKNOWN, target.type));
    default:
      return node.kind !== 'unknown' && node.kind !== 'await';
  }
}

export function isPlainStatement(node: BoundStatement): boolean {
  switch (node.kind) {
    case 'foreach': {
      // `MoveNext` and `Current` are not in the tree.
      const { type } = node.source;
      const isSpanOrList =
        type.kind === 'named' &&
        isValueType(type) &&
        /^System\.(\w*Span|Collections\.Generic\.\w+)`/.test(type.definition.fullName);
      const converts = node.variable !== undefined && !isPlainConversion(node.element.type, node.variable.type);
      return (type.kind === 'array' || isSpanOrList) && !converts;
    }
    case 'loop':
      // `while (!isReady) { }` may be waiting for another thread.
      return node.increments.length > 0;
    default:
      return !['lock', 'yieldReturn', 'goto', 'gotoCase', 'label'].includes(node.kind);
  }
}

/** Formatting, hashing and exceptions make new objects, which IL cannot tell from writes to old ones. */
function onlyMakesValue({ containingType: type, form }: MethodSymbol): boolean {
  if (type.namespace !== 'System' && type.fullName !== 'System.Collections.Generic.KeyNotFoundException') return false;
  const isException = form === 'constructor' && type.name.endsWith('Exception');
  return isException || isPrimitive(type.type) || type.name === 'HashCode';
}

/** Its `ToString`, `Equals` or `GetHashCode` may be the user's. */
function mayHaveOwnCode(type: Type): boolean {
  return someType(type, (part) => {
    if (part.kind !== 'named' || isPrimitive(part)) return part.kind !== 'array' && !isPrimitive(part);
    return part.definition.parts.length > 0 || !(isValueType(part) || part.definition.isSealed);
  });
}

/** The effects of a library take those three to write nothing, as in `string.Concat(item, "")`. */
function mayCallBack({ method, receiver, args }: Invocation): boolean {
  // `list[i]`, `span.Slice(1)` and `array.AsSpan()` only find storage.
  if (method.refKind !== 'none' || carriesAddress(method.returnType)) return false;
  const isLookup = method.form === 'get' || method.name === 'GetEnumerator';
  const handed = [...(receiver && !isLookup ? [receiver] : []), ...args.map(({ value }) => value)];
  return handed.some((value) => !holdsPrimitive(value) && mayHaveOwnCode(value.type));
}

/** Whether a library's method writes only what it is lent, calls nothing back and waits for nothing. */
export function isPlainLibraryCall(invocation: Invocation, analysis: Analysis): boolean {
  const { method, args } = invocation;
  if (isDispatched(method) || method.containingType.namespace.startsWith('System.Threading')) return false;
  if (onlyMakesValue(method) && args.every(({ value }) => holdsPrimitive(value))) return true;
  return !mayCallBack(invocation) && analysis.outsideEffectsOf(invocation).verdict === 'no';
}
