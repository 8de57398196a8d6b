import { indentAt, startsInsideString, styleOf } from '../../fixes/edit/style';
import { insert } from '../../fixes/edit/text';
import type { Fix } from '../../fixes/fix';
import { allRules, rulesMatching } from '../../rules';
import { unusedSuppression } from '../../rules/input';
import type { Rule } from '../../rules/rule';
import type { SourceFile } from '../../semantics';
import type { Span } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';
import type { RuleReport } from '../rule-runner';
import { lineAround } from '../../syntax/spans';
import { skipTrivia } from '../../syntax/trivia';

const KEYWORD = 'structlens-ignore';
/** The keyword, then ids or names up to the reason. After a mere space only an id continues the list. */
const DIRECTIVE = /^\/[/*]+\s*structlens-ignore(-file)?(?![\w-])(?:\s+(\w[\w-]*(?:\s*,\s*\w[\w-]*|\s+SL\d+)*))?/i;

/** One id, prefix or name in a comment. A comment that lists none has one entry, for every rule. */
interface Entry {
  readonly word: string | undefined;
  readonly span: Span;
  readonly rules: readonly Rule[];
  isUsed: boolean;
}

export interface IgnoreComment {
  readonly span: Span;
  /** It silences findings that start in here. */
  readonly scope: Span;
  readonly entries: readonly Entry[];
}

const isBlank = (text: string, start: number, end: number): boolean => text.slice(start, end).trim() === '';

/** A comment's own line, or the next line of code when it stands alone. */
function scopeOf(tree: SyntaxTree, comment: Span): Span {
  const { text } = tree;
  const line = lineAround(text, comment.start);
  if (!isBlank(text, line.start, comment.start)) return line;
  const next = skipTrivia(text, comment.end);
  // A declaration's findings are at its name, which may stand below its attributes.
  const attributes = tree.declarations.find((declaration) => declaration.start === next)?.attributes ?? [];
  const head = attributes.length > 0 ? skipTrivia(text, text.indexOf(']', attributes.at(-1)!.end) + 1) : next;
  return { start: line.start, end: lineAround(text, Math.max(next, head)).end };
}

function readComment(tree: SyntaxTree, span: Span): IgnoreComment | undefined {
  const match = DIRECTIVE.exec(tree.text.slice(span.start, span.end));
  if (!match) return undefined;
  const [whole, fileSuffix, list = ''] = match;
  const listStart = span.start + whole.length - list.length;
  const entries = [...list.matchAll(/[\w-]+/g)].map(({ 0: word, index }): Entry => {
    const start = listStart + index;
    return { word, span: { start, end: start + word.length }, rules: rulesMatching(word), isUsed: false };
  });
  if (entries.length === 0) {
    const rules = allRules.filter((rule) => !rule.id.startsWith('SL0'));
    entries.push({ word: undefined, span, rules, isUsed: false });
  }
  return { span, entries, scope: fileSuffix ? { start: 0, end: tree.text.length } : scopeOf(tree, span) };
}

export function ignoreComments(tree: SyntaxTree): IgnoreComment[] {
  if (!tree.text.includes(KEYWORD)) return [];
  return tree.comments().flatMap((span) => readComment(tree, span) ?? []);
}

/** Whether a comment silences the rule at this offset. Each one that does is marked as used. */
export function useComments(comments: readonly IgnoreComment[], rule: Rule, offset: number): boolean {
  const entries = comments
    .filter(({ scope }) => scope.start <= offset && offset <= scope.end)
    .flatMap((comment) => comment.entries.filter((entry) => entry.rules.includes(rule)));
  for (const entry of entries) entry.isUsed = true;
  return entries.length > 0;
}

/** The comment with the space before it, or with its whole line when it stands alone. */
function removalSpan(text: string, comment: Span): Span {
  const line = { start: lineAround(text, comment.start).start, end: lineAround(text, comment.end).end };
  const before = text.slice(line.start, comment.start).trimEnd();
  const after = text.slice(comment.end, line.end).trimStart();
  if (after) return { start: comment.start, end: line.end - after.length };
  if (before) return { start: line.start + before.length, end: line.end };
  return { start: line.start, end: Math.min(text.length, line.end + (text.startsWith('\r\n', line.end) ? 2 : 1)) };
}

function removal(file: SourceFile, comment: IgnoreComment, unused: readonly Entry[]): Fix {
  const { entries } = comment;
  const kept = entries.filter((entry) => !unused.includes(entry)).map((entry) => entry.word);
  const span =
    kept.length > 0
      ? { start: entries[0].span.start, end: entries.at(-1)!.span.end }
      : removalSpan(file.tree.text, comment.span);
  return {
    title: 'Remove the unused suppression',
    // A mistyped id wants correcting, and its reason keeping.
    isSafe: unused.every((entry) => entry.rules.length > 0),
    edits: [{ path: file.path, ...span, newText: kept.join(', ') }],
  };
}

function complaint({ word, rules }: Entry): string {
  if (rules.length === 0) return `This comment silences nothing, because no rule is called \`${word}\`.`;
  return `This comment silences no ${word ? `\`${word}\` ` : ''}finding.`;
}

/** SL0003 for each unused entry whose rules `canJudge` accepts. */
export function reportUnused(
  file: SourceFile,
  comments: readonly IgnoreComment[],
  canJudge: (rules: readonly Rule[]) => boolean,
): RuleReport[] {
  return comments.flatMap((comment) => {
    const unused = comment.entries.filter(
      ({ isUsed, rules }) => !isUsed && !rules.includes(unusedSuppression) && (rules.length === 0 || canJudge(rules)),
    );
    return unused.map((entry) => ({
      rule: unusedSuppression,
      span: comment.entries.length === 1 ? comment.span : entry.span,
      message: complaint(entry),
      fixes: () => [removal(file, comment, unused)],
    }));
  });
}

/** Silences the rule at this offset with a comment. */
export function suppressionFix(file: SourceFile, ruleId: string, offset: number): Fix {
  const { start } = lineAround(file.tree.text, offset);
  // In a string or a comment, a new line would change the program or do nothing.
  const isInText =
    startsInsideString(file, start) || file.tree.comments().some((span) => span.start < start && start < span.end);
  const edit = isInText
    ? insert(file, offset, `/* ${KEYWORD} ${ruleId} */ `)
    : insert(file, start, `${indentAt(file, offset)}// ${KEYWORD} ${ruleId}${styleOf(file).lineEnd}`);
  return { title: `Suppress ${ruleId} on this line`, isSafe: false, isManual: true, edits: [edit] };
}
