import { type BoundBody, type ParameterSymbol, sameType } from '../../semantics';
import type { Analysis } from '../analysis';
import { isDispatched } from '../effects/model';
import { canPause, demandsOn, mentions } from '../flow/variables';
import { planParameterChange } from '../signatures/parameter';
import { hasInactiveCode } from '../uses/inactive-code';
import { isExported } from '../uses/reach';
import { blocksHoisting, isSimd } from './in-harm';
import { isMarkedInline } from './inlining';
import { riskOfChange } from './interference';
import { type Risk, worse } from './overlap';

/** A by-value parameter that could be `in`, with those of its overrides and implementations. */
export interface InCandidate {
  readonly parameters: readonly ParameterSymbol[];
}

/** Absent where `in` would not compile, would add a defensive copy, or would likely change results. */
export function inCandidate(parameter: ParameterSymbol, body: BoundBody, analysis: Analysis): InCandidate | undefined {
  const { type, refKind } = parameter;
  if (refKind !== 'none' || type.kind !== 'named' || type.definition.isRefLike) return undefined;
  if (isByValueOnPurpose(parameter) || isSimd(type) || blocksHoisting(parameter, body)) return undefined;
  if (!mentions(body.block, parameter) || analysis.memoFor(parameter, riskOfIn) === 'likely') return undefined;
  const parameters = planParameterChange(parameter, 'in', analysis)?.parameters;
  if (!parameters || parameters.some(({ owner }) => isDispatched(owner) && isExported(owner))) return undefined;
  const risk = parameters.map((each) => analysis.memoFor(each, riskOfIn)).reduce(worse);
  return risk === 'likely' ? undefined : { parameters };
}

/** An inlined method has no call to copy for, and an overload that takes a reference is the fast form of this one. */
function isByValueOnPurpose({ owner, type }: ParameterSymbol): boolean {
  if (isMarkedInline(owner)) return true;
  const takesReference = (other: ParameterSymbol, i: number): boolean =>
    other.refKind !== 'none' &&
    other.refKind !== 'out' &&
    owner.parameters[i]?.refKind === 'none' &&
    sameType(other.type, type) &&
    sameType(owner.parameters[i].type, type);
  return owner.containingType.methods.some(
    (other) => other.name === owner.name && other.parameters.some(takesReference),
  );
}

/** A body that needs its own copy counts as `likely` too. */
function riskOfIn(parameter: ParameterSymbol, analysis: Analysis): Risk {
  const { owner, type } = parameter;
  const { body } = owner;
  if (!body) return 'none';
  if (canPause(owner) || demandsOn(parameter, body).length > 0) return 'likely';
  const risk = riskOfChange(body, { type }, { variable: parameter }, analysis);
  return worse(risk, hasInactiveCode(owner.location!.file.tree, body.block.syntax) ? 'possible' : 'none');
}
