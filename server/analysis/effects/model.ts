import type { Location, MethodSymbol } from '../../semantics';
import type { Part } from '../storage/field-paths';
import type { Target } from './target';

/** What a write stores: only ever null or zero, only ever constants, or anything. */
export type Stored = 'default' | 'constant' | 'any';

/** One link in the chain of calls that leads to a write. */
export interface Step {
  /** The call, or in the last step the write itself. Absent inside a library. */
  readonly location: Location | undefined;
  /** The name of the member that it lies in. */
  readonly member: string;
  /** The step inside the member that is called here. */
  readonly next: Step | undefined;
  /** How many steps follow. */
  readonly depth: number;
}

export interface Write extends Part {
  /** It happens only after a test finds the storage unset. */
  readonly isLazy: boolean;
  /** It may go on from the old value, as `count++` does, since the method has read that before. */
  readonly isStep: boolean;
  readonly stores: Stored;
  /** The shortest way from the method to the write. */
  readonly witness: Step;
}

/** What a method does to one piece of storage that its caller lends it. */
export interface SlotEffects {
  /** What it may write, itself or through calls. */
  readonly writes: readonly Write[];
  readonly reads: readonly Part[];
  /** What the `ref`, pointer or span that it returns may point into. */
  readonly returned: readonly Part[];
  /** Its address reaches code that we cannot see, so more may be written than `writes` says. */
  readonly escapes: boolean;
}

export interface Effects {
  /** On the struct that it is called on; for a source method of a class, on the fields of its object. */
  readonly self: SlotEffects;
  /** By ordinal: on what a `ref`, `out` or `in` parameter names, and on what a pointer or a span shows. */
  readonly parameters: readonly SlotEffects[];
  /** One of those, which costs less than all. */
  slot(slot: number): SlotEffects;
}

/** Works each slot out when it is asked for. */
export class LazyEffects implements Effects {
  constructor(
    private readonly target: Target,
    private readonly solve: (target: Target, slot: number) => SlotEffects,
  ) {}

  get self(): SlotEffects {
    return this.slot(SELF);
  }

  get parameters(): readonly SlotEffects[] {
    return this.target.method.parameters.map((_, ordinal) => this.slot(ordinal));
  }

  slot(slot: number): SlotEffects {
    return this.solve(this.target, slot);
  }
}

/** Whether a method writes anything that its caller can see, beyond `Effects`: the heap, statics, native memory, IO. */
export interface OutsideEffects {
  readonly verdict: 'no' | 'yes' | 'unknown';
  /** The way to the write, or to the code that cannot be judged. */
  readonly witness: Step | undefined;
}

export const UNTOUCHED: SlotEffects = { writes: [], reads: [], returned: [], escapes: false };

/** The slot of `this`; a parameter's is its ordinal. */
export const SELF = -1;

export function stepIn(member: string, location: Location | undefined, next?: Step): Step {
  return { location, member, next, depth: next ? next.depth + 1 : 0 };
}

/** A witness as a list, from the method asked about down to the write. */
export function stepsOf(witness: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | undefined = witness; step; step = step.next) steps.push(step);
  return steps;
}

/** Whether a caller may run other code than this method's own. */
export function isDispatched(method: MethodSymbol): boolean {
  const { typeKind, isSealed } = method.containingType;
  if (method.isAbstract || typeKind === 'delegate') return true;
  if (method.containingMethod || typeKind === 'struct' || isSealed) return false;
  return method.isVirtual || method.isOverride || (typeKind === 'interface' && !method.isStatic);
}
