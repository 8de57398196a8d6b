import type { BoundExpression, BoundNode, MethodSymbol, Variable } from '../../semantics';
import type { Change } from '../effects/change-walker';
import type { Part } from '../storage/field-paths';
import type { Invocation } from '../storage/invocation';

/** A node of the control flow graph. */
export interface Point {
  readonly next: Point[];
  readonly previous: Point[];
  event: FlowEvent | undefined;
}

interface EventBase {
  readonly variable: Variable;
  readonly point: Point;
  /** The method, lambda or local function that it happens in. */
  readonly owner: MethodSymbol;
}

export interface Read extends EventBase {
  readonly kind: 'read';
  readonly part: Part;
  /** What names the part, where its value is taken. */
  readonly expression: BoundExpression | undefined;
  /** The call that reads it, where the variable is its receiver or is passed by reference. */
  readonly reader: Invocation | undefined;
  /** Where its statement starts. */
  readonly offset: number;
  /** It lies in the condition of an `if`. */
  isTest: boolean;
  /** The changes of the same variable that it may serve alone, as in `a.X = a.Y` and `if (a.X > 9) a.X = 9`. */
  feeds: readonly Update[];
  /** The other calls that its value may pass through on the way there. */
  through: readonly Invocation[];
}

/** The variable gets a whole new value. */
export interface Definition extends EventBase {
  readonly kind: 'definition';
  /** The declaration, `foreach`, pattern test, assignment or call. */
  readonly node: BoundNode;
  readonly source: BoundExpression | undefined;
  /** The call that fills it through an `out` parameter. */
  readonly out: { readonly invocation: Invocation } | undefined;
  readonly isCertain: boolean;
}

export interface Update extends EventBase {
  readonly kind: 'update';
  readonly change: Change;
  /** It always replaces what it writes. */
  readonly isCertain: boolean;
}

export type FlowEvent = Read | Definition | Update;

/** What happens to some variables of a body, and in what order. */
export interface Flow {
  /** In the order of the source. */
  readonly events: readonly FlowEvent[];
  /** Those whose address goes out of sight, so that they may be read at any time. */
  readonly escaped: ReadonlySet<Variable>;
  /** Where each function starts, and the point of its parent before which it cannot run. */
  readonly functions: ReadonlyMap<MethodSymbol, { readonly entry: Point; readonly made: Point | undefined }>;
}

export function newPoint(): Point {
  return { next: [], previous: [], event: undefined };
}

export function link(from: Point, to: Point): void {
  from.next.push(to);
  to.previous.push(from);
}

/** Visits the points that follow or precede `start`, nearest first. `stop` ends one path, and `done` the search. */
export function search(
  start: Point,
  direction: 'next' | 'previous',
  visit: (point: Point) => 'stop' | 'done' | undefined,
): void {
  const reached = new Set(start[direction]);
  for (const point of reached) {
    const verdict = visit(point);
    if (verdict === 'done') return;
    if (!verdict) for (const other of point[direction]) reached.add(other);
  }
}

/** Whether the call is one of the flow's changes. */
export function isChangeIn({ events }: Flow, call: Invocation | undefined): boolean {
  return !!call && events.some((event) => event.kind === 'update' && event.change.call?.invocation === call);
}

/** `variable = value` */
export function assignsWhole({ change: { node, expression, call } }: Update): boolean {
  return node.kind === 'assignment' && expression.kind === 'variable' && !call;
}

/** The access or the call that does the reading. */
export function nodeOf({ expression, reader }: Read): BoundExpression | undefined {
  return expression ?? reader?.node;
}
