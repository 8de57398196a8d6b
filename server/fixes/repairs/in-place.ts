import { mayMoveElements, mayMovePlace } from '../../analysis/hazards/stale/proposals';
import { storageOf } from '../../analysis';
import { canBeRef } from '../../analysis/signatures/parameter';
import { isInline, memberOf } from '../../analysis/storage/traits';
import type {
  BoundCall,
  BoundConditional,
  BoundConversion,
  BoundExpression,
  BoundField,
  BoundForeach,
  BoundProperty,
  LocalSymbol,
  BoundVariable,
} from '../../semantics';
import { displayName, isNamed, sameType, walkBound } from '../../semantics';
import { siteOf } from '../edit/sites';
import { hasComment, insert, removeWord, replace, textOf, titled, tokenBefore, withParentheses } from '../edit/text';
import { supports } from '../features';
import type { TextEdit } from '../fix';
import { returnByReference, widensAccess } from '../signatures/ref-return';
import { isDeadCopy } from './dead-copies';
import { dropReadonlyField, dropReadonlyMember } from './drop-readonly';
import { movesElementsIn } from './holder';
import { elementInPlace, elementsAsSpan, unboxInPlace } from './marshal';
import { allOf, isMadeAnew, isPrimary, isVariable, isWritable, LIST, type Scope, type Step } from './scope';
import { writableTwin } from './twins';

/**
 * The steps after which an expression names writable storage, and the very storage that it stood for: one for each
 * thing on its path that makes it read-only or a copy. Absent when one of those cannot be undone.
 */
export function inPlace(expression: BoundExpression, outer: Scope): Step[] | undefined {
  // A reference may be written through at any time, so no write-back can follow it.
  const scope = { ...outer, pending: undefined };
  if (isWritable(expression, scope)) {
    const { root } = storageOf(expression, scope.owner);
    return root.kind === 'variable' ? variableInPlace(root, scope) : [];
  }
  switch (expression.kind) {
    case 'variable':
      return variableInPlace(expression, scope);
    case 'this':
      return isInline(expression.type) ? dropReadonlyMember(memberOf(scope.owner), scope) : undefined;
    case 'field': {
      const holder = holderOf(expression);
      return allOf(unfreeze(expression, scope), holder ? inPlace(holder, scope) : []);
    }
    case 'inlineElement':
      return inPlace(expression.receiver, scope);
    case 'property':
      if (movesInStatement(expression, scope)) return undefined;
      return elementInPlace(expression, scope) ?? writableTwin(expression, scope) ?? resultInPlace(expression, scope);
    case 'call':
      return movesInStatement(expression, scope) ? undefined : resultInPlace(expression, scope);
    case 'conditional':
      return conditionalInPlace(expression, scope);
    case 'conversion':
      if (expression.conversion === 'unboxing') return unboxInPlace(expression, scope);
      return expression.conversion === 'identity' ? withoutCast(expression, scope) : undefined;
    default:
      return undefined;
  }
}

/** In `list[i].A = Grow()`, a reference to the element would be taken before the list grows. */
function movesInStatement(place: BoundExpression, { file, body, analysis }: Scope): boolean {
  const statement = siteOf(file, body, place.syntax)?.node;
  return !!statement && mayMovePlace(place, { start: place.syntax.end, end: statement.end }, body, analysis);
}

/** The struct that a field lies in. */
export function holderOf({ field, receiver }: BoundField): BoundExpression | undefined {
  return receiver && !field.isStatic && field.refKind === 'none' && isInline(receiver.type) ? receiver : undefined;
}

/** Undoes the field's own `readonly`, where that counts here. */
export function unfreeze(access: BoundField, scope: Scope): Step[] | undefined {
  const { cause, access: mode } = storageOf(access, scope.owner);
  if (access.field.refKind === 'refReadonly') return undefined;
  const isFrozen = access.field.isReadonly && (cause?.expression === access || mode === 'value');
  return isFrozen ? dropReadonlyField(access.field, scope) : [];
}

/**
 * The steps after which a change of the variable lasts. One that is a copy itself, and is never used again, must pass
 * the change on to its own original.
 */
export function variableInPlace(use: BoundVariable, scope: Scope): Step[] | undefined {
  const { variable } = use;
  if (scope.underRepair?.has(variable) || (isWritable(use, scope) && !isDeadCopy(use, scope))) return [];
  const isReference = variable.kind === 'local' && variable.form === 'local' && variable.refKind === 'refReadonly';
  return isReference ? withoutReadonly(variable, scope) : scope.reachOriginal?.(variable, scope);
}

/** `ref readonly var x = ref …` becomes `ref var x = ref …`. */
function withoutReadonly(variable: LocalSymbol, scope: Scope): Step[] | undefined {
  const { syntax } = variable;
  if (syntax.kind !== 'localDeclaration' || syntax.variables.length > 1) return undefined;
  const referents: BoundExpression[] = [];
  walkBound(scope.body.block, (node) => {
    if (node.kind === 'declaration' && node.variable === variable && node.initializer) referents.push(node.initializer);
    if (node.kind === 'assignment' && node.isRef && isVariable(node.target, variable)) referents.push(node.value);
  });
  if (referents.length !== 1) return undefined;
  const edits = [removeWord(scope.file, tokenBefore(scope.file, syntax.type.start, syntax.start)!)];
  return allOf([{ title: `Remove 'readonly' from '${variable.name}'`, edits }], inPlace(referents[0], scope));
}

/** What makes a collection give its elements by `ref`. */
function asSpan({ collection, element, body }: BoundForeach, scope: Scope): TextEdit[] | undefined {
  if (movesElementsIn(body.syntax, collection, scope) || isMadeAnew(collection)) return undefined;
  if (mayMoveElements(collection, body.syntax, scope.body, scope.analysis)) return undefined;
  if (collection.type.kind === 'array' || isNamed(collection.type, LIST)) return elementsAsSpan(collection, scope);
  return element.kind === 'property' && isWritable(element, scope) ? [] : undefined;
}

/** `foreach (ref var x in …)` */
export function foreachByRef(loop: BoundForeach, scope: Scope): Step[] | undefined {
  const { file } = scope;
  const { syntax, variable, element } = loop;
  if (syntax.kind !== 'foreach' || !syntax.type || !variable || !sameType(variable.type, element.type))
    return undefined;
  const span = supports(scope, file, 'refForeach') && canBeRef(variable) && asSpan(loop, scope);
  if (!span) return undefined;
  const { start } = syntax.type;
  const keyword =
    variable.refKind === 'none'
      ? insert(file, start, 'ref ')
      : removeWord(file, tokenBefore(file, start, syntax.start)!);
  return [{ title: `Take '${variable.name}' by 'ref'`, edits: [keyword, ...span] }];
}

function resultInPlace(access: BoundProperty | BoundCall, scope: Scope): Step[] | undefined {
  const member = access.kind === 'call' ? access.method : access.property;
  const edits = returnByReference(member, 'ref', scope);
  if (!edits) return undefined;
  const name = member.kind === 'method' ? displayName(member) : member.name;
  const mayReturnItself = member.refKind !== 'none' && member.attributes.some((each) => each.name === 'UnscopedRef');
  return allOf(
    [{ title: `Make '${name}' return by 'ref'`, edits, isManual: widensAccess(member) }],
    mayReturnItself && access.receiver ? inPlace(access.receiver, scope) : [],
  );
}

function conditionalInPlace(
  { syntax, whenTrue, whenFalse, isRef }: BoundConditional,
  scope: Scope,
): Step[] | undefined {
  const { file } = scope;
  const arms = allOf(inPlace(whenTrue, scope), inPlace(whenFalse, scope));
  if (isRef || !arms) return arms;
  if (syntax.kind !== 'conditional' || !supports(scope, file, 'inParameters')) return undefined;
  if (!sameType(whenTrue.type, whenFalse.type)) return undefined;
  const edits = [syntax.whenTrue, syntax.whenFalse].map(({ start }) => insert(file, start, 'ref '));
  return [{ title: "Choose between the two by 'ref'", edits }, ...arms];
}

/** Leaves the operand of a cast, as the storage that it is. */
export function withoutCast({ syntax, operand }: BoundConversion, scope: Scope): Step[] | undefined {
  const { file } = scope;
  const whole = withParentheses(file, syntax);
  if ((syntax.kind !== 'cast' && syntax.kind !== 'as') || !isPrimary(syntax.operand) || hasComment(file, whole))
    return undefined;
  const edits = [
    replace(file, { start: whole.start, end: syntax.operand.start }, ''),
    replace(file, { start: syntax.operand.end, end: whole.end }, ''),
  ];
  return allOf([{ title: `Remove the cast to ${titled(textOf(file, syntax.type))}`, edits }], inPlace(operand, scope));
}
