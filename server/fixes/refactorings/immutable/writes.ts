import { storageOf } from '../../../analysis';
import { holds } from '../../../analysis/costs/overlap';
import { SELF } from '../../../analysis/effects/model';
import { demandsOn, isCaptured } from '../../../analysis/flow/variables';
import { demandsIn } from '../../../analysis/storage/demands';
import { callOf } from '../../../analysis/storage/invocation';
import { carriesAddress } from '../../../analysis/storage/traits';
import {
  type BoundAssignment,
  type BoundCall,
  type BoundCompound,
  type BoundExpression,
  type BoundNode,
  isEnum,
  nullablePayload,
  specialOf,
} from '../../../semantics';
import { escapeIdentifier } from '../../../syntax';
import type { Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import { skipTrivia } from '../../../syntax/trivia';
import { namesFor } from '../../edit/names';
import { hasComment, titled } from '../../edit/text';
import { spellType } from '../../edit/type-names';
import { isPrimary } from '../../repairs/scope';
import { withHolders } from '../storage';
import { type Change, settableIn } from './changes';
import { calleesReach } from './effects';
import { type Job, siteOfWhole, witherOf } from './job';
import { canBeRepeated, type Place, placeOf } from './place';
import { isStored } from './shape';

type Write = Change & { kind: 'member' | 'part' };

/** Arithmetic on these gives an `int`, which only a compound assignment narrows again. */
const NARROW = new Set<string | undefined>(['byte', 'sbyte', 'short', 'ushort', 'char']);
const WHOLE = new Set<string | undefined>(['int', 'uint', 'long', 'ulong', 'nint', 'nuint']);

function isDropped(node: BoundNode, { parents }: Job): boolean {
  return parents.get(node)?.kind === 'expression';
}

function store(node: BoundNode, { target }: Place, value: string, { chain }: Job): string {
  return chain.includes(node) ? value : `${target} = ${value}`;
}

/** `p.Move(1)` becomes `p = p.Move(1)`, and `r.Next()` becomes `r.Next(out r)`. */
export function rewriteCall(change: Change & { kind: 'call' }, job: Job): void {
  const { draft, shape, file } = job;
  const { node, owner } = change;
  const { syntax } = node;
  if (syntax.kind !== 'invocation') return draft.refuse(`The compiler calls '${node.method.name}' itself`, syntax);
  const { access } = storageOf(node.receiver!, owner);
  if (access === 'locked' || access === 'unknown')
    draft.refuse("The variable of a 'foreach' or a 'using' cannot be assigned", syntax);
  // A call on a copy changed nothing, and goes on to change nothing.
  const place = access === 'writable' ? placeOf(change, job) : undefined;
  if (shape.forms.get(node.method) === 'out') {
    const start = skipTrivia(file.tree.text, syntax.callee.end);
    const isBroken = /[\r\n]/.test(file.tree.text[start + 1]);
    const comma = syntax.args.length === 0 ? '' : isBroken ? ',' : ', ';
    return draft.replace({ start, end: start + 1 }, `(out ${place?.target ?? 'var _'}${comma}`);
  }
  if (place) draft.replace(syntax, store(node, place, draft.text(syntax), job));
  // With a value, a lambda could fit another overload.
  const site = siteOfWhole(node, job);
  if (site?.parent.kind === 'lambda') draft.around(site);
}

/** `p.X += 1` becomes `p = p.WithX(p.X + 1)`. */
export function rewriteAssignment(change: Write, job: Job): void {
  const { draft, file } = job;
  const node = change.node as BoundAssignment | BoundCompound;
  const { syntax } = node;
  const member = settableIn(change.access);
  const right = syntax.kind === 'assignment' ? syntax.right : undefined;
  if (node.kind === 'compound' && node.method && (!right || !node.method.isStatic)) return rewritePart(change, job);
  const isUsed = !isDropped(node, job);
  const isLazy = node.kind === 'compound' && node.operator === '??';
  const givesOld = isUsed && syntax.kind === 'postfix';
  if (
    (!isStored(member) && (isUsed || isLazy)) ||
    (givesOld && !WHOLE.has(specialOf(node.type))) ||
    (isUsed && isLazy && nullablePayload(member.type))
  ) {
    draft.refuse(`The value of ${titled(draft.text(syntax))} is used`, syntax);
  }
  const head = { start: syntax.start, end: right?.start ?? syntax.end };
  const comments = hasComment(file, head) ? file.tree.comments(head).filter((each) => contains(head, each)) : [];
  const remarks = comments.filter((each) => each.start >= change.access.syntax.end).map((each) => draft.text(each));
  if (remarks.some((remark) => remark.startsWith('//'))) draft.refuse('A comment stands in the way', syntax);
  const place = placeOf(change, job);
  const name = escapeIdentifier(member.name);
  const value = node.kind === 'assignment' ? draft.text(right!) : combined(node, place.prefix + name, job);
  const prefix = job.chain.indexOf(node) > 0 ? '' : place.prefix;
  const text = store(node, place, `${prefix}${witherOf(member, job)}(${[...remarks, value].join(' ')})`, job);
  if (!isUsed) return draft.replace(syntax, text);
  const undo = node.kind === 'compound' && node.operator === '++' ? '-' : '+';
  draft.replace(syntax, givesOld ? `((${text}).${name} ${undo} 1)` : `(${text}).${name}`);
}

function combined({ syntax, operator, target }: BoundCompound, old: string, { draft, file }: Job): string {
  const right = syntax.kind === 'assignment' ? syntax.right : undefined;
  const isBare = right && (isPrimary(right) || right.kind === 'literal' || right.kind === 'objectCreation');
  const text = right
    ? `${old} ${operator} ${isBare ? draft.text(right) : `(${draft.text(right)})`}`
    : `${old} ${operator[0]} 1`;
  const plain = nullablePayload(target.type) ?? target.type;
  const narrows = operator !== '??' && (NARROW.has(specialOf(plain)) || (isEnum(plain) && operator === '-'));
  return narrows ? `(${spellType(target.type, file, syntax.start)})(${text})` : text;
}

/** No other code can see the variable that the struct lies in. */
function isPrivate(receiver: BoundExpression, { owner }: Change, job: Job): boolean {
  const { root } = storageOf(receiver, owner);
  if (root.kind === 'this') return job.shape.forms.get(owner) === 'returns' || job.shape.forms.get(owner) === 'drops';
  if (root.kind !== 'variable' || root.variable.refKind !== 'none' || root.variable.owner !== owner) return false;
  const isLent = (expression: BoundExpression): boolean => job.parents.get(expression)?.kind === 'call';
  const demands = demandsOn(root.variable, job.body);
  return (
    !isCaptured(root.variable, owner.body!) && demands.every((d) => d.kind !== 'reference' || isLent(d.expression))
  );
}

/** Whether something else in the operation may see or change the struct while its member is away. */
function isDisturbed(change: Write, job: Job): boolean {
  const { node, access, owner } = change;
  const struct = job.shape.type.type;
  const { parents } = job;
  const operands =
    'args' in node ? node.args.filter(({ refKind }) => refKind !== 'none').map(({ value }) => value) : [];
  if (node.kind === 'call' && node.receiver) operands.push(node.receiver);
  const isRival = (other: BoundExpression): boolean =>
    !contains(other.syntax, access.syntax) &&
    (holds(other.type, struct) || (other.kind === 'field' && other.field === settableIn(access) && !isApart(other)));
  const isApart = (other: BoundExpression): boolean => {
    const [a, b] = [other, access].map((each) => storageOf(each, owner).root);
    return (
      a.kind === 'variable' &&
      b.kind === 'variable' &&
      a.variable !== b.variable &&
      a.variable.refKind === 'none' &&
      b.variable.refKind === 'none'
    );
  };
  const isNested = demandsIn(job.body).some(({ expression, kind }) => {
    const user = parents.get(expression);
    if (kind === 'call' && user && user.kind !== 'call' && parents.get(user)?.kind !== 'assignment') return false;
    const isOwn = user === node || (user?.kind === 'property' && parents.get(user) === node);
    return !isOwn && contains(node.syntax, expression.syntax) && holds(storageOf(expression, owner).root.type, struct);
  });
  if (isNested || operands.some(isRival)) return true;
  const isAtomic = node.kind === 'call' && node.method.containingType.namespace === 'System.Threading';
  return !isPrivate(access.receiver!, change, job) && (isAtomic || calleesReach(node, struct));
}

/** Whether a call neither hands on the address of the member, nor uses it to reach the fields beside it. */
function keepsTo(call: BoundCall, access: BoundExpression, { analysis }: Job): boolean {
  if (call.method.refKind !== 'none' || carriesAddress(call.type)) return false;
  const argument = call.args.find(({ value }) => withHolders(value).includes(access));
  const { reads, writes, escapes } = analysis.effectsOf(callOf(call)).slot(argument?.parameter.ordinal ?? SELF);
  if (argument?.refKind === 'ref' && escapes) return false;
  return [...reads, ...writes].every(({ precision }) => precision !== 'near');
}

/** The value that is assigned to a field inside the member. It can be evaluated before the member is copied. */
function earlyValueOf(
  { node, access }: Write,
  { file }: Job,
): { type: string; span: Span; names: string[] } | undefined {
  if (node.kind !== 'assignment' || node.syntax.kind !== 'assignment') return undefined;
  const holders = withHolders(node.target);
  const isPlain =
    holders.includes(access) && holders.slice(0, holders.indexOf(access)).every(({ kind }) => kind === 'field');
  const type = isPlain ? spellType(node.target.type, file, node.syntax.start) : undefined;
  return type ? { type, span: node.syntax.right, names: namesFor(node.target, 'newValue') } : undefined;
}

/** `p.Size.Grow()` becomes `var size = p.Size; size.Grow(); p = p.WithSize(size);`. */
export function rewritePart(change: Write, job: Job): void {
  const { draft } = job;
  const { node, access } = change;
  const member = settableIn(access);
  const site = siteOfWhole(node, job);
  const isStore = node.kind === 'assignment' ? !node.isRef : node.kind === 'compound';
  const keepsNoAddress =
    isStore || node.kind === 'deconstruction' || (node.kind === 'call' && keepsTo(node, access, job));
  const canFollow = site && !site.returnsValue && site.node.kind !== 'return';
  const mustWait = isDisturbed(change, job);
  const value = mustWait ? earlyValueOf(change, job) : undefined;
  if (!keepsNoAddress || !canFollow || !isStored(member) || (mustWait && !value)) {
    return draft.refuse(`'${member.name}' is changed in place, or taken by reference`, access.syntax);
  }
  if (!isStore && !canBeRepeated(access.receiver!, job) && access.receiver!.kind !== 'this') {
    draft.refuse('The struct that is changed cannot be named twice', node.syntax);
  }
  const place = placeOf(change, job, true);
  const name = draft.freeName(...namesFor(access, 'part'));
  const { before, after } = draft.around(site);
  if (value) {
    const temporary = draft.freeName(...value.names);
    before.push(`${value.type} ${temporary} = ${draft.text(value.span)};`);
    draft.replace(value.span, temporary);
  }
  before.push(`var ${name} = ${place.prefix}${escapeIdentifier(member.name)};`);
  after.push(`${place.target} = ${place.prefix}${witherOf(member, job)}(${name});`);
  draft.replace(access.syntax, name);
}
