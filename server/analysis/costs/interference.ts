import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  BoundStatement,
  FieldSymbol,
  LocalSymbol,
  MethodSymbol,
  Type,
  Variable,
} from '../../semantics';
import { someType, specialOf } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Place } from '../effects/aliases';
import { isDispatched } from '../effects/model';
import { PlaceWalker, type PlaceWrite } from '../effects/place-walker';
import { slotAt } from '../effects/scan';
import { plainTarget, targetOf } from '../effects/target';
import { storageOf } from '../storage/access';
import type { Invocation } from '../storage/invocation';
import { isInline } from '../storage/traits';
import { holds, mayReach, type Risk, riskOfWrite, worse } from './overlap';

/** A copy and a reference to the original give the same results only while the original stays as it is. */

/** The struct that is copied, and what leads to it. */
export interface Original {
  readonly type: Type;
  /** What is copied, where it is known. It may lie in a local variable. */
  readonly source?: BoundExpression;
  /** What must keep its value for `source` to go on naming the same struct. */
  readonly steps?: ReadonlySet<Variable | FieldSymbol>;
  /** A getter on the way may read anything. */
  readonly hasHiddenSteps?: boolean;
}

/** The stretch of a body in which the copy is in use. */
export interface Lifetime {
  /** Absent for a parameter. A variable's life starts at its declaration, and any other after the start of a statement. */
  readonly start?: BoundNode;
  readonly variable?: Variable;
  readonly uses?: ReadonlySet<BoundExpression>;
}

/** More callees than this are not read, and count as a possible change. */
const MOST_METHODS = 100;

/** The risk that the original changes between the start of `lifetime` and its last use. */
export function riskOfChange(body: BoundBody, original: Original, lifetime: Lifetime, analysis: Analysis): Risk {
  const events = new LifetimeScan(body, original, analysis, lifetime).scan();
  const seen = new Set<MethodSymbol>();
  let risk: Risk = 'none';
  for (const event of events) {
    if (risk === 'likely') break;
    if (typeof event === 'string') {
      risk = worse(risk, event);
      continue;
    }
    const { method } = targetOf(event);
    risk = worse(risk, riskOfCall(event, method, original));
    if (seen.has(method) || !method.body) continue;
    if (seen.add(method).size > MOST_METHODS) return worse(risk, 'possible');
    for (const inner of new CalleeScan(method.body, original, analysis).scan()) events.push(inner);
  }
  return risk;
}

/** What a call risks beyond what it is lent and what its source code does. */
function riskOfCall(invocation: Invocation, method: MethodSymbol, original: Original): Risk {
  if (method.containingType.typeKind === 'delegate') return 'possible';
  if (method.metadata) {
    if (invocation.args.some(({ parameter, value }) => specialOf(parameter.type) === 'object' && hasOwnCode(value)))
      return 'possible';
    if (method.metadata.effects?.outside === 'no' && !method.isAbstract) return 'none';
    if (rearrangesElements(invocation, original)) return 'likely';
    return original.hasHiddenSteps || mayReach(invocation, original.type) ? 'possible' : 'none';
  }
  if (isDispatched(method)) return 'possible';
  if (method.body) return 'none';
  if (!method.isImplicit) return 'possible';
  const field = method.form === 'set' ? method.property?.backingField : undefined;
  if (!field || (invocation.receiver && isInline(invocation.receiver.type))) return 'none';
  if (holds(field.type, original.type) || original.steps?.has(field)) return 'likely';
  return original.hasHiddenSteps ? 'possible' : 'none';
}

/** `var last = items[^1]; items.RemoveAt(…);` keeps a snapshot of an element that then moves or goes. */
function rearrangesElements({ method, receiver, args }: Invocation, { source, type }: Original): boolean {
  const collection = source && 'receiver' in source ? source.receiver : undefined;
  if (!collection || collection.kind === 'placeholder' || method.form === 'get') return false;
  const handed = [receiver, ...args.map(({ value }) => (value.kind === 'conversion' ? value.operand : value))];
  const holdsOriginal = (each: BoundExpression | undefined): boolean =>
    !!each && !holds(each.type, type) && someType(each.type, (part) => holds(part, type));
  return method.containingType.namespace !== 'System.Linq' && handed.some(holdsOriginal);
}

/** Something that may change the original: a write, already judged, or a call that is yet to be looked into. */
type Event = Risk | Invocation;

abstract class ChangeScan extends PlaceWalker {
  protected events: Event[] = [];

  constructor(
    body: BoundBody,
    protected readonly original: Original,
    analysis: Analysis,
  ) {
    super(body, analysis.effectsOf);
  }

  /** Whether the original could lie in it. */
  protected abstract isShared(place: Place): boolean;

  protected tracks(): boolean {
    return true;
  }

  protected write({ place, expression, call }: PlaceWrite): void {
    const { type, steps, hasHiddenSteps } = this.original;
    // What a method does to its own object is found in its body.
    if (call && call.slot < 0 && !isInline(expression.type)) return;
    if (steps && this.movesAlong(steps, place, expression)) return void this.events.push('likely');
    const isBeingBuilt = place.root === 'this' && this.body.method.form === 'constructor';
    if (isBeingBuilt || !this.isShared(place)) return;
    const isView =
      expression.type.kind === 'pointer' || (expression.type.kind === 'named' && expression.type.definition.isRefLike);
    const isUnclear = hasHiddenSteps || (call && isView && mayReach(call.invocation, type));
    this.events.push(worse(riskOfWrite(expression, this.owner, type), isUnclear ? 'possible' : 'none'));
  }

  private movesAlong(steps: NonNullable<Original['steps']>, place: Place, target: BoundExpression): boolean {
    const { root, path } = storageOf(target, this.owner);
    const isStep = (step: unknown): boolean => steps.has(step as Variable);
    if (root.kind === 'variable' && isStep(root.variable)) return true;
    return (
      (root.kind === 'field' && isStep(root.field)) || path.some(isStep) || (!place.isBehind && isStep(place.root))
    );
  }

  protected override escape(place: Place, isWritable: boolean): void {
    if (isWritable && this.isShared(place)) this.events.push('possible');
  }

  protected override returns(): void {}

  protected override onInvoke(invocation: Invocation): void {
    this.events.push(invocation);
    super.onInvoke(invocation);
  }

  protected override statement(node: BoundStatement): void {
    // Another thread may be waiting to change the original.
    if (node.kind === 'lock' || node.kind === 'yieldReturn') this.events.push('possible');
    super.statement(node);
    // An enumerator's `MoveNext` is not in the tree.
    if (node.kind === 'foreach' && runsUnseenCode(node.source.type)) this.events.push('possible');
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    if (node.kind === 'unknown' || node.kind === 'await' || node.type.kind === 'dynamic') this.events.push('possible');
    else if (specialOf(node.type) === 'string' && operandsOf(node).some(hasOwnCode)) this.events.push('possible');
  }
}

function operandsOf(node: BoundExpression): readonly BoundExpression[] {
  if (node.kind === 'compound') return node.value ? [node.value] : [];
  return node.kind === 'operator' || node.kind === 'aggregate' ? node.operands : [];
}

/** Whether its `ToString` or `Equals`, which formatting and libraries call, may be the user's. */
function hasOwnCode(value: BoundExpression): boolean {
  const { type } = value.kind === 'conversion' && !value.method ? value.operand : value;
  if (type.kind !== 'named') return type.kind === 'typeParameter';
  const { typeKind, special, parts } = type.definition;
  return typeKind === 'interface' || special === 'object' || (parts.length > 0 && typeKind !== 'enum');
}

export function runsUnseenCode(enumerator: Type): boolean {
  if (enumerator.kind !== 'named') return enumerator.kind !== 'array';
  return enumerator.definition.typeKind === 'interface' || enumerator.definition.parts.length > 0;
}

/** A temporary, or a variable of this very method: a local function shares those that it captures. */
function isOwnVariable({ root, isBehind }: Place, method: MethodSymbol): boolean {
  if (typeof root === 'string' || isBehind) return false;
  if (root.kind !== 'parameter' && root.kind !== 'local') return true;
  return root.refKind === 'none' && (root.owner === method || !method.containingMethod);
}

/** All that a method does, but for its writes to what it is lent, which its caller answers for. */
class CalleeScan extends ChangeScan {
  scan(): Event[] {
    this.run();
    return this.events;
  }

  protected isShared(place: Place): boolean {
    const { method } = this.body;
    if (place.root === 'this') return !isInline(method.containingType.type) || method.containingMethod !== undefined;
    return !isOwnVariable(place, method) && slotAt(place, plainTarget(method)) === undefined;
  }
}

/** What happens before the last use of a copy. */
class LifetimeScan extends ChangeScan {
  private isLive: boolean;
  /** How many of the events come before some use. */
  private exposed = 0;
  private useCount = 0;
  private homes: readonly Place[] = [];

  constructor(
    body: BoundBody,
    original: Original,
    analysis: Analysis,
    private readonly lifetime: Lifetime,
  ) {
    super(body, original, analysis);
    this.isLive = !lifetime.start;
  }

  scan(): Event[] {
    this.run();
    return this.events.slice(0, this.exposed);
  }

  private begin(): void {
    const { source } = this.original;
    this.isLive = true;
    this.events = [];
    this.homes = source ? this.places.of(source) : [];
  }

  private use(): void {
    if (!this.isLive) return;
    this.exposed = this.events.length;
    this.useCount++;
  }

  protected isShared(place: Place): boolean {
    if (place.root === this.lifetime.variable && !place.isBehind) return false;
    return !isOwnVariable(place, this.body.method) || this.homes.some((home) => home.root === place.root);
  }

  protected override read({ root, isBehind }: Place): void {
    if (root === this.lifetime.variable && !isBehind) this.use();
  }

  protected override onDeclare(variable: LocalSymbol): void {
    if (variable === this.lifetime.variable) this.begin();
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    if (this.lifetime.uses?.has(node)) this.use();
  }

  /** A callee that is lent the copy may read it after any of its own writes. */
  protected override onInvoke(invocation: Invocation): void {
    const before = this.useCount;
    super.onInvoke(invocation);
    const { receiver, args } = invocation;
    const lent = [
      ...(receiver ? [receiver] : []),
      ...args.filter((arg) => arg.refKind !== 'none').map((arg) => arg.value),
    ];
    const { uses } = this.lifetime;
    if (this.useCount > before || lent.some((each) => uses?.has(storageOf(each, this.owner).root))) this.use();
  }

  protected override statement(node: BoundStatement): void {
    if (node === this.lifetime.start && !this.lifetime.variable) this.begin();
    const { isLive, useCount } = this;
    super.statement(node);
    const repeatsUse = (node.kind === 'loop' || node.kind === 'foreach') && isLive && this.useCount > useCount;
    if (repeatsUse || node.kind === 'goto' || node.kind === 'gotoCase') this.use();
  }
}
