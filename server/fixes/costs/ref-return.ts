import type { PropertySymbol } from '../../semantics';
import type { FixContext } from '../context';
import type { Fix } from '../fix';
import { returnByReference, widensAccess } from '../signatures/ref-return';

/** Unsafe: callers come to see later changes of the original, and reflection cannot read such a property. */
export function returnReference(property: PropertySymbol, context: FixContext): Fix | undefined {
  const mode = property.setter ? 'ref' : 'refReadonly';
  const edits = returnByReference(property, mode, context);
  const name = property.form === 'indexer' ? 'the indexer' : `'${property.name}'`;
  const title = `Make ${name} return by '${property.setter ? 'ref' : 'ref readonly'}'`;
  return edits && { title, isSafe: false, isManual: mode === 'ref' && widensAccess(property), edits };
}
