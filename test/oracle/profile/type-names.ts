import { findTypeByFullName } from '../../../server/metadata';
import { BASE_LIBRARY } from '../../../server/metadata/engines/profile';
import { isCompositeStruct, type Type, type TypeDefinition } from '../../../server/semantics';
import { groupBy } from '../../../server/workspace/collections';
import { membersOf } from './source-facts';
import type { Survey } from './survey';

const LIBRARY_NAMES = new Map(
  Object.entries(BASE_LIBRARY).map(([short, name]) => [`System.${name}`, short.split('`')[0]]),
);

export function pathOf(type: TypeDefinition): string {
  return type.containingType ? `${pathOf(type.containingType)}.${type.name}` : type.name;
}

/** Which of a tree's types belong in a profile, and how the notation spells a type. */
export class TypeNames {
  readonly types: TypeDefinition[];
  private readonly byPath: ReadonlyMap<string, readonly TypeDefinition[]>;
  private readonly included: ReadonlySet<string>;

  constructor(private readonly survey: Survey) {
    this.byPath = groupBy([...survey.types.values()], pathOf);
    this.types = [...survey.types.values()].filter((type) => this.belongs(type));
    this.included = new Set(this.types.map(({ fullName }) => fullName));
  }

  of(type: Type, within: TypeDefinition): string {
    if (type.kind === 'typeParameter') return type.name;
    if (type.kind === 'array') return type.rank === 1 ? `${this.of(type.element, within)}[]` : '?';
    if (type.kind !== 'named') return '?';
    const { definition, args } = type;
    if (definition === within && args.every((arg, i) => arg === within.allTypeParameters[i])) return '$';
    const name = LIBRARY_NAMES.get(definition.fullName) ?? this.nameOf(definition, within);
    return name && args.length > 0 ? `${name}<${args.map((arg) => this.of(arg, within)).join()}>` : (name ?? '?');
  }

  private isKnown({ fullName }: TypeDefinition): boolean {
    return this.included.has(fullName) || findTypeByFullName(this.survey.profile, fullName) !== undefined;
  }

  private nameOf(type: TypeDefinition, within: TypeDefinition): string | undefined {
    if (!this.isKnown(type)) return undefined;
    const path = pathOf(type);
    let isShadowed = path in BASE_LIBRARY || within.allTypeParameters.some(({ name }) => name === path);
    for (let outer: TypeDefinition | undefined = within; outer; outer = outer.containingType) {
      isShadowed ||= outer.nestedTypes.some(({ name }) => name === path);
    }
    // The notation looks in a type's own namespace first, and then in `UnityEngine`.
    const isAtHome =
      this.byPath.get(path)?.some(({ namespace }) => namespace === within.namespace) ||
      this.survey.profile.findType(within.namespace, path);
    const isFound = type.namespace === within.namespace || (type.namespace === 'UnityEngine' && !isAtHome);
    return isFound && !isShadowed ? path : `${type.namespace}::${path}`;
  }

  private belongs(type: TypeDefinition): boolean {
    if (type.typeKind === 'enum' || type.typeKind === 'delegate') return false;
    if (this.survey.described(type)) return true;
    const { containingType: outer, baseType } = type;
    if (outer) {
      // A path does not tell `A<T>.B` from `A<T, U>.B`, nor `A.B<T>` from `A.B<T, U>`.
      const isAlone = (each: TypeDefinition): boolean =>
        this.byPath.get(pathOf(each))?.filter(({ namespace }) => namespace === each.namespace).length === 1;
      if (!this.belongs(outer) || !isAlone(outer) || !isAlone(type)) return false;
    }
    if (type.typeKind === 'struct') return true;
    // The analysis is more careful with users' structs while an interface of theirs is unknown.
    if (type.typeKind === 'interface')
      return membersOf(type).some((each) => each.kind === 'property' && isCompositeStruct(each.type));
    if (baseType?.kind !== 'named') return false;
    const base = baseType.definition;
    if (base.special === 'object')
      return !type.isStatic || type.nestedTypes.length > 0 || membersOf(type).some(leadsToStruct);
    return (
      base.namespace.startsWith('Unity') &&
      (base.assembly !== undefined || (this.survey.types.has(base.fullName) && (base === outer || this.belongs(base))))
    );
  }
}

function leadsToStruct(member: ReturnType<typeof membersOf>[number]): boolean {
  if (member.kind === 'method') return !member.isExtension && isCompositeStruct(member.returnType);
  return isCompositeStruct(member.type) || member.type.kind === 'array';
}
