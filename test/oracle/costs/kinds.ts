/** One small program for each kind of cost. `Run` is the method that is measured. */
export interface Kind {
  readonly name: string;
  readonly rule: string;
  /** The members of a class. */
  readonly members: string;
  /** The title of the fix to apply, or where the rule has none, a replacement that follows its advice. */
  readonly fix: RegExp | readonly [string, string];
  /** It is not measured on Mono, whose library may lack what it needs. */
  readonly isModernOnly?: boolean;
}

const NOT_INLINED = '[MethodImpl(MethodImplOptions.NoInlining)]';

export const USINGS = [
  '',
  '.Collections.Generic',
  '.Linq',
  '.Runtime.CompilerServices',
  '.Runtime.InteropServices',
].map((name) => `System${name}`);

const BIG = `
  public struct Big
  {
      public long A, B, C, D, E, F;
      public long Small() => A + B;
      ${NOT_INLINED} public long Slow() => A + B;
      public long Wrapped() => Slow() + 1;
  }`;
const ARRAY = `${BIG} readonly Big[] all = new Big[9];`;
const LIST = `${BIG} readonly List<Big> all = new List<Big>(new Big[9]);`;
const SHAPE = `
  public interface IShape { long Area(); }
  public struct Square : IShape { public long Side; public long Area() => Side * Side; }
  Square square = new Square { Side = 2 };`;
const TAG = 'public struct Tag { public string Name; public int Rank; } Tag tag = new Tag { Name = "a", Rank = 1 };';
const CELL = 'public struct Cell { public int X, Y; } Cell cell = new Cell { X = 1 };';
const EQUALITY = /equality/;

const run = (code: string) => `${NOT_INLINED} public long Run() { long sum = 0; ${code} return sum; }`;
const each = (code: string, count = 'Count') => run(`for (int i = 0; i < all.${count}; i++) { ${code} }`);
const test = (condition: string) => run(`if (${condition}) sum++;`);
const kind = (rule: string, name: string, fix: Kind['fix'], members: string, isModernOnly = false): Kind => ({
  rule,
  name,
  fix,
  members,
  isModernOnly,
});

// prettier-ignore
export const KINDS: readonly Kind[] = [
  kind('SL2001', 'a small member', /^Mark/, `${BIG} readonly Big big; ${run('sum = big.Small();')}`),
  kind('SL2001', 'a member that is not inlined', /^Mark/, `${BIG} readonly Big big; ${run('sum = big.Slow();')}`),
  kind('SL2001', 'a small member that calls such a one', /^Mark/, `${BIG} readonly Big big; ${run('sum = big.Wrapped();')}`),

  kind('SL2002', 'a local from an array', /local/, `${ARRAY} ${each('var big = all[i]; sum += big.A + big.B;', 'Length')}`),
  kind('SL2002', 'a local for a member that is not inlined', /local/, `${ARRAY} ${each('var big = all[i]; sum += big.Slow();', 'Length')}`),
  kind('SL2002', 'foreach over an array', /foreach/, `${ARRAY} ${run('foreach (var big in all) sum += big.A;')}`, true),
  // On Mono a span's enumerator has more code than the copy that it saves, so there the loop goes by index.
  kind('SL2002', 'foreach over an array, made a loop by index', ['foreach (var big in all) sum += big.A;', 'for (int i = 0; i < all.Length; i++) sum += all[i].A;'],
    `${ARRAY} ${run('foreach (var big in all) sum += big.A;')}`),
  kind('SL2002', 'foreach over a list', /foreach/, `${LIST} ${run('foreach (var big in all) sum += big.A;')}`, true),
  kind('SL2002', "a list's indexer", /local/, `${LIST} ${each('sum += all[i].A + all[i].B + all[i].C;')}`),
  kind('SL2002', 'an automatic property', /once/, `${BIG} Big Kept { get; set; } ${run('sum = Kept.A + Kept.B;')}`),
  kind('SL2002', 'a property for a member that is not inlined', /return by/, `${BIG} Big kept; Big Kept { get => kept; set => kept = value; } ${run('sum = Kept.Slow();')}`),
  kind('SL2002', "an interface's indexer", /once/, `${BIG} IList<Big> all = new Big[9]; ${run('sum = all[1].A + all[1].B;')}`),
  kind('SL2002', 'a key that is looked up twice', /once/, `${BIG} Dictionary<int, Big> all = new Dictionary<int, Big> { [1] = default }; ${run('sum = all[1].A + all[1].B;')}`),
  kind('SL2002', 'a new array in a loop', ['for (int i = 0; i < 9; i++) sum += All[i];', 'var once = All; for (int i = 0; i < 9; i++) sum += once[i];'],
    `List<int> all = new List<int>(new int[9]); int[] All => all.ToArray(); ${run('for (int i = 0; i < 9; i++) sum += All[i];')}`),

  kind('SL2003', 'a small method', /'in'/, `${BIG} Big kept; static long Read(Big big) => big.A + big.B; ${run('sum = Read(kept);')}`),
  kind('SL2003', 'a method that is not inlined', /'in'/, `${BIG} Big kept; ${NOT_INLINED} static long Read(Big big) => big.A + big.B; ${run('sum = Read(kept) + 1;')}`),

  kind('SL2004', 'a chain', ['sum = all.Where(b => b.A == 0).Sum(b => b.B);', 'for (int i = 0; i < all.Length; i++) if (all[i].A == 0) sum += all[i].B;'],
    `${ARRAY} ${run('sum = all.Where(b => b.A == 0).Sum(b => b.B);')}`),

  kind('SL2005', 'a box that is kept', ['IShape kept', 'Square kept'], `${SHAPE} IShape kept; ${run('kept = square;')}`),
  kind('SL2005', 'a box for one call', ['((IShape)square)', 'square'], `${SHAPE} ${run('sum = ((IShape)square).Area();')}`),
  kind('SL2005', 'GetType', ['square.GetType()', 'typeof(Square)'], `${SHAPE} Type kept; ${run('kept = square.GetType();')}`),
  kind('SL2005', 'an enumerator', ['IReadOnlyList<int> all', 'List<int> all'], `IReadOnlyList<int> all = new List<int> { 1, 2 }; ${run('foreach (int n in all) sum += n;')}`),
  kind('SL2005', 'Cast<object>', ['.Cast<object>()', ''], `${SHAPE} Square[] all = new Square[9]; ${run('foreach (var each in all.Cast<object>()) sum++;')}`),
  kind('SL2005', 'a tuple', ['(object, int) kept', '(Square, int) kept'], `${SHAPE} (Square, int) pair; (object, int) kept; ${run('kept = pair;')}`),
  ...['', NOT_INLINED].map((attribute) =>
    kind('SL2005', `a default member that is ${attribute ? 'not inlined' : 'small'}`, ['public long Side;', `public long Side; ${attribute} public long Twice() => 2;`],
      `public interface IShape { ${attribute} long Twice() => 2; } public struct Square : IShape { public long Side; }
      static long Use<T>(T shape) where T : IShape => shape.Twice(); ${run('sum = Use(new Square());')}`, true)),

  kind('SL2006', 'a key', EQUALITY, `${TAG} HashSet<Tag> all = new HashSet<Tag> { default }; ${test('all.Contains(tag)')}`),
  kind('SL2006', 'a search', EQUALITY, `${TAG} List<Tag> all = new List<Tag>(new Tag[9]); ${test('all.Contains(tag)')}`),
  kind('SL2006', 'a search of plain bits', EQUALITY, `${CELL} List<Cell> all = new List<Cell>(new Cell[9]); ${test('all.Contains(cell)')}`),
  kind('SL2006', 'SequenceEqual', EQUALITY, `${TAG} Tag[] all = new Tag[9], other = new Tag[9]; ${test('all.SequenceEqual(other)')}`),
  kind('SL2006', 'Equals', EQUALITY, `${CELL} ${test('cell.Equals(default(Cell))')}`),
  kind('SL2006', 'a small Equals(object)', EQUALITY,
    `public struct Cell { public int X; public override bool Equals(object o) => o is Cell c && c.X == X; public override int GetHashCode() => X; }
    Cell a, b; ${test('a.Equals(b)')}`),
  kind('SL2006', 'the default comparer', EQUALITY, `${TAG} ${test('EqualityComparer<Tag>.Default.Equals(tag, default)')}`),
  kind('SL2006', 'a record', EQUALITY, `${CELL} record struct Slot(Cell Cell); ${test('new Slot(cell) == default')}`, true),
  kind('SL2006', 'no GetHashCode', ['public int X;', 'public int X; public override int GetHashCode() => X;'],
    `public struct Half : IEquatable<Half> { public int X; public bool Equals(Half other) => X == other.X; }
    HashSet<Half> all = new HashSet<Half> { default }; ${test('all.Contains(default)')}`),
];

/** Not reported, because `in` would make its loop longer. */
export const HOISTED: Kind = kind(
  'SL2003',
  'a parameter that a loop reads',
  ['Run(Ratio', 'Run(in Ratio'],
  `public struct Ratio { public double X, Y, Z, U, V, W; }
  ${NOT_INLINED} static void Run(Ratio r, double[] all) { for (int i = 0; i < all.Length; i++) all[i] = r.X * i + r.Y / r.Z; }
  public long Run() { Run(default, new double[9]); return 0; }`,
);
