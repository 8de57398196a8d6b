import {
  type BoundConversion,
  type BoundDelegate,
  type BoundExpression,
  isCompositeStruct,
  isInterface,
  NONE,
} from '../../../semantics';
import type { BodyCopies } from '../../copies/finder';
import { mayWriteSelf } from '../../copies/local-changes';
import { originOf } from '../../copies/provenance';
import type { Loan, Place } from '../../effects/aliases';
import { type Change, ChangeWalker } from '../../effects/change-walker';
import { SELF } from '../../effects/model';
import { runsDetached } from '../../effects/scan';
import { type Target, targetOf } from '../../effects/target';
import { storageOf } from '../../storage/access';
import type { Invocation } from '../../storage/invocation';
import { ancestorsOf } from '../../storage/owners';
import { resultsOf } from '../../storage/returns';
import { isDefaultMethod, mayBeStruct } from '../../storage/traits';
import { detached, type DetachedLoss, type Inquiry, lossOf, type TemporaryLoss } from '../model';
import { givesAnswer } from '../purpose';
import { Candidate } from './candidate';
import { changeByReflection, mentionsReflection } from './reflection';

/** The writes to storage that no variable names: temporaries, boxes, and the `this` of a state machine. */
export function changesToTemporaries(copies: BodyCopies, inquiry: Inquiry): readonly Candidate[] {
  if (!isWorthWalking(copies, inquiry)) return NONE;
  const { changes, kept } = new TemporaryWalker(inquiry).walk();
  return changes.flatMap((change) => (kept.has(change.root) ? [] : (candidateOf(change, inquiry) ?? [])));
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
  if (copies.some(({ kind, expression }) => kind === 'box' && isCompositeStruct(expression.type))) {
    if (mentionsReflection(inquiry)) return true;
  }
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
    const change = changeByReflection(invocation, this.owner, this.inquiry);
    if (change) this.changes.push(change);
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

function candidateOf(change: Change, inquiry: Inquiry): Candidate | undefined {
  const { root, node, call, owner } = change;
  const { body } = inquiry;
  if (root === 'this') {
    const loss = detached(change, body.isIterator ? 'iterator' : 'async', undefined);
    return new Candidate(loss, change, inquiry, 'stored', undefined);
  }
  const copied = root as BoundExpression;
  if (copied.kind === 'delegate') return detachedCandidate(change, 'methodGroup', change.expression, inquiry);
  if (isBox(copied)) return detachedCandidate(change, 'box', copied.operand, inquiry);
  const storage = storageOf(copied, owner);
  const { cause } = storage;
  if (!cause || storage.access === 'locked') {
    return call?.target.boxes[0] && detachedCandidate(change, 'defaultMethod', copied, inquiry);
  }
  if (cause.kind === 'hiddenCopy') {
    const [parent] = ancestorsOf(node, body).filter((each) => each.kind !== 'await' && each.kind !== 'call');
    if (parent?.kind === 'using')
      return parent.resource && detachedCandidate(change, 'using', parent.resource, inquiry);
    // Whether a pattern copies a variable first is the compiler's choice.
    if (parent?.kind !== 'deconstruction') return undefined;
  }
  const loss: TemporaryLoss = { ...lossOf(change), kind: 'temporary', copied, storage, cause };
  const isChained = continuesChain(copied, change) && !givesAnswer(change, inquiry);
  const origin = cause.kind === 'freshArray' || isChained ? 'stored' : originOf(copied, owner);
  return new Candidate(loss, change, inquiry, origin, copied);
}

function isBox(node: BoundExpression): node is BoundConversion {
  return node.kind === 'conversion' && node.conversion === 'boxing';
}

/** A box, a delegate or a `using` that takes a new struct is its only owner, and so no candidate. */
export function detachedCandidate(
  change: Change,
  how: DetachedLoss['how'],
  copied: BoundExpression,
  inquiry: Inquiry,
): Candidate | undefined {
  if (originOf(copied, change.owner) !== 'stored') return undefined;
  return new Candidate(detached(change, how, copied), change, inquiry, 'stored', copied);
}

/** In `a.Add(1).Add(2)`, where `Add` returns `this` by value, the second call is meant for `a` too. */
function continuesChain(copied: BoundExpression, change: Change): boolean {
  if (copied.kind !== 'call' || !copied.receiver || !copied.method.body) return false;
  if (!resultsOf(copied.method.body).every((result) => result.kind === 'this')) return false;
  const { receiver } = copied;
  return receiver.kind === 'call' ? continuesChain(receiver, change) : originOf(receiver, change.owner) === 'stored';
}
