/** What the server and the VS Code client say to each other beyond standard LSP. Other clients may do the same. */
import type { Diagnostic, TextDocumentPositionParams } from 'vscode-languageserver-protocol';

/** Sent by a client as `capabilities.experimental.structlens`. */
export interface ClientExtras {
  /** It wants `structlens/status`. */
  readonly status?: boolean;
  /** The link from a finding to its rule, with `{id}` for the rule's id. The default is the installed page. */
  readonly ruleLink?: string;
  /** Its hover has a finding and that finding's notes above our text, so the reason is to be given only once. */
  readonly hoverShowsFindings?: boolean;
  /** It shows SVG images that Markdown holds as `data:` URIs, so layouts are drawn. */
  readonly pictures?: boolean;
}

/** A notification from the server, with a `Status`. */
export const STATUS = 'structlens/status';

export interface Status {
  readonly state: 'indexing' | 'ready';
  /** How many source files the workspace folders hold. */
  readonly files: number;
  /** What could not be loaded or used. */
  readonly problems: readonly StatusProblem[];
  /** Only when over 5% of some project's accesses are unknown. */
  readonly unknown?: Unknown;
}

/** How much of the code did not resolve, and so gets no findings. The command line's JSON has the same. */
export interface Unknown {
  /** Of the accesses in all projects, from 0 to 1. */
  readonly share: number;
  /** The largest first. */
  readonly causes: readonly UnknownCause[];
  /** Those over 5%, the one with most unknown accesses first. */
  readonly projects: readonly UnknownProject[];
}

export interface UnknownProject extends Omit<Unknown, 'projects'> {
  readonly name: string;
}

export interface UnknownCause {
  readonly kind: 'package' | 'framework' | 'submodule' | 'file' | 'generated' | 'namespace' | 'name';
  readonly name: string;
  /** What to do, as a clause: "run `dotnet restore`". */
  readonly advice: string;
}

export interface StatusProblem {
  /** What it is about. A `project` may be loaded in part, and a `fault` is an error of our own. */
  readonly kind: 'project' | 'file' | 'setting' | 'fault';
  readonly message: string;
  readonly uri?: string;
}

/** A request with `{}` or a `workDoneToken`, answered by a `WorkspaceReport`. It can be cancelled. */
export const CHECK_WORKSPACE = 'structlens/checkWorkspace';

export interface WorkspaceReport {
  /** How many files were checked. */
  readonly files: number;
  /** The files that have findings. */
  readonly items: readonly { readonly uri: string; readonly diagnostics: Diagnostic[] }[];
}

/** A request with `LayoutParams`, answered by a `Page`, or by null where no struct is at the position. */
export const LAYOUT = 'structlens/layout';

export type LayoutParams = TextDocumentPositionParams;

/** A request with `RuleTextParams`, answered by a `Page`, or by null for an unknown id. */
export const RULE_TEXT = 'structlens/ruleText';

export interface RuleTextParams {
  readonly id: string;
}

export interface Page {
  readonly title: string;
  readonly markdown: string;
}
