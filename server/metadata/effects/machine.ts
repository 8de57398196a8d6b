import { DamageError } from '../format/errors';
import type { Shape } from '../format/signature-reader';
import { NOWHERE, union, type Places } from './summary';

/** What is known of a value on the evaluation stack. */
export interface Value {
  /** What it points at; for a struct, what the addresses in it point at. */
  readonly places: Places;
  readonly isStruct?: boolean;
  readonly isZero?: boolean;
  /** It is zero exactly when this field is null or zero, or with `isNegated` exactly when the field is not. */
  readonly tests?: string;
  readonly isNegated?: boolean;
}

export const PLAIN: Value = { places: NOWHERE };
export const ZERO: Value = { places: NOWHERE, isZero: true };

export function valueOf(places: Places, shape: Shape): Value {
  return places.length === 0 ? PLAIN : { places, isStruct: shape === 'struct' || shape === 'generic' };
}

/** What `a == b` tells about a field. */
export function equality(a: Value, b: Value): Value {
  const tested = b.isZero ? a : a.isZero ? b : PLAIN;
  return tested.tests === undefined ? PLAIN : { places: NOWHERE, tests: tested.tests, isNegated: !tested.isNegated };
}

export function negation(value: Value): Value {
  return equality(value, ZERO);
}

/** Compilers need a few dozen; the limit keeps damaged code from copying a huge stack at every jump. */
const MAX_STACK = 1024;
/** A path remembers only the latest tests, since lazy initialisation follows its test closely. */
const MAX_EMPTY_FIELDS = 8;

/** The state on one path through a method. */
export class Path {
  constructor(
    private readonly stack: Value[] = [],
    /** The fields that the path has seen to be null or zero. */
    readonly emptyFields: readonly string[] = [],
  ) {}

  push(value: Value): void {
    if (this.stack.push(value) > MAX_STACK) throw new DamageError('a body overflows its stack');
  }

  pop(): Value {
    const value = this.stack.pop();
    if (!value) throw new DamageError('a body reads an empty stack');
    return value;
  }

  /** The top `count` values, the deepest first. */
  take(count: number): Value[] {
    if (count > this.stack.length) throw new DamageError('a body reads an empty stack');
    return this.stack.splice(this.stack.length - count);
  }

  /** A copy for the branch on which `condition` is zero, or is not. */
  fork(condition = PLAIN, isZero = false): Path {
    const { tests, isNegated = false } = condition;
    const learns = tests !== undefined && isZero !== isNegated && !this.emptyFields.includes(tests);
    return new Path([...this.stack], learns ? [...this.emptyFields, tests].slice(-MAX_EMPTY_FIELDS) : this.emptyFields);
  }

  join(other: Path | undefined): Path {
    if (!other) return this;
    const stack = this.stack.map((a, i): Value => {
      const b = other.stack[i] ?? a;
      if (a === b) return a;
      return { places: union(a.places, b.places), isStruct: a.isStruct || b.isStruct, isZero: a.isZero && b.isZero };
    });
    return new Path(
      stack,
      this.emptyFields.filter((field) => other.emptyFields.includes(field)),
    );
  }
}
