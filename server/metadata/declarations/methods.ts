import { Attributes } from '../format/attributes';
import { AccessorRole, MethodFlag } from '../format/flags';
import type { Module } from '../format/module';
import { Col, Table, tableOf, type Token } from '../format/schema';
import { lazy } from '../lazy';
import { FRESH_ARRAY } from '../model';
import type {
  Accessibility,
  MetadataAttribute,
  MetadataMethod,
  MetadataParameter,
  MetadataProperty,
  MetadataRefKind,
  MetadataType,
  MetadataTypeParameter,
  MethodEffects,
  TypeSignature,
} from '../model';
import { NONE } from '../signatures';
import { annotated, annotatedSlot } from './annotations';
import { memberAccess, parameterRows, readParameters, readTypeParameters, resultRefKind } from './members';

/** Where methods get their effects from. */
export interface EffectSource {
  effectsOf(method: Token): MethodEffects | undefined;
  /** Whether a getter of an array gives a new one each time. */
  givesFreshArray?(getter: Token): boolean;
  /** For a getter of any other type, whether it copies an object that the engine keeps. */
  givesFreshObject?(getter: Token): boolean;
  /** Is told of each type as it is read. */
  register?(type: MetadataType, token: Token): void;
}

export class AssemblyMethod implements MetadataMethod {
  readonly name: string;
  readonly explicitInterface: TypeSignature | undefined;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isVirtual: boolean;
  readonly isOverride: boolean;
  readonly isReadonly: boolean;
  /** Cleared when the method turns out to implement a member of an extension block. */
  isExtension: boolean;
  readonly isInitOnly: boolean;
  readonly typeParameters: readonly MetadataTypeParameter[];
  readonly parameters: readonly MetadataParameter[];
  readonly returnType: TypeSignature;
  readonly refKind: MetadataRefKind;
  readonly attributes: readonly MetadataAttribute[];
  readonly #effects: () => MethodEffects | undefined;

  /** @param declaration The interface method that it implements explicitly. */
  constructor(module: Module, method: Token, declaration: Token | undefined, source: EffectSource) {
    const flags = module.number(Col.MethodDef.flags, method);
    const attributes = new Attributes(module, method);
    const { result, parameters, arity } = module.methodSignature(method);
    const resultAttributes = new Attributes(module, parameterRows(module, method).get(0));
    const isVirtual = (flags & MethodFlag.virtual) !== 0;
    this.name = module.memberName(declaration ?? method);
    this.explicitInterface = declaration === undefined ? undefined : module.type(module.memberOwner(declaration));
    this.accessibility = memberAccess(flags);
    this.isStatic = (flags & MethodFlag.static) !== 0;
    this.isAbstract = (flags & MethodFlag.abstract) !== 0;
    const reusesSlot = !(flags & MethodFlag.newSlot) || attributes.has('PreserveBaseOverrides');
    this.isOverride = isVirtual && reusesSlot && !this.isStatic && declaration === undefined;
    this.isVirtual = isVirtual && !this.isOverride && !this.isAbstract && !(flags & MethodFlag.final);
    this.isReadonly = attributes.has('IsReadOnly');
    this.isExtension = attributes.has('Extension');
    this.isInitOnly = result.modifiers.includes('System.Runtime.CompilerServices.IsExternalInit');
    this.typeParameters = arity > 0 ? readTypeParameters(module, method) : NONE;
    this.parameters = readParameters(module, method, parameters);
    this.returnType = annotatedSlot(result, resultAttributes);
    this.refKind = resultRefKind(result, resultAttributes);
    this.attributes = attributes.telling();
    this.#effects = lazy(() => source.effectsOf(method));
  }

  get effects(): MethodEffects | undefined {
    return this.#effects();
  }
}

/** A type's private methods that implement an interface's, each with the method that it implements. */
export function explicitImplementations(module: Module, type: Token): Map<Token, Token> {
  const pairs = module
    .where(Col.MethodImpl.owner, type)
    .map((row) => [module.token(Col.MethodImpl.body, row), module.token(Col.MethodImpl.declaration, row)] as const);
  return new Map(pairs.filter(([body]) => tableOf(body) === Table.MethodDef && isPrivate(module, body)));
}

export function isPrivate(module: Module, method: Token): boolean {
  return memberAccess(module.number(Col.MethodDef.flags, method)) === 'private';
}

/** A type's properties, then its events. */
export function propertyRows(module: Module, type: Token): Token[] {
  return [Col.PropertyMap, Col.EventMap].flatMap(({ owner, members }) =>
    module.where(owner, type).flatMap((map) => module.range(members, map)),
  );
}

/** The `get` or `add` method, and the `set` or `remove` one. */
export function accessorRows(module: Module, property: Token): [Token | undefined, Token | undefined] {
  const rows = module.where(Col.MethodSemantics.owner, property);
  const find = (roles: number): Token | undefined => {
    const row = rows.find((candidate) => module.number(Col.MethodSemantics.role, candidate) & roles);
    return row && module.token(Col.MethodSemantics.method, row);
  };
  return [find(AccessorRole.get | AccessorRole.add), find(AccessorRole.set | AccessorRole.remove)];
}

/** Nothing when neither accessor can be seen from outside the type. */
export function readProperty(
  module: Module,
  property: Token,
  readMethod: (method: Token) => MetadataMethod,
  source: EffectSource,
): MetadataProperty | undefined {
  const rows = accessorRows(module, property);
  const [getter, setter] = rows.map((row) => (row ? readMethod(row) : undefined));
  const accessor = [getter, setter].find((m) => m && (m.accessibility !== 'private' || m.explicitInterface));
  if (!accessor) return undefined;
  const isEvent = tableOf(property) === Table.Event;
  const name = module.string(isEvent ? Col.Event.name : Col.Property.name, property);
  const attributes = new Attributes(module, property);
  const parameters = isEvent ? NONE : (getter?.parameters ?? accessor.parameters.slice(0, -1));
  const telling = lazy(() => {
    const gives = getter?.returnType.kind === 'array' ? source.givesFreshArray : source.givesFreshObject;
    const isFresh = rows[0] && gives?.(rows[0]);
    return isFresh ? [...attributes.telling(), FRESH_ARRAY] : attributes.telling();
  });
  return {
    name: name.slice(name.lastIndexOf('.') + 1),
    form: isEvent ? 'event' : parameters.length > 0 ? 'indexer' : 'property',
    explicitInterface: accessor.explicitInterface,
    type: isEvent
      ? annotated(module.type(module.token(Col.Event.type, property)), attributes)
      : annotatedSlot(module.signature(Col.Property.signature, property).method().result, attributes),
    refKind: getter?.refKind ?? 'none',
    parameters,
    getter,
    setter,
    get attributes(): readonly MetadataAttribute[] {
      return telling();
    },
  };
}
