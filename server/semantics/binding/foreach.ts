import type { Foreach } from '../../syntax/ast';
import type { BoundExpression, BoundForeach } from '../bound';
import { ENUMERABLE } from '../conversions/collections';
import { inlineArrayElement } from '../conversions/standard';
import { isImplicitType, resolveType } from '../names/resolve';
import type { Binder } from './binder';
import { bindDeconstruction } from './deconstruction';
import { bindValue } from './expressions';
import { impliedCall, interfaceCall } from './implied-calls';
import { readMember } from './member-access';
import { elementNode, placeholder, temporary, unknown } from './nodes';
import { bindEmbedded } from './statements';

function enumeratorOf(binder: Binder, collection: BoundExpression, isAwait: boolean): BoundExpression | undefined {
  const { syntax } = collection;
  const name = isAwait ? 'GetAsyncEnumerator' : 'GetEnumerator';
  const byName = impliedCall(binder, syntax, collection, name);
  if (byName && !byName.method.isExtension) return byName;
  const contracts = isAwait
    ? ['System.Collections.Generic.IAsyncEnumerable`1']
    : [ENUMERABLE, 'System.Collections.IEnumerable'];
  for (const contract of contracts) {
    const call = interfaceCall(syntax, collection, contract, name);
    if (call) return call;
  }
  return byName;
}

function iterate(
  binder: Binder,
  collection: BoundExpression,
  isAwait: boolean,
): Pick<BoundForeach, 'source' | 'element'> {
  const { syntax, type } = collection;
  if (type.kind === 'array') {
    return { source: collection, element: elementNode('arrayElement', syntax, type.element, temporary(collection)) };
  }
  const inline = inlineArrayElement(type);
  if (inline) {
    // The loop runs over a span of the array's own storage.
    const inPlace = placeholder('spilled', syntax, type, collection);
    return { source: collection, element: elementNode('inlineElement', syntax, inline, inPlace) };
  }
  const source = enumeratorOf(binder, collection, isAwait);
  if (!source) return { source: collection, element: unknown(syntax) };
  return { source, element: readMember(binder, syntax, temporary(source), 'Current') };
}

export function bindForeach(outer: Binder, syntax: Foreach): BoundForeach {
  const binder = outer.nested();
  const collection = bindValue(binder, syntax.collection);
  const { source, element } = iterate(binder, collection, syntax.isAwait);
  const target = syntax.designation ?? syntax.tuple;
  let variable: BoundForeach['variable'];
  let deconstruction: BoundForeach['deconstruction'];
  if (target && target.kind !== 'identifier') {
    deconstruction = bindDeconstruction(binder, syntax, target, () => temporary(element), 'foreach');
  } else if (target) {
    const written =
      syntax.type && !isImplicitType(syntax.type, binder.scope) ? resolveType(syntax.type, binder.scope) : undefined;
    variable = binder.declare(target, 'foreach', written ?? element.type, syntax, syntax.refKind);
  }
  const body = bindEmbedded(binder, syntax.body);
  return { kind: 'foreach', syntax, source, collection, element, variable, deconstruction, body };
}
