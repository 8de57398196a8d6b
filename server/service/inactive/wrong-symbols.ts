import type { SourceFile } from '../../semantics';
import { parse } from '../../syntax';
import { touches } from '../../syntax/spans';
import { inactiveBranchesOf } from './branches';
import { symbolSetsFor } from './symbol-sets';

/**
 * Whether a file's syntax errors come from symbols that we had to guess. A game for phones alone may well write
 *
 *     #if UNITY_IOS
 *     Buy(appleId,
 *     #elif UNITY_ANDROID
 *     Buy(googleId,
 *     #endif
 *         price);
 *
 * It is so when other symbols mend the errors without leaving out the text that has them.
 */
export function hasWrongSymbols({ tree, compilation }: SourceFile): boolean {
  const problems = tree.problems();
  if (problems.length === 0 || tree.options.dialect || tree.inactiveRegions.length === 0) return false;
  if (!compilation.unseenCode?.isGuessed && !compilation.unseenCode?.references) return false;
  const own = [...tree.options.defines];
  const requirements = new Map(inactiveBranchesOf(tree).map(({ requirement }) => [requirement.key, requirement]));
  const sets = symbolSetsFor([...requirements.values()], own, []);
  return [...new Set(sets.values())].some(({ defines }) => {
    const other = parse(tree.text, { ...tree.options, defines });
    const hidesOne = other.inactiveRegions.some((region) => problems.some((problem) => touches(region, problem)));
    return other.problems().length === 0 && !hidesOne;
  });
}
