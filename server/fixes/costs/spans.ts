import type { BoundExpression, SourceFile } from '../../semantics';
import type { Span } from '../../syntax/ast';
import type { FixContext } from '../context';
import { insert, withParentheses } from '../edit/text';
import { importType } from '../edit/type-names';
import { supports } from '../features';
import type { TextEdit } from '../fix';

/** Edits that turn a collection into a span over its elements. */
export interface SpanEdits {
  readonly around: readonly TextEdit[];
  readonly imports: readonly TextEdit[];
}

const PRIMARY = new Set(['name', 'memberAccess', 'elementAccess', 'invocation', 'parenthesized']);

function wrap(file: SourceFile, { start, end }: Span, callee: string): TextEdit[] {
  return [insert(file, start, `${callee}(`), insert(file, end, ')')];
}

export function listAsSpan(list: BoundExpression, context: FixContext): SpanEdits | undefined {
  const { file } = context;
  const { syntax } = list;
  if (list.kind === 'placeholder' || syntax.kind === 'base' || !supports(context, file, 'listAsSpan')) return undefined;
  const marshal = importType('System.Runtime.InteropServices.CollectionsMarshal', file, syntax.start);
  return (
    marshal && { around: wrap(file, withParentheses(file, syntax), `${marshal.text}.AsSpan`), imports: marshal.edits }
  );
}

export function arrayAsSpan({ type, syntax }: BoundExpression, context: FixContext): SpanEdits | undefined {
  const { file } = context;
  if (type.kind !== 'array' || type.rank !== 1 || !supports(context, file, 'spans')) return undefined;
  const extensions = importType('System.MemoryExtensions', file, syntax.start);
  if (!extensions) return undefined;
  const isInScope = !extensions.text.includes('.') && PRIMARY.has(syntax.kind);
  const around = isInScope
    ? [insert(file, withParentheses(file, syntax).end, '.AsSpan()')]
    : wrap(file, withParentheses(file, syntax), `${extensions.text}.AsSpan`);
  return { around, imports: extensions.edits };
}
