import { ancestorsOf } from '../../analysis/storage/owners';
import { type BoundBody, type BoundExpression, type MethodSymbol, sameType, typeIn } from '../../semantics';
import type { FixContext } from '../context';
import { hasComment, insert, replace, textOf, titled } from '../edit/text';
import { spellType } from '../edit/type-names';
import type { Fix } from '../fix';

/** Fixes that put a properly made struct in the place of a blank one. */

export function fixesOfBlank(creation: BoundExpression, body: BoundBody, context: FixContext): Fix[] {
  const isFilled = creation.kind === 'new' && creation.initializers.length > 0;
  const fix = isFilled ? collectionExpression(creation, body, context) : useEmpty(creation, context);
  return fix ? [fix] : [];
}

function useEmpty({ type, syntax }: BoundExpression, { file }: FixContext): Fix | undefined {
  const [empty] = type.kind === 'named' ? type.definition.membersNamed('Empty') : [];
  const name = spellType(type, file, syntax.start);
  if (!name || type.kind !== 'named' || !empty?.isStatic || empty.kind === 'method' || empty.accessibility !== 'public')
    return undefined;
  // In source, `Empty` is as often as not just another name for `default`.
  if (!type.definition.assembly || !sameType(typeIn(type, empty.type), type)) return undefined;
  return { title: `Use ${titled(`${name}.Empty`)}`, isSafe: false, edits: [replace(file, syntax, `${name}.Empty`)] };
}

/** The immutable collections have builders, which `[a, b]` calls. For another struct it would call the same `Add`. */
function collectionExpression(creation: BoundExpression, body: BoundBody, context: FixContext): Fix | undefined {
  const { file } = context;
  const { type, syntax } = creation;
  const initializer = syntax.kind === 'objectCreation' ? syntax.initializer : undefined;
  const name = spellType(type, file, syntax.start);
  if (!initializer || !name || type.kind !== 'named' || type.definition.namespace !== 'System.Collections.Immutable')
    return undefined;
  const { elements, start, end } = initializer;
  if (elements.some(({ kind }) => kind === 'initializer') || hasComment(file, { start: syntax.start, end: start }))
    return undefined;
  const inner = textOf(file, { start: start + 1, end: end - 1 });
  const items = /[\r\n]/.test(inner) ? inner : inner.trim();
  const { languageVersion, netVersion } = context.targetOf(file);
  if (languageVersion < 12 || netVersion < 8) {
    const call = `${name.replace('<', '.Create<')}(${elements.map((each) => textOf(file, each)).join(', ')})`;
    return hasComment(file, initializer)
      ? undefined
      : { title: `Use '${type.definition.name}.Create'`, isSafe: false, edits: [replace(file, syntax, call)] };
  }
  const [user] = ancestorsOf(creation, body);
  const declaration = user.kind === 'declaration' ? user.variable.syntax : undefined;
  const isTargetTyped =
    user.kind === 'declaration' ||
    user.kind === 'assignment' ||
    (user.kind === 'return' &&
      sameType(body.method.returnType, type) &&
      !ancestorsOf(creation, body).some(({ kind }) => kind === 'lambda'));
  const needsType = declaration?.kind === 'localDeclaration' && textOf(file, declaration.type) === 'var';
  const edits = [
    ...(needsType ? [replace(file, declaration.type, name)] : []),
    replace(file, syntax, isTargetTyped ? `[${items}]` : `((${name})[${items}])`),
  ];
  return { title: 'Use a collection expression', isSafe: false, edits };
}

/** `new Zoom()` becomes `new Zoom(factor: 1f)`. Only a literal is sure to mean the same at the call. */
export function runConstructor(
  { syntax }: BoundExpression,
  { parameters: [first] }: MethodSymbol,
  { file }: FixContext,
): Fix[] {
  const value = first.syntax?.defaultValue;
  if (syntax.kind !== 'objectCreation' || value?.kind !== 'literal' || !first.location) return [];
  const argument = `${textOf(first.location.file, first.location)}: ${textOf(first.location.file, value)}`;
  const last = file.tree.tokens({ start: syntax.start, end: syntax.initializer?.start ?? syntax.end }).at(-1)!;
  const hasParentheses = last.text === ')' && last.end !== syntax.type?.end;
  const edit = hasParentheses ? insert(file, last.start, argument) : insert(file, last.end, `(${argument})`);
  return [{ title: `Pass ${titled(argument)}, so that the constructor runs`, isSafe: false, edits: [edit] }];
}
