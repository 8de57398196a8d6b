import { storageOf } from '../../analysis';
import { accessPathOf } from '../../analysis/costs/access-path';
import { isNeverNull } from '../../analysis/costs/never-null';
import type { BoundBody, BoundNode, BoundStatement, Variable } from '../../semantics';
import { specialOf, walkBound } from '../../semantics';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { findNode, isVariable, someNode } from '../repairs/scope';
import type { Conditions, ReadOnceEdit, ReferenceEdit } from './model';
import { type Original, staysUnchanged } from './quiet';
import { isFullyVisible } from './visible';
import { isOnlyRead } from './writes';

/** From `start` to the end of its block, when those statements hold every use. */
function statementsFrom(
  start: BoundNode,
  isUse: (node: BoundNode) => boolean,
  { block }: BoundBody,
): readonly BoundStatement[] | undefined {
  const holds = (node: BoundNode): node is BoundBody['block'] =>
    node.kind === 'block' && node.statements.includes(start as BoundStatement);
  const siblings = findNode(block, holds)?.statements;
  const statements = siblings?.slice(siblings.indexOf(start as BoundStatement)) ?? [start as BoundStatement];
  const usesIn = (roots: readonly BoundNode[]): number => {
    let count = 0;
    for (const root of roots) walkBound(root, (node) => void (count += Number(isUse(node))));
    return count;
  };
  // A jump back could come to a use after all that follows it.
  const hasLabel = someNode(block, ({ kind }) => kind === 'label' || kind === 'gotoCase');
  return !hasLabel && usesIn(statements) === usesIn([block]) ? statements : undefined;
}

function originalOf({ source, variable }: ReferenceEdit): Original {
  const { root } = storageOf(source, variable.owner);
  const steps = new Set<Variable>(root.kind === 'variable' ? [root.variable] : []);
  return { type: variable.type, home: root.kind === 'arrayElement' ? 'array' : 'unknown', steps };
}

/** A list's span throws other exceptions than the list, and the span of a null array is empty. */
function failsAlike({ node, source, variable }: ReferenceEdit): boolean {
  if (node.kind !== 'foreach') return storageOf(source, variable.owner).access !== 'value';
  const { collection } = node;
  if (collection.type.kind === 'array') return isNeverNull(collection);
  return specialOf(collection.type) === 'Span' || specialOf(collection.type) === 'ReadOnlySpan';
}

export function referenceConditions(edit: ReferenceEdit, { analysis }: FixContext): Conditions {
  const { node, variable } = edit;
  const body = variable.owner.body!;
  const isUse = (each: BoundNode): boolean => isVariable(each, variable);
  return {
    equivalent: () => failsAlike(edit),
    visible: () => isFullyVisible(variable.owner, analysis),
    unchanged: () => {
      const statements = node.kind === 'foreach' ? [node.body] : statementsFrom(node, isUse, body)?.slice(1);
      return (
        !!statements &&
        isOnlyRead(isUse, body, analysis) &&
        staysUnchanged(originalOf(edit), isUse, statements, body, analysis)
      );
    },
  };
}

export function readOnceConditions({ body, start, accesses }: ReadOnceEdit, { analysis }: FixContext): Conditions {
  const isUse = (node: BoundNode): boolean => accesses.some((access) => access === node);
  const statements = statementsFrom(start, isUse, body);
  // `while (State.Step == 0)` reads it anew on each turn, and may be waiting for it to change.
  const repeatsUse = (node: BoundNode): boolean =>
    (node.kind === 'loop' || node.kind === 'foreach') && accesses.some(({ syntax }) => contains(node.syntax, syntax));
  return {
    equivalent: () => !!statements && !statements.some((statement) => someNode(statement, repeatsUse)),
    visible: () => isFullyVisible(body.method, analysis),
    unchanged: () => {
      const [first] = accesses;
      const original: Original = { type: first.type, home: 'unknown', steps: accessPathOf(first)!.steps };
      return isOnlyRead(isUse, body, analysis) && staysUnchanged(original, isUse, statements!, body, analysis);
    },
  };
}
