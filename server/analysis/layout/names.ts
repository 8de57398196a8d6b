import { displayType, type TypeDefinition } from '../../semantics';

/** Whether a person may mean the type by this name: `Inner`, `Outer.Inner` and `Game.Outer<T>.Inner` are all one. */
export function answersTo(type: TypeDefinition, name: string): boolean {
  if (!name.includes(type.name)) return false;
  const full = `.${displayType(type.type, true).replaceAll(' ', '')}`;
  const ending = `.${name.replaceAll(' ', '')}`;
  return full.endsWith(ending) || full.replace(/<[^>]*>/g, '').endsWith(ending);
}
