import { storageOf } from '../../analysis';
import { givesFreshArray } from '../../analysis/storage/access';
import { carriesAddress, isInline, memberOf } from '../../analysis/storage/traits';
import type {
  BoundBody,
  BoundExpression,
  BoundForeach,
  BoundNode,
  LocalSymbol,
  Member,
  MethodSymbol,
  TypeDefinition,
  Variable,
} from '../../semantics';
import { findSupertype, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import type { FixContext } from '../context';
import { FreeNames } from '../edit/names';
import { type Placement, withPlacements } from '../edit/statements';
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
  /** The names of new locals, which all the steps of one fix share. */
  readonly names?: FreeNames;
  /** Where the earlier steps of the fix will change the copy that is now being repaired. */
  readonly pending?: readonly Change[];
  /** The variables that other steps of the fix take care of. */
  readonly underRepair?: ReadonlySet<Variable>;
  /** Nothing else would do, so a write-back may widen a setter that is out of reach. */
  readonly mayOpenSetters?: boolean;
  /** The steps that take the changes of a variable on to its original. It may write back where some are `pending`. */
  readonly reachOriginal?: (variable: Variable, scope: Scope) => Step[] | undefined;
}

/** A place where a struct variable may be changed, in part or through a member. */
export interface Change {
  readonly node: BoundNode;
  readonly owner: MethodSymbol;
}

/** For the member that holds the span. */
export function namesIn({ names, file }: Scope, span: Span): FreeNames {
  return names ?? new FreeNames(file, span);
}

export function withNames(scope: Scope, span: Span): Scope & { readonly names: FreeNames } {
  return { ...scope, names: namesIn(scope, span) };
}

/** One part of a repair. */
export interface Step {
  /** Empty for one that is not worth naming. */
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly placements?: readonly Placement[];
  /** A person must decide on it, and so on any fix that it is part of. */
  readonly isManual?: boolean;
}

function overlap(edits: readonly TextEdit[]): boolean {
  return edits.some((a) => edits.some((b) => a !== b && a.path === b.path && a.start < b.end && b.start < a.end));
}

/** The steps as one fix. Every repair changes behaviour, as it is meant to. */
export function repair(steps: readonly Step[] | undefined): Fix[] {
  if (!steps || steps.length === 0) return [];
  const [first, ...others] = new Set(steps.map((step) => step.title).filter(Boolean));
  const title = [first, ...others.map((other) => other[0].toLowerCase() + other.slice(1))].join(', and ');
  const own = distinctEdits(steps.flatMap((step) => step.edits));
  const edits = overlap(own)
    ? undefined
    : withPlacements(
        own,
        steps.flatMap((step) => step.placements ?? []),
      );
  const manual = steps.some((step) => step.isManual) && { isManual: true };
  return !edits || overlap(edits) ? [] : [{ title, isSafe: false, ...manual, edits }];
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

const PRIMARY = new Set(['name', 'memberAccess', 'elementAccess', 'invocation', 'parenthesized', 'this']);

/** Whether `.Member` may follow it. */
export function isPrimary(expression: { readonly kind: string }): boolean {
  return PRIMARY.has(expression.kind);
}

/** Whether a collection may be a new one, as from `ToList()`, which would take any changes with it. */
export function isMadeAnew(collection: BoundExpression): boolean {
  if (collection.kind === 'property') return givesFreshArray(collection.property);
  return (
    collection.kind === 'call' &&
    !!collection.method.metadata &&
    !carriesAddress(collection.type) &&
    !isInline(collection.type)
  );
}

/** The `foreach` that declares the variable, alone or by deconstruction. */
export function loopOf(variable: LocalSymbol, { body }: Scope): BoundForeach | undefined {
  const declares = ({ variable: own, deconstruction }: BoundForeach): boolean =>
    own === variable || (!!deconstruction && someNode(deconstruction, (node) => isVariable(node, variable)));
  return findNode(body.block, (node): node is BoundForeach => node.kind === 'foreach' && declares(node));
}
