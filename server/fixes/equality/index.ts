import { isEquatable } from '../../analysis/costs/keys';
import { hasInactiveCode } from '../../analysis/uses/inactive-code';
import { isExported } from '../../analysis/uses/reach';
import { hasUnknownSupertype, instantiate, type SourceFile, type Type, type TypeDefinition } from '../../semantics';
import { escapeIdentifier } from '../../syntax';
import type { TypeDeclaration } from '../../syntax/ast';
import type { FixContext } from '../context';
import { spellType } from '../edit/type-names';
import { supports } from '../features';
import type { Fix } from '../fix';
import { addBaseType, appendMembers } from './declaration';
import { calls, defersTo, existingEquality, type ExistingEquality } from './existing';
import { comparedFields } from './fields';
import { type EqualityPlan, getHashCode, type Lines, objectEquals, operators, typedEquals } from './members';

/**
 * Gives a struct `IEquatable<T>`, `Equals`, `GetHashCode`, `==` and `!=`, as far as it lacks them. It is never safe:
 * the inherited hash may skip a field that changes. Absent when the struct has the interface, or a field that cannot be compared.
 */
export function generateEquality(struct: TypeDefinition, context: FixContext): Fix | undefined {
  const part = struct.parts.find(({ file, syntax }) => context.isEditable(file) && syntax.braces);
  if (!part || !canGenerate(struct) || !supports(context, part.file, 'patterns')) return undefined;
  const { file, syntax } = part;
  const existing = existingEquality(struct);
  const contract = spellGeneric('System.IEquatable`1', struct.type, file, syntax);
  const plan = planFor(struct, file, syntax, context);
  const members = plan && missingMembers(plan, existing);
  if (!contract || !members) return undefined;
  // A project that documents its public members is warned of each that has no comment.
  const lead = isExported(struct) && isDocumented(file, syntax) ? ['/// <inheritdoc/>'] : [];
  return {
    title: `Generate equality for '${struct.name}'`,
    isSafe: false,
    edits: [
      addBaseType(file, syntax, contract),
      ...appendMembers(
        file,
        syntax,
        members.map((lines) => [...lead, ...lines]),
      ),
    ],
  };
}

function isDocumented({ tree }: SourceFile, { start }: TypeDeclaration): boolean {
  const comment = tree.comments({ start: 0, end: start }).at(-1);
  return !!comment && tree.text.startsWith('///', comment.start) && tree.text.slice(comment.end, start).trim() === '';
}

function canGenerate(struct: TypeDefinition): boolean {
  const { typeKind, isRefLike, attributes, parts, type } = struct;
  if (typeKind !== 'struct' || isRefLike || attributes.some(({ name }) => name === 'InlineArray')) return false;
  if (isEquatable(type) || hasUnknownSupertype(type)) return false;
  return !parts.some(({ file, syntax }) => hasInactiveCode(file.tree, syntax));
}

function spellGeneric(fullName: string, argument: Type, file: SourceFile, syntax: TypeDeclaration): string | undefined {
  const definition = file.compilation.findType(fullName);
  return definition && spellType(instantiate(definition, [argument]), file, syntax.end - 1);
}

/** Where no project file tells, code that uses annotations shows that they are on. */
function hasNullableAnnotations(file: SourceFile, offset: number, context: FixContext): boolean {
  const directives = file.tree.text
    .slice(0, offset)
    .matchAll(/^[ \t]*#nullable +(enable|disable|restore)\b(?! +warnings)/gm);
  const word = [...directives].at(-1)?.[1];
  if (word && word !== 'restore') return word === 'enable';
  const { hasAnnotations } = context.targetOf(file);
  if (hasAnnotations !== undefined) return hasAnnotations;
  return file.compilation.files.some(
    ({ tree: { text } }) => /\b(?:object|string)\? +\w/.test(text) && !text.includes('#nullable'),
  );
}

function planFor(
  struct: TypeDefinition,
  file: SourceFile,
  syntax: TypeDeclaration,
  context: FixContext,
): EqualityPlan | undefined {
  const fields = comparedFields(struct);
  const comparerOf = (type: Type): string | undefined =>
    spellGeneric('System.Collections.Generic.EqualityComparer`1', type, file, syntax);
  if (!fields || fields.some(({ by, type }) => by === 'comparer' && !comparerOf(type))) return undefined;
  const { typedEquals: own } = existingEquality(struct);
  const hashCode = supports(context, file, 'hashCode') ? file.compilation.findType('System.HashCode') : undefined;
  const parameters = struct.typeParameters.map(({ name }) => escapeIdentifier(name)).join(', ');
  const canMark = !struct.isReadonly && supports(context, file, 'readonlyMembers') && own?.isReadonly !== false;
  return {
    file,
    fields,
    self: escapeIdentifier(struct.name) + (parameters && `<${parameters}>`),
    modifier: canMark ? 'readonly ' : '',
    object:
      supports(context, file, 'readonlyMembers') && hasNullableAnnotations(file, syntax.end, context)
        ? 'object?'
        : 'object',
    // A member of that name would hide the type in an expression.
    hashCode:
      hashCode &&
      (struct.membersNamed('HashCode').length > 0
        ? 'global::System.HashCode'
        : spellType(hashCode.type, file, syntax.end - 1)),
    comparerOf: (type) => `${comparerOf(type)}.Default`,
  };
}

function missingMembers(plan: EqualityPlan, existing: ExistingEquality): Lines[] | undefined {
  const { typedEquals: typed, objectEquals: boxed, operator } = existing;
  if (typed && (typed.accessibility !== 'public' || typed.isStatic)) return undefined;
  // A hash of every field would tell apart what the struct's own `Equals` may take to be equal.
  if ((typed || boxed) && !existing.getHashCode) return undefined;
  return [
    ...(typed ? [] : [typedEquals(plan, restsOnOperator(existing) ? 'this == other' : undefined)]),
    ...(boxed ? [] : [objectEquals(plan)]),
    ...(existing.getHashCode ? [] : [getHashCode(plan)]),
    ...(operator || existing.hasConversion ? [] : operators(plan)),
  ];
}

/** Whether the same values stay equal. Tables have used `Equals(object)` so far, and will use `Equals(T)`. */
export function keepsEqualValues(struct: TypeDefinition): boolean {
  const existing = existingEquality(struct);
  const { typedEquals: typed, objectEquals: boxed } = existing;
  if (typed) return boxed !== undefined && defersTo(boxed, typed);
  return !existing.hasConversion && !existing.hasOverload && (!boxed || restsOnOperator(existing));
}

function restsOnOperator({ objectEquals: boxed, operator }: ExistingEquality): boolean {
  return !!boxed && !!operator && defersTo(boxed, operator) && !calls(operator, 'Equals');
}
