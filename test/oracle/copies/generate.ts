import { Random } from '../support/random';

/**
 * A case is one type on one line. It starts from a root, takes some steps to a struct, and does one thing with that.
 * In the templates `#` is a type, `@` an expression, `%` the statement, and `Case` the type's own name.
 */

const method = (parameters: string, code = '%') => `class Case { void Run(${parameters}) { ${code} } }`;

const ROOTS: readonly (readonly [expression: string, host: string])[] = [
  ['p', method('# p')],
  ['p', method('ref # p')],
  ['p', method('in # p')],
  ['p', method('ref readonly # p')],
  ['v', method('# p', 'var v = p; Gap(); %')],
  ['v', method('#[] p', 'ref var v = ref p[0]; Gap(); %')],
  ['v', method('#[] p', 'ref readonly var v = ref p[0]; Gap(); %')],
  ['v', method('#[] p', 'foreach (var v in p) { Gap(); % }')],
  ['v', method('Span<#> p', 'foreach (ref readonly var v in p) { Gap(); % }')],
  ['p[0]', method('Span<#> p')],
  ['p[0]', method('ReadOnlySpan<#> p')],
  ['(c ? ref a.Field : ref b.Field)', method('bool c, Holder<#> a, Holder<#> b')],
  ['(c ? ref a.Field : ref b.View)', method('bool c, Holder<#> a, Holder<#> b')],
  ['((#)p)', method('object p')],
  ['Holder<#>.Shared', method('')],
  ['Holder<#>.SharedFixed', method('')],
  ['f', 'class Case { # f; void Run() { % } }'],
  ['f', 'class Case { readonly # f; void Run() { % } }'],
  ['f', 'class Case { readonly # f; Case() { % } }'],
  ['f', 'class Case { readonly # f; int P { init { % } } }'],
  ['f', 'class Case { readonly # f; Case() { Action later = () => { % }; } }'],
  ['f', 'class Case { readonly # f; Case() { void Local() { % } } }'],
  ['f', 'class Case { static readonly # f; static Case() { % } }'],
  ['f', 'class Case { static readonly # f; Case() { % } }'],
  ['F', 'class Case { # F { get; } Case() { % } }'],
  ['f', 'struct Case { # f; void Run() { % } }'],
  ['f', 'struct Case { # f; readonly void Run() { % } }'],
  ['f', 'readonly struct Case { readonly # f; void Run() { % } }'],
  ['p', 'struct Case(# p) { void Run() { % } }'],
  ['p', 'readonly struct Case(# p) { void Run() { % } }'],
  ['f', 'ref struct Case { readonly ref # f; void Run() { % } }'],
  ['f', 'ref struct Case { ref readonly # f; void Run() { % } }'],
];

const STEPS: readonly (readonly [container: string, access: string])[] = [
  ['Outer<#>', '@.Field'],
  ['Outer<#>', '@.Fixed'],
  ['Outer<#>', '@.Property'],
  ['Holder<#>', '@.Field'],
  ['Holder<#>', '@.Fixed'],
  ['Holder<#>', '@.Reference'],
  ['Holder<#>', '@.View'],
  ['Holder<#>', '@.Get()'],
  ['#[]', '@[0]'],
  ['List<#>', '@[0]'],
  ['Row<#>', '@[0]'],
  ['(#, int)', '@.Item1'],
];

const ON_ANY = [
  ...['@.ToString();', '@.Equals(null);', '@.GetType();', 'object o = @;', 'Take(@);', 'Take((object)@);'],
  ...[
    'TakeAll(@, "");',
    'TakeAny(@);',
    'Lend(@);',
    '_ = $"{@}";',
    'object[] all = { @ };',
    '_ = "" + @;',
    'var s = ""; s += @;',
  ],
];
const ON_THING = [
  ...ON_ANY,
  ...['@.Poke();', '_ = @.Level;', '@.GetHashCode();', 'TakeThing(@);', '((IThing)@).Poke();', '@.OnThing();'],
  ...['Func<int> d = @.Poke;', '_ = nameof(IThing.Level) + @.Level + @.Poke();'],
];
const ON_CELL = [
  ...['@.Peek();', '@.Look();', '_ = @.X;', '_ = @.Auto;', '_ = @.Marked;', '_ = @[0];', '_ = @[^1];'],
  ...['@.Changed += null;', 'foreach (var n in @) { }', '@.OnValue();', '@.OnView();', '@.Auto = 1;', '@.Dispose();'],
];

const LEAVES: readonly { type: string; constraint?: string; operations: readonly string[] }[] = [
  { type: 'Cell', operations: ON_THING },
  { type: 'Cell', operations: ON_CELL },
  { type: 'Frozen', operations: ON_THING },
  { type: 'Record', operations: [...ON_THING, '_ = @.X;', '_ = @ == default;'] },
  { type: 'T', constraint: 'IThing', operations: [...ON_THING, '_ = @ == null;'] },
  { type: 'T', constraint: 'struct, IThing', operations: ON_THING },
  { type: 'T', constraint: 'class, IThing', operations: ON_THING },
  { type: 'Mode', operations: ON_ANY },
  {
    type: 'Cell?',
    operations: [
      ...ON_ANY,
      '_ = @.HasValue;',
      '@.Value.Peek();',
      '@.GetValueOrDefault();',
      '@?.Poke();',
      '_ = @ != null;',
    ],
  },
  { type: 'List<int>.Enumerator', operations: [...ON_ANY, '_ = @.Current;', '@.MoveNext();'] },
  { type: 'System.Numerics.Vector3', operations: [...ON_ANY, '@.Length();', '_ = @.X;'] },
  { type: 'DateTime', operations: [...ON_ANY, '_ = @.Year;', '@.AddDays(1);'] },
];

export interface Case {
  readonly name: string;
  readonly source: string;
}

export function generateCases(seed: number, count: number): Case[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) => {
    const leaf = random.pick(LEAVES);
    const [root, host] = random.pick(ROOTS);
    const steps = Array.from({ length: random.below(3) }, () => random.pick(STEPS));
    const type = steps.reduceRight((inner, [container]) => container.replace('#', inner), leaf.type);
    const expression = steps.reduce((outer, [, access]) => access.replace('@', outer), root);
    const name = `Case${index}`;
    const [parameter, clause] = leaf.constraint ? ['<T>', ` where T : ${leaf.constraint}`] : ['', ''];
    const source = host
      .replaceAll('Case', name)
      .replace(/(Case\d+)([^{]*) \{/, `$1${parameter}$2${clause} {`)
      .replace('%', () => random.pick(leaf.operations).replaceAll('@', expression))
      .replaceAll('#', type);
    return { name, source };
  });
}
