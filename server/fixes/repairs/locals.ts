import { outlivesPlace } from '../../analysis/hazards/stale/proposals';
import { canBeRef } from '../../analysis/signatures/parameter';
import { ancestorsOf } from '../../analysis/storage/owners';
import { sameAccess } from '../../analysis/storage/spelling';
import { verbOf } from '../../analysis/storage/words';
import type { BoundExpression, BoundNode, BoundStatement, LocalSymbol, Variable } from '../../semantics';
import { sameType } from '../../semantics';
import { ancestorsAt, escapeIdentifier } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { canRunFirst, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { hasComment, hasDirective, insert, replace, textOf, titled, withParentheses } from '../edit/text';
import { spellType } from '../edit/type-names';
import { supports } from '../features';
import { changesOf, type Origin } from './changes';
import { usesOfHolder } from './holder';
import { type Home, unboxingInto } from './homes';
import { inPlace } from './in-place';
import { hasJumpOut } from './jumps';
import { holderIn, PlaceWriter } from './place';
import { allOf, canCapture, type Change, isVariable, someNode, type Scope, type Step, withNames } from './scope';
import { homeOfFetch } from './setters';
import { copiedBy, copyBeforeLoop } from './shared-copy';
import { loopsAround, mayFollow, placeStores } from './stores';
import { isWholeStatement } from './write-back';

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

/** Whether the variable is used after its element has made way for another, as in `items[i] = items[--count]`. */
function outlivesElement(variable: LocalSymbol, source: BoundExpression, scope: Scope): boolean {
  const holder = holderIn(source, scope);
  const removals = holder ? usesOfHolder(holder, scope).filter((use) => use.movesElements) : [];
  const isLate = (node: BoundNode): boolean =>
    isVariable(node, variable) && removals.some(({ span }) => mayFollow(span, node.syntax, source.syntax, scope));
  return removals.length > 0 && someNode(scope.body.block, isLate);
}

/** `p = p.Moved(by)` changes the copy, where `p = other` makes it a copy of something else. */
function buildsOn(assignment: BoundNode, variable: Variable): boolean {
  return (
    assignment.kind === 'assignment' &&
    someNode(assignment.value, (node) => isVariable(node, variable)) &&
    ['call', 'with', 'operator', 'new'].includes(assignment.value.kind)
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
  if (changesOf(variable, scope).wholes.some((other) => !buildsOn(other, variable))) return undefined;
  if (someNode(source, ({ kind }) => kind === 'placeholder') || outlivesElement(variable, source, scope))
    return undefined;
  if (outlivesPlace(variable, source, scope.body, scope.analysis)) return undefined;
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
  const test = ancestorsOf(assignment, body).find(({ kind }) => kind !== 'expression' && kind !== 'block');
  if (assignment.kind !== 'assignment' || test?.kind !== 'if') return false;
  // A method may give a new value too, as `pool.Take()` does. That is taken for granted only where a lookup has failed.
  const isNew = ['new', 'default'].includes(assignment.value.kind);
  const looksUp = (node: BoundNode): boolean =>
    node.kind === 'call' && node.args.some(({ value, refKind }) => refKind === 'out' && isVariable(value, variable));
  const { condition } = test.arms[0];
  if (isNew) return someNode(condition, (each) => isVariable(each, variable));
  const hasFailed = condition.kind === 'operator' && condition.operator === '!' && looksUp(condition.operands[0]);
  return assignment.value.kind === 'call' && hasFailed && contains(test.arms[0].body.syntax, assignment.syntax);
}

function keepsOrigin(assignment: BoundNode, variable: Variable, scope: Scope): boolean {
  return buildsOn(assignment, variable) || fillsIn(assignment, variable, scope);
}

/** From where the copy is taken to the last place that may write it back. */
function stretchOf(origin: Span, changes: readonly Change[], scope: Scope): Span {
  const ends = changes.map(({ node: { syntax } }) => {
    const site = siteOf(scope.file, scope.body, syntax)?.node;
    return (loopsAround(syntax, origin, scope)[0] ?? site ?? syntax).end;
  });
  return { start: origin.start, end: Math.max(...ends) };
}

function homeOfLocal(variable: LocalSymbol, { source, call }: Origin, writer: PlaceWriter): Home | undefined {
  const { scope } = writer;
  if (call) return homeOfFetch(call, variable.type, writer);
  if (source?.kind === 'conversion' && source.conversion === 'boxing') {
    const type = spellType(source.operand.type, scope.file, source.syntax.start);
    const home = type && writer.homeOf(source.operand);
    return home ? unboxingInto(home, type) : undefined;
  }
  const store = source && storeOf(source);
  const array = store && copiedBy(store, scope);
  const shared = array && array !== store ? copyBeforeLoop(array, scope) : undefined;
  if (shared) {
    writer.adopt(array!, shared.name);
    writer.take(shared.steps.map((step) => ({ ...step, title: '' })));
  }
  return store && writer.homeOf(store);
}

/** In `item.Name = name; map.Add(key, item);` a write-back would make `Add` throw. */
function isStoredNext({ node }: Change, variable: Variable, { holder }: Home, { body }: Scope): boolean {
  const [statement, block] = ancestorsOf(node, body);
  if (!holder || statement.kind !== 'expression' || block?.kind !== 'block') return false;
  const stores = (each: BoundStatement): boolean => {
    const step = each.kind === 'expression' ? each.expression : undefined;
    return (
      step?.kind === 'call' &&
      verbOf(step.method) === 'add' &&
      sameAccess(step.receiver, holder) &&
      step.args.length === 2 &&
      isVariable(step.args[1].value, variable)
    );
  };
  const later = block.statements.slice(block.statements.indexOf(statement) + 1);
  const end = later.findIndex(stores);
  return end >= 0 && !later.slice(0, end).some(({ syntax }) => hasJumpOut(syntax));
}

/** Stores a changed local in the place that it was copied from. */
export function writeLocalBack(variable: LocalSymbol, origin: Origin, outer: Scope): Step[] | undefined {
  const { node, source, call } = origin;
  const { file, body } = outer;
  const { parts, wholes, isAliased } = changesOf(variable, outer);
  // With another assignment, the variable may be a copy of something else by then.
  const isReplaced = wholes.some((other) => other !== node && !keepsOrigin(other, variable, outer));
  const renewals = wholes
    .filter((other) => buildsOn(other, variable))
    .map((other) => ({ node: other, owner: variable.owner }));
  const changes = [...parts, ...renewals].filter(
    (each) => each.node !== node && each.node.syntax.start >= node.syntax.start,
  );
  const store = call ? call.node : source && storeOf(source);
  if (isReplaced || isAliased || changes.length === 0 || !store || node.kind === 'foreach') return undefined;
  const isCaptured = changes.some(({ owner }) => owner !== variable.owner);
  const isPart = source?.kind === 'placeholder' && !sameType(source.type, store.type) && node.kind === 'deconstruction';
  if (isPart || (isCaptured && !canCapture(store, outer))) return undefined;

  const scope = withNames({ ...outer, owner: variable.owner, pending: changes }, node.syntax);
  const writer = new PlaceWriter(scope, stretchOf(node.syntax, changes, scope));
  const home = homeOfLocal(variable, origin, writer);
  if (!home || writer.guard) return undefined;
  const lines = [...writer.copies, home.write(escapeIdentifier(variable.name)), ...writer.writeBacks];
  const isCostly = variable.type.kind === 'array';
  const unstored = changes.filter((change) => !isStoredNext(change, variable, home, scope));
  const placements = placeStores(unstored, { lines, holder: home.holder, origin: store.syntax, isCostly }, scope);
  if (!placements?.length || (writer.copies.length > 0 && placements.length > 1)) return undefined;
  if (writer.pins.length > 0) {
    const first = siteOf(file, body, store.syntax);
    const isSeen =
      first && placements.every(({ site }) => contains(first.form === 'listed' ? first.parent : first.node, site.node));
    if (!isSeen || isCaptured || !canRunFirst(first, store.syntax)) return undefined;
    placements.push({ site: first, before: writer.pins });
  }
  const title = `Write '${variable.name}' back to ${titled(home.place)}`;
  return [{ title, edits: writer.pinEdits, placements }, ...writer.steps];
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
