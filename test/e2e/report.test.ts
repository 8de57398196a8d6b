import assert from 'node:assert/strict';
import { type Browser, type Page } from 'playwright-core';
import { BUILT_ENTRY } from '../support/lsp-client';
import { Folder } from '../support/lsp-folder';
import { GAME } from './support/game';
import { run } from './support/install';
import { launchChromium, screenshotPath } from './support/vscode';

describe('the report of costs in Chromium', () => {
  let folder: Folder;
  let browser: Browser;
  let page: Page;
  const requests: string[] = [];

  before(async () => {
    folder = new Folder(GAME);
    folder.write('report.html', run(process.execPath, [BUILT_ENTRY, 'costs', '--format', 'html'], folder.root));
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1060, height: 640 } });
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(folder.uri('report.html'));
  });

  after(async () => {
    await browser?.close();
    folder.remove();
  });

  it('shows the ranking, the lost write and the layouts, and loads nothing', async () => {
    const first = await page.locator('#costs li').first().innerText();
    assert.match(first, /IEquatable<Cell>.*in 2 places.*visited.Contains\(cell\).*Battle.Update → Battle.Walk/s);
    assert.equal(await page.locator('#lost-writes mark').innerText(), 'hero.Heal(1)');
    assert.equal(await page.getByRole('img', { name: /^The layout of (Unit|Cell)$/ }).count(), 2);
    assert.deepEqual(requests, [folder.uri('report.html')]);
  });

  it('follows the light and the dark scheme', async () => {
    const brightness: number[] = [];
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const colour = await page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);
      brightness.push(Number(/\d+/.exec(colour)![0]));
      await page.screenshot({ path: screenshotPath(`report ${colorScheme}`), fullPage: true });
    }
    assert.ok(brightness[0] > 200 && brightness[1] < 50, String(brightness));
  });

  it('fits a narrow window', async () => {
    await page.setViewportSize({ width: 400, height: 640 });
    assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth), 400);
  });
});
