import assert from 'node:assert/strict';
import { Fixture } from '../../support/fixture';
import type { HarnessOptions } from '../../support/harness';
import { UNITY } from '../fixes/support';
import { refactors, titlesAt } from './support';

const TYPES = `
struct Point { public int X, Y; public void Flip() { X = -X; } }
struct Body { public Point At; public int Mass; }`;

const inMethod = (code: string, head = 'void') => `${TYPES}
class World
{
    Body[] bodies; int cursor; List<Body> list; Action callback;
    void Advance() => cursor++;
    void Log() => Console.WriteLine(cursor);
    ${head} Step(int i) { ${code} }
}`;

/** How many uses the first offer replaces. */
function uses(code: string, head?: string, options?: HarnessOptions) {
  const [title] = titlesAt(inMethod(code, head), options);
  return title ? Number(/(\d+) uses/.exec(title)![1]) : 0;
}

describe('aliasing a path', () => {
  it('declares a ref local where the path is written', () => {
    refactors(
      "Alias 'bodies[i].At' with a ref local (3 uses)",
      `${TYPES}
 class World
 {
     void Step(Body[] bodies, int i)
     {
         // Fall.
-        bodies[i].$0At.Y -= bodies[i].Mass;
-        if (bodies[i].At.Y < 0) bodies[i].At.Flip();
+        ref var at = ref bodies[i].At;
+        at.Y -= bodies[i].Mass;
+        if (at.Y < 0) at.Flip();
     }
 }`,
    );
  });

  it('declares a ref readonly local where it is only read, and gives an expression body a block', () => {
    refactors(
      /ref readonly/,
      `${TYPES}
 class World
 {
-    int Sum(Body[] bodies, int at) => bodies[at].At.$0X + bodies[at].At.Y;
+    int Sum(Body[] bodies, int at)
+    {
+        ref readonly var point = ref bodies[at].At;
+        return point.X + point.Y;
+    }
 }`,
    );
  });

  it('offers a shorter path only where that replaces more', () => {
    assert.equal(titlesAt(inMethod('bodies[i].At.$0X = bodies[i].At.Y;')).length, 1);
    assert.deepEqual(titlesAt(inMethod('bodies[i].At.$0X = bodies[i].At.Y + bodies[i].Mass;')), [
      "Alias 'bodies[i].At' with a ref local (2 uses)",
      "Alias 'bodies[i]' with a ref local (3 uses)",
    ]);
  });

  it('takes a path with one use only when it is selected', () => {
    const fixture = new Fixture(inMethod('$0bodies[i].At.X = 1;'));
    const { path, offset } = fixture.cursor;
    const titles = (length: number) =>
      fixture.service.actions(path, { start: offset, end: offset + length }).map(({ title }) => title);
    assert.deepEqual([titles(0), titles('bodies[i].At'.length)], [[], ["Alias 'bodies[i].At' with a ref local"]]);
  });

  it('stops where the path may come to name other storage', () => {
    const around = (between: string) =>
      uses(`bodies[cursor + i].$0At.X++; bodies[cursor + i].At.Y++; ${between} bodies[cursor + i].At.X--;`);
    const moves = [
      'i++;',
      'Advance();',
      'bodies = null;',
      'callback();',
      'int.TryParse("", out cursor);',
      'Missing();',
    ];
    assert.deepEqual(moves.map(around), [2, 2, 2, 2, 2, 2]);
    assert.deepEqual(['Log();', 'bodies[0] = default;', 'var n = i; n++;'].map(around), [3, 3, 3]);
  });

  it('leaves a loop that moves the path, but serves one turn of it', () => {
    assert.equal(uses('bodies[i].$0At.X++; while (i < 9) { bodies[i].At.Y++; i++; }'), 0);
    assert.equal(uses('bodies[i].At.X++; while (i < 9) { bodies[i].$0At.Y += bodies[i].At.X; i++; }'), 2);
  });

  it('does not evaluate a path that a test guards', () => {
    assert.equal(uses('if (i >= 0 && bodies[i].$0At.X > 0) bodies[i].At.Y++;'), 0);
    assert.equal(uses('if (i >= 0) bodies[i].$0At.X++; bodies[i].At.Y++;'), 0);
  });

  it('is not offered for a copy, or for a path that does something', () => {
    assert.equal(uses('var n = list[i].$0At.X + list[i].At.Y;'), 0);
    assert.equal(uses('bodies[i++].$0At.X = 1; bodies[i++].At.Y = 1;'), 0);
  });

  it('stays on its side of a lambda', () => {
    assert.equal(uses('bodies[i].$0At.X++; bodies[i].At.Y++; callback = () => bodies[i].At.X--;'), 2);
    assert.equal(uses('bodies[i].At.X++; callback = () => { bodies[i].$0At.X--; bodies[i].At.Y--; };'), 2);
  });

  it('is held across no pause, and before C# 13 not in a method that has one', () => {
    const around = (pause: string) => `bodies[i].$0At.X++; bodies[i].At.Y++; ${pause} bodies[i].At.X--;`;
    const methods = [
      [around('await System.Threading.Tasks.Task.Yield();'), 'async void'],
      [around('bodies[i].At.X = await System.Threading.Tasks.Task.FromResult(1);'), 'async void'],
      [around('yield return 1;'), 'IEnumerable<int>'],
    ];
    for (const [code, head] of methods) assert.deepEqual([uses(code, head), uses(code, head, UNITY)], [2, 0]);
  });

  it('stops at a conditional branch', () => {
    assert.equal(uses('bodies[i].$0At.X++; bodies[i].At.Y++;\n#if OTHER\ni++;\n#endif\nbodies[i].At.X--;'), 2);
  });

  it('takes no reference to a variable that is still being filled', () => {
    assert.equal(uses('(Body a, Body b) pair; pair.a.$0At.X = 1; pair.a.At.Y = 2;'), 0);
  });
});
