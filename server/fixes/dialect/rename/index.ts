// Renames a symbol in every file. The result is bound again before it is offered, so no name changes its meaning.
import { namesakesOf, occurrenceAt, referencesIn, regionsOf } from '../../../analysis/uses/references';
import type { SourceFile } from '../../../semantics';
import type { NamedSymbol } from '../../../semantics/occurrences';
import { escapeIdentifier } from '../../../syntax';
import type { Span } from '../../../syntax/ast';
import type { FixContext } from '../../context';
import { distinctEdits, titled } from '../../edit/text';
import type { Fix } from '../../fix';
import { declarationClash, meaningChange } from './clashes';
import { documentationEdits } from './documentation';
import { referenceEdits } from './edits';
import { hiddenUse } from './hidden-uses';
import { placeOf, type Renamed, type Renaming } from './renaming';

export interface Refusal {
  /** One sentence. */
  readonly refusal: string;
}

export interface RenameTarget extends Span {
  readonly name: string;
}

function canBeRenamed(symbol: NamedSymbol): symbol is Renamed {
  if (symbol.kind === 'namespace' || !symbol.location) return false;
  // A setter's `value`, and a record's `Equals`.
  return symbol.kind === 'parameter' ? symbol.syntax !== undefined : !(symbol.kind === 'method' && symbol.isImplicit);
}

function symbolToRename(file: SourceFile, offset: number): (Span & { symbol: Renamed }) | Refusal {
  const name = occurrenceAt(file, offset);
  if (!name) return { refusal: 'There is no name here.' };
  const { symbol, text, start, end } = name;
  if (name.failure) return { refusal: `What ${titled(text)} means here is not known.` };
  if (!symbol || name.isAlias || symbol.kind === 'namespace') {
    return { refusal: 'Namespaces, aliases, labels and the names in tuples and anonymous objects cannot be renamed.' };
  }
  return canBeRenamed(symbol) ? { symbol, start, end } : { refusal: `${titled(text)} is not declared in your code.` };
}

export function renameTargetAt({ file }: FixContext, offset: number): RenameTarget | Refusal {
  const found = symbolToRename(file, offset);
  return 'refusal' in found ? found : { start: found.start, end: found.end, name: found.symbol.name };
}

export function rename(context: FixContext, offset: number, written: string): Fix | Refusal {
  const { file, analysis, isEditable } = context;
  const found = symbolToRename(file, offset);
  if ('refusal' in found) return found;
  const oldName = found.symbol.name;
  const newName = written.trim().replace(/^@/, '');
  const title = `Rename ${titled(oldName)} to ${titled(newName)}`;
  const refuse = (reason: string): Refusal => ({ refusal: `${titled(oldName)} cannot be renamed: ${reason}.` });
  if (!/^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}]*$/u.test(newName))
    return refuse(`${titled(written)} is not a name`);
  if (escapeIdentifier(newName) !== newName && !written.includes('@')) {
    return refuse(`${titled(newName)} is a keyword; write ${titled(`@${newName}`)} to use it as a name`);
  }
  if (newName === oldName) return { title, isSafe: true, edits: [] };

  const namesakes = namesakesOf(found.symbol, analysis);
  const { outsider } = namesakes;
  if (outsider === 'unknown') return refuse('it may override or implement a member of a type that is not wholly known');
  if (outsider)
    return refuse(`it overrides or implements a member of ${titled(outsider.containingType.name)}, in a library`);
  const symbols = namesakes.symbols as readonly Renamed[];
  const regions = regionsOf(symbols, file, analysis);
  const references = referencesIn(regions, symbols);
  const locked = references.find((reference) => !isEditable(reference.file));
  if (locked) return refuse(`it is used in a generated or excluded file, at ${placeOf(locked)}`);

  const renaming: Renaming = { symbols, oldName, newName, regions, references };
  const obstacle = hiddenUse(renaming) ?? declarationClash(renaming);
  if (obstacle) return refuse(obstacle);
  const inComments = documentationEdits(renaming, isEditable);
  const edits = distinctEdits([...referenceEdits(renaming), ...inComments]);
  const change = meaningChange(renaming, edits);
  return change ? refuse(change) : { title, isSafe: true, edits };
}
