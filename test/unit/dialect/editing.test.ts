import assert from 'node:assert/strict';
import type { OutlineItem } from '../../../server/service/dialect/api';
import { LineMap } from '../../../server/syntax';
import { Fixture } from '../../support/fixture';

const LIBRARY = `//- Library.cs
namespace Game
{
    public class Unit
    {
        public int Health; protected int armour; int secret;
        public static Unit Spawn() => null;
        public const int Most = 1;
        public void Hit() { } public void Hit(int force) { }
        public T Find<T>(T like) => like;
        public int this[int i] => i;
        public enum Side { Red, Blue }
        class Hidden { }
    }
    public static class Tools { public static void Heal(this Unit unit) { } public static void Trim(this float a) { } }
    public partial class Split { }
    public partial class Split { }
}`;

function at(code: string) {
  const fixture = new Fixture(`//- Test.vtcs
    using Game;
    immutable struct Key { string Name; int Rating; pure int Twice(readonly int n) => n * 2; }
    unsafe class Hero : Unit { void M(Unit unit, readonly ref Key key, Key? maybe, (int, int) * pair) {\n${code}\n} }
    ${LIBRARY}`);
  const { path, offset } = fixture.cursor;
  const { service } = fixture;
  const checked = <T>(result: T) => (fixture.assertNoFault(), result);
  return {
    completions: () => checked(service.completions(path, offset)!),
    help: () => checked(service.signatureHelp(path, offset)),
    hover: () => checked(service.hover(path, offset))!.contents,
    signature: () => checked(service.hover(path, offset))?.contents.plain.split('\n')[0],
    definitions: () =>
      checked(service.definitions(path, offset)!).map(
        ({ path, start, end }) => `${path} ${fixture.texts.get(path)!.slice(start, end + 3)}`,
      ),
  };
}

describe('completion in .vtcs', () => {
  const near = (code: string) =>
    at(code)
      .completions()
      .filter((item) => !item.isRemote)
      .map((item) => item.name)
      .sort()
      .join(' ');

  const rows = [
    ['unit.$0', 'Find Health Hit'],
    ['unit.He$0', 'Find Health Hit'],
    ['unit.$0\nint next = 1;', 'Find Health Hit'],
    ['unit.He$0\nunit = null;', 'Find Health Hit'],
    ['unit.$0\nKey next = key;', 'Find Health Hit'],
    ['if (((unit)!).$0) { }', 'Find Health Hit'],
    ['Console.WriteLine(1, Unit.Spawn()?.$0);', 'Find Health Hit'],
    ['this.$0', 'Find Health Hit M armour'],
    ['base.$0', 'Find Health Hit armour'],
    ['Game.Unit.$0', 'Most Side Spawn'],
    ['Unit.Side.$0', 'Blue Red'],
    ['let k = maybe?.$0', 'Equals Name Rating'],
    ['(Id: 1, 2).$0', 'CompareTo Id Item1 Item2'],
    ['new List<Unit>().Select(u => u.$0', 'Find Health Hit'],
    ['foreach (var each in new[] { unit }) each.$0', 'Find Health Hit'],
    ['_ = 1.5$0', ''],
    ['unit. // He$0', ''],
    ['var s = "unit.$0";', ''],
    ['missing.$0', ''],
    ['Game.$0', 'Split Tools Unit'],
    ['_ = key with { Name = "", $0 };', 'Name Rating'],
    ['_ = new Unit { He$0', 'Health'],
    ['int co$0', ''],
    ['let $0', ''],
    ['var s = "un$0', ''],
    ['var s = "a un$0";', ''],
    ['/* un$0 */', ''],
  ];
  for (const [code, expected] of rows) it(JSON.stringify(code), () => assert.equal(near(code), expected));

  /** Those of the words that are offered. */
  const offered = (code: string, words: string) => {
    const names = at(code)
      .completions()
      .map((item) => item.name);
    return words
      .split(' ')
      .filter((word) => names.includes(word))
      .join(' ');
  };
  const plain = [
    ['int before; { int gone; } $0\nint after;', 'before gone after unit armour secret M', 'before unit armour M'],
    ['int before; be$0\nunit = null;', 'before', 'before'],
    ['Func<int, int> f = n => $0', 'n unit', 'n unit'],
    ['foreach (let each in new[] { 1 }) Math.Abs($0', 'each Key Math', 'each Key Math'],
    ['if (unit is Hero hero && $0', 'hero', 'hero'],
    ['$0 void Later<T>(T inner) { }', 'Later inner T', 'Later'],
    ['_ = $"{un$0}";', 'unit', 'unit'],
    ['#if NEVER\nint gone;\n#endif\nun$0', 'unit gone', 'unit'],
    ['$0', 'let foreach class Unit Side System Game Generic UnityEngine', 'let foreach Unit Side System Game'],
    ['_ = new $0', 'unit Unit List', 'Unit List'],
    ['} static int N() => $0', 'unit Health Most Spawn', 'Most Spawn'],
    ['} pu$0\nvoid N() {', 'pure public Unit foreach unit', 'pure public Unit'],
    ['} public pure In$0\nvoid N() {', 'Int32', 'Int32'],
    ['System.Coll$0', 'Collections Console unit', 'Collections Console'],
  ];
  for (const [code, words, expected] of plain)
    it(JSON.stringify(code), () => assert.equal(offered(code, words), expected));

  it('offers namespaces in a `using`', () => {
    const { service, cursor } = new Fixture('//- A.vtcs\nusing System.Text.$0\nclass A { }');
    assert.ok(
      service
        .completions(cursor.path, cursor.offset)!
        .some(({ name, kind }) => name === 'Json' && kind === 'namespace'),
    );
  });

  it('offers the extensions that fit, and library members with their type arguments', () => {
    const names = (code: string) =>
      at(code)
        .completions()
        .map((item) => item.name);
    assert.deepEqual(
      ['Heal', 'Trim', 'ToString', 'Where'].filter((name) => names('unit.$0').includes(name)),
      ['Heal', 'ToString'],
    );
    assert.deepEqual(
      ['Length', 'Where', 'Heal'].filter((name) => names('new int[1].$0').includes(name)),
      ['Length', 'Where'],
    );
    assert.ok(names('pair->$0').includes('Item1'));
    const add = at('new List<Key>().$0')
      .completions()
      .find((item) => item.name === 'Add');
    assert.equal(add?.detail, 'void List<Key>.Add(Key item)');
  });
});

describe('hover and go to definition in .vtcs', () => {
  const rows: [string, string | undefined, string[]][] = [
    ['let n = 1; _ = $0n;', 'readonly int n', ['Test.vtcs n = ']],
    ['$0let n = unit;', 'class Game.Unit', ['Library.cs Unit\n  ']],
    ['_ = $0key;', 'readonly ref Key key', ['Test.vtcs key, K']],
    ['_ = key.$0Name;', 'readonly string Key.Name', ['Test.vtcs Name; i']],
    ['$0Key other;', 'immutable struct Key', ['Test.vtcs Key { ']],
    ['unit.$0Hit(1);', 'void Unit.Hit(int force)', ['Library.cs Hit(in']],
    ['unit.$0Find("");', 'string Unit.Find<string>(string like)', ['Library.cs Find<T>']],
    ['unit.$0Heal();', 'static void Tools.Heal(this Unit unit)', ['Library.cs Heal(th']],
    ['_ = Unit.$0Side.Red;', 'enum Game.Unit.Side', ['Library.cs Side { ']],
    ['_ = new Unit { $0Health = 1 };', 'int Unit.Health', ['Library.cs Health; p']],
    ['$0Split[] all;', 'class Game.Split', ['Library.cs Split { ', 'Library.cs Split { ']],
    ['pure int $0F() => 1;', 'pure int F()', ['Test.vtcs F() ']],
    ['_ = "".$0Length;', 'int string.Length { get; }', []],
    ['[$0Obsolete] void F() { }', 'class System.ObsoleteAttribute', []],
    ['void F(int n = Unit.$0Most) { }', 'const int Unit.Most', ['Library.cs Most = ']],
    ['$0missing();', undefined, []],
  ];
  for (const [code, signature, definitions] of rows) {
    it(code, () => assert.deepEqual([at(code).signature(), at(code).definitions()], [signature, definitions]));
  }
});

describe('signature help in .vtcs', () => {
  const shown = (code: string) => {
    const help = at(code).help();
    if (!help) return undefined;
    const { label, parameters, activeParameter } = help.signatures[help.active];
    const { start, end } = parameters[activeParameter] ?? { start: 0, end: 0 };
    return `${help.signatures.length} ${label} [${label.slice(start, end)}]`;
  };
  const rows = [
    ['unit.Hit($0', '2 void Unit.Hit(int force) [int force]'],
    ['unit.Hit(1$0);', '2 void Unit.Hit(int force) [int force]'],
    ['_ = new Key("a,b", $0\nunit = null;', '1 Key(string Name, int Rating) [int Rating]'],
    ['_ = new Key(Rating: $0);', '1 Key(string Name, int Rating) [int Rating]'],
    ['_ = new Key(unit.Find("a"), (1 + $0', '1 Key(string Name, int Rating) [int Rating]'],
    ['new List<Key>().Insert(0, $0', '1 void List<Key>.Insert(int index, Key item) [Key item]'],
    ['unit.Heal($0);', '1 static void Tools.Heal(this Unit unit) []'],
    ['int F(int a, params int[] b) => F(1, 2, $0);', '1 int F(int a, params int[] b) [params int[] b]'],
    ['unit.Hit(1); $0', undefined],
    ['unit.Hit(1; $0', undefined],
    ['unit.Find<Action>(() => { $0 });', undefined],
    ['missing($0', undefined],
  ];
  for (const [code, expected] of rows) it(JSON.stringify(code), () => assert.equal(shown(code!), expected));
});

describe('`///` text in .vtcs', () => {
  const documented = (use: string) =>
    at(`${use} }
      /// <summary>Heals a <see cref="Unit"/> by <paramref name="share"/> &lt; 1.
      /// <para>See *this* <b>[link](x)</b>.</para></summary>
      /// <param name="share">Of <c>Most</c>.</param>
      /// <returns>The gain.
      [Obsolete] int Mend(float share) { return 0;`).hover();

  it('stands in the hover, as text', () => {
    const { plain, markdown } = documented('$0Mend(1);');
    assert.deepEqual(plain.split('\n\n').slice(1, 5), [
      'Heals a Unit by share < 1.',
      'See *this* [link](x).',
      '- share: Of Most.',
      'Returns The gain.',
    ]);
    assert.ok(markdown.includes('See \\*this\\* \\[link\\](x).'));
  });

  it('gives a parameter its own line', () =>
    assert.equal(documented('Mend($0share: 1);').plain, 'float share\n\nOf Most.'));
});

describe('the structure of a .vtcs file', () => {
  it('folds blocks, comments, usings and regions, also where a brace is missing', () => {
    const lines = [
      'using A;',
      'using B;',
      '// a',
      '// b',
      'class C',
      '{',
      '#region R',
      '  void M()',
      '  {',
      '    if (true) {',
      '      M();',
      '    }',
      '  }',
      '#endregion',
    ];
    const { service, texts } = new Fixture(`//- A.vtcs\n${lines.join('\r\n')}`);
    const map = new LineMap(texts.get('A.vtcs')!);
    const folds = service
      .folds('A.vtcs')!
      .map(({ kind, start, end }) => `${kind} ${map.position(start).line}-${map.position(end).line}`);
    assert.deepEqual(
      [...new Set(folds)],
      ['imports 0-1', 'comment 2-3', 'code 4-11', 'region 6-13', 'code 7-11', 'code 9-10'],
    );
  });

  it('tells structs and readonly variables from the rest', () => {
    const { service, texts } = new Fixture(
      '//- A.vtcs\nimmutable struct K { int N; static K M(readonly K a, Guid b) { let c = a; var d = c.N; nosuch(',
    );
    const tokens = service
      .nameTokens('A.vtcs')!
      .map(({ start, end, kind, traits }) =>
        [texts.get('A.vtcs')!.slice(start, end), kind, ...traits.filter((trait) => trait === 'readonly')].join(' '),
      );
    assert.deepEqual(
      [...new Set(tokens)],
      [
        ...['K struct readonly', 'N property readonly', 'M method', 'a parameter readonly', 'Guid struct readonly'],
        ...['b parameter', 'c variable readonly', 'd variable'],
      ],
    );
  });
});

describe('the outline of a .vtcs file', () => {
  it('nests every kind of declaration, and skips what has no name yet', () => {
    const { service } = new Fixture(`//- A.vtcs
      namespace A.B;
      immutable struct K<T> { int X, Y; const int Z = 1; K(T a) { } int this[int i] => 1; public static K<T> operator +(K<T> a) => a; }
      enum E { One }
      class { void M() { } }`);
    const show = ({ kind, name, children }: OutlineItem): string =>
      `${kind} ${name}${children.length ? ` [${children.map(show).join('; ')}]` : ''}`;
    const members = 'field X; field Y; constant Z; constructor K(T); property this[int]; operator operator +(K<T>)';
    assert.deepEqual(service.outline('A.vtcs')!.map(show), [
      `namespace A.B [struct K<T> [${members}]; enum E [enumMember One]; method M()]`,
    ]);
  });
});
