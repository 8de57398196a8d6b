import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { BadAssemblyError, readAssembly } from '../../../server/metadata';
import { openModule } from '../../../server/metadata/format/module';
import { allMethods, allTypes, openWithLibrary, SAMPLE_PATH } from './sample';

const SEED = Number(process.env.STRUCTLENS_SEED ?? 1);
const RUNS = Number(process.env.STRUCTLENS_RUNS ?? 30);
const sound = readFileSync(SAMPLE_PATH);

/** Reads all that the model offers, and returns its size as text; 0 when the file is refused. */
function readEverything(bytes: Uint8Array): number {
  let assembly;
  try {
    assembly = openWithLibrary(bytes);
  } catch (error) {
    if (error instanceof BadAssemblyError) return 0;
    throw error;
  }
  const parts: unknown[] = [assembly.forwardedTypes];
  for (const namespace of assembly.namespaces) parts.push(assembly.extensionContainers(namespace).length);
  for (const type of allTypes(assembly)) {
    const methods = [...allMethods(type), ...type.extensionBlocks.flatMap((block) => block.methods)];
    parts.push(type.fields, type.hasRealFields, type.properties, methods);
    parts.push(methods.map(({ effects }) => effects));
  }
  return JSON.stringify(parts).length;
}

describe('a damaged assembly', () => {
  let soundSize: number;
  before(() => (soundSize = readEverything(sound)));
  const survives = (bytes: Uint8Array) => assert.ok(readEverything(bytes) < soundSize * 50);

  const { streams } = openModule(sound).image;
  const rangeOf = (name: string) => {
    const min = streams.get(name)!.byteOffset - sound.byteOffset;
    return { min, max: min + streams.get(name)!.length - 1 };
  };
  const HEADERS_END = 0x250;
  const ranges = {
    headers: { min: 0, max: HEADERS_END },
    code: { min: HEADERS_END, max: rangeOf('#~').min },
    tables: rangeOf('#~'),
    names: rangeOf('#Strings'),
    signatures: rangeOf('#Blob'),
  };

  for (const [part, range] of Object.entries(ranges)) {
    it(`is refused or read within bounds when bytes of its ${part} change`, () => {
      const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xff));
      const changes = fc.array(fc.tuple(fc.noBias(fc.integer(range)), byte), {
        minLength: 1,
        maxLength: 40,
        size: 'max',
      });
      const property = fc.property(changes, (list) => {
        const bytes = Buffer.from(sound);
        for (const [offset, value] of list) bytes[offset] = value;
        survives(bytes);
      });
      fc.assert(property, { seed: SEED, numRuns: RUNS });
    });
  }

  it('is refused when it is cut before the end of its metadata', () => {
    for (let length = 0; length <= ranges.signatures.max; length += 7) {
      assert.equal(readEverything(sound.subarray(0, length)), 0, `${length} bytes`);
    }
  });

  it('is refused when a table claims more rows than the file holds', () => {
    const bytes = Buffer.from(sound);
    bytes.writeUInt32LE(0xffffffff, ranges.tables.min + 24 + 8);
    assert.throws(() => readAssembly(bytes), /the file is damaged/);
  });

  const impostors: [string, Buffer, RegExp][] = [
    ['an empty file', Buffer.alloc(0), /empty/],
    ['text', Buffer.from('<html>Not found</html>'), /not a DLL/],
    ['a Git LFS pointer', Buffer.from('version https://git-lfs.github.com/spec/v1\n'), /git lfs pull/],
    ['a native library', Buffer.from('\x7fELF\x02\x01\x01', 'latin1'), /native/],
  ];
  for (const [what, bytes, cause] of impostors) {
    it(`has its cause named when it is ${what}`, () => assert.throws(() => readAssembly(bytes), cause));
  }
});
