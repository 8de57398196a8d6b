import { ARRAY_OWNER, type Callee } from './code';
import { ASSIGN, at, FRESH, Outside, regionOf, SHIFTED, Summary, Touch, type Question } from './summary';

/** The methods whose IL does not tell what they do, because the runtime replaces it or keeps caches behind it. */

type Rule = (callee: Callee) => Summary | undefined;

const FIRST = regionOf(0);

function reading({ shapes }: Callee): Summary {
  const summary = new Summary();
  shapes.forEach((_, i) => summary.touch(at(regionOf(i), SHIFTED), Touch.read).touch(at(regionOf(i, 1)), Touch.read));
  return summary;
}

const nothing = (): Summary => new Summary();
const aliasing = (field?: string): Summary => new Summary().give([at(FIRST, field)]);
const making = (callee: Callee): Summary => reading(callee).give([at(FRESH)]);
const loading = (field?: string): Summary => new Summary().touch(at(FIRST, field), Touch.read).give([at(FIRST + 1)]);
const storing = (field?: string): Summary => new Summary().touch(at(FIRST, field), ASSIGN);
const copying = (): Summary => storing(SHIFTED).touch(at(regionOf(1), SHIFTED), Touch.read);

const unsafe: Rule = ({ name }) => {
  if (name === 'AsRef' || name === 'AsPointer' || name === 'Unbox' || name === 'BitCast') return aliasing();
  if (/^(As|Add|Subtract)(ByteOffset)?$/.test(name)) return aliasing(SHIFTED);
  if (name.startsWith('Read')) return loading(SHIFTED);
  if (name.startsWith('Copy')) return copying();
  return /^(Write|InitBlock)/.test(name) ? storing(SHIFTED) : nothing();
};

const atomic: Rule = ({ name, shapes }) => {
  if (shapes[0] !== 'address') return nothing();
  if (name === 'Read') return loading();
  const summary = name === 'Write' ? storing() : loading().touch(at(FIRST), ASSIGN);
  return summary.link(FIRST, [at(regionOf(1))]);
};

const blocks: Rule = ({ name, shapes }) => {
  if (shapes[0] !== 'address') return undefined;
  if (/^(Memmove|BulkMoveWithWriteBarrier)$/.test(name)) return copying();
  return /^(ClearWith(out)?References|ZeroMemory|Fill)$/.test(name) ? storing(SHIFTED) : undefined;
};

const array: Rule = ({ name, shapes }) => {
  if (name === 'Set') return storing().link(FIRST, [at(regionOf(shapes.length - 1))]);
  return name === 'Get' ? loading() : name === 'Address' ? aliasing() : nothing();
};

const systemArray: Rule = (callee) => {
  const { name, shapes, hasThis } = callee;
  if (name === 'Copy') return reading(callee).touch(at(regionOf(shapes.length === 3 ? 1 : 2)), ASSIGN);
  if (name === 'Clear' && !hasThis) return storing();
  return /^(get_\w*(Length|Rank)|Get\w*(Length|Bound)|Empty|Clone)$/.test(name) ? making(callee) : undefined;
};

const runtimeHelpers: Rule = (callee) => {
  if (callee.name === 'InitializeArray') return storing();
  return /^(Is|CreateSpan|GetMethodTable|ObjectHas|Enum|Ensure)/.test(callee.name) ? making(callee) : undefined;
};

/** The processor's instructions touch memory only through a pointer. */
const processor: Rule = (callee) =>
  /Store|Scatter|MaskMove/.test(callee.name)
    ? callee.shapes.reduce(
        (summary, shape, i) => (shape === 'address' ? summary.touch(at(regionOf(i), SHIFTED), ASSIGN) : summary),
        new Summary(),
      )
    : reading(callee);

const RULES = new Map<string, Rule>([
  [ARRAY_OWNER, array],
  ['System.Array', systemArray],
  ['System.Buffer', blocks],
  ['System.SpanHelpers', blocks],
  ['System.Runtime.CompilerServices.Unsafe', unsafe],
  ['Internal.Runtime.CompilerServices.Unsafe', unsafe],
  ['System.Runtime.CompilerServices.RuntimeHelpers', runtimeHelpers],
  ['System.Threading.Interlocked', atomic],
  ['System.Threading.Volatile', atomic],
  [
    'System.Runtime.InteropServices.MemoryMarshal',
    ({ name }) => (name === 'GetArrayDataReference' ? aliasing() : undefined),
  ],
  ['System.GC', (callee) => (/^(KeepAlive|Allocate)/.test(callee.name) ? making(callee) : undefined)],
  ['System.Object', (callee) => (/^(\.ctor|GetType|MemberwiseClone)$/.test(callee.name) ? making(callee) : undefined)],
]);

/** Members that by convention only compute, whoever implements them. */
const CONTRACT = /^(ToString|Equals|GetHashCode|CompareTo|Compare)$/;
/** Types whose members only compute, though they use the processor, pools, or caches of cultures and reflection. */
const COMPUTING =
  /^System\.(Math|MathF|String|Char|Convert|Enum|Type|RuntimeType|SR|TimeZoneInfo|Globalization\.\w+Info|Collections\.Generic\.(Equality)?Comparer`1|Numerics\.I[A-Z]\w+`\d|Runtime\.CompilerServices\.DefaultInterpolatedStringHandler)$/;
const CHANGING = /^(set_|Intern$|Clear|(Try)?(CopyTo|Format|Write|To\w+Chars|From\w+(Chars|String)))/;

export function followsContract({ name }: Callee): boolean {
  return CONTRACT.test(name);
}

function onlyComputes(callee: Callee): boolean {
  const { owner, name } = callee;
  if (followsContract(callee) || owner === 'System.Buffers.ArrayPool`1') return true;
  if (COMPUTING.test(owner)) return !CHANGING.test(name);
  return /^System\.\w+$/.test(owner) && /^(Try)?Parse(Exact)?$/.test(name);
}

/** The runtime implements it; it takes the target and the address of the code. */
function isDelegateConstructor({ name, shapes, method, model }: Callee): boolean {
  return name === '.ctor' && shapes.join() === 'object,object,native' && !method?.hasBody && !model?.effects;
}

export function intrinsicSummary(callee: Callee, question: Question): Summary | undefined {
  if (isDelegateConstructor(callee)) return new Summary().link(FIRST, [at(regionOf(1))]);
  const { owner } = callee;
  const known = /^System\.Runtime\.Intrinsics\.(X86|Arm|Wasm)\./.test(owner)
    ? processor(callee)
    : RULES.get(owner)?.(callee);
  if (known || question === 'storage') return known;
  if (owner === 'System.Console') return new Summary().reach(Outside.Yes);
  return onlyComputes(callee) ? making(callee) : undefined;
}
