/** Kinds of token. The order matters: the tests below are ranges. A keyword's name is its text, capitalised. */
export enum Tok {
  End,

  IntegerLiteral,
  RealLiteral,
  CharLiteral,
  StringLiteral,
  VerbatimString,
  RawString,
  /** A string or character with no closing quote. The lexer has reported it. */
  UnclosedLiteral,
  /** An interpolated string with no holes. */
  InterpolatedWhole,
  /** From the `$` to the first hole. */
  InterpolatedStart,
  /** From the end of one hole, with its format, to the next. */
  InterpolatedMiddle,
  /** From the end of the last hole to the closing quote. */
  InterpolatedEnd,
  /** Stands for an `InterpolatedEnd` that is not there. The lexer has reported it. */
  InterpolatedCut,

  OpenBrace,
  OpenParen,
  OpenBracket,
  CloseBrace,
  CloseParen,
  CloseBracket,
  Semicolon,
  Comma,
  Dot,
  DotDot,
  Colon,
  ColonColon,
  Question,
  Arrow,
  FatArrow,
  Bang,
  Tilde,
  PlusPlus,
  MinusMinus,
  Plus,
  Minus,
  Star,
  Slash,
  Percent,
  Amp,
  Bar,
  Caret,
  ShiftLeft,
  ShiftRight,
  UnsignedShiftRight,
  Coalesce,
  AmpAmp,
  BarBar,
  EqualEqual,
  BangEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Assign,
  PlusAssign,
  MinusAssign,
  StarAssign,
  SlashAssign,
  PercentAssign,
  AmpAssign,
  BarAssign,
  CaretAssign,
  ShiftLeftAssign,
  ShiftRightAssign,
  UnsignedShiftRightAssign,
  CoalesceAssign,

  Bool,
  Byte,
  Char,
  Decimal,
  Double,
  Float,
  Int,
  Long,
  Object,
  Sbyte,
  Short,
  String,
  Uint,
  Ulong,
  Ushort,
  Void,

  Abstract,
  As,
  Base,
  Break,
  Case,
  Catch,
  Checked,
  Class,
  Const,
  Continue,
  Default,
  Delegate,
  Do,
  Else,
  Enum,
  Event,
  Explicit,
  Extern,
  False,
  Finally,
  Fixed,
  For,
  Foreach,
  Goto,
  If,
  Implicit,
  In,
  Interface,
  Internal,
  Is,
  Lock,
  Namespace,
  New,
  Null,
  Operator,
  Out,
  Override,
  Params,
  Private,
  Protected,
  Public,
  Readonly,
  Ref,
  Return,
  Sealed,
  Sizeof,
  Stackalloc,
  Static,
  Struct,
  Switch,
  This,
  Throw,
  True,
  Try,
  Typeof,
  Unchecked,
  Unsafe,
  Using,
  Virtual,
  Volatile,
  While,

  /** The contextual keywords after this one are identifiers too. */
  Identifier,
  Add,
  Alias,
  Allows,
  And,
  Async,
  Await,
  Extension,
  Field,
  File,
  From,
  Get,
  Global,
  Immutable,
  Init,
  Nameof,
  Not,
  Notnull,
  Or,
  Partial,
  Pure,
  Record,
  Remove,
  Required,
  Scoped,
  Set,
  Unmanaged,
  Var,
  When,
  With,
  Yield,

  Ascending,
  By,
  Descending,
  Equals,
  Group,
  Into,
  Join,
  Let,
  On,
  Orderby,
  Select,
  Where,
}

/** `>>`, `>>>` and their assignments are never lexed: they may close type arguments, so the parser joins them. */
const PUNCTUATORS: Partial<Record<Tok, string>> = {
  [Tok.OpenBrace]: '{',
  [Tok.OpenParen]: '(',
  [Tok.OpenBracket]: '[',
  [Tok.CloseBrace]: '}',
  [Tok.CloseParen]: ')',
  [Tok.CloseBracket]: ']',
  [Tok.Semicolon]: ';',
  [Tok.Comma]: ',',
  [Tok.Dot]: '.',
  [Tok.DotDot]: '..',
  [Tok.Colon]: ':',
  [Tok.ColonColon]: '::',
  [Tok.Question]: '?',
  [Tok.Arrow]: '->',
  [Tok.FatArrow]: '=>',
  [Tok.Bang]: '!',
  [Tok.Tilde]: '~',
  [Tok.PlusPlus]: '++',
  [Tok.MinusMinus]: '--',
  [Tok.Plus]: '+',
  [Tok.Minus]: '-',
  [Tok.Star]: '*',
  [Tok.Slash]: '/',
  [Tok.Percent]: '%',
  [Tok.Amp]: '&',
  [Tok.Bar]: '|',
  [Tok.Caret]: '^',
  [Tok.ShiftLeft]: '<<',
  [Tok.ShiftRight]: '>>',
  [Tok.UnsignedShiftRight]: '>>>',
  [Tok.Coalesce]: '??',
  [Tok.AmpAmp]: '&&',
  [Tok.BarBar]: '||',
  [Tok.EqualEqual]: '==',
  [Tok.BangEqual]: '!=',
  [Tok.Less]: '<',
  [Tok.LessEqual]: '<=',
  [Tok.Greater]: '>',
  [Tok.GreaterEqual]: '>=',
  [Tok.Assign]: '=',
  [Tok.PlusAssign]: '+=',
  [Tok.MinusAssign]: '-=',
  [Tok.StarAssign]: '*=',
  [Tok.SlashAssign]: '/=',
  [Tok.PercentAssign]: '%=',
  [Tok.AmpAssign]: '&=',
  [Tok.BarAssign]: '|=',
  [Tok.CaretAssign]: '^=',
  [Tok.ShiftLeftAssign]: '<<=',
  [Tok.ShiftRightAssign]: '>>=',
  [Tok.UnsignedShiftRightAssign]: '>>>=',
  [Tok.CoalesceAssign]: '??=',
};

/** The text of each punctuator and keyword, by kind; empty for other kinds. */
export const SPELLINGS: readonly string[] = Array.from({ length: Tok.Where + 1 }, (_, kind: Tok) =>
  kind >= Tok.Bool && kind !== Tok.Identifier ? Tok[kind].toLowerCase() : (PUNCTUATORS[kind] ?? ''),
);

export function isIdentifier(kind: Tok): boolean {
  return kind >= Tok.Identifier;
}

export function isPredefinedType(kind: Tok): boolean {
  return kind >= Tok.Bool && kind <= Tok.Void;
}

export function isQueryKeyword(kind: Tok): boolean {
  return kind >= Tok.Ascending || kind === Tok.From;
}

export function isAssignment(kind: Tok): boolean {
  return kind >= Tok.Assign && kind <= Tok.CoalesceAssign;
}

/** Whether it is a number, a character, a string or the start of an interpolated string. */
export function startsLiteral(kind: Tok): boolean {
  return kind >= Tok.IntegerLiteral && kind <= Tok.InterpolatedStart;
}

export function isOpener(kind: Tok): boolean {
  return (kind >= Tok.OpenBrace && kind <= Tok.OpenBracket) || kind === Tok.InterpolatedStart;
}

export function isCloser(kind: Tok): boolean {
  return (
    (kind >= Tok.CloseBrace && kind <= Tok.CloseBracket) ||
    (kind >= Tok.InterpolatedMiddle && kind <= Tok.InterpolatedCut)
  );
}

/** A table, indexed by kind, that holds 1 for these kinds. */
export function kindSet(...kinds: Tok[]): Uint8Array {
  const set = new Uint8Array(SPELLINGS.length);
  for (const kind of kinds) set[kind] = 1;
  return set;
}
