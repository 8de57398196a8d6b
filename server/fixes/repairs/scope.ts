import { storageOf } from '../../analysis';
import { chainOf, sameAccess } from '../../analysis/storage/spelling';
import { isInline, memberOf } from '../../analysis/storage/traits';
import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  Member,
  MethodSymbol,
  TypeDefinition,
  Variable,
} from '../../semantics';
import { findSupertype, isNamed, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { distinctEdits } from '../edit/text';
import type { Fix, TextEdit } from '../fix';

export const LIST = 'System.Collections.Generic.List`1';
export const DICTIONARY = 'System.Collections.Generic.Dictionary`2';

/** Where in the context's file a fix is wanted. */
export interface Scope extends FixContext {
  /** The member's body. */
  readonly body: BoundBody;
  /** The method, lambda or local function that holds the code directly. */
  readonly owner: MethodSymbol;
}

/** One part of a repair. */
export interface Step {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** A person must decide on it, and so on any fix that it is part of. */
  readonly isManual?: boolean;
}

function overlap(edits: readonly TextEdit[]): boolean {
  return edits.some((a) => edits.some((b) => a !== b && a.path === b.path && a.start < b.end && b.start < a.end));
}

/** The steps as one fix. Every repair changes behaviour, as it is meant to. */
export function repair(steps: readonly Step[] | undefined): Fix[] {
  if (!steps || steps.length === 0) return [];
  const [first, ...others] = new Set(steps.map((step) => step.title));
  const title = [first, ...others.map((other) => other[0].toLowerCase() + other.slice(1))].join(', and ');
  const edits = distinctEdits(steps.flatMap((step) => step.edits));
  const manual = steps.some((step) => step.isManual) && { isManual: true };
  return overlap(edits) ? [] : [{ title, isSafe: false, ...manual, edits }];
}

/** All the steps, when each of the lists is there. */
export function allOf(...lists: readonly (readonly Step[] | undefined)[]): Step[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

export function isWritable(expression: BoundExpression, { owner }: Scope): boolean {
  const { access, cause } = storageOf(expression, owner);
  return access === 'writable' && !cause;
}

/** Whether code in the scope may use the member on this receiver. */
export function canAccess(member: Member, receiver: BoundExpression | undefined, { owner, file }: Scope): boolean {
  const types: TypeDefinition[] = [];
  for (let type: TypeDefinition | undefined = owner.containingType; type; type = type.containingType) types.push(type);
  const isInside = types.includes(member.containingType);
  const isInternal = member.containingType.parts[0]?.file.compilation === file.compilation;
  const isHeir =
    (!receiver || receiver.kind === 'this') && types.some(({ type }) => findSupertype(type, member.containingType));
  return {
    public: true,
    internal: isInternal,
    protectedInternal: isInternal || isHeir,
    protected: isInside || isHeir,
    privateProtected: isInside || (isInternal && isHeir),
    private: isInside,
  }[member.accessibility];
}

export function someNode(root: BoundNode, test: (node: BoundNode) => boolean): boolean {
  let found = false;
  walkBound(root, (node) => !(found ||= test(node)));
  return found;
}

export function findNode<T extends BoundNode>(root: BoundNode, test: (node: BoundNode) => node is T): T | undefined {
  let found: T | undefined;
  someNode(root, (node) => test(node) && !!(found = node));
  return found;
}

export function isVariable(node: BoundNode, variable: Variable): boolean {
  return node.kind === 'variable' && node.variable === variable;
}

/** Whether a lambda may mention all that the expression does. */
export function canCapture(expression: BoundExpression, { owner }: Scope): boolean {
  return !someNode(expression, (node) => {
    if (node.kind === 'this') return isInline(memberOf(owner).containingType.type);
    if (node.kind !== 'variable') return false;
    const { refKind, type } = node.variable;
    return refKind !== 'none' || (type.kind === 'named' && type.definition.isRefLike);
  });
}

/** Whether the code lies in a `foreach` over this collection, which would throw once an element is assigned. */
export function isEnumeratedAt(span: Span, collection: BoundExpression | undefined, scope: Scope): boolean {
  if (!collection || collection.type.kind !== 'named' || collection.type.definition.isRefLike) return false;
  if (isNamed(collection.type, DICTIONARY) && scope.targetOf(scope.file).netVersion >= 5) return false;
  const reachesIt = (source: BoundExpression): boolean => {
    const chain = chainOf(source);
    const copy = chain.findIndex((link) => link.kind === 'call' && /^To[A-Z]|^AsSpan$/.test(link.method.name));
    const isElement = (link: BoundExpression): boolean => link.kind === 'property' && link.args.length > 0;
    const index = chain.findIndex((link) => sameAccess(link, collection));
    return index >= 0 && (copy < 0 || index < copy) && !chain.slice(0, index).some(isElement);
  };
  return someNode(
    scope.body.block,
    (node) =>
      node.kind === 'foreach' &&
      node.syntax.start < span.start &&
      contains(node.body.syntax, span) &&
      reachesIt(node.collection),
  );
}
