import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureProgram } from '../../e2e/support/install';
import { dotnet, dotnetEnvironment, referenceAssemblies, sdk, withScratchFolder } from '../support/dotnet';
import { USINGS } from './kinds';

/** Of one call of `Run`, and of its machine code. */
export interface Measure {
  allocated: number;
  /** On .NET, the bytes that it stores on its stack, which is where a copy goes. On Mono, the length of its code. */
  copied: number;
  /** These two only on .NET. */
  calls: number;
  loopInstructions: number;
}

const MONO_LIBRARY = ['mscorlib', 'System', 'System.Core'].map((name) => `/usr/lib/mono/4.5/${name}.dll`);
const POINTER_BYTES = 8;
const OPERAND_BYTES: Record<string, number> = {
  byte: 1,
  word: 2,
  dword: 4,
  qword: 8,
  xmmword: 16,
  ymmword: 32,
  zmmword: 64,
};

/** Each text declares a class `Case`. They become one optimized program, which prints what each allocates. */
function compile(folder: string, cases: readonly string[], references: readonly string[]): string {
  const source = `${USINGS.map((name) => `using ${name};`).join('\n')}
    ${cases.map((text, i) => `namespace N${i} {\n${text}\n}`).join('\n')}
    static class Program
    {
        static void Print(Func<long> run)
        {
            run();
            long before = GC.GetAllocatedBytesForCurrentThread();
            run();
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Console.WriteLine(allocated);
        }
        static void Main() { ${cases.map((_, i) => `Print(new N${i}.Case().Run);`).join(' ')} }
    }`;
  const [input, output] = ['Program.cs', 'program.exe'].map((name) => join(folder, name));
  writeFileSync(input, source);
  const flags = ['-nologo', '-noconfig', '-nostdlib', '-optimize', '-warn:0', `-out:${output}`];
  dotnet([join(sdk().compilerFolder, 'csc.dll'), ...flags, ...references.map((file) => `-r:${file}`), input]);
  return output;
}

const numbersIn = (output: string) => [...output.matchAll(/^\d+$/gm)].map(Number);

function readListing(listing: string): Omit<Measure, 'allocated'> {
  const stores = [...listing.matchAll(/^\s+v?mov\w*\s+(\w+) ptr \[r[sb]p[^\]]*\],/gm)];
  // Each loop ends in a jump back to a label.
  const loops = [...listing.matchAll(/^\s+j\w+\s+(?:SHORT )?(G_M\w+)/gm)].map(({ 1: label, index }) =>
    listing.slice(listing.indexOf(`${label}:`), index),
  );
  return {
    copied: stores.reduce((sum, [, width]) => sum + (OPERAND_BYTES[width] ?? POINTER_BYTES), 0),
    calls: listing.match(/^\s+call\s+(?!.*(Throw|RNGCHKFAIL))/gm)?.length ?? 0,
    loopInstructions: Math.max(0, ...loops.map((loop) => loop.match(/^ +[a-z]/gm)?.length ?? 0)),
  };
}

/** With fully optimized code from the start, and so with no profile. */
export function measureOnDotnet(cases: readonly string[]): Measure[] {
  return withScratchFolder((folder) => {
    const program = compile(folder, cases, referenceAssemblies());
    const framework = { name: 'Microsoft.NETCore.App', version: '10.0.0' };
    writeFileSync(join(folder, 'program.runtimeconfig.json'), JSON.stringify({ runtimeOptions: { framework } }));
    const env = {
      ...dotnetEnvironment,
      DOTNET_TieredCompilation: '0',
      DOTNET_ReadyToRun: '0',
      DOTNET_JitDisasm: 'Run',
      DOTNET_JitStdOutFile: join(folder, 'code.txt'),
    };
    const allocated = numbersIn(execFileSync('dotnet', [program], { env, encoding: 'utf8' }));
    const listings = readFileSync(env.DOTNET_JitStdOutFile, 'utf8').split('; Assembly listing for method ');
    return cases.map((_, i) => ({
      allocated: allocated[i],
      ...readListing(listings.filter((listing) => listing.startsWith(`N${i}.Case:Run(`)).join('\n')),
    }));
  });
}

export function measureOnMono(cases: readonly string[]): Measure[] {
  const mono = ensureProgram('mono', 'mono-runtime');
  return withScratchFolder((folder) => {
    const program = compile(folder, cases, MONO_LIBRARY);
    const allocated = numbersIn(execFileSync(mono, [program], { encoding: 'utf8' }));
    const log = execFileSync(mono, ['-v', program], { encoding: 'utf8', maxBuffer: 2 ** 26 });
    return cases.map((_, i) => {
      const [, length] = new RegExp(`N${i}\\.Case:Run \\(\\) emitted .*code length (\\d+)`).exec(log)!;
      return { allocated: allocated[i], copied: Number(length), calls: 0, loopInstructions: 0 };
    });
  });
}
