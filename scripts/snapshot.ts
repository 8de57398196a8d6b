/** Makes server/data/net10.bin from the installed .NET runtime. An argument names another file to write. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSnapshot } from '../server/metadata/snapshot/write';
import { findRuntime, FRAMEWORK, readFolder } from './runtime';

const MAX_BYTES = 3_000_000;

try {
  const target = process.argv[2] ?? join(__dirname, '../server/data/net10.bin');
  const { version, folder } = findRuntime();
  const bytes = writeSnapshot(FRAMEWORK, version, readFolder(folder));
  if (bytes.length > MAX_BYTES) throw new Error(`The snapshot takes ${bytes.length} bytes; the limit is ${MAX_BYTES}.`);
  writeFileSync(target, bytes);
  console.log(`Wrote ${target}: ${FRAMEWORK} ${version}, ${bytes.length} bytes.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
