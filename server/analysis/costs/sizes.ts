import { isCompositeStruct, type Type } from '../../semantics';
import type { Analysis } from '..';
import { layoutsOf, type PointerBytes, type Size } from '../layout';

/** What it takes to tell a large struct from a small one. */
export interface Scale {
  readonly analysis: Analysis;
  readonly options: { readonly largeStructBytes: number; readonly pointerBytes: PointerBytes };
}

export function sizeOf(type: Type, { analysis, options }: Scale): Size {
  return layoutsOf(analysis, options.pointerBytes).sizeOf(type);
}

/** The size of a struct that is known to be large. A lower bound can show that too. */
export function largeSize(type: Type, scale: Scale): Size | undefined {
  if (!isCompositeStruct(type)) return undefined;
  const size = sizeOf(type, scale);
  return size.bytes > scale.options.largeStructBytes ? size : undefined;
}
