import type { BoundBody, BoundExpression, BoundNode, LocalSymbol, MethodSymbol } from '../../semantics';
import { isReferenceType, specialOf } from '../../semantics';
import type { Argument, Node, RefKind } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { type Storage, storageOf } from './access';
import { BodyWalker } from './body-walker';
import { impliedCallsOf } from './implied';
import type { Invocation } from './invocation';
import { isReadonlyRef, isWritableRef, mayBeStruct } from './traits';

/** A use that wants writable storage: were that read-only, the code would not compile or would work on a copy. */
export interface Demand {
  /**
   * `reference` covers `ref`, `out`, pointers and writable spans. `repointing` is `field = ref x`, which writes the
   * `ref` field itself. `unknown` code may do anything.
   */
  readonly kind: 'assignment' | 'repointing' | 'reference' | 'call' | 'unknown';
  /** The storage; for a call, its receiver. */
  readonly expression: BoundExpression;
  /** The method, lambda or local function that holds it directly. */
  readonly owner: MethodSymbol;
  /** For a call, the member that is not `readonly`. */
  readonly method?: MethodSymbol;
}

/** By declarations alone, as the compiler judges it: what a callee really writes does not count. */
export function demandsIn(body: BoundBody): readonly Demand[] {
  if (!body.notes.has(DemandFinder)) body.notes.set(DemandFinder, new DemandFinder(body).find());
  return body.notes.get(DemandFinder) as readonly Demand[];
}

class DemandFinder extends BodyWalker {
  private readonly demands: Demand[] = [];

  find(): Demand[] {
    this.run();
    return this.demands;
  }

  private add(kind: Demand['kind'], expression: BoundExpression, method?: MethodSymbol): void {
    if (expression.kind !== 'conditional' || !expression.isRef) {
      this.demands.push({ kind, expression, method, owner: this.owner });
    } else {
      for (const arm of [expression.whenTrue, expression.whenFalse]) this.add(kind, arm, method);
    }
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    for (const call of impliedCallsOf(node)) this.onInvoke(call);
    switch (node.kind) {
      case 'addressOf':
        return this.add('reference', node.operand);
      case 'field':
        if (node.field.bufferLength !== undefined) this.add('reference', node);
        return;
      case 'conversion':
        if (node.conversion === 'inlineArray' && specialOf(node.type) === 'Span') this.add('reference', node.operand);
        return;
      case 'inlineElement':
        if (specialOf(node.type) === 'Span') this.add('reference', node.receiver);
        return;
      case 'assignment':
        if (node.isRef && node.target.kind === 'field') this.add('repointing', node.target);
        return;
      case 'unknown':
        for (const operand of node.operands) if (!isPlainOperand(node.syntax, operand)) this.add('unknown', operand);
    }
  }

  protected onRead(): void {}

  protected onWrite(target: BoundExpression): void {
    this.add('assignment', target);
  }

  protected onDeclare(variable: LocalSymbol, source: BoundExpression | undefined, node: BoundNode): void {
    if (!source) return;
    if (node.kind === 'foreach') this.onReference(source, variable.refKind);
    else if (variable.form === 'fixed' && mayBeStruct(source.type)) this.add('reference', source);
  }

  protected onReference(expression: BoundExpression, refKind: RefKind): void {
    if (isWritableRef(refKind)) this.add('reference', expression);
  }

  protected onInvoke({ node, receiver, method, args }: Invocation): void {
    for (const { value, refKind } of args) {
      // `Volatile.Read(ref x)` takes a `ref readonly`, but the keyword asks for a writable `x` all the same.
      this.onReference(value, isReadonlyRef(refKind) && isWrittenWithRef(node.syntax, value) ? 'ref' : refKind);
    }
    if (!receiver || method.isStatic || !mayBeStruct(receiver.type)) return;
    // `base.M()` and `GetType()` run on a box, whatever the storage is.
    const isBoxed = (receiver.kind === 'this' && receiver.isBase) || method.name === 'GetType';
    if (!method.isReadonly && !isBoxed) this.add('call', receiver, method);
  }
}

function argumentHolding(call: Node, value: BoundExpression): Argument | undefined {
  const args = 'args' in call ? call.args : call.kind === 'type' ? call.baseArguments : undefined;
  return args?.find((argument) => contains(argument, value.syntax));
}

function isWrittenWithRef(call: Node, value: BoundExpression): boolean {
  return argumentHolding(call, value)?.refKind === 'ref';
}

/** Whether code that did not resolve takes this operand by value all the same. */
function isPlainOperand(syntax: Node, operand: BoundExpression): boolean {
  const argument = argumentHolding(syntax, operand);
  if (argument) return !isWritableRef(argument.refKind);
  return syntax.kind === 'binary' || syntax.kind === 'cast' || isReferenceType(operand.type);
}

/** The storage that a demand concerns: its root, and the fields that lead from there. */
export function storageAskedFor({ kind, expression, owner }: Demand): Pick<Storage, 'root' | 'path'> {
  if (kind === 'repointing' && expression.kind === 'field' && expression.receiver) {
    const outer = storageOf(expression.receiver, owner);
    return { root: outer.root, path: [...outer.path, expression.field] };
  }
  return storageOf(expression, owner);
}
