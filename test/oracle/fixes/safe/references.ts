import { elsewhere, meanwhile, program, type Programs } from './program';

const ALL = 'public static readonly Big[] all = { new Big { A = 1 }, new Big { A = 2 } }; static long total;';
const STATE = 'public static Big State { get; set; }';
const SET = 'State = new Big { A = 5 };';

/** The code runs between a copy of `all[0]` and a read of that copy. */
const local = (code: string, members = '', types = '', before = '') =>
  program(`${before} var b = all[0]; ${code} return b.A;`, `${ALL} ${members}`, types);
/** The code runs between two reads of a property. */
const twice = (code: string, members = '', types = '') =>
  program(`long first = State.B; ${code} return first + State.A;`, `${STATE} ${members}`, types);
const loop = (code: string, members = '') =>
  program(`long sum = 0; foreach (var b in all) { ${code} sum += b.A; } return sum;`, `${ALL} ${members}`);
const HOOK = 'P.all[0].A = 5;';
const hook = (members: string, head = 'class Hook') => `${head} { ${members} }`;

export const SAFE_REFERENCES: Programs = {
  'a local': local(''),
  'a local, with a write to a field': local('total++;'),
  'a local, with a call that computes': local('total = Twice(Math.Abs(b.B));', 'static long Twice(long n) => n * 2;'),
  'a local, with a write to another array': local('var other = new int[1]; other[0] = 1;'),
  'a local, with a write afterwards': program('var b = all[0]; long a = b.A; all[0].A = 5; return a;', ALL),
  'a local, with a check that throws': local('if (b.B < 0) throw new ArgumentException("negative: " + b.B);'),
  'a loop over an array': loop(''),
  'a loop over an array, with a loop inside': loop('for (int i = 0; i < 2; i++) sum += b.B;'),
  'a loop over a span': program(
    'return Sum(all);',
    `${ALL} static long Sum(ReadOnlySpan<Big> span) { long sum = 0; foreach (var b in span) sum += b.A; return sum; }`,
  ),
  'a property that is read twice': twice('first *= 2;'),
};

export const UNSAFE_REFERENCES: Programs = {
  'a snapshot of a removed element': program(
    'var items = new List<Big> { new Big { A = 1 }, default }; var first = items[0]; items.RemoveAt(0); return first.A;',
  ),
  'a snapshot of a cleared array': local('Array.Clear(all);'),
  'a snapshot of a shifted array': local('Array.Copy(all, 1, all, 0, 1);'),
  'a write through a view of bytes': local('view[0] = 9;', '', '', 'var view = MemoryMarshal.AsBytes(all.AsSpan());'),
  'a write through a pinned handle': local(
    'Marshal.WriteByte(pin, 9);',
    '',
    '',
    'var pin = GCHandle.Alloc(all, GCHandleType.Pinned).AddrOfPinnedObject();',
  ),
  'a write through a reference of another type': local(
    'raw = 9;',
    '',
    '',
    'ref byte raw = ref Unsafe.As<Big, byte>(ref all[0]);',
  ),
  'a write to the bytes that a span shows': program(
    'var bytes = new byte[48]; var span = MemoryMarshal.Cast<byte, Big>(bytes.AsSpan()); var b = span[0]; bytes[0] = 9; return b.A;',
  ),
  'a write to the local that a span shows': program(
    'Big own = default; var span = new Span<Big>(ref own); var b = span[0]; own.A = 9; return b.A;',
  ),
  'a write by reflection': local('((Array)boxed).SetValue(new Big(), 0);', 'static object boxed = all;'),
  'a thread that is joined': local(meanwhile(HOOK)),
  'a thread that is waited for in a loop': local(
    'go = true; while (!done) { }',
    'static volatile bool go, done;',
    '',
    meanwhile(`while (!go) { } ${HOOK} done = true;`, ''),
  ),
  'a thread that is waited for by Volatile': local(
    'Volatile.Write(ref go, true); for (long i = 0; !Volatile.Read(ref done); i++) { }',
    'static bool go, done;',
    '',
    meanwhile(`while (!Volatile.Read(ref go)) { } ${HOOK} Volatile.Write(ref done, true);`, ''),
  ),
  'a static constructor': local('total = Hook.Zero;', '', hook(`public static long Zero; static Hook() { ${HOOK} }`)),
  'a static constructor, by a call': local(
    'Hook.Nothing();',
    '',
    hook(`public static void Nothing() { } static Hook() { ${HOOK} }`),
  ),
  "a field's initializer": local('new Hook();', '', hook('public long Seen = P.all[0].A++;')),
  "a base class's constructor": local('new Heir();', '', `${hook(`public Hook() { ${HOOK} }`)} class Heir : Hook { }`),
  'a constructor of a type parameter': program(
    'return Read<Hook>();',
    `${ALL} static long Read<T>() where T : new() { var b = all[0]; new T(); return b.A; }`,
    hook(`public Hook() { ${HOOK} }`),
  ),
  'a length that is implied': local(
    'total = hook[^1];',
    'static Hook hook = new();',
    hook(`public int Length { get { ${HOOK} return 1; } } public int this[int i] => 0;`),
  ),
  'a length that a range implies': local(
    'total = hook[1..];',
    'static Hook hook = new();',
    hook(`public int Count { get { ${HOOK} return 1; } } public int Slice(int a, int n) => 0;`),
  ),
  'a length that a pattern implies': local(
    'if (hook is not ([] or null)) total++;',
    'static Hook hook = new();',
    hook(`public int Length { get { ${HOOK} return 1; } } public int this[int i] => 0;`),
  ),
  'a length that a case implies': local(
    'switch (hook) { case []: total++; break; }',
    'static Hook hook = new();',
    hook(`public int Length { get { ${HOOK} return 1; } } public int this[int i] => 0;`),
  ),
  'an operator true': local(
    'if (hook) total++;',
    'static Hook hook = new();',
    hook(
      `public static bool operator true(Hook h) { ${HOOK} return true; } public static bool operator false(Hook h) => false;`,
    ),
  ),
  'an operator false': local(
    '_ = hook && hook;',
    'static Hook hook = new();',
    hook(
      `public static bool operator true(Hook h) => true; public static bool operator false(Hook h) { ${HOOK} return true; } public static Hook operator &(Hook a, Hook b) => a;`,
    ),
  ),
  'an equality of tuples': local(
    '_ = (hook, 1) == (hook, 1);',
    'static Hook hook = new();',
    hook(
      `public static bool operator ==(Hook a, Hook b) { ${HOOK} return true; } public static bool operator !=(Hook a, Hook b) => false; public override bool Equals(object o) => true; public override int GetHashCode() => 0;`,
    ),
  ),
  'a conversion in a deconstruction': local(
    '(total, _) = pair;',
    'static (Hook, int) pair = (new(), 0);',
    hook(`public static implicit operator long(Hook h) { ${HOOK} return 0; }`),
  ),
  'a conversion in a compound assignment': local(
    'hook += 1;',
    'static Hook hook = new();',
    hook(
      `public static implicit operator Hook(long n) { ${HOOK} return new(); } public static long operator +(Hook h, int n) => 0;`,
    ),
  ),
  'an enumerator of a spread': local(
    'int[] copy = [.. hook];',
    'static Hook hook = new();',
    hook(`public IEnumerator<int> GetEnumerator() { ${HOOK} yield break; }`),
  ),
  "a record's equality": local(
    '_ = pair.Equals(pair with { });',
    'static Pair pair = new(new());',
    `${hook(`public override bool Equals(object o) { ${HOOK} return true; } public override int GetHashCode() => 0;`, 'struct Hook')} record struct Pair(Hook Hook);`,
  ),
  'a comparer of a dictionary': local(
    '_ = map.ContainsKey(new Hook());',
    'static Dictionary<Hook, int> map = new() { [new Hook()] = 0 };',
    hook('public override int GetHashCode() { P.all[0].A++; return 0; }'),
  ),
  'a ToString that a library calls': local(
    '_ = string.Concat(hook, "");',
    'static Hook hook = new();',
    hook(`public override string ToString() { ${HOOK} return ""; }`),
  ),
  'a hash that a tuple asks for': local(
    '_ = pair.GetHashCode();',
    'static (Hook, int) pair = (new(), 0);',
    hook(`public override int GetHashCode() { ${HOOK} return 0; }`),
  ),
  'an event': local('Changed += null;', `static event Action Changed { add { ${HOOK} } remove { } }`),
  'a write that #if leaves out': local(elsewhere(HOOK)),
  'a callee whose write #if leaves out': local('Trace();', `static void Trace() { ${elsewhere(HOOK)} }`),
  'a callee that #if declares twice': local(
    'Trace();',
    `\n#if OTHER\nstatic void Trace() { ${HOOK} }\n#else\nstatic void Trace() { }\n#endif\n`,
  ),
  'a static constructor that #if leaves out': local(
    'total = Hook.Zero;',
    '',
    hook(`public static long Zero = 0; ${elsewhere(`static Hook() { ${HOOK} }`)}`),
  ),
  'a jump back to the use': program(
    'var b = all[0]; again: total += b.A; Action poke = () => all[0].A++; poke(); if (total < 3) goto again; return total;',
    ALL,
  ),
  'a loop whose body runs a delegate': loop('poke();', `static Action poke = () => all[0].A++;`),
  'a loop over an array that is null': program(
    'long sum = 0; foreach (var b in none) sum += b.A; return sum;',
    'static Big[] none = null;',
  ),
  'a loop over a list that grows': program(
    'var list = new List<Big> { default }; Action grow = () => list.Add(default); long sum = 0; foreach (var b in list) { sum += b.A; grow(); } return sum;',
  ),

  'a read that a loop polls': program(
    `long first = State.B; ${meanwhile(`Thread.Sleep(20); ${SET}`, '')} int tries = 0; while (State.A == 0 && tries++ < 100) Thread.Sleep(10); return tries > 100;`,
    STATE,
  ),
  'a read after a thread is joined': twice(meanwhile(SET)),
  'a read after a static constructor': twice(
    'first += Hook.Zero;',
    '',
    hook(`public static long Zero; static Hook() { P.${SET} }`),
  ),
  'a read after a callee with #if': twice('Trace();', `static void Trace() { ${elsewhere(SET)} }`),
  'a getter that counts its calls': program(
    'return Next.A + Next.A;',
    'static Big kept; static Big Next { get { kept.A++; return kept; } }',
  ),
  'a getter whose count #if leaves out': program(
    'return Next.A + Next.A;',
    `static Big kept; static Big Next { get { ${elsewhere('kept.A++;')} return kept; } }`,
  ),
  'a getter that is overridden': program(
    'Source source = new Counter(); return source.Next.A + source.Next.A;',
    '',
    'class Source { protected Big kept; public virtual Big Next => kept; } class Counter : Source { public override Big Next { get { kept.A++; return kept; } } }',
  ),
  'a getter that reads an index': program(
    'long first = Current.A; index++; return first + Current.A;',
    `${ALL} static int index; static Big Current => all[index];`,
  ),
  'a copy whose implied length counts its calls': program(
    'return Kept[^1] + Kept[^1];',
    'static Row Kept { get; set; }',
    'struct Row { public long Calls, B, C, D, E; public int Length => (int)++Calls; public readonly long this[int i] => i; }',
  ),
};
