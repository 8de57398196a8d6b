import { producerOf, storageOf } from '../../analysis';
import { canPause } from '../../analysis/flow/variables';
import { callOf } from '../../analysis/storage/invocation';
import { sameAccess } from '../../analysis/storage/spelling';
import { isInline } from '../../analysis/storage/traits';
import type {
  BoundCall,
  BoundConversion,
  BoundExpression,
  BoundNode,
  BoundPlaceholder,
  BoundProperty,
  BoundVariable,
} from '../../semantics';
import { isCompositeStruct, nullablePayload, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { skipTrivia } from '../../syntax/trivia';
import { type FreeNames, namesFor } from '../edit/names';
import { editedText, replace, withParentheses } from '../edit/text';
import { spellType } from '../edit/type-names';
import { supports } from '../features';
import type { TextEdit } from '../fix';
import { endEnumerations } from './enumerations';
import { assignedHome, type Home, type Pins, unboxingInto } from './homes';
import { holderOf, inPlace, unfreeze, variableInPlace } from './in-place';
import { openSetterToAll } from './open-setter';
import { homeOfPairValue, pairOf } from './pairs';
import { Repeatable } from './repeatable';
import { canAccess, isWritable, type Scope, someNode, type Step, withNames } from './scope';
import { homeOfSearch } from './searches';
import { homeOfFetch } from './setters';

/**
 * Works out how to write to a place that is reached through copies. Each copy on its path goes into a local, and is
 * assigned back afterwards; each receiver and index is evaluated once.
 */
export class PlaceWriter implements Pins {
  /** Statements that evaluate receivers and indices. They run first. */
  readonly pins: string[] = [];
  /** What puts their locals in the place of those expressions. */
  pinEdits: readonly TextEdit[] = [];
  /** The test that a `?.` on the path stood for, and how many of `pins` run before it. */
  guard: { readonly condition: string; readonly pinCount: number } | undefined;
  readonly copies: string[] = [];
  /** The assignments that put the copies back, in their order. */
  readonly writeBacks: string[] = [];
  /** The collections and objects that they assign into. */
  readonly holders: BoundExpression[] = [];
  /** The place that the first of them assigns. */
  destination: string | undefined;
  /** The box or nullable struct that is assigned, where that is a variable. */
  variable: BoundVariable | undefined;
  /** What puts all the locals in the place of their expressions. */
  edits: readonly TextEdit[] = [];
  /** What else must change, such as a `readonly` on the path. */
  readonly steps: Step[] = [];
  readonly scope: Scope;
  readonly names: FreeNames;
  /** The arrays that another step has taken into a local. */
  private readonly adopted = new Set<BoundExpression>();
  /** The caller has found that a path which is spelt alike names the same place, even through a call. */
  private isOnePlace = false;
  private readonly repeatable: Repeatable;

  /** `stretch` is the code between the first evaluation of the place and the last; `operations` change it. */
  constructor(
    scope: Scope,
    stretch: Span,
    private readonly operations: readonly BoundNode[] = [],
  ) {
    const named = withNames(scope, stretch);
    this.scope = named;
    this.names = named.names;
    this.repeatable = new Repeatable(scope, stretch);
  }

  textOf(span: Span): string {
    return editedText(this.scope.file, span, this.edits);
  }

  /** Puts a name in the place of some code. */
  substitute(span: Span, name: string): void {
    this.edits = substituted(this.edits, replace(this.scope.file, span, name));
  }

  /** Uses a local that another step declares and writes back, in the place of an array. */
  adopt(array: BoundExpression, name: string): void {
    this.adopted.add(array);
    this.substitute(array.syntax, name);
  }

  open(expression: BoundExpression, isRepeated = false): boolean {
    switch (expression.kind) {
      case 'field': {
        const holder = holderOf(expression);
        if (!this.take(unfreeze(expression, this.scope))) return false;
        return holder ? this.open(holder, isRepeated) : !isRepeated || this.pin(expression.receiver);
      }
      case 'inlineElement':
        return this.open(expression.receiver, isRepeated) && (!isRepeated || this.pinAll(expression.indices));
      case 'arrayElement':
      case 'pointerElement': {
        const { receiver, indices } = expression;
        const isReady = isWritable(expression, this.scope)
          ? !isRepeated || this.pin(receiver)
          : this.adopted.has(receiver) || this.copy(receiver, receiver);
        if (!isReady) return false;
        return !isRepeated || this.pinAll(indices);
      }
      case 'placeholder':
        return this.openPayload(expression);
      case 'conversion':
        if (expression.conversion === 'boxing') return this.openBox(expression);
        return ['unboxing', 'identity'].includes(expression.conversion) && this.copy(expression, expression.operand);
      case 'property':
      case 'call': {
        const { cause } = storageOf(expression, this.scope.owner);
        if (cause?.kind === 'nullableValue') return this.copy(expression, expression.receiver!);
        if (cause?.kind === 'property' || cause?.kind === 'result') return this.copy(expression, expression);
        return !cause && this.openLender(expression) && (!isRepeated || this.pinReference(expression));
      }
      case 'conditional':
        return expression.isRef && isWritable(expression, this.scope) && (!isRepeated || this.pinReference(expression));
      case 'variable':
        return this.take(variableInPlace(expression, this.scope));
      case 'this':
        return this.take(inPlace(expression, this.scope));
      default:
        return false;
    }
  }

  /** How a value gets to where the expression's came from: by an assignment, a setter method or an index. */
  homeOf(expression: BoundExpression): Home | undefined {
    if (pairOf(expression)) return homeOfPairValue(expression, this);
    if (expression.kind === 'call' && expression.method.refKind === 'none') {
      if (isChained(expression)) return undefined;
      return homeOfSearch(expression, this) ?? homeOfFetch(callOf(expression), expression.type, this);
    }
    const place = this.assignable(expression);
    return place === undefined ? undefined : assignedHome(place, holderIn(expression, this.scope));
  }

  /** Takes the value of a property into a local that is written back, and returns its name. */
  copyOut(property: BoundProperty, isOnePlace = false): string | undefined {
    this.isOnePlace = isOnePlace;
    return this.copy(property, property) ? this.textOf(withParentheses(this.scope.file, property.syntax)) : undefined;
  }

  /** Makes it possible to assign the expression, and returns what to write left of the `=`. */
  assignable(expression: BoundExpression): string | undefined {
    const isReady = hasAccessors(expression) ? this.openSetter(expression, true) : this.open(expression, true);
    // A local takes the place of the parentheses too.
    const whole = withParentheses(this.scope.file, expression.syntax);
    const isReplaced = this.edits.some((edit) => contains(edit, whole));
    return isReady ? this.textOf(isReplaced ? whole : expression.syntax) : undefined;
  }

  /** Makes the setter of a property or indexer reach the original. */
  openSetter({ setter, receiver, args, syntax }: BoundProperty, isRepeated: boolean): boolean {
    if (args.length > 0 && !this.take(endEnumerations(syntax, receiver, this.scope))) return false;
    if (setter?.form !== 'set' || setter.isExtension) return false;
    if (!canAccess(setter, receiver, this.scope) && !this.take(openSetterToAll(setter, this.scope))) return false;
    const isVariable = receiver && isInline(receiver.type) && !setter.isReadonly;
    // Even a `readonly` setter may not be called on the value of a property.
    const needsLocal = receiver && !isVariable && isInline(receiver.type) && hasAccessors(receiver);
    if (
      isVariable
        ? !this.open(receiver, isRepeated)
        : needsLocal
          ? !this.spill(receiver)
          : isRepeated && !this.pin(receiver)
    )
      return false;
    return (
      !isRepeated ||
      this.pinAll(
        args.map(({ value }) => value),
        'index',
      )
    );
  }

  pin(expression: BoundExpression | undefined, wish?: string): boolean {
    if (!expression || this.repeatable.has(expression)) return true;
    if (expression.kind === 'placeholder') return this.pinGuarded(expression);
    if (isChained(expression)) return expression.kind === 'field' && this.pin(expression.receiver);
    return this.spill(expression, wish);
  }

  private spill(expression: BoundExpression, wish?: string): boolean {
    if (isChained(expression)) return false;
    // `var` would lose a conversion that the context asks for.
    const value = expression.kind === 'conversion' && !expression.isExplicit ? expression.operand : expression;
    const isUntyped = value.syntax.kind === 'objectCreation' && !value.syntax.type;
    if (isUntyped || value.type.kind === 'unknown' || value.syntax.kind === 'collection') return false;
    const name = this.names.take(
      ...(wish && !isCompositeStruct(value.type) ? [wish] : namesFor(value, wish ?? 'target')),
    );
    this.declare(`var ${name} = ${this.textOf(value.syntax)};`, value, name);
    return true;
  }

  private pinAll(indices: readonly BoundExpression[], wish = 'index'): boolean {
    return indices.every((index) => this.pin(index, wish));
  }

  private pinReference(expression: BoundExpression): boolean {
    const isView = expression.kind === 'property' && expression.container.definition.special === 'Span';
    if (isView) return this.pin(expression.receiver) && this.pinAll(expression.args.map(({ value }) => value));
    const { file, owner } = this.scope;
    if (canPause(owner) || !supports(this.scope, file, 'refLocals') || isChained(expression)) return false;
    const name = this.names.take(...namesFor(expression, 'target'));
    this.declare(`ref var ${name} = ref ${this.textOf(expression.syntax)};`, expression, name);
    return true;
  }

  declare(statement: string, expression: BoundExpression, name: string): void {
    const span = withParentheses(this.scope.file, expression.syntax);
    this.pins.push(statement);
    this.pinEdits = substituted(this.pinEdits, replace(this.scope.file, span, name));
    this.substitute(span, name);
  }

  /** The `?` after the receiver of a `?.`, when it is the first on the path. */
  private questionMark({ role, source }: BoundPlaceholder): Span | undefined {
    if (role !== 'conditional' || !source || isChained(source)) return undefined;
    const start = skipTrivia(this.scope.file.tree.text, withParentheses(this.scope.file, source.syntax).end);
    return this.scope.file.tree.text[start] === '?' ? { start, end: start + 1 } : undefined;
  }

  private pinGuarded(receiver: BoundPlaceholder): boolean {
    const mark = this.questionMark(receiver);
    if (!mark || nullablePayload(receiver.source!.type) || !this.pin(receiver.source)) return false;
    const tested = this.textOf(withParentheses(this.scope.file, receiver.source!.syntax));
    this.guard = { condition: `${tested} != null`, pinCount: this.pins.length };
    this.substitute(mark, '');
    return true;
  }

  /** The `x?` of `x?.Change()`, where `x` is a nullable struct. */
  private openPayload(payload: BoundPlaceholder): boolean {
    const mark = this.questionMark(payload);
    const place = mark && nullablePayload(payload.source!.type) && this.assignable(payload.source!);
    if (!place || this.copies.length > 0) return false;
    if (payload.source!.kind === 'variable') this.variable = payload.source!;
    this.guard = { condition: `${place}.HasValue`, pinCount: this.pins.length };
    const { start } = withParentheses(this.scope.file, payload.source!.syntax);
    this.keep(`${place}.Value`, assignedHome(place, undefined), payload, { start, end: mark.end });
    return true;
  }

  /** Takes `value` into a local, which is to be assigned to `origin`. */
  private copy(value: BoundExpression, origin: BoundExpression): boolean {
    const canRead =
      value.kind !== 'property' || (!!value.getter && canAccess(value.getter, value.receiver, this.scope));
    const home = canRead && this.homeOf(origin);
    if (!home) return false;
    if (origin.kind === 'variable') this.variable = origin;
    const text = (value === origin && home.read) || this.textOf(value.syntax);
    this.keep(text, home, value, withParentheses(this.scope.file, value.syntax));
    return true;
  }

  /** An `[UnscopedRef]` member gives a reference into the struct that it is called on, which may be a copy. */
  private openLender(access: BoundProperty | BoundCall): boolean {
    const { receiver } = access;
    const invocation = receiver && isInline(receiver.type) ? producerOf(access) : undefined;
    const lendsItself = !!invocation && this.scope.analysis.effectsOf(invocation).self.returned.length > 0;
    return !lendsItself || this.take(inPlace(receiver!, this.scope));
  }

  /** `((IEnumerator)items).Reset()` keeps its box in a local, and unboxes that into `items` afterwards. */
  private openBox(box: BoundConversion): boolean {
    const { file } = this.scope;
    const { syntax, operand, isExplicit } = box;
    const [outer, inner] = [box, operand].map(({ type }) => spellType(type, file, syntax.start));
    const home = outer && inner && this.homeOf(operand);
    if (!home) return false;
    const text = isExplicit ? this.textOf(syntax) : `(${outer})${this.textOf(syntax)}`;
    this.keep(text, unboxingInto(home, inner), box, withParentheses(file, syntax));
    return true;
  }

  private keep(text: string, home: Home, value: BoundExpression, span: Span): void {
    const isPayload = value.kind === 'property' && value.property.name === 'Value' && !!value.getter?.metadata;
    const isBox = value.kind === 'conversion' && value.conversion === 'boxing';
    const [best, ...others] = isBox ? ['boxed'] : namesFor(value).slice(isPayload ? 1 : 0);
    const name = this.names.take(best, others.length > 0 ? `${best}Copy` : best);
    this.copies.push(`var ${name} = ${text};`);
    this.writeBacks.unshift(home.write(name));
    if (home.holder) this.holders.push(home.holder);
    this.destination ??= home.place;
    for (const other of this.othersLike(value)) this.substitute(withParentheses(this.scope.file, other.syntax), name);
    this.substitute(span, name);
  }

  /** The operations' other uses of a place. They must share its copy, or one write-back would undo another. */
  private othersLike(value: BoundExpression): BoundExpression[] {
    if ((this.pins.length > 0 && !this.isOnePlace) || isChained(value)) return [];
    const targets = new Set<BoundNode>();
    const others: BoundExpression[] = [];
    const visit = (node: BoundNode): boolean => {
      if (node.kind === 'assignment') targets.add(node.target);
      const isOther =
        node !== value && node.kind === value.kind && !targets.has(node) && sameAccess(node as BoundExpression, value);
      if (isOther && !isChained(node as BoundExpression)) others.push(node as BoundExpression);
      return node.kind !== 'lambda';
    };
    for (const operation of this.operations) walkBound(operation, visit);
    return others;
  }

  take(steps: readonly Step[] | undefined): boolean {
    if (steps) this.steps.push(...steps);
    return steps !== undefined;
  }
}

/** The collection or the object that the storage lies in. */
export function holderIn(expression: BoundExpression, { owner }: Scope): BoundExpression | undefined {
  const { root } = storageOf(expression, owner);
  return root.kind !== 'field' && 'receiver' in root ? root.receiver : undefined;
}

function substituted(edits: readonly TextEdit[], edit: TextEdit): TextEdit[] {
  return [...edits.filter((other) => !contains(edit, other)), edit];
}

/** It goes on from a `?.`, or from an object that an initializer fills, so its text means something else alone. */
function isChained(expression: BoundExpression): boolean {
  return someNode(expression, (node) => node.kind === 'placeholder');
}

/** Assigning it runs a setter. */
export function hasAccessors(expression: BoundExpression): expression is BoundProperty {
  return expression.kind === 'property' && expression.property.refKind === 'none';
}
