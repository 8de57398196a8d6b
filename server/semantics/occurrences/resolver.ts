// What one name stands for. Where the binder gave up, as in `nameof` or in half-typed code, the name alone decides.
import type * as A from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { Meaning } from '../binding/binder';
import { tupleIndex } from '../binding/members';
import { MethodGroup } from '../binding/method-group';
import type { BoundNode } from '../bound';
import { membersOf } from '../names/members';
import type { Namespace } from '../names/namespace';
import { findSimpleName, findWithin, resolveType, resolveTypeOrNamespace } from '../names/resolve';
import type { Scope } from '../names/scope';
import type { Member, ParameterSymbol, Type, TypeDefinition, TypeParameter } from '../symbols';
import { typeIn, UNKNOWN } from '../types';
import type { DeclaredTypeParameter, Lookup, NamedSymbol, Occurrence, ScopedSymbol, Surroundings } from './model';
import type { Trace } from './trace';
import { typesAround } from './visible';

export type Answer = Pick<Occurrence, 'symbol' | 'failure' | 'isAlias'>;

export const OPAQUE: Answer = { failure: 'opaque' };
const NO_SYMBOL: Answer = {};
/** Words of the language that the parser reads as names. */
const BUILT_IN = /^(_|__arglist|__makeref|__reftype|__refvalue|nameof|await|field)$/;

type Place = Surroundings & { readonly parameters?: readonly ParameterSymbol[] };
type Access = A.Name | A.MemberAccess;

/** The member that a parameter of an immutable struct's own constructor is named after. */
export function storedBy(parameter: ParameterSymbol): NamedSymbol {
  const { owner, name, location } = parameter;
  return (!location && owner.isImplicit && owner.containingType.membersNamed(name)[0]) || parameter;
}

export function typeOfMember(container: Type, name: string, { scope }: Surroundings): Type {
  const [found] = membersOf(container, name, scope.environment.core);
  return found && found.member.kind !== 'method' ? typeIn(found.container, found.member.type) : UNKNOWN;
}

/** `[Flags]` names `FlagsAttribute`, if there is one. */
export function attributeTypeOf(syntax: A.NameSyntax, scope: Scope): Type {
  const last = syntax.kind === 'name' ? syntax : syntax.name;
  const suffixed = { ...last, text: `${last.text}Attribute` };
  const type = resolveType(syntax.kind === 'name' ? suffixed : { ...syntax, name: suffixed }, scope);
  return type.kind === 'unknown' ? resolveType(syntax, scope) : type;
}

/** A dotted name as the expression that is spelled alike. It shares the nodes of the names. */
export function asExpression(syntax: A.TypeSyntax): A.Expression | undefined {
  if (syntax.kind === 'name' || syntax.kind === 'aliasQualifiedName') return syntax;
  if (syntax.kind !== 'qualifiedName') return undefined;
  const { start, end, name, left } = syntax;
  return { kind: 'memberAccess', start, end, name, receiver: asExpression(left)!, isArrow: false };
}

function symbolOfNode(node: BoundNode | Meaning | undefined): NamedSymbol | undefined {
  switch (node?.kind) {
    case 'variable':
      return node.variable;
    case 'field':
      return node.field.backs ?? node.field;
    case 'property':
      return node.property;
    case 'call':
    case 'delegate':
      return node.method;
    default:
      return undefined;
  }
}

function onlyOne(members: readonly Member[]): Answer {
  return members.length === 1 || members[0].kind !== 'method' ? { symbol: members[0] } : OPAQUE;
}

export class Resolver {
  /** Those whose declarations have been passed. */
  readonly typeParameters = new Map<TypeParameter, DeclaredTypeParameter>();

  constructor(
    private readonly trace: Trace,
    private readonly locals: readonly ScopedSymbol[],
  ) {}

  isValue(name: A.Name): boolean {
    return symbolOfNode(this.trace.meaningOf(name)) !== undefined;
  }

  /** The last name of a type or a namespace. */
  typeName(syntax: A.NameSyntax, place: Surroundings, wants: Lookup['wants'] = 'type'): Answer {
    const { scope } = place;
    const name = syntax.kind === 'name' ? syntax : syntax.name;
    const found = wants === 'attribute' ? attributeTypeOf(syntax, scope) : resolveTypeOrNamespace(syntax, scope);
    if (found.kind !== 'unknown') return this.ofType(found, syntax, scope);
    if (syntax.kind === 'name') {
      // Two imports that have the name, or an alias of something unknown.
      const spellings = wants === 'attribute' ? [name, { ...name, text: `${name.text}Attribute` }] : [name];
      return spellings.some((each) => findSimpleName(each, scope)) ? OPAQUE : this.failure(name, place, wants);
    }
    if (syntax.kind === 'aliasQualifiedName') {
      return syntax.alias === 'global' ? this.failure(name, place, wants, scope.environment.global) : OPAQUE;
    }
    const container = resolveTypeOrNamespace(syntax.left, scope);
    return container.kind === 'unknown' ? OPAQUE : this.failure(name, place, wants, container);
  }

  expression(syntax: Access, call: A.Invocation | undefined, place: Place): Answer {
    const name = syntax.kind === 'name' ? syntax : syntax.name;
    const meaning = this.trace.meaningOf(syntax);
    if (!meaning) return OPAQUE;
    if (meaning.kind === 'namespace') return this.ofType(meaning, syntax, place.scope);
    if (meaning.kind === 'typeName') return this.ofType(meaning.type, syntax, place.scope);
    if (meaning instanceof MethodGroup) return this.method(meaning, syntax, call, place);
    const symbol = symbolOfNode(meaning.kind === 'sequence' ? meaning.operands.at(-1) : meaning);
    // The keyword `field` and the name of a tuple's element stand for symbols with other names.
    if (symbol) return symbol.kind !== 'namespace' && symbol.name === name.text ? { symbol } : NO_SYMBOL;
    return syntax.kind === 'name' ? this.byName(syntax, !!call, place) : this.afterDot(syntax, !!call, place);
  }

  /** The member of a value that an initializer, an attribute or a pattern names. */
  memberOf(type: Type, text: string, place: Surroundings): Answer {
    return this.within(type, { text }, 'member', false, place);
  }

  patternMember(name: A.Identifier, place: Surroundings): Answer {
    const read = this.trace.nodesOf(name).find((node) => node.kind !== 'placeholder');
    const symbol = symbolOfNode(read);
    if (symbol) return symbol.kind !== 'namespace' && symbol.name === name.text ? { symbol } : NO_SYMBOL;
    const subject = read?.kind === 'unknown' ? read.operands[0] : undefined;
    return subject ? this.memberOf(subject.type, name.text, place) : OPAQUE;
  }

  private ofType(found: Type | Namespace, syntax: A.Node, scope: Scope): Answer {
    const symbol = found.kind === 'namespace' ? found : this.symbolOfType(found);
    const alias = syntax.kind === 'name' && !syntax.typeArguments && scope.namespaceScope.alias(syntax.text);
    const isAlias = !!alias && (alias.kind === 'namespace' ? alias : this.symbolOfType(alias)) === symbol;
    return { symbol, isAlias };
  }

  private symbolOfType(type: Type): TypeDefinition | DeclaredTypeParameter | undefined {
    if (type.kind === 'typeParameter') return this.typeParameters.get(type);
    return type.kind === 'named' ? type.definition : undefined;
  }

  private method(group: MethodGroup, syntax: Access, call: A.Invocation | undefined, place: Place): Answer {
    const { text } = syntax.kind === 'name' ? syntax : syntax.name;
    // The `GetEnumerator` or `GetAwaiter` that follows a call has that call's syntax too.
    const runs = this.trace.nodesOf(call ?? syntax).map(symbolOfNode);
    const chosen = runs.findLast((symbol) => symbol?.kind === 'method' && symbol.name === text);
    if (chosen) return { symbol: chosen };
    const extensions = syntax.kind === 'name' ? [] : place.scope.namespaceScope.extensions(text).flat();
    const own = group.methods.map(({ member }) => member);
    return onlyOne(own.length > 0 && (!call || extensions.length === 0) ? own : [...own, ...extensions]);
  }

  private byName(name: A.Name, isInvoked: boolean, place: Place): Answer {
    const { text } = name;
    const local = this.locals.findLast(({ symbol, scope }) => symbol.name === text && contains(scope, name));
    const variable = local?.symbol ?? place.parameters?.find((each) => each.name === text);
    if (variable) return { symbol: variable };
    for (const { type } of typesAround(place.within)) {
      const found = membersOf(type, text, place.scope.environment.core);
      if (found.length > 0) return onlyOne(found.map(({ member }) => member));
    }
    if (BUILT_IN.test(text)) return NO_SYMBOL;
    return findSimpleName(name, place.scope) ? OPAQUE : this.failure(name, place, 'expression', undefined, isInvoked);
  }

  private afterDot({ receiver, name, isArrow }: A.MemberAccess, isInvoked: boolean, place: Place): Answer {
    const meaning = this.trace.meaningOf(receiver);
    if (meaning?.kind === 'namespace') return this.failure(name, place, 'type', meaning);
    if (meaning?.kind === 'typeName') {
      const answer = this.within(meaning.type, name, 'expression', isInvoked, place);
      if (typeof answer.failure !== 'object') return answer;
      const left = receiver.kind === 'memberAccess' ? this.trace.meaningOf(receiver.receiver) : undefined;
      const outer = left?.kind === 'typeName' && left.type.kind === 'named' ? left.type.definition : undefined;
      return { failure: { ...answer.failure, namedThrough: receiver.kind === 'name' ? place.within : outer } };
    }
    const type = this.typeOf(receiver, place);
    const container = !isArrow ? type : type.kind === 'pointer' ? type.element : UNKNOWN;
    return this.within(container, name, 'member', isInvoked, place);
  }

  /** `nameof(Unit.Home.X)` reads members of a value that the binder has no `Unit` for. */
  private typeOf(syntax: A.Expression, place: Place): Type {
    const meaning = this.trace.meaningOf(syntax);
    const type = (meaning?.kind !== 'namespace' && meaning?.type) || UNKNOWN;
    if (type.kind !== 'unknown' || meaning?.kind !== 'unknown') return type;
    const isShort = syntax.kind === 'name' || (syntax.kind === 'memberAccess' && meaning.operands.length === 0);
    const symbol = isShort ? this.expression(syntax, undefined, place).symbol : undefined;
    const declared =
      symbol && symbol.kind !== 'type' && symbol.kind !== 'namespace' && 'type' in symbol ? symbol.type : type;
    // What stands for a type parameter here is not known.
    return declared.kind === 'typeParameter' ? UNKNOWN : declared;
  }

  private within(
    container: Type,
    name: Pick<A.Name, 'text'> & Partial<A.Name>,
    wants: Lookup['wants'],
    isInvoked: boolean,
    place: Surroundings,
  ): Answer {
    if (container.kind !== 'named' && container.kind !== 'array' && container.kind !== 'typeParameter') return OPAQUE;
    const found = membersOf(container, name.text, place.scope.environment.core);
    if (found.length > 0) return onlyOne(found.map(({ member }) => member));
    if (tupleIndex(container, name.text) >= 0) return NO_SYMBOL;
    const nested = name.kind && findWithin(container, name as A.Name, place.scope);
    if (nested && nested.kind === 'named') return { symbol: nested.definition };
    const hasExtension = place.scope.namespaceScope.extensions(name.text).length > 0;
    return hasExtension ? OPAQUE : this.failure(name, place, wants, container, isInvoked);
  }

  private failure(
    name: Partial<A.Name>,
    { scope, within }: Surroundings,
    wants: Lookup['wants'],
    container?: Type | Namespace,
    isInvoked = false,
  ): Answer {
    return { failure: { scope, within, wants, container, isInvoked, arity: name.typeArguments?.length ?? 0 } };
  }
}
