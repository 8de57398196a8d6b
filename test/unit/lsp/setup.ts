import assert from 'node:assert/strict';
import type { InitializeParams } from 'vscode-languageserver-protocol';
import { LspClient } from '../../support/lsp-client';
import { Folder } from '../../support/lsp-folder';

export const COUNTER = `public struct Counter
{
    public int Value;
    public void Bump() { Value++; }
}
`;

export const HARMLESS_COUNTER = COUNTER.replace('Value++;', '');

/** Loses a write, with `COUNTER`. */
export const GAME = `public class Game
{
    private readonly Counter score;
    public int Play() { score.Bump(); return score.Value; }
}
`;

export const FILES = { 'Counter.cs': COUNTER, 'Game.cs': GAME };

/** Call in a `describe`. Gives a way to start servers; each must end cleanly, with no fault in its log. */
export function useServers() {
  const started: { client: LspClient; folder: Folder }[] = [];

  afterEach(async () => {
    for (const { client, folder } of started.splice(0)) {
      const exitCode = await client.stop();
      folder.remove();
      assert.equal(exitCode, 0);
      assert.deepEqual(
        client.all('window/logMessage').filter(({ type }) => type === 1),
        [],
      );
    }
  });

  type Params = Partial<InitializeParams>;
  return async (files: Record<string, string> = FILES, params: Params | ((folder: Folder) => Params) = {}) => {
    const folder = new Folder(files);
    const client = new LspClient();
    started.push({ client, folder });
    const given = typeof params === 'function' ? params(folder) : params;
    const { capabilities } = await client.initialize({ rootUri: folder.uri(), ...given });
    const open = (name: string) => {
      client.open(folder.uri(name), files[name], name.endsWith('.vtcs') ? 'vtcs' : 'csharp');
      return folder.uri(name);
    };
    return { client, folder, capabilities, open };
  };
}
