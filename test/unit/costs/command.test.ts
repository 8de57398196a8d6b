import assert from 'node:assert/strict';
import { Folder } from '../../support/lsp-folder';
import { structlens } from '../cli/support';

const GAME = `using System.Collections.Generic;
struct Tag { public bool On; public double Weight; }
struct Counter { public int N; public void Bump() { N++; } }
class Player : MonoBehaviour
{
    static readonly object first = 1;
    readonly Counter steps;
    List<Tag> tags; Tag tag; object kept;
    void Update() { steps.Bump(); kept = 2; for (int i = 0; i < 9; i++) Find(); }
    void Find()
    {
        tags.Contains(tag); // </pre><script>alert("\u202e")</script>
    }
    void OnClick() { tags.Remove(tag); }
}
`;

describe('structlens costs', () => {
  let folder: Folder;
  beforeEach(() => void (folder = new Folder({ 'Game.cs': GAME })));
  afterEach(() => folder.remove());
  const run = (args = '') => structlens(folder.root, `costs ${args}`);
  const json = async (args = '') => JSON.parse((await run(`--format json ${args}`)).stdout).costs;

  it("ranks the hottest first and the cold last, with one entry for a struct's fix", async () => {
    const [{ others, message, ...first }, ...rest] = await json();
    assert.deepEqual(first, {
      rule: 'SL2006',
      path: 'Game.cs',
      line: 12,
      column: 9,
      bytes: 128,
      allocates: true,
      loopDepth: 0,
      hotPath: ['Player.Update', 'Player.Find'],
      heat: 'hot',
      advice: 'Implement `IEquatable<Tag>` and `GetHashCode` on `Tag`.',
    });
    assert.match(message, /^`Contains` boxes each `Tag`/);
    assert.deepEqual(
      [...others, ...rest].map(({ line, bytes, heat }) => [line, bytes, heat]),
      [
        [14, 64, 'cold'],
        [9, 24, 'hot'],
        [6, 24, 'cold'],
      ],
    );
  });

  it('prints as many as are asked for, and ends with status 0', async () => {
    const { stdout, status } = await run('--top 1');
    assert.equal(status, 0);
    assert.match(stdout, /^1\. Game.cs:12:9: SL2006 allocates ≥ 128 B in 2 places; each frame, called in a loop\n/);
    assert.match(
      stdout,
      /\\u202e.*Hot path: Player.Update → Player.Find\n.*Also at Game.cs:14:22\n\nThe costliest 1 of 3 costs in 1 file.\n$/s,
    );
  });

  it('follows .editorconfig', async () => {
    folder.write(
      '.editorconfig',
      '[*.cs]\ndotnet_diagnostic.SL2005.severity = none\nstructlens_hot_roots = OnClick, *Other.Run*\n',
    );
    const [{ others }, ...rest] = await json();
    assert.deepEqual([others[0].hotPath, rest], [['Player.OnClick'], []]);
  });

  it("writes one page, in which users' text stays text", async () => {
    folder.write("a&b'.cs", 'struct Other { object kept; void Run() { kept = 1; } }');
    const { stdout } = await run('--format html');
    assert.match(stdout, /^<!DOCTYPE html>/);
    assert.match(stdout, /&#60;\/pre&#62;&#60;script&#62;alert\(&#34;\\u202e/);
    assert.match(stdout, /a&#38;b&#39;\.cs/);
    assert.doesNotMatch(stdout, /<script|<link|src=|url\(|href="[^#]/);
    assert.match(stdout, /id="lost-writes".*<mark>steps.Bump\(\)<\/mark>.*id="layouts".*<svg.*double Weight/s);
  });

  it('says when there is nothing, and what is wrong with its flags', async () => {
    folder.write('Game.cs', 'class Tests { [Fact] object Works() => 1; }');
    assert.equal((await run()).stdout, 'No copy or box in 1 file is worth removing, tests and error paths aside.\n');
    assert.deepEqual(await json(), []);
    for (const args of ['--top 0', '--top ten', '--top 1.5', '--format sarif', 'missing']) {
      const { status, stdout, stderr } = await run(args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.ok(stderr.includes(args.split(' ').at(-1)!), stderr);
    }
  });
});
