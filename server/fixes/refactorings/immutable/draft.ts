import type { BoundBody, SourceFile } from '../../../semantics';
import type { Node, Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import { FreeNames } from '../../edit/names';
import type { Site } from '../../edit/sites';
import { surround } from '../../edit/statements';
import { indentAt, startsLine, styleOf } from '../../edit/style';
import { editedText, hasDirective, replace, textOf } from '../../edit/text';
import type { TextEdit } from '../../fix';
import { refuse } from './refusal';

interface Additions {
  readonly site: Site;
  readonly before: string[];
  readonly after: string[];
}

const lengthOf = ({ start, end }: Span): number => end - start;

/** The edits to one body. They are made from the inside out, so that each can build on the text of those within it. */
export class Draft {
  private edits: TextEdit[] = [];
  private readonly steps: { readonly span: Span; readonly run: () => void }[] = [];
  private readonly additions = new Map<Node, Additions>();
  private names: FreeNames | undefined;

  constructor(
    readonly file: SourceFile,
    private readonly body: BoundBody,
  ) {}

  refuse(reason: string, span: Span): never {
    return refuse(reason, this.file, span);
  }

  freeName(...wishes: readonly string[]): string {
    return (this.names ??= new FreeNames(this.file, this.body.method.syntax!)).take(...wishes);
  }

  /** With the edits so far. */
  text(span: Span): string {
    return editedText(this.file, span, this.edits);
  }

  /** Takes the place of the edits within the span too. */
  replace(span: Span, text: string): void {
    this.edits = [...this.edits.filter((edit) => !contains(span, edit)), replace(this.file, span, text)];
  }

  /** Puts `closing`, the gap's comments and `opening` in the place of the punctuation between two values. */
  bridge(gap: Span, closing: string, opening?: string, space = ''): void {
    const { file } = this;
    if (hasDirective(file, gap)) this.refuse('A preprocessor line stands in the way', gap);
    const lineAt = (offset: number): string => styleOf(file).lineEnd + indentAt(file, offset);
    const comments = file.tree.comments(gap).filter((comment) => contains(gap, comment));
    const kept = comments.map((each) => (startsLine(file, each.start) ? lineAt(each.start) : ' ') + textOf(file, each));
    const hadBreak = /[\r\n]/.test(textOf(file, gap));
    const breaks = hadBreak && (opening !== undefined || comments.length > 0);
    const isStatement = /;/.test(textOf(file, gap)) && opening !== undefined;
    const separator = breaks ? (isStatement ? this.nextLine(gap.end) : lineAt(gap.end)) : space;
    const remarks = kept.join('') + (separator || (kept.length > 0 && opening !== undefined ? ' ' : ''));
    this.replace(gap, closing + remarks + (opening ?? ''));
  }

  /** A line end, and the indentation that continues the line at `offset`. */
  nextLine(offset: number): string {
    const { lineEnd, indent } = styleOf(this.file);
    return lineEnd + indentAt(this.file, offset) + indent;
  }

  /** Statements to put around a site. */
  around(site: Site): Additions {
    if (!this.additions.has(site.node)) this.additions.set(site.node, { site, before: [], after: [] });
    return this.additions.get(site.node)!;
  }

  /** Runs the step once all that lie within its span have run. */
  later(span: Span, run: () => void): void {
    this.steps.push({ span, run });
  }

  runSteps(): void {
    for (const { span, run } of this.steps.splice(0).sort((a, b) => lengthOf(a.span) - lengthOf(b.span))) {
      this.addStatements((node) => span.start < node.start && node.end <= span.end);
      run();
    }
  }

  finish(): TextEdit[] {
    this.addStatements(() => true);
    return this.edits;
  }

  private addStatements(isDue: (node: Node) => boolean): void {
    for (const node of [...this.additions.keys()].filter(isDue).sort((a, b) => lengthOf(a) - lengthOf(b))) {
      const { site, before, after } = this.additions.get(node)!;
      this.additions.delete(node);
      const inside = this.edits.filter((edit) => contains(node, edit));
      const edits = surround(site, { before, after, inside, needsBraces: true });
      if (!edits) this.refuse('There is no room for another statement', node);
      this.edits = [...this.edits.filter((edit) => !inside.includes(edit)), ...edits];
    }
  }
}
