import { type Lambda, Modifier, type Parameter } from '../ast';
import { isIdentifier, Tok } from '../lexer/kinds';
import { type Cursor, NONE } from './cursor';
import { parseInnerExpression } from './expressions';
import { isLambdaModifier, startsLambdaParameters } from './lookahead';
import { parseAttributes, parseLambdaParameters, parseParameters } from './signatures';
import { parseBlock } from './statements';
import { parseRef, parseType } from './types';

export function parseLambda(p: Cursor): Lambda {
  const { start } = p;
  parseAttributes(p);
  const modifiers = parseLambdaModifiers(p);
  const isBare = isIdentifier(p.kind) && p.peek() === Tok.FatArrow;
  const refKind = parseRef(p);
  const returnType = isBare || startsLambdaParameters(p, p.index) ? undefined : parseType(p);
  const parameters = isBare ? [parseBareParameter(p)] : parseLambdaParameters(p);
  p.expect(Tok.FatArrow);
  const body = parseFunctionBody(p, modifiers, p.at(Tok.OpenBrace) ? parseBlock : parseInnerExpression);
  return { kind: 'lambda', start, end: p.end, modifiers, returnType, refKind, parameters, body };
}

export function startsAnonymousMethod(p: Cursor): boolean {
  let index = p.index;
  while (index < p.index + 2 && isLambdaModifier(p, index)) index++;
  const next = p.kindAt(index + 1);
  return p.kindAt(index) === Tok.Delegate && (next === Tok.OpenParen || next === Tok.OpenBrace);
}

export function parseAnonymousMethod(p: Cursor): Lambda {
  const { start } = p;
  const modifiers = parseLambdaModifiers(p);
  p.advance();
  const parameters = p.at(Tok.OpenParen) ? parseParameters(p) : undefined;
  const body = parseFunctionBody(p, modifiers, parseBlock);
  return { kind: 'lambda', start, end: p.end, modifiers, returnType: undefined, refKind: 'none', parameters, body };
}

/** Parses the body of a nested function, whose own modifiers say what `await` means in it. */
export function parseFunctionBody(p: Cursor, modifiers: number, parse: (p: Cursor) => Lambda['body']): Lambda['body'] {
  const { isAsync } = p;
  p.isAsync = (modifiers & Modifier.Async) !== 0;
  const body = parse(p);
  p.isAsync = isAsync;
  return body;
}

function parseLambdaModifiers(p: Cursor): number {
  let modifiers = 0;
  for (; isLambdaModifier(p, p.index); p.advance()) modifiers |= p.at(Tok.Static) ? Modifier.Static : Modifier.Async;
  return modifiers;
}

function parseBareParameter(p: Cursor): Parameter {
  const promise = p.marker(p.index, 'readonly');
  const name = p.identifier();
  return {
    kind: 'parameter',
    start: name.start,
    end: name.end,
    attributes: NONE,
    modifiers: 0,
    promise,
    refKind: 'none',
    type: undefined,
    name,
    defaultValue: undefined,
  };
}
