import * as fs from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { LOWERED_HEADER } from '../fixes/dialect/lower';
import { readText, replaceAtomically, statOf } from '../workspace/files/io';
import { foldersUpFrom, isInside, withSlashes } from '../workspace/files/paths';
import { causeOf } from '../workspace/problem';
import { UsageError } from './command';
import { displayPath } from './terminal';

/** The text of a file that we generated. */
function generatedText(path: string): string | undefined {
  try {
    const text = fs.lstatSync(path).isFile() ? readText(path) : '';
    return text.startsWith(LOWERED_HEADER) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** The folder that `lower` writes to. It mirrors the sources, and whatever else is in it stays untouched. */
export class LoweredFolder {
  /** The nearest folder that holds all of the inputs. */
  private readonly base: string;
  private hasChanged = false;

  constructor(
    private readonly folder: string,
    inputs: readonly string[],
    private readonly cwd: string,
  ) {
    const folders = inputs.map((path) => (statOf(path)?.isDirectory() ? path : dirname(path)));
    const base = foldersUpFrom(folders[0]).find((above) => folders.every((each) => isInside(each, above)));
    if (base === undefined) throw new UsageError('the paths to lower must be on one drive');
    if (statOf(folder)?.isDirectory() === false) throw this.failure('write to', folder, 'it is not a folder');
    this.base = base;
  }

  /** What `#line` calls a source. The compiler resolves it from the generated file, so the two can move together. */
  lineNameOf(source: string): string {
    const name = withSlashes(relative(dirname(this.outputOf(source)), source));
    if (!/["\r\n\x85\u2028\u2029]/.test(name)) return name;
    throw this.failure('lower', source, '#line cannot name a path with a quote or a line break');
  }

  /** Writes nothing if any of the files would replace one that we did not generate. Tells whether the folder has changed. */
  write(textsBySource: ReadonlyMap<string, string>): boolean {
    const outputs = new Map([...textsBySource].map(([source, text]) => [this.outputOf(source), text]));
    for (const path of outputs.keys()) {
      const exists = this.attempt(path, () => fs.lstatSync(path, { throwIfNoEntry: false }));
      if (exists && !generatedText(path)) throw this.failure('overwrite', path, 'structlens did not generate it');
    }
    for (const [path, text] of outputs) this.attempt(path, () => this.writeFile(path, text));
    if (statOf(this.folder)) this.removeOrphans(this.folder, outputs);
    return this.hasChanged;
  }

  private outputOf(source: string): string {
    return join(this.folder, relative(this.base, source)).replace(/\.vtcs$/i, '.cs');
  }

  /** A file that would not change keeps its time, so that builds stay incremental. */
  private writeFile(path: string, text: string): void {
    const old = generatedText(path);
    this.hasChanged ||= old !== text;
    if (old === undefined) {
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(path, text, { flag: 'wx' });
    } else if (old !== text) {
      replaceAtomically(path, Buffer.from(text));
    }
  }

  /** Deletes what we generated from a source among the inputs' folders that is now gone. */
  private removeOrphans(folder: string, outputs: ReadonlyMap<string, string>): void {
    for (const entry of this.attempt(folder, () => fs.readdirSync(folder, { withFileTypes: true }))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && !entry.name.startsWith('.')) this.removeOrphans(path, outputs);
      const text = entry.name.endsWith('.cs') && !outputs.has(path) ? generatedText(path) : undefined;
      const name = text && /^#line 1 "(.*)"/m.exec(text)?.[1];
      const source = name && resolve(folder, name);
      if (!source || this.outputOf(source) !== path || statOf(source)) continue;
      this.attempt(path, () => fs.rmSync(path));
      this.hasChanged = true;
    }
  }

  private attempt<T>(path: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.failure('write', path, causeOf(error));
    }
  }

  private failure(verb: string, path: string, cause: string): UsageError {
    return new UsageError(`cannot ${verb} '${displayPath(this.cwd, path)}': ${cause}`);
  }
}
