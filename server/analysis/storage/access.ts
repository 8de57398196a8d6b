import type {
  AnySymbol,
  BoundCall,
  BoundConditional,
  BoundElement,
  BoundExpression,
  BoundField,
  BoundPlaceholder,
  BoundProperty,
  BoundVariable,
  MethodSymbol,
  PropertySymbol,
} from '../../semantics';
import { isCompositeStruct, isValueType, NONE, nullablePayload } from '../../semantics';
import type { FieldPath } from './field-paths';
import { resultsOf } from './returns';
import { constructs, isInline, isReadonlyRef, memberOf } from './traits';

/**
 * What the compiler allows. `locked` is a `foreach` or `using` variable: it cannot be assigned, yet calls run on it.
 * A `value` is a temporary.
 */
export type Access = 'writable' | 'locked' | 'readonly' | 'value' | 'unknown';

export type CauseKind =
  // Read-only storage.
  | 'readonlyField'
  | 'readonlyParameter'
  /** A `ref readonly` local, field or return. */
  | 'readonlyRef'
  | 'readonlyMember'
  | 'foreachVariable'
  | 'usingVariable'
  // Values.
  /** A property or an indexer that returns by value. */
  | 'property'
  | 'result'
  | 'nullableValue'
  | 'conditional'
  | 'unboxing'
  | 'cast'
  /** The compiler's copy of what is matched, deconstructed, enumerated or disposed. */
  | 'hiddenCopy'
  /** A value that was never stored: `new`, a constant, an operator's result. */
  | 'computed'
  // Writable, but not what it seems to be.
  | 'freshArray';

/** Why storage is read-only, or a copy. */
export interface Cause {
  readonly kind: CauseKind;
  /** The part of the expression that brings it about. */
  readonly expression: BoundExpression;
  /** The declaration that forces it. */
  readonly symbol: AnySymbol | undefined;
}

/** What an expression names, by declarations alone, as the compiler sees it. */
export interface Storage {
  /** Where the fields of `path` start: a variable, `this`, a field of a class, an element, a `ref`, or a value. */
  readonly root: BoundExpression;
  readonly path: FieldPath;
  readonly access: Access;
  /** Absent for plain writable storage, and for unknowns that may be assigned. */
  readonly cause: Cause | undefined;
  /** It would be read-only or a copy without `cause` too. */
  readonly hasOtherCause: boolean;
}

function rooted(root: BoundExpression, access: Access, kind?: CauseKind, symbol?: AnySymbol): Storage {
  return { root, path: NONE, access, cause: kind && { kind, expression: root, symbol }, hasOtherCause: false };
}

/** `owner` is the method, lambda or local function that holds the expression directly. */
export function storageOf(expression: BoundExpression, owner: MethodSymbol): Storage {
  switch (expression.kind) {
    case 'variable':
      return variableStorage(expression);
    case 'this':
      return thisStorage(expression, memberOf(owner));
    case 'field':
      return fieldStorage(expression, owner);
    case 'property':
    case 'call':
      return resultStorage(expression);
    case 'arrayElement':
    case 'pointerElement':
    case 'inlineElement':
      return elementStorage(expression, owner);
    case 'conditional':
      return conditionalStorage(expression, owner);
    case 'placeholder':
      return placeholderStorage(expression, owner);
    case 'sequence':
      return storageOf(expression.operands[expression.operands.length - 1], owner);
    case 'assignment':
      return expression.isRef ? storageOf(expression.target, owner) : rooted(expression, 'value', 'computed');
    case 'conversion':
      if (expression.conversion === 'unboxing') return rooted(expression, 'value', 'unboxing');
      return rooted(expression, 'value', expression.method || !expression.isExplicit ? 'computed' : 'cast');
    case 'operator':
      return rooted(expression, 'value', expression.operator === '??' ? 'conditional' : 'computed');
    case 'switchExpression':
      return rooted(expression, 'value', 'conditional');
    case 'discard':
      return rooted(expression, 'writable');
    case 'unknown':
      return rooted(expression, 'unknown');
    default:
      return rooted(expression, 'value', 'computed');
  }
}

function variableStorage(expression: BoundVariable): Storage {
  const { variable } = expression;
  if (isReadonlyRef(variable.refKind)) {
    return rooted(expression, 'readonly', variable.kind === 'local' ? 'readonlyRef' : 'readonlyParameter', variable);
  }
  if (variable.kind === 'local' && variable.refKind === 'none' && !expression.isDeclaration) {
    if (variable.form === 'foreach') return rooted(expression, 'locked', 'foreachVariable', variable);
    if (variable.form === 'using') return rooted(expression, 'locked', 'usingVariable', variable);
    if (variable.form === 'range') return rooted(expression, 'unknown');
  }
  return rooted(expression, 'writable');
}

function thisStorage(expression: BoundExpression, member: MethodSymbol): Storage {
  if (!isValueType(member.containingType.type)) return rooted(expression, 'value', 'computed');
  const isReadonly = member.isReadonly && !constructs(member);
  return isReadonly ? rooted(expression, 'readonly', 'readonlyMember', member) : rooted(expression, 'writable');
}

function isFrozen({ field, receiver }: BoundField, owner: MethodSymbol): boolean {
  if (!field.isReadonly) return false;
  if (!constructs(owner) || owner.containingType !== field.containingType) return true;
  return field.isStatic ? !owner.isStatic : owner.isStatic || receiver?.kind !== 'this';
}

function fieldStorage(expression: BoundField, owner: MethodSymbol): Storage {
  const { field, receiver } = expression;
  if (isReadonlyRef(field.refKind)) return rooted(expression, 'readonly', 'readonlyRef', field);
  if (field.refKind !== 'none') return rooted(expression, 'writable');
  const frozen = isFrozen(expression, owner);
  if (field.isStatic || !receiver || !isInline(receiver.type)) {
    return frozen ? rooted(expression, 'readonly', 'readonlyField', field) : rooted(expression, 'writable');
  }
  const outer = insideOf(storageOf(receiver, owner));
  const path = [...outer.path, field];
  if (!frozen) return { ...outer, path };
  if (outer.access === 'value') return { ...outer, path, hasOtherCause: true };
  const cause: Cause = { kind: 'readonlyField', expression, symbol: field };
  return { root: outer.root, path, access: 'readonly', cause, hasOtherCause: outer.cause !== undefined };
}

/** Calls run on a locked variable itself, but not on its parts. */
function insideOf(outer: Storage): Storage {
  return outer.access === 'locked' ? { ...outer, access: 'readonly' } : outer;
}

function resultStorage(expression: BoundProperty | BoundCall): Storage {
  const member = expression.kind === 'call' ? expression.method : expression.property;
  if (isReadonlyRef(member.refKind)) return rooted(expression, 'readonly', 'readonlyRef', member);
  if (member.refKind !== 'none') return rooted(expression, 'writable');
  if (member.containingType.special === 'Nullable') return rooted(expression, 'value', 'nullableValue', member);
  return rooted(expression, 'value', expression.kind === 'call' ? 'result' : 'property', member);
}

/** Whether each read gives a new array: the library says so, or all that the getter does is copy one. */
export function givesFreshArray(property: PropertySymbol): boolean {
  if (property.type.kind !== 'array') return false;
  if (isMarkedFresh(property)) return true;
  const { getter } = property;
  if (!getter?.body || getter.isVirtual || getter.isOverride) return false;
  const results = resultsOf(getter.body);
  return results.length > 0 && results.every(copiesArray);
}

/** Whether it is a copy of other storage, made for this read. After `ToArray`, only structs come as a surprise. */
export function isFreshArray(value: BoundExpression): value is BoundProperty | BoundCall {
  if (value.kind === 'property') return givesFreshArray(value.property);
  return (
    value.kind === 'call' && value.type.kind === 'array' && isCompositeStruct(value.type.element) && copiesArray(value)
  );
}

/** `line.widthCurve`: an object that the engine copies for each read, so that a change to it must be assigned back. */
export function isFreshObject(value: BoundExpression): boolean {
  if (value.kind !== 'property' || value.type.kind !== 'named') return false;
  return !!value.property.containingType.assembly && isMarkedFresh(value.property);
}

function isMarkedFresh({ attributes }: PropertySymbol): boolean {
  return attributes.some((attribute) => attribute.name === 'FreshArray');
}

function copiesArray(value: BoundExpression): boolean {
  if (value.kind === 'conversion') return !value.method && copiesArray(value.operand);
  if (value.kind !== 'call' || !value.method.metadata) return false;
  return value.method.name === 'ToArray' || value.method.name === 'Clone';
}

function elementStorage(expression: BoundElement, owner: MethodSymbol): Storage {
  const { receiver } = expression;
  if (expression.kind === 'inlineElement') return insideOf(storageOf(receiver, owner));
  if (isFreshArray(receiver)) {
    const symbol = receiver.kind === 'call' ? receiver.method : receiver.property;
    const cause: Cause = { kind: 'freshArray', expression: receiver, symbol };
    return { ...rooted(expression, 'writable'), cause };
  }
  return rooted(expression, 'writable');
}

function conditionalStorage(expression: BoundConditional, owner: MethodSymbol): Storage {
  if (!expression.isRef) return rooted(expression, 'value', 'conditional');
  const arms = [storageOf(expression.whenTrue, owner), storageOf(expression.whenFalse, owner)];
  const [first, second] = arms.filter((arm) => arm.access === 'readonly');
  if (first) return { ...first, root: expression, path: NONE, hasOtherCause: first.hasOtherCause || !!second };
  if (arms.every((arm) => arm.access === 'writable')) return rooted(expression, 'writable');
  return { ...rooted(expression, 'unknown'), cause: arms.find((arm) => arm.access === 'locked')?.cause };
}

function placeholderStorage(expression: BoundPlaceholder, owner: MethodSymbol): Storage {
  const { role, source } = expression;
  if (role === 'temporary') return rooted(expression, 'value', 'hiddenCopy');
  if (role === 'initialized') {
    const isNested = source !== undefined && source.kind !== 'new' && source.kind !== 'with';
    return isNested && isMemberBeingInitialized(source) ? storageOf(source, owner) : rooted(expression, 'writable');
  }
  if (!source) return rooted(expression, 'unknown');
  if (role === 'conditional' && nullablePayload(source.type)) return rooted(expression, 'value', 'nullableValue');
  return storageOf(source, owner);
}

function isMemberBeingInitialized(source: BoundExpression): boolean {
  const receiver = 'receiver' in source ? source.receiver : undefined;
  return receiver?.kind === 'placeholder' && receiver.role === 'initialized';
}

/** Whether `method`, called on this storage, runs on a temporary and so cannot change it. */
export function runsOnCopy(method: MethodSymbol, storage: Storage): boolean {
  return storage.access === 'value' || (storage.access === 'readonly' && !method.isReadonly);
}

/** An element, or a field that can be assigned. */
export function namesState(source: BoundExpression | undefined): boolean {
  if (source?.kind === 'field') return !source.field.isReadonly;
  if (source?.kind === 'call') return source.method.refKind === 'ref';
  if (source?.kind === 'property') return source.property.form === 'indexer' || source.property.refKind === 'ref';
  return source?.kind === 'arrayElement' || source?.kind === 'pointerElement';
}
