import { dirname } from 'node:path';
import { InputError, type Problem, problemFrom } from '../problem';
import { type Assignment, readAssignment } from './keys';
import { sectionPattern } from './section-pattern';

export interface Section {
  readonly matches: (path: string) => boolean;
  readonly assignments: readonly Assignment[];
}

/** What an `.editorconfig` or a `.globalconfig` says to us. */
export interface ConfigFile {
  readonly isRoot: boolean;
  /** Of two global files, the higher wins. */
  readonly globalLevel: number | undefined;
  /** The lines before any section. They count only in a global file. */
  readonly globals: readonly Assignment[];
  readonly sections: readonly Section[];
  readonly problems: readonly Problem[];
}

const SECTION = /^\[(.*)\]\s*(?:[#;].*)?$/;
/** As in the compiler, a colon may stand for the equals sign, and a comment may follow the value. */
const PAIR = /^([^\s=:#;]+)\s*[=:]([^#;]*)/;
const OUR_KEY = /^(structlens|dotnet_diagnostic\.SL\d|generated_code)/i;

/** A line that is wrong costs only itself. */
export function parseConfigFile(path: string, text: string, isGlobal: boolean): ConfigFile {
  const preamble = new Map<string, string>();
  const globals: Assignment[] = [];
  const sections: { name: string; line: number; assignments: Assignment[] }[] = [];
  const problems: Problem[] = [];
  const attempt = (line: number, what: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      problems.push({ ...problemFrom(path, `${what} is ignored`, error), line });
    }
  };

  text.split(/\r\n?|\n/).forEach((rawLine, line) => {
    const content = rawLine.trim();
    if (content.startsWith('[')) {
      sections.push({ name: SECTION.exec(content)?.[1].trim() ?? '', line, assignments: [] });
      return;
    }
    const [, key, rawValue] = PAIR.exec(content) ?? [];
    const value = rawValue?.trim().replace(/^(["'])(.*)\1$/, '$2');
    if (key && sections.length === 0) preamble.set(key.toLowerCase(), value.toLowerCase());
    if (!OUR_KEY.test(content)) return;
    attempt(line, `\`${key ?? content}\``, () => {
      if (!key) throw new InputError('it is not of the form `key = value`');
      const assignment = readAssignment(key, value, dirname(path));
      if (!isGlobal && sections.length === 0) throw new InputError('it stands before any section, such as `[*.cs]`');
      if (assignment) (sections.at(-1)?.assignments ?? globals).push(assignment);
    });
  });

  const usable: Section[] = [];
  for (const { name, line, assignments } of sections.filter((section) => section.assignments.length > 0)) {
    attempt(line, 'This section', () => usable.push({ matches: compileSection(name), assignments }));
  }
  const level = Number(preamble.get('global_level'));
  const globalLevel = Number.isInteger(level) ? level : undefined;
  return { isRoot: preamble.get('root') === 'true', globalLevel, globals, sections: usable, problems };
}

function compileSection(name: string): Section['matches'] {
  if (name === '') throw new InputError('its heading is not a pattern in brackets');
  try {
    return sectionPattern(name);
  } catch {
    throw new InputError(`\`${name}\` is not a valid pattern`);
  }
}
