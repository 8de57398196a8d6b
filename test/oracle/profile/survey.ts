import { Analysis } from '../../../server/analysis';
import { findTypeByFullName, type MetadataAssembly, type MetadataType } from '../../../server/metadata';
import type { Member, TypeDefinition } from '../../../server/semantics';
import { loadFolder } from '../binding/load';
import { isExposed } from './source-facts';

const NOT_FOR_GAMES = /Editor|Test|Sample|CodeGen|Generator/;
/** Unity imports no folder whose name ends in a tilde. */
const UNIMPORTED = /~[\\/]/;

/** A source tree beside the profile that should describe it. */
export class Survey {
  readonly analysis = new Analysis({ compilationsSeeing: (each) => [each], versionsOf: (file) => [file] });
  /** The public types of the engine's namespaces, by full name. An enclosing type comes before those in it. */
  readonly types = new Map<string, TypeDefinition>();
  /** The names of all its extension methods, which a profile may list as members. */
  readonly extensionNames = new Set<string>();

  constructor(
    root: string,
    readonly profile: MetadataAssembly,
  ) {
    const folder = loadFolder(root);
    const files = new Set(folder.projects.flatMap((each) => (NOT_FOR_GAMES.test(each.assemblyName) ? [] : each.files)));
    const targets = folder.targets.filter((path) => files.has(path) && !UNIMPORTED.test(path.slice(root.length)));
    for (const type of targets.flatMap((path) => folder.sourceFile(path).types)) {
      if (!/^Unity(Engine)?(\.|$)/.test(type.namespace) || NOT_FOR_GAMES.test(type.namespace) || !isExposed(type))
        continue;
      this.types.set(type.fullName, type);
      for (const { name } of type.extensionMembers) this.extensionNames.add(name);
    }
  }

  described(type: TypeDefinition): MetadataType | undefined {
    return findTypeByFullName(this.profile, type.fullName);
  }

  /** Whether the profile has a member of that name in the type. */
  isDescribed(member: Member): boolean {
    const type = this.described(member.containingType);
    const name = nameOf(member);
    return !!type && [...type.fields, ...type.properties, ...type.methods].some((each) => each.name === name);
  }
}

/** As an assembly spells it. */
export function nameOf(member: Member): string {
  return member.kind === 'property' && member.form === 'indexer' ? 'Item' : member.name;
}
