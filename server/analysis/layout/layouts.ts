import {
  capturedFields,
  type FieldSymbol,
  isReferenceType,
  type NamedType,
  type Type,
  type TypeDefinition,
  typeIn,
} from '../../semantics';
import type { Analysis } from '../analysis';
import { composeLayout, opaqueLayout } from './compose';
import type { FieldLayout, Layout, PointerBytes, Slot } from './model';
import { builtInSlot, referenceSlot, scalarSlot, unknownSlot } from './slots';
import { TypeIds } from './type-ids';

/** A generic struct can contain ever larger instances of itself, so the work for one type has bounds. */
const MAX_DEPTH = 200;
const MAX_TYPES = 10_000;

class LimitReached extends Error {}

/** In the order in which the compiler emits them. */
export function instanceFields(definition: TypeDefinition): readonly FieldSymbol[] {
  const declared = definition.fields.filter((field) => !field.isStatic && !field.isConst);
  return definition.primaryConstructor ? [...capturedFields(definition), ...declared] : declared;
}

const CREATE_LAYOUTS = { 4: (): Layouts => new Layouts(4), 8: (): Layouts => new Layouts(8) };

/** They last until a body changes, because bodies decide which primary constructor parameters become fields. */
export function layoutsOf(analysis: Analysis, pointerBytes: PointerBytes): Layouts {
  return analysis.memo(CREATE_LAYOUTS[pointerBytes]);
}

/** Sizes and field offsets as CoreCLR computes them, each worked out once. */
export class Layouts {
  private readonly ids = new TypeIds();
  private readonly known = new Map<number, Layout>();
  private readonly open = new Set<number>();
  private budget = 0;

  constructor(readonly pointerBytes: PointerBytes) {}

  /** What a variable, field or array element of this type takes: for a class, a reference. */
  sizeOf(type: Type): Slot {
    if (isReferenceType(type)) return referenceSlot(this.pointerBytes);
    switch (type.kind) {
      case 'named':
        return this.layoutOf(type);
      case 'pointer':
      case 'functionPointer':
        return scalarSlot(this.pointerBytes);
      case 'typeParameter':
        return unknownSlot(`it depends on \`${type.name}\``, type.constraint === 'unmanaged' ? false : undefined);
      default:
        return unknownSlot('a type could not be resolved');
    }
  }

  /** The fields of a struct or a class. */
  layoutOf(type: NamedType): Layout {
    const id = this.ids.of(type);
    let layout = this.known.get(id);
    if (layout) return layout;
    if (this.open.has(id)) return opaqueLayout(type, unknownSlot(`\`${type.definition.name}\` contains itself`));
    layout = this.open.size === 0 ? this.computeWithinLimits(type, id) : this.compute(type, id);
    this.known.set(id, layout);
    return layout;
  }

  private computeWithinLimits(type: NamedType, id: number): Layout {
    this.budget = MAX_TYPES;
    try {
      return this.compute(type, id);
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      const slot = unknownSlot(
        `its structs nest over ${MAX_DEPTH} deep or number over ${MAX_TYPES}, perhaps without end`,
      );
      const fields = instanceFields(type.definition).map((field) => fieldLayout(type, field, slot));
      return opaqueLayout(type, slot, fields);
    } finally {
      this.open.clear();
    }
  }

  private compute(type: NamedType, id: number): Layout {
    const { definition } = type;
    const builtIn = builtInSlot(definition, this.pointerBytes);
    if (builtIn) return opaqueLayout(type, builtIn);
    if (!definition.hasRealFields) {
      return opaqueLayout(type, unknownSlot(`the private fields of \`${definition.name}\` are not known`));
    }
    if (this.open.size >= MAX_DEPTH || --this.budget < 0) throw new LimitReached();
    this.open.add(id);
    const fields = instanceFields(definition).map((field) => fieldLayout(type, field, this.slotOfField(type, field)));
    const base = this.baseOf(type);
    this.open.delete(id);
    return composeLayout({ type, fields, base, pointerBytes: this.pointerBytes });
  }

  private baseOf(type: NamedType): Layout | undefined {
    const { typeKind, baseType, name } = type.definition;
    if (typeKind !== 'class' || !baseType) return undefined;
    const base = typeIn(type, baseType);
    if (base.kind === 'named') return base.definition.special === 'object' ? undefined : this.layoutOf(base);
    return opaqueLayout(type, unknownSlot(`the base class of \`${name}\` could not be resolved`, undefined, 0));
  }

  private slotOfField(container: NamedType, field: FieldSymbol): Slot {
    if (field.refKind !== 'none') return scalarSlot(this.pointerBytes);
    const type = typeIn(container, field.type);
    if (type.kind === 'unknown') return unknownSlot(`the type of \`${field.name}\` could not be resolved`);
    const slot = this.sizeOf(type);
    const length = field.bufferLength;
    if (length === undefined) return slot;
    if (!(length > 0)) return unknownSlot(`the length of \`${field.name}\` is not known`, false, slot.bytes);
    return { ...slot, form: 'struct', bytes: slot.bytes * length };
  }
}

function fieldLayout(container: NamedType, field: FieldSymbol, slot: Slot): FieldLayout {
  const { bytes, isExact, alignment, form, holdsReferences, doubt } = slot;
  const type = typeIn(container, field.type);
  return { field, type, offset: field.offset, bytes, isExact, alignment, form, holdsReferences, doubt };
}
