import { table } from './helpers';

describe('SL1007 likely-lost-write', () => {
  const holder = (call: string) => `class G<T> where T : ICounter { readonly T t; void M() { ${call}; } }`;
  table({
    'a T that the workspace fills with a writing struct': `${holder('{|SL1007:t.Bump()|}')} //~ When T is Counter, Bump changes N on a copy
      G<Counter> g;`,
    'through other generic code': `${holder('{|SL1007:t.Bump()|}')} static object Make<U>() where U : ICounter => new G<U>(); object o = Make<Counter>();`,
    'a T that nothing fills': holder('{|SL1007:t.Bump()|}'),
    'a setter on a T that may be a class': holder('{|SL1007:t.Count = 1|}'),
    'not a member that no struct writes in': holder('t.Read()'),
    'not a T that only ever is something else': `${holder('t.Bump()')}
      struct Idle : ICounter { public int Count { get => 0; set { } } public void Bump() { } public int Read() => 0; } G<Idle> g;`,
    'not a T that must be a class': `static void Drive<U>(ref U u) where U : ICounter { u.Bump(); }
      struct S<T> where T : class, ICounter { T t; async Task M() { Drive(ref t); } }`,
    'an in T and a by-value T': `static void A<T>(in T t) where T : ICounter { {|SL1007:t.Bump()|}; }
      static void B<T>(T t) where T : ICounter { {|SL1007:t.Bump()|}; }
      static int C<T>(T t) where T : ICounter { t.Bump(); return t.Read(); }`,
    'a T inside another struct': `struct W<T> where T : ICounter { T t; public void Up() { t.Bump(); } }
      readonly W<Counter> closed; void M() { {|SL1001:closed.Up()|}; }
      static void Open<T>(in W<T> w) where T : ICounter { {|SL1007:w.Up()|}; }`,
  });
});
