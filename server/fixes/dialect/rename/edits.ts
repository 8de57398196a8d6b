import { namesMentioning, type Reference, spellingsOf } from '../../../analysis/uses/references';
import { ancestorsAt, escapeIdentifier } from '../../../syntax';
import type { Node } from '../../../syntax/ast';
import { insert, replace } from '../../edit/text';
import type { TextEdit } from '../../fix';
import type { Renaming } from './renaming';

/** The expression whose implied name the reference is, as `unit.Health` is, and the nodes around that, innermost first. */
function namedExpression(reference: Reference): Node[] {
  const path = ancestorsAt(reference.file.tree, reference).reverse();
  const endsInName = (node: Node): boolean =>
    node.end === reference.end && ['name', 'memberAccess', 'conditionalAccess'].includes(node.kind);
  const count = path.findIndex((node) => !endsInName(node));
  return count > 0 ? path.slice(count - 1) : [];
}

function isDeconstructedInto([tuple, parent, ...outer]: readonly Node[]): boolean {
  if (parent.kind === 'argument') return outer[0].kind === 'tuple' && isDeconstructedInto(outer);
  return parent.kind === 'assignment' && parent.left === tuple;
}

/** `new { unit.Health }` and `(x, y)` name their members after their values, and must keep those names. */
function keepImpliedName(reference: Reference, namesElements: boolean): TextEdit[] {
  const [value, parent, ...outer] = namedExpression(reference);
  const name = escapeIdentifier(reference.text);
  if (parent?.kind === 'anonymousObject') return [insert(reference.file, value.start, `${name} = `)];
  const isElement = parent?.kind === 'argument' && !parent.name && outer[0].kind === 'tuple';
  return isElement && namesElements && !isDeconstructedInto(outer)
    ? [insert(reference.file, value.start, `${name}: `)]
    : [];
}

export function referenceEdits({ references, oldName, newName }: Renaming): TextEdit[] {
  const files = [...new Set(references.map(({ file }) => file))];
  const namingElements = files.filter((file) =>
    namesMentioning({ file, span: undefined }, [oldName]).occurrences.some(
      ({ symbol, failure, isDeclaration }) => !symbol && !failure && !isDeclaration,
    ),
  );
  return references.flatMap((reference) => {
    const { file, text } = reference;
    // An attribute that was written without its suffix stays so.
    const spelling = text === oldName ? newName : spellingsOf(newName).at(-1)!;
    return [
      ...keepImpliedName(reference, namingElements.includes(file)),
      replace(file, reference, escapeIdentifier(spelling)),
    ];
  });
}
