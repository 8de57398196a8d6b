import fs from 'node:fs';
import path from 'node:path';
import { loadFolder, type LoadedFolder } from '../binding/load';
import { describeProjects } from '../binding/roslyn';
import { buildTool, dotnet, referenceAssemblies, SetupError } from '../support/dotnet';

export const KINDS = [
  'ref-local',
  'ref-parameter',
  'write-back',
  'readonly',
  'property',
  'list',
  'foreach',
  'class',
] as const;

/** One bug. Its paths are relative to the folder, with `/`. Lines count from 1, and no plant moves one. */
export interface Plant {
  kind: (typeof KINDS)[number];
  /** The copy of the folder that holds it, from 1. */
  round: number;
  path: string;
  line: number;
  change: string;
  /** The struct and the member of its first lost write, as in `Timer.Tick`. */
  idiom: string;
  /** The errors with which the compiler rejects it, as in `CS1612`. Empty for one that compiles. */
  rejections: string[];
  /** The lines whose write is now lost. */
  lost: { path: string; number: number }[];
  /** In the order of the text. */
  edits: { path: string; start: number; end: number; text: string }[];
}

export interface PlantOptions {
  seed: number;
  /** The most copies of the folder. */
  rounds: number;
  /** The most plants of one kind that compile. */
  perKind: number;
  /** For Roslyn alone: assemblies, and folders of assemblies or of a library's source. */
  references: readonly string[];
}

export function filesOfPlants(plants: readonly Plant[]): string[] {
  return [...new Set(plants.flatMap(({ lost, edits }) => [...lost, ...edits].map((place) => place.path)))];
}

const LIBRARY = 'referenced source';

function filesOf(reference: string): string[] {
  const stats = fs.statSync(reference, { throwIfNoEntry: false });
  if (!stats) throw new SetupError(`There is no such reference: ${reference}`);
  if (!stats.isDirectory()) return [reference];
  const names = fs.readdirSync(reference, { recursive: true, encoding: 'utf8' });
  return names.sort().map((name) => path.join(reference, name));
}

/** The folder's projects, each with the references added. Referenced source makes one more project. */
function describeWith(folder: LoadedFolder, references: readonly string[]) {
  const { projects, texts } = describeProjects(folder);
  const files = references.flatMap(filesOf);
  const assemblies = files.filter((file) => /\.dll$/i.test(file));
  const sources = files.filter((file) => file.endsWith('.cs'));
  for (const file of sources) texts[file] = fs.readFileSync(file, 'utf8');
  const library = {
    id: LIBRARY,
    assemblyName: LIBRARY,
    files: sources,
    targets: [],
    defines: [],
    languageVersion: 'latest',
    globalUsings: [],
    friends: [],
    references: [...referenceAssemblies(), ...assemblies],
    projectReferences: [],
  };
  const extended = projects.map((project) => ({
    ...project,
    references: [...project.references, ...assemblies],
    projectReferences: [...project.projectReferences, LIBRARY],
  }));
  return { projects: [library, ...extended], texts };
}

/** Lets Roslyn choose the bugs for a folder. `textOf` gives the texts that their edits apply to. */
export function choosePlants(root: string, { references, ...options }: PlantOptions) {
  const folder = loadFolder(root);
  const described = describeWith(folder, references);
  const tool = buildTool(path.join(__dirname, 'roslyn'), [path.join(__dirname, '../binding/roslyn/Projects.cs')]);
  const plants: Plant[] = JSON.parse(
    dotnet([tool], { input: JSON.stringify({ ...described, ...options }) }),
    (key, value) => (key === 'path' ? path.relative(root, value).replaceAll(path.sep, '/') : value),
  );
  const belowProject = new Set(
    folder.projects.flatMap(({ files, folder }) =>
      files.filter((file) => folder && file.startsWith(folder + path.sep)),
    ),
  );
  const looseFiles = filesOfPlants(plants).filter((file) => !belowProject.has(path.join(root, file)));
  return { plants, looseFiles, textOf: (file: string) => described.texts[path.join(root, file)] };
}
