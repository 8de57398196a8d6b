import { checkRules } from '../../support/harness';

const TYPES = `
  struct Bag
  {
      public List<int> Items;
      int count;
      public Bag(int size) { Items = new List<int>(size); }
      public void Add(int item) { count++; Items.Add(item); }
      public void AddTwice(int item) { if (item < 0) return; Add(item); Add(item); }
      public void Open() { Items = new List<int>(); }
      public void AddLazily(int item) { Items ??= new List<int>(); Items.Add(item); }
      public void AddIfOpen(int item) { if (Items != null) Items.Add(item); }
      public int Size => Items?.Count ?? 0;
      public int Last() { int n = count; if (n == 0) return -1; return Items[n - 1]; }
      public int Sum() { int sum = 0; for (int i = 0; i < count; i++) sum += Items[i]; return sum; }
      public bool IsOpen => Items != null;
  }
  struct Zoom
  {
      public float Scale = 1;
      public float Offset = 0;
      public Zoom(float offset) { Offset = offset; }
      public float Apply(float x) => x * Scale + Offset;
  }`;

const inMethod = (code) =>
  checkRules('SL3004', `${TYPES} class Use { void Fill(ref Bag b) { } void Run(bool flag) { ${code}\n } }`);

describe('SL3004 invalid-default', () => {
  it('reports the first use that dereferences a null field', () => {
    inMethod(`Bag bag = default; [|bag.Add(1)|]; bag.Add(2);
      //~ Add dereferences Items, which is null, because default skips the constructors of Bag`);
    inMethod('var bag = new Bag(); [|bag.AddTwice(1)|]; //~ Bag has no parameterless constructor');
    inMethod('var bag = default(Bag); if (flag) [|bag.Items.Add(1)|]; //~ Items is null here');
    inMethod('[|new Bag().Add(1)|];');
    inMethod('var bag = new Bag(1); bag.Add(1); bag = default; [|bag.Add(2)|];');
    inMethod('Bag bag = default; for (int i = 0; i < 3; i++) [|bag.Add(i)|];');
  });

  it('leads to the creation and, call by call, to the dereference', () => {
    checkRules(
      'SL3004',
      `struct Name { string text; public int Length => {|related:text.Length|}; }
      struct User { Name name; public bool IsNamed() => {|related:name.Length|} > 0; }
      class Use { bool M() { User user = {|related:default|}; return [|user.IsNamed()|]; } } //~ dereferences name.text`,
    );
  });

  it('reports elements of a new array', () => {
    inMethod(
      'var bags = new Bag[4]; for (int i = 0; i < bags.Length; i++) [|bags[i].Add(i)|]; //~ runs no constructor for its elements',
    );
    inMethod('var bags = new Bag[4]; foreach (var bag in bags) [|bag.Add(1)|];');
  });

  it('reports an initializer that never ran', () => {
    inMethod(
      'var zoom = new Zoom(); Console.WriteLine([|zoom.Apply(2)|]); //~ Apply reads Scale, which never got its initial value',
    );
    inMethod('Zoom zoom = default; Console.WriteLine(zoom.Offset + [|zoom.Scale|]);');
    inMethod('var zoom = new Zoom { Offset = 1 }; Console.WriteLine([|zoom.Apply(2)|]);');
    checkRules(
      'SL3004',
      `struct Retry { public int Limit { get; } public Retry() { Limit = 3; } }
      class Use { int A() => new Retry().Limit; int B() => [|default(Retry).Limit|]; }`,
    );
  });

  it('reports a private field that nothing fills', () => {
    checkRules(
      'SL3004',
      `${TYPES} class Use
      {
          Bag never = new Bag(), opened = new Bag(), replaced = default;
          readonly Bag[] all, filled = new Bag[2], shared = new Bag[2];
          public Bag Visible = default;
          Use() { all = new Bag[2]; filled[0] = new Bag(1); }
          void Start() { opened.Open(); replaced = new Bag(1); Array.Fill(shared, new Bag(1)); }
          void Run()
          {
              [|never.Add(1)|]; [|all[0].Add(1)|];
              opened.Add(1); replaced.Add(1); filled[0].Add(1); shared[0].Add(1); Visible.Add(1);
          }
      }`,
    );
  });

  for (const code of [
    'Bag bag = default; bag.AddIfOpen(1); Console.WriteLine(bag.Size + bag.Last() + bag.Sum());',
    'Bag bag = default; bag.AddLazily(1); bag.Add(2);',
    'Bag bag = default; bag.Open(); bag.Add(1);',
    'Bag bag = default; bag.Items = new(); bag.Add(1);',
    'Bag bag = default; Fill(ref bag); bag.Add(1);',
    'Bag bag = default; if (flag) bag = new Bag(1); bag.Add(1);',
    'Bag bag = default; if (bag.IsOpen) bag.Add(1);',
    'Bag bag = default; for (int i = 0; i < 3; i++) { if (i > 0) bag.Add(i); bag = new Bag(i); }',
    'Bag bag = default; Open(); bag.Add(1); void Open() => bag.Open();',
    'Bag bag = default; Action add = () => bag.Add(1); bag.Open(); add();',
    'Bag bag = default; try { bag.Add(1); } catch (NullReferenceException) { }',
    'var bag = new Bag(1); if (flag) { bag = default; return; } bag.Add(1);',
    'var bag = new Bag(1); ref Bag alias = ref bag; bag = default; alias.Open(); bag.Add(1);',
    'var bag = new Bag { Items = new() }; bag.Add(1);',
    'var bags = new Bag[2]; bags[0] = new Bag(1); bags[0].Add(1);',
    'var bags = new Bag[2]; ref var first = ref bags[0]; first.Open(); bags[0].Add(1);',
    'var bags = new Bag[2]; bags.AsSpan().Fill(new Bag(1)); bags[0].Add(1);',
    'Zoom zoom = default; zoom.Scale = 2; Console.WriteLine(zoom.Apply(1));',
  ]) {
    it(`is silent for ${code}`, () => void inMethod(code));
  }

  it('is silent for structs that are written with default in mind', () => {
    checkRules(
      'SL3004',
      `struct Point(int x) { readonly int x = x; public int X => x; }
      struct Handle { readonly bool isMade = true; public Handle() { } public int Id => isMade ? 1 : 0; }
      struct Label { string text = "none"; public Label() { } public string Text => text ?? "none"; }
      struct Body { System.Numerics.Vector2 speed = System.Numerics.Vector2.Zero; public Body() { } public float X => speed.X; }
      class Use { string M() => default(Point).X + default(Handle).Id + default(Label).Text + default(Body).X; }`,
    );
  });
});
