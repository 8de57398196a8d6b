import type { MethodSymbol, SourceFile } from '../../semantics';
import { NONE } from '../../semantics';
import { lastStartingBy } from '../../syntax';
import type { Span } from '../../syntax/ast';
import { FileMemo } from './file-memo';

/** Spans may nest: that of a primary constructor is its whole type. */
interface MethodSpan extends Span {
  /** In the file's `methods`. */
  readonly position: number;
  /** The furthest end of this span and those that start before it. */
  reach: number;
}

const spansByFile = new FileMemo<SourceFile, readonly MethodSpan[]>((file) => {
  const spans = file.methods
    .flatMap(({ syntax }, position) => (syntax ? [{ start: syntax.start, end: syntax.end, position, reach: 0 }] : []))
    .sort((a, b) => a.start - b.start);
  spans.forEach((span, i) => (span.reach = Math.max(span.end, spans[i - 1]?.reach ?? 0)));
  return spans;
});

/** The methods whose text holds one of these offsets, in source order. */
export function methodsAt(file: SourceFile, offsets: readonly number[]): readonly MethodSymbol[] {
  if (offsets.length === 0) return NONE;
  const spans = spansByFile.get(file, file);
  const positions = new Set<number>();
  for (const offset of offsets) {
    for (let i = lastStartingBy(spans, offset); i >= 0 && offset < spans[i].reach; i--) {
      if (offset < spans[i].end) positions.add(spans[i].position);
    }
  }
  return [...positions].sort((a, b) => a - b).map((position) => file.methods[position]);
}
