import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { LoadedFolder } from '../oracle/binding/load';
import { dotnetEnvironment } from '../oracle/support/dotnet';
import { Random } from '../oracle/support/random';
import { BUILT_ENTRY, LspClient, PULLING, until } from '../support/lsp-client';
import type { Bench } from './command-line';
import { median, percentile, print, PROBE, times } from './measure';
import { csharpLs } from './peers';

const FILE_LINES = 2000;
const SAMPLES = 100;
/** A typist's gaps. The longest let the server's whole check begin. */
const GAPS_MS = { short: 150, long: 500 };
const PEER_PATIENCE_MS = 15 * 60_000;

/** Added to the open file's buffer: a write that both servers must reject, and a declaration to type in. */
const PLANTED = `
struct BenchCounter { public int Count; }
class BenchProbe
{
    int benchField;
    void Run(System.Collections.Generic.List<BenchCounter> counters) { counters[0].Count = 1; }
}
`;

interface OpenFile {
  uri: string;
  text: string;
}

/** The file that is nearest to so many lines, with a local to type in at the start of its longest method. */
function fileToOpen({ targets, textOf, sourceFile }: LoadedFolder, wanted = FILE_LINES): OpenFile & { lines: number } {
  const sized = targets.map((file) => ({ file, lines: (textOf(file) ?? '').split('\n').length }));
  const [{ file, lines }] = sized.sort((a, b) => Math.abs(a.lines - wanted) - Math.abs(b.lines - wanted));
  const { text, declarations } = sourceFile(file).tree;
  const [longest] = declarations
    .flatMap((each) => (each.kind === 'method' && each.body && text[each.body.start] === '{' ? [each.body] : []))
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  const whole = text + PLANTED;
  const at = longest ? longest.start + 1 : whole.lastIndexOf('counters[0]');
  return { uri: pathToFileURL(file).href, text: `${whole.slice(0, at)} int benchLocal; ${whole.slice(at)}`, lines };
}

async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Starts a server, and gives it with the seconds until it reports the planted write under `code`. */
async function start(launch: () => LspClient, root: string, { uri, text }: OpenFile, code: string) {
  let client!: LspClient;
  const elapsed = await milliseconds(async () => {
    client = launch();
    const rootUri = pathToFileURL(root).href;
    await client.initialize({ rootUri, workspaceFolders: [{ uri: rootUri, name: 'bench' }], capabilities: PULLING });
    client.open(uri, text);
    const isFound = async () => (await client.pull(uri)).items.some((item) => item.code === code);
    await until(isFound, () => code, PEER_PATIENCE_MS);
  });
  return { client, seconds: elapsed / 1000 };
}

const startOurs = (root: string, file: OpenFile) =>
  start(() => new LspClient(['--require', PROBE, BUILT_ENTRY, 'lsp', '--stdio']), root, file, 'SL1003');

export async function startUp({ folder, rounds, hasPeers }: Bench): Promise<void> {
  const file = fileToOpen(folder);
  const ours: number[] = [];
  const theirs: number[] = [];
  const peer = hasPeers ? csharpLs() : undefined;
  for (let round = 0; round < rounds; round++) {
    const started = await startOurs(folder.root, file);
    ours.push(started.seconds);
    await started.client.stop();
    if (!peer) continue;
    const launch = () => new LspClient([], peer, { cwd: folder.root, env: dotnetEnvironment });
    const { client, seconds } = await start(launch, folder.root, file, 'CS1612');
    theirs.push(seconds);
    client.process.kill();
    await once(client.process, 'exit');
  }
  print('Server start to first findings', `${median(ours).toFixed(2)} s`);
  if (peer) print('  csharp-ls', `${median(theirs).toFixed(2)} s; ${times(median(theirs), median(ours))} our time`);
}

/** Types a letter after a name, or takes it away again, and waits for fresh findings. */
function keystroke(client: LspClient, uri: string, name: string): Promise<unknown> {
  if (client.text(uri).includes(`${name}x`)) client.replace(uri, `${name}x`, name);
  else client.replace(uri, name, `${name}x`);
  return client.pull(uri);
}

async function startLoaded(folder: LoadedFolder, file: OpenFile): Promise<LspClient> {
  const { client } = await startOurs(folder.root, file);
  await client.until(() => client.all('$/progress').some(({ value }) => value.kind === 'end'));
  return client;
}

export async function latency({ folder }: Bench): Promise<void> {
  const file = fileToOpen(folder);
  const { uri, text } = file;
  const client = await startLoaded(folder, file);
  const random = new Random(1);
  const names = [...text.matchAll(/\.\w+/g)].map(({ index }) => client.documents.get(uri)!.positionAt(index + 1));
  const textDocument = { uri };
  const requests = {
    [`Keystroke in a body (${file.lines} lines)`]: () => keystroke(client, uri, 'benchLocal'),
    'Keystroke in a declaration': () => keystroke(client, uri, 'benchField'),
    Hover: () => client.request('textDocument/hover', { textDocument, position: random.pick(names) }),
    Hints() {
      const { line } = random.pick(names);
      const range = { start: { line, character: 0 }, end: { line: line + 100, character: 0 } };
      return client.request('textDocument/inlayHint', { textDocument, range });
    },
    'Code actions'() {
      const at = random.pick(names);
      const params = { textDocument, range: { start: at, end: at }, context: { diagnostics: [] } };
      return client.request('textDocument/codeAction', params);
    },
  };
  for (const [name, request] of Object.entries(requests)) await sample(name, request);
  const gap = () => sleep(random.below(10) === 0 ? GAPS_MS.long - random.below(100) : GAPS_MS.short);
  await sample('Keystroke in a body, with gaps', () => keystroke(client, uri, 'benchLocal'), gap);
  await sample('Keystroke in a declaration, with gaps', () => keystroke(client, uri, 'benchField'), gap);
  client.close(uri);
  const longest = fileToOpen(folder, Number.MAX_SAFE_INTEGER);
  client.open(longest.uri, longest.text);
  await client.pull(longest.uri);
  await sample(
    `  in the longest file (${longest.lines} lines)`,
    () => keystroke(client, longest.uri, 'benchField'),
    gap,
  );
  await client.stop();
}

async function sample(name: string, request: () => Promise<unknown>, before?: () => Promise<unknown>): Promise<void> {
  const samples: number[] = [];
  for (let i = 0; i < SAMPLES; i++) {
    await before?.();
    samples.push(await milliseconds(request));
  }
  print(name, `p95 ${percentile(samples, 0.95).toFixed(1)} ms, median ${median(samples).toFixed(1)} ms`);
}

async function liveMegabytes({ process: server }: LspClient): Promise<number> {
  const answer = once(server.stderr, 'data');
  server.kill('SIGUSR2');
  return Number(/heap (\d+)/.exec(String((await answer)[0]))![1]) / 2 ** 20;
}

/** One edit in ten is to a declaration. */
export async function heap({ folder }: Bench): Promise<void> {
  const file = fileToOpen(folder);
  const client = await startLoaded(folder, file);
  const sizes: number[] = [];
  for (let edit = 1; edit <= 10_000; edit++) {
    await keystroke(client, file.uri, edit % 10 === 5 ? 'benchField' : 'benchLocal');
    client.stdout.length = 0;
    if (edit === 100 || edit === 10_000) sizes.push(await liveMegabytes(client));
  }
  const [early, late] = sizes;
  const growth = ((late / early - 1) * 100).toFixed(1);
  print('Server heap after 100 and 10,000 edits', `${early.toFixed(1)} MB, ${late.toFixed(1)} MB; ${growth}% more`);
  await client.stop();
}
