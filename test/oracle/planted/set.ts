// A planted set is a folder that holds `manifest.json` and one copy of the original for each round.
import fs from 'node:fs';
import path from 'node:path';
import { SetupError } from '../support/dotnet';
import { largestGroups } from '../support/groups';
import { choosePlants, filesOfPlants, type Plant, type PlantOptions } from './plant';

const MANIFEST = 'manifest.json';

export interface PlantedSet {
  folder: string;
  /** The unchanged folder. */
  root: string;
  options: PlantOptions;
  plants: Plant[];
  /** Planted files with no project above them. Named alone, such a file would be checked without the rest. */
  looseFiles: string[];
}

export interface Round {
  /** Its unchanged files are hard links to the original's: use `copyRound` before anything writes to them. */
  folder: string;
  plants: Plant[];
  /** What to check, relative to `folder`: the files that hold the bugs, or else all of it. */
  paths: string[];
}

export function roundsOf({ folder, plants, looseFiles }: PlantedSet): Round[] {
  return largestGroups(plants, ({ round }) => `round-${round}`).map(([name, plants]) => {
    const files = filesOfPlants(plants);
    const paths = files.some((file) => looseFiles.includes(file)) ? ['.'] : files;
    return { folder: path.join(folder, name), plants, paths };
  });
}

function linkTree(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    if (entry.name === '.git') continue;
    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else linkOrCopy(source, target);
  }
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    // A link cannot cross to another disk.
    fs.copyFileSync(source, target);
  }
}

/** Plants bugs in copies of `root`, which it makes in `folder`. */
export function plantSet(root: string, folder: string, options: PlantOptions): PlantedSet {
  const { plants, looseFiles, textOf } = choosePlants(root, options);
  const set = { folder, root, options, plants, looseFiles };
  fs.mkdirSync(folder, { recursive: true });
  for (const round of roundsOf(set)) {
    linkTree(root, round.folder);
    const edits = round.plants.flatMap((plant) => plant.edits);
    for (const [file, ofFile] of largestGroups(edits, (edit) => edit.path)) {
      const planted = ofFile.reduceRight(
        (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
        textOf(file),
      );
      // Writing through the link would change the original.
      fs.rmSync(path.join(round.folder, file));
      fs.writeFileSync(path.join(round.folder, file), planted);
    }
  }
  fs.writeFileSync(path.join(folder, MANIFEST), JSON.stringify({ root, options, plants, looseFiles }, null, 1));
  return set;
}

export function readSet(folder: string): PlantedSet {
  const manifest = path.join(folder, MANIFEST);
  if (!fs.existsSync(manifest)) throw new SetupError(`${folder} is no planted set: it has no ${MANIFEST}.`);
  return { ...JSON.parse(fs.readFileSync(manifest, 'utf8')), folder };
}

/** A copy of a round that shares no file with the original, so that it can be fixed. */
export function copyRound(round: Round, folder: string): Round {
  fs.cpSync(round.folder, folder, { recursive: true });
  return { ...round, folder };
}
