import type { Cause } from '../../analysis';
import { type BoundExpression, displayName, type SourceFile } from '../../semantics';
import { isFreshObject } from '../../analysis/storage/access';
import type { Report } from '../rule';

const LONGEST_QUOTE = 48;

/** An expression as it is written, in backticks, on one line and of bounded length. */
export function quote(expression: BoundExpression, file: SourceFile): string {
  if (expression.kind === 'this') return '`this`';
  const { start, end } = (expression.kind === 'placeholder' ? (expression.source ?? expression) : expression).syntax;
  const text = file.tree.text
    .slice(start, end)
    .replace(/\s*\n\s*(?=[.?])/g, '')
    .replace(/\s+/g, ' ')
    .replaceAll('`', "'");
  return `\`${shortened(text)}\``;
}

/** Cuts the middle of a long expression, and keeps its last name, which is what a message is about. */
function shortened(text: string): string {
  if (text.length <= LONGEST_QUOTE) return text;
  const lastName = /\.?[\p{L}\p{N}_]+(\(\)|\[\w*\])?$/u.exec(text.slice(-2 * LONGEST_QUOTE))?.[0] ?? '';
  const head = text.slice(0, Math.max(LONGEST_QUOTE - 1 - lastName.length, LONGEST_QUOTE / 4));
  return head.length + lastName.length >= text.length ? text : `${head}…${lastName}`;
}

/** Why storage is read-only or a copy, as a clause that can follow "because". `file` holds the expression. */
export function describeCause(cause: Cause, file: SourceFile): string {
  const { symbol, expression } = cause;
  const name = symbol ? `\`${symbol.kind === 'method' ? displayName(symbol) : symbol.name}\`` : '';
  switch (cause.kind) {
    case 'readonlyField':
      if (symbol?.kind === 'field' && symbol.backs?.kind === 'parameter') return `${name} is a readonly parameter`;
      return `${name} is a readonly field`;
    case 'readonlyParameter':
      return `${name} is ${symbol?.kind === 'parameter' && symbol.refKind === 'in' ? 'an `in`' : 'a `ref readonly`'} parameter`;
    case 'readonlyRef':
      if (symbol?.kind === 'local' || symbol?.kind === 'field') return `${name} is a \`ref readonly\` ${symbol.kind}`;
      return `${quote(expression, file)} is a \`ref readonly\` result`;
    case 'readonlyMember':
      return symbol?.kind === 'method' && symbol.containingType.isReadonly
        ? `\`${symbol.containingType.name}\` is a readonly struct`
        : `${name} is a readonly member`;
    case 'foreachVariable':
      return `${name} is a \`foreach\` variable`;
    case 'usingVariable':
      return `${name} is a \`using\` variable`;
    case 'property':
      if (isFreshObject(expression)) return `${name} returns a new copy each time`;
      return symbol?.kind === 'property' && symbol.form === 'indexer'
        ? `${quote(expression, file)} is an indexer, which returns by value`
        : `${name} is a property, which returns by value`;
    case 'result':
      return `${name} returns by value`;
    case 'nullableValue':
      return 'a nullable struct gives out its value by copying it';
    case 'conditional':
      return 'a conditional expression yields a value, not a variable';
    case 'unboxing':
      return 'unboxing copies the struct out of its box';
    case 'cast':
      return 'a cast yields a value, not a variable';
    case 'hiddenCopy':
      return 'the compiler copies a struct before it takes it apart';
    case 'computed':
      return `${quote(expression, file)} is a temporary value`;
    case 'freshArray':
      return `${name} returns a new array each time`;
  }
}

/** The declaration that forces the copy, where it is in source. */
export function causeLocations(cause: Cause, file: SourceFile): NonNullable<Report['related']> {
  const location = cause.symbol?.location;
  return location ? [{ location, message: describeCause(cause, file) }] : [];
}
