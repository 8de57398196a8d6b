import type {
  BoundBody,
  BoundCall,
  BoundDelegate,
  BoundField,
  BoundNew,
  BoundNode,
  BoundProperty,
  Member,
  MethodSymbol,
  SourceFile,
} from '../../semantics';
import type { Analysis } from '../analysis';
import { walkWithOwner } from '../storage/owners';
import { bodiesNaming } from './mentions';

/** One place where code refers to a member. */
export interface Use {
  readonly node: BoundCall | BoundNew | BoundDelegate | BoundProperty | BoundField;
  readonly file: SourceFile;
  /** The body of the member that it lies in. */
  readonly body: BoundBody;
  /** The method, lambda or local function that holds it directly. */
  readonly owner: MethodSymbol;
}

export interface CallSite extends Use {
  readonly node: BoundCall | BoundNew;
}

export function isCall(use: Use): use is CallSite {
  return use.node.kind === 'call' || use.node.kind === 'new';
}

/** An accessor stands for its property. */
export function refersTo(node: BoundNode, members: readonly Member[]): node is Use['node'] {
  switch (node.kind) {
    case 'field':
      return members.includes(node.field);
    case 'property':
      return members.some((each) => (each.kind === 'method' ? each.property : each) === node.property);
    case 'call':
    case 'new':
    case 'delegate':
      return node.method !== undefined && members.includes(node.method);
    default:
      return false;
  }
}

/** Where a member's body, with its lambdas and local functions, refers to one of `members`. */
export function usesIn(body: BoundBody, members: readonly Member[]): Use[] {
  const uses: Use[] = [];
  const file = body.method.location!.file;
  walkWithOwner(body, (node, owner) => {
    if (refersTo(node, members)) uses.push({ node, file, body, owner });
  });
  return uses;
}

/** The uses that name a source member and resolve, found one body at a time so that a search can stop early. */
export function* usesOf(member: Member, analysis: Analysis): Generator<Use> {
  for (const body of bodiesNaming(member, analysis)) yield* usesIn(body, [member]);
}

export function* callsOf(method: MethodSymbol, analysis: Analysis): Generator<CallSite> {
  for (const use of usesOf(method, analysis)) if (isCall(use)) yield use;
}
