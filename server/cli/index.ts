import { messageOf } from '../service/faults';
import { commandHelp, generalHelp, parseArguments } from './arguments';
import { ExitCode, UsageError, type Command, type Installation } from './command';
import { commands } from './commands';
import { jobCommand } from './jobs';
import { msbuildCommand } from './msbuild';
import { complain, processTerminal, type Terminal } from './terminal';

function commandNamed(name: string): Command {
  // Only the NuGet package runs `msbuild`, and only a thread `check-job`, so the help leaves them out.
  const command = [...commands, msbuildCommand, jobCommand].find((candidate) => candidate.name === name);
  if (command) return command;
  throw new UsageError(`unknown ${name.startsWith('-') ? 'flag' : 'command'} '${name}'; see 'structlens --help'`);
}

function dispatch(
  [name, ...rest]: readonly string[],
  installation: Installation,
  terminal: Terminal,
): number | Promise<number> {
  const answer = (text: string): number => {
    terminal.stdout.write(text);
    return ExitCode.clean;
  };
  if (name === undefined) {
    terminal.stderr.write(generalHelp(commands));
    return ExitCode.failure;
  }
  if (['--version', '-v', '-V'].includes(name)) return answer(`${installation.version}\n`);
  if (['--help', '-h', 'help'].includes(name)) {
    return answer(rest.length > 0 ? commandHelp(commandNamed(rest[0])) : generalHelp(commands));
  }
  const command = commandNamed(name);
  const parsed = parseArguments(command, rest);
  return parsed.flags.has('help')
    ? answer(commandHelp(command))
    : command.run({ ...installation, ...parsed, terminal });
}

/** Runs one command, and gives its exit status once all of its output has been taken. */
export async function runCommandLine(
  args: readonly string[],
  installation: Installation,
  terminal: Terminal = processTerminal(),
): Promise<number> {
  try {
    const status = await dispatch(args, installation, terminal);
    await terminal.flush();
    return status;
  } catch (error) {
    complain(terminal, messageOf(error));
    if (!(error instanceof UsageError) && terminal.isDebugging) terminal.stderr.write(`${(error as Error).stack}\n`);
    return ExitCode.failure;
  }
}
