import type { MetadataField, MetadataProperty } from '../model';

/** With fewer, the struct may well be empty and only pass its setter on to something static. */
const FEWEST_SETTERS = 2;

/**
 * Stand-ins for the fields of a struct whose reference assembly shows none, as WPF's do. What can be set is stored
 * somewhere: `Thickness.Left { get; set; }` implies a `double`.
 */
export function impliedFields(properties: readonly MetadataProperty[]): MetadataField[] {
  const settable = properties.filter(({ form, setter }) => form === 'property' && setter && !setter.isStatic);
  if (settable.length < FEWEST_SETTERS) return [];
  return settable.map(({ name, type }) => ({
    name: `_${name}`,
    isImplicit: false,
    accessibility: 'private',
    type,
    refKind: 'none',
    isStatic: false,
    isReadonly: false,
    constant: undefined,
    offset: undefined,
    bufferLength: undefined,
  }));
}
