import { URI } from 'vscode-uri';
import { spelledAsOnDisk } from '../workspace/files/spelling';

/** Two letters at least, as one is a Windows drive. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

/**
 * The name that the workspace knows a document by: its file's path, or the URI itself where it has no file. Clients
 * spell a Windows drive as `C:`, `c:` or `c%3A`, and a folder as the user typed it, and all give one path.
 */
export function pathOf(uri: string): string {
  if (!isFileUri(uri)) return uri;
  // Some clients leave these two unescaped, and a file has no query or fragment.
  const { fsPath } = URI.parse(uri.replace(/[?#]/g, encodeURIComponent));
  return spelledAsOnDisk(fsPath);
}

export function uriOf(path: string): string {
  return SCHEME.test(path) ? path : URI.file(path).toString();
}

export function isFileUri(uri: string): boolean {
  return /^file:/i.test(uri);
}
