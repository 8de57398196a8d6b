import { type Analysis, type Invocation, storageOf } from '../../analysis';
import { BodyWalker } from '../../analysis/storage/body-walker';
import { isInline, isWritableRef } from '../../analysis/storage/traits';
import type { BoundBody, BoundExpression, BoundNode, Variable } from '../../semantics';
import { isInterface } from '../../semantics';
import type { RefKind } from '../../syntax/ast';
import { type Change, isVariable, type Scope } from './scope';

/** Where a local got a value. */
export interface Origin {
  /** The declaration, the assignment, the pattern's test, or the call that has the `out` argument. */
  readonly node: BoundNode;
  readonly source: BoundExpression | undefined;
  readonly call: Invocation | undefined;
}

export interface Changes {
  /** With those that are pending in the scope. */
  readonly parts: readonly Change[];
  /** Assignments of the whole variable. */
  readonly wholes: readonly BoundNode[];
  readonly origins: readonly Origin[];
  /** A `ref` local is made of it, so it may change elsewhere too. */
  readonly isAliased: boolean;
}

/** Of a variable, or of the expressions that are to become one. */
export function changesOf(subject: Variable | ((node: BoundNode) => boolean), scope: Scope): Changes {
  const changes = new ChangeFinder(scope.body, subject, scope.analysis).find();
  return { ...changes, parts: [...changes.parts, ...(scope.pending ?? [])] };
}

/** It goes by what the code means to change, so it also sees the writes that the compiler rejects or loses. */
class ChangeFinder extends BodyWalker {
  private readonly parts: Change[] = [];
  private readonly wholes: BoundNode[] = [];
  private readonly origins: Origin[] = [];
  private isAliased = false;

  constructor(
    body: BoundBody,
    private readonly subject: Variable | ((node: BoundNode) => boolean),
    private readonly analysis: Analysis,
  ) {
    super(body);
  }

  find(): Changes {
    this.run();
    return { parts: this.parts, wholes: this.wholes, origins: this.origins, isAliased: this.isAliased };
  }

  private isSubject(node: BoundNode): boolean {
    return typeof this.subject === 'function' ? this.subject(node) : isVariable(node, this.subject);
  }

  private liesIn(expression: BoundExpression): boolean {
    const { root } = storageOf(expression, this.owner);
    const holder = root.kind === 'property' && root.setter ? root.receiver : undefined;
    if (this.isSubject(root.kind === 'arrayElement' ? root.receiver : root)) return true;
    return !!holder && isInline(holder.type) && this.liesIn(holder);
  }

  private note(target: BoundExpression, node: BoundNode, origin?: Omit<Origin, 'node'>): void {
    if (origin && this.isSubject(target)) {
      this.wholes.push(node);
      this.origins.push({ ...origin, node });
    } else if (this.liesIn(target)) {
      this.parts.push({ node, owner: this.owner });
    }
  }

  private mayWriteItself(invocation: Invocation): boolean {
    const { method } = invocation;
    if (method.isReadonly) return false;
    const { writes, returned, escapes } = this.analysis.effectsOf(invocation).self;
    const isUnseen = method.isAbstract || (!method.isImplicit && !method.body && !method.metadata?.effects);
    return writes.length + returned.length > 0 || escapes || (isUnseen && method.form !== 'get');
  }

  protected onRead(): void {}

  protected onDeclare(variable: Variable, source: BoundExpression | undefined, node: BoundNode): void {
    if (variable === this.subject && source) this.origins.push({ node, source, call: undefined });
  }

  protected onWrite(target: BoundExpression, node: BoundExpression, source?: BoundExpression): void {
    this.note(target, node, node.kind === 'compound' ? undefined : { source, call: undefined });
  }

  protected onReference(expression: BoundExpression, refKind: RefKind): void {
    this.isAliased ||= isWritableRef(refKind) && this.liesIn(expression);
  }

  protected onInvoke(invocation: Invocation): void {
    const { node, receiver, args } = invocation;
    const origin = { source: undefined, call: invocation };
    for (const { value, refKind } of args) {
      if (isWritableRef(refKind)) this.note(value, node, refKind === 'out' ? origin : undefined);
    }
    // A variable of an interface type may hold a box.
    const isOnVariable =
      receiver &&
      (isInline(receiver.type) ? this.liesIn(receiver) : isInterface(receiver.type) && this.isSubject(receiver));
    if (isOnVariable && this.mayWriteItself(invocation)) this.note(receiver, node);
  }
}
