import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { samples } from '../../unit/syntax/mutate';
import { compareSyntax } from './compare';

describe('parsing, against Roslyn', () => {
  it('gives the same shapes for every form of C#', () => {
    assert.deepEqual(compareSyntax(samples), { accepted: samples.length, disagreements: [] });
  });

  const folder = process.env.STRUCTLENS_CORPUS ?? path.join(__dirname, '..');
  it('gives the same shapes for a folder: STRUCTLENS_CORPUS, or else the C# of these tests', () => {
    const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.cs'));
    const texts = names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8').replace(/^\uFEFF/, ''));
    const { accepted, disagreements } = compareSyntax(texts);
    assert.ok(accepted > 0);
    assert.deepEqual(
      disagreements.map(({ index, message }) => `${names[index]}: ${message}`),
      [],
    );
  });
});
