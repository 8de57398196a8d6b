import { unityProfile } from '../../../server/metadata';
import { checkFix, checkNoFix, checkRules } from '../../support/harness';

const store = (members) => `using System.Runtime.InteropServices;
struct Link { public int Next; public void Point(int at) { Next = at; } public int Peek() => Next; }
class Store
{
    Link[] links = new Link[1], spare = new Link[1];
    readonly List<Link> rows = new(), others = new();
    readonly Dictionary<int, Link> map = new();
    int count;
    int Allocate() { if (count == links.Length) Array.Resize(ref links, count * 2); return count++; }
    ref Link At(int i) { ref Link link = ref links[i]; return ref link; }
    ${members}
}`;
const method = (code) => store(`void Run(int i, bool flag, Store other) { ${code}\n }`);
const inMethod = (code) => void checkRules('SL1011', method(code));
const inStore = (members) => void checkRules('SL1011', store(members));

describe('SL1011 stale-reference', () => {
  for (const code of [
    'ref var a = ref {|related:links[i]|}; {|related:Allocate()|}; [|a.Next = 1|]; a.Next++; //~ Allocate() may move the elements of links after a was taken',
    'ref var a = ref At(i); [|a.Next = Allocate()|];',
    'ref var a = ref other.At(i); other.Allocate(); [|a.Point(1)|];',
    'ref int n = ref links[i].Next; links = new Link[9]; [|n++|];',
    '[|links[i].Next = Allocate()|]; //~ it is located before Allocate() runs',
    '[|At(i).Next += 1 + Allocate()|];',
    '[|links[i] = new Link { Next = Allocate() }|];',
    '[|links[i].Point(Allocate())|];',
    'Span<Link> all = links; Allocate(); ref var a = ref all[i]; [|a.Next = 1|];',
    'var all = CollectionsMarshal.AsSpan(rows); rows.Insert(0, default); [|all[0].Next = 1|]; //~ elements of rows',
    'foreach (ref var a in CollectionsMarshal.AsSpan(rows)) { [|a.Next = 1|]; if (flag) rows.Add(a); }',
    'ref var a = ref CollectionsMarshal.GetValueRefOrAddDefault(map, i, out var had); map[i + 1] = default; [|a.Next = 1|];',
    'ref var a = ref links[i]; for (int n = 0; n < 9; n++) { [|a.Next++|]; Allocate(); }',
    'var list = new List<Link>(1) { default }; ref var a = ref CollectionsMarshal.AsSpan(list)[0]; list.Add(a); [|a.Next = 1|];',
    'var all = links; ref var a = ref all[i]; Allocate(); [|a.Next = 1|];',
    'var same = rows; ref var a = ref CollectionsMarshal.AsSpan(same)[0]; rows.Add(a); [|a.Next = 1|];',
    'var all = new int[1]; ref int a = ref all[0]; var more = new int[2]; all.CopyTo(more, 0); all = more; [|a = 1|];',
    '[|(links[0].Next, links[1].Next) = (Allocate(), 1)|];',
    'ref var a = ref links[i]; Grow(); [|a.Next = 1|]; void Grow() => Allocate();',
  ]) {
    it(`reports ${code}`, () => inMethod(code));
  }

  for (const code of [
    'ref var a = ref links[i]; a.Next = 1; Allocate(); Console.WriteLine(a.Peek());',
    'var before = links; links = new Link[9]; ref var a = ref before[i]; Allocate(); a.Next = 1;',
    'var all = new int[1]; ref int a = ref all[0]; all = new int[2]; a = 1;',
    'ref var a = ref spare[i]; Allocate(); a.Next = 1;',
    'ref var a = ref links[i]; other.Allocate(); a.Next = 1;',
    'ref var a = ref links[Allocate()]; a.Next = 1;',
    'for (int n = 0; n < 9; n++) { ref var a = ref links[n]; a.Next = 1; Allocate(); }',
    'ref var a = ref links[i]; if (Allocate() > 0) a = ref links[i]; a.Next = 1;',
    'ref var a = ref links[i]; if (flag) Allocate(); if (!flag) a.Next = 1;',
    'ref var a = ref links[i]; _ = flag ? Allocate() : a.Next++;',
    'ref var a = ref links[i]; try { if (i > 0) { Allocate(); return; } } finally { count++; } a.Next = 1;',
    'ref var a = ref links[i]; a.Next = Allocate(); links[i] = a;',
    'ref var a = ref links[i]; (links, spare) = (spare, links); a.Next = 1;',
    'ref var a = ref other.links[i]; other = this; other.Allocate(); a.Next = 1;',
    'Span<Link> old = links; links = new Link[9]; foreach (ref var a in old) { a.Next = 0; links[0] = a; }',
    'var all = CollectionsMarshal.AsSpan(rows); others.Add(default); rows.FindAll(x => true); all[0].Next = 1;',
    'rows.EnsureCapacity(i); var all = CollectionsMarshal.AsSpan(rows); rows.Add(default); all[0].Next = 1;',
    'var list = new List<Link>(i) { default }; var all = CollectionsMarshal.AsSpan(list); list.Add(default); all[0].Next = 1;',
    'ref var a = ref CollectionsMarshal.GetValueRefOrNullRef(map, i); map.Remove(i + 1); a.Next = 1;',
  ]) {
    it(`is silent for ${code}`, () => inMethod(code));
  }

  it('follows a reference into the method that grows', () => {
    inStore(`void Attach(ref int next) { next = Allocate(); } void Detach(ref int next) { next = 0; Allocate(); }
      void Run() { Detach(ref links[0].Next); [|Attach(ref links[0].Next)|]; } //~ Attach may move the elements of links`);
  });

  it('tells growth from first use, an arena and a call that may not grow', () => {
    inStore(`readonly List<Link[]> full = new();
      void Prepare() { if (links == null) links = new Link[4]; }
      void NextBlock() { full.Add(links); links = new Link[4]; }
      void Add(bool mayGrow = false) { if (mayGrow) Allocate(); }
      void Run() { ref var a = ref links[0]; Prepare(); NextBlock(); Add(); a.Next = 1; Add(true); [|a.Next = 2|]; }`);
  });

  it('sees through a struct that wraps native memory', () => {
    checkRules(
      'SL1011',
      `unsafe struct Block { public int* Memory; public ref int this[int i] => ref Memory[i]; public void CopyTo(Block to) { } }
      struct Quick
      {
          public Block Items;
          public void Grow(Block larger) { Items.CopyTo(larger); Items = larger; }
          public unsafe void Skip() { Items.Memory = Items.Memory + 1; }
          void Run(Block larger) { ref int a = ref Items[0]; Skip(); a = 1; Grow(larger); [|a = 2|]; }
      }`,
    );
  });

  it("knows Unity's structural changes and native lists", () => {
    const inSystem = (code, defines = []) =>
      checkRules(
        'SL1011',
        `using Unity.Entities; using Unity.Collections; struct Stop { public int Id; }
        class Routes { void Run(EntityManager a, EntityManager b, EntityCommandBuffer commands, Entity e, NativeList<Stop> list) { ${code}\n } }`,
        { references: [unityProfile()], defines },
      );
    const current = ['UNITY_2022_2_OR_NEWER', 'UNITY_6000_0_23'];
    inSystem('var stops = a.GetBuffer<Stop>(e); a.CreateEntity(); a.Instantiate(e); stops.Add(default);', current);
    inSystem('var stops = a.GetBuffer<Stop>(e); a.DestroyEntity(e); [|stops.Add(default)|];', current);
    inSystem('ref var only = ref SystemAPI.GetSingletonRW<Stop>().ValueRW; a.DestroyEntity(e); only.Id = 1;');
    inSystem('var stops = a.GetBuffer<Stop>(e); a.CreateEntity(); [|stops.Add(default)|]; //~ a structural change');
    inSystem('var stops = a.GetBuffer<Stop>(e); a.AddComponentObject(e, this); int n = [|stops.Length|];');
    inSystem('foreach (var stop in [|a.GetBuffer<Stop>(e)|]) a.DestroyEntity(e);');
    inSystem('var stop = SystemAPI.GetComponentRW<Stop>(e); commands.Playback(a); [|stop.ValueRW|].Id = 1;');
    inSystem(
      'var stops = a.GetBuffer<Stop>(e); ref var first = ref stops.ElementAt(0); stops.Add(default); [|first.Id = 1|];',
    );
    inSystem('var stops = a.AddBuffer<Stop>(e); commands.CreateEntity(); b.CreateEntity(); stops.Add(default);');
    inSystem('var stops = commands.AddBuffer<Stop>(e); a.CreateEntity(); stops.Add(default);');
  });

  it('evaluates the right side first, and takes the reference again', () => {
    const fixes = (title, before, after) => checkFix('SL1011', title, method(before), method(after));
    fixes(
      'Evaluate the right side first',
      'links[i].Next = Allocate();',
      'var result = Allocate(); links[i].Next = result;',
    );
    fixes(
      "Evaluate the right side first, and take 'a' again",
      'ref var a = ref At(i); a.Next = Allocate();',
      'ref var a = ref At(i); var result = Allocate(); a = ref At(i); a.Next = result;',
    );
    const taken = 'ref var a = ref CollectionsMarshal.GetValueRefOrAddDefault(map, i, out var had); map.Add(0, a);';
    fixes(
      "Take 'a' again",
      `${taken} a.Next = 1;`,
      `${taken} a = ref CollectionsMarshal.GetValueRefOrAddDefault(map, i, out _); a.Next = 1;`,
    );
  });

  for (const source of ['links[count - 1]', 'links[^1]', 'links[Allocate()]', 'links[i++]']) {
    it(`does not take ${source} again`, () =>
      checkNoFix('SL1011', undefined, method(`ref var a = ref ${source}; Allocate(); a.Next = 1;`)));
  }
});
