import type {
  BoundBody,
  BoundCompound,
  BoundDeclaration,
  BoundDeconstruction,
  BoundExpression,
  BoundForeach,
  BoundNode,
  BoundPattern,
  BoundProperty,
  BoundStatement,
  LocalSymbol,
  MethodSymbol,
} from '../../semantics';
import { forEachBoundChild, specialOf } from '../../semantics';
import type { RefKind } from '../../syntax/ast';
import { accessorOf, type Invocation, operatorOf, producerOf } from './invocation';
import { carriesAddress, isInline } from './traits';

/**
 * Walks a body in the order in which it runs, and tells reads from writes, references and calls. It is the one place
 * that knows what each construct does to its operands; subclasses only listen.
 */
export abstract class BodyWalker {
  /** The method, lambda or local function being walked. */
  protected owner: MethodSymbol;
  /** The expression of the current statement, when its value is dropped. */
  private dropped: BoundExpression | undefined;

  constructor(protected readonly body: BoundBody) {
    this.owner = body.method;
  }

  /** The value of an expression is taken. */
  protected abstract onRead(expression: BoundExpression): void;
  /** Storage is assigned by `node`; `value` is known for a plain assignment. */
  protected abstract onWrite(target: BoundExpression, node: BoundExpression, value?: BoundExpression): void;
  /** A method runs. Its receiver and its `ref` arguments have not been announced as reads. */
  protected abstract onInvoke(invocation: Invocation): void;
  /** A local gets its first value, or for a `ref` local its referent. */
  protected abstract onDeclare(variable: LocalSymbol, source: BoundExpression | undefined, node: BoundNode): void;
  /** A reference to storage is made, by a `ref` local, a `ref` assignment or a `ref` return. */
  protected abstract onReference(expression: BoundExpression, refKind: RefKind, node: BoundNode): void;
  /** Storage, or an address, goes to code that did not resolve. */
  protected onUnknown(_operand: BoundExpression): void {}
  /** A pointer or a `ref struct` goes somewhere other than a local, an argument or a dereference. */
  protected onAddressLeaves(_value: BoundExpression, _isReturned: boolean): void {}

  protected run(): void {
    this.statement(this.body.block);
  }

  protected isResultUsed(node: BoundExpression): boolean {
    return node !== this.dropped;
  }

  protected nested(body: BoundBody): void {
    const { owner, dropped } = this;
    this.owner = body.method;
    this.statement(body.block);
    this.owner = owner;
    this.dropped = dropped;
  }

  private readonly child = (node: BoundNode): void => {
    if ('type' in node) this.value(node);
    else this.statement(node);
  };

  protected statement(node: BoundStatement): void {
    switch (node.kind) {
      case 'expression':
        return this.drop(node.expression);
      case 'declaration':
        this.declare(node);
        if (node.dispose) this.dispose(node.dispose);
        return;
      case 'return':
        if (!node.value) return;
        if (node.isRef) return this.reference(node.value, this.owner.refKind, node);
        this.tracked(node.value);
        if (carriesAddress(node.value.type)) this.onAddressLeaves(node.value, true);
        return;
      case 'localFunction':
        return this.nested(node.body);
      case 'foreach':
        this.enumerate(node);
        this.nextElement(node);
        return this.statement(node.body);
      case 'switch':
        this.value(node.operand);
        for (const section of node.sections) {
          for (const label of section.cases) this.match(label.pattern, label.guard, node);
          this.statement(section.body);
        }
        return;
      case 'using':
        for (const declaration of node.declarations) this.statement(declaration);
        if (node.resource) this.value(node.resource);
        this.statement(node.body);
        if (node.dispose) this.dispose(node.dispose);
        return;
      default:
        forEachBoundChild(node, this.child);
    }
  }

  protected drop(expression: BoundExpression): void {
    let last = expression;
    for (;;) {
      if (last.kind === 'conditionalAccess') last = last.whenNotNull;
      else if (last.kind === 'sequence') last = last.operands[last.operands.length - 1];
      else if (last.kind === 'await' && last.operand.kind === 'call' && specialOf(last.type) === 'void') {
        last = last.operand.receiver ?? last.operand;
      } else if (last.kind === 'assignment' && last.target.kind === 'discard') last = last.value;
      else break;
    }
    this.dropped = last;
    this.locate(expression);
  }

  /** For a `using` variable this comes at its declaration, though it runs when the variable's block is left. */
  protected dispose(call: BoundExpression): void {
    this.drop(call);
  }

  protected declare(node: BoundDeclaration): void {
    const { variable, initializer } = node;
    if (initializer && variable.refKind !== 'none') this.reference(initializer, variable.refKind, node);
    else if (initializer) this.tracked(initializer);
    this.onDeclare(variable, initializer, node);
  }

  protected enumerate(node: BoundForeach): void {
    this.tracked(node.source);
  }

  protected nextElement(node: BoundForeach): void {
    if (node.variable) this.onDeclare(node.variable, node.element, node);
    if (node.deconstruction) this.locate(node.deconstruction);
  }

  protected match(pattern: BoundPattern | undefined, guard: BoundExpression | undefined, node: BoundNode): void {
    if (pattern) {
      for (const read of pattern.reads) this.value(read);
      for (const { variable, source } of pattern.variables) this.onDeclare(variable, source, node);
    }
    if (guard) this.value(guard);
  }

  /** Evaluates an expression for its value. */
  protected value(expression: BoundExpression): void {
    this.tracked(expression);
    if (carriesAddress(expression.type)) this.onAddressLeaves(expression, false);
  }

  /** The same, where an address in the value stays in sight. */
  private tracked(expression: BoundExpression): void {
    this.locate(expression);
    this.onRead(expression);
  }

  private reference(expression: BoundExpression, refKind: RefKind, node: BoundNode): void {
    this.locate(expression);
    this.onReference(expression, refKind, node);
  }

  /** Runs all that it takes to find the storage that an expression names, without reading that storage. */
  protected locate(node: BoundExpression): void {
    switch (node.kind) {
      case 'variable':
      case 'constant':
      case 'this':
      case 'placeholder':
        return;
      case 'field':
        if (!node.receiver) return;
        if (node.field.refKind === 'none' && isInline(node.receiver.type)) return this.locate(node.receiver);
        return this.tracked(node.receiver);
      case 'inlineElement':
      case 'pointerElement':
        if (node.kind === 'inlineElement') this.locate(node.receiver);
        else this.tracked(node.receiver);
        for (const index of node.indices) this.value(index);
        return;
      case 'call':
      case 'property':
      case 'new':
      case 'operator':
      case 'conversion':
        return this.compute(node);
      case 'addressOf':
        return this.locate(node.operand);
      case 'assignment':
        if (!node.isRef) return this.assign(node.target, node, node.value);
        this.locate(node.target);
        return this.reference(node.value, refKindOf(node.target), node);
      case 'compound':
        return this.update(node);
      case 'deconstruction':
        return this.deconstruct(node);
      default:
        return this.combine(node);
    }
  }

  private combine(node: BoundExpression): void {
    switch (node.kind) {
      case 'conditional':
        this.value(node.condition);
        for (const arm of [node.whenTrue, node.whenFalse]) {
          if (node.isRef) this.locate(arm);
          else this.tracked(arm);
        }
        return;
      case 'conditionalAccess':
        this.tracked(node.receiver);
        if (this.isResultUsed(node.whenNotNull)) this.tracked(node.whenNotNull);
        else this.locate(node.whenNotNull);
        return;
      case 'lambda':
        return this.nested(node.body);
      case 'is':
        this.value(node.operand);
        return this.match(node.pattern, undefined, node);
      case 'switchExpression':
        this.value(node.operand);
        for (const arm of node.arms) {
          this.match(arm.pattern, arm.guard, node);
          this.value(arm.value);
        }
        return;
      case 'unknown':
        for (const operand of node.operands) {
          this.value(operand);
          this.onUnknown(operand);
        }
        return;
      default:
        forEachBoundChild(node, this.child);
    }
  }

  private compute(node: BoundExpression): void {
    const invocation = producerOf(node);
    if (invocation) {
      this.prepare(invocation);
      this.onInvoke(invocation);
      if (node.kind === 'new') for (const initializer of node.initializers) this.locate(initializer);
    } else if (node.kind === 'conversion' && node.conversion === 'inlineArray') {
      this.locate(node.operand);
    } else if ((node.kind === 'conversion' || node.kind === 'operator') && carriesAddress(node.type)) {
      for (const operand of node.kind === 'operator' ? node.operands : [node.operand]) this.tracked(operand);
    } else {
      forEachBoundChild(node, this.child);
    }
  }

  private prepare({ receiver, args }: Invocation | BoundProperty): void {
    if (receiver) this.locate(receiver);
    for (const { value, refKind } of args) {
      if (refKind === 'none') this.tracked(value);
      else this.locate(value);
    }
  }

  private assign(target: BoundExpression, node: BoundExpression, value: BoundExpression): void {
    if (isAccessorTarget(target)) this.prepare(target);
    else this.locate(target);
    if (target.kind === 'variable' && target.variable.refKind === 'none') this.tracked(value);
    else this.value(value);
    this.store(target, node, value);
  }

  private store(target: BoundExpression, node: BoundExpression, value?: BoundExpression): void {
    if (isAccessorTarget(target) && target.setter) this.onInvoke(accessorOf(target, target.setter, node, value));
    else this.onWrite(target, node, value);
  }

  private update(node: BoundCompound): void {
    const { target, value, method } = node;
    if (target.kind === 'property' && target.property.form === 'event') {
      this.prepare(target);
      if (value) this.value(value);
      const accessor = node.operator === '+' ? target.getter : target.setter;
      if (accessor) this.onInvoke(accessorOf(target, accessor, node));
      return;
    }
    const runsInPlace = method !== undefined && !method.isStatic;
    if (runsInPlace) this.locate(target);
    else this.tracked(target);
    if (value) this.value(value);
    const rest = value ? [value] : [];
    if (runsInPlace) this.onInvoke(operatorOf(node, method, rest, target));
    else if (method) this.onInvoke(operatorOf(node, method, [target, ...rest]));
    // On a value, the compiler runs an instance operator on a copy and assigns that.
    if (!runsInPlace || isAccessorTarget(target)) this.store(target, node);
  }

  private deconstruct(node: BoundDeconstruction): void {
    this.value(node.value);
    for (const call of node.calls) this.locate(call);
    node.targets.forEach((target, i) => {
      if (isAccessorTarget(target)) this.prepare(target);
      else this.locate(target);
      this.store(target, node, node.sources[i]);
    });
  }
}

/** Assigning it runs a setter. A property that returns `ref` is storage instead. */
function isAccessorTarget(target: BoundExpression): target is BoundProperty & { kind: 'property' } {
  return target.kind === 'property' && target.property.refKind === 'none';
}

function refKindOf(target: BoundExpression): RefKind {
  if (target.kind === 'variable') return target.variable.refKind;
  return target.kind === 'field' ? target.field.refKind : 'refReadonly';
}
