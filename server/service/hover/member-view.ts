import { type Callee, displayPath, type SlotEffects, stepsOf, type Write } from '../../analysis';
import { runsDetached } from '../../analysis/effects/scan';
import { formatSize, layoutsOf } from '../../analysis/layout';
import { constructs } from '../../analysis/storage/traits';
import type { FileContext } from '../../rules/rule';
import {
  displayName,
  displayType,
  type FieldSymbol,
  isCompositeStruct,
  type Member,
  type MethodSymbol,
  type Type,
} from '../../semantics';
import { type Block, code, list, paragraph } from '../document';

const MOST_WRITES = 12;
const LONGEST_CHAIN = 6;

/** The struct that a member runs on: its own, or the receiver of an extension. */
export function receiverTypeOf(method: MethodSymbol): Type | undefined {
  const type = method.isExtension
    ? method.parameters[0]?.type
    : method.isStatic
      ? undefined
      : method.containingType.type;
  return type && isCompositeStruct(type) && method.form !== 'constructor' && !method.containingMethod
    ? type
    : undefined;
}

export function receiverEffects(method: MethodSymbol, callee: Callee, { analysis }: FileContext): SlotEffects {
  const effects = analysis.effectsOf(callee);
  return method.isExtension ? effects.parameters[0] : effects.self;
}

function titleOf(method: MethodSymbol): string {
  const { property, form } = method;
  const name = code(displayName(method));
  return property?.getter && property.setter ? `The \`${form}\` of ${name}` : name;
}

function describeWrite({ path, witness, isLazy }: Write): string {
  const calls = stepsOf(witness)
    .slice(1)
    .map(({ member }) => code(member));
  if (calls.length > LONGEST_CHAIN) calls.splice(LONGEST_CHAIN - 2, calls.length - LONGEST_CHAIN + 1, '…');
  const target = path.length > 0 ? code(displayPath(path)) : 'the whole struct';
  return `${target}${isLazy ? ', only while it is unset' : ''}${calls.length > 0 ? `, through ${calls.join(' → ')}` : ''}`;
}

/** Which fields a struct's member writes, and through which calls. `callee` is one call of it, or itself. */
export function effectBlocks(method: MethodSymbol, callee: Callee, context: FileContext): Block[] {
  const type = receiverTypeOf(method);
  if (!type) return [];
  const title = titleOf(method);
  const struct = code(displayType(type));
  if (method.isExtension && method.parameters[0].refKind === 'none') {
    return [paragraph(`${title} takes its ${struct} by value, so it works on a copy.`)];
  }
  if (method.body && runsDetached(method.body)) {
    const kind = method.isAsync ? '`async`' : 'an iterator';
    return [paragraph(`${title} is ${kind}, so it runs on a copy of the ${struct} and cannot change the original.`)];
  }
  const { writes, escapes } = receiverEffects(method, callee, context);
  const unseen = 'the struct reaches code that cannot be seen';
  if (writes.length > 0) {
    const items = writes.slice(0, MOST_WRITES).map(describeWrite);
    if (writes.length > MOST_WRITES) items.push(`and ${writes.length - MOST_WRITES} more`);
    if (escapes) items.push(`perhaps more, because ${unseen}`);
    return [paragraph(`${title} writes, in ${struct}:`), list(items)];
  }
  if (escapes)
    return [paragraph(`What ${title.replace(/^The/, 'the')} writes in ${struct} is not known, because ${unseen}.`)];
  const copies = !method.isReadonly && !method.isExtension && !constructs(method);
  const note = copies ? ' It is not `readonly`, so a call on read-only storage copies the struct first.' : '';
  return [paragraph(`${title} writes no field of ${struct}.${note}`)];
}

function placeOf(field: FieldSymbol, { analysis, options }: FileContext): Block[] {
  const { containingType } = field;
  if (containingType.typeKind !== 'struct') return [];
  const layout = layoutsOf(analysis, options.pointerBytes).layoutOf(containingType.type);
  const placed = layout.fields.find((each) => each.field === field);
  if (!placed?.isExact || placed.offset === undefined) return [];
  const whole = `${code(displayType(layout.type))} (${formatSize(layout)})`;
  return [paragraph(`${code(field.name)} takes ${formatSize(placed)} at offset ${placed.offset} of ${whole}.`)];
}

/** For a member where it is declared. */
export function memberBlocks(member: Member, context: FileContext): Block[] {
  if (member.kind === 'field') return placeOf(member, context);
  if (member.kind === 'method') return effectBlocks(member, member, context);
  const { getter, setter, backingField } = member;
  const written = [getter, setter].filter((accessor) => accessor?.body) as MethodSymbol[];
  return [
    ...(backingField ? placeOf(backingField, context) : []),
    ...written.flatMap((accessor) => effectBlocks(accessor, accessor, context)),
  ];
}
