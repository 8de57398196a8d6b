import { siteAt, siteOfUses } from '../../analysis/costs/heat';
import { optimizesCopies } from '../../analysis/costs/inlining';
import type { BoundBody, BoundNode, FieldSymbol, Location, Variable } from '../../semantics';
import type { Report, RuleContext } from '../rule';

/** What a cost rule has to say of one finding. The fields that it shares with `Cost` are explained there. */
export interface Saving {
  readonly message: string;
  /** A node that runs as often as the cost is paid. */
  readonly at: BoundNode;
  /** Where the value of `at` is kept, when the cost is paid at each use of that instead. */
  readonly keeper?: FieldSymbol | Variable;
  readonly bytes: number;
  readonly allocates?: boolean;
  readonly weight?: number;
  /** Whether modern .NET does without the copy or the box. */
  readonly isRemovedByJit?: () => boolean;
  readonly advice: string;
  readonly mendedAt?: Location;
}

/** The message and the cost of a finding, for the runtime that its project has. */
export function weighed(body: BoundBody, context: RuleContext, saving: Saving): Pick<Report, 'message' | 'cost'> {
  const { analysis, file } = context;
  const { at, keeper, bytes, allocates = false, weight = 1, advice, mendedAt } = saving;
  const { netVersion } = context.targetOf(file);
  const isRemovable = saving.isRemovedByJit?.() ?? false;
  if (isRemovable && optimizesCopies(netVersion))
    return { message: `${saving.message} The JIT of .NET ${netVersion} removes this cost.` };
  const runtime = netVersion === 0 ? 'Unity and .NET Framework pay' : `.NET ${netVersion} pays`;
  const here = siteAt(at, body, analysis);
  const site = keeper ? siteOfUses(keeper, here, body, analysis) : here;
  return {
    message: isRemovable ? `${saving.message} ${runtime} for this, though newer runtimes do not.` : saving.message,
    cost: { site, bytes, allocates, weight, advice, mendedAt },
  };
}
