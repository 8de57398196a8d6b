import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../../client/package.json';
import { DEFAULT_OPTIONS } from '../../../server/rules/rule';
import { DEFINITIONS } from '../../../shared/settings';

const root = join(__dirname, '../../..');
const { configuration, commands, grammars, languages } = manifest.contributes;

describe("the extension's manifest", () => {
  it('declares the settings that the server reads', () => {
    const declared = Object.entries(configuration.properties).filter(([key]) => key !== 'structlens.trace.server');
    assert.deepEqual(
      declared,
      Object.entries(DEFINITIONS).map(([key, value]) => [`structlens.${key}`, value]),
    );
  });

  it("has the command line's defaults", () => {
    for (const [key, value] of Object.entries(DEFAULT_OPTIONS)) assert.deepEqual(DEFINITIONS[key].default, value, key);
  });

  it('has every setting in the manual', () => {
    const manual = readFileSync(join(root, 'docs/editors.md'), 'utf8');
    assert.deepEqual(
      Object.keys(DEFINITIONS).filter((key) => !manual.includes(`\`${key}\``)),
      [],
    );
  });

  it('declares the commands that the extension registers', () => {
    const source = readFileSync(join(root, 'client/extension.ts'), 'utf8');
    const registered = [...source.matchAll(/registerCommand\('(.+?)'/g)].map((match) => match[1]);
    assert.deepEqual(commands.map(({ command }) => command).sort(), registered.sort());
  });

  it('names files that exist', () => {
    for (const path of [grammars[0].path, languages[0].configuration]) assert.ok(existsSync(join(root, path)), path);
  });
});
