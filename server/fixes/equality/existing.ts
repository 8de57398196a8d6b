import { resultsOf } from '../../analysis/storage/returns';
import { type MethodSymbol, sameType, specialOf, type TypeDefinition, walkBound } from '../../semantics';

/** What a struct already says about its equality. */
export interface ExistingEquality {
  readonly typedEquals: MethodSymbol | undefined;
  readonly objectEquals: MethodSymbol | undefined;
  readonly getHashCode: MethodSymbol | undefined;
  /** `==` on two of its own. */
  readonly operator: MethodSymbol | undefined;
  /** An implicit conversion can make `==` and `Equals(x)` mean something today that new members would take over. */
  readonly hasConversion: boolean;
  /** Another `Equals` that takes one argument, such as `Equals(in T)`, whose calls a new overload could take over. */
  readonly hasOverload: boolean;
}

export function existingEquality(struct: TypeDefinition): ExistingEquality {
  const find = (name: string, count: number, isOwn: boolean): MethodSymbol | undefined =>
    struct.methods.find(
      (method) =>
        method.name === name &&
        !method.explicitInterface &&
        method.parameters.length === count &&
        method.parameters.every(({ type, refKind }) =>
          isOwn ? sameType(type, struct.type) && (refKind === 'none' || count > 1) : specialOf(type) === 'object',
        ),
    );
  const known = [find('Equals', 1, true), find('Equals', 1, false)];
  return {
    typedEquals: known[0],
    objectEquals: known[1],
    hasOverload: struct.methods.some(
      (each) => each.name === 'Equals' && each.parameters.length === 1 && !known.includes(each),
    ),
    getHashCode: find('GetHashCode', 0, false),
    operator: find('op_Equality', 2, true),
    hasConversion: struct.methods.some(({ name }) => name === 'op_Implicit'),
  };
}

/** Whether a method leaves the comparing to `other`: it calls that, and looks at no field itself. */
export function defersTo({ body }: MethodSymbol, other: MethodSymbol): boolean {
  if (!body || resultsOf(body).length === 0) return false;
  let calls = false;
  let doesMore = false;
  walkBound(body.block, (node) => {
    if ((node.kind === 'call' || node.kind === 'operator') && node.method === other) calls = true;
    else doesMore ||= node.kind === 'field' || node.kind === 'property' || node.kind === 'unknown';
  });
  return calls && !doesMore;
}

export function calls({ body }: MethodSymbol, name: string): boolean {
  let found = false;
  if (body)
    walkBound(
      body.block,
      (node) => void (found ||= node.kind === 'call' && node.method.name === name && node.receiver?.kind !== 'field'),
    );
  return found;
}
