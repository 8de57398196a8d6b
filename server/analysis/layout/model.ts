import type { DeclaredLayout } from '../../metadata/model';
import type { FieldSymbol, NamedType, Type } from '../../semantics';

export type PointerBytes = 4 | 8;

export interface Size {
  /** The size when `isExact`, and else a lower bound. */
  readonly bytes: number;
  readonly isExact: boolean;
}

/** What a variable of some type takes up. */
export interface Slot extends Size {
  /** A lower bound too, unless `isExact`. */
  readonly alignment: number;
  /** Automatic layout places each form differently. Enums, pointers and `ref` fields are scalars. */
  readonly form: 'scalar' | 'reference' | 'struct';
  /** Whether the garbage collector finds object references in it; absent when that is not known. */
  readonly holdsReferences: boolean | undefined;
  /** Why it is not exact, as a clause with code in backticks. */
  readonly doubt: string | undefined;
}

export interface FieldLayout extends Slot {
  readonly field: FieldSymbol;
  /** With the type arguments filled in. */
  readonly type: Type;
  readonly offset: number | undefined;
}

/** The fields of a struct, or those of a class, whose offsets then count from the end of the object's header. */
export interface Layout extends Slot {
  readonly type: NamedType;
  /** The one in effect: a sequential type that holds references is laid out automatically. */
  readonly kind: DeclaredLayout['kind'];
  /** In declaration order, inherited ones first. */
  readonly fields: readonly FieldLayout[];
  /** Set for an inline array, whose one field is its first element. */
  readonly inlineLength: number | undefined;
}

export function alignUp(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}
