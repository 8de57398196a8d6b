import type {
  BoundAggregate,
  BoundBody,
  BoundCall,
  BoundExpression,
  BoundNode,
  BoundStatement,
  BoundVariable,
  LocalSymbol,
  MethodSymbol,
  ParameterSymbol,
} from '../../semantics';
import { isValueType, NONE, nullablePayload } from '../../semantics';
import type { RefKind } from '../../syntax/ast';
import { isFreshObject, runsOnCopy, type Storage, storageOf } from '../storage/access';
import { BodyWalker } from '../storage/body-walker';
import type { Invocation } from '../storage/invocation';
import { isDefaultMethod, isInline, isWritableRef, mayBeStruct } from '../storage/traits';
import { toStringCallsIn } from './concatenation';
import { isInterlocked, LocalChanges, mayWriteSelf } from './local-changes';
import {
  hasRefKeyword,
  rejectedAssignment,
  rejectedInitializer,
  rejectedReference,
  rejectedSetter,
  rejectedSpan,
  type RejectedWrite,
} from './rejections';

export type CopyKind =
  /** Read-only storage is copied to call a member that is not `readonly`. */
  | 'defensive'
  /** A property, an indexer, a method, `Nullable.Value`, a cast, unboxing or a conditional yields a value. */
  | 'access'
  // Storage is copied into other storage. A value that lands there is an `access`, or was made there.
  | 'assignment'
  | 'argument'
  | 'return'
  | 'foreach'
  /** The compiler copies what it deconstructs or disposes, and the operand of `with`. */
  | 'hidden'
  /** By a conversion, a method group, or a call of a method that the struct inherits. */
  | 'box';

/** One copy of a struct, or of a `T` that may be one. Primitives and enums come up only as boxes. */
export interface Copy {
  readonly kind: CopyKind;
  /** What is copied. For `foreach` it is the element, which nobody typed. */
  readonly expression: BoundExpression;
  readonly storage: Storage;
  /** What asks for the copy: the call, assignment, declaration, `return`, `foreach` or conversion. */
  readonly node: BoundNode;
  /** The method, lambda or local function that holds it directly. */
  readonly owner: MethodSymbol;
  /** The call that a defensive copy, an argument or an inherited method's box is made for. */
  readonly invocation: Invocation | undefined;
  readonly parameter: ParameterSymbol | undefined;
}

/** A member that runs on a temporary, so that whatever it changes there is gone afterwards. */
export interface CallOnCopy {
  readonly invocation: Invocation;
  readonly receiver: BoundExpression;
  readonly storage: Storage;
  readonly owner: MethodSymbol;
  readonly isResultUsed: boolean;
}

/** All that a body copies, lambdas and local functions included, each list in the order in which it runs. */
export interface BodyCopies {
  readonly copies: readonly Copy[];
  readonly callsOnCopies: readonly CallOnCopy[];
  readonly rejectedWrites: readonly RejectedWrite[];
  /** The calls that return a struct which is dropped. */
  readonly droppedResults: readonly { readonly call: BoundCall; readonly owner: MethodSymbol }[];
  readonly locals: LocalChanges;
}

export function findCopies(body: BoundBody): BodyCopies {
  return new CopyFinder(body).find();
}

class CopyFinder extends BodyWalker {
  private readonly copies: Copy[] = [];
  private readonly callsOnCopies: CallOnCopy[] = [];
  private readonly rejectedWrites: RejectedWrite[] = [];
  private readonly droppedResults: { call: BoundCall; owner: MethodSymbol }[] = [];
  private readonly locals = new LocalChanges();

  find(): BodyCopies {
    this.run();
    const { copies, callsOnCopies, rejectedWrites, droppedResults, locals } = this;
    return { copies, callsOnCopies, rejectedWrites, droppedResults, locals };
  }

  private add(
    kind: CopyKind,
    expression: BoundExpression,
    node: BoundNode,
    invocation?: Invocation,
    parameter?: ParameterSymbol,
  ): void {
    const { owner } = this;
    this.copies.push({ kind, expression, storage: storageOf(expression, owner), node, owner, invocation, parameter });
  }

  /** Notes a copy out of storage. */
  private transfer(
    kind: CopyKind,
    source: BoundExpression,
    node: BoundNode,
    invocation?: Invocation,
    parameter?: ParameterSymbol,
  ): void {
    if (!mayBeStruct(source.type)) return;
    const { access } = storageOf(source, this.owner);
    if (access !== 'value' && access !== 'unknown') this.add(kind, source, node, invocation, parameter);
  }

  private reject(write: RejectedWrite | undefined): void {
    if (!write) return;
    // A target that holds a rejected one is wrong already.
    const inner = this.rejectedWrites.at(-1)?.target.syntax;
    const { start, end } = write.target.syntax;
    if (!inner || inner.start < start || end < inner.end) this.rejectedWrites.push(write);
  }

  protected override statement(node: BoundStatement): void {
    if (node.kind === 'using' && node.resource) this.transfer('hidden', node.resource, node);
    super.statement(node);
    if ((node.kind === 'return' || node.kind === 'yieldReturn') && node.value && !node.isRef) {
      this.transfer('return', node.value, node);
    }
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    switch (node.kind) {
      case 'conversion':
        if (node.conversion === 'boxing') {
          this.add('box', node.operand, node);
        } else if (node.conversion === 'inlineArray') {
          this.reject(rejectedSpan(node, node.operand, this.owner));
          this.locals.noteChange(storageOf(node.operand, this.owner));
        } else if (!node.isExplicit && !node.method && nullablePayload(node.type)) {
          this.transfer('assignment', node.operand, node);
        }
        break;
      case 'addressOf':
        this.locals.noteChange(storageOf(node.operand, this.owner));
        return;
      case 'delegate':
        if (node.receiver && isInline(node.receiver.type)) this.add('box', node.receiver, node);
        return;
      case 'aggregate':
        for (const element of elementsOf(node)) this.transfer('assignment', element, node);
        return;
      case 'operator':
      case 'compound':
        for (const invocation of toStringCallsIn(node)) this.concatenate(invocation.receiver!, invocation);
        return;
      case 'with':
        return this.transfer('hidden', node.operand, node);
      case 'deconstruction':
        return this.transfer('hidden', node.value, node);
      case 'conditional':
        if (node.isRef) for (const arm of [node.whenTrue, node.whenFalse]) this.lend(arm, 'refReadonly', node, true);
        break;
      case 'property':
      case 'call':
      case 'switchExpression':
        break;
      default:
        return;
    }
    if (!mayBeStruct(node.type)) return;
    const { access, cause } = storageOf(node, this.owner);
    if (access === 'value' && cause?.kind !== 'computed') this.add('access', node, node);
  }

  protected onRead(): void {}

  protected onWrite(target: BoundExpression, node: BoundExpression, value?: BoundExpression): void {
    if (value && target.kind !== 'discard') this.transfer('assignment', value, node);
    const storage = storageOf(target, this.owner);
    if (target.kind === 'variable' && value) this.locals.noteAssignment(target, value);
    else this.locals.noteChange(storage);
    this.reject(rejectedAssignment(target, storage, node, this.owner));
  }

  protected onDeclare(variable: LocalSymbol, source: BoundExpression | undefined, node: BoundNode): void {
    if (!source) return;
    if (variable.refKind !== 'none') {
      if (node.kind === 'foreach') this.onReference(source, variable.refKind, node);
      return;
    }
    if (node.kind !== 'foreach') this.transfer('assignment', source, node);
    else if (mayBeStruct(source.type)) this.add('foreach', source, node);
    this.locals.noteDeclaration(variable, source);
  }

  protected onReference(expression: BoundExpression, refKind: RefKind, node: BoundNode): void {
    this.lend(expression, refKind, node, isWritableRef(refKind));
  }

  protected onInvoke(invocation: Invocation): void {
    const { node, method, receiver, args, assigned } = invocation;
    if (receiver && !method.isStatic && isInline(receiver.type)) this.invokeOn(receiver, invocation);
    else if (receiver && isFreshObject(receiver)) this.locals.mayChangeTemporary = true;
    for (const { value, parameter, refKind } of args) {
      if (refKind === 'none') this.transfer('argument', value, node, invocation, parameter);
      else if (refKind === 'out' && value.kind === 'variable') this.fill(value, node);
      else if (isWritableRef(refKind)) this.lend(value, refKind, node, true);
      else this.lendReadonly(value, invocation);
    }
    if (args[0]?.refKind === 'ref' && isInterlocked(method)) this.locals.noteAtomicChange(args[0].value);
    if (assigned) this.transfer('assignment', assigned, node);
    if (node.kind === 'call' && !this.isResultUsed(node) && isValueType(node.type)) {
      this.droppedResults.push({ call: node, owner: this.owner });
    }
  }

  /** A value may be passed to an `in` parameter, but not with the keyword. `Unsafe.AsRef` makes it writable again. */
  private lendReadonly(value: BoundExpression, { node, method }: Invocation): void {
    if (method.refKind === 'ref') this.locals.noteChange(storageOf(value, this.owner));
    if (hasRefKeyword(value, node)) this.lend(value, 'in', node, false);
  }

  private lend(value: BoundExpression, refKind: RefKind, node: BoundNode, isChange: boolean): void {
    const storage = storageOf(value, this.owner);
    if (isChange) this.locals.noteChange(storage);
    this.reject(rejectedReference(value, storage, refKind, node, this.owner));
  }

  private fill(target: BoundVariable, node: BoundExpression): void {
    this.locals.noteFilling(target.variable, undefined);
    this.lend(target, 'out', node, false);
  }

  /** The compiler keeps a struct's own `ToString` from changing an operand, even a writable one. */
  private concatenate(operand: BoundExpression, invocation: Invocation): void {
    const { node, method } = invocation;
    const isInherited = method.containingType.typeKind === 'class' && operand.type.kind === 'named';
    if (isInherited) this.add('box', operand, node, invocation);
    // It names `object.ToString`, so on read-only storage a `readonly` override does not help.
    const isFrozen = operand.type.kind === 'named' && operand.type.definition.isReadonly;
    const isGuarded = storageOf(operand, this.owner).access === 'readonly' && !isFrozen;
    const isCopied = isGuarded || (!isInherited && !method.isReadonly);
    if (isCopied) this.transfer('defensive', operand, node, invocation);
  }

  private invokeOn(receiver: BoundExpression, invocation: Invocation): void {
    const { node, method } = invocation;
    const { owner } = this;
    if (method.containingType.typeKind === 'class' && isValueType(receiver.type) && receiver.type.kind === 'named') {
      this.add('box', receiver, node, invocation);
    }
    if (!mayBeStruct(receiver.type)) return;
    if (isDefaultMethod(method)) this.locals.mayChangeTemporary = true;
    const storage = storageOf(receiver, owner);
    const rejected =
      rejectedSetter(invocation, receiver, storage, owner) ?? rejectedInitializer(invocation, receiver, storage, owner);
    if (rejected) return this.reject(rejected);
    if (runsOnCopy(method, storage) || storage.cause?.kind === 'freshArray') {
      if (storage.access === 'readonly' && !isOnlyBoxed(receiver, method))
        this.add('defensive', receiver, node, invocation);
      this.callsOnCopies.push({ invocation, receiver, storage, owner, isResultUsed: this.isResultUsed(node) });
    } else if (mayWriteSelf(method)) {
      this.locals.noteChange(storage);
    }
  }
}

/** `GetType`, `base.M()` and what a `readonly struct` inherits run on a box that is made straight from the storage. */
function isOnlyBoxed(receiver: BoundExpression, method: MethodSymbol): boolean {
  if (method.containingType.typeKind !== 'class') return false;
  if (method.name === 'GetType' || (receiver.kind === 'this' && receiver.isBase)) return receiver.type.kind === 'named';
  return receiver.type.kind === 'named' && receiver.type.definition.isReadonly;
}

/** The operands that a tuple, an array, a collection or an anonymous object takes in. */
function elementsOf({ form, operands, syntax }: BoundAggregate): readonly BoundExpression[] {
  if (form === 'range' || form === 'query' || form === 'interpolation') return NONE;
  return syntax.kind === 'collection' ? operands.filter((_, i) => syntax.elements[i]?.kind !== 'spread') : operands;
}
