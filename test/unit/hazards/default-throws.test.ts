import { checkFix, checkRules } from '../../support/harness';

const type = (members) => `using System.Collections.Immutable;
struct Bag
{
    public List<int> Items;
    int count;
    public Bag(int size) { Items = new List<int>(size); }
    bool IsOpen => Items != null;
    public void Add(int item) { if (item < 0) throw new ArgumentException(); count++; Items.Add(item); }
    public void AddIfPositive(int item) { if (item < 0) return; Items.Add(item); }
    public void AddLazily(int item) { Items ??= new List<int>(); Items.Add(item); }
    public void AddIfOpen(int item) { if (IsOpen) Items.Add(item); }
    public void Check() { if (!IsOpen) throw new InvalidOperationException(); }
    public void Refuse() => throw new NotSupportedException();
    public int Last => count == 0 ? -1 : Items[count - 1];
}
class Use { static int Count(ImmutableArray<int> all) => all.Length; ${members}\n }`;
const method = (code) => type(`void Run(bool flag) { ${code}\n }`);

describe('SL5004 default-throws', () => {
  for (const code of [
    'var a = [|new ImmutableArray<int> { 1, 2 }|]; //~ Add always throws for a default ImmutableArray<int>',
    'ImmutableArray<int> a = {|related:default|}; if (flag) _ = [|a.Length|]; //~ default runs no constructor',
    'var a = new ImmutableArray<int>(); foreach (var n in [|a|]) { }',
    'var a = new ImmutableArray<int>(); _ = [|a.Any()|];',
    '[|Count(default)|];',
    'var all = new ImmutableArray<int>[2]; _ = [|all[0].Length|];',
    'Bag b = default; [|b.Add(1)|]; b.Add(2);',
    'Bag b = default; [|b.Check()|];',
    'Bag b = default; [|b.Items.Clear()|]; //~ b.Items is null in a default Bag',
    'var b = [|new Bag { Items = { 1 } }|];',
  ]) {
    it(`reports ${code}`, () => void checkRules('SL5004', method(code)));
  }

  for (const code of [
    'ImmutableArray<int> a = default; if (!a.IsDefault) _ = a.Length;',
    'ImmutableArray<int> a = default; bool has = !a.IsDefault; _ = has && a.Length > 0;',
    'ImmutableArray<int> a = default; if (flag) a = [1]; _ = a.Length;',
    'ImmutableArray<int> a = default; for (int i = 0; i < 2; i++) { if (i > 0) _ = a.Length; a = [i]; }',
    'ImmutableArray<int> a = default; Fill(); _ = a.Length; void Fill() => a = [1];',
    'ImmutableArray<int> a = default; ref var r = ref a; r = [1]; _ = a.Length;',
    'ImmutableArray<int> a = default; try { _ = a.Length; } catch (NullReferenceException) { }',
    'var all = new ImmutableArray<int>[2]; all[0] = [1]; _ = all[0].Length;',
    'var all = new ImmutableArray<int>[2]; Array.Fill(all, [1]); _ = all[0].Length;',
    'Bag b = default; _ = b.Last; b.AddIfOpen(1); b.AddIfPositive(-1); b.Refuse();',
    'Bag b = default; b.AddLazily(1); b.Add(2);',
    'var b = new Bag { Items = new() }; b.Add(1);',
  ]) {
    it(`is silent for ${code}`, () => void checkRules('SL5004', method(code)));
  }

  it('reports a field that nothing assigns, and an optional parameter', () => {
    checkRules(
      'SL5004',
      type(`ImmutableArray<int> never, tested, filled, lent;
        ImmutableArray<int> Roles { get; }
        int A() => [|never.Length|] + [|Roles.Length|]; //~ nothing assigns Roles
        int B() => tested.IsDefault ? 0 : tested.Length;
        int C() { filled = [1]; ImmutableInterlocked.InterlockedInitialize(ref lent, filled); return filled.Length + lent.Length; }
        int D(ImmutableArray<int> extra = default) => [|extra.Length|]; //~ leaves out extra
        int E(bool has = false, ImmutableArray<int> extra = default) => has ? extra.Length : 0;
        int F(ImmutableArray<int> extra = default) => extra.Length;
        int G() => D() + E() + F([1]);`),
    );
  });

  it('takes the place of SL3004 where both apply', () => {
    checkRules(
      'SL3004,SL5004',
      method('Bag b = default, c = default; {|SL5004:b.Add(1)|}; {|SL3004:c.AddIfPositive(1)|};'),
    );
  });

  it('stays silent under a suppression of SL3004', () => {
    checkRules('SL3004,SL5004', method('Bag b = default;\n// structlens-ignore SL3004\nb.Add(1);'));
  });

  it('writes a collection expression, Create or Empty', () => {
    const before = method('var a = new ImmutableArray<int> { 1, 2 };');
    checkFix('SL5004', 'Use a collection expression', before, method('ImmutableArray<int> a = [1, 2];'));
    checkFix('SL5004', /Create/, before, method('var a = ImmutableArray.Create<int>(1, 2);'), {
      target: { languageVersion: 11 },
    });
    checkFix('SL5004', /Empty/, method('Count(default);'), method('Count(ImmutableArray<int>.Empty);'));
  });
});
