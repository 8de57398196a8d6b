import assert from 'node:assert/strict';
import { checkFix } from '../../support/harness';
import { fixes, offers, UNITY, withholds } from './support';

const WRITE_BACK = /^Change a copy and write it back/;

/** A method whose body is the diff. */
const inMethod = (head: string, diff: string, members = '') => `
 class Host
 {
     ${head}
     {${diff.replace(/^([-+ ])/gm, '$1        ')}
     }${members && `\n     ${members}`}
 }`;

describe('the write-back fix', () => {
  it('copies, changes and assigns, and keeps comments', () => {
    const fix = fixes(
      'SL1002',
      "Change a copy and write it back to 'cells[i]'",
      inMethod(
        'void Run(List<Cell> cells, int i)',
        `
 // Why.
+var cell = cells[i];
-cells[i].Add(/* how much */ 2); // What.
+cell.Add(/* how much */ 2); // What.
+cells[i] = cell;`,
      ),
    );
    assert.equal(fix.isSafe, false);
  });

  it('evaluates the receiver and the index once', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(int i)',
        `
-GetCells()[i++].Bump();
+var cells = GetCells();
+var index = i++;
+var cell = cells[index];
+cell.Bump();
+cells[index] = cell;`,
        'List<Cell> GetCells() => null;',
      ),
    );
  });

  it('keeps an index that the arguments change', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(List<Cell> cells)',
        `
-cells[at].Add(Advance());
+var index = at;
+var cell = cells[index];
+cell.Add(Advance());
+cells[index] = cell;`,
        'int at; int Advance() => ++at;',
      ),
    );
  });

  it('picks a name that hides nothing', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(Body body)',
        `
-body.Position.Add(position);
+var positionCopy = body.Position;
+positionCopy.Add(position);
+body.Position = positionCopy;
 { var cell = 1; }`,
        'int position;',
      ),
    );
  });

  it('goes through each copy on the path', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(Body body)',
        `
-body.Pair.Right.Bump();
+var pair = body.Pair;
+var right = pair.Right;
+right.Bump();
+pair.Right = right;
+body.Pair = pair;`,
      ),
    );
  });

  it('gives all uses of the place in the operation one copy', () => {
    fixes(
      'SL1003',
      WRITE_BACK,
      inMethod(
        'void Run(Body body)',
        `
-(body.Pair.Left.N, body.Pair.Right) = (body.Pair.Right.N, default);
+var pair = body.Pair;
+(pair.Left.N, pair.Right) = (pair.Right.N, default);
+body.Pair = pair;`,
      ),
    );
  });

  it('also frees a readonly field on the path', () => {
    fixes(
      'SL1002',
      "Change a copy and write it back to 'pair.Right', and remove 'readonly' from 'pair'",
      `
 class Host
 {
-    readonly Pair pair;
-    void Run() { pair.Right.Bump(); }
+    Pair pair;
+    void Run() { var right = pair.Right; right.Bump(); pair.Right = right; }
 }`,
    );
  });

  it('writes back before the result is used', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'int Run(List<Cell> cells)',
        `
-return cells[0].Next() + 1;
+var cell = cells[0];
+var result = cell.Next();
+cells[0] = cell;
+return result + 1;`,
      ),
    );
  });

  it('leaves a result in the variable that takes it', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'int Run(List<Cell> cells)',
        `
-int next = cells[0].Next();
+var cell = cells[0];
+int next = cell.Next();
+cells[0] = cell;
 return next;`,
      ),
    );
  });

  it('gives braces to an if and an else', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(List<Cell> cells, bool hit)',
        `
-if (hit) cells[0].Bump(); // Once.
+if (hit)
+{
+    var cell = cells[0];
+    cell.Bump(); // Once.
+    cells[0] = cell;
+}
 else return;`,
      ),
    );
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(List<Cell> cells, bool hit)',
        `
 if (hit) return;
-else // Missed.
-    cells[0].Add(
+else
+{
+    // Missed.
+    var cell = cells[0];
+    cell.Add(
-        1);
+        1);
+    cells[0] = cell;
+}`,
      ),
    );
  });

  it('turns expression bodies into blocks', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      `
 class Host
 {
-    void Run(Body body) => body.Position.Bump();
+    void Run(Body body)
+    {
+        var position = body.Position;
+        position.Bump();
+        body.Position = position;
+    }
 }`,
    );
    fixes(
      'SL1002',
      WRITE_BACK,
      `
 class Host
 {
     Body body;
-    int Ticket =>
-        body.Position.Next();
+    int Ticket
+    {
+        get
+        {
+            var position = body.Position;
+            var result = position.Next();
+            body.Position = position;
+            return result;
+        }
+    }
 }`,
    );
    fixes(
      'SL1002',
      WRITE_BACK,
      `
 class Host
 {
     Body body;
-    int Step { set => body.Position.Add(value); }
+    int Step { set { var position = body.Position; position.Add(value); body.Position = position; } }
 }`,
    );
  });

  it('turns a lambda into a block', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(List<Body> bodies)',
        `
-bodies.ForEach(body => body.Position.Bump());
+bodies.ForEach(body =>
+{
+    var position = body.Position;
+    position.Bump();
+    body.Position = position;
+});`,
      ),
    );
  });

  it("follows the file's tabs, braces and line ends", () => {
    const file = (lines: string[]) =>
      [
        'struct S { int n; public void Bump() { n++; } }',
        'class Host {',
        '\tvoid Run(List<S> all) {',
        ...lines,
        '\t}',
        '}',
      ].join('\r\n');
    checkFix(
      'SL1002',
      WRITE_BACK,
      file(['\t\twhile (all.Count > 9)', '\t\t\tall[0].Bump();']),
      file(['\t\twhile (all.Count > 9) {', '\t\t\tvar s = all[0];', '\t\t\ts.Bump();', '\t\t\tall[0] = s;', '\t\t}']),
    );
  });

  it('assigns a nullable struct and a box', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run()',
        `
-maybe.Value.Bump();
+var cell = maybe.Value;
+cell.Bump();
+maybe = cell;`,
        'public Cell? maybe;',
      ),
    );
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run()',
        `
-((Cell)box).Bump();
+var cell = (Cell)box;
+cell.Bump();
+box = cell;`,
        'public object box;',
      ),
    );
  });

  it('turns ?. into an if', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run()',
        `
-maybe?.Bump();
+if (maybe.HasValue)
+{
+    var cell = maybe.Value;
+    cell.Bump();
+    maybe = cell;
+}`,
        'public Cell? maybe;',
      ),
    );
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(Body body)',
        `
-body?.Position.Bump();
+if (body != null)
+{
+    var position = body.Position;
+    position.Bump();
+    body.Position = position;
+}`,
      ),
    );
  });

  it('calls a readonly setter on a local, since C# rejects it on the value of a property', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run()',
        `
-Segment[0].Bump();
+var segment = Segment;
+var cell = segment[0];
+cell.Bump();
+segment[0] = cell;`,
        'ArraySegment<Cell> Segment { get; }',
      ),
    );
  });

  it('evaluates a choice between two boxes once', () => {
    fixes(
      'SL1002',
      WRITE_BACK,
      inMethod(
        'void Run(bool first)',
        `
-((Cell)(first ? ref a : ref b)).Bump();
+ref var target = ref first ? ref a : ref b;
+var cell = (Cell)target;
+cell.Bump();
+target = cell;`,
        'public object a, b;',
      ),
    );
  });

  it('assigns a fresh array back', () => {
    fixes(
      'SL1',
      WRITE_BACK,
      inMethod(
        'void Run()',
        `
-Cells[0].Bump();
+var cells = Cells;
+cells[0].Bump();
+Cells = cells;`,
        'List<Cell> all; Cell[] Cells { get => all.ToArray(); set => all = value.ToList(); }',
      ),
    );
  });

  it('repairs an assignment and a ref argument that do not compile', () => {
    fixes(
      'SL1003',
      WRITE_BACK,
      inMethod(
        'void Run(Body body)',
        `
-body.Position.N += 2;
+var position = body.Position;
+position.N += 2;
+body.Position = position;`,
      ),
      UNITY,
    );
    fixes(
      'SL1003',
      WRITE_BACK,
      inMethod(
        'void Run(List<int> counts)',
        `
-Raise(ref counts[0]);
+var copy = counts[0];
+Raise(ref copy);
+counts[0] = copy;`,
        'void Raise(ref int n) => n++;',
      ),
    );
  });

  for (const [where, code] of Object.entries({
    'a loop condition': 'void Run(List<Cell> cells) { while (cells[0].Next() < 9) { } }',
    'an operand that may be skipped': 'bool Run(List<Cell> cells) => cells.Count > 0 && cells[0].Next() > 1;',
    'an operand after a call': 'int Run(List<Cell> cells) => Run(cells) + cells[0].Next();',
    'an expression tree':
      'System.Linq.Expressions.Expression<Action<Body>> Run() { return body => body.Position.Bump(); }',
    'a parameter that nothing reads again': 'void Run(Cell? maybe) { maybe.Value.Bump(); }',
    'a foreach over the same list, which it would break':
      'void Run(List<Cell> cells) { foreach (var cell in cells) cells[cell.N].Bump(); }',
    'a field initializer': 'static Body body; int first = body.Position.Next();',
    'a collection with no setter': 'void Run(IReadOnlyList<Cell> cells) { cells[0].Bump(); }',
    'a setter out of reach':
      'public class Box { public Cell Item { get; private set; } } void Run(Box box) { box.Item.Bump(); }',
    'an init-only property':
      'public class Box { public Cell Item { get; init; } } void Run(Box box) { box.Item.Bump(); }',
    'a statement with an #if in it': 'void Run(List<Cell> cells) { cells[0].Add(\n#if A\n1\n#else\n2\n#endif\n); }',
  })) {
    it(`is withheld in ${where}`, () => withholds('SL1002', WRITE_BACK, `class Host { ${code} }`));
  }

  it('is left to a person where the operation must be atomic', () => {
    const gate = 'struct Gate { int n; public void Close() { System.Threading.Interlocked.Increment(ref n); } }';
    for (const code of [
      'void Run(List<Gate> all) { all[0].Close(); }',
      'void Run(List<System.Threading.SpinLock> all, bool taken) { all[0].Enter(ref taken); }',
    ]) {
      const found = offers(
        'SL1002',
        ["Use 'CollectionsMarshal.AsSpan'", "Change a copy and write it back to 'all[0]'"],
        `${gate} class Host { ${code} }`,
      );
      assert.equal(found[1].isManual, true);
    }
  });

  it('loops over a snapshot of a dictionary only where the runtime needs that', () => {
    const source =
      'class Host { void Run(Dictionary<int, Cell> cells) { foreach (var key in cells.Keys) cells[key].Bump(); } }';
    const first = "Change a copy and write it back to 'cells[key]'";
    offers('SL1002', [first, "Use 'CollectionsMarshal.GetValueRefOrNullRef'"], source);
    offers('SL1002', [`${first}, and loop over a snapshot of 'cells'`], source, UNITY);
    offers('SL1002', [first], source.replace('.Keys', '.Keys.ToList()'), UNITY);
  });

  it('is preferred, and alone where the framework has nothing else', () => {
    const source = 'class Host { void Run(List<Cell> cells) { cells[0].Bump(); } }';
    const first = "Change a copy and write it back to 'cells[0]'";
    offers('SL1002', [first, "Use 'CollectionsMarshal.AsSpan'"], source);
    offers('SL1002', [first], source, UNITY);
  });
});

describe('the with fix', () => {
  const WITH = /'with'/;

  it('assigns a changed copy', () => {
    fixes(
      'SL1003',
      "Assign 'body.Position' a copy 'with' the new 'N'",
      inMethod(
        'void Run(Body body, int a)',
        `
-body.Position.N *= a + 1;
+body.Position = body.Position with { N = body.Position.N * (a + 1) };`,
      ),
    );
  });

  it('is the only way to an init-only member', () => {
    offers(
      'SL1003',
      ["Assign 'all[0]' a copy 'with' the new 'X'"],
      'struct P { public int X { get; init; } } class Host { void Run(List<P> all) { all[0].X = 1; } }',
    );
  });

  it('needs C# 10, and a type that arithmetic does not widen', () => {
    withholds('SL1003', WITH, 'class Host { void Run(Body body) { body.Position.N = 1; } }', UNITY);
    withholds('SL1003', WITH, 'struct P { public byte X; } class Host { void Run(List<P> all) { all[0].X += 1; } }');
  });
});

describe('assigning a dropped result', () => {
  const SPAN = 'public struct Tally { public int N; public Tally Plus(int n) => new Tally { N = N + n }; }';

  it('assigns a variable, and an element whose index is evaluated once', () => {
    fixes(
      'SL1008',
      "Assign the result to 'tally'",
      inMethod(
        'void Run(ref Tally tally)',
        `
-tally.Plus(1);
+tally = tally.Plus(1);`,
        SPAN,
      ),
    );
    fixes(
      'SL1008',
      /^Assign the result/,
      inMethod(
        'void Run(List<Tally> all, int i)',
        `
-all[i++].Plus(1);
+var index = i++;
+all[index] = all[index].Plus(1);`,
        SPAN,
      ),
    );
  });

  it('assigns a nullable struct', () => {
    for (const call of ['due.Value.AddDays(1)', 'due?.AddDays(1)']) {
      fixes(
        'SL1008',
        "Assign the result to 'due'",
        inMethod('void Run(ref DateTime? due)', `\n-${call};\n+due = ${call};`),
      );
    }
  });

  it('leaves it to a person to remove readonly as well', () => {
    const title = "Assign the result to 'Epoch', and remove 'readonly' from 'Epoch'";
    assert.ok(
      offers('SL1008', [title], 'class Host { static readonly DateTime Epoch; void Run() { Epoch.AddDays(1); } }')[0]
        .isManual,
    );
  });

  it('is withheld where nothing can be assigned', () => {
    withholds('SL1008', undefined, `class Host { ${SPAN} void Run(IReadOnlyList<Tally> all) { all[0].Plus(1); } }`);
  });
});
