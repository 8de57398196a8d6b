import assert from 'node:assert/strict';
import { join } from 'node:path';
import { until } from '../support/lsp-client';
import { Folder } from '../support/lsp-folder';
import { GAME } from './support/game';
import { run } from './support/install';
import { TIMEOUT_MS, VsCode } from './support/vscode';

describe("a struct's layout in VS Code", () => {
  let folder: Folder;
  let code: VsCode;
  const name = () => code.token('Unit.cs', 'public struct', 'Unit');

  before(async () => {
    folder = new Folder(Object.fromEntries(Object.entries(GAME).map(([file, text]) => [`game/${file}`, text])));
    code = new VsCode();
    run(process.execPath, [join(__dirname, '../../scripts/vsix.mjs'), folder.path('structlens.vsix')]);
    await code.start(folder.path('structlens.vsix'), folder.path('game'));
    await code.open('Unit.cs');
  });

  afterEach(async function () {
    await code.screenshot(this.currentTest!.title);
  });

  after(async () => {
    await code.stop();
    folder.remove();
  });

  it('is a picture in the hover that needs no scrolling for ten fields', async () => {
    const hover = await code.hover(name(), 'of padding');
    const image = hover.getByAltText('The layout of Unit');
    await until(
      () => image.evaluate((element: HTMLImageElement) => element.naturalWidth > 0),
      () => 'the picture',
      TIMEOUT_MS,
    );
    const overflow = await hover
      .locator('.monaco-hover-content')
      .evaluate((content) => [content.scrollWidth - content.clientWidth, content.scrollHeight - content.clientHeight]);
    assert.deepEqual(overflow, [0, 0]);
  });

  it('is the same picture beside the code', async () => {
    await name().click();
    await code.command('structlens: Show Struct Layout');
    await code.preview('Experience');
    const widths = code.page
      .frames()
      .map((frame) =>
        frame
          .getByAltText('The layout of Unit')
          .evaluateAll((all: HTMLImageElement[]) => all.map((each) => each.naturalWidth)),
      );
    assert.ok((await Promise.all(widths.slice(1))).flat().some((width) => width > 0));
  });
});
