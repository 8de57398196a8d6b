const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');

/**
 * Turns an `.editorconfig` section name into a test of a path, given with forward slashes from the file's folder.
 * General glob libraries will not do: here `**` crosses folders wherever it stands, and `{1..9}` is any number between.
 */
export function sectionPattern(name: string): (path: string) => boolean {
  const ranges: [number, number][] = [];
  let openBraces = 0;
  const bracesPair = name.split(/(?<!\\)\{/).length === name.split(/(?<!\\)\}/).length;
  const translate = (token: string, low?: string, high?: string): string => {
    if (low !== undefined) {
      ranges.push([Number(low), Number(high)]);
      return '([+-]?\\d+)';
    }
    if (token === '/**/') return '/(?:.*/)?';
    if (token.startsWith('**')) return '.*';
    if (token === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.length > 2) return characterClass(token);
    if (token === '{' && bracesPair) {
      openBraces++;
      return '(?:';
    }
    if (token === '}' && openBraces > 0) {
      openBraces--;
      return ')';
    }
    return token === ',' && openBraces > 0 ? '|' : escape(token.at(-1) ?? '');
  };
  const anchored = name.startsWith('/') ? name : name.includes('/') ? `/${name}` : `/**/${name}`;
  const source = anchored.replace(/\{(-?\d+)\.\.(-?\d+)\}|\/\*\*\/|\*\*+|\[[^\]/]+\]|\\?./g, translate);
  const expression = new RegExp(`^${source}$`, 'i');
  return (path) => {
    const numbers = expression.exec(`/${path}`)?.slice(1).map(Number);
    return numbers?.every((number, index) => !(number < ranges[index][0] || number > ranges[index][1])) ?? false;
  };
}

function characterClass(token: string): string {
  const isNegated = token[1] === '!';
  return `[${isNegated ? '^/' : ''}${token.slice(isNegated ? 2 : 1, -1).replace(/[\\^[]/g, '\\$&')}]`;
}
