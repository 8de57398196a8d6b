import { checkFix, checkRules } from '../../support/harness';

const method = (code) => `struct Pair
{
    public int A, B;
    public void TakeFlipped(in Pair from) { A = from.B; B = from.A; }
}
class Use
{
    Pair current; Pair[] rows; static Pair shared;
    static void Flip(in Pair from, out Pair to) { to.A = from.B; to.B = from.A; }
    static void Outer(ref Pair from, out Pair to) => Flip(from, out to);
    static void Add(ref Pair x, ref Pair y, out Pair sum) { sum.A = x.A + y.A; sum.B = x.B + y.B; }
    static void Raise(in Pair from, out Pair to) { to = from; to.A = from.A + 1; }
    static void Swap(ref Pair x, ref Pair y) { var t = x; x = y; y = t; }
    static void Pick(in Pair from, bool flag, ref Pair to) { if (flag) to.A = 1; else to.B = from.A; }
    void Drop(int at) { rows[at] = default; }
    int Retire(in Pair row, int at) { Drop(at); return row.A; }
    int Replace(in Pair row) { rows = new Pair[1]; return row.A; }
    int Advance(in Pair before) { current.A++; return before.A; }
    static int Reset(in Pair before) { shared = default; return before.B; }
    void Run(Pair p, Pair q, int i, int j, Use other) { ${code}\n }
}`;

describe('SL5003 aliased-argument', () => {
  for (const code of [
    '[|Flip(p, out p)|]; //~ Flip reads A after it has overwritten it, because p is both its input and its output',
    '[|Outer(ref rows[i], out rows[i])|];',
    '[|p.TakeFlipped(p)|];',
    'ref var r = ref p; [|Flip(r, out p)|];',
    '[|other.Retire(other.rows[i], i)|]; //~ is passed by reference, and not copied',
    '[|Advance(current)|];',
    '[|Reset(shared)|];',
  ]) {
    it(`reports ${code}`, () => void checkRules('SL5003', method(code)));
  }

  it('is silent where the order of reads and writes is right, or the storage differs', () => {
    checkRules(
      'SL5003',
      method(`Flip(p, out q); Flip(rows[i], out rows[j]); Add(ref p, ref q, out p); Raise(p, out p); Swap(ref p, ref p);
        Pick(p, i > 0, ref p); Retire(rows[i], j); Replace(rows[0]); other.Advance(current); Advance(p);`),
    );
  });

  it('passes a copy', () => {
    checkFix(
      'SL5003',
      "Pass a copy of 'p'",
      method('Flip(in p, out p);'),
      method('var input = p; Flip(in input, out p);'),
    );
  });
});
