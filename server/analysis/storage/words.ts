import { displayName, type MethodSymbol } from '../../semantics';

/** The words of an identifier, in lower case. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((word) => word.toLowerCase());
}

/** The first word of its name, as `read` in `TryReadInt`. */
export function verbOf(method: MethodSymbol): string | undefined {
  return wordsOf(displayName(method)).find((word) => word !== 'try');
}
