import type {
  BoundBody,
  BoundCall,
  BoundDelegate,
  BoundNode,
  BoundProperty,
  MethodSymbol,
  SourceFile,
} from '../../semantics';
import { displayName, forEachBoundChild } from '../../semantics';
import { walk } from '../../syntax';
import type { Node } from '../../syntax/ast';
import type { Analysis } from '..';
import { filesSeeing, inactiveCodeMentions, methodsMentioning } from '../design/search';
import { memberOf } from '../kinds';

export interface Use {
  readonly node: BoundCall | BoundDelegate | BoundProperty;
  readonly file: SourceFile;
  /** The body of the member that it lies in. */
  readonly body: BoundBody;
  /** The method, lambda or local function that holds it directly. */
  readonly owner: MethodSymbol;
}

/** Visits every node of a body, with the method, lambda or local function that holds it directly. */
export function walkWithOwner(body: BoundBody, visit: (node: BoundNode, owner: MethodSymbol) => void): void {
  const step = (node: BoundNode): void => {
    visit(node, body.method);
    if (node.kind === 'lambda' || node.kind === 'localFunction') walkWithOwner(node.body, visit);
    else forEachBoundChild(node, step);
  };
  step(body.block);
}

/** The name by which an expression refers to its member. */
export function nameIn(node: Node): Node {
  if (node.kind === 'invocation') return nameIn(node.callee);
  return node.kind === 'memberAccess' ? node.name : node;
}

/** The places where code spells the name, outside `nameof`. */
function spellings(root: Node, name: string, withCalls: boolean): Set<Node> {
  const found = new Set<Node>();
  const called = new Set<Node>();
  walk(root, (node) => {
    if (node.kind === 'invocation' && node.callee.kind === 'name' && node.callee.text === 'nameof') return false;
    if (node.kind === 'invocation' && !withCalls) called.add(nameIn(node));
    if (node.kind === 'name' && node.text === name && !called.has(node)) found.add(node);
    return node.kind !== 'type' || node === root;
  });
  return found;
}

function isUse(node: BoundNode, family: readonly MethodSymbol[]): node is Use['node'] {
  if (node.kind === 'property') return family.some(({ property }) => property === node.property);
  return (node.kind === 'call' || node.kind === 'delegate') && family.includes(node.method);
}

function usesIn(
  method: MethodSymbol,
  file: SourceFile,
  family: readonly MethodSymbol[],
  withCalls: boolean,
): Use[] | undefined {
  const names = spellings(method.syntax!, displayName(family[0]), withCalls);
  const body = names.size > 0 ? method.body : undefined;
  if (!body) return [];
  const uses: Use[] = [];
  let isUnsure = false;
  walkWithOwner(body, (node, owner) => {
    if (isUse(node, family)) uses.push({ node, file, body, owner });
    else if (node.kind === 'unknown') isUnsure ||= names.has(nameIn(node.syntax));
  });
  return isUnsure ? undefined : uses;
}

/** The files whose code can use one of the family. */
export function filesUsing(family: readonly MethodSymbol[], analysis: Analysis): SourceFile[] {
  const [first] = family;
  if (first.containingMethod) return [first.location!.file];
  return [...new Set(family.flatMap((member) => filesSeeing(member.property ?? member, analysis)))];
}

/**
 * Where the family is used by name. Absent when some use may have escaped us: its name stands in code that `#if`
 * leaves out, or did not resolve. Without `withCalls` plain calls may be missing, and far less is bound.
 */
export function usesOf(family: readonly MethodSymbol[], analysis: Analysis, withCalls = true): Use[] | undefined {
  const [first] = family;
  const name = displayName(first);
  const uses: Use[] = [];
  for (const file of filesUsing(family, analysis)) {
    if (inactiveCodeMentions(file.tree, [name])) return undefined;
    for (const method of first.containingMethod ? [memberOf(first)] : methodsMentioning(file, [name])) {
      const found = usesIn(method, file, family, withCalls);
      if (!found) return undefined;
      uses.push(...found);
    }
  }
  return uses;
}
