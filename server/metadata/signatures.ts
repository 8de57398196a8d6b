import type { FullName, TypeSignature } from './model';

/** Helpers for the names and signatures of the model. */

export const NONE: readonly never[] = [];
export const UNKNOWN_TYPE: TypeSignature = { kind: 'unknown' };

export function named(name: FullName, args: readonly TypeSignature[] = NONE): TypeSignature {
  return { kind: 'named', name, args };
}

export function nameOf(type: TypeSignature | undefined): FullName | undefined {
  return type?.kind === 'named' ? type.name : undefined;
}

export function qualify(namespace: string, name: string): FullName {
  return namespace ? `${namespace}.${name}` : name;
}

/** `names` holds the metadata name of the top-level type, then those of the nested ones. */
export function splitFullName(fullName: FullName): { namespace: string; names: string[] } {
  const [outer, ...nested] = fullName.split('+');
  const dot = outer.lastIndexOf('.');
  return { namespace: outer.slice(0, Math.max(dot, 0)), names: [outer.slice(dot + 1), ...nested] };
}

export function withoutArity(metadataName: string): string {
  return metadataName.replace(/`\d+$/, '');
}

/** Equal for types that the runtime cannot tell apart. */
export function signatureKey(type: TypeSignature): string {
  switch (type.kind) {
    case 'named':
      return type.args.length > 0 ? `${type.name}<${type.args.map(signatureKey).join(',')}>` : type.name;
    case 'array':
      return `${signatureKey(type.element)}[${type.rank}]`;
    case 'pointer':
      return `${signatureKey(type.element)}*`;
    case 'typeParameter':
      return `!${type.index}`;
    case 'methodTypeParameter':
      return `!!${type.index}`;
    case 'dynamic':
      return 'System.Object';
    default:
      return type.kind;
  }
}
