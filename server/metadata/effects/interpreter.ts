import type { Body, Instruction } from '../format/body';
import { DamageError } from '../format/errors';
import type { Shape } from '../format/signature-reader';
import type { Callee, Code, Method } from './code';
import { equality, negation, Path, PLAIN, valueOf, ZERO, type Value } from './machine';
import { Memory, shifted, siteRegion, variableRegion } from './memory';
import { ASSIGN, at, NOWHERE, Outside, regionOf, STATICS, Touch, union, UNSEEN } from './summary';
import type { Places, Question, Summary } from './summary';

export type SummarySource = (callee: Callee) => Summary;

/** Real methods settle in a few passes. */
const MAX_PASSES = 32;
const IN_STATICS: Places = [at(STATICS)];
const CLEAR = Touch.write | Touch.eager;

/** Reads a method's IL, and adds what it does to `summary`. Throws `DamageError` on code that makes no sense. */
export function interpret(method: Method, question: Question, summary: Summary, summaryOf: SummarySource): void {
  const byReference = method.shapes.map((shape) => shape === 'address');
  new Interpreter(method, method.body(), new Memory(summary, question, byReference), summaryOf).run();
}

class Interpreter {
  private readonly code: Code;
  /** Of the parameters, then the locals. */
  private readonly shapes: readonly Shape[];
  private readonly addressed = new Set<number>();
  private readonly labels = new Set<number>();
  /** The variables that were assigned since the last label. Compilers reuse one temporary for unrelated addresses. */
  private readonly recent = new Map<number, Value>();
  private readonly pending = new Map<number, Path>();
  private path = new Path();
  private returned = NOWHERE;
  private writesBlindly = false;
  private sites = 0;

  constructor(
    private readonly method: Method,
    private readonly body: Body,
    private readonly memory: Memory,
    private readonly summaryOf: SummarySource,
  ) {
    this.code = method.code;
    this.shapes = [...method.shapes, ...body.locals.map(({ shape }) => shape)];
    for (const instruction of body.instructions) {
      if (instruction.op === 'ldarga' || instruction.op === 'ldloca') this.addressed.add(this.variable(instruction));
      for (const target of instruction.targets) this.labels.add(target);
    }
  }

  run(): void {
    const { memory, method } = this;
    method.shapes.forEach((shape, i) => memory.store(this.addressOf(i), memory.fitting([at(regionOf(i))], shape)));
    const doomed = memory.question === 'outside' ? this.code.doomedInstructions(this.body) : undefined;
    let passes = 0;
    do {
      if (++passes > MAX_PASSES) throw new DamageError('a body does not settle');
      this.pass(doomed);
    } while (memory.isStale && !this.isAnswered());
    if (this.writesBlindly) memory.summary.reach(Outside.Unknown);
    memory.finish(this.returned);
  }

  private isAnswered(): boolean {
    return this.memory.question === 'outside' && this.memory.summary.outside === Outside.Yes;
  }

  /** One pass suffices for the stack, since IL keeps it empty or already known at a backward jump. */
  private pass(doomed: Uint8Array | undefined): void {
    const { instructions, handlers } = this.body;
    this.memory.startPass();
    this.pending.clear();
    this.recent.clear();
    this.path = new Path();
    this.sites = 0;
    this.writesBlindly = false;
    let fallsThrough = true;
    for (let index = 0; index < instructions.length && !this.isAnswered(); index++) {
      if (doomed?.[index]) {
        fallsThrough = false;
        continue;
      }
      if (!fallsThrough || this.labels.has(index)) {
        const jumped = this.pending.get(index);
        const thrown = handlers.get(index) ? [{ places: [at(UNSEEN)] }] : [];
        this.path = fallsThrough ? this.path.join(jumped) : (jumped ?? new Path(thrown));
        this.recent.clear();
      }
      this.memory.emptyFields = this.path.emptyFields;
      fallsThrough = this.step(instructions[index], instructions[index - 1]);
    }
  }

  /** Returns whether the next instruction follows. */
  private step(instruction: Instruction, previous: Instruction | undefined): boolean {
    const { path } = this;
    const { op, operand } = instruction;
    switch (op) {
      case 'ret':
        if (this.method.result.shape !== 'void') this.returned = union(this.returned, path.pop().places);
        return false;
      case 'throw':
      case 'rethrow':
      case 'end':
        return false;
      case 'jmp':
        throw new DamageError('a body jumps to another method');
      case 'br':
      case 'leave':
        this.jump(instruction, op === 'br' ? path : new Path([], path.emptyFields));
        return false;
      case 'brtrue':
      case 'brfalse':
      case 'beq':
      case 'bne': {
        const condition = op === 'beq' || op === 'bne' ? equality(path.pop(), path.pop()) : path.pop();
        const jumpsOnZero = op === 'brfalse' || op === 'bne';
        this.jump(instruction, path.fork(condition, jumpsOnZero));
        this.path = path.fork(condition, !jumpsOnZero);
        return true;
      }
      case 'bcompare':
      case 'switch':
        path.take(op === 'switch' ? 1 : 2);
        this.jump(instruction, path);
        return true;
      case 'call':
      case 'callvirt':
      case 'calli':
      case 'newobj':
        this.call(this.code.callee(op, operand, previous?.op === 'constrained' ? previous.operand : undefined), op);
        return true;
      default: {
        const result = this.evaluate(instruction) ?? this.access(instruction);
        if (result) path.push(result);
        return true;
      }
    }
  }

  private jump({ targets }: Instruction, path: Path): void {
    for (const target of targets) this.pending.set(target, path.fork().join(this.pending.get(target)));
  }

  /** The instructions that work on the stack and on variables. */
  private evaluate(instruction: Instruction): Value | undefined {
    const { path, memory } = this;
    const { op } = instruction;
    switch (op) {
      case 'ldarg':
      case 'ldloc': {
        const variable = this.variable(instruction);
        return this.recent.get(variable) ?? this.read(this.addressOf(variable), this.shapes[variable]);
      }
      case 'ldarga':
      case 'ldloca':
        return { places: this.addressOf(this.variable(instruction)) };
      case 'starg':
      case 'stloc': {
        const variable = this.variable(instruction);
        const value = path.pop();
        const shape = this.shapes[variable];
        const places = memory.fitting(value.places, shape);
        memory.store(this.addressOf(variable), places);
        if (!this.addressed.has(variable)) this.recent.set(variable, { ...value, ...valueOf(places, shape) });
        return undefined;
      }
      case 'constant':
        return instruction.operand === 0 ? ZERO : PLAIN;
      case 'opaque':
        return PLAIN;
      case 'dup':
      case 'keep': {
        const value = path.pop();
        if (op === 'dup') path.push(value);
        return value;
      }
      case 'pop':
        return void path.pop();
      case 'narrow':
        return path.pop().isZero ? ZERO : PLAIN;
      case 'unary':
      case 'binary':
        path.take(op === 'unary' ? 1 : 2);
        return PLAIN;
      case 'add':
      case 'sub': {
        const [left, right] = path.take(2);
        return { places: (op === 'add' ? union(left.places, right.places) : left.places).map(shifted) };
      }
      case 'ceq':
        return equality(path.pop(), path.pop());
      case 'cgtUnsigned': {
        const [left, right] = path.take(2);
        return right.isZero ? negation(equality(left, right)) : PLAIN;
      }
      case 'newarr':
      case 'localloc':
      case 'box': {
        const { places, tests } = path.pop();
        const made = [at(siteRegion(this.sites++))];
        if (op !== 'box') return { places: op === 'newarr' ? memory.fitting(made, 'object') : made };
        // Boxing a `T` that is a class gives the object itself.
        return { places: memory.fitting(union(made, places), 'object'), tests };
      }
      case 'unboxAny':
        return valueOf(path.pop().places, 'generic');
      default:
        return undefined;
    }
  }

  /** The instructions that go through an address. */
  private access({ op, operand }: Instruction): Value | undefined {
    const { path, memory } = this;
    switch (op) {
      case 'ldindNumber':
      case 'ldindNative':
      case 'ldindObject':
      case 'ldobj':
        return this.read(path.pop().places, LOADED[op]);
      case 'ldelemNumber':
      case 'ldelemObject':
      case 'ldelem':
        return this.read(path.take(2)[0].places, LOADED[op]);
      case 'ldelema':
        return { places: path.take(2)[0].places };
      case 'stind':
      case 'stelem': {
        const values = path.take(op === 'stind' ? 2 : 3);
        return this.write(values[0].places, values[values.length - 1]);
      }
      case 'initobj':
        return this.write(path.pop().places, ZERO);
      case 'initblk':
      case 'cpblk':
      case 'cpobj': {
        const [target, source] = path.take(op === 'cpobj' ? 2 : 3);
        const value = op === 'initblk' ? source : this.read(source.places.map(shifted), 'struct');
        return this.write(target.places.map(shifted), value);
      }
      case 'ldfld':
      case 'ldflda':
      case 'stfld': {
        const field = this.code.field(operand);
        const value = op === 'stfld' ? path.pop() : undefined;
        const owner = path.pop();
        if (op === 'ldfld' && owner.isStruct) return valueOf(memory.fitting(owner.places, field.shape), field.shape);
        const places = owner.places.map((place) => memory.fieldOf(place, field));
        if (op === 'ldflda') return { places };
        if (value) return this.write(places, value);
        const isTested = field.shape !== 'bool' && places.length === 1 && places[0].field === field.field;
        const read = this.read(places, field.shape);
        return isTested ? { ...read, tests: field.field } : read;
      }
      case 'ldsfld': {
        const { field, shape, isZero, isEmptyArray } = this.code.field(operand);
        if (isZero || isEmptyArray) return isZero ? ZERO : PLAIN;
        return { ...this.read(IN_STATICS, shape), tests: shape === 'bool' ? undefined : field };
      }
      case 'ldsflda':
        return { places: IN_STATICS };
      case 'stsfld': {
        const value = path.pop();
        // Filling a static cache, as every lambda does, changes nothing that a caller can see.
        return path.emptyFields.includes(this.code.field(operand).field) ? undefined : this.write(IN_STATICS, value);
      }
      default:
        return undefined;
    }
  }

  private call(callee: Callee, op: string): void {
    const { memory, path } = this;
    if (op === 'calli') path.pop();
    const isNew = op === 'newobj';
    const values = path.take(callee.shapes.length - (isNew ? 1 : 0));
    const site = this.sites++;
    const made = [at(siteRegion(site))];
    const args = values.map(({ places }) => places);
    if (isNew) args.unshift(made);

    let result = NOWHERE;
    const isLent = (places: Places): boolean => memory.closure(places).some(({ region }) => region >= 0);
    if (memory.question === 'outside' || args.some(isLent)) {
      const storesZero = callee.storesArgument && values[1]?.isZero === true;
      result = memory.apply(this.summaryOf(callee), args, site, storesZero);
    }
    if (isNew) {
      path.push(
        callee.shapes[0] === 'address' ? this.read(made, 'struct') : { places: memory.fitting(made, 'object') },
      );
    } else if (callee.result.shape !== 'void') {
      path.push(valueOf(memory.fitting(result, callee.result.shape), callee.result.shape));
    }
  }

  private read(places: Places, shape: Shape): Value {
    const { memory } = this;
    memory.touch(places, Touch.read);
    return shape === 'number' || shape === 'bool' ? PLAIN : valueOf(memory.fitting(memory.load(places), shape), shape);
  }

  private write(places: Places, value: Value): undefined {
    if (places.length === 0) this.writesBlindly = true;
    this.memory.touch(places, value.isZero ? CLEAR : ASSIGN);
    this.memory.store(places, value.places);
  }

  private variable({ op, operand }: Instruction): number {
    const variable =
      op === 'ldloc' || op === 'ldloca' || op === 'stloc' ? this.method.shapes.length + operand : operand;
    if (variable >= this.shapes.length) throw new DamageError('a body names no variable');
    return variable;
  }

  private addressOf(variable: number): Places {
    return [at(variableRegion(variable))];
  }
}

const LOADED = {
  ldindNumber: 'number',
  ldindNative: 'native',
  ldindObject: 'object',
  ldobj: 'generic',
  ldelemNumber: 'number',
  ldelemObject: 'object',
  ldelem: 'generic',
} as const satisfies Record<string, Shape>;
