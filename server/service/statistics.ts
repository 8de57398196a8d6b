import { walkBound, type BoundNode, type SourceFile } from '../semantics';
import { type Import, importsOf } from './imports';

export interface Statistics {
  lines: number;
  /** One body in so many was counted. */
  readonly stride: number;
  /** Names, member and element accesses, and calls. */
  accesses: number;
  /** Those that did not resolve, or whose type did not. No rule reports on them. */
  unknownAccesses: number;
  /** The simple names that did not resolve, once for each use. */
  readonly unknownNames: string[];
  /** Empty where nothing is unknown. */
  imports: readonly Import[];
}

/** One body in every `stride`, counting from `first`. */
export interface BodySample {
  readonly stride: number;
  readonly first: number;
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
export function statisticsOf(
  file: SourceFile,
  isGenerated: boolean,
  globalUsings: readonly string[],
  { stride, first }: BodySample = { stride: 1, first: 0 },
): Statistics {
  const lines = countLines(file.tree.text);
  const statistics: Statistics = { lines, stride, accesses: 0, unknownAccesses: 0, unknownNames: [], imports: [] };
  const count = (node: BoundNode): void => {
    if (!ACCESSES.has(node.kind)) return;
    statistics.accesses++;
    if (node.kind === 'unknown' || ('type' in node && node.type.kind === 'unknown')) statistics.unknownAccesses++;
    if (node.kind !== 'unknown') return;
    const named = node.syntax.kind === 'invocation' ? node.syntax.callee : node.syntax;
    if (named.kind === 'name') statistics.unknownNames.push(named.text);
  };
  const methods = isGenerated ? [] : file.methods.filter((_, index) => index % stride === first);
  for (const { body } of methods) if (body) walkBound(body.block, count);
  if (statistics.unknownAccesses > 0) statistics.imports = importsOf(file, globalUsings);
  return statistics;
}
