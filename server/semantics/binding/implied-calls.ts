import type { KeywordExpression, Node } from '../../syntax/ast';
import type { BoundCall, BoundExpression } from '../bound';
import { interfaceNamed } from '../conversions/collections';
import { findImplementation } from '../hierarchy';
import type { Found } from '../names/members';
import type { Argument } from '../overloads/applicability';
import type { MethodSymbol, NamedType } from '../symbols';
import { NONE, typeIn, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { callNode } from './calls';
import { bindValue } from './expressions';
import { visibleMembers } from './members';
import { MethodGroup } from './method-group';
import { adaptable, discard, temporary } from './nodes';

/** The calls that the compiler writes for `foreach`, `using`, `await`, initializers and deconstruction. */

/** A call of an instance or extension method by name, if exactly one applies. */
export function impliedCall(
  binder: Binder,
  syntax: Node,
  value: BoundExpression,
  text: string,
  args: readonly Argument[] = NONE,
): BoundCall | undefined {
  if (value.type.kind === 'unknown' || value.type.kind === 'dynamic') return undefined;
  const members = visibleMembers(binder, value.type, { text }, true);
  const methods = members[0]?.member.kind === 'method' ? (members as readonly Found<MethodSymbol>[]) : NONE;
  // The group's syntax is no name, since a name alone never means an extension.
  const at: Node = { kind: 'missing', start: syntax.start, end: syntax.end };
  const { matches, call } = new MethodGroup(binder, at, { text }, methods, { value, type: undefined }).resolve(args);
  return matches.length === 1 ? callNode(binder, syntax, value, matches[0], call) : undefined;
}

/** A call of an interface's method that takes no arguments. On a struct, it names the implementation. */
export function interfaceCall(
  syntax: Node,
  receiver: BoundExpression,
  fullName: string,
  name: string,
): BoundCall | undefined {
  const { type } = receiver;
  const contract = interfaceNamed(type, fullName);
  const declared = contract?.definition.membersNamed(name)[0];
  if (!contract || declared?.kind !== 'method') return undefined;
  const isStruct = type.kind === 'named' && type.definition.typeKind === 'struct';
  const found = isStruct ? findImplementation(type, declared) : undefined;
  const [method, container] = found && found !== declared ? [found, type as NamedType] : [declared, contract];
  const result = typeIn(contract, declared.returnType);
  return { kind: 'call', syntax, type: result, receiver, method, container, typeArguments: NONE, args: NONE };
}

export function disposeCall(
  binder: Binder,
  syntax: Node,
  resource: BoundExpression,
  isAwait: boolean,
): BoundCall | undefined {
  const name = isAwait ? 'DisposeAsync' : 'Dispose';
  const found =
    interfaceCall(syntax, resource, isAwait ? 'System.IAsyncDisposable' : 'System.IDisposable', name) ??
    impliedCall(binder, syntax, resource, name);
  return found?.method.isExtension ? undefined : found;
}

/** `Deconstruct` into so many parts. The arguments that are not its receiver are discards of the parts' types. */
export function deconstructCall(
  binder: Binder,
  syntax: Node,
  value: BoundExpression,
  count: number,
): BoundCall | undefined {
  const operand = adaptable(syntax, (type) => discard(syntax, type), 'declaration');
  const args = Array.from({ length: count }, (): Argument => ({ operand, name: undefined, refKind: 'out' }));
  return impliedCall(binder, syntax, value, 'Deconstruct', args);
}

export function bindAwait(binder: Binder, syntax: KeywordExpression): BoundExpression {
  const task = bindValue(binder, syntax.operand);
  const awaiter = impliedCall(binder, syntax.operand, task, 'GetAwaiter');
  const result = awaiter && impliedCall(binder, syntax, temporary(awaiter), 'GetResult');
  return { kind: 'await', syntax, type: result?.type ?? UNKNOWN, operand: awaiter ?? task };
}
