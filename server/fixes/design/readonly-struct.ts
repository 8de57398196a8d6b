import { planReadonlyStruct } from '../../analysis/design/readonly-struct';
import type { TypeDefinition } from '../../semantics';
import type { FixContext } from '../context';
import { addReadonly } from '../edit/modifiers';
import { supports } from '../features';
import type { Fix } from '../fix';
import { safetyOf } from '../safety';
import { removeAccessor } from '../signatures/accessors';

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
  return {
    title: `Make '${type.name}' a readonly struct`,
    edits,
    ...safetyOf({ kind: 'readonlyStruct', type, plan }, context),
  };
}
