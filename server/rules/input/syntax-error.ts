import type { Rule } from '../rule';

export const syntaxError: Rule = {
  id: 'SL0001',
  name: 'syntax-error',
  severity: 'error',
  docs: {
    summary: 'Text that does not parse.',
    why:
      'A statement that does not parse cannot be judged, so it gets no other finding, and `--fix` leaves its file ' +
      'alone. The rest of the file is still checked.',
    example: `
class Counter
{
    int Next(int count) { return count + ; }
}`,
    instead: `
class Counter
{
    int Next(int count) { return count + 1; }
}`,
    notes:
      'The command line always reports it. The editor does so only in `.vtcs` files, because your C# server ' +
      'already marks the others.\n\n' +
      'If the file compiles, check that the same `#if` branches are active as in your build: `--define` adds symbols.',
  },
  checkFile({ file, report }) {
    for (const problem of file.tree.problems()) {
      if (!problem.isLimit) report({ span: problem, message: problem.message });
    }
  },
};
