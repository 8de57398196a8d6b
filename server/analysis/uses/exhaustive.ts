import { displayName, type MethodSymbol, type SourceFile } from '../../semantics';
import { walk } from '../../syntax';
import type { Node } from '../../syntax/ast';
import type { Analysis } from '../analysis';
import { walkWithOwner } from '../storage/owners';
import { memberOf } from '../storage/traits';
import { inactiveCodeMentions } from './inactive-code';
import { refersTo, type Use } from './members';
import { methodsMentioning } from './mentions';
import { filesSeeing } from './reach';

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

/** `&Read` gives a function pointer, whose type repeats the signature. */
function takesAddress(root: Node, names: ReadonlySet<Node>): boolean {
  let found = false;
  if (names.size > 0)
    walk(
      root,
      (node) => !(found ||= node.kind === 'unary' && node.operator === '&' && names.has(nameIn(node.operand))),
    );
  return found;
}

function certainUsesIn(
  method: MethodSymbol,
  file: SourceFile,
  family: readonly MethodSymbol[],
  withCalls: boolean,
): Use[] | undefined {
  const names = spellings(method.syntax!, displayName(family[0]), withCalls);
  if (takesAddress(method.syntax!, names)) return undefined;
  const body = names.size > 0 ? method.body : undefined;
  if (!body) return [];
  const uses: Use[] = [];
  let isUnsure = false;
  walkWithOwner(body, (node, owner) => {
    if (refersTo(node, family)) uses.push({ node, file, body, owner });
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
export function everyUseOf(family: readonly MethodSymbol[], analysis: Analysis, withCalls = true): Use[] | undefined {
  const [first] = family;
  const name = displayName(first);
  const uses: Use[] = [];
  for (const file of filesUsing(family, analysis)) {
    if (inactiveCodeMentions(file.tree, [name])) return undefined;
    for (const method of first.containingMethod ? [memberOf(first)] : methodsMentioning(file, [name])) {
      const found = certainUsesIn(method, file, family, withCalls);
      if (!found) return undefined;
      uses.push(...found);
    }
  }
  return uses;
}
