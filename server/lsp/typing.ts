import type { Diagnostic } from 'vscode-languageserver';
import type { Span } from '../syntax/ast';
import { type Edit, editBetween, touches } from '../syntax/spans';
import { toRange, toSpan } from './convert';
import type { DocumentEvent, OpenDocument } from './documents';

/** The findings about structs. Errors about syntax and names are to follow each key. */
const STEADY_RULES = /^SL[123]/;
/** What stands before an `=` that is not the first of `==`. */
const OPERATOR = /[=!<>+\-*/%&|^?]/;

interface Mark extends Span {
  readonly item: Diagnostic;
}

/** Nothing, if none of its text is left. */
function moved(mark: Mark, { replaced, cursor }: Edit): Mark[] {
  const shift = cursor - replaced.end;
  const start = mark.start < replaced.start ? mark.start : Math.max(mark.start + shift, cursor);
  const end = mark.end > replaced.end ? mark.end + shift : Math.min(mark.end, replaced.start);
  return start < end ? [{ item: mark.item, start, end }] : [];
}

/** Keeps a document's marks from blinking while a statement is half typed. */
export class Typing {
  private readonly states = new WeakMap<OpenDocument, { text: string; shown: Mark[] }>();
  private last: { readonly document: OpenDocument; readonly edit: Edit } | undefined;

  follow({ kind, document }: DocumentEvent): void {
    if (kind === 'closed') return;
    const [state, text] = [this.states.get(document), document.buffer.getText()];
    if (!state) return void this.states.set(document, { text, shown: [] });
    if (state.text === text) return;
    const edit = editBetween(state.text, text);
    this.states.set(document, { text, shown: state.shown.flatMap((mark) => moved(mark, edit)) });
    this.last = { document, edit };
  }

  /** From now until the next edit, marks are exactly what a check finds. Returns whether that is a change. */
  stop(): boolean {
    const wasTyping = this.last !== undefined;
    this.last = undefined;
    return wasTyping;
  }

  /** What to show of a document in which a check has found these. */
  steadied(document: OpenDocument, items: Diagnostic[], isHalfTyped: (cursor: number) => boolean): Diagnostic[] {
    const { buffer } = document;
    const state = this.states.get(document);
    if (!state) return items;
    let marks = items.map((item): Mark => ({ item, ...toSpan(buffer, item.range) }));
    if (this.last?.document === document) {
      const { edit } = this.last;
      const isAmong = (mark: Mark, others: readonly Mark[]): boolean =>
        others.some((other) => other.item.code === mark.item.code && touches(other, mark));
      const found = marks;
      const gone = state.shown.filter((mark) => STEADY_RULES.test(`${mark.item.code}`) && !isAmong(mark, found));
      const held = gone.length > 0 && isHalfTyped(edit.cursor) ? gone : [];
      marks = [
        ...found.filter((mark) => !mayBecomeComparison(state.text, edit, mark) || isAmong(mark, state.shown)),
        ...held.map((mark) => ({ ...mark, item: { ...mark.item, range: toRange(buffer, mark) } })),
      ].sort((a, b) => a.start - b.start);
    }
    state.shown = marks;
    return marks.map(({ item }) => item);
  }
}

/** `list[0].X =` is an assignment for one key, on the way to `list[0].X == 1`. */
function mayBecomeComparison(text: string, { cursor }: Edit, mark: Mark): boolean {
  const equals = cursor - 1;
  if (text[equals] !== '=' || OPERATOR.test(text[equals - 1] ?? '')) return false;
  return mark.start <= equals && /^[\s)]*$/.test(text.slice(mark.end, equals));
}
