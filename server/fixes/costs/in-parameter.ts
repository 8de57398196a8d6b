import type { InCandidate } from '../../analysis/costs/by-value';
import type { ParameterSymbol } from '../../semantics';
import type { FixContext } from '../context';
import type { Fix } from '../fix';
import { safetyOf } from '../safety';
import { passByReference } from '../signatures/parameter';

export function passByIn(
  parameter: ParameterSymbol,
  { parameters }: InCandidate,
  context: FixContext,
): Fix | undefined {
  const edits = passByReference(parameter, 'in', context);
  if (!edits) return undefined;
  const family = parameters.length > 1 ? `, in all ${parameters.length} declarations` : '';
  const title = `Pass '${parameter.name}' by 'in'${family}`;
  return { title, edits, ...safetyOf({ kind: 'inParameter', parameters }, context) };
}
