import { InputError } from '../problem';
import { callMember, type CallSite, callStatic, type Value, valueText } from './functions';
import { type Item, withMetadata } from './item';
import { closingIndex, escape, QUOTES, unescape, Unsupported } from './text';

export interface Scope extends CallSite {
  /** By its name in lower case; empty when it is not set. */
  property(name: string): string;
  /** The items of a type so far. */
  items(type: string): readonly Item[];
}

/** A few lines that each double a property would otherwise fill the memory. */
const MAX_LENGTH = 1 << 20;

/** Replaces each `$(…)`. One that we cannot work out gives nothing, like a property that is not set. */
export function expand(text: string, scope: Scope): string {
  let result = '';
  let done = 0;
  for (let start = text.indexOf('$('); start >= 0; start = text.indexOf('$(', done)) {
    result += text.slice(done, start);
    done = text.length;
    try {
      done = closingIndex(text, start + 1) + 1;
      result += evaluate(text.slice(start + 2, done - 1).trim(), scope);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
    }
    if (result.length > MAX_LENGTH) throw new InputError('one of its properties grows past a million characters');
  }
  return result + text.slice(done);
}

/** Replaces each `@(Type)` and `@(Type->'%(Name).dll')` as well. One with an item function gives nothing. */
export function expandWithItems(text: string, scope: Scope): string {
  const expanded = expand(text, scope);
  if (!expanded.includes('@(')) return expanded;
  return expanded.replace(
    /@\(\s*([\w-]+?)\s*(->(?:'[^']*'|\([^)]*\)|[^)])*)?\)/g,
    (_, type: string, transform?: string) => {
      const pattern = transform ? /^->\s*'([^']*)'\s*$/.exec(transform)?.[1] : '%(Identity)';
      if (pattern === undefined) return '';
      return scope
        .items(type)
        .map((item) => withMetadata(pattern, item, escape))
        .join(';');
    },
  );
}

function evaluate(expression: string, scope: Scope): string {
  if (/^[\w-]+$/.test(expression)) return scope.property(expression.toLowerCase());
  let rest = expression;
  const take = (pattern: RegExp): string[] | undefined => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length).trimStart();
    return match?.slice(1);
  };
  const takeArguments = (): string[] => {
    if (!rest.startsWith('(')) return [];
    const end = closingIndex(rest, 0);
    const args = splitArguments(rest.slice(1, end)).map((argument) => unescape(expand(argument, scope)));
    rest = rest.slice(end + 1).trimStart();
    return args;
  };

  const call = take(/^\[([\w.]+)\]::(\w+)/);
  let value: Value = call
    ? callStatic(call[0], call[1], takeArguments(), scope)
    : unescape(scope.property(take(/^([\w-]+)/)?.[0].toLowerCase() ?? ''));
  while (rest !== '') {
    const [member, index] = take(/^(?:\.(\w+)|\[(\d+)\])/) ?? [];
    if (member) value = callMember(value, member, takeArguments());
    else if (index) value = (typeof value === 'object' ? value : valueText(value))[Number(index)] ?? '';
    else throw new Unsupported();
  }
  return valueText(value);
}

/** The arguments without their quotes. */
function splitArguments(text: string): string[] {
  if (text.trim() === '') return [];
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    if (index === text.length || text[index] === ',') {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    } else if (text[index] === '(' || QUOTES.includes(text[index])) index = closingIndex(text, index);
  }
  return parts.map((part) => part.replace(/^(['"`])(.*)\1$/s, '$2'));
}
