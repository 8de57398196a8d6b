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
import { isUnshipped } from './cold';
import { isFaster, type Pace, walkWithPace } from './pace';

/** The fastest place at which one method runs another, or uses a field. It keeps no body alive. */
export interface Call {
  readonly caller: MethodSymbol;
  readonly location: Location;
  readonly pace: Pace;
  readonly receiverType: Type | undefined;
}

/** For a name as common as `Count`, about this many methods are bound. */
const MOST_CANDIDATES = 100;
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

/** The methods that may use it, tests aside. Those whose file names its type are the likely ones, and come first. */
function candidatesFor(member: Member, analysis: Analysis): MethodSymbol[] {
  const type = member.containingType;
  const isShipped = ({ containingType }: MethodSymbol): boolean => !analysis.memoFor(containingType, isUnshipped);
  const firstOf = (
    files: readonly SourceFile[],
    methodsIn: (file: SourceFile) => readonly MethodSymbol[],
  ): MethodSymbol[] => {
    const found: MethodSymbol[] = [];
    for (const file of files) if (found.length < MOST_CANDIDATES) found.push(...methodsIn(file).filter(isShipped));
    return found;
  };
  if (!isSpelt(member)) return firstOf(filesMentioning(type.containingType ?? type, analysis), (file) => file.methods);
  const named = member.kind === 'field' && member.backs?.kind === 'property' ? member.backs : member;
  const files = filesMentioning(named, analysis);
  const likely = files.filter((file) => file.tree.mentions(type.name));
  return firstOf([...new Set([...likely, ...files])], (file) => methodsMentioning(file, [spellingOf(named)]));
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
