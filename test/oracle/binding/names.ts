// Spells types and members exactly as `roslyn/Names.cs` spells Roslyn's. An unknown type is `?`.
import type { Member, NamedType, ParameterSymbol, Type, TypeDefinition } from '../../../server/semantics';

export const ELEMENT = 'element';

function fullName({ containingType, namespace, name }: TypeDefinition): string {
  const prefix = containingType ? fullName(containingType) : namespace;
  return prefix ? `${prefix}.${name}` : name;
}

function list(types: readonly Type[]): string {
  return types.length > 0 ? `<${types.map(typeName).join(', ')}>` : '';
}

export function typeName(type: Type): string {
  switch (type.kind) {
    case 'named':
      return /anonymous/i.test(type.definition.name) && !/^\w+$/.test(type.definition.name)
        ? 'anonymous'
        : fullName(type.definition) + list(type.args);
    case 'array':
      return `${typeName(type.element)}[${','.repeat(type.rank - 1)}]`;
    case 'pointer':
      return `${typeName(type.element)}*`;
    case 'typeParameter':
      return type.name;
    case 'functionPointer':
      return 'delegate*';
    case 'dynamic':
      return 'System.Object';
    default:
      return '?';
  }
}

function parameterName({ refKind, type }: ParameterSymbol): string {
  return (refKind === 'none' ? '' : `${refKind} `) + typeName(type);
}

export function memberName(container: NamedType, member: Member, typeArguments: readonly Type[] = []): string {
  const owner = member.kind === 'method' && member.form === 'localFunction' ? 'local' : typeName(container);
  const name = `${owner}.${member.kind === 'property' && member.form === 'indexer' ? 'this[]' : member.name}`;
  if (member.kind === 'field' || (member.kind === 'property' && member.parameters.length === 0)) return name;
  return `${name}${list(typeArguments)}(${member.parameters.map(parameterName).join(', ')})`;
}

/** Whether two spellings could be one, if each unknown type in them stood for the right one. */
export function mayBeSame(a: string, b: string): boolean {
  const fits = (pattern: string, text: string) =>
    new RegExp(`^${pattern.replace(/[.*+()[\]\\^$|{}]/g, '\\$&').replaceAll('?', '.+')}$`).test(text);
  return a === b || (a.includes('?') && fits(a, b)) || (b.includes('?') && fits(b, a));
}
