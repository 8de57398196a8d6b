import {
  type BoundBody,
  type BoundExpression,
  type BoundLoop,
  type BoundNode,
  type BoundStatement,
  forEachBoundChild,
  isNamed,
  type MethodSymbol,
  walkBound,
} from '../../../semantics';
import { nameIn } from '../../uses/exhaustive';
import { MAPS_REQUESTS, type Rhythm } from './roots';

/** How often a piece of code runs for one call of the member that holds it, as far as its shape tells. */
export interface Pace {
  /** The loops around it. A lambda that LINQ runs counts as one. */
  readonly loops: number;
  /** The chance that the branches around it are taken. */
  readonly share: number;
  /** It runs only on the way to an exception or to the report of an error. */
  readonly isErrorPath: boolean;
  /** It lies in a delegate, which may be run long after the member has returned. */
  readonly isDeferred: boolean;
  /** A framework runs it again and again, whoever calls the member. */
  readonly rhythm: Rhythm | undefined;
}

export const ONCE: Pace = { loops: 0, share: 1, isErrorPath: false, isDeferred: false, rhythm: undefined };

export const PASSES_PER_LOOP = 8;
/** Loops that nest deeper than this, through calls too, are rarely all long. */
export const MOST_LOOPS = 3;
const BRANCH = 1 / 2;
/** `if (cache == null) cache = Build();` */
const NULL_BRANCH = 1 / 8;
/** `if (Input.GetKeyDown(KeyCode.Space))` holds in one frame of very many. */
const INPUT_BRANCH = 1 / 256;
const INPUT_EVENT =
  /\b(Get(Key|Button|MouseButton)(Down|Up)|[wW]as(Pressed|Released|Performed)ThisFrame|IsActionJust(Pressed|Released))\b/;
/** `button.Clicked += () => Save();` */
const CALLBACK = 1 / 4;
/** What follows `if (!isDirty) return;`. A row of such guards counts about as one branch. */
const PAST_GUARD = 3 / 4;

/** `Debug.LogError($"{id}")`, `ThrowHelper.ThrowIfNull(x)` */
const REPORTS_ERROR = /^(Throw|Abort|Assert|Fail$|(Log|Push|Print|Trace)(Err|Warn|Exception|Critical|Fatal))/;

export function frequencyOf({ loops, share }: Pick<Pace, 'loops' | 'share'>): number {
  return share * PASSES_PER_LOOP ** Math.min(loops, MOST_LOOPS);
}

export function isFaster(pace: Pace, other: Pace | undefined): boolean {
  if (!other || pace.isErrorPath !== other.isErrorPath) return !other || other.isErrorPath;
  return !pace.rhythm === !other.rhythm ? frequencyOf(pace) > frequencyOf(other) : !!pace.rhythm;
}

/** The name that a call spells, whether or not it resolved. */
function calledName({ syntax }: BoundExpression): string {
  const name = syntax.kind === 'invocation' ? nameIn(syntax) : undefined;
  return name?.kind === 'name' ? name.text : '';
}

function lastOf(statement: BoundStatement): BoundStatement {
  const last = statement.kind === 'block' ? statement.statements.at(-1) : undefined;
  return last ? lastOf(last) : statement;
}

function endsInThrow(statement: BoundStatement): boolean {
  const last = lastOf(statement);
  return last.kind === 'throw' || (last.kind === 'expression' && /^Throw(?!If)/.test(calledName(last.expression)));
}

function isGuard(statement: BoundStatement): boolean {
  return statement.kind === 'if' && ['return', 'continue'].includes(lastOf(statement.arms[0].body).kind);
}

function testsForNull(condition: BoundExpression): boolean {
  if (condition.kind !== 'operator' || condition.operator !== '==') return false;
  return condition.operands.some((operand) => operand.kind === 'constant' && operand.value === null);
}

function mostShareOf(condition: BoundExpression, { location }: MethodSymbol): number {
  const { start, end } = condition.syntax;
  const text = location?.file.tree.text.slice(start, end) ?? '';
  if (INPUT_EVENT.test(text) && !/!|\|\|/.test(text)) return INPUT_BRANCH;
  return testsForNull(condition) ? NULL_BRANCH : 1;
}

/** `while (true) { Step(); yield return null; }`: Unity resumes such a coroutine once a frame. A `for` only spreads one job. */
function waitsForFrame({ body, increments }: BoundLoop, method: MethodSymbol): boolean {
  if (!isNamed(method.returnType, 'System.Collections.IEnumerator') || body.kind !== 'block') return false;
  return (
    increments.length === 0 &&
    body.statements.some(
      (each) => each.kind === 'yieldReturn' && each.value?.kind === 'constant' && each.value.value === null,
    )
  );
}

const branch = (pace: Pace, share = BRANCH): Pace => ({ ...pace, share: pace.share * share });
const deferred = (pace: Pace): Pace => ({ ...branch(pace, CALLBACK), isDeferred: true });
const repeated = (pace: Pace): Pace => ({ ...pace, loops: pace.loops + 1 });
const failing = (pace: Pace): Pace => ({ ...pace, isErrorPath: true });

/** `app.Use(async (context, next) => …)`, whose overloads often do not resolve. */
function isOnWebApplication(call: BoundExpression): boolean {
  const receiver =
    call.kind === 'call'
      ? (call.receiver ?? call.args[0]?.value)
      : call.kind === 'unknown'
        ? call.operands[0]
        : undefined;
  return receiver?.type.kind === 'named' && receiver.type.definition.namespace === 'Microsoft.AspNetCore.Builder';
}

/** The pace of a delegate that is handed to this call. */
function callbackPace(call: BoundExpression, pace: Pace): Pace {
  const name = calledName(call);
  if (MAPS_REQUESTS.includes(name) || (name === 'Use' && isOnWebApplication(call)))
    return { ...ONCE, rhythm: 'request' };
  const library = call.kind === 'call' ? call.method.containingType.namespace : '';
  const runsForEach =
    /^For(Each)?$/.test(name) || library === 'System.Linq' || library === 'System.Collections.Generic';
  return runsForEach ? repeated(pace) : deferred(pace);
}

class PaceWalker {
  private readonly localFunctions = new Map<MethodSymbol, BoundBody>();
  private readonly localCalls = new Map<MethodSymbol, Pace>();
  private readonly callbacks = new Map<BoundNode, Pace>();

  constructor(
    private readonly method: MethodSymbol,
    private readonly visit: (node: BoundNode, pace: Pace) => void,
  ) {}

  run(block: BoundStatement): void {
    this.walk(block, ONCE);
    // A local function runs as often as its fastest call, so those whose calls have been seen go first.
    while (this.localFunctions.size > 0) {
      const waiting = [...this.localFunctions.values()];
      const next = waiting.find(({ method }) => this.localCalls.has(method)) ?? waiting[0];
      this.localFunctions.delete(next.method);
      this.walk(next.block, this.localCalls.get(next.method) ?? ONCE);
    }
  }

  private walk(node: BoundNode, outer: Pace): void {
    const isCallback = node.kind === 'lambda' || node.kind === 'delegate';
    const pace = isCallback ? (this.callbacks.get(node) ?? deferred(outer)) : outer;
    this.visit(node, pace);
    if ((node.kind === 'call' || node.kind === 'delegate') && node.method.form === 'localFunction') {
      if (isFaster(pace, this.localCalls.get(node.method))) this.localCalls.set(node.method, pace);
    }
    if (node.kind === 'localFunction') this.localFunctions.set(node.body.method, node.body);
    else if (node.kind === 'block') this.walkBlock(node.statements, pace);
    else if (node.kind === 'if') this.walkLadder(node, pace);
    else {
      const paceOf = this.childPaces(node, node.kind === 'delegate' ? outer : pace);
      forEachBoundChild(node, (child) => this.walk(child, paceOf(child)));
    }
  }

  private walkBlock(statements: readonly BoundStatement[], first: Pace): void {
    let pace = first;
    for (const statement of statements) {
      this.walk(statement, pace);
      if (isGuard(statement) && pace.share > first.share * BRANCH) pace = branch(pace, PAST_GUARD);
    }
  }

  private walkLadder({ arms, otherwise }: Extract<BoundStatement, { kind: 'if' }>, pace: Pace): void {
    const walkArm = (body: BoundStatement, share: number): void =>
      this.walk(body, endsInThrow(body) ? failing(pace) : branch(pace, share));
    const even = 1 / (arms.length + 1);
    for (const { condition, body } of arms) {
      this.walk(condition, pace);
      walkArm(body, Math.min(even, mostShareOf(condition, this.method)));
    }
    if (otherwise) walkArm(otherwise, even);
  }

  private childPaces(node: BoundNode, pace: Pace): (child: BoundNode) => Pace {
    switch (node.kind) {
      case 'loop': {
        const inside = waitsForFrame(node, this.method) ? { ...ONCE, rhythm: 'frame' as const } : repeated(pace);
        return (child) => (node.initializers.includes(child as BoundStatement) ? pace : inside);
      }
      case 'foreach':
        return (child) => (child === node.source ? pace : repeated(pace));
      case 'switch':
        return (child) => {
          if (child.kind !== 'block') return pace;
          return endsInThrow(child) ? failing(pace) : branch(pace, 1 / Math.max(2, node.sections.length));
        };
      case 'switchExpression':
        return (child) => (child === node.operand ? pace : branch(pace, 1 / Math.max(2, node.arms.length)));
      case 'conditional':
        return (child) => (child === node.condition ? pace : branch(pace));
      case 'compound':
        return (child) => (node.operator === '??' && child === node.value ? branch(pace, NULL_BRANCH) : pace);
      case 'try':
        return (child) => (child === node.block || child === node.finally ? pace : failing(pace));
      case 'throw':
      case 'throwExpression':
        return () => failing(pace);
      case 'call':
      case 'unknown':
        return this.argumentPaces(node, pace);
      default:
        return () => pace;
    }
  }

  private argumentPaces(call: BoundExpression, pace: Pace): () => Pace {
    forEachBoundChild(call, (argument) =>
      walkBound(argument, (node) => {
        if (node.kind === 'lambda' || node.kind === 'delegate') this.callbacks.set(node, callbackPace(call, pace));
        return node.kind === 'conversion';
      }),
    );
    const inside = REPORTS_ERROR.test(calledName(call)) ? failing(pace) : pace;
    return () => inside;
  }
}

/** Visits every node of a member's body, those of its lambdas and local functions too. */
export function walkWithPace(body: BoundBody, visit: (node: BoundNode, pace: Pace) => void): void {
  new PaceWalker(body.method, visit).run(body.block);
}

export function pacesIn(body: BoundBody): ReadonlyMap<BoundNode, Pace> {
  const paces = new Map<BoundNode, Pace>();
  walkWithPace(body, (node, pace) => paces.set(node, pace));
  return paces;
}
