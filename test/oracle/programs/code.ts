/** Lines of C#, nested at will. */
export type Code = string | readonly Code[];

export function linesOf(code: Code): string[] {
  return typeof code === 'string' ? [code] : code.flatMap(linesOf);
}

export function indented(...body: Code[]): Code {
  return linesOf(body).map((line) => `    ${line}`);
}

export function block(head: string, ...body: Code[]): Code {
  return [head, '{', indented(body), '}'];
}

/** A statement that ends in a lambda with a block body. `close` follows the body. */
export function lambda(head: string, body: Code, close = ';'): Code {
  return [`${head} =>`, '{', indented(body), `}${close}`];
}

/** C# writes an array of `int[,]` as `int[][,]`. */
export function arrayOf(element: string, ranks = '[]'): string {
  return element.replace(/(\[,*\])*$/, (inner) => ranks + inner);
}

/** A type, with an expression of exactly that type that makes a new, unchanged value. */
export interface Shape {
  type: string;
  make: string;
  /** `struct` leaves out nullable ones. `other` is a reference type, or a `T` that may be one. */
  kind: 'struct' | 'nullable' | 'other';
  /** It mentions the case's type parameter, `T`. */
  isOpen: boolean;
}
