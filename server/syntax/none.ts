/** The one empty list. V8 takes a bare `[]` for a list of integers, which slows all code that also sees objects. */
export const NONE = ([null] as unknown[]).slice(1) as readonly never[];
