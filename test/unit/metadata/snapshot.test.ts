import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { BadAssemblyError, readSnapshot, type MetadataAssembly } from '../../../server/metadata';
import { writeSnapshot } from '../../../server/metadata/snapshot/write';
import { baseLibrary, SNAPSHOT_PATH } from '../../support/library';
import { describeEffects, effectsFound, expectations, methodsNamed } from './sample';
import { openWithLibrary, SAMPLE_PATH, typeNamed } from './sample';

const overloads = (type: string, name: string) => methodsNamed(baseLibrary(), `System.${type}`, name);

describe('the bundled snapshot', () => {
  it('takes at most 3 MB', () => assert.ok(statSync(SNAPSHOT_PATH).size <= 3_000_000));

  const writes: [type: string, member: string, writes: boolean][] = [
    ['Threading.SpinLock', 'Enter', true],
    ['Runtime.InteropServices.GCHandle', 'Free', true],
    ['HashCode', 'Add', true],
    ['Collections.Generic.List`1+Enumerator', 'MoveNext', true],
    ['Text.Json.Utf8JsonReader', 'Read', true],
    ['Numerics.Vector3', 'set_Item', true],
    ['Drawing.Rectangle', 'Offset', true],
    ['Drawing.Rectangle', 'Contains', false],
    ['Threading.CancellationTokenRegistration', 'Dispose', false],
    ['Collections.Generic.List`1+Enumerator', 'get_Current', false],
    ['Runtime.InteropServices.GCHandle', 'set_Target', false],
    ['Nullable`1', 'ToString', false],
    ['Span`1', 'Fill', false],
  ];
  for (const [type, member, expected] of writes) {
    it(`knows that ${type}.${member} ${expected ? 'writes' : 'does not write'} its struct`, () => {
      for (const { effects } of overloads(type, member)) {
        assert.equal(effects!.self!.writes.length > 0, expected);
        assert.equal(effects!.self!.escapes, false);
      }
    });
  }

  const described = [
    ['Runtime.InteropServices.GCHandle', 'Free', 'clears _handle; outside unknown'],
    ['DateTime', 'AddDays', 'nothing; outside no'],
    ['DateTime', 'ToUniversalTime', 'nothing; outside no'],
    ['Collections.Generic.List`1', 'Add', 'outside yes'],
    ['Collections.Generic.Queue`1', 'Peek', 'outside no'],
    ['Threading.Interlocked', 'Increment', 'location writes *; outside no'],
    ['Runtime.InteropServices.MemoryMarshal', 'CreateSpan', 'reference returned; outside no'],
  ];
  for (const [type, member, expected] of described) {
    it(`says of ${type}.${member}: ${expected}`, () => {
      assert.equal(describeEffects(overloads(type, member)[0], true), expected);
    });
  }

  it('knows which arrays a method replaces, and which it shows', () => {
    const arrays = (type: string, name: string) => overloads(type, name)[0].effects!.arrays;
    const replaced = (name: string) => arrays('Collections.Generic.List`1', name)?.replaces ?? [];
    assert.deepEqual(['Add', 'TrimExcess', 'Clear', 'FindAll'].map(replaced), [['_items'], ['_items'], [], []]);
    const shown = (name: string) => arrays('Runtime.InteropServices.CollectionsMarshal', name)?.shows;
    const views = ['AsSpan', 'GetValueRefOrNullRef', 'GetValueRefOrAddDefault'];
    assert.deepEqual(views.map(shown), [['_items'], ['_entries'], ['_entries']]);
  });

  it('knows which members throw on a default struct', () => {
    const throws = (name: string) =>
      overloads('Collections.Immutable.ImmutableArray`1', name)[0].effects!.throwsOnDefault;
    const members = ['get_Length', 'Add', 'GetEnumerator', 'get_IsDefault', 'get_IsDefaultOrEmpty', 'AsSpan'];
    assert.deepEqual(members.filter(throws), ['get_Length', 'Add', 'GetEnumerator']);
  });

  it('keeps `allows ref struct`', () => {
    const allows = (name: string) => typeNamed(baseLibrary(), name).typeParameters[0].allowsRefStruct;
    assert.deepEqual([allows('System.Action`1'), allows('System.Nullable`1')], [true, false]);
  });

  it('keeps private fields, for layout', () => {
    const { fields, hasRealFields } = typeNamed(baseLibrary(), 'System.Guid');
    assert.equal(fields.filter(({ isStatic }) => !isStatic).length, 11);
    assert.ok(hasRealFields);
  });

  it('names the cause when it is cut short', () => {
    const bytes = readFileSync(SNAPSHOT_PATH);
    for (const length of [0, 10, 500, bytes.length - 1]) {
      assert.throws(() => readSnapshot(bytes.subarray(0, length)), BadAssemblyError);
    }
  });
});

describe('a snapshot of an assembly', () => {
  it('keeps its effects', () => {
    const bytes = writeSnapshot('Sample', '1.0', [openWithLibrary(readFileSync(SAMPLE_PATH))]);
    const snapshot: MetadataAssembly = readSnapshot(bytes);
    for (const each of expectations()) assert.equal(effectsFound(snapshot, each), each.expected, each.member);
  });
});
