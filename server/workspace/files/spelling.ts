import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute } from 'node:path';
import { childPath, foldedName, withUpperCaseDrive } from './paths';

/**
 * A file's one identity, for an absolute path that comes from outside: each part as the disk spells it, where the
 * disk takes other spellings too. Links are not followed, and the parts that do not exist stay as they are.
 */
export function spelledAsOnDisk(given: string): string {
  const path = withUpperCaseDrive(given);
  const parent = dirname(path);
  if (parent === path || !isAbsolute(path) || isOwnRealPath(path)) return path;
  const folder = spelledAsOnDisk(parent);
  const name = basename(path);
  const names = existsSync(path) ? namesIn(folder) : [];
  const listed = names.includes(name) ? name : names.find((each) => foldedName(each) === foldedName(name));
  return childPath(folder, listed ?? name);
}

/** The usual case, for the price of one call. */
function isOwnRealPath(path: string): boolean {
  try {
    return realpathSync.native(path) === path;
  } catch {
    return false;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
