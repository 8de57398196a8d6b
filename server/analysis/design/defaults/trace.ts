import type { BoundExpression, FieldSymbol, Variable } from '../../../semantics';
import type { Node } from '../../../syntax/ast';
import { fieldNamedBy, isBlank } from '../../storage/blanks';
import type { FieldPath } from '../../storage/field-paths';
import { isInline } from '../../storage/traits';

/** What holds a struct, or an array of them. The syntax of an expression holds the value that it has just made. */
export type Holder = Variable | FieldSymbol | 'this' | Node;

/** A part of the struct in a holder; for an array, of any element. */
export interface Trace {
  readonly holder: Holder;
  readonly path: FieldPath;
}

/** `aliases` leads from a `foreach` variable to the array that it runs over. */
export function traceOf(node: BoundExpression, aliases?: ReadonlyMap<Variable, BoundExpression>): Trace | undefined {
  const field = fieldNamedBy(node);
  if (field) {
    const receiver = 'receiver' in node ? node.receiver : undefined;
    if (!receiver || field.isStatic || !isInline(receiver.type)) return { holder: field, path: [] };
    const outer = traceOf(receiver, aliases);
    return outer && { holder: outer.holder, path: [...outer.path, field] };
  }
  switch (node.kind) {
    case 'this':
      return { holder: 'this', path: [] };
    case 'variable': {
      const array = aliases?.get(node.variable);
      return array ? elementOf(array) : { holder: node.variable, path: [] };
    }
    case 'arrayElement':
      return elementOf(node.receiver);
    case 'placeholder':
      if (node.role !== 'initialized') return undefined;
      return node.source ? traceOf(node.source, aliases) : { holder: node.syntax, path: [] };
    default:
      return isBlank(node) ? { holder: node.syntax, path: [] } : undefined;
  }
}

function elementOf(array: BoundExpression): Trace | undefined {
  const trace = traceOf(array);
  return trace?.path.length === 0 ? trace : undefined;
}
