import type { FileContext } from '../../rules/rule';
import type { Member, NamedType, Type, TypeDefinition } from '../../semantics';
import { displayType, interfaceNamed, isEnum, NONE, tupleElements } from '../../semantics';
import * as visible from '../../semantics/occurrences';
import type { Namespace, Surroundings } from '../../semantics/occurrences';
import { isFromProfile } from '../../analysis/dialect';
import { nameOf } from '../../analysis/uses/references';
import { ancestorsAt, escapeIdentifier } from '../../syntax';
import { Modifier, type Node } from '../../syntax/ast';
import { at } from '../../syntax/spans';
import type { Completion, SymbolKind } from './api';
import { Cursor } from './cursor';
import { KEYWORDS } from './keywords';
import { type Receiver, receiverOfDot } from './receiver';
import { memberSignature, typeSignature, variableSignature } from './signature';

/** What can be typed at the offset. Of two things with one name, only the nearer. */
export function completionsAt({ file }: FileContext, offset: number): Completion[] {
  const cursor = new Cursor(file, offset);
  if (!cursor.isInCode) return [];
  const { previous } = cursor;
  const isAfterDot = previous?.text === '.' || previous?.text === '->';
  const all = isAfterDot ? afterDot(receiverOfDot(file, previous), cursor.surroundings) : withoutDot(cursor);
  return [...new Map(all.toReversed().map((completion) => [completion.name, completion])).values()].reverse();
}

function afterDot(receiver: Receiver | undefined, place: Surroundings): Completion[] {
  const { value, type, isBase } = receiver ?? {};
  if (type?.kind === 'namespace') {
    return [...types(visible.typesOfNamespace(type, place.scope), place), ...namespaces(type.allChildren(), place)];
  }
  return [
    ...(value
      ? [
          ...elements(value),
          ...members(value, place, 'instance', isBase ? undefined : value),
          ...extensions(value, place),
        ]
      : []),
    ...(type ? [...members(type, place, 'static'), ...types(visible.nestedTypesOf(type, place), place)] : []),
  ];
}

function withoutDot(cursor: Cursor): Completion[] {
  const { file, previous, start, offset, surroundings: place } = cursor;
  const anchor = start < offset ? at(start + 1) : previous && !/^[};]$/.test(previous.text) ? previous : at(offset);
  const path = ancestorsAt(file.tree, anchor);
  if (isNamingSomething(cursor, path)) return [];
  const initialized = initializedType(cursor, path);
  const settable = initialized ? members(initialized, place, 'settable', initialized) : [];
  if (settable.length > 0) return settable;
  const isCode = path.some((node) => CODE.has(node.kind)) || isAfterEquals(cursor, path);
  const keywords = KEYWORDS[isCode ? 'code' : 'declaration'];
  const wantsType = !isCode || previous?.text === 'new' || previous?.text === 'as';
  return [
    ...(wantsType ? NONE : values(cursor, path)),
    ...visible.typeParametersAt(file, anchor).map((name) => plain('typeParameter', name)),
    ...visible.aliasesAt(file, anchor).map((name) => plain('class', name)),
    ...types(visible.typesInScope(place), place),
    ...namespaces(
      visible
        .openNamespacesOf(place.scope)
        .filter((each) => isEnclosing(each, place))
        .flatMap((each) => each.allChildren()),
      place,
    ),
    ...keywords.map((name): Completion => ({ kind: 'keyword', name, detail: '', isRemote: false })),
  ];
}

const CODE: ReadonlySet<Node['kind']> = new Set(['block', 'argument', 'attribute', 'constructorInitializer']);

/** In an initializer or an expression body, which no block holds. */
function isAfterEquals({ before }: Cursor, path: readonly Node[]): boolean {
  const member = path.findLast((node) => 'index' in node);
  const own = before.slice(before.findLastIndex(({ text }) => text === ';') + 1);
  return (
    !!member &&
    member.kind !== 'type' &&
    own.some(({ start, text }) => start >= member.start && (text === '=' || text === '=>'))
  );
}

/** A `using` brings in the types of a namespace, but not the namespaces in it. */
function isEnclosing({ fullName }: Namespace, { scope }: Surroundings): boolean {
  return fullName === '' || `${scope.namespaceScope.namespace.fullName}.`.startsWith(`${fullName}.`);
}

/** After `int`, `let` or `class`, a new name is wanted, and any offer would be in the way. */
function isNamingSomething({ previous, start, offset, file }: Cursor, path: readonly Node[]): boolean {
  if (!previous || /[\r\n]/.test(file.tree.text.slice(previous.end, start))) return false;
  if (/^(let|var|class|struct|interface|enum|namespace)$/.test(previous.text)) return true;
  // `pure In` could be a type and a name, until more is typed.
  const isModifier = KEYWORDS.declaration.includes(previous.text) && !KEYWORDS.types.includes(previous.text);
  const [parent, last] = path.slice(-2);
  return start < offset && last?.kind === 'identifier' && parent.kind !== 'argument' && !isModifier;
}

/** The type whose members the braces around the cursor set, where a member's name comes next. */
function initializedType({ previous, names }: Cursor, path: readonly Node[]): Type | undefined {
  const index = path.findLastIndex(({ kind }) => kind === 'initializer');
  const [owner, initializer] = path.slice(index - 1);
  if (index < 0 || initializer.kind !== 'initializer' || !previous || !/^[{,]$/.test(previous.text)) return undefined;
  const isOwnToken =
    previous.start >= initializer.start &&
    !initializer.elements.some(({ start, end }) => start <= previous.start && previous.end <= end);
  const made = isOwnToken
    ? names.trace.nodesOf(owner).find((node) => node.kind === 'new' || node.kind === 'with')
    : undefined;
  const isCollection = made?.kind === 'new' && interfaceNamed(made.type, 'System.Collections.IEnumerable');
  return isCollection ? undefined : made?.type;
}

function values(cursor: Cursor, path: readonly Node[]): Completion[] {
  const { names, start, surroundings: place } = cursor;
  const locals = names.locals
    .filter(({ symbol, scope }) => cursor.isIn(scope) && (symbol.kind !== 'local' || symbol.location.end < start))
    .sort((a, b) => b.scope.start - a.scope.start)
    .map(({ symbol }) => symbol);
  const member = path.findLast((node) => node.kind === 'method' || node.kind === 'property' || node.kind === 'field');
  const isInitializer =
    member?.kind === 'field' || (member?.kind === 'property' && !path.some(({ kind }) => kind === 'accessor'));
  const isStatic = !member || (member.modifiers & (Modifier.Static | Modifier.Const)) !== 0;
  const primary = isStatic ? NONE : (place.within?.primaryConstructor?.parameters ?? NONE);
  const isSetter = path.some((node) => node.kind === 'accessor' && node.name.text !== 'get');
  const [own, ...outer] = visible.typesAround(place.within).map(({ type }) => type);
  return [
    ...[...locals, ...primary]
      .filter(({ name }) => name)
      .map((symbol) =>
        symbol.kind === 'method'
          ? plain('method', symbol.name, memberSignature(symbol))
          : plain('variable', symbol.name, variableSignature(symbol)),
      ),
    ...(isSetter ? [plain('variable', 'value')] : NONE),
    ...(own ? members(own, place, isStatic || isInitializer ? 'static' : 'any') : NONE),
    ...[...outer, ...visible.staticImportsOf(place.scope)].flatMap((type) => members(type, place, 'static')),
  ];
}

function plain(kind: Completion['kind'], name: string, detail = '', isRemote = false): Completion {
  return { kind, name: escapeIdentifier(name), detail, isRemote };
}

function elements(type: Type): Completion[] {
  return (tupleElements(type) ?? NONE).map((element, i) => {
    const name = (type as NamedType).tupleNames?.[i] ?? `Item${i + 1}`;
    return plain('field', name, `${displayType(element)} ${name}`);
  });
}

function kindOf(member: Member): SymbolKind {
  if (member.kind === 'method') return 'method';
  if (member.kind === 'property') return member.form === 'event' ? 'event' : 'property';
  return !member.isConst ? 'field' : isEnum(member.containingType.type) ? 'enumMember' : 'constant';
}

function completionOf(overloads: readonly { member: Member; container?: NamedType }[], isRemote: boolean): Completion {
  const [{ member, container }] = overloads;
  const others = overloads.length - 1;
  const more = member.kind === 'method' && others > 0 ? ` (+${others} ${others === 1 ? 'overload' : 'overloads'})` : '';
  return plain(kindOf(member), member.name, memberSignature(member, container) + more, isRemote);
}

const CHOICES = {
  any: () => true,
  static: (member: Member) => member.isStatic,
  instance: (member: Member) => !member.isStatic,
  settable: (member: Member) =>
    !member.isStatic && (member.kind === 'field' || (member.kind === 'property' && !!member.setter)),
};

function members(type: Type, place: Surroundings, choice: keyof typeof CHOICES, through?: Type): Completion[] {
  return visible.overloadsOf(type, place, through).flatMap((all) => {
    const overloads = all.filter(({ member }) => CHOICES[choice](member));
    if (overloads.length === 0) return [];
    const { root } = overloads[0];
    return completionOf(
      overloads,
      root.special === 'object' || (choice === 'static' && root.fullName === 'System.Enum'),
    );
  });
}

function extensions(type: Type, place: Surroundings): Completion[] {
  const byName = new Map<string, { member: Member }[]>();
  for (const member of visible.extensionsFor(type, place))
    byName.set(member.name, [...(byName.get(member.name) ?? []), { member }]);
  return [...byName.values()].map((overloads) => completionOf(overloads, true));
}

/** Every project is given the Unity profile, but only one that lacks Unity's assemblies has use for it. */
function isAtHand(type: TypeDefinition, { scope }: Surroundings): boolean {
  return !isFromProfile(type) || !!scope.environment.file.compilation.unseenCode?.references;
}

function types(definitions: readonly TypeDefinition[], place: Surroundings): Completion[] {
  return definitions
    .filter((each) => isAtHand(each, place))
    .map((each) => plain(each.typeKind, each.name, typeSignature(each.type), !each.location && !each.containingType));
}

function namespaces(all: readonly Namespace[], place: Surroundings): Completion[] {
  const hasTypes = (namespace: Namespace): boolean =>
    visible.typesOfNamespace(namespace, place.scope).some((each) => isAtHand(each, place)) ||
    namespace.allChildren().some(hasTypes);
  return all.filter(hasTypes).map((each) => plain('namespace', nameOf(each), `namespace ${each.fullName}`, true));
}
