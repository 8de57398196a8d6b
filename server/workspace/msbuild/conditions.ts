import { expandWithItems, type Scope } from './expand';
import { closingIndex, compareVersions, isFalse, isTrue, resolvePath, unescape, Unsupported } from './text';

/** Whether a `Condition` holds. One that cannot be read does not. `Exists` looks from `folder`. */
export function holds(condition: string | undefined, scope: Scope, folder: string): boolean {
  if (!condition?.trim()) return true;
  try {
    return new ConditionReader(condition, scope, folder).readAll();
  } catch (error) {
    if (error instanceof Unsupported) return false;
    throw error;
  }
}

class ConditionReader {
  constructor(
    private rest: string,
    private readonly scope: Scope,
    private readonly folder: string,
  ) {}

  readAll(): boolean {
    const value = this.readOr();
    this.expect(/^$/);
    return value;
  }

  private readOr(): boolean {
    let value = this.readAnd();
    while (this.take(/^or\b/i)) value = this.readAnd() || value;
    return value;
  }

  private readAnd(): boolean {
    let value = this.readFactor();
    while (this.take(/^and\b/i)) value = this.readFactor() && value;
    return value;
  }

  private readFactor(): boolean {
    if (this.take(/^!/)) return !this.readFactor();
    if (this.take(/^\(/)) {
      const value = this.readOr();
      this.expect(/^\)/);
      return value;
    }
    const call = this.take(/^(exists|hastrailingslash)\s*\(/i);
    const left = this.readOperand();
    if (call) {
      this.expect(/^\)/);
      if (/^has/i.test(call)) return /[\\/]$/.test(left);
      return left.trim() !== '' && this.scope.disk.find(resolvePath(this.folder, left)) !== undefined;
    }
    const operator = this.take(/^([=!<>]=|[<>])/);
    return operator ? compare(left, operator, this.readOperand()) : isTrue(left);
  }

  private readOperand(): string {
    const text = this.rest.trimStart();
    const isQuoted = text.startsWith("'");
    if (!isQuoted && !/^[$@%]\(/.test(text)) return this.expect(/^[\w.+-]+/);
    const end = closingIndex(text, isQuoted ? 0 : 1);
    this.rest = text.slice(end + 1);
    return unescape(expandWithItems(isQuoted ? text.slice(1, end) : text.slice(0, end + 1), this.scope));
  }

  private take(pattern: RegExp): string | undefined {
    this.rest = this.rest.trimStart();
    const token = pattern.exec(this.rest)?.[0];
    this.rest = this.rest.slice(token?.length ?? 0);
    return token;
  }

  private expect(pattern: RegExp): string {
    const token = this.take(pattern);
    if (token === undefined) throw new Unsupported();
    return token;
  }
}

function compare(left: string, operator: string, right: string): boolean {
  const areNumbers = [left, right].every((text) => text.trim() !== '' && !Number.isNaN(Number(text)));
  if (operator === '==' || operator === '!=') {
    const sameTruth = (isTrue(left) && isTrue(right)) || (isFalse(left) && isFalse(right));
    const areEqual = areNumbers
      ? Number(left) === Number(right)
      : sameTruth || left.toLowerCase() === right.toLowerCase();
    return areEqual === (operator === '==');
  }
  const order = areNumbers ? Number(left) - Number(right) : compareVersions(left, right);
  return order === 0 ? operator.endsWith('=') : operator.startsWith('<') ? order < 0 : order > 0;
}
