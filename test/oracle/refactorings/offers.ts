import { applyEdits } from '../../../server/fixes/edit/text';
import type { Fix, Target } from '../../../server/fixes/fix';
import type { Action } from '../../../server/service/api';
import type { Service } from '../../../server/service';

export const TARGETS: Record<string, Partial<Target>> = {
  latest: {},
  '9': { languageVersion: 9, netVersion: 0 },
};

export function refactoringsAt(
  service: Pick<Service, 'actions'>,
  path: string,
  offset: number,
  isAutomatic = false,
): Action[] {
  const actions = service.actions(path, { start: offset, end: offset }, { isAutomatic, withRefusals: true });
  return actions.filter(({ kind, title }) => kind === 'refactor' && /^(Alias|Make|Generate)/.test(title));
}

/** Where to ask: at the name of each struct, and at each dot and bracket. */
export function placesIn(text: string): { structs: number[]; accesses: number[] } {
  const ends = (pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match.index + match[0].length);
  return { structs: ends(/^[\w \t]*\bstruct \w/gm), accesses: ends(/[\w\])](\.|->)\w|\w\[/g) };
}

export function distinct(fixes: readonly Action[]): Action[] {
  return [...new Map(fixes.map((fix) => [JSON.stringify([fix.title, fix.edits]), fix])).values()];
}

export function applied(path: string, text: string, fixes: readonly Fix[]): string {
  return applyEdits(
    text,
    fixes.flatMap(({ edits }) => edits.filter((edit) => edit.path === path)),
  );
}
