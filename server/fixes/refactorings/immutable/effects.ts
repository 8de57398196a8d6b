import { type Analysis, type Invocation, producerOf, storageOf } from '../../../analysis';
import { holds, mayReach } from '../../../analysis/costs/overlap';
import { isDispatched } from '../../../analysis/effects/model';
import { targetOf } from '../../../analysis/effects/target';
import { accessorOf } from '../../../analysis/storage/invocation';
import { isWritableRef } from '../../../analysis/storage/traits';
import { type BoundNode, type MethodSymbol, specialOf, type Type, walkBound } from '../../../semantics';
import { someNode } from '../../repairs/scope';

/** More callees than this are not read, and count as doing what is asked about. */
const MOST_METHODS = 100;
const CHANGES = new Set(['assignment', 'compound', 'deconstruction', 'await', 'unknown']);

/** Whether evaluating it writes nothing at all. */
export function isQuiet(root: BoundNode, analysis: Analysis): boolean {
  return !someNode(root, (node) => {
    if (node.kind === 'assignment' && 'receiver' in node.target && node.target.receiver?.kind === 'placeholder')
      return node.target.receiver.role !== 'initialized';
    const invocation = 'type' in node && producerOf(node);
    return invocation ? !onlyReads(invocation, analysis) : CHANGES.has(node.kind);
  });
}

function onlyReads(invocation: Invocation, analysis: Analysis): boolean {
  const { method, args, node } = invocation;
  if (args.some(({ refKind }) => isWritableRef(refKind)) || (isDispatched(method) && !method.metadata)) return false;
  if (node.kind !== 'new' && analysis.effectsOf(invocation).self.writes.length > 0) return false;
  // A lookup may call a comparer, and that makes its effects unknown.
  const isLookup = method.form === 'get' || (node.kind === 'new' && args.length === 0);
  if (isLookup && !method.isAbstract && method.containingType.namespace === 'System.Collections.Generic') return true;
  return analysis.outsideEffectsOf(invocation).verdict === 'no';
}

function invocationsOf(node: BoundNode): Invocation[] {
  if (node.kind === 'property') return [node.getter ?? [], node.setter ?? []].flat().map((m) => accessorOf(node, m));
  return [('type' in node && producerOf(node)) || []].flat();
}

/** Whether `test` holds for a node in the methods that these nodes run, through any depth of calls. */
export function calleesHave(
  roots: readonly BoundNode[],
  test: (node: BoundNode, method: MethodSymbol) => boolean,
): boolean {
  const methods = new Set<MethodSymbol>();
  const follow = (node: BoundNode): void => {
    for (const { method } of invocationsOf(node).map((each) => targetOf(each))) if (method.body) methods.add(method);
  };
  for (const root of roots) walkBound(root, follow);
  for (const method of methods) {
    if (methods.size > MOST_METHODS) return true;
    if (someNode(method.body!.block, (node) => (follow(node), test(node, method)))) return true;
  }
  return false;
}

/** Whether it is a struct of this type, or holds one, in storage that other code can name too. */
export function isSharedStruct(node: BoundNode, owner: MethodSymbol, struct: Type): boolean {
  if (!('type' in node) || !holds(node.type, struct)) return false;
  if (node.kind === 'property' && node.property.backingField) return node.setter !== undefined;
  const { root, access } = storageOf(node, owner);
  if (root.kind === 'variable') return root.variable.refKind === 'none' && root.variable.owner !== owner;
  return root.kind !== 'this' && access !== 'value' && !(root.kind === 'field' && root.field.isReadonly);
}

/** Whether it runs code that we cannot read, and that could reach a struct of this type. */
function mayCallBack(node: BoundNode, struct: Type): boolean {
  if (node.kind === 'unknown' || node.kind === 'await') return true;
  return invocationsOf(node).some((invocation) => {
    const { method } = targetOf(invocation);
    if (!method.metadata || method.containingType.typeKind === 'delegate') return isDispatched(method);
    const isHarmless = method.metadata.effects?.outside === 'no' || specialOf(method.containingType.type);
    return !isHarmless && method.form !== 'get' && mayReach(invocation, struct);
  });
}

/** Whether the methods that a node runs may read or write a struct of this type, other than one they are lent. */
export function calleesReach(root: BoundNode, struct: Type): boolean {
  return (
    someNode(root, (node) => mayCallBack(node, struct)) ||
    calleesHave([root], (node, method) => isSharedStruct(node, method, struct) || mayCallBack(node, struct))
  );
}
