import { mayMovePlace } from '../../analysis/hazards/stale/proposals';
import { storageOf } from '../../analysis';
import { type PassedArgument, planParameterChange } from '../../analysis/signatures/parameter';
import { sameAccess } from '../../analysis/storage/spelling';
import type { BoundBody, ParameterSymbol } from '../../semantics';
import { FreeNames } from '../edit/names';
import { editsOfChange, passingOf } from '../signatures/parameter';
import { explicitCopy } from './local-copy';
import type { Scope, Step } from './scope';
import { writeBack } from './write-back';

/** `Hurt(enemies[i])` becomes `var enemy = enemies[i]; Hurt(ref enemy); enemies[i] = enemy;`. */
function reachOriginal(argument: PassedArgument, scope: Scope): Step[] | undefined {
  const keyword = passingOf(argument);
  return keyword && writeBack(argument.use.node, argument.value, false, scope, keyword);
}

/** A caller that has nothing to write to, as in `Hurt(new Enemy())`, passes a local and goes on as it did. */
function passCopy(argument: PassedArgument, scope: Scope): Step[] | undefined {
  const keyword = passingOf(argument);
  if (!keyword || argument.isWritable) return keyword && [{ title: '', edits: keyword }];
  const copy = argument.value.syntax.kind !== 'default' && explicitCopy(argument.value, scope);
  return copy ? [{ ...copy, title: '', edits: [...keyword, ...copy.edits] }] : undefined;
}

/** Passes a parameter by `ref`, and has each caller hand over its original. Absent when no caller can. */
export function parameterByRef(parameter: ParameterSymbol, outer: Scope): Step[] | undefined {
  const plan = planParameterChange(parameter, 'ref', outer.analysis);
  const edits = plan && editsOfChange(plan, 'ref', outer);
  if (!plan || !edits) return undefined;
  const names = new Map<BoundBody, FreeNames | undefined>([[outer.body, outer.names]]);
  const underRepair = new Set([...(outer.underRepair ?? []), ...plan.parameters]);
  const steps: Step[] = [{ title: `Pass '${parameter.name}' by 'ref'`, edits }];
  let arrives = plan.arguments.length === 0;
  for (const argument of plan.arguments) {
    const { file, body, owner, node } = argument.use;
    // The callee would write into the array that it has just replaced.
    if (argument.isWritable && mayMovePlace(argument.value, node.syntax, body, outer.analysis)) return undefined;
    if (!names.get(body)) names.set(body, new FreeNames(file, node.syntax));
    const { root, cause } = storageOf(argument.value, owner);
    const pending = plan.arguments
      .filter((other) => sameAccess(storageOf(other.value, other.use.owner).root, root))
      .map(({ use }) => use);
    const scope = {
      ...outer,
      file,
      body,
      owner,
      names: names.get(body),
      underRepair,
      pending: root.kind === 'variable' ? pending : [],
    };
    // What a caller keeps `readonly` is a template, as `Vector3.Zero` is.
    const isTemplate = cause?.kind === 'readonlyField';
    const reaching = isTemplate ? undefined : reachOriginal(argument, scope);
    const own = reaching ?? passCopy(argument, scope);
    if (!own) return undefined;
    // One change of a loop or a local serves all the calls that pass its variable.
    if (root.kind === 'variable' && reaching && reaching.length > 1) underRepair.add(root.variable);
    arrives ||= reaching !== undefined || (argument.isWritable && root.kind !== 'variable');
    steps.push(...own.map((step) => ({ ...step, title: '' })));
  }
  return arrives ? steps : undefined;
}
