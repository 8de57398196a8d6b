import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_ENTRY } from '../support/lsp-client';
import { Folder } from '../support/lsp-folder';
import { ensureProgram, run } from './support/install';
import { SAMPLE } from './support/sample';

describe('headless Neovim', () => {
  let folder: Folder;
  before(() => void (folder = new Folder(SAMPLE)));
  after(() => folder.remove());

  it('gets a finding and applies its fix', () => {
    const script = join(__dirname, 'support/neovim.lua');
    const args = ['--headless', '--clean', '-n', 'Emitter.cs', '-S', script];
    const logs = folder.path('.logs');
    const environment = { NODE: process.execPath, STRUCTLENS: BUILT_ENTRY, XDG_CACHE_HOME: logs, XDG_STATE_HOME: logs };
    const printed = run(ensureProgram('nvim', 'neovim'), args, folder.root, environment);
    assert.deepEqual(JSON.parse(printed), { code: 'SL1001', line: 13 });
    const fixed = SAMPLE['Emitter.cs'].replace('readonly Particle', 'Particle');
    assert.equal(readFileSync(folder.path('Emitter.cs'), 'utf8'), fixed);
  });
});
