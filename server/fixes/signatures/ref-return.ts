import { storageOf } from '../../analysis';
import { walkWithOwner } from '../../analysis/storage/owners';
import { resultsOf } from '../../analysis/storage/returns';
import { isInline } from '../../analysis/storage/traits';
import { everyUseOf, filesUsing } from '../../analysis/uses/exhaustive';
import { familyOf } from '../../analysis/uses/family';
import { hasInactiveCode, inactiveCodeMentions } from '../../analysis/uses/inactive-code';
import { methodsMentioning } from '../../analysis/uses/mentions';
import type { BoundBody, BoundExpression, BoundNode, MethodSymbol, PropertySymbol } from '../../semantics';
import { displayName, sameType } from '../../semantics';
import { Modifier, type Node } from '../../syntax/ast';
import type { FixContext } from '../context';
import { isInExpressionTree } from '../edit/sites';
import { distinctEdits, insert, removeWord, textOf, tokenBefore, withParentheses } from '../edit/text';
import { supports } from '../features';
import type { TextEdit } from '../fix';
import { someNode } from '../repairs/scope';
import { removeAccessor, withBackingField } from './accessors';

export type ReturnMode = 'ref' | 'refReadonly';

/** Whether it is storage that outlives the call: on the heap or static. */
function outlivesCall(value: BoundExpression, owner: MethodSymbol): boolean {
  const { root } = storageOf(value, owner);
  if (root.kind === 'field' || root.kind === 'arrayElement' || root.kind === 'pointerElement') return true;
  if (root.kind !== 'call' && root.kind !== 'property') return false;
  const isPlain = root.args.every(
    ({ refKind, value: { type } }) => refKind === 'none' && !(type.kind === 'named' && type.definition.isRefLike),
  );
  return isPlain && (!root.receiver || !isInline(root.receiver.type) || outlivesCall(root.receiver, owner));
}

/** What the body returns, when each result is storage that it may return a reference to. */
function returnedStorage(method: MethodSymbol, mode: ReturnMode): BoundExpression[] | undefined {
  const { body, syntax, location } = method;
  if (!body) return [];
  if (method.isAsync || body.isIterator || hasInactiveCode(location!.file.tree, syntax!)) return undefined;
  const values: BoundExpression[] = [];
  walkWithOwner(body, (node, owner) => {
    if (node.kind === 'return' && node.value && owner === method) values.push(node.value);
  });
  const canReturn = (value: BoundExpression): boolean => {
    const { access, cause } = storageOf(value, method);
    const isAllowed = (access === 'writable' && !cause) || (access === 'readonly' && mode === 'refReadonly');
    return (
      isAllowed && sameType(value.type, method.returnType) && (method.refKind !== 'none' || outlivesCall(value, method))
    );
  };
  const results = values.filter((value) => value.kind !== 'throwExpression');
  return results.every(canReturn) ? results : undefined;
}

/** Whether all that the setter does is assign what the getter returns, as an assignment through the `ref` will. */
function isMirror({ setter, location }: PropertySymbol, results: readonly BoundExpression[]): boolean {
  const [statement, ...rest] = setter!.body?.block.statements ?? [];
  if (statement?.kind !== 'expression' || statement.expression.kind !== 'assignment' || rest.length > 0) return false;
  const { target, value } = statement.expression;
  const spelt = ({ syntax }: BoundExpression): string => textOf(location!.file, syntax).replace(/^this\.|\s/g, '');
  const isValue = value.kind === 'variable' && value.variable === setter!.parameters.at(-1);
  return isValue && results.length === 1 && spelt(results[0]) === spelt(target);
}

function declaredType({ property, syntax }: MethodSymbol): Node | undefined {
  if (property) return property.syntax?.kind === 'property' ? property.syntax.type : undefined;
  return syntax?.kind === 'method' || syntax?.kind === 'localFunction' ? syntax.returnType : undefined;
}

function convert(method: MethodSymbol, mode: ReturnMode, context: FixContext): TextEdit[] | undefined {
  const { property } = method;
  const { file } = (property ?? method).location!;
  const type = declaredType(method);
  if (!type || !context.isEditable(file) || !supports(context, file, mode === 'ref' ? 'refLocals' : 'inParameters'))
    return undefined;
  if (method.returnType.kind === 'typeParameter' && method.returnType.variance) return undefined;
  if (property?.setter && (mode !== 'ref' || property.setter.form === 'init')) return undefined;
  if (property && property.syntax!.modifiers & Modifier.Required) return undefined;
  const keyword = insert(file, type.start, mode === 'ref' ? 'ref ' : 'ref readonly ');
  if (property?.backingField) {
    const edits = method.isImplicit ? withBackingField(property, mode) : undefined;
    return edits && [...edits, keyword];
  }
  const results = returnedStorage(method, mode);
  if (!results) return undefined;
  if (method.refKind !== 'none')
    return [removeWord(file, tokenBefore(file, type.start, (property ?? method).syntax!.start)!)];
  if (property?.setter && !method.isAbstract && !isMirror(property, results)) return undefined;
  const setter = property?.setter ? removeAccessor(property.setter) : [];
  const returns = results.map(({ syntax }) => insert(file, withParentheses(file, syntax).start, 'ref '));
  return setter && [keyword, ...returns, ...setter];
}

/** An expression tree cannot hold a `ref` return, and a reference cannot be kept across an `await`. */
function isForbiddenIn(body: BoundBody, family: readonly MethodSymbol[]): boolean {
  let found = false;
  walkWithOwner(body, (node, owner) => {
    const method = node.kind === 'call' ? node.method : node.kind === 'property' ? node.getter : undefined;
    if (!method || !family.includes(method)) return;
    const { tree } = body.method.location?.file ?? {};
    const rest = /^[^;]*/.exec(tree?.text.slice(node.syntax.end, node.syntax.end + 2000) ?? '')![0];
    found ||= isInExpressionTree(body, node.syntax) || (owner.isAsync && /\bawait\b/.test(rest));
  });
  return found;
}

function usersCanFollow(family: readonly MethodSymbol[], { analysis }: FixContext): boolean {
  const [first] = family;
  if (first.property?.form !== 'indexer') {
    const uses = everyUseOf(family, analysis);
    if (!uses || uses.some(({ node }) => node.kind === 'delegate')) return false;
    return [...new Set(uses.map(({ body }) => body))].every((body) => !isForbiddenIn(body, family));
  }
  // An indexer has no name to look for.
  const methods = filesUsing(family, analysis).flatMap((file) =>
    methodsMentioning(file, ['await', 'Expression', 'AsQueryable']),
  );
  const isHidden = family.some(({ location }) => inactiveCodeMentions(location!.file.tree, [displayName(first)]));
  return !isHidden && methods.every(({ body }) => !body || !isForbiddenIn(body, family));
}

/** Whether a `ref` would let code write that cannot today, as past a `private set` or into a private field. */
export function widensAccess(member: MethodSymbol | PropertySymbol): boolean {
  if (member.accessibility === 'private' || (member.kind === 'method' && member.containingMethod)) return false;
  if (member.kind === 'property' && member.setter) return member.setter.accessibility !== member.accessibility;
  const method = member.kind === 'property' ? member.getter : member;
  const results = method?.body ? resultsOf(method.body) : [];
  const isGuarded = (node: BoundNode): boolean =>
    node.kind === 'field' && node.field.accessibility !== 'public' && node.field.accessibility !== member.accessibility;
  return results.length === 0 || results.some((result) => someNode(result, isGuarded));
}

/**
 * Makes a method, property or indexer return a reference, with its overrides and implementations; or makes its
 * `ref readonly` a `ref`. A setter that only assigns goes. Absent unless all that uses it can follow.
 */
export function returnByReference(
  member: MethodSymbol | PropertySymbol,
  mode: ReturnMode,
  context: FixContext,
): TextEdit[] | undefined {
  const method = member.kind === 'property' ? member.getter : member;
  if (!method || !member.location || method.refKind === mode || !convert(method, mode, context)) return undefined;
  const family = familyOf(method, context.analysis);
  const edits = family?.map((each) => convert(each, mode, context));
  if (!edits?.every((list) => list !== undefined) || !usersCanFollow(family!, context)) return undefined;
  return distinctEdits(edits.flat());
}
