import type { BoundExpression, BoundNode, FieldSymbol, MethodSymbol } from '../../../semantics';
import { specialOf, walkBound } from '../../../semantics';
import type { Change } from '../../effects/change-walker';
import { overlaps, type Part } from '../../storage/field-paths';
import { ancestorsOf } from '../../storage/owners';
import { chainOf } from '../../storage/spelling';
import { isInline, memberOf } from '../../storage/traits';
import { bodiesMentioning } from '../../uses/mentions';
import { Candidate } from '../candidates/candidate';
import type { Inquiry } from '../model';
import { isKept, partsReadBy, variableOf } from '../originals';
import { isDisposal, releases } from '../purpose';

/** `readonly GCHandle pin; void Dispose() { pin.Free(); }`: the resource is released, and nobody asks its handle again. */
export function releaseNotMissed({ loss, change, original, inquiry }: Candidate): boolean {
  if (!releases(change, inquiry) || (loss.kind === 'detached' && !original)) return false;
  if (!original || loss.kind === 'unread') return true;
  if (loss.kind !== 'detached' || loss.how !== 'using' || !variableOf(original)) {
    return !isReleaseMissed(change, original.expression, inquiry);
  }
  const [statement] = ancestorsOf(original.expression, inquiry.body);
  return !isKept(original, change.writes, inquiry.analysis, (read) => read.offset >= statement.syntax.end);
}

/**
 * Whether it matters that the original of a released struct goes on looking alive: code asks it whether it is, or
 * nothing keeps a field from being released twice.
 */
function isReleaseMissed(change: Change, original: BoundExpression, inquiry: Inquiry): boolean {
  const chain = chainOf(original);
  const [home] = chain.flatMap((link) => (isInVariable(link) ? [] : (fieldOf(link) ?? [])));
  if (!home) return false;
  const member = memberOf(change.owner);
  const runsOnce = marksItself(member, inquiry);
  if (isAskedAbout(home, change, inquiry, runsOnce ? member : undefined)) return true;
  if (fieldOf(chain[0]) !== home) return false;
  const isHandle = change.call?.target.method.metadata !== undefined || change.writes.some(isNativeAddress);
  const isFinal = isDisposal(member) && (isHandle || member.form === 'destructor');
  return !isFinal && !runsOnce;
}

function isNativeAddress({ path }: Part): boolean {
  const type = path.at(-1)?.type;
  return type !== undefined && (type.kind === 'pointer' || specialOf(type) === 'nint' || specialOf(type) === 'nuint');
}

/** A field of a struct in a variable, which ends with its method. */
function isInVariable(node: BoundExpression): boolean {
  const receiver = node.kind === 'field' || node.kind === 'property' ? node.receiver : undefined;
  return receiver !== undefined && isInline(receiver.type) && (receiver.kind === 'variable' || isInVariable(receiver));
}

function fieldOf(node: BoundExpression | undefined): FieldSymbol | undefined {
  return node?.kind === 'field' ? node.field : node?.kind === 'property' ? node.property.backingField : undefined;
}

/** It both tests and sets a flag of its own object, as a `Dispose` that runs only once does. */
function marksItself(member: MethodSymbol, { analysis }: Inquiry): boolean {
  const { reads, writes } = analysis.effectsOf(member).self;
  const isFlag = ({ path }: Part): boolean => path.length === 1 && /^(bool|int)$/.test(specialOf(path[0].type) ?? '');
  return writes.some((write) => isFlag(write) && reads.some((read) => read.path[0] === write.path[0]));
}

function isAskedAbout(
  home: FieldSymbol,
  { writes, expression }: Change,
  { file, analysis }: Inquiry,
  except?: MethodSymbol,
): boolean {
  // Code may well use the resource before its release, but it reads what a release records only afterwards.
  const results = writes.filter(({ stores }) => stores !== 'default');
  const looksAt = (node: BoundNode, parts: readonly Part[]): boolean => {
    if (node.kind !== 'field' && node.kind !== 'property' && node.kind !== 'call') return false;
    const { receiver } = node;
    if (receiver?.type.kind !== 'named' || expression.type.kind !== 'named') return false;
    if (receiver.type.definition !== expression.type.definition) return false;
    if (!chainOf(receiver).some((link) => fieldOf(link) === home)) return false;
    return partsReadBy(node, analysis).some((read) => parts.some((part) => overlaps(read, part)));
  };
  let isAsked = false;
  for (const body of bodiesMentioning(home.name, file)) {
    walkBound(body.block, (node) => {
      if (isAsked || !('type' in node)) return !isAsked;
      if (specialOf(node.type) !== 'bool')
        return !(isAsked = specialOf(node.type) !== 'void' && looksAt(node, results));
      if (body.method === except) return true;
      const isComparison = node.kind === 'operator' && (node.operator === '==' || node.operator === '!=');
      isAsked = (isComparison ? node.operands : [node.kind === 'is' ? node.operand : node]).some((each) =>
        looksAt(each, writes),
      );
      return true;
    });
  }
  return isAsked;
}
