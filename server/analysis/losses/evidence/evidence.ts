import type { Location } from '../../../semantics';
import type { Candidate } from '../candidates/candidate';

/**
 * One thing that speaks for or against a change having been meant to last. It looks for that alone, and leaves the
 * weighing to `verdict.ts`. It gives the code that shows it, or just `true`.
 */
export type Evidence<Subject extends Candidate = Candidate> = (candidate: Subject) => Location | boolean | undefined;
