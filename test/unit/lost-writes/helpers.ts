import { checkRules, type HarnessOptions } from '../../support/harness';

const PRELUDE = `//- Prelude.cs
interface ICounter { int Count { get; set; } void Bump(); int Read(); void Twice() { Bump(); Bump(); } }
struct Counter : ICounter, IDisposable
{
    public int N;
    public int Other;
    public int Count { get => N; set => N = value; }
    public void Bump() { N++; }
    public int Next() => ++N;
    public int Read() => N;
    public readonly int Peek() => N;
    public void Dispose() { N = -1; }
}
struct Pair { public Counter Left; public Counter Right; }
static class Log { public static void Write(object value) { Console.WriteLine(value); } }
`;

const USINGS = [
  '',
  '.Collections.Generic',
  '.Linq',
  '.Runtime.CompilerServices',
  '.Runtime.InteropServices',
  '.Threading',
  '.Threading.Tasks',
];

/** Checks the rules that warn by default on a file beside `Counter`, `Pair` and `Log`. */
export function checkFile(source: string, options: HarnessOptions = {}) {
  const globalUsings = USINGS.map((name) => `System${name}`);
  return checkRules('SL1001,SL1002,SL1003,SL1004,SL1005,SL1007,SL1008,SL1009', `${source}\n${PRELUDE}`, {
    globalUsings,
    ...options,
  });
}

/** The same for the members of a class. */
export function checkMembers(members: string, options: HarnessOptions = {}) {
  return checkFile(`class Host\n{\n${members}\n}`, options);
}

/** A test for each entry, whose value is the members of a class. */
export function table(cases: Record<string, string>) {
  for (const [title, members] of Object.entries(cases)) it(title, () => void checkMembers(members));
}
