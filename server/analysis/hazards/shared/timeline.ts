import type {
  BoundBlock,
  BoundBody,
  BoundExpression,
  BoundForeach,
  BoundIf,
  BoundNode,
  BoundStatement,
  LocalSymbol,
  MethodSymbol,
} from '../../../semantics';
import { NONE } from '../../../semantics';
import type { RefKind, Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { leaves } from '../../effects/guards';
import { ControlFlowWalker } from '../../flow/control';
import { type Point, search } from '../../flow/graph';
import { type Invocation, subjectOf } from '../../storage/invocation';
import { excludeEachOther, type Guard, guardsFrom } from './guards';

/** `node` is the whole construct: the assignment, the call, the declaration, the loop. */
type Happening = { readonly node: BoundNode } & (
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

interface Circumstances {
  readonly guards: readonly Guard[];
  /** A block around it that never runs to its end, so that only a `finally` outside it can follow. */
  readonly deadEnd: Span | undefined;
  readonly isInFinally: boolean;
  /** It lies in a `try` that catches. */
  readonly isAttempt: boolean;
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
export function canFollow({ circumstances: first }: Moment, { circumstances: second, node }: Moment): boolean {
  if (first.deadEnd && !second.isInFinally && !contains(first.deadEnd, node.syntax)) return false;
  return !excludeEachOther(first.guards, second.guards);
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

const STORAGE: ReadonlySet<BoundExpression['kind']> = new Set([
  'variable',
  'this',
  'field',
  'property',
  'arrayElement',
  'pointerElement',
  'inlineElement',
] as const);

function jumpsAway(statement: BoundStatement): boolean {
  if (statement.kind === 'block') return statement.statements.some(jumpsAway);
  return leaves(statement) || statement.kind === 'continue' || statement.kind === 'break';
}

class Recorder extends ControlFlowWalker {
  private readonly moments: Moment[] = [];
  private now: Circumstances = { guards: NONE, deadEnd: undefined, isInFinally: false, isAttempt: false };
  /** What changes when the walk enters a branch that it has not reached yet. */
  private readonly ahead = new Map<BoundNode, Partial<Circumstances>>();
  private finallies = 0;
  private isDeferred = false;

  record(): Moment[] {
    this.run();
    return this.moments;
  }

  private note(happening: Happening): void {
    this.moments.push(Object.assign(happening, { point: this.advance(), owner: this.owner, circumstances: this.now }));
  }

  private guard(branch: BoundNode | undefined, guards: readonly Guard[]): void {
    if (branch) this.ahead.set(branch, { guards: [...this.now.guards, ...guards] });
  }

  /** Returns what holds when no arm was taken. */
  private guardArms({ arms, otherwise }: BoundIf): Guard[] {
    const failed: Guard[] = [];
    for (const { condition, body } of arms) {
      this.guard(condition, failed);
      this.guard(body, [...failed, ...guardsFrom(condition, true)]);
      failed.push(...guardsFrom(condition, false));
    }
    this.guard(otherwise, failed);
    return failed;
  }

  private enter(node: BoundNode): Circumstances {
    const outer = this.now;
    const change = this.ahead.get(node);
    if (change) this.now = { ...outer, ...change };
    return outer;
  }

  protected override statement(node: BoundStatement): void {
    const outer = this.enter(node);
    if (node.kind === 'block') {
      this.block(node);
    } else {
      if (node.kind === 'if') this.guardArms(node);
      if (node.kind === 'switch') this.note({ kind: 'test', node, expression: node.operand });
      if (node.kind === 'loop' && node.condition) this.note({ kind: 'test', node, expression: node.condition });
      if (node.kind === 'try' && node.catches.length > 0) this.ahead.set(node.block, { isAttempt: true });
      const cleanup = node.kind === 'try' ? node.finally : undefined;
      if (cleanup) this.ahead.set(cleanup, { isInFinally: true });
      this.finallies += cleanup ? 1 : 0;
      super.statement(node);
      this.finallies -= cleanup ? 1 : 0;
    }
    this.now = outer;
  }

  private block(node: BoundBlock): void {
    if (this.finallies > 0 && leaves(node)) this.now = { ...this.now, deadEnd: node.syntax };
    for (const statement of node.statements) {
      this.statement(statement);
      // After `if (done) return;` the rest of the block is its `else`.
      if (statement.kind === 'if' && statement.arms.every(({ body }) => jumpsAway(body)))
        this.now = { ...this.now, guards: [...this.now.guards, ...this.guardArms(statement)] };
    }
  }

  protected override test(condition: BoundExpression): void {
    super.test(condition);
    this.note({ kind: 'test', node: condition, expression: condition });
  }

  protected override locate(node: BoundExpression): void {
    const outer = this.enter(node);
    if (node.kind === 'conditional') {
      this.guard(node.whenTrue, guardsFrom(node.condition, true));
      this.guard(node.whenFalse, guardsFrom(node.condition, false));
    } else if (node.kind === 'switchExpression') {
      node.arms.forEach(({ value }, outcome) => this.guard(value, [{ condition: node.operand, outcome }]));
    } else if (node.kind === 'operator' && (node.operator === '&&' || node.operator === '||')) {
      this.guard(node.operands.at(-1), guardsFrom(node.operands[0], node.operator === '&&'));
    }
    super.locate(node);
    if (node.kind === 'addressOf') this.note({ kind: 'reference', node, expression: node.operand });
    if (node.kind === 'unknown')
      for (const expression of node.operands) this.note({ kind: 'unknown', node, expression });
    this.now = outer;
  }

  protected override enumerate(node: BoundForeach): void {
    super.enumerate(node);
    this.note({ kind: 'enumerate', node });
  }

  protected override dispose(call: BoundExpression): void {
    this.isDeferred = call.kind === 'call' && call.receiver?.kind !== 'placeholder';
    super.dispose(call);
    this.isDeferred = false;
  }

  protected override onRead(expression: BoundExpression): void {
    if (STORAGE.has(expression.kind)) this.note({ kind: 'read', node: expression, expression });
  }

  protected override onWrite(expression: BoundExpression, node: BoundExpression, value?: BoundExpression): void {
    this.note({ kind: 'write', node, expression, value });
  }

  protected override onInvoke(invocation: Invocation): void {
    const { method, node, assigned } = invocation;
    const isAutomatic = method.isImplicit && method.property?.backingField && method.property.form === 'property';
    if (isAutomatic && (node.kind === 'assignment' || node.kind === 'compound'))
      this.onWrite(node.target, node, assigned);
    else if (!isAutomatic || method.form !== 'get')
      this.note({ kind: 'call', node, invocation, isDeferred: this.isDeferred });
  }

  protected override onDeclare(variable: LocalSymbol, value: BoundExpression | undefined, node: BoundNode): void {
    this.note({ kind: 'declare', node, variable, value });
  }

  protected override onReference(expression: BoundExpression, _refKind: RefKind, node: BoundNode): void {
    this.note({ kind: 'reference', node, expression });
  }

  // The moments are noted as they are written; nothing here follows places.
  protected tracks(): boolean {
    return false;
  }

  protected onChange(): void {}
  protected override onUnknown(): void {}
  protected override onAddressLeaves(): void {}
}
