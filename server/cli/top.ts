import { UsageError, type Invocation } from './command';

/** How many entries `--top` asks for. */
export function topOf({ flags }: Invocation): number | undefined {
  const value = flags.get('top')?.at(-1);
  if (value === undefined) return undefined;
  if (!/^0*[1-9]\d*$/.test(value)) throw new UsageError(`--top takes a whole number from 1 up, not '${value}'`);
  return Number(value);
}
