import type { BoundExpression, SourceFile, Type } from '../../semantics';
import { scopeAt } from '../../semantics';
import { type Namespace, resolveTypeOrNamespace } from '../../semantics/occurrences';
import { ancestorsAt, parse, parseTypeSyntax } from '../../syntax';
import type { Expression, Node, Span } from '../../syntax/ast';
import { expressionsAround } from './symbol-at';

/** `Color` in `Color.Red` can be both a value and a type. */
export interface Receiver {
  readonly value: Type | undefined;
  readonly type: Type | Namespace | undefined;
  readonly isBase: boolean;
}

/** What stands before a `.`, `?.` or `->`. */
export function receiverOfDot(file: SourceFile, token: Span): Receiver | undefined {
  const { tree } = file;
  const access = ancestorsAt(tree, token).at(-1)!;
  if (access.kind === 'memberAccess') return receiverOf(file, access.receiver);
  if (access.kind !== 'qualifiedName') return undefined;
  const type = resolveTypeOrNamespace(access.left, scopeAt(file, token.start));
  const asType = type.kind === 'unknown' ? undefined : { isBase: false, value: undefined, type };
  return receiverInStatement(file, token.start) ?? asType;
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
  const type = name && resolveTypeOrNamespace(name, scopeAt(file, receiver.start));
  const isNamesake = value?.kind === 'named' && type?.kind === 'named' && value.definition === type.definition;
  return { isBase: inner.kind === 'base', value, type: !value || isNamesake ? type : undefined };
}
