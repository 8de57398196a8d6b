import assert from 'node:assert/strict';
import type { OutlineItem } from '../../../server/service/dialect/api';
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
  ];
  for (const [code, expected] of rows) it(JSON.stringify(code), () => assert.equal(near(code), expected));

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
