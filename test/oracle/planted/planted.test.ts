import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compilePrograms, describeErrors, filesIn } from '../support/dotnet';
import { KINDS, type Plant } from './plant';
import { recallTable } from './report';
import { lostWritesIn, outcomesOf } from './score';
import { plantSet, readSet, roundsOf, type PlantedSet } from './set';

const corpus = path.join(__dirname, 'corpus');

const sourceOf = (folder: string) =>
  Object.fromEntries(filesIn(folder, '.cs').map((file) => [path.basename(file), fs.readFileSync(file, 'utf8')]));

describe('planted bugs', () => {
  const original = sourceOf(corpus);
  let set: PlantedSet;

  before(() => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'structlens-'));
    set = plantSet(corpus, folder, { seed: 1, rounds: 6, perKind: 20, references: [] });
  });
  after(() => fs.rmSync(set.folder, { recursive: true }));

  it('are of every kind, and none is in a decoy', () => {
    assert.deepEqual(new Set(set.plants.map(({ kind }) => kind)), new Set(KINDS));
    assert.deepEqual(
      set.plants.filter((plant) => plant.path === 'Decoys.cs'),
      [],
    );
  });

  it('leave the original alone, and are read back whole', () => {
    assert.deepEqual(sourceOf(corpus), original);
    assert.deepEqual(readSet(set.folder), set);
  });

  it('each change what the program prints, or get the error that they claim', () => {
    const fileWith = (plant: Plant) => sourceOf(path.join(set.folder, `round-${plant.round}`))[plant.path];
    const sources = [original, ...set.plants.map((plant) => ({ ...original, [plant.path]: fileWith(plant) }))];
    const [before, ...after] = compilePrograms(sources.map((source) => ({ source, run: true })));
    assert.equal(describeErrors(before.errors), '');
    assert.ok(set.plants.some(({ rejections }) => rejections.length > 0));
    set.plants.forEach((plant, i) => {
      assert.deepEqual([...new Set(after[i].errors.map(({ id }) => id))], plant.rejections, plant.change);
      if (plant.rejections.length > 0) return;
      assert.equal(after[i].output, before.output!.replace(new RegExp(`^${plant.path} 1`, 'm'), `${plant.path} 0`));
      assert.notEqual(after[i].output, before.output, plant.change);
    });
  });

  it('count as found only for a new warning on a lost line', () => {
    const [round] = roundsOf(set);
    const [{ path, number }] = round.plants[0].lost;
    const hit = { rule: 'SL1004', severity: 'warning', message: '', path, line: number };
    const counted = (...args: Parameters<typeof outcomesOf>) => outcomesOf(...args)[0].warnings.length;
    assert.equal(counted(round, [hit]), 1);
    assert.equal(counted(round, [{ ...hit, line: 1, related: [hit] }]), 1);
    assert.equal(
      counted(round, [
        { ...hit, line: 1 },
        { ...hit, severity: 'suggestion' },
      ]),
      0,
    );
    assert.equal(counted(round, [hit], [hit]), 0);
  });

  it('are all found by structlens', () => {
    const outcomes = roundsOf(set).flatMap((round) => outcomesOf(round, lostWritesIn(round.folder, round.paths)));
    assert.match(recallTable(outcomes), /^all +\S+ 100\.0% +\S+ 100\.0%$/m);
  });
});
