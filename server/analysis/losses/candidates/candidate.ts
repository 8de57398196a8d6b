import type { BoundExpression, BoundNode, Location, ParameterSymbol } from '../../../semantics';
import type { Origin } from '../../copies/provenance';
import type { Change } from '../../effects/change-walker';
import { locationIn } from '../../effects/scan';
import type { Flow, Read, Update } from '../../flow/graph';
import { type History, readsAfter } from '../../flow/liveness';
import type { Inquiry, LostWrite, UnreadLoss } from '../model';
import { argumentsFor, type Original } from '../originals';
import { hasPurpose } from '../purpose';
import { storesOf } from '../stores';

/** A fact: this change lands on a copy, and never returns to the original. Whether that was meant is still open. */
export class Candidate<Loss extends LostWrite = LostWrite> {
  /** What was copied, where this body names it. */
  readonly original: Original | undefined;

  constructor(
    /** What it is reported as. */
    readonly loss: Loss,
    readonly change: Change,
    readonly inquiry: Inquiry,
    readonly origin: Origin,
    copied: BoundExpression | undefined,
  ) {
    this.original = copied && { expression: copied, body: inquiry.body };
  }

  get hasPurpose(): boolean {
    return hasPurpose(this.change, this.inquiry);
  }

  /** Where a node of this body lies. */
  at(node: BoundNode | undefined): Location | undefined {
    return node && locationIn(this.inquiry.body, node.syntax);
  }
}

/** A change to a variable, among all that happens to that variable. */
export interface Trace {
  readonly update: Update;
  readonly flow: Flow;
  readonly history: History;
  /** All the updates of the flow that nothing reads. */
  readonly unread: readonly Update[];
}

export class VariableCandidate extends Candidate<UnreadLoss> {
  private knownCallers: { readonly originals: readonly Original[] | undefined } | undefined;

  constructor(
    loss: UnreadLoss,
    inquiry: Inquiry,
    origin: Origin,
    copied: BoundExpression | undefined,
    readonly trace: Trace,
  ) {
    super(loss, trace.update.change, inquiry, origin, copied);
  }

  /** The reads that may see the change. */
  get reads(): readonly Read[] {
    return readsAfter(this.trace.flow, this.trace.update, this.change.writes);
  }

  /** All the changes of its variable, this one too. */
  get changes(): readonly Update[] {
    const { flow, update } = this.trace;
    return flow.events.filter((each): each is Update => each.kind === 'update' && each.variable === update.variable);
  }

  /** Somewhere the body stores all of the variable. */
  get isStored(): boolean {
    return storesOf(this.loss.variable, this.inquiry.body, this.inquiry.analysis).length > 0;
  }

  /** The parameter, where the variable still holds its argument. */
  get parameter(): ParameterSymbol | undefined {
    const { variable } = this.loss;
    return this.trace.history.isArgument && variable.kind === 'parameter' ? variable : undefined;
  }

  /** What the program passes for `parameter`. Absent where that is not known. */
  get arguments(): readonly Original[] | undefined {
    const { parameter } = this;
    if (!parameter || parameter.owner.form === 'lambda') return undefined;
    return (this.knownCallers ??= { originals: argumentsFor(parameter, this.inquiry.analysis) }).originals;
  }
}
