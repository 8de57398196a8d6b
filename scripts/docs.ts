// Writes docs/rules from the rule files.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allRules, ruleMarkdown } from '../server/rules';
import type { Rule } from '../server/rules/rule';

export const RULES_FOLDER = join(__dirname, '..', 'docs', 'rules');

const NOTICE = '<!-- `npm run docs` writes this page from server/rules. -->\n\n';

const FAMILIES: Readonly<Record<string, string>> = {
  SL0: 'The input',
  SL1: 'A write is lost',
  SL2: 'A copy costs time',
  SL3: 'Design',
  SL4: 'Promises',
  SL5: 'Other hazards',
};

const INTRODUCTION = `# Rules

\`structlens check\` prints errors and warnings; \`--severity\` and \`--select\` bring up the rest. An editor shows no mark for a \`silent\` finding but offers its fixes, and \`none\` is off. See [Suppression](../suppression.md) to silence a finding or change a severity.
`;

function row({ id, name, severity, docs }: Rule): string {
  const summary = docs.summary.trim().replace(/\s+/g, ' ').replaceAll('|', '\\|');
  return `| [${id}](${id}.md) | ${name} | ${severity} | ${summary} |\n`;
}

function indexPage(): string {
  const sections = [...new Set(allRules.map((rule) => rule.id.slice(0, 3)))].map((family) => {
    const rows = allRules.filter((rule) => rule.id.startsWith(family)).map(row);
    return `## ${family}: ${FAMILIES[family]}\n\n| Id | Name | Default | Reports |\n|---|---|---|---|\n${rows.join('')}`;
  });
  return [INTRODUCTION, ...sections].join('\n');
}

/** By file name. */
export function rulePages(): Map<string, string> {
  const pages = allRules.map((rule) => [`${rule.id}.md`, NOTICE + ruleMarkdown(rule)] as const);
  return new Map([['README.md', NOTICE + indexPage()], ...pages]);
}

if (require.main === module) {
  const pages = rulePages();
  mkdirSync(RULES_FOLDER, { recursive: true });
  for (const name of readdirSync(RULES_FOLDER)) if (!pages.has(name)) rmSync(join(RULES_FOLDER, name));
  for (const [name, text] of pages) writeFileSync(join(RULES_FOLDER, name), text);
}
