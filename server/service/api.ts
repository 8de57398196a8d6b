import type { Heat } from '../analysis/costs/heat';
import type { Fix, Target } from '../fixes/fix';
import type { Refactoring, RefactoringOptions } from '../fixes/refactorings';
import type { MetadataAssembly } from '../metadata/model';
import type { Cost, RuleOptions, Severity } from '../rules/rule';
import type { UnseenCode } from '../semantics';
import type { LackedTypes } from '../semantics/names/namespace';
import type { Span } from '../syntax/ast';
import type { Baseline, BaselineEntry } from './baseline';
import type { Anchor } from './baseline/anchors';
import type { DialectFeatures } from './dialect/api';

/** A path is an absolute file name, or any other unique string for a buffer that has none. */
export interface ProjectInput {
  readonly id: string;
  readonly assemblyName: string;
  /** A file in several projects is checked in the first. */
  readonly files: readonly string[];
  readonly defines: readonly string[];
  readonly target: Target;
  /** Of a project that builds for several frameworks, all of them. Fixes must suit each. */
  readonly allTargets?: readonly Target[];
  /** What follows `global using`: `System.Linq`, `static System.Math`, `V = System.Numerics.Vector3`. */
  readonly globalUsings: readonly string[];
  /** The base library first. Of two types with one name, the earlier counts. Called when the project is first needed. */
  references(): readonly MetadataAssembly[];
  /** By default there is none. */
  readonly unseenCode?: () => UnseenCode;
  /** Ids of the projects that it refers to directly. */
  readonly projectReferences: readonly string[];
  /** The assemblies that see its internals, beside those that its files name. Without a list, all do. */
  readonly friends?: readonly string[];
  readonly lackedTypes?: LackedTypes;
  /** With these, even none, the code that `#if` leaves out is checked too. */
  readonly symbolGroups?: readonly SymbolGroup[];
  /** No build compiles its files, so they need not be C#. */
  readonly isUnlisted?: boolean;
}

/** Preprocessor symbols that a build sets together, such as those of a framework or a platform. */
export interface SymbolGroup {
  readonly members: RegExp;
  /** Each lists the members that some build defines. */
  readonly choices: readonly (readonly string[])[];
}

export interface FileConfig {
  /** By rule id, where it differs from the rule's default. */
  readonly severities: ReadonlyMap<string, Severity>;
  readonly options: RuleOptions;
  /** Set by configuration; otherwise the file's name and header decide. */
  readonly isGenerated: boolean | undefined;
  readonly baseline?: Baseline;
}

export interface ServiceHost {
  /** The current text: the editor's where the file is open. Absent when it cannot be read, which the host reports. */
  readFile(path: string): string | undefined;
  configFor(path: string): FileConfig;
  /** By default, whether the name ends in `.vtcs`. */
  isDialect?(path: string): boolean | undefined;
  /** A rule or a file failed. The service goes on without it. */
  reportFault(what: string, error: unknown): void;
}

/** Lines and characters count from 0, in UTF-16 code units, as in LSP. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Place {
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
}

/** What a finding's fix would save, and how often. */
export interface FindingCost extends Pick<Cost, 'bytes' | 'allocates' | 'advice'> {
  /** `bytes` is for one element of a sequence, or leaves out what reflection allocates. */
  readonly isLowerBound: boolean;
  readonly heat: Heat;
  /** The members from an entry point to the finding. Empty when none leads there. */
  readonly hotPath: readonly string[];
  /** Within its own member. */
  readonly loopDepth: number;
  readonly isCalledInLoop: boolean;
  /** To rank by. It has no unit. */
  readonly score: number;
  readonly mendedAt: Place | undefined;
  /** The finding's message without its hot path. */
  readonly plainMessage: string;
}

/** Plain data: it keeps no tree alive. */
export interface Finding extends Place {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly (Place & { readonly message: string })[];
  /** Only when asked for; the preferred one first. */
  readonly fixes: readonly Fix[];
  /** For a cost rule, when the fix gains something. */
  readonly cost?: FindingCost;
  /** Only when asked for, or under a baseline. */
  readonly anchor?: Anchor;
  /** The entry that makes it an old finding. */
  readonly baselined?: BaselineEntry;
}

export interface CheckOptions {
  /** Which findings to give, by their rule and severity. No other rule is run. By default all that are not `none`. */
  readonly wants?: (ruleId: string, severity: Severity) => boolean;
  readonly withFixes?: boolean;
  readonly withAnchors?: boolean;
  /** Also gives the findings that the file's baseline has. */
  readonly withBaselined?: boolean;
  /** Searches for no callers: costs have the heat that was last found, and `catchUpOnHeat` does the rest. */
  readonly postponesHeat?: boolean;
  /**
   * Somebody is typing in the file. Unless all is small, only the edited member is checked, with no search of the
   * program, and the other findings are the last ones: see `isDraft`. It implies `postponesHeat`.
   */
  readonly isTyping?: boolean;
}

export interface Action extends Refactoring {
  readonly kind: 'quickfix' | 'refactor';
  readonly finding: Finding | undefined;
  readonly isPreferred: boolean;
}

export type HintKind = 'copy' | 'defensiveCopy' | 'box';

/** Text for people, in both forms that an editor may take. */
export interface RichText {
  readonly markdown: string;
  readonly plain: string;
}

export interface Hint {
  readonly offset: number;
  readonly kind: HintKind;
  readonly label: string;
  readonly tooltip: RichText;
}

export interface Hover extends Span {
  readonly contents: RichText;
}

export interface LayoutView {
  /** The type's name as C# writes it. */
  readonly name: string;
  readonly contents: RichText;
}

/** The one facade that the command line and the language server share. */
export interface LanguageService extends DialectFeatures {
  setProjects(projects: readonly ProjectInput[]): void;
  /** The host's text for this file has changed. */
  fileChanged(path: string): void;
  /** The host's configuration has changed. */
  configChanged(): void;
  /** Parses a file ahead of need, so that loading can be done in slices. */
  preload(path: string): void;
  /** The text that offsets refer to. */
  textOf(path: string): string | undefined;
  /** Whether the file's last check was one for typing, which a whole check has yet to follow. */
  isDraft(path: string): boolean;
  /** Does a part of the work of a whole check. True when none is left. */
  prepareCheck(path: string, options: CheckOptions, mayGoOn: () => boolean): boolean;
  /** In source order, after suppression and the baseline. */
  check(path: string, options?: CheckOptions): readonly Finding[];
  /**
   * Goes on with what checks of this file have postponed, for one step and then while `mayGoOn`. After `done` the file
   * is worth checking again; `none` means that nothing was waiting.
   */
  catchUpOnHeat(path: string, mayGoOn: () => boolean): 'none' | 'more' | 'done';
  actions(path: string, span: Span, options?: RefactoringOptions): readonly Action[];
  /** The preferred safe fixes of a file's findings, as one. */
  fixAll(path: string): Fix | undefined;
  /** A copy of fewer than `minimumBytes` has a hint only when it is changed. */
  hints(path: string, span: Span, minimumBytes?: number): readonly Hint[];
  hover(path: string, offset: number, withPicture?: boolean): Hover | undefined;
  /** Whether the code at an editor's cursor is plainly unfinished, so that a finding's absence means little. */
  isHalfTyped(path: string, cursor: number): boolean;
  /** The layout of the struct that is named or used at the offset, or else of the one declared around it. */
  layoutAt(path: string, offset: number, withPicture?: boolean): LayoutView | undefined;
}
