import { countUpTo } from './sorted';

/** Zero-based; `character` counts UTF-16 code units. */
export interface LinePosition {
  readonly line: number;
  readonly character: number;
}

/** Converts between offsets and positions. Lines end at `\n`, `\r\n` and `\r`. What is out of range is clamped. */
export class LineMap {
  private lineStarts: Int32Array | undefined;

  constructor(private readonly text: string) {}

  get lineCount(): number {
    return this.starts().length;
  }

  position(offset: number): LinePosition {
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    const line = countUpTo(this.starts(), clamped) - 1;
    return { line, character: clamped - this.starts()[line] };
  }

  offset(line: number, character: number): number {
    return Math.min(this.lineStart(line) + Math.max(0, character), this.lineEnd(line));
  }

  lineStart(line: number): number {
    return line >= this.lineCount ? this.text.length : this.starts()[Math.max(0, line)];
  }

  /** The offset of the line's break, or the end of the text. */
  lineEnd(line: number): number {
    if (line < 0) return 0;
    if (line + 1 >= this.lineCount) return this.text.length;
    const next = this.starts()[line + 1];
    return this.text[next - 1] === '\n' && this.text[next - 2] === '\r' ? next - 2 : next - 1;
  }

  private starts(): Int32Array {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(this.text)) starts.push(lineBreak.lastIndex);
    return (this.lineStarts = new Int32Array(starts));
  }
}
