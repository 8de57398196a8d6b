import { Attributes, constantOf } from '../format/attributes';
import { FieldFlag, GenericFlag, MEMBER_ACCESS, ParamFlag } from '../format/flags';
import type { Module } from '../format/module';
import { Col, Table, tableOf, type Token } from '../format/schema';
import type { Slot } from '../format/signature-reader';
import type {
  Accessibility,
  MetadataField,
  MetadataParameter,
  MetadataRefKind,
  MetadataTypeParameter,
  TypeSignature,
} from '../model';
import { nameOf, NONE, UNKNOWN_TYPE } from '../signatures';
import { annotated, annotatedSlot } from './annotations';

/** Fields, parameters and type parameters. */

// prettier-ignore
const ACCESS: readonly Accessibility[] = [
  'private', 'private', 'privateProtected', 'internal', 'protected', 'protectedInternal', 'public', 'private',
];

/** `<Name>k__BackingField` of a property, or `<name>P` of a primary constructor's parameter. */
const IMPLICIT_FIELD = /^<(?:.*\.)?(.+)>(?:k__BackingField|P)$/;

export function memberAccess(flags: number): Accessibility {
  return ACCESS[flags & MEMBER_ACCESS];
}

/** The name by which the model knows a field. */
export function fieldName(metadataName: string): string {
  return (metadataName[0] === '<' && IMPLICIT_FIELD.exec(metadataName)?.[1]) || metadataName;
}

export function readField(module: Module, field: Token): MetadataField {
  const flags = module.number(Col.Field.flags, field);
  const metadataName = module.memberName(field);
  const name = fieldName(metadataName);
  const attributes = new Attributes(module, field);
  const slot = module.memberSignature(field).field();
  const [layout] = module.where(Col.FieldLayout.owner, field);
  const length = attributes.args('FixedBuffer')?.[1];
  const bufferLength = typeof length === 'number' ? length : undefined;
  return {
    name,
    isImplicit: name !== metadataName,
    accessibility: memberAccess(flags),
    type: bufferLength === undefined ? annotatedSlot(slot, attributes) : bufferElement(module, field, slot.type),
    refKind: resultRefKind(slot, attributes),
    isStatic: (flags & FieldFlag.static) !== 0,
    isReadonly: (flags & FieldFlag.initOnly) !== 0,
    constant: flags & FieldFlag.literal ? constantOf(module, field) : undefined,
    offset: layout && module.number(Col.FieldLayout.offset, layout),
    bufferLength,
  };
}

/** A fixed buffer's type is a nested struct, whose one field is the first element. */
function bufferElement(module: Module, field: Token, type: TypeSignature): TypeSignature {
  const buffer = module.nestedTypes(module.memberOwner(field)).find((t) => module.typeName(t) === nameOf(type));
  const element = buffer && module.range(Col.TypeDef.fields, buffer).at(0);
  return element ? module.memberSignature(element).field().type : UNKNOWN_TYPE;
}

/** Of a field, or of what a method returns. */
export function resultRefKind(slot: Slot, attributes: Attributes): MetadataRefKind {
  if (!slot.byRef) return 'none';
  return attributes.has('IsReadOnly') || hasInModifier(slot) ? 'refReadonly' : 'ref';
}

export function hasInModifier(slot: Slot): boolean {
  return slot.modifiers.includes('System.Runtime.InteropServices.InAttribute');
}

/** A method's parameter rows by sequence number; 0 is the result. Rows may be missing. */
export function parameterRows(module: Module, method: Token): Map<number, Token> {
  const rows = module.range(Col.MethodDef.parameters, method);
  return new Map(rows.map((row) => [module.number(Col.Param.sequence, row), row]));
}

export function readParameters(module: Module, method: Token, slots: readonly Slot[]): readonly MetadataParameter[] {
  if (slots.length === 0) return NONE;
  const rows = parameterRows(module, method);
  return slots.map((slot, index) => {
    const row = rows.get(index + 1);
    const flags = row ? module.number(Col.Param.flags, row) : 0;
    const attributes = new Attributes(module, row);
    return {
      name: row ? module.string(Col.Param.name, row) : '',
      type: annotatedSlot(slot, attributes),
      refKind: parameterRefKind(slot, flags, attributes),
      isOptional: (flags & ParamFlag.optional) !== 0,
      isParams: attributes.has('ParamArray') || attributes.has('ParamCollection'),
    };
  });
}

function parameterRefKind(slot: Slot, flags: number, attributes: Attributes): MetadataRefKind {
  if (!slot.byRef) return 'none';
  if ((flags & (ParamFlag.in | ParamFlag.out)) === ParamFlag.out) return 'out';
  if (attributes.has('RequiresLocation')) return 'refReadonly';
  return attributes.has('IsReadOnly') || hasInModifier(slot) ? 'in' : 'ref';
}

/** Those that a method or type declares; a nested type repeats the ones of its enclosing types, which are left out. */
export function readTypeParameters(module: Module, owner: Token): readonly MetadataTypeParameter[] {
  const enclosing = tableOf(owner) === Table.TypeDef ? module.enclosingType(owner) : undefined;
  const inherited = enclosing ? module.where(Col.GenericParam.owner, enclosing).length : 0;
  const rows = module.where(Col.GenericParam.owner, owner).slice(inherited);
  return rows.length === 0 ? NONE : rows.map((row) => readTypeParameter(module, row));
}

export function readTypeParameter(module: Module, row: Token): MetadataTypeParameter {
  const flags = module.number(Col.GenericParam.flags, row);
  const struct = new Attributes(module, row).has('IsUnmanaged') ? 'unmanaged' : 'struct';
  return {
    name: module.string(Col.GenericParam.name, row),
    variance: flags & GenericFlag.covariant ? 'out' : flags & GenericFlag.contravariant ? 'in' : undefined,
    constraint: flags & GenericFlag.struct ? struct : flags & GenericFlag.class ? 'class' : undefined,
    allowsRefStruct: (flags & GenericFlag.allowsRefStruct) !== 0,
    constraintTypes: module
      .where(Col.GenericParamConstraint.owner, row)
      .map((c) => annotated(module.type(module.token(Col.GenericParamConstraint.type, c)), new Attributes(module, c)))
      .filter((type) => nameOf(type) !== 'System.ValueType'),
  };
}
