import { Attributes } from '../format/attributes';
import { unlessDamaged } from '../format/errors';
import type { Token } from '../format/schema';
import { lazy } from '../lazy';
import { type ArrayEffects, type MetadataRefKind, type MethodEffects, type StorageEffects, WHOLE } from '../model';
import { nameOf, NONE } from '../signatures';
import { arrayEffectsOf } from './arrays';
import { refKindsOf } from './assumptions';
import type { Code, Method } from './code';
import { throwsOnDefault } from './defaults';
import { handsBack } from './hands-back';
import { intrinsicSummary } from './intrinsics';
import { summaryOf } from './solver';
import { depthOf, fieldKey, FRESH, Outside, parameterOf, regionOf, type Summary, Touch } from './summary';

/** Turns the summaries of IL into the effects of the model. */

export { Code } from './code';

export function effectsOf(code: Code, token: Token): MethodEffects | undefined {
  const method = unlessDamaged(() => code.method(token), undefined);
  if (!method) return undefined;
  const isKnown = method.hasBody || intrinsicSummary(method, method.shapes.includes('address') ? 'storage' : 'outside');
  if (!isKnown) return undefined;

  const { hasThis, shapes, parameters } = method;
  const kinds = [...(hasThis ? [receiverKind(method)] : []), ...refKindsOf(method)];
  const storage = (i: number, type: string | undefined): StorageEffects =>
    storageEffects(summaryOf(method, 'storage'), regionOf(i), type, kinds[i]);
  const outside = lazy(() => outsideOf(method, kinds));
  const throws = lazy(() => method.hasBody && throwsOnDefault(method));
  return {
    self: hasThis && shapes[0] === 'address' ? storage(0, method.owner) : undefined,
    parameters: parameters.map(({ byRef, type }, i) =>
      byRef ? storage(hasThis ? i + 1 : i, nameOf(type)) : undefined,
    ),
    get outside(): MethodEffects['outside'] {
      return outside();
    },
    get arrays(): ArrayEffects {
      return arrayEffectsOf(method);
    },
    get handsBack(): boolean {
      return method.hasBody && handsBack(method);
    },
    get throwsOnDefault(): boolean {
      return throws();
    },
  };
}

/** Whether all that a method returns is an object that it has just made and has left nowhere else. */
export function returnsFreshObject(code: Code, token: Token): boolean {
  const method = unlessDamaged(() => code.method(token), undefined);
  if (!method?.hasBody || intrinsicSummary(method, 'outside')) return false;
  const { returns, links, outside } = summaryOf(method, 'outside');
  const isKept = [...links.keys()].some((region) => region >= 0);
  return outside === Outside.No && !isKept && returns.length === 1 && returns[0].region === FRESH;
}

function receiverKind({ code: { module }, token, name, shapes }: Method): MetadataRefKind {
  if (name === '.ctor') return 'out';
  if (shapes[0] !== 'address') return 'none';
  const isReadonly = (row: Token): boolean => new Attributes(module, row).has('IsReadOnly');
  return unlessDamaged(() => isReadonly(token) || isReadonly(module.memberOwner(token)), false) ? 'in' : 'ref';
}

function storageEffects(
  summary: Summary,
  region: number,
  type: string | undefined,
  kind: MetadataRefKind,
): StorageEffects {
  const prefix = fieldKey(type, '');
  const byName = new Map<string, number>();
  for (const [field, how] of summary.touches.get(region) ?? []) {
    const name = field.startsWith(prefix) ? field.slice(prefix.length) : WHOLE;
    byName.set(name, (byName.get(name) ?? 0) | how);
  }
  const namesWith = (wanted: number, unwanted = 0): readonly string[] => {
    const names = [...byName].filter(([, how]) => how & wanted && !(how & unwanted)).map(([name]) => name);
    return names.length === 0 ? NONE : names.sort();
  };
  const isReturned = summary.returns.some((place) => place.region === region);
  // An address that is left in another argument, as a span's constructor does, is out of our sight from then on.
  const isLeft = [...summary.links].some(
    ([other, places]) => other !== region && places.some((p) => p.region === region),
  );
  const escapes = isLeft || namesWith(Touch.escape).length > 0;
  const writes = namesWith(Touch.write);
  if (kind === 'out') {
    return { writes: [WHOLE], lazyWrites: NONE, clears: NONE, reads: NONE, escapes: false, returned: isReturned };
  }
  return {
    writes,
    lazyWrites: namesWith(Touch.write, Touch.eager),
    clears: namesWith(Touch.write, Touch.value),
    reads: isLeft ? [WHOLE] : namesWith(Touch.read | Touch.escape),
    escapes: escapes && kind === 'ref',
    returned: isReturned,
  };
}

function outsideOf(method: Method, kinds: readonly MetadataRefKind[]): MethodEffects['outside'] {
  const summary = summaryOf(method, 'outside');
  if (summary.outside === Outside.Yes) return 'yes';
  for (const [region, fields] of summary.touches) {
    const kind = kinds[parameterOf(region)];
    const isOwn = kind === 'out' || (kind !== 'none' && depthOf(region) === 0);
    if (!isOwn && [...fields.values()].some((how) => how & Touch.write)) return 'yes';
  }
  // A body that only throws stands for code of another platform.
  const isStub = method.alwaysThrows() && !intrinsicSummary(method, 'outside');
  return summary.outside === Outside.Unknown || isStub ? 'unknown' : 'no';
}
