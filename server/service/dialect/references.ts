import { occurrenceAt, type Reference, referencesIn, referencesTo } from '../../analysis/uses/references';
import type { FileContext } from '../../rules/rule';
import { ancestorsAt } from '../../syntax';
import type { Mention } from './api';

function isWritten(reference: Reference): boolean {
  const path = ancestorsAt(reference.file.tree, reference).reverse();
  const isMember = path[1]?.kind === 'memberAccess' && path[1].name === path[0];
  const [target, parent] = path.slice(isMember ? 1 : 0);
  switch (parent?.kind) {
    case 'assignment':
      return parent.left === target;
    case 'unary':
    case 'postfix':
      return parent.operator === '++' || parent.operator === '--';
    default:
      return parent?.kind === 'argument' && (parent.refKind === 'out' || parent.refKind === 'ref');
  }
}

function toMention(reference: Reference): Mention {
  const { file, start, end, isDeclaration } = reference;
  return { path: file.path, start, end, role: isDeclaration ? 'declaration' : isWritten(reference) ? 'write' : 'read' };
}

export function referencesAt({ file, analysis }: FileContext, offset: number): Mention[] {
  const symbol = occurrenceAt(file, offset)?.symbol;
  return symbol ? referencesTo(symbol, file, analysis).map(toMention) : [];
}

/** It is asked at every move of the cursor, so it reads no other file to find overrides. */
export function highlightsAt({ file }: FileContext, offset: number): Mention[] {
  const symbol = occurrenceAt(file, offset)?.symbol;
  return symbol ? referencesIn([{ file, span: undefined }], [symbol]).map(toMention) : [];
}
