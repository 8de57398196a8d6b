import type { DeclaredLayout } from '../../metadata/model';
import type { NamedType, TypeDefinition } from '../../semantics';
import { alignUp, type FieldLayout, type Layout, type PointerBytes, type Slot } from './model';
import {
  largestAlignment,
  packedAlignment,
  placeAutomatically,
  placeExplicitly,
  placeSequentially,
  roundAutomaticStruct,
  type Placement,
} from './placement';
import { anyHoldsReferences, isSelfAligned, unknownSlot } from './slots';

/** The runtime keeps a field's offset in 27 bits, and refuses a type that needs more. */
const LAST_OFFSET = 2 ** 27 - 7;
const LARGEST_STRUCT = 2 ** 31 - 1;

/** A class with explicit layout ends at its last field, whatever `Size` says. */
const UNPADDED: DeclaredLayout = { kind: 'explicit', pack: 1, size: 0 };

/** What a type is made of. Its own fields have the offsets that they declare. */
export interface Parts {
  readonly type: NamedType;
  readonly fields: readonly FieldLayout[];
  /** The base class, unless that is `object`. */
  readonly base: Layout | undefined;
  readonly pointerBytes: PointerBytes;
}

/** A type that has no layout to show. */
export function opaqueLayout(type: NamedType, slot: Slot, fields: readonly FieldLayout[] = []): Layout {
  const unplaced = fields.map((field) => ({ ...field, offset: undefined }));
  return { ...slot, type, kind: type.definition.layout.kind, fields: unplaced, inlineLength: undefined };
}

export function composeLayout(parts: Parts): Layout {
  const { type, fields, base } = parts;
  const { definition } = type;
  const inlineLength = inlineLengthOf(definition);
  const flaw = findFlaw(parts, inlineLength);
  if (flaw) return opaqueLayout(type, unknownSlot(flaw), fields);

  const slots = base ? [base, ...fields] : fields;
  const holdsReferences = anyHoldsReferences(slots);
  const kind = kindInEffect(definition.layout, holdsReferences, base);
  const doubt = slots.find((slot) => !slot.isExact)?.doubt;
  const placed = doubt ? placeWhatIsKnown(parts, kind, holdsReferences) : place(parts, kind, holdsReferences === true);
  const bytes = Math.max(placed.bytes, definition.typeKind === 'struct' ? 1 : 0) * (inlineLength ?? 1);
  const limit = inlineLength || kind === 'auto' ? LAST_OFFSET : LARGEST_STRUCT;
  if (bytes > limit || placed.offsets.some((offset) => offset > LAST_OFFSET)) {
    return opaqueLayout(type, unknownSlot(`\`${definition.name}\` is too large for the runtime to load`), fields);
  }
  return {
    type,
    kind,
    bytes,
    isExact: !doubt,
    doubt,
    alignment: isSelfAligned(definition) ? bytes : placed.alignment,
    form: 'struct',
    holdsReferences,
    inlineLength,
    fields: [...(base?.fields ?? []), ...fields.map((field, i) => ({ ...field, offset: placed.offsets[i] }))],
  };
}

function inlineLengthOf(definition: TypeDefinition): number | undefined {
  const attribute = definition.attributes.find(({ name }) => name === 'InlineArray');
  if (!attribute) return undefined;
  return typeof attribute.args[0] === 'number' ? attribute.args[0] : NaN;
}

/** What keeps the declaration from telling a layout: it is not valid, or has a constant that did not resolve. */
function findFlaw({ type, fields, base, pointerBytes }: Parts, inlineLength: number | undefined): string | undefined {
  const { name, layout } = type.definition;
  if (!(layout.size >= 0 && (layout.pack === 0 || Number.isInteger(Math.log2(layout.pack))))) {
    return `the \`StructLayout\` of \`${name}\` is not valid or not known`;
  }
  if (inlineLength !== undefined && !(inlineLength > 0 && fields.length === 1)) {
    return `the inline array \`${name}\` needs one field and a known length`;
  }
  if (layout.kind !== 'explicit') return undefined;
  if (base) return `\`${name}\` has both explicit layout and a base class`;
  const unplaced = fields.find(({ offset }) => offset === undefined || !(offset >= 0));
  if (unplaced) return `\`${unplaced.field.name}\` has no known \`FieldOffset\``;
  const misplaced = fields.find((field) => isMisplacedReference(field, fields, pointerBytes));
  return misplaced && `the runtime refuses the offset of \`${misplaced.field.name}\`, which holds a reference`;
}

function isMisplacedReference(field: FieldLayout, all: readonly FieldLayout[], pointerBytes: PointerBytes): boolean {
  if (!field.holdsReferences) return false;
  const start = field.offset!;
  const overlaps = (other: FieldLayout): boolean =>
    other.holdsReferences === false && other.offset! < start + field.bytes && start < other.offset! + other.bytes;
  return start % pointerBytes !== 0 || (field.form === 'reference' && all.some(overlaps));
}

function kindInEffect(
  declared: DeclaredLayout,
  holdsReferences: boolean | undefined,
  base: Layout | undefined,
): Layout['kind'] {
  if (declared.kind !== 'sequential') return declared.kind;
  return holdsReferences || (base && base.kind !== 'sequential') ? 'auto' : 'sequential';
}

function place({ type, fields, base, pointerBytes }: Parts, kind: Layout['kind'], holdsReferences: boolean): Placement {
  const { layout, typeKind } = type.definition;
  if (kind === 'sequential') return placeSequentially(fields, layout, base);
  if (kind === 'explicit') {
    const offsets = fields.map((field) => field.offset!);
    return placeExplicitly(fields, offsets, typeKind === 'struct' ? layout : UNPADDED, pointerBytes);
  }
  const placed = placeAutomatically(fields, pointerBytes, base?.bytes);
  return typeKind === 'struct' ? roundAutomaticStruct(placed, holdsReferences, pointerBytes) : placed;
}

/** A lower bound, and those leading offsets that hold whatever the unknown fields turn out to be. */
function placeWhatIsKnown(parts: Parts, kind: Layout['kind'], holdsReferences: boolean | undefined): Placement {
  const { type, fields, base, pointerBytes } = parts;
  const { layout, typeKind } = type.definition;
  if (kind === 'explicit') {
    const { offsets } = place(parts, kind, false);
    const bytes = fields.reduce((end, field, i) => Math.max(end, offsets[i] + field.bytes), layout.size);
    return { offsets, bytes, alignment: 1 };
  }
  if (kind === 'sequential' && holdsReferences === false && !base) {
    const placed = placeSequentially(fields, layout);
    const known = fields.findIndex((field) => !field.isExact);
    return { ...placed, offsets: placed.offsets.slice(0, Math.max(known, 1)) };
  }
  // A reference in an unknown field would have the fields reordered, so no padding between them is certain.
  const sum = fields.reduce((total, field) => total + field.bytes, base?.bytes ?? 0);
  const isPadded = typeKind === 'struct' && layout.size === 0;
  const alignment = isPadded ? Math.min(packedAlignment(largestAlignment(fields), layout), pointerBytes) : 1;
  return { offsets: [], bytes: alignUp(sum, alignment), alignment };
}
