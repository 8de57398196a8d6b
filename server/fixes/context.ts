import type { Analysis } from '../analysis';
import type { SourceFile } from '../semantics';
import type { Target } from './fix';

/** What a fix needs to know. */
export interface FixContext {
  readonly file: SourceFile;
  readonly analysis: Analysis;
  /** What every project that compiles the file has. */
  targetOf(file: SourceFile): Target;
  /** False for generated files. */
  isEditable(file: SourceFile): boolean;
}
