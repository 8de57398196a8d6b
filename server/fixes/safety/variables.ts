import { type Analysis, type Invocation, storageOf } from '../../analysis';
import { SELF } from '../../analysis/effects/model';
import { isCaptured } from '../../analysis/flow/variables';
import { BodyWalker } from '../../analysis/storage/body-walker';
import { carriesAddress, isInline, isWritableRef } from '../../analysis/storage/traits';
import type { BoundBody, BoundExpression, Variable } from '../../semantics';

/** Whether the call may leave an address of what it is lent with its caller, as `local.AsSpan()` does. */
export function mayKeepAddress({ node, method, receiver, args }: Invocation): boolean {
  const fillsView =
    (receiver !== undefined && carriesAddress(receiver.type) && !method.isReadonly) ||
    args.some(({ refKind, value }) => isWritableRef(refKind) && carriesAddress(value.type));
  return method.refKind !== 'none' || carriesAddress(node.type) || fillsView;
}

/** What a call is lent: its struct receiver and its arguments by reference, each with its slot in the effects. */
export function loansOf({ receiver, args }: Invocation): { value: BoundExpression; slot: number }[] {
  return [
    ...(receiver && isInline(receiver.type) ? [{ value: receiver, slot: SELF }] : []),
    ...args.flatMap(({ value, refKind, parameter }) => (refKind === 'none' ? [] : { value, slot: parameter.ordinal })),
  ];
}

/** What the node makes a pointer or a span to, with no call. */
export function addressTakenBy(node: BoundExpression): BoundExpression | undefined {
  if (node.kind === 'addressOf' || (node.kind === 'conversion' && node.conversion === 'inlineArray'))
    return node.operand;
  if (node.kind === 'inlineElement' && carriesAddress(node.type)) return node.receiver;
  return node.kind === 'field' && node.field.bufferLength !== undefined ? node : undefined;
}

/** Finds the variables that a reference, a pointer or a span may go on naming. */
class AliasScan extends BodyWalker {
  private readonly aliased = new Set<Variable>();

  constructor(
    body: BoundBody,
    private readonly analysis: Analysis,
  ) {
    super(body);
  }

  scan(): ReadonlySet<Variable> {
    this.run();
    return this.aliased;
  }

  private note(expression: BoundExpression): void {
    const { root } = storageOf(expression, this.owner);
    if (root.kind === 'variable') this.aliased.add(root.variable);
    if (root.kind === 'conditional' && root.isRef) for (const arm of [root.whenTrue, root.whenFalse]) this.note(arm);
  }

  protected onRead(): void {}
  protected onWrite(): void {}
  protected onDeclare(): void {}

  protected onReference(expression: BoundExpression): void {
    this.note(expression);
  }

  protected override onUnknown(operand: BoundExpression): void {
    this.note(operand);
  }

  protected onInvoke(invocation: Invocation): void {
    for (const { value, slot } of loansOf(invocation)) {
      if (mayKeepAddress(invocation) || this.analysis.effectsOf(invocation).slot(slot).escapes) this.note(value);
    }
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    const target = addressTakenBy(node);
    if (target) this.note(target);
  }
}

const aliasedIn = (body: BoundBody, analysis: Analysis): ReadonlySet<Variable> => new AliasScan(body, analysis).scan();

/** Whether only the code of its own method that names it can change it: no callee, lambda or other thread. */
export function isPrivateVariable(variable: Variable, analysis: Analysis): boolean {
  const { body } = variable.owner;
  if (!body || variable.refKind !== 'none' || variable.owner === variable.owner.containingType.primaryConstructor)
    return false;
  return !isCaptured(variable, body) && !analysis.memoFor(body, aliasedIn).has(variable);
}
