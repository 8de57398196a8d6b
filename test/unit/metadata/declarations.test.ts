import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readAssembly } from '../../../server/metadata';
import { named, signatureKey } from '../../../server/metadata/signatures';
import { methodsNamed, SAMPLE_PATH, typeNamed } from './sample';

describe('declarations read from an assembly', () => {
  const sample = readAssembly(readFileSync(SAMPLE_PATH));
  const type = (name: string) => typeNamed(sample, `Sample.${name}`);
  const field = (owner: string, name: string) => type(owner).fields.find((each) => each.name === name)!;
  const property = (name: string) => type('Shapes').properties.find((each) => each.name === name)!;

  it('has the manifest', () => {
    assert.deepEqual(
      [sample.name, sample.isReferenceAssembly, sample.internalsVisibleTo],
      ['Sample', false, ['Friend']],
    );
  });

  it('has the kinds of types', () => {
    const names = ['Counter', 'Mode', 'IShape`1', 'Shapes', 'Helpers+Visitor'];
    assert.equal(names.map((name) => type(name).kind).join(), 'struct,enum,interface,class,delegate');
    assert.ok(type('Writer').isRefLike && type('Helpers').isStatic && !type('Counter').isRefLike);
    assert.equal(type('IShape`1').typeParameters[0].variance, 'out');
  });

  it('has what layout needs', () => {
    assert.deepEqual(type('Overlay').layout, { kind: 'explicit', pack: 2, size: 16 });
    assert.equal(field('Overlay', 'High').offset, 4);
    assert.deepEqual(type('Four').attributes, [{ name: 'InlineArray', args: [4] }]);
    assert.equal(field('Buffers', 'Bytes').bufferLength, 8);
    assert.deepEqual(field('Buffers', 'Bytes').type, named('System.Byte'));
    assert.equal(field('Writer', 'written').refKind, 'ref');
    assert.ok(field('Counter', 'Auto').isImplicit);
  });

  it('has constants', () => {
    assert.deepEqual([field('Mode', 'On').constant, field('Shapes', 'Scale').constant], [7, 1.5]);
  });

  it('has tuple names and dynamic', () => {
    const int = named('System.Int32');
    const inner = { ...named('System.ValueTuple`2', [int, { kind: 'dynamic' }]), tupleNames: [undefined, 'Tag'] };
    const outer = { ...named('System.ValueTuple`2', [int, inner]), tupleNames: ['Width', 'More'] };
    assert.deepEqual(field('Shapes', 'Size').type, outer);
  });

  it('has indexers, init accessors and explicit implementations', () => {
    const { form, refKind, parameters } = property('Item');
    assert.deepEqual(
      [form, refKind, parameters.map((each) => each.refKind)],
      ['indexer', 'refReadonly', ['none', 'in']],
    );
    assert.ok(property('Name').setter?.isInitOnly);
    assert.equal(signatureKey(property('Area').explicitInterface!), 'Sample.IShape`1<System.String>');
  });

  it('has parameters and constraints', () => {
    const [{ parameters, typeParameters }] = methodsNamed(sample, 'Sample.Shapes', 'Each');
    assert.deepEqual(
      parameters.map((each) => [each.refKind, signatureKey(each.type), each.isOptional, each.isParams]),
      [
        ['out', '!!0', false, false],
        ['refReadonly', 'System.Int32', false, false],
        ['none', 'System.Int32[2]', true, false],
        ['none', '!!0[1]', false, true],
      ],
    );
    assert.equal(typeParameters[0].constraint, 'unmanaged');
  });

  it('offers each extension member once', () => {
    const [helpers] = sample.extensionContainers('Sample');
    const [{ receiver, methods }] = helpers.extensionBlocks;
    assert.deepEqual([receiver.refKind, methods.map(({ name }) => name)], ['ref', ['Raise']]);
    assert.deepEqual(
      helpers.methods.filter(({ isExtension }) => isExtension).map(({ name }) => name),
      ['Bump'],
    );
  });
});
