import type { BoundBody, BoundExpression, BoundIf, BoundStatement, Location } from '../../semantics';
import { displayName, isValueType, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { ALL, fieldPart, overlaps, type Part, samePart } from '../storage/field-paths';
import { isView, memberOf } from '../storage/traits';
import { type Place, placeIn } from './aliases';
import { leaves, unsetWhen } from './guards';
import { type Effects, SELF, type SlotEffects, stepIn, type Stored, UNTOUCHED, type Write } from './model';
import { PlaceWalker, type PlaceWrite } from './place-walker';
import { boxedType, type Target } from './target';

export function locationIn(body: BoundBody, { start, end }: Span): Location | undefined {
  const file = memberOf(body.method).location?.file;
  return file && { file, start, end };
}

/** Whether the body runs later than its call, on a copy of its struct. */
export function runsDetached({ method, isIterator }: BoundBody): boolean {
  const isStructMember = !method.isStatic && !method.containingMethod && isValueType(method.containingType.type);
  return isStructMember && (method.isAsync || isIterator);
}

/** Whether callers lend storage to this slot: a receiver, a parameter by reference, a view or a known box. */
export function isLent({ method, boxes }: Target, slot: number): boolean {
  if (slot === SELF) return !method.isStatic;
  const parameter = method.parameters[slot];
  return !!parameter && (parameter.refKind !== 'none' || isView(parameter.type) || boxes[slot + 1] !== undefined);
}

/** The slot of `target` that a place lies in, if any. */
export function slotAt({ root, isBehind }: Place, target: Target): number | undefined {
  if (root === 'this') return SELF;
  if (root === 'outside' || root.kind !== 'parameter' || root.owner !== target.method) return undefined;
  return isBehind === (root.refKind === 'none') && isLent(target, root.ordinal) ? root.ordinal : undefined;
}

/** What a body does to the storage that one slot is lent, given the effects of the methods that it calls. */
export function scanEffects(
  body: BoundBody,
  target: Target,
  slot: number,
  effectsOf: (target: Target) => Effects,
): SlotEffects {
  if (slot === SELF && runsDetached(body)) return { ...UNTOUCHED, reads: [ALL] };
  return new EffectScan(body, effectsOf, target, slot).scan();
}

const STORED_ORDER: readonly Stored[] = ['default', 'constant', 'any'];

function addPart(parts: Part[], { path, precision }: Part): void {
  const part = { path, precision };
  if (!parts.some((known) => samePart(known, part))) parts.push(part);
}

function addWrite(writes: Write[], write: Write): void {
  const index = writes.findIndex((known) => samePart(known, write));
  if (index < 0) return void writes.push(write);
  const known = writes[index];
  writes[index] = {
    ...known,
    isLazy: known.isLazy && write.isLazy,
    isStep: known.isStep || write.isStep,
    stores: STORED_ORDER[Math.max(STORED_ORDER.indexOf(known.stores), STORED_ORDER.indexOf(write.stores))],
    witness: write.witness.depth < known.witness.depth ? write.witness : known.witness,
  };
}

function usesLocal(value: BoundExpression): boolean {
  let isFound = false;
  walkBound(value, (node) => !(isFound ||= node.kind === 'variable' && node.variable.kind === 'local'));
  return isFound;
}

class EffectScan extends PlaceWalker {
  private readonly reads: Part[] = [];
  private readonly returned: Part[] = [];
  private escapes = false;
  /** What the enclosing tests have found unset. */
  private readonly unset: Place[] = [];
  private readonly filled = new Set<Place>();
  private readonly writes: { guards: readonly Place[]; write: Write }[] = [];

  constructor(
    body: BoundBody,
    effectsOf: (target: Target) => Effects,
    private readonly target: Target,
    private readonly slot: number,
  ) {
    super(body, effectsOf, target);
    this.ignoreUntracked();
  }

  scan(): SlotEffects {
    this.run();
    const writes: Write[] = [];
    // All that happens under a test for "unset" happens once, if that sets what was tested.
    for (const { guards, write } of this.writes) {
      addWrite(writes, { ...write, isLazy: write.isLazy || guards.some((guard) => this.filled.has(guard)) });
    }
    return { writes, reads: this.reads, returned: this.returned, escapes: this.escapes };
  }

  protected tracks(place: Place): boolean {
    return slotAt(place, this.target) === this.slot;
  }

  protected override read(place: Place): void {
    addPart(this.reads, place);
  }

  protected override escape(place: Place, isWritable: boolean): void {
    this.read({ ...place, precision: 'near' });
    if (isWritable) this.escapes = true;
  }

  protected override returns(place: Place): void {
    if (this.owner === this.body.method) addPart(this.returned, place);
    else this.escape(place, true);
  }

  protected write({ place, node, value, isLazy, isStep: stepsAtOnce, stores, witness }: PlaceWrite): void {
    const { path, precision } = place;
    const step = stepIn(displayName(this.body.method), locationIn(this.body, node.syntax), witness);
    const guards = [...this.unset];
    if (stores !== 'default') for (const guard of guards) if (overlaps(guard, place)) this.filled.add(guard);
    // `var x = state; x ^= x << 13; state = x;`
    const isStep = stepsAtOnce || (!!value && usesLocal(value) && this.reads.some((read) => overlaps(read, place)));
    this.writes.push({ guards, write: { path, precision, isLazy, isStep, stores, witness: step } });
  }

  /** A box that is used as a value may be kept. */
  protected override onRead(expression: BoundExpression): void {
    super.onRead(expression);
    if (expression.kind === 'conversion' || !boxedType(expression, this.target)) return;
    for (const place of this.places.objectOf(expression)) this.escape(place, true);
  }

  protected override onReceiverRead(receiver: BoundExpression): void {
    super.onRead(receiver);
  }

  protected override statement(node: BoundStatement): void {
    const { length } = this.unset;
    if (node.kind === 'if') return this.ladder(node);
    super.statement(node);
    if (node.kind !== 'expression' && node.kind !== 'declaration') this.unset.length = length;
  }

  /** Leaves in force what an early exit has ruled out; the enclosing statement ends that. */
  private ladder({ arms, otherwise }: BoundIf): void {
    const { length } = this.unset;
    for (const { condition, body } of arms) {
      this.value(condition);
      const before = this.unset.length;
      this.assume(unsetWhen(condition, true));
      this.statement(body);
      this.unset.length = before;
      this.assume(unsetWhen(condition, false));
    }
    if (otherwise) this.statement(otherwise);
    if (otherwise || !arms.every((arm) => leaves(arm.body))) this.unset.length = length;
  }

  protected override locate(node: BoundExpression): void {
    const { length } = this.unset;
    if (node.kind === 'operator' && node.operator === '??') this.assume([node.operands[0]]);
    super.locate(node);
    this.unset.length = length;
  }

  private assume(tested: readonly BoundExpression[]): void {
    for (const expression of tested) {
      const field = expression.kind === 'property' && expression.property.backingField;
      const holder = field && expression.receiver ? this.places.of(expression.receiver) : undefined;
      const places = field && holder ? holder.map((place) => placeIn(place, fieldPart(field))) : undefined;
      this.unset.push(...(places ?? this.places.of(expression)).filter((place) => this.tracks(place)));
    }
  }
}
