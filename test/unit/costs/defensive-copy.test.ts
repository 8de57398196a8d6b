import assert from 'node:assert/strict';
import { checkFix, checkNoFix, checkRules } from '../../support/harness';
import { FRAMEWORK, inClass } from './structs';

const check = (members: string, rest?: string, options = {}) => checkRules('SL2001', inClass(members, rest), options);

describe('SL2001 defensive-copy', () => {
  it('reports each kind of read-only storage, and says why', () => {
    check(`
      readonly Big {|related:held|};
      static readonly Big shared;
      long Field() => [|held.Peek()|]; //~ Using Peek copies all of Big (48 B), because held is a readonly field
      long Static() => [|shared.Auto|]; //~ Auto is not marked readonly, though it writes nothing
      long Parameter(in Big big) => [|big.Peek()|]; //~ big is an in parameter
      long Element(ReadOnlySpan<Big> all) => [|all[0].Peek()|];
      long Local(Big[] all) { ref readonly var first = ref all[0]; return [|first.Peek()|]; }`);
  });

  it('names an indexer in words', () => {
    check(
      'long Read(in Table table) => [|table[0]|]; //~ Using the indexer copies all of Table (48 B)',
      'struct Table { Big big; public long this[int i] => big.A; }',
    );
  });

  it('reports the copy, and not the declaration or writable storage', () => {
    check(`
      readonly Big unused;
      Big plain;
      long Read(in Big big, ref Big other, Big[] all) => big.A + big.Look() + other.Peek() + plain.Peek() + all[0].Peek();`);
  });

  it('makes no noise for automatic getters, spans and small structs', () => {
    check(
      `long Read(in Wide wide, in Span<Big> span, in Small small) => wide.A + span.Length + small.Peek();`,
      'struct Wide { public long A { get; set; } public Big Rest { get; set; } }',
    );
  });

  it("knows that a record's ToString is readonly only when its getters are", () => {
    check(
      'string Text(in Plain plain, in Computed computed) => plain.ToString() + [|computed.ToString()|];',
      'record struct Plain(Big Big); record struct Computed(Big Big) { public long A => Big.A; }',
    );
  });

  it('takes the threshold from the settings', () => {
    check('long Read(in Small small) => [|small.Peek()|];', '', { options: { largeStructBytes: 31 } });
    check('long Read(in Big big) => big.Peek();', '', { options: { largeStructBytes: 48 } });
  });

  it('leaves a lost write of any size to SL1001', () => {
    checkRules(
      'SL1001,SL2001',
      inClass(
        'readonly Big big; readonly Tiny tiny; void Run() { {|SL1001:big.Bump()|}; {|SL1001:tiny.Bump()|}; }',
        'struct Tiny { byte count; public void Bump() { count++; } }',
      ),
    );
  });

  it('reports a method that the struct inherits', () => {
    check('int Hash(in Big big) => [|big.GetHashCode()|]; //~ does not override GetHashCode');
  });

  it('is silent on inherited methods that run on a box alone', () => {
    const frozen = 'readonly struct Frozen { readonly Big big; }';
    check('object Read(in Big big, in Frozen frozen) => (big.GetType(), frozen.GetHashCode());', frozen);
  });

  it('reports the copy for ToString in a concatenation, of writable storage too', () => {
    const named = 'struct Named { Big big; public override string ToString() => ""; }';
    check('string Text(Named named) => "at " + [|named|]; //~ it is joined to a string', named);
  });

  it('goes by a lower bound, and is silent on an open size or an unknown type', () => {
    const generic =
      'struct Pair<T> { public T Item; public int Peek() => 0; } struct Fat<T> { public T Item; public Big Big; public int Peek() => 0; }';
    check('int Read<T>(in Pair<T> pair, in Fat<T> fat) => pair.Peek() + [|fat.Peek()|]; //~ ≥', generic);
    check('int Read(in Missing value) => value.Peek();', '', { invalid: true });
  });

  it('marks the member readonly, safely', () => {
    const source = (modifier: string) => `
      struct Wide { public long A, B, C, D, E; public ${modifier}long Peek() => A; }
      class Test { long Read(in Wide wide) => wide.Peek(); }`;
    assert.ok(checkFix('SL2001', "Mark 'Peek' readonly", source(''), source('readonly ')).isSafe);
  });

  it('makes the struct readonly where members cannot be', () => {
    const source = (modifier: string) => `
      ${modifier}struct Wide { readonly long a, b, c, d, e; public long Peek() => a + b + c + d + e; }
      class Test { long Read(in Wide wide) => wide.Peek(); }`;
    checkFix('SL2001', /readonly struct/, source(''), source('readonly '), FRAMEWORK);
    checkNoFix('SL2001', /^Mark/, source(''), FRAMEWORK);
  });

  it('makes one explicit copy for the rest of the method, on request alone', () => {
    const before = 'long Read(in Big held) { return held.Peek() + held.Auto; }';
    const after = 'long Read(in Big held) { var big = held; return big.Peek() + big.Auto; }';
    assert.ok(checkFix('SL2001', /local copy/, inClass(before), inClass(after)).isManual);
  });

  for (const [what, members] of Object.entries({
    'would put a call on a field onto a copy': 'public Big Inner; public long Read() => Inner.Peek();',
    'would put a call on a T onto a copy': 'public Big Inner; public T Item; public long Read() => Item.GetHashCode();',
  })) {
    it(`withholds readonly from a member that ${what}`, () => {
      const rest = `struct Outer<T> { ${members} }`;
      checkNoFix('SL2001', /readonly/, inClass('long Read(in Outer<Guid> outer) => outer.Read();', rest));
    });
  }

  for (const [what, members] of Object.entries({
    'turns an inline array into a span':
      'public Row Cells; public long Read() { Span<long> all = Cells; return all[0]; }',
    'takes a ref to a fixed buffer':
      'public fixed long Cells[8]; public long Read() { ref long first = ref Cells[0]; return first; }',
    'makes a span of its fields':
      'public Big All; public long Read() => System.Runtime.InteropServices.MemoryMarshal.CreateSpan(ref All.A, 6)[0];',
  })) {
    it(`is silent on a member that ${what}, which readonly would forbid`, () => {
      const rest = `
        [System.Runtime.CompilerServices.InlineArray(8)] struct Row { long first; }
        unsafe struct Outer { ${members} }`;
      check('long Read(in Outer outer) => outer.Read();', rest);
    });
  }

  it('is silent on a member that writes a primary constructor parameter', () => {
    check(
      'long Read(in Counter counter) => counter.Next();',
      'struct Counter(long count) { public Big Rest; public long Next() => count++; }',
    );
  });
});
