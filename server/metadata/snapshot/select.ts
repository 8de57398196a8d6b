import { findTypeByFullName, metadataNameOf, topLevelTypes } from '../lookup';
import type { Accessibility, FullName, MetadataAssembly, MetadataField, MetadataType } from '../model';
import type { TypeSignature, VersionedAssembly } from '../model';
import { qualify, splitFullName } from '../signatures';

/** How much of a type is kept: its API, only what gives its size, or only its name and kind. */
export type Detail = 'api' | 'layout' | 'shell';

export function isVisible({ accessibility }: { readonly accessibility: Accessibility }): boolean {
  return accessibility === 'public' || accessibility === 'protected' || accessibility === 'protectedInternal';
}

/** Chooses the types of a framework that its snapshot holds, and their names there. */
export class Selection {
  /** The top-level types. */
  readonly roots = new Map<FullName, MetadataType>();
  private readonly rootNames = new Map<MetadataType, FullName>();
  private readonly details = new Map<MetadataType, Detail>();

  constructor(private readonly assemblies: readonly VersionedAssembly[]) {
    // A private assembly makes types public for its neighbours too; the API is what the others forward to it.
    const forwarded = new Set(assemblies.flatMap((assembly) => assembly.forwardedTypes));
    for (const assembly of assemblies) {
      for (const type of topLevelTypes(assembly).filter(isVisible)) {
        const name = fullNameOf(type);
        if (this.roots.has(name) || (assembly.name.includes('.Private.') && !forwarded.has(name))) continue;
        this.addRoot(type);
        this.addApi(type);
      }
    }
    // The loop also reaches the types that it adds.
    for (const type of this.details.keys()) {
      for (const field of this.fieldsOf(type)) this.addTypesOf(field.type, type.assembly);
    }
  }

  detailOf(type: MetadataType): Detail | undefined {
    return this.details.get(type);
  }

  fieldsOf(type: MetadataType): readonly MetadataField[] {
    const detail = this.details.get(type);
    if (detail === 'shell') return [];
    return type.fields.filter((field) => !field.isStatic || (detail === 'api' && isVisible(field)));
  }

  isApi(name: FullName, from: MetadataAssembly): boolean {
    const type = this.resolve(name, from);
    return type !== undefined && this.details.get(type) === 'api';
  }

  /** The name in the snapshot of a type that `from` refers to. */
  rename(name: FullName, from: MetadataAssembly): FullName {
    const [outer, ...nested] = name.split('+');
    const root = this.resolve(outer, from);
    return [(root && this.rootNames.get(root)) ?? outer, ...nested].join('+');
  }

  private addApi(type: MetadataType): void {
    this.details.set(type, 'api');
    for (const nested of type.nestedTypes.filter(isVisible)) this.addApi(nested);
  }

  /** Several assemblies have internal types of one name. The later ones get a prefix that C# cannot spell. */
  private addRoot(type: MetadataType): void {
    let name = fullNameOf(type);
    for (let n = 2; this.roots.has(name); n++) name = qualify(type.namespace, `${n}$${metadataNameOf(type)}`);
    this.roots.set(name, type);
    this.rootNames.set(type, name);
  }

  private addTypesOf(signature: TypeSignature, from: MetadataAssembly): void {
    if (signature.kind === 'array' || signature.kind === 'pointer') this.addTypesOf(signature.element, from);
    if (signature.kind !== 'named') return;
    for (const argument of signature.args) this.addTypesOf(argument, from);
    const path = signature.name.split('+');
    for (let depth = 1; depth <= path.length; depth++) {
      const type = this.resolve(path.slice(0, depth).join('+'), from);
      if (!type || this.details.has(type)) continue;
      if (depth === 1) this.addRoot(type);
      this.details.set(type, type.kind === 'struct' || type.kind === 'enum' ? 'layout' : 'shell');
    }
  }

  private resolve(name: FullName, from: MetadataAssembly): MetadataType | undefined {
    const { namespace, names } = splitFullName(name);
    const declares = (assembly: MetadataAssembly): boolean => assembly.findType(namespace, names[0]) !== undefined;
    const root = this.roots.get(qualify(namespace, names[0]));
    const home = declares(from) ? from : root && isVisible(root) ? root.assembly : this.assemblies.find(declares);
    return home && findTypeByFullName(home, name);
  }
}

function fullNameOf(type: MetadataType): FullName {
  return qualify(type.namespace, metadataNameOf(type));
}
