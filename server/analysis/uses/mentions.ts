import type { BoundBody, Member, MethodSymbol, SourceFile, TypeDefinition } from '../../semantics';
import { displayName, NONE } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { countUpTo } from '../../syntax/sorted';
import type { Analysis } from '../analysis';
import { memberOf } from '../storage/traits';
import { FileMemo } from './file-memo';
import { methodsAt } from './method-spans';
import { filesSeeing } from './reach';

/**
 * The index of uses: from a name to the methods that spell it. It is read off the tokens, one name and file at a time,
 * and lasts until that file changes. Every search of the program starts here, so that it binds only these methods.
 */

const indexes = new FileMemo<SourceFile, Map<string, readonly MethodSymbol[]>>(() => new Map());

function methodsSpelling(file: SourceFile, name: string): readonly MethodSymbol[] {
  // Most files have no such token, and get no entry.
  if (!file.tree.mentions(name)) return NONE;
  const index = indexes.get(file, file);
  let methods = index.get(name);
  if (!methods) index.set(name, (methods = methodsAt(file, file.tree.offsetsOf(name))));
  return methods;
}

/** Those that spell it within one span, such as a type's. The rest of the file costs nothing. */
export function methodsMentioningWithin(file: SourceFile, name: string, { start, end }: Span): readonly MethodSymbol[] {
  const offsets = file.tree.offsetsOf(name);
  return methodsAt(file, offsets.slice(countUpTo(offsets, start - 1), countUpTo(offsets, end - 1)));
}

/** The methods of a file that spell one of these names, in source order. None is bound. */
export function methodsMentioning(file: SourceFile, names: readonly string[]): readonly MethodSymbol[] {
  if (names.length === 1) return methodsSpelling(file, names[0]);
  return methodsAt(
    file,
    names.flatMap((name) => file.tree.offsetsOf(name)),
  );
}

/** Their bodies, each bound when it is reached. */
export function* bodiesMentioning(name: string, file: SourceFile): Generator<BoundBody> {
  for (const { body } of methodsSpelling(file, name)) if (body) yield body;
}

/** The name by which code refers to it: for an accessor its property's, for a constructor its type's. */
export function spellingOf(symbol: Member | TypeDefinition): string {
  return symbol.kind === 'method' ? displayName(symbol) : symbol.name;
}

/** The files that can see a source symbol and spell its name, its own file first. */
export function filesMentioning(symbol: Member | TypeDefinition, analysis: Analysis): SourceFile[] {
  const home = symbol.location?.file;
  const name = spellingOf(symbol);
  return home
    ? [home, ...filesSeeing(symbol, analysis).filter((file) => file !== home && file.tree.mentions(name))]
    : [];
}

/** The bodies that may use a source symbol by its name. Those of its own file come before the others are looked for. */
export function* bodiesNaming(symbol: Member | TypeDefinition, analysis: Analysis): Generator<BoundBody> {
  const enclosing = symbol.kind === 'method' && symbol.containingMethod && memberOf(symbol).body;
  if (enclosing) return yield enclosing;
  const home = symbol.location?.file;
  if (!home) return;
  const name = spellingOf(symbol);
  yield* bodiesMentioning(name, home);
  for (const file of filesMentioning(symbol, analysis).slice(1)) yield* bodiesMentioning(name, file);
}
