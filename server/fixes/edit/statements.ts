import type { SourceFile } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains, lineAround } from '../../syntax/spans';
import { skipTrivia } from '../../syntax/trivia';
import type { TextEdit } from '../fix';
import type { Site } from './sites';
import { endOfLineAfter, indentAt, indentLines, openingBrace, startsLine, styleOf } from './style';
import { editedText, hasDirective, insert, replace, textOf, tokenBefore } from './text';

export interface Surroundings {
  /** Whole statements, one a line. */
  readonly before?: readonly string[];
  readonly after?: readonly string[];
  /** Edits within the site's own code. */
  readonly inside?: readonly TextEdit[];
  /** It is to become a block even where nothing is added. */
  readonly needsBraces?: boolean;
}

/** Adds lines after `offset`, and after any comment that ends its line. */
function append(file: SourceFile, offset: number, text: string): TextEdit[] {
  return text === ''
    ? []
    : [insert(file, /^[\r\n]/.test(text) ? (endOfLineAfter(file, offset) ?? offset) : offset, text)];
}

function amongStatements(
  { file, node, parent }: Site,
  { before = [], after = [], inside = [] }: Surroundings,
): TextEdit[] {
  const ownsLine = startsLine(file, parent.kind === 'labeled' ? parent.start : node.start);
  const separator = ownsLine ? styleOf(file).lineEnd + indentAt(file, node.start) : ' ';
  return [
    ...(before.length > 0 ? [insert(file, node.start, before.map((line) => line + separator).join(''))] : []),
    ...inside,
    ...append(file, node.end, after.map((line) => separator + line).join('')),
  ];
}

/** The text that braces take the place of. */
interface Opening {
  /** From the end of the head to the start of the code. */
  readonly gap: Span;
  /** Where the head starts, which the braces line up with. */
  readonly head: number;
  /** The accessor that an expression-bodied property gains; otherwise empty. */
  readonly accessor: string;
  /** The `;` that ends an expression body, where one does. */
  readonly semicolon: number | undefined;
}

function openingOf({ file, node, parent, form }: Site): Opening {
  const last = tokenBefore(file, node.start, parent.start)!;
  const gapFrom = (start: number): Span => ({ start, end: node.start });
  if (form === 'embedded') {
    const head = last.text === 'else' ? last.start : parent.start;
    return { gap: gapFrom(last.end), head, accessor: '', semicolon: undefined };
  }
  if (parent.kind === 'lambda')
    return { gap: gapFrom(last.end), head: parent.start, accessor: '', semicolon: undefined };
  const isProperty = parent.kind === 'accessor' && parent.start === last.start;
  const owner = isProperty ? file.tree.declarations[parent.index - 1] : parent;
  const { end } = tokenBefore(file, last.start, owner.start)!;
  const head = 'name' in owner && owner.name ? owner.name.start : owner.start;
  return {
    gap: gapFrom(end),
    head,
    accessor: isProperty ? 'get' : '',
    semicolon: skipTrivia(file.tree.text, node.end),
  };
}

/** Whether the construct shares its line with others, as in `{ get => x; set => x = value; }`. */
function isWithinLine({ file, parent, form }: Site, { head, accessor }: Opening): boolean {
  if (parent.kind === 'lambda' || accessor !== '') return false;
  const start = form === 'embedded' ? head : parent.start;
  return !/^\s*\}?\s*(else\s*)?$/.test(file.tree.text.slice(lineAround(file.tree.text, start).start, start));
}

function inNewBlock(site: Site, { before = [], after = [], inside = [] }: Surroundings): TextEdit[] | undefined {
  const { file, node, form, returnsValue } = site;
  const opening = openingOf(site);
  const { gap, head, accessor, semicolon } = opening;
  if (hasDirective(file, gap)) return undefined;
  const style = styleOf(file);
  const comments = file.tree.comments(gap).map((comment) => textOf(file, comment));
  const isInline = comments.length === 0 && isWithinLine(site, opening);
  const outer = indentAt(file, head);
  const indents = accessor ? [outer, outer + style.indent] : [outer];
  const inner = indents.at(-1) + style.indent;
  const line = (indent: string): string => (isInline ? ' ' : style.lineEnd + indent);
  const brace = (indent: string): string => (isInline ? ' {' : openingBrace(file, indent));

  const open = brace(outer) + (accessor && line(indents[1]) + accessor + brace(indents[1]));
  const lead = [...comments, ...before, returnsValue ? 'return ' : ''].map((text) => line(inner) + text).join('');
  const close = [
    ...after.map((text) => line(inner) + text),
    ...indents.toReversed().map((indent) => `${line(indent)}}`),
  ];
  const shift = isInline ? '' : inner.slice(indentAt(file, node.start).length);
  const isFree = ({ start }: TextEdit): boolean => inside.every((edit) => start <= edit.start || edit.end <= start);
  const ending =
    form === 'embedded' || semicolon !== undefined
      ? append(file, semicolon === undefined ? node.end : semicolon + 1, close.join(''))
      : [insert(file, node.end, `;${close.join('')}`)];
  return [replace(file, gap, open + lead), ...indentLines(file, node, shift).filter(isFree), ...inside, ...ending];
}

/**
 * Puts statements before and after a site, with braces where it has none, in the file's own style. Nothing can follow
 * a site that `returnsValue`.
 */
export function surround(site: Site, surroundings: Surroundings): TextEdit[] | undefined {
  const { before = [], after = [], inside = [] } = surroundings;
  if (before.length + after.length === 0 && !surroundings.needsBraces) return [...inside];
  if (site.returnsValue && after.length > 0) return undefined;
  return site.form === 'listed' ? amongStatements(site, surroundings) : inNewBlock(site, surroundings);
}

/** Statements for one site, which other parts of the same fix may want to surround too. */
export interface Placement {
  readonly site: Site;
  readonly before?: readonly string[];
  readonly after?: readonly string[];
  /** An expression that moves out of the site into a new local, and the statements that follow that. */
  readonly moved?: { readonly span: Span; readonly name: string; readonly then: readonly string[] };
}

/** The edits with those of the placements. Of two placements at one site, the later goes around the earlier. */
export function withPlacements(edits: readonly TextEdit[], placements: readonly Placement[]): TextEdit[] | undefined {
  const sites = [...new Map(placements.map(({ site }) => [site.node, site])).values()];
  let all = [...edits];
  for (const site of sites.sort((a, b) => a.node.end - a.node.start - (b.node.end - b.node.start))) {
    const { file, node } = site;
    const own = placements.filter((placement) => placement.site.node === node);
    const before = own.toReversed().flatMap((placement) => placement.before ?? []);
    let inside = all.filter(({ path }) => path === file.path);
    const [moved, ...rivals] = own.flatMap((placement) => placement.moved ?? []);
    if (moved) {
      const { span, name } = moved;
      before.push(
        `var ${name} = ${editedText(file, span, inside)};`,
        ...[moved, ...rivals].flatMap(({ then }) => then),
      );
      inside = [...inside.filter((edit) => !contains(span, edit)), replace(file, span, name)];
    }
    const around = surround(site, { before, after: own.flatMap((placement) => placement.after ?? []), inside });
    if (!around) return undefined;
    all = [...all.filter(({ path }) => path !== file.path), ...around];
  }
  return all;
}
