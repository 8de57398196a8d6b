import { formatSize, paddingOf, tighterOrder } from '../analysis/layout';
import { render } from '../service/document';
import { fieldBlocks, PAGE, sizeSummary } from '../service/hover/layout-view';
import { layoutReport, NoLayoutError, type TypeLayout } from '../service/layout-report';
import { LineMap } from '../syntax';
import type { Workspace } from '../workspace';
import { choiceOf, ExitCode, UsageError, type Command, type Invocation } from './command';
import { nothingToCheck, openWorkspace, WORKSPACE_FLAGS } from './open';
import { complain, counted, displayPath, printable, toJson, type Terminal } from './terminal';
import { topOf } from './top';

/** A size that is not known comes last. */
const bytesOf = ({ size }: TypeLayout): number => (size.isExact ? size.bytes : -1);

const ORDERS = {
  size: (a, b) => bytesOf(b) - bytesOf(a),
  padding: (a, b) => paddingOf(b.layout) - paddingOf(a.layout) || bytesOf(b) - bytesOf(a),
  name: (a, b) =>
    Number(a.name.toLowerCase() > b.name.toLowerCase()) - Number(a.name.toLowerCase() < b.name.toLowerCase()),
} satisfies Record<string, (a: TypeLayout, b: TypeLayout) => number>;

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

/** Of all the structs, also those that `--top` leaves out. */
function summaryOf(all: readonly TypeLayout[], shown: number): string {
  const known = all.filter(({ size }) => size.isExact);
  const [largest] = known.toSorted(ORDERS.size);
  const padded = known
    .map(({ layout }) => layout)
    .filter((layout) => layout.fields.length > 0 && paddingOf(layout) > 0);
  const padding = padded.reduce((sum, layout) => sum + paddingOf(layout), 0);
  const savings = padded.map((layout) => layout.bytes - (tighterOrder(layout) ?? layout).bytes).filter(Boolean);
  const saved = formatSize(savings.reduce((sum, bytes) => sum + bytes, 0));
  const sentences = [
    `${counted(all.length, 'struct')}${shown < all.length ? `, ${shown} shown` : ''}${known.length < all.length ? `, ${all.length - known.length} of unknown size` : ''}.`,
    largest && `The largest is ${printable(largest.name)}, at ${formatSize(largest.size)}.`,
    largest &&
      (padding > 0
        ? `Padding takes ${formatSize(padding)} in ${counted(padded.length, 'struct')}.`
        : 'None has padding.'),
    savings.length > 0 && `Reordering the fields of ${counted(savings.length, 'struct')} would save ${saved}.`,
  ];
  return `${sentences.filter(Boolean).join(' ')}\n`;
}

function asText(shown: readonly TypeLayout[], all: readonly TypeLayout[], { flags, terminal }: Invocation): string {
  if (all.length === 0) return 'No structs.\n';
  const summary = flags.has('type') ? [] : [summaryOf(all, shown.length)];
  return [...shown.map((type) => describe(type, terminal)), ...summary].join('\n');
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
    { name: 'sort', value: 'ORDER', help: 'size or padding, the most first, or name; by default as declared' },
    { name: 'top', value: 'N', help: 'Show only the first N; without --sort, the largest' },
    { name: 'format', value: 'FORMAT', help: 'pretty (default) or json' },
    ...WORKSPACE_FLAGS,
  ],
  run(invocation) {
    const { terminal } = invocation;
    const format = choiceOf(invocation, 'format', ['pretty', 'json']);
    const top = topOf(invocation);
    const order = choiceOf(invocation, 'sort', ['size', 'padding', 'name']) ?? (top === undefined ? undefined : 'size');
    const workspace = openWorkspace(invocation);
    const all = reportOn(workspace, invocation);
    const types = (order ? all.toSorted(ORDERS[order]) : all).slice(0, top);
    for (const { path, message } of workspace.problems()) {
      complain(terminal, `${displayPath(terminal.cwd, path)}: ${message}`);
    }
    terminal.stdout.write(format === 'json' ? asJson(types) : asText(types, all, invocation));
    return ExitCode.clean;
  },
};
