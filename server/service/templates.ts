import type { SyntaxTree } from '../syntax';
import { lineAround } from '../syntax/spans';

/** As Visual Studio and Unity write them: `namespace $safeprojectname$`, `class #SCRIPTNAME#`. */
const PLACEHOLDER = /\$[a-z_]\w*\$|#(SCRIPTNAME|ROOTNAMESPACE\w*|NOTRIM)#/i;

/** Whether a file fails to parse because it is a template. Those come with a project file of their own, which lists them. */
export function isTemplate(tree: SyntaxTree): boolean {
  const [first] = tree.problems();
  if (!first) return false;
  const { start, end } = lineAround(tree.text, first.start);
  return PLACEHOLDER.test(tree.text.slice(start, end));
}
