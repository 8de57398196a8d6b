import type { Member, MethodSymbol, NamedType, Type, TypeDefinition } from '../../semantics';
import { allInterfaces, baseTypeOf, displayName, isInterface, specialOf, walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import { instanceFields } from '../layout';
import { carriesAddress, constructs, returnsVoid } from '../storage/traits';

/** Calls on the fields of an object are followed through this many classes. */
const DEEPEST_FIELD = 3;

function isOpen({ accessibility, isStatic, containingType }: Member): boolean {
  if (isStatic) return false;
  return (
    accessibility === 'public' ||
    (!containingType.assembly && (accessibility === 'internal' || accessibility === 'protectedInternal'))
  );
}

function methodsWithAccessors(type: TypeDefinition): MethodSymbol[] {
  return [...type.methods, ...type.properties.flatMap(({ getter, setter }) => [setter ?? [], getter ?? []].flat())];
}

/** As a person would name it: an indexer has no name of its own. */
export function memberName(member: Member): string {
  if (member.kind === 'property' && member.form === 'indexer') return 'this[]';
  return member.kind === 'method' ? displayName(member) : member.name;
}

/** The fields that code outside a struct can assign, and the members through which it can have the struct written. */
export function mutatorsOfStruct(type: TypeDefinition, analysis: Analysis): Member[] {
  if (type.isReadonly) return [];
  const fields = instanceFields(type).filter((field) => isOpen(field) && !field.isReadonly);
  const methods = methodsWithAccessors(type).filter(
    (method) =>
      (isOpen(method) || method.explicitInterface) &&
      !method.isStatic &&
      !method.isReadonly &&
      !constructs(method) &&
      analysis.effectsOf(method).self.writes.length > 0,
  );
  return [...new Set([...fields, ...methods.map((method) => method.property ?? method)])];
}

/** A member through which anyone who has a reference to such an object can change it. */
export function mutatorOfClass(type: NamedType, analysis: Analysis): Member | undefined {
  const family: Type[] = isInterface(type) ? [type, ...allInterfaces(type)] : [];
  for (let each: Type | undefined = type; each?.kind === 'named' && !isInterface(each); each = baseTypeOf(each))
    family.push(each);
  for (const each of family) {
    if (each.kind !== 'named' || specialOf(each)) continue;
    const { fields } = each.definition;
    const method = methodsWithAccessors(each.definition)
      .filter(isOpen)
      .find((other) => changesObject(other, analysis, 0));
    const found = fields.find((field) => isOpen(field) && !field.isReadonly) ?? method?.property ?? method;
    if (found) return found;
  }
  return undefined;
}

function changesObject(method: MethodSymbol, analysis: Analysis, depth: number): boolean {
  if (constructs(method) || method.isStatic || method.name === 'Dispose') return false;
  if (method.form === 'set' && !method.body) return true;
  if (method.metadata) return isCommand(method);
  // A getter that writes keeps a cache.
  if (method.form === 'get' || !method.body) return false;
  if (analysis.effectsOf(method).self.writes.some((write) => !write.isLazy)) return true;
  // One that answers a question and fills a collection on the way most likely does so too.
  if (!returnsVoid(method) && specialOf(method.returnType) !== 'bool') return false;
  let found = false;
  walkBound(method.body.block, (node) => {
    const target = node.kind === 'assignment' || node.kind === 'compound' ? node.target : undefined;
    const access = target ?? (node.kind === 'call' ? node : undefined);
    const receiver = access && 'receiver' in access ? access.receiver : undefined;
    if (receiver?.kind !== 'field' || receiver.receiver?.kind !== 'this') return !found;
    return !(found ||=
      node.kind !== 'call' || (depth < DEEPEST_FIELD && changesObject(node.method, analysis, depth + 1)));
  });
  return found;
}

/** A library method that returns nothing, writes the heap, and is given nothing that it could write instead. */
function isCommand(method: MethodSymbol): boolean {
  const isInert = ({ type, refKind }: MethodSymbol['parameters'][number]): boolean =>
    refKind === 'none' &&
    !carriesAddress(type) &&
    (type.kind === 'typeParameter' || (type.kind === 'named' && type.definition.special !== undefined));
  return (
    method.form === 'method' &&
    returnsVoid(method) &&
    method.metadata?.effects?.outside === 'yes' &&
    method.parameters.every(isInert)
  );
}
