import { elsewhere, program, type Programs } from './program';

const READ = 'static long Read(Big b) => b.A;';
const LATE = 'static long Read(Big b) { Poke(); return b.A; }';
const OWN = 'var own = new Big { A = 1 };';
const called = (rest: string, members = READ, types = '') => program(`${OWN} Read(own); ${rest}`, members, types);
const byName = (name: string) =>
  `return typeof(P).GetMethod(${name}, BindingFlags.Static | BindingFlags.NonPublic).CreateDelegate<Func<Big, long>>()(own);`;
const TWO = 'static long Read(Big b, long other) => b.A;';

export const SAFE_IN: Programs = {
  'a local': program(`${OWN} return Read(own);`, READ),
  'a new value': program('return Read(new Big { A = 2 });', READ),
  'a field of a local': program('var all = (new Big { A = 2 }, 1); return Read(all.Item1);', READ),
  'a readonly field': program('return Read(kept);', `static readonly Big kept = new Big { A = 3 }; ${READ}`),
  'a property': program(
    'return Read(Kept);',
    `static Big Kept { get; set; } static Action Poke = () => Kept = new Big { A = 1 }; ${LATE}`,
  ),
  "a list's element": program('return Read(new List<Big> { default }[0]);', READ),
  "a loop's variable": program('long sum = 0; foreach (var b in new Big[2]) sum += Read(b); return sum;', READ),
  'a local function': program(`${OWN} return Inner(own); static long Inner(Big b) => b.A;`),
  'an extension': program(
    `${OWN} return own.First();`,
    '',
    'static class E { public static long First(this Big b) => b.A; }',
  ),
  'a chain of methods': program(`${OWN} return Outer(own);`, `static long Outer(Big b) => Read(b) + b.B; ${READ}`),
  'a callee that runs any code': program(
    `${OWN} return Read(own, () => { });`,
    'static long Read(Big b, Action act) { act(); return b.A; }',
  ),
};

export const UNSAFE_IN: Programs = {
  'a constructor that a serializer calls': program(
    'return JsonSerializer.Deserialize<Room>("{}", new JsonSerializerOptions { IncludeFields = true }).Size;',
    '',
    'class Room { public Room(Big bounds) { Bounds = bounds; } public Big Bounds { get; } public long Size => 4; }',
  ),
  'a constructor that Activator looks up': program(
    'return typeof(Room).GetConstructor(new[] { typeof(Big) }) != null;',
    '',
    'class Room { public long N; public Room(Big b) { N = b.A; } }',
  ),
  'a call of the base constructor': program(
    'return new Derived(default).Seen;',
    '',
    'class Base { public long Seen; public Base(Big b, long next) { Seen = b.A; } } class Derived : Base { public Derived(Big b) : base(b, b.A++) { } }',
  ),
  'a call of another constructor': program(
    'return new Room(default).Seen;',
    '',
    'class Room { public long Seen; Room(Big b, long next) { Seen = b.A; } public Room(Big b) : this(b, b.A++) { } }',
  ),
  'an operator': program(
    `${OWN} return own + new Step(own.A++);`,
    '',
    'readonly struct Step { public Step(long n) { } public static long operator +(Big b, Step step) => b.A; }',
  ),
  'a function pointer': called('delegate*<Big, long> read = &Read; return read(own);'),
  'a function pointer in a field': called(
    'return pointer(own);',
    `static delegate*<Big, long> pointer = &P.Read; ${READ}`,
  ),
  'a delegate': called('Func<Big, long> read = Read; return read(own);'),
  'a string with its name': called(byName('"Read"')),
  'a constant with its name': called(byName('Name'), `const string Name = @"Read"; ${READ}`),
  nameof: called(byName('nameof(P.Read)')),
  'nameof in an attribute': called(
    byName('typeof(Mark).GetCustomAttribute<DefaultMemberAttribute>().MemberName'),
    `[DefaultMember(nameof(Read))] class Mark { } ${READ}`,
  ),
  'a search by signature': program(
    'return typeof(Handler).GetMethods().Count(m => m.GetParameters().Any(p => p.ParameterType == typeof(Big)));',
    '',
    'class Handler { public long On(Big b) => b.A; }',
  ),
  'a dynamic receiver': program(
    `${OWN} new Host().Read(own); dynamic host = new Host(); return host.Read(own);`,
    '',
    'class Host { public long Read(Big b) => b.A; }',
  ),
  'a dynamic argument': called('dynamic other = own; return Read(other);'),
  'a later argument that steps it': program(`${OWN} return Read(own, own.A++);`, TWO),
  'a later argument that assigns it': program(`${OWN} return Read(own, (own = default).B);`, TWO),
  'a later argument that fills it': program(
    `${OWN} return Read(own, Fill(out own));`,
    `static long Fill(out Big b) { b = default; return 0; } ${TWO}`,
  ),
  'a later getter that changes a field': program(
    'return Read(kept, Next);',
    `static Big kept; static long Next => ++kept.A; ${TWO}`,
  ),
  'named arguments out of order': program(
    `${OWN} return Read(b: own, other: own.A++);`,
    'static long Read(long other, Big b) => b.A;',
  ),
  'the same variable by ref': program(
    `${OWN} return Read(own, ref own.A);`,
    'static long Read(Big b, ref long part) { part++; return b.A; }',
  ),
  'a lambda that captures it': program(
    `${OWN} return Read(own, () => own.A++);`,
    'static long Read(Big b, Action act) { act(); return b.A; }',
  ),
  'a span over it': program(
    `${OWN} var view = MemoryMarshal.AsBytes(new Span<Big>(ref own)); return Read(own, view);`,
    'static long Read(Big b, Span<byte> view) { view[0] = 9; return b.A; }',
  ),
  'a pointer to it': program(
    `${OWN} raw = (byte*)&own; return Read(own);`,
    `static byte* raw; static void Poke() => *raw = 9; ${LATE}`,
  ),
  'a ref local to it': program(`${OWN} ref var alias = ref own; return Read(own, alias.A++);`, TWO),
  'another thread': program(
    'var thread = new Thread(() => { go.Wait(); kept.A = 5; done.Set(); }); thread.Start(); return Read(kept);',
    `static Big kept; static ManualResetEventSlim go = new(), done = new(); static void Poke() { go.Set(); done.Wait(); } ${LATE}`,
  ),
  'a static constructor': program(
    'return Read(kept);',
    'public static Big kept; static long Read(Big b) => Late.Zero + b.A;',
    'class Late { public static long Zero; static Late() { P.kept.A = 5; } }',
  ),
  'a readonly field that its constructor assigns': program(
    'return new Room().Seen;',
    '',
    'class Room { readonly Big kept; public long Seen; public Room() { Seen = Read(kept, kept.A++); } static long Read(Big b, long other) => b.A; }',
  ),
  'a parameter that is a reference': program(
    'return Outer(ref kept);',
    `static Big kept; static Action Poke = () => kept.A++; static long Outer(ref Big b) => Read(b); ${LATE}`,
  ),
  'a write that #if leaves out': program(
    `${OWN} return Read(own);`,
    `static long Read(Big b) { ${elsewhere('b.A++;')} return b.A; }`,
  ),
  'a callee whose write #if leaves out': program(
    `${OWN} Read(own); return own.A;`,
    `static long Read(Big b) => Peek(in b); static long Peek(in Big b) { ${elsewhere('Unsafe.AsRef(in b).A++;')} return 0; }`,
  ),
  'a delegate that #if leaves out': called(`${elsewhere('Func<Big, long> read = Read;')} return 0;`),
  'a length that counts its calls': program(
    'return Last(new Row());',
    'static long Last(Row row) => row[^1] + row.Calls;',
    'struct Row { public long Calls, B, C, D, E; public int Length => (int)++Calls; public readonly long this[int i] => 0; }',
  ),
  'a pattern whose getter counts its calls': program(
    'return Test(new Row());',
    'static long Test(Row row) => row is { Next: 1 } ? row.Calls : -1;',
    'struct Row { public long Calls, B, C, D, E; public long Next => ++Calls; }',
  ),
  'a list pattern whose length counts its calls': program(
    'return Test(new Row());',
    'static long Test(Row row) => row is [] ? -1 : row.Calls;',
    'struct Row { public long Calls, B, C, D, E; public int Length => (int)++Calls; public readonly long this[int i] => 0; }',
  ),
  'a collection initializer': program(
    'new Bag().Add(default); return new Bag { kept }.Seen;',
    'public static Big kept;',
    'class Bag : List<int> { public long Seen; public Action Poke = () => P.kept.A++; public void Add(Big b) { Poke(); Seen = b.A; } }',
  ),
  'an expression tree': called(
    'Expression<Func<long>> tree = () => Read(new Big()); return ((MethodCallExpression)tree.Body).Method.GetParameters()[0].ParameterType.IsByRef;',
  ),
};
