import type { Copy } from '../../analysis';
import { formatSize, type Size } from '../../analysis/layout';
import { displayName, displayType, type MethodSymbol, type Type } from '../../semantics';

const LONGEST_NAME = 48;

/** A type's name, without its arguments or elements where they are long. */
export function briefName(type: Type): string {
  const name = displayType(type);
  return name.length > LONGEST_NAME ? name.replace(/<.*>|^\(.*\)/, (all) => `${all[0]}…${all.at(-1)}`) : name;
}

/** `` `Particle` (96 B) ``, or the name alone where the size is open. */
export function sized(type: Type, size: Size): string {
  const name = `\`${briefName(type)}\``;
  return type.kind === 'named' && (size.isExact || size.bytes > 1) ? `${name} (${formatSize(size)})` : name;
}

/** A member as a sentence names it. */
export function memberName(method: MethodSymbol): string {
  if (method.form === 'operator') return 'the operator';
  return method.property?.form === 'indexer' ? 'the indexer' : `\`${displayName(method)}\``;
}

/** Why a value is boxed, as a clause that can follow "because". */
export function describeBox({ expression, node, invocation }: Copy): string {
  if (invocation) {
    const { method } = invocation;
    const name = memberName(method);
    const canOverride = (method.isVirtual || method.isOverride) && method.containingType.fullName !== 'System.Enum';
    return canOverride && !(expression.kind === 'this' && expression.isBase)
      ? `it does not override ${name}`
      : `${name} is a method of the class \`${displayType(method.containingType.type)}\``;
  }
  if (node.kind === 'delegate') return `the delegate for \`${node.method.name}\` keeps its target as an object`;
  return `it is converted to \`${'type' in node ? displayType(node.type) : 'object'}\``;
}

/** The struct that the rules' examples copy: 48 bytes. */
export const EXAMPLE_STRUCT = `struct Body
{
    public double X, Y, Z;
    public double SpeedX, SpeedY, SpeedZ;
}`;

export const LARGE_NOTE = 'A struct is large when it takes more than `structlens_large_struct_bytes`, 32 by default.';

export const HEAT_NOTE =
  'Unless you set its severity, a finding in [cold code](../costs.md#heat) is `silent`, and so is one whose fix ' +
  "[gains nothing](../costs.md#what-a-fix-gains) on the project's runtime. One on a hot path shows the calls that lead to it.";
