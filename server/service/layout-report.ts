import { answersTo, heapSize, layoutsOf, type Layout, type Size } from '../analysis/layout';
import type { FileContext } from '../rules/rule';
import {
  containsUnknown,
  displayType,
  instantiate,
  resolveType,
  scopeAt,
  type Location,
  type NamedType,
  type Scope,
  type SourceFile,
  type Type,
  type TypeDefinition,
} from '../semantics';
import { parseTypeSyntax } from '../syntax';
import type { Service } from '.';

export interface TypeLayout {
  /** With its namespace only where another type of the report has the same name. */
  readonly name: string;
  readonly location: Location | undefined;
  readonly layout: Layout;
  /** For a class, the whole object. */
  readonly size: Size;
}

/** The type that was asked for has no layout to show. The message says why. */
export class NoLayoutError extends Error {}

/** Where a library type is looked for when it is written without its namespace. */
const COMMON_NAMESPACES = ['', '.Collections.Generic', '.Numerics', '.Runtime.Intrinsics', '.Threading'].map(
  (suffix) => `System${suffix}`,
);

/** A type, with the file whose settings apply to it. */
interface Subject {
  readonly type: Type;
  readonly path: string;
}

/** The structs that these files declare; or the types that `wanted` names, which may be any struct or class. */
export function layoutReport(service: Service, paths: readonly string[], wanted?: string): TypeLayout[] {
  const files = paths.flatMap((path) => service.withFile(path, 'layout', ({ file }) => file) ?? []);
  const declared = new Map<TypeDefinition, Subject>();
  for (const { path, types } of files) {
    for (const type of types) if (!declared.has(type)) declared.set(type, { type: type.type, path });
  }
  const subjects =
    wanted === undefined
      ? [...declared].filter(([type]) => type.typeKind === 'struct').map(([, subject]) => subject)
      : findSubjects(wanted, declared, files);
  const entries = subjects.flatMap(
    ({ type, path }) => service.withFile(path, 'layout', (context) => measure(type as NamedType, context)) ?? [],
  );
  const counts = new Map<string, number>();
  for (const { name } of entries) counts.set(name, (counts.get(name) ?? 0) + 1);
  return entries.map((entry) =>
    counts.get(entry.name) === 1 ? entry : { ...entry, name: displayType(entry.layout.type, true) },
  );
}

function measure(type: NamedType, { analysis, options }: FileContext): TypeLayout {
  const layouts = layoutsOf(analysis, options.pointerBytes);
  const layout = layouts.layoutOf(type);
  const size = type.definition.typeKind === 'class' ? heapSize(layouts, type) : layout;
  return { name: displayType(type), location: type.definition.location, layout, size };
}

function findSubjects(
  wanted: string,
  declared: ReadonlyMap<TypeDefinition, Subject>,
  files: readonly SourceFile[],
): Subject[] {
  const named = [...declared].filter(([type]) => answersTo(type, wanted)).map(([, subject]) => subject);
  const found = named.length > 0 ? named : [resolveWritten(wanted, [...declared.keys()], files)];
  const subjects = found.filter(({ type }) => hasLayout(type));
  if (subjects.length === 0) throw new NoLayoutError(`'${wanted}' is not a struct, an enum or a class with instances`);
  return subjects;
}

function hasLayout(type: Type): boolean {
  if (type.kind !== 'named' || type.definition.isStatic) return false;
  return type.definition.typeKind !== 'interface' && type.definition.typeKind !== 'delegate';
}

/** Reads `Pair<int>`, `(byte, long)` or `Guid` as the first file that can would, if it had every `using` it needs. */
function resolveWritten(wanted: string, declared: readonly TypeDefinition[], files: readonly SourceFile[]): Subject {
  const syntax = parseTypeSyntax(wanted);
  if (!syntax) throw new NoLayoutError(`'${wanted}' is not the name of a type`);
  for (const file of files) {
    const type = resolveType(syntax, generousScope(file, declared));
    if (!containsUnknown(type)) return { type, path: file.path };
  }
  const similar = declared.find(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()));
  throw new NoLayoutError(
    `found no type '${wanted}'${similar ? `; did you mean '${displayType(similar.type)}'?` : ''}`,
  );
}

function generousScope(file: SourceFile, declared: readonly TypeDefinition[]): Scope {
  const scope = scopeAt(file, 0);
  const find: Scope['find'] = (name, args) => {
    const own = declared.find((type) => type.name === name && type.allTypeParameters.length === args.length);
    if (own) return instantiate(own, args);
    const suffix = args.length > 0 ? `\`${args.length}` : '';
    const [common] = COMMON_NAMESPACES.flatMap((space) => file.compilation.findType(`${space}.${name}${suffix}`) ?? []);
    return scope.find(name, args) ?? (common && instantiate(common, args));
  };
  return { environment: scope.environment, namespaceScope: scope.namespaceScope, find };
}
