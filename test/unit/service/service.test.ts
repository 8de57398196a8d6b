import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import { allRules } from '../../../server/rules';
import type { Rule } from '../../../server/rules/rule';
import { MAX_FILE_LENGTH } from '../../../server/service/sources';
import { Fixture } from '../../support/fixture';

const CELL = 'public struct Cell { public int N; public void Bump() { N++; } }';
const USER = 'class User { readonly Cell cell; void Run() { cell.Bump(); } }';
const wants = (id: string) => id === 'SL1001' || id.startsWith('SL0');
const idsIn = ({ service }: Fixture, path: string) => service.check(path, { wants }).map(({ rule }) => rule);
const rule = (parts: Partial<Rule>): Rule => ({
  id: 'SL1999',
  name: 'probe',
  severity: 'warning',
  docs: { summary: '', why: '' },
  ...parts,
});

describe('what the service recomputes', () => {
  let fixture: Fixture;
  const typeIn = (path: string) => fixture.service.sourceFile(path)!.types[0];
  const bodyIn = (path: string) => fixture.service.sourceFile(path)!.methods[0].body;

  beforeEach(() => {
    fixture = new Fixture(
      `//- Base.cs project=Base\nclass Base { void M() { } }\n//- Cell.cs project=Lib\n${CELL}\n//- User.cs project=App\n${USER}\n`,
    );
  });
  afterEach(() => fixture.assertNoFault());

  it('reads nothing until asked, then only the projects that the file needs, and each file once', () => {
    assert.deepEqual(fixture.reads, []);
    idsIn(fixture, 'Cell.cs');
    assert.deepEqual(fixture.reads.toSorted(), ['Base.cs', 'Cell.cs']);
    idsIn(fixture, 'User.cs');
    assert.deepEqual(fixture.reads.toSorted(), ['Base.cs', 'Cell.cs', 'User.cs']);
  });

  it('keeps findings while no text differs', () => {
    const first = fixture.service.check('User.cs');
    fixture.service.fileChanged('Cell.cs');
    assert.equal(fixture.service.check('User.cs'), first);
  });

  it("keeps symbols and other files' bodies after an edit to a body, and still updates the callers' findings", () => {
    assert.deepEqual(idsIn(fixture, 'User.cs'), ['SL1001']);
    const kept = [typeIn('Cell.cs'), typeIn('User.cs'), bodyIn('User.cs')];
    fixture.setText('Cell.cs', CELL.replace('N++;', ''));
    assert.deepEqual(idsIn(fixture, 'User.cs'), []);
    [typeIn('Cell.cs'), typeIn('User.cs'), bodyIn('User.cs')].forEach((now, i) => assert.ok(now === kept[i]));
    fixture.setText('Cell.cs', `\n\n${CELL}`);
    const [{ related }] = fixture.service.check('User.cs', { wants });
    assert.equal(related.at(-1)!.start.line, 2);
  });

  it('rebinds a project and its users after an edit to a declaration, and no other', () => {
    const [base, cell, user] = fixture.paths.map(typeIn);
    fixture.setText('Cell.cs', CELL.replace('struct', 'class'));
    assert.deepEqual(idsIn(fixture, 'User.cs'), []);
    assert.deepEqual(
      [typeIn('Base.cs') === base, typeIn('Cell.cs') === cell, typeIn('User.cs') === user],
      [true, false, false],
    );
  });

  it('keeps the projects that are handed over again', () => {
    const [base, cell] = fixture.paths.map(typeIn);
    const [first, second, third] = fixture.projects;
    fixture.service.setProjects([first, { ...second }, third]);
    assert.deepEqual([typeIn('Base.cs') === base, typeIn('Cell.cs') === cell], [true, false]);
    assert.deepEqual(idsIn(fixture, 'User.cs'), ['SL1001']);
  });

  it('follows a file that goes and comes back', () => {
    assert.deepEqual(idsIn(fixture, 'User.cs'), ['SL1001']);
    fixture.texts.delete('Cell.cs');
    fixture.service.fileChanged('Cell.cs');
    assert.deepEqual([idsIn(fixture, 'User.cs'), idsIn(fixture, 'Cell.cs')], [[], []]);
    fixture.setText('Cell.cs', CELL);
    assert.deepEqual(idsIn(fixture, 'User.cs'), ['SL1001']);
  });

  it('survives a cycle of projects', () => {
    fixture.service.setProjects(
      fixture.projects.map((each) => (each.id === 'Lib' ? { ...each, projectReferences: ['App', 'Lib'] } : each)),
    );
    assert.deepEqual(
      fixture.paths.flatMap((path) => idsIn(fixture, path)).filter((id) => id !== 'SL1001'),
      [],
    );
  });

  it('releases the bodies of files that it has moved on from, and finds the same again', () => {
    const padding = `/*${'-'.repeat(100_000)}*/`;
    const users = Array.from({ length: 12 }, (_, i) => `//- U${i}.cs\n${padding}${USER.replace('User', `U${i}`)}\n`);
    fixture = new Fixture(`//- Cell.cs\n${CELL}\n${users.join('')}`);
    const first = bodyIn('U0.cs');
    assert.equal(fixture.paths.flatMap((path) => idsIn(fixture, path)).length, 12);
    assert.ok(bodyIn('U0.cs') !== first);
    assert.match(fixture.service.actions('U0.cs', { start: 0, end: 200_000 })[0].title, /readonly/);
  });
});

describe('the service', () => {
  it('gives the configured severity, and does not run a rule that is off', () => {
    const severityWith = (SL1001) =>
      new Fixture(USER + CELL, { severities: { SL1001 } }).service
        .check('Test.cs')
        .find((each) => each.rule === 'SL1001')?.severity;
    assert.deepEqual(['error', 'silent', 'none'].map(severityWith), ['error', 'silent', undefined]);
  });

  it('takes declarations from generated files, and reports nothing in them', () => {
    const fixture = new Fixture(
      `//- Cell.g.cs\n${CELL}\n//- A.cs\n// <auto-generated/>\n${USER.replace('User', 'A')}\n//- B.cs\n${USER} // <auto-generated/>\n`,
    );
    assert.deepEqual(
      fixture.paths.map((path) => idsIn(fixture, path)),
      [[], [], ['SL1001']],
    );
  });

  it('goes on after a rule or a fix fails, and reports each fault once', () => {
    const fail = () => assert.fail('broken');
    const rules = [
      rule({ checkBody: fail }),
      rule({
        id: 'SL1998',
        checkFile: ({ report }) => report({ span: { start: 0, end: 1 }, message: 'Here.', fixes: fail }),
      }),
      ...allRules,
    ];
    const { service, faults } = new Fixture(USER + CELL, { rules });
    const findings = service.check('Test.cs', { wants: (id) => /^SL1(99|001)/.test(id), withFixes: true });
    assert.deepEqual(
      findings.map((each) => [each.rule, each.fixes.length]),
      [
        ['SL1998', 0],
        ['SL1001', 1],
      ],
    );
    assert.deepEqual(
      faults.map(({ what }) => what),
      ['SL1999 in Test.cs', 'the fixes of SL1998 in Test.cs'],
    );
  });

  it('reports a file that is too large or too deep, and checks the others', () => {
    const fixture = new Fixture(
      `//- Big.cs\n//- Deep.cs\nclass D { int M() => ${'('.repeat(20_000)}1${')'.repeat(20_000)}; }\n//- User.cs\n${USER}${CELL}`,
    );
    fixture.setText('Big.cs', ' '.repeat(MAX_FILE_LENGTH + 1));
    assert.deepEqual(
      fixture.paths.map((path) => idsIn(fixture, path)),
      [['SL0002'], ['SL0002'], ['SL1001']],
    );
    fixture.assertNoFault();
  });

  it('judges the statements around a broken one, and not that one', () => {
    const fixture = new Fixture(`${CELL} class User { readonly Cell cell; void Run() {\ncell.Bump()\ncell.Bump(); } }`);
    const findings = fixture.service.check('Test.cs', { wants });
    assert.deepEqual(
      findings.map(({ rule, start }) => `${rule} ${start.line}`),
      ['SL0001 1', 'SL1001 2'],
    );
  });

  it('marks one action as preferred, and ends with the suppression', () => {
    const { service, cursor } = new Fixture(
      `${CELL} class User { readonly Cell cell; int Run() { cell.Bu$0mp(); return cell.N; } }`,
    );
    const actions = service
      .actions(cursor.path, { start: cursor.offset, end: cursor.offset })
      .filter(({ kind }) => kind === 'quickfix');
    assert.deepEqual(
      actions.map(({ title, isPreferred }) => [title, isPreferred]),
      [
        ["Remove 'readonly' from 'cell'", true],
        ["Use a local copy of 'cell'", false],
        ['Suppress SL1001 on this line', false],
      ],
    );
  });

  it('fixes all that is safe, and nothing else', () => {
    const source = `${CELL}\n${USER}\nclass A { } // structlens-ignore SL1002\nclass B { } // structlens-ignore SL1002\n`;
    const fix = new Fixture(source).service.fixAll('Test.cs')!;
    assert.equal(applyEdits(source, fix.edits), `${CELL}\n${USER}\nclass A { }\nclass B { }\n`);
    assert.equal(new Fixture(CELL + USER).service.fixAll('Test.cs'), undefined);
  });

  it('fixes a shared file for every project that compiles it', () => {
    const caller = (name: string) => `class ${name} { Cell kept; void Run() { Shared.Raise(kept); } }\n`;
    const shared = `${CELL} static class Shared { public static void Raise(in Cell cell) { cell.Bump(); } static void First(List<Cell> all) { all[0].Bump(); } }\n`;
    const {
      service,
      projects: [main],
    } = new Fixture(`//- Shared.cs\n${shared}//- A.cs\n${caller('A')}//- B.cs\n${caller('B')}`);
    service.setProjects([
      { ...main, id: 'A', files: ['Shared.cs', 'A.cs'] },
      { ...main, id: 'B', files: ['Shared.cs', 'B.cs'], target: { ...main.target, netVersion: 0 } },
    ]);
    const [byRef, element] = service.check('Shared.cs', { wants: (id) => id.startsWith('SL1'), withFixes: true });
    assert.deepEqual(byRef.fixes[0].edits.map(({ path }) => path).sort(), ['A.cs', 'B.cs', 'Shared.cs']);
    assert.deepEqual(
      element.fixes.filter(({ title }) => title.includes('Marshal')),
      [],
    );
  });
});
