import { dirname, sep } from 'node:path';

export const isSourceFile = (path: string): boolean => /\.(cs|vtcs)$/i.test(path);
export const isDialectFile = (path: string): boolean => /\.vtcs$/i.test(path);
export const isProjectFile = (path: string): boolean => /\.csproj$/i.test(path);
export const isSolutionFile = (path: string): boolean => /\.sln[xf]?$/i.test(path);
export const isAssemblyDefinition = (path: string): boolean => /\.asm(def|ref)$/i.test(path);

/** `join` for a plain name, without the cost of normalising. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** Equal for the names that Windows or macOS takes as one: they differ in case, or in how an accent is composed. */
export function foldedName(name: string): string {
  return name.normalize().toLowerCase();
}

export function withUpperCaseDrive(path: string): string {
  return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** Whether `path` is `folder` or lies under it. */
export function isInside(path: string, folder: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep || folder.endsWith(sep))
  );
}

/** The path from `folder` down to `path`, with forward slashes. */
export function pathBelow(folder: string, path: string): string {
  return withSlashes(path.slice(folder.endsWith(sep) ? folder.length : folder.length + 1));
}

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** `folder` and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let parent = dirname(folder); parent !== folders.at(-1); parent = dirname(parent)) folders.push(parent);
  return folders;
}
