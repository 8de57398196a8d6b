import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Folder } from '../../support/lsp-folder';
import { dotnet } from '../support/dotnet';

const ROOT = path.join(__dirname, '../../..');
const EXAMPLE = path.join(ROOT, 'examples/dialect');
const original = (name: string) => fs.readFileSync(path.join(EXAMPLE, name), 'utf8');

describe('the example that mixes .vtcs and .cs', () => {
  let folder: Folder;
  const run = (...args: string[]) => dotnet([...args, '--disable-build-servers'], { cwd: folder.path('a game') });
  const build = () => run('build', '--no-restore', '-warnaserror');
  const change = (from: string, to: string) =>
    folder.write('a game/Ladder.vtcs', original('Ladder.vtcs').replace(from, to));

  before(() => {
    folder = new Folder({
      'a game/Dialect.csproj': original('Dialect.csproj').replace('../..', ROOT),
      'a game/Ladder.vtcs': original('Ladder.vtcs'),
      'a game/Program.cs': original('Program.cs'),
    });
    run('restore');
  });
  after(() => folder.remove());

  it('runs with `dotnet run`', () => {
    const lines = ['Before the game: rank 2', 'After a win: rank 1', 'Equal by value: True'];
    assert.deepEqual(run('run').trim().split(/\r?\n/), lines);
  });

  it('does not lower again when nothing has changed', () => {
    build();
    const stamp = () => fs.statSync(folder.path('a game/obj/Debug/net10.0/structlens.stamp')).mtimeMs;
    const before = stamp();
    build();
    assert.equal(stamp(), before);
  });

  it('has a type error reported at its .vtcs line and column', () => {
    change('other.Rating > player.Rating', 'other.Name > player.Rating');
    assert.throws(build, /a game[\\/]Ladder\.vtcs\(24,31\): error CS0019/);
  });

  it('fails to build on a broken promise', () => {
    change('if (isAhead) rank++;', 'isAhead = false;');
    assert.throws(build, /Ladder\.vtcs\(25,17\): error SL4001/);
  });
});
