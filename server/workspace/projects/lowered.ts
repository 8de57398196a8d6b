import { basename } from 'node:path';
import type { Disk } from '../files/disk';
import { isDialectFile } from '../files/paths';

const LOWERED_HEADER = /^#line \d+ ".*\.vtcs"/im;
const HEADER_LENGTH = 4096;

/** Those of the files that `structlens lower` wrote from a dialect file among them. They would declare its types again. */
export function loweredOutputAmong(disk: Disk, files: readonly string[]): Set<string> {
  const stemOf = (path: string): string => basename(path).split('.')[0];
  const stems = new Set(files.filter(isDialectFile).map(stemOf));
  if (stems.size === 0) return new Set();
  const suspects = files.filter((file) => !isDialectFile(file) && stems.has(stemOf(file)));
  return new Set(suspects.filter((file) => LOWERED_HEADER.test(disk.readIfAny(file).slice(0, HEADER_LENGTH))));
}
