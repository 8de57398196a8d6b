import assert from 'node:assert/strict';
import { join } from 'node:path';
import { until } from '../support/lsp-client';
import { Folder } from '../support/lsp-folder';
import { run } from './support/install';
import { SAMPLE } from './support/sample';
import { TIMEOUT_MS, VsCode } from './support/vscode';

const EDITOR = { x: 348, y: 90, width: 852 };
const BROKEN_PROMISE = SAMPLE['Score.vtcs']
  .replace('    // A promise that is kept.\n', '')
  .replace('return total;', 'total *= 2;\n        return total;');
const UNRESTORED = {
  'sparks/Sparks.csproj': `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
  <ItemGroup><PackageReference Include="Sparks.Audio" Version="1.0.0" /></ItemGroup>
</Project>`,
  'sparks/Sound.cs': 'using Sparks.Audio;\nclass Sound { void Play(Mixer mixer) { mixer.Start(); mixer.Fade(2); } }',
};

/** Its screenshots are also the pictures of the README and of the extension's page. */
describe('how the extension looks in VS Code', () => {
  let folder: Folder;
  let code: VsCode;

  before(async () => {
    const files = Object.entries({ ...SAMPLE, 'Score.vtcs': BROKEN_PROMISE });
    folder = new Folder(Object.fromEntries(files.map(([name, text]) => [`sparks/${name}`, text])));
    code = new VsCode();
    run(process.execPath, [join(__dirname, '../../scripts/vsix.mjs'), folder.path('structlens.vsix')]);
    await code.start(folder.path('structlens.vsix'), folder.path('sparks'));
  });

  /** Of the editor's top, once a hover has faded in. */
  async function picture(name: string, height: number) {
    await code.page.waitForTimeout(500);
    await code.screenshot(name, { ...EDITOR, height });
  }

  after(async () => {
    await code.stop();
    folder.remove();
  });

  it('gives the reason for a lost write once, with no backtick', async () => {
    await code.open('Emitter.cs');
    await code.in('Emitter.cs', '.squiggly-warning').waitFor();
    await code.token('Emitter.cs', 'Snapshot', 'boxed').waitFor();
    const hover = await code.hover(code.token('Emitter.cs', '.Step(', 'Step'), 'Quick Fix... (');
    const text = await hover.innerText();
    await picture('screenshot', 440);
    assert.equal(text.match(/is a readonly field/g)?.length, 1, text);
    assert.doesNotMatch(text, /`/);
    await code.hover(code.token('Emitter.cs', 'readonly Particle', 'Particle'), 'of padding');
    await picture('layout', 370);
  });

  it('marks a broken promise', async () => {
    await code.open('Score.vtcs');
    await code.in('Score.vtcs', '.squiggly-error').waitFor();
    await code.hover(code.token('Score.vtcs', '*= 2', 'total'), 'SL4001');
    await picture('dialect', 270);
  });

  it('says in the status bar what could not be loaded', async () => {
    for (const [name, text] of Object.entries(UNRESTORED)) folder.write(name, text);
    const item = code.page.locator('.statusbar-item[id^="structlens"]');
    await item.filter({ hasText: /Sparks\.csproj not fully loaded, \d+% unknown/ }).waitFor();
    const tooltip = await code.hover(item, 'dotnet restore');
    await code.screenshot('status item');
    assert.doesNotMatch(await tooltip.innerText(), /`/);
  });

  it('has an icon, and a page with pictures that explains .vtcs', async () => {
    await code.page.mouse.move(0, 0);
    await code.page.locator('.activitybar .codicon-extensions-view-icon').click();
    await code.page.locator('.extension-list-item', { hasText: 'structlens' }).first().click();
    await code.preview('What is .vtcs?');
    const sizesOf = (images: HTMLImageElement[]) => images.map((image) => image.naturalWidth);
    const widths = async () =>
      (await Promise.all(code.page.frames().map((frame) => frame.locator('img').evaluateAll(sizesOf)))).flat();
    const isDrawn = (all: number[]) => all.includes(256) && all.filter((width) => width === EDITOR.width).length === 3;
    await until(
      async () => isDrawn(await widths()),
      () => 'the icon and three pictures',
      TIMEOUT_MS,
    );
    await code.page.setViewportSize({ width: 1200, height: 2300 });
    await code.page.waitForTimeout(1000);
    await code.screenshot('extension page');
  });
});
