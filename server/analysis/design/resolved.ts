import { type BoundBody, containsUnknown, displayName, type MethodSymbol, walkBound } from '../../semantics';
import { hasInactiveCode, inactiveCodeMentions } from '../uses/inactive-code';

/** Whether we know of a member all that the compiler does. */

/** Every name and type in its code and its signature resolves, and none is `dynamic`. */
export function isResolved({ method, block }: BoundBody): boolean {
  let isKnown = ![method.returnType, ...method.parameters.map(({ type }) => type)].some(containsUnknown);
  walkBound(block, (node) => {
    const type = node.kind === 'declaration' ? node.variable.type : 'type' in node ? node.type : undefined;
    const takesUnknown = 'args' in node && node.args.some(({ parameter }) => containsUnknown(parameter.type));
    if (node.kind === 'unknown' || takesUnknown || (type && (type.kind === 'dynamic' || containsUnknown(type))))
      isKnown = false;
    return isKnown;
  });
  return isKnown;
}

/** An `#if` that is off holds a part of its code, or may hold another declaration of it. */
export function differsByBuild(method: MethodSymbol): boolean {
  const { location, syntax, property, containingType } = method;
  const declaration = property?.syntax ?? syntax;
  if (location && declaration && hasInactiveCode(location.file.tree, declaration)) return true;
  const name = property?.form === 'indexer' ? 'this' : method.form === 'operator' ? 'operator' : displayName(method);
  return containingType.parts.some((part) => inactiveCodeMentions(part.file.tree, [name], part.syntax));
}
