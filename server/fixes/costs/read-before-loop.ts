import { demandsIn, storageAskedFor } from '../../analysis/storage/demands';
import { sameAccess } from '../../analysis/storage/spelling';
import { type BoundNode, type BoundProperty, walkBound } from '../../semantics';
import { FreeNames, namesFor } from '../edit/names';
import { isConditionalSite, siteOf } from '../edit/sites';
import { replace, textOf, titled } from '../edit/text';
import type { Fix } from '../fix';
import { Repeatable } from '../repairs/repeatable';
import { repair, type Scope } from '../repairs/scope';
import { loopsSharing } from '../repairs/shared-copy';

/** Reads a property that makes a new array, as `mesh.vertices` does, once before the loop that only reads its elements. */
export function readBeforeLoop(access: BoundProperty, scope: Scope): Fix[] {
  const { file, body } = scope;
  const isSame = (node: BoundNode): boolean => node.kind === 'property' && sameAccess(node, access);
  // A change of an element is a lost write, whose own fix also writes the array back.
  const isChanged = demandsIn(body).some((demand) => {
    const { root } = storageAskedFor(demand);
    const onlyReads = demand.method && scope.analysis.effectsOf(demand.method).self.writes.length === 0;
    return root.kind === 'arrayElement' && isSame(root.receiver) && !onlyReads;
  });
  const loop = loopsSharing(access, scope).find(
    ({ syntax }) => !access.receiver || new Repeatable(scope, syntax).has(access.receiver),
  );
  const site = loop && siteOf(file, body, loop.syntax);
  if (isChanged || !site || isConditionalSite(site)) return [];
  const name = new FreeNames(file, site.node).take(...namesFor(access, 'items'));
  const reads: BoundNode[] = [];
  walkBound(loop, (node) => void (isSame(node) && reads.push(node)));
  const text = textOf(file, access.syntax);
  return repair([
    {
      title: `Read ${titled(text)} once, before the loop`,
      edits: reads.map(({ syntax }) => replace(file, syntax, name)),
      placements: [{ site, before: [`var ${name} = ${text};`] }],
    },
  ]);
}
