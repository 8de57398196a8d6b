import type {
  BoundBody,
  BoundExpression,
  BoundForeach,
  BoundIf,
  BoundJump,
  BoundLoop,
  BoundStatement,
  BoundSwitch,
  BoundTry,
  MethodSymbol,
} from '../../semantics';
import { ChangeWalker } from '../effects/change-walker';
import { link, newPoint, type Point } from './graph';

/** A statement that a jump may leave. `cases` is where a `switch` chooses its section. */
interface Frame {
  readonly break?: Point;
  readonly continue?: Point;
  readonly cases?: Point;
  readonly finally?: { readonly entry: Point; readonly exit: Point };
}

/** The state of the walk in one method, lambda or local function. */
interface Cursor {
  current: Point;
  /** Where an exception goes. */
  handler: Point | undefined;
  readonly frames: Frame[];
  readonly labels: Map<string | undefined, Point>;
  /** How many enclosing operators may skip what is being walked. */
  skippable: number;
}

const startAt = (current: Point): Cursor => ({
  current,
  handler: undefined,
  frames: [],
  labels: new Map(),
  skippable: 0,
});

const SHORT_CIRCUITS = new Set(['&&', '||', '??']);

function branches(node: BoundExpression): boolean {
  if (node.kind === 'operator' || node.kind === 'compound') return SHORT_CIRCUITS.has(node.operator);
  return node.kind === 'conditional' || node.kind === 'conditionalAccess' || node.kind === 'switchExpression';
}

/**
 * Lays out the control flow of a body while walking it. It errs towards too many paths: a `finally` block leads on to
 * wherever any path through it does, and the arms of an expression follow one another.
 */
export abstract class ControlFlowWalker extends ChangeWalker {
  private cursor = startAt(newPoint());
  protected readonly functions = new Map<MethodSymbol, { entry: Point; made: Point | undefined }>([
    [this.body.method, { entry: this.cursor.current, made: undefined }],
  ]);

  /** Whether the expression being walked runs whenever its statement does. */
  protected get isUnconditional(): boolean {
    return this.cursor.skippable === 0;
  }

  /** Adds a point after the current one. */
  protected advance(point = newPoint()): Point {
    const { cursor } = this;
    link(cursor.current, point);
    if (cursor.handler) link(point, cursor.handler);
    return (cursor.current = point);
  }

  protected test(condition: BoundExpression): void {
    this.value(condition);
  }

  protected override nested(body: BoundBody): void {
    const outer = this.cursor;
    const made = body.method.form === 'lambda' ? this.advance() : this.functions.get(this.owner)?.entry;
    this.cursor = startAt(newPoint());
    this.functions.set(body.method, { entry: this.cursor.current, made });
    super.nested(body);
    this.cursor = outer;
  }

  protected override locate(node: BoundExpression): void {
    const depth = branches(node) ? 1 : 0;
    this.cursor.skippable += depth;
    super.locate(node);
    this.cursor.skippable -= depth;
  }

  protected override statement(node: BoundStatement): void {
    switch (node.kind) {
      case 'if':
        return this.ladder(node);
      case 'loop':
        return this.loop(node);
      case 'foreach':
        return this.foreach(node);
      case 'switch':
        return this.switch(node);
      case 'try':
        return this.try(node);
      case 'break':
      case 'continue':
      case 'gotoCase':
      case 'goto':
      case 'label':
        return this.jump(node);
      case 'return':
      case 'throw':
        super.statement(node);
        if (node.kind === 'throw') this.advance();
        else this.leaveFrames(0);
        this.cursor.current = newPoint();
        return;
      default:
        super.statement(node);
    }
  }

  private ladder({ arms, otherwise }: BoundIf): void {
    const { cursor } = this;
    const end = newPoint();
    for (const { condition, body } of arms) {
      this.test(condition);
      const fork = cursor.current;
      this.statement(body);
      link(cursor.current, end);
      cursor.current = fork;
    }
    if (otherwise) this.statement(otherwise);
    this.advance(end);
  }

  private within(frame: Frame, statement: BoundStatement): void {
    this.cursor.frames.push(frame);
    this.statement(statement);
    this.cursor.frames.pop();
  }

  private loop({ initializers, condition, testsFirst, body, increments }: BoundLoop): void {
    const { cursor } = this;
    const frame = { break: newPoint(), continue: newPoint() };
    const test = (): void => {
      if (!condition || (condition.kind === 'constant' && condition.value === true)) return;
      this.value(condition);
      link(cursor.current, frame.break);
    };
    for (const initializer of initializers) this.statement(initializer);
    const top = this.advance();
    if (testsFirst) test();
    this.within(frame, body);
    this.advance(frame.continue);
    if (!testsFirst) test();
    for (const increment of increments) this.statement(increment);
    link(cursor.current, top);
    cursor.current = frame.break;
  }

  private foreach(node: BoundForeach): void {
    const frame = { break: newPoint(), continue: newPoint() };
    this.enumerate(node);
    link(this.advance(frame.continue), frame.break);
    this.nextElement(node);
    this.within(frame, node.body);
    link(this.cursor.current, frame.continue);
    this.cursor.current = frame.break;
  }

  private switch(node: BoundSwitch): void {
    const { cursor } = this;
    const frame = { break: newPoint(), cases: newPoint() };
    this.value(node.operand);
    this.advance(frame.cases);
    let unmatched = frame.cases;
    for (const { cases, body } of node.sections) {
      cursor.current = unmatched;
      for (const { pattern, guard } of cases) this.match(pattern, guard, node);
      unmatched = cursor.current;
      this.within(frame, body);
      link(cursor.current, frame.break);
    }
    link(unmatched, frame.break);
    cursor.current = frame.break;
  }

  private try(node: BoundTry): void {
    const { cursor } = this;
    const outer = cursor.handler;
    const cleanup = node.finally && { entry: newPoint(), exit: newPoint() };
    const frame = { finally: cleanup };
    const thrown = newPoint();
    const end = newPoint();
    const onward = cleanup?.entry ?? outer;
    if (onward) link(thrown, onward);
    cursor.handler = thrown;
    this.advance();
    this.within(frame, node.block);
    link(cursor.current, end);
    cursor.handler = onward;
    for (const { filter, block } of node.catches) {
      cursor.current = thrown;
      if (filter) this.value(filter);
      this.within(frame, block);
      link(cursor.current, end);
    }
    cursor.handler = outer;
    cursor.current = end;
    if (!cleanup || !node.finally) return;
    this.advance(cleanup.entry);
    this.statement(node.finally);
    this.advance(cleanup.exit);
  }

  private jump({ kind, label }: BoundJump): void {
    const { cursor } = this;
    const { frames, labels } = cursor;
    let target: Point | undefined;
    if (kind === 'label' || kind === 'goto') {
      target = labels.get(label) ?? newPoint();
      labels.set(label, target);
      if (kind === 'label') return void this.advance(target);
      // The label may lie inside or outside each `try` around the jump.
      link(cursor.current, target);
      this.leaveFrames(0);
    } else {
      const side = kind === 'gotoCase' ? 'cases' : kind;
      const depth = frames.findLastIndex((frame) => frame[side]);
      target = frames[depth]?.[side];
      this.leaveFrames(depth + 1);
    }
    if (target) link(cursor.current, target);
    cursor.current = newPoint();
  }

  /** Runs the `finally` blocks of the frames from `depth` on, innermost first. */
  private leaveFrames(depth: number): void {
    const { cursor } = this;
    for (const { finally: cleanup } of cursor.frames.slice(depth).reverse()) {
      if (!cleanup) continue;
      link(cursor.current, cleanup.entry);
      cursor.current = cleanup.exit;
    }
  }
}
