import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { compilePrograms, withScratchFolder } from './dotnet';

describe('the bridge to the .NET SDK', () => {
  it('gives errors by line, output and exceptions', () => {
    const [rejected, printing, throwing] = compilePrograms([
      { source: 'class C {\n  int x = "";\n}' },
      { source: 'System.Console.WriteLine("é" + 6 * 7);', run: true },
      { source: 'throw new System.InvalidOperationException("no");', run: true },
    ]);
    assert.deepEqual(
      rejected.errors.map(({ id, line }) => [id, line]),
      [['CS0029', 2]],
    );
    assert.deepEqual(printing, { errors: [], output: 'é42\n' });
    assert.match(throwing.failure!, /InvalidOperationException: no/);
  });

  it('lets a program use an earlier one of its batch', () => {
    withScratchFolder((folder) => {
      const outputPath = path.join(folder, 'Library.dll');
      const [, user] = compilePrograms([
        { name: 'Library', source: 'public class L { public static int N = 3; }', outputPath },
        { source: 'System.Console.Write(L.N);', references: [outputPath], run: true },
      ]);
      assert.equal(user.output, '3');
    });
  });

  it('says so when PATH has no SDK', () => {
    const script = `require(${JSON.stringify(path.join(__dirname, 'dotnet.ts'))}).sdk()`;
    const result = spawnSync(process.execPath, ['--require', 'tsx/cjs', '-e', script], {
      env: { ...process.env, PATH: '' },
      encoding: 'utf8',
    });
    assert.equal(result.status, 1);
    assert.match(result.stderr, /This needs the \.NET 10 SDK/);
  });
});
