import { storageOf } from '../../../analysis';
import { sameAccess } from '../../../analysis/storage/spelling';
import { carriesAddress } from '../../../analysis/storage/traits';
import {
  type BoundBody,
  type BoundExpression,
  type BoundNode,
  displayType,
  forEachBoundChild,
  isValueType,
  type MethodSymbol,
  walkBound,
} from '../../../semantics';
import type { Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import { withHolders } from '../storage';

type Step = Extract<BoundExpression, { receiver: unknown }>;

const STEPS = new Set(['field', 'property', 'call', 'arrayElement', 'pointerElement', 'inlineElement']);

function isStep(node: BoundNode | undefined): node is Step {
  return node !== undefined && STEPS.has(node.kind);
}

function stepsOf(node: BoundExpression | undefined): Step[] {
  return isStep(node) ? [node, ...stepsOf(node.receiver)] : [];
}

/** It names storage that holds a value type, and has an index or at least two dots. */
function isLongPath(node: Step, owner: MethodSymbol): boolean {
  if (!isValueType(node.type) || carriesAddress(node.type)) return false;
  const { access, cause } = storageOf(node, owner);
  if (access !== 'readonly' && (access !== 'writable' || cause)) return false;
  const written = stepsOf(node).filter(({ syntax }) => syntax.kind !== 'name');
  return written.length > 1 || written.some(({ syntax }) => syntax.kind !== 'memberAccess');
}

/** The long paths in the innermost chain of accesses at the span that has any, longest first, and the body they are in. */
export function pathsAt(member: BoundBody, span: Span): { paths: BoundExpression[]; body: BoundBody } {
  let found = { paths: [] as BoundExpression[], body: member };
  const seen = new Set<BoundNode>();
  const visit = (node: BoundNode, body: BoundBody): void => {
    if ('type' in node && node.kind !== 'sequence' && node.kind !== 'operator' && !contains(node.syntax, span)) return;
    if (node.kind === 'aggregate' && node.form === 'query') return;
    if (isStep(node) && !seen.has(node)) {
      const steps = stepsOf(node);
      for (const step of steps) seen.add(step);
      const paths = steps.filter((step) => isLongPath(step, body.method));
      if (paths.length > 0) found = { paths, body };
    }
    const inner = node.kind === 'lambda' || node.kind === 'localFunction' ? node.body : body;
    forEachBoundChild(node, (child) => visit(child, inner));
  };
  visit(member.block, member);
  return found;
}

/** What `sameAccess` leaves out: a `?.`, type arguments, and the parameters that named arguments go to. */
function detailsOf(path: BoundExpression): string {
  const details: (string | number)[] = [];
  walkBound(path, (node) => {
    if ('container' in node) details.push(displayType(node.container, true));
    if ('args' in node) details.push(...node.args.map(({ parameter }) => parameter.ordinal));
    if ('type' in node) details.push(node.kind, displayType(node.type, true));
  });
  return details.join();
}

/** Where the same path stands in a body, in source order, but for the places where a `ref` local cannot. */
export function usesOfPath(path: BoundExpression, body: BoundBody): BoundExpression[] {
  const uses: BoundExpression[] = [];
  /** A pointer into a local needs no `fixed`, but one into a `ref` does. */
  const pinned = new Set<BoundExpression>();
  walkBound(body.block, (node) => {
    if (node.kind === 'lambda' || node.kind === 'localFunction') return false;
    if (node.kind === 'aggregate' && node.form === 'query') return false;
    const isBuffer = node.kind === 'field' && node.field.bufferLength !== undefined;
    const addressed = node.kind === 'addressOf' ? node.operand : isBuffer && node;
    if (addressed) for (const holder of withHolders(addressed)) pinned.add(holder);
    if (node.kind === path.kind && !pinned.has(node) && sameAccess(node, path)) uses.push(node);
    return true;
  });
  const details = detailsOf(path);
  return uses.filter((use) => detailsOf(use) === details).sort((a, b) => a.syntax.start - b.syntax.start);
}
