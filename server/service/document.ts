import type { RichText } from './api';
import type { Markup } from './markup';

/**
 * Text for people, written once and rendered as Markdown or as plain text. In every string but a `Diagram`'s, code
 * stands in backticks and all else is literal, so nothing that a user wrote can become markup.
 */
export type Block = Paragraph | List | Table | Diagram | Picture;

interface Paragraph {
  readonly kind: 'paragraph';
  /** Stands before the text, in bold. */
  readonly lead: string | undefined;
  readonly text: string;
}

interface List {
  readonly kind: 'list';
  readonly items: readonly string[];
}

export interface Column {
  readonly title: string;
  readonly isNumeric?: boolean;
}

interface Table {
  readonly kind: 'table';
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
}

interface Diagram {
  readonly kind: 'diagram';
  readonly lines: readonly string[];
}

interface Picture {
  readonly kind: 'picture';
  readonly svg: Markup;
  /** Stands for it where it cannot be shown. */
  readonly description: string;
}

export function paragraph(text: string, lead?: string): Block {
  return { kind: 'paragraph', lead, text };
}

export function list(items: readonly string[]): Block {
  return { kind: 'list', items };
}

export function table(columns: readonly Column[], rows: Table['rows']): Block {
  return { kind: 'table', columns, rows };
}

/** Lines in a fixed-width font. */
export function diagram(lines: readonly string[]): Block {
  return { kind: 'diagram', lines };
}

/** Only for a client that shows images in Markdown. */
export function picture(svg: Markup, description: string): Block {
  return { kind: 'picture', svg, description };
}

/** A run of backticks that is longer than any in `text`. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), least));
}

/** Marks any text as code, backticks and all. */
export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 || text === '' ? ' ' : '';
  return fence + padding + text + padding + fence;
}

const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g;
/** `$(` starts an icon in VS Code, and `:` and `.` a bare link. */
const MARKUP = /[\\`*_[\]<>#|~&!$@]|^[-+=]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./g;

function mapSpans(text: string, prose: (text: string) => string, codeSpan: (text: string) => string): string {
  const line = text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim();
  let result = '';
  let done = 0;
  for (const { 0: whole, 1: fence, 2: content, index } of line.matchAll(CODE_SPAN)) {
    result += prose(line.slice(done, index)) + codeSpan(fence.length > 1 ? content.trim() : content);
    done = index + whole.length;
  }
  return result + prose(line.slice(done));
}

const same = (text: string): string => text;
const escape = (text: string): string => text.replace(MARKUP, '\\$&');
const plainLine = (text: string): string => mapSpans(text, same, same);
const markdownLine = (text: string): string => mapSpans(text, escape, code);
/** A bar ends a cell even inside code. */
const markdownCell = (text: string): string => mapSpans(text, escape, (span) => code(span.replace(/\\*\|/g, '\\|')));

function toMarkdown(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return `${block.lead ? `**${markdownLine(block.lead)}** ` : ''}${markdownLine(block.text)}`.trimEnd();
    case 'list':
      return block.items.map((item) => `- ${markdownLine(item)}`).join('\n');
    case 'table': {
      const [titles, ...rows] = cellsOf(block, markdownCell);
      const rule = block.columns.map((column) => (column.isNumeric ? '--:' : ':--'));
      return [titles, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
    }
    case 'diagram': {
      const text = block.lines.join('\n');
      const fence = fenceFor(text, 3);
      return `${fence}text\n${text}\n${fence}`;
    }
    case 'picture':
      return `![${escape(plainLine(block.description))}](data:image/svg+xml;base64,${Buffer.from(block.svg.text).toString('base64')})`;
  }
}

function cellsOf({ columns, rows }: Table, render: (text: string) => string): string[][] {
  return [columns.map((column) => column.title), ...rows].map((row) => row.map(render));
}

function toPlain(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return plainLine(`${block.lead ?? ''} ${block.text}`);
    case 'list':
      return block.items.map((item) => `- ${plainLine(item)}`).join('\n');
    case 'table': {
      const rows = cellsOf(block, plainLine);
      const widths = block.columns.map((_, i) => rows.reduce((width, row) => Math.max(width, row[i].length), 0));
      const pad = (cell: string, i: number): string =>
        block.columns[i].isNumeric ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
      return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
    }
    case 'diagram':
      return block.lines.join('\n');
    case 'picture':
      return plainLine(block.description);
  }
}

export function render(blocks: readonly Block[]): RichText {
  return { markdown: blocks.map(toMarkdown).join('\n\n'), plain: blocks.map(toPlain).join('\n\n') };
}
