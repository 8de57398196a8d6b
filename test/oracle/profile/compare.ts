import {
  FRESH_ARRAY,
  type MetadataMethod,
  type MetadataProperty,
  type MetadataType,
  type TypeSignature,
} from '../../../server/metadata';
import {
  isCompositeStruct,
  type Member,
  type MethodSymbol,
  type Type,
  type TypeDefinition,
} from '../../../server/semantics';
import { hasMutatingMethod, isExposed, isFresh, isRemoved, membersOf, setterOf, writesOf } from './source-facts';
import { nameOf, type Survey } from './survey';

export interface Coverage {
  readonly title: string;
  readonly total: number;
  readonly missing: readonly string[];
}

export interface Comparison {
  /** What the profile says and the source contradicts. */
  readonly wrong: readonly string[];
  /** What the profile lists and this tree lacks, as another version may have it. */
  readonly absent: readonly string[];
  readonly coverage: readonly Coverage[];
}

export function compareProfile(survey: Survey): Comparison {
  const comparer = new Comparer(survey);
  for (const type of survey.types.values()) {
    const described = survey.described(type);
    if (described) comparer.compareType(described, type);
  }
  return { wrong: comparer.wrong, absent: comparer.absent, coverage: coverageOf(survey) };
}

function coverageOf(survey: Survey): Coverage[] {
  const types = [...survey.types.values()];
  const structs = types.filter(({ typeKind }) => typeKind === 'struct');
  const mutable = structs.filter((type) => hasMutatingMethod(type, survey.analysis));
  const mutableNames = new Set(mutable.map(({ fullName }) => fullName));
  const members = types.flatMap(membersOf);
  const properties = members.filter((member) => member.kind === 'property').filter(({ getter }) => !getter?.isOverride);
  const row = (title: string, all: readonly (Member | TypeDefinition)[]): Coverage => ({
    title,
    total: all.length,
    missing: all.flatMap((each) => {
      if (each.kind === 'type') return survey.described(each) ? [] : each.fullName;
      return survey.isDescribed(each) ? [] : `${each.containingType.fullName}.${each.name}`;
    }),
  });
  const isMutable = (type: Type): boolean => type.kind === 'named' && mutableNames.has(type.definition.fullName);
  return [
    row('structs', structs),
    row('structs with mutating methods', mutable),
    row(
      'mutating methods',
      members.filter((each) => each.kind === 'method' && writesOf(each, survey.analysis)?.length),
    ),
    row(
      'properties that return such a struct',
      properties.filter(({ type }) => isMutable(type)),
    ),
    row(
      'properties that return any struct',
      properties.filter(
        ({ type }) => isCompositeStruct(type) && type.kind === 'named' && type.definition.namespace.startsWith('Unity'),
      ),
    ),
    row('properties that copy an array or an object', properties.filter(isFresh)),
  ];
}

/** A type that either side does not know agrees with any. */
function agrees(signature: TypeSignature, type: Type): boolean {
  if (signature.kind === 'unknown' || type.kind === 'unknown') return true;
  if (signature.kind === 'array') return type.kind === 'array' && agrees(signature.element, type.element);
  if (signature.kind !== 'named') return type.kind === 'typeParameter';
  return (
    type.kind === 'named' &&
    type.definition.fullName === signature.name &&
    signature.args.every((arg, i) => agrees(arg, type.args[i]))
  );
}

/** The profile may write several overloads as one with optional parameters. */
function isOverloadOf(
  described: MetadataMethod | MetadataProperty,
  { parameters }: Pick<MethodSymbol, 'parameters'>,
): boolean {
  return (
    described.parameters.slice(parameters.length).every(({ isOptional }) => isOptional) &&
    parameters.every(({ type, refKind, isOptional }, i) => {
      const own = described.parameters[i];
      return own
        ? agrees(own.type, type) &&
            (own.refKind === 'out') === (refKind === 'out') &&
            (own.refKind === 'ref') === (refKind === 'ref')
        : isOptional;
    })
  );
}

class Comparer {
  readonly wrong: string[] = [];
  readonly absent: string[] = [];

  constructor(private readonly survey: Survey) {}

  compareType(described: MetadataType, type: TypeDefinition): void {
    const say = (name: string, faults: readonly (string | false | undefined)[]): void => {
      for (const fault of faults) if (fault) this.wrong.push(`${type.fullName}${name && '.'}${name}: ${fault}`);
    };
    say('', [
      described.kind !== type.typeKind && `is a ${type.typeKind}`,
      described.isReadonly && !type.isReadonly && 'is not readonly',
      described.hasRealFields && type.typeKind === 'struct' && this.layoutFault(described, type),
    ]);
    const members = [
      ...described.fields.filter(({ accessibility, name }) => accessibility === 'public' && name !== 'value__'),
      ...described.properties,
      ...described.methods,
    ];
    for (const member of members) {
      const namesakes = this.namesakes(type, member.name);
      const live = namesakes.filter((each) => isExposed(each));
      const overloads = live.filter(
        (each) => each.kind === 'field' || !('parameters' in member) || isOverloadOf(member, each),
      );
      if (overloads.length > 0) {
        // With `?` among its parameters it may stand for several, and must be true of one.
        const faults = overloads.map((each) => this.faults(member, each).filter(Boolean));
        say(member.name, faults.find((each) => each.length === 0) ?? faults[0]);
      } else if (!namesakes.some(isRemoved) && !this.isImplied(member.name, type)) {
        this.absent.push(`${type.fullName}.${member.name}${live.length > 0 ? ' (that overload)' : ''}`);
      }
    }
  }

  /** The profile gives every class a constructor, and lists some extension methods as members. */
  private isImplied(name: string, type: TypeDefinition): boolean {
    return (name === '.ctor' && type.typeKind === 'class') || this.survey.extensionNames.has(name);
  }

  private namesakes(type: TypeDefinition, name: string): Member[] {
    const own = [...type.fields.filter(({ isImplicit }) => !isImplicit), ...type.properties, ...type.methods].filter(
      (each) => nameOf(each) === name,
    );
    const base = type.baseType?.kind === 'named' && name !== '.ctor' ? type.baseType.definition : undefined;
    return base ? [...own, ...this.namesakes(base, name)] : own;
  }

  private layoutFault(described: MetadataType, type: TypeDefinition): string | undefined {
    const [own, real] = [described.fields, type.fields].map(
      (fields) => fields.filter(({ isStatic }) => !isStatic).length,
    );
    const types = type.fields.filter(({ isStatic }) => !isStatic).map((field) => field.type);
    const isSame =
      own === real &&
      described.fields.filter(({ isStatic }) => !isStatic).every((field, i) => agrees(field.type, types[i]));
    return isSame ? undefined : 'has other fields';
  }

  private faults(
    described: MetadataType['fields' | 'properties' | 'methods'][number],
    member: Member,
  ): (string | false | undefined)[] {
    const kind = 'getter' in described ? 'property' : 'returnType' in described ? 'method' : 'field';
    if (kind !== member.kind) return [`is a ${member.kind}`];
    const [signature, type] = [
      'returnType' in described ? described.returnType : described.type,
      member.kind === 'method' ? member.returnType : member.type,
    ];
    const isStatic = 'getter' in described ? described.getter?.isStatic : described.isStatic;
    const common = [
      member.name !== '.ctor' && !agrees(signature, type) && 'has another type',
      isStatic !== member.isStatic && (member.isStatic ? 'is static' : 'is not static'),
      signature.kind !== 'unknown' &&
        described.refKind !== member.refKind &&
        `returns by ${member.refKind === 'none' ? 'value' : member.refKind}`,
    ];
    if ('returnType' in described && member.kind === 'method') return [...common, this.effectFault(described, member)];
    if ('getter' in described && member.kind === 'property') {
      const setter = setterOf(member);
      return [
        ...common,
        !described.setter !== !setter && (setter ? 'has a setter' : 'has no setter'),
        described.attributes.includes(FRESH_ARRAY) !== isFresh(member) &&
          (isFresh(member) ? 'gives a copy' : 'gives no copy'),
        described.setter && setter && this.effectFault(described.setter, setter),
      ];
    }
    return [
      ...common,
      'constant' in described &&
        described.isReadonly &&
        member.kind === 'field' &&
        !member.isReadonly &&
        'is not readonly',
    ];
  }

  private effectFault({ effects }: MetadataMethod, method: MethodSymbol): string | undefined {
    if (
      method.containingType.typeKind !== 'struct' ||
      method.form === 'constructor' ||
      !effects?.self ||
      effects.self.escapes
    )
      return undefined;
    const real = writesOf(method, this.survey.analysis);
    if (!real) return undefined;
    const claimed = effects.self.writes;
    if (real.length === 0) return claimed.length > 0 ? 'writes nothing' : undefined;
    const isCovered =
      claimed.includes('*') || (claimed.length > 0 && real.every((field) => field === '*' || claimed.includes(field)));
    return isCovered ? undefined : `writes ${real.join(', ')}`;
  }
}
