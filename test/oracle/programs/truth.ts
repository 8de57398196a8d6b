import { describeErrors } from '../support/dotnet';
import { dropped, straight } from './flows';
import { buildCase, type Case, type Recipe } from './generate';
import { cell, leaves, ownStruct, type Leaf, type Operation } from './operations';
import { local } from './roots';
import { runCases, type Outcome } from './run';

/**
 * What the compiler and the runtime say of a case's line.
 * - `lost`: on a plain local the operation shows a change; here nothing that the case looks at shows one, on any path.
 * - `arrived`: something shows it, be that the original or a copy that is read later.
 * - `harmless`: it changes nothing but a cache, even of a plain local.
 * - `rejected`: the line does not compile.
 * - `unrelated`: it does not compile, for a reason that has nothing to do with copies.
 */
export type Truth = 'lost' | 'arrived' | 'harmless' | 'rejected' | 'unrelated';

/** A property with no setter; one with only `init`; an operator that does not apply. */
const UNRELATED_ERRORS = new Set(['CS0200', 'CS8852', 'CS0019']);

export interface Trial {
  case: Case;
  outcome: Outcome;
  truth: Truth;
}

function controlOf(leaf: Leaf, operation: Operation): Recipe {
  const plain = { ...operation, text: operation.control };
  // `Own` exists only within its roots, and `Cell` has the same members.
  return {
    root: local,
    steps: [],
    leaf: leaf === ownStruct ? cell : leaf,
    operation: plain,
    flow: straight,
    fate: dropped,
  };
}

let writers: Set<Operation> | undefined;

/** Finds the operations that write, by running each on a plain local. */
function findWriters(): Set<Operation> {
  const pairs = leaves.flatMap((leaf) => leaf.operations.map((operation) => ({ leaf, operation })));
  const outcomes = runCases(
    pairs.map(({ leaf, operation }, i) => buildCase(controlOf(leaf, operation), `Control${i}`)!),
  );
  const errors = outcomes.flatMap((outcome) => outcome.errors);
  if (errors.length > 0) throw new Error(`An operation does not compile on a local:\n${describeErrors(errors)}`);
  return new Set(pairs.filter((_, i) => outcomes[i].arrived).map(({ operation }) => operation));
}

export function writes(operation: Operation): boolean {
  return (writers ??= findWriters()).has(operation);
}

function truthOf({ recipe, line, text }: Case, { errors, arrived }: Outcome): Truth {
  if (errors.some((error) => error.line !== line)) {
    throw new Error(`The generator wrote code that does not compile:\n${describeErrors(errors)}\n${text}`);
  }
  if (errors.length > 0) return errors.some(({ id }) => UNRELATED_ERRORS.has(id)) ? 'unrelated' : 'rejected';
  if (arrived) return 'arrived';
  return writes(recipe.operation) && !recipe.operation.onlyCaches ? 'lost' : 'harmless';
}

export function tryCases(cases: readonly Case[]): Trial[] {
  return runCases(cases).map((outcome, i) => ({ case: cases[i], outcome, truth: truthOf(cases[i], outcome) }));
}
