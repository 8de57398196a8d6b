import type { BoundConversion, BoundExpression, BoundProperty } from '../../semantics';
import { isCompositeStruct, isNamed, nullablePayload, specialOf } from '../../semantics';
import { contains } from '../../syntax/spans';
import { arrayAsSpan, listAsSpan } from '../costs/spans';
import { siteOf } from '../edit/sites';
import { hasComment, insert, replace, textOf, tokenBefore, withParentheses } from '../edit/text';
import { importType } from '../edit/type-names';
import { supports } from '../features';
import type { TextEdit } from '../fix';
import { DICTIONARY, LIST, someNode, type Scope, type Step } from './scope';

const MARSHAL = 'System.Runtime.InteropServices.CollectionsMarshal';
const UNSAFE = 'System.Runtime.CompilerServices.Unsafe';

/** Its text can stand as an argument: it is written out, and is no part of a `?.` chain. */
function standsAlone(expression: BoundExpression): boolean {
  const isBase = expression.kind === 'this' && (expression.isBase || expression.isImplicit);
  return !isBase && !someNode(expression, (node) => node.kind === 'placeholder');
}

/** A reference into an element or a box cannot be held while the rest of its statement awaits. */
function awaitsAround({ syntax }: BoundExpression, { owner, body, file }: Scope): boolean {
  if (!owner.isAsync) return false;
  const statement = siteOf(file, body, syntax)?.node;
  return someNode(
    body.block,
    (node) =>
      node.kind === 'await' && !!statement && node.syntax.start > syntax.start && contains(statement, node.syntax),
  );
}

/** Turns a `List<T>` or an array into the span of its elements. */
export function elementsAsSpan(collection: BoundExpression, scope: Scope): TextEdit[] | undefined {
  const asSpan = collection.type.kind === 'array' ? arrayAsSpan : listAsSpan;
  const span = standsAlone(collection) ? asSpan(collection, scope) : undefined;
  return span && [...span.imports, ...span.around];
}

function dictionaryValue({ receiver, syntax }: BoundProperty, scope: Scope): TextEdit[] | undefined {
  const { file } = scope;
  if (syntax.kind !== 'elementAccess' || syntax.args[0].name || !standsAlone(receiver!)) return undefined;
  const marshal = supports(scope, file, 'dictionaryRefs') && importType(MARSHAL, file, syntax.start);
  if (!marshal) return undefined;
  return [
    ...marshal.edits,
    insert(file, syntax.start, `${marshal.text}.GetValueRefOrNullRef(`),
    replace(file, tokenBefore(file, syntax.args[0].start, syntax.receiver.end)!, ', '),
    replace(file, { start: syntax.end - 1, end: syntax.end }, ')'),
  ];
}

/** Reaches an element of a `List<T>` or a value of a `Dictionary<TKey, TValue>` where it lies. */
export function elementInPlace(access: BoundProperty, scope: Scope): Step[] | undefined {
  const { container, receiver, property } = access;
  if (!receiver || property.form !== 'indexer' || awaitsAround(access, scope)) return undefined;
  const isList = isNamed(container, LIST);
  const edits = isList
    ? elementsAsSpan(receiver, scope)
    : isNamed(container, DICTIONARY) && dictionaryValue(access, scope);
  return edits
    ? [{ title: `Use 'CollectionsMarshal.${isList ? 'AsSpan' : 'GetValueRefOrNullRef'}'`, edits }]
    : undefined;
}

/** Reaches a struct inside its box. */
export function unboxInPlace(cast: BoundConversion, scope: Scope): Step[] | undefined {
  const { syntax, type, operand } = cast;
  const { file } = scope;
  if (syntax.kind !== 'cast' || !isCompositeStruct(type) || nullablePayload(type) || awaitsAround(cast, scope))
    return undefined;
  if (operand.type.kind !== 'named' || specialOf(operand.type) === 'Nullable') return undefined;
  const whole = withParentheses(file, syntax);
  const unsafe =
    supports(scope, file, 'unsafeUnbox') && !hasComment(file, whole) && importType(UNSAFE, file, whole.start);
  if (!unsafe) return undefined;
  const call = `${unsafe.text}.Unbox<${textOf(file, syntax.type)}>(${textOf(file, syntax.operand)})`;
  return [{ title: "Use 'Unsafe.Unbox'", edits: [...unsafe.edits, replace(file, whole, call)] }];
}
