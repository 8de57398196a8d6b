import type { FieldSymbol, MethodSymbol, TypeDefinition } from '../../semantics';
import { displayName } from '../../semantics';
import { Modifier, type Declaration } from '../../syntax/ast';
import type { FixContext } from '../context';
import { removeReadonly } from '../edit/modifiers';
import { allOf, type Step } from './scope';

const title = (name: string): string => `Remove 'readonly' from '${name}'`;

/** Where it is not `readonly`, a setter cannot be called on a value, and a `ref struct`'s member may keep its arguments. */
function needsReadonly(type: TypeDefinition, members: readonly MethodSymbol[]): boolean {
  const takesRefStruct = ({ parameters }: MethodSymbol): boolean =>
    parameters.some((parameter) => parameter.type.kind === 'named' && parameter.type.definition.isRefLike);
  return members.some(
    (member) => member.property?.setter?.form === 'set' || (type.isRefLike && takesRefStruct(member)),
  );
}

function fromStruct(type: TypeDefinition, context: FixContext): Step[] | undefined {
  const members = [...type.methods, ...type.properties.flatMap(({ setter }) => setter ?? [])];
  if (
    type.isPromisedImmutable ||
    needsReadonly(
      type,
      members.filter((member) => member.form !== 'constructor'),
    )
  )
    return undefined;
  const parts = type.parts.filter(({ syntax }) => syntax.modifiers & Modifier.Readonly);
  if (parts.length === 0 || !parts.every(({ file }) => context.isEditable(file))) return undefined;
  return [{ title: title(type.name), edits: parts.flatMap(({ file, syntax }) => removeReadonly(file, syntax)) }];
}

/** Makes a field writable, and so its struct too where that is `readonly`. */
export function dropReadonlyField(field: FieldSymbol, context: FixContext): Step[] | undefined {
  const { containingType, location, syntax } = field;
  if (!location || field.isConst || containingType.isPromisedImmutable) return undefined;
  const struct = containingType.isReadonly && !field.isStatic ? fromStruct(containingType, context) : [];
  if (field.backs?.kind === 'parameter') return struct;
  if (syntax?.kind !== 'field' || !context.isEditable(location.file)) return undefined;
  const names = syntax.variables.map(({ name }) => name.text).join(', ');
  return allOf([{ title: title(names), edits: removeReadonly(location.file, syntax) }], struct);
}

/** Lets a member of a struct write `this`. */
export function dropReadonlyMember(member: MethodSymbol, context: FixContext): Step[] | undefined {
  const { containingType, location, property } = member;
  const struct = containingType.isReadonly ? fromStruct(containingType, context) : [];
  const marked = [member.syntax as Declaration, property?.syntax].find(
    (each) => each && each.modifiers & Modifier.Readonly,
  );
  if (!marked) return struct;
  if (!location || marked.modifiers & Modifier.Partial) return undefined;
  const isGetterAlone = member.form === 'get' && marked === member.syntax;
  if (!isGetterAlone && needsReadonly(containingType, [member])) return undefined;
  return allOf([{ title: title(displayName(member)), edits: removeReadonly(location.file, marked) }], struct);
}
