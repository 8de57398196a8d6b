import type { Node, RefKind } from '../../syntax/ast';
import type { BoundExpression, ConversionKind } from '../bound';
import { constantOf } from '../constants';
import type { MethodSymbol, Type } from '../symbols';
import { isEnum, isNamed, nullablePayload, specialOf, typeIn } from '../types';
import { fits, isNumeric, mayNarrow } from './numeric';
import { type Language, standardConversion } from './standard';
import { type UserConversion, userConversion } from './user-defined';

/** An expression whose meaning depends on the type that is wanted of it, such as a lambda or `new()`. */
export interface Pending {
  readonly kind: 'pending';
  readonly form: 'function' | 'tuple' | 'collection' | 'declaration' | 'other';
  readonly syntax: Node;
  /** Its type where nothing is wanted of it. */
  readonly type: Type | undefined;
  convertsTo(target: Type): boolean;
  /** Called once. With no target it takes its own type, or an unknown one. */
  finish(target: Type | undefined): BoundExpression;
}

/** A lambda or a method group. */
export interface PendingFunction extends Pending {
  readonly form: 'function';
  readonly isLambda: boolean;
  /** The parameter types that a lambda spells out. */
  readonly parameterTypes: readonly Type[] | undefined;
  /** What it returns given these parameters: `void` for nothing, and absent when that has no type. */
  returnTypeFor(parameters: readonly DelegateParameter[]): Type | undefined;
}

/** A tuple literal or a collection expression. */
export interface PendingList extends Pending {
  readonly form: 'tuple' | 'collection';
  /** A spread is represented by one of its elements. */
  readonly elements: readonly Operand[];
}

export type Operand = BoundExpression | Pending;

export interface DelegateParameter {
  readonly type: Type;
  readonly refKind: RefKind;
}

export interface DelegateSignature {
  readonly parameters: readonly DelegateParameter[];
  readonly returnType: Type;
}

export function asFunction(operand: Operand): PendingFunction | undefined {
  return operand.kind === 'pending' && operand.form === 'function' ? (operand as PendingFunction) : undefined;
}

export function asList(operand: Operand, form: PendingList['form']): PendingList | undefined {
  return operand.kind === 'pending' && operand.form === form ? (operand as PendingList) : undefined;
}

export function invokeMethodOf(type: Type): MethodSymbol | undefined {
  if (type.kind !== 'named' || type.definition.typeKind !== 'delegate') return undefined;
  return type.definition.membersNamed('Invoke')[0] as MethodSymbol | undefined;
}

/** The signature of a delegate type, or of the delegate in an expression tree's type. */
export function signatureOf(type: Type): DelegateSignature | undefined {
  if (type.kind !== 'named') return undefined;
  if (isNamed(type, 'System.Linq.Expressions.Expression`1')) return signatureOf(type.args[0]);
  const invoke = invokeMethodOf(type);
  if (!invoke) return undefined;
  return {
    parameters: invoke.parameters.map((parameter) => ({
      type: typeIn(type, parameter.type),
      refKind: parameter.refKind,
    })),
    returnType: typeIn(type, invoke.returnType),
  };
}

/** Whether an interpolated string is built straight into this type, with no string in between. */
export function isHandledBy(operand: Operand, type: Type): boolean {
  if (operand.kind !== 'aggregate' || operand.form !== 'interpolation' || type.kind !== 'named') return false;
  return type.definition.attributes.some(({ name }) => name === 'InterpolatedStringHandler');
}

/** The standard conversions, with those that only some expressions of a type have. */
export function builtInConversion(value: BoundExpression, to: Type, language: Language): ConversionKind | undefined {
  const standard = standardConversion(value.type, to, language);
  if (standard) return standard;
  const source = specialOf(value.type);
  if (isNumeric(source)) {
    const target = nullablePayload(to) ?? to;
    const isZeroWanted = isEnum(target);
    if (!isZeroWanted && !mayNarrow(source, specialOf(target))) return undefined;
    const constant = constantOf(value);
    // A `sizeof` is a small constant whose value only the layout knows.
    if (constant === undefined) return value.kind === 'constant' && !isZeroWanted ? 'numeric' : undefined;
    if (typeof constant !== 'number' || !(isZeroWanted ? constant === 0 : fits(constant, specialOf(target)))) return;
    return target === to ? 'numeric' : 'nullable';
  }
  if (value.kind !== 'aggregate') return undefined;
  if (value.form === 'stackalloc') return to.kind === 'pointer' ? 'pointer' : undefined;
  const isFormatted = isNamed(to, 'System.FormattableString') || isNamed(to, 'System.IFormattable');
  return (value.form === 'interpolation' && isFormatted) || isHandledBy(value, to) ? 'other' : undefined;
}

export function conversionOperator(
  value: BoundExpression,
  to: Type,
  isCast: boolean,
  language: Language,
): UserConversion | undefined {
  if (isNumeric(specialOf(to)) && isNumeric(specialOf(value.type))) return undefined;
  const reaches = (type: Type): boolean => builtInConversion(value, type, language) !== undefined;
  return userConversion(value.type, reaches, to, isCast, language);
}

export function convertsImplicitly(operand: Operand, to: Type, language: Language): boolean {
  if (operand.kind === 'pending') return to.kind === 'unknown' || operand.convertsTo(to);
  return (builtInConversion(operand, to, language) ?? conversionOperator(operand, to, false, language)) !== undefined;
}

export function typeConverts(from: Type, to: Type, language: Language): boolean {
  const reaches = (type: Type): boolean => standardConversion(from, type, language) !== undefined;
  return reaches(to) || userConversion(from, reaches, to, false, language) !== undefined;
}

/** `operand` as a value of its own type. */
export function valueOf(operand: Operand): BoundExpression {
  return operand.kind === 'pending' ? operand.finish(undefined) : operand;
}

export function conversionNode(
  operand: BoundExpression,
  type: Type,
  conversion: ConversionKind,
  cast?: Node,
  method?: MethodSymbol,
): BoundExpression {
  const syntax = cast ?? operand.syntax;
  return { kind: 'conversion', syntax, type, operand, conversion, isExplicit: cast !== undefined, method };
}

/** `operand` where a value of type `to` is wanted. */
export function convert(operand: Operand, to: Type, language: Language): BoundExpression {
  if (operand.kind === 'pending') return operand.finish(to);
  if (operand.type === to) return operand;
  const conversion = builtInConversion(operand, to, language);
  if (conversion === 'identity' || conversion === 'reference') return operand;
  if (conversion) return conversionNode(operand, to, conversion);
  const operator = conversionOperator(operand, to, false, language);
  return operator ? applyOperator(operand, operator, to, undefined, language) : conversionNode(operand, to, 'other');
}

export function applyOperator(
  value: BoundExpression,
  operator: UserConversion,
  to: Type,
  cast: Node | undefined,
  language: Language,
): BoundExpression {
  const isBoxed = builtInConversion(value, operator.from, language) === 'boxing';
  const input = isBoxed ? conversionNode(value, operator.from, 'boxing') : value;
  return conversionNode(input, to, 'user', cast, operator.method);
}
