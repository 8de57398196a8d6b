import {
  type BoundBody,
  type BoundNode,
  type BoundProperty,
  forEachBoundChild,
  type PropertySymbol,
  type SourceFile,
} from '../../semantics';
import { contains } from '../../syntax/spans';
import { isDispatched } from '../effects/model';
import { givesFreshArray } from '../storage/access';
import { demandsIn } from '../storage/demands';
import { resultsOf } from '../storage/returns';
import { accessPathOf } from './access-path';

/** The reads, within one loop, of a property that makes the same array anew each time. In source order. */
export type FreshArrayReads = readonly BoundProperty[];

/** `mesh.vertices`, `=> items.ToArray()` and `=> new[] { a, b }` */
function makesArray(property: PropertySymbol): boolean {
  if (property.type.kind !== 'array') return false;
  if (givesFreshArray(property)) return true;
  const { getter } = property;
  const results = getter?.body && !isDispatched(getter) ? resultsOf(getter.body) : [];
  return results.length > 0 && results.every((result) => result.kind === 'aggregate');
}

/** In `foreach (var mesh in meshes) Use(mesh.vertices)` each pass reads another array, so none is wasted. */
function isSameEachPass(read: BoundProperty, loop: BoundNode, body: BoundBody): boolean {
  const steps = accessPathOf(read)?.steps;
  if (!steps) return false;
  if ([...steps].some((step) => step.kind === 'local' && contains(loop.syntax, step.location))) return false;
  return !demandsIn(body).some(({ kind, expression: target }) => {
    if (kind === 'call' || !contains(loop.syntax, target.syntax)) return false;
    if (target.kind === 'property')
      return target.property === read.property || steps.has(target.property.backingField!);
    return target.kind === 'variable' ? steps.has(target.variable) : target.kind === 'field' && steps.has(target.field);
  });
}

/** `mesh.vertices[i] = v` is a lost write, which is another rule's matter. */
function isWrittenThrough(read: BoundProperty, body: BoundBody): boolean {
  return demandsIn(body).some(
    ({ kind, expression }) => kind === 'assignment' && expression.syntax.start === read.syntax.start,
  );
}

export function freshArraysIn(body: BoundBody, file: SourceFile): FreshArrayReads[] {
  const groups = new Map<string, BoundProperty[]>();
  const visit = (node: BoundNode, loop: BoundNode | undefined): void => {
    if (loop && node.kind === 'property' && makesArray(node.property)) {
      if (isSameEachPass(node, loop, body) && !isWrittenThrough(node, body)) {
        const key = `${loop.syntax.start} ${file.tree.text.slice(node.syntax.start, node.syntax.end)}`;
        groups.set(key, [...(groups.get(key) ?? []), node]);
      }
    }
    forEachBoundChild(node, (child) => {
      const isLoop = node.kind === 'loop' || node.kind === 'foreach';
      const runsOnce =
        node.kind === 'loop'
          ? node.initializers.some((each) => each === child)
          : node.kind === 'foreach' && child === node.source;
      visit(
        child,
        node.kind === 'lambda' || node.kind === 'localFunction' ? undefined : isLoop && !runsOnce ? node : loop,
      );
    });
  };
  visit(body.block, undefined);
  return [...groups.values()];
}
