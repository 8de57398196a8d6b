// Every name that stands for a symbol, in signatures and attributes too. The index narrows where names are resolved.
import type { Location, Member, MethodSymbol, SourceFile, TypeDefinition } from '../../semantics';
import { type NamedSymbol, type Names, namesIn, type Occurrence } from '../../semantics/occurrences';
import type { Span } from '../../syntax/ast';
import { countUpTo } from '../../syntax/sorted';
import { contains } from '../../syntax/spans';
import type { Analysis } from '../analysis';
import { relativesOf } from './family';
import { filesSeeing } from './reach';

export interface Reference extends Occurrence {
  readonly file: SourceFile;
}

/** A symbol with all that must keep its name: overrides, interface members and implementations. */
export interface Namesakes {
  readonly symbols: readonly NamedSymbol[];
  /** A relative that lies in a library, or `unknown` for one that may lie in a type that did not resolve. */
  readonly outsider: MethodSymbol | 'unknown' | undefined;
}

export const placeKey = ({ file, start }: Pick<Location, 'file' | 'start'>): string => `${start} ${file.path}`;

/** Equal for the symbols that one declaration gives: in each project that compiles it, and in each binding of a body. */
export function identityOf(symbol: NamedSymbol, keyOf: (location: Location) => string = placeKey): unknown {
  if (symbol.kind === 'namespace') return symbol.fullName;
  const isSynthesized = symbol.kind === 'method' && symbol.isImplicit;
  if (symbol.location && !isSynthesized) return keyOf(symbol.location);
  const type = symbol.kind === 'type' ? symbol : 'containingType' in symbol ? symbol.containingType : undefined;
  const isOfLibrary = type?.assembly ?? (symbol.kind === 'parameter' && symbol.owner.metadata);
  return isOfLibrary ? symbol : `${symbol.name} ${type?.location ? keyOf(type.location) : ''}`;
}

/** The parameter of a record is its property too. */
function widest(symbol: NamedSymbol): NamedSymbol {
  const members = symbol.kind === 'parameter' ? symbol.owner.containingType.membersNamed(symbol.name) : [];
  return members.find((member) => identityOf(member) === identityOf(symbol)) ?? symbol;
}

export function namesakesOf(first: NamedSymbol, analysis: Analysis): Namesakes {
  const symbols = new Set([widest(first)]);
  let outsider: Namesakes['outsider'];
  for (const symbol of symbols) {
    const methods = symbol.kind === 'property' ? [symbol.getter, symbol.setter] : [symbol];
    for (const method of methods) {
      if (method?.kind !== 'method' || !method.location || method.containingMethod) continue;
      for (const relative of relativesOf(method, analysis)) {
        if (relative?.location) symbols.add(relative.property ?? relative);
        else if (relative || !outsider) outsider = relative ?? 'unknown';
      }
    }
  }
  return { symbols: [...symbols], outsider };
}

/** The type or member whose reach is the symbol's. Absent for what only one body or signature can name. */
function holderOf(symbol: NamedSymbol): TypeDefinition | Member | undefined {
  if (symbol.kind === 'namespace' || symbol.kind === 'local') return undefined;
  if (symbol.kind === 'parameter' || symbol.kind === 'typeParameter') return holderOf(symbol.owner);
  return symbol.kind === 'method' && (symbol.containingMethod || symbol.form === 'topLevel') ? undefined : symbol;
}

/** Code that can name a symbol: a file as one project sees it, or a part of one. */
export interface Region {
  readonly file: SourceFile;
  readonly span: Span | undefined;
}

/** `from` is where the search starts, which decides the projects for a library's symbol or a namespace. */
export function regionsOf(symbols: readonly NamedSymbol[], from: SourceFile, analysis: Analysis): Region[] {
  const [first] = symbols;
  const location = first.kind === 'namespace' ? undefined : first.location;
  const holder = holderOf(first);
  if (location && (!holder || (first.kind === 'typeParameter' && !isPartial(holder)))) {
    const around = location.file.tree.declarations.findLast(
      (each) => each.kind !== 'accessor' && contains(each, location),
    );
    return analysis.versionsOf(location.file).map((file) => ({ file, span: around }));
  }
  const seenFrom = (home: SourceFile): SourceFile[] =>
    analysis.compilationsSeeing(home.compilation).flatMap(({ files }) => files);
  const files = location
    ? symbols.flatMap((symbol) => filesSeeing(holderOf(symbol)!, analysis))
    : [...seenFrom(from), ...from.compilation.projects.flatMap((project) => project.files)];
  const twins =
    location && holder?.accessibility !== 'private' ? analysis.versionsOf(location.file).flatMap(seenFrom) : [];
  return [...new Set([...new Set([...files, ...twins])].flatMap((file) => analysis.versionsOf(file)))].map((file) => ({
    file,
    span: undefined,
  }));
}

function isPartial(holder: TypeDefinition | Member): boolean {
  return (holder.kind === 'type' ? holder : holder.containingType).parts.length > 1;
}

/** `[Flags]` spells `FlagsAttribute` too. */
export function spellingsOf(name: string): string[] {
  return /.Attribute$/.test(name) ? [name, name.slice(0, -'Attribute'.length)] : [name];
}

export function nameOf(symbol: NamedSymbol): string {
  return symbol.kind === 'namespace' ? symbol.fullName.slice(symbol.fullName.lastIndexOf('.') + 1) : symbol.name;
}

/** The offsets of the tokens in a region that spell one of these words. */
export function offsetsIn({ file, span }: Region, words: readonly string[]): number[] {
  const offsets = words.flatMap((word) => (file.tree.mentions(word) ? [...file.tree.offsetsOf(word)] : []));
  return offsets.filter((offset) => !span || (span.start <= offset && offset < span.end)).sort((a, b) => a - b);
}

/** The names of the declarations that spell one of these words. No other body is bound. */
export function namesMentioning(region: Region, words: readonly string[]): Pick<Names, 'occurrences' | 'locals'> {
  const offsets = offsetsIn(region, words);
  if (offsets.length === 0) return { occurrences: [], locals: [] };
  const { occurrences, locals } = namesIn(
    region.file,
    ({ start, end }) => offsets[countUpTo(offsets, start - 1)] < end,
  );
  const wanted = new Set(offsets);
  return { occurrences: occurrences.filter(({ start }) => wanted.has(start)), locals };
}

/** Each place once, though several projects may compile it. A use through a `using` alias is the alias's. */
export function referencesIn(regions: readonly Region[], symbols: readonly NamedSymbol[]): Reference[] {
  const identities = new Set(symbols.map((symbol) => identityOf(symbol)));
  const words = spellingsOf(nameOf(symbols[0]));
  const references = regions.flatMap((region) =>
    namesMentioning(region, words)
      .occurrences.filter(({ symbol, isAlias }) => symbol && !isAlias && identities.has(identityOf(symbol)))
      .map((occurrence) => ({ ...occurrence, file: region.file })),
  );
  return [...new Map(references.toReversed().map((reference) => [placeKey(reference), reference])).values()].reverse();
}

export function referencesTo(symbol: NamedSymbol, from: SourceFile, analysis: Analysis): Reference[] {
  const { symbols } = namesakesOf(symbol, analysis);
  return referencesIn(regionsOf(symbols, from, analysis), symbols);
}

/** The name that a cursor is in or just after. */
export function occurrenceAt(file: SourceFile, offset: number): Occurrence | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  return namesIn(file, holds).occurrences.findLast(holds);
}
