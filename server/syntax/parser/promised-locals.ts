// `let` and `readonly` on the variables that loops, patterns, arguments and deconstructions declare.
import type { Expression, PromiseMark, TypeSyntax } from '../ast';
import { Tok } from '../lexer/kinds';
import type { Cursor } from './cursor';
import { isFreeName } from './lookahead';
import { dialectPromise, keywordMark } from './modifiers';
import { parseType } from './types';

export interface PromisedType {
  readonly promise: PromiseMark | undefined;
  /** For `let`, the name `var` with the span of that word. */
  readonly type: TypeSyntax;
}

/** Takes a `readonly`, or finds the marker comment that stands for one. */
export function parseReadonly(p: Cursor): PromiseMark | undefined {
  if (!p.at(Tok.Readonly)) return p.marker(p.index, 'readonly');
  const mark = keywordMark(p);
  p.advance();
  return dialectPromise(p, mark, 'a local');
}

/** Whether the cursor is at the keyword in `let x` or `let (x, y)`. */
export function atLet(p: Cursor): boolean {
  return p.at(Tok.Let) && p.source.letIsKeyword && (p.peek() === Tok.OpenParen || isFreeName(p, p.index + 1));
}

/** Takes the `let` at the cursor. `readonly` is the promise that was read before it. */
export function parseLet(p: Cursor, readonly: PromiseMark | undefined): PromisedType {
  if (readonly && !readonly.isComment) p.report(readonly, '`let` already promises `readonly`');
  const promise = keywordMark(p);
  p.advance();
  return { promise, type: { kind: 'name', start: promise.start, end: p.end, text: 'var', typeArguments: undefined } };
}

export function parseLetOrType(p: Cursor, readonly: PromiseMark | undefined): PromisedType {
  return atLet(p) ? parseLet(p, readonly) : { promise: readonly, type: parseType(p) };
}

/** Whether `readonly var (a, b) =` or `readonly (int a, int b) =` starts at the cursor. */
export function startsReadonlyDeconstruction(p: Cursor): boolean {
  if (!p.at(Tok.Readonly)) return false;
  const opener = p.index + (p.peek() === Tok.Var || p.peek() === Tok.Let ? 2 : 1);
  return p.kindAt(opener) === Tok.OpenParen && p.kindAt(p.afterPartner(opener)) === Tok.Assign;
}

/** Gives a `readonly` that stands before a deconstruction to every variable that it declares. */
export function promiseEach(p: Cursor, target: Expression, promise: PromiseMark | undefined): Expression {
  if (!promise) return target;
  switch (target.kind) {
    case 'assignment':
      return { ...target, left: promiseEach(p, target.left, promise) };
    case 'tuple':
      return { ...target, elements: target.elements.map((e) => ({ ...e, value: promiseEach(p, e.value, promise) })) };
    case 'declarationExpression':
      if (target.promise && !promise.isComment) p.report(promise, 'The variables already promise `readonly`');
      return { ...target, promise: target.promise ?? promise };
    default:
      if (promise.isComment || (target.kind === 'name' && target.text === '_')) return target;
      p.report(target, '`readonly` needs a variable that is declared here');
      return target;
  }
}
