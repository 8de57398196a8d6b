import { arrayOf, block, type Code, type Shape } from './code';

/** A value that holds another. In `access` and `peek`, `$` stands for the holder. */
export interface Layer extends Shape {
  /** How the case's line reaches the inner value. */
  access: string;
  /** How the case reads it afterwards. */
  peek: string;
  declarations: Code;
}

/** One link in a receiver's path. */
export interface Step {
  name: string;
  weight: number;
  /** Nothing when it cannot hold such a value. `name` is free for a type of its own. */
  wrap(inner: Shape, name: string): Layer | undefined;
}

/** A member of a type that the case declares, where `#` is the inner type. The constructor sets `store`. */
interface Member {
  name: string;
  text: string[];
  access: string;
  store?: string;
  weight?: number;
}

const field = (text: string) => ({ text: [text], access: '$.Item', store: 'Item = value' });
const backed = (text: string, access: string) => ({ text: ['# item;', text], access });
const viewed = (text: string, access: string) => ({ text: ['#[] items;', text], access, store: 'items = [value]' });

/** `~` marks where a struct needs leave to return a reference to itself. */
const members: Member[] = [
  { name: 'field', ...field('public # Item;'), weight: 8 },
  { name: 'readonly field', ...field('public readonly # Item;'), weight: 3 },
  { name: 'auto-property', ...field('public # Item { get; set; }') },
  { name: 'get-only auto-property', ...field('public # Item { get; }') },
  { name: 'written property', ...backed('public # Item { get => item; set => item = value; }', '$.Item') },
  { name: 'indexer', ...backed('public # this[int index] { get => item; set => item = value; }', '$[0]') },
  { name: 'method', ...backed('public # Get() => item;', '$.Get()') },
  { name: 'ref property', ...backed('~public ref # Item => ref item;', '$.Item') },
  { name: 'ref readonly property', ...backed('~public ref readonly # Item => ref item;', '$.Item') },
  { name: 'ref method into an array', ...viewed('public ref # Get() => ref items[0];', '$.Get()') },
  { name: 'ref indexer into an array', ...viewed('public ref # this[int index] => ref items[index];', '$[0]') },
  { name: 'span', ...viewed('public Span<#> View => items;', '$.View[0]') },
  { name: 'read-only span', ...viewed('public ReadOnlySpan<#> View => items;', '$.View[0]') },
];

type Form = 'plain' | 'generic' | 'inherited';

function memberStep(member: Member, keyword: 'struct' | 'class', form: Form): Step {
  const body = (name: string, type: string) =>
    [...member.text, `public ${name}(# value) { ${member.store ?? 'item = value'}; }`].map((line) =>
      line
        .replace('#[]', arrayOf(type))
        .replaceAll('#', type)
        .replace('~', keyword === 'struct' ? '[UnscopedRef] ' : ''),
    );
  const declarations = (inner: Shape, name: string): Code => {
    if (form === 'plain') return block(`${keyword} ${name}`, body(name, inner.type));
    if (form === 'generic') return block(`${keyword} ${name}<TItem>`, body(name, 'TItem'));
    const base = block(`class ${name}Base<TItem>`, body(`${name}Base`, 'TItem'));
    return [base, `class ${name}(${inner.type} value) : ${name}Base<${inner.type}>(value);`];
  };
  return {
    name: `${member.name} of ${form} ${keyword}`,
    weight: (member.weight ?? 1) * (keyword === 'struct' ? 2 : 0.5),
    wrap(inner, name) {
      if (inner.isOpen && form !== 'generic') return undefined;
      const type = form === 'generic' ? `${name}<${inner.type}>` : name;
      const { access } = member;
      const kind = keyword === 'struct' ? 'struct' : 'other';
      const make = `new ${type}(${inner.make})`;
      return { type, make, kind, isOpen: inner.isOpen, access, peek: access, declarations: declarations(inner, name) };
    },
  };
}

/** In these texts `#` is the inner type, `%` makes an inner value, and `@` is the name that is free for a type. */
interface Template {
  type: string;
  make: string;
  access: string;
  peek?: string;
  kind?: Shape['kind'];
  declaration?: string;
  needsStruct?: boolean;
}

function step(name: string, template: Template): Step {
  return {
    name,
    weight: 1.5,
    wrap(inner, typeName) {
      if (template.needsStruct && inner.kind !== 'struct') return undefined;
      const fill = (text: string) =>
        text
          .replace(/#(\[,*\])?/g, (_, ranks) => (ranks ? arrayOf(inner.type, ranks) : inner.type))
          .replaceAll('@', typeName)
          .replaceAll('%', inner.make);
      return {
        type: fill(template.type),
        make: fill(template.make),
        kind: template.kind ?? (template.type === '#' ? inner.kind : 'other'),
        isOpen: inner.isOpen,
        access: fill(template.access),
        peek: fill(template.peek ?? template.access),
        declarations: template.declaration ? fill(template.declaration) : [],
      };
    },
  };
}

const constructed = (type: string, args = '%') => ({ type, make: `new ${type}(${args})` });
const cast = (type: string, value: string) => ({ type, make: `(${type})${value}` });
const array = { type: '#[]', make: 'new #[] { % }' };
const list = { type: 'List<#>', make: 'new List<#> { % }' };
const dictionary = { type: 'Dictionary<int, #>', make: 'new Dictionary<int, #> { [0] = % }' };
const immutable = { type: 'ImmutableArray<#>', make: `${array.make}.ToImmutableArray()`, kind: 'struct' } as const;
const linked = constructed('LinkedList<#>', array.make);
const nullable = { ...cast('#?', '%'), kind: 'nullable', needsStruct: true, peek: '$.Value' } as const;
const declared = (declaration: string, kind: Shape['kind']) => ({
  ...constructed('@<#>'),
  declaration,
  kind,
  access: '$.Item',
});
const rewritten = (access: string) => ({ type: '#', make: '%', access, peek: '$' });

const language = [
  step('array', { ...array, access: '$[0]' }),
  step('array from the end', { ...array, access: '$[^1]' }),
  step('array?[]', { ...array, access: '$?[0]', peek: '$[0]' }),
  step('two-dimensional array', { type: '#[,]', make: 'new #[,] { { % } }', access: '$[0, 0]' }),
  step('object?.field', { ...constructed('StrongBox<#>'), access: '$?.Value', peek: '$.Value' }),
  step('record struct', declared('record struct @<TItem>(TItem Item);', 'struct')),
  step('readonly record struct', declared('readonly record struct @<TItem>(TItem Item);', 'struct')),
  step('record class', declared('record @<TItem>(TItem Item);', 'other')),
  step('tuple', { type: '(# Item, int Size)', make: '(Item: %, Size: 0)', kind: 'struct', access: '$.Item' }),
  step('nullable.Value', { ...nullable, access: '$.Value' }),
  step('nullable?.', { ...nullable, access: '$?' }),
  step('nullable.GetValueOrDefault()', { ...nullable, access: '$.GetValueOrDefault()' }),
  step('unboxing', { ...cast('object', '%'), access: '((#)$)' }),
  step('Unsafe.Unbox', { ...cast('object', '%'), access: 'Unsafe.Unbox<#>($)', needsStruct: true }),
  step('inline array', {
    type: '@<#>',
    make: '@<#>.Of(%)',
    kind: 'struct',
    access: '$[0]',
    declaration:
      '[InlineArray(2)] struct @<TItem> { TItem first; ' +
      'public static @<TItem> Of(TItem value) { @<TItem> all = default; all[0] = value; return all; } }',
  }),
  step('identity cast', rewritten('((#)$)')),
  step('parentheses', rewritten('($)')),
  step('conditional', rewritten('(Probe.Always ? $ : $)')),
  step('constant conditional', rewritten('(true ? $ : $)')),
  step('ref conditional', rewritten('(Probe.Always ? ref $ : ref $)')),
  step('Unsafe.AsRef', rewritten('Unsafe.AsRef(in $)')),
];

const library = [
  step('List', { ...list, access: '$[0]' }),
  step('List from the end', { ...list, access: '$[^1]' }),
  step('List.First()', { ...list, access: '$.First()' }),
  step('CollectionsMarshal.AsSpan', { ...list, access: 'CollectionsMarshal.AsSpan($)[0]', peek: '$[0]' }),
  step('IList', { ...cast('IList<#>', list.make), access: '$[0]' }),
  step('IReadOnlyList', { ...cast('IReadOnlyList<#>', array.make), access: '$[0]' }),
  step('Dictionary', { ...dictionary, access: '$[0]' }),
  step('reference into a Dictionary', {
    ...dictionary,
    access: 'CollectionsMarshal.GetValueRefOrNullRef($, 0)',
    peek: '$[0]',
  }),
  step('ImmutableArray', { ...immutable, access: '$[0]' }),
  step('ImmutableArray.ItemRef', { ...immutable, access: '$.ItemRef(0)' }),
  step('ArraySegment', { ...constructed('ArraySegment<#>', array.make), kind: 'struct', access: '$[0]' }),
  step('Memory', { ...constructed('Memory<#>', array.make), kind: 'struct', access: '$.Span[0]' }),
  step('ReadOnlyMemory', { ...constructed('ReadOnlyMemory<#>', array.make), kind: 'struct', access: '$.Span[0]' }),
  step('Stack.Peek()', { ...constructed('Stack<#>', array.make), access: '$.Peek()' }),
  step('LinkedListNode.Value', { ...linked, access: '$.First.Value' }),
  step('LinkedListNode.ValueRef', { ...linked, access: '$.First.ValueRef' }),
  step('KeyValuePair', { ...constructed('KeyValuePair<int, #>', '0, %'), kind: 'struct', access: '$.Value' }),
  step('Tuple', { ...constructed('Tuple<#>'), access: '$.Item1' }),
];

const declaredMembers = members.flatMap((member) => [
  ...(['plain', 'generic'] as const).map((form) => memberStep(member, 'struct', form)),
  ...(['plain', 'generic', 'inherited'] as const).map((form) => memberStep(member, 'class', form)),
]);

export const steps: Step[] = [...declaredMembers, ...language, ...library];
