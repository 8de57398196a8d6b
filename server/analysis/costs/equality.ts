import {
  type BoundBody,
  type BoundCall,
  type BoundExpression,
  type BoundProperty,
  hasUnknownSupertype,
  isCompositeStruct,
  isEnum,
  isNamed,
  type MethodSymbol,
  type NamedType,
  nullablePayload,
  sameType,
  specialOf,
  tupleElements,
  type Type,
  type TypeDefinition,
  typeIn,
  walkBound,
} from '../../semantics';
import { Modifier } from '../../syntax/ast';
import { unboxed } from '../copies/local-changes';
import { instanceFields, layoutsOf, paddingOf } from '../layout';
import { meltsAway } from './inlining';
import { defaultKeyOf, isComparer, isEquatable, isHashTable } from './keys';
import type { Scale } from './sizes';

/** Code that compares or hashes a struct by the members that it inherits, which box it. */
export interface DefaultEquality extends Lack {
  /**
   * `table`: a hash table is made, and pays at each lookup. `search`: a library's method goes through a sequence.
   * `single`: two values are compared, or one is hashed.
   */
  readonly kind: 'table' | 'search' | 'single';
  readonly expression: BoundExpression;
  /** What is compared: the struct, or a record or a tuple that holds it. */
  readonly key: Type;
}

interface Lack {
  readonly struct: NamedType;
  readonly missing: 'IEquatable' | 'GetHashCode';
}

/** Which of a key's members are called. */
type Needs = 'equals' | 'hash' | 'both';

const DEFAULT_COMPARER = 'System.Collections.Generic.EqualityComparer`1';
const SEARCH = /^(Contains(Value)?|(Last)?IndexOf|Remove|Find(Last)?|SequenceEqual|StartsWith|EndsWith)$/;
const SEARCHING_NAMESPACE = /^System(\.Linq|\.Collections\.(Generic|ObjectModel|Immutable))?$/;
/** These find an element by its hash or its order. */
const KEYED = /Dictionary|Set$|Sorted|Lookup|Keyed|KeyCollection/;
const STATIC_EQUALS = ['System.Object', 'System.Nullable'];
const DEEPEST_HOLDER = 4;

/** Its own `Equals` or `GetHashCode`, written or implied. */
function overrideIn(definition: TypeDefinition, name: string): MethodSymbol | undefined {
  return definition.methods.find((method) => method.name === name && method.isOverride);
}

/** The parts that the compiler's or the library's equality of a type compares, each with the default comparer. */
function comparedParts(type: NamedType, needs: Needs): readonly Type[] | undefined {
  const payload = nullablePayload(type);
  const parts = payload ? [payload] : tupleElements(type);
  if (parts || !type.definition.isRecord || !type.definition.location) return parts;
  const names = needs === 'both' ? ['Equals', 'GetHashCode'] : [needs === 'hash' ? 'GetHashCode' : 'Equals'];
  if (type.definition.methods.some(({ name, isImplicit }) => !isImplicit && names.includes(name))) return [];
  return instanceFields(type.definition).map((field) => typeIn(type, field.type));
}

function lackOf(type: Type, needs: Needs, depth = 0): Lack | undefined {
  if (type.kind !== 'named' || depth > DEEPEST_HOLDER) return undefined;
  const parts = comparedParts(type, needs);
  if (parts) return parts.map((part) => lackOf(part, needs, depth + 1)).find(Boolean);
  const { definition } = type;
  // A source generator may add the interface.
  const mayGrow =
    definition.attributes.length > 0 && definition.parts.some(({ syntax }) => syntax.modifiers & Modifier.Partial);
  if (!isCompositeStruct(type) || definition.isRefLike || hasUnknownSupertype(type) || mayGrow) return undefined;
  const inheritsHash = needs !== 'equals' && !!definition.location && !overrideIn(definition, 'GetHashCode');
  if (!isEquatable(type) && (needs !== 'hash' || inheritsHash)) return { struct: type, missing: 'IEquatable' };
  return inheritsHash ? { struct: type, missing: 'GetHashCode' } : undefined;
}

/** The type of the elements that `list.Contains(x)` or `a.SequenceEqual(b)` compares with the default comparer. */
function searchedType({ method, container, typeArguments, args, receiver }: BoundCall): Type | undefined {
  const { name, namespace } = method.containingType;
  if (!method.metadata || !SEARCH.test(method.name) || !SEARCHING_NAMESPACE.test(namespace)) return undefined;
  if (args.some(isComparer)) return undefined;
  if (method.name === 'ContainsValue') return container.args[1];
  const searched = (receiver ?? args[0]?.value)?.type;
  if (KEYED.test(name) || (searched?.kind === 'named' && KEYED.test(searched.definition.name))) return undefined;
  if (method.isStatic) return typeArguments.length === 1 ? typeArguments[0] : undefined;
  return method.parameters[0]?.type.kind === 'typeParameter' ? container.args[0] : undefined;
}

function isDefaultComparer(node: BoundExpression | undefined): node is BoundProperty {
  return node?.kind === 'property' && node.property.name === 'Default' && isNamed(node.container, DEFAULT_COMPARER);
}

type Use = readonly [DefaultEquality['kind'], Type | undefined, Needs];

function useIn(call: BoundCall): Use | undefined {
  const { method, receiver, args } = call;
  if (method.name !== 'Equals' && method.name !== 'GetHashCode') return ['search', searchedType(call), 'equals'];
  const needs = method.name === 'Equals' ? 'equals' : 'hash';
  if (isDefaultComparer(receiver)) return ['single', receiver.container.args[0], needs];
  const subject = receiver ?? (STATIC_EQUALS.includes(method.containingType.fullName) ? args[0]?.value : undefined);
  const type = subject && unboxed(subject).type;
  if (type?.kind !== 'named' || (subject?.kind === 'this' && subject.isBase)) return undefined;
  if (needs === 'hash' || comparedParts(type, needs)) return ['single', type, needs];
  // An `Equals(Cell)` is called without the interface too, and `Equals(obj)` boxes nothing new.
  const other = args.at(-1)?.value;
  return other && other !== unboxed(other) && sameType(unboxed(other).type, type) ? ['single', type, needs] : undefined;
}

function useOf(node: BoundExpression): Use | undefined {
  const key = defaultKeyOf(node);
  if (key) {
    // LINQ's own table lasts for one pass.
    const isKept = node.kind !== 'call' || isHashTable(node.type) || node.method.form === 'constructor';
    return [isKept ? 'table' : 'search', key, 'both'];
  }
  if (node.kind === 'call') return useIn(node);
  if (isDefaultComparer(node)) return ['single', node.container.args[0], 'equals'];
  const isImplied = node.kind === 'operator' && node.method?.isImplicit && node.method.containingType.isRecord;
  return isImplied ? ['single', node.operands[0].type, 'equals'] : undefined;
}

export function defaultEqualityIn(body: BoundBody): DefaultEquality[] {
  const found: DefaultEquality[] = [];
  const called = new Set<BoundExpression | undefined>();
  walkBound(body.block, (node) => {
    if (!('type' in node) || (isDefaultComparer(node) && called.has(node))) return;
    if (node.kind === 'call') called.add(node.receiver);
    const [kind, key, needs] = useOf(node) ?? [];
    const lack = key && needs && lackOf(key, needs);
    // A library's struct cannot be mended, and a comparer is worth writing only for a table that is kept.
    if (kind && lack && (kind === 'table' || lack.struct.definition.location))
      found.push({ ...lack, kind, key, expression: node });
  });
  return found;
}

const WHOLE_NUMBER = /^(bool|char|s?byte|u?short|n?u?int|u?long)$/;

function isPlainBits(type: Type, scale: Scale): boolean {
  if (isEnum(type) || WHOLE_NUMBER.test(specialOf(type) ?? '')) return true;
  if (type.kind !== 'named' || !isCompositeStruct(type) || overrideIn(type.definition, 'Equals')) return false;
  const layout = layoutsOf(scale.analysis, scale.options.pointerBytes).layoutOf(type);
  return layout.isExact && paddingOf(layout) === 0 && layout.fields.every((field) => isPlainBits(field.type, scale));
}

/** Modern .NET searches an array of `struct Cell { int X, Y; }` as it would one of `long`, and boxes nothing. */
function isSearchedAsBits({ kind, key, struct, expression }: DefaultEquality, scale: Scale): boolean {
  if (kind !== 'search' || key !== struct || expression.kind !== 'call') return false;
  const { method } = expression;
  if (!/^(List|Array|MemoryExtensions)$/.test(method.containingType.name) || !isPlainBits(struct, scale)) return false;
  const { bytes } = layoutsOf(scale.analysis, scale.options.pointerBytes).sizeOf(struct);
  return method.name === 'SequenceEqual' || [1, 2, 4, 8].includes(bytes);
}

/** Whether the JIT of modern .NET does without the boxes. It inlines a small `Equals(object)` of the struct's own. */
export function isRemovedByJit(use: DefaultEquality, scale: Scale): boolean {
  const own = use.kind === 'single' && use.missing === 'IEquatable' && overrideIn(use.struct.definition, 'Equals');
  const { expression } = use;
  const isDirect = expression.kind === 'call' && (expression.method === own || isDefaultComparer(expression.receiver));
  return own && isDirect ? meltsAway(own, scale.analysis) : isSearchedAsBits(use, scale);
}

/** How many values one comparison boxes: an inherited `Equals` boxes both sides, and may box each of their fields. */
export function boxesPerComparison({ struct, missing }: DefaultEquality): number {
  return missing === 'GetHashCode' || overrideIn(struct.definition, 'Equals') ? 1 : 2;
}
