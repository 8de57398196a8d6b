import { arrayOf, block, indented, lambda, type Code, type Shape } from './code';
import { OWN_MEMBERS } from './operations';

/** What a root builds its code from. `type` and `make` are those of the outermost value. */
export interface Parts extends Shape {
  /** The case's line within its control flow, on this expression. `original` is where a copy came from. */
  act(receiver: string, original?: string): Code;
  /** A statement that looks for the change in this value. */
  see(value: string): string;
  /** `<T>` and its `where` clause, in a generic case. */
  typeParameters: string;
  constraints: string;
}

/** Where a receiver's path starts, and the member that the case's line stands in. */
export interface Root {
  name: string;
  /** The members of the class `Host`, whose `Run` does the change and then looks for it. */
  build(parts: Parts): Code;
  /** Types beside `Host`. */
  outside?(parts: Parts): Code;
  /** The receiver is a variable that holds a copy. */
  copy?: 'assignable' | 'read-only';
  /** No lambda may use the receiver. */
  isRefLike?: boolean;
  /** There is room only for an expression, or for one that has a value. */
  room?: 'expression' | 'value';
  /** The receiver is the struct `Own` itself, which the root declares. */
  isOwnStruct?: boolean;
  accepts?(shape: Shape): boolean;
  /** A shorter spelling of the line. */
  respell?(line: string): string;
}

type Traits = Omit<Root, 'name' | 'build'>;
const root = (name: string, build: Root['build'], traits: Traits = {}): Root => ({ name, build, ...traits });
const run = (...body: Code[]) => block('public void Run()', body);
const refLike = { isRefLike: true };
const assignableCopy = { copy: 'assignable' } as const;
const readOnlyCopy = { copy: 'read-only' } as const;

const store = (p: Parts, modifiers = '') => `${modifiers}${p.type} store = ${p.make};`;
/** `body` works on the field `store`. */
const withStore = (p: Parts, body: Code, modifiers = '') => [store(p, modifiers), run(body, p.see('store'))];
/** `body` works on the array `items`. */
const withItems = (p: Parts, body: Code) => [`${arrayOf(p.type)} items = [${p.make}];`, run(body, p.see('items[0]'))];
const withList = (p: Parts, body: Code) => [`List<${p.type}> items = [${p.make}];`, run(body, p.see('items[0]'))];
const withDictionary = (p: Parts, body: Code) => [
  `Dictionary<int, ${p.type}> items = new() { [0] = ${p.make} };`,
  run(body, p.see('items[0]')),
];

export const local = root('local', (p) => run(`${p.type} local = ${p.make};`, p.act('local'), p.see('local')));
export const readonlyField = root('readonly field', (p) => withStore(p, p.act('store'), 'readonly '));

function parameter(modifier: string, argument = modifier): Root {
  const act = (p: Parts) => [modifier === 'out' ? `given = ${p.make};` : [], p.act('given')];
  const build = (p: Parts) => [
    withStore(p, `Act(${argument} store);`),
    block(`void Act(${modifier} ${p.type} given)`, act(p)),
  ];
  return root(`${modifier} parameter`, build, refLike);
}

function aliases(modifier: string): Root[] {
  return [
    root(`${modifier} local`, (p) => withStore(p, [`${modifier} var link = ref store;`, p.act('link')]), refLike),
    root(`${modifier} return`, (p) => [withStore(p, p.act('Get()')), `${modifier} ${p.type} Get() => ref store;`]),
    root(
      `foreach ${modifier}`,
      (p) => withItems(p, block(`foreach (${modifier} var each in items.AsSpan())`, p.act('each'))),
      refLike,
    ),
  ];
}

const variables = [
  local,
  ...['ref', 'out', 'in'].map((modifier) => parameter(modifier)),
  parameter('ref readonly', 'in'),
  ...['ref', 'ref readonly'].flatMap(aliases),
  ...['Span', 'ReadOnlySpan'].map((span) =>
    root(`${span} local`, (p) => withItems(p, [`${span}<${p.type}> span = items;`, p.act('span[0]')]), refLike),
  ),
  root('ref conditional with one read-only arm', (p) => [
    `readonly ${p.type} spare = ${p.make};`,
    withStore(p, p.act('(Probe.Always ? ref store : ref spare)')),
  ]),
];

const inConstructor = (p: Parts, member: string, body: Code) => [
  member,
  block('public Host()', body),
  run(p.see('store')),
];
const staticStore = (p: Parts) => store(p, 'static readonly ');

const fields = [
  root('field', (p) => withStore(p, p.act('store'))),
  root('static field', (p) => withStore(p, p.act('store'), 'static ')),
  readonlyField,
  root('static readonly field', (p) => withStore(p, p.act('store'), 'static readonly ')),
  root(
    'readonly field in an expression body',
    (p) => [withStore(p, 'Act();', 'readonly '), 'void Act() =>', indented(p.act('store'))],
    {
      room: 'expression',
    },
  ),
  ...['store', 'this.store'].map((receiver) =>
    root(`readonly ${receiver} in its constructor`, (p) => inConstructor(p, store(p, 'readonly '), p.act(receiver))),
  ),
  root('readonly field through an alias of this', (p) =>
    inConstructor(p, store(p, 'readonly '), ['var self = this;', p.act('self.store')]),
  ),
  root('readonly field of another instance', (p) => [
    store(p, 'readonly '),
    'public Host() { }',
    block(`Host(Host${p.typeParameters} other)`, p.act('other.store')),
    run(`_ = new Host${p.typeParameters}(this);`, p.see('store')),
  ]),
  root('readonly field in an init accessor', (p) => [
    store(p, 'readonly '),
    block('int Setting', block('init', p.act('store'))),
    run(`var made = new Host${p.typeParameters} { Setting = 1 };`, p.see('made.store')),
  ]),
  root('static readonly field in its static constructor', (p) => [
    staticStore(p),
    block('static Host()', p.act('store')),
    run(p.see('store')),
  ]),
  root('static readonly field in an instance constructor', (p) => inConstructor(p, staticStore(p), p.act('store'))),
  root(
    'static readonly field in an initializer',
    (p) => [staticStore(p), 'static readonly int done =', indented(p.act('store')), run(p.see('store'))],
    { room: 'value' },
  ),
  ...['public ', 'public readonly '].map((modifiers) =>
    root(`${modifiers}field in a derived constructor`, (p) => [
      block('class Base', store(p, modifiers)),
      block('class Derived : Base', block('public Derived()', p.act('store'))),
      run(p.see('new Derived().store')),
    ]),
  ),
  root('get-only auto-property in its constructor', (p) =>
    inConstructor(p, `${p.type} store { get; } = ${p.make};`, p.act('store')),
  ),
];

/** The line stands in `Act`, a member of a struct that holds the value. */
function inStruct(
  name: string,
  head: string,
  traits: { ending?: string; call?: string; readonly?: string } = {},
): Root {
  const { ending = [], call = 'owner.Act();', readonly = '' } = traits;
  const build = (p: Parts) => [
    block(
      `${readonly}struct Owner(${p.type} value)`,
      `public ${readonly}${p.type} Item = value;`,
      block(head, p.act('Item'), ending),
    ),
    `Owner owner = new(${p.make});`,
    run(call, p.see('owner.Item')),
  ];
  return root(name, build, refLike);
}

function primaryParameter(keyword: string): Root {
  const build = (p: Parts) => [
    block(
      `${keyword} Owner(${p.type} held)`,
      block('public void Act()', p.act('held')),
      `public void Look() => ${p.see('held')}`,
    ),
    `Owner owner = new(${p.make});`,
    run('owner.Act();', 'owner.Look();'),
  ];
  return root(`primary parameter of a ${keyword}`, build, { isRefLike: keyword !== 'class' });
}

const ASYNC = { call: 'owner.Act().Wait();' };

const structMembers = [
  inStruct('field of this', 'public void Act()'),
  inStruct('field of this in a readonly member', 'public readonly void Act()'),
  inStruct('field of a readonly struct', 'public void Act()', { readonly: 'readonly ' }),
  inStruct('field of this in an async method', 'public async Task Act()', {
    ...ASYNC,
    ending: 'await Task.CompletedTask;',
  }),
  inStruct('field of this in an async method with no await', 'public async Task Act()', ASYNC),
  inStruct('field of this in an iterator', 'public IEnumerable<int> Act()', {
    ending: 'yield return 0;',
    call: 'Probe.Use(owner.Act().Sum());',
  }),
  ...['struct', 'readonly struct', 'class'].map(primaryParameter),
];

function self(modifier: string, isImplicit: boolean): Root {
  return root(`${isImplicit ? 'implicit ' : ''}this in a ${modifier}member`, (p) => withStore(p, 'store.Act();'), {
    ...refLike,
    isOwnStruct: true,
    outside: (p) => block('struct Own : ICell', OWN_MEMBERS, block(`public ${modifier}void Act()`, p.act('this'))),
    respell: (line) => (isImplicit ? line.replace('this.', '') : line),
  });
}

const disposable = (p: Parts, head: string, members: Code, value: string) =>
  block(`struct ${head}`, members, `public void Dispose() => ${p.see(value)}`);
const lease = {
  isOwnStruct: true,
  outside: (p: Parts) => disposable(p, 'Own : ICell, IDisposable', OWN_MEMBERS, 'this'),
};
const scope = (p: Parts) =>
  disposable(p, `Scope(${p.type} value) : IDisposable`, `public ${p.type} Item = value;`, 'Item');

const ownAndDisposed = [
  ...['', 'readonly '].flatMap((modifier) => [self(modifier, false), self(modifier, true)]),
  root('using variable', (p) => run(block(`using (var lease = ${p.make})`, p.act('lease'))), lease),
  root('using declaration', (p) => run(`using var lease = ${p.make};`, p.act('lease')), lease),
  root('field of a using variable', (p) => [
    scope(p),
    run(block(`using (var scope = new Scope(${p.make}))`, p.act('scope.Item'))),
  ]),
  root('field of a variable within using (it)', (p) => [
    scope(p),
    run(`var scope = new Scope(${p.make});`, block('using (scope)', p.act('scope.Item')), p.see('scope.Item')),
  ]),
];

function refField(modifiers: string, place: 'constructor' | 'in parameter'): Root {
  const isInside = place === 'constructor';
  const build = (p: Parts) => [
    block(
      'ref struct Lens',
      `public ${modifiers} ${p.type} Target;`,
      block(`public Lens(ref ${p.type} target)`, 'Target = ref target;', isInside ? p.act('Target') : []),
    ),
    block('void Act(in Lens lens)', isInside ? [] : p.act('lens.Target')),
    withStore(p, 'Act(new Lens(ref store));'),
  ];
  return root(`${modifiers} field, through its ${place}`, build, refLike);
}

function pointer(receiver: string, respell?: Root['respell']): Root {
  const build = (p: Parts) => [
    block(
      `unsafe class Pin(${p.type}* target)`,
      `readonly ${p.type}* address = target;`,
      block('public void Act()', p.act(receiver)),
    ),
    block('public unsafe void Run()', `${p.type} local = ${p.make};`, 'new Pin(&local).Act();', p.see('local')),
  ];
  return root(`readonly pointer as ${respell ? 'address->' : receiver}`, build, {
    respell,
    accepts: ({ kind }) => kind === 'struct',
  });
}

const indirect = [
  ...['ref', 'readonly ref', 'ref readonly'].flatMap((modifiers) => [
    refField(modifiers, 'constructor'),
    refField(modifiers, 'in parameter'),
  ]),
  pointer('(*address)'),
  pointer('address[0]'),
  pointer('(*address)', (line) => line.replaceAll('(*address).', 'address->')),
];

const copyOf = (p: Parts, original: string) => [`var copy = ${original};`, p.act('copy', original)];

const copies = [
  root('copy of a field', (p) => withStore(p, copyOf(p, 'store')), assignableCopy),
  root('copy of an array element', (p) => withItems(p, copyOf(p, 'items[0]')), assignableCopy),
  root('copy of a list element', (p) => withList(p, copyOf(p, 'items[0]')), assignableCopy),
  root(
    'copy of a ref return',
    (p) => [withStore(p, copyOf(p, 'Get()')), `ref ${p.type} Get() => ref store;`],
    assignableCopy,
  ),
  root(
    'copy assigned later',
    (p) => withStore(p, [`${p.type} copy;`, 'copy = store;', p.act('copy', 'store')]),
    assignableCopy,
  ),
  root(
    'deconstructed copy',
    (p) => withStore(p, ['var (copy, _) = (store, 0);', p.act('copy', 'store')]),
    assignableCopy,
  ),
  root(
    'by-value parameter',
    (p) => [withStore(p, 'Act(store);'), block(`void Act(${p.type} given)`, p.act('given', 'store'))],
    assignableCopy,
  ),
  root('by-value extension receiver', (p) => withStore(p, `store.Act${p.typeParameters}();`), {
    ...assignableCopy,
    outside: (p) =>
      block(
        'static class Acting',
        block(`public static void Act${p.typeParameters}(this ${p.type} given)${p.constraints}`, p.act('given')),
      ),
  }),
  root('lambda parameter', (p) => withList(p, lambda('items.ForEach(each', p.act('each'), ');')), assignableCopy),
  root(
    'parameter of an expression lambda',
    (p) => withList(p, [`Action<${p.type}> visit = each =>`, indented(p.act('each')), 'items.ForEach(visit);']),
    { ...assignableCopy, room: 'expression' },
  ),
  root('var pattern', (p) => withStore(p, block('if (store is var found)', p.act('found', 'store'))), assignableCopy),
  root(
    'type pattern on a box',
    (p) => [
      `object box = ${p.make};`,
      run(block(`if (box is ${p.type} found)`, p.act('found')), p.see(`((${p.type})box)`)),
    ],
    { ...assignableCopy, accepts: ({ kind, type }) => kind !== 'nullable' && !type.startsWith('(') },
  ),
  root(
    'out variable',
    (p) => withDictionary(p, block('if (items.TryGetValue(0, out var found))', p.act('found', 'items[0]'))),
    assignableCopy,
  ),
  root(
    'foreach over an array',
    (p) => withItems(p, block('foreach (var each in items)', p.act('each', 'items[0]'))),
    readOnlyCopy,
  ),
  root('foreach over a list', (p) => withList(p, block('foreach (var each in items)', p.act('each'))), readOnlyCopy),
  root(
    'foreach over a span',
    (p) => withItems(p, block('foreach (var each in items.AsSpan())', p.act('each', 'items[0]'))),
    readOnlyCopy,
  ),
  root(
    'foreach that deconstructs',
    (p) => withDictionary(p, block('foreach (var (_, each) in items)', p.act('each'))),
    readOnlyCopy,
  ),
];

export const roots: Root[] = [variables, fields, structMembers, ownAndDisposed, indirect, copies].flat();
