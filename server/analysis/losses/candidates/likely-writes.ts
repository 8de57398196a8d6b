import type { FieldSymbol, MethodSymbol, Type } from '../../../semantics';
import { displayName, isCompositeStruct, isValueType, specialOf } from '../../../semantics';
import { type Effects, LazyEffects, SELF, stepIn, UNTOUCHED } from '../../effects/model';
import type { Target } from '../../effects/target';
import { ALL } from '../../storage/field-paths';
import { carriesAddress, isWritableRef, returnsVoid } from '../../storage/traits';
import { wordsOf } from '../../storage/words';

const HANDLE_WORDS = new Set(['handle', 'id', 'ptr', 'pointer']);
const DEEPEST_FIELD = 6;

/** Whether all that it stands for lies in its own bytes. */
export function isPlainData(type: Type, depth = 0): boolean {
  const special = specialOf(type);
  if (special === 'string') return true;
  if (special === 'nint' || special === 'nuint' || type.kind !== 'named' || !isValueType(type)) return false;
  if (!isCompositeStruct(type)) return true;
  if (carriesAddress(type) || depth > DEEPEST_FIELD) return false;
  const isPlain = (field: FieldSymbol): boolean =>
    field.isStatic || field.type.kind === 'typeParameter' || isPlainData(field.type, depth + 1);
  return (
    type.definition.fields.every(isPlain) &&
    type.args.every((arg) => arg.kind === 'typeParameter' || isPlainData(arg, depth + 1))
  );
}

/** Whether a member of a reference assembly's struct can hardly be there for anything but to change that struct. */
export function likelyWrites(method: MethodSymbol): boolean {
  const { metadata, containingType: type, form } = method;
  if (!metadata || metadata.effects || type.typeKind !== 'struct' || method.isStatic || method.isReadonly) return false;
  if (form !== 'set' && (form !== 'method' || !returnsVoid(method) || method.name === 'Dispose')) return false;
  if (method.parameters.some((each) => isWritableRef(each.refKind) || !isPlainData(each.type))) return false;
  const fields = type.fields.filter((field) => !field.isStatic);
  const mayBeHandle = fields.length <= 2 && fields.some(({ name }) => HANDLE_WORDS.has(wordsOf(name).at(-1) ?? ''));
  return fields.some((field) => !field.isReadonly) && !mayBeHandle && isPlainData(type.type);
}

export function likelyEffects(target: Target, declared: Effects): Effects {
  const { method } = target;
  const write = {
    ...ALL,
    precision: 'inside',
    isLazy: false,
    isStep: false,
    stores: 'any',
    witness: stepIn(displayName(method), undefined),
  } as const;
  const self = { ...UNTOUCHED, reads: [ALL], writes: [write] };
  return new LazyEffects(target, (_, slot) => (slot === SELF ? self : declared.slot(slot)));
}
