import type { BoundBody, BoundExpression, BoundProperty, MethodSymbol, SourceFile } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Size } from '../layout';
import { storageOf } from '../storage/access';
import { ALL, fieldPart, type Part, partOf } from '../storage/field-paths';
import { producerOf } from '../storage/invocation';
import { accessPathOf } from './access-path';
import { copiesStoredValue, memberUsesIn } from './accesses';
import { isMostOf, largeSize, type Scale } from './sizes';

/** The places where one property or indexer, along one path, copies a large struct to have a member of it read. */
export interface PartialRead {
  /** In source order. */
  readonly accesses: readonly BoundProperty[];
  /** The member that is used on each. */
  readonly uses: readonly BoundExpression[];
  readonly owner: MethodSymbol;
  readonly size: Size;
}

export function partialReadsIn(body: BoundBody, file: SourceFile, scale: Scale): PartialRead[] {
  const { analysis } = scale;
  const groups = new Map<unknown, PartialRead & { accesses: BoundProperty[]; uses: BoundExpression[] }>();
  const found = new Set<BoundExpression>();
  for (const copy of analysis.copiesIn(body).copies) {
    const { expression, owner } = copy;
    if (copy.kind !== 'access' || expression.kind !== 'property') continue;
    const size = largeSize(expression.type, scale);
    const use = size && analysis.memoFor(body, memberUsesIn).get(expression);
    if (!size || !use || analysis.memoFor(body, changedTemporaries).has(expression) || !copiesStoredValue(copy))
      continue;
    found.add(expression);
    // The first copy on a path is the cause of those that are made out of it.
    if (expression.receiver && found.has(storageOf(expression.receiver, owner).root)) continue;
    const key = keyOf(expression, owner, file) ?? expression;
    if (!groups.has(key)) groups.set(key, { accesses: [], uses: [], owner, size });
    groups.get(key)!.accesses.push(expression);
    groups.get(key)!.uses.push(use);
  }
  return [...groups.values()].filter(
    ({ accesses, uses }) =>
      accesses.length > 1 ||
      found.has(uses[0]) ||
      !isMostOf(accesses[0].type, partsUsed(uses[0], body, analysis), scale),
  );
}

/** Equal for the same text over the same variables. */
function keyOf(access: BoundProperty, owner: MethodSymbol, file: SourceFile): string | undefined {
  const path = accessPathOf(access);
  const text = file.tree.text.slice(access.syntax.start, access.syntax.end).replace(/\s+/g, '');
  return path && [text, owner.syntax?.start, ...[...path.steps].map((step) => step.location?.start)].join();
}

/** What is read through a use of a member, and through the members that are used on that in turn. */
function partsUsed(use: BoundExpression | undefined, body: BoundBody, analysis: Analysis): readonly Part[] {
  if (use?.kind === 'inlineElement') return [];
  if (use?.kind === 'field') {
    const next = analysis.memoFor(body, memberUsesIn).get(use);
    return partsUsed(next, body, analysis).map((part) => partOf(fieldPart(use.field), part));
  }
  const invocation = use && producerOf(use);
  if (!invocation) return [ALL];
  const { reads } = analysis.effectsOf(invocation).self;
  // A method that indexes a buffer most likely loops over it.
  return use.kind === 'call'
    ? reads.map((part) => (part.precision === 'inside' ? { ...part, precision: 'exact' } : part))
    : reads;
}

/** The values that are written, or may be: those are a matter for the rules on lost writes. */
export function changedTemporaries(body: BoundBody, analysis: Analysis): ReadonlySet<BoundExpression> {
  const { callsOnCopies, rejectedWrites } = analysis.copiesIn(body);
  const changing = callsOnCopies.filter(({ invocation }) => {
    const { writes, escapes } = analysis.effectsOf(invocation).self;
    return writes.length > 0 || escapes;
  });
  return new Set([...changing, ...rejectedWrites].map(({ storage }) => storage.root));
}
