import type {
  BoundBody,
  BoundExpression,
  FieldSymbol,
  MethodSymbol,
  ParameterSymbol,
  TypeDefinition,
} from '../../../semantics';
import { capturedFields, evaluateConstant, isWithin, scopeAt, walkBound } from '../../../semantics';
import { storedBy } from '../../effects/place-walker';
import { fieldNamedBy, isBlank } from '../../storage/blanks';
import { methodsOf } from '../../uses/reach';

/** A blank struct that is wrong as soon as it is made, whatever happens to it later. */
export type BadCreation = { readonly creation: BoundExpression; readonly struct: TypeDefinition } & (
  | { readonly kind: 'forbidden' }
  /** `new S()` does not run `skipped`, although it could be called with no arguments. It would have set `field`. */
  | { readonly kind: 'skipsConstructor'; readonly skipped: MethodSymbol; readonly field: FieldSymbol }
);

export function badCreationsIn(body: BoundBody): BadCreation[] {
  const found: BadCreation[] = [];
  const excused = new Set<BoundExpression>();
  walkBound(body.block, (node) => {
    // `if (id == default)` makes nothing to keep, and a `Try` method has to give its `out` parameter something.
    if (node.kind === 'operator' && /^[=!]=$/.test(node.operator)) for (const each of node.operands) excused.add(each);
    if (node.kind === 'assignment' && node.target.kind === 'variable' && node.target.variable.refKind === 'out')
      excused.add(node.value);
    if (!('type' in node) || !isBlank(node) || excused.has(node)) return;
    const type = node.type.kind === 'array' ? node.type.element : node.type;
    const bad = type.kind === 'named' ? judge(node, type.definition, body.method.containingType) : undefined;
    if (bad) found.push(bad);
  });
  return found;
}

function judge(creation: BoundExpression, struct: TypeDefinition, within: TypeDefinition): BadCreation | undefined {
  if (struct.attributes.some(({ name }) => name === 'NonDefaultable'))
    return isWithin(within, struct) ? undefined : { kind: 'forbidden', creation, struct };
  if (creation.kind !== 'new' || struct.assembly) return undefined;
  const skipped = struct.methods.find(
    (method) =>
      method.form === 'constructor' &&
      !method.isStatic &&
      method.parameters.length > 0 &&
      method.parameters.every(({ isOptional, isParams }) => isOptional || isParams) &&
      (method.accessibility !== 'private' || isWithin(within, struct)),
  );
  const given = creation.initializers.map((each) => each.kind === 'assignment' && fieldNamedBy(each.target));
  const field = skipped && fieldsSetBy(skipped).find((each) => !given.includes(each));
  return field && { kind: 'skipsConstructor', creation, struct, skipped, field };
}

function hasZeroDefault({ syntax, location, owner, isParams }: ParameterSymbol): boolean {
  const value = syntax?.defaultValue;
  if (isParams || !value || !location) return !isParams;
  return (
    !evaluateConstant(value, owner.containingType, scopeAt(location.file, value.start)) &&
    !(value.kind === 'literal' && value.value === '')
  );
}

/** The fields that would not be zero, had it run with no arguments. */
function fieldsSetBy(constructor: MethodSymbol): FieldSymbol[] {
  const struct = constructor.containingType;
  const isZero = (value: BoundExpression): boolean => {
    if (value.kind === 'conversion') return isZero(value.operand);
    const isParameter = value.kind === 'variable' && value.variable.kind === 'parameter';
    return isParameter ? hasZeroDefault(value.variable) : storedBy(value) === 'default' || value.kind === 'unknown';
  };
  const initializers = methodsOf(struct).filter(({ form, isStatic }) => form === 'initializer' && !isStatic);
  const assigned = [constructor, ...initializers]
    .flatMap(({ body }) => body?.block.statements ?? [])
    .flatMap((statement) => {
      const node = statement.kind === 'expression' ? statement.expression : undefined;
      if (node?.kind === 'deconstruction')
        return node.targets.flatMap((target, i) => (isZero(node.sources[i]) ? [] : (fieldNamedBy(target) ?? [])));
      return node?.kind === 'assignment' && !isZero(node.value) ? (fieldNamedBy(node.target) ?? []) : [];
    });
  // A record's properties, and the captured parameters of a primary constructor, are set by no code that is written.
  const stored =
    constructor === struct.primaryConstructor
      ? [...struct.fields, ...capturedFields(struct)].filter(
          (field) =>
            field.isImplicit &&
            !field.hasInitializer &&
            constructor.parameters.some((each) => each.name === field.name && !hasZeroDefault(each)),
        )
      : [];
  return [...stored, ...assigned].filter((field) => field.containingType === struct && !field.isStatic);
}
