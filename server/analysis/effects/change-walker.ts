import type { BoundExpression, MethodSymbol } from '../../semantics';
import type { Part } from '../storage/field-paths';
import type { Root } from './aliases';
import type { Step, Stored } from './model';
import { PlaceWalker, type PlaceWrite } from './place-walker';

export interface ChangedPart extends Part {
  readonly isLazy: boolean;
  readonly isStep: boolean;
  readonly stores: Stored;
  /** The way from the method that is called to the write. */
  readonly witness: Step | undefined;
}

/** All that one assignment or call writes in one variable or temporary. */
export interface Change {
  readonly root: Root;
  /** The assignment or the call. */
  readonly node: BoundExpression;
  /** What is assigned, or lent to the method. */
  readonly expression: BoundExpression;
  readonly call: PlaceWrite['call'];
  /** From `root` on. Never empty. */
  readonly writes: ChangedPart[];
  /** The method, lambda or local function that holds it directly. */
  readonly owner: MethodSymbol;
  readonly isResultUsed: boolean;
}

/** Gathers the writes of each assignment and call. */
export abstract class ChangeWalker extends PlaceWalker {
  private last: Change | undefined;

  /** Comes with the first of its writes; the others are added to it. */
  protected abstract onChange(change: Change, first: PlaceWrite): void;

  protected write(write: PlaceWrite): void {
    const { place, node, expression, call, isLazy, isStep, stores, witness } = write;
    const { root, path, precision } = place;
    const part = { path, precision, isLazy, isStep, stores, witness };
    const { last, owner } = this;
    if (last?.node === node && last.expression === expression && last.root === root) return void last.writes.push(part);
    this.last = { root, node, expression, call, writes: [part], owner, isResultUsed: this.isResultUsed(node) };
    this.onChange(this.last, write);
  }
}
