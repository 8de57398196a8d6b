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
  Variable,
} from '../semantics';
import { isInterface, isValueType, NONE, nullablePayload } from '../semantics';
import type { RefKind } from '../syntax/ast';
import type { Invocation } from './invocation';
import { isDefaultMethod, isInline, isWritableRef, mayBeStruct } from './kinds';
import { type RejectedWrite, rejectedAssignment, rejectedReference, rejectedSetter } from './rejections';
import { runsOnCopy, type Storage, storageOf } from './storage';
import { BodyWalker } from './walker';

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
  /** The locals and by-value parameters whose struct may be changed after they got it. */
  readonly changedVariables: ReadonlySet<Variable>;
  /** The locals that are given a struct other than a new one. */
  readonly filledVariables: ReadonlySet<Variable>;
  /** The locals that start with a new box, or with an array that a property gives, and that value. */
  readonly holders: ReadonlyMap<Variable, BoundExpression>;
  /** It may change an array that a property has just made, or the box of a default interface method. */
  readonly mayChangeTemporary: boolean;
}

export function findCopies(body: BoundBody): BodyCopies {
  return new CopyFinder(body).find();
}

/** What a boxing conversion boxes; any other expression is itself. */
export function unboxed(expression: BoundExpression): BoundExpression {
  return expression.kind === 'conversion' && expression.conversion === 'boxing' ? expression.operand : expression;
}

class CopyFinder extends BodyWalker {
  private readonly copies: Copy[] = [];
  private readonly callsOnCopies: CallOnCopy[] = [];
  private readonly rejectedWrites: RejectedWrite[] = [];
  private readonly droppedResults: { call: BoundCall; owner: MethodSymbol }[] = [];
  private readonly changedVariables = new Set<Variable>();
  private readonly filledVariables = new Set<Variable>();
  private readonly holders = new Map<Variable, BoundExpression>();
  private mayChangeTemporary = false;

  find(): BodyCopies {
    this.run();
    const { copies, callsOnCopies, rejectedWrites, droppedResults } = this;
    const { changedVariables, filledVariables, holders, mayChangeTemporary } = this;
    return {
      copies,
      callsOnCopies,
      rejectedWrites,
      droppedResults,
      changedVariables,
      filledVariables,
      holders,
      mayChangeTemporary,
    };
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
    if (write) this.rejectedWrites.push(write);
  }

  private noteChange({ root, cause }: Storage): void {
    if (cause?.kind === 'freshArray') this.mayChangeTemporary = true;
    if (root.kind === 'variable' && root.variable.refKind === 'none' && mayBeStruct(root.type)) {
      this.changedVariables.add(root.variable);
    }
  }

  private noteFilling(variable: Variable, source: BoundExpression | undefined): void {
    if (source?.kind !== 'new' && source?.kind !== 'default' && mayBeStruct(variable.type)) {
      this.filledVariables.add(variable);
    }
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
          this.noteChange(storageOf(node.operand, this.owner));
        } else if (!node.isExplicit && !node.method && nullablePayload(node.type)) {
          this.transfer('assignment', node.operand, node);
        }
        break;
      case 'addressOf':
        this.noteChange(storageOf(node.operand, this.owner));
        return;
      case 'delegate':
        if (node.receiver && isInline(node.receiver.type)) this.add('box', node.receiver, node);
        return;
      case 'aggregate':
        for (const element of elementsOf(node)) this.transfer('assignment', element, node);
        return;
      case 'with':
        return this.transfer('hidden', node.operand, node);
      case 'deconstruction':
        return this.transfer('hidden', node.value, node);
      case 'property':
      case 'call':
      case 'conditional':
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
    if (target.kind === 'variable' && value) this.noteFilling(target.variable, value);
    if (target.kind !== 'variable' || !target.isDeclaration) this.noteChange(storage);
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
    this.noteFilling(variable, source);
    const isBox = isInterface(variable.type) && mayBeStruct(unboxed(source).type);
    if (isBox || (source.kind === 'property' && source.type.kind === 'array')) this.holders.set(variable, source);
  }

  protected onReference(expression: BoundExpression, refKind: RefKind, node: BoundNode): void {
    const storage = storageOf(expression, this.owner);
    if (isWritableRef(refKind)) this.noteChange(storage);
    this.reject(rejectedReference(expression, storage, refKind, node, this.owner));
  }

  protected onInvoke(invocation: Invocation): void {
    const { node, method, receiver, args, assigned } = invocation;
    if (receiver && !method.isStatic && isInline(receiver.type)) this.invokeOn(receiver, invocation);
    for (const { value, parameter, refKind } of args) {
      if (refKind === 'none') this.transfer('argument', value, node, invocation, parameter);
      else if (refKind === 'out' && value.kind === 'variable') this.fill(value, node);
      else if (isWritableRef(refKind)) this.onReference(value, refKind, node);
    }
    if (assigned) this.transfer('assignment', assigned, node);
    if (node.kind === 'call' && !this.isResultUsed(node) && isValueType(node.type)) {
      this.droppedResults.push({ call: node, owner: this.owner });
    }
  }

  private fill(target: BoundVariable, node: BoundExpression): void {
    this.noteFilling(target.variable, undefined);
    this.reject(rejectedReference(target, storageOf(target, this.owner), 'out', node, this.owner));
  }

  private invokeOn(receiver: BoundExpression, invocation: Invocation): void {
    const { node, method } = invocation;
    const { owner } = this;
    if (method.containingType.typeKind === 'class' && isValueType(receiver.type) && receiver.type.kind === 'named') {
      this.add('box', receiver, node, invocation);
    }
    if (!mayBeStruct(receiver.type)) return;
    if (isDefaultMethod(method)) this.mayChangeTemporary = true;
    const storage = storageOf(receiver, owner);
    const rejected = rejectedSetter(invocation, receiver, storage, owner);
    if (rejected) return this.reject(rejected);
    if (runsOnCopy(method, storage) || storage.cause?.kind === 'freshArray') {
      if (storage.access === 'readonly') this.add('defensive', receiver, node, invocation);
      this.callsOnCopies.push({ invocation, receiver, storage, owner, isResultUsed: this.isResultUsed(node) });
    } else if (!method.isReadonly) {
      this.noteChange(storage);
    }
  }
}

/** The operands that a tuple, an array, a collection or an anonymous object takes in. */
function elementsOf({ form, operands, syntax }: BoundAggregate): readonly BoundExpression[] {
  if (form === 'range' || form === 'query' || form === 'interpolation') return NONE;
  return syntax.kind === 'collection' ? operands.filter((_, i) => syntax.elements[i]?.kind !== 'spread') : operands;
}

/** An inline array becomes a writable span only where it is itself writable. */
function rejectedSpan(span: BoundExpression, array: BoundExpression, owner: MethodSymbol): RejectedWrite | undefined {
  const isWritable = span.type.kind === 'named' && span.type.definition.special === 'Span';
  return rejectedReference(array, storageOf(array, owner), isWritable ? 'ref' : 'refReadonly', span, owner);
}
