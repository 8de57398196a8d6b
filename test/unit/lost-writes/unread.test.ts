import { checkMembers, table } from './helpers';

const onCopy = (cases: Record<string, string>) =>
  table(
    Object.fromEntries(
      Object.entries(cases).map(([title, code]) => [
        title,
        `void M(Counter[] a, bool f)\n{\nvar c = a[0];\n${code}\n}`,
      ]),
    ),
  );

describe('SL1004 unread-change', () => {
  describe('variables', () =>
    table({
      'a local': `void M(List<Counter> l) { var {|related:c|} = l[0]; {|SL1004:c.N = 1|}; }
        //~ c.N is changed on a copy, because c is copied from l[0]; nothing reads the change or writes it back.`,
      'a parameter': 'void M(Counter c) { [|c.Bump()|]; } //~ c is passed by value',
      "a lambda's parameter": 'void M(List<Counter> l) { l.ForEach(c => [|c.Bump()|]); l.ForEach(c => [|c.N = 1|]); }',
      'a written setter': 'void M(Counter c) { [|c.Count = 1|]; } //~ Setting c.Count changes N on a copy',
      'a foreach variable':
        'void M(Counter[] a) { foreach (var c in a) [|c.Bump()|]; } //~ foreach copies each element of a into c',
      'a pattern variable':
        'object o; Counter? n; void M() { if (o is Counter c) [|c.Bump()|]; if (n is { } d) [|d.N++|]; }',
      'an out variable':
        'void M(Dictionary<int, Counter> d) { if (d.TryGetValue(1, out var c)) [|c.N++|]; } //~ TryGetValue copies its result into c',
      'a deconstructed variable': 'void M(Dictionary<int, Counter> d) { foreach (var (_, c) in d) [|c.Bump()|]; }',
      'a tuple': 'void M(List<(int A, int B)> l) { var t = l[0]; [|t.A = 1|]; }',
      'a copy that is changed through an alias': 'Counter f; void M() { var c = f; ref int n = ref c.N; [|n++|]; }',
      'a copy in a ref conditional': 'Counter f; void M(bool b) { var c = f; [|(b ? ref c : ref c).Bump()|]; }',
      'a copy that is lent by ref':
        'Counter f; static void Up(ref Counter c) { c.N++; } void M() { var c = f; [|Up(ref c)|]; }',
      'a copy that is replaced by a changed one': 'Counter f; void M() { var c = f; [|c = c with { N = 1 }|]; }',
      'a parameter that is only assigned': 'void Reset(Counter c) { [|c = default|]; }',
      'a new struct, once a copy of it is stored':
        'void M(List<Counter> l) { var c = new Counter(); c.N = 1; l.Add(c); [|c.Other = 2|]; } //~ after l.Add(c) has stored a copy of it',
      'an array that a property makes anew':
        'List<int> l; int[] All { get => l.ToArray(); set => l = [.. value]; } void M() { var a = All; for (int i = 0; i < a.Length; i++) [|a[i] = i|]; var b = All; b[0] = 1; All = b; }',
      'the structs in an array from ToArray':
        'void M(List<Counter> l) { [|l.ToArray()[0].Bump()|]; var a = l.ToArray(); [|a[0].N = 1|]; var b = l.ToArray(); b[0].N = 1; Log.Write(b); }',
      'an assignment whose value is used': 'int M(List<Counter> l) => l.Sum(c => [|c.N = 1|]);',
      'a new struct that an object or an array has taken in':
        'object M() { var c = new Counter(); var box = new StrongBox<Counter>(c); [|c.N = 1|]; var d = new Counter(); Counter[] all = [d]; [|d.N = 1|]; return (box, all); }',
      'a lock that is passed by value': `struct Gate { int state;
          public bool TryClose() => System.Threading.Interlocked.CompareExchange(ref state, 1, 0) == 0;
          public void Open() { while (System.Threading.Interlocked.CompareExchange(ref state, 0, 1) != 1) System.Threading.Thread.Yield(); } }
        Gate shared; void Run() => M(shared);
        void M(Gate gate) { if (!{|SL1009:gate.TryClose()|}) return; Log.Write(1); {|related:gate.Open()|}; }`,
      'not a new struct': 'void M() { var c = new Counter(); c.N = 1; }',
      'not a change that a later call puts to work': `struct Pen { public int X; public void Draw() { Log.Write(X++); } }
        static void Show(ref Pen p) { p.Draw(); }
        readonly Pen start;
        void M() { var a = start; a.X = 1; a.Draw(); var b = start; b.X = 2; Show(ref b); }`,
      'not a constant that is only a start': 'static readonly Counter Zero; void M() { var c = Zero; c.N += 1; }',
      'not a copy that is made to be passed by ref':
        'Counter f; static void Align(ref Counter a, ref int b) { a.N /= 2; b += a.N; } void M(ref int b) { var c = f; Align(ref c, ref b); }',
      'not a ref local':
        'void M(Counter[] a) { ref var c = ref a[0]; c.N = 1; foreach (ref var d in a.AsSpan()) d.Bump(); }',
      'not a parameter that is reused': 'void M(Counter c) { Log.Write(c); c = default; }',
      'not a span that is moved on': 'void M(Span<byte> s) { s[0] = 1; s = s.Slice(1); }',
    }));

  describe('reads', () =>
    onCopy({
      'a write-back': 'c.N = 1; a[0] = c;',
      'a read of the field': 'c.N = 1; Log.Write(c.N);',
      'a read inside a method': 'c.N = 1; Log.Write(c.Read());',
      'not a read of another field': '[|c.N = 1|]; Log.Write(c.Other);',
      'not a method that reads another field': '[|c.Other = 1|]; Log.Write(c.Read());',
      'not the next unread change': '{|SL1004:c.N++|}; {|related:c.Other = c.N * 2|}; {|related:c.Bump()|};',
      'not a test that guards only unread changes': '{|SL1004:c.N += 5|}; if (c.N > 9) {|related:c.N = 9|};',
      'a test that guards other work': '{|SL1009:c.N += 5|}; if (c.N > 9) Log.Write(1);',
      'a change that feeds a read one': 'c.N++; c.Other = c.N; Log.Write(c.Other);',
      'a value that passes through a call with effects':
        'c.N++; [|c.Other = Console.Read() + Interlocked.Add(ref a[1].N, c.N)|];',
      'a store that a read one replaces': 'c.N = 1; c.N = 2; a[0] = c;',
      'not a read of a new value': '[|c.N = 1|]; c = a[1]; Log.Write(c.N);',
      'a read after a value that may be new': 'c.N = 1; _ = f && (c = a[1]).N > 0; Log.Write(c.N);',
      'a read through an alias': 'ref var r = ref c; c.N = 1; Log.Write(r.N);',
      'an alias that has moved on': 'ref var r = ref c; Log.Write(r); r = ref a[1]; r.N = 1;',
      'a read through a span': 'var s = new Span<Counter>(ref c); c.N = 1; Log.Write(s[0].N);',
      'a read in a lambda made before': 'Action show = () => Log.Write(c.N); c.N = 1; show();',
      'a read after a local function': 'Up(); a[0] = c; void Up() { c.N++; }',
      'not a read before a lambda': 'Log.Write(c.N); Action up = () => [|c.N++|]; up();',
      'code that #if leaves out': 'c.N = 1;\n#if TRACE\nLog.Write(c.N);\n#endif',
    }));

  describe('paths', () =>
    onCopy({
      'one branch': 'c.N = 1; if (f) a[0] = c;',
      'not the other branch': 'if (f) [|c.N = 1|]; else a[0] = c;',
      'not past a return': 'if (f) { [|c.N = 1|]; return; } c.N = 2; a[0] = c;',
      'not past a continue': 'for (int i = 0; i < 2; i++) { c = a[i]; if (f) { [|c.N = 1|]; continue; } a[i] = c; }',
      'the next turn of a loop': 'for (int i = 0; i < 2; i++) { a[i] = c; c.N++; }',
      'not a loop that only feeds itself': 'for (int i = 0; i < 2; i++) [|c.Bump()|];',
      'the condition of a loop': 'do c.N++; while (c.N < 9);',
      'not a write-back before the change': 'a[0] = c; [|c.N = 1|];',
      'a finally block': 'try { c.N = 1; return; } finally { a[0] = c; }',
      'a catch block': 'try { c.N = 1; Log.Write(1); c = default; } catch { a[0] = c; }',
      'a goto': 'again: a[0] = c; if (f) { c.N++; f = false; goto again; }',
      'not past a goto': 'if (f) { [|c.N = 1|]; goto done; } a[0] = c; done: Log.Write(1);',
      'a goto case': 'switch (f) { case true: c.N = 1; goto default; default: a[0] = c; break; }',
      'not another section': 'switch (f) { case true: [|c.N = 1|]; break; default: a[0] = c; break; }',
    }));

  describe('changes that are merely left over', () =>
    onCopy({
      'the last step of a cursor': 'Log.Write(c); c.N += 8; Log.Write(c); c.N += 8;',
      'an original that is overwritten next': 'c.N = 1; a[0] = default;',
    }));

  it('is silent where an address goes out of sight', () => {
    checkMembers(`unsafe int* kept; Counter f;
      unsafe void M() { var c = f; kept = &c.N; c.N = 1; Log.Write(*kept); }
      unsafe int Neighbour() { var c = f; c.Other = 1; return (&c.N)[1]; }`);
  });

  it('takes the fields of a union for one another', () => {
    checkMembers(`[StructLayout(LayoutKind.Explicit)] struct U { [FieldOffset(0)] public float F; [FieldOffset(0)] public int I; }
      int M(U u) { u.F = 1; return u.I; }`);
  });
});
