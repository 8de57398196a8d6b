import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  BoundProperty,
  FieldSymbol,
  MethodSymbol,
  Variable,
} from '../../semantics';
import { isValueType, NONE } from '../../semantics';
import type { RefKind } from '../../syntax/ast';
import type { Place } from '../effects/aliases';
import type { Effects, Write } from '../effects/model';
import { PlaceWalker, type PlaceWrite } from '../effects/place-walker';
import { type Target, targetOf } from '../effects/target';
import { type Storage, storageOf } from '../storage/access';
import type { Invocation } from '../storage/invocation';
import { frozenFieldHolding, isPromisedField, variableHolding } from '../storage/promises';
import { constructs, isInline, isWritableRef } from '../storage/traits';

/** A write to a variable that is watched, or to a field that its type's promise has frozen. */
export interface Breach {
  readonly subject: Variable | FieldSymbol;
  /**
   * `call`: a member of the struct writes it. `indirect`: through a pointer, a span or a `ref` result. `initializer`: by
   * a `set` in an object initializer.
   */
  readonly kind: 'assignment' | 'reference' | 'call' | 'indirect' | 'initializer';
  /** What is assigned, taken by reference or called on. */
  readonly expression: BoundExpression;
  readonly node: BoundNode;
  readonly method: MethodSymbol | undefined;
  /** What `method` writes. */
  readonly writes: readonly Write[];
}

export interface Breaches {
  readonly breaches: readonly Breach[];
  /** The watched variables that code which we cannot see may write. */
  readonly doubts: ReadonlySet<Variable>;
}

export function findBreaches(
  body: BoundBody,
  effectsOf: (target: Target) => Effects,
  isWatched: (variable: Variable) => boolean,
): Breaches {
  return new BreachFinder(body, effectsOf, isWatched).find();
}

/** Direct writes are judged by their storage, as the compiler does for a readonly field; the rest by their places. */
class BreachFinder extends PlaceWalker {
  private readonly breaches: Breach[] = [];
  private readonly doubts = new Set<Variable>();
  /** Those that a `ref` local names. That is reported, and the writes through it are not. */
  private readonly aliased = new Set<Breach['subject']>();

  constructor(
    body: BoundBody,
    effectsOf: (target: Target) => Effects,
    private readonly isWatched: (variable: Variable) => boolean,
  ) {
    super(body, effectsOf);
  }

  find(): Breaches {
    this.run();
    return { breaches: this.breaches, doubts: this.doubts };
  }

  private subjectOf(storage: Storage): Breach['subject'] | undefined {
    const field = frozenFieldHolding(storage);
    const variable = variableHolding(storage);
    // A readonly field of the variable's struct is not the variable's promise to keep.
    const isOwnCause = !storage.cause || storage.cause.symbol === variable;
    return field ?? (variable && isOwnCause && this.isWatched(variable) ? variable : undefined);
  }

  private subjectAt(expression: BoundExpression): Breach['subject'] | undefined {
    return this.subjectOf(storageOf(expression, this.owner));
  }

  private note(
    kind: Breach['kind'],
    subject: Breach['subject'] | undefined,
    expression: BoundExpression,
    node: BoundNode,
  ): void {
    if (subject) this.breaches.push({ subject, kind, expression, node, method: undefined, writes: NONE });
  }

  protected override onWrite(target: BoundExpression, node: BoundExpression, value?: BoundExpression): void {
    if (target.kind === 'property' && target.property.refKind === 'none') return this.assignProperty(target, node);
    this.note('assignment', this.subjectAt(target), target, node);
    super.onWrite(target, node, value);
  }

  private assignProperty(target: BoundProperty, node: BoundExpression): void {
    const { property, receiver, setter } = target;
    const field = property.backingField;
    if (!field || !isPromisedField(field) || (setter && !setter.isImplicit)) return;
    if (receiver?.kind === 'this' && constructs(this.owner)) return;
    const isInitializer = receiver?.kind === 'placeholder' && receiver.role === 'initialized' && setter;
    if (!isInitializer) this.note('assignment', field, target, node);
    else if (setter.form === 'set') this.note('initializer', field, target, node);
  }

  protected override locate(node: BoundExpression): void {
    if (node.kind === 'assignment' && node.isRef && node.target.kind === 'variable') {
      this.note('assignment', this.subjectAt(node.target), node.target, node);
    }
    const targets = node.kind === 'deconstruction' ? node.targets : 'target' in node ? [node.target] : NONE;
    for (const target of targets) {
      if (target.kind === 'property' && target.setter?.isImplicit && target.property.form === 'property') {
        this.assignProperty(target, node);
      }
    }
    super.locate(node);
  }

  protected override onReference(expression: BoundExpression, refKind: RefKind, node: BoundNode): void {
    const isHarmless = node.kind === 'declaration' && this.isWatched(node.variable);
    const subject = isWritableRef(refKind) && !isHarmless ? this.subjectAt(expression) : undefined;
    if (subject) this.aliased.add(subject);
    this.note('reference', subject, expression, node);
  }

  /** What a `using` variable's `Dispose` does to it comes after its last use. */
  protected override dispose(): void {}

  protected override onInvoke(invocation: Invocation): void {
    const { receiver, method, args, node } = invocation;
    if (receiver && !method.isStatic && isInline(receiver.type)) this.invokeOn(receiver, invocation);
    for (const { value, refKind } of args) {
      if (isWritableRef(refKind)) this.note('reference', this.subjectAt(value), value, node);
    }
    super.onInvoke(invocation);
  }

  private invokeOn(receiver: BoundExpression, invocation: Invocation): void {
    const { method, node } = invocation;
    // A member of an immutable struct answers for itself, and its automatic setter is a breach wherever the struct lies.
    if (method.containingType.isPromisedImmutable) return;
    const storage = storageOf(receiver, this.owner);
    const subject = method.form === 'constructor' ? undefined : this.subjectOf(storage);
    if (!subject) return;
    const { writes, escapes } = this.effectsOf(targetOf(invocation)).self;
    const needsVariable = method.form === 'set' && !method.isReadonly && isValueType(receiver.type);
    if (writes.length > 0 || (needsVariable && (escapes || storage.access !== 'writable'))) {
      this.breaches.push({ subject, kind: 'call', expression: receiver, node, method, writes });
    }
  }

  private variableAt({ root, isBehind }: Place): Variable | undefined {
    const isVariable = typeof root !== 'string' && (root.kind === 'local' || root.kind === 'parameter');
    return isVariable && !isBehind && this.isWatched(root) ? root : undefined;
  }

  protected tracks(place: Place): boolean {
    return this.variableAt(place) !== undefined;
  }

  protected write({ place, expression, node }: PlaceWrite): void {
    const variable = this.variableAt(place)!;
    const isDirect =
      storageOf(expression, this.owner).root.kind === 'variable' &&
      this.places.of(expression).some(({ root }) => root === variable);
    if (!isDirect && !this.aliased.has(variable)) this.note('indirect', variable, expression, node);
  }

  protected override escape(place: Place, isWritable: boolean): void {
    if (isWritable) this.doubts.add(this.variableAt(place)!);
  }
}
