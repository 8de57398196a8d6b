import type { BoundExpression } from '../../semantics';
import type { Span } from '../../syntax/ast';
import type { FreeNames } from '../edit/names';
import type { Scope, Step } from './scope';

/** Where a copy came from, and so how it goes back. */
export interface Home {
  /** As a title names it. */
  readonly place: string;
  /** The collection or the object that it lies in. */
  readonly holder: BoundExpression | undefined;
  /** What gives the copy, where the expression's own text no longer does. */
  readonly read?: string;
  /** The statement that stores a value there. */
  write(value: string): string;
}

/** What a `PlaceWriter` does for those who work out a home. */
export interface Pins {
  readonly scope: Scope;
  readonly names: FreeNames;
  textOf(span: Span): string;
  /** Evaluates the expression once, unless it may as well be written twice. */
  pin(expression: BoundExpression | undefined, wish?: string): boolean;
  /** Makes the expression a variable whose changes reach the original. */
  open(expression: BoundExpression, isRepeated: boolean): boolean;
  /** Runs a statement first, and puts `text` in the place of the expression. */
  declare(statement: string, expression: BoundExpression, text: string): void;
  /** Adds the steps to the fix. False where there are none to be had. */
  take(steps: readonly Step[] | undefined): boolean;
}

export function assignedHome(place: string, holder: BoundExpression | undefined): Home {
  return { place, holder, write: (value) => `${place} = ${value};` };
}

/** For a value that is kept in a box. */
export function unboxingInto(home: Home, type: string): Home {
  return { ...home, write: (box) => home.write(`(${type})${box}`) };
}
