import assert from 'node:assert/strict';
import type { Finding } from '../../../server/service/api';
import { Random } from '../../oracle/support/random';
import { DEFAULT_PATH, Fixture } from '../../support/fixture';

/** Makes the file long enough for drafts. */
const PADDING = `/*${' '.repeat(10_000)}*/`;
const SOURCE = `
struct Counter { public int Count; public void Add() { Count++; } }
interface IStep { void Step(); }
struct Walker : IStep { int at; public void Step() { at++; } }
class Tally
{
    readonly Counter total; List<Counter> all = new();
    void First() { int a; total.Add(); }
    void Second() { int b; } void Third() { all[0].Add(); }
    void Walk<T>(in T walker) where T : IStep { int c; walker.Step(); }
}
${PADDING}`;

function typing() {
  const fixture = new Fixture(SOURCE);
  const { service } = fixture;
  const wants = (id: string) => id.startsWith('SL1') && id !== 'SL1006';
  const whole = () => service.check(DEFAULT_PATH, { wants, postponesHeat: true });
  const type = (old: string, text: string) => {
    fixture.setText(DEFAULT_PATH, fixture.texts.get(DEFAULT_PATH)!.replace(old, text));
    const findings = service.check(DEFAULT_PATH, { wants, isTyping: true });
    fixture.assertNoFault();
    assert.ok(service.isDraft(DEFAULT_PATH));
    return findings;
  };
  whole();
  return { service, wants, whole, type };
}

const rulesOf = (findings: readonly Finding[]) => findings.map(({ rule }) => rule).join(' ');

describe('a check at a keystroke', () => {
  it('finds what is new in the edited member, and drops what is gone', () => {
    const { type } = typing();
    assert.equal(rulesOf(type('int b;', 'int b; all[1].Count = 1;')), 'SL1001 SL1003 SL1002 SL1007');
    assert.equal(rulesOf(type('total.Add();', '')), 'SL1003 SL1002 SL1007');
  });

  it('moves the other findings, with their related places, to where a whole check has them', () => {
    const { type, whole } = typing();
    const random = new Random(19);
    for (let i = 0; i < 30; i++) {
      const place = random.pick(['int a;', 'int b;', 'int c;', 'public int Count;', 'class Tally']);
      const draft = type(place, `${random.pick([' ', '\n', '\r\n  ', '/* \n */'])}${place}`);
      assert.deepEqual(draft, whole());
    }
  });

  it('leaves what the edit does to other members to the whole check that follows', () => {
    const { service, wants, type, whole } = typing();
    assert.equal(rulesOf(type('Count++;', '')), 'SL1001 SL1002 SL1007');
    let slices = 1;
    while (!service.prepareCheck(DEFAULT_PATH, { wants }, () => false)) slices++;
    assert.ok(slices > 5);
    assert.equal(rulesOf(whole()), 'SL1007');
    assert.ok(!service.isDraft(DEFAULT_PATH));
  });

  it('searches for no struct that could stand for a T, and keeps what the last search found', () => {
    const { type, whole } = typing();
    assert.equal(rulesOf(type('int c;', 'int c; walker.Step();')), 'SL1001 SL1002 SL1007');
    assert.equal(rulesOf(whole()), 'SL1001 SL1002 SL1007 SL1007');
  });
});
