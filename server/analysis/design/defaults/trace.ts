import { type BoundExpression, type FieldSymbol, isCompositeStruct, type Variable } from '../../../semantics';
import type { Node } from '../../../syntax/ast';
import type { FieldPath } from '../../storage/field-paths';
import { isInline } from '../../storage/traits';

/** What holds a struct, or an array of them. The syntax of an expression holds the value that it has just made. */
export type Holder = Variable | FieldSymbol | 'this' | Node;

/** A part of the struct in a holder; for an array, of any element. */
export interface Trace {
  readonly holder: Holder;
  readonly path: FieldPath;
}

/** A struct, or an array of structs, with all bytes zero and no constructor run. */
export function isBlank(node: BoundExpression): boolean {
  const { type, syntax } = node;
  if (node.kind === 'aggregate') {
    const isSized = syntax.kind === 'arrayCreation' && !syntax.initializer;
    return isSized && type.kind === 'array' && isCompositeStruct(type.element);
  }
  if (node.kind === 'new')
    return !node.method && syntax.kind === 'objectCreation' && syntax.args.length === 0 && isCompositeStruct(type);
  return node.kind === 'default' && isCompositeStruct(type);
}

/** The field that an expression names, by itself or through an automatic property. */
export function fieldNamedBy(node: BoundExpression): FieldSymbol | undefined {
  if (node.kind === 'field') return node.field.refKind === 'none' ? node.field : undefined;
  return node.kind === 'property' && node.getter?.isImplicit ? node.property.backingField : undefined;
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
