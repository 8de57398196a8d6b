/** A program is the content of a namespace, with a class `P` whose `Run` gives what it prints. `Big` is added. */
export type Programs = Readonly<Record<string, string>>;

export const USINGS = [
  '',
  '.Collections.Generic',
  '.Linq',
  '.Linq.Expressions',
  '.Reflection',
  '.Text.Json',
  '.Threading',
]
  .concat(['.Runtime.CompilerServices', '.Runtime.InteropServices', '.Diagnostics.CodeAnalysis'])
  .map((name) => `using System${name};`)
  .join(' ');

export const BIG = 'struct Big { public long A, B, C, D, E, F; }';

/** Code that only the second of the two builds has. We see the first. */
export const elsewhere = (code: string) => `\n#if OTHER\n${code}\n#endif\n`;

export const program = (run: string, members = '', types = '') =>
  `${types}\nunsafe class P { ${members}\npublic static object Run() { ${run} } }`;

/** Runs `code` on another thread, and waits for it with `wait`. */
export const meanwhile = (code: string, wait = 'thread.Join();') =>
  `var thread = new Thread(() => { ${code} }); thread.Start(); ${wait}`;
