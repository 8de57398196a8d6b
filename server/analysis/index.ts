import type { Compilation, SourceFile } from '../semantics';

/** What we know of one set of compilations. It is made anew with them. */
export class Analysis {
  constructor(readonly compilations: readonly Compilation[]) {}

  /** Forgets what rested on the bodies of `file`, which have changed. */
  bodiesChanged(_file: SourceFile): void {}
}
