import type {
  BoundExpression,
  BoundNode,
  FieldSymbol,
  Location,
  MethodSymbol,
  ParameterSymbol,
} from '../../../semantics';
import { isCompositeStruct, isReferenceType, specialOf } from '../../../semantics';
import type { Analysis } from '../../analysis';
import { SELF, type Step } from '../../effects/model';
import { fieldNamedBy } from '../../storage/blanks';
import { memberOf } from '../../storage/traits';
import type { Moment } from '../shared/timeline';
import { failureOf } from './failures';

/** A use that throws if `struct` is all zeros. */
export interface FatalUse {
  /** The outermost struct that holds what is used: `user` in `user.Name.Length`. */
  readonly struct: BoundExpression;
  /** The member that throws, and the way there. Without one, `reference` is null and is followed on the spot. */
  readonly method: MethodSymbol | undefined;
  readonly witness: Step | undefined;
  readonly reference: BoundExpression | undefined;
}

/** A struct that can only be its default is used in a way that throws for a default. */
export interface DefaultFailure extends FatalUse {
  readonly node: BoundNode;
  readonly origin: Origin;
}

export type Origin = { readonly location: Location } & (
  | { readonly kind: 'creation'; readonly creation: BoundExpression }
  | { readonly kind: 'parameter'; readonly symbol: ParameterSymbol }
  | { readonly kind: 'field'; readonly symbol: FieldSymbol }
);

/** The compiler has warnings of its own for a nullable struct. */
export const isPlainStruct = ({ type }: Pick<BoundExpression, 'type'>): boolean =>
  isCompositeStruct(type) && specialOf(type) !== 'Nullable';

/** The struct that a field is read from. In `new S { A = { 1 } }` a placeholder stands for `A`. */
function holderOf(node: BoundExpression): BoundExpression | undefined {
  if (node.kind === 'placeholder')
    return node.role === 'initialized' && node.source ? holderOf(node.source) : undefined;
  const receiver = fieldNamedBy(node) && 'receiver' in node ? node.receiver : undefined;
  return receiver && isPlainStruct(receiver) ? (holderOf(receiver) ?? receiver) : undefined;
}

function followedAt(moment: Moment): BoundExpression | undefined {
  if (moment.kind === 'call') return moment.invocation.method.isStatic ? undefined : moment.invocation.receiver;
  if (moment.kind === 'enumerate') return moment.node.source;
  const isAccess = moment.kind === 'read' || moment.kind === 'write';
  return isAccess && 'receiver' in moment.expression ? moment.expression.receiver : undefined;
}

/** `isSuspect` is asked first, since the answer for a member may take reading its body. */
export function fatalUseAt(
  moment: Moment,
  isSuspect: (struct: BoundExpression) => boolean,
  analysis: Analysis,
): FatalUse | undefined {
  const reference = followedAt(moment);
  const holder = reference && isReferenceType(reference.type) ? holderOf(reference) : undefined;
  if (holder && isSuspect(holder)) return { struct: holder, method: undefined, witness: undefined, reference };
  if (moment.kind !== 'call') return undefined;
  const { method, receiver, args } = moment.invocation;
  const operands = args
    .filter(({ refKind }) => refKind !== 'out')
    .map(({ value, parameter }) => [value, parameter.ordinal] as const);
  for (const [operand, slot] of receiver && !method.isStatic ? [[receiver, SELF] as const, ...operands] : operands) {
    const struct = holderOf(operand) ?? operand;
    const witness = isPlainStruct(operand) && isSuspect(struct) && failureOf(method, slot, analysis);
    if (witness) return { struct, method, witness, reference: undefined };
  }
  return undefined;
}

/** A test may want the exception: in a `try` that catches, in the lambda of `Assert.Throws`, or by an attribute. */
export function mayBeMeant({ circumstances, owner }: Moment): boolean {
  return (
    circumstances.isAttempt ||
    (owner.form === 'lambda' && speaksOfExceptions(memberOf(owner))) ||
    owner.attributes.some(({ name }) => /Exception|Throws/.test(name))
  );
}

function speaksOfExceptions({ location, syntax }: MethodSymbol): boolean {
  return !location || !syntax || /Throw|Exception/.test(location.file.tree.text.slice(syntax.start, syntax.end));
}

export function operandsAt(moment: Moment): BoundExpression[] {
  if (moment.kind !== 'call') return 'expression' in moment ? [moment.expression] : [];
  const { receiver, args } = moment.invocation;
  return [...(receiver ? [receiver] : []), ...args.map(({ value }) => value)];
}

export const nodeToShow = ({ node }: Moment): BoundNode => (node.kind === 'foreach' ? node.collection : node);
