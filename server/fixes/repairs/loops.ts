import { canBeRef } from '../../analysis/signatures/parameter';
import type { BoundCall, BoundExpression, BoundForeach, ParameterSymbol, Type, Variable } from '../../semantics';
import { isNamed, sameType, specialOf } from '../../semantics';
import { escapeIdentifier } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { canRunFirst, isConditionalSite, siteOf, type Site } from '../edit/sites';
import { surround } from '../edit/statements';
import { blockText, endOfLineAfter, indentAt, styleOf } from '../edit/style';
import { hasComment, insert, replace, textOf, withParentheses } from '../edit/text';
import { supports } from '../features';
import type { TextEdit } from '../fix';
import { changesOf, lastSitesOf } from './changes';
import { isMadeAnew, isPrimary } from './in-place';
import { PlaceWriter } from './place';
import { findNode, isEnumeratedAt, LIST, someNode, type Scope, type Step } from './scope';

const TITLE = "Use a 'for' loop that changes the elements";

/** The property that counts the elements of a collection whose indexer can be assigned. */
function counterOf(type: Type): 'Length' | 'Count' | undefined {
  if ((type.kind === 'array' && type.rank === 1) || specialOf(type) === 'Span') return 'Length';
  return isNamed(type, LIST) || isNamed(type, 'System.Collections.Generic.IList`1') ? 'Count' : undefined;
}

interface Counting {
  readonly site: Site;
  readonly pins: readonly string[];
  readonly head: string;
  readonly element: string;
}

function count(collection: BoundExpression, loop: Span, scope: Scope): Counting | undefined {
  const { file, body } = scope;
  const counter = counterOf(collection.type);
  const site = siteOf(file, body, loop);
  if (!counter || !site || site.form === 'expressionBody' || isMadeAnew(collection) || isConditionalSite(site))
    return undefined;
  if (isEnumeratedAt(loop, collection, scope)) return undefined;
  const writer = new PlaceWriter(scope, loop);
  if (!writer.pin(collection) || writer.guard || !canRunFirst(site, collection.syntax)) return undefined;
  const span = withParentheses(file, collection.syntax);
  if (writer.pins.length === 0 && span === collection.syntax && !isPrimary(collection.syntax)) return undefined;
  const [items, index] = [writer.textOf(span), writer.names.take('i', 'j', 'k', 'index')];
  const head = `for (var ${index} = 0; ${index} < ${items}.${counter}; ${index}++)`;
  return { site, pins: writer.pins, head, element: `${items}[${index}]` };
}

/** Declares the variable at the start of the loop's body, and where it is a copy writes it back after its changes. */
function inBody(
  loopBody: Node,
  variable: Variable,
  type: string,
  { element }: Counting,
  isRef: boolean,
  scope: Scope,
): TextEdit[] | undefined {
  const name = escapeIdentifier(variable.name);
  const { parts, wholes, isAliased } = changesOf(variable, scope);
  const changes = [...parts, ...wholes.map((node) => ({ node, owner: variable.owner }))];
  // A lambda that runs later would find the index moved on.
  if (!isRef && (isAliased || changes.some(({ owner }) => owner !== variable.owner))) return undefined;
  const sites = isRef ? [] : lastSitesOf(changes, scope);
  const first = siteOf(scope.file, scope.body, loopBody.kind === 'block' ? loopBody.statements[0] : loopBody);
  if (!sites || !first || first.parent.kind === 'labeled') return undefined;
  const before = [isRef ? `ref ${type} ${name} = ref ${element};` : `${type} ${name} = ${element};`];
  const after = [`${element} = ${name};`];
  const others = sites.filter(({ node }) => node !== first.node);
  const edits = others.map((site) => surround(site, { after }));
  if (!edits.every((list) => list !== undefined)) return undefined;
  // In a block it goes above the comments of the first statement.
  const { file } = scope;
  const top = file.tree.text[loopBody.start] === '{' ? endOfLineAfter(file, loopBody.start + 1) : undefined;
  if (top !== undefined)
    edits.push([insert(file, top, styleOf(file).lineEnd + indentAt(file, first.node.start) + before.pop())]);
  return surround(first, { before, after: others.length < sites.length ? after : [], inside: edits.flat() });
}

/** Turns a `foreach` over an array, a span or a list into a `for` whose changes reach the elements. */
export function countedLoop({ syntax, collection, element, variable }: BoundForeach, outer: Scope): Step[] | undefined {
  if (syntax.kind !== 'foreach' || !syntax.type || !variable || variable.refKind !== 'none') return undefined;
  const scope = { ...outer, owner: variable.owner };
  const { file } = scope;
  const close = file.tree.tokens({ start: syntax.collection.end, end: syntax.body.start })[0];
  const head = { start: syntax.start, end: close.end };
  const counting = sameType(variable.type, element.type) && !hasComment(file, head) && count(collection, syntax, scope);
  if (!counting) return undefined;
  const isRef = counterOf(collection.type) === 'Length' && supports(scope, file, 'refLocals') && canBeRef(variable);
  const body = inBody(syntax.body, variable, textOf(file, syntax.type), counting, isRef, scope);
  const edits =
    body && surround(counting.site, { before: counting.pins, inside: [replace(file, head, counting.head), ...body] });
  return edits && [{ title: TITLE, edits }];
}

/** Turns `list.ForEach(x => …)` into a `for` whose changes reach the elements. */
export function loopForLambda(parameter: ParameterSymbol, outer: Scope): Step[] | undefined {
  const { file, body } = outer;
  const { syntax: lambda, containingMethod, isAsync } = parameter.owner;
  const call = findNode(
    body.block,
    (node): node is BoundCall => node.kind === 'call' && node.args[0]?.value.syntax === lambda,
  );
  if (lambda?.kind !== 'lambda' || isAsync || call?.method.name !== 'ForEach' || !isNamed(call.container, LIST))
    return undefined;
  const scope = { ...outer, owner: containingMethod! };
  const counting = call.receiver && call.receiver.kind !== 'this' && count(call.receiver, call.syntax, scope);
  if (!counting || counting.site.node.kind !== 'expressionStatement' || counting.site.node.expression !== call.syntax)
    return undefined;
  const { site, head, pins, element } = counting;
  const arrow = file.tree.tokens({ start: lambda.start, end: lambda.body.start }).at(-1)!;
  const [lead, tail] = [
    { start: site.node.start, end: arrow.end },
    { start: lambda.end, end: site.node.end },
  ];
  if (hasComment(file, lead) || hasComment(file, tail)) return undefined;
  let inside: TextEdit[] | undefined;
  if (lambda.body.kind === 'block') {
    const returns = someNode(parameter.owner.body!.block, ({ kind }) => kind === 'return');
    const edits = returns ? undefined : inBody(lambda.body, parameter, 'var', counting, false, scope);
    inside = edits && [replace(file, lead, head), ...edits, replace(file, tail, '')];
  } else if (!hasComment(file, { start: arrow.end, end: lambda.body.start })) {
    const name = escapeIdentifier(parameter.name);
    const lines = [`var ${name} = ${element};`, `${textOf(file, lambda.body)};`, `${element} = ${name};`];
    inside = [replace(file, site.node, head + blockText(file, indentAt(file, site.node.start), lines))];
  }
  const edits = inside && surround(site, { before: pins, inside });
  return edits && [{ title: TITLE, edits }];
}
