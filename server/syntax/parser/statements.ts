import type { Block, Exit, Expression, Identifier, Statement } from '../ast';
import { isIdentifier, Tok } from '../lexer/kinds';
import { parseDo, parseFor, parseForeach, parseIf, parseResource, parseSwitch, parseTry, parseWhile } from './control';
import { compact, type Cursor, NONE } from './cursor';
import { parseExpression } from './expressions';
import { parseLocalStatement, parseUsingLocal, startsLocal } from './locals';
import { startsExpression } from './lookahead';
import { parseReadonly, promiseEach } from './promised-locals';

export function parseBlock(p: Cursor): Block {
  return parseBlockFrom(p, p.start);
}

function parseBlockFrom(p: Cursor, start: number): Block {
  if (!p.expect(Tok.OpenBrace)) return { kind: 'block', start: p.end, end: p.end, statements: NONE };
  const statements: Statement[] = [];
  while (!p.at(Tok.CloseBrace) && !p.at(Tok.End)) parseStatementInto(p, statements);
  p.resume();
  p.expect(Tok.CloseBrace);
  return { kind: 'block', start, end: p.end, statements: compact(statements) };
}

/** Parses all tokens in range as one block, even if a stray `}` closes it early. */
export function parseOutermostBlock(p: Cursor, hasBraces: boolean): Block {
  const { start } = p;
  const statements: Statement[] = [];
  const atLastBrace = (): boolean => hasBraces && p.at(Tok.CloseBrace) && p.peek() === Tok.End;
  if (hasBraces) p.advance();
  while (!p.at(Tok.End) && !atLastBrace()) parseStatementInto(p, statements);
  p.resume();
  if (hasBraces) p.expect(Tok.CloseBrace);
  return { kind: 'block', start, end: p.end, statements: compact(statements) };
}

/** Adds the next statement to the list, or skips a token that starts none. */
export function parseStatementInto(p: Cursor, statements: Statement[]): void {
  const { index } = p;
  p.resume();
  const statement = parseOptionalStatement(p);
  if (statement && p.index > index) statements.push(statement);
  else p.skipUnexpected();
}

/** Parses the body of an `if`, a loop or the like. */
export function parseStatement(p: Cursor): Statement {
  const statement = parseOptionalStatement(p);
  if (!statement) p.expected('a statement');
  return statement ?? { kind: 'empty', start: p.end, end: p.end };
}

function parseOptionalStatement(p: Cursor): Statement | undefined {
  p.enter();
  const statement = parseKeywordStatement(p) ?? parsePlainStatement(p);
  p.leave();
  return statement;
}

function parseKeywordStatement(p: Cursor): Statement | undefined {
  const { start, kind } = p;
  switch (kind) {
    case Tok.OpenBrace:
      return parseBlock(p);
    case Tok.Semicolon:
      p.advance();
      return { kind: 'empty', start, end: p.end };
    case Tok.If:
      return parseIf(p);
    case Tok.While:
      return parseWhile(p);
    case Tok.Do:
      return parseDo(p);
    case Tok.For:
      return parseFor(p);
    case Tok.Foreach:
      return parseForeach(p);
    case Tok.Switch:
      return parseSwitch(p);
    case Tok.Try:
      return parseTry(p);
    case Tok.Lock:
    case Tok.Fixed:
      return parseResource(p);
    case Tok.Using:
      return parseUsing(p);
    case Tok.Await:
      if (p.peek() === Tok.Foreach) return parseForeach(p);
      return p.peek() === Tok.Using ? parseUsing(p) : undefined;
    case Tok.Checked:
    case Tok.Unchecked:
    case Tok.Unsafe:
      if (p.peek() !== Tok.OpenBrace) return undefined;
      p.advance();
      return parseBlockFrom(p, start);
    case Tok.Return:
    case Tok.Throw:
      return parseExit(p, kind === Tok.Return ? 'return' : 'throw', start);
    case Tok.Break:
    case Tok.Continue:
      return parseJump(p, kind === Tok.Break ? 'break' : 'continue', start);
    case Tok.Yield:
      if (p.peek() !== Tok.Return && p.peek() !== Tok.Break) return undefined;
      p.advance();
      return p.at(Tok.Return) ? parseExit(p, 'yieldReturn', start) : parseJump(p, 'yieldBreak', start);
    case Tok.Goto:
      return parseGoto(p);
    default:
      return undefined;
  }
}

/** Parses a labeled statement, a declaration or an expression. */
function parsePlainStatement(p: Cursor): Statement | undefined {
  const { start } = p;
  if (isIdentifier(p.kind) && p.peek() === Tok.Colon) {
    const label = p.identifier();
    p.advance();
    const statement = parseStatement(p);
    return { kind: 'labeled', start, end: p.end, label, statement };
  }
  if (startsLocal(p)) return parseLocalStatement(p);
  if (!startsExpression(p.kind) && !p.at(Tok.Readonly)) return undefined;
  const expression = parseStatementExpression(p);
  p.semicolon();
  return { kind: 'expressionStatement', start: Math.min(start, expression.start), end: p.end, expression };
}

/** Parses an expression that may be a deconstruction with `readonly` before it. */
export function parseStatementExpression(p: Cursor): Expression {
  const promise = parseReadonly(p);
  return promiseEach(p, parseExpression(p), promise);
}

function parseUsing(p: Cursor): Statement {
  const { start } = p;
  const isAwait = p.at(Tok.Await);
  const next = p.index + (isAwait ? 2 : 1);
  if (p.kindAt(next) === Tok.OpenParen) return parseResource(p);
  p.advanceTo(next);
  return parseUsingLocal(p, start, isAwait ? 'awaitUsing' : 'using');
}

function parseExit(p: Cursor, kind: Exit['kind'], start: number): Statement {
  p.advance();
  const value = kind === 'yieldReturn' || startsExpression(p.kind) ? parseExpression(p) : undefined;
  p.semicolon();
  return { kind, start, end: p.end, value };
}

function parseJump(p: Cursor, kind: 'break' | 'continue' | 'yieldBreak', start: number): Statement {
  p.advance();
  p.semicolon();
  return { kind, start, end: p.end };
}

function parseGoto(p: Cursor): Statement {
  const { start } = p;
  let label: Identifier | undefined;
  let value: Expression | undefined;
  p.advance();
  if (p.accept(Tok.Case)) value = parseExpression(p);
  else if (!p.accept(Tok.Default)) label = p.identifier();
  p.semicolon();
  return { kind: 'goto', start, end: p.end, label, value };
}
