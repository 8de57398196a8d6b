import assert from 'node:assert/strict';
import { checkFix, checkNoFix, checkRules } from '../../support/harness';

const FIELDS = 'public byte A; public long B; public byte C;';
const USINGS = 'using System.Runtime.CompilerServices; using System.Runtime.InteropServices;';

describe('SL3003 wasted-padding', () => {
  it('tells the bytes that another order saves', () => {
    checkRules(
      'SL3003',
      `struct [|S|] { ${FIELDS} } //~ S takes 24 B with 14 B of padding; it would take 16 B with its fields in the order B, A and C
      struct Tight { long a; byte b; byte c; }
      struct NoGain { byte a; long b; }
      struct Managed { byte a; string b; byte c; }
      struct Open<T> { byte a; T b; byte c; }
      class Object2 { ${FIELDS} }
      class Use { S[] all = new S[4]; List<S> list = new(); long Sum(S s) => s.B + Math.Abs(s.B); }`,
    );
  });

  it('follows the size of a pointer', () => {
    const source = (name) => `struct ${name} { int a; nint b; int c; }`;
    checkRules('SL3003', source('[|S|]'));
    checkRules('SL3003', source('S'), { options: { pointerBytes: 4 } });
  });

  it('moves fields with their comments, and leaves other members in place', () => {
    const fix = checkFix(
      'SL3003',
      "Reorder the fields of 'S'",
      `struct S
      {
          /// <summary>First.</summary>
          bool a; // flag
          static int shared;

          [Obsolete] public double B { get; set; }
          void Touch() { }
          short c, d;
      }`,
      `struct S
      {
          [Obsolete] public double B { get; set; }
          static int shared;

          short c, d;
          void Touch() { }
          /// <summary>First.</summary>
          bool a; // flag
      }`,
    );
    assert.ok(!fix.isSafe);
  });

  it('withholds the fix where a move would change more than the layout', () => {
    checkNoFix('SL3003', undefined, 'record struct R(byte A, long B, byte C);');
    checkNoFix('SL3003', undefined, 'struct S { static byte n; byte a = n++; long b = n++; byte c; public S() { } }');
    checkNoFix('SL3003', undefined, 'struct S {\nbyte a;\n#region Wide\nlong b;\n#endregion\nbyte c; }');
  });

  for (const [what, code] of Object.entries({
    'a pointer': 'unsafe class U { S* first; }',
    'a pointer in a body': 'unsafe class U { void M(S s) { var p = &s; } }',
    'the address of a field': 'unsafe class U { void M(S s) { byte* p = &s.A; } }',
    sizeof: 'unsafe class U { int M() => sizeof(S); }',
    'an extern method': 'class U { [DllImport("x")] static extern void Send(ref S s); }',
    'a callback': '[UnmanagedFunctionPointer(CallingConvention.Cdecl)] delegate void Done(S s);',
    reinterpretation: 'class U { long M(ref S s) => Unsafe.As<S, long>(ref s); }',
    marshalling: 'class U { int M(S s) => Marshal.SizeOf(s); }',
    'an unmanaged argument': 'class U { void Write<T>(T t) where T : unmanaged { } void M(S s) => Write(s); }',
    'a generic helper that marshals': 'class U { int Pack<T>(T t) => Marshal.SizeOf(t); int M(S s) => Pack(s); }',
    'a GPU buffer': 'class Mesh { public void SetData<T>(T[] data) { } void M(S[] all) => SetData(all); }',
    'a struct around it that is a contract': '[StructLayout(LayoutKind.Sequential)] struct Packet { S head; }',
    'code that is left out': '\n#if NATIVE\nunsafe class U { S* first; }\n#endif\n',
    'a file that never names it': `class Level { public S[] Tiles; }
      //- Save.cs
      ${USINGS} class Save { int M(Level level) => MemoryMarshal.AsBytes(level.Tiles.AsSpan()).Length; }`,
  })) {
    it(`is silent when the layout matters to ${what}`, () => {
      checkRules('SL3003', `${USINGS} struct S { ${FIELDS} } ${code}`);
    });
  }

  it('is silent for a declared layout and for a serialized struct', () => {
    checkRules(
      'SL3003',
      `${USINGS} [StructLayout(LayoutKind.Sequential)] struct S { ${FIELDS} } [Serializable] struct T { ${FIELDS} }`,
    );
  });
});
