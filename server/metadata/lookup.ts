import type { FullName, MetadataAssembly, MetadataMethod, MetadataType } from './model';
import { splitFullName, withoutArity } from './signatures';

/** A type of an assembly, nested or not. */
export function findTypeByFullName(assembly: MetadataAssembly, fullName: FullName): MetadataType | undefined {
  const { namespace, names } = splitFullName(fullName);
  let type = assembly.findType(namespace, names[0]);
  for (const name of names.slice(1)) {
    const candidates = type?.nestedTypes.filter((nested) => nested.name === withoutArity(name));
    type = candidates?.find((nested) => metadataNameOf(nested) === name) ?? candidates?.[0];
  }
  return type;
}

export function metadataNameOf(type: MetadataType): string {
  const arity = type.typeParameters.length;
  return arity > 0 ? `${type.name}\`${arity}` : type.name;
}

export function topLevelTypes(assembly: MetadataAssembly): MetadataType[] {
  return assembly.namespaces.flatMap((namespace) =>
    assembly.typeNames(namespace).flatMap((name) => assembly.findType(namespace, name) ?? []),
  );
}

export function accessorsOf(type: MetadataType): MetadataMethod[] {
  return type.properties.flatMap(({ getter, setter }) => [getter, setter].filter((method) => method !== undefined));
}
