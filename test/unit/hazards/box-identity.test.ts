import { checkFix, checkRules } from '../../support/harness';

const method = (code) => `using System.Threading;
struct Token { public int Id; public void Hear() { } public static void Shout() { } }
class Bell
{
    event Action Rang;
    Token token;
    void Guard(object gate) { lock (gate) { } }
    void Leave(Action handler) => Rang -= handler;
    void Run<T>(T item, object other, List<Action> all) { ${code}\n }
}`;

describe('SL5001 box-identity', () => {
  for (const code of [
    '[|Monitor.Enter(token)|]; Monitor.Exit(token); //~ token, a value of Token, is put into a new box each time',
    'lock ([|(object)token|]) { }',
    '[|Guard(token.Id)|];',
    'if ([|ReferenceEquals(token, token)|]) return;',
    'bool same = [|(object)token == other|];',
    '_ = [|new WeakReference(token)|];',
    'Rang += {|related:token.Hear|}; [|Rang -= token.Hear|]; //~ never removes a handler',
    '[|Rang -= new Action(token.Hear)|];',
    '[|Leave(token.Hear)|];',
    '[|all.Remove(token.Hear)|];',
  ]) {
    it(`reports ${code}`, () => void checkRules('SL5001', method(code)));
  }

  it('is silent where identity does not matter, or the box is kept', () => {
    checkRules(
      'SL5001',
      method(`object box = token; Monitor.Enter(box); Rang -= Token.Shout; Console.WriteLine(token);
        _ = ReferenceEquals(token, null); _ = ReferenceEquals(item, other); _ = Equals(token, other);
        _ = (int)(object)token.Id == 1;
        _ = ReferenceEquals(token, other) || token.Equals(other);`),
    );
  });

  it('keeps the delegate in a variable', () => {
    checkFix(
      'SL5001',
      'Keep the delegate in a variable',
      method('Rang += token.Hear; Rang -= token.Hear;'),
      method('Action handler = token.Hear; Rang += handler; Rang -= handler;'),
    );
  });
});
