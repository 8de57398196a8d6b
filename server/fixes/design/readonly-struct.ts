import { planReadonlyStruct } from '../../analysis/design/readonly-struct';
import type { TypeDefinition } from '../../semantics';
import type { FixContext } from '../context';
import { addReadonly } from '../edit/modifiers';
import { supports } from '../features';
import type { Fix } from '../fix';
import { removeAccessor } from '../signatures/accessors';
import { lendsItself } from './readonly-member';

/** Makes a struct and its fields `readonly`, and its properties get-only. Absent when that would break or copy anything. */
export function makeStructReadonly(type: TypeDefinition, context: FixContext): Fix | undefined {
  const plan = planReadonlyStruct(type, context.analysis);
  const part = type.parts.find(({ file }) => context.isEditable(file));
  if (!plan || !part || !supports(context, part.file, 'readonlyStructs')) return undefined;
  const { fields, properties } = plan;
  if (![...fields, ...properties].every(({ location }) => context.isEditable(location!.file))) return undefined;
  const removals = properties.map(({ setter }) => removeAccessor(setter!));
  if (!removals.every((edits) => edits !== undefined)) return undefined;
  const declarations = new Map(fields.map((field) => [field.syntax!, field.location!.file]));
  const edits = [
    addReadonly(part.file, part.syntax),
    ...[...declarations].map(([declaration, file]) => addReadonly(file, declaration)),
    ...removals.flat(),
  ];
  const members = [...type.methods, ...type.properties.flatMap(({ getter }) => getter ?? [])];
  const isSafe = !members.some((member) => lendsItself(member, context));
  return { title: `Make '${type.name}' a readonly struct`, isSafe, edits };
}
