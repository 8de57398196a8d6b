import type { Member, NamedType, Scope, SourceFile, Type, TypeDefinition } from '../../semantics';
import { displayType, findSupertype, isEnum, NONE, scopeAt, specialOf, tupleElements } from '../../semantics';
import { arrayInterfaceElement, isAccessible, isWithin, membersOf, searchOrder } from '../../semantics';
import { escapeIdentifier } from '../../syntax';
import type { Completion, SymbolKind } from './api';
import { receiverAt } from './receiver';
import { memberSignature, typeSignature } from './signature';
import { typeAround } from './symbol-at';

/** The members that can follow the `.`, `?.` or `->` before the offset. */
export function completionsAt(file: SourceFile, offset: number): Completion[] {
  const receiver = receiverAt(file, offset);
  if (!receiver) return [];
  const site = new Site(file, offset);
  const { value, type, isBase } = receiver;
  const all = [
    ...(value ? [...tupleCompletions(value), ...site.members(value, false, isBase), ...site.extensions(value)] : []),
    ...(type ? [...site.members(type, true), ...site.nestedTypes(type)] : []),
  ];
  return [...new Map(all.toReversed().map((completion) => [completion.name, completion])).values()].reverse();
}

function tupleCompletions(type: Type): Completion[] {
  return (tupleElements(type) ?? NONE).map((element, i) => {
    const name = escapeIdentifier((type as NamedType).tupleNames?.[i] ?? `Item${i + 1}`);
    return { kind: 'field', name, detail: `${displayType(element)} ${name}`, isRemote: false };
  });
}

function kindOf(member: Member): SymbolKind {
  if (member.kind === 'method') return 'method';
  if (member.kind === 'property') return member.form === 'event' ? 'event' : 'property';
  return !member.isConst ? 'field' : isEnum(member.containingType.type) ? 'enumMember' : 'constant';
}

/** Whether source code can write its name after a dot. */
function isNameable(member: Member): boolean {
  if (!/^[\p{L}_][\p{L}\p{N}\p{M}_]*$/u.test(member.name)) return false;
  if (member.kind === 'field') return !member.backs;
  if (member.kind === 'property') return member.form !== 'indexer' && !member.explicitInterface;
  return member.form === 'method' && !member.explicitInterface && member.name !== 'Finalize';
}

function completionOf(overloads: readonly { member: Member; container?: NamedType }[], isRemote: boolean): Completion {
  const [{ member, container }] = overloads;
  const others = overloads.length - 1;
  const more = member.kind === 'method' && others > 0 ? ` (+${others} ${others === 1 ? 'overload' : 'overloads'})` : '';
  return {
    kind: kindOf(member),
    name: escapeIdentifier(member.name),
    detail: memberSignature(member, container) + more,
    isRemote,
  };
}

/** What code at one place can see. */
class Site {
  private readonly scope: Scope;
  private readonly within: TypeDefinition | undefined;

  constructor(
    private readonly file: SourceFile,
    offset: number,
  ) {
    this.scope = scopeAt(file, offset);
    this.within = typeAround(file, offset);
  }

  /** A protected member is reached only through the type that the code is in. */
  private canSee(member: Member, through?: Type): boolean {
    const { within, file } = this;
    if (!within) return member.accessibility === 'public' || (member.accessibility === 'internal' && !!member.location);
    const isForeign =
      member.accessibility === 'protected' && !member.isStatic && through && !findSupertype(through, within);
    return !isForeign && isAccessible(member, { within, assemblyName: file.compilation.name });
  }

  members(type: Type, isStatic: boolean, isBase = false): Completion[] {
    const { core } = this.scope.environment;
    const declared = searchOrder(type, core).flatMap(({ definition }) => [
      ...definition.fields,
      ...definition.properties,
      ...definition.methods,
    ]);
    return [...new Set(declared.filter(isNameable).map((member) => member.name))].flatMap((name) => {
      const overloads = membersOf(type, name, core).filter(
        ({ member }) => member.isStatic === isStatic && this.canSee(member, isBase ? undefined : type),
      );
      if (overloads.length === 0) return [];
      const { root } = overloads[0];
      return completionOf(overloads, root.special === 'object' || (isStatic && root.fullName === 'System.Enum'));
    });
  }

  nestedTypes(type: Type): Completion[] {
    const nested = searchOrder(type, this.scope.environment.core).flatMap(({ definition }) => definition.nestedTypes);
    return nested
      .filter(
        (each) =>
          each.accessibility === 'public' ||
          (each.location && (each.accessibility !== 'private' || isWithin(this.within, each.containingType!))),
      )
      .map((each) => ({
        kind: each.typeKind,
        name: escapeIdentifier(each.name),
        detail: typeSignature(each.type),
        isRemote: false,
      }));
  }

  extensions(type: Type): Completion[] {
    const containers = new Set<TypeDefinition>();
    for (let scope: Scope['namespaceScope'] | undefined = this.scope.namespaceScope; scope; scope = scope.parent) {
      const namespaces = [scope.namespace, ...scope.imports.flatMap((imports) => imports.namespaces)];
      const statics = scope.imports.flatMap((imports) => imports.staticTypes.map((each) => each.definition));
      for (const each of [...namespaces.flatMap((namespace) => namespace.extensionContainers()), ...statics])
        containers.add(each);
    }
    const byName = new Map<string, { member: Member }[]>();
    for (const member of [...containers].flatMap((container) => container.extensionMembers)) {
      const method = member.kind === 'method' ? member : (member.getter ?? member.setter);
      if (!method?.isExtension || !isNameable(member) || !this.canSee(member)) continue;
      if (this.fits(type, method.parameters[0].type))
        byName.set(member.name, [...(byName.get(member.name) ?? []), { member }]);
    }
    return [...byName.values()].map((overloads) => completionOf(overloads, true));
  }

  /** Whether a receiver suits an extension's first parameter, whatever its type arguments turn out to be. */
  private fits(receiver: Type, wanted: Type): boolean {
    if (wanted.kind === 'typeParameter')
      return wanted.constraintTypes.every((bound) => bound.kind !== 'named' || this.fits(receiver, bound));
    if (wanted.kind === 'array') return receiver.kind === 'array' && this.fits(receiver.element, wanted.element);
    if (wanted.kind !== 'named') return false;
    if (specialOf(wanted) === 'object') return true;
    const element = receiver.kind === 'array' && arrayInterfaceElement(wanted);
    if (element) return this.fits(receiver.element, element);
    const actual = findSupertype(
      receiver.kind === 'array' ? this.scope.environment.core.named('System.Array') : receiver,
      wanted.definition,
    );
    return actual !== undefined && actual.args.every((arg, i) => this.fits(arg, wanted.args[i]));
  }
}
