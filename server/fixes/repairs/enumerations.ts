import { chainOf, sameAccess } from '../../analysis/storage/spelling';
import type { BoundExpression, BoundForeach, Type } from '../../semantics';
import { interfaceNamed, isNamed, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { insert, textOf, titled, withParentheses } from '../edit/text';
import { importType } from '../edit/type-names';
import { allOf, DICTIONARY, isPrimary, type Scope, type Step } from './scope';

/** Most collections throw when an element is assigned inside a `foreach` over them. */

const DICTIONARY_INTERFACE = 'System.Collections.Generic.IDictionary`2';

export function isDictionary(type: Type): boolean {
  return isNamed(type, DICTIONARY_INTERFACE) || interfaceNamed(type, DICTIONARY_INTERFACE) !== undefined;
}

function toleratesAssignment({ type }: BoundExpression, scope: Scope): boolean {
  if (type.kind !== 'named' || type.definition.typeKind === 'struct') return true;
  if (type.definition.namespace === 'System.Collections.Concurrent') return true;
  return isNamed(type, DICTIONARY) && scope.targetOf(scope.file).netVersion >= 5;
}

/** The loops around the span that would throw once an element of this collection is assigned. */
export function loopsEnumerating(span: Span, collection: BoundExpression | undefined, scope: Scope): BoundForeach[] {
  if (!collection || toleratesAssignment(collection, scope)) return [];
  const reachesIt = (source: BoundExpression): boolean => {
    const chain = chainOf(source);
    const copy = chain.findIndex((link) => link.kind === 'call' && /^To[A-Z]|^AsSpan$/.test(link.method.name));
    const isElement = (link: BoundExpression): boolean => link.kind === 'property' && link.args.length > 0;
    const index = chain.findIndex((link) => sameAccess(link, collection));
    return index >= 0 && (copy < 0 || index < copy) && !chain.slice(0, index).some(isElement);
  };
  const loops: BoundForeach[] = [];
  walkBound(scope.body.block, (node) => {
    const isAround = node.kind === 'foreach' && node.syntax.start < span.start && contains(node.body.syntax, span);
    if (isAround && reachesIt(node.collection)) loops.push(node);
  });
  return loops;
}

/** `foreach (var key in map.Keys.ToList())` */
function overSnapshot({ collection }: BoundForeach, dictionary: BoundExpression, { file }: Scope): Step[] | undefined {
  const { start, end } = withParentheses(file, collection.syntax);
  const linq = importType('System.Linq.Enumerable', file, start);
  if (!linq) return undefined;
  const call =
    !linq.text.includes('.') && isPrimary(collection.syntax)
      ? [insert(file, end, '.ToList()')]
      : [insert(file, start, `${linq.text}.ToList(`), insert(file, end, ')')];
  return [
    { title: `Loop over a snapshot of ${titled(textOf(file, dictionary.syntax))}`, edits: [...linq.edits, ...call] },
  ];
}

/** The steps after which an element of the collection may be assigned at this place. Only a dictionary's loop has any. */
export function endEnumerations(span: Span, collection: BoundExpression | undefined, scope: Scope): Step[] | undefined {
  const loops = loopsEnumerating(span, collection, scope);
  if (loops.length === 0) return [];
  return isDictionary(collection!.type)
    ? allOf(...loops.map((loop) => overSnapshot(loop, collection!, scope)))
    : undefined;
}
