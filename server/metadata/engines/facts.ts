import type { EffectSource } from '../declarations/methods';
import type { Code } from '../effects';
import type { Method } from '../effects/code';
import { unlessDamaged } from '../format/errors';
import type { Token } from '../format/schema';
import { accessorsOf, findTypeByFullName } from '../lookup';
import { FRESH_ARRAY, type MetadataMethod, type MetadataType, type MethodEffects, type StorageEffects } from '../model';
import { signatureKey } from '../signatures';
import { READS } from './members';
import { ProfileType } from './profile';
import { unityProfile } from './unity';

/** What engines do in native code, where IL cannot follow. */

const UNITY = /^Unity(Engine|Editor)?(\.|$)/;
const GODOT = /^GodotSharp(Editor)?$/;
/** It names a value of the engine. All that it writes in itself is a cache of that value. */
const GODOT_HANDLE = 'Godot.Variant';

/**
 * Whether one of Unity's containers works as well without this write of a member to a field: the field only speeds it
 * up or guards it, or the member frees its memory and then forgets the pointer.
 */
export function isHarmlessToLose(member: string, field: string): boolean {
  return /^(Dispose|Release|Destroy)/.test(member) || /cache|safety|sentinel|passed\w*validation/i.test(field);
}

/** Corrects and completes what `source` reads from an engine's own assembly. Other assemblies keep `source`. */
export function withEngineFacts(assemblyName: string, code: Code, source: EffectSource): EffectSource {
  const methodOf = (token: Token): Method | undefined => unlessDamaged(() => code.method(token), undefined);
  if (GODOT.test(assemblyName)) {
    return {
      ...source,
      effectsOf(token) {
        const method = methodOf(token);
        const read = source.effectsOf(token);
        const isOfHandle = method?.owner === GODOT_HANDLE && method.hasThis && method.name !== '.ctor';
        return read && isOfHandle ? { self: READS, parameters: read.parameters, outside: 'unknown' } : read;
      },
      // Its classes' arrays are packed arrays of the engine, converted on each read.
      givesFreshArray: (getter) => methodOf(getter)?.shapes[0] === 'object',
    };
  }
  if (!UNITY.test(assemblyName)) return source;
  return {
    ...source,
    effectsOf(token) {
      const method = methodOf(token);
      return method && unityEffects(method, source.effectsOf(token));
    },
    givesFreshArray(token) {
      return (
        isDescribedAsFresh(methodOf(token)) ??
        (unlessDamaged(() => code.isExtern(token), false) || source.givesFreshArray?.(token) === true)
      );
    },
    givesFreshObject: (token) => isDescribedAsFresh(methodOf(token)) ?? false,
  };
}

function isDescribedAsFresh(getter: Method | undefined): boolean | undefined {
  const property = getter && describedType(getter)?.properties.find((each) => each.getter?.name === getter.name);
  return property?.attributes.includes(FRESH_ARRAY);
}

function unityEffects(method: Method, read: MethodEffects | undefined): MethodEffects | undefined {
  const type = describedType(method);
  const described = type && describedMethod(type, method)?.effects;
  const isOfHandle = type instanceof ProfileType && type.isHandle && method.hasThis && method.name !== '.ctor';
  if (isOfHandle) {
    const self = handleEffects(method, read?.self) ?? described?.self ?? READS;
    return { self, parameters: (read ?? described)?.parameters ?? [], outside: described?.outside ?? 'unknown' };
  }
  if (!read || !described) return read ?? described;
  const isBlind = read.self?.escapes === true || read.parameters.some((each) => each?.escapes);
  if (isBlind) return described;
  return {
    self: read.self ?? described.self,
    parameters: read.parameters,
    get outside(): MethodEffects['outside'] {
      return read.outside === 'unknown' ? described.outside : read.outside;
    },
  };
}

/** What IL shows a handle to write in itself, as `lookup.Update(ref state)` does. Native code adds nothing to that. */
function handleEffects({ name }: Method, read: StorageEffects | undefined): StorageEffects | undefined {
  const writes = read?.writes.filter((field) => !isHarmlessToLose(name, field));
  return read && writes?.length ? { ...read, writes, escapes: false } : undefined;
}

function describedType({ owner }: Method): MetadataType | undefined {
  return findTypeByFullName(unityProfile(), owner);
}

function describedMethod(type: MetadataType, { name, hasThis, parameters }: Method): MetadataMethod | undefined {
  return [...type.methods, ...accessorsOf(type)].find(
    (each) =>
      each.name === name &&
      each.isStatic !== hasThis &&
      each.parameters.length === parameters.length &&
      each.parameters.every(({ type: own, refKind }, i) => {
        const isSameType = own.kind === 'unknown' || signatureKey(own) === signatureKey(parameters[i].type);
        return isSameType && (refKind !== 'none') === parameters[i].byRef;
      }),
  );
}
