import { storageOf } from '../../../analysis';
import { holds } from '../../../analysis/costs/overlap';
import { sameAccess } from '../../../analysis/storage/spelling';
import type {
  BoundAssignment,
  BoundBlock,
  BoundExpression,
  BoundNew,
  BoundNode,
  BoundWith,
  FieldSymbol,
  MethodSymbol,
} from '../../../semantics';
import { isWithin } from '../../../semantics';
import type { Assignment, Span } from '../../../syntax/ast';
import { hasDirective, textOf } from '../../edit/text';
import { spellType } from '../../edit/type-names';
import { isPrimary } from '../../repairs/scope';
import { someNode } from '../../repairs/scope';
import { mayBeUnassigned } from '../storage';
import { type Change, settableIn } from './changes';
import { calleesReach, isQuiet } from './effects';
import { type Job, witherOf } from './job';
import { canBeRepeated } from './place';
import { isStored, type Settable } from './shape';

/** One `Member = value`. */
interface Entry {
  readonly member: Settable;
  readonly node: BoundAssignment;
  readonly value: Span;
}

function entryOf(change: Change | undefined): Entry | undefined {
  if (change?.kind !== 'member' || change.node.kind !== 'assignment') return undefined;
  return { member: settableIn(change.access), node: change.node, value: (change.node.syntax as Assignment).right };
}

const fieldOf = ({ member }: Entry): FieldSymbol | undefined =>
  member.kind === 'field' ? member : member.backingField;

/** What goes before each value in a call of the memberwise constructor. Absent unless they fill the whole struct. */
function labelsFor(entries: readonly Entry[], { shape, body, file }: Job): string[] | undefined {
  const { memberwise, type } = shape;
  if (!memberwise || memberwise.padding > 0 || entries.length !== memberwise.parameters.length) return undefined;
  const { accessibility, parameters } = memberwise;
  const canCall =
    accessibility === 'public' ||
    (accessibility === 'internal'
      ? file.compilation === shape.file.compilation
      : isWithin(body.method.containingType, type));
  const matched = entries.map((entry) => parameters.find(({ field }) => field === fieldOf(entry)));
  if (!canCall || matched.includes(undefined) || new Set(matched).size < entries.length) return undefined;
  const isOneLine = !/[\r\n]/.test(textOf(file, { start: entries[0].value.end, end: entries.at(-1)!.value.end }));
  const isPositional = isOneLine && matched.every((parameter, i) => parameter === parameters[i]);
  return matched.map((parameter) => (isPositional ? '' : `${parameter!.name}: `));
}

function joinArguments(entries: readonly Entry[], labels: readonly string[], { draft, shape }: Job): void {
  shape.called.add(shape.memberwise!);
  entries.slice(1).forEach(({ value }, i) => {
    draft.bridge({ start: entries[i].value.end, end: value.start }, ',', labels[i + 1], ' ');
  });
}

/** An object initializer or a `with` becomes a call of the constructor, or a chain of `With` methods. */
export function rewriteCreation(node: BoundNew | BoundWith, changes: ReadonlyMap<BoundNode, Change>, job: Job): void {
  const { draft, file, analysis } = job;
  const { syntax, initializers } = node;
  const entries = initializers.flatMap((each) => entryOf(changes.get(each)) ?? []);
  if (syntax.kind !== 'objectCreation' && syntax.kind !== 'with') return;
  if (entries.length !== syntax.initializer!.elements.length) {
    draft.refuse('An initializer mixes members that lose their setter with others', syntax);
  }
  const [first, last] = [entries[0].value, entries.at(-1)!.value];
  const lead = file.tree
    .tokens({ start: syntax.start, end: syntax.initializer!.start })
    .slice(0, syntax.kind === 'with' ? -1 : undefined);
  const opening = { start: syntax.kind === 'with' ? syntax.operand.end : lead.at(-1)!.end, end: first.start };
  const labels = node.kind === 'new' && !node.method && labelsFor(entries, job);
  if (syntax.kind === 'objectCreation' && labels) {
    draft.bridge({ start: syntax.type?.end ?? lead[0].end, end: first.start }, '(', labels[0]);
    joinArguments(entries, labels, job);
    return draft.bridge({ start: last.end, end: syntax.end }, ')');
  }
  if (syntax.kind === 'with' && node.kind === 'with') {
    // `with` copies its operand before the first value is evaluated, and a call reads it afterwards.
    const value = entries[0].node.value;
    const writes = someNode(value, (each) => changes.has(each) || each.kind === 'assignment');
    if (!isQuiet(value, analysis) && (writes || calleesReach(value, node.type))) {
      draft.refuse("A value in 'with' may change its operand", syntax);
    }
    if (!isPrimary(syntax.operand)) draft.replace(syntax.operand, `(${draft.text(syntax.operand)})`);
  } else if (syntax.kind === 'objectCreation' && !syntax.type) {
    const type = spellType(node.type, file, syntax.start) ?? draft.refuse('The type cannot be named', syntax);
    draft.replace(lead[0], `new ${type}`);
  }
  const lacksArguments = syntax.kind === 'objectCreation' && syntax.type?.end === opening.start;
  entries.forEach(({ member, value }, i) => {
    const gap = i === 0 ? opening : { start: entries[i - 1].value.end, end: value.start };
    draft.bridge(gap, i > 0 ? ')' : lacksArguments ? '()' : '', `.${witherOf(member, job)}(`);
  });
  draft.bridge({ start: last.end, end: syntax.end }, ')');
}

/** Whether a value may read what an earlier statement of the run has stored in `struct`. */
function readsEarlier(entries: readonly Entry[], struct: BoundExpression, owner: MethodSymbol): boolean {
  const home = storageOf(struct, owner).root;
  const isOwn = (root: BoundExpression): boolean => root.kind === 'variable' && root.variable.refKind === 'none';
  const mayBeIt = (other: BoundExpression): boolean => {
    const { root, access } = storageOf(other, owner);
    if (access === 'value' || !holds(other.type, struct.type)) return false;
    return sameAccess(root, home) || !(isOwn(root) || (isOwn(home) && root.kind !== 'variable'));
  };
  return entries.some(({ node: { value } }, i) => {
    const unwritten = new Set<BoundNode | undefined>();
    return (
      i > 0 &&
      (calleesReach(value, struct.type) ||
        someNode(value, (node) => {
          const isMember = node.kind === 'field' || node.kind === 'property';
          if (isMember && entries.slice(i).some(({ member }) => member === settableIn(node)))
            unwritten.add(node.receiver);
          return 'type' in node && !unwritten.has(node) && mayBeIt(node);
        }))
    );
  });
}

/** Statements that assign every field of one struct, one after another, become one call of the constructor. */
export function mergeRuns({ statements }: BoundBlock, changes: ReadonlyMap<BoundNode, Change>, job: Job): void {
  const { draft, file, shape, analysis } = job;
  const count = shape.memberwise?.parameters.length ?? 0;
  for (let i = 0; count > 0 && i + count <= statements.length; i++) {
    const run = statements
      .slice(i, i + count)
      .map((each) => each.kind === 'expression' && changes.get(each.expression));
    const [head] = run;
    const struct = head && head.access.receiver;
    if (!struct || (struct.kind === 'this' && !job.self)) continue;
    if (count === 1 && !mayBeUnassigned(struct, head.owner)) continue;
    const entries = run.flatMap((each) => (each && sameAccess(each.access.receiver, struct) && entryOf(each)) || []);
    const labels = entries.every(({ member }) => isStored(member)) && labelsFor(entries, job);
    if (!labels || statements.slice(i, i + count).some(({ syntax }) => syntax.kind !== 'expressionStatement')) continue;
    const span = { start: statements[i].syntax.start, end: entries[count - 1].node.syntax.end };
    const type = spellType(struct.type, file, span.start);
    // Only then is the text before the member's name the struct.
    const isPlain = /^[^(?]*$/.test(textOf(file, head.access.syntax)) && struct.kind !== 'pointerElement';
    if (!type || !isPlain || !canBeRepeated(struct, job) || hasDirective(file, span)) continue;
    if (!entries.every(({ node }) => isQuiet(node.value, analysis)) || readsEarlier(entries, struct, head.owner))
      continue;
    for (const { node } of entries) job.merged.set(node, struct);
    draft.later(span, () => {
      const target = struct.kind === 'this' ? job.self : draft.text(struct.syntax);
      const isBroken = /[\r\n]/.test(textOf(file, span));
      const { value: last } = entries[count - 1];
      draft.replace(last, `${draft.text(last)})`);
      draft.bridge(
        { start: span.start, end: entries[0].value.start },
        `${target} = new ${type}(`,
        labels[0],
        isBroken ? draft.nextLine(span.start) : '',
      );
      joinArguments(entries, labels, job);
    });
    i += count - 1;
  }
}
