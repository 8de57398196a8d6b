import type { Invocation } from '../../analysis';
import { canBeRef } from '../../analysis/signatures/parameter';
import { ancestorsOf } from '../../analysis/storage/owners';
import { sameAccess } from '../../analysis/storage/spelling';
import type { BoundExpression, BoundNode, BoundProperty, LocalSymbol, Variable } from '../../semantics';
import { sameType } from '../../semantics';
import { ancestorsAt, escapeIdentifier } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { canRunFirst, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { hasComment, hasDirective, insert, replace, textOf, titled, withParentheses } from '../edit/text';
import { supports } from '../features';
import { changesOf, lastSitesOf } from './changes';
import { inPlace, isPrimary } from './in-place';
import { PlaceWriter } from './place';
import { allOf, canAccess, canCapture, isEnumeratedAt, isVariable, type Scope, someNode, type Step } from './scope';
import { isWholeStatement } from './write-back';

/** Where a local got the value that is changed. */
export interface Origin {
  /** The declaration, the assignment, the pattern's test, or the call that has the `out` argument. */
  readonly node: BoundNode;
  readonly source: BoundExpression | undefined;
  readonly call: Invocation | undefined;
}

/** From `start` to the end of the block that declares the variable. */
function lifetimeOf(variable: LocalSymbol, start: number, { file }: Scope): Span {
  const block = ancestorsAt(file.tree, variable.location).findLast(({ kind }) =>
    ['block', 'switch', 'lambda'].includes(kind),
  );
  return { start, end: (block ?? variable.owner.syntax ?? variable.location).end };
}

/** Whether a collection on the path is called while the `ref` lives, which might move its elements. */
function mayMove(source: BoundExpression, lifetime: Span, { body }: Scope): boolean {
  const isOnPath = (used: BoundExpression | undefined): boolean =>
    someNode(
      source,
      (node) => node.kind === 'property' && node.args.length > 0 && !!used && sameAccess(node.receiver, used),
    );
  return someNode(
    body.block,
    (node) =>
      node.kind === 'call' &&
      contains(lifetime, node.syntax) &&
      [node.receiver, ...node.args.map(({ value }) => value)].some(isOnPath),
  );
}

/** `var x = a[i];` becomes `ref var x = ref a[i];`. */
export function refLocal(variable: LocalSymbol, { node, source }: Origin, outer: Scope): Step[] | undefined {
  const scope = { ...outer, owner: variable.owner };
  const { file } = scope;
  const { syntax } = variable;
  if (node.kind !== 'declaration' || syntax.kind !== 'localDeclaration' || syntax.variables.length > 1)
    return undefined;
  if (!source || variable.form !== 'local' || syntax.promise || syntax.modifiers !== 0) return undefined;
  if (!supports(scope, file, 'refLocals') || !canBeRef(variable) || !sameType(source.type, variable.type))
    return undefined;
  // Assigning all of it would now overwrite the original.
  if (changesOf(variable, scope).wholes.length > 0 || someNode(source, ({ kind }) => kind === 'placeholder'))
    return undefined;
  const steps = inPlace(source, scope);
  if (steps?.length && mayMove(source, lifetimeOf(variable, syntax.end, scope), scope)) return undefined;
  const value = withParentheses(file, source.syntax);
  const needsParentheses = source.kind === 'conditional' && value === source.syntax;
  const edits = [
    insert(file, syntax.type.start, 'ref '),
    insert(file, value.start, needsParentheses ? 'ref (' : 'ref '),
    ...(needsParentheses ? [insert(file, value.end, ')')] : []),
  ];
  return allOf([{ title: `Make '${variable.name}' a 'ref' local`, edits }], steps);
}

/** For `map.TryGetValue(key, out var x)`, the text of `map[key]`. */
function entryOf(
  { method, receiver, args, container }: Invocation,
  variable: LocalSymbol,
  writer: PlaceWriter,
  scope: Scope,
): string | undefined {
  if (method.name !== 'TryGetValue' || !receiver || !isPrimary(receiver.syntax) || args.length !== 2) return undefined;
  const [key, value] = args;
  const indexer = container?.definition.properties.find(
    ({ form, parameters, type, explicitInterface }) =>
      form === 'indexer' &&
      !explicitInterface &&
      parameters.length === 1 &&
      sameType(parameters[0].type, key.parameter.type) &&
      sameType(type, value.parameter.type),
  );
  const setter: BoundProperty['setter'] = indexer?.setter;
  if (setter?.form !== 'set' || !canAccess(setter, receiver, scope) || key.refKind === 'out') return undefined;
  if (setter.containingType.typeKind === 'struct' || !sameType(value.value.type, variable.type)) return undefined;
  if (isEnumeratedAt(receiver.syntax, receiver, scope)) return undefined;
  if (!writer.pin(receiver) || !writer.pin(key.value, 'key')) return undefined;
  const [map, index] = [receiver, key.value].map(({ syntax }) => writer.textOf(withParentheses(scope.file, syntax)));
  return `${receiver.kind === 'this' ? 'this' : map}[${index}]`;
}

/** What a value was copied out of: the box or the nullable struct too. */
function storeOf(source: BoundExpression): BoundExpression {
  if (source.kind === 'placeholder' && source.role === 'temporary' && source.source) return storeOf(source.source);
  if (source.kind === 'conversion' && ['unboxing', 'identity'].includes(source.conversion))
    return storeOf(source.operand);
  const isPayload = 'container' in source && source.container.definition.special === 'Nullable';
  return isPayload && source.receiver ? source.receiver : source;
}

/** Whether it makes a new value when a test of the variable finds none, as in `if (!map.TryGetValue(k, out x)) x = new();`. */
function fillsIn(assignment: BoundNode, variable: Variable, { body }: Scope): boolean {
  if (assignment.kind !== 'assignment' || !['new', 'default'].includes(assignment.value.kind)) return false;
  const test = ancestorsOf(assignment, body).find(({ kind }) => kind !== 'expression' && kind !== 'block');
  return test?.kind === 'if' && someNode(test.arms[0].condition, (each) => isVariable(each, variable));
}

/** Assigns a changed local to the place that it was copied from. */
export function writeLocalBack(
  variable: LocalSymbol,
  { node, source, call }: Origin,
  outer: Scope,
): Step[] | undefined {
  const scope = { ...outer, owner: variable.owner };
  const { file, body } = scope;
  const { parts, wholes, isAliased } = changesOf(variable, scope);
  // With another assignment, the variable may be a copy of something else by then.
  if (wholes.some((other) => other !== node && !fillsIn(other, variable, scope)) || isAliased) return undefined;
  const changes = parts.filter((change) => change.node !== node && change.node.syntax.start >= node.syntax.start);
  const sites = lastSitesOf(changes, scope);
  const store = call ? call.receiver : source && storeOf(source);
  if (!sites?.length || !store) return undefined;
  if (changes.some(({ owner }) => owner !== variable.owner) && !canCapture(store, scope)) return undefined;
  const isPart = source?.kind === 'placeholder' && !sameType(source.type, store.type) && node.kind === 'deconstruction';
  if (isPart || node.kind === 'foreach') return undefined;

  const writer = new PlaceWriter(scope, lifetimeOf(variable, node.syntax.start, scope));
  const place = call ? entryOf(call, variable, writer, scope) : writer.assignable(store);
  if (!place || writer.guard || (writer.copies.length > 0 && sites.length > 1)) return undefined;
  const after = [...writer.copies, `${place} = ${escapeIdentifier(variable.name)};`, ...writer.writeBacks];
  const edits = sites.map((site) => surround(site, { after }));
  if (writer.pins.length > 0) {
    const first = siteOf(file, body, store.syntax);
    const isSeen = first?.form === 'listed' && sites.every((site) => contains(first.parent, site.node));
    const isCaptured = changes.some(({ owner }) => owner !== variable.owner);
    if (!isSeen || isCaptured || !canRunFirst(first, store.syntax)) return undefined;
    edits.push(surround(first, { before: writer.pins, inside: writer.pinEdits }));
  }
  if (!edits.every((list) => list !== undefined)) return undefined;
  return [{ title: `Write '${variable.name}' back to ${titled(place)}`, edits: edits.flat() }, ...writer.steps];
}

/** Moves the statement that stores a copy of the variable to after the changes that came too late for it. */
export function storeAfterChanges(variable: Variable, store: BoundExpression, scope: Scope): Step[] | undefined {
  const { file, body } = scope;
  const first = siteOf(file, body, store.syntax);
  if (first?.form !== 'listed' || !isWholeStatement(first, store.syntax) || !('statements' in first.parent))
    return undefined;
  const { statements } = first.parent;
  const following = statements.slice(statements.findIndex((each) => each === first.node) + 1);
  const { parts } = changesOf(variable, scope);
  const isChange = (statement: Node): boolean =>
    statement.kind === 'expressionStatement' && parts.some(({ node }) => node.syntax === statement.expression);
  const count = following.findIndex((statement) => !isChange(statement));
  const last = following[(count < 0 ? following.length : count) - 1];
  const gap = last && { start: first.node.start, end: following[0].start };
  if (!last || hasComment(file, gap) || hasDirective(file, { start: gap.start, end: last.end })) return undefined;
  const edits = surround({ ...first, node: last }, { after: [textOf(file, first.node)] });
  return (
    edits && [{ title: `Store '${variable.name}' after it is changed`, edits: [replace(file, gap, ''), ...edits] }]
  );
}
