import { mayMoveElements } from '../../analysis/hazards/stale/proposals';
import { canBeRef } from '../../analysis/signatures/parameter';
import { isInline } from '../../analysis/storage/traits';
import type { BoundCall, BoundExpression, BoundForeach, ParameterSymbol, Variable } from '../../semantics';
import { isNamed, sameType, walkBound } from '../../semantics';
import { escapeIdentifier } from '../../syntax';
import type { Expression, Node, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { canRunFirst, isConditionalSite, siteOf, type Site } from '../edit/sites';
import type { Placement } from '../edit/statements';
import { blockText, indentAt } from '../edit/style';
import { editedText, hasComment, replace, textOf, withParentheses } from '../edit/text';
import { supports } from '../features';
import type { TextEdit } from '../fix';
import { changesOf } from './changes';
import { loopsEnumerating } from './enumerations';
import { type HolderUse, usesOfHolder } from './holder';
import { indexingOf } from './indexing';
import { hasJumpOut } from './jumps';
import { atTopOf, copyInBody } from './loop-body';
import { PlaceWriter } from './place';
import { findNode, isMadeAnew, isPrimary, isVariable, LIST, someNode, type Scope, type Step, withNames } from './scope';
import { operandsOf } from './searches';

const TITLE = "Use a 'for' loop that changes the elements";

interface Counting {
  readonly site: Site;
  readonly items: BoundExpression;
  readonly head: string;
  readonly element: string;
  readonly givesReference: boolean;
  /** The statements that skip the elements which a `Where` left out. */
  readonly filter: readonly string[];
  /** What evaluates the collection once and, for an array that is a copy, writes it back. */
  readonly around: Placement;
  readonly steps: readonly Step[];
}

/** `if (!e.IsAlive) continue;` for `x => x.IsAlive`, where the loop calls the element `e`. */
function skipUnless(test: BoundExpression, variable: Variable, { file }: Scope): string | undefined {
  const name = escapeIdentifier(variable.name);
  if (test.kind !== 'lambda')
    return isPrimary(test.syntax) ? `if (!${textOf(file, test.syntax)}(${name})) continue;` : undefined;
  const { syntax, body } = test;
  const [parameter, index] = body.method.parameters;
  if (syntax.kind !== 'lambda' || syntax.body.kind === 'block' || index) return undefined;
  const edits: TextEdit[] = [];
  let declares = false;
  walkBound(body.block, (node) => {
    if (isVariable(node, parameter)) edits.push(replace(file, node.syntax, name));
    declares ||=
      (node.kind === 'is' && node.pattern.variables.length > 0) || (node.kind === 'variable' && node.isDeclaration);
  });
  // A variable of the test would come into the scope of the loop's body.
  if (declares) return undefined;
  return `if (${negated(syntax.body, (span) => editedText(file, span, edits))}) continue;`;
}

function negated(condition: Expression, spell: (span: Span) => string): string {
  if (condition.kind === 'unary' && condition.operator === '!') {
    const { operand } = condition;
    return spell(operand.kind === 'parenthesized' ? operand.operand : operand);
  }
  if (condition.kind === 'binary' && (condition.operator === '==' || condition.operator === '!='))
    return `${spell(condition.left)} ${condition.operator === '==' ? '!=' : '=='} ${spell(condition.right)}`;
  return isPrimary(condition) ? `!${spell(condition)}` : `!(${spell(condition)})`;
}

/** The list and the tests of `list.Where(test)` and `list.FindAll(test)`. A `ToList()` is passed over. */
function filtered(collection: BoundExpression): { items: BoundExpression; tests: BoundExpression[] } {
  const listed = operandsOf(collection, /^To(List|Array)$/)?.[0] ?? collection;
  const [source, test] = operandsOf(listed, /^(Where|FindAll)$/) ?? [];
  if (!test) return { items: listed, tests: [] };
  const { items, tests } = filtered(source);
  return { items, tests: [...tests, test] };
}

function count(collection: BoundExpression, variable: Variable, loop: Span, scope: Scope): Counting | undefined {
  const { file, body } = scope;
  const { items, tests } = filtered(collection);
  const indexing = indexingOf(items, variable.type, scope);
  const site = siteOf(file, body, loop);
  const filter = tests.map((test) => skipUnless(test, variable, scope));
  if (!indexing || !site || site.form === 'expressionBody' || isConditionalSite(site)) return undefined;
  if (!filter.every((line) => line !== undefined) || loopsEnumerating(loop, items, scope).length > 0) return undefined;
  // A loop over a snapshot may add to the list or remove from it, which a loop over the list would trip over.
  const isInBody = ({ span }: HolderUse): boolean =>
    contains(loop, span) && span.start >= collection.syntax.end && !contains(span, collection.syntax);
  if (items !== collection && usesOfHolder(items, scope).some(isInBody)) return undefined;
  const writer = new PlaceWriter(scope, loop);
  const isReady = isMadeAnew(items)
    ? items.kind === 'property' && !hasJumpOut(site.node) && writer.copyOut(items)
    : isInline(items.type) && indexing.writesItself
      ? writer.open(items, true) && writer.copies.length === 0
      : writer.pin(items);
  if (!isReady || writer.guard || !canRunFirst(site, collection.syntax)) return undefined;
  const span = withParentheses(file, items.syntax);
  if (writer.edits.length === 0 && span === items.syntax && !isPrimary(items.syntax)) return undefined;
  const [text, index] = [writer.textOf(span), writer.names.take('i', 'j', 'k', 'index')];
  return {
    site,
    items,
    filter,
    head: `for (var ${index} = 0; ${index} < ${text}.${indexing.counter}; ${index}++)`,
    element: `${text}[${index}]`,
    givesReference: indexing.givesReference && !mayMoveElements(items, loop, body, scope.analysis),
    around: { site, before: [...writer.pins, ...writer.copies], after: writer.writeBacks },
    steps: writer.steps,
  };
}

/** Declares the variable at the start of the loop's body, and where it is a copy writes it back after its changes. */
function inBody(
  loopBody: Node,
  variable: Variable,
  type: string,
  { element, filter, items, givesReference }: Counting,
  scope: Scope,
): Omit<Step, 'title'> | undefined {
  const name = escapeIdentifier(variable.name);
  if (givesReference && variable.kind === 'local' && supports(scope, scope.file, 'refLocals') && canBeRef(variable))
    return atTopOf(loopBody, [`ref ${type} ${name} = ref ${element};`, ...filter], scope);
  const store = { lines: [`${element} = ${name};`], holder: items };
  const declarations = [`${type} ${name} = ${element};`, ...filter];
  return copyInBody(loopBody, declarations, changesOf(variable, scope), store, { ...scope, owner: variable.owner });
}

function stepsOf({ around, steps }: Counting, edits: readonly TextEdit[], body?: Omit<Step, 'title'>): Step[] {
  const placements = [...(body?.placements ?? []), around];
  return [{ title: TITLE, edits: [...edits, ...(body?.edits ?? [])], placements }, ...steps];
}

/** Turns a `foreach` over a collection with an indexer into a `for` whose changes reach the elements. */
export function countedLoop({ syntax, collection, element, variable }: BoundForeach, outer: Scope): Step[] | undefined {
  if (syntax.kind !== 'foreach' || !syntax.type || !variable || variable.refKind !== 'none') return undefined;
  const scope = withNames({ ...outer, owner: variable.owner }, syntax);
  const { file } = scope;
  const close = file.tree.tokens({ start: syntax.collection.end, end: syntax.body.start })[0];
  const head = { start: syntax.start, end: close.end };
  const counting =
    sameType(variable.type, element.type) && !hasComment(file, head) && count(collection, variable, syntax, scope);
  const body = counting && inBody(syntax.body, variable, textOf(file, syntax.type), counting, scope);
  return body ? stepsOf(counting, [replace(file, head, counting.head)], body) : undefined;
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
  const scope = withNames({ ...outer, owner: containingMethod! }, lambda);
  const counting =
    call.receiver && call.receiver.kind !== 'this' && count(call.receiver, parameter, call.syntax, scope);
  if (!counting || counting.site.node.kind !== 'expressionStatement' || counting.site.node.expression !== call.syntax)
    return undefined;
  const { site, head, element, filter } = counting;
  const arrow = file.tree.tokens({ start: lambda.start, end: lambda.body.start }).at(-1)!;
  const [lead, tail] = [
    { start: site.node.start, end: arrow.end },
    { start: lambda.end, end: site.node.end },
  ];
  if (hasComment(file, lead) || hasComment(file, tail)) return undefined;
  if (lambda.body.kind === 'block') {
    const returns = someNode(parameter.owner.body!.block, ({ kind }) => kind === 'return');
    const inner = returns ? undefined : inBody(lambda.body, parameter, 'var', counting, scope);
    return inner && stepsOf(counting, [replace(file, lead, head), replace(file, tail, '')], inner);
  }
  if (hasComment(file, { start: arrow.end, end: lambda.body.start })) return undefined;
  const name = escapeIdentifier(parameter.name);
  const lines = [`var ${name} = ${element};`, ...filter, `${textOf(file, lambda.body)};`, `${element} = ${name};`];
  return stepsOf(counting, [replace(file, site.node, head + blockText(file, indentAt(file, site.node.start), lines))]);
}
