import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import { Fixture, type FixtureOptions } from '../../support/fixture';
import { inClass, UNITY } from '../costs/structs';

const HINT = /«[^»]*»/g;

function hintsOf(text: string, options?: FixtureOptions, span = { start: 0, end: text.length }) {
  const fixture = new Fixture(text, options);
  const hints = fixture.service.hints(fixture.paths[0], span, 17);
  fixture.assertNoFault();
  return hints;
}

/** Asserts that the hints are exactly those that stand in «». Returns their tooltips. */
function check(members: string, rest?: string, options?: FixtureOptions) {
  const expected = inClass(members, rest);
  const text = expected.replace(HINT, '');
  const hints = hintsOf(text, options);
  const edits = hints.map(({ offset, label }) => ({ path: '', start: offset, end: offset, newText: `«${label}»` }));
  assert.equal(applyEdits(text, edits), expected);
  return hints.map(({ tooltip }) => tooltip.plain);
}

describe('inlay hints', () => {
  it('show a defensive copy, and what becomes of it', () => {
    const tooltips = check(`
      readonly Big big; readonly Small small;
      void Run() { big«defensive copy 48 B».Bump(); small«defensive copy 32 B».Peek(); big.Look(); }`);
    assert.deepEqual(tooltips, [
      'Big (48 B) is copied before Bump runs, because big is a readonly field and Bump is not readonly.\n\n' +
        'Bump changes A on the copy; the original stays as it was.',
      'Small (32 B) is copied before Peek runs, because small is a readonly field and Peek is not readonly.\n\n' +
        'Peek writes nothing to the struct, so the copy only costs time. Mark it readonly to save the copy.',
    ]);
  });

  it('show a copy that is made only to reach a member', () => {
    const [tooltip] = check(`
      Small Kept { get; set; }
      long Read(List<Small> all, Small[] array, Span<Small> span, Small? maybe, object box) =>
        all[0]«copy 32 B».A + Kept«copy 32 B».Peek() + array[0].A + span[0].A + maybe.Value«copy 32 B».A + ((Small)box«copy 32 B»).A;`);
    assert.equal(tooltip, 'Small (32 B) is copied, because all[0] is an indexer, which returns by value.');
  });

  it('show ordinary copies of large structs alone', () => {
    const members = (type: string, hint: string) => `
      ${type} kept;
      void Take(${type} value) { }
      void Lend(in ${type} value) { }
      ${type} Run(${type}[] all, List<${type}> list)
      {
          var first = all[0]${hint};
          kept = list[0]${hint};
          Take(first${hint});
          Lend(first);
          foreach (var each${hint} in all) { }
          foreach (ref var each in all.AsSpan()) { }
          kept = first${hint} with { A = 1 };
          return kept${hint};
      }`;
    const tooltips = check(members('Big', '«copy 48 B»'));
    assert.equal(tooltips[2], 'Big (48 B) is copied into the by-value parameter value of Take.');
    check(members('Small', ''));
    check(members('Small', '«copy 32 B»'), '', { options: { largeStructBytes: 16 } });
  });

  it('show nothing for a value that was just made', () => {
    check(
      'Big Make() => new Big(); Big Made => Make(); long Run() { var big = Make(); big = default; return Made.A + DateTime.Now.Year; }',
    );
  });

  it('show nothing for a value that was made through an out parameter', () => {
    check(`
      static void Make(out Big made) { made = default; }
      static Big Make() { Make(out var made); return made«copy 48 B»; }
      long Run() => Make().A;`);
  });

  it('show what the compiler copies to dispose or deconstruct', () => {
    check(
      'void Run(Handle handle) { using (handle«copy 20 B») { } var (a, b) = handle«copy 20 B»; }',
      'struct Handle : IDisposable { int id; Guid key; public void Dispose() { } public void Deconstruct(out int a, out int b) { a = b = id; } }',
    );
  });

  const POINT = 'struct Point { public float X, Y, Z, W; public float Length() => X; public void Move() { X++; } }';

  it('show nothing for a copy of up to 16 bytes that is only read', () => {
    check(
      `Point At { get; set; } readonly Point home;
      float Run(Point[] all) { var p = At; p = all[0]; foreach (var q in all) q.Length(); return At.X + home.Length() + p.Length(); }`,
      POINT,
    );
  });

  it('show a copy that is changed, however small', () => {
    const tooltips = check(
      `Point At { get; set; } readonly Point home;
      void Shift(Point p) { p.X++; }
      void Run(Point[] all)
      {
          var p = At«copy 16 B»; p.X = 1;
          Point q; q = all[0]«copy 16 B»; q.Move();
          foreach (var each«copy 16 B» in all) each.Move();
          At«copy 16 B».Move(); home«defensive copy 16 B».Move(); Shift(all[0]«copy 16 B»);
          var made = new Point(); made.Move();
      }`,
      POINT,
    );
    assert.match(tooltips[0], /The copy is changed afterwards/);
  });

  it('show boxes', () => {
    const [tooltip] = check(
      'object Run(Small small) => small«boxed»; int Hash(Small small) => small«boxed».GetHashCode();',
    );
    assert.equal(
      tooltip,
      'Small (32 B) is boxed, because it is converted to object.\n\nEach box is a copy on the heap, and takes 48 B.',
    );
  });

  it('leave primitives and enums alone', () => {
    const members = `
      readonly decimal price; readonly DayOfWeek day;
      object Run(List<decimal> all) => price.ToString() + day.ToString() + all[0].Scale + day.HasFlag(day) + (object)1;`;
    check(members, '', { ...UNITY, options: { largeStructBytes: 0 } });
  });

  it('give no size, or a lower bound, where the size is open', () => {
    const [tooltip] = check(
      'int Run<T>(in T item, in Fat<T> fat) where T : IComparable<int> => item«defensive copy».CompareTo(0) + fat«defensive copy ≥ 56 B».Peek();',
      'struct Fat<T> { public Big Big; public T Item; public int Peek() => 0; }',
    );
    assert.match(tooltip, /^When T is a struct, it is copied before CompareTo runs/);
  });

  it('cover initializers, accessors and lambdas', () => {
    check(`
      static Big first; static Big second = first«copy 48 B»;
      Big Kept { get => first«copy 48 B»; set => first = value«copy 48 B»; }
      Func<Big> Later() => () => first«copy 48 B»;`);
  });

  it('keep to the range that is asked for, and survive broken code', () => {
    const text = inClass('Big kept;\nBig One() => kept;\nBig Two() { var x = ; Missing(kept.; return kept; }');
    const [start, end] = [text.indexOf('Big One'), text.indexOf('Big Two')];
    assert.deepEqual(
      hintsOf(text, {}, { start, end }).map(({ offset }) => offset),
      [end - 2],
    );
    assert.equal(hintsOf(text).at(-1)!.offset, text.lastIndexOf('kept') + 4);
  });
});
