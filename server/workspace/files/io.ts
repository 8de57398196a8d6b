import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../problem';
import { decode } from './encoding';
import { isDialectFile, isSourceFile } from './paths';

const MEGABYTE = 1 << 20;
const MAX_TEXT_BYTES = 32 * MEGABYTE;
export const MAX_ASSEMBLY_BYTES = 512 * MEGABYTE;
/** The coarsest clock of a common file system. */
const CLOCK_TICK_MS = 2000;
/** How Windows says that another program has the file open. */
const SHARING_VIOLATIONS = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

/** Throws for anything but a regular file of a sensible size, where reading could hang or exhaust memory. */
export function readBytes(path: string, limit = MAX_TEXT_BYTES): Buffer {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) {
    const isLink = fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    throw new InputError(isLink ? 'it is a symbolic link to nothing' : 'it does not exist');
  }
  if (!stats.isFile()) throw new InputError('it is not a regular file');
  if (stats.size > limit) throw new InputError(`it is larger than ${limit / MEGABYTE} MB`);
  return fs.readFileSync(path);
}

export function decodeFile(path: string, bytes: Buffer, codePage?: number): ReturnType<typeof decode> {
  return decode(bytes, { codePage, source: isSourceFile(path) ? { dialect: isDialectFile(path) } : undefined });
}

export function readText(path: string, codePage?: number): string {
  return decodeFile(path, readBytes(path), codePage).text;
}

export function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Differs after the file is changed or replaced, except within one tick of the file system's clock. */
export function stampOf(path: string, stats = statOf(path)): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'absent';
}

/** A stamp that is sure to differ after any change. Absent for a file that was written a moment ago. */
export function settledStampOf(path: string): string | undefined {
  const stats = statOf(path);
  return stats && Date.now() - stats.ctimeMs < CLOCK_TICK_MS ? undefined : stampOf(path, stats);
}

/** A virus scanner, an indexer or Unity opens each file that appears or changes, and lets go in a moment. */
function renameWhenFree(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!(process.platform === 'win32' ? SHARING_VIOLATIONS.includes(code) : code === 'EBUSY')) throw error;
      if (attempt === RETRY_PAUSES_MS.length) throw new InputError('another program keeps it open');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_PAUSES_MS[attempt]);
    }
  }
}

/** Readers see the old content or the new, never a part. A symbolic link stays one. */
export function replaceAtomically(path: string, bytes: Buffer): void {
  const target = fs.realpathSync(path);
  const { mode, uid, gid } = fs.statSync(target);
  // A rename would go through in spite of the file's own permissions.
  if ((mode & 0o222) === 0) throw new InputError('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 64)}.${process.pid}.tmp`);
  try {
    fs.writeFileSync(temporary, bytes, { flag: 'wx', mode, flush: true });
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    fs.chmodSync(temporary, mode);
    renameWhenFree(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
