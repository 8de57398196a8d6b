import { checkRules } from '../../support/harness';
import { inClass } from './structs';

const check = (members: string) => checkRules('SL2004', inClass(members));

describe('SL2004 linq-copies', () => {
  it('counts the least copies of a chain, once', () => {
    check(`
      long Sum(Big[] all) => [|all.Sum(b => b.A)|]; //~ each Big (48 B) that passes through it at least 2 times
      object Pick(List<Big> all) => [|all.Where(b => b.A > 0).Select(b => b.B).Where(n => n > 0).ToList()|]; //~ at least 3 times
      object Sort(List<Big> all) => [|all.Where(b => b.A > 0).OrderBy(b => b.B).ToArray()|]; //~ at least 4 times`);
  });

  it('counts the clauses of a query', () => {
    check(
      'object Pick(Big[] all) => [|from b in all where b.A > 0 orderby b.B, b.C select b.D|]; //~ at least 5 times',
    );
  });

  it('finds a chain inside another, and a struct inside an element', () => {
    check(`
      object Nested(List<Big[]> rows) => rows.Select(row => [|row.Max(b => b.A)|]);
      object Keyed(Dictionary<int, Big> all) => [|all.Any(pair => pair.Key > 0)|]; //~ KeyValuePair<int, Big> (56 B)`);
  });

  it('shortens a long name', () => {
    check(
      `object Any((Big FirstOfTheTwo, Big SecondOfTheTwo, int Count)[] all) => [|all.Any(t => t.Count > 0)|]; //~ each (…) (104 B)`,
    );
  });

  it('is silent when no delegate takes a large struct', () => {
    check(`
      int Plain(Big[] all) => all.Count() + all.Skip(1).ToArray().Length;
      object Little(Small[] all) => all.Where(s => s.A > 0);
      object Made(int[] all) => all.Select(n => new Big { A = n }).ToList();
      object Remote(IQueryable<Big> all) => all.Where(b => b.A > 0);
      object RemoteQuery(IQueryable<Big> all) => from b in all select b.A;`);
  });
});
