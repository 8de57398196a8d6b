import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../support/lsp-client';
import { Folder } from '../support/lsp-folder';
import { run } from './support/install';
import { TIMEOUT_MS, VsCode } from './support/vscode';

const FILES = {
  'arena/Hero.vtcs': `immutable struct Weapon { int Damage; }

class Hero
{
    public int Strike(readonly Weapon weapon, int strength)
    {
        let power = weapon.Damage * strength;
        return power;
    }
}
`,
  'arena/Shop.cs': 'class Shop { int Price(Weapon item) => item.Damage * 10; }\n',
};

describe('editing a .vtcs file in VS Code', () => {
  let folder: Folder;
  let code: VsCode;
  const press = (key: string) => code.page.keyboard.press(key);
  const line = (text: string) => code.in('Hero.vtcs', '.view-line').filter({ hasText: text });
  const onDisk = (name: string) => readFileSync(folder.path(`arena/${name}`), 'utf8');

  /** Opens a line above the `return`, and types there. */
  async function typeLine(text: string): Promise<void> {
    await code.token('Hero.vtcs', 'return', 'return').click();
    await press('Control+Shift+Enter');
    await code.page.keyboard.type(text);
  }

  before(async () => {
    folder = new Folder(FILES);
    code = new VsCode();
    run(process.execPath, [join(__dirname, '../../scripts/vsix.mjs'), folder.path('structlens.vsix')]);
    await code.start(folder.path('structlens.vsix'), folder.path('arena'));
    await code.open('Hero.vtcs');
    await code.page.locator('.statusbar-item[id^="structlens"] .codicon-check').waitFor();
  });
  afterEach(async function () {
    await code.screenshot(this.currentTest!.title);
    await press('Escape');
  });
  after(async () => {
    await code.stop();
    folder.remove();
  });

  it('completes a parameter, and shows the signature of a call', async () => {
    await typeLine('stren');
    // The editor's own completion of words would not know the type.
    const offer = code.page.locator('.suggest-widget .monaco-list-row.focused', { hasText: 'int strength' });
    // With a list open, this key only unfolds it, and does not ask again.
    await code.repeat(() => press('Escape').then(() => press('Control+Space')), offer);
    await press('Tab');
    await code.page.keyboard.type(' = Strike(weapon, ');
    await code.page.locator('.parameter-hints-widget .parameter.active', { hasText: 'int strength' }).waitFor();
    await code.screenshot('signature help');
    await code.page.keyboard.type('1);');
    await line('strength = Strike(weapon, 1);').waitFor();
  });

  it('marks an unknown name, and offers its spelling', async () => {
    await typeLine('Wepon spare;');
    await code.in('Hero.vtcs', '.squiggly-error').first().waitFor();
    const hover = await code.hover(code.token('Hero.vtcs', 'spare', 'Wepon'), 'SL0004');
    assert.match(await hover.innerText(), /'Wepon' is unknown; did you mean 'Weapon'\?/);
  });

  it('renames a field in .vtcs and .cs', async () => {
    const input = code.page.locator('.rename-box input:visible');
    const begin = async () => {
      await code.token('Hero.vtcs', 'let power', 'Damage').click();
      await press('F2');
    };
    await (await code.repeat(begin, input)).fill('Harm');
    await press('Enter');
    await line('weapon.Harm').waitFor();
    await code.command('File: Save All Files');
    await until(
      () => onDisk('Shop.cs').includes('item.Harm') && onDisk('Hero.vtcs').includes('int Harm;'),
      () => 'both files',
      TIMEOUT_MS,
    );
  });
});
