import assert from 'node:assert/strict';
import { Fixture, type FixtureOptions } from '../../support/fixture';
import { BIG, UNITY } from './structs';

/** Boxes `n`. */
const BOX = 'kept = n;';
const FIELDS = 'static object kept; static int n;';
const behaviour = (members: string) => `class Player : MonoBehaviour { ${FIELDS} ${members} }`;

function findings(source: string, rule = 'SL2005', options: FixtureOptions = {}) {
  const fixture = new Fixture(source, options);
  const found = fixture.paths.flatMap((path) => fixture.service.check(path, { wants: (id) => id === rule }));
  fixture.assertNoFault();
  return found;
}

const hotPaths = (source: string, options?: FixtureOptions) =>
  findings(source, 'SL2005', options).map(({ cost }) => cost!.hotPath.join(' '));

describe('heat', () => {
  describe('starts at', () => {
    for (const [what, [head, signature]] of Object.entries({
      "Unity's Update": ['class T : UnityEngine.MonoBehaviour', 'void Update()'],
      'a behaviour from a missing package': ['class T : NetworkBehaviour', 'void FixedUpdate()'],
      'a system of Entities': ['partial struct T : ISystem', 'public void OnUpdate(ref SystemState state)'],
      'a job': ['struct T : IJobParallelFor', 'public void Execute(int index)'],
      "Godot's _Process": ['partial class T : Node2D', 'public override void _Process(double delta)'],
      "MonoGame's Draw": ['class T : Game', 'protected override void Draw(GameTime time)'],
      "a controller's action": ['class T : ControllerBase', 'public void Get()'],
      'a route': ['class T', '[HttpPost("x")] public void Save()'],
      middleware: ['class T', 'public void InvokeAsync(HttpContext context)'],
    })) {
      it(what, () => {
        const [box] = findings(`${head} { ${FIELDS} ${signature} { ${BOX} } }`);
        assert.deepEqual([box.severity, box.cost!.hotPath.length], ['suggestion', 1]);
      });
    }

    it("a minimal API's handler, and not the code that maps it", () => {
      const source = `class Web { ${FIELDS} void Work() { ${BOX} } void Map(WebApplication app) { ${BOX} app.MapGet("/", () => Work()); } }`;
      assert.deepEqual(hotPaths(source), ['Web.Map Web.Work', '']);
    });

    it('a middleware that is a lambda', () => {
      const source = `namespace Microsoft.AspNetCore.Builder { class WebApplication { } }
        class Web { ${FIELDS} void Map(Microsoft.AspNetCore.Builder.WebApplication app, Web other) { app.Use(() => { ${BOX} }); other.Use(() => { ${BOX} }); } }`;
      assert.deepEqual(hotPaths(source), ['Web.Map', '']);
    });

    it('a coroutine that waits for each frame', () => {
      const source = behaviour(
        `System.Collections.IEnumerator Start() { ${BOX} while (true) { ${BOX} yield return null; } }`,
      );
      assert.deepEqual(hotPaths(source), ['', 'Player.Start']);
    });

    it('what structlens_hot_roots names, and its implementations', () => {
      const source = `namespace Game; interface ITick { void Tick(); }
        class Unit : ITick { ${FIELDS} void ITick.Tick() { ${BOX} } void Run() { ${BOX} } }`;
      const withRoots = (...hotRoots: string[]) => hotPaths(source, { options: { hotRoots } });
      assert.deepEqual(withRoots('ITick.Tick'), ['Unit.Tick', '']);
      assert.deepEqual(withRoots('Game.Unit.Run'), ['', 'Unit.Run']);
      assert.deepEqual(withRoots('*it.R*'), ['', 'Unit.Run']);
      assert.deepEqual(withRoots('Unit'), ['Unit.Tick', 'Unit.Run']);
      assert.deepEqual(withRoots('un', 'Other.Run'), ['', '']);
    });

    it('no method that only has the name', () => {
      assert.deepEqual(hotPaths(`class Cache { ${FIELDS} public void Update() { ${BOX} } }`), ['']);
      assert.deepEqual(
        hotPaths(`class Controller { } class Pad : Controller { ${FIELDS} public void Poll() { ${BOX} } }`),
        [''],
      );
    });
  });

  it('shows the chain of calls, across projects', () => {
    const [box] = findings(`//- Lib.cs project=Lib
      public static class Paths { ${FIELDS} public static void Find() { ${BOX} } }
      //- Game.cs
      ${behaviour('void Update() { Think(); } void Think() { for (;;) Paths.Find(); }')}`);
    assert.match(box.message, /It runs each frame: `Player.Update` → `Player.Think` → `Paths.Find`\.$/);
    assert.deepEqual(
      box.related.map(({ path, message }) => `${path} ${message}`),
      ['Game.cs `Player.Update` calls `Player.Think`', 'Game.cs `Player.Think` calls `Paths.Find` in a loop'],
    );
  });

  for (const [what, [use, types]] of Object.entries({
    'an interface': [
      'IUnit unit; void Update() => unit.Act();',
      `interface IUnit { void Act(); } class T : IUnit { ${FIELDS} public void Act() { ${BOX} } }`,
    ],
    'an override': [
      'B unit; void Update() => unit.Act();',
      `abstract class B { public abstract void Act(); } class T : B { ${FIELDS} public override void Act() { ${BOX} } }`,
    ],
    'a getter': [
      'T t; void Update() => n = t.Size;',
      `class T { ${FIELDS} public int Size { get { ${BOX} return 0; } } }`,
    ],
    'an indexer': [
      'T t; void Update() => n = t[0];',
      `class T { ${FIELDS} public int this[int i] { get { ${BOX} return 0; } } }`,
    ],
    'an operator': [
      'T t; void Update() => t += t;',
      `class T { ${FIELDS} public static T operator +(T a, T b) { ${BOX} return a; } }`,
    ],
    'a constructor': ['void Update() => new T();', `class T { ${FIELDS} public T() { ${BOX} } }`],
    'a local function': [
      'void Update() { Step(); void Step() => T.Act(); }',
      `class T { ${FIELDS} public static void Act() { ${BOX} } }`,
    ],
    recursion: [
      'void Update() => T.Act();',
      `class T { ${FIELDS} public static void Act() { Again(); ${BOX} } static void Again() => Act(); }`,
    ],
  })) {
    it(`passes through ${what}`, () => assert.match(hotPaths(behaviour(use) + types)[0], /^Player.Update T\./));
  }

  it("does not pass to a setter from a read, or to a sibling's override", () => {
    const source = `${behaviour('T t; Other other; void Update() { n = t.Size; other.Act(); }')}
      class B { public virtual void Act() { } } class Other : B { }
      class T : B { ${FIELDS} public int Size { get => 0; set { ${BOX} } } public override void Act() { ${BOX} } }`;
    assert.deepEqual(hotPaths(source), ['', '']);
  });

  describe('makes a finding silent in', () => {
    const types = `${BIG} class Holder { public static readonly Big big; }`;
    const COPY = 'Holder.big.Peek()';
    const severity = (source: string, options = {}) =>
      findings(`${source}\n${types}`, 'SL2001', { ...UNITY, ...options }).map((finding) => finding.severity);

    for (const [what, source] of Object.entries({
      'a test': `class T { [Fact] void Works() { for (;;) Help(); } void Help() => ${COPY}; }`,
      'a test project': `//- T.cs project=Game.Tests\nclass T { public void Help() => ${COPY}; }`,
      'an initializer': `class T { long first = ${COPY}; }`,
      'a static constructor': `class T { static T() { for (;;) ${COPY}; } }`,
      'what only set-up code calls': behaviour(`void Awake() => Load(); void Load() { for (;;) ${COPY}; }`),
      'a throw': behaviour(`void Update() { if (n < 0) throw new Exception("" + ${COPY}); }`),
      'a block that throws': behaviour(
        `void Update() { if (n < 0) { Note(); throw new Exception(); } } void Note() => ${COPY};`,
      ),
      'a catch': behaviour(`void Update() { try { } catch { ${COPY}; } }`),
      'code of a game that no frame reaches': behaviour(`void Update() { } void OnClick() => ${COPY};`),
    })) {
      it(what, () => assert.deepEqual(severity(source), ['silent']));
    }

    it('no method of a library, whose callers are not known', () => {
      const source = `public class T { T() => Read(); public void Read() => ${COPY}; } class U { [Test] void Works(T t) => t.Read(); }`;
      assert.deepEqual(severity(source), ['suggestion']);
    });

    it('nothing whose severity is set', () => {
      const source = behaviour(`long first = ${COPY}; void Update() => ${COPY};`);
      assert.deepEqual(severity(source), ['silent', 'suggestion']);
      for (const set of ['warning', 'suggestion', 'silent'])
        assert.deepEqual(severity(source, { severities: { SL2001: set } }), [set, set]);
      assert.deepEqual(severity(source, { severities: { SL2001: 'warning' }, target: { netVersion: 10 } }), [
        'warning',
        'warning',
      ]);
    });

    it('a copy that the JIT removes, and says which runtimes pay', () => {
      const source = `${types} ${behaviour(`void Update() => ${COPY};`)}`;
      const [[modern], [old]] = [{}, UNITY].map((options) => findings(source, 'SL2001', options));
      assert.deepEqual([modern.severity, modern.cost, old.severity], ['silent', undefined, 'suggestion']);
      assert.match(modern.message, /The JIT of .NET 10 removes/);
      assert.match(old.message, /Unity and .NET Framework pay/);
    });
  });

  it('makes a table as hot as its lookups', () => {
    const table = (use: string) =>
      findings(
        `struct Cell { int x; } ${behaviour(`HashSet<Cell> walls = new(); void Awake() => walls.Clear(); void Update() { ${use} }`)}`,
        'SL2006',
      )[0];
    assert.deepEqual(table('walls.Contains(default);').cost!.hotPath, ['Player.Update', 'Player.walls']);
    assert.equal(table('').severity, 'silent');
  });

  it('takes a key press, an Init and a registered callback for events, and not for frames', () => {
    const source = behaviour(`
      void Awake() => Next = Later;
      Action Next;
      void Update() { if (Input.GetKeyDown("a")) Jump(); if (n == 0) Init(); if (n > 0) Move(); }
      void Jump() { ${BOX} } void Init() { ${BOX} } void Later() { ${BOX} } void Move() { ${BOX} }`);
    assert.deepEqual(
      findings(source).map(({ cost }) => cost!.heat.level),
      ['unknown', 'unknown', 'unknown', 'hot'],
    );
  });

  it('keeps a box silent outside hot code', () => {
    const source = `class T { ${FIELDS} void A() { ${BOX} } void B() { for (;;) ${BOX} } void C() { for (;;) for (;;) ${BOX} } }`;
    assert.deepEqual(
      findings(source).map(({ severity, cost }) => `${severity} ${cost!.loopDepth}`),
      ['silent 0', 'silent 1', 'suggestion 2'],
    );
  });

  describe('is lazy:', () => {
    const source = `//- Lib.cs project=Lib\npublic static class Paths { ${FIELDS} public static void Find() { ${BOX} } }
      //- Game.cs\n${behaviour('void Update() => Paths.Find();')}`;
    const isSuggestion = (id: string, severity: string) => id === 'SL2005' && severity === 'suggestion';

    it('a check for warnings reads no caller', () => {
      const { service, reads } = new Fixture(source);
      service.check('Lib.cs', { wants: (_id, severity) => severity === 'warning' });
      assert.deepEqual(reads, ['Lib.cs']);
    });

    it('an editor can put the search off, and goes by the last one meanwhile', () => {
      const fixture = new Fixture(source);
      const { service } = fixture;
      const count = () => service.check('Lib.cs', { wants: isSuggestion, postponesHeat: true }).length;
      const catchUp = () => {
        while (service.catchUpOnHeat('Lib.cs', () => false) === 'more');
      };
      assert.deepEqual([count(), fixture.reads], [0, ['Lib.cs']]);
      catchUp();
      assert.equal(count(), 1);
      fixture.setText('Game.cs', behaviour('void Update() { } void Added() { }'));
      assert.equal(count(), 1);
      catchUp();
      assert.equal(count(), 0);
      fixture.assertNoFault();
    });
  });
});
