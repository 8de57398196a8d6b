import type { Site } from '../analysis/costs/heat';
import type { FixContext } from '../fixes/context';
import type { Fix } from '../fixes/fix';
import type { BoundBody, Location, TypeDefinition } from '../semantics';
import type { Span } from '../syntax/ast';

export type Severity = 'error' | 'warning' | 'suggestion' | 'silent' | 'none';

/** The `structlens_*` settings in force for a file. */
export interface RuleOptions {
  readonly largeStructBytes: number;
  readonly pointerBytes: 4 | 8;
  /** Type names, plain or with their namespace. */
  readonly nonCopyable: readonly string[];
  /** Names of methods and types that run all the time, beside the entry points that are known. `*` is a wildcard. */
  readonly hotRoots: readonly string[];
}

export const DEFAULT_OPTIONS: RuleOptions = { largeStructBytes: 32, pointerBytes: 8, nonCopyable: [], hotRoots: [] };

/** What a finding's fix would save. */
export interface Cost {
  readonly site: Site;
  /** Copied or allocated each time. Where that goes by the length of a sequence, for one element. */
  readonly bytes: number;
  readonly allocates: boolean;
  /** Makes it count for more in the ranking, as for each element, or for less, as when it is not certain. */
  readonly weight: number;
  /** What to do, as one sentence. */
  readonly advice: string;
  /** The declaration to change, where one change there mends several findings of the rule. */
  readonly mendedAt: Location | undefined;
}

export interface Report {
  /** In the file being checked. */
  readonly span: Span;
  /** One sentence; code stands in backticks. */
  readonly message: string;
  readonly related?: readonly { readonly location: Location; readonly message: string }[];
  /** Reports of a file that share this, of any rules, become one finding at the first of them. */
  readonly cause?: string;
  /** The best first. Called only when fixes are wanted, before the file's bodies are released. */
  readonly fixes?: () => readonly Fix[];
  /** For a rule that `weighsCosts`. Absent when the fix would gain nothing on the project's runtime. */
  readonly cost?: Cost;
}

/** One file with all that is known of it: what rules, hints, hover and refactorings start from. */
export interface FileContext extends FixContext {
  readonly options: RuleOptions;
}

export interface RuleContext extends FileContext {
  report(report: Report): void;
}

/** The user's documentation, in Markdown. `example` and `instead` are whole C# files. */
export interface RuleDocs {
  readonly summary: string;
  readonly why: string;
  readonly example?: string;
  readonly instead?: string;
  /** When it stays silent, its fixes and its settings. */
  readonly notes?: string;
}

export interface Rule {
  readonly id: string;
  readonly name: string;
  readonly severity: Severity;
  readonly docs: RuleDocs;
  /** It concludes from what code does not do, so it is not run on a body or a type that has a syntax error. */
  readonly needsWholeBody?: boolean;
  /** Unless a severity is set for it, a finding is a suggestion when it is hot, and silent when it is cold or costs nothing. */
  readonly weighsCosts?: boolean;
  /** The id of a rule that says more about the same code: where both mark one span, only that one is shown. */
  readonly yieldsTo?: string;
  /** Once for each of the file's `methods`. Lambdas and local functions are inside these bodies. */
  checkBody?(body: BoundBody, context: RuleContext): void;
  /** Once for each of the file's `types`. A partial type comes up in each of its files: report what lies in this one. */
  checkType?(type: TypeDefinition, context: RuleContext): void;
  checkFile?(context: RuleContext): void;
}
