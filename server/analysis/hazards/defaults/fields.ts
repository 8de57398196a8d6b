import type { BoundBody, BoundExpression, FieldSymbol, SourceFile, TypeDefinition } from '../../../semantics';
import { Modifier } from '../../../syntax/ast';
import type { Analysis } from '../../analysis';
import { fieldNamedBy, isUntouchedBlank } from '../../storage/blanks';
import { chainOf } from '../../storage/spelling';
import { FileMemo } from '../../uses/file-memo';
import { hasInactiveCode } from '../../uses/inactive-code';
import { methodsMentioningWithin } from '../../uses/mentions';
import { inventoryOf } from '../shared/inventory';
import { type Moment, timelineOf } from '../shared/timeline';
import { type DefaultFailure, fatalUseAt, isPlainStruct, mayBeMeant, nodeToShow, operandsAt } from './uses';

/** In the private fields and get-only properties that nothing assigns, and that are never asked whether they are set. */
export function defaultFailuresOfFields(type: TypeDefinition, analysis: Analysis): DefaultFailure[] {
  const fields = type.fields.filter(isSealedOff);
  if (fields.length === 0) return [];
  const [{ file, syntax }] = type.parts;
  if (syntax.modifiers & Modifier.Partial || hasInactiveCode(file.tree, syntax)) return [];
  return fields.flatMap((field): DefaultFailure[] => {
    const isField = (node: BoundExpression): boolean => fieldNamedBy(node) === field;
    const bodies = methodsMentioningWithin(file, field.name, syntax).flatMap((method) => method.body ?? []);
    const isAssigned = (body: BoundBody): boolean =>
      inventoryOf(body).assignments.some(
        ({ target, value }) => chainOf(target).some(isField) && !(isField(target) && isUntouchedBlank(value)),
      );
    if (bodies.some(isAssigned) || namesInText.get(file, file).has(field.name)) return [];
    const found: DefaultFailure[] = [];
    for (const body of bodies) {
      const { moments } = timelineOf(body, analysis);
      const fatal = moments.flatMap((moment) => {
        const use = fatalUseAt(moment, isField, analysis);
        return use ? [{ use, moment }] : [];
      });
      const isSound = (each: BoundExpression): boolean =>
        chainOf(each).some((link) => isField(link) && fatal.every(({ use }) => use.struct !== link));
      const isCleared = (moment: Moment): boolean => moment.kind === 'write' && isUntouchedBlank(moment.value);
      if (moments.some((moment) => !isCleared(moment) && operandsAt(moment).some(isSound))) return [];
      const first = fatal.find(({ moment }) => !mayBeMeant(moment));
      if (first)
        found.push({
          ...first.use,
          node: nodeToShow(first.moment),
          origin: { kind: 'field', symbol: field, location: (field.backs ?? field).location! },
        });
    }
    return found;
  });
}

/** No other type, and no serializer, gives it a value. */
function isSealedOff(field: FieldSymbol): boolean {
  const { accessibility, backs, isStatic, containingType, attributes } = field;
  if (!isPlainStruct(field) || attributes.length > 0 || !(isStatic || containingType.typeKind === 'class'))
    return false;
  if (containingType.layout.kind !== 'auto' && !isStatic) return false;
  if (!backs) return accessibility === 'private' && !field.isImplicit;
  return (
    backs.kind === 'property' &&
    !backs.setter &&
    backs.attributes.length === 0 &&
    !!backs.getter?.isImplicit &&
    !containingType.primaryConstructor
  );
}

/** The names in `"count"` and `nameof(count)`. Reflection may set such a field. */
const namesInText = new FileMemo<SourceFile, ReadonlySet<string>>(
  ({ tree }) => new Set(tree.text.match(/(?<=")[\p{L}\p{N}_]+(?=")|(?<=nameof\()[\p{L}\p{N}_]+(?=\))/gu)),
);
