import type {
  BoundBody,
  BoundExpression,
  BoundForeach,
  BoundNode,
  LocalSymbol,
  MethodSymbol,
} from '../../../semantics';
import { NONE } from '../../../semantics';
import type { Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { type Point, search } from '../../flow/graph';
import { type Invocation, subjectOf } from '../../storage/invocation';
import { excludeEachOther, type Guard } from './guards';
import { Recorder } from './recorder';

/** `node` is the whole construct: the assignment, the call, the declaration, the loop. */
export type Happening = { readonly node: BoundNode } & (
  | { readonly kind: 'read' | 'test'; readonly expression: BoundExpression }
  /** Also through an automatic property. `value` is known for a plain assignment. */
  | { readonly kind: 'write'; readonly expression: BoundExpression; readonly value: BoundExpression | undefined }
  /** Its address is taken, or it goes to code that did not resolve. */
  | { readonly kind: 'reference' | 'unknown'; readonly expression: BoundExpression }
  | { readonly kind: 'declare'; readonly variable: LocalSymbol; readonly value: BoundExpression | undefined }
  /** A `foreach` starts. */
  | { readonly kind: 'enumerate'; readonly node: BoundForeach }
  /** The `Dispose` of a `using` variable is noted at its declaration, as deferred. */
  | { readonly kind: 'call'; readonly invocation: Invocation; readonly isDeferred: boolean }
);

export interface Circumstances {
  readonly guards: readonly Guard[];
  /** A block around it that never runs to its end, so that only a `finally` outside it can follow. */
  readonly deadEnd: Span | undefined;
  readonly isInFinally: boolean;
  /** It lies in a `try` that catches. */
  readonly isAttempt: boolean;
  /** Its guards contradict one another. */
  readonly isDead?: boolean;
}

export type Moment = Happening & {
  readonly point: Point;
  /** The method, lambda or local function that it happens in. */
  readonly owner: MethodSymbol;
  readonly circumstances: Circumstances;
};

export type MomentOf<Kind> = Moment & { readonly kind: Kind };

/** A body with more is a generated table, and every search of it would be slow. */
const MOST_MOMENTS = 20_000;

/** All that a body does, in the orders in which it can happen. */
export class Timeline {
  /** Those of lambdas and local functions too, in the order of evaluation. */
  readonly moments: readonly Moment[];
  /** The function's own. */
  readonly own: readonly Moment[];
  private readonly byPoint: ReadonlyMap<Point, Moment>;

  constructor(
    readonly body: BoundBody,
    moments: readonly Moment[],
  ) {
    this.moments = moments.length > MOST_MOMENTS ? NONE : moments;
    this.own = this.moments.filter(({ owner }) => owner === body.method);
    this.byPoint = new Map(this.moments.map((moment) => [moment.point, moment]));
  }

  /** What can follow `start` in one run, nearest first. A path stops short of a moment that `ends` it. */
  after(start: Moment, ends?: (moment: Moment) => boolean): Moment[] {
    return this.reach(start, 'next', ends).filter((moment) => canFollow(start, moment));
  }

  before(start: Moment, ends?: (moment: Moment) => boolean): Moment[] {
    return this.reach(start, 'previous', ends);
  }

  /** What can happen on the way from one to the other; absent when there is no way. */
  between(start: Moment, end: Moment): Moment[] | undefined {
    const isEither = (moment: Moment): boolean => moment === start || moment === end;
    if (!this.after(start, (moment) => moment === start).includes(end)) return undefined;
    const earlier = new Set(this.before(end, isEither));
    return this.reach(start, 'next', isEither).filter((moment) => earlier.has(moment));
  }

  private reach(start: Moment, direction: 'next' | 'previous', ends?: (moment: Moment) => boolean): Moment[] {
    const found: Moment[] = [];
    search(start.point, direction, (point) => {
      const moment = this.byPoint.get(point);
      if (moment && ends?.(moment)) return 'stop';
      if (moment) found.push(moment);
      return undefined;
    });
    return found;
  }
}

/** The graph errs towards too many paths. This rules out those that would make a warning false. */
function canFollow({ circumstances: first }: Moment, { circumstances: second, node }: Moment): boolean {
  if (first.deadEnd && !second.isInFinally && !contains(first.deadEnd, node.syntax)) return false;
  return !excludeEachOther(first.guards, second.guards);
}

/** Whether no test keeps two of them apart. */
export function canAllRun(moments: readonly Moment[]): boolean {
  const guards = moments.map(({ circumstances }) => circumstances.guards);
  return guards.every((own, i) => guards.slice(i + 1).every((other) => !excludeEachOther(own, other)));
}

/** The first finding at each node. */
export function onePerNode<T extends { readonly node: BoundNode }>(findings: readonly T[]): T[] {
  const seen = new Set<BoundNode>();
  return findings.filter(({ node }) => !seen.has(node) && seen.add(node));
}

/** The receiver and the name of a call, whether or not its member resolves. */
export function callAt(moment: Moment): { receiver: BoundExpression | undefined; name: string } | undefined {
  if (moment.kind === 'call') return { receiver: subjectOf(moment.invocation), name: moment.invocation.method.name };
  const { syntax } = moment.node;
  if (moment.kind !== 'unknown' || syntax.kind !== 'invocation' || syntax.callee.kind !== 'memberAccess')
    return undefined;
  const { expression } = moment;
  return expression.syntax.end <= syntax.callee.end
    ? { receiver: expression, name: syntax.callee.name.text }
    : undefined;
}

export function timelineOf(body: BoundBody, analysis: Analysis): Timeline {
  return analysis.memoFor(body, record);
}

function record(body: BoundBody, analysis: Analysis): Timeline {
  return new Timeline(body, new Recorder(body, analysis.effectsOf).record());
}
