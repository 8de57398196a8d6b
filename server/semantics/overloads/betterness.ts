import { constantOf } from '../constants';
import { buildableElement } from '../conversions/collections';
import { isPreferredSigned } from '../conversions/numeric';
import { asFunction, asList, isHandledBy, type Operand, signatureOf, typeConverts } from '../conversions/operand';
import { arrayInterfaceElement, type Language, spanElement, standardConversion } from '../conversions/standard';
import type { Type } from '../symbols';
import { containsUnknown, isNamed, nullablePayload, sameType, specialOf, tupleElements } from '../types';
import type { Call, Match } from './applicability';

/** Positive when the first is better, negative when the second is, and 0 when neither. */
type Order = number;

const prefer = (first: boolean, second: boolean): Order => Number(first) - Number(second);

/** The common direction of several orders. NaN when they pull both ways. */
function combine(orders: readonly Order[]): Order {
  const first = orders.some((order) => order > 0);
  const second = orders.some((order) => order < 0);
  return first && second ? NaN : prefer(first, second);
}

export function compareMatches(a: Match, b: Match, { args }: Call, language: Language): Order {
  let areSame = true;
  let result = 0;
  for (let i = 0; i < args.length; i++) {
    const { operand } = args[i];
    if (sameType(a.types[i], b.types[i])) continue;
    // With the type that we lack, either might be the better.
    if (operand.type?.kind === 'unknown' || operand.type?.kind === 'dynamic') return 0;
    areSame = false;
    const order = compareConversions(operand, a.types[i], b.types[i], language);
    if (order * result < 0) return 0;
    result ||= order;
  }
  if (result) return result;
  const byForm = prefer(!a.isExpanded, !b.isExpanded) || prefer(!usesDefaults(a), !usesDefaults(b));
  const byRefKind = combine(
    a.parameters.map((p, i) => prefer(p.refKind === 'none', b.parameters[i].refKind === 'none')),
  );
  if (!areSame || usedParameters(a) !== usedParameters(b)) {
    return (usedParameters(a) !== usedParameters(b) ? byForm : 0) || byRefKind || 0;
  }
  return (
    prefer(a.typeArguments.length === 0, b.typeArguments.length === 0) ||
    byForm ||
    (a.isExpanded ? a.candidate.member.parameters.length - b.candidate.member.parameters.length : 0) ||
    combine(a.parameters.map((parameter, i) => compareSpecificity(parameter.type, b.parameters[i].type))) ||
    byRefKind ||
    (a.isExpanded ? compareGathered(a, b, language) : 0)
  );
}

function usesDefaults({ candidate, parameters, isExpanded }: Match): boolean {
  return candidate.member.parameters.some((p) => !(isExpanded && p.isParams) && !parameters.includes(p));
}

function usedParameters({ candidate, parameters, isExpanded }: Match): number {
  const declared = candidate.member.parameters.length;
  return isExpanded ? Math.max(declared - 1, parameters.length) : declared;
}

function compareGathered(a: Match, b: Match, language: Language): Order {
  const [first, second] = [a, b].map(({ candidate }) => candidate.member.parameters.at(-1)!.type);
  return compareCollections(first, second, language);
}

function compareSpecificity(a: Type, b: Type): Order {
  if (a.kind === 'named' && b.kind === 'named' && a.definition === b.definition) {
    return combine(a.args.map((arg, i) => compareSpecificity(arg, b.args[i]))) || 0;
  }
  if ('element' in a && 'element' in b) return compareSpecificity(a.element, b.element);
  return prefer(a.kind !== 'typeParameter', b.kind !== 'typeParameter');
}

function compareConversions(operand: Operand, a: Type, b: Type, language: Language): Order {
  if (sameType(a, b) || (operand.kind === 'pending' && operand.form === 'declaration')) return 0;
  const hasHoles =
    operand.kind === 'aggregate' && operand.operands.some((hole) => typeof constantOf(hole) !== 'string');
  const byHandler = hasHoles ? prefer(isHandledBy(operand, a), isHandledBy(operand, b)) : 0;
  const exact = byHandler || prefer(isExact(operand, a), isExact(operand, b));
  if (exact || containsUnknown(a) || containsUnknown(b)) return exact;
  const collection = asList(operand, 'collection');
  if (collection) {
    const [first, second] = [a, b].map((type) => buildableElement(type, language.core)!);
    if (!spanElement(a) && !spanElement(b)) {
      const order = prefer(typeConverts(a, b, language), typeConverts(b, a, language));
      if (order) return order;
    }
    if (sameType(first, second)) return compareCollections(a, b, language);
    return combine(collection.elements.map((element) => compareConversions(element, first, second, language))) || 0;
  }
  const { type } = operand;
  const isSpan = (target: Type): boolean => type !== undefined && standardConversion(type, target, language) === 'span';
  const callable = asFunction(operand);
  return (
    prefer(isSpan(a), isSpan(b)) || compareTargets(a, b, language) || (callable ? compareResults(a, b, language) : 0)
  );
}

function isExact(operand: Operand, target: Type): boolean {
  const callable = asFunction(operand);
  if (callable) {
    const signature = callable.isLambda ? signatureOf(target) : undefined;
    if (!signature || specialOf(signature.returnType) === 'void') return false;
    const result = callable.returnTypeFor(signature.parameters);
    return result !== undefined && !containsUnknown(result) && sameType(result, signature.returnType);
  }
  const tuple = asList(operand, 'tuple');
  if (tuple) return tupleElements(target)?.every((type, i) => isExact(tuple.elements[i], type)) ?? false;
  return operand.type !== undefined && sameType(operand.type, target);
}

function compareCollections(a: Type, b: Type, language: Language): Order {
  const isStored = (type: Type): boolean => type.kind === 'array' || arrayInterfaceElement(type) !== undefined;
  if (spanElement(a) && spanElement(b)) return prefer(specialOf(a) === 'ReadOnlySpan', specialOf(b) === 'ReadOnlySpan');
  if (spanElement(a) || spanElement(b)) return prefer(isStored(b), isStored(a));
  return prefer(typeConverts(a, b, language), typeConverts(b, a, language));
}

function compareTargets(a: Type, b: Type, language: Language): Order {
  const [first, second] = [spanElement(a), spanElement(b)];
  if (language.languageVersion >= 14 && first && second && sameType(first, second)) {
    return compareCollections(a, b, language);
  }
  const order = prefer(typeConverts(a, b, language), typeConverts(b, a, language));
  if (order) return order;
  if (a.kind === 'named' && b.kind === 'named' && isNamed(a, 'System.Threading.Tasks.Task`1')) {
    return a.definition === b.definition ? compareTargets(a.args[0], b.args[0], language) : 0;
  }
  const [x, y] = [a, b].map((type) => specialOf(nullablePayload(type) ?? type));
  return prefer(isPreferredSigned(x, y), isPreferredSigned(y, x));
}

/** Of two delegate types, the one with the better result; any result is better than none. */
function compareResults(a: Type, b: Type, language: Language): Order {
  const [first, second] = [signatureOf(a)?.returnType, signatureOf(b)?.returnType];
  if (!first || !second) return prefer(first !== undefined, second !== undefined);
  return prefer(specialOf(first) !== 'void', specialOf(second) !== 'void') || compareTargets(first, second, language);
}
