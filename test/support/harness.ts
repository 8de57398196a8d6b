/**
 * The tests of rules and fixes. `rules` is a list of ids or prefixes, such as `SL1,SL2001`; see fixture.ts for the marks.
 * When STRUCTLENS_FIXTURES names a file, every program that should compile is added to it as a line of JSON.
 */
import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { applyEdits } from '../../server/fixes/edit/text';
import type { Fix } from '../../server/fixes/fix';
import type { Finding, Place } from '../../server/service/api';
import { pathsOf } from '../../server/service/edits';
import { fixUntilSettled } from '../../server/service/fix-loop';
import { LineMap } from '../../server/syntax';
import { Fixture, parseFixture, type FixtureOptions, type Mark } from './fixture';

export interface HarnessOptions extends FixtureOptions {
  /** The C# compiler rejects this code, for a reason other than SL1003. */
  readonly invalid?: boolean;
  /** The code has syntax errors on purpose. */
  readonly broken?: boolean;
}

type Title = string | RegExp;

const hasTitle = (fix: Fix, title: Title) => (typeof title === 'string' ? fix.title === title : title.test(fix.title));
const plain = (message: string) => message.replaceAll('`', '');

class Trial extends Fixture {
  constructor(
    private readonly selection: string,
    source: string,
    private readonly settings: HarnessOptions,
  ) {
    super(source, settings);
    const ids = selection.split(',').map((id) => id.trim());
    this.wants = (id) => ids.some((prefix) => id.startsWith(prefix));
    if (!settings.broken && !this.wants('SL0001')) this.assertParses('The fixture');
  }

  private readonly wants: (id: string) => boolean;

  findings(wants = this.wants, withFixes = false): Finding[] {
    const findings = this.paths.flatMap((path) => this.service.check(path, { wants, withFixes }));
    this.assertNoFault();
    return findings;
  }

  /** The fixes of the selected rules; or with a cursor, the actions there. */
  offered(): Fix[] {
    if (this.files.every((file) => file.cursor === undefined)) {
      return this.findings(this.wants, true).flatMap((finding) => finding.fixes);
    }
    const { path, offset } = this.cursor;
    const actions = this.service.actions(path, { start: offset, end: offset });
    this.assertNoFault();
    return actions.filter(({ finding }) => !finding || this.wants(finding.rule));
  }

  assertMarks(): void {
    const findings = this.findings();
    const marks = this.files.flatMap((file) => file.marks);
    const places = new Map<Mark, string>(marks.map((mark) => [mark, this.describe(this.placeOf(mark))]));
    const fits = (mark: Mark, found: Place & { message: string }) =>
      places.get(mark) === this.describe(found) && mark.words.every((w) => plain(found.message).includes(plain(w)));
    const unexpected = new Set(findings);
    const missing = marks.filter((mark) => {
      if (mark.label === 'related') return !findings.some(({ related }) => related.some((r) => fits(mark, r)));
      const found = [...unexpected].find((f) => (mark.label ?? f.rule) === f.rule && fits(mark, f));
      return !found || !unexpected.delete(found);
    });
    const related = missing.some((mark) => mark.label === 'related') ? findings.flatMap((f) => f.related) : [];
    const complaints = [
      ...missing.map((mark) => `missing ${mark.label ?? this.selection} ${places.get(mark)} ${mark.words.join(' … ')}`),
      ...[...unexpected].map((finding) => `unexpected ${this.show(finding)}`),
      ...related.map((place) => `found related ${this.describe(place)} ${place.message}`),
    ];
    if (complaints.length > 0) assert.fail(`The findings differ from the marks:\n  ${complaints.join('\n  ')}`);
  }

  /** Returns the findings with their fixes. */
  assertFixesWork(): Finding[] {
    this.record(undefined);
    const findings = this.findings(this.wants, true);
    for (const finding of findings) for (const fix of finding.fixes) this.assertFixWorks(finding, fix, findings);
    if (findings.some((finding) => finding.fixes.length > 0)) this.assertFixingSettles();
    return findings;
  }

  /** Applies the fix, checks what came of it, and takes it back. */
  private assertFixWorks(finding: Finding, fix: Fix, before: readonly Finding[]): void {
    const lostBefore = this.findings((id) => id.startsWith('SL1'));
    this.apply(fix);
    const explain = (what: string) => `"${fix.title}" for ${finding.rule} ${what}:\n${this.listing()}`;
    const same = (other: Finding) => other.rule === finding.rule && other.message === finding.message;
    if (this.findings().filter(same).length >= before.filter(same).length) assert.fail(explain('leaves the finding'));
    const lostAfter = this.findings((id) => id.startsWith('SL1'));
    const count = (list: Finding[], rule: string) => list.filter((other) => other.rule === rule).length;
    const added = lostAfter.filter(({ rule }) => count(lostAfter, rule) > count(lostBefore, rule));
    if (added.length > 0) assert.fail(explain(`adds one of\n  ${added.map((f) => this.show(f)).join('\n  ')}\nin`));
    this.restore();
  }

  private assertFixingSettles(): void {
    const groups = fixUntilSettled(this.service, {
      paths: this.paths,
      wants: this.wants,
      allowsUnsafe: true,
      setText: (path, text) => this.setText(path, text),
    });
    this.assertNoFault();
    for (const { problem } of groups) if (problem) assert.fail(`With all fixes, ${problem}:\n${this.listing()}`);
    if (groups.length > 0) this.record('all fixes');
    this.restore();
  }

  apply(fix: Fix): void {
    for (const path of pathsOf(fix)) {
      const edits = fix.edits.filter((edit) => edit.path === path);
      this.setText(path, applyEdits(this.texts.get(path)!, edits));
    }
    if (!this.settings.broken) this.assertParses(`The result of "${fix.title}"`);
    this.record(fix.title);
  }

  private restore(): void {
    for (const { path, text } of this.files) this.setText(path, text);
  }

  private assertParses(what: string): void {
    const [error] = this.findings((id) => id === 'SL0001');
    if (error) assert.fail(`${what} does not parse: ${this.show(error)}\n${this.listing()}`);
  }

  private record(fix: string | undefined): void {
    const file = process.env.STRUCTLENS_FIXTURES;
    const { invalid, broken, references, rules } = this.settings;
    if (!file || invalid || broken || references || rules || this.paths.some((path) => path.endsWith('.vtcs'))) return;
    if (this.findings((id) => id === 'SL0001' || id === 'SL1003').length > 0) return;
    const [{ defines, globalUsings, target }] = this.projects;
    const files = this.files.map(({ path, project }) => ({ path, project, text: this.texts.get(path) }));
    appendFileSync(file, `${JSON.stringify({ rules: this.selection, fix, files, defines, globalUsings, target })}\n`);
  }

  private placeOf({ path, start, end }: Mark): Place {
    const lines = new LineMap(this.texts.get(path)!);
    return { path, start: lines.position(start), end: lines.position(end) };
  }

  private describe({ path, start, end }: Place): string {
    const text = this.texts.get(path)!;
    const lines = new LineMap(text);
    const code = text.slice(lines.offset(start.line, start.character), lines.offset(end.line, end.character));
    return `${path}:${start.line + 1}:${start.character + 1} [|${code}|]`;
  }

  private show(finding: Finding): string {
    return `${finding.rule} ${this.describe(finding)} ${finding.message}`;
  }

  private listing(): string {
    return [...this.texts].map(([path, text]) => `//- ${path}\n${text}`).join('\n');
  }
}

/** Asserts that the rules find exactly what is marked, and that every fix they offer works. Returns the findings. */
export function checkRules(rules: string, source: string, options: HarnessOptions = {}): Finding[] {
  const trial = new Trial(rules, source, options);
  trial.assertMarks();
  return trial.assertFixesWork();
}

/**
 * Asserts the exact result of the first fix with this title, and returns that fix. `expected` is a fixture too, or
 * texts by path; files that it leaves out must not change. With a `$0`, the code actions there are tried instead.
 */
export function checkFix(
  rules: string,
  title: Title,
  source: string,
  expected: string | Readonly<Record<string, string>>,
  options: HarnessOptions = {},
): Fix {
  const trial = new Trial(rules, source, options);
  const offered = trial.offered();
  const fix = offered.find((candidate) => hasTitle(candidate, title));
  assert.ok(fix, `No fix is called ${title}. Offered: ${offered.map((other) => other.title).join('; ') || 'none'}`);
  trial.apply(fix);
  const texts =
    typeof expected === 'string'
      ? Object.fromEntries(parseFixture(expected).map(({ path, text }) => [path, text]))
      : expected;
  for (const path of Object.keys(texts)) assert.ok(trial.texts.has(path), `The fixture has no file ${path}`);
  for (const { path, text } of trial.files) assert.equal(trial.texts.get(path), texts[path] ?? text);
  return fix;
}

/** Asserts that a finding, or the place at `$0`, has no fix with this title; or with no title, none at all. */
export function checkNoFix(
  rules: string,
  title: Title | undefined,
  source: string,
  options: HarnessOptions = {},
): void {
  const trial = new Trial(rules, source, options);
  if (!source.includes('$0')) assert.notEqual(trial.findings().length, 0, 'There is no finding to fix');
  const offered = trial.offered().filter((fix) => title === undefined || hasTitle(fix, title));
  assert.deepEqual(
    offered.map((fix) => fix.title),
    [],
  );
}

/** As `checkRules`, for a program that has no marks. */
export function findingsOf(rules: string, source: string, options: HarnessOptions = {}): Finding[] {
  return new Trial(rules, source, options).assertFixesWork();
}
