import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { compilePrograms, describeErrors, filesIn } from '../support/dotnet';
import { compareBinding } from './compare';
import { loadFolder } from './load';
import { report } from './report';

const corpus = path.join(__dirname, 'corpus');

describe('binding, against Roslyn', () => {
  it('has a corpus that compiles', () => {
    const source = Object.fromEntries(filesIn(corpus, '.cs').map((file) => [file, fs.readFileSync(file, 'utf8')]));
    assert.equal(describeErrors(compilePrograms([{ source }])[0].errors), '');
  });

  it('agrees on every access in the corpus', () => {
    const comparison = compareBinding(loadFolder(corpus));
    assert.ok(comparison.structs.agreed > 200, 'Too little was compared.');
    assert.ok(comparison.disagreements.length + comparison.faults.length === 0, `\n${report(comparison, 20)}`);
  });
});
