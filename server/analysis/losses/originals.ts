import type { BoundBody, BoundExpression, ParameterSymbol, Variable } from '../../semantics';
import { walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import { originOf } from '../copies/provenance';
import { buildFlow } from '../flow/builder';
import type { Read } from '../flow/graph';
import { someUse } from '../flow/liveness';
import { storageOf } from '../storage/access';
import { fieldPart, overlaps, type Part, partOf } from '../storage/field-paths';
import { producerOf } from '../storage/invocation';
import { ancestorsOf, ownerOf } from '../storage/owners';
import { sameAccess } from '../storage/spelling';
import { isInline } from '../storage/traits';
import { isCall, usesIn } from '../uses/members';
import { bodiesNaming } from '../uses/mentions';

/** Whether anybody could miss a change that the original of a copy never gets. */

/** A value that is copied, and where. */
export interface Original {
  readonly expression: BoundExpression;
  readonly body: BoundBody;
}

/** The local or by-value parameter that holds the original, which ends with its method. */
export function variableOf(original: Original): Variable | undefined {
  const { root } = storageOf(original.expression, ownerOf(original.expression, original.body));
  return root.kind === 'variable' && root.variable.refKind === 'none' && isInline(root.type)
    ? root.variable
    : undefined;
}

/** Whether the original is state that outlives the copy, or a variable whose `parts` are read again. */
export function isKept(
  original: Original,
  parts: readonly Part[],
  analysis: Analysis,
  counts = (_read: Read) => true,
): boolean {
  const { expression, body } = original;
  const owner = ownerOf(original.expression, original.body);
  if (originOf(expression, owner) !== 'stored') return false;
  const variable = variableOf(original);
  if (!variable) return true;
  const flow = buildFlow({ body, variables: new Set([variable]), effectsOf: analysis.effectsOf });
  const copy = flow.events.find((event) => event.kind === 'read' && event.expression === expression);
  // The receiver of a default interface method is lent, not read, and its caller goes on using it.
  if (copy?.kind !== 'read') return true;
  const isUse = (part: Part): boolean =>
    someUse(flow, copy, partOf(copy.part, part), (event) => event.kind === 'read' && counts(event));
  return parts.some(isUse);
}

/** A read-only original is a template, which is there to be copied. */
export function isChangeable(original: Original): boolean {
  return storageOf(original.expression, ownerOf(original.expression, original.body)).access !== 'readonly';
}

/** Whether the body names the original again after this place, or comes back to it in a loop. */
export function isNamedAgain({ expression, body }: Original): boolean {
  let isFound = ancestorsOf(expression, body).some((each) => each.kind === 'loop' || each.kind === 'foreach');
  walkBound(body.block, (node) => {
    const isLater = node.kind === expression.kind && node.syntax.start >= expression.syntax.end;
    return !(isFound ||= isLater && sameAccess(node as BoundExpression, expression));
  });
  return isFound;
}

/** So many bodies are enough to tell how a method is used. */
const MOST_BODIES = 60;

/** What the workspace passes for a parameter. Absent when a search that was cut short found nothing. */
export function argumentsFor(parameter: ParameterSymbol, analysis: Analysis): Original[] | undefined {
  const originals: Original[] = [];
  let count = 0;
  for (const body of bodiesNaming(parameter.owner, analysis)) {
    if (++count > MOST_BODIES) return originals.length > 0 ? originals : undefined;
    for (const { node } of usesIn(body, [parameter.owner]).filter(isCall)) {
      const argument = node.args.find((each) => each.parameter === parameter);
      if (argument) originals.push({ expression: argument.value, body });
    }
  }
  return originals;
}

/** What an access to a member reads of its receiver. */
export function partsReadBy(access: BoundExpression, analysis: Analysis): readonly Part[] {
  if (access.kind === 'field') return [fieldPart(access.field)];
  const invocation = producerOf(access);
  return invocation ? analysis.effectsOf(invocation).self.reads : [];
}

/** An access after `offset` that reads one of `parts` from the original. */
export function laterReadOf(
  { expression, body }: Original,
  parts: readonly Part[],
  analysis: Analysis,
  offset: number,
): BoundExpression | undefined {
  let found: BoundExpression | undefined;
  walkBound(body.block, (node) => {
    if (found || node.syntax.end <= offset) return false;
    if (node.kind !== 'field' && node.kind !== 'property' && node.kind !== 'call') return true;
    const isOfOriginal = node.syntax.start >= offset && sameAccess(node.receiver, expression);
    if (isOfOriginal && partsReadBy(node, analysis).some((read) => parts.some((part) => overlaps(read, part))))
      found = node;
    return true;
  });
  return found;
}
