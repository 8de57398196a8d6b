const TRIVIA = /[\s\u0085]+|(?:\/\/|#)[^\r\n\u0085\u2028\u2029]*|\/\*[^]*?(?:\*\/|$)/y;

/** Where the next token starts: past spaces, comments and preprocessor lines. */
export function skipTrivia(text: string, offset: number): number {
  let end = offset;
  for (TRIVIA.lastIndex = offset; TRIVIA.test(text);) end = TRIVIA.lastIndex;
  return end;
}
