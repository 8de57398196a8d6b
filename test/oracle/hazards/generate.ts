import { block, type Code, linesOf } from '../programs/code';
import { Random } from '../support/random';

/** A class with `Run(bool a, bool b)`, which tells `Probe` of each line that goes wrong or well. */
export interface Case {
  rule: string;
  name: string;
  text: string;
}

/** Some of the statements, in random order, under tests of the flags, in loops and before early exits. */
function script(random: Random, statements: readonly string[], depth = 0): Code {
  return Array.from({ length: depth === 0 ? 3 + random.below(3) : 1 + random.below(2) }, (): Code => {
    const inner = () => script(random, statements, depth + 1);
    const test = random.pick(['a', '!a', 'b', '!b']);
    switch (depth > 0 ? -1 : random.below(12)) {
      case 0:
      case 1:
        return block(`if (${test})`, inner());
      case 2:
        return [block(`if (${test})`, inner()), block('else', inner())];
      case 3:
        return block(`if (${test})`, inner(), 'return;');
      case 4:
        return block('for (int n = 0; n < 2; n++)', inner());
      case 5:
        return [block('try', inner()), block('finally', inner())];
      default:
        return random.pick(statements);
    }
  });
}

const run = (...body: Code[]) => block('public void Run(bool a, bool b)', body);

const STORES = [
  {
    fields: 'Cell[] own = new Cell[2], other = new Cell[2];',
    element: '$[1]',
    span: '$.AsSpan()',
    grow: 'Array.Resize(ref $, $.Length + 1);',
    rest: 'Array.Reverse($, 0, 1);',
  },
  {
    fields: 'List<Cell> own = new() { default, default }, other = new() { default, default };',
    element: 'CollectionsMarshal.AsSpan($)[1]',
    span: 'CollectionsMarshal.AsSpan($)',
    grow: '$.AddRange(new Cell[$.Capacity]);',
    rest: '$.GetRange(0, 1);',
  },
  {
    fields: 'Dictionary<int, Cell> own = new() { [1] = default }, other = new() { [1] = default };',
    element: 'CollectionsMarshal.GetValueRefOrNullRef($, 1)',
    grow: '$.EnsureCapacity($.Capacity + 1);',
    rest: '$.Remove(7);',
  },
  {
    fields: 'Pool own = new(), other = new();',
    element: '$[1]',
    span: '$.All',
    grow: '$.Add(0);',
    rest: '$.Prepare();',
  },
];

function staleReference(random: Random): Code {
  const store = random.pick(STORES);
  const on = (code: string, name = 'own') => code.replaceAll('$', name);
  const element = on(store.element);
  const [take, again, held] =
    store.span && random.below(3) === 0
      ? [`var r = ${on(store.span)};`, `r = ${on(store.span)};`, 'r[1]']
      : [`ref var r = ref ${element};`, `r = ref ${element};`, 'r'];
  const writes = [`${held}.X = Probe.Next();`, `${held}.Set(Probe.Next());`, `${element}.X = Probe.Next();`];
  const statements = [
    ...[...writes, writes[0], `${random.pick([held, element])}.X = Grown();`].map(
      (write) => `${write} Probe.Judge(${element}.X == Probe.Last);`,
    ),
    ...[on(store.grow), 'Grown();', on(store.grow, 'other'), on(store.rest), again, `_ = ${held}.Y;`],
  ];
  return [
    store.fields,
    `int Grown() { ${on(store.grow)} return Probe.Next(); }`,
    run(take, script(random, statements)),
  ];
}

function releasedTwice(random: Random): Code {
  const type = random.pick(['Lease', 'Ticket']);
  const fresh = `new ${type}(new Resource())`;
  const y = random.pick(['y', 'kept']);
  const isUsing = random.below(4) === 0;
  const changes = isUsing ? [] : ['x = default;', `x = ${fresh};`, `x = ${y};`];
  const releases = ['x.Dispose();', `${y}.Dispose();`];
  return [
    `${type} kept;`,
    `static void Finish(${type} it) { it.Dispose(); }`,
    `static void Look(${type} it) { it.Forget(); }`,
    run(
      `${isUsing ? 'using ' : ''}var x = ${fresh};`,
      `${y === 'y' ? `${type} ` : ''}${y} = ${random.pick(['x', 'x', 'default', fresh])};`,
      script(random, [
        ...releases,
        ...releases,
        ...changes,
        `${y} = x;`,
        `${y} = default;`,
        'x.Forget();',
        'Finish(x);',
        'Look(x);',
      ]),
    ),
  ];
}

/** The callee checks that each read of its input gives what the input held on entry. */
function aliasedArgument(random: Random): Code {
  const [input, same, parameter, argument] = random.pick([
    ['local', 'to', ', ref Cell to', ', ref local'],
    ['local', 'to', ', ref Cell to', ', ref spare'],
    ['own', 'own', '', ''],
    ['spare', 'own', '', ''],
    ['cells[i]', 'cells[at]', ', int at', ', i'],
    ['cells[i]', 'cells[at]', ', int at', ', j'],
    ['cells[0]', 'cells[0]', '', ''],
    ['cells[1]', 'cells[0]', '', ''],
    ['shared', 'shared', '', ''],
  ]);
  const statements = [
    ...['X', 'Y'].flatMap((field) => [
      `${same}.${field} = Probe.Next();`,
      `Probe.Judge(from.${field} == entry.${field});`,
    ]),
    `${same}.Set(Probe.Next());`,
    `Fill(ref ${same});`,
    'Compare(from, entry);',
  ];
  return [
    'Cell own, spare; static Cell shared; Cell[] cells = new Cell[2];',
    'static void Fill(ref Cell cell) { cell = new Cell { X = Probe.Next(), Y = Probe.Next() }; }',
    'static void Compare(in Cell now, Cell then) { Probe.Judge(now.Y == then.Y); }',
    block(`void Work(bool a, bool b, Cell entry, in Cell from${parameter})`, script(random, statements)),
    run('Cell local = default; int i = 0, j = 1;', `Work(a, b, ${input}, ${input}${argument});`),
  ];
}

const STRUCTS = [
  {
    type: 'ImmutableArray<int>',
    made: '[1]',
    test: '!s.IsDefault',
    uses: [
      '_ = s.Length;',
      's = s.Add(1);',
      '_ = s.AsSpan();',
      '_ = s.IsDefaultOrEmpty;',
      'foreach (var each in s) { }',
      '_ = s.Any();',
    ],
  },
  {
    type: 'ArraySegment<int>',
    made: 'new int[1]',
    test: 's.Array != null',
    uses: ['_ = s.Count;', '_ = s[0];', '_ = s.ToArray();', '_ = s.Slice(0);'],
  },
  {
    type: 'Bag',
    made: 'Bag.Make()',
    test: 's.IsOpen',
    uses: [
      's.Add(1);',
      's.AddLazily(1);',
      's.AddIf(a);',
      's.Check();',
      's.Open();',
      '_ = s.Size + s.Last;',
      's.Items.Add(2);',
    ],
  },
];

function defaultThrows(random: Random): Code {
  const { type, made, test, uses } = random.pick(STRUCTS);
  const judged = uses.map((use) => `Probe.Start(); ${use} Probe.Judge(true);`);
  const statements = [
    ...judged,
    `if (${test}) { ${random.pick(judged)} }`,
    `s = ${made};`,
    's = default;',
    'Fill(ref s);',
  ];
  return [
    `static void Fill(ref ${type} s) { s = ${made}; }`,
    run(`${type} s = ${random.pick(['default', 'new()', made])};`, script(random, statements)),
  ];
}

export const GENERATORS = {
  SL1011: staleReference,
  SL5002: releasedTwice,
  SL5003: aliasedArgument,
  SL5004: defaultThrows,
};

const USINGS = ['', '.Collections.Generic', '.Collections.Immutable', '.Linq', '.Runtime.InteropServices'];

export function generateCases(seed: number, countPerRule: number): Case[] {
  const random = new Random(seed);
  return Object.entries(GENERATORS).flatMap(([rule, generate]) =>
    Array.from({ length: countPerRule }, (_, i) => {
      const name = `${rule}_${i}`;
      const head = USINGS.map((each) => `using System${each};`).join(' ');
      return { rule, name, text: `${linesOf([head, block(`class ${name}`, generate(random))]).join('\n')}\n` };
    }),
  );
}
