import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSnapshot, type VersionedAssembly } from '../../server/metadata';

export const SNAPSHOT_PATH = join(__dirname, '../../server/data/net10.bin');

let library: VersionedAssembly | undefined;

/** The bundled base library, opened once for all tests. */
export function baseLibrary(): VersionedAssembly {
  return (library ??= readSnapshot(readFileSync(SNAPSHOT_PATH)));
}
