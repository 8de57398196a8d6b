import { type Compilation, createCompilation } from '../../server/semantics';
import { parse } from '../../server/syntax';
import { baseLibrary } from './library';

const USINGS = ['System', 'System.Collections.Generic', 'System.Linq', 'System.Threading', 'System.Threading.Tasks'];

/** Compiles one source text, or several by path, against the bundled base library. */
export function compile(source: string | Record<string, string>, languageVersion = 14): Compilation {
  const texts = typeof source === 'string' ? { 'Test.cs': source } : source;
  return createCompilation({
    name: 'Test',
    files: Object.entries(texts).map(([path, text]) => ({
      path,
      tree: parse(text, { defines: new Set(), dialect: path.endsWith('.vtcs') }),
    })),
    references: [baseLibrary()],
    projects: [],
    globalUsings: USINGS,
    languageVersion,
  });
}
