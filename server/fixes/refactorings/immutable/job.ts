import type { BoundBody, BoundExpression, BoundNode, MethodSymbol, SourceFile } from '../../../semantics';
import type { Node } from '../../../syntax/ast';
import type { FixContext } from '../../context';
import { type Site, siteOf } from '../../edit/sites';
import type { Draft } from './draft';
import type { Settable, Shape } from './shape';

/** The rewriting of one member's body. */
export interface Job extends FixContext {
  readonly file: SourceFile;
  readonly body: BoundBody;
  readonly shape: Shape;
  readonly draft: Draft;
  readonly parents: ReadonlyMap<BoundNode, BoundNode>;
  /** The variable that stands for `this`, in a member that now works on a copy. */
  readonly self: string | undefined;
  /** The changes that make up a whole mutator: each works on the result of the one before, and the last is returned. */
  readonly chain: readonly BoundNode[];
  /** The assignments that have become part of one assignment of a whole struct, with that struct. */
  readonly merged: Map<BoundNode, BoundExpression>;
  /** The variables that have been given a first value. */
  readonly initialized: Set<object>;
}

/** The name of the member's `With` method, which is then sure to be declared. */
export function witherOf(member: Settable, { shape }: Job): string {
  shape.called.add(member);
  return shape.withers.get(member)!;
}

/** The block or the expression that is a method's code. */
export function codeOf({ syntax }: MethodSymbol): Node | undefined {
  const code = syntax && 'body' in syntax ? syntax.body : undefined;
  return code?.kind === 'deferred' ? code.node : code;
}

/** The site of a method's first statement (0) or its last (-1). */
export function edgeOf(method: MethodSymbol, index: 0 | -1, { file, body, draft }: Job): Site {
  const code = codeOf(method)!;
  const site: Site | undefined =
    code.kind === 'block'
      ? { file, node: code.statements.at(index)!, parent: code, form: 'listed', returnsValue: false }
      : siteOf(file, body, code);
  return site ?? draft.refuse('There is no room for another statement', code);
}

/** The site that does nothing but evaluate `node`, and perhaps keep or return its value. */
export function siteOfWhole({ syntax }: BoundNode, { file, body }: Job): Site | undefined {
  const site = siteOf(file, body, syntax);
  const node = site?.node;
  const value =
    node?.kind === 'expressionStatement'
      ? node.expression
      : node?.kind === 'localDeclaration' && node.refKind === 'none' && node.variables.length === 1
        ? node.variables[0].initializer
        : node?.kind === 'return'
          ? node.value
          : node;
  return value === syntax ? site : undefined;
}
