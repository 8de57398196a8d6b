import type {
  BoundArgument,
  BoundBody,
  BoundExpression,
  BoundNode,
  MethodSymbol,
  ParameterSymbol,
} from '../../semantics';
import { isValueType, nullablePayload, walkBound } from '../../semantics';
import { ancestorsOf } from '../storage/owners';
import { sameAccess } from '../storage/spelling';
import { verbOf } from '../storage/words';
import { inventoryOf } from './shared/inventory';

/** A box is made on the spot, and is then asked who it is. It is never the same as any other. */
export interface IdentityUse {
  readonly kind: 'monitor' | 'comparison' | 'hash' | 'weak' | 'removal';
  /** The struct that is boxed. */
  readonly value: BoundExpression;
  /** The conversion or the method group. */
  readonly box: BoundExpression;
  /** The call, the operator, the `lock` or the `-=`. */
  readonly node: BoundNode;
  /** For a removal: the same method group further up in this body. */
  readonly twin: BoundExpression | undefined;
}

type Kind = IdentityUse['kind'];

/** The runtime's own uses of identity, which no IL shows. Every other use comes down to one of these. */
const PRIMITIVES: readonly (readonly [member: RegExp, kind: Kind])[] = [
  [/^System\.Threading\.Monitor\./, 'monitor'],
  [/^System\.(Object|Runtime\.CompilerServices\.RuntimeHelpers)\.ReferenceEquals$/, 'comparison'],
  [/^System\.Runtime\.CompilerServices\.RuntimeHelpers\.GetHashCode$/, 'hash'],
  [/^System\.(WeakReference(`1)?\.(\.ctor|SetTarget)|Runtime\.CompilerServices\.ConditionalWeakTable`2\.\w+)$/, 'weak'],
];
const REMOVING_VERBS = new Set(['remove', 'unsubscribe', 'unregister']);
const DEEPEST_CALL = 3;

export function identityUsesIn(body: BoundBody): IdentityUse[] {
  const { boxes } = inventoryOf(body);
  let users: ReturnType<typeof usersOfBoxes> | undefined;
  return boxes
    .flatMap((box): IdentityUse[] => {
      const value = box.kind === 'delegate' ? box.receiver! : box.operand;
      if (!isValueType(value.type) || (box.kind === 'delegate' && box.method.isStatic)) return [];
      const node = (users ??= usersOfBoxes(body)).get(box);
      const kind = node && identityKind(node, box, 0);
      if (!kind || (kind === 'removal') !== (box.kind === 'delegate')) return [];
      if (kind === 'comparison' && isHarmless(node, box, body)) return [];
      const twin = boxes.find(
        (other) =>
          other.kind === 'delegate' &&
          box.kind === 'delegate' &&
          other.method === box.method &&
          other.syntax.end <= box.syntax.start &&
          sameAccess(other.receiver, value),
      );
      return [{ kind, value, box, node, twin }];
    })
    .filter((use, i, all) => all.findIndex((other) => isSameFault(use, other)) === i);
}

/** The two sides of a comparison, or an `Enter` and its `Exit`. */
function isSameFault(a: IdentityUse, b: IdentityUse): boolean {
  return a.node === b.node || (a.kind === 'monitor' && b.kind === 'monitor' && sameAccess(a.value, b.value));
}

/** The construct that is handed each box. */
function usersOfBoxes(body: BoundBody): Map<BoundExpression | undefined, BoundNode> {
  const users = new Map<BoundExpression | undefined, BoundNode>();
  walkBound(body.block, (node) => {
    for (const operand of operandsOf(node)) users.set(bare(operand), node);
  });
  return users;
}

function operandsOf(node: BoundNode): readonly (BoundExpression | undefined)[] {
  if (node.kind === 'call' || node.kind === 'new') return node.args.map(({ value }) => value);
  return node.kind === 'operator'
    ? node.operands
    : node.kind === 'lock'
      ? [node.resource]
      : node.kind === 'compound'
        ? [node.value]
        : [];
}

function bare(node: BoundExpression | undefined): BoundExpression | undefined {
  const isCast = node?.kind === 'conversion' && (node.conversion === 'reference' || node.conversion === 'identity');
  return isCast ? bare(node.operand) : node;
}

function identityKind(user: BoundNode, subject: BoundExpression, depth: number): Kind | undefined {
  if (user.kind === 'lock') return 'monitor';
  if (user.kind === 'compound') return user.operator === '-' && bare(user.value) === subject ? 'removal' : undefined;
  if (user.kind === 'operator') {
    if (user.method) return undefined;
    return user.operator === '==' || user.operator === '!=' ? 'comparison' : undefined;
  }
  if ((user.kind !== 'call' && user.kind !== 'new') || !user.method) return undefined;
  const argument = user.args.find(({ value }) => bare(value) === subject);
  return argument && kindOfParameter(user.method, argument, depth);
}

function kindOfParameter(method: MethodSymbol, { parameter, value }: BoundArgument, depth: number): Kind | undefined {
  if (!method.metadata) return depth < DEEPEST_CALL ? useInside(parameter, depth + 1) : undefined;
  const isHandler = value.type.kind === 'named' && value.type.definition.typeKind === 'delegate';
  // `RemoveAll` takes a predicate, where `RemoveListener` takes a handler.
  if (isHandler)
    return REMOVING_VERBS.has(verbOf(method) ?? '') && !/All|Where|When|If/.test(method.name) ? 'removal' : undefined;
  const name = `${method.containingType.fullName}.${method.name}`;
  const kind = PRIMITIVES.find(([member]) => member.test(name))?.[1];
  return parameter.ordinal === 0 || kind === 'comparison' ? kind : undefined;
}

/** A method that locks on its parameter, or unsubscribes it. One that compares it may well go on to `Equals`. */
function useInside(parameter: ParameterSymbol, depth: number): Kind | undefined {
  const { body } = parameter.owner;
  if (!body) return undefined;
  const isIt = (node: BoundExpression | undefined): boolean => node?.kind === 'variable' && node.variable === parameter;
  const { locks, assignments, calls } = inventoryOf(body);
  if (locks.some(({ resource }) => isIt(resource))) return 'monitor';
  const mentions = [
    ...assignments.map((node) => [node, bare(node.value)] as const),
    ...calls.flatMap((node) => node.args.map(({ value }) => [node, bare(value)] as const)),
  ].filter(([, subject]) => isIt(subject));
  const kinds = mentions.map(([node, subject]) => identityKind(node, subject!, depth));
  // One that also keeps the handler may remove it later, by that very object.
  return kinds.includes('monitor')
    ? 'monitor'
    : kinds.length > 0 && kinds.every((kind) => kind === 'removal')
      ? 'removal'
      : undefined;
}

/** `ReferenceEquals(value, null)` says the truth, and `ReferenceEquals(a, b) || a.X == b.X` only misses a short cut. */
function isHarmless(node: BoundNode, box: BoundExpression, body: BoundBody): boolean {
  const isNull = (each: BoundExpression | undefined): boolean => {
    const value = each?.kind === 'conversion' ? each.operand : each!;
    return value.kind === 'default' || (value.kind === 'constant' && value.value === null);
  };
  if (operandsOf(node).some(isNull) || (box.kind === 'conversion' && nullablePayload(box.operand.type))) return true;
  const [parent, grandparent] = ancestorsOf(node, body);
  const isNegated = parent?.kind === 'operator' && parent.operator === '!';
  const user = isNegated ? grandparent : parent;
  if (user?.kind === 'operator') return user.operator === (isNegated ? '&&' : '||');
  const isTest = user?.kind === 'if' || user?.kind === 'conditional';
  // An assertion is about the boxes themselves.
  if (user?.kind === 'call') return /Assert/.test(user.method.containingType.name + user.method.name);
  return isTest && /^(op_|Equals$|Compare)/.test(body.method.name);
}
