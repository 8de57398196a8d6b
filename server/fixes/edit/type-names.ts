import { containsUnknown, typeNameAt, type SourceFile, type Type } from '../../semantics';
import type { UsingDirective } from '../../syntax/ast';
import { contains, lineAround, at } from '../../syntax/spans';
import { skipTrivia } from '../../syntax/trivia';
import type { TextEdit } from '../fix';
import { endOfLineAfter, indentAt, startsLine, styleOf } from './style';
import { insert, textOf } from './text';

/** Code that is valid at some place once the edits are made. */
export interface Spelling {
  readonly text: string;
  readonly edits: readonly TextEdit[];
}

/** The shortest name of a type that resolves at `offset`. Absent when it has none, as an anonymous type has not. */
export function spellType(type: Type, file: SourceFile, offset: number): string | undefined {
  return containsUnknown(type) ? undefined : typeNameAt(type, file, offset);
}

/** Whether a `using` of the namespace could give a name in the file a second meaning. */
function wouldClash(file: SourceFile, namespace: string, unknownName: string | undefined): boolean {
  const tokens = file.tree.tokens(file.tree.root);
  const names = new Set(tokens.filter((_, i) => tokens[i - 1]?.text !== '.').map((token) => token.text));
  return [...names]
    .filter((name) => /^\p{Lu}/u.test(name) && name !== unknownName)
    .some((name) =>
      ['', 'Attribute', '`1', '`2'].some(
        (suffix) => file.compilation.findType(`${namespace}.${name}${suffix}`)?.accessibility === 'public',
      ),
    );
}

function isConditional(text: string, offset: number): boolean {
  const count = (directive: RegExp): number => text.slice(0, offset).match(directive)?.length ?? 0;
  return count(/^[ \t]*#[ \t]*if\b/gm) > count(/^[ \t]*#[ \t]*endif\b/gm);
}

/** `System` and what lies in it come first. */
const sortKey = (namespace: string): string => `${/^System(\.|$)/.test(namespace) ? 0 : 1}${namespace.toLowerCase()}`;

function amongUsings(file: SourceFile, usings: readonly UsingDirective[], namespace: string): TextEdit | undefined {
  const { lineEnd } = styleOf(file);
  const plain = usings.filter(({ isGlobal, isStatic, alias }) => !isGlobal && !isStatic && !alias);
  const next = plain.find(({ target }) => sortKey(textOf(file, target)) > sortKey(namespace));
  const line = `using ${namespace};`;
  const { start, end } = next ?? plain.at(-1) ?? usings.at(-1)!;
  const separator = startsLine(file, start) ? lineEnd + indentAt(file, start) : ' ';
  if (next) return insert(file, start, line + separator);
  return insert(file, endOfLineAfter(file, end) ?? end, separator + line);
}

/** After the file's header and its `#define`s, and before the comments that belong to its first declaration. */
function atTop(file: SourceFile, namespace: string): TextEdit | undefined {
  const { text, root } = file.tree;
  if (root.externAliases.length > 0) return undefined;
  const head = text.slice(0, lineAround(text, skipTrivia(text, 0)).start);
  const offset = /^(?:[^]*(?:\n[ \t]*\r?\n|#[^\n]*\n))?/.exec(head)![0].length;
  if (file.tree.comments(at(offset)).some(({ start, end }) => start < offset && offset < end)) return undefined;
  return insert(file, offset, `using ${namespace};${styleOf(file).lineEnd.repeat(2)}`);
}

/**
 * Adds a `using` that holds at `offset`. Absent where it could change what other code means, or lie within an `#if`.
 * `unknownName` has no meaning yet to be changed.
 */
export function addUsing(
  file: SourceFile,
  namespace: string,
  offset: number,
  unknownName?: string,
): TextEdit | undefined {
  const { root, text } = file.tree;
  if (wouldClash(file, namespace, unknownName)) return undefined;
  const inner = root.members.find((member) => contains(member, at(offset)));
  const usings = (root.usings.length === 0 && inner?.kind === 'namespace' ? inner : root).usings.filter(
    ({ start }) => !isConditional(text, start),
  );
  const edit = usings.length > 0 ? amongUsings(file, usings, namespace) : atTop(file, namespace);
  return edit && !isConditional(text, edit.start) ? edit : undefined;
}

/** Files with no project are taken to have the SDK's implicit usings, which their real build may lack. */
function isOnlyAssumed(file: SourceFile, namespace: string): boolean {
  if (!file.compilation.unseenCode?.isGuessed) return false;
  const names = (other: SourceFile, { target, isStatic, alias }: UsingDirective): boolean =>
    !isStatic && !alias && textOf(other, target) === namespace;
  const { root } = file.tree;
  const own = [root, ...root.members.filter((member) => member.kind === 'namespace')].flatMap(({ usings }) => usings);
  const isGlobal = (other: SourceFile): boolean =>
    other.tree.root.usings.some((each) => each.isGlobal && names(other, each));
  return !own.some((each) => names(file, each)) && !file.compilation.files.some(isGlobal);
}

/** A library type that has no type parameters, by its plain name where a `using` can be added for it. */
export function importType(fullName: string, file: SourceFile, offset: number): Spelling | undefined {
  const definition = file.compilation.findType(fullName);
  const text = definition && spellType(definition.type, file, offset);
  if (!text) return undefined;
  const { name, namespace } = definition;
  // A type of that name in the user's own namespaces would go before the imported one.
  const isOurs = file.compilation.files.some(({ types }) => types.some((type) => type.name === name));
  const using =
    (text === name && !isOnlyAssumed(file, namespace)) || isOurs ? undefined : addUsing(file, namespace, offset);
  return using ? { text: name, edits: [using] } : { text, edits: [] };
}
