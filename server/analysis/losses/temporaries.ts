import { type BoundDelegate, type BoundExpression, isInterface, NONE } from '../../semantics';
import type { BodyCopies } from '../copies/finder';
import { mayWriteSelf } from '../copies/local-changes';
import { originOf } from '../copies/provenance';
import type { Loan, Place } from '../effects/aliases';
import { type Change, ChangeWalker } from '../effects/change-walker';
import { SELF } from '../effects/model';
import { runsDetached } from '../effects/scan';
import { type Target, targetOf } from '../effects/target';
import { storageOf } from '../storage/access';
import type { Invocation } from '../storage/invocation';
import { ancestorsOf } from '../storage/owners';
import { resultsOf } from '../storage/returns';
import { isDefaultMethod, mayBeStruct } from '../storage/traits';
import { boxLoss, methodGroupLoss, stateMachineLoss, usingLoss } from './detached';
import { type Inquiry, lossOf, type LostWrite, type TemporaryLoss } from './model';
import { isPrimed } from './priming';
import { doesOtherWork, givesAnswer, onlyCaches, releases, returnsChangedCopy } from './purpose';
import { isReleaseMissed } from './release';
import { isExpectedToThrow, isReplacedNext, mayBeProbe } from './surroundings';

/** The writes to storage that no variable names: temporaries, boxes, and the `this` of a state machine. */
export function lossesInTemporaries(copies: BodyCopies, inquiry: Inquiry): readonly LostWrite[] {
  if (!isWorthWalking(copies, inquiry)) return NONE;
  const { changes, kept } = new TemporaryWalker(inquiry).walk();
  return changes.flatMap((change) =>
    kept.has(change.root) || onlyCaches(change) ? [] : (judge(change, inquiry) ?? []),
  );
}

function isWorthWalking({ callsOnCopies, copies, locals }: BodyCopies, inquiry: Inquiry): boolean {
  if (locals.mayChangeTemporary || runsDetached(inquiry.body)) return true;
  const mayWrite = ({ invocation }: BodyCopies['callsOnCopies'][number]): boolean => {
    if (!mayWriteSelf(invocation.method)) return false;
    const { writes, returned, escapes } = inquiry.effectsOf(targetOf(invocation, inquiry.context)).self;
    return writes.length > 0 || returned.length > 0 || escapes;
  };
  const isOpenBox = ({ kind, node, expression }: BodyCopies['copies'][number]): boolean =>
    kind === 'box' && isMutable(expression) && (node.kind === 'delegate' || ('type' in node && isInterface(node.type)));
  return callsOnCopies.some(mayWrite) || copies.some(isOpenBox);
}

function isMutable({ type }: BoundExpression): boolean {
  return mayBeStruct(type) && !(type.kind === 'named' && type.definition.isReadonly);
}

class TemporaryWalker extends ChangeWalker {
  private readonly changes: Change[] = [];
  /** The boxes that a method may hold on to. */
  private readonly kept = new Set<Place['root']>();
  private readonly tracksThis: boolean;

  constructor(private readonly inquiry: Inquiry) {
    super(inquiry.body, inquiry.effectsOf, inquiry.context);
    this.ignoreUntracked();
    this.tracksThis = runsDetached(inquiry.body);
  }

  walk(): { changes: readonly Change[]; kept: ReadonlySet<Place['root']> } {
    this.run();
    return { changes: this.changes, kept: this.kept };
  }

  protected tracks({ root }: Place): boolean {
    return typeof root === 'string'
      ? root === 'this' && this.tracksThis
      : root.kind !== 'local' && root.kind !== 'parameter';
  }

  protected onChange(change: Change): void {
    this.changes.push(change);
  }

  protected override escapeInto({ root }: Place, { expression, slot }: Loan, { method }: Target): void {
    this.inquiry.onUnseen(expression, method);
    if (slot !== SELF && isInterface(method.parameters[slot].type)) this.kept.add(root);
  }

  protected override onInvoke(invocation: Invocation): void {
    super.onInvoke(invocation);
    if (invocation.receiver && isDefaultMethod(invocation.method))
      this.inquiry.onUnseen(invocation.receiver, invocation.method);
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    if (node.kind === 'delegate' && node.receiver && mayBeStruct(node.receiver.type)) this.bind(node, node.receiver);
  }

  /** A delegate stands for the calls that it will make on its box. */
  private bind(node: BoundDelegate, receiver: BoundExpression): void {
    const { method, container } = node;
    if (method.isStatic) return;
    const invocation = { node, method, receiver, container, typeArguments: NONE, args: NONE, assigned: undefined };
    const target = targetOf(invocation, this.context);
    const { writes, escapes } = this.effectsOf(target).self;
    if (escapes) this.inquiry.onUnseen(receiver, method);
    if (writes.length === 0) return;
    const call = { invocation, target, slot: SELF };
    const { owner } = this;
    this.changes.push({ root: node, node, expression: receiver, call, writes: [...writes], owner, isResultUsed: true });
  }
}

function judge(change: Change, inquiry: Inquiry): LostWrite | undefined {
  const { root, node, call, owner } = change;
  if (root === 'this') return stateMachineLoss(change, inquiry);
  const copied = root as BoundExpression;
  if (isExpectedToThrow(node, inquiry.body)) return undefined;
  if (copied.kind === 'delegate') return methodGroupLoss(change, inquiry);
  if (copied.kind === 'conversion' && copied.conversion === 'boxing')
    return boxLoss(change, copied.operand, 'box', inquiry);
  const storage = storageOf(copied, owner);
  const { cause } = storage;
  if (!cause || storage.access === 'locked') {
    return call?.target.boxes[0] && boxLoss(change, copied, 'defaultMethod', inquiry);
  }
  if (cause.kind === 'hiddenCopy') {
    const [parent] = ancestorsOf(node, inquiry.body).filter((each) => each.kind !== 'await' && each.kind !== 'call');
    if (parent?.kind === 'using') return usingLoss(change, parent, inquiry);
    // Whether a pattern copies a variable first is the compiler's choice.
    if (parent?.kind !== 'deconstruction') return undefined;
  }
  const loss: TemporaryLoss = { ...lossOf(change), kind: 'temporary', copied, storage, cause };
  return isLost(change, loss, inquiry) ? loss : undefined;
}

function isLost(change: Change, { copied, storage, cause }: TemporaryLoss, inquiry: Inquiry): boolean {
  const { node, owner } = change;
  const { body, analysis } = inquiry;
  if (returnsChangedCopy(change)) return false;
  const hasPurpose = (): boolean => givesAnswer(change, inquiry) || doesOtherWork(change, inquiry);
  const isStored = cause.kind === 'freshArray' || originOf(copied, owner) === 'stored';
  if (!isStored && !(continuesChain(copied, change) && !givesAnswer(change, inquiry))) {
    return !hasPurpose() && !mayBeProbe(node, body);
  }
  if (isPrimed(change, storage, analysis)) return false;
  const isAssignable = storage.access !== 'readonly' || storage.path.length > 0;
  if (isAssignable && cause.kind !== 'freshArray') {
    if (isReplacedNext(node, copied, body, false)) return false;
    if (isReplacedNext(node, copied, body, true) && hasPurpose()) return false;
  }
  return !releases(change, inquiry) || isReleaseMissed(change, copied, inquiry);
}

/** In `a.Add(1).Add(2)`, where `Add` returns `this` by value, the second call is meant for `a` too. */
function continuesChain(copied: BoundExpression, change: Change): boolean {
  if (copied.kind !== 'call' || !copied.receiver || !copied.method.body) return false;
  if (!resultsOf(copied.method.body).every((result) => result.kind === 'this')) return false;
  const { receiver } = copied;
  return receiver.kind === 'call' ? continuesChain(receiver, change) : originOf(receiver, change.owner) === 'stored';
}
