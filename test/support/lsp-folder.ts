import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { URI } from 'vscode-uri';

/** A temporary folder for an editor to work in. */
export class Folder {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'structlens-')));

  constructor(files: Record<string, string> = {}) {
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  path(name = ''): string {
    return join(this.root, name);
  }

  uri(name = ''): string {
    return URI.file(this.path(name)).toString();
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  remove(name = ''): void {
    rmSync(this.path(name), { recursive: true, force: true, maxRetries: 5 });
  }
}
