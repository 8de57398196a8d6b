import type { FileContext } from '../rules/rule';
import { LineMap } from '../syntax';
import type { Span } from '../syntax/ast';
import { type Edit, editBetween, touches } from '../syntax/spans';
import type { SyntaxTree } from '../syntax/tree';
import type { Finding, Place, Position } from './api';
import type { Faults } from './faults';
import { type RuleReport, RuleRunner } from './rule-runner';

/** More files than this are seldom open. */
const KEPT_FILES = 100;

/** A finding, and what of a rule gave it. */
export interface Traced {
  readonly finding: Finding;
  readonly origin: RuleReport['origin'];
}

interface Checked {
  readonly text: string;
  /** What was asked for. */
  readonly request: string;
  readonly findings: readonly Traced[];
}

/**
 * What to check at a keystroke, and the findings from before it that stand in for the rest. An edit to one member can
 * change the findings of others, so a draft is followed by a whole check.
 */
export class Draft {
  /** The edited members, or all of a file that has not been checked before. */
  private readonly region: Span;
  private readonly earlier: readonly Traced[] = [];
  /** The rules that could not tell without a search. Their earlier findings stay. */
  private putOff: ReadonlySet<string> = new Set();

  constructor(
    private readonly tree: SyntaxTree,
    private readonly lines: LineMap,
    last: Checked | undefined,
  ) {
    this.region = { start: 0, end: tree.text.length };
    if (!last) return;
    const edit = editBetween(last.text, tree.text);
    this.region = this.membersAround({ start: edit.replaced.start, end: edit.cursor });
    this.earlier = last.findings.length > 0 ? this.moved(last, edit) : [];
  }

  /** Gives `check` a runner that looks at the edited members alone. */
  check(context: FileContext, faults: Faults, check: (runner: RuleRunner) => RuleReport[]): RuleReport[] {
    const runner = new RuleRunner(context, faults, { bodies: (span) => touches(span, this.region), isPartial: true });
    this.putOff = runner.putOff;
    return context.analysis.withoutSearches(() => check(runner));
  }

  /** Adds the earlier findings that the check has not replaced. */
  completed(fresh: readonly Traced[]): Traced[] {
    const keyOf = ({ finding: { rule, start } }: Traced): string => `${rule} ${start.line} ${start.character}`;
    const known = new Set(fresh.map(keyOf));
    const isOutdated = ({ finding: { rule, start }, origin }: Traced): boolean => {
      const offset = this.lines.offset(start.line, start.character);
      const wasChecked =
        origin === 'file' || (origin === 'body' && touches(this.region, { start: offset, end: offset }));
      return wasChecked && !this.putOff.has(rule);
    };
    const kept = this.earlier.filter((each) => !isOutdated(each) && !known.has(keyOf(each)));
    return [...fresh, ...kept].sort((a, b) => compare(a.finding.start, b.finding.start));
  }

  private membersAround(edited: Span): Span {
    const members = this.tree.declarations.filter((each) => each.kind !== 'type' && touches(each, edited));
    return members.reduce<Span>(
      (all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }),
      edited,
    );
  }

  /** Without those that start in the replaced text. */
  private moved({ text, findings }: Checked, { replaced, cursor }: Edit): Traced[] {
    const before = new LineMap(text);
    const [start, end] = [before.position(replaced.start), before.position(replaced.end)];
    const newEnd = this.lines.position(cursor);
    const move = (position: Position): Position => {
      if (compare(position, end) < 0) return compare(position, start) <= 0 ? position : newEnd;
      const shift = position.line === end.line ? newEnd.character - end.character : 0;
      return { line: position.line + newEnd.line - end.line, character: position.character + shift };
    };
    const movePlace = <T extends Place>(place: T): T => ({ ...place, start: move(place.start), end: move(place.end) });
    return findings
      .filter(({ finding }) => compare(finding.start, start) < 0 || compare(finding.start, end) >= 0)
      .map(({ finding, origin }) => {
        const related = finding.related.map((each) => (each.path === finding.path ? movePlace(each) : each));
        return { finding: { ...movePlace(finding), related }, origin };
      });
  }
}

const compare = (a: Position, b: Position): number => a.line - b.line || a.character - b.character;

/** The last findings of the files that an editor has open. */
export class Drafts {
  private readonly last = new Map<string, Checked>();

  note(path: string, checked: Checked): void {
    this.last.delete(path);
    this.last.set(path, checked);
    if (this.last.size > KEPT_FILES) this.last.delete(this.last.keys().next().value!);
  }

  /** Absent when the text is as it was, so that something else must have changed. */
  begin(path: string, tree: SyntaxTree, lines: LineMap, request: string): Draft | undefined {
    const last = this.last.get(path);
    if (last?.text === tree.text) return undefined;
    return new Draft(tree, lines, last?.request === request ? last : undefined);
  }
}
