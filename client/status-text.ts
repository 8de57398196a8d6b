import { URI, Utils } from 'vscode-uri';
import type { Status, StatusProblem } from '../shared/messages';
import { withQuotes } from '../shared/plain-text';
import { describeUnknown, percent } from '../shared/unknown-text';

export interface StatusText {
  /** With the editor's `$(icon)` marks. */
  readonly label: string;
  /** Plain text. */
  readonly tooltip: string;
}

const LISTED_PROBLEMS = 5;
const LONGEST_NAME = 24;

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** MSBuild's `$(Name)` would be taken for an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

const fileName = (uri: string): string => Utils.basename(URI.parse(uri));

/** One file by its name, and several by their number. */
function subjectOf(problems: readonly StatusProblem[], noun: string): string {
  const uris = [...new Set(problems.map(({ uri }) => uri))];
  const name = uris.length === 1 && uris[0] ? fileName(uris[0]) : undefined;
  return name && name.length <= LONGEST_NAME ? withoutIcons(name) : count(uris.length, noun);
}

/** What could not be loaded, the gravest kind first. It avoids the word "problem", which the editor uses for findings. */
function headline(problems: readonly StatusProblem[]): string {
  const [projects, files, settings] = (['project', 'file', 'setting'] as const).map((kind) =>
    problems.filter((problem) => problem.kind === kind),
  );
  if (projects.length > 0) return `${subjectOf(projects, 'project')} not fully loaded`;
  if (files.length > 0) return `${subjectOf(files, 'file')} not loaded`;
  return settings.length > 0 ? `${count(settings.length, 'setting')} ignored` : 'internal error';
}

/** No status means that the server is not running. */
export function describeStatus(status: Status | undefined): StatusText {
  if (!status) return { label: '$(error) structlens', tooltip: 'The server has stopped. Click to restart it.' };
  if (status.state === 'indexing') return { label: '$(sync~spin) structlens', tooltip: 'Indexing the workspace.' };
  const { problems, unknown } = status;
  const lines = [
    `${count(status.files, 'file')} indexed.`,
    ...(unknown ? describeUnknown(unknown).map(withQuotes) : []),
    ...problems.slice(0, LISTED_PROBLEMS).map(({ message, uri }) => `• ${uri ? `${fileName(uri)}: ` : ''}${message}`),
    ...(problems.length > LISTED_PROBLEMS ? [`Click to see ${problems.length - LISTED_PROBLEMS} more.`] : []),
  ];
  const news = [
    ...(problems.length > 0 ? [headline(problems)] : []),
    ...(unknown ? [`${percent(unknown.share)} unknown`] : []),
  ];
  const icon = problems.length > 0 ? 'warning' : unknown ? 'info' : 'check';
  return { label: `$(${icon}) structlens${news.length > 0 ? `: ${news.join(', ')}` : ''}`, tooltip: lines.join('\n') };
}
