// Refactors a folder's code in memory, and lists the errors that Roslyn reports only afterwards.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createPatch } from 'diff';
import type { Action } from '../../../server/service/api';
import { pathsOf } from '../../../server/service/edits';
import { type LoadedFolder, loadFolder } from '../binding/load';
import { compareErrors } from '../fixes/folder';
import { runCommand } from '../support/command';
import { describeErrors, SetupError } from '../support/dotnet';
import { largestGroups } from '../support/groups';
import { applied, placesIn, refactoringsAt } from './offers';

const USAGE = 'Usage: npm run oracle:refactorings -- FOLDER alias|immutable|equality [--files PATTERN] [--diff FILE]';
const TITLES: Record<string, RegExp> = { alias: /^Alias/, immutable: /immutable$/, equality: /^Generate/ };

/** All that is offered, but for an offer that edits the same member, or for a struct the same file, as an earlier one. */
function gather({ service, targets, textOf }: LoadedFolder, kind: string, files: RegExp) {
  const offers: Action[] = [];
  const chosen: Action[] = [];
  const taken = new Set<string>();
  const times: number[] = [];
  for (const file of targets.filter((each) => files.test(each))) {
    const { structs, accesses } = placesIn(textOf(file) ?? '');
    const { declarations } = service.sourceFile(file)!.tree;
    for (const offset of kind === 'alias' ? accesses : structs) {
      const member = `${file} ${declarations.findLastIndex(({ start, end }) => start <= offset && offset < end)}`;
      if (taken.has(member)) continue;
      const started = performance.now();
      const all = refactoringsAt(service, file, offset, kind !== 'immutable');
      times.push(performance.now() - started);
      const offer = all.find(({ title }) => TITLES[kind].test(title));
      if (!offer) continue;
      offers.push(offer);
      // Each part of a partial struct has the same offer.
      const claims = kind === 'immutable' ? pathsOf(offer) : [member, JSON.stringify(offer.edits)];
      if (offer.refusal || claims.some((claim) => taken.has(claim))) continue;
      for (const claim of claims) taken.add(claim);
      chosen.push(offer);
    }
  }
  return { offers, chosen, times: times.sort((a, b) => a - b) };
}

void runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { files: { type: 'string', default: '' }, diff: { type: 'string' } },
  });
  const [root, kind] = positionals;
  if (positionals.length !== 2 || !Object.hasOwn(TITLES, kind)) throw new SetupError(USAGE);
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new SetupError(`${root} is not a folder.`);
  const folder = loadFolder(path.resolve(root));
  const { offers, chosen, times } = gather(folder, kind, new RegExp(values.files));
  const refused = offers.filter(({ refusal }) => refusal);
  for (const [, group] of largestGroups(refused, ({ refusal }) => refusal!.replace(/'\w+'| \(.*/g, ''))) {
    console.log(`${String(group.length).padStart(5)}  such as ${group[0].title}: ${group[0].refusal}`);
  }
  const p95 = times[Math.floor(times.length * 0.95)]?.toFixed(1);
  console.log(
    `${times.length} requests (p95 ${p95} ms), ${offers.length - refused.length} offers, ${refused.length} refusals`,
  );

  const edited = new Map(chosen.flatMap(pathsOf).map((file) => [file, applied(file, folder.textOf(file)!, chosen)]));
  const patches = [...edited].map(([file, text]) => createPatch(file, folder.textOf(file)!, text));
  if (values.diff) fs.writeFileSync(values.diff, patches.join(''));
  const { errorsBefore, newErrors } = compareErrors(folder, (file) => edited.get(file) ?? folder.textOf(file));
  if (newErrors.length > 0) console.log(describeErrors(newErrors));
  console.log(
    `Applied ${chosen.length} with ${chosen.flatMap(({ edits }) => edits).length} edits in ${edited.size} files.`,
  );
  console.log(`Roslyn reported ${errorsBefore} errors before, and ${newErrors.length} new ones after.`);
  return newErrors.length > 0 ? 1 : 0;
});
