import { mentions } from '../../analysis/flow/variables';
import type { StaleReference } from '../../analysis/hazards/stale';
import { storageAskedFor, demandsIn } from '../../analysis/storage/demands';
import {
  type BoundBody,
  type BoundExpression,
  isCompositeStruct,
  isNamed,
  isValueType,
  sameType,
  type Type,
} from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { FixContext } from '../context';
import { FreeNames } from '../edit/names';
import { canRunFirst, type Site, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { editedText, replace, textOf } from '../edit/text';
import { spellType } from '../edit/type-names';
import type { Fix, TextEdit } from '../fix';
import { someNode } from '../repairs/scope';

/** Finds the storage after the move: by evaluating the right side first, by taking the reference again, or both. */
export function fixesOfStaleReference(stale: StaleReference, body: BoundBody, context: FixContext): Fix[] {
  const { kind, node, move, holder } = stale;
  const site = kind === 'lent' ? undefined : siteOf(context.file, body, node.syntax);
  if (!site || site.node.kind === 'foreach') return [];
  const movesHere = contains(site.node, move.syntax);
  const first = movesHere ? evaluateFirst(stale, site, context) : { lines: [], edits: [] };
  const again = kind === 'held' ? takeAgain(stale, site, body, context) : [];
  const edits = first && again && surround(site, { before: [...first.lines, ...again], inside: first.edits });
  if (!edits) return [];
  const side = node.kind === 'call' ? 'argument' : 'right side';
  const title = !holder
    ? `Evaluate the ${side} first`
    : movesHere
      ? `Evaluate the ${side} first, and take '${holder.name}' again`
      : `Take '${holder.name}' again`;
  return [{ title, isSafe: false, edits }];
}

function evaluateFirst(
  { node, move }: StaleReference,
  site: Site,
  { file }: FixContext,
): { lines: string[]; edits: TextEdit[] } | undefined {
  const operands =
    node.kind === 'call'
      ? node.args.filter(({ refKind }) => refKind === 'none').map(({ value }) => value)
      : node.kind === 'assignment' || node.kind === 'compound'
        ? [node.value]
        : [];
  const value = operands.find((each) => each && contains(each.syntax, move.syntax));
  const type = value && spellType(value.type, file, value.syntax.start);
  if (!value || !type || !canRunFirst(site, value.syntax)) return undefined;
  const name = new FreeNames(file, site.node).take('result');
  // `var` would lose the target's type, which `new()` and a conversion go by.
  const isPlain = value.kind === 'call' || (value.kind === 'operator' && !isCompositeStruct(value.type));
  return {
    lines: [`${isPlain ? 'var' : type} ${name} = ${textOf(file, value.syntax)};`],
    edits: [replace(file, value.syntax, name)],
  };
}

function takeAgain(
  { holder, source, target, move }: StaleReference,
  site: Site,
  body: BoundBody,
  context: FixContext,
): string[] | undefined {
  const { file } = context;
  if (holder?.kind !== 'local' || holder.form !== 'local' || !sameType(holder.type, source.type)) return undefined;
  if (!mentions(target, holder) || (holder.refKind !== 'none' && context.targetOf(file).languageVersion < 7.3))
    return undefined;
  const between = { start: source.syntax.end, end: Math.max(site.node.end, move.syntax.end) };
  // The names in it are sure to be in scope only where the variable's own declaration has them.
  if (!contains(holder.syntax, source.syntax) || !isRepeatable(source, between, body, context)) return undefined;
  // `out var exists` has been declared and answered already.
  const outs = source.kind === 'call' ? source.args.filter(({ refKind }) => refKind === 'out') : [];
  const text = editedText(
    file,
    source.syntax,
    outs.map(({ value }) => replace(file, value.syntax, '_')),
  );
  return [`${holder.name} = ${holder.refKind === 'none' ? '' : 'ref '}${text};`];
}

/** Whether it still means the same element: it has no effects of its own, and its indices are as they were. */
function isRepeatable(source: BoundExpression, between: Span, body: BoundBody, { analysis }: FixContext): boolean {
  const assigned = demandsIn(body)
    .filter(({ kind, expression }) => kind !== 'call' && contains(between, expression.syntax))
    .map((demand) => storageAskedFor(demand).root);
  return !someNode(source, (node) => {
    switch (node.kind) {
      case 'variable':
        return (
          node.type.kind !== 'array' &&
          assigned.some((root) => root.kind === 'variable' && root.variable === node.variable)
        );
      // `items[count - 1]` and `items[^1]` are other elements once the collection has grown.
      case 'field':
        return node !== source && !node.field.isReadonly && isNumber(node.type);
      case 'property':
        return node !== source && isNumber(node.type);
      case 'operator':
        return isNamed(node.type, 'System.Index');
      case 'call':
        if (node.method.metadata) return /^(Add|Set|Create|Alloc)/.test(node.method.name);
        return (
          analysis.effectsOf(node.method).self.writes.length > 0 ||
          analysis.outsideEffectsOf(node.method).verdict !== 'no' ||
          node.args.length === 0
        );
      default:
        return node.kind === 'assignment' || node.kind === 'compound' || node.kind === 'unknown';
    }
  });
}

const isNumber = (type: Type): boolean => isValueType(type) && !isCompositeStruct(type);
