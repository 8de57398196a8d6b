import { producerOf, storageOf } from '../../analysis';
import type { TemporaryLoss } from '../../analysis/losses/model';
import { ALL, fieldPart, overlaps, type Part, partOf } from '../../analysis/storage/field-paths';
import { ancestorsOf, walkWithOwner } from '../../analysis/storage/owners';
import { sameAccess } from '../../analysis/storage/spelling';
import type { BoundExpression, BoundNode } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import { namesFor } from '../edit/names';
import { canRunFirst, isConditionalSite, type Site, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { insert, replace, textOf, titled, withParentheses } from '../edit/text';
import type { TextEdit } from '../fix';
import { namesIn, type Scope, someNode, type Step } from './scope';

function declareCopy(site: Site, uses: readonly BoundExpression[], scope: Scope): Step | undefined {
  const { file } = scope;
  const [first] = uses;
  const name = namesIn(scope, site.node).take(...namesFor(first));
  const original = first.kind === 'this' ? 'this' : textOf(file, first.syntax);
  const edits = uses.map((use): TextEdit => {
    const isImplicit = use.kind === 'this' && use.isImplicit;
    return isImplicit
      ? insert(file, use.syntax.start, `${name}.`)
      : replace(file, withParentheses(file, use.syntax), name);
  });
  const inside = edits.filter((edit) => contains(site.node, edit));
  const around = surround(site, { before: [`var ${name} = ${original};`], inside });
  const title = `Use a local copy of ${titled(original)}`;
  return around && { title, edits: [...around, ...edits.filter((edit) => !inside.includes(edit))] };
}

/** Spells out the copy that one expression is, just before its statement. Behaviour stays. */
export function explicitCopy(expression: BoundExpression, scope: Scope): Step | undefined {
  const site = siteOf(scope.file, scope.body, expression.syntax);
  if (!site || isConditionalSite(site) || !canRunFirst(site, expression.syntax)) return undefined;
  return someNode(expression, ({ kind }) => kind === 'placeholder')
    ? undefined
    : declareCopy(site, [expression], scope);
}

/** Whether it is a read-only variable or field that can be read at the start of its method, with no risk of a null. */
function isSettled(expression: BoundExpression): boolean {
  if (expression.kind === 'variable') return expression.variable.kind === 'parameter';
  if (expression.kind !== 'field') return expression.kind === 'this';
  const { receiver } = expression;
  return (
    !receiver ||
    receiver.kind === 'this' ||
    (receiver.type.kind === 'named' && receiver.type.definition.typeKind === 'struct' && isSettled(receiver))
  );
}

/** The uses of read-only storage that `sharedCopy` would turn to the copy: all from the statement that holds this one. */
function usesFrom(expression: BoundExpression, scope: Scope): { site: Site; uses: BoundExpression[] } | undefined {
  const { file, body, owner } = scope;
  if (!isSettled(expression) || storageOf(expression, owner).access !== 'readonly' || !owner.syntax) return undefined;
  const ancestors = ancestorsAt(file.tree, expression.syntax);
  const inside = ancestors.slice(ancestors.indexOf(owner.syntax) + 1);
  const [block, statement] = inside[0]?.kind === 'block' ? inside : [undefined, inside[0]];
  const site = statement && siteOf(file, body, statement);
  if (!site || isConditionalSite({ ...site, node: block ?? site.node })) return undefined;
  const rest: Span = { start: site.node.start, end: (block ?? site.node).end };
  const uses: BoundExpression[] = [];
  let isLent = false;
  walkWithOwner(body, (node, holder) => {
    if (!contains(rest, node.syntax)) return;
    if (
      'type' in node &&
      holder === owner &&
      node.kind === expression.kind &&
      sameAccess(node, expression) &&
      !uses.some(({ syntax }) => syntax === node.syntax)
    )
      uses.push(node);
    // A reference or a span into the copy could not leave the method.
    isLent ||=
      node.kind === 'return' &&
      (node.isRef || (node.value?.type.kind === 'named' && node.value.type.definition.isRefLike));
  });
  return isLent ? undefined : { site, uses };
}

/** Copies read-only storage once, and has the rest of the method use that copy. */
export function sharedCopy(expression: BoundExpression, scope: Scope): Step | undefined {
  const found = usesFrom(expression, scope);
  return found && declareCopy(found.site, found.uses, scope);
}

/** Whether the code around a use of the struct reads one of the parts. */
function readsAny(use: BoundExpression, parts: readonly Part[], { body, analysis }: Scope): boolean {
  let [inner, seen]: [BoundNode, Part] = [use, ALL];
  for (const outer of ancestorsOf(use, body)) {
    if (!('receiver' in outer) || outer.receiver !== inner) break;
    if (outer.kind === 'field') {
      [inner, seen] = [outer, partOf(seen, fieldPart(outer.field))];
      continue;
    }
    const method = producerOf(outer)?.method;
    const reads =
      method?.body || method?.metadata || method?.isImplicit ? analysis.effectsOf(method).self.reads : [ALL];
    return reads.some((read) => parts.some((part) => overlaps(partOf(seen, read), part)));
  }
  return parts.some((part) => overlaps(seen, part));
}

/** Whether it is the receiver of a call whose result is dropped: at best one more change. */
function isBareCall(use: BoundExpression, { body }: Scope): boolean {
  const [call, statement] = ancestorsOf(use, body);
  return call.kind === 'call' && call.receiver === use && statement.kind === 'expression';
}

/** For a change of read-only storage that the method goes on to read, or that is made for its result. */
export function keepChangeInCopy(
  { node, copied, writes, isResultUsed, storage }: TemporaryLoss,
  scope: Scope,
): Step[] | undefined {
  if (storage.access !== 'readonly' || !contains(node.syntax, copied.syntax)) return undefined;
  const later = usesFrom(copied, scope)?.uses.filter(({ syntax }) => syntax.start >= node.syntax.end) ?? [];
  const last = later.at(-1);
  const isRead = last ? !isBareCall(last, scope) && readsAny(last, writes, scope) : isResultUsed;
  const step = isRead && (sharedCopy(copied, scope) ?? (last ? undefined : explicitCopy(copied, scope)));
  return step ? [step] : undefined;
}
