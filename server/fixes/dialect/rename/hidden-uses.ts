// The uses that a rename cannot follow. Each function gives the reason as a clause, or nothing.
import { namesMentioning, offsetsIn, placeKey, type Region, spellingsOf } from '../../../analysis/uses/references';
import type { BoundExpression, BoundNode, Member, SourceFile, Type } from '../../../semantics';
import { isNamed, searchOrder, scopeAt, walkBound } from '../../../semantics';
import type { Occurrence } from '../../../semantics/occurrences';
import { Modifier } from '../../../syntax/ast';
import { at, contains } from '../../../syntax/spans';
import { placeOf, type Renamed, type Renaming } from './renaming';

export function hiddenUse(renaming: Renaming): string | undefined {
  return unresolvedUse(renaming) ?? useByPattern(renaming);
}

/** `M(count: 1)` */
const isLabel = (text: string, end: number): boolean => /^\s*:/.test(text.slice(end, end + 80));

/** Whether a name that did not resolve stands where it could be the symbol's. */
function couldMean(symbol: Renamed, { start, end }: Occurrence, text: string): boolean {
  const isAfterDot = /[.>]\s*$/.test(text.slice(Math.max(0, start - 80), start));
  if (symbol.kind === 'parameter') return isLabel(text, end) && !isAfterDot;
  if (symbol.kind === 'type') return !isAfterDot || symbol.containingType !== undefined;
  return symbol.kind !== 'local' && symbol.kind !== 'typeParameter';
}

function inactiveOffsetsIn({ file: { tree }, span }: Region, words: readonly string[]): number[] {
  const word = new RegExp(
    `//.*|"(?:[^"\\\\{\\n]|\\\\.)*"|(?<![\\p{L}\\p{N}_])(${words.join('|')})(?![\\p{L}\\p{N}_])`,
    'gu',
  );
  return tree.inactiveRegions
    .flatMap(({ start, end }) =>
      [...tree.text.slice(start, end).matchAll(word)].flatMap((match) => (match[1] ? start + match.index : [])),
    )
    .filter((offset) => !span || (span.start <= offset && offset < span.end));
}

function unresolvedUse({ symbols: [symbol], oldName, regions }: Renaming): string | undefined {
  const words = symbol.kind === 'type' ? spellingsOf(oldName) : [oldName];
  // Outside its member, only a named argument can name a parameter.
  const home = symbol.kind === 'parameter' ? (symbol.owner.property?.syntax ?? symbol.owner.syntax) : undefined;
  const isInReach = (file: SourceFile, start: number): boolean =>
    !home ||
    (file.path === symbol.location.file.path && contains(home, at(start))) ||
    isLabel(file.tree.text, start + oldName.length);
  const seen = new Set<string>();
  for (const region of regions) {
    const { file } = region;
    for (const name of namesMentioning(region, words).occurrences) {
      seen.add(placeKey({ file, start: name.start }));
      if (name.failure === 'opaque' && couldMean(symbol, name, file.tree.text)) {
        return `what the name means at ${placeOf({ file, start: name.start })} is not known`;
      }
    }
  }
  for (const region of regions) {
    const { file } = region;
    // What one project's `#if` leaves out, another's may compile.
    const isUnseen = (start: number): boolean => !seen.has(placeKey({ file, start })) && isInReach(file, start);
    const inactive = inactiveOffsetsIn(region, words).find(isUnseen);
    if (inactive !== undefined)
      return `the name stands in code that #if leaves out, at ${placeOf({ file, start: inactive })}`;
    const skipped = offsetsIn(region, [oldName]).find(isUnseen);
    if (skipped !== undefined) return `what the name means at ${placeOf({ file, start: skipped })} is not known`;
  }
  return undefined;
}

/** The members that `foreach`, `await`, `using`, `fixed`, initializers, deconstruction and `^1` find by name. */
const FOUND_BY_NAME =
  /^(Get(Async)?Enumerator|MoveNext(Async)?|Current|GetAwaiter|IsCompleted|GetResult|Dispose(Async)?|GetPinnableReference|Add|Deconstruct|Length|Count|Slice)$/;
/** Queries, interpolated strings and the runtime find these, in ways that we do not bind. */
const FOUND_UNSEEN =
  /^(Append(Literal|Formatted)|Select(Many)?|Where|(Order|Then)By(Descending)?|GroupBy|(Group)?Join|Cast)$/;

const isPosition = ({ type }: BoundExpression): boolean =>
  isNamed(type, 'System.Index') || isNamed(type, 'System.Range');

/** The type on which a node uses a member of this name without spelling it. */
function typeUsedBy(node: BoundNode, name: string): Type | undefined {
  if (node.kind === 'foreach') return /^(MoveNext|Current|Dispose)/.test(name) ? node.source.type : undefined;
  if (node.kind === 'await') return /^(IsCompleted|GetResult)$/.test(name) ? node.operand.type : undefined;
  if (!/^(Length|Count)$/.test(name)) return undefined;
  if (node.kind === 'is') return node.pattern.syntax.kind === 'listPattern' ? node.operand.type : undefined;
  const isFromEnd =
    (node.kind === 'property' || node.kind === 'call') && node.args.some(({ value }) => isPosition(value));
  return isFromEnd ? node.receiver?.type : undefined;
}

function isImpliedCall(node: BoundNode, members: readonly Member[]): boolean {
  if (node.kind !== 'call' || !members.includes(node.method)) return false;
  const callee = node.syntax.kind === 'invocation' ? node.syntax.callee : undefined;
  const name = callee?.kind === 'memberAccess' ? callee.name : callee;
  return name?.kind !== 'name' || name.text !== node.method.name;
}

function useByPattern({ symbols, oldName, regions }: Renaming): string | undefined {
  const members = symbols.filter((symbol) => symbol.kind === 'method' || symbol.kind === 'property');
  const [first] = members;
  if (!first || (first.kind === 'method' && first.containingMethod)) return undefined;
  if (oldName === 'Main' && first.isStatic) return 'the program starts at the method of that name';
  if (first.syntax && first.syntax.modifiers & Modifier.Extern) return 'its name is how the native function is found';
  const isQueried = (): boolean => regions.some(({ file }) => file.tree.mentions('from'));
  const isHandler = first.containingType.attributes.some(({ name }) => name === 'InterpolatedStringHandler');
  if (FOUND_UNSEEN.test(oldName) && (oldName.startsWith('Append') ? isHandler : isQueried())) {
    return 'the compiler may call it by that name, for a query or an interpolated string';
  }
  for (const { file } of FOUND_BY_NAME.test(oldName) ? regions : []) {
    const { core } = scopeAt(file, 0).environment;
    const hasOne = (type: Type | undefined): boolean =>
      !!type &&
      searchOrder(type, core).some(({ definition }) => members.some((each) => each.containingType === definition));
    let use: BoundNode | undefined;
    for (const { body } of file.methods) {
      if (!body) continue;
      walkBound(body.block, (node) => {
        if (isImpliedCall(node, members) || hasOne(typeUsedBy(node, oldName))) use ??= node;
      });
      if (use)
        return `the code at ${placeOf({ file, start: use.syntax.start })} uses it by that name, without spelling it`;
    }
  }
  return undefined;
}
