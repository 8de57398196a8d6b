import { InputError } from '../problem';

/** Any of the object's members may be missing. Trailing commas pass, as they do in Unity. */
export function parseJson<T>(text: string): Partial<T> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    try {
      value = JSON.parse(text.replace(/,(\s*[\]}])/g, '$1'));
    } catch {
      throw new InputError('it is not valid JSON');
    }
  }
  if (typeof value !== 'object' || value === null) throw new InputError('it does not hold a JSON object');
  return value;
}

/** The strings of what should be a list of them. */
export function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((element) => typeof element === 'string') : [];
}
