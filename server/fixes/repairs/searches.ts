import type { BoundCall, BoundExpression } from '../../semantics';
import { isNamed } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import { withParentheses } from '../edit/text';
import { importType } from '../edit/type-names';
import { endEnumerations } from './enumerations';
import { assignedHome, type Home, type Pins } from './homes';
import { isMadeAnew, isPrimary, LIST } from './scope';

/** The way back for an element that `Find`, `First` or their kin picked out of a list or an array. */

const SEARCHERS = new Set([LIST, 'System.Array', 'System.Linq.Enumerable']);
const SEARCH = /^(?:Find(Last)?|(?:First|Single|(Last))(?:OrDefault)?)$/;

/** The collection and the other arguments of a call of `List<T>`, `Array` or LINQ. */
export function operandsOf(node: BoundExpression, name: RegExp): readonly BoundExpression[] | undefined {
  if (node.kind !== 'call' || !name.test(node.method.name) || !SEARCHERS.has(node.method.containingType.fullName))
    return undefined;
  const operands = [...(node.receiver ? [node.receiver] : []), ...node.args.map(({ value }) => value)];
  return operands.map((each) => (each.kind === 'conversion' && !each.isExplicit ? each.operand : each));
}

/** `list.First(test)` and `list.Where(test).First()` are one search. */
function searchOf(call: BoundCall): { items: BoundExpression; test: BoundExpression | undefined } | undefined {
  const own = operandsOf(call, SEARCH);
  const [items, test, ...others] = (own?.length === 1 && operandsOf(own[0], /^Where$/)) || own || [];
  const isIndexed = items && (isNamed(items.type, LIST) || (items.type.kind === 'array' && items.type.rank === 1));
  if (!isIndexed || others.length > 0 || isMadeAnew(items) || !isPrimary(items.syntax)) return undefined;
  const delegate = test?.type.kind === 'named' ? test.type : undefined;
  const isTest = !test || delegate?.args.length === (delegate?.definition.name === 'Func' ? 2 : 1);
  return isTest && items.kind !== 'placeholder' ? { items, test } : undefined;
}

export function homeOfSearch(call: BoundCall, pins: Pins): Home | undefined {
  const search = searchOf(call);
  const { file } = pins.scope;
  if (!search || !pins.take(endEnumerations(call.syntax, search.items, pins.scope)) || !pins.pin(search.items))
    return undefined;
  const { items, test } = search;
  const { name } = call.method;
  const [isArray, isLast, mayMiss] = [items.type.kind === 'array', name.includes('Last'), /Find|OrDefault/.test(name)];
  const list = pins.textOf(withParentheses(file, items.syntax));
  if (!test) {
    const index = isLast ? `${list}.${isArray ? 'Length' : 'Count'} - 1` : '0';
    return mayMiss ? undefined : assignedHome(`${list}[${index}]`, items);
  }

  const array = isArray ? importType('System.Array', file, call.syntax.start) : undefined;
  if (isArray && !pins.take(array && [{ title: '', edits: array.edits }])) return undefined;
  // A `Func` is no `Predicate`, but its `Invoke` converts to one.
  const isFunc = test.kind !== 'lambda' && test.kind !== 'delegate' && !name.startsWith('Find');
  if (isFunc && !isPrimary(test.syntax)) return undefined;
  const predicate = pins.textOf(test.syntax) + (isFunc ? '.Invoke' : '');
  const finder = isLast ? 'FindLastIndex' : 'FindIndex';
  const found = array ? `${array.text}.${finder}(${list}, ${predicate})` : `${list}.${finder}(${predicate})`;
  const index = pins.names.take('index');
  const place = `${list}[${index}]`;
  const read = mayMiss ? `${index} >= 0 ? ${place} : default` : place;
  const parent = ancestorsAt(file.tree, call.syntax).findLast(
    ({ start, end }) => start < call.syntax.start || end > call.syntax.end,
  );
  const standsAlone = !mayMiss || parent?.kind === 'localVariable' || parent?.kind === 'assignment';
  pins.declare(`var ${index} = ${found};`, call, standsAlone ? read : `(${read})`);
  return {
    place,
    holder: items,
    read,
    write: (value) => `${mayMiss ? `if (${index} >= 0) ` : ''}${place} = ${value};`,
  };
}
