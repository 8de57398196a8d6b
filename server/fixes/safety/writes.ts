import { type Analysis, type Invocation, storageOf } from '../../analysis';
import { BodyWalker } from '../../analysis/storage/body-walker';
import { impliedCallsOf } from '../../analysis/storage/implied';
import type { BoundBody, BoundExpression, BoundNode } from '../../semantics';
import { hasListPattern } from './plain';
import { loansOf } from './variables';

/** Looks for what may write a copy. With a reference in its place, that write would reach the original, or be lost. */
class WriteScan extends BodyWalker {
  private isWritten = false;

  constructor(
    body: BoundBody,
    private readonly isCopy: (node: BoundNode) => boolean,
    private readonly analysis: Analysis,
  ) {
    super(body);
  }

  findsWrite(): boolean {
    this.run();
    return this.isWritten;
  }

  /** `copy is { Next: 1 }` runs the getter on the variable itself, but on a copy of what a reference names. */
  private liesInCopy(expression: BoundExpression): boolean {
    const { root } = storageOf(expression, this.owner);
    return root.kind === 'placeholder' && root.source ? this.liesInCopy(root.source) : this.isCopy(root);
  }

  protected onRead(): void {}
  protected onDeclare(): void {}
  protected onReference(): void {}

  protected onWrite(target: BoundExpression): void {
    this.isWritten ||= this.liesInCopy(target);
  }

  protected onInvoke(invocation: Invocation): void {
    for (const { value, slot } of loansOf(invocation)) {
      if (!this.liesInCopy(value)) continue;
      const { writes, escapes, returned } = this.analysis.effectsOf(invocation).slot(slot);
      this.isWritten ||= writes.length > 0 || returned.length > 0 || escapes;
    }
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    for (const call of impliedCallsOf(node)) this.onInvoke(call);
  }
}

/** Whether nothing writes the copy, or keeps its address, by any route that the compiler allows. */
export function isOnlyRead(isCopy: (node: BoundNode) => boolean, body: BoundBody, analysis: Analysis): boolean {
  return !hasListPattern(body) && !new WriteScan(body, isCopy, analysis).findsWrite();
}
