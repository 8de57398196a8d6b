import type { Layout, Reordering } from '../../analysis/layout';
import type { FieldSymbol } from '../../semantics';
import type { Declaration, Span, TypeDeclaration } from '../../syntax/ast';
import type { SyntaxTree } from '../../syntax/tree';
import type { FixContext } from '../context';
import type { Fix } from '../fix';

const LINE_BREAK = /\r\n?|\n/g;

/** A declaration with the comments directly above it and those after it on its line. */
interface Piece extends Span {
  readonly endsInLineComment: boolean;
  readonly endsLine: boolean;
}

function pieceOf(tree: SyntaxTree, type: TypeDeclaration, declaration: Declaration): Piece {
  const index = type.members.findIndex((member) => member === declaration);
  const previousEnd = type.members[index - 1]?.end ?? type.braces!.start;
  const nextStart = type.members[index + 1]?.start ?? type.end;
  const breaks = (start: number, end: number): number => tree.text.slice(start, end).match(LINE_BREAK)?.length ?? 0;
  let { start, end } = declaration;
  for (const comment of tree.comments({ start: previousEnd, end: start }).toReversed()) {
    if (breaks(comment.end, start) > 1 || breaks(previousEnd, comment.start) === 0) break;
    start = comment.start;
  }
  let endsInLineComment = false;
  for (const comment of tree.comments({ start: end, end: nextStart })) {
    if (breaks(end, comment.start) > 0) break;
    end = comment.end;
    endsInLineComment = tree.text.startsWith('//', comment.start);
  }
  return { start, end, endsInLineComment, endsLine: /^[ \t]*[\r\n]/.test(tree.text.slice(end, nextStart)) };
}

/** Initializers run in declaration order, which matters for all but literals. */
function hasRunningInitializer({ syntax, name }: FieldSymbol): boolean {
  if (syntax?.kind !== 'field' && syntax?.kind !== 'property') return false;
  const holder = syntax.kind === 'field' ? syntax.variables.find((variable) => variable.name.text === name) : syntax;
  const value = holder?.initializer?.node;
  const operand = value?.kind === 'unary' && value.operator === '-' ? value.operand : value;
  return operand !== undefined && operand.kind !== 'literal' && operand.kind !== 'default';
}

function keepsInitializerOrder(before: readonly FieldSymbol[], after: readonly FieldSymbol[]): boolean {
  const running = after.filter(hasRunningInitializer);
  return before.filter(hasRunningInitializer).every((field, i) => field === running[i]);
}

/** Moves each field into the place of another. Other members, blank lines and line ends stay where they are. */
export function reorderFields(layout: Layout, order: Reordering, context: FixContext): Fix | undefined {
  const type = layout.type.definition;
  const [before, after] = [layout.fields, order.fields].map((fields) => fields.map(({ field }) => field));
  const part = type.parts.find(({ syntax }) => before.every((field) => syntax.members.some((m) => m === field.syntax)));
  // The dialect's immutable struct takes its constructor's parameters in field order.
  if (!part || !context.isEditable(part.file) || type.isPromisedImmutable) return undefined;
  if (!keepsInitializerOrder(before, after)) return undefined;

  const { tree, path } = part.file;
  const [places, pieces] = [before, after].map((fields) =>
    [...new Set(fields.map((field) => field.syntax!))].map((declaration) => pieceOf(tree, part.syntax, declaration)),
  );
  const moves = places
    .map((place, i) => ({ place, piece: pieces[i] }))
    .filter(({ place, piece }) => place.start !== piece.start);
  if (moves.some(({ place, piece }) => piece.endsInLineComment && !place.endsLine)) return undefined;
  // A field must not leave its `#if`, `#region` or `#pragma`.
  if (/^\s*#/m.test(tree.text.slice(moves[0].place.start, moves.at(-1)!.place.end))) return undefined;
  return {
    title: `Reorder the fields of '${type.name}'`,
    // Native code, a file or a GPU may depend on the bytes, and no search can rule that out.
    isSafe: false,
    edits: moves.map(({ place: { start, end }, piece }) => ({
      path,
      start,
      end,
      newText: tree.text.slice(piece.start, piece.end),
    })),
  };
}
