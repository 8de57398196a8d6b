import type { Copy } from '../../analysis';
import { copiesStoredValue, memberUsesIn } from '../../analysis/costs/accesses';
import { allocatingBoxes } from '../../analysis/costs/boxes';
import { changedCopiesIn } from '../../analysis/costs/changed';
import { largeSize, sizeOf } from '../../analysis/costs/sizes';
import { formatSize } from '../../analysis/layout';
import { mayBeStruct } from '../../analysis/storage/traits';
import type { FileContext } from '../../rules/rule';
import { type BoundBody, isCompositeStruct } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { at, touches } from '../../syntax/spans';
import type { Hint, HintKind } from '../api';
import { render } from '../document';
import { explainCopy } from './tooltip';

const WORDS: Readonly<Record<HintKind, string>> = { copy: 'copy', defensiveCopy: 'defensive copy', box: 'boxed' };

/**
 * The hints within `span`, in source order. Only the bodies that it touches are bound. A copy of fewer than
 * `minimumBytes` has one only when it is changed.
 */
export function hintsIn(context: FileContext, span: Span, minimumBytes: number): Hint[] {
  const hints = new Map<string, Hint>();
  for (const method of context.file.methods) {
    const body = method.syntax && touches(method.syntax, span) ? method.body : undefined;
    if (!body) continue;
    const changed = changedCopiesIn(body, context.analysis);
    for (const copy of copiesToShow(body, changed, minimumBytes, context)) {
      const offset = offsetOf(copy);
      const kind = copy.kind === 'box' ? 'box' : copy.kind === 'defensive' ? 'defensiveCopy' : 'copy';
      const label = labelOf(kind, copy, context);
      // `x.Count++` runs two accessors on one receiver.
      const key = `${offset} ${label}`;
      if (!touches(at(offset), span) || hints.has(key)) continue;
      hints.set(key, { offset, kind, label, tooltip: render(explainCopy(copy, changed.has(copy), context)) });
    }
  }
  return [...hints.values()].sort((a, b) => a.offset - b.offset);
}

/** Boxes, changed copies, hidden copies that are not small, and ordinary copies of large structs. */
function copiesToShow(body: BoundBody, changed: ReadonlySet<Copy>, minimumBytes: number, context: FileContext): Copy[] {
  const { analysis, file } = context;
  const boxes = new Set(allocatingBoxes(body, analysis, context.targetOf(file).netVersion));
  return analysis.copiesIn(body).copies.filter((copy) => {
    const { expression } = copy;
    const isLarge = (): boolean => largeSize(expression.type, context) !== undefined;
    if (copy.kind === 'box') return boxes.has(copy) && mayBeStruct(expression.type);
    if (changed.has(copy)) return true;
    const size = sizeOf(expression.type, context);
    if (size.isExact && size.bytes < minimumBytes) return false;
    switch (copy.kind) {
      case 'defensive':
        return true;
      case 'access':
        return (isLarge() || analysis.memoFor(body, memberUsesIn).has(expression)) && copiesStoredValue(copy);
      case 'hidden':
        return copy.node.kind === 'with' ? isLarge() : isCompositeStruct(expression.type);
      default:
        return isLarge();
    }
  });
}

/** After what is copied; for the element of a `foreach`, after the variable that gets it. */
function offsetOf({ expression, node }: Copy): number {
  const isElement = node.kind === 'foreach' && expression === node.element;
  return (isElement && node.variable ? node.variable.location : expression.syntax).end;
}

function labelOf(kind: HintKind, { expression: { type } }: Copy, context: FileContext): string {
  const size = sizeOf(type, context);
  const hasSize = kind !== 'box' && type.kind === 'named' && (size.isExact || size.bytes > 1);
  return hasSize ? `${WORDS[kind]} ${formatSize(size)}` : WORDS[kind];
}
