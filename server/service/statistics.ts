import { walkBound, type BoundNode, type SourceFile } from '../semantics';

export interface Statistics {
  lines: number;
  /** Names, member and element accesses, and calls. */
  accesses: number;
  /** Those that did not resolve, or whose type did not. No rule reports on them. */
  unknownAccesses: number;
}

const ACCESSES: ReadonlySet<BoundNode['kind']> = new Set([
  'variable',
  'field',
  'property',
  'call',
  'arrayElement',
  'pointerElement',
  'inlineElement',
  'unknown',
]);

function countLines(text: string): number {
  const lineEnds = text.match(/\r\n?|\n/g)?.length ?? 0;
  return text === '' || text.endsWith('\n') || text.endsWith('\r') ? lineEnds : lineEnds + 1;
}

/** Generated code has lines, but its bodies are not looked at. */
export function statisticsOf(file: SourceFile, isGenerated: boolean): Statistics {
  const statistics = { lines: countLines(file.tree.text), accesses: 0, unknownAccesses: 0 };
  const count = (node: BoundNode): void => {
    if (!ACCESSES.has(node.kind)) return;
    statistics.accesses++;
    if (node.kind === 'unknown' || ('type' in node && node.type.kind === 'unknown')) statistics.unknownAccesses++;
  };
  for (const { body } of isGenerated ? [] : file.methods) if (body) walkBound(body.block, count);
  return statistics;
}
