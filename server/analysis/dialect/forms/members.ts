// `readonly` on declarations, and the members of the types that lowering freezes.
import type { MethodSymbol, TypeDefinition } from '../../../semantics';
import { allInterfaces, findImplementation, overriddenMethod } from '../../../semantics';
import { type Declaration, type Member, Modifier, type TypeDeclaration } from '../../../syntax/ast';
import { hasInitAccessors, hasInitializer } from '../initializers';
import { type Survey, wordIn } from './model';

/** A marker comment changes no code. */
const isFrozen = ({ parts }: TypeDefinition): boolean =>
  parts.some(({ syntax }) => syntax.promise?.isComment === false);

export function surveyMembers(survey: Survey): void {
  const { file, note } = survey;
  for (const type of file.types) {
    for (const { syntax } of type.parts.filter((part) => part.file === file)) {
      for (const each of withStrayReadonly(syntax, isFrozen(type)))
        note(wordIn(file, each, 'readonly'), 'readonlyDeclaration');
      const own = isFrozen(type) ? syntax.members.filter(({ modifiers }) => !(modifiers & Modifier.Static)) : [];
      for (const member of own) frozenMember(member, syntax, survey);
    }
    for (const { setter } of type.properties) {
      if (setter?.location?.file === file && isNeededAsItIs(setter, survey)) note(setter.location, 'neededSetter');
    }
  }
}

/** The declarations that have `readonly` where neither C# nor the dialect allows it. */
function withStrayReadonly(type: TypeDeclaration, isFrozen: boolean): Declaration[] {
  const mayHaveIt = (member: Member): boolean => {
    if (member.kind === 'type') return true;
    if (member.kind === 'field') {
      return (
        !member.isEvent && (isFrozen || !(member.modifiers & (Modifier.Volatile | Modifier.Fixed | Modifier.Required)))
      );
    }
    if (type.keyword !== 'struct' || member.modifiers & Modifier.Static) return false;
    if (member.kind === 'property')
      return isFrozen || !member.accessors.some(({ name, body }) => name.text === 'set' && !body);
    return member.kind === 'method' && member.form !== 'constructor';
  };
  const accessors = type.members.flatMap((member) =>
    member.kind === 'property' && (type.keyword !== 'struct' || member.accessors.length < 2) ? member.accessors : [],
  );
  const suspects = [
    ...(type.keyword === 'struct' ? [] : [type]),
    ...type.members.filter((member) => !mayHaveIt(member)),
    ...accessors,
  ];
  return suspects.filter(({ modifiers }) => modifiers & Modifier.Readonly);
}

function frozenMember(member: Member, type: TypeDeclaration, { file, platform, note }: Survey): void {
  if (member.kind !== 'field' && member.kind !== 'property') return;
  const isField = member.kind === 'field';
  const names = isField ? member.variables.map(({ name }) => name) : [member.name];
  if (member.modifiers & Modifier.Required && (isField || !hasInitAccessors(platform))) {
    note(wordIn(file, member, 'required'), 'requiredMember');
  }
  const isStruct = type.keyword === 'struct';
  if (isField && (member.modifiers & Modifier.Fixed || (member.isEvent && isStruct)))
    note(names[0], 'unfreezableMember');
  if (!isStruct) return;
  for (const name of names) if (name.text === 'Equals' || name.text === 'GetHashCode') note(name, 'reservedName');
  if (hasInitializer(member) && (platform.languageVersion < 10 || !getsConstructor(type)))
    note(names[0], 'idleInitializer');
}

/** One that is written, or the one that takes its fields and its automatic properties with no initializer. */
function getsConstructor({ parameters, members }: TypeDeclaration): boolean {
  const givesOne = (member: Member): boolean => {
    if (member.modifiers & (Modifier.Static | Modifier.Const)) return false;
    if (member.kind === 'property') return !member.initializer && member.accessors.some(({ body }) => !body);
    return member.kind === 'field' || (member.kind === 'method' && member.form === 'constructor');
  };
  return parameters !== undefined || members.some(givesOne);
}

/** Lowering makes it `init`, or drops it. */
function isLowered(setter: MethodSymbol): boolean {
  return setter.form === 'set' && setter.isImplicit && !setter.isStatic && isFrozen(setter.containingType);
}

/** Whether it would no longer match what it overrides or implements, or would leave `private get` alone. */
function isNeededAsItIs(setter: MethodSymbol, { platform }: Survey): boolean {
  const base = overriddenMethod(setter);
  if (base?.form === 'set' && setter.form === 'set' && isLowered(base) !== isLowered(setter)) return true;
  if (!isLowered(setter)) return false;
  const { getter, name, accessibility } = setter.property!;
  if (getter?.accessibility !== accessibility && !hasInitAccessors(platform)) return true;
  const { type } = setter.containingType;
  return allInterfaces(type)
    .flatMap((each) => (each.kind === 'named' ? each.definition.membersNamed(name) : []))
    .some(
      (member) =>
        member.kind === 'property' &&
        member.setter?.form === 'set' &&
        findImplementation(type, member.setter) === setter,
    );
}
