import type { CostlyFinding } from '../../service/ranking';
import { printedPlace } from '../formats/format';
import { toJson } from '../terminal';
import type { CostReport } from './report';

export function costsAsJson({ costs, cwd }: CostReport): string {
  const describe = (finding: CostlyFinding): object => {
    const { path, line, column } = printedPlace(finding, cwd);
    const { plainMessage: message, bytes, allocates, loopDepth, hotPath, heat } = finding.cost;
    return { rule: finding.rule, path, line, column, message, bytes, allocates, loopDepth, hotPath, heat: heat.level };
  };
  return toJson({
    costs: costs.map(({ findings: [first, ...others], bytes }) => ({
      ...describe(first),
      bytes,
      advice: first.cost.advice,
      others: others.map(describe),
    })),
  });
}
