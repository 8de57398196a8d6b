/** Random type declarations that compile and that the runtime loads. */
import { Random } from '../support/random';

interface Sample {
  name: string;
  isManaged?: boolean;
  isRefLike?: boolean;
  /** Roughly its size, to keep nested types from growing without bound. */
  weight: number;
}

const samples = (names: string, traits: Omit<Sample, 'name'>): Sample[] =>
  names.split(' ').map((name) => ({ name, ...traits }));

const BUFFER_ELEMENTS = 'bool byte sbyte char short ushort int uint float long ulong double';
const SCALARS = samples(`${BUFFER_ELEMENTS} byte short nint nuint Small Wide DayOfWeek`, { weight: 8 });
const POINTERS = samples('int* void* delegate*<void>', { weight: 8 });
const REFERENCES = samples('string object int[] Action IDisposable dynamic List<int>', { weight: 8, isManaged: true });
const LIBRARY = [
  ...samples('decimal Guid DateTime DateTimeOffset TimeSpan Half Int128 UInt128 Vector3 Index Range', { weight: 16 }),
  ...samples('Vector64<int> Vector128<float> Vector256<byte> Vector512<long> Matrix3x2 ValueTuple', { weight: 32 }),
  ...samples('Memory<byte> CancellationToken BigInteger ArraySegment<int> ValueTask', { weight: 16, isManaged: true }),
];
const SPANS = samples('Span<int> ReadOnlySpan<char>', { weight: 16, isManaged: true, isRefLike: true });
const MAX_WEIGHT = 300;

const PRELUDE = `using System;
using System.Collections.Generic;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Threading;
using System.Threading.Tasks;
public enum Small : byte { A }
public enum Wide : long { A }`;

class Generator {
  readonly declarations: string[] = [];
  readonly subjects: string[] = [];
  private readonly structs: Sample[] = [];
  private readonly generics: Sample[] = [];
  private readonly classes: { name: string; hasLayout: boolean }[] = [];
  /** The types of the fields of the declaration under way. */
  private used: Sample[] = [];
  private members = 0;

  constructor(private readonly random: Random) {}

  private below = (limit: number): number => this.random.below(limit);
  private chance = (percent: number): boolean => this.below(100) < percent;
  private pick = <T>(choices: readonly T[]): T => this.random.pick(choices);
  private some = <T>(least: number, most: number, make: (index: number) => T): T[] =>
    Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));

  private compound(name: string, parts: Sample[]): Sample {
    const weight = parts.reduce((total, part) => total + part.weight, 0);
    return { name, weight, isManaged: parts.some((part) => part.isManaged) };
  }

  private valueType(): Sample {
    const roll = this.below(100);
    if (roll < 55) return this.pick(SCALARS);
    if (roll < 65) return this.pick(LIBRARY);
    if (roll < 70) {
      const parts = this.some(2, this.chance(10) ? 9 : 3, () =>
        this.chance(80) ? this.pick(SCALARS) : this.anyType(),
      );
      return this.compound(`(${parts.map((part) => part.name).join(', ')})`, parts);
    }
    if (roll < 77 && this.generics.length > 0) return this.instance(this.pick(this.generics));
    return this.pick(this.structs.length > 0 ? this.structs : SCALARS);
  }

  private instance(generic: Sample): Sample {
    const args = [this.anyType(), this.anyType()];
    return this.compound(`${generic.name}<${args.map((arg) => arg.name).join(', ')}>`, [generic, ...args, ...args]);
  }

  private anyType(): Sample {
    if (this.chance(6)) return this.pick(REFERENCES);
    const type = this.valueType();
    return this.chance(6) ? { ...type, name: `${type.name}?` } : type;
  }

  private unmanagedType(): Sample {
    const type = this.anyType();
    return type.isManaged ? this.unmanagedType() : type;
  }

  private use(type = this.anyType()): string {
    this.used.push(type);
    return type.name;
  }

  private name = (): string => `m${this.members++}`;

  private member(isStruct: boolean): string {
    const roll = this.below(100);
    if (roll < 72) return `public ${this.use()} ${this.name()};`;
    if (roll < 76) return `${this.use()} ${this.name()}, ${this.name()};`;
    if (roll < 84) return `public ${this.use()} ${this.name()} { get; ${this.pick(['', 'set;', 'init;'])} }`;
    if (roll < 86) return `public ${this.use()} ${this.name()} { get => field; set => field = value; }`;
    if (roll < 89) return `public ${this.use(this.pick(POINTERS))} ${this.name()};`;
    if (roll < 90) return `public event ${this.use({ name: 'Action', weight: 8, isManaged: true })} ${this.name()};`;
    if (roll < 94 || !isStruct)
      return `static long ${this.name()}; const int ${this.name()} = 1; int ${this.name()} => 1;`;
    this.used.push({ name: 'buffer', weight: 32 });
    return `public fixed ${this.pick(BUFFER_ELEMENTS.split(' '))} ${this.name()}[${1 + this.below(9)}];`;
  }

  private body = (isStruct = true): string => this.some(0, 6, () => this.member(isStruct)).join(' ');

  private layout(kind: string): string {
    const pack = this.chance(50) ? `, Pack = ${this.pick([0, 1, 2, 4, 8, 16, 32, 64, 128])}` : '';
    const size = this.chance(30) ? `, Size = ${this.below(70)}` : '';
    return `[StructLayout(LayoutKind.${kind}${pack}${size})] `;
  }

  private anyLayout = (): string => (this.chance(55) ? '' : this.layout(this.chance(60) ? 'Sequential' : 'Auto'));

  private explicitBody(): string {
    const at = (offset: number, type: Sample) => `[FieldOffset(${offset})] public ${this.use(type)} ${this.name()};`;
    const references = this.chance(25) ? this.some(1, 3, () => at(8 * this.below(2), this.pick(REFERENCES))) : [];
    const start = references.length > 0 ? 16 : 0;
    return [...references, ...this.some(0, 4, () => at(start + this.below(20), this.unmanagedType()))].join(' ');
  }

  private primaryConstructor(name: string): string {
    const parameters = this.some(1, 4, () => ({ type: this.use(), name: this.name() }));
    const uses = parameters.toReversed().map((parameter) => {
      const declared = `public ${parameter.type} ${this.name()}`;
      return this.pick([`${declared} => ${parameter.name};`, `${declared} = ${parameter.name};`]);
    });
    const list = parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ');
    return `struct ${name}(${list}) { ${this.member(true)} ${uses.join(' ')} }`;
  }

  private refStructBody(): string {
    this.used.push(SPANS[0]);
    const field = () =>
      this.pick([`ref ${this.anyType().name}`, `readonly ref int`, this.pick(SPANS).name, this.anyType().name]);
    return this.some(1, 5, () => `public ${field()} ${this.name()};`).join(' ');
  }

  /** The attributes, and what follows the modifiers. */
  private structDeclaration(name: string): [string, string] {
    const roll = this.below(100);
    if (roll < 56) return [this.anyLayout(), `struct ${name} { ${this.body()} }`];
    if (roll < 70) return [this.layout('Explicit'), `struct ${name} { ${this.explicitBody()} }`];
    if (roll < 77) return [this.anyLayout(), this.primaryConstructor(name)];
    if (roll < 84) return [this.anyLayout(), `ref struct ${name} { ${this.refStructBody()} }`];
    if (roll < 92) {
      const parameters = this.some(1, 4, () => `${this.use()} ${this.name()}`).join(', ');
      return [this.anyLayout(), `record struct ${name}(${parameters}) { ${this.use()} ${this.name()}; }`];
    }
    const length = 1 + this.below(5);
    const element = this.anyType();
    const layout = this.pick(['', '', '[StructLayout(LayoutKind.Sequential, Pack = 2)] ']);
    const type = this.use({ ...element, weight: element.weight * length });
    return [`[InlineArray(${length})] ${layout}`, `struct ${name} { ${type} ${this.name()}; }`];
  }

  addStruct(name: string): void {
    this.used = [];
    const [attributes, declaration] = this.structDeclaration(name);
    this.declarations.push(`${attributes}public unsafe ${declaration}`);
    this.subjects.push(name);
    const sample = this.compound(name, this.used);
    if (sample.weight <= MAX_WEIGHT && !this.used.some((type) => type.isRefLike)) this.structs.push(sample);
  }

  addGeneric(name: string): void {
    this.used = [];
    const open = ['T', 'U', 'T', 'U', '(T, byte)', 'KeyValuePair<U, T>'];
    const fields = this.some(1, 4, () => `${this.chance(60) ? this.pick(open) : this.use()} ${this.name()};`);
    this.declarations.push(`${this.anyLayout()}public struct ${name}<T, U> { ${fields.join(' ')} }`);
    const generic = this.compound(name, this.used);
    this.subjects.push(...this.some(2, 3, () => this.instance(generic).name));
    if (generic.weight <= MAX_WEIGHT / 4) this.generics.push(generic);
  }

  addClass(name: string): void {
    const base = this.chance(60) && this.classes.length > 0 ? this.pick(this.classes.slice(-8)) : undefined;
    const hasLayout = (!base || base.hasLayout) && this.chance(30);
    const isExplicit = hasLayout && !base && this.chance(30);
    const layout = hasLayout ? this.layout(isExplicit ? 'Explicit' : 'Sequential') : '';
    const body = isExplicit ? this.explicitBody() : this.body(false);
    this.declarations.push(`${layout}public unsafe class ${name}${base ? ` : ${base.name}` : ''} { ${body} }`);
    this.subjects.push(name);
    this.classes.push({ name, hasLayout });
  }
}

/** A source file whose class `Subjects` has a method for each type to measure, which takes that type. */
export function generateTypes(seed: number, structs: number, classes: number): string {
  const generator = new Generator(new Random(seed));
  for (let i = 0; i < structs; i++) {
    generator.addStruct(`S${i}`);
    if (i % 12 === 0) generator.addGeneric(`G${i}`);
  }
  for (let i = 0; i < classes; i++) generator.addClass(`C${i}`);
  const methods = generator.subjects.map((type, i) => `public static void Subject${i}(${type} value) { }`);
  return [PRELUDE, ...generator.declarations, 'public static class Subjects {', ...methods, '}'].join('\n');
}
