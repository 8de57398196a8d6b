import { checkFix, checkRules } from '../../support/harness';

const method = (code) => `class NonDefaultableAttribute : Attribute { }
record struct Retry(int Attempts = 3, bool Jitter = false);
struct Zoom { public float Factor; public Zoom(float factor = 1f) { Factor = factor; } }
struct Plain { public int X; public string Name; public Plain(int x = 0, string name = null) { X = x; Name = name; } }
struct Batch { public List<int> Items; public Batch(int size = 0) { Items = new(size); } }
[NonDefaultable] struct Id { public Id(int value) { } public static Id None => default; }
class Use { void Run(out Id found) { found = default; ${code}\n } }`;

describe('SL3004 for a creation that is wrong at once', () => {
  it('reports a skipped constructor that would have set something', () => {
    checkRules('SL3004', method('Retry a = [|new()|]; //~ Attempts never gets its initial value'));
    checkRules(
      'SL3004',
      method('_ = [|new Retry { Jitter = true }|]; _ = [|new Zoom()|]; [|new Batch()|].Items.Clear();'),
    );
    checkRules(
      'SL3004',
      method('_ = new Retry { Attempts = 1 }; _ = new Plain(); _ = default(Zoom); _ = new Zoom(2);'),
    );
  });

  it('reports the default of a NonDefaultable struct', () => {
    checkRules(
      'SL3004',
      method('Id a = [|default|]; _ = [|new Id()|]; _ = new Id(1); _ = [|new Id[2]|]; //~ marked NonDefaultable'),
    );
  });

  it('passes the first default value', () => {
    checkFix('SL3004', /^Pass/, method('_ = new Zoom();'), method('_ = new Zoom(factor: 1f);'));
    checkFix(
      'SL3004',
      /^Pass/,
      method('_ = new Retry { Jitter = true };'),
      method('_ = new Retry(Attempts: 3) { Jitter = true };'),
    );
  });
});
