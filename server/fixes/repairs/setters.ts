import type { Invocation } from '../../analysis';
import { isInline } from '../../analysis/storage/traits';
import type { BoundArgument, BoundExpression, MethodSymbol, NamedType, Type } from '../../semantics';
import { sameType, substitute, typeIn } from '../../semantics';
import type { Invocation as InvocationSyntax } from '../../syntax/ast';
import { textOf, withParentheses } from '../edit/text';
import { endEnumerations } from './enumerations';
import { assignedHome, type Home, type Pins } from './homes';
import { canAccess, isPrimary, isWritable } from './scope';

/** The way back for what a method fetched: `SetHealth(id, h)` for `GetHealth(id)`, `map[key] = v` for `TryGetValue`. */

const GETTER = /^(?:Try)?(?:Get|Load)(.*)$/;
const SETTER_VERBS = ['Set', 'TrySet', 'Update', 'Replace', 'Put', 'Store', 'Save'];

interface Fetch {
  readonly invocation: Invocation;
  readonly syntax: InvocationSyntax;
  /** What follows `Get` in its name. */
  readonly subject: string;
  /** The object that is asked, which an extension has among its arguments. */
  readonly receiver: BoundExpression | undefined;
  readonly keys: readonly BoundArgument[];
  readonly type: Type;
}

/** A setter that writes its struct needs the original of that too. Any other works on a copy of a handle. */
function prepare({ receiver, keys }: Fetch, setter: MethodSymbol, pins: Pins): boolean {
  const { scope } = pins;
  if (!canAccess(setter, receiver, scope)) return false;
  const isOnStruct = receiver !== undefined && isInline(receiver.type) && !setter.isReadonly;
  const needsVariable = setter.form === 'set' || scope.analysis.effectsOf(setter).self.writes.length > 0;
  const isReady =
    isOnStruct && needsVariable && !(setter.metadata && isWritable(receiver, scope))
      ? pins.open(receiver, true)
      : pins.pin(receiver);
  return isReady && keys.every(({ value }) => pins.pin(value, 'key'));
}

function keysOf({ keys }: Fetch, pins: Pins): string[] {
  return keys.map(({ value }) => pins.textOf(withParentheses(pins.scope.file, value.syntax)));
}

function throughMethod(fetch: Fetch, pins: Pins): Home | undefined {
  const { invocation, syntax, subject, type } = fetch;
  const { method, container, typeArguments, args } = invocation;
  const wanted = [...args.filter(({ refKind }) => refKind !== 'out').map(({ parameter }) => parameter.type), type];
  const actual = (declared: Type, owner: MethodSymbol): Type =>
    substitute(typeIn(container!, declared), owner.typeParameters, typeArguments);
  const fits = (setter: MethodSymbol): boolean =>
    setter.isStatic === method.isStatic &&
    setter.typeParameters.length === method.typeParameters.length &&
    setter.parameters.length >= wanted.length &&
    setter.parameters.every(({ type: declared, refKind, isOptional }, i) =>
      i < wanted.length
        ? sameType(actual(declared, setter), i < wanted.length - 1 ? actual(wanted[i], method) : type) &&
          (refKind === 'none' || refKind === 'in')
        : isOptional,
    );
  const setter = SETTER_VERBS.flatMap((verb) => container!.definition.membersNamed(verb + subject)).find(
    (member): member is MethodSymbol => member.kind === 'method' && fits(member),
  );
  if (!setter || !prepare(fetch, setter, pins)) return undefined;
  const { callee } = syntax;
  const name = callee.kind === 'memberAccess' ? callee.name : callee;
  const prefix = pins.textOf({ start: callee.start, end: name.start });
  const typeList = /<.*/s.exec(textOf(pins.scope.file, name))?.[0] ?? '';
  const call = (value: string): string =>
    `${prefix}${setter.name}${typeList}(${[...keysOf(fetch, pins), value].join(', ')})`;
  return { place: call('…'), holder: fetch.receiver, write: (value) => `${call(value)};` };
}

function throughProperty(fetch: Fetch, pins: Pins): Home | undefined {
  const { invocation, receiver, keys, subject, type } = fetch;
  const container: Type | undefined = invocation.method.isExtension ? receiver?.type : invocation.container;
  if (!receiver || container?.kind !== 'named' || (receiver.kind !== 'this' && !isPrimary(receiver.syntax)))
    return undefined;
  const setter = setterIn(container, keys.length > 0 ? 'this[]' : subject, keys, type);
  if (!setter || !pins.take(endEnumerations(receiver.syntax, receiver, pins.scope)) || !prepare(fetch, setter, pins))
    return undefined;
  const owner = receiver.kind === 'this' ? 'this' : pins.textOf(withParentheses(pins.scope.file, receiver.syntax));
  return assignedHome(
    keys.length > 0 ? `${owner}[${keysOf(fetch, pins).join(', ')}]` : `${owner}.${subject}`,
    receiver,
  );
}

function setterIn(container: NamedType, name: string, keys: Fetch['keys'], type: Type): MethodSymbol | undefined {
  const property = container.definition
    .membersNamed(name)
    .find(
      (member) =>
        member.kind === 'property' &&
        sameType(typeIn(container, member.type), type) &&
        member.parameters.length === keys.length &&
        member.parameters.every((each, i) => sameType(typeIn(container, each.type), keys[i].value.type)),
    );
  return property?.kind === 'property' && property.setter?.form === 'set' ? property.setter : undefined;
}

/** For a call that returns a value of this type, or gives it through its one `out` parameter. */
export function homeOfFetch(invocation: Invocation, type: Type, pins: Pins): Home | undefined {
  const { node, method, args, container } = invocation;
  const { syntax } = node;
  const subject = GETTER.exec(method.name)?.[1];
  if (subject === undefined || !container || syntax.kind !== 'invocation' || syntax.args.some(({ name }) => name))
    return undefined;
  const keys = args.filter(({ refKind, isReceiver }) => refKind !== 'out' && !isReceiver);
  if (args.filter(({ refKind }) => refKind === 'out').length > 1 || keys.some(({ refKind }) => refKind === 'ref'))
    return undefined;
  const receiver = invocation.receiver ?? args.find(({ isReceiver }) => isReceiver)?.value;
  // Behind `?.` the receiver may be null.
  if (receiver?.kind === 'placeholder') return undefined;
  const fetch = { invocation, syntax, subject, receiver, keys, type };
  return throughMethod(fetch, pins) ?? throughProperty(fetch, pins);
}
