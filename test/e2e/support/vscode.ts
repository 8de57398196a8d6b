import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type Locator, type Page, type PageScreenshotOptions } from 'playwright-core';
import { until } from '../../support/lsp-client';
import { Folder } from '../../support/lsp-folder';
import { ensureCodeServer, ensureProgram, run } from './install';

export const TIMEOUT_MS = 120_000;

const SCREENSHOTS = process.env.SCREENSHOTS ?? join(tmpdir(), 'structlens-screenshots');

/** Nothing may reach beyond this machine. */
const OFFLINE_ENVIRONMENT = { EXTENSIONS_GALLERY: '{}' };
const SERVER_FLAGS = [
  '--auth',
  'none',
  '--bind-addr',
  '127.0.0.1:0',
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-proxy',
];
const BROWSER_FLAGS = [
  '--disable-gpu',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const USER_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'workbench.enableExperiments': false,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.hover.above': false,
  'editor.codeActionsOnSave': { 'source.fixAll.structlens': 'explicit' },
  'files.autoSave': 'off',
};

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: ensureProgram('chromium', 'chromium'), args: BROWSER_FLAGS });
}

export function screenshotPath(name: string): string {
  mkdirSync(SCREENSHOTS, { recursive: true });
  return join(SCREENSHOTS, `${name.replace(/\W+/g, '-')}.png`);
}

/** A real VS Code, served by code-server and driven in Chromium. Its folder is left untrusted. */
export class VsCode {
  page!: Page;
  private readonly home = new Folder({ 'data/User/settings.json': JSON.stringify(USER_SETTINGS) });
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;

  async start(vsix: string, folder: string): Promise<void> {
    const command = [
      ensureCodeServer(),
      '--config',
      this.home.path('config.yaml'),
      '--user-data-dir',
      this.home.path('data'),
      '--extensions-dir',
      this.home.path('extensions'),
    ];
    const environment = { ...OFFLINE_ENVIRONMENT, XDG_DATA_HOME: this.home.root };
    run(process.execPath, [...command, '--install-extension', vsix], undefined, environment);
    this.server = spawn(process.execPath, [...command, ...SERVER_FLAGS], {
      env: { ...process.env, ...environment },
      detached: true,
    });
    let log = '';
    for (const stream of [this.server.stdout!, this.server.stderr!]) stream.on('data', (data) => (log += data));
    const address = await until(
      () => /http:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0],
      () => `code-server:\n${log}`,
      TIMEOUT_MS,
    );
    this.browser = await launchChromium();
    this.page = await this.browser.newPage({ viewport: { width: 1200, height: 760 } });
    this.page.setDefaultTimeout(TIMEOUT_MS);
    await this.page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
    await this.page.locator('.explorer-item').first().waitFor();
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      const exited = once(this.server, 'exit');
      process.kill(-this.server.pid!, 'SIGKILL');
      await exited;
    }
    this.home.remove();
  }

  /** The ids of the language servers that this editor runs. */
  serverProcesses(): number[] {
    const lines = run(ensureProgram('ps', 'procps'), ['-eww', '-o', 'pid,args']).split('\n');
    return lines
      .filter((line) => line.includes(this.home.root) && line.includes('structlens.js'))
      .map((line) => parseInt(line));
  }

  /** Within the editor that shows this file. */
  in(name: string, selector: string): Locator {
    return this.page.locator(`.monaco-editor[data-uri$="/${name}"] ${selector}`);
  }

  async open(name: string): Promise<void> {
    await this.page.locator('.explorer-item', { hasText: name }).dblclick();
    await this.in(name, '.view-line').first().waitFor();
  }

  /** The first token with exactly this text on the line that holds `line`. */
  token(name: string, line: string, text: string): Locator {
    return this.in(name, '.view-line').filter({ hasText: line }).getByText(text, { exact: true }).first();
  }

  /** Repeats an action until something shows, as a key or a hover can come before the editor is ready for it. */
  async repeat(action: () => Promise<unknown>, result: Locator): Promise<Locator> {
    const attempt = async () => {
      await action();
      return result
        .first()
        .waitFor({ timeout: 5000 })
        .then(
          () => true,
          () => false,
        );
    };
    await until(attempt, () => `${result}`, TIMEOUT_MS);
    return result.first();
  }

  hover(target: Locator, text: string): Promise<Locator> {
    const point = async () => {
      await this.page.mouse.move(0, 0);
      await this.page.keyboard.press('Escape');
      await target.hover({ force: true });
    };
    return this.repeat(point, this.page.locator('.monaco-hover:visible', { hasText: text }));
  }

  async command(title: string): Promise<void> {
    const input = this.page.locator('.quick-input-box input:visible');
    await this.repeat(() => this.page.keyboard.press('F1'), input);
    await input.fill(`>${title}`);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
  }

  /** Waits for a preview that holds this text. Previews lie in nested frames. */
  async preview(text: string): Promise<void> {
    const counts = () =>
      Promise.all(
        this.page
          .frames()
          .slice(1)
          .map((frame) =>
            frame
              .getByText(text)
              .count()
              .catch(() => 0),
          ),
      );
    await until(
      async () => (await counts()).some(Boolean),
      () => `a preview with ${text}`,
      TIMEOUT_MS,
    );
  }

  async screenshot(name: string, clip?: PageScreenshotOptions['clip']): Promise<void> {
    await this.page.screenshot({ path: screenshotPath(name), clip });
  }
}
