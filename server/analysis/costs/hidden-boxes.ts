import {
  type BoundBody,
  type BoundCall,
  type BoundExpression,
  type BoundForeach,
  type BoundNode,
  interfaceNamed,
  isInterface,
  isNamed,
  isReferenceType,
  isValueType,
  type Member,
  type MethodSymbol,
  type NamedType,
  tupleElements,
  type Type,
  typeIn,
  type Variable,
  walkBound,
} from '../../semantics';
import { isDefaultMethod, isInline } from '../storage/traits';
import { bodiesMentioning, spellingOf } from '../uses/mentions';

/** A box that no conversion in the body shows: a library or the runtime makes it. */
export type HiddenBox = {
  readonly expression: BoundExpression;
  /** What is boxed. */
  readonly type: Type;
  /** A node that runs as often as the box is made. */
  readonly at: BoundNode;
} & (
  | /** `foreach` over an interface. `isSeen` when the code shows that `collection` is behind it. */
    { readonly kind: 'enumerator'; readonly collection: NamedType; readonly isSeen: boolean }
  | { readonly kind: 'defaultMember'; readonly method: MethodSymbol }
  /** `Cast<object>()`, or `foreach (object each in points)`. */
  | { readonly kind: 'elements'; readonly target: Type }
  | { readonly kind: 'tuple'; readonly target: Type }
);

const GENERIC = 'System.Collections.Generic';
const SEQUENCE = `${GENERIC}.IEnumerable\`1`;
/** The class that is usually behind an interface. Behind `IEnumerable<T>` an iterator is as likely. */
const USUAL_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/^I(ReadOnly)?(List|Collection)$/, 'List`1'],
  [/^I(ReadOnly)?Set$/, 'HashSet`1'],
  [/^I(ReadOnly)?Dictionary$/, 'Dictionary`2'],
];
const DEEPEST_SOURCE = 2;

export function hiddenBoxesIn(body: BoundBody): HiddenBox[] {
  const boxes: HiddenBox[] = [];
  walkBound(body.block, (node) => {
    const box = hiddenBoxAt(node, body);
    if (box) boxes.push(box);
  });
  return boxes;
}

function hiddenBoxAt(node: BoundNode, body: BoundBody): HiddenBox | undefined {
  switch (node.kind) {
    case 'foreach':
      return (
        boxedEnumerator(node, body) ?? boxedElements(node.collection, node.element.type, node.variable?.type, node.body)
      );
    case 'call':
      return defaultMemberBox(node, node.method) ?? castBoxes(node);
    case 'property':
      return defaultMemberBox(node, node.getter);
    case 'conversion': {
      const type = node.conversion === 'tuple' ? boxedInTuple(node.operand.type, node.type) : undefined;
      return type && { kind: 'tuple', expression: node.operand, type, at: node, target: node.type };
    }
    default:
      return undefined;
  }
}

function boxedInTuple(from: Type, to: Type): Type | undefined {
  if (isValueType(from) && isReferenceType(to))
    return isInterface(to) || isNamed(to, 'System.Object') ? from : undefined;
  const targets = tupleElements(to) ?? [];
  return (tupleElements(from) ?? []).map((part, i) => targets[i] && boxedInTuple(part, targets[i])).find(Boolean);
}

function boxedElements(
  expression: BoundExpression,
  type: Type | undefined,
  target: Type | undefined,
  at: BoundNode,
): HiddenBox | undefined {
  const isBoxed = type && target && isValueType(type) && (isInterface(target) || isNamed(target, 'System.Object'));
  return isBoxed ? { kind: 'elements', expression, type, target, at } : undefined;
}

function castBoxes(call: BoundCall): HiddenBox | undefined {
  const { method, args, typeArguments } = call;
  if (method.name !== 'Cast' && method.name !== 'OfType') return undefined;
  if (method.containingType.fullName !== 'System.Linq.Enumerable') return undefined;
  const { type } = args[0].value;
  const element = type.kind === 'array' ? type.element : interfaceNamed(type, SEQUENCE)?.args[0];
  return boxedElements(call, element, typeArguments[0], call);
}

/** `shape.Describe()` on a `T`: the interface's own body needs `this` to be an object. */
function defaultMemberBox(
  node: Extract<BoundExpression, { kind: 'call' | 'property' }>,
  method: MethodSymbol | undefined,
): HiddenBox | undefined {
  const { receiver } = node;
  if (!method || receiver?.type.kind !== 'typeParameter' || !isInline(receiver.type)) return undefined;
  if (!isDefaultMethod(method)) return undefined;
  return { kind: 'defaultMember', expression: receiver, type: receiver.type, at: node, method };
}

/** The struct that a `foreach` over the type itself would use. */
function structEnumeratorOf(type: Type): Type | undefined {
  if (type.kind !== 'named') return undefined;
  const own = type.definition
    .membersNamed('GetEnumerator')
    .find((each) => each.kind === 'method' && each.accessibility === 'public' && each.parameters.length === 0);
  const enumerator = own?.kind === 'method' ? typeIn(type, own.returnType) : undefined;
  return enumerator && isValueType(enumerator) ? enumerator : undefined;
}

function boxedEnumerator(node: BoundForeach, body: BoundBody): HiddenBox | undefined {
  const { collection: expression } = node;
  if (!isInterface(expression.type) || !interfaceNamed(expression.type, SEQUENCE)) return undefined;
  const behind = typesBehind(expression, body, 0);
  const seen = behind.find(structEnumeratorOf);
  const collection = seen ?? (behind.length === 0 ? usualClassOf(expression.type as NamedType, body) : undefined);
  const type = collection && structEnumeratorOf(collection);
  if (collection?.kind !== 'named' || !type) return undefined;
  return { kind: 'enumerator', expression, type, at: node, collection, isSeen: seen !== undefined };
}

function usualClassOf({ definition, args }: NamedType, { method }: BoundBody): NamedType | undefined {
  const name = definition.namespace === GENERIC && USUAL_CLASSES.find(([each]) => each.test(definition.name))?.[1];
  const usual = name ? method.location?.file.compilation.findType(`${GENERIC}.${name}`) : undefined;
  return usual && { ...usual.type, args };
}

/** The types, other than interfaces, of what a value is given in its own file. */
function typesBehind(value: BoundExpression, body: BoundBody, depth: number): Type[] {
  if (!isInterface(value.type)) return value.type.kind === 'named' || value.type.kind === 'array' ? [value.type] : [];
  if (value.kind === 'conversion' && !value.method) return typesBehind(value.operand, body, depth);
  const holder = depth < DEEPEST_SOURCE ? holderOf(value) : undefined;
  if (!holder) return [];
  return bodiesFilling(holder, body).flatMap((each) =>
    valuesGiven(holder, each).flatMap((given) => typesBehind(given, each, depth + 1)),
  );
}

function bodiesFilling(holder: Variable | Member, body: BoundBody): BoundBody[] {
  if (holder.kind === 'local') return [body];
  if (holder.kind === 'method') return holder.body ? [holder.body] : [];
  const named = holder.kind === 'parameter' ? holder.owner : holder;
  return named.location ? [...bodiesMentioning(spellingOf(named), named.location.file)] : [];
}

/** The declaration whose type a value has. */
export function holderOf(value: BoundExpression): Variable | Member | undefined {
  if (value.kind === 'variable') return value.variable;
  if (value.kind === 'property') return value.property.backingField ?? value.getter;
  return value.kind === 'field' ? value.field : value.kind === 'call' ? value.method : undefined;
}

function valuesGiven(holder: Variable | Member, body: BoundBody): BoundExpression[] {
  const values: (BoundExpression | undefined)[] = [];
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration' && node.variable === holder) values.push(node.initializer);
    else if (node.kind === 'assignment' && holderOf(node.target) === holder) values.push(node.value);
    else if (node.kind === 'return' && body.method === holder) values.push(node.value);
    else if (node.kind === 'call') values.push(node.args.find(({ parameter }) => parameter === holder)?.value);
  });
  return values.filter((value) => value !== undefined);
}
