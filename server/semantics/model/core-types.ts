import type { SpecialType, Type, TypeDefinition } from '../symbols';
import { instantiate, TUPLE_REST, UNKNOWN } from '../types';

/** The name in `System` of each type that has a keyword. */
const KEYWORD_TYPES = {
  void: 'Void',
  object: 'Object',
  string: 'String',
  bool: 'Boolean',
  char: 'Char',
  sbyte: 'SByte',
  byte: 'Byte',
  short: 'Int16',
  ushort: 'UInt16',
  int: 'Int32',
  uint: 'UInt32',
  long: 'Int64',
  ulong: 'UInt64',
  nint: 'IntPtr',
  nuint: 'UIntPtr',
  float: 'Single',
  double: 'Double',
  decimal: 'Decimal',
} as const;

export type Keyword = keyof typeof KEYWORD_TYPES;

const SPECIAL_BY_NAME = new Map(Object.entries(KEYWORD_TYPES).map(([keyword, name]) => [name as string, keyword]));

/** Which special type a top-level type of `System` is. */
export function specialNamed(name: string, arity: number): SpecialType | undefined {
  if (arity === 0) return SPECIAL_BY_NAME.get(name) as SpecialType | undefined;
  if (name === 'ValueTuple') return name;
  return arity === 1 && (name === 'Nullable' || name === 'Span' || name === 'ReadOnlySpan') ? name : undefined;
}

/** The types that the language refers to by itself. */
export class CoreTypes {
  private readonly keywords = new Map<string, Type>();

  constructor(private readonly find: (fullName: string) => TypeDefinition | undefined) {}

  keyword(keyword: Keyword): Type {
    let type = this.keywords.get(keyword);
    if (!type) this.keywords.set(keyword, (type = this.named(`System.${KEYWORD_TYPES[keyword]}`)));
    return type;
  }

  named(fullName: string, ...args: Type[]): Type {
    const definition = this.find(fullName);
    return definition ? instantiate(definition, args) : UNKNOWN;
  }

  nullable(payload: Type): Type {
    return this.named('System.Nullable`1', payload);
  }

  enumerable(element: Type): Type {
    return this.named('System.Collections.Generic.IEnumerable`1', element);
  }

  tuple(elements: readonly Type[], names?: readonly (string | undefined)[]): Type {
    const args =
      elements.length > TUPLE_REST
        ? [...elements.slice(0, TUPLE_REST), this.tuple(elements.slice(TUPLE_REST))]
        : elements;
    const definition = this.find(`System.ValueTuple\`${args.length}`);
    return definition ? instantiate(definition, args, names?.some(Boolean) ? names : undefined) : UNKNOWN;
  }
}
