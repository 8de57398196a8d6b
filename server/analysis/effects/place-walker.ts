import type { BoundBody, BoundExpression, BoundNode, LocalSymbol, Type } from '../../semantics';
import { specialOf } from '../../semantics';
import type { RefKind } from '../../syntax/ast';
import { BodyWalker } from '../storage/body-walker';
import { fieldPart } from '../storage/field-paths';
import type { Invocation } from '../storage/invocation';
import { mentionsAccess } from '../storage/spelling';
import { carriesAddress, isInline, isView, isWritableRef } from '../storage/traits';
import { isReadonlyView, type Loan, type Place, placeIn, Places } from './aliases';
import { type Effects, isDispatched, SELF, type Step, stepIn, type Stored } from './model';
import { type Target, targetOf } from './target';

/** One write to a place: by an assignment, or inside a method that is called. */
export interface PlaceWrite {
  readonly place: Place;
  /** The assignment or the call. */
  readonly node: BoundExpression;
  /** What is assigned, or lent to the method. */
  readonly expression: BoundExpression;
  /** What a plain assignment stores. */
  readonly value: BoundExpression | undefined;
  readonly call: { readonly invocation: Invocation; readonly target: Target; readonly slot: number } | undefined;
  readonly isLazy: boolean;
  /** The assignment or the method itself goes on from the old value. */
  readonly isStep: boolean;
  readonly stores: Stored;
  /** The way on from the method that is called. */
  readonly witness: Step | undefined;
}

export function storedBy(value: BoundExpression | undefined): Stored {
  if (!value) return 'any';
  if (value.kind === 'default') return 'default';
  if (value.kind === 'constant') return value.value || value.value === undefined ? 'constant' : 'default';
  if (value.kind === 'conversion' && !value.method) return storedBy(value.operand);
  if (value.kind === 'assignment') return storedBy(value.value);
  if (value.kind === 'new' && !value.method && value.initializers.length === 0 && isInline(value.type))
    return 'default';
  const isWellKnown = value.kind === 'field' && value.field.isStatic && value.field.isReadonly;
  return isWellKnown ? (value.field.name === 'Zero' ? 'default' : 'constant') : 'any';
}

/** Walks a body and tells what happens to the places that a subclass tracks, inside the methods that it calls too. */
export abstract class PlaceWalker extends BodyWalker {
  protected readonly places: Places;

  constructor(
    body: BoundBody,
    protected readonly effectsOf: (target: Target) => Effects,
    protected readonly context?: Target,
  ) {
    super(body);
    this.places = new Places(body, effectsOf, context);
  }

  protected abstract tracks(place: Place): boolean;
  protected abstract write(write: PlaceWrite): void;
  protected read(_place: Place): void {}
  /** Its address goes out of sight, so that it may be read, and if `isWritable` written, at any time. */
  protected escape(_place: Place, _isWritable: boolean): void {}

  /** It is lent to a method that does more with it than we can see. */
  protected escapeInto(place: Place, { slot, expression }: Loan, target: Target): void {
    this.escape(place, mayWrite(slot, expression, target));
  }

  /** Its address is the body's result. */
  protected returns(place: Place): void {
    this.escape(place, true);
  }

  /** The struct behind a receiver of an interface type or a `T`, where a subclass knows it. */
  protected receiverType(_receiver: BoundExpression): Type | undefined {
    return undefined;
  }

  protected override nested(body: BoundBody): void {
    this.places.owner = body.method;
    super.nested(body);
    this.places.owner = this.owner;
  }

  /** Spares the work of following a `ref` result that can lead only to places which are not tracked. */
  protected ignoreUntracked(): void {
    this.places.matters = (place) => this.tracks(place);
  }

  private each(places: readonly Place[], act: (place: Place) => void): void {
    for (const place of places) if (this.tracks(place)) act(place);
  }

  protected onRead(expression: BoundExpression): void {
    for (const place of this.places.of(expression)) if (this.tracks(place)) this.read(place);
  }

  protected onWrite(target: BoundExpression, node: BoundExpression, value?: BoundExpression): void {
    const isLazy = node.kind === 'compound' && node.operator === '??';
    const stores = storedBy(value);
    this.each(this.targetPlaces(target), (place) => {
      const how = { isLazy, isStep: stepsTarget(node), stores };
      this.write({ place, node, expression: target, value, call: undefined, ...how, witness: undefined });
    });
  }

  /** A constructor assigns a property with no setter by writing its field. */
  private targetPlaces(target: BoundExpression): readonly Place[] {
    const field = target.kind === 'property' && target.property.backingField;
    if (!field || target.receiver?.kind !== 'this') return this.places.of(target);
    return this.places.objectOf(target.receiver).map((place) => placeIn(place, fieldPart(field)));
  }

  protected onDeclare(_variable: LocalSymbol, _source: BoundExpression | undefined, _node: BoundNode): void {}

  protected onReference(expression: BoundExpression, refKind: RefKind, node: BoundNode): void {
    const places = this.places.of(expression);
    if (node.kind === 'return') {
      this.each(places, (place) => this.returns(place));
    } else if (node.kind === 'assignment' && node.target.kind !== 'variable') {
      this.each(places, (place) => this.escape(place, isWritableRef(refKind)));
    }
  }

  protected override onUnknown(operand: BoundExpression): void {
    this.each(this.places.of(operand), (place) => this.escape(place, true));
  }

  protected override onAddressLeaves(value: BoundExpression, isReturned: boolean): void {
    this.each(this.places.behind(value), (place) => {
      if (isReturned) this.returns(place);
      else this.escape(place, !isReadonlyView(value.type));
    });
  }

  protected onInvoke(invocation: Invocation): void {
    const { receiver, args } = invocation;
    const target = targetOf(invocation, this.context, receiver && this.receiverType(receiver));
    if (receiver && !isInline(receiver.type)) this.onReceiverRead(receiver, target);
    for (const loan of this.places.loans(invocation, target)) {
      // A copy, for a call or for an `in` parameter, reads the original.
      if (loan.places.length === 1 && loan.places[0].root === loan.expression) this.onCopyLent(loan, target);
      this.each(loan.places, (place) => this.lend(place, loan, invocation, target));
    }
    if (receiver && carriesAddress(receiver.type)) this.useHolder(receiver, invocation, target);
    for (const { value, refKind } of args) {
      const isLent = refKind === 'none' && isView(value.type);
      if (!isLent && refKind !== 'out' && carriesAddress(value.type)) this.onAddressLeaves(value, false);
    }
  }

  /** The reference that a method is called on is read. */
  protected onReceiverRead(receiver: BoundExpression, _target: Target): void {
    this.onRead(receiver);
  }

  private onCopyLent({ expression, slot }: Loan, target: Target): void {
    this.each(this.places.of(expression), (place) => {
      const { reads, returned, escapes } = this.effectsOf(target).slot(slot);
      if (escapes) this.read(place);
      for (const part of [...reads, ...returned]) this.read(placeIn(place, part));
    });
  }

  private lend(place: Place, loan: Loan, invocation: Invocation, target: Target): void {
    const { slot, expression } = loan;
    const { reads, writes, escapes } = this.effectsOf(target).slot(slot);
    const isKnownDefault = slot === SELF && target.boxes[0] !== undefined;
    if (escapes || (isDispatched(target.method) && !isKnownDefault)) this.escapeInto(place, loan, target);
    for (const part of reads) this.read(placeIn(place, part));
    const call = { invocation, target, slot };
    const { node } = invocation;
    const given = storedThrough(invocation);
    for (const { isLazy, isStep, stores, witness, ...part } of writes) {
      const isFilled = isLazy || (node.kind === 'compound' && node.operator === '??');
      const write = { place: placeIn(place, part), node, expression, value: undefined, call, witness };
      this.write({
        isLazy: isFilled,
        isStep: isStep || (!!invocation.method.property && stepsTarget(node)),
        stores: given ?? stores,
        ...write,
      });
    }
  }

  /** A member of a span, or of another `ref struct`, may reach what that points to. */
  private useHolder(holder: BoundExpression, invocation: Invocation, target: Target): void {
    if (!isView(holder.type)) return this.onAddressLeaves(holder, false);
    const { method, node } = invocation;
    if (method.refKind !== 'none' || carriesAddress(method.returnType) || method.form === 'get') return;
    const overwrites = specialOf(holder.type) === 'Span' && (method.name === 'Fill' || method.name === 'Clear');
    this.each(this.places.behind(holder), (place) => {
      if (!overwrites) return this.read(place);
      const call = { invocation, target, slot: SELF };
      const stores = method.name === 'Clear' ? 'default' : 'any';
      const witness = stepIn(method.name, undefined);
      this.write({
        place,
        node,
        expression: holder,
        value: undefined,
        call,
        isLazy: false,
        isStep: false,
        stores,
        witness,
      });
    });
  }
}

/** `n += 2` or `n = (n + 1) % 4` */
function stepsTarget(node: BoundExpression): boolean {
  return node.kind === 'assignment' ? mentionsAccess(node.value, node.target) : node.kind === 'compound';
}

/** What a call stores, where it only passes on one of its arguments. */
function storedThrough({ method, assigned, args }: Invocation): Stored | undefined {
  if (assigned && method.isImplicit) return storedBy(assigned);
  const isAtomicStore = method.metadata && (method.name === 'Exchange' || method.name === 'Write');
  return isAtomicStore && method.isStatic && args.length === 2 ? storedBy(args[1].value) : undefined;
}

function mayWrite(slot: number, expression: BoundExpression, { method }: Target): boolean {
  if (slot === SELF) return !method.isReadonly || method.metadata === undefined;
  return !isReadonlyView(expression.type);
}
