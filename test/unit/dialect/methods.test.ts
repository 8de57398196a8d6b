import { checkFix, checkRules } from '../../support/harness';

const inClass = (members: string) => `//- Test.vtcs
  struct Counter { public int N; public void Bump() => N++; }
  class Node { public int Value; public Node Next; public void Clear() { Value = 0; } }
  class C
  {
      int count; Counter counter; List<int> items = new(); static int made;
      int Size { get; set; }
      ${members}
  }`;

describe('SL4003 effect-in-readonly-method', () => {
  describe('`readonly`', () => {
    it('reports each write to a field of the object', () => {
      checkRules(
        'SL4',
        inClass(`readonly void M()
      {
          [|count++|]; //~ M is readonly, but writes count.
          [|this.Size = 1|]; //~ writes Size
          [|counter.Bump()|]; //~ calls Bump, which writes counter.N
          var self = this; [|self.count = 1|];
          Action later = () => [|count = 2|];
      }`),
      );
    });

    it('follows calls, also those that hand the object over', () => {
      checkRules(
        'SL4',
        inClass(`
        readonly void {|related:M|}() { [|Outer(3)|]; } //~ calls Outer, which writes count
        void Outer(int n) { if (n > 0) Outer(n - 1); else {|related:Inner()|}; }
        void Inner() => {|related:count = 0|};
        readonly void N() { [|Reset(this)|]; Show(this); }
        static void Reset(C other) => other.Inner();
        static void Show(C other) => Console.WriteLine(other.count);`),
      );
    });

    it('leaves all else free', () => {
      checkRules(
        'SL4',
        inClass(`readonly void M(C other, out int n)
      {
          items.Add(n = made++); other.count++; var copy = counter; copy.Bump();
          var walker = this; walker = other; walker.count++;
      }`),
      );
    });

    it('blames only the method that breaks its own promise', () => {
      checkRules('SL4', inClass('readonly void A() => B(); readonly void B() => [|count++|];'));
    });
  });

  describe('`pure`', () => {
    const broken = [
      ['pure void M() { [|count++|]; }', 'M is pure, but writes count.'],
      ['pure void M() { [|made++|]; }', 'changes state that the caller can see'],
      ['pure void M(int[] a) { [|a[0] = 1|]; }', 'writes'],
      ['pure void M(Node a) { [|a.Next.Value = 1|]; }', 'changes state'],
      ['pure void M(Node a) { var b = a; [|b.Clear()|]; }', 'Clear'],
      ['pure void M(ref Counter a) { [|a.Bump()|]; }', 'calls Bump, which writes a.N'],
      ['pure void M(out int a) { [|a = 1|]; }', 'writes a'],
      ['pure void M(Span<int> a) { [|a[0] = 1|]; }', 'writes a'],
      ['pure void M() { [|items.Add(1)|]; }', 'calls Add'],
      ['pure void M() { [|Console.WriteLine()|]; }', 'calls WriteLine'],
      ['void Log() => made++; pure void M() { [|Log()|]; }', 'calls Log, which changes'],
      ['pure int M(Func<int> f) => [|f()|];', 'calls Invoke, which cannot be judged'],
      ['pure int M(IComparable a) => [|a.CompareTo(1)|];', 'calls CompareTo, which cannot be judged'],
      ['pure object M(Func<int, bool> f) => [|items.Where(f)|];', 'calls Where, which cannot be judged'],
      ['Func<int, bool> test; pure object M() => [|items.Where(test)|];', 'calls Where, which cannot be judged'],
      ['pure object M() => items.Select(n => [|made++|]);', 'changes state'],
      ['pure object M(Node[] all) => all.Select(each => [|each.Value++|]);', 'changes state'],
      ['static int Count(int n) => made++; pure int M() => [|items.Sum(Count)|];', 'calls Count, which changes'],
      ['int Count(int n) => count++; pure int M() => [|items.Sum(Count)|];', 'calls Sum'],
      ['pure int M(Func<int>[] all) => all.Sum(f => [|f()|]);', 'calls Invoke'],
      ['pure object M(IComparer<int> order) => [|items.Order(order)|];', 'calls Order'],
      ['pure void M() => [|items.Sort((a, b) => a - b)|];', 'calls Sort'],
      ['pure void M() => [|items.RemoveAll(a => a > 0)|];', 'calls RemoveAll'],
      ['static int Twice(Func<int> f) => f() + f(); pure int M(Func<int> f) => [|Twice(f)|];', 'calls Twice'],
      [
        'static Func<int> kept; int Run(Func<int> f) { f = kept; return f(); } pure int M() => [|Run(() => 1)|];',
        'Run',
      ],
      ['IEnumerable<int> Ids() { yield return made++; } pure int M() => [|Ids()|].Sum();', 'calls Ids'],
      ['void M() { int n = 0; pure int Next() => [|n++|]; }', 'Next is pure, but writes n'],
    ];
    for (const [member, words] of broken)
      it(`rejects ${member}`, () => void checkRules('SL4', inClass(`${member} //~ ${words}`)));

    const kept = [
      'pure int M(Dictionary<string, int> a) => a.Values.Sum() + a.Keys.Count(string.IsNullOrEmpty);',
      'pure int M(IEnumerable<int> all) => all.Where(n => n > count).Select(Math.Abs).OrderBy(n => -n).Take(3).Sum();',
      'pure string M(string[] all) => string.Join(",", all.GroupBy(s => s.Length).Select(g => g.Key + g.First()));',
      'pure int[] M() => (from n in items where n > 0 select n * n).Distinct().ToArray();',
      'pure int M(IReadOnlyList<int> all) { int sum = all[0]; foreach (let n in all.Skip(1)) sum += n; return sum; }',
      'pure List<int> M() { let all = items.Where(n => n > 0).ToList(); all.Add(1); all.Sort((a, b) => b - a); return all; }',
      'pure bool M(int[] all) => items.Exists(n => n > 0) && Array.TrueForAll(all, n => n > 0);',
      'pure object M(string[] all) => all.Order(StringComparer.Ordinal).ToDictionary(s => s, s => s.Length);',
      'static int Twice(Func<int, int> f, int n) => f(f(n)); static int Next(int n) => n + 1; pure int M() => Twice(Next, 1) + Twice(n => n * count, 1);',
      'static int Total(List<int> all, Func<int, int> f) => all.Sum(f); pure int M() => Total(items, n => n * 2);',
      'pure int M() { Func<int, int> twice = n => n * 2; int Odd(int n) => n % 2; return twice(1) + items.Sum(Odd); }',
      'pure int M(int a, Counter b) { a++; b.Bump(); return a + b.N + count + made + Size; }',
      'pure float M(System.Numerics.Vector3 a) { System.Diagnostics.Debug.Assert(a.X > 0); return System.Numerics.Vector3.Min(a, -a).X; }',
      'pure int M(int n) => n < 2 ? n : M(n - 1) + M(n - 2);',
      'pure double M(double a) => Math.Sqrt(Math.Abs(a)) + Math.Max(a, 1) + Math.Clamp(a, 0, 1);',
      'pure int M() { int sum = items.Count; foreach (var item in items) sum += item + items[0]; return sum; }',
      'pure int[] M(int[] a) { var b = new int[a.Length]; for (int i = 0; i < a.Length; i++) b[i] = a[i]; return b; }',
      'pure Node M() { var made = new Node { Value = 1 }; made.Value++; made.Clear(); return made; }',
      'pure string M(string a) => a.Length > 1 ? a.Substring(1).Trim() + "x" : throw new ArgumentException(a);',
      'pure string M(string a) => $"{a}: {count}";',
      'pure bool M(string a) => int.TryParse(a, out var n) && n > 0 && !string.IsNullOrEmpty(a);',
      'pure List<int> M() { var list = new List<int>(); list.Add(1); return list; }',
      'pure int M(Dictionary<string, int> a) => a.TryGetValue("", out var n) ? n : 0;',
      'pure int M() { int n = 0; void Bump() => n++; Bump(); return n; }',
      'pure int M(ReadOnlySpan<int> a) { Span<int> b = stackalloc int[1]; b[0] = a[0]; return b[0]; }',
    ];
    for (const member of kept) it(`accepts ${member}`, () => void checkRules('SL4', inClass(member)));

    it('reports an unknown name as that', () => {
      checkRules('SL4,SL0004', inClass('pure int M() => {|SL0004:Missing|}(1);'));
      checkRules('SL4', 'class C { /*pure*/ int M() => [|Missing(1)|]; } //~ but Missing is an unknown name.', {
        invalid: true,
      });
      checkRules(
        'SL4',
        'class C { int N(Wepon w) => w.Power; /*pure*/ int M() => [|N(null)|]; } //~ calls N, which uses the unknown name Wepon',
        { invalid: true },
      );
    });

    it('covers the methods of a struct', () => {
      checkRules(
        'SL4',
        '//- A.vtcs\nstruct S { int n; pure int A() => [|n++|]; pure int B() => n; pure void D() => [|this = default|]; }',
      );
    });

    it('trusts a pure interface or virtual method, and holds its implementations to it', () => {
      checkRules(
        'SL4',
        `//- Test.vtcs
        interface IShape { pure int Area(); }
        abstract class Base { public abstract pure int Size(); pure int Sum(IShape shape) => shape.Area() + Size(); }
        //- Square.cs
        class Square : Base, IShape
        {
            int calls;
            public int Area() => [|calls++|]; //~ Area must be pure, as IShape.Area is, but writes calls.
            public override int Size() => [|calls++|];
        }`,
      );
    });
  });

  it('checks marker comments in C#, and removes them', () => {
    const source = (marker: string) => `class C { int n; public ${marker}int M() => n++; }`;
    checkFix('SL4', "Remove '/*pure*/' from 'M'", source('/*pure*/ '), source(''));
    checkFix('SL4', "Remove '/* readonly */' from 'M'", source('/* readonly */ '), source(''));
  });
});
