import type { Accessibility } from '../../metadata/model';
import { Modifier } from '../../syntax/ast';
import type { Definition } from '../model/definition';

export function has(modifiers: number, flags: number): boolean {
  return (modifiers & flags) !== 0;
}

export function accessibilityOf(modifiers: number, fallback: Accessibility): Accessibility {
  if (has(modifiers, Modifier.Public)) return 'public';
  if (has(modifiers, Modifier.Protected)) {
    if (has(modifiers, Modifier.Private)) return 'privateProtected';
    return has(modifiers, Modifier.Internal) ? 'protectedInternal' : 'protected';
  }
  if (has(modifiers, Modifier.Internal)) return 'internal';
  return has(modifiers, Modifier.Private) ? 'private' : fallback;
}

/** The compiler, or the dialect, writes its equality members. */
export function hasValueEquality(type: Definition): boolean {
  return type.isRecord || isImmutableStruct(type);
}

export function isImmutableStruct(type: Definition): boolean {
  return type.isPromisedImmutable && type.typeKind === 'struct';
}
