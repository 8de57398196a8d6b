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
}

export const DEFAULT_OPTIONS: RuleOptions = { largeStructBytes: 32, pointerBytes: 8, nonCopyable: [] };

export interface Report {
  /** In the file being checked. */
  readonly span: Span;
  /** One sentence; code stands in backticks. */
  readonly message: string;
  readonly related?: readonly { readonly location: Location; readonly message: string }[];
  /** The best first. Called only when fixes are wanted, before the file's bodies are released. */
  readonly fixes?: () => readonly Fix[];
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
  /** Once for each of the file's `methods`. Lambdas and local functions are inside these bodies. */
  checkBody?(body: BoundBody, context: RuleContext): void;
  /** Once for each of the file's `types`. A partial type comes up in each of its files: report what lies in this one. */
  checkType?(type: TypeDefinition, context: RuleContext): void;
  checkFile?(context: RuleContext): void;
}
