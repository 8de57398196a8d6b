import type { ServiceHost } from './api';

export const TOO_DEEP = 'This code is not analysed, because it is nested too deeply.';

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Passes our own errors to the host, each only once however many files or keystrokes run into it. */
export class Faults {
  private readonly seen = new Set<string>();

  constructor(private readonly host: ServiceHost) {}

  report(activity: string, path: string, error: unknown): void {
    const key = `${activity}\n${messageOf(error)}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.host.reportFault(`${activity} in ${path}`, error);
  }

  /** Reports a fault that costs a whole file, and returns what to tell the user there. */
  fileFailed(path: string, error: unknown): string {
    this.report('analysis', path, error);
    return `The file is not analysed, because of an error in structlens: ${messageOf(error)}`;
  }

  /** The result of `work`, or nothing when it fails. Checking reports code that is too deep, so that is no fault. */
  guard<T>(activity: string, path: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!isStackOverflow(error)) this.report(activity, path, error);
      return undefined;
    }
  }
}
