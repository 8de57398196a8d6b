import assert from 'node:assert/strict';
import { fixes, offers, UNITY, withholds } from './support';

describe('removing readonly', () => {
  it('frees a field, from the call and from the declaration', () => {
    for (const rule of ['SL1001', 'SL1006']) {
      const fix = fixes(
        rule,
        "Remove 'readonly' from 'cell'",
        `
 class Host
 {
-    [Obsolete] private static readonly /* shared */ Cell cell;
+    [Obsolete] private static /* shared */ Cell cell;
     void Run() { cell.Bump(); }
 }`,
      );
      assert.equal(fix.isSafe, false);
    }
  });

  it('frees every readonly link of a path, in whichever file', () => {
    fixes(
      'SL1001',
      "Remove 'readonly' from 'Inner', and remove 'readonly' from 'outer'",
      `
-class Host { readonly Outer outer; void Run() { outer.Inner.Bump(); } }
+class Host { Outer outer; void Run() { outer.Inner.Bump(); } }
//- Outer.cs
-struct Outer { public readonly Cell Inner; }
+struct Outer { public Cell Inner; }`,
    );
  });

  it('frees a readonly member, a readonly struct and a ref readonly local', () => {
    fixes(
      'SL1001',
      "Remove 'readonly' from 'Run'",
      `
-struct Host { Cell cell; public readonly void Run() { cell.Bump(); } }
+struct Host { Cell cell; public void Run() { cell.Bump(); } }`,
    );
    fixes(
      'SL1001',
      /^Remove 'readonly' from 'cell'/,
      `
-readonly struct Host { readonly Cell cell; public void Run() { cell.Bump(); } }
+struct Host { Cell cell; public void Run() { cell.Bump(); } }`,
    );
    fixes(
      'SL1001',
      "Remove 'readonly' from 'first'",
      `
-class Host { void Run(Cell[] cells) { ref readonly var first = ref cells[0]; first.Bump(); } }
+class Host { void Run(Cell[] cells) { ref var first = ref cells[0]; first.Bump(); } }`,
    );
  });

  it('repairs an assignment that does not compile', () => {
    fixes(
      'SL1003',
      "Remove 'readonly' from 'cell'",
      `
-class Host { readonly Cell cell; void Run() { cell.N = 1; } }
+class Host { Cell cell; void Run() { cell.N = 1; } }`,
    );
  });

  it('never touches a generated file', () => {
    withholds(
      'SL1001',
      undefined,
      `partial class Host { void Run() { cell.Bump(); } }
//- Host.g.cs
partial class Host { readonly Cell cell; }`,
    );
  });

  it('is withheld where the storage would stay read-only', () => {
    withholds(
      'SL1001',
      undefined,
      'class Host { void Run(ReadOnlySpan<Cell> all) { ref readonly var one = ref all[0]; one.Bump(); } }',
    );
  });

  it('leaves a readonly struct whose setters are used on copies', () => {
    withholds(
      'SL1001',
      undefined,
      'readonly struct Host { readonly Cell cell; public int P { set { } } void Run() { cell.Bump(); } }',
    );
  });
});

describe('reaching an element in place', () => {
  it('uses CollectionsMarshal, and adds its using in order', () => {
    fixes(
      'SL1002',
      "Use 'CollectionsMarshal.AsSpan'",
      `
 using System.IO;
+using System.Runtime.InteropServices;
 using System.Text;
-class Host { void Run(List<Cell> cells) { cells[0].Bump(); } }
+class Host { void Run(List<Cell> cells) { CollectionsMarshal.AsSpan(cells)[0].Bump(); } }`,
    );
    fixes(
      'SL1002',
      "Use 'CollectionsMarshal.GetValueRefOrNullRef'",
      `// A header.

+using System.Runtime.InteropServices;
+
 /// <summary>A host.</summary>
-class Host { void Run(Dictionary<string, Cell> cells) { cells["a"].Bump(); } }
+class Host { void Run(Dictionary<string, Cell> cells) { CollectionsMarshal.GetValueRefOrNullRef(cells, "a").Bump(); } }`,
    );
  });

  it('spells the name out where a using could clash', () => {
    fixes(
      'SL1002',
      /AsSpan/,
      `
 class Marshal { }
-class Host { void Run(List<Cell> cells) { cells[0].Bump(); } }
+class Host { void Run(List<Cell> cells) { System.Runtime.InteropServices.CollectionsMarshal.AsSpan(cells)[0].Bump(); } }`,
    );
  });

  it('uses Unsafe.Unbox', () => {
    fixes(
      'SL1002',
      "Use 'Unsafe.Unbox'",
      `
 using System.Runtime.CompilerServices;
-class Host { void Run(object box) { ((Cell)box).Bump(); } }
+class Host { void Run(object box) { Unsafe.Unbox<Cell>(box).Bump(); } }`,
    );
  });

  it('chooses by ref', () => {
    fixes(
      'SL1002',
      /by 'ref'/,
      `
-class Host { public Cell a, b; void Run(bool first) { (first ? a : b).Bump(); } }
+class Host { public Cell a, b; void Run(bool first) { (first ? ref a : ref b).Bump(); } }`,
    );
  });

  it('holds no reference across an await', () => {
    const run = (statement: string) =>
      `class Host { async void Run(List<Cell> cells, object box, System.Threading.Tasks.Task<int> task) { ${statement} } }`;
    withholds('SL1002', /Marshal/, run('cells[0].Add(await task);'));
    withholds('SL1002', /Unbox/, run('((Cell)box).Add(await task);'));
  });

  it('uses only what the framework has', () => {
    withholds('SL1002', /Marshal/, 'class Host { void Run(Dictionary<int, Cell> cells) { cells[0].Bump(); } }', {
      target: { netVersion: 5 },
    });
    withholds('SL1002', /Unbox/, 'class Host { public object box; void Run() { ((Cell)box).Bump(); } }', UNITY);
  });
});

describe('an explicit local copy', () => {
  const source = (body: string) => `class Host { readonly Cell cell; int Run(bool hit) { ${body} } }`;

  it('serves the rest of the method, and is never applied in bulk', () => {
    const fix = fixes(
      'SL1001',
      "Use a local copy of 'cell'",
      `
-${source('if (hit) cell.Bump(); return cell.N;')}
+${source('var copy = cell; if (hit) copy.Bump(); return copy.N;')}`,
    );
    assert.equal(fix.isManual, true);
  });

  it('stays inside a lambda that is an argument', () => {
    const run = (body: string) =>
      `struct Box { public readonly Cell Item; } class Host { void Run(List<Box> all) { all.ForEach(box => { ${body} }); } }`;
    fixes(
      'SL1001',
      /^Use a local copy/,
      `\n-${run('box.Item.Bump(); Console.Write(box.Item.N);')}\n+${run('var item = box.Item; item.Bump(); Console.Write(item.N);')}`,
    );
  });

  it('is withheld where nothing would read it', () => {
    offers('SL1001', ["Remove 'readonly' from 'cell'"], source('cell.Bump(); return 0;'));
  });

  it('is preferred for a setter that only writes what its struct points to', () => {
    const types =
      'struct Module { int[] data; public int Rate { get => data[0]; set => data[0] = value; } } class Emitter { public Module Main => default; }';
    const fix = fixes(
      'SL1003',
      "Use a local copy of 'emitter.Main'",
      `
 ${types}
-class Host { void Run(Emitter emitter) { emitter.Main.Rate = 2; } }
+class Host { void Run(Emitter emitter) { var main = emitter.Main; main.Rate = 2; } }`,
    );
    assert.ok(!fix.isManual);
  });
});

describe('the fixes of a detached copy', () => {
  it('turns using into try and finally', () => {
    fixes(
      'SL1005',
      /finally/,
      `
 class Host
 {
     int Run()
     {
         var cell = new Cell();
-        using (cell)
+        try
         {
             Console.WriteLine();
         }
+        finally
+        {
+            cell.Dispose();
+        }
         return cell.N;
     }
 }`,
    );
    fixes(
      'SL1005',
      /finally/,
      `
 class Host
 {
     public Cell cell;
     void Run()
     {
-        using (cell) Console.WriteLine();
+        try
+        {
+            Console.WriteLine();
+        }
+        finally
+        {
+            cell.Dispose();
+        }
     }
 }`,
    );
  });

  it('keeps using where Dispose would need a box', () => {
    withholds(
      'SL1005',
      undefined,
      `struct Lease : IDisposable { public int N; void IDisposable.Dispose() { N++; } }
class Host { public Lease lease; void Run() { using (lease) { } } }`,
    );
  });

  it('wraps a method group in a lambda', () => {
    fixes(
      'SL1005',
      'Call it from a lambda',
      `
-class Host { public Cell cell; void Run(List<int> all) { all.ForEach(cell.Add); } }
+class Host { public Cell cell; void Run(List<int> all) { all.ForEach(amount => cell.Add(amount)); } }`,
    );
  });

  it('offers no lambda for what cannot be captured', () => {
    withholds('SL1005', undefined, 'class Host { Action Run(ref Cell cell) { return cell.Bump; } }');
  });

  it('offers no lambda for a loop variable', () => {
    withholds(
      'SL1005',
      /lambda/,
      'class Host { void Run(Cell[] cells) { foreach (var cell in cells) { Action act = cell.Bump; act(); } } }',
    );
  });

  it('removes a cast that boxes', () => {
    fixes(
      'SL1005',
      "Remove the cast to 'ICounter'",
      `
-class Host { public Cell cell; void Run() { ((ICounter)cell).Bump(); } }
+class Host { public Cell cell; void Run() { cell.Bump(); } }`,
    );
  });
});
