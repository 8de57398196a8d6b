import { unlessDamaged } from '../format/errors';
import type { ArrayEffects } from '../model';
import { nameOf, NONE } from '../signatures';
import type { Callee, Method } from './code';
import { fallsThrough, operate } from './stack';

/** What a method does to the array fields of its subject: `this`, or the first argument of a static method. */

interface Value {
  readonly isSubject?: boolean;
  /** The array fields that it is, or points into. */
  readonly arrays?: readonly string[];
  /** The array field of the subject, or the local, that it is the address of. */
  readonly field?: string;
  readonly local?: number;
}

const OTHER: Value = {};
const NO_EFFECTS: ArrayEffects = { replaces: NONE, shows: NONE };
const DEEPEST_CALL = 8;
const known = new WeakMap<Method, ArrayEffects>();

export function arrayEffectsOf(callee: Callee, depth = 0): ArrayEffects {
  const { method, model } = callee;
  if (!method?.hasBody) return model?.effects?.arrays ?? NO_EFFECTS;
  let effects = known.get(method);
  if (effects || depth > DEEPEST_CALL) return effects ?? NO_EFFECTS;
  // A method that calls itself finds this entry.
  known.set(method, NO_EFFECTS);
  known.set(method, (effects = unlessDamaged(() => new ArrayReader(method, depth).read(), NO_EFFECTS)));
  return effects;
}

function givesView({ result }: Callee): boolean {
  return result.shape === 'address' || nameOf(result.type) === 'System.Span`1';
}

const arraysIn = (values: readonly (Value | undefined)[]): string[] => [
  ...new Set(values.flatMap((value) => value?.arrays ?? [])),
];

class ArrayReader {
  private readonly locals: Value[] = [];
  private readonly replaces = new Set<string>();
  private readonly shows = new Set<string>();

  constructor(
    private readonly method: Method,
    private readonly depth: number,
  ) {}

  /** Two passes, since code may jump back to return what it has found further on. */
  read(): ArrayEffects {
    const { code } = this.method;
    const { instructions, handlers } = this.method.body();
    for (let pass = 0; pass < 2; pass++) {
      const jumps = new Map<number, Value[]>();
      let stack: Value[] | undefined = [];
      for (const [index, instruction] of instructions.entries()) {
        stack ??= jumps.get(index) ?? (handlers.get(index) ? [OTHER] : []);
        if (instruction.op === 'ret' && givesView(this.method))
          for (const name of arraysIn(stack)) this.shows.add(name);
        const { operands, pushes, callee } = operate(code, instructions, index, stack);
        const { op, operand } = instruction;
        const result = callee ? this.call(callee, operands, op === 'newobj') : this.evaluate(op, operand, operands);
        for (let i = 0; i < pushes; i++) stack.push(result);
        for (const target of instruction.targets) jumps.set(target, op === 'leave' ? [] : [...stack]);
        if (!fallsThrough(instruction)) stack = undefined;
      }
    }
    return { replaces: [...this.replaces].sort(), shows: [...this.shows].sort() };
  }

  private evaluate(op: string, operand: number, [first, second]: readonly Value[]): Value {
    switch (op) {
      case 'ldarg':
        return { isSubject: operand === 0 };
      case 'ldloc':
        return this.locals[operand] ?? OTHER;
      case 'ldloca':
        return { local: operand, arrays: this.locals[operand]?.arrays };
      case 'stloc':
        return this.store(operand, first);
      case 'ldfld':
      case 'ldflda':
      case 'stfld': {
        const name = first.isSubject ? this.method.code.field(operand).arrayName : undefined;
        if (name === undefined) return op === 'ldflda' ? { arrays: first.arrays } : OTHER;
        if (op === 'stfld' && !second.arrays?.includes(name)) this.replaces.add(name);
        return op === 'ldfld' ? { arrays: [name] } : { field: name };
      }
      case 'dup':
      case 'keep':
      case 'add':
      case 'ldelema':
        return first;
      default:
        return OTHER;
    }
  }

  private store(local: number, value: Value): Value {
    return (this.locals[local] = { isSubject: value.isSubject, arrays: arraysIn([this.locals[local], value]) });
  }

  private call(callee: Callee, operands: readonly Value[], isNew: boolean): Value {
    const [first] = operands;
    const isSpan = callee.name === '.ctor' && callee.owner === 'System.Span`1';
    if (isSpan && first?.local !== undefined) this.store(first.local, { arrays: arraysIn(operands) });
    if (first?.field !== undefined && callee.owner === 'System.Array') this.replaces.add(first.field);
    const own = first?.isSubject && !isNew ? arrayEffectsOf(callee, this.depth + 1) : NO_EFFECTS;
    for (const name of own.replaces) this.replaces.add(name);
    return isSpan || givesView(callee) ? { arrays: [...own.shows, ...arraysIn(operands)] } : OTHER;
  }
}
