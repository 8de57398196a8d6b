import { isTelling } from '../../../analysis/design/contracts';
import { instanceFields } from '../../../analysis/layout';
import { hasInactiveCode } from '../../../analysis/uses/inactive-code';
import type { Accessibility } from '../../../metadata/model';
import {
  type FieldSymbol,
  hasUnknownSupertype,
  type MethodSymbol,
  type PropertySymbol,
  type SourceFile,
  type TypeDefinition,
} from '../../../semantics';
import { Modifier, type TypeDeclaration } from '../../../syntax/ast';
import { refuse } from './refusal';

/** What code assigns to change the struct: a field, an automatic property, or a property whose setter writes it. */
export type Settable = FieldSymbol | PropertySymbol;

/**
 * How a member that needs a writable `this` does without. It works on a copy, and `returns` that, hands it back
 * through an `out` parameter, or, when it never wrote it, `drops` it.
 */
export type Form = 'returns' | 'out' | 'drops';

/** The constructor that takes every field. */
export interface Memberwise {
  readonly isNew: boolean;
  readonly parameters: readonly { readonly field: FieldSymbol; readonly name: string }[];
  readonly accessibility: Accessibility;
  /** How many unused parameters keep a new one apart from the others. */
  readonly padding: number;
}

/** The struct as it will be. */
export interface Shape {
  readonly type: TypeDefinition;
  readonly file: SourceFile;
  readonly syntax: TypeDeclaration;
  /** The name of the `With` method for each. */
  readonly withers: ReadonlyMap<Settable, string>;
  readonly forms: ReadonlyMap<MethodSymbol, Form>;
  /** Absent for a record, which has `with`. */
  readonly memberwise: Memberwise | undefined;
  /** Filled as the users are rewritten: the new members that are called, and the fields that cannot be properties. */
  readonly called: Set<Settable | Memberwise>;
  readonly keptFields: Set<FieldSymbol>;
}

export function settableOf(field: FieldSymbol): Settable {
  return field.backs?.kind === 'property' ? field.backs : field;
}

export function isStored(member: Settable): boolean {
  return member.kind === 'field' || member.backingField !== undefined;
}

/** Who could assign it. */
export function writeAccessOf(member: Settable): Accessibility {
  return member.kind === 'field' ? member.accessibility : (member.setter?.accessibility ?? 'private');
}

/** Refuses a struct whose declaration stands in the way. */
export function checkDeclaration(type: TypeDefinition): void {
  const fields = instanceFields(type);
  if (type.isRefLike) refuse('It is a ref struct');
  if (type.primaryConstructor && !type.isRecord) refuse('It has a primary constructor');
  if (type.layout.kind === 'explicit') refuse('Its fields may overlap');
  if (hasUnknownSupertype(type.type)) refuse('One of its interfaces is not known');
  const attributes = [type, ...fields, ...fields.map(settableOf)].flatMap((symbol) => symbol.attributes);
  // Properties keep the order of the fields that they replace.
  const telling = attributes.find((attribute) => attribute.name !== 'StructLayout' && isTelling(attribute));
  if (telling) {
    refuse(`A serializer or another tool may write its fields, as it has the attribute '${telling.name}'`);
  }
  for (const { file, syntax } of type.parts) {
    if (hasInactiveCode(file.tree, syntax)) refuse("'#if' leaves out a part of it", file, syntax.name);
  }
  for (const field of fields) {
    const member = settableOf(field);
    const isMarked = (member.syntax?.modifiers ?? 0) & (Modifier.Volatile | Modifier.Required);
    const isPlain =
      member.kind === 'field'
        ? member.bufferLength === undefined
        : member.form === 'property' &&
          !member.explicitInterface &&
          member.getter?.isImplicit &&
          member.getter.accessibility === member.accessibility &&
          member.setter?.isImplicit !== false;
    if (isMarked || !isPlain) refuse(`'${field.name}' cannot be made get-only`, field.location?.file, field.location);
  }
}
