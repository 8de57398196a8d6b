import type { SourceFile } from '../../semantics';
import { type Names, namesIn } from '../../semantics/occurrences';
import type { Analysis } from '../analysis';

const lastAsked = (): { file?: SourceFile; names?: Names } => ({});

/** All names of a file. They hold its bodies, so only those of the file that is being checked are kept. */
export function namesOf(file: SourceFile, analysis: Analysis): Names {
  const last = analysis.memo(lastAsked);
  if (last.file !== file) Object.assign(last, { names: namesIn(file), file });
  return last.names!;
}
