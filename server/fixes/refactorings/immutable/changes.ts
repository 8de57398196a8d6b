import { type Analysis, producerOf, storageOf } from '../../../analysis';
import { type Demand, demandsIn } from '../../../analysis/storage/demands';
import { walkWithOwner } from '../../../analysis/storage/owners';
import {
  type BoundBody,
  type BoundCall,
  type BoundExpression,
  type BoundField,
  type BoundNode,
  type BoundProperty,
  forEachBoundChild,
  type MethodSymbol,
  type TypeDefinition,
  walkBound,
} from '../../../semantics';
import { withHolders } from '../storage';
import type { Settable } from './shape';

/** A use that needs the struct to be mutable. */
export type Change = { readonly owner: MethodSymbol } & (
  | /** A mutating method is called. */ { readonly kind: 'call'; readonly access: BoundCall; readonly node: BoundCall }
    /** `node` assigns the `member`; or it changes a `part` of it, or takes it by reference. */
  | { readonly kind: 'member' | 'part'; readonly access: BoundField | BoundProperty; readonly node: BoundNode }
);

/** Members that a type parameter may have, and that change nothing in any sane type. */
const QUESTIONS = new Set(['Equals', 'GetHashCode', 'ToString', 'CompareTo', 'TryFormat']);

export function settableIn(access: BoundField | BoundProperty): Settable {
  return access.kind === 'field' ? access.field : access.property;
}

export function parentsIn(body: BoundBody): ReadonlyMap<BoundNode, BoundNode> {
  const parents = new Map<BoundNode, BoundNode>();
  walkBound(body.block, (node) => forEachBoundChild(node, (child) => void parents.set(child, node)));
  return parents;
}

function isBeingInitialized(node: BoundExpression | undefined): boolean {
  return node?.kind === 'placeholder' && node.role === 'initialized';
}

/** Finds the changes to one struct. */
export class ChangeFinder {
  constructor(
    private readonly type: TypeDefinition,
    private readonly mutators: Pick<ReadonlySet<MethodSymbol>, 'has'>,
    private readonly analysis: Analysis,
  ) {}

  changesIn(body: BoundBody): Change[] {
    const changes = demandsIn(body).flatMap((demand) => this.changeOf(demand, body) ?? []);
    // A call on `c ? ref a : ref b` makes a demand on each arm.
    return [...new Map([...changes, ...this.initializersIn(body)].map((each) => [each.access, each])).values()];
  }

  /** Whether the demand is for all of a struct's `this`, which is read-only in a readonly struct. */
  needsThis({ kind, expression }: Demand): boolean {
    return expression.kind === 'this' && kind !== 'call';
  }

  isOwnField(node: BoundExpression): node is BoundField {
    return node.kind === 'field' && node.field.containingType === this.type && !node.field.isStatic;
  }

  private isOwnWriter(method: MethodSymbol | undefined): boolean {
    return (
      method?.containingType === this.type &&
      ((method.form === 'set' && method.isImplicit) || this.mutators.has(method))
    );
  }

  /** An initializer's entries share one receiver, so a demand does not tell which of them made it. */
  private initializersIn(body: BoundBody): Change[] {
    const changes: Change[] = [];
    walkWithOwner(body, (node, owner) => {
      if (node.kind !== 'assignment' || node.target.kind !== 'property') return;
      const { receiver, setter } = node.target;
      if (isBeingInitialized(receiver) && this.isOwnWriter(setter))
        changes.push({ kind: 'member', access: node.target, node, owner });
    });
    return changes;
  }

  private changeOf(demand: Demand, body: BoundBody): Change | undefined {
    const { kind, expression, method, owner } = demand;
    const isOwn = this.isOwnWriter(method);
    if (isOwn && isBeingInitialized(expression)) return undefined;
    const access = withHolders(expression).find((each) => this.isOwnField(each));
    if (!isOwn && (!access || storageOf(expression, owner).access !== 'writable')) return undefined;
    const parents = this.analysis.memoFor(body, parentsIn);
    let user = parents.get(expression) ?? expression;
    while (isOwn && user.kind === 'conditional') user = parents.get(user)!;
    const node = method?.form === 'set' ? (parents.get(user) ?? user) : user;
    const isAssignment = node.kind === 'assignment' ? !node.isRef : node.kind === 'compound';
    if (isOwn && user.kind === 'call') return { kind: 'call', access: user, node: user, owner };
    if (isOwn && user.kind === 'property') return { kind: isAssignment ? 'member' : 'part', access: user, node, owner };
    if (!access || (kind === 'call' && !this.mayWrite(method!, user))) return undefined;
    return { kind: access === expression && isAssignment ? 'member' : 'part', access, node, owner };
  }

  private mayWrite(method: MethodSymbol, user: BoundNode): boolean {
    const invocation = method.form !== 'set' && 'type' in user ? producerOf(user) : undefined;
    const { writes, escapes, returned } = this.analysis.effectsOf(
      invocation?.method === method ? invocation : method,
    ).self;
    if (writes.length > 0 || returned.length > 0 || method.form === 'set') return true;
    return (escapes || method.isAbstract) && !QUESTIONS.has(method.name) && method.form !== 'get';
  }
}
