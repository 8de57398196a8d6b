import assert from 'node:assert/strict';
import { candidatesIn } from '../../../server/analysis/losses/candidates';
import { ALL_EVIDENCE } from '../../../server/analysis/losses/verdict';
import { Fixture } from '../../support/fixture';

const TYPES = `
struct S
{
    public int N, Other;
    public List<int> Seen;
    public void Bump() { N++; }
    public int Next() => ++N;
    public bool TryBump() => ++N > 0;
    public void Shout() { N++; Console.WriteLine(); }
    public S Bumped() { N++; return this; }
}
struct Vec { public int X, Y; public static Vec operator +(Vec a, Vec b) => default; }
struct Reader { byte[] data; int position; public byte Read() => data[position++]; }
static class Log { public static void Write(object value) { Console.WriteLine(value); } }`;

/** A local copy of an element in `c`, and of a vector in `v`. */
const local = (code: string) => `void M(S[] a, Vec[] w, int k) { var c = a[0]; var v = w[0]; ${code} }`;

/** For each piece, the members of a class with a change at `$0` that shows it, and members with one that does not. */
const EXAMPLES: Record<string, [shown: string, notShown: string]> = {
  resultIsTheCopy: ['S P { get; } S M() => $0P.Bumped();', 'S P { get; } void M() { $0P.Bumped(); }'],
  fillsCache: [
    'struct L { bool known; int n; public int N { get { if (!known) { n = 4; known = true; } return n; } } } readonly L l; int M() => $0l.N;',
    'struct L { List<int> all; public List<int> All => all ??= new(); } readonly L l; void M() { $0l.All.Add(1); }',
  ],
  expectedToThrow: [
    'void Throws(Action a) { } void M(List<S> l) { Throws(() => $0l[0].Bump()); }',
    'void Run(Action a) { } void M(List<S> l) { Run(() => $0l[0].Bump()); }',
  ],
  freshAndUseful: ['int M() => $0new S().Next();', 'void M() { $0new S().Bump(); }'],
  primed: [
    'struct B { List<int> l; public void Add() { (l ??= new()).Add(1); } } readonly B b; Host() { b.Add(); } void M() { $0b.Add(); }',
    'struct B { List<int> l; public void Add() { (l ??= new()).Add(1); } } readonly B b; void M() { $0b.Add(); }',
  ],
  originalReplaced: [local('$0c.N++; a[0] = default;'), local('$0c.N++; a[1] = default;')],
  reseeded: [
    'S P { get; set; } int M() { P = new S(); return $0P.Next(); }',
    'S P { get; set; } void M() { P = new S(); $0P.Bump(); }',
  ],
  releaseNotMissed: [
    'readonly GCHandle h; void Dispose() { $0h.Free(); }',
    'readonly GCHandle h; void Dispose() { if (h.IsAllocated) $0h.Free(); }',
  ],
  originalAbandoned: [
    'void M(S s) { var c = s; $0c.Shout(); }',
    'void M(S s) { var c = s; $0c.Shout(); Log.Write(s.N); }',
  ],
  handsOverThis: [
    'struct T { int n; async Task<T> M() { $0n++; await Task.Yield(); return this; } }',
    'struct T { int n; async Task M() { $0n++; await Task.Yield(); } }',
  ],
  enumeratesItself: [
    'struct T { int n; bool MoveNext() => ++n < 9; IEnumerable<int> M() { while ($0MoveNext()) yield return n; } }',
    'struct T { int n; IEnumerable<int> M() { $0n++; yield return n; } }',
  ],
  keptByCallee: [
    'struct T { int n; public void Save(T[] to) { n++; to[0] = this; } } void M(T t) { $0t.Save(null); }',
    'void M(S s) { $0s.Shout(); }',
  ],
  refreshedBeforeRead: [
    'struct T { int now; public void Tick(int t) { now = t; Log.Write(now); } } void M(T t) { $0t.Tick(1); }',
    'struct T { int now; public int Now => now; public void Tick(int t) { now = t; Log.Write(now); } } void M(T t) { $0t.Tick(1); }',
  ],
  reused: ['void M(S s) { Log.Write(s); $0s = default; }', 'void M(S s) { $0s = default; }'],
  takesResultOfWork: [
    'S Show(S s) { Log.Write(s); return s; } void M(S s) { $0s = Show(s); }',
    'S Same(S s) => s; void M(S s) { $0s = Same(s); }',
  ],
  atomic: [
    'void M(int n) { $0Interlocked.Increment(ref n); }',
    'void M(int n) { $0Interlocked.Increment(ref n); Task.Run(() => n); }',
  ],
  reset: [local('c = default; $0c.N = k;'), local('Log.Write(c); $0c.N = k;')],
  looksLikeState: [
    'interface I { S State { get; } } void M(I i) { var c = i.State; $0c.N = 1; }',
    'interface I { S Parse(); } void M(I i) { var c = i.Parse(); $0c.N = 1; }',
  ],
  offeredByRef: [
    'S f; ref S Find() => ref f; void M() { var c = Find(); $0c.N++; }',
    'void M(Span<S> s) { var c = s[0]; $0c.N++; }',
  ],
  computed: ['S Make() => new S(); void M() { var c = Make(); $0c.N = 1; }', local('$0c.N = 1;')],
  aheadOfTheCopy: ['void M(S[] a) { S c = default; foreach (S s in a) { $0c.N = 0; c = s; } }', local('$0c.N = 0;')],
  lastStep: [local('c.N++; Log.Write(c); $0c.N++;'), local('Log.Write(c); $0c.N++;')],
  workingCopy: [local('c.N = 9; Log.Write(c); $0c.Other = 0;'), local('c.N = 9; a[0] = c; $0c.Other = 0;')],
  keptApart: [local('var inner = v; $0inner.X++;'), local('var inner = c; $0inner.N++;')],
  valueParameter: ['void M(Vec v) { $0v.X = 1; Log.Write(v.Y); }', 'void M(Vec v) { $0v.X = 1; }'],
  byProduct: [
    'Vec last; Vec Reserve() { last.Y++; return last; } void M() { var v = Reserve(); $0v.X = 1; }',
    'Vec last; Vec Last() => last; void M() { var v = Last(); $0v.X = 1; }',
  ],
  originalReadLater: [local('$0c.N++; Log.Write(a[0].N);'), local('$0c.N++; Log.Write(a[0].Other);')],
  template: ['readonly S f; void M() { var c = f; $0c.N++; }', 'S f; void M() { var c = f; $0c.N++; }'],
  undone: [local('$0c.N += k; Log.Write(c.N); c.N -= k;'), local('$0c.N += k; Log.Write(c.N); c.N -= 1;')],
  carriedInParts: [local('$0c.N++; a[k] = new S { N = c.N };'), local('$0c.N++; c.Other = c.N; Log.Write(c.Other);')],
  usedWhole: ['void Draw(in S s) { Log.Write(s.N); } ' + local('$0c.N++; Draw(c);'), local('$0c.N++; Log.Write(c.N);')],
  plainValue: [local('$0v.X++;'), local('$0c.N++;')],
  secondCopy: [local('var d = c; $0d.N++;'), 'void M(S[] a) { foreach (var s in a) { var c = s; $0c.N++; } }'],
  madeToBeLent: [
    'void Up(ref S s) { s.N++; } ' + local('$0Up(ref c);'),
    'void Up(ref S s) { s.N++; } void M(S s) { $0Up(ref s); }',
  ],
  parameterAsLocal: ['void M(S s) { $0s.N++; }', 'void M(S s) { $0s.Bump(); }'],
  namedAsCopy: ['void M(S[] a) { var trial = a[0]; $0trial.N++; }', local('$0c.N++;')],
  inDryRun: ['bool CanBump(S s) => $0s.TryBump();', 'bool Admit(S s) => $0s.TryBump();'],
  madeAndFilled: [
    local('if (c.Seen == null) $0c.Seen = new(); c.Seen.Add(1);'),
    local('if (c.Seen == null) $0c.Seen = new(); Log.Write(c.Seen.Count);'),
  ],
  remembered: [local('if (c.N != k) $0c.N = k;'), local('if (c.N > k) $0c.N = k;')],
  neverRead: [local('$0c.Shout();'), local('$0c.Shout(); Log.Write(c.N);')],
  drawn: ['int M(S s) => $0s.Next();', 'int M(Reader r) => $0r.Read();'],
  namedForTheChange: ['int ReadId(Reader r) => $0r.Read();', 'int Kind(Reader r) => $0r.Read();'],
  stepped: [local('$0c.N = (c.N + 1) % k;'), local('$0c.N = Math.Max(c.N, k);')],
  byCall: [local('$0c.Bump();'), local('$0c.N++;')],
  element: [local('$0c.N++;'), 'S f; void M() { var c = f; $0c.N++; }'],
  decides: [local('$0c.N--; if (c.N < 0) Log.Write(1);'), local('$0c.N--; if (c.N < 0) throw new Exception();')],
  filledFieldByField: [local('$0c.N = k; c.Other = k;'), local('if (c.N == 0) $0c.N = k; c.Other = k;')],
  besideDeadChange: [
    local('$0c.N++; Log.Write(c.N); c.Other = 1;'),
    local('$0c.N++; c.Other = 1; Log.Write(c.N + c.Other);'),
  ],
  cursor: ['int M(Reader r) => $0r.Read();', 'int M(S s) => $0s.Next();'],
  callersKeepNothing: ['void Run() => M(new S()); void M(S s) { $0s.N++; }', 'void M(S s) { $0s.N++; }'],
  callerKeeps: [
    'S f; void Run() => M(f); void M(S s) { $0s.N++; }',
    'readonly S f; void Run() => M(f); void M(S s) { $0s.N++; }',
  ],
  callerReadsOn: [
    'int Run(S s) { M(s); return s.N; } void M(S s) { $0s.N++; }',
    'int Run(S s) { M(s); return s.Other; } void M(S s) { $0s.N++; }',
  ],
  callerRepeats: [
    'void Run(Vec v) { M(v); M(v); } void M(Vec v) { $0v.Y++; }',
    'void Run(Vec v) { M(v); v.Y += 2; M(v); } void M(Vec v) { $0v.Y++; }',
  ],
  onlyAsserted: [
    local('$0c.N++; System.Diagnostics.Debug.Assert(c.N < k);'),
    local('$0c.N++; System.Diagnostics.Debug.Assert(c.N < k); Log.Write(c.N);'),
  ],
  lentOn: ['void Up(ref S s) { s.N++; } void M(S s) { $0Up(ref s); }', 'void M(S s) { $0s.Bump(); }'],
  breaksChain: [
    'void Up(ref S s) { s.N++; } void Run(ref S s) => M(s); void M(S s) { $0Up(ref s); }',
    'void Up(ref S s) { s.N++; } void Run(S s) => M(s); void M(S s) { $0Up(ref s); }',
  ],
  runningTotal: [
    local('while (k-- > 0) { Log.Write(c.N); $0c.N++; }'),
    'void M(S[] a) { foreach (var s in a) { var c = s; $0c.N++; Log.Write(c.N); } }',
  ],
  stepForCaller: [
    'void Up(ref S s) { s.N++; } void M(S s) { $0Up(ref s); }',
    'void Up(ref S s) { s.N++; } void M(S s) { $0Up(ref s); Log.Write(s.N); }',
  ],
  callerHoldsByRef: [
    'void Run(ref S s) => M(s); void M(S s) { $0s.N++; }',
    'void Run(S s) => M(s); void M(S s) { $0s.N++; }',
  ],
  neverChangedElsewhere: [
    'S f; void Reset() { f.Other = 9; } ' + local('$0c.Other--;'),
    'S f; void Run() { f.Bump(); } ' + local('$0c.N--;'),
  ],
};

function isFound(name: string, members: string, typeArgument?: string): boolean {
  const globalUsings = ['', '.Collections.Generic', '.Runtime.InteropServices', '.Threading', '.Threading.Tasks'];
  const fixture = new Fixture(`class Host { ${members} }${TYPES}`, {
    globalUsings: globalUsings.map((each) => `System${each}`),
  });
  const { path, offset } = fixture.cursor;
  const found = fixture.service.withFile(path, 'a test', ({ file, analysis }) => {
    const types = file.types.filter((type) => type.name === typeArgument).map(({ type }) => type);
    const candidate = file.methods
      .flatMap((method) =>
        candidatesIn(method.body!, analysis, typeArgument ? { method, types, boxes: [] } : undefined),
      )
      .find(({ change }) => change.node.syntax.start === offset);
    assert.ok(candidate, `The change is no candidate: ${members}`);
    return ALL_EVIDENCE.find((piece) => piece.name === name)!.find(candidate as never);
  });
  fixture.assertNoFault();
  return !!found;
}

describe('each piece of evidence', () => {
  for (const [name, [shown, notShown]] of Object.entries(EXAMPLES)) {
    it(name, () => assert.deepEqual([isFound(name, shown), isFound(name, notShown)], [true, false]));
  }

  it('onlyForSomeTypes', () => {
    const generic =
      'interface I { void Up(); } struct U : I { int n; public void Up() { n++; } } void M<T>(T t) where T : I { $0t.Up(); }';
    assert.equal(isFound('onlyForSomeTypes', generic, 'U'), true);
    assert.equal(isFound('onlyForSomeTypes', local('$0c.N++;')), false);
  });

  it('has an example', () => {
    const untested = ALL_EVIDENCE.map(({ name }) => name).filter((name) => !(name in EXAMPLES));
    assert.deepEqual(untested, ['onlyForSomeTypes']);
  });
});
