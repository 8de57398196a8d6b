import { type UnknownName, unknownNamesIn } from '../../analysis/dialect';
import { mendName } from '../../fixes/dialect/unknown-name';
import { displayType } from '../../semantics';
import type { Rule } from '../rule';

function problemOf({ text, failure: { container, wants } }: UnknownName): string {
  if (container?.kind === 'namespace')
    return `\`${container.fullName || 'global'}\` has no type or namespace \`${text}\``;
  if (container)
    return `\`${displayType(container)}\` has no ${wants === 'type' ? 'nested type' : 'member'} \`${text}\``;
  const what = wants === 'import' ? 'namespace' : wants === 'expression' ? 'name' : wants;
  return `The ${what} \`${text}\` is unknown`;
}

function adviceFor({ imports, nearest }: UnknownName): string {
  if (imports.length > 0)
    return `; it needs \`using ${imports[0]};\`${imports.length > 1 ? ' or another `using`' : ''}.`;
  return nearest === undefined ? '.' : `; did you mean \`${nearest}\`?`;
}

export const unknownName: Rule = {
  id: 'SL0004',
  name: 'unknown-name',
  severity: 'error',
  docs: {
    summary: 'A name, type or member in a `.vtcs` file that nothing declares.',
    why: `No C# server reads a \`.vtcs\` file, so without this finding a misspelled name would show only in the build. It is
never reported in a \`.cs\` file.`,
    example: `class Weapon { }

class Hero
{
    Wepon weapon;
}
`,
    instead: `class Weapon { }

class Hero
{
    Weapon weapon;
}
`,
    notes: `It is silent where code that structlens cannot see could declare the name:

| Unseen code | What is not reported |
|---|---|
| A missing reference, a \`using\` that does not resolve, or Unity's assemblies | Types, namespaces, and methods called on a library's types |
| A base type that is unknown, or that only the Unity profile describes | Its members, and plain names inside the types that derive from it |
| A generator or build step | Types, extension methods, and members of \`partial\` types |
| A framework other than .NET 5 to 10 | Types and members of the base library |
| Another part of a \`partial\` type | Its members |

In the last three cases a name is still reported when it is a letter or two away from a known one, unless a generator
would make it so (\`Health\` beside \`health\`), or the type has an attribute that may ask for generated members.

The fixes add the missing \`using\`, or change the name to the nearest spelling. \`structlens lower\` leaves these mistakes
to the compiler.`,
  },
  checkFile({ file, analysis, report }) {
    if (!file.tree.options.dialect) return;
    for (const name of unknownNamesIn(file, analysis)) {
      const { start, end } = name;
      report({ span: { start, end }, message: problemOf(name) + adviceFor(name), fixes: () => mendName(name, file) });
    }
  },
};
