import type { Type } from '../../semantics';

/** Numbers types by structure. A type whose arguments double at each level costs no more than its distinct parts. */
export class TypeIds {
  private readonly byObject = new WeakMap<object, number>();
  private readonly byStructure = new Map<string, number>();
  private count = 0;

  of(type: Type): number {
    let id = this.byObject.get(type);
    if (id === undefined) this.byObject.set(type, (id = this.assign(type)));
    return id;
  }

  private assign(type: Type): number {
    const structure = this.structureOf(type);
    if (structure === undefined) return this.count++;
    let id = this.byStructure.get(structure);
    if (id === undefined) this.byStructure.set(structure, (id = this.count++));
    return id;
  }

  private structureOf(type: Type): string | undefined {
    if (type.kind === 'array') return `${this.of(type.element)}[${type.rank}]`;
    if (type.kind === 'pointer') return `${this.of(type.element)}*`;
    if (type.kind !== 'named' || type.args.length === 0) return undefined;
    const { definition } = type;
    if (!this.byObject.has(definition)) this.byObject.set(definition, this.count++);
    // Tuple names change no offset, but a layout is shown with them.
    return `${this.byObject.get(definition)}<${type.args.map((arg) => this.of(arg))}>${type.tupleNames ?? ''}`;
  }
}
