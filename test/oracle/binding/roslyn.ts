import fs from 'node:fs';
import path from 'node:path';
import { buildTool, cached, dotnet, referenceAssemblies } from '../support/dotnet';
import type { LoadedFolder } from './load';

export type AccessForm = 'name' | 'element' | 'call';

/** A member access, element access or call, as Roslyn binds it. */
export interface Access {
  form: AccessForm;
  start: number;
  end: number;
  /** The kind of member: `field`, `generic extension method`. */
  category: string;
  /** Its type; empty for a static member. */
  receiver: string;
  isStruct: boolean;
  /** The chosen member, then those that it overrides. */
  members: string[];
}

export interface FileAccesses {
  path: string;
  accesses: Access[];
  /** How many accesses Roslyn could not bind either, as when a package is missing. */
  unbound: number;
}

/** The assemblies that a project opens its internals to. Their keys are left out, as nothing here is signed. */
function friendsIn(texts: readonly string[]): string[] {
  const grants = texts.flatMap((text) => [...text.matchAll(/InternalsVisibleTo(?:\(| Include=)"([\w.]+)/g)]);
  return [...new Set(grants.map((grant) => grant[1]))];
}

/** A folder's projects as `Projects.cs` takes them, and the texts of their files. */
export function describeProjects({ projects, targets, textOf }: LoadedFolder) {
  const unclaimed = new Set(targets);
  const texts: Record<string, string> = {};
  const described = projects.map((project) => {
    const files = project.files.filter((file) => file.endsWith('.cs'));
    for (const file of files) texts[file] ??= textOf(file) ?? '';
    return {
      id: project.id,
      assemblyName: project.assemblyName,
      files,
      targets: files.filter((file) => unclaimed.delete(file)),
      defines: project.defines,
      languageVersion: String(project.target.languageVersion),
      globalUsings: project.globalUsings,
      friends: friendsIn([
        project.id.endsWith('proj') ? fs.readFileSync(project.id, 'utf8') : '',
        ...files.map((file) => texts[file]),
      ]),
      references: [...referenceAssemblies(), ...project.assemblies, ...project.optionalAssemblies],
      projectReferences: project.projectReferences,
    };
  });
  return { projects: described, texts };
}

/** Roslyn's answers, file by file. They are cached for as long as the sources and projects stay the same. */
export function* roslynAccesses(folder: LoadedFolder): Generator<FileAccesses> {
  const tool = buildTool(path.join(__dirname, 'roslyn'));
  const input = JSON.stringify(describeProjects(folder));
  const dumpIn = (cache: string) => path.join(cache, 'accesses.jsonl');
  const dump = fs.readFileSync(dumpIn(cached('binding', [tool, input], (to) => dotnet([tool, dumpIn(to)], { input }))));
  for (let start = 0, end; (end = dump.indexOf('\n', start)) >= 0; start = end + 1) {
    yield JSON.parse(dump.toString('utf8', start, end));
  }
}
