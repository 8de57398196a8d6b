import {
  allInterfaces,
  type BoundNode,
  displayName,
  findImplementation,
  findSupertypes,
  type Location,
  type Member,
  type MethodSymbol,
  overriddenMethod,
  type SourceFile,
  type Type,
} from '../../../semantics';
import type { Analysis } from '../../analysis';
import { FileMemo } from '../../uses/file-memo';
import { filesMentioning, methodsMentioning, spellingOf } from '../../uses/mentions';
import { isFaster, type Pace, walkWithPace } from './pace';

/** The fastest place at which one method runs another, or uses a field. It keeps no body alive. */
export interface Call {
  readonly caller: MethodSymbol;
  readonly location: Location;
  readonly pace: Pace;
  readonly receiverType: Type | undefined;
}

/** For a name as common as `Count`, no more methods than this are bound. */
const MOST_CANDIDATES = 200;
/** Of the calls through an interface or a base class, so many are taken to reach one given override. */
const DISPATCH_SHARE = 1 / 2;
/** `foreach` and deconstruction call these without spelling them. */
const IMPLIED = new Set(['GetEnumerator', 'MoveNext', 'Current', 'Deconstruct']);

function membersRunBy(node: BoundNode, isAssigned: boolean): (Member | undefined)[] {
  switch (node.kind) {
    case 'property':
      return isAssigned ? [node.setter] : [node.getter, node.property.backingField];
    case 'field':
      return isAssigned || node.type.kind !== 'named' || node.type.args.length === 0 ? [] : [node.field];
    default:
      return 'method' in node ? [node.method] : [];
  }
}

function callsIn(caller: MethodSymbol, file: SourceFile): ReadonlyMap<Member, Call> {
  const calls = new Map<Member, Call>();
  const assigned = new Set<BoundNode>();
  const note = (node: BoundNode, pace: Pace): void => {
    if (node.kind === 'assignment') assigned.add(node.target);
    for (const member of membersRunBy(node, assigned.has(node))) {
      if (!member?.location || (member.kind === 'method' && member.containingMethod)) continue;
      if (!isFaster(pace, calls.get(member)?.pace)) continue;
      const location = { file, start: node.syntax.start, end: node.syntax.end };
      calls.set(member, { caller, location, pace, receiverType: 'receiver' in node ? node.receiver?.type : undefined });
    }
  };
  if (caller.body) {
    walkWithPace(caller.body, (node, pace) => {
      note(node, pace);
      if (node.kind === 'foreach') note(node.element, { ...pace, loops: pace.loops + 1 });
    });
  }
  return calls;
}

const outgoing = new FileMemo(callsIn);

/** The members that it overrides or implements. A call of one of them may run it. */
export function contractsOf(method: MethodSymbol): MethodSymbol[] {
  const contracts: MethodSymbol[] = [];
  for (let base = overriddenMethod(method); base; base = overriddenMethod(base)) contracts.push(base);
  const { type } = method.containingType;
  const name = displayName(method);
  for (const contract of allInterfaces(type)) {
    for (const member of contract.kind === 'named' ? contract.definition.membersNamed(name) : []) {
      const methods = member.kind === 'property' ? [member.getter, member.setter] : [member];
      for (const each of methods) {
        if (each?.kind === 'method' && findImplementation(type, each) === method) contracts.push(each);
      }
    }
  }
  return contracts;
}

function isSpelt(member: Member): boolean {
  if (member.kind !== 'method') return true;
  return member.form !== 'operator' && member.property?.form !== 'indexer' && !IMPLIED.has(displayName(member));
}

/** The methods that may use it. Where there are too many, those whose file names its type are the likely ones. */
function candidatesFor(member: Member, analysis: Analysis): MethodSymbol[] {
  const type = member.containingType;
  if (!isSpelt(member)) {
    const files = filesMentioning(type.containingType ?? type, analysis);
    return files.flatMap((file) => file.methods).slice(0, MOST_CANDIDATES);
  }
  const named = member.kind === 'field' && member.backs?.kind === 'property' ? member.backs : member;
  const methodsIn = (files: readonly SourceFile[]): MethodSymbol[] =>
    files.flatMap((file) => methodsMentioning(file, [spellingOf(named)]));
  const files = filesMentioning(named, analysis);
  const all = methodsIn(files);
  if (all.length <= MOST_CANDIDATES) return all;
  return methodsIn(files.filter((file) => file.tree.mentions(type.name))).slice(0, MOST_CANDIDATES);
}

/** `boss.Think()` cannot run the `Think` of a sibling class. */
function mayReach({ receiverType }: Call, member: Member): boolean {
  if (receiverType?.kind !== 'named') return true;
  return findSupertypes(member.containingType.type, receiverType.definition).length > 0;
}

/** Who uses a source member, directly or through what it overrides. It pauses after each method that it reads. */
export function* callersOf(member: Member, analysis: Analysis): Generator<void, Call[]> {
  const calls: Call[] = [];
  const contracts = member.kind === 'method' ? contractsOf(member).filter(({ location }) => location) : [];
  for (const target of [member, ...contracts]) {
    for (const caller of candidatesFor(target, analysis)) {
      const call = caller.location && outgoing.get(caller, caller.location.file).get(target);
      if (call && target === member) calls.push(call);
      else if (call && mayReach(call, member))
        calls.push({ ...call, pace: { ...call.pace, share: call.pace.share * DISPATCH_SHARE } });
      yield;
    }
  }
  return calls;
}
