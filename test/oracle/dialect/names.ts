// Reads a folder of C# as `.vtcs`, and holds what the editor would show against Roslyn.
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../../../server/fixes/edit/text';
import { pathsOf } from '../../../server/service/edits';
import { isKeyword, LineMap } from '../../../server/syntax';
import { type LoadedFolder, loadFolder } from '../binding/load';
import { describeProjects } from '../binding/roslyn';
import { errorsOf } from '../fixes/folder';
import { buildTool, cached, type CompilerError, dotnet } from '../support/dotnet';
import { Random } from '../support/random';

/** A name that Roslyn resolves. */
interface Name {
  path: string;
  start: number;
  text: string;
  /** The same for all names of one symbol and its overrides; null for a namespace and what a library declares. */
  family: string | null;
  isDeclaration: boolean;
}

/** How many trials went well, and a line for each of the others. */
export interface Tally {
  passed: number;
  failures: string[];
}

const MISTAKES = ['SL0004', 'SL0005', 'SL4004'];
const keyOf = ({ path, start }: { path: string; start: number }) => `${path}:${start}`;

function misspelled(text: string, random: Random): string {
  const at = 1 + random.below(text.length - 1);
  const letter = random.pick([...'abcdefghijklmnopqrstuvwxyz']);
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  const swapped = tail.length > 1 ? tail[1] + tail[0] + tail.slice(2) : tail + letter;
  return head + random.pick([tail.slice(1), letter + tail, letter + tail.slice(1), swapped]);
}

export class DialectTrial {
  private readonly folder: LoadedFolder;
  readonly files: readonly string[];
  private readonly random: Random;
  private knownNames: readonly Name[] | undefined;

  /** `isWanted` picks the files in which to look for findings and to start from. */
  constructor(root: string, seed: number, isWanted: (file: string, folder: LoadedFolder) => boolean = () => true) {
    this.folder = loadFolder(root);
    this.random = new Random(seed);
    const { targets, textOf } = this.folder;
    for (const file of targets) this.write(file, textOf(file) ?? '');
    const isOwn = (file: string) => this.folder.service.withFile(file, 'loading', (it) => it.isEditable(it.file));
    this.files = targets.filter((file) => isWanted(file, this.folder) && isOwn(file));
  }

  /** Code that builds has none. */
  findings(): string[] {
    return this.files.flatMap((file) =>
      this.mistakesIn(file).map(
        ({ start, rule, message }) => `${this.relative(file)}:${start.line + 1} ${rule} ${message}`,
      ),
    );
  }

  /** Misspells one use of a name at a time, to a word that its file does not have. */
  misspell(count: number): Tally {
    const tally: Tally = { passed: 0, failures: [] };
    const uses = this.wantedNames().filter(({ isDeclaration, text }) => !isDeclaration && text.length > 1);
    while (tally.passed + tally.failures.length < count) {
      const name = this.random.pick(uses);
      const text = this.folder.textOf(name.path)!;
      const word = misspelled(name.text, this.random);
      if (new RegExp(`\\b${word}\\b`).test(text)) continue;
      this.write(name.path, text.slice(0, name.start) + word + text.slice(name.start + name.text.length));
      const { line } = new LineMap(text).position(name.start);
      const isReported = this.mistakesIn(name.path).some(({ start, end }) => start.line <= line && line <= end.line);
      this.write(name.path, text);
      if (isReported) tally.passed++;
      else tally.failures.push(`${this.placeOf(name)} ${name.text} as ${word}`);
    }
    return tally;
  }

  /** A symbol passes when our references to it are exactly Roslyn's. */
  compareReferences(count: number): Tally {
    const tally: Tally = { passed: 0, failures: [] };
    for (const name of this.sampleOfDeclarations(count)) {
      const theirs = this.names.filter(({ family }) => family === name.family);
      const ours = this.folder.service.references(name.path, name.start) ?? [];
      const [ourKeys, theirKeys] = [new Set(ours.map(keyOf)), new Set(theirs.map(keyOf))];
      const differences = [
        ...theirs.filter((each) => !ourKeys.has(keyOf(each))).map((each) => `lacks ${this.placeOf(each)}`),
        ...ours.filter((each) => !theirKeys.has(keyOf(each))).map((each) => `adds ${this.placeOf(each)}`),
      ];
      if (differences.length === 0) tally.passed++;
      else tally.failures.push(`${this.placeOf(name)} ${name.text}: ${differences.slice(0, 3).join(', ')}`);
    }
    return tally;
  }

  /**
   * Makes so many renames, one on top of the other, and compiles the result. Every other one tries a name from nearby
   * in the file, so that many must be refused. The texts stay renamed.
   */
  rename(count: number): { renamed: number; refusals: string[]; newErrors: CompilerError[] } {
    const { folder, random } = this;
    const before = errorsOf(folder);
    const queue = this.sampleOfDeclarations(count * 3).map((name) => ({ ...name }));
    const refusals: string[] = [];
    let renamed = 0;
    for (let name; renamed < count && (name = queue.shift());) {
      const nearby = folder
        .textOf(name.path)!
        .slice(Math.max(0, name.start - 400), name.start + 400)
        .match(/\b[A-Za-z]\w+/g)!;
      const newName = random.below(2)
        ? `${name.text}R${renamed}`
        : random.pick(nearby.filter((word) => !isKeyword(word)));
      const result = folder.service.rename(name.path, name.start, newName)!;
      if ('refusal' in result) refusals.push(`${this.placeOf(name)} ${result.refusal}`);
      if ('refusal' in result || result.edits.length === 0) continue;
      renamed++;
      for (const file of pathsOf(result)) {
        const edits = result.edits.filter((edit) => edit.path === file);
        this.write(file, applyEdits(folder.textOf(file)!, edits));
        for (const other of queue.filter((each) => each.path === file)) {
          const earlier = edits.filter(({ end }) => end <= other.start);
          other.start += earlier.reduce((sum, { start, end, newText }) => sum + newText.length - (end - start), 0);
        }
      }
    }
    // A rename keeps the lines, but not the names in a message.
    const placeOfError = ({ id, path, line }: CompilerError) => `${id} ${path} ${line}`;
    const old = new Set(before.map(placeOfError));
    return { renamed, refusals, newErrors: errorsOf(folder).filter((error) => !old.has(placeOfError(error))) };
  }

  private get names(): readonly Name[] {
    if (this.knownNames) return this.knownNames;
    const tool = buildTool(path.join(__dirname, 'roslyn'), [path.join(__dirname, '../binding/roslyn/Projects.cs')]);
    const input = JSON.stringify(describeProjects(this.folder));
    const fileIn = (cache: string) => path.join(cache, 'names.json');
    const cache = cached('names', [tool, input], (to) => dotnet([tool, fileIn(to)], { input }));
    return (this.knownNames = JSON.parse(fs.readFileSync(fileIn(cache), 'utf8')));
  }

  private wantedNames(): Name[] {
    const files = new Set(this.files);
    return this.names.filter((name) => files.has(name.path));
  }

  /** One declaration for each of so many symbols. */
  private sampleOfDeclarations(count: number): Name[] {
    const declarations = this.wantedNames().filter(({ isDeclaration, family }) => isDeclaration && family);
    const pool = [...new Map(declarations.map((name) => [name.family, name])).values()];
    return Array.from(
      { length: Math.min(count, pool.length) },
      () => pool.splice(this.random.below(pool.length), 1)[0],
    );
  }

  private write(file: string, text: string): void {
    this.folder.workspace.setBuffer(file, text, true);
  }

  private mistakesIn(file: string) {
    const { service } = this.folder;
    const findings = service.check(file, { wants: (id) => MISTAKES.includes(id) });
    service.release(file);
    return findings;
  }

  private relative(file: string): string {
    return path.relative(this.folder.root, file);
  }

  private placeOf({ path: file, start }: { path: string; start: number }): string {
    return `${this.relative(file)}:${new LineMap(this.folder.textOf(file)!).position(start).line + 1}`;
  }
}
