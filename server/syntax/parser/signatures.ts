// The parts that declarations share: attributes, parameters, type parameters and constraints.
import { Modifier } from '../ast';
import type { Argument, Attribute, Constraint, Parameter, PromiseMark, RefKind } from '../ast';
import type { TypeParameterSyntax, TypeSyntax } from '../ast';
import { isIdentifier, kindSet, SPELLINGS, Tok } from '../lexer/kinds';
import { parseArgument, parseLabel } from './arguments';
import { compact, type Cursor, NONE, parseList } from './cursor';
import { parseExpression } from './expressions';
import { scanTypedName } from './lookahead';
import { dialectPromise, isContextualModifier, keywordMark } from './modifiers';
import { parseName, parseRefKind, parseType } from './types';

/** What a parameter may leave out: a lambda's its type, an extension block's its name. */
type Optional = 'nothing' | 'type' | 'name';

const CONSTRAINT_WORDS = kindSet(Tok.Class, Tok.Struct, Tok.Default, Tok.Unmanaged, Tok.Notnull);
const AFTER_MEMBER_NAME = kindSet(Tok.OpenParen, Tok.Less, Tok.OpenBrace, Tok.FatArrow, Tok.Semicolon);

export function parseAttributes(p: Cursor): readonly Attribute[] {
  if (!p.at(Tok.OpenBracket)) return NONE;
  const attributes: Attribute[] = [];
  while (p.at(Tok.OpenBracket)) parseAttributeList(p, attributes);
  return compact(attributes);
}

/** Parses one `[…]` into `attributes`. */
export function parseAttributeList(p: Cursor, attributes: Attribute[]): void {
  const opener = p.index;
  p.advance();
  const target = p.kind >= Tok.Bool && p.peek() === Tok.Colon ? p.nameAt(p.index) : undefined;
  if (target !== undefined) p.advanceTo(p.index + 2);
  do {
    const name = parseName(p);
    const args = p.at(Tok.OpenParen) ? parseList(p, Tok.CloseParen, parseAttributeArgument) : NONE;
    attributes.push({ kind: 'attribute', start: name.start, end: p.end, target, name, args });
  } while (p.accept(Tok.Comma) && !p.at(Tok.CloseBracket));
  p.close(Tok.CloseBracket, opener);
}

function parseAttributeArgument(p: Cursor): Argument {
  const name = parseLabel(p, Tok.Assign);
  if (!name) return parseArgument(p);
  const value = parseExpression(p);
  return { kind: 'argument', start: name.start, end: p.end, name, refKind: 'none', value };
}

export function parseParameters(p: Cursor): readonly Parameter[] {
  return parseParameterList(p, 'nothing');
}

export function parseLambdaParameters(p: Cursor): readonly Parameter[] {
  return parseParameterList(p, 'type');
}

export function parseReceiverParameters(p: Cursor): readonly Parameter[] {
  return parseParameterList(p, 'name');
}

function parseParameterList(p: Cursor, optional: Optional): readonly Parameter[] {
  if (!p.at(Tok.OpenParen)) {
    p.expected('`(`');
    return NONE;
  }
  if (p.afterPartner(p.index) >= 0) return parseList(p, Tok.CloseParen, () => parseParameter(p, optional));
  const parameters: Parameter[] = [];
  p.advance();
  while (!startsNextMember(p)) {
    parameters.push(parseParameter(p, optional));
    if (!p.accept(Tok.Comma)) break;
  }
  p.expect(Tok.CloseParen);
  return parameters;
}

/** Whether the line after a list that was left open is a member, and no parameter. */
function startsNextMember(p: Cursor): boolean {
  return p.startsLine(p.index) && AFTER_MEMBER_NAME[p.kindAt(scanTypedName(p, p.index))] === 1;
}

export function parseIndexerParameters(p: Cursor): readonly Parameter[] {
  if (p.at(Tok.OpenBracket)) return parseList(p, Tok.CloseBracket, () => parseParameter(p, 'nothing'));
  p.expected('`[`');
  return NONE;
}

function parseParameter(p: Cursor, optional: Optional): Parameter {
  const first = p.index;
  const attributes = parseAttributes(p);
  const { modifiers, promise, refKind } = parseParameterModifiers(p, optional);
  const isUntyped = isLastWord(p, p.index) && (optional === 'type' || p.nameAt(p.index) === '__arglist');
  const type = isUntyped ? undefined : parseType(p);
  const name = optional === 'name' && !isIdentifier(p.kind) ? p.emptyIdentifier() : p.identifier();
  const defaultValue = p.accept(Tok.Assign) ? parseExpression(p) : undefined;
  const start = Math.min(p.file.starts[first], (type ?? name).start);
  return { kind: 'parameter', start, end: p.end, attributes, modifiers, promise, refKind, type, name, defaultValue };
}

/** Whether the token is a name with nothing but a default value after it in its parameter. */
function isLastWord(p: Cursor, index: number): boolean {
  const next = p.kindAt(index + 1);
  return isIdentifier(p.kindAt(index)) && (next === Tok.Comma || next === Tok.CloseParen || next === Tok.Assign);
}

function parseParameterModifiers(p: Cursor, optional: Optional): Pick<Parameter, 'modifiers' | 'promise' | 'refKind'> {
  const first = p.index;
  let modifiers = 0;
  let refKind: RefKind = 'none';
  let promise: PromiseMark | undefined;
  for (;;) {
    if (p.accept(Tok.This)) {
      modifiers |= Modifier.This;
    } else if (p.accept(Tok.Params)) {
      modifiers |= Modifier.Params;
    } else if (
      p.at(Tok.Scoped) &&
      (isContextualModifier(p, p.index) || (optional === 'type' && isIdentifier(p.peek())))
    ) {
      modifiers |= Modifier.Scoped;
      p.advance();
    } else if (p.at(Tok.Readonly)) {
      promise = dialectPromise(p, keywordMark(p), 'a parameter');
      p.advance();
    } else if (p.at(Tok.Ref) || p.at(Tok.Out) || p.at(Tok.In)) {
      refKind = parseRefKind(p);
    } else {
      break;
    }
  }
  // A marker comment leaves `ref` as it is: the C# compiler still makes callers write it.
  if (promise && refKind === 'ref') refKind = 'in';
  return { modifiers, promise: promise ?? p.marker(first, 'readonly'), refKind };
}

export function parseTypeParameters(p: Cursor): readonly TypeParameterSyntax[] {
  return p.at(Tok.Less) ? parseList(p, Tok.Greater, parseTypeParameter) : NONE;
}

function parseTypeParameter(p: Cursor): TypeParameterSyntax {
  const { start } = p;
  parseAttributes(p);
  const variance = p.accept(Tok.In) ? 'in' : p.accept(Tok.Out) ? 'out' : undefined;
  const name = p.identifier();
  return { kind: 'typeParameter', start: Math.min(start, name.start), end: p.end, name, variance };
}

export function parseConstraints(p: Cursor): readonly Constraint[] {
  if (!p.at(Tok.Where)) return NONE;
  const constraints: Constraint[] = [];
  while (p.at(Tok.Where)) constraints.push(parseConstraint(p));
  return compact(constraints);
}

function parseConstraint(p: Cursor): Constraint {
  const { start } = p;
  p.advance();
  const name = p.identifier();
  const keywords: Constraint['keywords'][number][] = [];
  const types: TypeSyntax[] = [];
  p.expect(Tok.Colon);
  do {
    const keyword = parseConstraintKeyword(p);
    if (keyword) keywords.push(keyword);
    else types.push(parseType(p));
  } while (p.accept(Tok.Comma));
  return { kind: 'constraint', start, end: p.end, name, keywords: compact(keywords), types: compact(types) };
}

function parseConstraintKeyword(p: Cursor): Constraint['keywords'][number] | undefined {
  const { kind } = p;
  if (p.accept(Tok.New)) {
    if (p.expect(Tok.OpenParen)) p.expect(Tok.CloseParen);
    return 'new';
  }
  if (kind === Tok.Allows && p.peek() === Tok.Ref) {
    p.advanceTo(p.index + 2);
    p.expect(Tok.Struct);
    return 'allowsRefStruct';
  }
  if (!CONSTRAINT_WORDS[kind] || p.peek() === Tok.Dot || p.peek() === Tok.Less) return undefined;
  p.advance();
  p.accept(Tok.Question);
  return SPELLINGS[kind] as Constraint['keywords'][number];
}
