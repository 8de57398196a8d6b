import assert from 'node:assert/strict';
import { useServers } from '../lsp/setup';

const FILES = {
  'Point.cs': 'public struct Point { public int X; }\n[System.Serializable] public struct Saved { public int N; }',
  'User.cs': 'class User { Point at; void Run() { at.X++; } }',
};

describe('refactorings over LSP', () => {
  const start = useServers();

  it('searches the workspace only when the user asks', async () => {
    const { client, open } = await start(FILES);
    const point = open('Point.cs');
    const ask = (triggerKind: 1 | 2) => client.actions(point, 'Point', { only: ['refactor'], triggerKind });
    assert.deepEqual(
      (await ask(2)).map(({ title }) => title),
      ["Generate equality for 'Point'"],
    );
    const [{ edit }] = await ask(1);
    const user = open('User.cs');
    client.apply(edit!);
    assert.match(client.text(user), /at = at\.WithX\(at\.X \+ 1\);/);
  });

  it('gives the reason for a refusal to a client that shows it, and to no other', async () => {
    for (const disabledSupport of [true, false]) {
      const { client, open } = await start(FILES, {
        capabilities: { textDocument: { codeAction: { disabledSupport } } },
      });
      const actions = await client.actions(open('Point.cs'), 'Saved', { only: ['refactor'] });
      const listed = actions.filter(({ title }) => title.endsWith('immutable'));
      assert.deepEqual(
        listed.map(({ edit, disabled }) => [edit, /attribute/.test(disabled!.reason)]),
        disabledSupport ? [[undefined, true]] : [],
      );
    }
  });
});
