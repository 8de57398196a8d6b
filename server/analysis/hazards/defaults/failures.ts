import type { ConstantValue } from '../../../metadata/model';
import type {
  BoundBody,
  BoundExpression,
  BoundIf,
  BoundNode,
  BoundOperator,
  BoundStatement,
  FieldSymbol,
  MethodSymbol,
  Type,
  Variable,
} from '../../../semantics';
import {
  displayName,
  forEachBoundChild,
  isCompositeStruct,
  isReferenceType,
  isValueType,
  specialOf,
} from '../../../semantics';
import type { Analysis } from '../../analysis';
import { unsetWhen } from '../../effects/guards';
import { isDispatched, SELF, type Step, stepIn } from '../../effects/model';
import { locationIn } from '../../effects/scan';
import { fieldNamedBy } from '../../storage/blanks';
import { type Invocation, producerOf } from '../../storage/invocation';
import { isWritableRef } from '../../storage/traits';

/** Runs a method on a struct whose bytes are all zero, along every path that its other arguments leave open. */

/** The way to the code that throws whenever the slot holds a default struct. */
export function failureOf(method: MethodSymbol, slot: number, analysis: Analysis): Step | undefined {
  if (method.metadata) return throwsInLibrary(method, slot) ? stepIn(displayName(method), undefined) : undefined;
  const known = analysis.memoFor(method, noFailures);
  if (!known.has(slot)) {
    const holder = slot === SELF ? 'this' : method.parameters[slot];
    const ending = canRun(method) ? new Run().body(method.body!, new Map([[holder, BLANK]]), 0) : undefined;
    known.set(slot, ending?.kind === 'throws' ? ending.failure : undefined);
  }
  return known.get(slot);
}

const noFailures = (): Map<number, Step | undefined> => new Map();

function throwsInLibrary(method: MethodSymbol, slot: number): boolean {
  return slot === (method.isStatic ? 0 : SELF) && method.metadata?.effects?.throwsOnDefault === true;
}

/** An iterator or an `async` method does not throw at its call. */
function canRun(method: MethodSymbol): boolean {
  return (
    !!method.body && !method.isAsync && !method.body.isIterator && !isDispatched(method) && !method.containingMethod
  );
}

const BLANK = Symbol('blank');
/** `undefined` is any value. All that is known comes from the blank struct. */
type Value = typeof BLANK | ConstantValue | undefined;
type Values = Map<Variable | 'this', Value>;

/** An exception with no `failure` has another cause, such as a bad argument. */
type Ending =
  { readonly kind: 'throws'; readonly failure: Step | undefined } | { readonly kind: 'returns'; readonly value: Value };

/** Also where the struct may have been changed, or the code is beyond this small interpreter. */
const OPEN: Ending = { kind: 'returns', value: undefined };
const DEEPEST_CALL = 5;
const MOST_STEPS = 2000;

function zeroOf(type: Type): Value {
  if (isReferenceType(type)) return null;
  if (isCompositeStruct(type)) return specialOf(type) === 'Nullable' ? undefined : BLANK;
  return specialOf(type) === 'bool' ? false : isValueType(type) && type.kind === 'named' ? 0 : undefined;
}

/** What all the activations of one run share. */
class Run {
  readonly written = new Set<FieldSymbol>();
  steps = 0;
  isSpoilt = false;

  body(body: BoundBody, values: Values, depth: number): Ending {
    const ending = new Activation(this, body, values, depth).statement(body.block) ?? OPEN;
    return this.isSpoilt ? OPEN : ending;
  }
}

class Activation {
  /** Set by an expression that does not complete. */
  private ending: Ending | undefined;
  /** The last test was decided by the struct. */
  private isForced = false;

  constructor(
    private readonly run: Run,
    private readonly body: BoundBody,
    private values: Values,
    private readonly depth: number,
  ) {}

  /** Gives up, unless the path has thrown already. */
  private spoil(): undefined {
    this.run.isSpoilt ||= this.ending?.kind !== 'throws';
    this.ending ??= OPEN;
    return undefined;
  }

  private fail(node: BoundNode, next?: Step, isCertain = true): undefined {
    const failure = stepIn(displayName(this.body.method), locationIn(this.body, node.syntax), next);
    this.ending ??= { kind: 'throws', failure: isCertain ? failure : undefined };
    return undefined;
  }

  /** Nothing when it runs on. */
  statement(node: BoundStatement): Ending | undefined {
    switch (node.kind) {
      case 'block':
        for (const each of node.statements) if ((this.ending ??= this.statement(each))) break;
        break;
      case 'expression':
        this.value(node.expression);
        break;
      case 'declaration':
        if (node.variable.refKind !== 'none' && node.initializer?.kind !== 'arrayElement') this.spoil();
        this.values.set(node.variable, node.initializer && this.value(node.initializer));
        break;
      case 'return': {
        const value = node.value && this.value(node.value);
        return this.ending ?? { kind: 'returns', value };
      }
      case 'throw':
        this.fail(node, undefined, this.isForced);
        break;
      case 'if':
        return this.ladder(node, 0);
      case 'localFunction':
        break;
      default:
        this.enter(node);
        this.spoil();
    }
    return this.ending;
  }

  /** Of any other statement, only what runs first. */
  private enter(node: BoundStatement): void {
    if (node.kind === 'loop' && node.testsFirst) {
      for (const each of node.initializers) this.statement(each);
      if (node.condition) this.value(node.condition);
    } else if (node.kind === 'foreach' || node.kind === 'lock') {
      const subject = node.kind === 'foreach' ? node.source : node.resource!;
      if (this.value(subject) === null) this.fail(subject);
    } else if (node.kind === 'switch') {
      this.value(node.operand);
    }
  }

  private ladder(node: BoundIf, index: number): Ending | undefined {
    const arm = node.arms[index];
    if (!arm) return node.otherwise && this.statement(node.otherwise);
    const test = this.value(arm.condition);
    if (this.ending) return this.ending;
    this.isForced = typeof test === 'boolean' && arm.condition.kind !== 'constant';
    if (typeof test === 'boolean') return test ? this.statement(arm.body) : this.ladder(node, index + 1);
    const before = new Map(this.values);
    const taken = this.statement(arm.body);
    const after = this.values;
    [this.values, this.ending, this.isForced] = [before, undefined, false];
    const other = this.ladder(node, index + 1);
    [this.ending, this.isForced] = [undefined, false];
    if (taken?.kind === 'returns' || other?.kind === 'returns') return (this.spoil(), OPEN);
    if (taken && other) return (this.ending = taken.failure ? taken : other);
    if (other) this.values = after;
    else if (!taken) for (const [key, value] of this.values) if (after.get(key) !== value) this.values.delete(key);
    return undefined;
  }

  private value(node: BoundExpression): Value {
    if (this.ending || ++this.run.steps > MOST_STEPS) return this.ending ? undefined : this.spoil();
    const field = fieldNamedBy(node);
    if (field) return this.field(node, field);
    switch (node.kind) {
      case 'this':
        return this.values.get('this');
      case 'variable':
        return this.values.get(node.variable);
      case 'constant':
        return node.value;
      case 'default':
        return isCompositeStruct(node.type) ? undefined : zeroOf(node.type);
      case 'arrayElement': {
        const array = this.value(node.receiver);
        for (const index of node.indices) this.value(index);
        return array === null ? this.fail(node) : undefined;
      }
      case 'assignment':
      case 'compound':
        return this.assign(node);
      case 'throwExpression':
        return this.fail(node, undefined, this.isForced);
      case 'conditional':
        return this.choose(this.value(node.condition), node.whenTrue, node.whenFalse);
      case 'is': {
        const isNull = this.value(node.operand) === null;
        return isNull && unsetWhen(node, true).length > 0
          ? true
          : isNull && unsetWhen(node, false).length > 0
            ? false
            : undefined;
      }
      case 'operator':
        if (!node.method) return this.operator(node);
        break;
      case 'conversion': {
        if (node.method) break;
        const value = this.value(node.operand);
        return node.conversion === 'reference' || node.conversion === 'numeric' ? value : undefined;
      }
      case 'aggregate':
        if (node.form === 'query') return this.spoil();
        forEachBoundChild(node, (child) => this.value(child as BoundExpression));
        return undefined;
      case 'discard':
        return undefined;
    }
    const invocation = producerOf(node);
    const isPlain = node.kind !== 'new' || node.initializers.length === 0;
    return invocation && isPlain ? this.call(invocation) : node.kind === 'new' && isPlain ? undefined : this.spoil();
  }

  private field(node: BoundExpression, field: FieldSymbol): Value {
    const owner = 'receiver' in node && node.receiver ? this.value(node.receiver) : undefined;
    if (owner === null) return this.fail(node);
    const mayOverlap = this.run.written.size > 0 && field.containingType.layout.kind === 'explicit';
    return owner === BLANK && !this.run.written.has(field) && !mayOverlap ? zeroOf(node.type) : undefined;
  }

  private assign(node: BoundExpression & { kind: 'assignment' | 'compound' }): Value {
    const { target } = node;
    const field = fieldNamedBy(target);
    const isVariable = target.kind === 'variable' && target.variable.refKind === 'none';
    const isStorage = field || target.kind === 'arrayElement' || target.kind === 'variable';
    const mayBeSkipped = node.kind === 'compound' && node.operator === '??';
    const value = node.value && (mayBeSkipped ? this.maybe(node.value) : this.value(node.value));
    // `items[key] = value` needs its receiver as much as a read does.
    if (!isStorage)
      return 'receiver' in target && target.receiver && this.value(target.receiver) === null
        ? this.fail(node)
        : this.spoil();
    if (this.value(target) === BLANK && !isVariable && !field) return this.spoil();
    if (field) this.run.written.add(field);
    if (target.kind === 'variable')
      this.values.set(target.variable, isVariable && node.kind === 'assignment' ? value : undefined);
    return undefined;
  }

  /** What may not run can change things, but proves no failure. */
  private maybe(node: BoundExpression): undefined {
    if (this.ending) return undefined;
    const before = new Map(this.values);
    this.isForced = false;
    this.value(node);
    for (const [key, value] of this.values) if (before.get(key) !== value) this.values.delete(key);
    if (!this.run.isSpoilt) this.ending = undefined;
    return undefined;
  }

  private choose(test: Value, whenTrue: BoundExpression, whenFalse: BoundExpression): Value {
    if (typeof test !== 'boolean') return this.maybe(whenTrue) ?? this.maybe(whenFalse);
    this.isForced = true;
    return this.value(test ? whenTrue : whenFalse);
  }

  private operator({ operator, operands }: BoundOperator): Value {
    let left = this.value(operands[0]);
    if (operator === '&&' || operator === '||' || operator === '??') {
      const goesOn = operator === '??' ? null : operator === '&&';
      for (const next of operands.slice(1)) {
        this.isForced = left === goesOn;
        if (left === goesOn) left = this.value(next);
        else if (left === undefined) this.maybe(next);
      }
      return left;
    }
    if (operator === '!') return typeof left === 'boolean' ? !left : undefined;
    const [right] = operands.slice(1).map((each) => this.value(each));
    if (left === undefined || right === undefined || left === BLANK || right === BLANK) return undefined;
    return operator === '==' ? left === right : operator === '!=' ? left !== right : undefined;
  }

  private call({ method, receiver, args, node }: Invocation): Value {
    const self = receiver && !method.isStatic ? this.value(receiver) : undefined;
    const given = args.map(({ value }) => this.value(value));
    if (this.ending) return undefined;
    if (self === null) return this.fail(node);
    if (method.containingMethod || args.some(({ refKind }) => isWritableRef(refKind))) return this.spoil();
    const isHandedBlank = self === BLANK || given.includes(BLANK);
    if (method.metadata) {
      const slot = self === BLANK ? SELF : given[0] === BLANK ? args[0].parameter.ordinal : undefined;
      const isUntouched = this.run.written.size === 0;
      if (slot !== undefined && isUntouched && throwsInLibrary(method, slot))
        return this.fail(node, stepIn(displayName(method), undefined));
      const own = method.metadata.effects?.self;
      if (self === BLANK && (!own || own.escapes || own.writes.length > 0)) return this.spoil();
    } else if (isHandedBlank) {
      if (!canRun(method) || this.depth >= DEEPEST_CALL) return this.spoil();
      const values: Values = new Map(args.map(({ parameter }, i) => [parameter, given[i]]));
      const ending = this.run.body(method.body!, values.set('this', self), this.depth + 1);
      if (this.run.isSpoilt) return this.spoil();
      return ending.kind === 'returns'
        ? ending.value
        : this.fail(node, ending.failure, !!ending.failure || this.isForced);
    }
    return method.attributes.some(({ name }) => name === 'DoesNotReturn')
      ? this.fail(node, undefined, this.isForced)
      : undefined;
  }
}
