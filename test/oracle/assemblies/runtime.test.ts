import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { FRAMEWORK, readFolder } from '../../../scripts/runtime';
import { readSnapshot, type MetadataAssembly, type VersionedAssembly } from '../../../server/metadata';
import { writeSnapshot } from '../../../server/metadata/snapshot/write';
import { baseLibrary } from '../../support/library';
import { allMethods, allTypes } from '../../unit/metadata/sample';
import { buildTool, dotnet, filesIn, sdk, withScratchFolder } from '../support/dotnet';
import { listing } from './listing';
import { EXPLAINED } from './readonly-writers';

/** The lines of `a` that `b` lacks, counting repeats. */
function lacking(a: string[], b: string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of b) counts.set(line, (counts.get(line) ?? 0) + 1);
  return a.filter((line) => counts.set(line, (counts.get(line) ?? 0) - 1).get(line)! < 0);
}

describe('the shared runtime', () => {
  let loaded: VersionedAssembly[] | undefined;
  const runtime = () => (loaded ??= readFolder(sdk().runtimeFolder));
  after(() => (loaded = undefined));

  it('reads as System.Reflection.Metadata reads it', () => {
    const files = filesIn(sdk().runtimeFolder, '.dll');
    const counts: Record<string, number> = { assembly: 0 };
    const differences: string[] = [];
    withScratchFolder((folder) => {
      dotnet([buildTool(path.join(__dirname, 'dump')), folder, ...files]);
      for (const file of files) {
        const dump = path.join(folder, `${path.basename(file)}.txt`);
        if (!fs.existsSync(dump)) continue;
        const theirs = fs.readFileSync(dump, 'utf8').split(/\r?\n/).filter(Boolean);
        const ours = listing(fs.readFileSync(file));
        counts.assembly++;
        for (const [kind] of theirs.map((line) => line.split(' ', 1))) counts[kind] = (counts[kind] ?? 0) + 1;
        for (const line of lacking(theirs, ours)) differences.push(`${path.basename(file)}: missing ${line}`);
        for (const line of lacking(ours, theirs)) differences.push(`${path.basename(file)}: invented ${line}`);
      }
    });
    console.log(`\nCompared: ${JSON.stringify(counts)}; ${differences.length} differences`);
    assert.ok(counts.method > 50_000);
    assert.deepEqual(differences.slice(0, 20), []);
  });

  it('has no readonly member that we call writing, but those that are explained', () => {
    const writers = new Set<string>();
    let promises = 0;
    for (const type of runtime().flatMap(allTypes)) {
      for (const method of allMethods(type)) {
        const isReadonly = type.kind === 'struct' && !method.isStatic && (type.isReadonly || method.isReadonly);
        const ins = method.parameters.flatMap(({ refKind }, i) =>
          refKind === 'in' || refKind === 'refReadonly' ? i : [],
        );
        const hasSelf = isReadonly && method.name !== '.ctor' && !method.isInitOnly;
        if (!hasSelf && ins.length === 0) continue;
        const promised = [hasSelf ? method.effects?.self : undefined, ...ins.map((i) => method.effects?.parameters[i])];
        promises += promised.filter(Boolean).length;
        if (promised.some((effects) => effects?.writes.length)) writers.add(`${type.name}.${method.name}`);
      }
    }
    console.log(`\n${promises} readonly receivers and parameters; written in ${writers.size} members`);
    assert.ok(promises > 3_000);
    assert.deepEqual(
      [...writers].filter((name) => !EXPLAINED.includes(name)),
      [],
    );
  });

  it('gives the committed snapshot', function () {
    const version = path.basename(sdk().runtimeFolder);
    if (version !== baseLibrary().version) {
      console.log(`\nThe snapshot is of runtime ${baseLibrary().version}, and ${version} is installed.`);
      this.skip();
    }
    // Versions of zlib compress differently, so the contents are compared.
    const made = contents(readSnapshot(writeSnapshot(FRAMEWORK, version, runtime())));
    const committed = contents(baseLibrary());
    const stale = [...lacking(made, committed), ...lacking(committed, made)].map((line) => line.slice(0, 100));
    assert.deepEqual(stale.slice(0, 10), [], 'Run `npm run snapshot`.');
  });
});

function contents(snapshot: MetadataAssembly): string[] {
  const containers = snapshot.namespaces.flatMap((name) => snapshot.extensionContainers(name).map((type) => type.name));
  const types = allTypes(snapshot).map((type) => {
    const { fields, methods, properties } = type;
    return JSON.stringify({ ...type, assembly: undefined, nestedTypes: undefined, fields, methods, properties });
  });
  return [...containers, ...types];
}
