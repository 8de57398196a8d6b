import assert from 'node:assert/strict';
import { heapSize, Layouts } from '../../../server/analysis/layout';
import type { NamedType } from '../../../server/semantics';
import { Fixture } from '../../support/fixture';

const USINGS = ['', '.Numerics', '.Runtime.CompilerServices', '.Runtime.InteropServices', '.Runtime.Intrinsics'];

/** The type named `S`, or the type of the field `Subject.value`. */
function subjectOf(source) {
  const { service, paths } = new Fixture(source, { globalUsings: USINGS.map((name) => `System${name}`) });
  const { types } = service.sourceFile(paths[0])!;
  const holder = types.find(({ name }) => name === 'Subject');
  return (holder?.fields[0].type ?? types.find(({ name }) => name === 'S')!.type) as NamedType;
}

function describeLayout(source, pointerBytes: 4 | 8 = 8) {
  const { bytes, isExact, fields } = new Layouts(pointerBytes).layoutOf(subjectOf(source));
  return [
    `${isExact ? '' : '>='}${bytes}`,
    ...fields.map(({ field, offset }) => `${field.name}@${offset ?? '?'}`),
  ].join(' ');
}

describe('layout', () => {
  // The oracle compares these kinds with the runtime.
  for (const [source, expected] of [
    ['struct S { }', '1'],
    ['struct S { byte a; long b; bool c; static int d; const int e = 1; }', '24 a@0 b@8 c@16'],
    ['[StructLayout(LayoutKind.Sequential, Pack = 2)] struct S { byte a; long b; }', '10 a@0 b@2'],
    ['[StructLayout(LayoutKind.Sequential, Size = 2 * 10)] struct S { int a; }', '20 a@0'],
    ['[StructLayout(LayoutKind.Auto)] struct S { byte a; long b; short c; }', '16 a@10 b@0 c@8'],
    ['[StructLayout(LayoutKind.Explicit)] struct S { [FieldOffset(0)] int a; [FieldOffset(2)] long b; }', '16 a@0 b@2'],
    ['struct S { byte a; int b; string c; }', '16 a@12 b@8 c@0'],
    ['struct S { byte a; (byte, long) b; int? c; DayOfWeek d; }', '40 a@0 b@8 c@24 d@32'],
    ['struct S(long kept, int dropped) { int Copy { get; } = dropped; long Kept => kept; }', '16 kept@0 Copy@8'],
    ['unsafe struct S { byte a; fixed int b[3]; }', '16 a@0 b@4'],
    ['[InlineArray(5)] struct S { short a; }', '10 a@0'],
    ['struct S { byte a; Int128 b; Vector256<float> c; }', '64 a@0 b@16 c@32'],
    ['struct S { byte a; Guid b; decimal c; }', '40 a@0 b@4 c@24'],
    ['struct G<T> { byte a; T b; } class Subject { G<G<short>> value; }', '6 a@0 b@2'],
    ['class B { byte a; } class S : B { long b; byte c; }', '16 a@0 b@8 c@1'],
  ]) {
    it(source, () => assert.equal(describeLayout(source), expected));
  }

  for (const [source, expected] of [
    ['struct S<T> { long a; T b; }', '>=16 a@? b@?'],
    ['struct S<T> where T : unmanaged { long a; int b; T c; }', '>=16 a@0 b@8 c@?'],
    ['struct S { Vector<float> a; int b; }', '>=20 a@0 b@?'],
    ['struct S { int a; Missing b; }', '>=8 a@? b@?'],
    ['struct S { S a; }', '>=1 a@?'],
    ['struct S<T> { S<S<T>> a; S<(T, T)> b; }', '>=1 a@? b@?'],
    ['unsafe struct S { fixed int a[Missing]; }', '>=4 a@0'],
    ['[StructLayout(LayoutKind.Sequential, Pack = 3)] struct S { int a; }', '>=1 a@?'],
    [
      '[StructLayout(LayoutKind.Explicit)] struct S { [FieldOffset(0)] int a; [FieldOffset(0)] string b; }',
      '>=1 a@? b@?',
    ],
    ['[InlineArray(2000000000)] struct S { long a; }', '>=1 a@?'],
  ]) {
    it(`gives only a lower bound for ${source}`, () => assert.equal(describeLayout(source), expected));
  }

  it('knows the size of an open type whose parameter changes nothing', () => {
    assert.equal(describeLayout('struct S<T, C> where C : class { T[] a; C b; }'), '16 a@0 b@8');
  });

  it('follows the size of a pointer', () => {
    assert.equal(describeLayout('unsafe struct S { byte a; nint b; int* c; }', 4), '12 a@0 b@4 c@8');
    assert.equal(heapSize(new Layouts(4), subjectOf('class S { string a, b; }')).bytes, 16);
  });

  it('measures objects and boxes', () => {
    const bytesOf = (source) => heapSize(new Layouts(8), subjectOf(source)).bytes;
    assert.deepEqual(
      ['class S { }', 'class S { long a; byte b; }', 'struct S { int a, b, c; }', 'class Subject { long? value; }'].map(
        bytesOf,
      ),
      [24, 32, 32, 24],
    );
  });
});
