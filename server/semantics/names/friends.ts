import type { TypeDefinition } from '../symbols';

/** Whether code in the assembly of that name sees what is `internal` in the one that declares `type`. */
export function isFriendOf({ assembly, parts }: TypeDefinition, assemblyName: string): boolean {
  if (assembly) return assembly.internalsVisibleTo.includes(assemblyName);
  return parts[0]?.file.compilation.showsInternalsTo(assemblyName) ?? true;
}
