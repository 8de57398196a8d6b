import { type Analysis, type Invocation, storageOf } from '../../analysis';
import { holds } from '../../analysis/costs/overlap';
import { differsByBuild } from '../../analysis/design/resolved';
import { isDispatched, SELF } from '../../analysis/effects/model';
import { targetOf } from '../../analysis/effects/target';
import { BodyWalker } from '../../analysis/storage/body-walker';
import { impliedCallsOf } from '../../analysis/storage/implied';
import { carriesAddress, constructs, isInline, mayBeStruct } from '../../analysis/storage/traits';
import { inactiveCodeMentions } from '../../analysis/uses/inactive-code';
import { methodsOf } from '../../analysis/uses/reach';
import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  BoundStatement,
  FieldSymbol,
  MethodSymbol,
  Type,
  TypeDefinition,
  Variable,
} from '../../semantics';
import { someType, specialOf } from '../../semantics';
import { hasListPattern, isPlainExpression, isPlainLibraryCall, isPlainStatement } from './plain';
import { addressTakenBy, isPrivateVariable, loansOf, mayKeepAddress } from './variables';
import { isPartial, MOST_METHODS } from './visible';

/**
 * A reference gives what a copy gave only while the original stays as it is. That is proven when all that runs before
 * its last use is quiet: code that we can read to the end, and whose writes land elsewhere.
 */

/** The struct that must not change. */
export interface Original {
  readonly type: Type;
  /** `array`: in an element of one. `caller`: wherever a caller keeps it. `unknown`: behind a span or a getter. */
  readonly home: 'array' | 'caller' | 'unknown';
  /** The variables that hold it or lead to it. */
  readonly steps: ReadonlySet<Variable | FieldSymbol>;
}

/** Hears of everything that is not quiet. */
abstract class NoiseScan extends BodyWalker {
  protected isDisturbed: boolean;

  constructor(
    body: BoundBody,
    protected readonly original: Original,
    protected readonly analysis: Analysis,
    /** The callees that have been read, or are being read. */
    private readonly seen: Set<MethodSymbol>,
  ) {
    super(body);
    this.isDisturbed = hasListPattern(body);
  }

  /** Whether it may write this variable, or its own `this`. */
  protected abstract mayWrite(root: Variable | 'this'): boolean;

  /** Whether the field belongs to an object or a type that nothing has seen yet. */
  protected abstract isBeingBuilt(field: FieldSymbol, receiver: BoundExpression | undefined): boolean;

  protected onRead(): void {}
  protected onDeclare(): void {}
  protected onReference(_expression: BoundExpression): void {}
  /** A lambda or a local function runs when it is called. */
  protected override nested(): void {}

  protected onWrite(target: BoundExpression): void {
    this.isDisturbed ||= !this.landsElsewhere(storageOf(target, this.owner).root);
  }

  private landsElsewhere(root: BoundExpression): boolean {
    switch (root.kind) {
      case 'variable':
        return root.isDeclaration || this.mayWrite(root.variable);
      case 'this':
        return this.mayWrite('this');
      case 'field':
        return root.field.refKind === 'none' && this.isOtherField(root.field, root.type, root.receiver);
      case 'arrayElement':
        return this.original.home === 'array' && !this.mayHold(root.type);
      case 'placeholder':
        return root.role === 'initialized';
      default:
        return root.kind === 'discard';
    }
  }

  private mayHold(type: Type): boolean {
    return isInline(type) && (holds(type, this.original.type) || someType(type, ({ kind }) => kind !== 'named'));
  }

  private isOtherField(field: FieldSymbol, type: Type, receiver: BoundExpression | undefined): boolean {
    const { home } = this.original;
    return home === 'array' || (home === 'caller' && !this.mayHold(type)) || this.isBeingBuilt(field, receiver);
  }

  protected onInvoke(invocation: Invocation): void {
    const { receiver, args } = invocation;
    const { method } = targetOf(invocation);
    const effects = this.analysis.effectsOf(invocation);
    const isWritten = (slot: number): boolean => effects.slot(slot).writes.length > 0 || effects.slot(slot).escapes;
    for (const { value, slot } of loansOf(invocation)) if (isWritten(slot)) this.onWrite(value);
    // What a span shows could be anything.
    const writesThroughView =
      args.some(({ value, parameter }) => carriesAddress(value.type) && isWritten(parameter.ordinal)) ||
      (receiver !== undefined && carriesAddress(receiver.type) && isWritten(SELF));
    this.isDisturbed ||= writesThroughView || !this.isQuietCall(invocation, method);
  }

  private isQuietCall(invocation: Invocation, method: MethodSymbol): boolean {
    if (method.metadata) return isPlainLibraryCall(invocation, this.analysis);
    if (isDispatched(method) || !this.isQuietToStart(method.containingType, true)) return false;
    if (method.body) return this.isQuietMethod(method);
    const field = method.isImplicit ? method.property?.backingField : undefined;
    if (!field) return method.isImplicit && method.form === 'constructor';
    const isInStruct = invocation.receiver !== undefined && isInline(invocation.receiver.type);
    return method.form === 'get' || isInStruct || this.isOtherField(field, field.type, invocation.receiver);
  }

  private isQuietMethod(method: MethodSymbol): boolean {
    if (this.seen.has(method)) return true;
    const { body } = method;
    if (!body || this.seen.add(method).size > MOST_METHODS || differsByBuild(method)) return false;
    return new CalleeScan(body, this.original, this.analysis, this.seen).isQuiet();
  }

  /** The first use of a type runs its static initializers, and each `new` runs the others. */
  private isQuietToStart(type: TypeDefinition, isStatic: boolean): boolean {
    if (type.parts.length === 0) return true;
    if (type.parts.some(({ file, syntax }) => inactiveCodeMentions(file.tree, [type.name], syntax))) return false;
    if (!isStatic && type.typeKind === 'class' && specialOf(type.baseType!) !== 'object') return false;
    const starts = ({ form }: MethodSymbol): boolean => form === 'initializer' || (isStatic && form === 'constructor');
    const methods = this.analysis.memoFor(type, methodsOf).filter((each) => each.isStatic === isStatic && starts(each));
    // A static constructor has run before any member of its own type does.
    const hasRun = type === this.body.method.containingType && methods.some(({ form }) => form === 'constructor');
    return hasRun || (!isPartial(type) && methods.every((method) => this.isQuietMethod(method)));
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    for (const call of impliedCallsOf(node)) this.onInvoke(call);
    const isStatic = node.kind === 'field' && node.field.isStatic && !node.field.isConst;
    this.isDisturbed ||=
      !isPlainExpression(node) ||
      (isStatic && !this.isQuietToStart(node.field.containingType, true)) ||
      (node.kind === 'new' && node.type.kind === 'named' && !this.isQuietToStart(node.type.definition, false));
  }

  protected override statement(node: BoundStatement): void {
    this.isDisturbed ||= !isPlainStatement(node);
    super.statement(node);
  }
}

/** All of a callee. Its caller answers for the writes to what it is lent. */
class CalleeScan extends NoiseScan {
  isQuiet(): boolean {
    this.run();
    return !this.isDisturbed;
  }

  protected mayWrite(root: Variable | 'this'): boolean {
    if (root === 'this') return !this.body.method.containingMethod;
    return root.owner === this.body.method && (root.kind === 'parameter' || root.refKind === 'none');
  }

  protected isBeingBuilt(field: FieldSymbol, receiver: BoundExpression | undefined): boolean {
    const { method } = this.body;
    const isOwn = field.isStatic ? method.isStatic : receiver?.kind === 'this';
    return constructs(method) && method.form !== 'init' && method.containingType === field.containingType && isOwn;
  }
}

/** The statements in which the copy is in use. */
class UseScan extends NoiseScan {
  private isExposed = false;
  private useCount = 0;
  /** A reference or a span into it may be read at any later time. */
  private isAliased = false;

  constructor(
    body: BoundBody,
    original: Original,
    private readonly isUse: (node: BoundExpression) => boolean,
    analysis: Analysis,
  ) {
    super(body, original, analysis, new Set());
  }

  isUndisturbed(statements: readonly BoundStatement[]): boolean {
    for (const statement of statements) this.statement(statement);
    return !this.isExposed && !(this.isAliased && this.isDisturbed);
  }

  private use(): void {
    this.useCount++;
    this.isExposed ||= this.isDisturbed;
  }

  private liesInCopy(expression: BoundExpression): boolean {
    const { root } = storageOf(expression, this.owner);
    const arms = root.kind === 'conditional' && root.isRef ? [root.whenTrue, root.whenFalse] : [];
    return this.isUse(root) || arms.some((arm) => this.liesInCopy(arm));
  }

  protected mayWrite(root: Variable | 'this'): boolean {
    const { home, steps } = this.original;
    if (root === 'this' || root.refKind !== 'none' || steps.has(root)) return false;
    return home !== 'unknown' || isPrivateVariable(root, this.analysis);
  }

  protected isBeingBuilt(): boolean {
    return false;
  }

  protected override onReference(expression: BoundExpression): void {
    this.isAliased ||= this.liesInCopy(expression);
  }

  protected override onInvoke(invocation: Invocation): void {
    super.onInvoke(invocation);
    // An argument by value counts too, as another fix may pass it by `in`.
    const structs = invocation.args.map(({ value }) => value).filter(({ type }) => mayBeStruct(type));
    const lent = loansOf(invocation).map(({ value }) => value);
    if ([...lent, ...structs].some((value) => this.liesInCopy(value))) this.use();
    this.isAliased ||= mayKeepAddress(invocation) && lent.some((value) => this.liesInCopy(value));
  }

  protected override locate(node: BoundExpression): void {
    super.locate(node);
    // `copy.Items[Next()]` is read after its index is known.
    if (this.isUse(node) || (node.kind === 'inlineElement' && this.liesInCopy(node))) this.use();
    const target = addressTakenBy(node);
    this.isAliased ||= target !== undefined && this.liesInCopy(target);
  }

  protected override statement(node: BoundStatement): void {
    const { useCount } = this;
    super.statement(node);
    // The next turn of a loop comes after all of this one.
    if ((node.kind === 'loop' || node.kind === 'foreach') && this.useCount > useCount) this.use();
  }
}

/** Whether the original cannot change between the start of the statements and the last use of its copy in them. */
export function staysUnchanged(
  original: Original,
  isUse: (node: BoundNode) => boolean,
  statements: readonly BoundStatement[],
  body: BoundBody,
  analysis: Analysis,
): boolean {
  return new UseScan(body, original, isUse, analysis).isUndisturbed(statements);
}
