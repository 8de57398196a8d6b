import { chainOf } from '../../analysis/storage/spelling';
import { type BoundExpression, type BoundForeach, isNamed, type LocalSymbol } from '../../semantics';
import { escapeIdentifier } from '../../syntax';
import { textOf } from '../edit/text';
import { endEnumerations, isDictionary } from './enumerations';
import { assignedHome, type Home, type Pins } from './homes';
import { Repeatable } from './repeatable';
import { isMadeAnew, isPrimary, loopOf, type Scope } from './scope';

/** The way back for a value that a `foreach` took out of a dictionary. */

export const PAIR = 'System.Collections.Generic.KeyValuePair`2';
const KEEPS_ELEMENTS = /^(Where|OrderBy\w*|ThenBy\w*|Skip|Take|Reverse|ToList|ToArray)$/;

/** The dictionary that `source` is, or whose very pairs it gives, where that can be named again inside the loop. */
export function dictionaryBehind(
  source: BoundExpression,
  loop: BoundForeach,
  scope: Scope,
): BoundExpression | undefined {
  const passesOn = (link: BoundExpression): boolean =>
    link.kind === 'conversion' ||
    (link.kind === 'call' && !!link.method.metadata && KEEPS_ELEMENTS.test(link.method.name));
  const map = chainOf(source).find((link) => !passesOn(link));
  const isNamable = map && isPrimary(map.syntax) && !isMadeAnew(map) && new Repeatable(scope, loop.syntax).has(map);
  return isNamable && isDictionary(map.type) ? map : undefined;
}

/** For `pair.Value`, the loop's variable `pair`. */
export function pairOf(value: BoundExpression): LocalSymbol | undefined {
  if (value.kind !== 'property' || value.property.name !== 'Value' || !isNamed(value.container, PAIR)) return undefined;
  const variable = value.receiver?.kind === 'variable' ? value.receiver.variable : undefined;
  return variable?.kind === 'local' && variable.form === 'foreach' ? variable : undefined;
}

/** The loop whose own variable is `pair`. One that is deconstructed into holds a part of the element, and not its key. */
export function loopOfPair(pair: LocalSymbol, scope: Scope): BoundForeach | undefined {
  const loop = loopOf(pair, scope);
  return loop?.variable === pair ? loop : undefined;
}

export function homeOfPairValue(value: BoundExpression, pins: Pins): Home | undefined {
  const { scope } = pins;
  const pair = pairOf(value);
  const loop = pair && loopOfPair(pair, scope);
  const map = loop && dictionaryBehind(loop.collection, loop, scope);
  if (!map || !pins.take(endEnumerations(value.syntax, map, scope))) return undefined;
  return assignedHome(`${textOf(scope.file, map.syntax)}[${escapeIdentifier(pair.name)}.Key]`, map);
}
