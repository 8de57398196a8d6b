import type { BoundBody, BoundExpression, BoundField, BoundForeach, Type, Variable } from '../../semantics';
import { isCompositeStruct, NONE, specialOf, walkBound } from '../../semantics';
import { isFreshObject, runsOnCopy, storageOf } from '../storage/access';
import { ALL, fieldPart, type Part, partOf } from '../storage/field-paths';
import { type Invocation, producerOf } from '../storage/invocation';
import { carriesAddress, isInline, isView, memberOf } from '../storage/traits';
import { type Effects, SELF } from './model';
import { boxedType, type Target, targetOf } from './target';

/**
 * What a place lies in: a variable, `this`, anything on the heap or static, or a temporary. The temporary that a call
 * runs on is named by its receiver.
 */
export type Root = Variable | 'this' | 'outside' | BoundExpression;

/** Real storage, with `ref` locals, pointers, spans and `ref` returns seen through. */
export interface Place extends Part {
  readonly root: Root;
  /** It lies in what the parameter `root` shows: behind a pointer or a span, or in a box. */
  readonly isBehind: boolean;
}

/** What a call lends to one slot of the method that it runs. */
export interface Loan {
  readonly slot: number;
  readonly expression: BoundExpression;
  readonly places: readonly Place[];
}

function whole(root: Root, isBehind = false): readonly Place[] {
  return [{ root, isBehind, path: NONE, precision: 'exact' }];
}

const OUTSIDE = whole('outside');
const THIS = whole('this');
const INSIDE: Part = { path: NONE, precision: 'inside' };
const NEAR: Part = { path: NONE, precision: 'near' };
/** Bounds the work on a web of aliases; what lies beyond is taken to be outside. */
const MOST_ALIAS_STEPS = 200;

export function placeIn(place: Place, part: Part): Place {
  if (place.root === 'outside' || part === ALL) return place;
  const { path, precision } = partOf(place, part);
  return { root: place.root, isBehind: place.isBehind, path, precision };
}

function within(places: readonly Place[], part: Part): readonly Place[] {
  return places === OUTSIDE ? places : places.map((place) => placeIn(place, part));
}

/** Finds the places of the expressions of one body. An alias stands for all that it is ever pointed at. */
export class Places {
  /** The method, lambda or local function whose expressions are being asked about. */
  owner;
  /** A `ref` result of a call that is lent no such place is taken to lead outside. */
  matters = (_place: Place): boolean => true;
  private sources: Map<Variable, (BoundExpression | BoundForeach)[]> | undefined;
  private readonly following = new Set<Variable>();
  private steps = 0;

  constructor(
    private readonly body: BoundBody,
    private readonly effectsOf: (target: Target) => Effects,
    private readonly context?: Target,
  ) {
    this.owner = body.method;
  }

  /** The storage that an expression may name. */
  of(node: BoundExpression): readonly Place[] {
    switch (node.kind) {
      case 'variable':
        return node.variable.refKind === 'none' ? whole(node.variable) : this.referents(node.variable);
      case 'this':
        return isInline(memberOf(this.owner).containingType.type) ? THIS : NONE;
      case 'field':
        return isBufferAddress(node) ? NONE : this.ofField(node);
      case 'inlineElement': {
        if (isView(node.type) && node.indices.some(isRange)) return NONE;
        const { receiver } = node;
        return within(receiver.kind === 'field' ? this.ofField(receiver) : this.of(receiver), INSIDE);
      }
      case 'pointerElement':
        return within(this.behind(node.receiver), node.indices.length > 0 ? NEAR : ALL);
      case 'arrayElement':
        return storageOf(node, this.owner).cause ? whole(node) : within(this.objectOf(node.receiver), INSIDE);
      case 'call':
      case 'property':
        return (node.kind === 'call' ? node.method : node.property).refKind === 'none' ? NONE : this.returned(node);
      case 'conditional':
        return node.isRef ? [...this.of(node.whenTrue), ...this.of(node.whenFalse)] : NONE;
      case 'assignment':
        return node.isRef ? this.of(node.value) : NONE;
      case 'sequence':
        return this.of(node.operands[node.operands.length - 1]);
      case 'placeholder':
        return node.source && storageOf(node, this.owner).root !== node ? this.of(node.source) : NONE;
    }
    return NONE;
  }

  private ofField({ field, receiver }: BoundField): readonly Place[] {
    if (!receiver || field.isStatic) return OUTSIDE;
    if (field.refKind !== 'none') return within(this.behind(receiver), NEAR);
    const outer = isInline(receiver.type) ? this.of(receiver) : this.objectOf(receiver);
    return outer.length === 0 ? outer : within(outer, fieldPart(field));
  }

  /** The object that a reference leads to. One that this body has just made is nobody's concern. */
  objectOf(node: BoundExpression): readonly Place[] {
    if (node.kind === 'this') return THIS;
    if (node.kind === 'variable') return whole(node.variable, true);
    if (node.kind === 'placeholder' && node.role === 'conditional' && node.source) return this.objectOf(node.source);
    if (node.kind === 'placeholder' && node.role === 'initialized') {
      return node.source?.kind === 'field' || node.source?.kind === 'property' ? OUTSIDE : NONE;
    }
    if (node.kind === 'conversion' && node.conversion === 'boxing') return whole(node);
    if (isFreshObject(node)) return whole(node);
    return node.kind === 'new' ? NONE : OUTSIDE;
  }

  /** The storage that a pointer, a span or another `ref struct` may show. */
  behind(node: BoundExpression): readonly Place[] {
    switch (node.kind) {
      case 'addressOf':
        return this.of(node.operand);
      case 'variable':
        return node.variable.refKind === 'none' ? this.referents(node.variable) : OUTSIDE;
      case 'field':
        return isBufferAddress(node) ? within(this.ofField(node), INSIDE) : OUTSIDE;
      case 'inlineElement':
        return node.indices.some(isRange) ? within(this.of(node.receiver), INSIDE) : OUTSIDE;
      case 'conversion':
        if (node.conversion === 'inlineArray') return within(this.of(node.operand), INSIDE);
        return node.method ? this.returned(node) : this.behindAny([node.operand]);
      case 'operator':
        return node.method ? this.returned(node) : this.behindAny(node.operands);
      case 'conditional':
        return [...this.behind(node.whenTrue), ...this.behind(node.whenFalse)];
      case 'assignment':
        return this.behind(node.value);
      case 'compound':
        return this.behindAny([node.target]);
      case 'call':
      case 'property':
      case 'new':
        return this.returned(node);
      case 'aggregate':
      case 'default':
      case 'constant':
        return NONE;
      default:
        return OUTSIDE;
    }
  }

  private behindAny(operands: readonly BoundExpression[]): readonly Place[] {
    const addresses = operands.filter((operand) => carriesAddress(operand.type));
    return addresses.length === 0 ? OUTSIDE : addresses.flatMap((address) => within(this.behind(address), NEAR));
  }

  /** What a `ref` variable names, or what a pointer or a span variable shows. */
  private referents(variable: Variable): readonly Place[] {
    if (this.following.size === 0) this.steps = 0;
    if (this.following.has(variable)) return NONE;
    if (this.steps++ > MOST_ALIAS_STEPS) return OUTSIDE;
    const isRef = variable.refKind !== 'none';
    const places = variable.kind === 'parameter' ? [...whole(variable, !isRef)] : [];
    const sources = (this.sources ??= aliasSources(this.body)).get(variable);
    if (!sources) return variable.kind === 'parameter' ? places : OUTSIDE;
    this.following.add(variable);
    for (const source of sources) {
      if (source.kind === 'foreach') places.push(...this.elementsOf(source));
      else places.push(...(isRef ? this.of(source) : this.behind(source)));
    }
    this.following.delete(variable);
    return places;
  }

  private elementsOf({ collection, element }: BoundForeach): readonly Place[] {
    if (element.kind === 'inlineElement') return within(this.of(collection), INSIDE);
    return carriesAddress(collection.type) ? within(this.behind(collection), INSIDE) : OUTSIDE;
  }

  /** What the `ref` or the address that a method returns may lead to. */
  private returned(node: BoundExpression): readonly Place[] {
    const invocation = producerOf(node);
    if (!invocation) return OUTSIDE;
    const { receiver, method, args } = invocation;
    const places: Place[] = [];
    const target = targetOf(invocation, this.context);
    for (const loan of this.loans(invocation, target)) {
      if (!loan.places.some(this.matters)) continue;
      // A `ref struct` keeps what its constructor is lent.
      const parts = node.kind === 'new' ? [NEAR] : this.effectsOf(target).slot(loan.slot).returned;
      for (const part of parts) places.push(...within(loan.places, part));
    }
    const holders = args.filter(({ value }) => !isView(value.type)).map(({ value }) => value);
    for (const holder of receiver && !method.isStatic ? [receiver, ...holders] : holders) {
      if (carriesAddress(holder.type)) places.push(...within(this.behind(holder), isView(holder.type) ? INSIDE : NEAR));
    }
    // A span that shows nothing in particular is a `stackalloc`, and so are its elements.
    return places.length > 0 || (receiver && isView(receiver.type)) ? places : OUTSIDE;
  }

  /** The storage that a call hands to each slot of `target`. */
  loans({ receiver, args, method }: Invocation, target: Target): Loan[] {
    const loans: Loan[] = [];
    if (receiver && !method.isStatic) {
      loans.push({ slot: SELF, expression: receiver, places: this.receiverPlaces(receiver, method, target) });
    }
    for (const { value, parameter, refKind } of args) {
      const slot = parameter.ordinal;
      if (refKind !== 'none') loans.push({ slot, expression: value, places: this.of(value) });
      else if (isView(value.type)) loans.push({ slot, expression: value, places: this.behind(value) });
      else if (target.boxes[slot + 1]) loans.push({ slot, expression: value, places: this.objectOf(value) });
    }
    return loans;
  }

  private receiverPlaces(receiver: BoundExpression, declared: Target['method'], target: Target): readonly Place[] {
    if (!isInline(receiver.type)) return this.objectOf(receiver);
    const runsOnBox = target.boxes[0] !== undefined && !boxedType(receiver, this.context);
    return runsOnBox || runsOnCopy(declared, storageOf(receiver, this.owner)) ? whole(receiver) : this.of(receiver);
  }
}

/** A fixed buffer that is not indexed is the address of its first element. */
function isBufferAddress(node: BoundField): boolean {
  return node.field.bufferLength !== undefined;
}

function isRange(index: BoundExpression): boolean {
  return isCompositeStruct(index.type) && index.type.kind === 'named' && index.type.definition.name === 'Range';
}

export function isReadonlyView(type: Type): boolean {
  return specialOf(type) === 'ReadOnlySpan';
}

/** All that each `ref`, pointer or `ref struct` variable of a body is pointed at. */
function aliasSources(body: BoundBody): Map<Variable, (BoundExpression | BoundForeach)[]> {
  const sources = new Map<Variable, (BoundExpression | BoundForeach)[]>();
  const add = (variable: Variable, source: BoundExpression | BoundForeach): void => {
    if (variable.refKind === 'none' && !carriesAddress(variable.type)) return;
    const known = sources.get(variable);
    if (known) known.push(source);
    else sources.set(variable, [source]);
  };
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration' && node.initializer) add(node.variable, node.initializer);
    else if (node.kind === 'foreach' && node.variable && node.variable.refKind !== 'none') add(node.variable, node);
    else if (node.kind === 'assignment' && node.target.kind === 'variable') {
      if (node.isRef === (node.target.variable.refKind !== 'none')) add(node.target.variable, node.value);
    }
  });
  return sources;
}
