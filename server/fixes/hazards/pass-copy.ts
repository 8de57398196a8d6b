import type { AliasedArgument } from '../../analysis/hazards/aliased-arguments';
import type { BoundBody } from '../../semantics';
import type { FixContext } from '../context';
import { FreeNames } from '../edit/names';
import { canRunFirst, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { replace, textOf, titled } from '../edit/text';
import type { Fix } from '../fix';

/** Gives the callee an input that its own writes cannot reach. */
export function passCopy({ input }: AliasedArgument, body: BoundBody, { file }: FixContext): Fix[] {
  const site = siteOf(file, body, input.syntax);
  if (!site || (input.kind === 'this' && input.isImplicit) || !canRunFirst(site, input.syntax)) return [];
  const name = new FreeNames(file, site.node).take('input');
  const original = textOf(file, input.syntax);
  const edits = surround(site, { before: [`var ${name} = ${original};`], inside: [replace(file, input.syntax, name)] });
  return edits ? [{ title: `Pass a copy of ${titled(original)}`, isSafe: false, edits }] : [];
}
