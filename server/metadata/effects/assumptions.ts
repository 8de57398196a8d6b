import { readParameters } from '../declarations/members';
import { unlessDamaged } from '../format/errors';
import type { Slot } from '../format/signature-reader';
import { WHOLE, type MetadataRefKind, type StorageEffects } from '../model';
import { nameOf } from '../signatures';
import type { Callee } from './code';
import { followsContract } from './intrinsics';
import { ASSIGN, at, ENTIRE, fieldKey, Outside, regionOf, SHIFTED, Summary, Touch, UNSEEN } from './summary';

/** Summaries of the callees whose IL we do not have. */

const SPAN = 'System.Span`1';
const READONLY_SPAN = 'System.ReadOnlySpan`1';
const OUTSIDE = { no: Outside.No, unknown: Outside.Unknown, yes: Outside.Yes } as const;

/** From the effects that the snapshot records, or failing that from the signature alone. */
export function assumedSummary(callee: Callee): Summary {
  const { hasThis, shapes, parameters, model, result } = callee;
  const effects = model?.effects;
  const outside = effects ? OUTSIDE[effects.outside] : followsContract(callee) ? Outside.No : Outside.Unknown;
  const summary = new Summary();
  const isConstructor = callee.name === '.ctor';
  const givesView = result.shape === 'address' || isSpan(nameOf(result.type));
  const refKinds = refKindsOf(callee);

  shapes.forEach((shape, i) => {
    const ordinal = hasThis ? i - 1 : i;
    const slot: Slot | undefined = parameters[ordinal];
    const type = slot ? nameOf(slot.type) : callee.owner;
    const refKind = slot ? refKinds[ordinal] : model?.isReadonly ? 'in' : 'ref';
    const isLent = slot ? slot.byRef : shape === 'address';
    const known = slot ? effects?.parameters[ordinal] : effects?.self;
    if (known) {
      addKnown(summary, regionOf(i), type, known);
    } else if (isLent) {
      const mayWrite = refKind === 'ref' && !followsContract(callee) && !(isSpan(type) && !slot);
      summary.touch(at(regionOf(i)), refKind === 'out' ? ASSIGN : Touch.read | (mayWrite ? Touch.escape : 0));
      if (givesView && !isSpan(type)) summary.give([at(regionOf(i), SHIFTED)]);
    }
    if (isConstructor && i > 0) summary.link(regionOf(0), [at(regionOf(i))]);
    if (refKind === 'out') summary.link(regionOf(i), [at(UNSEEN)]);

    // What lies behind a span, a pointer or a struct that may hold one.
    const behind = at(regionOf(i, isLent ? 1 : 0), SHIFTED);
    const mayChange = outside !== Outside.No && type !== READONLY_SPAN;
    const change = type === SPAN && outside === Outside.Yes ? ASSIGN : Touch.escape;
    summary.touch(behind, Touch.read | (mayChange ? change : 0));
    if (givesView && (!isLent || isSpan(type))) summary.give([behind]);
  });

  if (!givesView || summary.returns.length === 0) summary.give([at(UNSEEN)]);
  // The snapshot does not say whether the write is to an argument, which the caller may have just made.
  const isToReceiver = outside === Outside.Yes && shapes[0] === 'object' && hasThis && !isConstructor;
  if (isToReceiver) summary.touch(at(regionOf(0)), ASSIGN);
  const isToSpan = callee.owner === SPAN || parameters.some(({ type }) => nameOf(type) === SPAN);
  return summary.reach(outside === Outside.Yes && (isToReceiver || isToSpan) ? Outside.Unknown : outside);
}

function isSpan(type: string | undefined): boolean {
  return type === SPAN || type === READONLY_SPAN;
}

export function refKindsOf({ model, method, parameters }: Callee): MetadataRefKind[] {
  const declared =
    model?.parameters ??
    (method && unlessDamaged(() => readParameters(method.code.module, method.token, parameters), undefined));
  return parameters.map(({ byRef }, i) => declared?.[i]?.refKind ?? (byRef ? 'ref' : 'none'));
}

function addKnown(summary: Summary, region: number, type: string | undefined, known: StorageEffects): void {
  const fieldNamed = (name: string): string => (name === WHOLE ? ENTIRE : fieldKey(type, name));
  for (const name of known.reads) summary.touch(at(region, fieldNamed(name)), Touch.read);
  for (const name of known.writes) {
    const eager = known.lazyWrites.includes(name) ? 0 : Touch.eager;
    const value = known.clears.includes(name) ? 0 : Touch.value;
    summary.touch(at(region, fieldNamed(name)), Touch.write | eager | value);
  }
  if (known.escapes) summary.touch(at(region), Touch.escape);
  if (known.returned) summary.give([at(region, SHIFTED)]);
}
