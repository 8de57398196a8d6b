import assert from 'node:assert/strict';
import { UNITY } from '../fixes/support';
import { offersAt, refactors, refuses, titlesAt } from './support';

const POINT = 'struct $0Point { public int X; public Point(int x) { X = x; } }';
const IMMUTABLE = `readonly struct Point { public int X { get; } public Point(int x) { X = x; }

    public Point WithX(int value) => new Point(value);
}`;

/** Asserts what becomes of one statement that changes a `Point`. */
function rewrites(before: string, after: string) {
  const user = (code: string) => `class User { Point[] all; void Run(Point p, int i) { ${code} } }`;
  const changed = IMMUTABLE.split('\n').map((line) => `+${line}`);
  refactors(/immutable/, [`-${user(before)}`, `+${user(after)}`, `-${POINT}`, ...changed].join('\n'));
}

describe('making a struct immutable', () => {
  it('chains With methods where no value reads an earlier change', () => {
    const source = (code: string) =>
      `struct $0Body { public TimeSpan Age; public int Steps; public void Step(TimeSpan by) { ${code} } }`;
    const rewritten = (code: string) =>
      offersAt(source(code))[0]
        .edits.map(({ newText }) => newText)
        .join('\n');
    assert.match(rewritten('Age += by; Steps++;'), /^ => WithAge\(Age \+ by\)\.WithSteps\(Steps \+ 1\);$/m);
    assert.match(rewritten('Age += by; Steps = Age.Days;'), /result\.WithSteps\(result\.Age\.Days\)/);
  });

  it('rewrites the declaration, and its users in other files and projects', () => {
    refactors(
      "Make 'Timer' immutable",
      `
 //- Timer.cs
-public struct $0Timer
+public readonly struct Timer
 {
-    public float Left, Length; // seconds
-    public string Name { get; set; }
-    private int laps;
+    public float Left { get; }
+    public float Length { get; } // seconds
+    public string Name { get; }
+    private readonly int laps;
 
-    public void Tick(float step) => Left -= step;
+    public Timer Tick(float step) => WithLeft(Left - step);
 
-    public void Restart()
+    public Timer Restart()
     {
-        if (Left > 0) return;
-        Left = Length;
-        laps++;
+        var result = this;
+        if (result.Left > 0) return result;
+        result = result.WithLeft(result.Length);
+        result = result.WithLaps(result.laps + 1);
+        return result;
     }
 
-    public int Lap() => ++laps;
+    public int Lap(out Timer result)
+    {
+        result = this;
+        return (result = result.WithLaps(result.laps + 1)).laps;
+    }
+
+    private Timer(float left, float length, string name, int laps)
+    {
+        Left = left;
+        Length = length;
+        Name = name;
+        this.laps = laps;
+    }
+
+    public Timer WithLeft(float value) => new Timer(value, Length, Name, laps);
+
+    public Timer WithLength(float value) => new Timer(Left, value, Name, laps);
+
+    public Timer WithName(string value) => new Timer(Left, Length, value, laps);
+
+    private Timer WithLaps(int value) => new Timer(Left, Length, Name, value);
 }
 //- Game.cs project=Game
 class Game
 {
-    Timer timer = new Timer { Name = "fuse", Length = 3 };
+    Timer timer = new Timer().WithName("fuse").WithLength(3);
 
     int Update()
     {
-        timer.Tick(0.5f);
-        return timer.Lap();
+        timer = timer.Tick(0.5f);
+        return timer.Lap(out timer);
     }
 }`,
      UNITY,
    );
  });

  it('rewrites assignments', () => {
    rewrites('p.X *= i + 1;', 'p = p.WithX(p.X * (i + 1));');
    rewrites('i = p.X++;', 'i = ((p = p.WithX(p.X + 1)).X - 1);');
    rewrites('all[i].X = /* new */ 2;', 'all[i] = all[i].WithX(/* new */ 2);');
  });

  it('evaluates a place once', () => {
    rewrites('all[i++].X = 2;', 'ref var point = ref all[i++]; point = point.WithX(2);');
  });

  it('calls the constructor where every field is given', () => {
    rewrites('p = new Point { X = i };', 'p = new Point(i);');
    rewrites('Point q; q.X = 1;', 'Point q; q = new Point(1);');
  });

  it('writes back what is passed by reference', () => {
    rewrites('int.TryParse("1", out p.X);', 'var x = p.X; int.TryParse("1", out x); p = p.WithX(x);');
  });

  it('leaves alone an inactive branch that only reads', () => {
    const code = '\n#if OTHER\ni = p.X;\n#endif\n';
    assert.equal(offersAt(`${POINT} class User { void Run(Point p, int i) { ${code} } }`)[0].refusal, undefined);
  });

  it('keeps the comments of an initializer, and a field that is referred to', () => {
    refactors(
      /immutable/,
      `
-struct $0Size
+readonly struct Size
 {
-    public int Width;
-    public int Height;
+    public readonly int Width;
+    public int Height { get; }
     public Size(int width, int height) { Width = width; Height = height; }
     static ref readonly int WidthOf(in Size size) => ref size.Width;
-    static Size Screen => new Size
-    {
-        Height = 3, // rows
-        Width = 4, // columns
-    };
+    static Size Screen => new Size(
+        height: 3, // rows
+        width: 4) // columns
+    ;
+
+    public Size WithWidth(int value) => new Size(value, Height);
+
+    public Size WithHeight(int value) => new Size(Width, value);
 }`,
    );
  });

  it('says what stands in the way, and where', () => {
    const user = (code: string) => `${POINT}\n//- User.cs\nclass User { Point p; void Run() {\n${code}\n} }`;
    refuses(
      /'X' .* by reference \(User.cs:2\): '.*Increment\(ref p.X\);'/,
      user('System.Threading.Interlocked.Increment(ref p.X);'),
    );
    refuses(/'#if' leaves out/, user('#if OTHER\np.X = 1;\n#endif'));
    refuses(/not known what 'X'/, user('Missing(p).X = 1;'));
    refuses(/syntax error/, user('p.X = ;'));
    refuses(/serializer/, user('Newtonsoft.JsonConvert.DeserializeObject<Point>("");'));
    refuses(/generated file/, `${POINT}\n//- User.g.cs\nclass User { void Run(Point p) { p.X = 1; } }`);
    refuses(/address/, 'unsafe struct $0Raw { int n; void Set() { n = 1; fixed (Raw* p = &this) { } } }');
    refuses(/signature/, 'struct $0Log { int n; [System.Diagnostics.Conditional("A")] void Count() { n++; } }');
    refuses(
      /by reference/,
      `struct $0Row { int a, b;
      static void Next(ref int n) { System.Runtime.CompilerServices.Unsafe.Add(ref n, 1) = 1; }
      static void Fill(Row row) { Next(ref row.a); } }`,
    );
    refuses(/attribute/, '[Serializable] struct $0Stats { public int Health; }');
    refuses(/signature is fixed/, 'struct $0Lease : IDisposable { bool done; public void Dispose() { done = true; } }');
  });

  it('does not clear an out parameter that may be an input too', () => {
    const source = `struct $0Turn { public int A, B;
      static void Swap(ref Turn from, out Turn to) { to.A = from.B; to.B = from.A; } }`;
    refuses(/'to' is filled field by field/, source, UNITY);
  });

  it('is offered on the head of a mutable struct, and not as the cursor moves', () => {
    const isOffered = (...args: Parameters<typeof titlesAt>) => titlesAt(...args).includes("Make 'Point' immutable");
    assert.equal(isOffered(POINT), true);
    assert.equal(isOffered(POINT, {}, true), false);
    assert.equal(isOffered(POINT, { target: { languageVersion: 7 } }), false);
    assert.equal(isOffered('struct Point { public int $0X; }'), false);
    assert.equal(isOffered('struct $0Point { public readonly int X; }'), false);
  });
});
