import { applyEdits } from '../../../server/fixes/edit/text';
import type { Fix } from '../../../server/fixes/fix';
import { pathsOf } from '../../../server/service/edits';
import { fixUntilSettled } from '../../../server/service/fix-loop';
import type { Fixture } from '../../support/fixture';
import { fixtureOf } from '../programs/analyse';
import type { Case } from '../programs/generate';
import { filesOf } from '../programs/run';
import type { Trial } from '../programs/truth';

/** A search for callers reads every file that has the name, and all cases use the same names. */
const BATCH_SIZE = 40;

/** A case after one of the fixes that it is offered. */
export interface Variant {
  trial: Trial;
  rule: string;
  fix: Fix;
  /** With that fix alone. */
  fixed: Case;
  /** With the preferred repairs of the lost writes that are then left, as when a path has a second copy on it. */
  settled: Case;
  /** A lost write is still reported in `settled`, and has no fix. */
  isStillReported: boolean;
}

export const isLoss = (id: string, severity: string) => id.startsWith('SL1') && /warning|error/.test(severity);

export function inBatches<T, R>(items: readonly T[], work: (batch: T[]) => R[]): R[] {
  const starts = Array.from({ length: Math.ceil(items.length / BATCH_SIZE) }, (_, i) => i * BATCH_SIZE);
  return starts.flatMap((start) => work(items.slice(start, start + BATCH_SIZE)));
}

/** The case with other text, in a namespace of its own. */
function renamed(original: Case, text: string, name: string): Case {
  const rename = (code: string) => code.replace(original.name, name);
  return { ...original, name, path: `${name}.cs`, text: rename(text), entry: rename(original.entry) };
}

export function fixAll(fixture: Fixture, paths: readonly string[], wants: typeof isLoss, allowsUnsafe: boolean): void {
  const setText = (path: string, text: string) => fixture.setText(path, text);
  const groups = fixUntilSettled(fixture.service, { paths, wants, allowsUnsafe, setText });
  fixture.assertNoFault();
  const failed = groups.find(({ problem }) => problem);
  if (failed) throw new Error(`${failed.problem}:\n${failed.changes.map(({ newText }) => newText).join('\n')}`);
}

/** Every fix of every rule that stays within its case's file. */
export function variantsOf(trials: readonly Trial[]): Variant[] {
  const applied = inBatches(trials, (batch) => {
    const fixture = fixtureOf(filesOf(batch.map((trial) => trial.case)));
    const found = batch.flatMap((trial) => {
      const { path, text, name } = trial.case;
      const offers = fixture.service
        .check(path, { wants: () => true, withFixes: true })
        .flatMap(({ rule, fixes }) => fixes.map((fix) => ({ rule, fix })))
        .filter(({ fix }) => pathsOf(fix).every((edited) => edited === path));
      const byText = new Map(offers.map((offer) => [applyEdits(text, offer.fix.edits), offer]));
      return [...byText].map(([result, offer], i) => ({
        trial,
        ...offer,
        fixed: renamed(trial.case, result, `${name}Fix${i}`),
      }));
    });
    fixture.assertNoFault();
    return found;
  });
  const isRepair = ({ rule, fix }: (typeof applied)[number]) =>
    rule.startsWith('SL1') && rule !== 'SL1006' && !fix.isManual;
  const repairs = inBatches(applied.filter(isRepair), (batch) => {
    const fixture = fixtureOf(filesOf(batch.map(({ fixed }) => fixed)));
    fixAll(
      fixture,
      batch.map(({ fixed }) => fixed.path),
      isLoss,
      true,
    );
    return batch.map((variant): Variant => {
      const { fixed } = variant;
      const text = fixture.texts.get(fixed.path)!;
      const settled = text === fixed.text ? fixed : renamed(fixed, text, `${fixed.name}Settled`);
      return { ...variant, settled, isStillReported: fixture.service.check(fixed.path, { wants: isLoss }).length > 0 };
    });
  });
  const others = applied.filter((variant) => !isRepair(variant));
  return [...repairs, ...others.map((variant) => ({ ...variant, settled: variant.fixed, isStillReported: true }))];
}
