import type { Span } from '../ast';
import { MAX_NESTING, NESTING_MESSAGE } from '../limits';
import type { SyntaxProblem, WarningPragma } from '../tree';
import { endOfLine, indentationAt, startOfLine } from './characters';

/** An `#if` whose `#endif` is still to come. */
interface OpenIf extends Span {
  /** No later branch can be active. */
  isDecided: boolean;
  hasElse: boolean;
}

const DIRECTIVE = /^#\s*([a-z]*)(.*)$/s;
const SYMBOL = /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]*$/u;
const WITHOUT_EFFECT = new Set(['region', 'endregion', 'nullable', 'line', 'error', 'warning']);

/** Follows the directives of one file for the lexer. */
export class Preprocessor {
  readonly pragmas: WarningPragma[] = [];
  readonly inactiveRegions: Span[] = [];
  private readonly openIfs: OpenIf[] = [];
  private ownDefines: Set<string> | undefined;
  private isActive = true;
  /** How many `#if`s have opened within inactive text. */
  private skippedIfs = 0;

  constructor(
    private readonly text: string,
    private readonly defines: ReadonlySet<string>,
    private readonly problems: SyntaxProblem[],
  ) {}

  /** Takes the directive whose `#` is at `start`, and any text that it turns off. Returns where code goes on. */
  directive(start: number): number {
    const end = this.apply(start);
    return this.isActive ? end : this.skipInactive(end);
  }

  finish(): void {
    for (const open of this.openIfs) this.report(open, 'Expected `#endif` for this `#if`');
  }

  private skipInactive(lineEnd: number): number {
    const { text } = this;
    const start = Math.min(text.length, lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1));
    let offset = start;
    let end = text.length;
    while (!this.isActive && offset < text.length) {
      const hash = text.indexOf('#', offset);
      if (hash < 0) offset = text.length;
      else if (indentationAt(text, hash) < 0) offset = endOfLine(text, hash);
      else offset = this.apply(hash);
      if (this.isActive) end = startOfLine(text, hash);
    }
    if (end > start) this.inactiveRegions.push({ start, end });
    return offset;
  }

  private apply(start: number): number {
    const span = { start, end: endOfLine(this.text, start) };
    const [, word, rest] = DIRECTIVE.exec(this.text.slice(start, span.end))!;
    const argument = rest.split('//', 1)[0].trim();
    if (word === 'if') this.openIf(argument, span);
    else if (word === 'elif' || word === 'else' || word === 'endif') this.continueIf(word, argument, span);
    else if (!this.isActive) return span.end;
    else if (word === 'define' || word === 'undef') this.define(argument, word === 'define', span);
    else if (word === 'pragma') this.pragma(argument, span);
    else if (!WITHOUT_EFFECT.has(word) && !(word === '' && /^[!:]/.test(rest))) this.report(span, 'Unknown directive');
    return span.end;
  }

  private openIf(condition: string, span: Span): void {
    if (!this.isActive) {
      this.skippedIfs++;
      return;
    }
    this.isActive = this.evaluate(condition, span);
    this.openIfs.push({ isDecided: this.isActive, hasElse: false, ...span });
  }

  private continueIf(word: 'elif' | 'else' | 'endif', condition: string, span: Span): void {
    const open = this.openIfs.at(-1);
    if (this.skippedIfs > 0) {
      if (word === 'endif') this.skippedIfs--;
    } else if (!open) {
      this.report(span, `\`#${word}\` has no \`#if\``);
    } else if (word === 'endif') {
      this.openIfs.pop();
      this.isActive = true;
    } else {
      if (open.hasElse) this.report(span, `\`#${word}\` cannot follow \`#else\``);
      this.isActive = !open.isDecided && (word === 'else' || this.evaluate(condition, span));
      open.isDecided ||= this.isActive;
      open.hasElse ||= word === 'else';
    }
  }

  private define(symbol: string, isDefined: boolean, span: Span): void {
    if (!SYMBOL.test(symbol)) return this.report(span, 'Expected a symbol');
    this.ownDefines ??= new Set(this.defines);
    if (isDefined) this.ownDefines.add(symbol);
    else this.ownDefines.delete(symbol);
  }

  private pragma(argument: string, span: Span): void {
    // The compiler takes what stands before a stray `;` or `/*`, and only warns of the rest.
    const [subject, action, ...ids] = argument
      .split(/[;/]/, 1)[0]
      .split(/[\s,]+/)
      .filter(Boolean);
    if (subject !== 'warning' || (action !== 'disable' && action !== 'restore')) return;
    this.pragmas.push({ disable: action === 'disable', ids, ...span });
  }

  private evaluate(text: string, span: Span): boolean {
    const condition = new Condition(text, this.ownDefines ?? this.defines);
    const value = condition.or(0);
    if (condition.isTooDeep) this.problems.push({ ...span, message: NESTING_MESSAGE, isLimit: true });
    else if (!condition.isWellFormed) this.report(span, 'Invalid condition');
    return value;
  }

  private report({ start, end }: Span, message: string): void {
    this.problems.push({ start, end, message, isLimit: false });
  }
}

/** Whether the text after `#if` is true under these symbols. */
export function conditionHolds(text: string, defines: ReadonlySet<string>): boolean {
  return new Condition(text, defines).or(0);
}

/** Evaluates the condition of an `#if` or `#elif`. */
class Condition {
  isTooDeep = false;
  private hasFailed = false;
  private readonly words: readonly string[];
  private index = 0;

  constructor(
    text: string,
    private readonly defines: ReadonlySet<string>,
  ) {
    this.words = text.match(/&&|\|\||[=!]=|[^\s&|=!()]+|\S/g) ?? [];
  }

  get isWellFormed(): boolean {
    return !this.hasFailed && this.index === this.words.length;
  }

  or(depth: number): boolean {
    let value = this.and(depth);
    while (this.accept('||')) value = this.and(depth) || value;
    return value;
  }

  private and(depth: number): boolean {
    let value = this.equality(depth);
    while (this.accept('&&')) value = this.equality(depth) && value;
    return value;
  }

  private equality(depth: number): boolean {
    let value = this.operand(depth);
    for (;;) {
      if (this.accept('==')) value = value === this.operand(depth);
      else if (this.accept('!=')) value = value !== this.operand(depth);
      else return value;
    }
  }

  private operand(depth: number): boolean {
    this.isTooDeep ||= depth > MAX_NESTING;
    if (this.isTooDeep) return false;
    if (this.accept('!')) return !this.operand(depth + 1);
    if (this.accept('(')) {
      const value = this.or(depth + 1);
      if (!this.accept(')')) this.hasFailed = true;
      return value;
    }
    const word = this.words[this.index++] ?? '';
    if (!SYMBOL.test(word)) this.hasFailed = true;
    return word === 'true' || (word !== 'false' && this.defines.has(word));
  }

  private accept(word: string): boolean {
    if (this.words[this.index] !== word) return false;
    this.index++;
    return true;
  }
}
