import { NO_FIELD, UNSEEN } from '../../../server/metadata/engines/notation';
import { ProfileType } from '../../../server/metadata/engines/profile';
import type {
  FieldSymbol,
  Member,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
  Type,
  TypeDefinition,
} from '../../../server/semantics';
import { isCompositeStruct } from '../../../server/semantics';
import { groupBy } from '../../../server/workspace/collections';
import { isFresh, membersOf, setterOf, writesOf } from './source-facts';
import type { Survey } from './survey';
import { pathOf, TypeNames } from './type-names';

/** Writes what the profile lacks in the profile's own notation: names, types and effects, and nothing else. */

const WIDTH = 120;
/** A method with more overloads is not worth its room, unless it changes its struct. */
const MOST_OVERLOADS = 4;

/** A member with its name left open, so that those which differ in nothing else share an entry. */
interface Entry {
  readonly before: string;
  readonly name: string;
  readonly after: string;
  /** What joins the names that share it. Absent where they cannot. */
  readonly joiner?: string;
}

export function missingAsNotation(survey: Survey): string {
  const names = new TypeNames(survey);
  const byNamespace = groupBy(names.types, (type) => type.namespace);
  return [...byNamespace.keys()]
    .sort()
    .flatMap((namespace) => {
      const types = byNamespace.get(namespace)!.sort((a, b) => (a.fullName < b.fullName ? -1 : 1));
      const blocks = types.flatMap((type) => new TypeWriter(survey, names, type).block() ?? []);
      return blocks.length > 0 ? `\nnamespace ${namespace}\n\n${blocks.join('\n')}\n` : [];
    })
    .join('');
}

class TypeWriter {
  private readonly isStruct: boolean;
  private readonly isHandle: boolean;

  constructor(
    private readonly survey: Survey,
    private readonly names: TypeNames,
    private readonly type: TypeDefinition,
  ) {
    const described = survey.described(type);
    this.isStruct = type.typeKind === 'struct';
    this.isHandle = described instanceof ProfileType ? described.isHandle : this.isStruct && this.onlyActsElsewhere();
  }

  block(): string | undefined {
    const members = membersOf(this.type);
    // Some overloads without the others would take their calls.
    const wanted = new Set(
      [...groupBy(members, ({ name }) => name)].flatMap(([name, all]) =>
        all.some((each) => this.isWanted(each, all.length)) ? name : [],
      ),
    );
    const missing = members.filter((member) => wanted.has(member.name) && !this.survey.isDescribed(member));
    const entries = [
      ...missing.flatMap((member) => (member.kind === 'field' ? this.field(member) : [])),
      ...this.overloads(missing.filter((member) => member.kind !== 'field')),
    ];
    if (entries.length === 0 && this.survey.described(this.type)) return undefined;
    return [this.heading(), ...linesOf(entries)].join('\n');
  }

  private onlyActsElsewhere(): boolean {
    const members = membersOf(this.type).filter((member) => !member.isStatic && member.name !== '.ctor');
    const methods = members.flatMap((each) =>
      each.kind === 'method' ? each : each.kind === 'property' ? (setterOf(each) ?? []) : [],
    );
    return (
      members.every((member) => member.kind !== 'field' || member.isReadonly) &&
      methods.every((method) => !writesOf(method, this.survey.analysis)?.length) &&
      methods.some((method) => !method.isOverride && method.name !== 'Equals' && this.acts(method))
    );
  }

  /** `overloads` is how many members have its name. */
  private isWanted(member: Member, overloads: number): boolean {
    const method = member.kind === 'property' ? member.getter : member.kind === 'method' ? member : undefined;
    if (method?.isExtension) return false;
    if (!this.isStruct)
      return (
        !method?.isOverride &&
        member.name !== '.ctor' &&
        (this.hidesInherited(member) || this.leadsToStorage(member, overloads))
      );
    if (member.kind !== 'method' || member.refKind !== 'none' || writesOf(member, this.survey.analysis)?.length)
      return true;
    const isFactory = this.nameOf(member.returnType) === '$' && member.form === 'method';
    return overloads <= MOST_OVERLOADS && (!member.isStatic || isFactory || member.name === 'op_Implicit');
  }

  /** Left out, it would let the base class's member answer in its place. */
  private hidesInherited({ name }: Member): boolean {
    for (
      let base = this.type.baseType;
      base?.kind === 'named' && !base.definition.special;
      base = base.definition.baseType
    ) {
      if (base.definition.membersNamed(name).length > 0) return true;
    }
    return false;
  }

  /** A member of a class that gives a struct or an array, or an object on the way to one. */
  private leadsToStorage(member: Member, overloads: number): boolean {
    const result = member.kind === 'method' ? member.returnType : member.type;
    if (this.nameOf(result).startsWith('?')) return member.kind === 'property' && isFresh(member);
    if (result.kind === 'typeParameter') return true;
    if (member.kind !== 'method')
      return (
        result.kind === 'array' ||
        isCompositeStruct(result) ||
        (result.kind === 'named' && result.definition.namespace.startsWith('Unity'))
      );
    return (
      isCompositeStruct(result) && overloads <= MOST_OVERLOADS && (!member.isStatic || member.name.startsWith('Get'))
    );
  }

  private heading(): string {
    const { type } = this;
    const kind = this.isHandle ? 'handle' : this.isStruct ? 'opaque struct' : type.typeKind;
    const words = `${type.isStatic ? 'static ' : type.isReadonly ? 'readonly ' : ''}${kind}`;
    const generics =
      type.typeParameters.length > 0 ? `<${type.typeParameters.map(({ name }) => name).join(', ')}>` : '';
    const isImplied = (base: Type): boolean =>
      base.kind === 'named' && ['System.Object', 'System.ValueType'].includes(base.definition.fullName);
    const bases = [type.baseType ?? [], type.interfaces]
      .flat()
      .filter((base) => !isImplied(base) && !this.survey.described(type))
      .map((base) => this.nameOf(base))
      .filter((name) => name !== '?');
    return `${words} ${pathOf(type)}${generics}${bases.length > 0 ? ` : ${bases.join(', ')}` : ''}`;
  }

  private nameOf(type: Type): string {
    return this.names.of(type, this.type);
  }

  private words(member: Member, others: Record<string, unknown>): string {
    const all = { static: member.isStatic && !this.type.isStatic, ...others };
    return Object.entries(all)
      .map(([word, holds]) => (holds ? `${word} ` : ''))
      .join('');
  }

  private field(field: FieldSymbol): Entry {
    const before = `${this.words(field, { readonly: field.isReadonly })}field ${this.nameOf(field.type)} `;
    return { before, name: field.name, after: '', joiner: ', ' };
  }

  /** Overloads that differ only in types which the profile lacks are one, and nothing is said of it if they disagree. */
  private overloads(members: readonly (MethodSymbol | PropertySymbol)[]): Entry[] {
    const keyOf = (member: MethodSymbol | PropertySymbol): string =>
      [
        member.name,
        member.kind === 'method' ? member.typeParameters.map(({ name }) => name) : '',
        member.kind === 'method' && /^op_..plicit/.test(member.name) ? this.nameOf(member.returnType) : '',
        member.parameters.map(({ type }) => this.nameOf(type)),
      ].join(' ');
    return [...groupBy(members, keyOf)].flatMap(([key, group]) => {
      if (/^op_.*\?/.test(key)) return [];
      const [first, ...others] = group.map((each) =>
        each.kind === 'method' ? this.method(each) : this.property(each),
      );
      const factsOf = ({ before, after }: Entry): string => before + (after.split(' -> ')[1] ?? '');
      if (others.every((other) => factsOf(other) === factsOf(first))) return first;
      const [member] = group;
      return member.kind === 'method' ? this.method(member, true) : [];
    });
  }

  private acts(method: MethodSymbol): boolean {
    return this.survey.analysis.outsideEffectsOf(method).verdict !== 'no';
  }

  private effects(method: MethodSymbol): { words: Record<string, boolean>; writes: string | undefined } {
    if (!this.isStruct) return { words: {}, writes: undefined };
    const written = writesOf(method, this.survey.analysis) ?? (this.isHandle ? [] : [UNSEEN]);
    const isPublic = (name: string): boolean =>
      name === UNSEEN ||
      this.type.fields.some(
        (field) => field.name === name && !field.isImplicit && membersOf(this.type).includes(field),
      );
    const isNamed = written.every(isPublic) && !this.survey.described(this.type);
    const isGetterOrOperator = method.form === 'get' || method.form === 'operator';
    return {
      words: {
        readonly: method.isReadonly && !method.isStatic && !this.type.isReadonly,
        acts: !this.isHandle && !isGetterOrOperator && this.acts(method),
      },
      writes: written.length === 0 ? undefined : isNamed || written[0] === UNSEEN ? written.join(' ') : '*',
    };
  }

  private result(type: Type, { refKind }: MethodSymbol | PropertySymbol): string {
    return (refKind === 'none' ? '' : refKind === 'ref' ? 'ref:' : 'in:') + this.nameOf(type);
  }

  /** Only optional ones are named, as callers seldom name the others. */
  private parameters(parameters: readonly ParameterSymbol[]): string {
    const modifiers = { none: '', ref: 'ref? ', out: 'out ', in: 'in ', refReadonly: 'in ' };
    return parameters
      .map(({ name, type, refKind, isParams, isOptional }) => {
        const modifier = isParams && type.kind === 'array' ? 'params ' : modifiers[refKind];
        return `${modifier}${this.nameOf(type)}${isOptional ? ` ${name}=` : ''}`;
      })
      .join(', ');
  }

  private property(property: PropertySymbol): Entry {
    const setter = setterOf(property);
    const { words, writes } = this.effects(setter ?? property.getter!);
    // A getter that writes only fills a cache.
    const written = setter
      ? (writes ?? (this.isStruct && !this.isHandle && !property.isStatic ? NO_FIELD : undefined))
      : writes === UNSEEN && property.refKind !== 'none'
        ? writes
        : undefined;
    const form = setter ? 'prop' : 'get';
    const before = `${this.words(property, { ...words, fresh: isFresh(property) })}${form} ${this.result(property.type, property)} `;
    const after = written && !(setter && written === '*' && !this.isHandle) ? ` -> ${written}` : '';
    return property.form === 'indexer'
      ? { before, name: `this[${this.parameters(property.parameters)}]`, after }
      : { before, name: property.name, after, joiner: ', ' };
  }

  private method(method: MethodSymbol, isVague = false): Entry {
    const vague = {
      words: { acts: this.isStruct },
      writes: this.isStruct && !this.isHandle && !method.isStatic ? UNSEEN : undefined,
    };
    const { words, writes } = isVague ? vague : this.effects(method);
    const parameters = `(${this.parameters(method.parameters)})`;
    if (method.form === 'constructor') return { before: this.words(method, words), name: 'new', after: parameters };
    const generics =
      method.typeParameters.length > 0 ? `<${method.typeParameters.map(({ name }) => name).join(', ')}>` : '';
    const before = `${this.words(method, words)}${isVague ? '?' : this.result(method.returnType, method)} `;
    return {
      before,
      name: method.name,
      after: `${generics}${parameters}${writes ? ` -> ${writes}` : ''}`,
      joiner: '|',
    };
  }
}

function linesOf(entries: readonly Entry[]): string[] {
  const groups = groupBy(entries, (entry) => (entry.joiner ? `${entry.before}\n${entry.after}` : entry));
  const lines: string[] = [];
  for (const group of groups.values()) {
    const [{ before, after, joiner }] = group;
    const text = before + group.map(({ name }) => name).join(joiner) + after;
    const fits = lines.length > 0 && lines[lines.length - 1].length + text.length + 2 <= WIDTH;
    lines.push(fits ? `${lines.pop()}; ${text}` : `  ${text}`);
  }
  return lines;
}
