import assert from 'node:assert/strict';
import { fixes, offers, UNITY, withholds } from './support';

const host = (members: string) => `class Host { ${members} }`;
const change = (before: string, after: string) => `\n-${host(before)}\n+${host(after)}`;
/** A method with these parameters, before and after the fix. */
const body = (parameters: string, before: string, after: string, rest = '') =>
  change(`void Run(${parameters}) { ${before} }${rest}`, `void Run(${parameters}) { ${after} }${rest}`);

describe('the fixes of everyday lost writes', () => {
  it("loops over a dictionary's pairs, and over a snapshot where the runtime needs one", () => {
    const map = 'Dictionary<int, Cell> map';
    const loop = 'foreach (var cell in map.Values) { cell.Bump(); }';
    const fixed = (source: string) =>
      `foreach (var pair in ${source}) { var cell = pair.Value; cell.Bump(); map[pair.Key] = cell; }`;
    fixes('SL1', /^Write/, body(map, loop, fixed('map')));
    fixes('SL1', /snapshot/, body(map, loop, fixed('map.ToList()')), UNITY);
  });

  it('takes no pair that is the value of a dictionary for one of its entries', () => {
    const source = host(
      'void Run(Dictionary<int, KeyValuePair<int, Cell>> map) { foreach (var (_, each) in map) { each.Value.Bump(); } }',
    );
    withholds('SL1', /map\[each\.Key\]/, source);
  });

  it('finds the index of what a search picked', () => {
    fixes(
      'SL1',
      /^Write/,
      body(
        'List<Cell> all',
        'var cell = all.First(c => c.N > 0); cell.Bump();',
        'var index = all.FindIndex(c => c.N > 0); var cell = all[index]; cell.Bump(); all[index] = cell;',
      ),
    );
  });

  it('does not count through a list from which a loop over its matches removes', () => {
    withholds(
      'SL1003',
      undefined,
      host(
        'void Run(List<Cell> all) { foreach (var cell in all.FindAll(c => c.N > 0)) { cell.N = 0; all.RemoveAt(0); } }',
      ),
    );
  });

  it('calls the setter that matches a TryGet', () => {
    const rest =
      ' Cell kept; bool TryGetCell(int id, out Cell cell) { cell = kept; return true; } void SetCell(int id, Cell cell) => kept = cell;';
    fixes(
      'SL1',
      /SetCell/,
      body(
        '',
        'if (TryGetCell(1, out var cell)) { cell.Bump(); }',
        'if (TryGetCell(1, out var cell)) { cell.Bump(); SetCell(1, cell); }',
        rest,
      ),
    );
  });

  it('asks a query for the handle that writes', () => {
    const source = (kind: string) =>
      `class Host { void Run() { foreach (var (cell, body) in Api.Query<Ref${kind}<Cell>, RefRO<Pair>>()) cell.Value${kind}.Bump(); } }`;
    fixes(
      'SL1',
      "Use 'ValueRW'",
      `
-${source('RO')}
+${source('RW')}
 readonly struct RefRO<T>(T[] all) { public ref readonly T ValueRO => ref all[0]; }
 readonly struct RefRW<T>(T[] all) { public ref T ValueRW => ref all[0]; }
 static class Api { public static (A, B)[] Query<A, B>() => []; }`,
    );
  });

  it('asks a query that gives copies for references', () => {
    const source = (type: string, use: string) =>
      `class Host { void Run() { foreach (var cell in Ecs.Api.Query<${type}>()) ${use}.Bump(); } }`;
    fixes(
      'SL1',
      /^Ask the query/,
      `
-${source('Cell', 'cell')}
+${source('Ecs.RefRW<Cell>', 'cell.ValueRW')}
 namespace Ecs
 {
     readonly struct RefRW<T>(T[] all) { public ref T ValueRW => ref all[0]; }
     static class Api { public static IEnumerable<T> Query<T>() => []; }
 }`,
    );
  });

  it('has a caller write back the element that it passes', () => {
    fixes(
      'SL1',
      "Pass 'cell' by 'ref'",
      change(
        'void Hurt(Cell cell) => cell.Bump(); void Run(List<Cell> all) { Hurt(all[0]); }',
        'void Hurt(ref Cell cell) => cell.Bump(); void Run(List<Cell> all) { var cell = all[0]; Hurt(ref cell); all[0] = cell; }',
      ),
    );
  });

  it('unboxes a field again after an explicit implementation has changed its box', () => {
    const rest = ' List<int>.Enumerator items;';
    const cast = '(System.Collections.IEnumerator)items';
    fixes(
      'SL1',
      /write it back/,
      body('', `(${cast}).Reset();`, `var boxed = ${cast}; boxed.Reset(); items = (List<int>.Enumerator)boxed;`, rest),
    );
  });
});

describe('a write-back that a reviewer would merge', () => {
  it('serves neighbouring changes', () => {
    fixes(
      'SL1',
      /write it back/,
      body(
        'Body body',
        'body.Position.N = 1; body.Position.Bump();',
        'var position = body.Position; position.N = 1; position.Bump(); body.Position = position;',
      ),
    );
  });

  it('takes an array that each read copies before its loop', () => {
    const rest = ' Cell[] own; Cell[] All { get => own.ToArray(); set => own = value; }';
    fixes(
      'SL1',
      /write it back/,
      body(
        '',
        'for (int i = 0; i < All.Length; i++) All[i].N = i;',
        'var all = All; for (int i = 0; i < all.Length; i++) all[i].N = i; All = all;',
        rest,
      ),
    );
  });

  it('has its like for such an array that is only read', () => {
    const rest = ' Cell[] own; Cell[] All => own.ToArray();';
    const loop = (array: string) => `for (int i = 0; i < ${array}.Length; i++) sum += ${array}[i].N;`;
    const fix = fixes('SL2002', /before the loop/, body('int sum', loop('All'), `var all = All; ${loop('all')}`, rest));
    assert.ok(!fix.isSafe);
  });

  it('comes before the removal that its change decides on', () => {
    fixes(
      'SL1',
      /^Write/,
      body(
        'List<Cell> all, int i',
        'var cell = all[i]; if (cell.Next() > 9) all.RemoveAt(i);',
        'var cell = all[i]; var result = cell.Next() > 9; all[i] = cell; if (result) all.RemoveAt(i);',
      ),
    );
  });

  it('does not come before the Add of a missing value', () => {
    const lookUp =
      'if (!map.TryGetValue(1, out var cell)) { cell = new Cell(); cell.N = 1; map.Add(1, cell); } cell.Bump();';
    fixes('SL1', /^Write/, body('Dictionary<int, Cell> map', lookUp, `${lookUp} map[1] = cell;`));
  });

  it('is not offered after a removal', () => {
    withholds(
      'SL1',
      undefined,
      host(
        'void Run(List<Cell> all, bool dead) { var cell = all[0]; if (dead) all.RemoveAt(0); Console.Write(1); Console.Write(all.Count); cell.Bump(); }',
      ),
    );
  });

  it('is not offered to a caller whose callee may remove the element', () => {
    const members =
      'List<Cell> all; void Hurt(Cell cell) { all.RemoveAt(0); Console.Write(1); cell.Bump(); } void Run() => Hurt(all[1]);';
    withholds('SL1', undefined, host(members));
  });

  it('goes on to the original of a second copy, or is not offered', () => {
    const loop = (type: string) => host(`void Run(${type} all) { var pair = all[0]; pair.Right.Bump(); }`);
    offers(
      'SL1002',
      ["Change a copy and write it back to 'pair.Right', and make 'pair' a 'ref' local"],
      loop('Pair[]'),
    );
    withholds('SL1002', undefined, loop('IReadOnlyList<Pair>'));
  });

  it('stops at a second copy only where the change is read there', () => {
    const reading = (member: string) =>
      host(`int Run(IReadOnlyList<Pair> all) { var pair = all[0]; pair.Right.Bump(); return pair.${member}.N; }`);
    offers('SL1002', ["Change a copy and write it back to 'pair.Right'"], reading('Right'));
    withholds('SL1002', undefined, reading('Left'));
  });

  it('offers to open a setter only where nothing else works, and not by default', () => {
    const source = (access: string, code: string) =>
      `struct Owner { public Cell Kept { get; ${access}set; } } ${host(`void Run(Owner[] all) { ${code} }`)}`;
    const after = source('', 'var kept = all[0].Kept; kept.Bump(); all[0].Kept = kept;');
    assert.ok(
      fixes('SL1002', /open the setter of 'Kept'/, `\n-${source('private ', 'all[0].Kept.Bump();')}\n+${after}`)
        .isManual,
    );
  });

  it('opens no private setter by default', () => {
    const source = `class Owner { public Cell Kept { get; private set; } } ${host('void Run(Owner owner) { owner.Kept.Bump(); }')}`;
    const [fix] = offers('SL1002', ["Make 'Kept' return by 'ref'"], source);
    assert.ok(fix.isManual);
  });
});
