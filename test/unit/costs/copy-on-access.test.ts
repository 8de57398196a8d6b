import assert from 'node:assert/strict';
import { checkFix, checkNoFix, checkRules } from '../../support/harness';
import { FRAMEWORK, inClass, UNITY } from './structs';

const check = (members: string, rest?: string, options = {}) => checkRules('SL2002', inClass(members, rest), options);
const MARSHAL = { globalUsings: ['System', 'System.Collections.Generic', 'System.Runtime.InteropServices'] };
const fix = (title: string | RegExp, before: string, after: string, options = {}) =>
  checkFix('SL2002', title, inClass(before), inClass(after), options).isSafe;

describe('SL2002 copy-on-access', () => {
  describe('an indexer or a property', () => {
    it('is reported when part of its result is read', () => {
      check(`
        Big {|related:Kept|} { get; set; }
        long Listed(List<Big> all) => [|all[0]|].A; //~ all[0] copies all of Big (48 B) only to read A, because the indexer
        long Keyed(Dictionary<int, Big> all) => [|all[0]|].Peek();
        long Owned() => [|Kept|].Auto; //~ Kept returns by value`);
    });

    it('gives one finding for one path', () => {
      check(`
        long Sum(List<Big> all, int i, int j)
        {
            long sum = [|all[i]|].A; //~ 3 times, to read A and B
            sum += {|related:all[i]|}.B + all[i].A;
            return sum + [|all[j]|].A;
        }`);
    });

    it('blames the first copy on a path', () => {
      check(
        'Outer Kept { get; set; } long Read() => [|Kept|].Inner.A;',
        'struct Outer { public Big Inner { get; set; } public long More; }',
      );
    });

    for (const [what, members] of Object.entries({
      'storage that is read in place':
        'long Read(Big[] all, Span<Big> span, ReadOnlySpan<Big> view) => all[0].A + span[0].A + view[0].A;',
      'a small struct': 'long Read(List<Small> all) => all[0].A + all[0].B;',
      'a value that is used whole': 'Big Read(List<Big> all) => all[0].Total() > 0 ? all[0] : all[1];',
      'a value that the getter makes': 'Big Made => new Big { A = 1 }; long Read() => Made.A;',
      'a field that is most of the struct': 'Big Read(List<(Big Big, int Id)> all) => all[0].Big;',
      'a lost write': 'void Run(List<Big> all) => all[0].Bump();',
      "one read of a library's property": 'long Read(KeyValuePair<int, Big> pair) => pair.Value.A;',
    })) {
      it(`is silent on ${what}`, () => void check(members));
    }

    it('becomes a reference into a list', () => {
      const before = `
    long Sum(List<Big> all, int i)
    {
        long sum = all[i].A; // first
        if (sum > 0) sum += all[i].B;
        return sum;
    }`;
      const after = (declaration: string) => `
    long Sum(List<Big> all, int i)
    {
        ${declaration}
        long sum = big.A; // first
        if (sum > 0) sum += big.B;
        return sum;
    }`;
      const alias = 'ref readonly var big = ref CollectionsMarshal.AsSpan(all)[i];';
      assert.equal(fix(/^Refer to 'all\[i\]'/, before, after(alias), MARSHAL), false);
      assert.equal(fix(/^Copy 'all\[i\]' once/, before, after('var big = all[i];'), UNITY), true);
    });

    it('is read in place, when it is read once', () => {
      fix(
        /in place/,
        'long Read(List<Big> all) => all[0].A;',
        'long Read(List<Big> all) => CollectionsMarshal.AsSpan(all)[0].A;',
        MARSHAL,
      );
      checkNoFix('SL2002', undefined, inClass('long Read(List<Big> all) => all[0].A;'), UNITY);
    });

    it('is copied once in an expression body and an unbraced if', () => {
      const findings = check(`
        Big Kept { get; set; }
        long Sum() => [|Kept|].A + Kept.B;
        long Maybe(bool yes) { if (yes) return [|Kept|].A + Kept.B; return 0; }`);
      assert.deepEqual(
        findings.map(({ fixes }) => [fixes[0].title, fixes[0].isSafe]),
        Array(2).fill(["Copy 'Kept' once, into a local", true]),
      );
    });

    for (const [what, code] of Object.entries({
      'a guard comes first': 'return i < all.Count && all[i].A > all[i].B ? 1 : 0;',
      'the index changes': 'long a = all[i].A; i++; return a + all[i].B;',
      'the index changes in a loop': 'long a = all[i].A; while (all[i].B > 0) i++; return a;',
      'the list is replaced': 'long a = all[i].A; all = new List<Big>(); return a + all[i].B;',
      'a use lies outside the block of the first': 'if (i > 0) { return all[i].A; } return all[i].B;',
    })) {
      it(`is not evaluated once when ${what}`, () => {
        checkNoFix('SL2002', /local/, inClass(`long Read(List<Big> all, int i) { ${code} }`), UNITY);
      });
    }

    it('is not safe to copy once when the collection may change or the getter counts', () => {
      const findings = check(
        `Big kept; int reads;
        Big Counted { get { reads++; return kept; } }
        long Twice() => [|Counted|].A + Counted.B;
        long Stored(List<Big> all) { long a = [|all[0]|].A; all[0] = default; return a + all[0].B; }
        long Cleared(List<Big> all) { long a = [|all[0]|].A; all.Reverse(); return a + all[0].B; }`,
        '',
        UNITY,
      );
      assert.deepEqual(
        findings.flatMap(({ fixes }) => fixes.filter(({ isSafe }) => isSafe)),
        [],
      );
    });

    it('returns a reference', () => {
      const members = (property: string) => `Big kept; ${property} long Read() => Kept.A;`;
      assert.equal(
        fix(/return by 'ref readonly'/, members('Big Kept => kept;'), members('ref readonly Big Kept => ref kept;')),
        false,
      );
    });
  });

  describe('a local', () => {
    it('is reported when part of it is read', () => {
      check(`
        long Array(Big[] all) { var [|big|] = all[0]; return big.A + big.Look(); } //~ big copies all of Big (48 B) from all[0] only to read A
        long Span(ReadOnlySpan<Big> all) { Big [|big|] = all[0]; return big.B; }
        long Listed(List<Big> all) { var [|big|] = all[0]; return big.A; }`);
    });

    for (const [what, code] of Object.entries({
      'is used whole': 'var big = all[0]; return big.Total();',
      'is read for the most part': 'var big = all[0]; return big.A + big.B + big.C + big.D + big.E;',
      'is stored': 'var big = all[0]; kept = big; return big.A;',
      'is changed': 'var big = all[0]; big.Bump(); return big.A;',
      'is assigned again': 'var big = all[0]; if (big.A > 0) big = all[1]; return big.A;',
      'is captured': 'var big = all[0]; Func<long> read = () => big.A; return read();',
      'outlives the original': 'var big = all[0]; all[0] = all[1]; return big.A;',
      'would get a defensive copy': 'ReadOnlySpan<Big> view = all; var big = view[0]; return big.Peek();',
      'copies a field': 'var big = kept; return big.A;',
    })) {
      it(`is silent when it ${what}`, () => void check(`Big kept; long Read(Big[] all) { ${code} }`));
    }

    it('is silent where no reference can stand', () => {
      check('IEnumerable<long> Read(Big[] all) { var big = all[0]; yield return 0; yield return big.A; }');
      check('long Read(List<Big> all) { var big = all[0]; return big.A; }', '', UNITY);
    });

    it('is silent when the local that holds the original is written', () => {
      check(
        'long Read() { Row row = default; Span<Big> all = row; var big = all[0]; row[0].A = 1; return big.A; }',
        '[System.Runtime.CompilerServices.InlineArray(2)] struct Row { Big first; }',
      );
    });

    it('becomes a reference', () => {
      const method = (code: string) => `long Read(Big[] all, Action act) { ${code} }`;
      const fixed = (before: string, after: string) => fix(/local/, method(before), method(after));
      assert.ok(fixed('Big big = all[0]; return big.A;', 'ref readonly Big big = ref all[0]; return big.A;'));
      assert.ok(fixed('var big = all[0]; return big.Peek();', 'ref var big = ref all[0]; return big.Peek();'));
      assert.ok(
        !fixed('var big = all[0]; act(); return big.A;', 'ref readonly var big = ref all[0]; act(); return big.A;'),
      );
    });
  });

  describe('a foreach variable', () => {
    const loop = (parameter: string, head: string) =>
      `readonly Big[] own = new Big[4]; long Sum(${parameter}) { long sum = 0; foreach (${head}) sum += big.A; return sum; }`;

    it('is reported over arrays, spans and lists', () => {
      for (const type of ['Big[]', 'Span<Big>', 'ReadOnlySpan<Big>', 'List<Big>']) {
        check(`${loop(`${type} all`, 'var [|big|] in all')} //~ from each element of all only to read A`);
      }
    });

    it('is silent where the collection has no references to give', () => {
      check(loop('IEnumerable<Big> all', 'var big in all'));
      check(loop('List<Big> all', 'var big in all'), '', UNITY);
    });

    it('becomes a reference, safely unless null would stop throwing', () => {
      const fixed = (parameter: string, from: string, to: string) =>
        fix(
          /foreach/,
          loop(parameter, `var big in ${from}`),
          loop(parameter, `ref readonly var big in ${to}`),
          MARSHAL,
        );
      assert.ok(fixed('Span<Big> all', 'all', 'all'));
      assert.ok(fixed('', 'own', 'own.AsSpan()'));
      assert.ok(!fixed('Big[] all', 'all', 'all.AsSpan()'));
      assert.ok(!fixed('Big[] all', 'all ?? own', 'MemoryExtensions.AsSpan(all ?? own)'));
      assert.ok(!fixed('List<Big> all', 'all', 'CollectionsMarshal.AsSpan(all)'));
    });

    it('has no fix without spans', () => {
      const source = `struct Big { public long A, B, C, D, E; } class Test { ${loop('Big[] all', 'var big in all')} }`;
      checkNoFix('SL2002', undefined, source, FRAMEWORK);
    });

    it('imports what its fix needs', () => {
      const findings = checkRules('SL2002', inClass(loop('Big[] all', 'var [|big|] in all')), { globalUsings: [] });
      assert.match(findings[0].fixes[0].edits[0].newText, /^using System;/);
    });
  });
});
