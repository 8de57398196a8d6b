/** The value under `key`, computed and stored when it is first asked for. */
export function cached<K, V>(map: Map<K, V>, key: K, compute: () => V): V {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as V;
  const value = compute();
  map.set(key, value);
  return value;
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

export function groupBy<K, T>(values: Iterable<T>, keyOf: (value: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const value of values) cached(groups, keyOf(value), () => []).push(value);
  return groups;
}

/** The trimmed, non-empty parts of a list in text. */
export function splitList(text: string, separator: RegExp | string = ';'): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}
