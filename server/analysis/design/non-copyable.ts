import type { NamedType, Type, TypeDefinition } from '../../semantics';
import { isCompositeStruct, typeIn } from '../../semantics';
import { answersTo } from '../layout';

/** Only structs that contain themselves, which do not compile, nest deeper. */
const DEEPEST_FIELD = 12;

/** Tells which structs must not be copied: those marked or listed so, and those that hold one. */
export class NonCopyables {
  private static readonly bySetting = new WeakMap<readonly string[], NonCopyables>();
  private readonly known = new WeakMap<TypeDefinition, TypeDefinition | null>();

  private constructor(private readonly names: readonly string[]) {}

  static for(names: readonly string[]): NonCopyables {
    let found = this.bySetting.get(names);
    if (!found) this.bySetting.set(names, (found = new NonCopyables(names)));
    return found;
  }

  /** The struct that forbids a copy of this type: itself, or one among its fields. */
  culpritIn(type: Type, depth = 0): TypeDefinition | undefined {
    if (type.kind !== 'named' || !isCompositeStruct(type) || depth > DEEPEST_FIELD) return undefined;
    const { definition } = type;
    let culprit = this.known.get(definition);
    if (culprit === undefined) {
      this.known.set(definition, null);
      culprit = this.isMarked(definition) ? definition : this.amongFields(definition.type, depth);
      this.known.set(definition, culprit ?? null);
    }
    if (culprit) return culprit;
    return type.args.some((arg) => this.culpritIn(arg, depth + 1)) ? this.amongFields(type, depth) : undefined;
  }

  private isMarked(type: TypeDefinition): boolean {
    return (
      type.attributes.some(({ name }) => name === 'NonCopyable') || this.names.some((name) => answersTo(type, name))
    );
  }

  private amongFields(type: NamedType, depth: number): TypeDefinition | undefined {
    for (const field of type.definition.fields) {
      // What a library keeps in its own fields is its own affair.
      if (field.isStatic || field.refKind !== 'none' || (type.definition.assembly && type === type.definition.type))
        continue;
      const culprit = this.culpritIn(typeIn(type, field.type), depth + 1);
      if (culprit) return culprit;
    }
    return undefined;
  }
}
