import type { UnknownName } from '../../analysis/dialect';
import type { SourceFile } from '../../semantics';
import { escapeIdentifier } from '../../syntax';
import { insert, replace, titled } from '../edit/text';
import { addUsing } from '../edit/type-names';
import type { Fix } from '../fix';

const MOST_IMPORTS = 5;

/** A choice among guesses is the user's, so only a `using` that has no rival is applied in bulk. */
export function mendName(name: UnknownName, file: SourceFile): Fix[] {
  const { imports, nearest, failure, start, text } = name;
  const isManual = imports.length > 1;
  const fixes = imports.slice(0, MOST_IMPORTS).flatMap((namespace): Fix[] => {
    const using = addUsing(file, namespace, start, text);
    if (using) return [{ title: `Add 'using ${namespace};'`, isSafe: false, isManual, edits: [using] }];
    // The `using` would give another name a second meaning.
    const qualified = { isSafe: false, isManual, edits: [insert(file, start, `${namespace}.`)] };
    return failure.container ? [] : [{ title: `Change to '${namespace}.${text}'`, ...qualified }];
  });
  if (nearest === undefined) return fixes;
  const isTypeKeyword = failure.wants === 'type' || failure.wants === 'expression';
  const edits = [replace(file, name, isTypeKeyword && !failure.container ? nearest : escapeIdentifier(nearest))];
  return [...fixes, { title: `Change to ${titled(nearest)}`, isSafe: false, isManual: true, edits }];
}
