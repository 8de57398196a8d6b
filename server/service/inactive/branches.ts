import type { Span } from '../../syntax/ast';
import { conditionHolds } from '../../syntax/lexer/preprocessor';
import { contains } from '../../syntax/spans';
import type { SyntaxTree } from '../../syntax/tree';

/** What the symbols must be for a stretch of code to be compiled. */
export interface Requirement {
  /** Equal for equal requirements. */
  readonly key: string;
  /** Those that its conditions name. */
  readonly symbols: readonly string[];
  isMetBy(defines: ReadonlySet<string>): boolean;
}

/** The inactive code between two directives. */
export interface Branch extends Span {
  readonly requirement: Requirement;
}

const CONDITIONAL = /^[ \t]*#[ \t]*(if|elif|else|endif)\b([^\r\n]*)/gm;
/** A line that is more than a comment, a directive, an attribute or a `using` directive. */
const CODE = /^[ \t]*(?!\/\/|#|\[|using[^(\r\n]*;)\S/m;

/** The branches that `#if` leaves out of a file and that hold code, in source order. */
export function inactiveBranchesOf({ text, inactiveRegions }: SyntaxTree): Branch[] {
  if (inactiveRegions.length === 0) return [];
  const branches: Branch[] = [];
  /** For each open `#if`, the conditions of its branches so far. The last must hold, and the others must not. */
  const open: string[][] = [];
  let start = 0;
  for (const { 0: line, 1: word, 2: rest, index: end } of text.matchAll(CONDITIONAL)) {
    const isInactive = inactiveRegions.some((region) => contains(region, { start: end - 1, end }));
    if (isInactive && CODE.test(text.slice(start, end)))
      branches.push({ start, end, requirement: requirementOf(open) });
    if (word === 'if') open.push([]);
    if (word === 'endif') open.pop();
    else open.at(-1)?.push(word === 'else' ? 'true' : rest.split('//', 1)[0].trim());
    start = end + line.length;
  }
  return branches;
}

function requirementOf(open: readonly (readonly string[])[]): Requirement {
  const tests = open.flatMap((chain) => chain.map((text, index) => ({ text, holds: index === chain.length - 1 })));
  const words = tests.flatMap(({ text }) => text.match(/[^\s&|=!()]+/g) ?? []);
  return {
    key: JSON.stringify(tests),
    symbols: [...new Set(words)].filter((word) => word !== 'true' && word !== 'false'),
    isMetBy: (defines) => tests.every(({ text, holds }) => conditionHolds(text, defines) === holds),
  };
}
