import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../support/lsp-client';
import { Folder } from '../support/lsp-folder';
import { run } from './support/install';
import { SAMPLE } from './support/sample';
import { TIMEOUT_MS, VsCode } from './support/vscode';

describe('the packed extension in VS Code', () => {
  let folder: Folder;
  let code: VsCode;
  const squiggle = () => code.in('Emitter.cs', '.squiggly-warning');
  const hint = () => code.in('Emitter.cs', '.view-line').filter({ hasText: /copy\s40\sB/ });
  const status = () => code.page.locator('.statusbar-item[id^="structlens"]');
  const call = () => code.token('Emitter.cs', '.Step(', 'Step');

  before(async () => {
    folder = new Folder(Object.fromEntries(Object.entries(SAMPLE).map(([name, text]) => [`sparks/${name}`, text])));
    code = new VsCode();
    run(process.execPath, [join(__dirname, '../../scripts/vsix.mjs'), folder.path('structlens.vsix')]);
    await code.start(folder.path('structlens.vsix'), folder.path('sparks'));
  });

  beforeEach(async () => {
    await code.page.keyboard.press('Escape');
    await code.open('Emitter.cs');
  });

  afterEach(async function () {
    await code.screenshot(this.currentTest!.title);
  });

  after(async () => {
    await code.stop();
    folder.remove();
  });

  it('marks a lost write, in an untrusted folder', async () => {
    await squiggle().waitFor();
    await code.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
    await status().locator('.codicon-check').waitFor();
    await hint().first().waitFor();
    const hover = await code.hover(call(), 'Quick Fix... (');
    assert.match(await hover.innerText(), /'leader' is a readonly field.*SL1001/s);
  });

  it("links a finding to its rule's text", async () => {
    await (await code.hover(call(), 'SL1001')).locator('a.code-link').first().click();
    await code.preview('mutable-struct-in-readonly');
    await code.screenshot('rule text');
    await code.command('View: Close All Editors');
  });

  it('shows hints, and toggles them', async () => {
    await code.hover(code.token('Emitter.cs', 'Snapshot', 'boxed'), 'on the heap');
    await code.screenshot('hint tooltip');
    await code.command('structlens: Toggle Copy Hints');
    await hint().first().waitFor({ state: 'detached' });
    await code.command('structlens: Toggle Copy Hints');
    await hint().first().waitFor();
  });

  it('colours the dialect', async () => {
    await code.open('Score.vtcs');
    const colour = (line: string, text: string) =>
      code.token('Score.vtcs', line, text).evaluate((element) => getComputedStyle(element).color);
    const keyword = await colour('pure int', 'public');
    assert.deepEqual(
      [await colour('immutable', 'immutable'), await colour('pure int', 'pure'), await colour('let', 'let')],
      [keyword, keyword, keyword],
    );
    const others = [
      await colour('immutable', 'Score'),
      await colour('pure int', 'Total'),
      await colour('let', 'total'),
    ];
    assert.equal(new Set([keyword, ...others]).size, 4);
  });

  it('follows a change on disk', async () => {
    await squiggle().waitFor();
    folder.write('sparks/Particle.cs', SAMPLE['Particle.cs'].replace('Position += Velocity * seconds;', ''));
    await squiggle().waitFor({ state: 'detached' });
    folder.write('sparks/Particle.cs', SAMPLE['Particle.cs']);
    await squiggle().waitFor();
  });

  it('shows what could not be loaded', async () => {
    folder.write('sparks/Broken.csproj', '<Project');
    // A pointer that rests on the item would bring up its tooltip, over the pop-up below.
    await status().filter({ hasText: 'Broken.csproj not fully loaded' }).locator('a').dispatchEvent('click');
    const row = code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'Broken.csproj' });
    await row.waitFor();
    await code.screenshot('status');
    await row.click();
    const button = code.page.locator('.notification-toast', { hasText: 'XML' }).getByText('Open the File');
    await button.hover();
    await code.screenshot('problem');
    await button.click();
    await code.in('Broken.csproj', '.view-line').first().waitFor();
    await code.command('View: Close All Editors');
    folder.remove('sparks/Broken.csproj');
    await status().locator('.codicon-check').waitFor();
  });

  it('lists the findings of files that are not open', async () => {
    folder.write('sparks/Fountain.cs', SAMPLE['Emitter.cs'].replace('Emitter', 'Fountain'));
    const listed = code.page.locator('.markers-panel .monaco-list-row', { hasText: 'Fountain.cs' });
    await code.repeat(() => code.command('structlens: Check the Whole Workspace'), listed);
  });

  it('applies the safe fixes on save', async () => {
    const text = 'public struct Tint { readonly int value; public Tint(int v) { value = v; } }\n';
    folder.write('sparks/Tint.cs', text);
    await code.open('Tint.cs');
    await code.in('Tint.cs', '.squiggly-info').waitFor();
    await code.page.keyboard.press('Control+s');
    const isFixed = () =>
      readFileSync(folder.path('sparks/Tint.cs'), 'utf8') === text.replace('struct', 'readonly struct');
    await until(isFixed, () => 'the fixed file', TIMEOUT_MS);
  });

  it('works on after a restart', async () => {
    const before = code.serverProcesses();
    assert.equal(before.length, 1);
    await code.command('structlens: Restart the Server');
    const isReplaced = () => code.serverProcesses().length === 1 && code.serverProcesses()[0] !== before[0];
    await until(isReplaced, () => 'a new server in place of the old', TIMEOUT_MS);
    await status().locator('.codicon-check').waitFor();
    await squiggle().waitFor();
  });

  it('applies a quick fix, and the mark goes', async () => {
    await squiggle().waitFor();
    const openMenu = async () => {
      await code.page.keyboard.press('Escape');
      await call().click();
      await code.page.keyboard.press('Control+.');
    };
    await code.repeat(openMenu, code.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'readonly' }));
    await code.screenshot('quick fixes');
    await code.page.keyboard.press('Enter');
    await code.in('Emitter.cs', '.view-line').filter({ hasText: 'private Particle leader' }).waitFor();
    await squiggle().waitFor({ state: 'detached' });
  });
});
