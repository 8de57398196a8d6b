// How sure we can be that something does not exist, given the code that we cannot see.
import type { Compilation, SourceFile, Type, TypeDefinition, UnseenCode } from '../../semantics';
import { hasUnknownSupertype, isInterface, scopeAt, searchOrder, specialOf } from '../../semantics';
import {
  attributeTypeOf,
  type Lookup,
  resolveTypeOrNamespace,
  staticImportsOf,
  typesAround,
  usingsAt,
} from '../../semantics/occurrences';
import { Modifier, type Span, type UsingDirective } from '../../syntax/ast';

/** The value of each is the most slips from a known name at which an unknown one is taken for a mistake. */
export enum Doubt {
  /** Unseen code may well declare it. */
  Open = 0,
  /** Unseen code could, but would hardly pick a name so like a known one. */
  Likely = 1,
  /** A `partial` type, in a project where we know of nothing that would add a part. */
  Remote = 2,
  None = 3,
}

const worst = (...doubts: readonly Doubt[]): Doubt => Math.min(Doubt.None, ...doubts);

/** What the project, or one that it refers to, lacks. */
function lacks(compilation: Compilation, what: keyof UnseenCode): boolean {
  return [compilation, ...compilation.projects].some(({ unseenCode }) => unseenCode?.[what]);
}

export function isFromProfile({ assembly }: TypeDefinition): boolean {
  return assembly?.isPartial === true;
}

function isPartial({ parts }: TypeDefinition): boolean {
  return parts.some(({ syntax }) => syntax.modifiers & Modifier.Partial);
}

/** `[Signal] delegate void DiedEventHandler();` gives an event `Died`, one slip from the method `Die`. */
function asksForGeneratedCode({ parts }: TypeDefinition): boolean {
  return parts.some(({ file, syntax }) =>
    [syntax, ...syntax.members]
      .flatMap(({ attributes }) => attributes)
      .some(({ name }) => {
        const type = attributeTypeOf(name, scopeAt(file, name.start));
        return type.kind !== 'named' || !/^System(\.|$)/.test(type.definition.namespace);
      }),
  );
}

function doubtOfDefinition(type: TypeDefinition, compilation: Compilation): Doubt {
  if (isFromProfile(type) || type.baseType?.kind === 'unknown') return Doubt.Open;
  if (type.assembly) {
    const mayDiffer = compilation.unseenCode?.hasOtherBaseLibrary && /^(System|Microsoft)\b/.test(type.namespace);
    return mayDiffer && type.special !== 'object' && type.fullName !== 'System.ValueType' ? Doubt.Likely : Doubt.None;
  }
  if (!isPartial(type)) return Doubt.None;
  const home = type.parts[0].file.compilation;
  if (!home.unseenCode?.generators && !home.unseenCode?.references) return Doubt.Remote;
  return asksForGeneratedCode(type) ? Doubt.Open : Doubt.Likely;
}

/** About the members that a type declares and inherits. */
export function doubtOfMembers(type: Type, file: SourceFile): Doubt {
  if ((isInterface(type) || type.kind === 'typeParameter') && hasUnknownSupertype(type)) return Doubt.Open;
  const order = searchOrder(type, scopeAt(file, 0).environment.core);
  return worst(...order.map(({ definition }) => doubtOfDefinition(definition, file.compilation)));
}

function unresolvedUsings(file: SourceFile, at: Span): UsingDirective[] {
  return usingsAt(file, at).filter(({ target, alias, start, end }) => {
    const isItself = start <= at.start && at.end <= end;
    const { namespaceScope } = scopeAt(file, at.start);
    return !alias && !isItself && resolveTypeOrNamespace(target, namespaceScope).kind === 'unknown';
  });
}

/** About the types, namespaces and extensions that code at a place can name. */
export function doubtOfImports(file: SourceFile, at: Span): Doubt {
  const { compilation } = file;
  if (lacks(compilation, 'references') || unresolvedUsings(file, at).length > 0) return Doubt.Open;
  return lacks(compilation, 'generators') || compilation.unseenCode?.hasOtherBaseLibrary ? Doubt.Likely : Doubt.None;
}

/** An assembly cannot name the user's types, so its extensions reach one only as a `T` or an `object`. */
export function isBeyondLibraries(type: Type, file: SourceFile): boolean {
  const isRoot = ({ definition }: Type & { kind: 'named' }): boolean =>
    ['System.Object', 'System.ValueType', 'System.Enum'].includes(definition.fullName);
  const order = searchOrder(type, scopeAt(file, 0).environment.core).filter((each) => !isRoot(each));
  return type.kind === 'named' && !type.definition.assembly && order.every(({ definition }) => !definition.assembly);
}

function doubtAfterDot(container: Type, lookup: Lookup, file: SourceFile, at: Span): Doubt {
  // In Godot a generated `SignalName` hides the one that the class inherits.
  const hiders = typesAround(lookup.namedThrough).filter(
    (type) =>
      container.kind === 'named' && container.definition.containingType && container.definition.containingType !== type,
  );
  const mayBeHidden = hiders.some((type) => doubtOfDefinition(type, file.compilation) <= Doubt.Likely);
  // `Environment.Platform` may be a property of an unknown base class, and not the type that we found.
  const mayBeInherited = typesAround(lookup.namedThrough).some(({ type }) => hasUnknownSupertype(type));
  if (mayBeHidden || mayBeInherited) return Doubt.Open;
  // The names of a tuple's elements can get lost on their way through a generic method.
  const own = worst(doubtOfMembers(container, file), specialOf(container) === 'ValueTuple' ? Doubt.Remote : Doubt.None);
  if (lookup.wants === 'type' || lookup.wants === 'attribute') return own;
  const imports = doubtOfImports(file, at);
  if (imports === Doubt.None) return own;
  const isOurs = isBeyondLibraries(container, file);
  const hasExtensionMembers = lookup.scope.environment.languageVersion >= 14;
  if (lookup.wants === 'member' && lookup.isInvoked) return worst(own, isOurs ? Doubt.Likely : imports);
  if (lookup.wants === 'expression' || isOurs) return worst(own, hasExtensionMembers ? Doubt.Remote : Doubt.None);
  return worst(own, Doubt.Likely);
}

/** About the name at a place, which was looked for in vain. `mayBeType` is for a name that stands alone. */
export function doubtOf(lookup: Lookup, mayBeType: boolean, file: SourceFile, at: Span): Doubt {
  const { container, wants, within, scope } = lookup;
  if (container && container.kind !== 'namespace') return doubtAfterDot(container, lookup, file, at);
  const isGuessed = file.compilation.unseenCode?.isGuessed && (wants === 'import' || container);
  const ofTypes = worst(doubtOfImports(file, at), isGuessed ? Doubt.Likely : Doubt.None);
  if (container) return ofTypes;
  const holders = [...typesAround(within).map(({ type }) => type), ...staticImportsOf(scope)];
  if (unresolvedUsings(file, at).some(({ isStatic }) => isStatic)) return Doubt.Open;
  return worst(...holders.map((type) => doubtOfMembers(type, file)), mayBeType ? ofTypes : Doubt.None);
}
