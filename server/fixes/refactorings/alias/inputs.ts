import { type Analysis, type FieldPath, type Invocation, producerOf, storageOf } from '../../../analysis';
import { isDispatched } from '../../../analysis/effects/model';
import { isInline, isWritableRef, returnsVoid } from '../../../analysis/storage/traits';
import {
  type BoundExpression,
  type BoundStatement,
  type FieldSymbol,
  type MethodSymbol,
  specialOf,
  type TypeDefinition,
  type Variable,
  walkBound,
} from '../../../semantics';
import { Modifier } from '../../../syntax/ast';

/** A value that decides which storage a path names: an index, a reference to an object, a span. */
export interface Input {
  readonly node: BoundExpression;
  readonly field: FieldSymbol | undefined;
  /** The by-value variable that it lies in, and the way from there. */
  readonly home: Variable | undefined;
  readonly path: FieldPath;
  /** A getter reads it, so nothing is known of where it lies. */
  readonly isHidden: boolean;
}

const MOST_GETTERS = 12;

/** All that a path depends on. What is stored at its end is no part of that. */
export class PathInputs {
  readonly values: Input[] = [];
  readonly variables = new Set<Variable>();
  /** The library's classes that it looks into, such as `List<T>`. */
  readonly containers = new Set<TypeDefinition>();
  private readonly getters = new Set<MethodSymbol>();
  private depth = 0;

  private constructor(
    private readonly owner: MethodSymbol,
    private readonly analysis: Analysis,
  ) {}

  /** Absent when evaluating the path may do anything but find its storage. */
  static of(path: BoundExpression, owner: MethodSymbol, analysis: Analysis): PathInputs | undefined {
    const inputs = new PathInputs(owner, analysis);
    return inputs.locate(path) ? inputs : undefined;
  }

  private locate(node: BoundExpression): boolean {
    switch (node.kind) {
      case 'variable':
        if (this.depth === 0) this.variables.add(node.variable);
        return true;
      case 'this':
        return true;
      case 'field':
        if ((node.field.syntax?.modifiers ?? 0) & Modifier.Volatile) return false;
        return node.field.refKind === 'none' ? this.enter(node.receiver) : this.read(node.receiver);
      case 'arrayElement':
      case 'pointerElement':
        return this.read(node.receiver) && node.indices.every(this.read);
      case 'inlineElement':
        return this.locate(node.receiver) && node.indices.every(this.read);
      default:
        return this.invoke(producerOf(node));
    }
  }

  /** A struct is entered where it lies, and an object through its reference. */
  private enter(receiver: BoundExpression | undefined): boolean {
    return receiver && isInline(receiver.type) ? this.locate(receiver) : this.read(receiver);
  }

  private readonly read = (node: BoundExpression | undefined): boolean => {
    switch (node?.kind) {
      case undefined:
      case 'constant':
      case 'default':
      case 'throwExpression':
        return true;
      case 'this':
      case 'variable':
        if (node.kind === 'this' ? isInline(node.type) : this.depth === 0) this.note(node);
        return this.locate(node);
      case 'field':
      case 'arrayElement':
      case 'pointerElement':
        this.note(node, node.kind === 'field' ? node.field : undefined);
        return this.locate(node);
      case 'inlineElement':
        return this.read(node.receiver) && node.indices.every(this.read);
      case 'conversion':
        return node.method ? this.locate(node) : node.conversion !== 'boxing' && this.read(node.operand);
      case 'operator':
        return node.method ? this.locate(node) : node.type.kind !== 'array' && node.operands.every(this.read);
      case 'call':
      case 'property':
        if (producerOf(node)?.method.refKind !== 'none') this.note(node);
        return this.locate(node);
      default:
        return false;
    }
  };

  private note(node: BoundExpression, field?: FieldSymbol): void {
    const { root, path } = storageOf(node, this.owner);
    const isHidden = this.depth > 0 || (node.kind === 'property' && !!node.receiver && isInline(node.receiver.type));
    const home = !isHidden && root.kind === 'variable' && root.variable.refKind === 'none' ? root.variable : undefined;
    this.values.push({ node, field, home, path, isHidden });
  }

  private invoke(invocation: Invocation | undefined): boolean {
    if (!invocation) return false;
    const { node, method, receiver, args } = invocation;
    if (method.isImplicit && method.property?.backingField && !isDispatched(method)) {
      this.note(node, method.property.backingField);
      return this.enter(receiver);
    }
    // An assertion that held once holds again, as its operands are the same.
    if (method.metadata && method.containingType.namespace === 'System.Diagnostics') return returnsVoid(method);
    const isLent = args.some(({ refKind }) => isWritableRef(refKind));
    if ((isLent && method.refKind === 'none') || !args.every(({ value }) => this.read(value))) return false;
    if (method.metadata) return this.lookUp(invocation) && this.read(receiver);
    if (!method.body || method.containingMethod || isDispatched(method) || !this.enter(receiver)) return false;
    if (this.getters.has(method)) return true;
    return this.getters.add(method).size <= MOST_GETTERS && this.run(method.body.block);
  }

  private lookUp(invocation: Invocation): boolean {
    const { method, receiver, args, node } = invocation;
    const { containingType, isAbstract, form, metadata } = method;
    if (isAbstract || this.analysis.effectsOf(invocation).self.writes.length > 0) return false;
    // A method may give a new object each time.
    if (form !== 'get' && method.refKind === 'none' && !isInline(node.type)) return false;
    // A lookup may call a comparer, and that makes its effects unknown.
    const isCollection = form === 'get' && containingType.namespace === 'System.Collections.Generic';
    if (metadata?.effects?.outside !== 'no' && !isCollection) return false;
    for (const { type } of [receiver ?? [], args.map(({ value }) => value)].flat()) {
      if (type.kind === 'named' && !specialOf(type)) this.containers.add(type.definition);
    }
    return receiver !== undefined || args.length > 0;
  }

  private run(block: BoundStatement): boolean {
    let isPure = true;
    this.depth++;
    walkBound(block, (node) => {
      const referent =
        node.kind === 'return' && node.isRef
          ? node.value
          : node.kind === 'declaration' && node.variable.refKind !== 'none' && node.initializer;
      if (referent) isPure &&= node.kind === 'return' ? this.locate(referent) : this.read(referent);
      else if ('type' in node) isPure &&= this.read(node);
      else return isPure && node.kind !== 'throw';
      return false;
    });
    this.depth--;
    return isPure;
  }
}
