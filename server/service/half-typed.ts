import { walkBound, type SourceFile } from '../semantics';
import { ancestorsAt } from '../syntax';
import type { Node } from '../syntax/ast';
import { at, contains, lineAround } from '../syntax/spans';
import { hasSyntaxError, isUnit } from './broken-code';

const MEMBERS: ReadonlySet<Node['kind']> = new Set(['method', 'property', 'field', 'topLevel']);
const SIMPLE_STATEMENTS: ReadonlySet<Node['kind']> = new Set(['expressionStatement', 'localDeclaration', 'return']);
/** A name, the member access that it ends, and the call of that. */
const NEAREST_NODES = 3;

/** Whether the code at the cursor is plainly on its way to becoming something else. */
export function isHalfTyped(file: SourceFile, cursor: number): boolean {
  const { tree } = file;
  const { text } = tree;
  const line = lineAround(text, cursor);
  const ancestors = ancestorsAt(tree, at(cursor));
  const member = ancestors.findLast((node) => MEMBERS.has(node.kind));
  // An open brace, string or comment shows as something missing at the end of the file.
  const end = { start: text.trimEnd().length, end: text.length };
  if ([line, member ?? line, end].some((span) => hasSyntaxError(tree, span))) return true;

  // `player.` above `timer.Tick();` parses as one statement.
  const statement = ancestors.findLast(isUnit);
  const endsLine = text.slice(cursor, line.end).trim() === '';
  if (statement && SIMPLE_STATEMENTS.has(statement.kind) && endsLine && statement.end > line.end) return true;

  // `timer.Ti()` parses too.
  const nearest = ancestorsAt(tree, { start: Math.max(cursor - 1, 0), end: cursor }).slice(-NEAREST_NODES);
  let isUnknown = false;
  for (const method of file.methods) {
    if ((method.syntax && !contains(method.syntax, at(cursor))) || !method.body) continue;
    walkBound(method.body.block, (node) => {
      isUnknown ||= node.kind === 'unknown' && nearest.includes(node.syntax);
    });
  }
  return isUnknown;
}
