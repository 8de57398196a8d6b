import { type Analysis, storageOf } from '../../analysis';
import { hasTellingAttribute } from '../../analysis/design/contracts';
import { demandsOn } from '../../analysis/flow/variables';
import { isCalledUnnamed } from '../../analysis/signatures/parameter';
import { constructs } from '../../analysis/storage/traits';
import { everyUseOf } from '../../analysis/uses/exhaustive';
import { isCall, type Use } from '../../analysis/uses/members';
import { isExported } from '../../analysis/uses/reach';
import { hasUnknownSupertype, type MethodSymbol, type ParameterSymbol } from '../../semantics';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { isInExpressionTree } from '../edit/sites';
import { isVariable } from '../repairs/scope';
import type { Conditions } from './model';
import { isPrivateVariable } from './variables';
import { isFullyVisible, isNamedInText, isPartial } from './visible';
import { isOnlyRead } from './writes';

/** Other assemblies may call it, or the code that a build makes of a Razor page. */
function isOpenToUnseenCode(method: MethodSymbol): boolean {
  if (method.containingMethod || method.accessibility === 'private') return false;
  const { hasFriends, unseenCode } = method.location!.file.compilation;
  return isExported(method) || hasFriends || !!unseenCode?.generators;
}

/** Whether only calls that spell its name can reach it. */
function isCalledOnlyByName(method: MethodSymbol, analysis: Analysis): boolean {
  const { form, containingType, isVirtual, isAbstract, isOverride } = method;
  if (form === 'localFunction') return true;
  if (form !== 'method' || isVirtual || isAbstract || isOverride || isCalledUnnamed(method)) return false;
  return !isOpenToUnseenCode(method) && !hasTellingAttribute(containingType) && !isNamedInText(method, analysis);
}

/** No thread, static constructor, callee or other argument can change what this call passes. */
function passesSteadyValue(use: Use, parameter: ParameterSymbol, analysis: Analysis): boolean {
  if (!isCall(use) || isInExpressionTree(use.body, use.node.syntax)) return false;
  const { node: call, owner, body } = use;
  // `Step(bodies[0], (dynamic)dt)` is bound while the program runs.
  const isDynamic = call.args.some(
    ({ value }) => (value.kind === 'conversion' ? value.operand : value).type.kind === 'dynamic',
  );
  const argument = call.args.find((each) => each.parameter === parameter);
  if (isDynamic || !argument) return !isDynamic;
  const { root, access } = storageOf(argument.value, owner);
  if (access === 'value') return true;
  if (root.kind === 'field') return root.field.isReadonly && root.field.refKind === 'none' && !constructs(owner);
  if (root.kind !== 'variable' || !isPrivateVariable(root.variable, analysis)) return false;
  // `Blend(pose, Advance(ref pose))` and `pose.Merge(pose)`.
  return !demandsOn(root.variable, body).some(({ expression }) => contains(call.syntax, expression.syntax));
}

export function inParameterConditions(parameters: readonly ParameterSymbol[], { analysis }: FixContext): Conditions {
  // A file that several projects compile declares the method once in each.
  const isTwin = ({ owner: { location } }: ParameterSymbol): boolean =>
    location!.start === parameters[0].owner.location!.start &&
    location!.file.path === parameters[0].owner.location!.file.path;
  const calls = new Map<ParameterSymbol, readonly Use[] | undefined>();
  const callsOf = (parameter: ParameterSymbol): readonly Use[] | undefined => {
    if (!calls.has(parameter)) calls.set(parameter, everyUseOf([parameter.owner], analysis));
    return calls.get(parameter);
  };
  const isAtHome = ({ owner }: ParameterSymbol, { file }: Use): boolean =>
    file.compilation === owner.location!.file.compilation;
  return {
    // What nothing calls is most likely called by a framework, which finds it by its name or its signature.
    unreachable: () =>
      parameters.every((each) => isTwin(each) && isCalledOnlyByName(each.owner, analysis)) &&
      parameters.every((each) => !!callsOf(each)?.length && callsOf(each)!.every((use) => isAtHome(each, use))),
    visible: () =>
      parameters.every(
        ({ owner }) =>
          !isPartial(owner.containingType) &&
          !hasUnknownSupertype(owner.containingType.type) &&
          isFullyVisible(owner, analysis),
      ),
    unchanged: () =>
      parameters.every(
        (each) =>
          isOnlyRead((node) => isVariable(node, each), each.owner.body!, analysis) &&
          callsOf(each)!.every((use) => passesSteadyValue(use, each, analysis)),
      ),
  };
}
