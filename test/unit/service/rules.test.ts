import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rulePages, RULES_FOLDER } from '../../../scripts/docs';
import { allRules, rulesMatching } from '../../../server/rules';
import { Fixture } from '../../support/fixture';
import { checkRules } from '../../support/harness';

describe('the rules', () => {
  it('have their own ids and names', () => {
    for (const rule of allRules) {
      assert.match(`${rule.id} ${rule.name}`, /^SL[0-5]\d{3} [a-z]+(-[a-z]+)*$/);
      assert.deepEqual([rulesMatching(rule.id), rulesMatching(rule.name)], [[rule], [rule]]);
    }
  });

  it('have current pages in docs/rules', () => {
    const pages = rulePages();
    const onDisk = (name: string) => readFileSync(join(RULES_FOLDER, name), 'utf8').replaceAll('\r\n', '\n');
    const names = readdirSync(RULES_FOLDER);
    const stale = [...new Set([...names, ...pages.keys()])].filter(
      (name) => !names.includes(name) || onDisk(name) !== pages.get(name),
    );
    assert.deepEqual(stale, [], `Run "npm run docs": ${stale.join(', ')}`);
  });

  for (const { id, docs } of allRules.filter((rule) => rule.docs.example)) {
    it(`${id} reports its example, and not what it recommends`, () => {
      const reports = (source: string) => {
        const path = /^SL(4|000[45])/.test(id) ? 'Example.vtcs' : 'Example.cs';
        const fixture = new Fixture(`//- ${path}\n${source}`);
        const found = fixture.service.check(path, { wants: (other) => other === id || other === 'SL0001' });
        fixture.assertNoFault();
        return [...new Set(found.map(({ rule }) => rule))];
      };
      assert.deepEqual([reports(docs.example!), reports(docs.instead ?? '')], [[id], []]);
    });
  }
});

describe('SL0001', () => {
  it('marks each error, and none in code that #if leaves out', () => {
    const findings = new Fixture(
      'class A { int x = ; }\n#if NEVER\nclass {\n#endif\nclass B { void M() { M( } }',
    ).service.check('Test.cs', {
      wants: (id) => id === 'SL0001',
    });
    assert.deepEqual(
      [...new Set(findings.map(({ start, severity }) => `${severity} ${start.line}`))],
      ['error 0', 'error 4'],
    );
  });

  it('is silent for an empty file', () => assert.deepEqual(checkRules('SL0', ''), []));
});
