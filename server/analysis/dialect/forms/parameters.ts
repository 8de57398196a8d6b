// `readonly` parameters, and `readonly ref`, which becomes `in`.
import type { BoundCall, BoundLambda, BoundNew, BoundNode, MethodSymbol, Variable } from '../../../semantics';
import {
  allInterfaces,
  findImplementation,
  hasUnknownSupertype,
  isValueType,
  overriddenMethod,
  walkBound,
} from '../../../semantics';
import type { RefKind } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import { walkWithOwner } from '../../storage/owners';
import { promiseOf } from '../../storage/promises';
import type { Survey } from './model';

const hasKeyword = (variable: Variable): boolean => promiseOf(variable)?.isComment === false;
const isPromisedReference = (variable: Variable): boolean => variable.refKind !== 'none' && hasKeyword(variable);

/** C# lets `in` and `ref readonly` stand for each other in an override. */
const passingOf = (refKind: RefKind): RefKind => (refKind === 'refReadonly' ? 'in' : refKind);

export function surveyParameters(survey: Survey): void {
  const { file, names } = survey;
  for (const { methods, properties } of file.types) {
    const all = [...methods, ...properties.flatMap(({ getter, setter }) => getter ?? setter ?? [])];
    for (const method of all.filter(({ location }) => location?.file === file)) {
      signature(method, survey);
      if (missesContract(method)) survey.note(method.location!, 'unlikeContract');
    }
  }
  for (const body of names.trace.bodies) {
    walkWithOwner(body, (node, owner) => {
      if (node.kind === 'lambda' || node.kind === 'localFunction') signature(node.body.method, survey);
      if (node.kind === 'lambda') lambda(node, survey);
      if (node.kind === 'call' || node.kind === 'new') writtenArguments(node, survey);
      captures(node, owner, survey);
    });
  }
}

function signature(method: MethodSymbol, { note }: Survey): void {
  for (const parameter of method.parameters.filter(isPromisedReference)) {
    const { ordinal, type, refKind, isParams } = parameter;
    const mark = promiseOf(parameter)!;
    const isStruct = type.kind === 'unknown' || (type.kind === 'named' && isValueType(type));
    if (refKind === 'out' && method.body) note(mark, 'readonlyOut');
    else if (method.isAsync || method.body?.isIterator) note(mark, 'referenceOutlivesCall');
    else if (isParams || (ordinal === 0 && method.isExtension && !method.extendedType && !isStruct))
      note(mark, 'referenceOfKind');
  }
}

/** Whether a method with promised parameters, or one for an interface member with some, passes them in another way. */
function missesContract(method: MethodSymbol): boolean {
  const { type, isAbstract, typeKind } = method.containingType;
  const differs = (other: MethodSymbol): boolean =>
    other.parameters.some(({ refKind }, i) => passingOf(refKind) !== passingOf(method.parameters[i].refKind));
  const isPromised = method.parameters.some(hasKeyword);
  if (hasUnknownSupertype(type)) return false;
  if (method.isOverride) {
    const base = overriddenMethod(method);
    return isPromised && (!base || differs(base));
  }
  return allInterfaces(type)
    .flatMap((each) => (each.kind === 'named' ? each.definition.membersNamed(method.name) : []))
    .some((member) => {
      if (member.kind !== 'method' || member.parameters.length !== method.parameters.length) return false;
      if (!isPromised && !member.parameters.some(hasKeyword)) return false;
      const found = findImplementation(type, member);
      return found ? found === method && differs(member) : !isAbstract && typeKind !== 'interface';
    });
}

function lambda({ type, body }: BoundLambda, { note }: Survey): void {
  const invoke = type.kind === 'named' ? type.definition.methods.find(({ name }) => name === 'Invoke') : undefined;
  for (const parameter of body.method.parameters.filter(isPromisedReference)) {
    const wanted = invoke?.parameters[parameter.ordinal]?.refKind;
    if (wanted && wanted !== 'in' && wanted !== 'refReadonly') note(promiseOf(parameter)!, 'unlikeContract');
  }
}

/** Before C# 12, `ref` cannot be written for an `in` parameter. */
function writtenArguments({ syntax, args }: BoundCall | BoundNew, { note, platform }: Survey): void {
  if (platform.languageVersion >= 12 || !('args' in syntax)) return;
  const passed = args.filter(({ isReceiver }) => !isReceiver);
  syntax.args.forEach((argument, i) => {
    if (argument.refKind === 'ref' && passed[i] && isPromisedReference(passed[i].parameter))
      note(argument, 'referenceKeyword');
  });
}

function captures(node: BoundNode, owner: MethodSymbol, { note }: Survey): void {
  // A primary constructor's parameter is captured as a field; a query's clauses become lambdas.
  if (node.kind === 'field' && node.field.backs?.kind === 'parameter' && isPromisedReference(node.field.backs)) {
    note(node.syntax, 'referenceCaptured');
  } else if (node.kind === 'variable' && owner.containingMethod && node.variable.owner !== owner) {
    if (isPromisedReference(node.variable)) note(node.syntax, 'referenceCaptured');
  } else if (node.kind === 'aggregate' && node.form === 'query') {
    for (const clause of node.operands.slice(1)) {
      walkBound(clause, (inner) => {
        if (inner.kind !== 'variable' || !isPromisedReference(inner.variable)) return;
        if (!contains(node.syntax, inner.variable.location!)) note(inner.syntax, 'referenceCaptured');
      });
    }
  }
}
