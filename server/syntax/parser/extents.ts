// Finds where a body ends without parsing it. While braces balance, that is a matter of matching them. When they do
// not, the keywords of members and the indentation tell, so that one half-typed body does not take the rest with it.
import { isIdentifier, kindSet, Tok } from '../lexer/kinds';
import { Cursor } from './cursor';
import { type CodeForm, parseExpressionForm } from './deferred';
import { isModifierWord } from './modifiers';

const MEMBER_ONLY = kindSet(
  ...[Tok.Public, Tok.Private, Tok.Protected, Tok.Internal, Tok.Abstract, Tok.Virtual, Tok.Override, Tok.Sealed],
  ...[Tok.Namespace, Tok.Interface, Tok.Enum, Tok.Event, Tok.Volatile],
);
const AFTER_INNER_BRACE = kindSet(Tok.Semicolon, Tok.CloseParen, Tok.Comma, Tok.Dot, Tok.Else, Tok.Catch, Tok.Finally);

/** Whether the token is a keyword that no statement or expression holds. */
function isMemberKeyword(p: Cursor, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind !== Tok.Class && kind !== Tok.Struct) return MEMBER_ONLY[kind] === 1;
  // In a constraint, only another `where` can be the word after it.
  return isIdentifier(p.kindAt(index + 1)) && p.kindAt(index + 1) !== Tok.Where;
}

/** From a member's keyword, goes back over its modifiers and attributes, but not before `floor`. */
function backToMemberStart(p: Cursor, index: number, floor: number): number {
  while (index > floor && (isModifierWord(p.kindAt(index - 1)) || p.kindAt(index - 1) === Tok.Record)) index--;
  while (p.kindAt(index - 1) === Tok.CloseBracket) {
    const opener = p.file.links[index - 1];
    if (opener < floor || !p.startsLine(opener)) break;
    index = opener;
  }
  return index;
}

/** The index after the block at the cursor, which is the body of the declaration whose first token is `owner`. */
export function findBlockEnd(p: Cursor, owner: number): number {
  const matched = p.afterPartner(p.index);
  if (p.file.braceBalance === 0 && matched >= 0) return matched;

  const margin = p.indentation(owner);
  let isIndented = false;
  let depth = 1;
  for (let i = p.index + 1; i < p.limit; i++) {
    const kind = p.kindAt(i);
    if (isMemberKeyword(p, i)) return backToMemberStart(p, i, p.index + 1);
    const indentation = margin < 0 ? -1 : p.indentation(i);
    isIndented ||= indentation > margin;
    if (kind === Tok.CloseBrace) {
      if (indentation >= 0 && indentation < margin && p.file.braceBalance > 0) return i;
      if (indentation >= 0 && indentation === margin && isIndented) return i + 1;
      const isInner = indentation > Math.max(margin, p.indentation(p.index)) || AFTER_INNER_BRACE[p.kindAt(i + 1)];
      if (depth === 1 && !(p.file.braceBalance < 0 && isInner)) return i + 1;
      depth = Math.max(1, depth - 1);
    } else if (kind === Tok.OpenBrace) {
      depth++;
    } else if (indentation >= 0 && indentation <= margin) {
      if (p.file.braceBalance > 0 && (margin > 0 || isIndented) && p.kindAt(i + 1) !== Tok.Colon) return i;
    }
  }
  return p.limit;
}

/** The index of the `;` or `,` after the expression at the cursor, or of whatever cuts it short. */
export function findExpressionEnd(p: Cursor, owner: number, form: CodeForm, isAsync: boolean): number {
  const margin = p.indentation(owner);
  let hasTried = false;
  for (let i = p.index; ; i = stepInExpression(p, i)) {
    const kind = p.kindAt(i);
    if (kind === Tok.Semicolon || kind === Tok.CloseBrace || kind === Tok.End) return i;
    if (isMemberKeyword(p, i)) return backToMemberStart(p, i, p.index);
    if (!(form === 'initializer' && mayStartVariable(p, i)) && !mayStartMember(p, i, margin)) continue;
    // Only a parse tells `a < b, c = d` from `F<b, c, d>()`, or a new member from a line that is not indented.
    const end = hasTried ? -1 : findParsedEnd(p, form, isAsync);
    if (end >= 0) return end;
    if (kind !== Tok.Comma || p.kindAt(i + 2) !== Tok.Comma) return i;
    hasTried = true;
  }
}

/** A `{` may have paired with the wrong `}` when one is missing; the `;` after the right one gives that away. */
function stepInExpression(p: Cursor, index: number): number {
  const next = p.stepOver(index);
  if (p.file.braceBalance <= 0 || p.kindAt(index) !== Tok.OpenBrace) return next;
  const follower = p.kindAt(next);
  return follower === Tok.CloseBrace || follower === Tok.End || follower >= Tok.Bool ? index + 1 : next;
}

function mayStartVariable(p: Cursor, index: number): boolean {
  if (p.kindAt(index) !== Tok.Comma || !isIdentifier(p.kindAt(index + 1))) return false;
  const next = p.kindAt(index + 2);
  return next === Tok.Assign || next === Tok.Comma || next === Tok.Semicolon;
}

function mayStartMember(p: Cursor, index: number, margin: number): boolean {
  const kind = p.kindAt(index);
  if (margin < 0 || (kind < Tok.Bool && kind !== Tok.OpenBracket)) return false;
  const indentation = p.indentation(index);
  return indentation >= 0 && indentation <= margin;
}

/** Where the expression at the cursor ends if it is well formed, or else -1. */
function findParsedEnd(p: Cursor, form: CodeForm, isAsync: boolean): number {
  const trial = new Cursor(p.source, p.index, p.limit);
  trial.isAsync = isAsync;
  trial.guarded(() => parseExpressionForm(trial, form));
  return trial.problems.length === 0 && (trial.at(Tok.Semicolon) || trial.at(Tok.Comma)) ? trial.index : -1;
}
