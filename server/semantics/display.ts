import type { MethodSymbol, NamedType, ParameterSymbol, Type } from './symbols';
import { nullablePayload, tupleElements } from './types';

function displayNamed(type: NamedType, qualified: boolean): string {
  const { definition, args } = type;
  const { special, containingType } = definition;
  if (special && special === special.toLowerCase()) return special;
  const show = (part: Type): string => displayType(part, qualified);
  const payload = nullablePayload(type);
  if (payload) return `${show(payload)}?`;
  const elements = tupleElements(type);
  if (elements && elements.length > 1) {
    const named = elements.map((element, i) => [show(element), type.tupleNames?.[i]].filter(Boolean).join(' '));
    return `(${named.join(', ')})`;
  }
  const outerCount = args.length - definition.typeParameters.length;
  const own = args.slice(outerCount);
  const name = own.length > 0 ? `${definition.name}<${own.map(show).join(', ')}>` : definition.name;
  if (containingType) {
    const outer = { ...containingType.type, args: args.slice(0, outerCount) };
    return `${displayNamed(outer, qualified)}.${name}`;
  }
  return qualified && definition.namespace ? `${definition.namespace}.${name}` : name;
}

/** A type as C# writes it; with namespaces when `qualified`. An unknown type is `?`. */
export function displayType(type: Type, qualified = false): string {
  switch (type.kind) {
    case 'named':
      return displayNamed(type, qualified);
    case 'array': {
      let ranks = '';
      let element: Type = type;
      for (; element.kind === 'array'; element = element.element) ranks += `[${','.repeat(element.rank - 1)}]`;
      return displayType(element, qualified) + ranks;
    }
    case 'pointer':
      return `${displayType(type.element, qualified)}*`;
    case 'typeParameter':
      return type.name;
    case 'functionPointer':
      return 'delegate*';
    case 'unknown':
      return '?';
    default:
      return type.kind;
  }
}

const REF_PREFIXES = { none: '', ref: 'ref ', out: 'out ', in: 'in ', refReadonly: 'ref readonly ' };

export function displayParameter(parameter: ParameterSymbol): string {
  const prefix = parameter.isParams ? 'params ' : REF_PREFIXES[parameter.refKind];
  return `${prefix}${displayType(parameter.type)} ${parameter.name}`;
}

/** The name that a programmer knows a method by: an accessor's is its property's, a constructor's its type's. */
export function displayName(method: MethodSymbol): string {
  if (method.property) return method.property.name;
  return method.form === 'constructor' ? method.containingType.name : method.name;
}
