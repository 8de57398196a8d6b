// What the new name would run into. Each function gives the reason as a clause, or nothing.
import { identityOf, namesMentioning, placeKey, type Region, spellingsOf } from '../../../analysis/uses/references';
import type { Location, Member, SourceFile, TypeDefinition } from '../../../semantics';
import { allInterfaces, recompiler, sameSignature, scopeAt, searchOrder } from '../../../semantics';
import { type Occurrence, typeParametersAt } from '../../../semantics/occurrences';
import { ancestorsAt, parse } from '../../../syntax';
import { contains } from '../../../syntax/spans';
import type { SyntaxTree } from '../../../syntax/tree';
import { applyEdits, titled } from '../../edit/text';
import type { TextEdit } from '../../fix';
import { placeOf, type Renamed, type Renaming } from './renaming';

/** These are names, but in places they mean something else. */
const CONTEXTUAL = /^(_|var|let|await|yield|dynamic|nameof)$/;
const CONTEXTUAL_FOR_TYPES =
  /^(record|file|scoped|required|extension|partial|async|pure|immutable|nint|nuint|unmanaged|notnull)$/;

/** The clashes that the compiler rejects whether or not anything uses the names. */
export function declarationClash(renaming: Renaming): string | undefined {
  const { symbols, newName, references } = renaming;
  const isType = symbols[0].kind === 'type' || symbols[0].kind === 'typeParameter';
  const isInAccessor = (): boolean =>
    references.some((each) => ancestorsAt(each.file.tree, each).some(({ kind }) => kind === 'accessor'));
  if (
    CONTEXTUAL.test(newName) ||
    (isType ? CONTEXTUAL_FOR_TYPES.test(newName) : /^(value|field)$/.test(newName) && isInAccessor())
  ) {
    return `${titled(newName)} has a meaning of its own in the language`;
  }
  for (const symbol of symbols) {
    const rival = rivalOf(symbol, renaming) ?? (symbol === symbols[0] ? localOverUse(renaming) : undefined);
    if (rival) return `${titled(newName)} is taken${rival === 'library' ? ' in a library' : `, at ${placeOf(rival)}`}`;
  }
  return undefined;
}

type Rival = Pick<Location, 'file' | 'start'> | 'library' | undefined;

const rivalAt = (symbol: { readonly location: Location | undefined } | undefined): Rival =>
  symbol && (symbol.location ?? 'library');

function rivalOf(symbol: Renamed, renaming: Renaming): Rival {
  const { newName } = renaming;
  if (symbol.kind === 'type') return rivalOfType(symbol, renaming);
  if (symbol.kind === 'typeParameter') {
    const { owner } = symbol;
    const isTaken = owner.name === newName || typeParametersAt(symbol.location.file, symbol.location).includes(newName);
    return isTaken ? owner.location : declarationWithin(owner, renaming);
  }
  if (symbol.kind === 'local' || symbol.kind === 'parameter' || (symbol.kind === 'method' && symbol.containingMethod)) {
    return rivalOfLocal(symbol, newName);
  }
  // The parameter of a record shares a list with the others.
  return (
    rivalInType(symbol.containingType, newName, symbol) ??
    rivalAt(symbol.containingType.primaryConstructor?.parameters.find(({ name }) => name === newName))
  );
}

function declarationWithin(owner: TypeDefinition | Member, { newName, regions }: Renaming): Rival {
  const spans = owner.kind === 'type' ? owner.parts : [{ file: owner.location!.file, syntax: owner.syntax! }];
  for (const { file, syntax } of spans.filter((each) => regions.some((region) => region.file === each.file))) {
    const found = namesMentioning({ file, span: syntax }, [newName]).occurrences.find(
      ({ isDeclaration }) => isDeclaration,
    );
    if (found) return { file, start: found.start };
  }
  return undefined;
}

/** A local of the new name hides the symbol in all of its block, also from a use that comes before it. */
function localOverUse({ references, newName }: Renaming): Rival {
  const plain = references.filter(
    ({ file, start, isDeclaration }) => !isDeclaration && file.tree.text[start - 1] !== '.',
  );
  for (const file of new Set(plain.map((use) => use.file))) {
    const hider = namesMentioning({ file, span: undefined }, [newName]).locals.find(
      ({ symbol, scope }) =>
        symbol.kind === 'local' &&
        symbol.name === newName &&
        plain.some((use) => use.file === file && contains(scope, use) && use.start < symbol.syntax.end),
    );
    if (hider) return hider.symbol.location;
  }
  return undefined;
}

function rivalOfLocal(symbol: Renamed, newName: string): Rival {
  const { location, name } = symbol;
  const { file } = location;
  if (typeParametersAt(file, location).includes(newName)) return location;
  const { locals, occurrences } = namesMentioning({ file, span: undefined }, [name, newName]);
  const own = locals.find(({ symbol }) => symbol.location?.start === location.start)?.scope;
  if (!own) return undefined;
  const overlaps = (scope: typeof own): boolean => contains(scope, own) || contains(own, scope);
  const other = locals.find(({ symbol, scope }) => symbol.name === newName && overlaps(scope));
  // A local hides a field in all of its block, also in and before its declaration, where our binder finds the field.
  const declared = symbol.kind === 'local' ? symbol.syntax.end : location.start;
  const hidden = occurrences.find(
    (each) =>
      each.text === newName &&
      contains(own, each) &&
      (each.start < declared || each.failure) &&
      file.tree.text[each.start - 1] !== '.',
  );
  return other?.symbol.location ?? (hidden && { file, start: hidden.start });
}

/** What a type has, or inherits, that a member of this name could not stand beside. Overloads can. */
function rivalInType(type: TypeDefinition, name: string, newcomer: Member | TypeDefinition): Rival {
  if ((type.name === name && type.typeKind !== 'enum') || type.typeParameters.some((each) => each.name === name))
    return type.location;
  const { core } = scopeAt(type.parts[0].file, 0).environment;
  const supertypes =
    type.typeKind === 'enum' ? [type.type] : [...searchOrder(type.type, core), ...allInterfaces(type.type)];
  for (const holder of supertypes.filter((each) => each.kind === 'named')) {
    const { definition } = holder;
    const rival = [...definition.membersNamed(name), ...definition.nestedTypes.filter((each) => each.name === name)]
      .filter((each) => definition === type || each.accessibility !== 'private')
      .find(
        (each) =>
          each.kind !== 'method' || newcomer.kind !== 'method' || sameSignature(newcomer, type.type, each, holder),
      );
    if (rival) return rivalAt(rival);
  }
  return undefined;
}

function rivalOfType(type: TypeDefinition, { newName, regions }: Renaming): Rival {
  const members = type.typeKind === 'enum' ? [] : [...type.membersNamed(newName), ...type.nestedTypes];
  const inside = members.find(({ name }) => name === newName);
  if (inside || type.typeParameters.some(({ name }) => name === newName)) return rivalAt(inside ?? type);
  if (type.containingType) return rivalInType(type.containingType, newName, type);
  const { file, syntax } = type.parts[0];
  if (scopeAt(file, syntax.start).namespaceScope.namespace.child(newName)) return type.location;
  const fullName = type.fullName.replace(/[^.`]+(?=(`\d+)?$)/, () => newName);
  const compilations = new Set(regions.map((region) => region.file.compilation));
  return rivalAt([...compilations].map((compilation) => compilation.findType(fullName)).find(Boolean));
}

/** Applies the edits to copies of the projects, and compares what both names mean there. */
export function meaningChange({ regions, oldName, newName }: Renaming, edits: readonly TextEdit[]): string | undefined {
  const editsByPath = new Map<string, TextEdit[]>();
  for (const edit of edits) editsByPath.set(edit.path, [...(editsByPath.get(edit.path) ?? []), edit]);
  const trees = new Map<SyntaxTree, SyntaxTree>();
  const recompile = recompiler(({ path, tree }) => {
    const own = editsByPath.get(path);
    if (own && !trees.has(tree)) trees.set(tree, parse(applyEdits(tree.text, own), tree.options));
    return own ? trees.get(tree)! : tree;
  });
  const moved = ({ path }: SourceFile, offset: number): number =>
    (editsByPath.get(path) ?? [])
      .filter(({ end }) => end <= offset)
      .reduce((sum, { start, end, newText }) => sum + newText.length - (end - start), offset);
  const movedKey = ({ file, start }: Location): string => placeKey({ file, start: moved(file, start) });
  const words = [...new Set([oldName, newName].flatMap((name) => [...spellingsOf(name), `${name}Attribute`]))];
  const isSame = (before: Occurrence, after: Occurrence | undefined): boolean => {
    if (!after) return false;
    // A name that is unknown to us may mean something in the build, and must not be captured.
    if (!before.symbol) return !after.symbol && (before.failure !== undefined || !after.failure);
    return after.symbol !== undefined && identityOf(before.symbol, movedKey) === identityOf(after.symbol);
  };
  for (const region of regions) {
    const { file, span } = region;
    const before = namesMentioning(region, words).occurrences;
    if (before.length === 0) continue;
    const edited: Region = {
      file: recompile(file.compilation).files[file.compilation.files.indexOf(file)],
      span: span && { start: moved(file, span.start), end: moved(file, span.end) },
    };
    const after = new Map(namesMentioning(edited, words).occurrences.map((name) => [name.start, name]));
    const changed = before.find((name) => !isSame(name, after.get(moved(file, name.start))));
    if (changed)
      return `${titled(changed.text)} at ${placeOf({ file, start: changed.start })} would then mean something else`;
    if (edited.file.tree !== file.tree && edited.file.tree.problems().length > file.tree.problems().length) {
      return `${titled(newName)} would be read as a keyword near ${placeOf({ file, start: before[0].start })}`;
    }
  }
  return undefined;
}
