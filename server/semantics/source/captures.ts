import { Field } from '../model/members';
import type { FieldSymbol, MethodSymbol, ParameterSymbol, TypeDefinition } from '../symbols';
import { NONE } from '../types';
import { walkBound } from '../walk';

const captureFields = new WeakMap<ParameterSymbol, FieldSymbol>();

/** The field that holds a primary constructor's parameter for the members that use it. */
export function captureFieldOf(parameter: ParameterSymbol): FieldSymbol {
  let field = captureFields.get(parameter);
  if (!field) {
    const { owner, location } = parameter;
    field = new Field({
      name: parameter.name,
      containingType: owner.containingType,
      accessibility: 'private',
      isImplicit: true,
      isReadonly: owner.containingType.isReadonly || owner.containingType.isPromisedImmutable,
      backs: parameter,
      type: () => parameter.type,
      origin: location && {
        file: location.file,
        syntax: () => owner.syntax as NonNullable<FieldSymbol['syntax']>,
        nameSpan: () => parameter.location!,
      },
    });
    captureFields.set(parameter, field);
  }
  return field;
}

/** The fields for the primary parameters that members use, in parameter order. It depends on the type's bodies. */
export function capturedFields(type: TypeDefinition): readonly FieldSymbol[] {
  const parameters = type.isRecord ? undefined : type.primaryConstructor?.parameters;
  if (!parameters?.length) return NONE;
  const accessors = type.properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat());
  const used = new Set<FieldSymbol['backs']>();
  for (const { body } of [...type.methods, ...accessors].filter((method: MethodSymbol) => !method.isStatic)) {
    if (body) walkBound(body.block, (node) => void (node.kind === 'field' && used.add(node.field.backs)));
  }
  return parameters.filter((parameter) => used.has(parameter)).map(captureFieldOf);
}
