import type { Reference, Region } from '../../../analysis/uses/references';
import type { Location } from '../../../semantics';
import type { NamedSymbol, Namespace } from '../../../semantics/occurrences';
import { LineMap } from '../../../syntax';

export type Renamed = Exclude<NamedSymbol, Namespace> & { readonly location: Location };

export interface Renaming {
  /** The one that was asked for, then its overrides and the like. */
  readonly symbols: readonly Renamed[];
  readonly oldName: string;
  readonly newName: string;
  readonly regions: readonly Region[];
  readonly references: readonly Reference[];
}

/** As `Hero.cs:12`. */
export function placeOf({ file, start }: Pick<Location, 'file' | 'start'>): string {
  return `${file.path.replace(/^.*[\\/]/, '')}:${new LineMap(file.tree.text).position(start).line + 1}`;
}
