/** The one empty list. V8 takes a bare `[]` for a list of integers, which slows all code that also sees objects. */
export const NONE: readonly never[] = [null as never].slice(1);
