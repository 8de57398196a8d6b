import type { RefKind } from '../../syntax/ast';
import { buildableElement } from '../conversions/collections';
import { convertsImplicitly, isHandledBy, type Operand } from '../conversions/operand';
import { isSubtype, type Language, mayBeSame, standardConversion } from '../conversions/standard';
import { allInterfaces, hasUnknownSupertype } from '../hierarchy';
import { type Found, methodOf } from '../names/members';
import type { MethodSymbol, ParameterSymbol, PropertySymbol, Type } from '../symbols';
import { containsUnknown, isReferenceType, isValueType, NONE, nullablePayload, substitute, typeIn } from '../types';
import { Inference } from './inference';

export interface Argument {
  readonly operand: Operand;
  readonly name: string | undefined;
  readonly refKind: RefKind;
}

export interface Call {
  readonly args: readonly Argument[];
  /** Those that are written out. */
  readonly typeArguments?: readonly Type[];
  /** The first argument is the receiver of an extension. */
  readonly isExtension?: boolean;
  /** The type that a static extension member is looked for in. */
  readonly extendedType?: Type;
  /** A method group's conversion: no argument is left out or gathered, and only references convert. */
  readonly isDelegate?: boolean;
}

export type Candidate = Found<MethodSymbol | PropertySymbol>;

/** A candidate that can take a call's arguments. */
export interface Match {
  readonly candidate: Candidate;
  readonly typeArguments: readonly Type[];
  /** For each argument, the parameter that it goes to and the type that it becomes. */
  readonly parameters: readonly ParameterSymbol[];
  readonly types: readonly Type[];
  /** Its last arguments are gathered into a `params` collection. */
  readonly isExpanded: boolean;
}

function typeParametersOf({ member }: Candidate): MethodSymbol['typeParameters'] {
  return methodOf(member)?.typeParameters ?? NONE;
}

/** A type from a candidate's signature, with the type arguments of its container and its own. */
export function typeInCall(candidate: Candidate, typeArguments: readonly Type[], declared: Type): Type {
  const { container } = candidate;
  if (typeArguments.length === 0) return typeIn(container, declared);
  const own = typeParametersOf(candidate);
  if (container.args.length === 0) return substitute(declared, own, typeArguments);
  return substitute(
    declared,
    [...container.definition.allTypeParameters, ...own],
    [...container.args, ...typeArguments],
  );
}

export function matchCall(candidate: Candidate, call: Call, language: Language): Match | undefined {
  const { parameters } = candidate.member;
  const normal = matchForm(candidate, call, false, language);
  if (normal || parameters.length === 0) return normal;
  const last = parameters[parameters.length - 1];
  const isVariadic =
    last.isParams && !call.isDelegate && (last.type.kind === 'array' || language.languageVersion >= 13);
  return isVariadic ? matchForm(candidate, call, true, language) : undefined;
}

/** The parameter of each argument. */
function assign(
  parameters: readonly ParameterSymbol[],
  { args, isDelegate }: Call,
  isExpanded: boolean,
): readonly ParameterSymbol[] | undefined {
  if (!isExpanded && args.length > parameters.length) return undefined;
  let isPositional = true;
  for (let i = 0; i < args.length; i++) isPositional &&= args[i].name === undefined;
  if (isPositional && !isExpanded) {
    if (args.length === parameters.length) return parameters;
    if (isDelegate || !parameters[args.length].isOptional) return undefined;
  }
  return assignEach(parameters, args, isExpanded);
}

function assignEach(
  parameters: readonly ParameterSymbol[],
  args: readonly Argument[],
  isExpanded: boolean,
): readonly ParameterSymbol[] | undefined {
  const assigned: ParameterSymbol[] = [];
  for (let i = 0; i < args.length; i++) {
    const { name } = args[i];
    const parameter =
      name === undefined ? parameters[Math.min(i, parameters.length - 1)] : parameters.find((p) => p.name === name);
    if (!parameter || (name !== undefined && assigned.includes(parameter))) return undefined;
    assigned.push(parameter);
  }
  const isMet = (p: ParameterSymbol): boolean => p.isOptional || (isExpanded && p.isParams) || assigned.includes(p);
  return parameters.every(isMet) ? assigned : undefined;
}

function passesAs({ refKind, operand }: Argument, parameter: ParameterSymbol, isReceiver: boolean): boolean {
  if (refKind === parameter.refKind || isReceiver) return true;
  if (parameter.refKind === 'in' || parameter.refKind === 'refReadonly') return refKind !== 'out';
  return refKind === 'none' && isHandledBy(operand, parameter.type);
}

function matchForm(candidate: Candidate, call: Call, isExpanded: boolean, language: Language): Match | undefined {
  const { args } = call;
  const variables = typeParametersOf(candidate);
  if (call.typeArguments && call.typeArguments.length !== variables.length) return undefined;
  const parameters = assign(candidate.member.parameters, call, isExpanded);
  if (!parameters) return undefined;
  const declared = new Array<Type>(args.length);
  for (let i = 0; i < args.length; i++) {
    const parameter = parameters[i];
    if (!passesAs(args[i], parameter, i === 0 && call.isExtension === true)) return undefined;
    const type = isExpanded && parameter.isParams ? buildableElement(parameter.type, language.core) : parameter.type;
    if (!type) return undefined;
    declared[i] = type;
  }
  const extended = call.extendedType && methodOf(candidate.member)?.extendedType;
  let typeArguments: readonly Type[] | undefined = call.typeArguments ?? NONE;
  if (variables.length > 0 && !call.typeArguments) {
    const inference = new Inference(variables, language);
    if (extended) inference.add(call.extendedType!, extended, 'lower');
    for (const [i, { operand, refKind }] of args.entries()) {
      inference.addArgument(operand, typeIn(candidate.container, declared[i]), refKind === 'ref' || refKind === 'out');
    }
    typeArguments = inference.solve();
    if (!typeArguments) return undefined;
  }
  if (extended && !isReceivable(call.extendedType!, typeInCall(candidate, typeArguments, extended), language)) return;
  const types = declared;
  for (let i = 0; i < args.length; i++) {
    types[i] = typeInCall(candidate, typeArguments, declared[i]);
    if (!accepts(call, i, parameters[i], types[i], language)) return undefined;
  }
  if (variables.length > 0 && !meetsConstraints(candidate, typeArguments, language)) return undefined;
  return { candidate, typeArguments, parameters, types, isExpanded };
}

function isReceivable(from: Type, to: Type, language: Language): boolean {
  const conversion = to.kind === 'unknown' ? undefined : standardConversion(from, to, language);
  return conversion !== undefined && conversion !== 'numeric' && conversion !== 'nullable';
}

function accepts(call: Call, index: number, parameter: ParameterSymbol, type: Type, language: Language): boolean {
  const { operand, refKind } = call.args[index];
  if (index === 0 && call.isExtension) {
    if (parameter.refKind === 'ref') return operand.type !== undefined && mayBeSame(operand.type, type);
    return operand.type !== undefined && isReceivable(operand.type, type, language);
  }
  if (refKind !== 'none') return operand.type === undefined || mayBeSame(operand.type, type);
  if (!call.isDelegate) return convertsImplicitly(operand, type, language);
  const conversion = standardConversion(operand.type!, type, language);
  return conversion === 'identity' || conversion === 'reference';
}

function meetsConstraints(candidate: Candidate, typeArguments: readonly Type[], language: Language): boolean {
  return typeParametersOf(candidate).every(({ constraint, constraintTypes, allowsRefStruct }, i) => {
    const type = typeArguments[i];
    if (type.kind === 'unknown') return true;
    const isRefLike = type.kind === 'named' && type.definition.isRefLike;
    if (type.kind === 'pointer' || type.kind === 'functionPointer' || (isRefLike && !allowsRefStruct)) return false;
    if (constraint && !(constraint === 'class' ? isReferenceType(type) : isValueType(type) && !nullablePayload(type))) {
      return constraint === 'class' && hasUnknownSupertype(type) && !isValueType(type);
    }
    return constraintTypes.every((declared) => {
      const bound = typeInCall(candidate, typeArguments, declared);
      // A ref struct has interfaces, though it converts to none.
      const isMet = isRefLike
        ? allInterfaces(type).some((each) => mayBeSame(each, bound))
        : mayBeSame(type, bound) || isSubtype(type, bound, language);
      return isMet || containsUnknown(bound) || hasUnknownSupertype(type);
    });
  });
}
