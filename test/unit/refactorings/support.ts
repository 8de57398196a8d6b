import assert from 'node:assert/strict';
import { Fixture } from '../../support/fixture';
import { checkFix, type HarnessOptions } from '../../support/harness';
import { sides } from '../fixes/support';

/** Asserts the exact result of the refactoring at `$0`, which stands on a line that goes or stays. */
export function refactors(title: string | RegExp, diff: string, options?: HarnessOptions) {
  const [before, after] = sides(diff);
  checkFix('none', title, before, after.replace('$0', ''), options);
}

export function offersAt(source: string, options?: HarnessOptions, isAutomatic = false) {
  const fixture = new Fixture(source, options);
  const { path, offset } = fixture.cursor;
  const actions = fixture.service.actions(path, { start: offset, end: offset }, { withRefusals: true, isAutomatic });
  fixture.assertNoFault();
  return actions.filter(({ kind }) => kind === 'refactor');
}

export function titlesAt(source: string, options?: HarnessOptions, isAutomatic = false) {
  return offersAt(source, options, isAutomatic).map(({ title }) => title);
}

export function refuses(reason: RegExp, source: string, options?: HarnessOptions) {
  const offer = offersAt(source, options).find(({ title }) => title.endsWith('immutable'));
  assert.match(offer?.refusal ?? 'no refusal', reason);
  assert.deepEqual(offer!.edits, []);
}
