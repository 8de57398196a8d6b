import type { Shape } from './code';

/** Something that a line does to its receiver, `$`. Whether it writes is found by running it, not stated here. */
export interface Operation {
  /** Statements on one line, without the last semicolon. */
  text: string;
  /** Where a change would show. */
  watch: string;
  /** The same call spelt out, where `text` works on a copy even of a plain local. */
  control: string;
  /** It hands out a result, or replaces the whole value. Doing that to a variable that is then dropped is no bug. */
  hasOwnPurpose: boolean;
  /** All that it writes is a cache, which nobody misses. */
  onlyCaches?: boolean;
}

/** The type at the end of a receiver's path. */
export interface Leaf extends Shape {
  name: string;
  /** How often it is picked. */
  weight: number;
  operations: Operation[];
  /** Another member, which most operations leave alone. */
  bystander?: string;
  /** What `T` is constrained to, and what it is at run time. */
  generic?: { constraints: string; argument: string };
}

type Entry = string | (Partial<Operation> & { text: string });

function watching(watch: string, ...entries: Entry[]): Operation[] {
  return entries.map((entry) => {
    const given = typeof entry === 'string' ? { text: entry } : entry;
    return { watch, control: given.text, hasOwnPurpose: given.text.startsWith('Probe.Use('), ...given };
  });
}

const calls = (...names: string[]) => names.map((name) => `$.${name}()`);
const results = (...members: string[]) => members.map((member) => `Probe.Use($.${member})`);
const purposeful = (text: string) => ({ text, hasOwnPurpose: true });
const bumping = (text: string) => ({ text, control: '$.Bump()' });

const direct = [
  ...watching('.N', '$.Bump()', '$.N++', '$.N = 1', '$.N += 1', '($.N, _) = (1, 2)', '$ += 1'),
  ...watching('.N', purposeful('$ = Cell.One'), purposeful('$++')),
  ...watching('.Part.Value', '$.Part.Value = 1', '$.Part.Raise()'),
  ...watching('.Label', '$.Label ??= "set"'),
];

const transitive = [
  ...watching('.N', ...calls('BumpIfSmall', 'BumpThroughTwo', 'BumpBySetter', 'Replace', 'BumpInFinally')),
  ...watching('.N', '$.Ping(2)', '$.Put("a")', ...calls('BumpByDeconstruction', 'BumpAndRecord')),
  ...watching('.Part.Value', '$.BumpPart()'),
];

const byRef = watching(
  '.N',
  ...calls('BumpByRef', 'BumpByRefThis', 'BumpByOut', 'BumpAtomically'),
  'Helpers.Raise(ref $.N)',
  'Helpers.Raise(ref $)',
  'Helpers.Fill(out $.N)',
  'Helpers.Drive(ref $)',
  'Interlocked.Increment(ref $.N)',
);

const byAlias = watching(
  '.N',
  ...calls('BumpByAlias', 'BumpByEitherAlias', 'BumpByPointer', 'BumpBySpan', 'BumpByForce'),
  '$.Slot = 1',
  'ref var alias = ref $; alias.Bump()',
  'ref int alias = ref $.N; alias++',
  bumping('ref readonly var alias = ref $; alias.Bump()'),
);

const accessors = [
  ...watching('.N', ...results('Ticket', 'Next()'), '$.Next()', '$.Count = 1', '$.Count++', '$[0] = 1', '$[0] += 1'),
  ...watching('.Label', { text: 'Probe.Use($.Cached)', onlyCaches: true }),
  ...watching('.Auto', '$.Auto = 1'),
  ...watching('.Clamped', '$.Clamped = 1'),
  ...watching('.HasListeners', '$.Changed += Probe.Nothing'),
  ...watching('.N', '$.Counted += Probe.Nothing', '$.Counted -= Probe.Nothing'),
];

const extensions = [
  ...watching('.N', ...calls('BumpExtension', 'BumpGeneric', 'BumpBlock'), '$.Extended = 1'),
  ...watching('.N', ...results('ReadIn()', 'ReadCopy()')),
];

const heapOnly = [
  ...watching('.Recorded', ...calls('Record', 'RecordByAlias', 'RecordExtension'), '$.Logged += Probe.Nothing'),
  ...watching('.Recorded', '$.Items[0]++', '$.Recorded = 1', '$.RecordedReadonly = 1', '$.RecordSlot = 1'),
  ...watching('.Log.Count', '$.Log.Add(1)', '$.RecordInLog()'),
];

const readOnly = watching(
  '.N',
  ...results('Read()', 'ReadReadonly()', 'ReadThroughTwo()', 'ReadByRef()', 'ReadByAlias()', 'Bumped()'),
  ...results('Count', 'Slot', 'ToString()'),
  'Probe.Use(Helpers.Look(ref $))',
  'Probe.Use(Helpers.LookIn($))',
  'Action call = $.Record; call()',
);

const overloads = [
  ...watching('.N', ...['1', '1L', '(short)1', '1u', '1.5', '1, 2'].map((args) => `$.Apply(${args})`)),
  ...watching('.N', 'Helpers.Raise($)'),
  ...watching('.Recorded', '$.Apply("a")'),
];

const untyped = watching(
  '.N',
  { text: 'foreach (var item in $) Probe.Use(item)', control: '$.GetEnumerator()', hasOwnPurpose: true },
  { text: 'var (first, _) = $; Probe.Use(first)', control: '$.Deconstruct(out _, out _)', hasOwnPurpose: true },
  { text: 'using ($) Probe.Nothing()', control: '$.Dispose()' },
  bumping('Action call = $.Bump; call()'),
  bumping('((ICell)$).Bump()'),
  bumping('((ICell)$).BumpByDefault()'),
);

const onInterface = [
  ...watching('.Count', '$.Bump()', '$.Count = 1', '$.Count++', ...results('Ticket', 'Read()')),
  ...watching('.Count', 'Helpers.Drive(ref $)', bumping('Action call = $.Bump; call()')),
];
const throughInterface = [
  ...onInterface,
  ...watching('.Count', bumping('$.BumpByDefault()')),
  ...watching('.Recorded', '$.Record()'),
];

const struct = (type: string, make = `new ${type}()`) =>
  ({ name: type, type, make, kind: 'struct', isOpen: false }) as const;

function typeParameter(constraints: string, argument: string, weight: number): Leaf {
  const kind = constraints.startsWith('struct') ? 'struct' : 'other';
  const generic = { constraints, argument };
  const operations = throughInterface;
  return { name: `T : ${constraints}`, type: 'T', make: 'new T()', kind, isOpen: true, weight, operations, generic };
}

export const cell: Leaf = {
  ...struct('Cell'),
  weight: 72,
  bystander: '.Other',
  operations: [
    direct,
    transitive,
    byRef,
    byAlias,
    accessors,
    extensions,
    heapOnly,
    readOnly,
    overloads,
    untyped,
  ].flat(),
};

/** A struct that the case declares, for roots that need to add members to the receiver's own type. */
export const ownStruct: Leaf = { ...struct('Own'), weight: 2, operations: onInterface };

export const OWN_MEMBERS = [
  'public int Count { get; set; }',
  'public int Ticket => ++Count;',
  'public int Recorded => 0;',
  'public void Bump() => Count++;',
  'public void Record() { }',
  'public int Read() => Count;',
];

const library: Leaf[] = [
  {
    ...struct('List<int>.Enumerator', 'Enumerable.Range(1, 50).ToList().GetEnumerator()'),
    operations: watching('.Current', '$.MoveNext()', '$.Dispose()', ...results('MoveNext()', 'Current')),
  },
  {
    ...struct('System.Drawing.Rectangle'),
    bystander: '.Height',
    operations: watching('.X', '$.Offset(1, 1)', '$.Inflate(1, 1)', '$.X = 1', ...results('Contains(1, 1)', 'Right')),
  },
  {
    ...struct('System.Numerics.Vector3'),
    bystander: '.Z',
    operations: watching('.X', '$.X = 1', '$[0] = 1', '$.CopyTo(new float[3])', ...results('Length()')),
  },
  {
    ...struct('SpinLock', 'new SpinLock(false)'),
    operations: watching('.IsHeld', purposeful('bool taken = false; $.TryEnter(ref taken)'), ...results('IsHeld')),
  },
  {
    ...struct('SpinWait'),
    operations: watching('.Count', '$.SpinOnce()', ...results('NextSpinWillYield')),
  },
].map((leaf) => ({ ...leaf, weight: 2 }));

export const leaves: Leaf[] = [
  cell,
  ownStruct,
  typeParameter('ICell, new()', 'Cell', 5),
  typeParameter('struct, ICell', 'Cell', 5),
  typeParameter('class, ICell, new()', 'CellObject', 2),
  { ...struct('ICell', '(ICell)new Cell()'), kind: 'other', weight: 3, operations: throughInterface },
  ...library,
];
