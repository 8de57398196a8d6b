import { checkRules } from '../../support/harness';

const TYPES = `
  class NonCopyableAttribute : Attribute { }
  [NonCopyable] struct Lease : IDisposable
  {
      public int Slot;
      public int Peek() => Slot;
      public void Bump() => Slot++;
      public void Dispose() { }
      public static Lease Rent() => new Lease { Slot = 1 };
  }`;

const check = (members, rules = 'SL3008') =>
  checkRules(
    rules,
    `${TYPES} class Use { Lease held, other; Lease[] all; static void Take(Lease l) { } static void Look(in Lease l) { } ${members}\n }`,
  );

describe('SL3008 copied-non-copyable', () => {
  for (const members of [
    'void M() { var copy = [|held|]; } //~ held is copied into another variable, but Lease must not be copied',
    'void M() { Take([|held|]); } //~ copied into the by-value parameter l',
    'Lease M() => [|all[0]|]; //~ returned by value',
    'Lease Held => [|held|]; int M() => Held.Slot;',
    'Lease Auto { get; } int M() => [|Auto|].Slot; //~ Auto is a property',
    'int M(List<Lease> list) => [|list[0]|].Slot;',
    'void M() { foreach (var [|each|] in all) { } } //~ Each element is copied',
    'object M() => [|held|]; //~ into a box',
    'int M(in Lease lease) => [|lease|].Peek(); //~ copied to call Peek',
    'void M(ref Lease lease) { held = [|lease|]; }',
    'void M() { using ([|held|]) { } }',
    'Lease M(bool flag) => [|flag ? held : other|];',
    'void M() { var local = Lease.Rent(); Take([|local|]); local.Bump(); }',
    'void M() { var local = Lease.Rent(); for (int i = 0; i < 2; i++) Take([|local|]); }',
    'void M() { var local = Lease.Rent(); Action later = () => local.Bump(); Take([|local|]); later(); }',
    'void M() { using var local = Lease.Rent(); Take([|local|]); }',
    'Lease M() { var local = Lease.Rent(); try { return [|local|]; } finally { local.Dispose(); } }',
    'struct Owner { Lease lease; } Owner a; Owner M() => [|a|]; //~ Owner holds a Lease, which must not be copied',
    '(Lease, int) pair; void M() { var copy = [|pair|]; }',
    '(Lease, int) M() => ([|held|], 1);',
    'Lease[] M() => new[] { [|held|] };',
  ]) {
    it(`reports ${members}`, () => void check(members));
  }

  for (const members of [
    'void M() { held = Lease.Rent(); other = default; Take(new Lease()); held.Bump(); Look(held); Look(in all[0]); }',
    'ref Lease M() => ref held; void N() { ref var alias = ref M(); alias.Bump(); }',
    'void M() { foreach (ref var each in all.AsSpan()) each.Bump(); }',
    'Lease M() { var local = Lease.Rent(); local.Bump(); return local; }',
    'Lease M(bool flag) { var local = Lease.Rent(); while (true) { if (flag) return local; local.Bump(); } }',
    'void M(Lease given) { held = given; }',
    'void M(bool flag) { var local = Lease.Rent(); if (flag) held = local; else other = local; }',
    'void M(bool flag) { var local = Lease.Rent(); if (flag) { held = local; return; } local.Dispose(); }',
    'void M() { for (int i = 0; i < 2; i++) { var local = Lease.Rent(); all[i] = local; } }',
    'Lease M() { var taken = held; held = default; return taken; }',
    'void M() { var first = held; held = other; other = first; }',
    'void M() { (held, other) = (other, held); }',
    'struct Viewer { Lease[] leases; } Viewer a; Viewer M() => a;',
  ]) {
    it(`is silent for ${members}`, () => void check(members));
  }

  it('leaves a lost write to its own rule', () => {
    check('readonly Lease frozen; void M() { {|SL1001:frozen.Bump()|}; }', 'SL3008,SL1001');
  });

  it('takes names from the setting, plain or with their namespace', () => {
    checkRules(
      'SL3008',
      `using System.Threading;
      namespace Game { struct Pool<T> { T item; } struct Plain { int x; } }
      class Use
      {
          SpinLock gate; Game.Pool<int> pool; Game.Plain plain;
          void M() { var a = [|gate|]; var b = [|pool|]; var c = plain; }
      }`,
      { options: { nonCopyable: ['System.Threading.SpinLock', 'Pool', 'Other.Plain'] } },
    );
  });
});
