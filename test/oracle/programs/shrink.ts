import type { Analyser } from './analyse';
import { dropped, straight } from './flows';
import { buildCase, describeRecipe, type Recipe } from './generate';
import { judge, type Verdict } from './judge';
import { cell } from './operations';
import { local, readonlyField } from './roots';
import { tryCases } from './truth';

/** Recipes that are plainer in one respect, or in all but one; the boldest first. */
function plainer(recipe: Recipe): Recipe[] {
  const { root, steps, leaf, operation } = recipe;
  const plainRoots = root === local ? [] : root === readonlyField ? [local] : [local, readonlyField];
  const plainOperations = leaf.operations.slice(0, Math.min(2, leaf.operations.indexOf(operation)));
  const changes: Partial<Recipe>[] = [
    { flow: straight, fate: dropped, steps: [] },
    ...plainRoots.map((plain) => ({ root: plain, fate: dropped, flow: straight, steps: steps.slice(-1) })),
    { flow: straight },
    { fate: dropped },
    ...steps.map((_, i) => ({ steps: steps.toSpliced(i, 1) })),
    ...plainRoots.map((plain) => ({ root: plain, fate: dropped })),
    ...plainOperations.map((plain) => ({ operation: plain })),
    ...(leaf === cell ? [] : cell.operations.slice(0, 2).map((plain) => ({ leaf: cell, operation: plain }))),
  ];
  const before = describeRecipe(recipe);
  return changes.map((change) => ({ ...recipe, ...change })).filter((next) => describeRecipe(next) !== before);
}

/** For each disagreement, the plainest case that is found to have the same fault. */
export function shrink(disagreements: readonly Verdict[], analyser?: Analyser): Verdict[] {
  const tried = new Map<string, Verdict | undefined>();
  const judgeNew = (recipes: Recipe[]) => {
    const cases = recipes.flatMap((recipe) => {
      const key = describeRecipe(recipe);
      return tried.has(key) ? [] : (buildCase(recipe, `Plain${tried.set(key, undefined).size}`) ?? []);
    });
    for (const verdict of judge(tryCases(cases), analyser).verdicts)
      tried.set(describeRecipe(verdict.case.recipe), verdict);
  };
  const stepDown = (verdict: Verdict) =>
    plainer(verdict.case.recipe)
      .map((recipe) => tried.get(describeRecipe(recipe)))
      .find((other) => other?.fault === verdict.fault) ?? verdict;

  for (let current = [...disagreements]; ;) {
    judgeNew(current.flatMap((verdict) => plainer(verdict.case.recipe)));
    const next = current.map(stepDown);
    if (next.every((verdict, i) => verdict === current[i])) return next;
    current = next;
  }
}
