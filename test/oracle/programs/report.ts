import type { Finding } from '../../../server/service/api';
import { describeErrors } from '../support/dotnet';
import { largestGroups } from '../support/groups';
import type { Analyser } from './analyse';
import { describeRecipe } from './generate';
import { FAULTS, type Fault, type Judgement, type Verdict } from './judge';
import { shrink } from './shrink';

const LEAST_FOUND = 0.99;

const withFault = ({ verdicts }: Judgement, fault: Fault) => verdicts.filter((verdict) => verdict.fault === fault);

function shareFound(judgement: Judgement): number {
  const lost = judgement.verdicts.filter(({ truth }) => truth === 'lost');
  return lost.filter(({ findings }) => findings.length > 0).length / Math.max(1, lost.length);
}

/** A few missed losses are borne, since unknown means silent. No other fault is. */
export function meetsTheBar(judgement: Judgement): boolean {
  const isBorne = ({ fault }: Verdict) => fault === undefined || fault === 'loss missed';
  return judgement.inPrelude.length === 0 && judgement.verdicts.every(isBorne) && shareFound(judgement) >= LEAST_FOUND;
}

export function figures(judgement: Judgement): string {
  const truths = largestGroups(judgement.verdicts, ({ truth }) => truth).map(
    ([truth, all]) => `${all.length} ${truth}`,
  );
  const faults = FAULTS.map((fault) => `${fault}: ${withFault(judgement, fault).length}`);
  const found = `${(100 * shareFound(judgement)).toFixed(2)}% of lost writes found`;
  return `${judgement.verdicts.length} cases: ${truths.join(', ')}\n${found}; ${faults.join(', ')}`;
}

const showFinding = ({ rule, start, message }: Finding) => `line ${start.line + 1}: ${rule} ${message}`;

function show({ case: each, outcome, truth, findings }: Verdict, count: number, withSource: boolean): string {
  const lines = [
    withSource ? each.text.trimEnd() : each.text.split('\n')[each.line - 1].trim(),
    `C#:   ${outcome.errors.length > 0 ? describeErrors(outcome.errors.slice(0, 1)) : truth}`,
    `ours: ${findings.map(showFinding).join('\n      ') || 'nothing'}`,
  ];
  return `${count} × ${describeRecipe(each.recipe)}\n${lines.join('\n').replace(/^/gm, '      ')}`;
}

export interface Detail {
  /** How many disagreements of each fault to shrink. */
  limit: number;
  withSource: boolean;
  analyser?: Analyser;
}

/** Minimal cases for the disagreements, by fault, the commonest first. */
export function explain(judgement: Judgement, { limit, withSource, analyser }: Detail): string {
  const minimal = shrink(
    FAULTS.flatMap((fault) => withFault(judgement, fault).slice(0, limit)),
    analyser,
  );
  const sections = largestGroups(minimal, ({ fault }) => fault!).flatMap(([fault, verdicts]) => [
    `${fault.toUpperCase()}`,
    ...largestGroups(verdicts, (verdict) => describeRecipe(verdict.case.recipe)).map(([, same]) =>
      show(same[0], same.length, withSource),
    ),
    '',
  ]);
  return [
    ...judgement.inPrelude.map((finding) => `FALSE ALARM in ${finding.path}, ${showFinding(finding)}`),
    ...sections,
  ].join('\n');
}
