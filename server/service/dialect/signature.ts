import { promiseOf, promiseOfType } from '../../analysis/dialect';
import type { Member, MethodSymbol, NamedType, ParameterSymbol, Type, TypeDefinition, Variable } from '../../semantics';
import { displayName, displayType, substitute, typeIn } from '../../semantics';
import type { RefKind } from '../../syntax/ast';

const REF_WORDS: Record<RefKind, string> = { none: '', ref: 'ref', out: 'out', in: 'in', refReadonly: 'ref readonly' };

const words = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

export function variableSignature(variable: Variable, type = variable.type): string {
  const promise = promiseOf(variable);
  const isParams = variable.kind === 'parameter' && variable.isParams;
  const isConst = variable.kind === 'local' && variable.form === 'const';
  const passing = promise && !promise.isComment && variable.refKind === 'in' ? 'ref' : REF_WORDS[variable.refKind];
  return words(
    isConst && 'const',
    promise && 'readonly',
    isParams && 'params',
    passing,
    displayType(type),
    variable.name,
  );
}

export function typeSignature(type: Type): string {
  if (type.kind !== 'named') return displayType(type, true);
  const { definition } = type;
  return words(
    promiseWordOf(definition),
    definition.isRecord && 'record',
    definition.typeKind,
    displayType(type, true),
  );
}

function promiseWordOf(definition: TypeDefinition): string | false {
  return promiseOfType(definition)?.word ?? (definition.isReadonly && definition.typeKind === 'struct' && 'readonly');
}

/** As they stand at the end of its `memberSignature`. */
export function parameterSignatures({ parameters }: MethodSymbol, container: NamedType): string[] {
  return parameters.map((parameter) => variableSignature(parameter, typeIn(container, parameter.type)));
}

/** A member as `container` has it, and a generic method with the type arguments of a call. */
export function memberSignature(
  member: Member,
  container: NamedType = member.containingType.type,
  typeArguments: readonly Type[] = [],
): string {
  const typeParameters = member.kind === 'method' ? member.typeParameters : [];
  const args = typeArguments.length > 0 ? typeArguments : typeParameters;
  const actual = (type: Type): Type => substitute(typeIn(container, type), typeParameters, args);
  const listOf = (parameters: readonly ParameterSymbol[]): string =>
    parameters.map((parameter) => variableSignature(parameter, actual(parameter.type))).join(', ');
  const owner = displayType(container);
  const isStatic = member.isStatic && 'static';
  const passing = REF_WORDS[member.refKind];
  if (member.kind === 'field') {
    const modifiers = member.isConst ? 'const' : words(isStatic, member.isReadonly && 'readonly');
    return words(modifiers, passing, displayType(actual(member.type)), `${owner}.${member.name}`);
  }
  if (member.kind === 'property') {
    const head = words(isStatic, member.form === 'event' && 'event', passing, displayType(actual(member.type)));
    const name = member.form === 'indexer' ? `this[${listOf(member.parameters)}]` : member.name;
    const accessors = [member.getter, member.setter].map((accessor) => accessor && `${accessor.form};`);
    return words(head, `${owner}.${name}`, member.form !== 'event' && words('{', ...accessors, '}'));
  }
  const parameters = `(${member.isExtension ? 'this ' : ''}${listOf(member.parameters)})`;
  if (member.form === 'constructor') return owner + parameters;
  const generics = args.length > 0 ? `<${args.map((arg) => displayType(arg)).join(', ')}>` : '';
  const name = `${member.containingMethod ? '' : `${owner}.`}${displayName(member)}${generics}${parameters}`;
  const promise = promiseOf(member)?.word ?? (member.isReadonly && 'readonly');
  return words(isStatic, promise, passing, displayType(actual(member.returnType)), name);
}
