import { isEquatable } from '../../analysis/costs/keys';
import { instanceFields } from '../../analysis/layout';
import {
  type FieldSymbol,
  isCompositeStruct,
  isEnum,
  isReferenceType,
  nullablePayload,
  sameType,
  specialOf,
  type Type,
  type TypeDefinition,
} from '../../semantics';
import { escapeIdentifier } from '../../syntax';

/** How one field takes part in equality. Each way agrees with the `Equals` that a struct inherits. */
export interface ComparedField {
  readonly name: string;
  readonly type: Type;
  /** `==`; its own `Equals`; `object.Equals`, which allows null; or the default comparer of its type. */
  readonly by: 'operator' | 'method' | 'object' | 'comparer';
}

/** `==` on these tells NaN from itself, and `Equals` does not. */
const FLOATING = new Set<string | undefined>(['float', 'double']);

function hasPlainOperator(type: Type): boolean {
  const special = specialOf(type);
  if (isEnum(type) || special === 'string') return true;
  return special !== undefined && !isCompositeStruct(type) && !isReferenceType(type) && !FLOATING.has(special);
}

function comparisonOf(type: Type): ComparedField['by'] | undefined {
  if (type.kind === 'typeParameter') return 'comparer';
  if (hasPlainOperator(nullablePayload(type) ?? type)) return 'operator';
  if (type.kind === 'array' || (type.kind === 'named' && isReferenceType(type))) return 'object';
  if (type.kind !== 'named' || type.definition.attributes.some(({ name }) => name === 'InlineArray')) return undefined;
  if (!isCompositeStruct(type)) return 'method';
  // A member that is not `readonly` would get a defensive copy, and an inherited one a box.
  const takesOwn = type.definition.methods.some(
    ({ name, parameters, isReadonly, explicitInterface }) =>
      name === 'Equals' &&
      isReadonly &&
      !explicitInterface &&
      parameters.length === 1 &&
      sameType(parameters[0].type, type.definition.type),
  );
  return takesOwn && isEquatable(type) ? 'method' : 'comparer';
}

/** Whether `other.name` reads the field and does nothing else. */
function canBeNamed({ backs, bufferLength, refKind }: FieldSymbol): boolean {
  if (bufferLength !== undefined || refKind !== 'none' || backs?.kind === 'parameter') return false;
  return !backs || (!backs.explicitInterface && backs.getter?.isImplicit === true);
}

/** Absent when some field cannot be named or compared. */
export function comparedFields(struct: TypeDefinition): readonly ComparedField[] | undefined {
  const fields = instanceFields(struct).map((field) => {
    const by = canBeNamed(field) ? comparisonOf(field.type) : undefined;
    return by && { name: escapeIdentifier(field.name), type: field.type, by };
  });
  return fields.every((field) => field !== undefined) ? fields : undefined;
}
