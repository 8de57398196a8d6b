import { checkRules } from '../../support/harness';
import { UNITY } from './structs';

const TYPES = `
interface IShape { int Area(); }
struct Square : IShape { public int Side; public int Area() => Side * Side; public override string ToString() => ""; }
[Flags] enum Sides { Left = 1, Right = 2 }
`;
const check = (members: string, options = {}) => checkRules('SL2005', `${TYPES}class Test {\n${members}\n}`, options);

describe('SL2005 boxing', () => {
  it('reports conversions, of any size', () => {
    check(`
      object Plain(Square square) => [|square|]; //~ square, of type Square, is boxed (24 B on the heap), because it is converted to object
      int Cast(Square square) => ((IShape)[|square|]).Area(); //~ converted to IShape
      void Old(System.Collections.ArrayList all, Square square) { all.Add([|square|]); all.Add([|1|]); }
      object Maybe(Square? square) => [|square|];`);
  });

  it('reports inherited methods and method groups', () => {
    check(`
      int Hash(Square square) => [|square|].GetHashCode(); //~ does not override GetHashCode
      Type Kind(Square square) => [|square|].GetType(); //~ GetType is a method of the class object
      string Text(Sides sides) => "at " + [|sides|]; //~ ToString is a method of the class Enum
      Func<int> Group(Square square) => [|square|].Area; //~ the delegate for Area`);
  });

  it('is silent where nothing is boxed', () => {
    check(`
      string Text(Square square, int n) => square.ToString() + square + n + $"{square} {n}";
      int Constrained<T>(T shape) where T : IShape => shape.Area();
      bool IsNull<T>(T value, Square? square) => value == null || square != null;
      int Known<T>(T value) => (int)(object)value;
      T Back<T>(int n) => (T)(object)n;
      void Listed(List<Square> all, Square square) => all.Add(square);`);
  });

  it('knows that a class-constrained T does not box', () => {
    check(`
      object Class<T>(T value) where T : class => value;
      object Derived<T>(T value) where T : Exception => value;
      object Struct<T>(T value) where T : struct => [|value|];
      object Open<T>(T value) => [|value|]; //~ when that is a struct`);
  });

  it('reports HasFlag only on old runtimes', () => {
    check('bool Has(Sides sides) => sides.HasFlag(Sides.Left);');
    check('bool Has(Sides sides) => [|sides|].HasFlag(Sides.Left);', UNITY);
  });
});
