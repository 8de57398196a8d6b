import { sameAccess } from '../../analysis/storage/spelling';
import { wordsOf } from '../../analysis/storage/words';
import type { BoundExpression, BoundNode, MethodSymbol, TypeDefinition } from '../../semantics';
import { walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { Scope } from './scope';

/** A place where code works on the collection or the object that an original lies in. */
export interface HolderUse {
  readonly span: Span;
  /** After it, an index or a key may name another element, or none. */
  readonly movesElements: boolean;
}

/** IL cannot tell `RemoveAt` from `Add`, as both write the collection. */
const MOVING_VERBS = new Set('remove delete destroy clear insert sort reverse shuffle swap pop dequeue'.split(' '));

/** Finds the uses in a member, and in the members of its type that it calls, as `Kill(i)` may call `RemoveAt`. */
class UseFinder {
  private readonly known = new Map<MethodSymbol, readonly HolderUse[]>();

  constructor(
    private readonly holder: BoundExpression,
    private readonly type: TypeDefinition,
  ) {}

  usesIn(method: MethodSymbol): readonly HolderUse[] {
    const known = this.known.get(method);
    if (known) return known;
    const uses: HolderUse[] = [];
    this.known.set(method, uses);
    const visit = (node: BoundNode): void => {
      const movesElements = this.movesElementsAt(node);
      if (movesElements !== undefined) uses.push({ span: node.syntax, movesElements });
    };
    if (method.body) walkBound(method.body.block, visit);
    return uses;
  }

  private isElement(node: BoundExpression): boolean {
    const isIndexed = node.kind === 'arrayElement' || (node.kind === 'property' && node.args.length > 0);
    return isIndexed && sameAccess(node.receiver, this.holder);
  }

  /** Absent where the node does not use the holder. */
  private movesElementsAt(node: BoundNode): boolean | undefined {
    // `items[i] = items[--count]` fills the gap with another element.
    if (node.kind === 'assignment' && this.isElement(node.target)) return this.isElement(node.value);
    if (node.kind !== 'call') return undefined;
    const { method, receiver, args } = node;
    const handed = [receiver, ...args.map(({ value }) => (value.kind === 'conversion' ? value.operand : value))];
    if (handed.some((each) => each && sameAccess(each, this.holder)))
      return wordsOf(method.name).some((word) => MOVING_VERBS.has(word));
    const seesHolder =
      this.holder.kind === 'variable' ? !!method.containingMethod : method.containingType === this.type;
    const inner = seesHolder ? this.usesIn(method) : [];
    return inner.length > 0 ? inner.some((use) => use.movesElements) : undefined;
  }
}

export function usesOfHolder(holder: BoundExpression, { body: { method } }: Scope): readonly HolderUse[] {
  // Every call of a member is one on `this`.
  return holder.kind === 'this' ? [] : new UseFinder(holder, method.containingType).usesIn(method);
}

/** Whether the code in the span may remove or move an element of the collection. */
export function movesElementsIn(span: Span, collection: BoundExpression, scope: Scope): boolean {
  return usesOfHolder(collection, scope).some((use) => use.movesElements && contains(span, use.span));
}
