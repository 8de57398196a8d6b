import {
  type BoundBody,
  type BoundNode,
  displayName,
  isEnum,
  isValueType,
  specialOf,
  walkBound,
} from '../../semantics';
import { contains } from '../../syntax/spans';
import type { Analysis } from '../analysis';
import type { Copy } from '../copies/finder';
import { isConcatenation } from './accesses';

/** The boxes of a body that take memory from the heap, on a runtime of this major version (0 before .NET Core). */
export function allocatingBoxes(body: BoundBody, analysis: Analysis, netVersion: number): readonly Copy[] {
  const boxes = analysis.copiesIn(body).copies.filter((copy) => copy.kind === 'box');
  if (boxes.length === 0) return boxes;
  const free = conversionsWithoutBox(body);
  return boxes.filter((box) => !free.has(box.node) && (netVersion === 0 || !isEnumIntrinsic(box)));
}

/** Whether the box only goes into text: `"at " + side`, `string.Format("{0}", n)`, `Log("{0}", n)`. */
export function isFormatted(box: Copy, body: BoundBody, analysis: Analysis): boolean {
  return isConcatenation(box) || analysis.memoFor(body, formattedValues).has(box.node);
}

function formattedValues(body: BoundBody): ReadonlySet<BoundNode> {
  const values = new Set<BoundNode>();
  walkBound(body.block, (node) => {
    const operands =
      node.kind === 'call' ? node.args.map(({ value }) => value) : 'operands' in node ? node.operands : [];
    const isText = (each: BoundNode): boolean => 'type' in each && specialOf(each.type) === 'string';
    const takesFormat =
      node.kind === 'call' &&
      node.args.some(({ parameter, value }) => parameter.isParams || (isText(value) && /format/i.test(parameter.name)));
    if (node.kind === 'call' ? takesFormat && operands.some(isText) : isText(node))
      for (const each of operands) values.add(each);
  });
  return values;
}

/** `object IEnumerator.Current => Current;`: the interface asks for the box, and a `foreach` does not come this way. */
export function isOwedToInterface({ owner }: Copy): boolean {
  return owner.explicitInterface !== undefined && /^(GetEnumerator|Current)$/.test(displayName(owner));
}

/** The innermost statement around a node. */
export function statementAround(node: BoundNode, body: BoundBody): BoundNode {
  let found: BoundNode = body.block;
  walkBound(body.block, (each) => {
    if (each.kind !== 'block' && !contains(each.syntax, node.syntax)) return false;
    if (!('type' in each) && each.kind !== 'block') found = each;
    return true;
  });
  return found;
}

/** Modern .NET compiles these to arithmetic. */
function isEnumIntrinsic({ expression, invocation }: Copy): boolean {
  const name = invocation?.method.name;
  return isEnum(expression.type) && (name === 'HasFlag' || name === 'GetHashCode');
}

/** Conversions whose box every runtime leaves out, and the argument of `HasFlag`, which goes with its receiver. */
function conversionsWithoutBox(body: BoundBody): Set<BoundNode> {
  const free = new Set<BoundNode>();
  walkBound(body.block, (node) => {
    if (node.kind === 'conversion' && node.conversion === 'unboxing') {
      // `(int)(object)value` is how generic code names the type that it has tested for.
      const { operand } = node;
      if (
        operand.kind === 'conversion' &&
        (node.type.kind === 'typeParameter' || operand.operand.type.kind === 'typeParameter')
      )
        free.add(operand);
    } else if (node.kind === 'operator' && !node.method && node.operands.some(({ type }) => type.kind === 'null')) {
      for (const operand of node.operands) free.add(operand);
    } else if (
      node.kind === 'call' &&
      node.method.name === 'HasFlag' &&
      node.receiver &&
      isValueType(node.receiver.type)
    ) {
      if (node.method.containingType.fullName === 'System.Enum') for (const { value } of node.args) free.add(value);
    }
  });
  return free;
}
