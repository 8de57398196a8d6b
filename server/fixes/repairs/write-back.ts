import type { BoundExpression } from '../../semantics';
import { specialOf } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import type { Node, Span } from '../../syntax/ast';
import { canRunFirst, isConditionalSite, siteOf, type Site } from '../edit/sites';
import { styleOf } from '../edit/style';
import { replace, titled, withParentheses } from '../edit/text';
import type { TextEdit } from '../fix';
import { isReadLater } from './dead-copies';
import { movesElementsIn } from './holder';
import { hasAccessors, PlaceWriter } from './place';
import type { Scope, Step } from './scope';

type Around = Omit<Step, 'title'>;

const sameSpan = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

/** The expression that a site evaluates only for its effect. */
function effectOf({ node, form, returnsValue }: Site): Node | undefined {
  if (form === 'expressionBody') return returnsValue ? undefined : node;
  return node.kind === 'expressionStatement' ? node.expression : undefined;
}

export function isWholeStatement(site: Site, operation: Span): boolean {
  const effect = effectOf(site);
  return !!effect && sameSpan(effect, operation);
}

/** Whether the site does nothing after the operation but store its result in a variable, or assign through it. */
function endsWith(site: Site, operation: BoundExpression): boolean {
  const { node } = site;
  const effect = effectOf(site);
  if (isWholeStatement(site, operation.syntax)) return true;
  if (node.kind === 'localDeclaration') {
    const [{ initializer }, ...others] = node.variables;
    return site.form === 'listed' && node.refKind === 'none' && others.length === 0 && initializer === operation.syntax;
  }
  if (!effect) return false;
  if (!returnsReference(operation))
    return effect.kind === 'assignment' && effect.left.kind === 'name' && effect.right === operation.syntax;
  return ancestorsAt(site.file.tree, operation.syntax).includes(
    'left' in effect ? effect.left! : 'operand' in effect ? effect.operand : effect,
  );
}

function returnsReference(operation: BoundExpression): boolean {
  const member = operation.kind === 'call' ? operation.method : operation.kind === 'property' && operation.property;
  return member && member.refKind !== 'none';
}

/** Turns `a?.b.Change();` into an `if` that holds the copy, the change and the write-back. */
function guarded(site: Site, writer: PlaceWriter, operation: BoundExpression): Around | undefined {
  const { file, node } = site;
  const { pins, copies, writeBacks, guard } = writer;
  const isLast = node.kind === 'expressionStatement' && node.expression.kind === 'conditionalAccess';
  if (!isLast || !sameSpan(node.expression, operation.syntax)) return undefined;
  const { indent, breaksBeforeBrace } = styleOf(file);
  const test = `if (${guard!.condition})`;
  const lines = [...pins.slice(guard!.pinCount), ...copies, writer.textOf(node), ...writeBacks];
  const before = [
    ...pins.slice(0, guard!.pinCount),
    ...(breaksBeforeBrace ? [test, '{'] : [`${test} {`]),
    ...lines.map((line) => indent + line),
  ];
  return { edits: [replace(file, node, '}')], placements: [{ site, before }] };
}

/** Puts what the writer has worked out around the operation. */
export function aroundOperation(site: Site, writer: PlaceWriter, operation: BoundExpression): Around | undefined {
  const { pins, copies, writeBacks } = writer;
  if (isConditionalSite(site)) return undefined;
  if (writer.guard) return guarded(site, writer, operation);
  if (pins.length + copies.length > 0 && !canRunFirst(site, operation.syntax)) return undefined;
  const before = [...pins, ...copies];
  if (writeBacks.length === 0 || endsWith(site, operation))
    return { edits: writer.edits, placements: [{ site, before, after: writeBacks }] };
  // The rest of the statement must see the change, so the operation moves out of it.
  const { type, syntax } = operation;
  const isPart = syntax.kind !== 'invocation' && syntax.kind !== 'memberAccess' && syntax.kind !== 'elementAccess';
  const hasValue =
    type.kind !== 'unknown' && specialOf(type) !== 'void' && !(type.kind === 'named' && type.definition.isRefLike);
  if (!hasValue || returnsReference(operation) || (isPart && !['assignment', 'compound'].includes(operation.kind)))
    return undefined;
  const name = writer.names.take('result');
  const result = `var ${name} = ${writer.textOf(syntax)};`;
  writer.substitute(withParentheses(site.file, syntax), name);
  return { edits: writer.edits, placements: [{ site, before: [...before, result, ...writeBacks] }] };
}

/** Whether the operation is one that somebody typed, unlike the `GetEnumerator` call of a `foreach`. */
function isWrittenOut(operation: BoundExpression, target: BoundExpression): boolean {
  if (operation.kind === 'call') return operation.syntax.kind === 'invocation' && operation.syntax !== target.syntax;
  return operation.kind !== 'property' || operation.syntax !== target.syntax;
}

/**
 * Copies, changes the copy and writes it back. `target` is what the operation changes, or `isAssigned`. `own` are the
 * edits that the operation needs beside.
 */
export function writeBack(
  operation: BoundExpression,
  target: BoundExpression,
  isAssigned: boolean,
  outer: Scope,
  own?: readonly TextEdit[],
): Step[] | undefined {
  const site = siteOf(outer.file, outer.body, operation.syntax);
  if (!site || !isWrittenOut(operation, target)) return undefined;
  const scope = { ...outer, pending: [...(outer.pending ?? []), { node: operation, owner: outer.owner }] };
  const writer = new PlaceWriter(scope, site.node, [operation]);
  const isOpen = isAssigned && hasAccessors(target) ? writer.openSetter(target, false) : writer.open(target);
  // Assigning a variable that nothing reads again would only hide the loss.
  const { variable, destination } = writer;
  if (!isOpen || (variable?.variable.refKind === 'none' && !isReadLater(variable, scope))) return undefined;
  if (!destination) return own && [{ title: '', edits: own }, ...writer.steps];
  // `Hurt(enemies[i])` may remove that enemy, whose index then names the next.
  if (writer.holders.some((holder) => movesElementsIn(operation.syntax, holder, scope))) return undefined;
  writer.edits = [...(own ?? []), ...writer.edits];
  const around = aroundOperation(site, writer, operation);
  return around && [{ ...around, title: `Change a copy and write it back to ${titled(destination)}` }, ...writer.steps];
}
