import { URI, Utils } from 'vscode-uri';
import type { Status } from '../shared/messages';
import { describeUnknown, percent } from '../shared/unknown-text';

export interface StatusText {
  /** With the editor's `$(icon)` marks. */
  readonly label: string;
  /** Plain text. */
  readonly tooltip: string;
}

const LISTED_PROBLEMS = 5;

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** No status means that the server is not running. */
export function describeStatus(status: Status | undefined): StatusText {
  if (!status) return { label: '$(error) structlens', tooltip: 'The server has stopped. Click to restart it.' };
  if (status.state === 'indexing') return { label: '$(sync~spin) structlens', tooltip: 'Indexing the workspace.' };
  const { problems, unknown } = status;
  const indexed = [`${count(status.files, 'file')} indexed.`, ...(unknown ? describeUnknown(unknown) : [])].join('\n');
  if (problems.length === 0 && unknown) {
    return { label: `$(info) structlens: ${percent(unknown.share)} unknown`, tooltip: indexed };
  }
  if (problems.length === 0) return { label: '$(check) structlens', tooltip: indexed };
  const lines = problems
    .slice(0, LISTED_PROBLEMS)
    .map(({ message, uri }) => `• ${uri ? `${Utils.basename(URI.parse(uri))}: ` : ''}${message}`);
  if (problems.length > lines.length) lines.push(`Click to see ${problems.length - lines.length} more.`);
  return {
    label: `$(warning) structlens: ${count(problems.length, 'problem')}`,
    tooltip: [indexed, ...lines].join('\n'),
  };
}
