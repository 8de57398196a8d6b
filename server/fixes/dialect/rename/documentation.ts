// The names in `///` comments, which the compiler checks when it writes the documentation file.
import { identityOf } from '../../../analysis/uses/references';
import { membersOf, resolveType, scopeAt, type SourceFile, type Type, UNKNOWN } from '../../../semantics';
import { typeAround, typesAround } from '../../../semantics/occurrences';
import { parseTypeSyntax } from '../../../syntax';
import type { Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import { replace, textOf } from '../../edit/text';
import type { TextEdit } from '../../fix';
import { documentationOf } from '../documentation';
import type { Renamed, Renaming } from './renaming';

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** `<param name="x">`, `<paramref name="x"/>`, and the same for a type parameter. */
function parameterTags({ location, name, kind }: Renamed): Span[] {
  const { file } = location;
  const owner = file.tree.declarations.findLast((each) => each.kind !== 'accessor' && contains(each, location));
  const tag = new RegExp(
    `<${kind === 'typeParameter' ? 'type' : ''}param(?:ref)?\\s+name\\s*=\\s*["'](?=${name}["'])`,
    'g',
  );
  return (owner ? documentationOf(file, owner) : []).flatMap((comment) =>
    [...textOf(file, comment).matchAll(tag)].map(({ index, 0: head }) => {
      const start = comment.start + index + head.length;
      return { start, end: start + name.length };
    }),
  );
}

/** Whether the word that ends `path` in a `cref`, and that `rest` follows, is one of the symbols. */
function namesSymbol(
  path: string,
  rest: string,
  file: SourceFile,
  offset: number,
  identities: ReadonlySet<unknown>,
): boolean {
  const declaration = file.tree.declarations.find(({ start }) => start > offset);
  const inside = declaration?.kind === 'type' ? declaration.name.start : offset;
  const scope = scopeAt(file, inside);
  const typeNamed = (text: string): Type => {
    const syntax = parseTypeSyntax(text.replaceAll('{', '<').replaceAll('}', '>'));
    return syntax ? resolveType(syntax, scope) : UNKNOWN;
  };
  const dot = path.lastIndexOf('.');
  const name = path.slice(dot + 1);
  const holders =
    dot < 0 ? typesAround(typeAround(file, inside)).map(({ type }) => type) : [typeNamed(path.slice(0, dot))];
  // `Unit.Unit(int)` is a constructor.
  const constructed = dot < 0 ? [] : holders.filter((each) => each.kind === 'named' && each.definition.name === name);
  const types = [typeNamed(path + (/^\{[^}]*\}/.exec(rest)?.[0] ?? '')), ...constructed];
  const list = /^(?:\{[^}]*\})?\(([^)]*)\)/.exec(rest)?.[1].replace(/\{[^}]*\}/g, '');
  const count = list === undefined ? undefined : list.split(',').filter((each) => each.trim()).length;
  const members = holders
    .flatMap((holder) => membersOf(holder, name, scope.environment.core))
    .filter(({ member }) => count === undefined || member.kind !== 'method' || member.parameters.length === count);
  const meant =
    members.length > 0
      ? members.map(({ member }) => member)
      : types.flatMap((each) => (each.kind === 'named' ? each.definition : []));
  return meant.length > 0 && meant.every((symbol) => identities.has(identityOf(symbol)));
}

function crossReferences(file: SourceFile, name: string, identities: ReadonlySet<unknown>): Span[] {
  const { tree } = file;
  if (!tree.text.includes('cref') || !tree.text.includes(name)) return [];
  return [...tree.text.matchAll(/\bcref\s*=\s*"(?=([^"\r\n]*)")/g)].flatMap(({ index, 0: head, 1: target }) =>
    [...target.matchAll(WORD)].flatMap((word) => {
      const start = index + head.length + word.index;
      const span = { start, end: start + name.length };
      if (word[0] !== name || tree.comments(span).length === 0) return [];
      const path = /(?:[\p{L}\p{N}_]+(?:\{[^}]*\})?\.)*$/u.exec(target.slice(0, word.index))![0] + name;
      return namesSymbol(path, target.slice(word.index + name.length), file, start, identities) ? [span] : [];
    }),
  );
}

export function documentationEdits(renaming: Renaming, isEditable: (file: SourceFile) => boolean): TextEdit[] {
  const { symbols, oldName, newName, regions } = renaming;
  const [first] = symbols;
  const isParameter = first.kind === 'typeParameter' || (first.kind === 'parameter' && !first.owner.containingMethod);
  const isPositional = first.kind === 'property' && first.isImplicit;
  const tags =
    isParameter || isPositional ? parameterTags(first).map((span) => replace(first.location.file, span, newName)) : [];
  const identities = new Set(symbols.map((symbol) => identityOf(symbol)));
  const files = isParameter ? [] : regions.filter(({ span }) => !span).map(({ file }) => file);
  const crefs = files.flatMap((file) =>
    crossReferences(file, oldName, identities).flatMap((span) =>
      isEditable(file) ? replace(file, span, newName) : [],
    ),
  );
  return [...tags, ...crefs];
}
