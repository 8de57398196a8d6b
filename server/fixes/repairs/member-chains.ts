import { producerOf } from '../../analysis';
import { ancestorsOf } from '../../analysis/storage/owners';
import { isInline } from '../../analysis/storage/traits';
import type { BoundExpression, BoundNode, FieldSymbol, PropertySymbol } from '../../semantics';
import type { Scope } from './scope';

/** The fields, properties and indexers that lead into a variable, as in `pair.Right.Count`. Empty for all of it. */
type Chain = readonly (FieldSymbol | PropertySymbol)[];

/** What the code around a use of a struct reads or writes of it, inside the member that it ends in too. */
function chainsAt(use: BoundExpression, effect: 'reads' | 'writes', { body, analysis }: Scope): Chain[] {
  const chain: Chain[number][] = [];
  const ancestors = ancestorsOf(use, body);
  const isReceiver = (inner: BoundNode, outer: BoundNode | undefined): boolean =>
    !!outer && 'receiver' in outer && outer.receiver === inner;
  for (const [i, outer] of ancestors.entries()) {
    const inner = ancestors[i - 1] ?? use;
    if (!isReceiver(inner, outer) || !('type' in inner) || !isInline(inner.type)) break;
    if (outer.kind === 'field') {
      chain.push(outer.field);
    } else if (outer.kind === 'property' && (outer.getter?.isImplicit || isReceiver(outer, ancestors[i + 1]))) {
      chain.push((outer.getter?.isImplicit && outer.property.backingField) || outer.property);
    } else {
      const method =
        outer.kind === 'property' && effect === 'writes' ? outer.setter : 'type' in outer && producerOf(outer)?.method;
      const parts = method ? analysis.effectsOf(method).self[effect] : [];
      return parts.length > 0
        ? parts.map(({ path, precision }) => (precision === 'near' ? [] : [...chain, ...path]))
        : [chain];
    }
  }
  return [chain];
}

/** Only two fields are known to be apart. A property may stand for any part. */
function mayOverlap(a: Chain, b: Chain): boolean {
  const fork = a.findIndex((member, i) => member !== b[i]);
  const [one, other] = [a[fork], b[fork]];
  return one?.kind !== 'field' || other?.kind !== 'field' || one.containingType.layout.kind === 'explicit';
}

/** Whether the code at `reader` may see what the code at `writer` changes. Both are uses of one struct. */
export function maySeeChange(reader: BoundExpression, writer: BoundExpression, scope: Scope): boolean {
  // What is done to a box of it is not known by part, so only a use of the whole is sure to take the change on.
  const [user] = ancestorsOf(reader, scope.body);
  const isBoxed =
    ancestorsOf(writer, scope.body).find(({ kind }) => kind !== 'field' && kind !== 'property')?.kind === 'conversion';
  if (isBoxed && isInline(writer.type)) return !('receiver' in user && user.receiver === reader);
  const written = chainsAt(writer, 'writes', scope);
  return chainsAt(reader, 'reads', scope).some((read) => written.some((write) => mayOverlap(read, write)));
}
