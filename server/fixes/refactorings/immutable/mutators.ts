import { type Analysis, storageOf } from '../../../analysis';
import { holds } from '../../../analysis/costs/overlap';
import { mayUseUnknownMember } from '../../../analysis/design/readonly-member';
import { canPause } from '../../../analysis/flow/variables';
import { demandsIn } from '../../../analysis/storage/demands';
import { carriesAddress, constructs, returnsVoid } from '../../../analysis/storage/traits';
import { methodsOf } from '../../../analysis/uses/reach';
import {
  allInterfaces,
  type BoundBody,
  type BoundNode,
  displayName,
  findImplementation,
  isNamed,
  type MethodSymbol,
  type TypeDefinition,
  walkBound,
} from '../../../semantics';
import { Modifier, type Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import { someNode } from '../../repairs/scope';
import { ChangeFinder } from './changes';
import { calleesHave, calleesReach, isSharedStruct } from './effects';
import { refuse } from './refusal';
import type { Form } from './shape';

/** The compiler calls these by name, so their signatures cannot change. */
const PATTERNS = /^(MoveNext|Dispose|Get\w*Enumerator|Deconstruct|GetAwaiter|GetResult|OnCompleted|Slice)(Async)?$/;

/** Where a body needs its `this` to be writable. */
export function changesToThis(body: BoundBody, finder: ChangeFinder): Span[] {
  const changes = finder
    .changesIn(body)
    .filter(({ access: { receiver }, owner }) => receiver && storageOf(receiver, owner).root.kind === 'this');
  const whole = demandsIn(body).filter((demand) => finder.needsThis(demand));
  return [...changes.map(({ node }) => node.syntax), ...whole.map(({ expression }) => expression.syntax)];
}

/** The form that each member takes which needs a writable `this` today. */
export function formsOf(type: TypeDefinition, analysis: Analysis): Map<MethodSymbol, Form> {
  const members = methodsOf(type).filter((method) => method.body && !method.isStatic && !constructs(method));
  const effectsOf = (method: MethodSymbol): ReturnType<Analysis['effectsOf']>['self'] =>
    analysis.effectsOf(method).self;
  const mutators = new Set(members.filter((method) => effectsOf(method).writes.length > 0));
  const finder = new ChangeFinder(type, mutators, analysis);
  const changesOf = (method: MethodSymbol): Span[] => (method.isReadonly ? [] : changesToThis(method.body!, finder));
  for (let size = -1; size !== mutators.size;) {
    size = mutators.size;
    for (const method of members) if (effectsOf(method).escapes && changesOf(method).length > 0) mutators.add(method);
  }
  const forms = new Map<MethodSymbol, Form>();
  for (const method of members) {
    const changes = changesOf(method);
    const stop = (reason: string): never =>
      refuse(`'${displayName(method)}' ${reason}`, method.location?.file, method.location);
    if (mayUseUnknownMember(method.body!)) stop('uses a name that is not known');
    if (changes.length === 0 && !mutators.has(method)) continue;
    const givesAddress = method.refKind !== 'none' || carriesAddress(method.returnType);
    if (changes.length === 0 || (givesAddress && effectsOf(method).returned.length > 0)) {
      stop('reaches the struct through its address');
    }
    if (!mutators.has(method)) forms.set(method, 'drops');
    else if (!canChangeSignature(method)) stop('changes the struct, and its signature is fixed');
    else if (canReturnCopy(method, changes)) forms.set(method, 'returns');
    else if (method.form === 'method' && !hasOverloadWithOut(method)) forms.set(method, 'out');
    else stop('would behave differently on a copy');
  }
  checkInterfaces(type, mutators);
  return forms;
}

function canChangeSignature(method: MethodSymbol): boolean {
  const { form, name, property, containingType, syntax } = method;
  if (canPause(method) || method.isOverride || method.explicitInterface) return false;
  if (form === 'set')
    return property!.form === 'property' && property!.getter?.accessibility === property!.accessibility;
  const isCollection = allInterfaces(containingType.type).some((each) =>
    isNamed(each, 'System.Collections.IEnumerable'),
  );
  const isPartial = (syntax?.modifiers ?? 0) & Modifier.Partial;
  const mustBeVoid = method.attributes.some((attribute) => attribute.name === 'Conditional');
  return form === 'method' && !isPartial && !mustBeVoid && !PATTERNS.test(name) && !(name === 'Add' && isCollection);
}

function checkInterfaces(type: TypeDefinition, mutators: ReadonlySet<MethodSymbol>): void {
  for (const contract of allInterfaces(type.type)) {
    if (contract.kind !== 'named') continue;
    const { methods, properties, name } = contract.definition;
    for (const member of [...methods, ...properties.flatMap(({ setter }) => setter ?? [])]) {
      const own = findImplementation(type.type, member);
      if (own?.containingType !== type || !(mutators.has(own) || (own.isImplicit && own.form === 'set'))) continue;
      refuse(`'${name}' needs '${displayName(own)}' to change the struct`, own.location?.file, own.location);
    }
  }
}

function hasOverloadWithOut({ containingType, name }: MethodSymbol): boolean {
  return containingType.methods.some(
    (other) =>
      other.name === name &&
      other.parameters[0]?.refKind === 'out' &&
      holds(other.parameters[0].type, containingType.type),
  );
}

/** Whether nobody can tell that the changes arrive all at once, at the end. */
function canReturnCopy(method: MethodSymbol, changes: readonly Span[]): boolean {
  const { block } = method.body!;
  const struct = method.containingType.type;
  const mayBeAliased = method.parameters.some(({ refKind, type }) => refKind !== 'none' && holds(type, struct));
  if (!returnsVoid(method) || mayBeAliased || calleesReach(block, struct)) return false;
  if (someNode(block, (node) => node.kind === 'try' || isSharedStruct(node, method, struct))) return false;
  let first = Math.min(...changes.map(({ end }) => end));
  const later: BoundNode[] = [];
  walkBound(block, (node) => {
    const repeats = node.kind === 'loop' || node.kind === 'foreach';
    if (node.kind === 'label' || (repeats && changes.some((change) => contains(node.syntax, change)))) {
      first = Math.min(first, node.syntax.start);
    }
    if (node.syntax.start >= first) later.push(node);
    return node.syntax.start < first;
  });
  const throws = ({ kind }: BoundNode): boolean => kind === 'throw' || kind === 'throwExpression';
  return !later.some((node) => someNode(node, throws)) && !calleesHave(later, throws);
}
