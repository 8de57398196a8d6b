import { parseArgs } from 'node:util';
import { UsageError, type Command, type Flag, type Invocation } from './command';

const HELP: Flag = { name: 'help', help: 'Show this help' };

export function parseArguments(command: Command, args: readonly string[]): Pick<Invocation, 'operands' | 'flags'> {
  const known = [...command.flags, HELP];
  const options = Object.fromEntries(
    known.map(({ name, value }) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  // Strict mode would do these checks, with messages of several lines.
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const flags = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName, value, inlineValue } = token;
    const flag = rawName === '-h' ? HELP : known.find(({ name }) => rawName === `--${name}`);
    if (!flag) throw new UsageError(`unknown flag '${rawName}'; see 'structlens ${command.name} --help'`);
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    if (flag.value && (value === undefined || (!inlineValue && value.startsWith('--')))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}`);
    }
    flags.set(flag.name, [...(flags.get(flag.name) ?? []), value ?? '']);
  }
  return { operands: positionals, flags };
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

export function commandHelp({ name, operands, summary, flags }: Command): string {
  const rows = [...flags, HELP].map((flag) => [`--${flag.name} ${flag.value ?? ''}`, flag.help] as const);
  const usage = ['structlens', name, operands, '[FLAGS]'].filter(Boolean).join(' ');
  return `${summary}.\n\nUsage: ${usage}\n\nFlags:\n${table(rows)}`;
}

export function generalHelp(commands: readonly Command[]): string {
  const commandRows = commands.map(({ name, operands, summary }) => [`${name} ${operands}`, summary] as const);
  const flagRows = [
    ['--help', "Show this help, or after a command that command's flags"],
    ['--version', 'Show the version'],
  ] as const;
  return [
    'structlens shows where C# copies a struct, and tells a lost write from a slow copy.\n',
    'Usage: structlens COMMAND [FLAGS]\n',
    `Commands:\n${table(commandRows)}`,
    `Flags:\n${table(flagRows)}`,
    'Exit status: 0 with no warning or error, 1 with one, 2 for bad usage or when nothing could be checked.\n',
  ].join('\n');
}
