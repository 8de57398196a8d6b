import { isCompositeStruct, type Type, typeIn } from '../../semantics';
import type { Analysis } from '../analysis';
import { instanceFields, layoutsOf, type PointerBytes, type Size } from '../layout';
import type { Part } from '../storage/field-paths';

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

/** Code that reads more of a struct than this wastes little by copying it. */
const MOST_OF_IT = 3 / 4;

/** Whether these parts make up most of a struct's bytes. */
export function isMostOf(type: Type, parts: readonly Part[], scale: Scale): boolean {
  return bytesIn(type, parts, 0, scale) > MOST_OF_IT * sizeOf(type, scale).bytes;
}

/** One element of an inline array counts as nothing. */
function bytesIn(type: Type, parts: readonly Part[], depth: number, scale: Scale): number {
  const isAll = ({ path, precision }: Part): boolean =>
    precision === 'near' || (path.length === depth && precision === 'exact');
  if (parts.some(isAll)) return sizeOf(type, scale).bytes;
  if (parts.length === 0 || type.kind !== 'named') return 0;
  return instanceFields(type.definition).reduce((sum, field) => {
    const inside = parts.filter(({ path }) => path[depth] === field);
    return sum + bytesIn(typeIn(type, field.type), inside, depth + 1, scale);
  }, 0);
}
