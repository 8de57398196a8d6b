import assert from 'node:assert/strict';
import { Fixture } from '../../support/fixture';
import { checkMembers } from '../lost-writes/helpers';

const HELPERS = `static void Up(ref int n) { n++; } static int Look(ref int n) => n;
  static void Drive<T>(ref T t) where T : ICounter { t.Bump(); }`;

/** `M` runs on a readonly field; `field` is what the finding must name. */
function check(members: string, field?: string) {
  const call = field === undefined ? 's.M();' : `[|s.M()|]; //~ M changes ${field}`;
  checkMembers(
    `unsafe struct S { int n; int[] heap; Counter c; ${members} ${HELPERS} }\nreadonly S s; void Run() { ${call}\n}`,
  );
}

describe('what a member writes', () => {
  const writers: Record<string, [members: string, field: string]> = {
    'a field': ['public void M() { n = 1; }', 'n on'],
    'a field of a field': ['public void M() { c.Bump(); }', 'c.N on'],
    this: ['public void M() { this = default; }', 'a copy'],
    'through calls': ['public void M() { A(); } void A() { B(); } void B() { n++; }', 'n on'],
    'around a cycle of calls': [
      'public void M() { A(); } void A() { if (n > 9) M(); else B(); } void B() { A(); n++; }',
      'n on',
    ],
    'an automatic property': ['int P { get; set; } public void M() { P = 1; }', 'P on'],
    'the field keyword': ['int P { get; set => field = value + 1; } public void M() { P = 1; }', 'P on'],
    'by ref': ['public void M() { Up(ref n); }', 'n on'],
    'by out': ['public void M() { int.TryParse("1", out n); }', 'n on'],
    'by ref in a library': ['public void M() { Interlocked.Increment(ref n); }', 'n on'],
    'by ref to generic code': ['public void M() { Drive(ref c); }', 'c.N on'],
    'by an alias': ['public void M() { ref int r = ref heap[0]; r = ref n; r++; }', 'n on'],
    'by a pointer': ['public void M() { fixed (int* p = &n) *p = 1; }', 'n on'],
    'by a span': ['public void M() { MemoryMarshal.CreateSpan(ref n, 1)[0] = 1; }', 'n on'],
    'a fixed buffer': ['fixed int b[2]; public void M() { b[1] = 1; }', 'b on'],
    'by deconstruction': ['public void M() { (n, _) = (1, 2); }', 'n on'],
  };
  for (const [title, [members, field]] of Object.entries(writers)) it(title, () => check(members, field));

  const readers: Record<string, string> = {
    'the heap': 'public void M() { heap[0]++; Up(ref heap[1]); ref int r = ref heap[2]; r++; }',
    'a static': 'static int total; public void M() { total += n; }',
    'a local copy': 'public void M() { var copy = this; copy.n++; Log.Write(copy.n); }',
    'a ref that is only read': 'public void M() { Log.Write(Look(ref n) + Volatile.Read(ref n)); }',
    'a cycle that never writes': 'public void M() { if (n > 0) A(); } void A() { M(); }',
    'another overload': 'public void M() { A(1L); } void A(int i) { n = i; } void A(long l) { }',
  };
  for (const [title, members] of Object.entries(readers)) it(`not ${title}`, () => check(members));

  it('follows a long chain of calls', () => {
    const chain = Array.from({ length: 3000 }, (_, i) => `void A${i}() { A${i + 1}(); }`).join('\n');
    check(`public void M() { A0(); } ${chain} void A3000() { n++; }`, 'n on');
  });

  it('changes with an edit to a body in another file', () => {
    const inner = (body: string) => `struct Inner { int n; public void Step() { ${body} } }`;
    const fixture = new Fixture(`//- Host.cs
      struct Outer { Inner inner; public void Step() { inner.Step(); } }
      class Host { readonly Outer outer; void M() { outer.Step(); } }
      //- Inner.cs
      ${inner('')}`);
    const rulesAfter = (body: string) => {
      fixture.setText('Inner.cs', inner(body));
      return fixture.service.check('Host.cs', { wants: (id) => id === 'SL1001' }).map(({ rule }) => rule);
    };
    assert.deepEqual(['', 'n++;', 'int m = n;'].map(rulesAfter), [[], ['SL1001'], []]);
    fixture.assertNoFault();
  });
});
