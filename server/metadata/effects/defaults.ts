import type { Instruction } from '../format/body';
import { unlessDamaged } from '../format/errors';
import type { Shape } from '../format/signature-reader';
import type { Callee, Method } from './code';
import { fallsThrough, operate, type Operation } from './stack';

/** Runs a method on a struct whose bytes are all zero, along every path that its other arguments leave open. */

/** `blank` is that struct or one inside it, and `address` leads to one. `zero` and `one` come from its fields. */
type Value = 'blank' | 'address' | 'null' | 'zero' | 'one' | 'constantZero' | 'other' | { readonly local: number };

/** `fails` is an exception that the blank struct brings about, and `throws` any other. */
type Outcome = 'fails' | 'throws' | { readonly returns: Value };

interface Path {
  index: number;
  readonly stack: Value[];
  /** The arguments, then the locals. */
  readonly variables: Value[];
  /** Its last branch was decided by the struct. */
  isForced: boolean;
}

/** Also where the struct may have been changed, or the answer is too much work. */
const UNKNOWN: Outcome = { returns: 'other' };
const MOST_STEPS = 1500;
const DEEPEST_CALL = 6;

/** Whether every call throws when `this`, or the first argument of a static method, is a default struct. */
export function throwsOnDefault(method: Method): boolean {
  const [shape] = method.shapes;
  if (method.name === '.ctor' || (shape !== 'struct' && !(method.hasThis && shape === 'address'))) return false;
  const args = method.shapes.map((_, i): Value => (i > 0 ? 'other' : method.hasThis ? 'address' : 'blank'));
  return unlessDamaged(() => new Run().method(method, args, 0) === 'fails', false);
}

const isZero = (value: Value): boolean => value === 'null' || value === 'zero' || value === 'constantZero';
const isOfStruct = (value: Value): boolean =>
  typeof value === 'string' && value !== 'other' && value !== 'constantZero';

function zeroOf(shape: Shape): Value {
  if (shape === 'object' || shape === 'string') return 'null';
  return shape === 'struct' ? 'blank' : shape === 'generic' ? 'other' : 'zero';
}

function areEqual(a: Value, b: Value): boolean | undefined {
  if (!isOfStruct(a) && !isOfStruct(b)) return undefined;
  if (isZero(a) && isZero(b)) return true;
  return (isZero(a) && b === 'one') || (a === 'one' && isZero(b)) ? false : undefined;
}

/** Whether the jump is taken, where the struct decides that. */
function isTaken({ op }: Instruction, [a, b = 'constantZero']: readonly Value[]): boolean | undefined {
  if (op === 'bcompare' || op === 'switch') return undefined;
  const isEqual = areEqual(a, b);
  return isEqual === undefined ? undefined : isEqual === (op === 'brfalse' || op === 'beq');
}

class Run {
  private steps = 0;
  private isSpoilt = false;

  method(method: Method, args: readonly Value[], depth: number): Outcome {
    const { instructions, handlers } = method.body();
    if ([...handlers.values()].includes(true)) return this.spoil();
    const paths: Path[] = [{ index: 0, stack: [], variables: [...args], isForced: false }];
    const outcomes = new Set<Outcome>();
    let result: Value | undefined;
    for (let path = paths.pop(); path; path = paths.pop()) {
      const outcome = this.follow(method, instructions, path, paths, depth);
      if (this.isSpoilt) return UNKNOWN;
      if (typeof outcome === 'string') outcomes.add(outcome);
      else if (depth === 0) return UNKNOWN;
      else result = result === undefined || result === outcome.returns ? outcome.returns : 'other';
    }
    return result ? { returns: result } : outcomes.has('fails') ? 'fails' : 'throws';
  }

  private spoil(): Outcome {
    this.isSpoilt = true;
    return UNKNOWN;
  }

  private follow(method: Method, code: readonly Instruction[], path: Path, forks: Path[], depth: number): Outcome {
    for (;;) {
      const instruction = code[path.index];
      if (!instruction || this.isSpoilt || ++this.steps > MOST_STEPS) return this.spoil();
      const { op, targets } = instruction;
      if (op === 'ret') return { returns: typeof path.stack[0] === 'string' ? path.stack[0] : 'other' };
      const operation = operate(method.code, code, path.index++, path.stack);
      if (op === 'br' || op === 'leave') path.index = targets[0];
      else if (targets.length > 0) this.branch(instruction, operation.operands, path, forks);
      else if (!fallsThrough(instruction) && op !== 'throw') return this.spoil();
      else {
        const outcome = op === 'throw' ? 'throws' : this.step(method, instruction, operation, path, depth);
        if (typeof outcome === 'string') return path.isForced ? 'fails' : outcome;
        for (let i = 0; i < operation.pushes; i++) path.stack.push(outcome.returns);
      }
    }
  }

  private branch(instruction: Instruction, operands: readonly Value[], path: Path, forks: Path[]): void {
    const taken = isTaken(instruction, operands);
    path.isForced = taken !== undefined;
    if (taken) path.index = instruction.targets[0];
    if (path.isForced) return;
    for (const index of instruction.targets)
      forks.push({ index, stack: [...path.stack], variables: [...path.variables], isForced: false });
  }

  private step(
    method: Method,
    instruction: Instruction,
    operation: Operation<Value>,
    path: Path,
    depth: number,
  ): Outcome {
    const { op, operand } = instruction;
    const { operands, callee } = operation;
    const [first, second] = operands;
    const { variables } = path;
    const variable = op === 'ldloc' || op === 'ldloca' || op === 'stloc' ? method.shapes.length + operand : operand;
    if (callee) return this.call(callee, op, operands, depth);
    if (first === 'null' && DEREFERENCES.test(op)) return 'fails';
    switch (op) {
      case 'ldarg':
      case 'ldloc':
        return { returns: variables[variable] ?? 'other' };
      case 'starg':
      case 'stloc':
        // A variable whose address is out may change behind our back, so it is never followed again.
        if (typeof variables[variable] !== 'object') variables[variable] = first;
        return UNKNOWN;
      case 'ldarga':
      case 'ldloca':
        if (variables[variable] === 'blank') return { returns: 'address' };
        return { returns: (variables[variable] = { local: variable }) };
      case 'constant':
        return { returns: operand === 0 ? 'constantZero' : 'other' };
      case 'ldsfld':
        return { returns: method.code.field(operand).isZero ? 'constantZero' : 'other' };
      case 'ldfld':
        return first === 'address' || first === 'blank'
          ? { returns: zeroOf(method.code.field(operand).shape) }
          : UNKNOWN;
      case 'ldobj':
        return first === 'address' ? { returns: 'blank' } : UNKNOWN;
      case 'ldflda':
        if (first !== 'address') return UNKNOWN;
        return method.code.field(operand).shape === 'struct' ? { returns: first } : this.spoil();
      case 'dup':
      case 'keep':
        return { returns: first };
      case 'narrow':
        return isZero(first) ? { returns: first } : UNKNOWN;
      case 'ceq':
      case 'cgtUnsigned': {
        const isEqual = op === 'ceq' || isZero(second) ? areEqual(first, second) : undefined;
        return isEqual === undefined ? UNKNOWN : { returns: isEqual === (op === 'ceq') ? 'one' : 'zero' };
      }
      default:
        return op !== 'pop' && operands.includes('address') ? this.spoil() : UNKNOWN;
    }
  }

  private call(callee: Callee, op: string, operands: readonly Value[], depth: number): Outcome {
    const { method, model } = callee;
    if (op === 'callvirt' && operands[0] === 'null') return 'fails';
    if (op !== 'calli' && op !== 'newobj') {
      if (model?.effects?.throwsOnDefault && operands[0] === (callee.hasThis ? 'address' : 'blank')) return 'fails';
      // The runtime replaces some bodies that only throw; those that mean it say so in their name.
      const isThrowHelper = callee.name.includes('Throw') && method?.alwaysThrows();
      if (isThrowHelper || model?.attributes.some(({ name }) => name === 'DoesNotReturn')) return 'throws';
      if (method?.hasBody && !method.alwaysThrows() && operands.some(isOfStruct) && depth < DEEPEST_CALL)
        return this.method(method, operands, depth + 1);
    }
    return operands.includes('address') ? this.spoil() : UNKNOWN;
  }
}

/** The one unary operation that takes a reference is an array's length. */
const DEREFERENCES = /^(ldfld|ldflda|stfld|ldelem\w*|stelem|unary)$/;
