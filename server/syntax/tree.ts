import type { CompilationUnit, Declaration, Span } from './ast';

export interface ParseOptions {
  /** Preprocessor symbols. */
  readonly defines: ReadonlySet<string>;
  /** The file is `.vtcs`. */
  readonly dialect: boolean;
}

export interface SyntaxProblem extends Span {
  readonly message: string;
  /** The text may be valid, but is past one of our limits, such as nesting depth. */
  readonly isLimit: boolean;
}

export interface Token extends Span {
  readonly text: string;
}

/** `#pragma warning disable|restore ids`. No ids means all. */
export interface WarningPragma extends Span {
  readonly disable: boolean;
  readonly ids: readonly string[];
}

/** A parsed file. Any text yields one. */
export interface SyntaxTree {
  readonly text: string;
  readonly options: ParseOptions;
  readonly root: CompilationUnit;
  /** Every declaration in source order, parents first. */
  readonly declarations: readonly Declaration[];
  readonly pragmas: readonly WarningPragma[];
  /** The text that `#if` leaves out. */
  readonly inactiveRegions: readonly Span[];
  /** False when it cannot hold a `PromiseMark`: it is plain C# with no marker comment. */
  readonly mayPromise: boolean;
  /** All problems in source order. Parses every body. */
  problems(): readonly SyntaxProblem[];
  /** The comments in active code that overlap `span` (default: all), in source order. */
  comments(span?: Span): readonly Span[];
  /** The active tokens that lie within `span`. */
  tokens(span: Span): readonly Token[];
  /** Whether any active token is this identifier: a cheap filter before a search for references. */
  mentions(identifier: string): boolean;
  /** Where each of those tokens starts, in source order. */
  offsetsOf(identifier: string): readonly number[];
  /**
   * Whether the two trees declare the same things: equal tokens and promise marks outside bodies and the initializers
   * of non-constant fields, and equal `usesFieldKeyword`. Their `declarations` then match index by index.
   */
  declaresSameAs(other: SyntaxTree): boolean;
  /** Frees the parsed bodies. They are parsed again, into new nodes, when next read. */
  releaseBodies(): void;
}
