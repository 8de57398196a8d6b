// Operators, from assignment down to postfix.
import type { Assignment, BinaryOperator, Expression, KeywordExpression, Postfix, SwitchArm, Unary } from '../ast';
import { isAssignment, isIdentifier, SPELLINGS, Tok } from '../lexer/kinds';
import { parseArguments } from './arguments';
import { parseInitializer } from './creation';
import { type Cursor, parseList } from './cursor';
import { parseLambda } from './lambdas';
import {
  isCast,
  isConditionalBracket,
  isFreeName,
  startsExpression,
  startsLambda,
  startsNextStatement,
  startsOperand,
  TypePlace,
} from './lookahead';
import { operatorAt, operatorLength, Precedence, precedenceAt } from './operators';
import { parsePattern } from './patterns';
import { parsePrimary } from './primary';
import { missingName, parseNameInExpression, parseType, parseTypeIn } from './types';

/** Parses an expression that brackets or a statement set apart from any around it. */
export function parseExpression(p: Cursor): Expression {
  const { pendingColons } = p;
  p.pendingColons = 0;
  const expression = parseInnerExpression(p);
  p.pendingColons = pendingColons;
  return expression;
}

/** Parses an expression that shares its brackets with the one around it, such as an arm of a conditional. */
export function parseInnerExpression(p: Cursor): Expression {
  p.enter();
  let expression = startsLambda(p, p.index) ? parseLambda(p) : parseBinary(p, Precedence.Coalesce);
  if (expression.kind !== 'missing') {
    expression = p.at(Tok.Question) ? parseConditional(p, expression) : parseAssignment(p, expression);
  }
  p.leave();
  return expression;
}

/** Parses `(expression)` after a keyword. */
export function parseInParentheses(p: Cursor): Expression {
  const opener = p.index;
  p.expect(Tok.OpenParen);
  const expression = parseExpression(p);
  p.close(Tok.CloseParen, opener);
  return expression;
}

export function missingExpression(p: Cursor): Expression {
  return { kind: 'missing', start: p.end, end: p.end };
}

function parseConditional(p: Cursor, condition: Expression): Expression {
  p.advance();
  p.pendingColons++;
  const whenTrue = parseInnerExpression(p);
  p.pendingColons--;
  const whenFalse = p.expect(Tok.Colon) ? parseInnerExpression(p) : missingExpression(p);
  return { kind: 'conditional', start: condition.start, end: p.end, condition, whenTrue, whenFalse };
}

/** Parses an assignment to `left`, if one follows. */
function parseAssignment(p: Cursor, left: Expression): Expression {
  const token = operatorAt(p, p.index);
  if (!isAssignment(token)) return left;
  p.advanceTo(p.index + operatorLength(token));
  // The compound assignments are in the same order as their operators.
  const operator = token === Tok.Assign ? undefined : SPELLINGS[token - Tok.PlusAssign + Tok.Plus];
  return assign(left, operator as Assignment['operator'], parseInnerExpression(p));
}

/** `a?.b = c` assigns only when `a` is not null, so the assignment goes inside the access. */
export function assign(left: Expression, operator: Assignment['operator'], right: Expression): Expression {
  const { start } = left;
  const { end } = right;
  if (left.kind !== 'conditionalAccess') return { kind: 'assignment', start, end, operator, left, right };
  const whenNotNull = assign(left.whenNotNull, operator, right);
  return { kind: 'conditionalAccess', start, end, receiver: left.receiver, whenNotNull };
}

/** Parses an expression whose operators bind at least as tightly as `minimum`. */
export function parseBinary(p: Cursor, minimum: Precedence): Expression {
  const { depth } = p;
  let left = parseUnary(p);
  if (left.kind === 'missing') return left;
  for (let precedence; (precedence = precedenceAt(p, p.index)) >= minimum;) {
    const token = operatorAt(p, p.index);
    if (token >= Tok.Bool || token === Tok.DotDot) {
      p.enter();
      left = token === Tok.DotDot ? parseRange(p, left) : parseKeywordOperator(p, left);
      continue;
    }
    p.advanceTo(p.index + operatorLength(token));
    p.enter();
    const right = parseBinary(p, token === Tok.Coalesce ? precedence : precedence + 1);
    p.leave();
    left = { kind: 'binary', start: left.start, end: p.end, operator: SPELLINGS[token] as BinaryOperator, left, right };
  }
  p.depth = depth;
  return left;
}

function parseRange(p: Cursor, left: Expression | undefined): Expression {
  const start = left ? left.start : p.start;
  p.advance();
  const right = startsExpression(p.kind) ? parseOperand(p) : undefined;
  return { kind: 'range', start, end: p.end, left, right };
}

/** Parses `is`, `as`, `with` or `switch`, and what follows it. */
function parseKeywordOperator(p: Cursor, operand: Expression): Expression {
  const { start } = operand;
  if (p.accept(Tok.Is)) {
    const pattern = parsePattern(p, Precedence.Shift);
    return { kind: 'is', start, end: p.end, operand, pattern };
  }
  if (p.accept(Tok.As)) {
    const type = parseTypeIn(p, TypePlace.Operand);
    return { kind: 'as', start, end: p.end, type, operand };
  }
  if (p.accept(Tok.With)) {
    const initializer = parseInitializer(p);
    return { kind: 'with', start, end: p.end, operand, initializer };
  }
  p.advance();
  const arms = parseList(p, Tok.CloseBrace, parseSwitchArm, true);
  return { kind: 'switchExpression', start, end: p.end, operand, arms };
}

function parseSwitchArm(p: Cursor): SwitchArm {
  const first = p.start;
  const pattern = parsePattern(p, Precedence.Coalesce);
  // A whole expression would take the arm's `=>` for a lambda's.
  const guard = p.accept(Tok.When) ? parseBinary(p, Precedence.Coalesce) : undefined;
  const value = p.expect(Tok.FatArrow) ? parseExpression(p) : missingExpression(p);
  return { kind: 'switchArm', start: Math.min(first, pattern.start), end: p.end, pattern, guard, value };
}

function parseUnary(p: Cursor): Expression {
  const { start, kind } = p;
  switch (kind) {
    case Tok.Plus:
    case Tok.Minus:
    case Tok.Bang:
    case Tok.Tilde:
    case Tok.PlusPlus:
    case Tok.MinusMinus:
    case Tok.Amp:
    case Tok.Star:
    case Tok.Caret: {
      p.advance();
      const operand = parseOperand(p);
      return { kind: 'unary', start, end: p.end, operator: SPELLINGS[kind] as Unary['operator'], operand };
    }
    case Tok.DotDot:
      return parseRange(p, undefined);
    case Tok.Throw:
      return parseKeywordExpression(p, 'throwExpression', parseInnerExpression);
    case Tok.Ref:
      return parseKeywordExpression(p, 'ref', parseInnerExpression);
    case Tok.Await:
      if (isAwaitOperator(p)) return parseKeywordExpression(p, 'await', parseOperand);
      break;
    case Tok.OpenParen:
      if (isCast(p, p.index)) return parseCast(p);
  }
  const primary = parsePrimary(p);
  return primary.kind === 'missing' ? primary : parsePostfix(p, primary);
}

function parseOperand(p: Cursor): Expression {
  p.enter();
  const operand = parseUnary(p);
  p.leave();
  return operand;
}

/** Outside async code `await` is a name, unless what follows could not follow a name. */
export function isAwaitOperator(p: Cursor): boolean {
  if (p.isAsync) return true;
  return isIdentifier(p.peek()) ? isFreeName(p, p.index + 1) : startsOperand(p.peek());
}

export function parseKeywordExpression(
  p: Cursor,
  kind: KeywordExpression['kind'],
  parseRest: (p: Cursor) => Expression,
): Expression {
  const { start } = p;
  p.advance();
  const operand = parseRest(p);
  return { kind, start, end: p.end, operand };
}

function parseCast(p: Cursor): Expression {
  const { start, index } = p;
  p.advance();
  const type = parseType(p);
  p.close(Tok.CloseParen, index);
  const operand = parseOperand(p);
  return { kind: 'cast', start, end: p.end, type, operand };
}

function parsePostfix(p: Cursor, operand: Expression): Expression {
  const { start } = operand;
  for (;;) {
    const { kind } = p;
    switch (kind) {
      case Tok.Dot:
      case Tok.Arrow: {
        p.advance();
        const name = startsNextStatement(p, p.index) ? missingName(p) : parseNameInExpression(p);
        operand = { kind: 'memberAccess', start, end: p.end, receiver: operand, name, isArrow: kind === Tok.Arrow };
        if (name.text === '' && p.startsLine(p.index)) return operand;
        break;
      }
      case Tok.OpenParen: {
        const args = parseArguments(p);
        operand = { kind: 'invocation', start, end: p.end, callee: operand, args };
        break;
      }
      case Tok.OpenBracket: {
        const args = parseArguments(p);
        if (args.length === 0) p.fail({ start: p.end - 1, end: p.end }, 'Expected an index');
        operand = { kind: 'elementAccess', start, end: p.end, receiver: operand, args };
        break;
      }
      case Tok.PlusPlus:
      case Tok.MinusMinus:
      case Tok.Bang:
        p.advance();
        operand = { kind: 'postfix', start, end: p.end, operator: SPELLINGS[kind] as Postfix['operator'], operand };
        break;
      case Tok.Question:
        return startsConditionalAccess(p) ? parseConditionalAccess(p, operand) : operand;
      default:
        return operand;
    }
  }
}

function startsConditionalAccess(p: Cursor): boolean {
  return p.peek() === Tok.Dot || (p.peek() === Tok.OpenBracket && !isConditionalBracket(p, p.index));
}

function parseConditionalAccess(p: Cursor, receiver: Expression): Expression {
  const { start, end } = receiver;
  p.advance();
  p.enter();
  const whenNotNull = parsePostfix(p, { kind: 'conditionalReceiver', start, end });
  p.leave();
  return { kind: 'conditionalAccess', start, end: p.end, receiver, whenNotNull };
}
