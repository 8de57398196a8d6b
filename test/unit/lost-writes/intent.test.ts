import assert from 'node:assert/strict';
import { checkRules, findingsOf } from '../../support/harness';
import { checkMembers, table } from './helpers';

const TIMER = `struct Timer { public float Left; public bool Done => Left <= 0; public void Tick(float dt) { Left -= dt; } }
  void Keep(Timer[] all) { all[0].Tick(1); }`;

describe('SL1009 forgotten-write-back', () => {
  table({
    'a timer in a foreach': `${TIMER} void M(List<Timer> all) { foreach (var t in all) { {|SL1009:t.Tick(1)|}; if (t.Done) Log.Write(1); } }
      //~ foreach copies each element of all into t; the change is read, but never written back.`,
    'an element that is counted down, with the evidence': `${TIMER}
      void M(List<Timer> all) { var t = all[0]; {|SL1009:t.Left -= 1|}; if ({|related:t.Left|} <= 0) all.RemoveAt(0); }
      //~ The changed value decides what happens here`,
    'an element that is counted down before those that have run out are removed': `${TIMER}
      void M(List<Timer> all) { for (int i = 0; i < all.Count; i++) { var t = all[i]; if ([|--t.Left|] <= 0) Log.Write(1); } all.RemoveAll(t => t.Done); }`,
    'a copy of a foreach variable': `${TIMER} void M(Timer[] all) { foreach (var each in all) { var t = each; {|SL1009:t.Left--|}; if (t.Done) Log.Write(1); } }`,
    'a property whose field nothing else steps': `struct Fuse { public int {|related:Left|}; } //~ No other change to this field reaches stored state
      Fuse F { get; set; } void M() { var f = F; {|SL1009:f.Left--|}; Log.Write(f.Left); }`,
    'a record that is rebuilt': `record struct Fuse(int Left);
      void M(Fuse[] all) { var f = all[0]; {|SL1009:f = f with { Left = f.Left - 1 }|}; if (f.Left < 0) Log.Write(1); }`,
    'a value from a getter method with a setter beside it': `Func<Counter> source; Counter GetCounter() => source(); void SetCounter(Counter c) { }
      void M() { var c = GetCounter(); {|SL1004:c.N = 1|}; }`,
    'not one that is written back on some path': `${TIMER} void M(List<Timer> all) { var t = all[0]; t.Tick(1); if (t.Done) all.RemoveAt(0); else all[0] = t; }`,
    'not one that is used whole': `${TIMER} void M(List<Timer> all) { var t = all[0]; t.Tick(1); if (t.Done) Log.Write(t); }`,
    'not an element that is moved for one use': `${TIMER} void M(List<Timer> all) { var t = all[0]; t.Left += 2; Log.Write(t.Left); }`,
    'not a variable that is filled again and then read':
      'void M(Counter[] a) { var c = a[0]; c = a[1]; Log.Write(c.N); }',
    'not a vector': 'void M(System.Numerics.Vector2[] all) { var v = all[0]; v.Y -= 1; if (v.Y < 0) Log.Write(v.X); }',
    'not a parameter that gets its fallbacks': `struct Options { public string Name; public int Size; } Options options;
      void Run() { M(options); Log.Write(options.Size); }
      void M(Options o) { o.Name ??= "x"; o.Size = Math.Max(o.Size, 1); Log.Write(o.Name + o.Size); }`,
  });
});

describe('SL1010 spare-change', () => {
  const spare = (statement: string, around = (member: string) => member) =>
    `struct P { public int X; } class C { static P Make() => new P();\n${around(`void M() { var p = Make();\n${statement}\n}`)}\n}`;

  it('takes a dead change to a fresh value from SL1004', () => {
    checkRules(
      'SL1',
      spare('{|SL1010:p.X = 1|}; //~ Nothing reads what p.X = 1 changes in p; the value is a fresh one'),
    );
  });

  it('takes a leftover step', () => {
    checkRules(
      'SL1',
      'struct P { public int X; } class C { void M(P p) { p.X++; Console.Write(p); {|SL1010:p.X++|}; } }',
    );
  });

  it('is silenced by what silenced SL1004, which still counts as used', () => {
    const attribute = '[System.Diagnostics.CodeAnalysis.SuppressMessage("structlens", "SL1004")]';
    checkRules('SL0003,SL1', spare('p.X = 1; // structlens-ignore SL1004'));
    checkRules('SL0003', spare('p.X = 1; // structlens-ignore unread-change'));
    checkRules('SL1', spare('#pragma warning disable SL1004\np.X = 1;'));
    checkRules(
      'SL1',
      spare('p.X = 1;', (member) => `${attribute} ${member}`),
    );
  });
});

describe('one cause, one finding', () => {
  table({
    'the changes to one copy':
      'void M(Pair[] a) { var p = a[0]; {|SL1004:p.Left.N = 1|}; {|related:p.Left.Other = 2|}; {|related:p.Right.Bump()|}; }',
    'two copies in one variable': 'void M(Counter[] a) { var c = a[0]; [|c.N = 1|]; c = a[1]; [|c.N = 1|]; }',
    'a reset that is then filled': 'void M(Counter[] a) { var c = a[0]; {|related:c = default|}; {|SL1004:c.N = 1|}; }',
    'a copy that is only replaced': 'void M(Counter[] a) { var c = a[0]; {|SL1004:c = new Counter { N = 1 }|}; }',
  });

  it('is silenced at any of its changes, and every comment counts as used', () => {
    const source = (first: string) => `struct P { public int X, Y; } class C { void M(P[] a) { var p = a[0];
      p.X = 1; ${first}
      p.Y = 2; // structlens-ignore SL1004
    } }`;
    checkRules('SL0003,SL1', source(''));
    checkRules('SL0003,SL1', source('// structlens-ignore SL1004'));
  });
});

describe('other lost writes', () => {
  table({
    'an atomic operation on a copied number': `int hits; static int Count(int n) => {|SL1004:Interlocked.Increment(ref n)|};
      void Run() => Count(hits); void M() { int n = hits; {|SL1004:Interlocked.Increment(ref n)|}; }`,
    'not one on a number that threads share':
      'int hits; int M() { int n = hits; Parallel.For(0, 9, _ => Interlocked.Increment(ref n)); int m = 0; Interlocked.Increment(ref m); return n + m; }',
    'reflection on a fresh box': `Counter f; void M(System.Reflection.FieldInfo a, System.Reflection.PropertyInfo b)
      { {|SL1005:a.SetValue(f, 1)|}; //~ SetValue changes a copy of f, because converting a struct to object boxes it
        {|SL1005:b.SetValue(f, 1)|}; }`,
    'not reflection on a box that is kept, or with the struct as the value':
      'Counter f; void M(System.Reflection.FieldInfo a) { object box = f; a.SetValue(box, 1); f = (Counter)box; a.SetValue(this, f); }',
    'not a getter that fills a cache': `struct Id { string text; public string Text { get { if (text == null) text = "a"; return text; } } }
      readonly Id id; int M(List<Id> all) => id.Text.Length + all[0].Text.Length;`,
    'not a method that fills a cache': `struct Link { string text; public string Text(int n) { if (string.IsNullOrEmpty(text)) text += "ab"; return text; } }
      void M(Link[] all) { var link = all[0]; Log.Write(link.Text(1)); }`,
    'but a getter that counts':
      'struct Ids { int last; public int Fresh => ++last; } readonly Ids ids; int M() => {|SL1001:ids.Fresh|};',
    'not a value that is awaited': `struct Patient { public Patient Quiet() => new(); public TaskAwaiter GetAwaiter() => default; }
      async Task M(Patient p) { await p.Quiet(); }`,
  });
});

describe('messages', () => {
  it('do not call a thing a copy of itself', () => {
    const [{ message }] = checkMembers('List<int> l; int[] All => l.ToArray(); void M() { [|All[0] = 1|]; }');
    assert.equal(
      message,
      '`All[0]` is changed on a copy, because `All` returns a new array each time; the change is lost.',
    );
  });

  it('keep the last name of a long expression', () => {
    const name = 'theVariableWithAVeryLongNameThatGoesOnAndOnAndOnAndOn';
    const [{ message }] = findingsOf(
      'SL1004',
      `struct P { public int Remaining; } class C { void M(P ${name}) { ${name}.Remaining = 1; } }`,
    );
    assert.match(message, /^`theVariableWith\w+…\.Remaining` is changed/);
  });
});

describe('a callee that may write the copy back', () => {
  const system = (store: string) => `Counter f; void Run() => Update(f); void Update(Counter c) { Enter(ref c); }
    void Enter(ref Counter c) { c.N++; Console.WriteLine(); Finish(ref c); } void Finish(ref Counter c) { ${store} }`;

  it('through code that does not resolve', () => void checkMembers(system('Entities.Set(1, c);'), { invalid: true }));

  it('through an interface', () => {
    checkMembers(`interface IStore { void Put(Counter c); } IStore store; ${system('store.Put(c);')}`);
  });

  it('but not one that only reads it', () => {
    checkMembers(system('Log.Write(c.N);').replace('Enter(ref c);', '[|Enter(ref c)|];'));
  });
});
