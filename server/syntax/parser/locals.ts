// Local variables and local functions.
import { Modifier } from '../ast';
import type { LocalDeclaration, LocalFunction, LocalVariable, PromiseMark, RefKind, TypeSyntax } from '../ast';
import { isIdentifier, isPredefinedType, kindSet, Tok } from '../lexer/kinds';
import { parseInitialValue } from './creation';
import { type Cursor, parseSeparated } from './cursor';
import { isAwaitOperator, parseExpression } from './expressions';
import { parseFunctionBody } from './lambdas';
import { isFreeName, scanAttributes, scanType } from './lookahead';
import { allowedWord, atModifier, dialectPromise, methodPromise } from './modifiers';
import { type Modifiers, parseModifiers } from './modifiers';
import { atLet, parseLet, startsReadonlyDeconstruction } from './promised-locals';
import { parseAttributes, parseConstraints, parseParameters, parseTypeParameters } from './signatures';
import { parseBlock } from './statements';
import { parseRef, parseType } from './types';

const LOCAL_MODIFIERS = Modifier.Const | Modifier.Scoped | Modifier.Readonly;
const FUNCTION_MODIFIERS = Modifier.Static | Modifier.Async | Modifier.Unsafe | Modifier.Extern;
const AFTER_VARIABLE = kindSet(Tok.Assign, Tok.Semicolon, Tok.Comma);

/** What precedes the name of a local. */
interface Head {
  readonly modifiers: Modifiers;
  readonly letMark: PromiseMark | undefined;
  readonly refKind: RefKind;
  readonly type: TypeSyntax;
}

/** Whether a local variable or function is declared at the cursor. */
export function startsLocal(p: Cursor): boolean {
  if (p.at(Tok.OpenBracket)) {
    const next = p.kindAt(scanAttributes(p, p.index));
    return next >= Tok.Bool || next === Tok.OpenParen;
  }
  if (p.at(Tok.Ref) || (!p.at(Tok.New) && atModifier(p))) return !startsReadonlyDeconstruction(p);
  if (isPredefinedType(p.kind)) return p.peek() !== Tok.Dot;
  if (p.at(Tok.Await) && isAwaitOperator(p) && (p.isAsync || p.peek(2) !== Tok.Assign)) return false;
  const name = scanType(p, p.index);
  if (!isIdentifier(p.kindAt(name)) || followsHalfTypedAccess(p, name - 1)) return false;
  if (AFTER_VARIABLE[p.kindAt(name + 1)] || hasFunctionBody(p, name + 1)) return true;
  // What is left is a half-typed declaration, or an expression such as `a ? b : c`.
  const last = p.kindAt(name - 1);
  return last !== Tok.Question && last !== Tok.Star && isFreeName(p, name) && !p.startsLine(name);
}

/** Whether the token is the `var` in `x.` ⏎ `var y = 1;`, which could be read as the type `x.var`. */
function followsHalfTypedAccess(p: Cursor, index: number): boolean {
  const kind = p.kindAt(index);
  const isKeyword = kind === Tok.Var || kind === Tok.Await || (kind === Tok.Let && p.source.letIsKeyword);
  return isKeyword && index > p.index && p.kindAt(index - 1) === Tok.Dot && p.startsLine(index);
}

/** Whether type parameters or parameters start at `index`, and a body follows them. */
function hasFunctionBody(p: Cursor, index: number): boolean {
  if (p.kindAt(index) === Tok.Less) index = p.afterPartner(index);
  if (p.kindAt(index) !== Tok.OpenParen) return false;
  const next = p.kindAt(p.afterPartner(index));
  return next === Tok.OpenBrace || next === Tok.FatArrow || next === Tok.Where;
}

export function parseLocalStatement(p: Cursor): LocalDeclaration | LocalFunction {
  const { start } = p;
  const attributes = parseAttributes(p);
  const head = parseHead(p);
  if (isIdentifier(p.kind) && (p.peek() === Tok.OpenParen || p.peek() === Tok.Less)) {
    return parseLocalFunction(p, start, attributes, head);
  }
  if (attributes.length > 0) p.fail(attributes[0], 'A local variable cannot have attributes');
  return parseVariables(p, start, head, undefined, true);
}

/** Parses the declaration in `using var x = …;`, whose keywords start at `start`. */
export function parseUsingLocal(p: Cursor, start: number, using: LocalDeclaration['using']): LocalDeclaration {
  return parseVariables(p, start, parseHead(p), using, true);
}

/** Parses the declaration in the head of a `for`, `using` or `fixed`, if one is there. */
export function parseHeadLocal(p: Cursor): LocalDeclaration | undefined {
  return startsLocal(p) ? parseVariables(p, p.start, parseHead(p), undefined, false) : undefined;
}

function parseHead(p: Cursor): Head {
  const modifiers = parseModifiers(p);
  const refKind = parseRef(p);
  if (!atLet(p) || p.peek(2) === Tok.OpenParen) {
    return { modifiers, letMark: undefined, refKind, type: parseType(p) };
  }
  const { promise, type } = parseLet(p, modifiers.readonly);
  return { modifiers, letMark: promise, refKind, type };
}

function parseVariables(
  p: Cursor,
  first: number,
  head: Head,
  using: LocalDeclaration['using'],
  isStatement: boolean,
): LocalDeclaration {
  const { refKind, type, letMark } = head;
  const start = Math.min(first, type.start);
  const { flags, readonly, readonlyMarker } = head.modifiers;
  if (flags & ~LOCAL_MODIFIERS) p.fail({ start, end: type.start }, 'Invalid modifier on a local');
  allowedWord(p, head.modifiers);
  const promise = letMark ?? dialectPromise(p, readonly, 'a local') ?? readonlyMarker;
  const variables = parseSeparated(p, parseVariable);
  if (letMark && !variables[0].initializer) p.expected('`=`');
  if (isStatement) p.semicolon();
  const modifiers = flags & (Modifier.Const | Modifier.Scoped);
  return { kind: 'localDeclaration', start, end: p.end, modifiers, using, promise, refKind, type, variables };
}

function parseVariable(p: Cursor): LocalVariable {
  const name = p.identifier();
  const initializer = p.accept(Tok.Assign) ? parseInitialValue(p) : undefined;
  return { kind: 'localVariable', start: name.start, end: p.end, name, initializer };
}

function parseLocalFunction(
  p: Cursor,
  start: number,
  attributes: LocalFunction['attributes'],
  head: Head,
): LocalFunction {
  const { refKind, type: returnType } = head;
  const modifiers = head.modifiers.flags;
  if (modifiers & ~FUNCTION_MODIFIERS) p.fail({ start, end: returnType.start }, 'Invalid modifier on a local function');
  const promise = methodPromise(p, head.modifiers, false);
  const name = p.identifier();
  const typeParameters = parseTypeParameters(p);
  const parameters = parseParameters(p);
  const constraints = parseConstraints(p);
  let body: LocalFunction['body'];
  if (p.at(Tok.OpenBrace)) {
    body = parseFunctionBody(p, modifiers, parseBlock);
  } else {
    if (p.accept(Tok.FatArrow)) body = parseFunctionBody(p, modifiers, parseExpression);
    p.semicolon();
  }
  return {
    kind: 'localFunction',
    start,
    end: p.end,
    attributes,
    modifiers,
    promise,
    refKind,
    returnType,
    name,
    typeParameters,
    parameters,
    constraints,
    body,
  };
}
