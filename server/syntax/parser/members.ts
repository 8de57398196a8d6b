// The members of a type, other than nested types.
import { Modifier } from '../ast';
import type { Accessor, Attribute, Body, ConstructorInitializer, FieldDeclaration, FieldVariable } from '../ast';
import type { Identifier, Member, MethodDeclaration, NameSyntax, PropertyDeclaration, RefKind } from '../ast';
import type { TypeDeclaration, TypeSyntax } from '../ast';
import { isIdentifier, kindSet, SPELLINGS, Tok } from '../lexer/kinds';
import { parseArguments } from './arguments';
import { compact, type Cursor, NONE, parseList, parseSeparated } from './cursor';
import type { DeferredCode } from './deferred';
import { parseExpression } from './expressions';
import { scanAttributes, scanTypeArguments, startsType, TypePlace } from './lookahead';
import { allowedWord, isModifierWord, methodPromise, type Modifiers, parseModifiers } from './modifiers';
import { operatorAt, operatorLength } from './operators';
import type { Outline } from './outline';
import { parseAttributes, parseConstraints, parseIndexerParameters, parseParameters } from './signatures';
import { parseTypeParameters } from './signatures';
import { parseName, parseRef, parseType } from './types';

/** What every declaration starts with. */
export interface Head {
  /** The index of its first token. */
  readonly first: number;
  readonly start: number;
  readonly attributes: readonly Attribute[];
  readonly modifiers: Modifiers;
}

export type Container = Pick<TypeDeclaration, 'keyword' | 'name'>;

/** What precedes a member's parameters or accessors. */
interface Naming {
  readonly refKind: RefKind;
  readonly type: TypeSyntax | undefined;
  readonly explicitInterface: NameSyntax | undefined;
  readonly name: Identifier;
  readonly isChecked: boolean;
}

const ACCESSORS = kindSet(Tok.Get, Tok.Set, Tok.Init, Tok.Add, Tok.Remove);

export function parseHead(p: Cursor): Head {
  return { first: p.index, start: p.start, attributes: parseAttributes(p), modifiers: parseModifiers(p) };
}

/** Parses the member that `head` starts. If none follows, it reports that and returns undefined. */
export function parseMember(p: Cursor, outline: Outline, head: Head, container?: Container): Member | undefined {
  const isInClass = container?.keyword === 'class';
  const method = (form: MethodDeclaration['form'], naming: Naming): Member =>
    parseMethod(p, outline, head, form, naming, isInClass);

  if (p.at(Tok.Partial) && isIdentifier(p.peek()) && p.nameAt(p.index + 1) === container?.name.text) {
    p.advance();
    head = { ...head, modifiers: { ...head.modifiers, flags: head.modifiers.flags | Modifier.Partial } };
  }
  if (p.accept(Tok.Tilde)) return method('destructor', untyped(p.identifier()));
  if (isIdentifier(p.kind) && p.peek() === Tok.OpenParen) {
    if (container && p.nameAt(p.index) !== container.name.text) p.fail(p.span(), 'Expected a return type');
    return method('constructor', untyped(p.identifier()));
  }
  if (p.at(Tok.Implicit) || p.at(Tok.Explicit)) return method('conversion', parseConversionNaming(p));

  const isEvent = p.accept(Tok.Event);
  const refKind = parseRef(p);
  if (!startsType(p.kind)) {
    if (p.index > head.first) p.expected('a declaration');
    return undefined;
  }
  const type = parseType(p);
  const explicitInterface = parseExplicitInterface(p);
  if (p.accept(Tok.Operator)) {
    const isChecked = p.accept(Tok.Checked);
    return method('operator', { refKind, type, explicitInterface, name: parseOperatorName(p), isChecked });
  }
  const isIndexer = p.at(Tok.This);
  const name = isIndexer ? p.takeAsIdentifier('this') : parseMemberName(p);
  const naming = { refKind, type, explicitInterface, name, isChecked: false };
  if (!isIndexer && (p.at(Tok.OpenParen) || p.at(Tok.Less))) return method('method', naming);
  allowedWord(p, head.modifiers);
  if (isIndexer || explicitInterface || p.at(Tok.OpenBrace) || p.at(Tok.FatArrow)) {
    return parseProperty(p, outline, head, isIndexer ? 'indexer' : isEvent ? 'event' : 'property', naming);
  }
  return name.text === '' ? undefined : parseField(p, outline, head, isEvent, naming);
}

function untyped(name: Identifier): Naming {
  return { refKind: 'none', type: undefined, explicitInterface: undefined, name, isChecked: false };
}

/** A word on the next line that another word follows starts the next member: this one has no name yet. */
function parseMemberName(p: Cursor): Identifier {
  return isIdentifier(p.peek()) && p.startsLine(p.index) ? p.missingIdentifier() : p.identifier();
}

/** Parses the `I<T>.` of `I<T>.Member`, if it is there. */
function parseExplicitInterface(p: Cursor): NameSyntax | undefined {
  let lastDot = -1;
  for (let i = p.index; isIdentifier(p.kindAt(i)); i++) {
    i = p.kindAt(i + 1) === Tok.Less ? scanTypeArguments(p, i + 1) : i + 1;
    if (p.kindAt(i) === Tok.Dot) lastDot = i;
    else if (p.kindAt(i) !== Tok.ColonColon) break;
  }
  if (lastDot < 0) return undefined;
  const name = parseName(p, TypePlace.Declaration, lastDot);
  p.expect(Tok.Dot);
  return name;
}

function parseConversionNaming(p: Cursor): Naming {
  const name = p.takeAsIdentifier(SPELLINGS[p.kind]);
  const explicitInterface = parseExplicitInterface(p);
  p.expect(Tok.Operator);
  const isChecked = p.accept(Tok.Checked);
  return { refKind: 'none', type: parseType(p), explicitInterface, name, isChecked };
}

function parseOperatorName(p: Cursor): Identifier {
  const operator = operatorAt(p, p.index);
  if ((operator >= Tok.Bang && operator < Tok.Bool) || operator === Tok.True || operator === Tok.False) {
    return p.takeAsIdentifier(SPELLINGS[operator], operatorLength(operator));
  }
  p.expected('an operator');
  return p.emptyIdentifier();
}

function parseMethod(
  p: Cursor,
  outline: Outline,
  head: Head,
  form: MethodDeclaration['form'],
  naming: Naming,
  isInClass: boolean,
): MethodDeclaration {
  const readonlyIsPromise = isInClass && form === 'method';
  const isSpecial = form === 'constructor' || form === 'destructor';
  const promise = isSpecial ? allowedWord(p, head.modifiers) : methodPromise(p, head.modifiers, readonlyIsPromise);
  const modifiers = readonlyIsPromise ? head.modifiers.flags & ~Modifier.Readonly : head.modifiers.flags;
  const typeParameters = parseTypeParameters(p);
  const parameters = parseParameters(p);
  const constraints = parseConstraints(p);
  const initializer = form === 'constructor' && p.accept(Tok.Colon) ? parseConstructorInitializer(p) : undefined;
  const body = outline.body(head.first, modifiers);
  return outline.add({
    kind: 'method',
    start: head.start,
    end: p.end,
    index: outline.reserve(),
    attributes: head.attributes,
    modifiers,
    form,
    promise,
    refKind: naming.refKind,
    returnType: naming.type,
    explicitInterface: naming.explicitInterface,
    name: naming.name,
    isChecked: naming.isChecked,
    typeParameters,
    parameters,
    constraints,
    initializer,
    body,
  });
}

function parseConstructorInitializer(p: Cursor): ConstructorInitializer | undefined {
  const { start } = p;
  const target = p.at(Tok.This) ? 'this' : 'base';
  if (!p.accept(Tok.This) && !p.accept(Tok.Base)) {
    p.expected('`this` or `base`');
    return undefined;
  }
  if (!p.at(Tok.OpenParen)) p.expected('`(`');
  const args = p.at(Tok.OpenParen) ? parseArguments(p) : NONE;
  return { kind: 'constructorInitializer', start, end: p.end, target, args };
}

function parseField(p: Cursor, outline: Outline, head: Head, isEvent: boolean, naming: Naming): FieldDeclaration {
  const modifiers = head.modifiers.flags;
  let firstName: Identifier | undefined = naming.name;
  const variables = parseSeparated(p, (): FieldVariable => {
    const name = firstName ?? p.identifier();
    firstName = undefined;
    const isBuffer = (modifiers & Modifier.Fixed) !== 0 && p.at(Tok.OpenBracket);
    const bufferLength = isBuffer ? parseList(p, Tok.CloseBracket, parseExpression)[0] : undefined;
    const initializer = outline.initializer(head.first, modifiers);
    return { kind: 'fieldVariable', start: name.start, end: p.end, name, initializer, bufferLength };
  });
  p.semicolon();
  return outline.add({
    kind: 'field',
    start: head.start,
    end: p.end,
    index: outline.reserve(),
    attributes: head.attributes,
    modifiers,
    isEvent,
    refKind: naming.refKind,
    type: naming.type!,
    variables,
  });
}

function parseProperty(
  p: Cursor,
  outline: Outline,
  head: Head,
  form: PropertyDeclaration['form'],
  naming: Naming,
): PropertyDeclaration {
  const index = outline.reserve();
  const parameters = form === 'indexer' ? parseIndexerParameters(p) : NONE;
  const isExpressionBodied = p.at(Tok.FatArrow);
  const firstBody = outline.deferred.length;
  const accessors = isExpressionBodied ? [parseArrowGetter(p, outline, head.first)] : parseAccessors(p, outline);
  const usesFieldKeyword =
    form === 'property' && outline.deferred.slice(firstBody).some((body) => hasFieldKeyword(p, body));
  const initializer = outline.initializer(head.first, 0);
  if (initializer) p.semicolon();
  return outline.add({
    kind: 'property',
    start: head.start,
    end: p.end,
    index,
    attributes: head.attributes,
    modifiers: head.modifiers.flags,
    form,
    refKind: naming.refKind,
    type: naming.type!,
    explicitInterface: naming.explicitInterface,
    name: naming.name,
    parameters,
    accessors,
    isExpressionBodied,
    usesFieldKeyword,
    initializer,
  });
}

function hasFieldKeyword(p: Cursor, body: DeferredCode): boolean {
  for (let i = body.first; i < body.limit; i++) {
    if (p.kindAt(i) !== Tok.Field) continue;
    const before = p.kindAt(i - 1);
    const isArgumentName = (before === Tok.OpenParen || before === Tok.Comma) && p.kindAt(i + 1) === Tok.Colon;
    if (before !== Tok.Dot && before !== Tok.Arrow && !isArgumentName) return true;
  }
  return false;
}

function parseArrowGetter(p: Cursor, outline: Outline, owner: number): Accessor {
  const { start, end } = p.span();
  const name: Identifier = { kind: 'identifier', start, end, text: 'get' };
  return addAccessor(p, outline, start, NONE, 0, name, outline.body(owner, 0));
}

function parseAccessors(p: Cursor, outline: Outline): readonly Accessor[] {
  const opener = p.index;
  if (!p.expect(Tok.OpenBrace)) return NONE;
  const accessors: Accessor[] = [];
  while (startsAccessor(p)) {
    const { first, start, attributes, modifiers } = parseHead(p);
    allowedWord(p, modifiers);
    const name = p.identifier();
    accessors.push(addAccessor(p, outline, start, attributes, modifiers.flags, name, outline.body(first, 0)));
  }
  const after = p.afterPartner(opener);
  if (!p.accept(Tok.CloseBrace)) {
    p.expected(p.file.braceBalance > 0 ? '`}`' : 'an accessor');
    if (p.file.braceBalance <= 0) p.advanceTo(after);
  }
  return compact(accessors);
}

function startsAccessor(p: Cursor): boolean {
  let index = scanAttributes(p, p.index);
  while (isModifierWord(p.kindAt(index)) && p.kindAt(index) !== Tok.Ref) index++;
  return ACCESSORS[p.kindAt(index)] === 1 && !p.at(Tok.End);
}

function addAccessor(
  p: Cursor,
  outline: Outline,
  start: number,
  attributes: readonly Attribute[],
  modifiers: number,
  name: Identifier,
  body: Body | undefined,
): Accessor {
  return outline.add({
    kind: 'accessor',
    start,
    end: p.end,
    index: outline.reserve(),
    attributes,
    modifiers,
    name,
    body,
  });
}
