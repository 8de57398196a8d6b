import { SPELLINGS, Tok } from '../lexer/kinds';
import type { Cursor } from './cursor';

/** From loosest to tightest. Assignments, lambdas and conditionals are looser than all of these. */
export enum Precedence {
  None,
  Coalesce,
  Or,
  And,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Relational,
  Shift,
  Additive,
  Multiplicative,
  Switch,
  Range,
  Unary,
}

const LEVELS: readonly (readonly [Precedence, ...Tok[]])[] = [
  [Precedence.Coalesce, Tok.Coalesce],
  [Precedence.Or, Tok.BarBar],
  [Precedence.And, Tok.AmpAmp],
  [Precedence.BitOr, Tok.Bar],
  [Precedence.BitXor, Tok.Caret],
  [Precedence.BitAnd, Tok.Amp],
  [Precedence.Equality, Tok.EqualEqual, Tok.BangEqual],
  [Precedence.Relational, Tok.Less, Tok.LessEqual, Tok.Greater, Tok.GreaterEqual, Tok.Is, Tok.As],
  [Precedence.Shift, Tok.ShiftLeft, Tok.ShiftRight, Tok.UnsignedShiftRight],
  [Precedence.Additive, Tok.Plus, Tok.Minus],
  [Precedence.Multiplicative, Tok.Star, Tok.Slash, Tok.Percent],
  [Precedence.Switch, Tok.Switch, Tok.With],
  [Precedence.Range, Tok.DotDot],
];

const PRECEDENCES = new Uint8Array(SPELLINGS.length);
for (const [precedence, ...kinds] of LEVELS) for (const kind of kinds) PRECEDENCES[kind] = precedence;

/** The kind of the token at `index`, with a run of `>` joined into a shift. */
export function operatorAt(p: Cursor, index: number): Tok {
  const kind = p.kindAt(index);
  if (kind !== Tok.Greater || !p.isJoined(index + 1)) return kind;
  const second = p.kindAt(index + 1);
  if (second !== Tok.Greater) return second === Tok.GreaterEqual ? Tok.ShiftRightAssign : kind;
  const third = p.isJoined(index + 2) ? p.kindAt(index + 2) : Tok.End;
  if (third === Tok.Greater) return Tok.UnsignedShiftRight;
  return third === Tok.GreaterEqual ? Tok.UnsignedShiftRightAssign : Tok.ShiftRight;
}

/** How many tokens make up the operator. */
export function operatorLength(operator: Tok): number {
  if (operator === Tok.ShiftRight || operator === Tok.ShiftRightAssign) return 2;
  return operator === Tok.UnsignedShiftRight || operator === Tok.UnsignedShiftRightAssign ? 3 : 1;
}

/** The precedence of the infix operator at `index`; `None` if there is none. */
export function precedenceAt(p: Cursor, index: number): Precedence {
  const precedence: Precedence = PRECEDENCES[operatorAt(p, index)];
  return precedence === Precedence.Switch && p.kindAt(index + 1) !== Tok.OpenBrace ? Precedence.None : precedence;
}
