import type { BoundExpression, BoundForeach, BoundNode, LocalSymbol } from '../../semantics';
import { isNamed, sameType, walkBound } from '../../semantics';
import { escapeIdentifier } from '../../syntax';
import type { Foreach } from '../../syntax/ast';
import { namesFor } from '../edit/names';
import { hasComment, replace, textOf, titled } from '../edit/text';
import type { TextEdit } from '../fix';
import { changesOf } from './changes';
import { endEnumerations } from './enumerations';
import { copyInBody } from './loop-body';
import { dictionaryBehind, loopOfPair, PAIR, pairOf } from './pairs';
import { allOf, isVariable, type Scope, type Step, withNames } from './scope';
import { operandsOf } from './searches';

/** Fixes for a `foreach` that changes the values of a dictionary. Each keeps the value in a local, and stores that. */

interface Rewrite {
  readonly map: BoundExpression;
  readonly key: string;
  /** The local that holds the value, and the statement that declares it. */
  readonly name: string;
  readonly declaration: string;
  readonly isValue: (node: BoundNode) => boolean;
  readonly edits: readonly TextEdit[];
}

function stepsOf(
  { map, key, name, declaration, isValue, edits }: Rewrite,
  loop: Foreach,
  scope: Scope,
): Step[] | undefined {
  const place = `${textOf(scope.file, map.syntax)}[${key}]`;
  const store = { lines: [`${place} = ${name};`], holder: map };
  const body = copyInBody(loop.body, [declaration], changesOf(isValue, scope), store, scope);
  const step = body && { ...body, title: `Write '${name}' back to ${titled(place)}`, edits: [...edits, ...body.edits] };
  return allOf(step && [step], endEnumerations(loop.body, map, scope));
}

/** `foreach (var pair in map) pair.Value.Tick();` */
export function loopWithValue(value: BoundExpression, outer: Scope): Step[] | undefined {
  const pair = pairOf(value);
  const loop = pair && loopOfPair(pair, outer);
  const map = loop && dictionaryBehind(loop.collection, loop, outer);
  if (!map || loop.syntax.kind !== 'foreach') return undefined;
  const scope = withNames({ ...outer, owner: pair.owner }, loop.syntax);
  const isValue = (node: BoundNode): boolean => 'type' in node && pairOf(node) === pair;
  const name = scope.names.take(...namesFor(value).slice(1));
  const edits: TextEdit[] = [];
  walkBound(loop.body, (node) => void (isValue(node) && edits.push(replace(scope.file, node.syntax, name))));
  const owner = escapeIdentifier(pair.name);
  const declaration = `var ${name} = ${owner}.Value;`;
  return stepsOf({ map, key: `${owner}.Key`, name, declaration, isValue, edits }, loop.syntax, scope);
}

/** The `map.Values` of `map.Values` and `map.Values.ToList()`. */
function valuesIn({ collection }: BoundForeach): BoundExpression | undefined {
  const values = operandsOf(collection, /^To(List|Array)$/)?.[0] ?? collection;
  return values.kind === 'property' && values.property.name === 'Values' ? values : undefined;
}

/** `foreach (var value in map.Values)` and `foreach (var (key, value) in map)` come to loop over the pairs. */
export function loopOverPairs(loop: BoundForeach, variable: LocalSymbol, outer: Scope): Step[] | undefined {
  const { syntax, collection, element, deconstruction } = loop;
  const target = syntax.kind === 'foreach' && (syntax.designation ?? syntax.tuple);
  if (!target) return undefined;
  const scope = withNames({ ...outer, owner: variable.owner }, syntax);
  const { file } = scope;
  const head = { start: (syntax.type ?? target).start, end: target.end };
  const values = deconstruction ? undefined : valuesIn(loop);
  const source = values?.kind === 'property' ? values.receiver : collection;
  const map = source && dictionaryBehind(source, loop, scope);
  const isValue =
    deconstruction?.kind === 'deconstruction'
      ? isNamed(element.type, PAIR) &&
        deconstruction.targets.length === 2 &&
        isVariable(deconstruction.targets[1], variable)
      : values !== undefined && map === source && sameType(variable.type, element.type);
  if (!map || !isValue || hasComment(file, head)) return undefined;
  const pair = scope.names.take('pair', 'entry');
  const rewrite: Rewrite = {
    map,
    key: `${pair}.Key`,
    name: escapeIdentifier(variable.name),
    declaration: `${textOf(file, head)} = ${pair}${values ? '.Value' : ''};`,
    isValue: (node) => isVariable(node, variable) && !(node.kind === 'variable' && node.isDeclaration),
    edits: [
      replace(file, head, `var ${pair}`),
      ...(values ? [replace(file, { start: map.syntax.end, end: values.syntax.end }, '')] : []),
    ],
  };
  return stepsOf(rewrite, syntax, scope);
}
