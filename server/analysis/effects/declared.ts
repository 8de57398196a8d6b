import { type StorageEffects, WHOLE } from '../../metadata/model';
import type { MethodSymbol, ParameterSymbol, Type } from '../../semantics';
import { displayName, isCompositeStruct, NONE, specialOf } from '../../semantics';
import { ALL, fieldPart, type Part } from '../storage/field-paths';
import { carriesAddress, isInline, isReadonlyRef, isView } from '../storage/traits';
import { isReadonlyView } from './aliases';
import { SELF, type SlotEffects, stepIn, UNTOUCHED, type Write } from './model';

const NEAR: Part = { path: NONE, precision: 'near' };
const INSIDE: Part = { path: NONE, precision: 'inside' };
const READ: SlotEffects = { ...UNTOUCHED, reads: [ALL] };
const UNSEEN: SlotEffects = { ...READ, escapes: true };

/** The effects of a method with no source code: from its IL, from what the compiler generates, or unknown. */
export function declaredEffects(method: MethodSymbol, slot: number): SlotEffects {
  return slot === SELF ? selfEffects(method) : parameterEffects(method, method.parameters[slot]);
}

function plainWrite(method: MethodSymbol, part: Part): Write {
  return {
    isLazy: false,
    isStep: false,
    stores: 'any',
    witness: stepIn(displayName(method), method.location),
    ...part,
  };
}

function writing(method: MethodSymbol, part: Part): SlotEffects {
  return { ...UNTOUCHED, writes: [plainWrite(method, part)] };
}

function selfEffects(method: MethodSymbol): SlotEffects {
  if (method.isStatic) return UNTOUCHED;
  const known = method.metadata?.effects?.self;
  if (known) return fromLibrary(method, known, method.containingType.type);
  if (method.isImplicit && !method.metadata) return generatedEffects(method);
  const { typeKind } = method.containingType;
  if (typeKind === 'struct') return method.isReadonly ? readOnly(method) : UNSEEN;
  // What a library's class does to its own object counts as outside, and `object` changes no struct.
  return typeKind === 'interface' ? UNSEEN : READ;
}

function generatedEffects(method: MethodSymbol): SlotEffects {
  if (method.form === 'constructor') return writing(method, ALL);
  const field = method.property?.backingField;
  if (!field) return method.property?.form === 'event' ? UNSEEN : READ;
  const part = fieldPart(field);
  if (method.form === 'get') return { ...UNTOUCHED, reads: [part] };
  const isEvent = method.form === 'add' || method.form === 'remove';
  return { ...writing(method, part), reads: isEvent ? [part] : NONE };
}

/** Code that we cannot see promises not to write, but may hand out a read-only view. */
function readOnly(method: MethodSymbol): SlotEffects {
  const givesView = isReadonlyRef(method.refKind) || isReadonlyView(method.returnType);
  return { ...UNTOUCHED, reads: [NEAR], returned: givesView ? [NEAR] : NONE };
}

function parameterEffects(method: MethodSymbol, parameter: ParameterSymbol): SlotEffects {
  if (parameter.refKind === 'none') return isView(parameter.type) ? viewEffects(method, parameter) : UNTOUCHED;
  const known = method.metadata?.effects?.parameters[parameter.ordinal];
  if (known) {
    const effects = fromLibrary(method, known, parameter.type);
    // Vector loads and `Unsafe` read on from the field that they are given.
    return known.reads.includes(WHOLE) && !isCompositeStruct(parameter.type) ? { ...effects, reads: [NEAR] } : effects;
  }
  if (parameter.refKind === 'out') return writing(method, ALL);
  const givesAddress = method.refKind !== 'none' || carriesAddress(method.returnType);
  return isReadonlyRef(parameter.refKind) && !givesAddress ? readOnly(method) : UNSEEN;
}

/** A library that only reads a span asks for a `ReadOnlySpan`; one that returns a view only makes that view. */
function viewEffects(method: MethodSymbol, { type }: ParameterSymbol): SlotEffects {
  const outside = method.metadata?.effects?.outside;
  if (!outside) return isReadonlyView(type) ? readOnly(method) : UNSEEN;
  if (method.refKind !== 'none' || carriesAddress(method.returnType) || method.form === 'constructor') {
    const isNarrowed = isReadonlyView(type) && method.parameters.length > 1 && !isReadonlyView(method.returnType);
    const escapes = method.form === 'constructor' && !isInline(method.containingType.type);
    return { ...READ, returned: isNarrowed ? NONE : [NEAR], escapes };
  }
  if (outside === 'no' || isReadonlyView(type)) return READ;
  return specialOf(type) === 'Span' && outside === 'yes' ? { ...writing(method, INSIDE), reads: [ALL] } : UNSEEN;
}

function fromLibrary(method: MethodSymbol, known: StorageEffects, type: Type): SlotEffects {
  const fields = type.kind === 'named' && isCompositeStruct(type) ? type.definition.fields : NONE;
  const partNamed = (name: string): Part => {
    const field = fields.find((each) => each.name === name && !each.isStatic);
    return field ? fieldPart(field) : ALL;
  };
  return {
    writes: known.writes.map((name) => ({
      ...plainWrite(method, partNamed(name)),
      isLazy: known.lazyWrites.includes(name),
      isStep: known.reads.includes(name) || known.reads.includes(WHOLE),
      stores: known.clears.includes(name) ? 'default' : 'any',
    })),
    reads: known.reads.map(partNamed),
    returned: known.returned ? [NEAR] : NONE,
    escapes: known.escapes,
  };
}
