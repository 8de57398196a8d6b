import type { ArrayCreation, CollectionExpression, Expression, Initializer, Tuple } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { buildableElement, elementTypeOf } from '../conversions/collections';
import { convert, convertsImplicitly, type Operand, type PendingList, valueOf } from '../conversions/operand';
import { standardConversion } from '../conversions/standard';
import { type UserConversion, userConversion } from '../conversions/user-defined';
import { resolveType } from '../names/resolve';
import { bestCommonType } from '../overloads/inference';
import type { Type } from '../symbols';
import { arrayOf, NONE, NULL_TYPE, nullablePayload, tupleElements, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindOperand, bindValue } from './expressions';
import { aggregate, placeholder } from './nodes';

/** The elements of `{ { a, b }, { c, d } }`, in one list. */
function leavesOf(initializer: Initializer | undefined): readonly Expression[] {
  return initializer?.elements.flatMap((each) => (each.kind === 'initializer' ? leavesOf(each) : each)) ?? NONE;
}

export function bindArrayCreation(binder: Binder, syntax: ArrayCreation): BoundExpression {
  const sizes = syntax.sizes.map((size) => bindValue(binder, size));
  const operands = leavesOf(syntax.initializer).map((leaf) => bindOperand(binder, leaf));
  const element = syntax.elementType
    ? resolveType(syntax.elementType, binder.scope)
    : (bestCommonType(operands, binder) ?? UNKNOWN);
  const values = sizes.concat(operands.map((operand) => convert(operand, element, binder)));
  if (syntax.kind === 'arrayCreation') return aggregate('array', syntax, arrayOf(element, syntax.rank), values);
  return aggregate('stackalloc', syntax, binder.core.named('System.Span`1', element), values);
}

/** `[a, ..b]`, or the `{ a, b }` that initializes an array variable. */
export function bindCollection(binder: Binder, syntax: CollectionExpression | Initializer): PendingList {
  const { core } = binder;
  const spreads = new Map<Operand, BoundExpression>();
  const elements = (syntax.kind === 'initializer' ? leavesOf(syntax) : syntax.elements).map((element): Operand => {
    if (element.kind !== 'spread') return bindOperand(binder, element);
    const source = bindValue(binder, element.operand);
    const each = placeholder('temporary', element, elementTypeOf(source.type, core) ?? UNKNOWN);
    spreads.set(each, source);
    return each;
  });
  const elementFor = (target: Type): Type | undefined =>
    syntax.kind === 'initializer' && target.kind === 'array' ? target.element : buildableElement(target, core);
  return {
    kind: 'pending',
    form: 'collection',
    syntax,
    type: undefined,
    elements,
    convertsTo(target) {
      const type = elementFor(target);
      return type !== undefined && elements.every((element) => convertsImplicitly(element, type, binder));
    },
    finish(target = UNKNOWN) {
      const type = elementFor(target) ?? UNKNOWN;
      const values = elements.map((element) => spreads.get(element) ?? convert(element, type, binder));
      return aggregate(syntax.kind === 'initializer' ? 'array' : 'collection', syntax, target, values);
    },
  };
}

/** The name that a tuple element, an anonymous object's member or `nameof` takes from an expression. */
export function impliedName(syntax: Expression): string | undefined {
  if (syntax.kind === 'conditionalAccess') return impliedName(syntax.whenNotNull);
  return syntax.kind === 'name' ? syntax.text : syntax.kind === 'memberAccess' ? syntax.name.text : undefined;
}

export function bindTuple(binder: Binder, syntax: Tuple): PendingList {
  const { core } = binder;
  const elements = syntax.elements.map(({ value }) => bindOperand(binder, value));
  const names = syntax.elements.map(({ name, value }) => name?.text ?? impliedName(value));
  const isTyped = elements.every(({ type }) => type && type.kind !== 'null');
  const type = isTyped
    ? core.tuple(
        elements.map((element) => element.type!),
        names,
      )
    : undefined;
  const partsOf = (target: Type): readonly Type[] | undefined => {
    const parts = tupleElements(nullablePayload(target) ?? target);
    return parts?.length === elements.length ? parts : undefined;
  };
  const fits = (target: Type): boolean =>
    partsOf(target)?.every((part, i) => convertsImplicitly(elements[i], part, binder)) ??
    (type !== undefined && standardConversion(type, target, binder) !== undefined);
  const operatorTo = (target: Type): UserConversion | undefined =>
    partsOf(target) ? undefined : userConversion(type ?? NULL_TYPE, fits, target, false, binder);
  return {
    kind: 'pending',
    form: 'tuple',
    syntax,
    type,
    elements,
    convertsTo: (target) => fits(target) || operatorTo(target) !== undefined,
    finish(target) {
      const shape = target && (operatorTo(target)?.from ?? target);
      const parts = shape && partsOf(shape);
      const values = elements.map((element, i) => (parts ? convert(element, parts[i], binder) : valueOf(element)));
      const tuple = aggregate('tuple', syntax, parts ? (nullablePayload(shape) ?? shape) : (type ?? UNKNOWN), values);
      return target ? convert(tuple, target, binder) : tuple;
    },
  };
}
