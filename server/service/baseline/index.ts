import type { Finding } from '../api';
import { simpleName, type Anchor } from './anchors';

/** One old finding. Two that are alike have an entry each. */
export interface BaselineEntry extends Anchor {
  readonly path: string;
  readonly rule: string;
  readonly fingerprint: string;
}

/** Systems differ in the case of a file's name, and in how they compose its accents. */
export const fileKey = (path: string): string => path.normalize().toLowerCase();

const NO_ANCHOR: Anchor = { member: '', code: '' };

/** A finding about a whole input, such as a project, is in no member. */
export const anchorOf = (finding: Finding): Anchor => finding.anchor ?? NO_ANCHOR;

/** Equal for the findings of a file that a baseline cannot tell apart. */
export const identityOf = (rule: string, { member, code }: Anchor): string => `${rule}\n${member}\n${code}`;

function grouped<T>(values: readonly T[], keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

/** The findings that a team has chosen to live with. */
export class Baseline {
  private readonly byFile: Map<string, BaselineEntry[]>;
  /** By member: the entries whose file is gone, as it is after a rename. */
  private strays: Map<string, BaselineEntry[]> | undefined;

  constructor(
    readonly entries: readonly BaselineEntry[],
    private readonly exists: (path: string) => boolean,
  ) {
    this.byFile = grouped(entries, ({ path }) => fileKey(path));
  }

  /** A file's findings, with `baselined` set on those that are old. `members` gives what the file declares now. */
  mark(path: string, findings: readonly Finding[], members: () => ReadonlySet<string> = () => new Set()): Finding[] {
    const own = this.byFile.get(fileKey(path)) ?? [];
    const matches = new Map<Finding, BaselineEntry>();
    const pair = (candidates: () => readonly BaselineEntry[], keyOf: typeof identityOf): void => {
      if (matches.size === findings.length) return;
      const unused = grouped(candidates(), (entry) => keyOf(entry.rule, entry));
      for (const finding of findings) {
        const entry = matches.has(finding) ? undefined : unused.get(keyOf(finding.rule, anchorOf(finding)))?.shift();
        if (entry) matches.set(finding, entry);
      }
    };
    pair(() => own, identityOf);
    // A member that has other parameters now, or whose type or namespace was renamed.
    pair(
      () => orphansAmong(own, members),
      (rule, { member, code }) => identityOf(rule, { member: simpleName(member), code }),
    );
    pair(() => this.movedTo(findings, own), identityOf);

    const old = grouped([...matches.keys()], (finding) => identityOf(finding.rule, anchorOf(finding)));
    return findings.map((finding) =>
      matches.has(finding)
        ? { ...finding, baselined: matches.get(finding) }
        : withTwins(finding, old.get(identityOf(finding.rule, anchorOf(finding))) ?? []),
    );
  }

  /** The entries of these findings' members that were recorded under a file that is gone. */
  private movedTo(findings: readonly Finding[], own: readonly BaselineEntry[]): BaselineEntry[] {
    const strays = (this.strays ??= grouped(
      [...this.byFile.values()].filter(([{ path }]) => !this.exists(path)).flat(),
      ({ member }) => member,
    ));
    const members = new Set(findings.map((finding) => anchorOf(finding).member));
    for (const { member } of [NO_ANCHOR, ...own]) members.delete(member);
    return [...members].flatMap((member) => strays.get(member) ?? []);
  }
}

function orphansAmong(entries: readonly BaselineEntry[], members: () => ReadonlySet<string>): BaselineEntry[] {
  if (entries.length === 0) return [];
  const declared = members();
  return entries.filter(({ member }) => member !== '' && !declared.has(member));
}

const MOST_TWINS = 3;

/** Of findings that are alike the last count as new, which need not be the ones that were added. */
function withTwins(finding: Finding, twins: readonly Finding[]): Finding {
  if (twins.length === 0 || !finding.anchor) return finding;
  const message = 'The baseline covers this one, which is just like it; either may be the new one';
  const places = twins.slice(0, MOST_TWINS).map(({ path, start, end }) => ({ path, start, end, message }));
  return { ...finding, related: [...finding.related, ...places] };
}
