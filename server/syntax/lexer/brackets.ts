import { isIdentifier, isPredefinedType, kindSet, Tok } from './kinds';

const TYPE_PUNCTUATION = kindSet(
  ...[Tok.Comma, Tok.Dot, Tok.ColonColon, Tok.Question, Tok.Star],
  ...[Tok.Delegate, Tok.Ref, Tok.In, Tok.Out, Tok.Readonly],
);

/**
 * Writes into `links`, for each bracket that has a partner, the partner's index. Braces pair up whatever is left open
 * between them. A `<` gets the `>` that would close it if it began type arguments, which spares the parser a search.
 * Returns how many more `{` there are than `}`.
 */
export function linkBrackets(kinds: Uint8Array, links: Int32Array): number {
  const open: number[] = [];
  const angles: number[] = [];
  let angleCount = 0;
  let braceBalance = 0;
  const top = (): Tok => (open.length > 0 ? kinds[open[open.length - 1]] : Tok.End);
  const close = (opener: Tok, index: number): void => {
    if (top() !== opener) return;
    links[index] = open.pop()!;
    links[links[index]] = index;
  };
  const dropUnclosed = (): void => {
    while (top() === Tok.OpenParen || top() === Tok.OpenBracket) open.pop();
  };

  for (let i = 0; i < kinds.length; i++) {
    const kind: Tok = kinds[i];
    if (isIdentifier(kind)) continue;
    switch (kind) {
      case Tok.OpenParen:
      case Tok.OpenBracket:
        open.push(i);
        continue;
      case Tok.CloseParen:
        if (top() === Tok.OpenBracket) open.pop();
        close(Tok.OpenParen, i);
        continue;
      case Tok.CloseBracket:
        if (top() === Tok.OpenParen) open.pop();
        close(Tok.OpenBracket, i);
        continue;
      case Tok.Less:
        angles[angleCount++] = i;
        continue;
      case Tok.Greater:
        if (angleCount > 0) links[angles[--angleCount]] = i;
        continue;
      case Tok.OpenBrace:
        braceBalance++;
        open.push(i);
        break;
      case Tok.CloseBrace:
        braceBalance--;
        dropUnclosed();
        close(Tok.OpenBrace, i);
        break;
      case Tok.InterpolatedStart:
        open.push(i);
        break;
      case Tok.InterpolatedEnd:
      case Tok.InterpolatedCut:
        while (open.length > 0 && top() !== Tok.InterpolatedStart) open.pop();
        close(Tok.InterpolatedStart, i);
        break;
      case Tok.Semicolon:
        // Only the head of a `for` holds a `;` in parentheses.
        if (top() !== Tok.OpenParen || kinds[open[open.length - 1] - 1] !== Tok.For) dropUnclosed();
        break;
      default:
        if (TYPE_PUNCTUATION[kind] || isPredefinedType(kind)) continue;
    }
    angleCount = 0;
  }
  return braceBalance;
}
