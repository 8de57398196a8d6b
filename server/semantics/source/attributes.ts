import type { ConstantValue, DeclaredLayout } from '../../metadata/model';
import type { Attribute as AttributeSyntax } from '../../syntax/ast';
import { evaluateConstant } from '../binding/body';
import type { Scope } from '../names/scope';
import type { Attribute, FieldSymbol, TypeDefinition } from '../symbols';
import { NONE } from '../types';

const SUFFIX = 'Attribute';

/** An argument that is no constant is `null`. Arguments are bound only when they are read. */
export function readAttributes(
  list: readonly AttributeSyntax[],
  within: TypeDefinition,
  scope: Scope,
): readonly Attribute[] {
  if (list.length === 0) return NONE;
  return list.map(({ name, args }) => {
    const { text } = name.kind === 'name' ? name : name.name;
    const valueOf = ({ value }: (typeof args)[number]): ConstantValue => evaluateConstant(value, within, scope) ?? null;
    return {
      name: text.endsWith(SUFFIX) && text !== SUFFIX ? text.slice(0, -SUFFIX.length) : text,
      get args(): ConstantValue[] {
        // Constructor parameters are in camel case, and the properties that may follow them in Pascal case.
        return args.filter((arg) => !arg.name || /^\p{Ll}/u.test(arg.name.text)).map(valueOf);
      },
      get named(): Map<string, ConstantValue> {
        return new Map(args.flatMap((arg) => (arg.name ? [[arg.name.text, valueOf(arg)] as const] : [])));
      },
    };
  });
}

/** A number that is given but cannot be worked out is NaN. */
export function asNumber(value: ConstantValue | undefined): number {
  return typeof value === 'number' ? value : NaN;
}

const LAYOUT_KINDS = new Map<ConstantValue, DeclaredLayout['kind']>([
  [0, 'sequential'],
  [2, 'explicit'],
  [3, 'auto'],
]);

export function declaredLayout(type: TypeDefinition): DeclaredLayout {
  const attribute = type.attributes.find(({ name }) => name === 'StructLayout');
  const fallback = type.typeKind === 'struct' ? 'sequential' : 'auto';
  if (!attribute) return { kind: fallback, pack: 0, size: 0 };
  const { args, named } = attribute;
  const setting = (name: string): number => (named?.has(name) ? asNumber(named.get(name)) : 0);
  return { kind: LAYOUT_KINDS.get(args[0]) ?? fallback, pack: setting('Pack'), size: setting('Size') };
}

export function fieldOffset(field: FieldSymbol): number | undefined {
  const attribute = field.attributes.find(({ name }) => name === 'FieldOffset');
  return attribute && asNumber(attribute.args[0]);
}
