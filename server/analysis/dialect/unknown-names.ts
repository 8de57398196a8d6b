import { metadataName } from '../../semantics/model/definition';
import { type NamedType, NONE, type SourceFile, type Type, type TypeDefinition } from '../../semantics';
import * as names from '../../semantics/occurrences';
import type { Lookup, Names, Namespace, Occurrence } from '../../semantics/occurrences';
import { ancestorsAt } from '../../syntax';
import { contains } from '../../syntax/spans';
import type { Analysis } from '../analysis';
import { type Step, stepsOf } from '../effects/model';
import { isLetAsType } from './forms/locals';
import { namesOf } from './names';
import { looksDerived, nearestSpelling } from './spelling';
import { Doubt, doubtOf, isFromProfile } from './unseen';

/** A name that nothing declares, seen or unseen. */
export interface UnknownName extends Occurrence {
  readonly failure: Lookup;
  readonly nearest: string | undefined;
  /** The namespaces that would give it a meaning. */
  readonly imports: readonly string[];
}

/** The compiler gives these to records and delegates, and we have no symbols for them. */
const SYNTHESIZED = new Set(['EqualityContract', 'PrintMembers', 'BeginInvoke', 'EndInvoke']);
/** A generic type is looked for with up to this many type parameters. */
const ARITIES = [0, 1, 2, 3, 4];

/** `Unit` is one in `Unit.Spawn()`, `case Unit:` and `nameof(Unit)`, and none in `Unit + 1`. */
function mayBeType({ tree }: SourceFile, name: Occurrence, { wants }: Lookup): boolean {
  if (wants !== 'expression') return wants !== 'member';
  const [outer, parent] = ancestorsAt(tree, name).slice(-3);
  const isInNameof = outer.kind === 'invocation' && outer.callee.kind === 'name' && outer.callee.text === 'nameof';
  return (
    isInNameof || parent.kind === 'memberAccess' || parent.kind === 'qualifiedName' || parent.kind === 'typePattern'
  );
}

function typeNamesOf(types: readonly TypeDefinition[], { wants }: Lookup): string[] {
  const all = types.map(({ name }) => name);
  return wants === 'attribute' ? [...all.map((name) => name.replace(/(?<=.)Attribute$/, '')), ...all] : all;
}

const lastPartOf = ({ fullName }: Namespace): string => fullName.slice(fullName.lastIndexOf('.') + 1);

function memberNamesOf(type: Type, lookup: Lookup): string[] {
  return names.overloadsOf(type, lookup).map(([{ member }]) => member.name);
}

/** What could have stood there, nearest first. */
function knownNames(name: Occurrence, lookup: Lookup, isType: boolean, file: SourceFile, { locals }: Names): string[] {
  const { container, wants, scope, within } = lookup;
  if (container?.kind === 'namespace') {
    return [
      ...container.allChildren().map(lastPartOf),
      ...typeNamesOf(names.typesOfNamespace(container, scope), lookup),
    ];
  }
  if (container) {
    return [
      ...(wants === 'member' || wants === 'expression' ? memberNamesOf(container, lookup) : NONE),
      ...(wants === 'member' ? names.extensionsFor(container, lookup).map((each) => each.name) : NONE),
      ...(wants === 'member' ? NONE : typeNamesOf(names.nestedTypesOf(container, lookup), lookup)),
      ...((container as NamedType).tupleNames?.flatMap((each) => each ?? []) ?? NONE),
    ];
  }
  const holders = [...names.typesAround(within).map(({ type }) => type), ...names.staticImportsOf(scope)];
  const values = (): string[] => [
    ...locals.filter((local) => contains(local.scope, name)).map(({ symbol }) => symbol.name),
    ...(within?.primaryConstructor?.parameters.map((each) => each.name) ?? NONE),
    ...holders.flatMap((type) => memberNamesOf(type, lookup)),
  ];
  const types = (): string[] => [
    ...names.typeParametersAt(file, name),
    ...names.aliasesAt(file, name),
    ...typeNamesOf(names.typesInScope(lookup), lookup),
    ...names.openNamespacesOf(scope).flatMap((namespace) => namespace.allChildren().map(lastPartOf)),
    ...TYPE_KEYWORDS,
  ];
  return [...(wants === 'expression' ? values() : NONE), ...(isType ? types() : NONE)];
}

const TYPE_KEYWORDS = 'var let bool byte char decimal double float int long object short string uint ulong void'.split(
  ' ',
);

function importsFor(text: string, lookup: Lookup, isType: boolean): string[] {
  const { container, scope, wants, arity } = lookup;
  const { global, file } = scope.environment;
  const isUsable = (type: TypeDefinition | undefined): boolean =>
    !!type && (!isFromProfile(type) || !!file.compilation.unseenCode?.references);
  const spellings = wants === 'attribute' ? [text, `${text}Attribute`] : [text];
  const declares = (namespace: Namespace): boolean => {
    if (!container) return spellings.some((each) => isUsable(namespace.type(metadataName(each, arity), file)));
    const extensions = container.kind === 'namespace' ? NONE : namespace.extensions(text);
    return extensions.some(
      (each) => isUsable(each.containingType) && names.extendsType(each, container as Type, lookup),
    );
  };
  const isWorthLooking = container ? wants === 'member' && lookup.isInvoked : isType && wants !== 'import';
  return isWorthLooking
    ? names
        .namespacesUnder(global)
        .filter(declares)
        .map(({ fullName }) => fullName)
    : [];
}

/** Whether the mistake is only in the count of its type arguments, which the compiler words better. */
function hasOtherArity({ text }: Occurrence, { container, scope }: Lookup): boolean {
  return !container && ARITIES.some((arity) => scope.find(text, new Array<Type>(arity).fill({ kind: 'unknown' })));
}

function judge(name: Occurrence, file: SourceFile, all: Names): UnknownName | undefined {
  const { failure, text } = name;
  if (typeof failure !== 'object' || SYNTHESIZED.has(text) || isLetAsType(name)) return undefined;
  const isType = mayBeType(file, name, failure);
  const doubt = doubtOf(failure, isType, file, name);
  if (doubt === Doubt.Open || hasOtherArity(name, failure)) return undefined;
  const nearest = nearestSpelling(text, knownNames(name, failure, isType, file, all));
  const imports = importsFor(text, failure, isType);
  const isSlip = !!nearest && nearest.slips <= doubt && !looksDerived(text, nearest.text);
  const lacksUsing = imports.some((namespace) => doubt === Doubt.Remote || /^System\b/.test(namespace));
  return doubt === Doubt.None || isSlip || lacksUsing
    ? { ...name, failure, nearest: nearest?.text, imports }
    : undefined;
}

export function unknownNamesIn(file: SourceFile, analysis: Analysis): UnknownName[] {
  const all = namesOf(file, analysis);
  return all.occurrences.flatMap((name) => judge(name, file, all) ?? []);
}

/** The name that keeps the code at the end of a trail from being judged, and whether `unknownNamesIn` has it. */
export function unknownNameBehind(witness: Step): { text: string; isReported: boolean } | undefined {
  const { location } = stepsOf(witness).at(-1)!;
  if (!location) return undefined;
  const { file } = location;
  const all = names.namesIn(file, (span) => contains(span, location));
  const failed = all.occurrences.filter(({ failure }) => failure);
  const here = failed.filter((name) => contains(location, name));
  // In `Wepon w = …; w.Fire();` the cause lies before the call.
  const name = here.length > 0 ? [...here, ...failed].find(({ failure }) => failure !== 'opaque') : undefined;
  return name && { text: name.text, isReported: file.tree.options.dialect && !!judge(name, file, all) };
}
