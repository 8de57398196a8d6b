import type { Span } from '../syntax/ast';

export interface TextEdit extends Span {
  readonly path: string;
  readonly newText: string;
}

export interface Fix {
  readonly title: string;
  /** It is proven to keep behaviour, so it may be applied in bulk. Only `safetyOf` says so of a change to code. */
  readonly isSafe: boolean;
  /** The first condition of safety that it fails, where its kind of edit has any. */
  readonly unmet?: string;
  /** It silences a finding without repairing it, so it is never preferred and never applied in bulk. */
  readonly isManual?: boolean;
  /** Against the current texts; they do not overlap. */
  readonly edits: readonly TextEdit[];
}

/** What a project's compiler and framework offer, and so what an edit may use. */
export interface Target {
  /** 7.3, 9, 14 */
  readonly languageVersion: number;
  /** The major version of modern .NET; 0 for .NET Framework, .NET Standard and Unity. */
  readonly netVersion: number;
  /** `Span<T>` and `HashCode` exist: .NET Standard 2.1, Unity and modern .NET. */
  readonly hasStandard21: boolean;
  /** Its `Nullable` setting turns annotations on. Absent where no project file says. */
  readonly hasAnnotations?: boolean;
}
