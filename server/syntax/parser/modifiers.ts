// Modifiers, and the dialect's promises that stand among them.
import { Modifier, type PromiseMark } from '../ast';
import { isIdentifier, isPredefinedType, kindSet, SPELLINGS, Tok } from '../lexer/kinds';
import type { Cursor } from './cursor';
import { scanType } from './lookahead';

export interface Modifiers {
  readonly flags: number;
  /** The keyword `readonly`, which is C#'s or the dialect's according to what it modifies. */
  readonly readonly: PromiseMark | undefined;
  /** The keyword `pure` or `immutable`. */
  readonly word: PromiseMark | undefined;
  readonly readonlyMarker: PromiseMark | undefined;
  readonly pureMarker: PromiseMark | undefined;
}

const FLAGS = new Int32Array(SPELLINGS.length);
for (const [name, flag] of Object.entries(Modifier)) FLAGS[Tok[name as keyof typeof Modifier]] = flag;
FLAGS[Tok.This] = FLAGS[Tok.Params] = 0;

const DECLARATION_KEYWORDS = kindSet(
  ...[Tok.Class, Tok.Struct, Tok.Interface, Tok.Enum, Tok.Delegate, Tok.Event],
  ...[Tok.Implicit, Tok.Explicit, Tok.Out, Tok.In],
);

/** Whether the token can be a modifier. A contextual keyword may be a name all the same. */
export function isModifierWord(kind: Tok): boolean {
  return FLAGS[kind] !== 0 || kind === Tok.Pure || kind === Tok.Immutable;
}

/** Whether the contextual keyword at `index` is a modifier: it is if a whole declaration follows it. */
export function isContextualModifier(p: Cursor, index: number): boolean {
  return startsDeclaration(p, index + 1) || (isModifierWord(p.kindAt(index + 1)) && startsDeclaration(p, index + 2));
}

function startsDeclaration(p: Cursor, index: number): boolean {
  const kind = p.kindAt(index);
  if (!isIdentifier(kind) && kind !== Tok.OpenParen) {
    return FLAGS[kind] !== 0 || DECLARATION_KEYWORDS[kind] === 1 || isPredefinedType(kind);
  }
  const next = p.kindAt(scanType(p, index));
  if (kind === Tok.Record && (next === Tok.Class || next === Tok.Struct)) return true;
  return isIdentifier(next) || next === Tok.This || next === Tok.Operator;
}

export function atModifier(p: Cursor): boolean {
  if (!isModifierWord(p.kind)) return false;
  if (isIdentifier(p.kind)) return isContextualModifier(p, p.index);
  if (!p.at(Tok.Ref)) return true;
  return p.peek() === Tok.Struct || (p.peek() === Tok.Partial && p.peek(2) === Tok.Struct);
}

export function parseModifiers(p: Cursor): Modifiers {
  const first = p.index;
  let flags = 0;
  let readonly: PromiseMark | undefined;
  let word: PromiseMark | undefined;
  for (; atModifier(p); p.advance()) {
    flags |= FLAGS[p.kind];
    if (p.at(Tok.Readonly)) readonly = keywordMark(p);
    else if (p.at(Tok.Pure) || p.at(Tok.Immutable)) word = keywordMark(p);
  }
  return { flags, readonly, word, readonlyMarker: p.marker(first, 'readonly'), pureMarker: p.marker(first, 'pure') };
}

/** The promise that the keyword at the cursor makes. */
export function keywordMark(p: Cursor): PromiseMark {
  const { start, end } = p.span();
  return { start, end, word: SPELLINGS[p.kind] as PromiseMark['word'], isComment: false };
}

/** The promise of a keyword on `target`, such as "a local". In a `.cs` file it is a problem instead. */
export function dialectPromise(p: Cursor, mark: PromiseMark | undefined, target: string): PromiseMark | undefined {
  if (!mark || p.source.dialect) return mark;
  const advice = mark.word === 'immutable' ? '' : `; in C#, write \`/*${mark.word}*/\``;
  p.report(mark, `\`${mark.word}\` on ${target} needs a .vtcs file${advice}`);
  return undefined;
}

/** Reports a `pure` or `immutable`, unless it is the word that this declaration allows. */
export function allowedWord(p: Cursor, { word }: Modifiers, allowed?: 'pure' | 'immutable'): PromiseMark | undefined {
  if (!word) return undefined;
  const target = word.word === 'pure' ? 'a method' : 'a struct';
  if (word.word === allowed) return dialectPromise(p, word, target);
  p.report(word, `\`${word.word}\` can stand only on ${target}`);
  return undefined;
}

/** The promise of a method or local function. On a method of a class, `readonly` is one. */
export function methodPromise(p: Cursor, modifiers: Modifiers, isInClass: boolean): PromiseMark | undefined {
  const pure = allowedWord(p, modifiers, 'pure');
  if (!isInClass) return pure ?? modifiers.pureMarker;
  const readonly = dialectPromise(p, modifiers.readonly, 'a method of a class');
  if (pure && readonly) p.report(readonly, '`pure` already promises `readonly`');
  return pure ?? readonly ?? modifiers.pureMarker ?? modifiers.readonlyMarker;
}
