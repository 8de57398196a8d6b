import { FRESH_ARRAY, WHOLE } from '../model';
import type * as Model from '../model';
import { NONE } from '../signatures';
import { parseMembers, type MemberText, type ParameterText, UNSEEN } from './notation';
import type { ProfileType } from './profile';

/** The members of a profile's type, with the effects that the notation gives them. */

export type ProfileMembers = Pick<Model.MetadataType, 'fields' | 'methods' | 'properties'>;

export const READS: Model.StorageEffects = {
  writes: NONE,
  lazyWrites: NONE,
  clears: NONE,
  reads: [WHOLE],
  escapes: false,
  returned: false,
};
const ASSIGNS: Model.StorageEffects = { ...READS, writes: [WHOLE], reads: NONE };
const ESCAPES: Model.StorageEffects = { ...READS, escapes: true, returned: true };

const BY_REF_KIND: Record<Model.MetadataRefKind, Model.StorageEffects | undefined> = {
  none: undefined,
  in: READS,
  refReadonly: READS,
  ref: { ...READS, writes: [WHOLE] },
  out: ASSIGNS,
};

const OVERRIDES = ['ToString()', 'GetHashCode()', 'Equals(object)'];

export function typeParameterNamed(name: string): Model.MetadataTypeParameter {
  return { name, variance: undefined, constraint: undefined, constraintTypes: NONE, allowsRefStruct: false };
}

export function profileMembers(type: ProfileType): ProfileMembers {
  if (type.kind === 'enum') return { fields: enumFields(type), methods: NONE, properties: NONE };
  const members = parseMembers(type.text.body).map((member) =>
    type.isStatic ? { ...member, isStatic: true } : member,
  );
  const fields = members
    .filter(({ form }) => form === 'field' || form === 'hidden')
    .map(({ name, type: text, form, isStatic, isReadonly }) => ({
      ...field(type, name, text, form === 'hidden'),
      isStatic,
      isReadonly,
    }));
  // A struct with no field at all would seem to have nothing to lose.
  if (type.kind === 'struct' && !type.hasRealFields)
    fields.push(field(type, '_dummy', type.isHandle ? 'IntPtr' : 'int', true));
  const methods = members.filter(({ form }) => form === 'method');
  if (type.kind === 'class' && !type.isStatic && !methods.some(({ name }) => name === '.ctor')) {
    methods.push(...parseMembers('new()'));
  }
  return {
    fields,
    methods: methods.map((member) => method(type, member)),
    properties: members.filter(({ form }) => form === 'get' || form === 'prop').map((member) => property(type, member)),
  };
}

function field(owner: ProfileType, name: string, type: string, isHidden = false): Model.MetadataField {
  return {
    name,
    isImplicit: false,
    accessibility: isHidden ? 'private' : 'public',
    type: owner.signature(type),
    refKind: 'none',
    isStatic: false,
    isReadonly: false,
    constant: undefined,
    offset: undefined,
    bufferLength: undefined,
  };
}

function enumFields(type: ProfileType): Model.MetadataField[] {
  let next = 0;
  const constants = type.text.body.match(/[\w=-]+/g)?.map((entry) => {
    const [name, value = next] = entry.split('=');
    next = Number(value) + 1;
    return { ...field(type, name, '$'), isStatic: true, constant: Number(value) };
  });
  return [field(type, 'value__', 'int'), ...(constants ?? [])];
}

function property(owner: ProfileType, member: MemberText): Model.MetadataProperty {
  const isIndexer = member.name === 'this';
  const name = isIndexer ? 'Item' : member.name;
  const getter = method(owner, {
    ...member,
    name: `get_${name}`,
    writes: member.form === 'get' ? member.writes : undefined,
  });
  const value: ParameterText = {
    type: member.type,
    name: 'value',
    refKind: 'none',
    isOptional: false,
    isParams: false,
  };
  const writes = member.writes ?? (owner.kind === 'struct' && !owner.isHandle ? [WHOLE] : undefined);
  const setter = { ...member, name: `set_${name}`, type: 'void', parameters: [...member.parameters, value], writes };
  return {
    name,
    form: isIndexer ? 'indexer' : 'property',
    explicitInterface: undefined,
    type: getter.returnType,
    refKind: getter.refKind,
    parameters: getter.parameters,
    getter,
    setter: member.form === 'get' ? undefined : method(owner, setter),
    attributes: member.isFresh ? [FRESH_ARRAY] : NONE,
  };
}

function method(owner: ProfileType, member: MemberText): Model.MetadataMethod {
  const { name, isStatic, typeParameters } = member;
  const isAbstract = owner.kind === 'interface';
  const parameters = member.parameters.map(({ type, name: declared, refKind, isOptional, isParams }, i) => {
    return {
      name: declared ?? `arg${i + 1}`,
      type: owner.signature(type, typeParameters),
      refKind,
      isOptional,
      isParams,
    };
  });
  return {
    name,
    explicitInterface: undefined,
    accessibility: 'public',
    isStatic,
    isAbstract,
    isVirtual: false,
    isOverride: OVERRIDES.includes(`${name}(${member.parameters.map(({ type }) => type).join()})`),
    isReadonly: member.isReadonly,
    isExtension: false,
    isInitOnly: false,
    typeParameters: typeParameters.map(typeParameterNamed),
    parameters,
    returnType: owner.signature(member.type.replace(/^(ref|in):/, ''), typeParameters),
    refKind: member.type.startsWith('ref:') ? 'ref' : member.type.startsWith('in:') ? 'refReadonly' : 'none',
    attributes: NONE,
    effects: isAbstract ? undefined : effectsOf(owner, member),
  };
}

function effectsOf(owner: ProfileType, member: MemberText): Model.MethodEffects {
  const { writes } = member;
  const self =
    member.name === '.ctor' ? ASSIGNS : writes?.includes(UNSEEN) ? ESCAPES : { ...READS, writes: writes ?? NONE };
  return {
    // Of a class, only those that getters copy say which members change their object.
    self: (owner.kind === 'struct' || writes) && !member.isStatic ? self : undefined,
    parameters: member.parameters.map(({ refKind, isUnseen }) => (isUnseen ? ESCAPES : BY_REF_KIND[refKind])),
    outside: outsideOf(owner, member),
  };
}

function outsideOf(owner: ProfileType, { name, type, acts }: MemberText): Model.MethodEffects['outside'] {
  const computes = owner.text.words.includes('pure') || (owner.kind === 'struct' && !owner.isHandle);
  if ((computes && !acts) || /^(get_|op_)/.test(name)) return 'no';
  return type === 'void' && name !== '.ctor' ? 'yes' : 'unknown';
}
