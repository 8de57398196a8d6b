// Small programs that put each form of the dialect in each position, whether or not it belongs there.
import type { Random } from '../support/random';

/** What may declare an `int`, with `§` for the type where one is written. */
const HEADS = ['let', 'readonly §', 'readonly var', 'readonly let', 'let §', '§ readonly', 'pure §', 'immutable §'];

/** Statements that declare `x` with the head `¤`, and then do `•`. */
const LOCALS = [
  '¤ x = 1; •',
  '¤ x = 1, y = 2; •',
  '¤ x; •',
  'const ¤ x = 1; •',
  'ref ¤ x = ref cells[0]; •',
  'ref readonly ¤ x = ref cells[0]; •',
  '¤ ref x = ref cells[0]; •',
  '¤ x = default; •',
  '¤ x = Nothing(); •',
  '¤ x = new(); •',
  'for (¤ x = 0; x < 0; ) { • }',
  'foreach (¤ x in cells) { • }',
  'foreach (ref ¤ x in cells.AsSpan()) { • }',
  'foreach (¤ (x, y) in pairs) { • }',
  'foreach ((¤ x, int y) in pairs) { • }',
  'foreach (readonly (¤ x, int y) in pairs) { • }',
  '¤ (x, y) = pairs[0]; •',
  '¤ (x, (_, y)) = (1, pairs[0]); •',
  '(¤ x, ¤ y) = pairs[0]; •',
  '(¤ x, _) = pairs[0]; •',
  '(¤ (x, y), int z) = (pairs[0], 1); •',
  'for (¤ (x, y) = pairs[0]; x < y; ) { • }',
  'int.TryParse("", out ¤ x); •',
  'int.TryParse("", result: out ¤ x); •',
  'Math.Abs(¤ x); •',
  'if (cells[0] is ¤ x) { • }',
  'if (cells is { Length: ¤ x }) { • }',
  'if (pairs[0] is (¤ x, 1)) { • }',
  'if (pairs[0] is ¤ (x, y)) { • }',
  'if (cells[0] is > 0 and ¤ x) { • }',
  'switch (cells[0]) { case ¤ x when x > 0: • break; }',
  '_ = cells[0] switch { ¤ x => x };',
  '_ = from ¤ x in cells select x;',
  'Action<int> f = (¤ x) => { • };',
  'Action<int> f = delegate (¤ x) { • };',
  'void F(¤ x) { • }',
  '¤ F() => 1;',
  '_ = (¤)1;',
];

/** Statements that declare something else than an `int`, each with its type. */
const OTHER_LOCALS = [
  ['System.IO.Stream', 'using ¤ x = System.IO.Stream.Null;'],
  ['System.IO.Stream', '¤ using x = System.IO.Stream.Null;'],
  ['System.IO.Stream', 'using (¤ x = System.IO.Stream.Null) { }'],
  ['System.IO.Stream', 'using (¤ x = System.IO.Stream.Null, y = x) { }'],
  ['Exception', 'try { } catch (¤ x) { }'],
  ['Exception', 'try { } catch (¤) { }'],
  ['int*', 'unsafe { fixed (¤ x = cells) { } }'],
  ['int[]', '¤ x = { 1 };'],
  ['int[]', 'if (cells is ¤ { Length: 1 } x) { }'],
  ['string', '¤ x = null;'],
  ['Func<int, int>', '¤ x = n => n;'],
  ['Func<int, int>', '¤ x = (int n) => n;'],
  ['Action', '¤ x = Nothing;'],
  ['Func<int, int>', '¤ x = Math.Abs;'],
  ['(int, string)', '¤ x = (1, null);'],
];

const USES = ['', '_ = x;', 'x = 2;', 'Action g = () => _ = x;', 'int.TryParse("", out x);'];

/** Members with the words `¤` before them. */
const MEMBERS = [
  '¤ int A;',
  '¤ int A = 1;',
  'static ¤ int A;',
  '¤ int A { get; set; }',
  'public ¤ int A { get; private set; }',
  'public ¤ int A { private get; set; }',
  '¤ int A { get; } = 1;',
  '¤ int A => 1;',
  'int A { ¤ get => 1; }',
  '¤ int this[int i] => 1;',
  '¤ event Action A;',
  '¤ int A() => 1;',
  'static ¤ int A() => 1;',
  'public ¤ Name(long a) { }',
  'public static ¤ int operator +(Name a, int b) => 1;',
  '¤ delegate void A();',
  '¤ enum A { }',
  '¤ interface A { }',
  '¤ struct A { }',
  '¤ class A { }',
  'public ¤ required int A;',
  '¤ volatile int A;',
  'unsafe ¤ fixed int A[2];',
  'unsafe ¤ int* A;',
  '¤ int Equals;',
];
const WORDS = ['', 'readonly', 'pure', 'immutable', 'let'];
const TYPES = ['class', 'struct', 'readonly class', 'immutable struct'];

/** Members with a parameter that is declared as `¤`. */
const SIGNATURES = [
  'void A(¤ p) { _ = p; } void B(int n) => A(n);',
  'void A(¤ p) { } void B(int n) => A(ref n);',
  'void A(¤ p = 1) { }',
  'void A(params ¤[] p) { }',
  'async System.Threading.Tasks.Task A(¤ p) { await System.Threading.Tasks.Task.Yield(); }',
  'IEnumerable<int> A(¤ p) { yield return 1; }',
  'Func<int> A(¤ p) => () => p;',
  'int A(¤ p) { int F() => p; return F(); }',
  'object A(¤ p) => from n in new int[0] select n + p;',
  'int this[¤ p] => p;',
  'delegate void A(¤ p);',
  'Action<int> a = (¤ p) => { };',
  'static void A(¤ p) { } Action<int> a = A;',
  'class B { public virtual void A(ref int p) { } } class D : B { public override void A(¤ p) { } }',
  'class B { public virtual void A(int p) { } } class D : B { public override void A(¤ p) { } }',
  'interface I { void A(int p); } class D : I { public void A(¤ p) { } }',
  'interface I { void A(ref int p); } class D : I { public void A(¤ p) { } }',
  'interface I { void A(¤ p); } class D : I { public void A(in int p) { } }',
];
const PARAMETERS = ['readonly int', 'readonly ref int', 'readonly in int', 'readonly out int', 'let'];

const WHOLE = [
  'interface I { int A { get; set; } } readonly class C : I { public int A { get; set; } }',
  'interface I { int A { get; set; } } immutable struct S : I { int A { get; set; } }',
  'class B { public virtual int A { get; set; } } readonly class C : B { public override int A { get; set; } }',
  'readonly class B { public virtual int A { get; set; } } class C : B { public override int A { get => 1; set { } } }',
  'interface I { readonly int A(); pure int B(); }',
  'static class E { static void A(this readonly ref string p) { } }',
  'static class E { static void A(this readonly ref int p) { } }',
  'readonly record R(int A);',
  'immutable struct S<T> { T A; S<T> B(T a) => this with { A = a }; }',
];

/** Each has the members `A` and `B`. */
const STRUCTS = [
  'immutable struct S { int A; string B; }',
  'immutable struct S { int A { get; set; } string B { get; set; } }',
  'immutable struct S { int A; string B { get; } }',
  'immutable struct S { readonly int A; string B; }',
  'immutable struct S { internal int A = 1; string B; }',
  'immutable struct S { int A; string b; public string B { get => b; set { } } }',
];
/** These need a newer C#. */
const NEWER_STRUCTS = [
  'immutable struct S { int A = 1; string B; public S() { B = ""; } }',
  'immutable struct S { int A; string B { get; init; } public S() { } }',
  'immutable struct S(int a = 0) { int A = a; string B { get; set; } }',
  'immutable record struct S(int A = 0) { string B; }',
  'immutable struct S { int A; required string B { get; set; } }',
];
const COPIES = [
  's with { A = 1 }',
  's with { }',
  's with { B = "", A = 1, }',
  '(S)(object)s with { A = 1 } with { B = null }',
  's with { A = (s with { A = 2 }).A }',
  'new S { A = 1, B = "" }',
  'new S() { B = "" } with { A = s.A }',
  'new() { A = 1, B = "" }',
  's with { A = 1,\n#if NEVER\nB = ""\n#endif\n}',
];

const USINGS = 'using System; using System.Collections.Generic; using System.Linq;';

/** The declarations of each program. Those that are `newer` are not C# 9 even without the dialect. */
export function formPrograms(random: Random, isNewer: boolean): string[] {
  const inBody = (statement: string) =>
    `class C { static void Nothing() { } void M(int[] cells, (int, int)[] pairs) { ${statement} } }`;
  const declaring = (type: string, statement: string) =>
    HEADS.map((head) => statement.replaceAll('¤', head.replace('§', type)));
  const locals = LOCALS.flatMap((statement) => declaring('int', statement)).flatMap((statement) => [
    ...new Set(['', random.pick(USES)].map((use) => statement.replace('•', use))),
  ]);
  const isPlainCSharp = (type: string, member: string) =>
    !(type === 'class' && /fixed/.test(member)) &&
    (isNewer || !/required/.test(member)) &&
    !(type === 'struct' && /= 1;/.test(member));
  const members = TYPES.flatMap((type) =>
    MEMBERS.filter((member) => isPlainCSharp(type, member)).flatMap((member) =>
      WORDS.map((word) => `public ${type} Name { ${member.replace('¤', word)} }`),
    ),
  );
  const copies = [...STRUCTS, ...(isNewer ? NEWER_STRUCTS : [])].flatMap((type) =>
    COPIES.map((copy) => `${type} class C { S M(S s) => ${copy}; }`),
  );
  return [
    ...[...locals, ...OTHER_LOCALS.flatMap(([type, statement]) => declaring(type, statement))].map(inBody),
    ...members,
    ...SIGNATURES.flatMap((member) => PARAMETERS.map((head) => `class C { ${member.replace('¤', head)} }`)),
    ...WHOLE,
    ...copies,
  ].map((program, i) => `${USINGS} namespace N${i} { ${program} }`);
}
