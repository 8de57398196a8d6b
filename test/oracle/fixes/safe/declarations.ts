import { elsewhere, program, type Programs } from './program';

const COUNTER =
  'struct Counter { public int Calls; public int Length => ++Calls; public readonly int this[int i] => 0; public readonly int Slice(int start, int length) => 0; public IEnumerator<int> GetEnumerator() { Calls++; return new List<int>().GetEnumerator(); } public int Select(Func<int, int> map) => ++Calls; }';
/** A member that seems only to read its counter. */
const holder = (code: string) =>
  program(
    'var h = new Holder(); h.Use(); return h.C.Calls;',
    '',
    `${COUNTER} struct Holder { public Counter C; public void Use() { ${code} } }`,
  );
/** A member that is called on a read-only reference to `P.kept`, and changes that before it reads itself. */
const aliased = (code: string, members = '', parameter = '', argument = '') =>
  program(
    'return Call(in kept);',
    `public static S kept; static long Call(in S s) => s.Read(${argument});`,
    `struct S { public long A; ${members} public long Read(${parameter}) { ${code} return A; } }`,
  );
const FIELDS = 'new JsonSerializerOptions { IncludeFields = true }';
const saved = (point: string, options = FIELDS) =>
  program(
    `var text = JsonSerializer.Serialize(new Save { Spawn = new Point(4) }, ${options}); return JsonSerializer.Deserialize<Save>(text, ${options}).Spawn.Get();`,
    '',
    `${point} class Save { public Point Spawn { get; set; } }`,
  );
const point = (member: string, head = 'struct Point') =>
  `${head} { ${member} public Point(int n) { X = n; } public int Get() => X; }`;
const reflected = (member: string, code: string) =>
  program(`object box = new Point(1); ${code} return ((Point)box).Get();`, '', point(member));
const VERTEX = 'struct Vertex { public byte A; public long B; public byte C; }';
const NEW_VERTEX = 'new Vertex { A = 1, B = 2, C = 3 }';

export const SAFE_DECLARATIONS: Programs = {
  'a member that reads a field': program(
    'return new S().Get();',
    '',
    'struct S { public int X; public int Get() => X; }',
  ),
  'members that call each other': program(
    'return new S().Long;',
    '',
    'struct S { public float X, Y; public float Square() => X * X + Y * Y; public bool Long => Math.Sqrt(Square()) > 1; }',
  ),
  'a ToString': program(
    'return new S();',
    '',
    'struct S { public int X, Y; public override string ToString() => $"{X}, " + Y.ToString(); }',
  ),
  'a hash': program(
    'return new S().GetHashCode() == new S().GetHashCode();',
    '',
    'struct S { public int X, Y; public override int GetHashCode() => X.GetHashCode() ^ HashCode.Combine(Y) ^ X; }',
  ),
  'a member that reads and then calls anything': program(
    'return new S().Ask(n => n + 1);',
    '',
    'struct S { public long A; public long Ask(Func<long, long> other) => other(A); }',
  ),
  'a struct whose fields are readonly': program('return new Point(1).Get();', '', point('public readonly int X;')),
  'a struct with get-only properties': saved(point('public int X { get; }')),
  'a struct with a private field': program('return new Point(1).Get();', '', point('int X;')),
};

export const UNSAFE_DECLARATIONS: Programs = {
  'an index from the end': holder('_ = C[^1];'),
  'a range': holder('_ = C[1..];'),
  'a spread': holder('int[] all = [.. C];'),
  'a foreach': holder('foreach (var n in C) { }'),
  'a query': holder('_ = from n in C select n + 1;'),
  'a call that #if leaves out': holder(elsewhere('_ = C.Length;')),
  'a callee that #if declares twice': program(
    'var h = new Holder(); h.Use(); return h.C.Calls;',
    '',
    'struct Counter { public int Calls;\n#if OTHER\npublic void Note() => Calls++;\n#else\npublic readonly void Note() { }\n#endif\n} struct Holder { public Counter C; public void Use() => C.Note(); }',
  ),
  'an extension that #if declares twice': program(
    'var h = new Holder(); h.Use(); return h.N;',
    '',
    'static class E {\n#if OTHER\npublic static void Note(this ref int n) => n++;\n#else\npublic static void Note(this int n) { }\n#endif\n} struct Holder { public int N; public void Use() => N.Note(); }',
  ),
  'a member that changes its own original': aliased('P.kept.A++;'),
  'a member whose callee changes its original': aliased('poke();', 'static Action poke = () => P.kept.A++;'),
  'a member that is given its original by ref': aliased('part++;', '', 'ref long part', 'ref kept.A'),
  'a member that points into its struct': program(
    'ref readonly long n = ref Peek(); kept.N++; return n;',
    'static S kept; static ref readonly long Peek() => ref kept.View;',
    'struct S { public long N; [UnscopedRef] public ref readonly long View => ref N; }',
  ),
  'a member that makes a span of its fields': program(
    'var s = new S(); s.All[0] = 3; return s.A;',
    '',
    'struct S { public long A, B; public Span<long> All => MemoryMarshal.CreateSpan(ref A, 2); }',
  ),
  'a public field that a serializer fills': saved(point('public int X;')),
  'an included private field': saved(
    point('[System.Text.Json.Serialization.JsonInclude] int X;'),
    'new JsonSerializerOptions()',
  ),
  'an included private setter': saved(
    point('[System.Text.Json.Serialization.JsonInclude] public int X { get; private set; }'),
  ),
  'a private setter that reflection finds': reflected(
    'public int X { get; private set; }',
    'foreach (var each in box.GetType().GetProperties()) if (each.CanWrite) each.SetValue(box, 4);',
  ),
  'a public field that reflection finds': reflected(
    'public int X;',
    'foreach (var each in box.GetType().GetFields()) if (!each.IsInitOnly) each.SetValue(box, 4);',
  ),
  'a private field that reflection finds': reflected(
    'int X;',
    'foreach (var each in box.GetType().GetFields(BindingFlags.NonPublic | BindingFlags.Instance)) if (!each.IsInitOnly) each.SetValue(box, 4);',
  ),
  'a private field that an expression assigns': reflected(
    'int X;',
    'Expression.Assign(Expression.Field(Expression.Variable(box.GetType()), "X"), Expression.Constant(4));',
  ),
  'a field that dynamic code assigns': reflected('public int X;', 'dynamic any = box; any.X = 4;'),
  'a field whose write #if leaves out': program(
    `var p = new Point(1); ${elsewhere('p.X = 4;')} return p.Get();`,
    '',
    point('public int X;'),
  ),
  'a record whose setter reflection inspects': program(
    'return typeof(Point).GetProperties()[0].SetMethod.ReturnParameter.GetRequiredCustomModifiers().Length;',
    '',
    'record struct Point(int X);',
  ),

  'fields that are pinned': program(
    `return First(new[] { ${NEW_VERTEX} });`,
    'static byte First(Array data) => Marshal.ReadByte(GCHandle.Alloc(data, GCHandleType.Pinned).AddrOfPinnedObject());',
    VERTEX,
  ),
  'fields whose size is asked of a box': program(
    `return Size(${NEW_VERTEX});`,
    'static int Size(object box) => Marshal.SizeOf(box);',
    VERTEX,
  ),
  'fields that reflection lists': program(
    `object box = ${NEW_VERTEX}; return string.Join(",", box.GetType().GetFields().Select(each => each.Name));`,
    '',
    VERTEX,
  ),
  'fields that are saved in order': program(
    `return Save(${NEW_VERTEX});`,
    `static string Save(object box) => JsonSerializer.Serialize(box, ${FIELDS});`,
    VERTEX,
  ),
  'a key with a field that changes': program(
    'var key = new Key { Name = "a", Tag = new Tag() }; var set = new HashSet<Key> { key }; key.Tag.Hits++; return set.Contains(key);',
    '',
    'record Tag { public int Hits { get; set; } } struct Key { public string Name; public Tag Tag; }',
  ),
  'a key whose interfaces are inspected': program(
    'var set = new HashSet<Key>(); return new Key() is IEquatable<Key>;',
    '',
    'struct Key { public int X; }',
  ),
};
