import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import type { Diagnostic, Location } from 'vscode-languageserver-protocol';
import { withQuotes } from '../../../shared/plain-text';
import { BUILT_ENTRY, until, type LspClient } from '../../support/lsp-client';
import { Folder } from '../../support/lsp-folder';
import { useServers } from './setup';

const SEED = Number(process.env.SEED ?? 1);
const STEPS = 1000;
const CHECKPOINT_EVERY = 25;

const ORIGINALS: Record<string, string> = {
  'Counter.cs': `public partial struct Counter : IBump
{
    public int Value;
    public void Bump() { Step(); }
    public void Reset() { Value = 0; }
}`,
  'parts/Counter.Step.cs': `public partial struct Counter
{
    void Step() { Tools.Add(ref Value); }
}`,
  'parts/Tools.cs': `global using System.Collections.Generic;
public interface IBump { void Bump(); }
public static class Tools
{
    public static void Add(ref int n) { n++; }
    public static void Poke(this Counter c) { c.Value++; }
}`,
  'Board.cs': `public struct Board
{
    public Counter Score;
    public long A, B, C, D, E;
    public void Win() { Score.Bump(); }
    public void Clear() { A = 0; }
    public long Sum() => A + B;
}`,
  'Holder.cs': `public class Holder
{
    public Counter Lives { get; set; }
    public readonly Board Board;
    public List<Counter> All = new();
}`,
  'Game.cs': `public class Game : Holder
{
    public void Play() { Lives.Bump(); All[0].Bump(); Board.Win(); }
    public void Restart(Holder holder) { holder.Lives.Reset(); holder.Board.Clear(); }
    public long Look(in Board board) => board.Sum();
}`,
  'Rules.vtcs': `public class Rules
{
    public void Apply(Holder holder) { let counter = holder.Lives; counter.Bump(); holder.Board.Win(); }
}`,
};
const NAMES = Object.keys(ORIGINALS);

/** Edits that change what other files mean. Each goes both ways. */
const SWAPS = [
  ['n++;', '_ = n;'],
  ['{ Step(); }', '{ /* idle */ }'],
  ['Tools.Add(ref Value);', 'Value.ToString();'],
  ['Counter Lives { get; set; }', 'Counter Lives;'],
  ['{ Value = 0; }', '{ _ = Value; }'],
  ['{ A = 0; }', '{ Score.Reset(); }'],
  ['public readonly Board', 'public Board'],
  ['struct Board', 'class Board'],
  ['List<Counter> All = new()', 'Counter[] All = null'],
  ['long Sum', 'readonly  long  Sum'],
  ['long A,', 'byte A,'],
  ['in Board', 'ref Board'],
  ['Game : Holder', 'Game : object'],
  ['global using', 'using '],
  ['let counter', 'var counter'],
].flatMap(([a, b]) => [
  [a, b],
  [b, a],
]);
const TYPED = ['\n', ' ', '{', '}', ';', '/*', '"', 'x', '😀', '\n// note\n', '\n#if NO\n'];

/** An editor and a disk, changed at random. */
class Player {
  private readonly disk = new Map(Object.entries(ORIGINALS));
  private readonly numbers = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: STEPS * 8 });

  constructor(
    private readonly client: LspClient,
    private readonly folder: Folder,
  ) {}

  async step() {
    const name = this.pick(NAMES);
    const uri = this.folder.uri(name);
    const roll = this.below(100);
    if (roll < 12) return this.write(name, this.changed(name, this.disk.get(name) ?? ORIGINALS[name]));
    if (roll < 14) return this.write(name, undefined);
    if (!this.client.documents.has(uri)) return this.open(name);
    if (roll < 24) return this.client.close(uri);
    if (roll < 30) return this.write(name, this.client.text(uri));
    this.type(uri, this.changed(name, this.client.text(uri)));
    // Sometimes the server gets to check in between, and sometimes edits pile up.
    if (roll < 75) await this.client.until(() => this.client.published(uri));
  }

  /** What the user sees: buffers over the disk. */
  texts(): Record<string, string> {
    const text = (name: string) => this.client.documents.get(this.folder.uri(name))?.getText() ?? this.disk.get(name);
    return Object.fromEntries(NAMES.map((name) => [name, text(name)]).filter(([, each]) => each !== undefined));
  }

  private below(limit: number): number {
    return this.numbers.pop()! % limit;
  }

  private pick<T>(items: T[]): T {
    return items[this.below(items.length)];
  }

  /** Harm is often undone, or the files would soon be too broken to hold a finding. */
  private changed(name: string, text: string): string {
    const roll = this.below(20);
    const swaps = SWAPS.filter(([from]) => text.includes(from));
    if (roll < 10 || swaps.length === 0) return this.shifted(ORIGINALS[name]);
    if (roll < 12) return this.shifted(text);
    if (roll < 18) return text.replace(...(this.pick(swaps) as [string, string]));
    const characters = [...text];
    characters.splice(this.below(characters.length), this.below(3), this.pick(TYPED));
    return characters.join('');
  }

  /** Moves code and changes no meaning. */
  private shifted(text: string): string {
    const lines = text.split('\n');
    lines.splice(this.below(lines.length), 0, this.pick(['', '// note', '/* 😀 */']));
    return lines.join('\n');
  }

  private open(name: string) {
    const text = this.disk.get(name) ?? ORIGINALS[name];
    this.client.open(this.folder.uri(name), text, name.endsWith('.vtcs') ? 'vtcs' : 'csharp');
  }

  /** Sends only the stretch that differs. */
  private type(uri: string, text: string) {
    const [before, after] = [[...this.client.text(uri)], [...text]];
    let start = 0;
    while (before.length > 0 && before[0] === after[0]) start += (after.shift(), before.shift()!.length);
    while (before.length > 0 && before.at(-1) === after.at(-1)) [before, after].forEach((each) => each.pop());
    const document = this.client.documents.get(uri)!;
    const range = { start: document.positionAt(start), end: document.positionAt(start + before.join('').length) };
    this.client.edit(uri, { range, newText: after.join('') });
  }

  private write(name: string, text: string | undefined) {
    if (text === undefined) {
      this.disk.delete(name);
      this.folder.remove(name);
    } else {
      this.disk.set(name, text);
      this.folder.write(name, text);
    }
    this.client.diskChanged(this.folder.uri(name));
  }
}

/** By file, the findings of `structlens check` on these texts that an editor marks. */
function freshCheck(texts: Record<string, string>): Record<string, string[]> {
  const copy = new Folder(texts);
  const args = [BUILT_ENTRY, 'check', '--format', 'json', '--severity', 'suggestion'];
  const { findings } = JSON.parse(spawnSync(process.execPath, args, { cwd: copy.root, encoding: 'utf8' }).stdout);
  copy.remove();
  const place = (at) => `${at.path} ${at.line}:${at.column}-${at.endLine}:${at.endColumn} ${withQuotes(at.message)}`;
  const linesOf = (name: string) =>
    findings
      .filter(({ path, rule }) => path === name && (rule !== 'SL0001' || name.endsWith('.vtcs')))
      .map((each) => [each.rule, ...[each, ...(each.related ?? [])].map(place)].join(' '));
  return Object.fromEntries(NAMES.map((name) => [name, linesOf(name).sort()]));
}

/** By file: what was pushed for those that are open, and the workspace's report for the rest. */
async function served(client: LspClient, folder: Folder): Promise<Record<string, string[] | undefined>> {
  const { items } = await client.request<{ items }>('structlens/checkWorkspace', {});
  const found = (uri: string): Diagnostic[] | undefined =>
    client.documents.has(uri) ? client.published(uri) : (items.find((item) => item.uri === uri)?.diagnostics ?? []);
  const place = ({ uri, range: { start, end } }: Location, message: unknown) =>
    `${uri.slice(folder.uri().length + 1)} ${start.line + 1}:${start.character + 1}-${end.line + 1}:${end.character + 1} ${message}`;
  const linesOf = (uri: string) =>
    found(uri)?.map(({ code, range, message, relatedInformation = [] }) =>
      [
        code,
        place({ uri, range }, message),
        ...relatedInformation.map((each) => place(each.location, each.message)),
      ].join(' '),
    );
  return Object.fromEntries(NAMES.map((name) => [name, linesOf(folder.uri(name))?.sort()]));
}

describe('a long editing session', () => {
  const start = useServers();

  it(`agrees with a fresh check throughout ${STEPS} random steps (seed ${SEED})`, async function () {
    this.timeout(600_000);
    const { client, folder } = await start(ORIGINALS);
    const player = new Player(client, folder);
    const lostWrites = new Set<string>();
    for (let step = 1; step <= STEPS; step++) {
      await player.step();
      if (step % CHECKPOINT_EVERY !== 0) continue;
      const expected = freshCheck(player.texts());
      let actual;
      const agrees = async () => isDeepStrictEqual((actual = await served(client, folder)), expected);
      await until(agrees, () => 'agreement', 20_000).catch(() =>
        assert.deepEqual({ step, ...actual }, { step, ...expected }),
      );
      lostWrites.add(
        Object.values(expected)
          .flat()
          .filter((line) => line.startsWith('SL1'))
          .join(),
      );
    }
    assert.ok(lostWrites.size >= 20, `only ${lostWrites.size} different sets of lost writes came up`);
  });
});
