import type { Rule } from './rule';

function codeSection(title: string, code: string | undefined): string[] {
  return code ? [`## ${title}`, `\`\`\`csharp\n${code.replace(/^\s*\n/, '').trimEnd()}\n\`\`\``] : [];
}

/** A rule's page in the manual. */
export function ruleMarkdown({ id, name, severity, docs }: Rule): string {
  const blocks = [
    `# ${id}: ${name}`,
    docs.summary.trim(),
    `Default severity: \`${severity}\`. Change it with \`dotnet_diagnostic.${id}.severity\` in \`.editorconfig\`.`,
    '## Why it matters',
    docs.why.trim(),
    ...codeSection('Example', docs.example),
    ...codeSection('Instead', docs.instead),
    ...(docs.notes ? ['## Notes', docs.notes.trim()] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}
