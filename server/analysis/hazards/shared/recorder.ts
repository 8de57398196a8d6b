import type {
  BoundBlock,
  BoundExpression,
  BoundForeach,
  BoundIf,
  BoundNode,
  BoundStatement,
  LocalSymbol,
} from '../../../semantics';
import { NONE } from '../../../semantics';
import type { RefKind } from '../../../syntax/ast';
import { leaves } from '../../effects/guards';
import { ControlFlowWalker } from '../../flow/control';
import type { Invocation } from '../../storage/invocation';
import { excludeEachOther, type Guard, guardsFrom } from './guards';
import { isReassigned } from './inventory';
import type { Circumstances, Happening, Moment } from './timeline';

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

/** Walks a body and notes its moments on the control flow graph. */
export class Recorder extends ControlFlowWalker {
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
    if (this.now.isDead) return;
    this.moments.push(Object.assign(happening, { point: this.advance(), owner: this.owner, circumstances: this.now }));
  }

  private guard(branch: BoundNode | undefined, guards: readonly Guard[]): void {
    if (branch) this.ahead.set(branch, this.guarded(guards));
  }

  private guarded(more: readonly Guard[]): Partial<Circumstances> {
    const { guards, isDead } = this.now;
    const isSettled = ({ condition }: Guard): boolean =>
      condition.kind === 'variable' && !isReassigned(condition.variable);
    return { guards: [...guards, ...more], isDead: isDead || excludeEachOther(more.filter(isSettled), guards) };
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
        this.now = { ...this.now, ...this.guarded(this.guardArms(statement)) };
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
