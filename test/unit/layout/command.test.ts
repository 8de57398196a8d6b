import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { BUILT_ENTRY } from '../../support/lsp-client';
import { Folder } from '../../support/lsp-folder';

describe('structlens layout', () => {
  let folder: Folder;

  before(() => {
    folder = new Folder({
      'Types.cs': `namespace Game;
struct Hit { public bool Critical; public double Damage; }
struct Pair<T> { byte tag; T value; }
class Enemy { int health; string name; public struct Stats { string label; } }
interface IShape { }`,
      'narrow/.editorconfig': '[*.cs]\nstructlens_pointer_bytes = 4\n',
      'narrow/Handle.cs': 'struct Handle { nint value; }',
    });
  });
  after(() => folder.remove());

  const run = (...args) =>
    spawnSync(process.execPath, [BUILT_ENTRY, 'layout', ...args], { cwd: folder.root, encoding: 'utf8' });
  const json = (...args) => JSON.parse(run('--format', 'json', ...args).stdout).types;
  const sizes = (...args) => json(...args).map(({ name, size }) => `${name} ${size}`);

  it('sorts, keeps the first few, and sums up', () => {
    assert.deepEqual(sizes('--sort', 'size'), ['Hit 16', 'Enemy.Stats 8', 'Handle 4', 'Pair<T> null']);
    assert.deepEqual(sizes('--sort', 'name', '--top', '2'), ['Enemy.Stats 8', 'Handle 4']);
    assert.match(
      run('--sort', 'padding', '--top', '1').stdout,
      /^Hit: .*\n\n4 structs, 1 shown, 1 of unknown size. The largest is Hit, at 16 B. Padding takes 7 B in 1 struct.\n$/s,
    );
  });

  it('draws a struct', () => {
    const { stdout, stderr, status } = run('Types.cs', '--type', 'Hit');
    assert.deepEqual([status, stderr], [0, '']);
    assert.equal(
      stdout,
      `Hit: 16 B, aligned to 8, 7 B of padding
Types.cs:2

  0  A....... BBBBBBBB

     Offset  Size  Field
  A       0     1  bool Critical
  .       1     7  padding
  B       8     8  double Damage
`,
    );
  });

  it('lists every struct as JSON, with null for what cannot be known', () => {
    const field = (name, offset, size) => ({ name, offset, size });
    assert.deepEqual(json('Types.cs'), [
      { name: 'Hit', size: 16, fields: [field('Critical', 0, 1), field('Damage', 8, 8)] },
      { name: 'Pair<T>', size: null, fields: [field('tag', null, 1), field('value', null, null)] },
      { name: 'Enemy.Stats', size: 8, fields: [field('label', 0, 8)] },
    ]);
  });

  it('takes a nested type, a class, an instantiation, a tuple and a library type', () => {
    assert.deepEqual(
      ['Stats', 'Game.Enemy', 'Pair<Hit>', '(byte, int)', 'Guid'].flatMap((name) => sizes('--type', name)),
      ['Enemy.Stats 8', 'Enemy 32', 'Pair<Hit> 24', '(byte, int) 8', 'Guid 16'],
    );
  });

  it('reads the size of a pointer from .editorconfig', () => {
    assert.deepEqual(sizes('narrow'), ['Handle 4']);
  });

  it('names the cause of bad input', () => {
    for (const [args, message] of [
      [['--type', 'hit'], "found no type 'hit'; did you mean 'Hit'?"],
      [['--type', 'Pair<'], "'Pair<' is not the name of a type"],
      [['--type', 'IShape'], "'IShape' is not a struct, an enum or a class with instances"],
      [['--format', 'sarif'], "--format takes pretty or json, not 'sarif'"],
      [['Gone.cs'], "cannot open 'Gone.cs': no such file or folder"],
    ]) {
      const { stdout, stderr, status } = run(...args);
      assert.deepEqual([status, stdout, stderr], [2, '', `structlens: ${message}\n`]);
    }
  });
});
