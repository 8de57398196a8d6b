import type { IdentityUse } from '../../analysis/hazards/box-identity';
import type { PinnedBox } from '../../analysis/hazards/pinned-boxes';
import { storageOf } from '../../analysis/storage/access';
import type { BoundBody } from '../../semantics';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { FreeNames } from '../edit/names';
import { canRunFirst, type Site, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { replace, textOf } from '../edit/text';
import { spellType } from '../edit/type-names';
import type { Fix } from '../fix';

/** Fixes that make a box once and keep it in a variable. */

/** Whether a local that is declared before `site` can be seen at the later one. */
function reaches(site: Site | undefined, later: Site | undefined): site is Site {
  return site?.form === 'listed' && !!later && contains(site.parent, later.node) && site.node.end <= later.node.start;
}

/** For `rang += token.Announce; … rang -= token.Announce;` in one method. */
export function keepHandler({ box, twin }: IdentityUse, body: BoundBody, { file }: FixContext): Fix[] {
  const site = twin && siteOf(file, body, twin.syntax);
  const type = spellType(box.type, file, box.syntax.start);
  if (!twin || !type || !reaches(site, siteOf(file, body, box.syntax)) || !canRunFirst(site, twin.syntax)) return [];
  const name = new FreeNames(file, site.node).take('handler');
  const edits = surround(site, {
    before: [`${type} ${name} = ${textOf(file, twin.syntax)};`],
    inside: [replace(file, twin.syntax, name)],
  });
  return edits
    ? [{ title: 'Keep the delegate in a variable', isSafe: false, edits: [...edits, replace(file, box.syntax, name)] }]
    : [];
}

export function keepPinnedBox({ value, write }: PinnedBox, body: BoundBody, { file }: FixContext): Fix[] {
  const [site, last] = [value, write].map(({ syntax }) => siteOf(file, body, syntax));
  const type = spellType(value.type, file, value.syntax.start);
  const isStatement = last?.node.kind === 'expressionStatement' || last?.node.kind === 'localDeclaration';
  if (!type || !isStatement || !reaches(site, last) || !canRunFirst(site, value.syntax)) return [];
  if (storageOf(value, body.method).access !== 'writable') return [];
  const name = new FreeNames(file, site.node).take('box');
  const original = textOf(file, value.syntax);
  const pin = surround(site, {
    before: [`object ${name} = ${original};`],
    inside: [replace(file, value.syntax, name)],
  });
  const back = surround(last, { after: [`${original} = (${type})${name};`] });
  return pin && back
    ? [{ title: 'Keep the box in a variable, and read it back', isSafe: false, edits: [...pin, ...back] }]
    : [];
}
