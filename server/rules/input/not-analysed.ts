import type { Rule } from '../rule';

/** The service and the workspace report most of these themselves, since no tree exists for them. */
export const notAnalysed: Rule = {
  id: 'SL0002',
  name: 'not-analysed',
  severity: 'warning',
  docs: {
    summary: 'A file, project, assembly or setting that could not be used, and why.',
    why:
      'What structlens cannot see, it stays silent about. Without this finding, a check that skipped half of your ' +
      'code would look like a clean one.',
    notes: `Everything else is still checked. The message names the cause:

| Cause | What to do |
|---|---|
| A file cannot be read | Check its permissions, or exclude it |
| A project or an assembly is malformed | Repair or rebuild it |
| A package or a reference is missing | Run \`dotnet restore\`, or pass \`--reference\` |
| A setting has a bad value | Correct the line that the finding points at |
| A file is too large, or its code is nested too deeply | Split it, or mark it \`generated_code = true\` in \`.editorconfig\` |
| \`--fix\` could not write a file | Make it writable, and run the command again |`,
  },
  checkFile({ file, report }) {
    for (const problem of file.tree.problems()) {
      if (problem.isLimit) report({ span: problem, message: problem.message });
    }
  },
};
