// The statements that hold other statements.
import type { Catch, Designation, Expression, Identifier, Pattern, ResourceStatement, Statement } from '../ast';
import type { PromiseMark, SwitchLabel, SwitchSection, TypeSyntax } from '../ast';
import { isIdentifier, SPELLINGS, Tok } from '../lexer/kinds';
import { parseDesignation } from './arguments';
import { compact, type Cursor, NONE, parseSeparated } from './cursor';
import { missingExpression, parseExpression, parseInnerExpression, parseInParentheses } from './expressions';
import { parseHeadLocal } from './locals';
import { scanTypedName, startsOperand } from './lookahead';
import { isContextualModifier } from './modifiers';
import { Precedence } from './operators';
import { parsePattern } from './patterns';
import { parsePrimary } from './primary';
import { parseLetOrType, parseReadonly, promiseEach } from './promised-locals';
import { parseBlock, parseStatement, parseStatementExpression, parseStatementInto } from './statements';
import { parseRef, parseType } from './types';

/** An `else if` ladder is read in a loop and built from its last rung, so its length is not nesting. */
export function parseIf(p: Cursor): Statement {
  const rungs: { start: number; condition: Expression; then: Statement }[] = [];
  let otherwise: Statement | undefined;
  for (;;) {
    const { start } = p;
    p.advance();
    rungs.push({ start, condition: parseInParentheses(p), then: parseStatement(p) });
    if (!p.accept(Tok.Else)) break;
    if (p.at(Tok.If)) continue;
    otherwise = parseStatement(p);
    break;
  }
  for (const { start, condition, then } of rungs.reverse()) {
    otherwise = { kind: 'if', start, end: p.end, condition, then, otherwise };
  }
  return otherwise!;
}

export function parseWhile(p: Cursor): Statement {
  const { start } = p;
  p.advance();
  const condition = parseInParentheses(p);
  const body = parseStatement(p);
  return { kind: 'while', start, end: p.end, condition, body };
}

export function parseDo(p: Cursor): Statement {
  const { start } = p;
  p.advance();
  const body = parseStatement(p);
  const condition = p.expect(Tok.While) ? parseInParentheses(p) : missingExpression(p);
  p.semicolon();
  return { kind: 'do', start, end: p.end, condition, body };
}

/** Takes a keyword and its `(`, and returns the index of that. */
function openHead(p: Cursor): number {
  p.advance();
  const opener = p.index;
  p.expect(Tok.OpenParen);
  return opener;
}

export function parseFor(p: Cursor): Statement {
  const { start } = p;
  const opener = openHead(p);
  const declaration = parseHeadLocal(p);
  const initializers = declaration || p.at(Tok.Semicolon) ? NONE : parseSeparated(p, parseStatementExpression);
  p.expect(Tok.Semicolon);
  const condition = p.at(Tok.Semicolon) ? undefined : parseExpression(p);
  p.expect(Tok.Semicolon);
  const increments = p.at(Tok.CloseParen) ? NONE : parseSeparated(p, parseExpression);
  p.close(Tok.CloseParen, opener);
  const body = parseStatement(p);
  return { kind: 'for', start, end: p.end, declaration, initializers, condition, increments, body };
}

export function parseForeach(p: Cursor): Statement {
  const { start } = p;
  const isAwait = p.accept(Tok.Await);
  const opener = openHead(p);
  let promise = parseReadonly(p);
  if (p.at(Tok.Scoped) && isContextualModifier(p, p.index)) p.advance();
  const refKind = parseRef(p);
  let type: TypeSyntax | undefined;
  let designation: Designation | undefined;
  let tuple: Expression | undefined;
  if (p.at(Tok.OpenParen) && scanTypedName(p, p.index) < 0) {
    tuple = promiseEach(p, parsePrimary(p), promise);
  } else {
    ({ promise, type } = parseLetOrType(p, promise));
    designation = parseDesignation(p);
  }
  p.expect(Tok.In);
  const collection = parseExpression(p);
  p.close(Tok.CloseParen, opener);
  const body = parseStatement(p);
  return { kind: 'foreach', start, end: p.end, isAwait, promise, refKind, type, designation, tuple, collection, body };
}

/** Parses `using (…)`, `lock (…)` or `fixed (…)` with its body. */
export function parseResource(p: Cursor): Statement {
  const { start } = p;
  const isAwait = p.accept(Tok.Await);
  const kind = SPELLINGS[p.kind] as ResourceStatement['kind'];
  const opener = openHead(p);
  const declaration = kind === 'lock' ? undefined : parseHeadLocal(p);
  const expression = declaration ? undefined : parseExpression(p);
  p.close(Tok.CloseParen, opener);
  const body = parseStatement(p);
  return { kind, start, end: p.end, isAwait, declaration, expression, body };
}

export function parseSwitch(p: Cursor): Statement {
  const { start } = p;
  p.advance();
  // The parentheses may be a tuple's own.
  const head = p.at(Tok.OpenParen) ? parsePrimary(p) : parseInParentheses(p);
  const operand = head.kind === 'parenthesized' ? head.operand : head;
  const sections: SwitchSection[] = [];
  if (p.expect(Tok.OpenBrace)) {
    while (!p.at(Tok.CloseBrace) && !p.at(Tok.End)) sections.push(parseSwitchSection(p));
    p.expect(Tok.CloseBrace);
  }
  return { kind: 'switch', start, end: p.end, operand, sections };
}

function atSwitchLabel(p: Cursor): boolean {
  return p.at(Tok.Case) || (p.at(Tok.Default) && p.peek() !== Tok.OpenParen);
}

function parseSwitchSection(p: Cursor): SwitchSection {
  const { start } = p;
  const labels: SwitchLabel[] = [];
  const statements: Statement[] = [];
  if (!atSwitchLabel(p)) p.expected('`case` or `default`');
  while (atSwitchLabel(p)) labels.push(parseSwitchLabel(p));
  while (!atSwitchLabel(p) && !p.at(Tok.CloseBrace) && !p.at(Tok.End)) parseStatementInto(p, statements);
  return { kind: 'switchSection', start, end: p.end, labels: compact(labels), statements: compact(statements) };
}

function parseSwitchLabel(p: Cursor): SwitchLabel {
  const { start } = p;
  const isCase = p.at(Tok.Case);
  p.resume();
  p.advance();
  const pattern = isCase ? parseCasePattern(p) : undefined;
  const guard = isCase && p.accept(Tok.When) ? parseGuard(p) : undefined;
  p.expect(Tok.Colon);
  return { kind: 'switchLabel', start, end: p.end, pattern, guard };
}

/** The label's `:` is pending, like a conditional's: `when a?[0]:` holds no conditional. */
function parseGuard(p: Cursor): Expression {
  const { pendingColons } = p;
  p.pendingColons = 1;
  const guard = parseInnerExpression(p);
  p.pendingColons = pendingColons;
  return guard;
}

function parseCasePattern(p: Cursor): Pattern {
  if (!isConditionalConstant(p)) return parsePattern(p, Precedence.Coalesce);
  const value = parseExpression(p);
  return { kind: 'constantPattern', start: value.start, end: p.end, operator: undefined, value };
}

/** Whether the label is `case a ? b : c:`. */
function isConditionalConstant(p: Cursor): boolean {
  for (let i = p.index; ; i = p.stepOver(i)) {
    const kind = p.kindAt(i);
    if (kind === Tok.Question) return startsOperand(p.kindAt(i + 1));
    if (kind === Tok.Colon || kind === Tok.When || kind === Tok.Case || kind === Tok.End) return false;
  }
}

export function parseTry(p: Cursor): Statement {
  const { start } = p;
  p.advance();
  const block = parseBlock(p);
  const catches: Catch[] = [];
  while (p.at(Tok.Catch)) catches.push(parseCatch(p));
  if (catches.length === 0 && !p.at(Tok.Finally)) p.expected('`catch` or `finally`');
  const last = p.accept(Tok.Finally) ? parseBlock(p) : undefined;
  return { kind: 'try', start, end: p.end, block, catches: compact(catches), finally: last };
}

function parseCatch(p: Cursor): Catch {
  const { start } = p;
  let type: TypeSyntax | undefined;
  let name: Identifier | undefined;
  let promise: PromiseMark | undefined;
  p.advance();
  const opener = p.index;
  if (p.accept(Tok.OpenParen)) {
    promise = parseReadonly(p);
    type = parseType(p);
    if (isIdentifier(p.kind) || promise?.isComment === false) name = p.identifier();
    p.close(Tok.CloseParen, opener);
  }
  const filter = p.accept(Tok.When) ? parseInParentheses(p) : undefined;
  const block = parseBlock(p);
  return { kind: 'catch', start, end: p.end, promise, type, name, filter, block };
}
