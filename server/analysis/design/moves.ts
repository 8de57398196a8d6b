import type { BoundBody, BoundExpression, BoundNode, Variable } from '../../semantics';
import { walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { Copy } from '../copies/finder';
import { originOf } from '../copies/provenance';
import { type Storage, storageOf } from '../storage/access';
import { producerOf } from '../storage/invocation';

/** Whether both the copy and its source can be used afterwards. A new value is no copy, and a last use is a move. */
export function duplicates(copy: Copy, body: BoundBody): boolean {
  const { kind, expression, storage } = copy;
  if (kind === 'defensive' || kind === 'foreach') return true;
  if (storage.access === 'value') return kind === 'access' && yieldsStored(expression, copy, body);
  if (storage.access === 'unknown' || copy.invocation?.receiver === expression) return storage.access !== 'unknown';
  return !isLastUse(expression, storage, body) && !isOverwrittenNext(copy, body);
}

function yieldsStored(expression: BoundExpression, copy: Copy, body: BoundBody): boolean {
  const { owner } = copy;
  if (expression.kind === 'conditional') {
    return [expression.whenTrue, expression.whenFalse].some((arm) => {
      const storage = storageOf(arm, owner);
      return storage.access !== 'value' && duplicates({ ...copy, kind: 'assignment', expression: arm, storage }, body);
    });
  }
  // Code that returns this very type has the copy at its own `return`.
  const method = producerOf(expression)?.method;
  if (method?.body && method.returnType.kind === 'named') return false;
  return originOf(expression, owner) === 'stored';
}

/** It lies in a local or a by-value parameter that no code which may run later names. */
function isLastUse(expression: BoundExpression, { root, access }: Storage, body: BoundBody): boolean {
  if (root.kind !== 'variable' || root.variable.refKind !== 'none') return false;
  const { variable } = root;
  // A `using` variable has its `Dispose` still to come.
  if (access === 'locked' && variable.kind === 'local' && variable.form === 'using') return false;
  const at = expression.syntax;
  const around: BoundNode[] = [];
  let isUsedLater = false;
  walkBound(body.block, (node) => {
    if (!('type' in node) && contains(node.syntax, at)) around.push(node);
    if (node.kind === 'lambda' || node.kind === 'localFunction') {
      isUsedLater ||= !contains(node.syntax, variable.location ?? at) && names(node, variable, node.syntax);
    }
  });
  if (isUsedLater) return false;
  const isGuarded = around.some(
    (node) => node.kind === 'try' && node.finally && names(node.finally, variable, node.syntax),
  );
  if (!isGuarded && around.at(-1)?.kind === 'return') {
    return !names(around.at(-1)!, variable, { start: at.end, end: Infinity });
  }
  const repeats = around.some(
    ({ kind, syntax }) => (kind === 'loop' || kind === 'foreach') && !contains(syntax, variable.location ?? at),
  );
  return !repeats && !namesLater(body.block, variable, at);
}

function names(root: BoundNode, variable: Variable, within: Span): boolean {
  let found = false;
  walkBound(
    root,
    (node) => !(found ||= node.kind === 'variable' && node.variable === variable && contains(within, node.syntax)),
  );
  return found;
}

/** The other arms of an `if` or a `switch` do not run after the one that holds `at`, nor does what follows an exit. */
function namesLater(root: BoundNode, variable: Variable, at: Span): boolean {
  const later = { start: at.end, end: Infinity };
  const arms = armsOf(root);
  const taken = arms.find((arm) => contains(arm.syntax, at));
  if (!taken) return names(root, variable, later);
  if (root.kind !== 'block') return namesLater(taken, variable, at);
  const rest = arms.slice(arms.indexOf(taken) + 1);
  return (
    namesLater(taken, variable, at) || (!exitsAfter(taken, at) && rest.some((each) => names(each, variable, later)))
  );
}

function armsOf(node: BoundNode): readonly BoundNode[] {
  if (node.kind === 'block') return node.statements;
  if (node.kind === 'if') return [...node.arms.map((arm) => arm.body), ...(node.otherwise ? [node.otherwise] : [])];
  return node.kind === 'switch' ? node.sections.map((section) => section.body) : [];
}

function exitsAfter(node: BoundNode, at: Span): boolean {
  if (node.kind === 'block' && node.statements.some(({ kind }) => kind === 'return' || kind === 'throw')) return true;
  const taken = armsOf(node).find((arm) => contains(arm.syntax, at));
  return taken !== undefined && exitsAfter(taken, at);
}

/** `var taken = slot; slot = default;` moves the value, and so does a swap. */
function isOverwrittenNext({ node, expression }: Copy, body: BoundBody): boolean {
  const { text } = (body.method.location?.file ?? body.method.containingType.parts[0].file).tree;
  const spelling = ({ syntax }: BoundExpression): string =>
    text.slice(syntax.start, syntax.end).replace(/\s+|^this\./g, '');
  const overwrites = (statement: BoundNode | undefined): boolean => {
    if (statement?.kind !== 'expression') return false;
    const { expression: write } = statement;
    const targets = write.kind === 'assignment' ? [write.target] : write.kind === 'deconstruction' ? write.targets : [];
    return targets.some((target) => target !== expression && spelling(target) === spelling(expression));
  };
  let found = false;
  walkBound(body.block, (block) => {
    if (block.kind !== 'block') return;
    const index = block.statements.findIndex(({ syntax }) => contains(syntax, node.syntax));
    const holder = block.statements[index];
    if (holder?.kind !== 'expression' && holder?.kind !== 'declaration') return;
    found ||= overwrites(holder) || overwrites(block.statements[index + 1]);
  });
  return found;
}
