import { storageOf } from '../../analysis';
import type { InCandidate } from '../../analysis/costs/by-value';
import { isCaptured, mentions } from '../../analysis/flow/variables';
import { type CallSite, callsOf } from '../../analysis/uses/members';
import type { ParameterSymbol } from '../../semantics';
import type { FixContext } from '../context';
import { hasSideEffects } from '../edit/sites';
import type { Fix } from '../fix';
import { passByReference } from '../signatures/parameter';

/** With `in`, the callee sees what later arguments do to this one, as in `Blend(pose, Advance(ref pose))`. */
function mayChangeBeforeCall({ node: call, body }: CallSite, parameter: ParameterSymbol): boolean {
  const index = call.args.findIndex((argument) => argument.parameter === parameter);
  const later = call.args.slice(index + 1).filter(({ value }) => hasSideEffects(value.syntax));
  if (index < 0 || later.length === 0) return false;
  const { access, root } = storageOf(call.args[index].value, body.method);
  if (access === 'value') return false;
  if (root.kind !== 'variable' || root.variable.refKind !== 'none') return true;
  const { variable } = root;
  return later.some(({ value }) => mentions(value, variable)) || isCaptured(variable, variable.owner.body ?? body);
}

function callersAreStable(parameter: ParameterSymbol, { analysis }: FixContext): boolean {
  const { owner } = parameter;
  if (owner.parameters.length === 1) return true;
  // An operator has no name by which to find its uses.
  if (owner.form === 'operator') return false;
  for (const site of callsOf(owner, analysis)) if (mayChangeBeforeCall(site, parameter)) return false;
  return true;
}

export function passByIn(parameter: ParameterSymbol, candidate: InCandidate, context: FixContext): Fix | undefined {
  const edits = passByReference(parameter, 'in', context);
  if (!edits) return undefined;
  const { parameters, isStable } = candidate;
  const isSafe = isStable && parameters.every((each) => callersAreStable(each, context));
  const family = parameters.length > 1 ? `, in all ${parameters.length} declarations` : '';
  return { title: `Pass '${parameter.name}' by 'in'${family}`, isSafe, edits };
}
