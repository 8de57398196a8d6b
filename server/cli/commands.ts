import { checkCommand } from './check';
import { UsageError, type Command } from './command';
import { costsCommand } from './costs';
import { explainCommand } from './explain';
import { layoutCommand } from './layout';
import { lowerCommand } from './lower';

/** The entry point starts the server itself, so that neither front end loads the other. This is for help and errors. */
const lspCommand: Command = {
  name: 'lsp',
  operands: '',
  summary: 'Run the language server',
  flags: [
    { name: 'stdio', help: 'Talk over standard input and output (the default)' },
    { name: 'clientProcessId', value: 'PID', help: 'Exit when this process does' },
  ],
  run() {
    throw new UsageError("lsp takes only the flags that 'structlens lsp --help' lists");
  },
};

export const commands: readonly Command[] = [
  // In the order of the help.
  checkCommand,
  costsCommand,
  layoutCommand,
  lowerCommand,
  explainCommand,
  lspCommand,
];
