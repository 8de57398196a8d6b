import type { Node } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { type DelegateParameter, type PendingFunction, signatureOf } from '../conversions/operand';
import { standardConversion } from '../conversions/standard';
import type { Found } from '../names/members';
import { resolveType } from '../names/resolve';
import { type Argument, type Call, type Match, typeInCall } from '../overloads/applicability';
import { resolveOverloads } from '../overloads/resolve';
import type { MethodSymbol, Type } from '../symbols';
import { containsUnknown, NONE, typeIn, UNKNOWN } from '../types';
import type { Binder } from './binder';
import { holdsAnyDelegate, naturalDelegateType } from './delegates';
import { type Resolution, resolveExtension } from './extensions';
import type { MemberName, Receiver } from './members';
import { placeholder, unknown } from './nodes';

export function resultTypeOf({ candidate, typeArguments }: Match): Type {
  const { member } = candidate;
  return typeInCall(candidate, typeArguments, member.kind === 'method' ? member.returnType : member.type);
}

/** The methods that a name stands for, until a call or a delegate type picks one. */
export class MethodGroup implements PendingFunction {
  readonly kind = 'pending';
  readonly form = 'function';
  readonly isLambda = false;
  readonly type = undefined;
  readonly parameterTypes = undefined;

  constructor(
    private readonly binder: Binder,
    readonly syntax: Node,
    private readonly name: MemberName,
    readonly methods: readonly Found<MethodSymbol>[],
    readonly receiver: Receiver,
  ) {}

  resolve(args: readonly Argument[], isDelegate = false): Resolution {
    const { binder, name, receiver } = this;
    const typeArguments = name.typeArguments?.map((argument) => resolveType(argument, binder.scope));
    const call: Call = { args, typeArguments, isDelegate };
    const isUsable = ({ member }: Found<MethodSymbol>): boolean =>
      member.form === 'localFunction' || (member.isStatic ? !receiver.value || !!receiver.type : !!receiver.value);
    const matches = resolveOverloads(
      this.methods.every(isUsable) ? this.methods : this.methods.filter(isUsable),
      call,
      binder,
    );
    if (matches.length > 0 || this.syntax.kind === 'name') return { matches, call };
    return resolveExtension(binder, name.text, 'method', receiver, call);
  }

  private resolveFor(parameters: readonly DelegateParameter[]): Resolution {
    const args = parameters.map(({ type, refKind }) => {
      return { operand: placeholder('temporary', this.syntax, type), name: undefined, refKind };
    });
    return this.resolve(args, true);
  }

  returnTypeFor(parameters: readonly DelegateParameter[]): Type | undefined {
    const { matches } = this.resolveFor(parameters);
    if (matches.length === 1) return resultTypeOf(matches[0]);
    return parameters.some(({ type }) => containsUnknown(type)) ? UNKNOWN : undefined;
  }

  convertsTo(target: Type): boolean {
    const signature = signatureOf(target);
    if (!signature) return this.methods.length === 1 && holdsAnyDelegate(target);
    return this.resolveFor(signature.parameters).matches.some((match) => {
      const conversion = standardConversion(resultTypeOf(match), signature.returnType, this.binder);
      return conversion === 'identity' || conversion === 'reference';
    });
  }

  finish(target: Type | undefined): BoundExpression {
    const { syntax, receiver } = this;
    const isDelegateType = target !== undefined && signatureOf(target) !== undefined;
    const type = isDelegateType ? target : target?.kind === 'unknown' ? UNKNOWN : this.naturalType();
    const signature = signatureOf(type);
    const matches = signature ? this.resolveFor(signature.parameters).matches : NONE;
    if (matches.length !== 1) return unknown(syntax, receiver.value ? [receiver.value] : NONE, type);
    const { member, container } = matches[0].candidate;
    const method = member as MethodSymbol;
    const hasReceiver = method.isExtension
      ? receiver.value?.kind !== 'this' || !receiver.value.isImplicit
      : !method.isStatic;
    return { kind: 'delegate', syntax, type, receiver: hasReceiver ? receiver.value : undefined, method, container };
  }

  private naturalType(): Type {
    if (this.methods.length !== 1 || this.methods[0].member.typeParameters.length > 0) return UNKNOWN;
    const [{ member, container }] = this.methods;
    const parameters = member.parameters.map(({ type, refKind }) => ({ type: typeIn(container, type), refKind }));
    return naturalDelegateType(parameters, typeIn(container, member.returnType), this.binder.core);
  }
}
