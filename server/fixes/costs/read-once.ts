import { type AccessPath, accessPathOf } from '../../analysis/costs/access-path';
import { riskOfChange } from '../../analysis/costs/interference';
import { isListElement } from '../../analysis/costs/needless-locals';
import type { PartialRead } from '../../analysis/costs/partial-reads';
import { canPause } from '../../analysis/flow/variables';
import { producerOf } from '../../analysis/storage/invocation';
import { hasInactiveCode } from '../../analysis/uses/inactive-code';
import { type BoundBody, type BoundNode, type BoundProperty, walkBound } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { FreeNames, namesFor } from '../edit/names';
import { canRunFirst, type Site, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { editedText, hasComment, hasDirective, replace, textOf, titled } from '../edit/text';
import type { Fix } from '../fix';
import { safetyOf } from '../safety';
import { listAsSpan } from './spans';

/** Fixes for a property or an indexer that copies a struct each time a member of it is read. */

/** `CollectionsMarshal.AsSpan(list)[i].X`, for an element that is read in one place. */
export function readThroughSpan(
  { accesses, owner }: PartialRead,
  body: BoundBody,
  context: FixContext,
): Fix | undefined {
  const [access] = accesses;
  if (accesses.length > 1 || !isListElement(access) || canPause(owner)) return undefined;
  const span = siteOf(context.file, body, access.syntax) && listAsSpan(access.receiver!, context);
  return (
    span && {
      title: "Read it in place with 'CollectionsMarshal.AsSpan'",
      isSafe: false,
      edits: [...span.imports, ...span.around],
    }
  );
}

/** Evaluates the path once, into a reference where a list has a span, and else into a copy. */
export function readOnce(read: PartialRead, body: BoundBody, context: FixContext): Fix | undefined {
  const { file, analysis } = context;
  const { accesses, uses, owner } = read;
  const [first] = accesses;
  const path = accessPathOf(first);
  const site = accesses.length > 1 && path && siteFor(accesses, path, body, context);
  const start = site && owner.body && statementAt(site, owner.body);
  if (!path || !site || !start) return undefined;

  const hasHiddenSteps = path.getters.some(({ getter }) => !getter?.metadata);
  const original = { type: first.type, steps: path.steps, hasHiddenSteps };
  if (riskOfChange(owner.body!, original, { start, uses: new Set(accesses) }, analysis) === 'likely') return undefined;

  const span = isListElement(first) && !canPause(owner) ? listAsSpan(first.receiver!, context) : undefined;
  const name = new FreeNames(file, first.syntax).take(...namesFor(first, 'item'));
  const value = editedText(file, first.syntax, span?.around ?? []);
  const needsWritable = uses.some((use) => producerOf(use)?.method.isReadonly === false);
  const keywords = needsWritable ? 'ref' : 'ref readonly';
  const declaration = span ? `${keywords} var ${name} = ref ${value};` : `var ${name} = ${value};`;
  const inside = accesses.map(({ syntax }) => replace(file, syntax, name));
  const own = inside.filter((edit) => contains(site.node, edit));
  const edits = surround(site, { before: [declaration], inside: own });
  if (!edits) return undefined;
  const quoted = titled(textOf(file, first.syntax));
  return {
    title: span ? `Refer to ${quoted} with a ${keywords} local` : `Copy ${quoted} once, into a local`,
    ...(span ? { isSafe: false } : safetyOf({ kind: 'readOnce', body: owner.body!, start, accesses }, context)),
    edits: [...(span?.imports ?? []), ...edits, ...inside.filter((edit) => !own.includes(edit))],
  };
}

/** The statement before which the path can be evaluated for all its uses. */
function siteFor(
  accesses: readonly BoundProperty[],
  path: AccessPath,
  body: BoundBody,
  { file }: FixContext,
): Site | undefined {
  const { syntax } = accesses[0];
  const site = siteOf(file, body, syntax);
  if (!site || !canRunFirst(site, syntax) || site.parent.kind === 'labeled') return undefined;
  const scope = { start: site.node.start, end: (site.form === 'listed' ? site.parent : site.node).end };
  const used = { start: scope.start, end: accesses[accesses.length - 1].syntax.end };
  if (hasInactiveCode(file.tree, used) || hasDirective(file, used)) return undefined;
  const isDeclaredLater = [...path.steps].some((step) => step.kind === 'local' && step.location.start >= scope.start);
  const canReplace = (access: BoundProperty): boolean =>
    contains(scope, access.syntax) &&
    !hasComment(file, access.syntax) &&
    !ancestorsAt(file.tree, access.syntax).some(({ kind }) => kind === 'query');
  // A jump could pass over the new declaration.
  let hasLabel = false;
  walkBound(body.block, (node) => void (hasLabel ||= node.kind === 'label'));
  return !isDeclaredLater && !hasLabel && accesses.every(canReplace) ? site : undefined;
}

function statementAt({ node, form }: Site, body: BoundBody): BoundNode | undefined {
  if (form === 'expressionBody') return body.block.statements.at(-1);
  let found: BoundNode | undefined;
  walkBound(body.block, (each) => {
    if (!('type' in each) && contains(node, each.syntax)) found ??= each;
    return !found;
  });
  return found;
}
