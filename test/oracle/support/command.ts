import { SetupError } from './dotnet';

/** Runs a tool's `main`, which returns its exit status. Bad usage and a bad set-up get one line and status 2. */
export async function runCommand(main: () => number | Promise<number>): Promise<void> {
  try {
    process.exitCode = await main();
  } catch (error) {
    const isUsage = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
    if (!isUsage && !(error instanceof SetupError)) throw error;
    console.error((error as Error).message);
    process.exitCode = 2;
  }
}

/** The value of a flag or variable that takes a whole number. */
export function wholeNumber(name: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new SetupError(`${name} takes a whole number, not "${text}".`);
  return Number(text);
}
