import { type BoundExpression, type FieldSymbol, isCompositeStruct } from '../../semantics';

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

/** The same, with no initializer that goes on to fill it. */
export function isUntouchedBlank(node: BoundExpression | undefined): node is BoundExpression {
  return !!node && isBlank(node) && (node.kind !== 'new' || node.initializers.length === 0);
}
