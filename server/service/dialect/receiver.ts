import type { BoundExpression, SourceFile, Type } from '../../semantics';
import { resolveType, scopeAt } from '../../semantics';
import { ancestorsAt, parse, parseTypeSyntax } from '../../syntax';
import type { Expression, Node } from '../../syntax/ast';
import { at, contains } from '../../syntax/spans';
import { expressionsAround } from './symbol-at';

/** How many characters may lie between a dot and the cursor. */
const LOOK_BACK = 1000;

/** `Color` in `Color.Red` can be both a value and a type. */
export interface Receiver {
  readonly value: Type | undefined;
  readonly type: Type | undefined;
  readonly isBase: boolean;
}

/** What stands before the `.`, `?.` or `->` that precedes the offset or the word at it. */
export function receiverAt(file: SourceFile, offset: number): Receiver | undefined {
  const { tree } = file;
  const before = tree.tokens({ start: Math.max(0, offset - LOOK_BACK), end: offset });
  const isInWord = before.at(-1)?.end === offset && /^[@\p{L}_]/u.test(before.at(-1)!.text);
  const token = before.at(isInWord ? -2 : -1);
  if (!token || (token.text !== '.' && token.text !== '->')) return undefined;
  if (tree.comments(at(offset - 1)).length > 0 || tree.inactiveRegions.some((region) => contains(region, at(offset))))
    return undefined;
  const access = ancestorsAt(tree, token).at(-1)!;
  if (access.kind === 'memberAccess') return receiverOf(file, access.receiver);
  if (access.kind !== 'qualifiedName') return undefined;
  const type = resolveType(access.left, scopeAt(file, offset));
  return type.kind === 'unknown' ? receiverInStatement(file, token.start) : { isBase: false, value: undefined, type };
}

/** `a.b` and a next line `c = 1;` parse as a declaration. With the statement ended, `a` is bound as a value. */
function receiverInStatement(file: SourceFile, dot: number): Receiver | undefined {
  const { tree } = file;
  const ended = parse(`${tree.text.slice(0, dot)}.;${tree.text.slice(dot + 1)}`, tree.options);
  const access = ancestorsAt(ended, { start: dot, end: dot + 1 }).at(-1)!;
  if (access.kind !== 'memberAccess' || !ended.declaresSameAs(tree)) return undefined;
  file.replaceBodies(ended);
  try {
    return receiverOf(file, access.receiver);
  } finally {
    file.replaceBodies(tree);
  }
}

function receiverOf(file: SourceFile, receiver: Expression): Receiver {
  // These leave no node in the bound tree.
  let inner: Node = receiver;
  while (
    inner.kind === 'parenthesized' ||
    inner.kind === 'checkedExpression' ||
    (inner.kind === 'postfix' && inner.operator === '!')
  ) {
    inner = inner.operand;
  }
  const isReceiver = (node: BoundExpression): boolean =>
    receiver.kind === 'conditionalReceiver'
      ? node.kind === 'placeholder' && node.role === 'conditional' && node.syntax.end === receiver.end
      : node.syntax === inner;
  // `p->` has the `*p` that it implies as its outermost node.
  const bound = expressionsAround(file, receiver, isReceiver)[0]?.type;
  const value = bound?.kind === 'unknown' ? undefined : bound;
  const name = parseTypeSyntax(file.tree.text.slice(receiver.start, receiver.end));
  const type = name && resolveType(name, scopeAt(file, receiver.start));
  const isNamesake = value?.kind === 'named' && type?.kind === 'named' && value.definition === type.definition;
  return { isBase: inner.kind === 'base', value, type: !value || isNamesake ? type : undefined };
}
