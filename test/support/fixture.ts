/**
 * A fixture is C# with marks in it:
 *
 *   //- Name.cs project=Lib    starts a file; a project refers to those before it, and the default one is `Main`
 *   [|code|]                   a finding of any selected rule
 *   {|SL1001:code|}            a finding of that rule
 *   {|related:code|}           a related location of some finding
 *   //~ some words             part of the message of the last mark opened; backticks do not count
 *   $0                         the cursor
 */
import type { Target } from '../../server/fixes/fix';
import type { MetadataAssembly } from '../../server/metadata/model';
import { DEFAULT_OPTIONS, type Rule, type RuleOptions, type Severity } from '../../server/rules/rule';
import { Service } from '../../server/service';
import type { ProjectInput } from '../../server/service/api';
import { baseLibrary } from './library';

export interface Mark {
  readonly path: string;
  /** A rule id or `related`. */
  readonly label: string | undefined;
  readonly start: number;
  end: number;
  readonly words: string[];
}

export interface FixtureFile {
  readonly path: string;
  readonly project: string;
  readonly text: string;
  readonly marks: readonly Mark[];
  readonly cursor: number | undefined;
}

export interface FixtureOptions {
  readonly options?: Partial<RuleOptions>;
  readonly target?: Partial<Target>;
  readonly severities?: Readonly<Record<string, Severity>>;
  readonly defines?: readonly string[];
  readonly globalUsings?: readonly string[];
  /** Beside the base library. */
  readonly references?: readonly MetadataAssembly[];
  /** In place of the product's. */
  readonly rules?: readonly Rule[];
}

export const DEFAULT_PATH = 'Test.cs';
const DEFAULT_TARGET: Target = { languageVersion: 14, netVersion: 10, hasStandard21: true };
const DEFAULT_USINGS = ['System', 'System.Collections.Generic', 'System.Linq'];

const HEADER = /^[ \t]*\/\/- +(\S+)(?: +project=(\S+))?[ \t]*\r?\n/gm;
const MARKUP = /\[\||\{\|(\w+):|\|[\]}]|\$0|(?:\r?\n)?[ \t]*\/\/~ *(.*)/g;

function parseFile(path: string, project: string, source: string): FixtureFile {
  const marks: Mark[] = [];
  const open: Mark[] = [];
  let cursor: number | undefined;
  let removed = 0;
  const text = source.replace(MARKUP, (markup: string, label: string, words: string, index: number) => {
    const offset = index - removed;
    removed += markup.length;
    if (markup === '$0') cursor = offset;
    else if (words !== undefined) (marks.at(-1) ?? bad('a message before any mark')).words.push(words.trim());
    else if (markup.startsWith('|')) (open.pop() ?? bad('a mark that was never opened')).end = offset;
    else {
      marks.push({ path, label, start: offset, end: offset, words: [] });
      open.push(marks.at(-1)!);
    }
    return '';
  });
  if (open.length > 0) bad('a mark that is never closed');
  return { path, project, text, marks, cursor };
}

function bad(what: string): never {
  throw new Error(`The fixture has ${what}`);
}

export function parseFixture(source: string): FixtureFile[] {
  const [first, ...rest] = source.split(HEADER);
  const files = first.trim() || rest.length === 0 ? [parseFile(DEFAULT_PATH, 'Main', first)] : [];
  for (let i = 0; i < rest.length; i += 3) files.push(parseFile(rest[i], rest[i + 1] ?? 'Main', rest[i + 2]));
  return files;
}

/** A service over a fixture's files, in memory. */
export class Fixture {
  readonly files: readonly FixtureFile[];
  readonly paths: readonly string[];
  readonly texts: Map<string, string>;
  readonly projects: readonly ProjectInput[];
  readonly service: Service;
  /** The paths that the service asked for, in order. */
  readonly reads: string[] = [];
  readonly faults: { what: string; error: unknown }[] = [];

  constructor(source: string, settings: FixtureOptions = {}) {
    this.files = parseFixture(source);
    this.paths = this.files.map((file) => file.path);
    this.texts = new Map(this.files.map((file) => [file.path, file.text]));
    const names = [...new Set(this.files.map((file) => file.project))];
    this.projects = names.map((name, index) => ({
      id: name,
      assemblyName: name,
      files: this.files.filter((file) => file.project === name).map((file) => file.path),
      defines: settings.defines ?? [],
      target: { ...DEFAULT_TARGET, ...settings.target },
      globalUsings: settings.globalUsings ?? DEFAULT_USINGS,
      references: () => [baseLibrary(), settings.references ?? []].flat(),
      projectReferences: names.slice(0, index),
    }));
    const config = {
      severities: new Map(Object.entries(settings.severities ?? {})),
      options: { ...DEFAULT_OPTIONS, ...settings.options },
      isGenerated: undefined,
    };
    this.service = new Service(
      {
        readFile: (path) => (this.reads.push(path), this.texts.get(path)),
        configFor: () => config,
        reportFault: (what, error) => this.faults.push({ what, error }),
      },
      settings.rules,
    );
    this.service.setProjects(this.projects);
  }

  get cursor(): { path: string; offset: number } {
    const file = this.files.find(({ cursor }) => cursor !== undefined) ?? bad('no $0');
    return { path: file.path, offset: file.cursor! };
  }

  setText(path: string, text: string): void {
    this.texts.set(path, text);
    this.service.fileChanged(path);
  }

  /** Throws the first error that the service swallowed. */
  assertNoFault(): void {
    if (this.faults.length > 0) throw this.faults[0].error;
  }
}
