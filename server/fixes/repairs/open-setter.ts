import type { MethodSymbol } from '../../semantics';
import { headOf } from '../edit/modifiers';
import { removeWord } from '../edit/text';
import type { Scope, Step } from './scope';

/** `{ get; private set; }` becomes `{ get; set; }`. That widens access, and so is for a person to decide. */
export function openSetterToAll(setter: MethodSymbol, scope: Scope): Step[] | undefined {
  const { location, property, syntax, isOverride, isVirtual, isAbstract } = setter;
  if (!scope.mayOpenSetters || !location || syntax?.kind !== 'accessor' || isOverride || isVirtual || isAbstract)
    return undefined;
  const words = headOf(location.file, syntax).filter(({ text }) => /^(private|protected|internal)$/.test(text));
  if (words.length === 0 || !scope.isEditable(location.file)) return undefined;
  const edits = words.map((word) => removeWord(location.file, word));
  return [{ title: `Open the setter of '${property!.name}'`, edits, isManual: true }];
}
