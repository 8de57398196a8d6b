import { formatSize } from '../analysis/layout';
import { render } from '../service/document';
import { fieldBlocks, PAGE, sizeSummary } from '../service/hover/layout-view';
import { layoutReport, NoLayoutError, type TypeLayout } from '../service/layout-report';
import { LineMap } from '../syntax';
import type { Workspace } from '../workspace';
import { choiceOf, ExitCode, UsageError, type Command, type Invocation } from './command';
import { nothingToCheck, openWorkspace, WORKSPACE_FLAGS } from './open';
import { complain, displayPath, printable, toJson, type Terminal } from './terminal';

function asJson(types: readonly TypeLayout[]): string {
  return toJson({
    types: types.map(({ name, size, layout }) => ({
      name,
      size: size.isExact ? size.bytes : null,
      fields: layout.fields.map(({ field, offset, bytes, isExact }) => ({
        name: field.name,
        offset: offset ?? null,
        size: isExact ? bytes * (layout.inlineLength ?? 1) : null,
      })),
    })),
  });
}

function describe({ name, location, layout, size }: TypeLayout, { cwd, stdout: { colors } }: Terminal): string {
  const isObject = size !== layout && size.isExact;
  const summary = `${isObject ? `${formatSize(size)} on the heap, ` : ''}${sizeSummary(layout)}`;
  const lines = [`${colors.bold(printable(name))}: ${printable(summary)}`];
  if (location) {
    const { line } = new LineMap(location.file.tree.text).position(location.start);
    lines.push(colors.dim(printable(`${displayPath(cwd, location.file.path)}:${line + 1}`)));
  }
  const { plain } = render(fieldBlocks(layout, PAGE));
  if (plain) lines.push('', ...plain.split('\n').map((line) => line && `  ${printable(line)}`));
  return `${lines.join('\n')}\n`;
}

function asText(types: readonly TypeLayout[], terminal: Terminal): string {
  return types.map((type) => describe(type, terminal)).join('\n') || 'No structs.\n';
}

function reportOn(workspace: Workspace, invocation: Invocation): TypeLayout[] {
  const { service } = workspace;
  const paths = workspace.targets().filter((path) => service.textOf(path) !== undefined);
  if (paths.length === 0) throw nothingToCheck(workspace, invocation);
  try {
    return layoutReport(service, paths, invocation.flags.get('type')?.at(-1));
  } catch (error) {
    throw error instanceof NoLayoutError ? new UsageError(error.message) : error;
  }
}

export const layoutCommand: Command = {
  name: 'layout',
  operands: '[PATH…]',
  summary: 'Show the size, field offsets and padding of each struct',
  flags: [
    { name: 'type', value: 'NAME', help: "Show one struct or class, such as Particle, 'Pair<int>' or System.Guid" },
    { name: 'format', value: 'FORMAT', help: 'pretty (default) or json' },
    ...WORKSPACE_FLAGS,
  ],
  run(invocation) {
    const { terminal } = invocation;
    const format = choiceOf(invocation, 'format', ['pretty', 'json']);
    const workspace = openWorkspace(invocation);
    const types = reportOn(workspace, invocation);
    for (const { path, message } of workspace.problems()) {
      complain(terminal, `${displayPath(terminal.cwd, path)}: ${message}`);
    }
    terminal.stdout.write(format === 'json' ? asJson(types) : asText(types, terminal));
    return ExitCode.clean;
  },
};
