import { type BoundBody, type BoundNode, inlineArrayElement, type MethodSymbol, walkBound } from '../../semantics';
import { Modifier, type Node } from '../../syntax/ast';
import type { Analysis } from '../analysis';
import { isReadonlyView } from '../effects/aliases';
import { demandsIn, storageAskedFor } from '../storage/demands';
import { isReadonlyRef } from '../storage/traits';
import { hasInactiveCode } from '../uses/inactive-code';
import { mayBeCompleted } from './contracts';
import { isResolved } from './resolved';

const FORMS: ReadonlySet<MethodSymbol['form']> = new Set(['method', 'get', 'set', 'add', 'remove']);

/** Whether the language has a place for `readonly` on it. */
function takesReadonly(method: MethodSymbol): boolean {
  const { containingType, property, location, syntax } = method;
  if (containingType.typeKind !== 'struct' || method.isStatic || method.isImplicit || !FORMS.has(method.form))
    return false;
  const declaration = property?.syntax ?? syntax;
  if (!location || !declaration || declaration.kind === 'lambda' || property?.backingField) return false;
  if (declaration.modifiers & Modifier.Partial || mayBeCompleted(containingType)) return false;
  return !hasInactiveCode(location.file.tree, declaration);
}

/** A name that did not resolve, and yet may be a member of this struct that runs on `this`. */
export function mayUseUnknownMember(body: BoundBody): boolean {
  const { method, block } = body;
  const type = method.containingType;
  const isPartial = type.parts.some(({ syntax }) => syntax.modifiers & Modifier.Partial);
  const mayBeMember = (syntax: Node): boolean => {
    if (syntax.kind === 'invocation') return mayBeMember(syntax.callee);
    return syntax.kind === 'name' && (isPartial || type.membersNamed(syntax.text).some((member) => !member.isStatic));
  };
  // `Span<int> Slots => slots` takes the address of an inline array, whether or not `Span` resolves.
  const mayBecomeSpan = (node: BoundNode): boolean =>
    (node.kind === 'field' || node.kind === 'this') && !!inlineArrayElement(node.type) && !isResolved(body);
  let found = false;
  walkBound(block, (node) => !(found ||= node.kind === 'unknown' ? mayBeMember(node.syntax) : mayBecomeSpan(node)));
  return found;
}

/** A write through `Unsafe.AsRef` compiles in a `readonly` member, but would then reach storage that is read-only. */
export function mayWriteByStealth(method: MethodSymbol, analysis: Analysis): boolean {
  const { writes, returned, escapes } = analysis.effectsOf(method).self;
  const givesReadonly = isReadonlyRef(method.refKind) || isReadonlyView(method.returnType);
  return writes.length > 0 || escapes || (returned.length > 0 && !givesReadonly);
}

/** The members of the same struct that must be `readonly` too; absent when its own code stands in the way. */
function prerequisitesOf(method: MethodSymbol, analysis: Analysis): readonly MethodSymbol[] | undefined {
  const body = takesReadonly(method) ? method.body : undefined;
  if (!body || mayUseUnknownMember(body)) return undefined;
  const needed: MethodSymbol[] = [];
  for (const demand of demandsIn(body)) {
    const { root, path } = storageAskedFor(demand);
    if (root.kind !== 'this') continue;
    if (!demand.method || path.length > 0) return undefined;
    needed.push(demand.method);
  }
  return mayWriteByStealth(method, analysis) ? undefined : needed;
}

/**
 * Whether `readonly` on a source member would be an error, or would leave a write on a copy: it, or a member that it
 * calls on `this` or on a field, assigns a field or takes its address, as `MemoryMarshal.CreateSpan(ref X, 3)` does.
 */
export function cannotBeReadonly(method: MethodSymbol): boolean {
  const members = new Set([method]);
  for (const { body, form, containingType } of members) {
    if (body && (form === 'init' || mayBeCompleted(containingType) || mayUseUnknownMember(body))) return true;
    for (const demand of body ? demandsIn(body) : []) {
      if (storageAskedFor(demand).root.kind !== 'this') continue;
      if (!demand.method || (demand.method.isImplicit && demand.method.form === 'set')) return true;
      members.add(demand.method);
    }
  }
  return false;
}

function closureOf(method: MethodSymbol, analysis: Analysis): readonly MethodSymbol[] | undefined {
  const members = new Set([method]);
  for (const member of members) {
    const needed = analysis.memoFor(member, prerequisitesOf);
    if (!needed) return undefined;
    for (const other of needed) members.add(other);
  }
  return [...members];
}

/**
 * The member and those that it calls on `this`, when all of them can be marked `readonly` so that the code still
 * compiles and makes no new copy. Absent otherwise, and for a member that is `readonly` already.
 */
export function membersToMarkReadonly(method: MethodSymbol, analysis: Analysis): readonly MethodSymbol[] | undefined {
  return method.isReadonly ? undefined : analysis.memoFor(method, closureOf);
}
