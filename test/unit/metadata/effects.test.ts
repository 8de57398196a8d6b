import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readAssembly } from '../../../server/metadata';
import { describeEffects, effectsFound, expectations, methodsNamed } from './sample';
import { openWithLibrary, SAMPLE_PATH, typeNamed } from './sample';

describe('effects read from IL', () => {
  const bytes = readFileSync(SAMPLE_PATH);
  const sample = openWithLibrary(bytes);

  for (const expectation of expectations()) {
    it(`${expectation.type}.${expectation.member}: ${expectation.expected}`, () => {
      assert.equal(effectsFound(sample, expectation), expectation.expected);
    });
  }

  it('are the same in whatever order they are asked for', () => {
    const fresh = openWithLibrary(bytes);
    for (const each of expectations().reverse()) assert.equal(effectsFound(fresh, each), each.expected, each.member);
  });

  it('name the fields that are read, through calls', () => {
    assert.deepEqual(methodsNamed(sample, 'Sample.Counter', 'IsFull')[0].effects?.self?.reads, ['Count', 'Limit']);
    assert.deepEqual(methodsNamed(sample, 'Sample.Counter', 'OnlyLent')[0].effects?.self?.reads, ['Limit']);
    assert.deepEqual(methodsNamed(sample, 'Sample.Counter', 'Forget')[0].effects?.self?.reads, []);
  });

  it('claim no write through an assembly that cannot be found', () => {
    assert.equal(describeEffects(methodsNamed(readAssembly(bytes), 'Sample.Holder', 'Advance')[0]), 'escapes');
  });

  it('reach the members of an extension block', () => {
    const [{ methods }] = typeNamed(sample, 'Sample.Helpers').extensionBlocks;
    assert.equal(describeEffects(methods[0]), 'writes Limit');
  });

  it('mark only the property that gives a new array each time', () => {
    const { properties } = typeNamed(sample, 'Sample.Holder');
    const fresh = properties.filter(({ attributes }) => attributes.some(({ name }) => name === 'FreshArray'));
    assert.deepEqual(
      fresh.map(({ name }) => name),
      ['Copy'],
    );
  });
});
