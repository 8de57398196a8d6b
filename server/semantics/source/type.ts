import type { TypeKind } from '../../metadata/model';
import { Modifier, type TypeDeclaration } from '../../syntax/ast';
import { type Bases, Definition, metadataName } from '../model/definition';
import { resolveType } from '../names/resolve';
import { InnerScope, type Scope } from '../names/scope';
import type { Type } from '../symbols';
import { isInterface, sameType } from '../types';
import { declaredLayout, readAttributes } from './attributes';
import { Site } from './file';
import { sourceMembers } from './member-table';
import { accessibilityOf, has, hasValueEquality } from './modifiers';
import { declareTypeParameters } from './signatures';
import { scopeAround, scopeInside } from './type-scope';

export type Part = Site<TypeDeclaration>;

/** Joins the parts of partial types. Other types that share a name stay apart. */
export function groupParts(sites: readonly Part[]): Part[][] {
  const groups: Part[][] = [];
  const partial = new Map<string, Part[]>();
  for (const site of sites) {
    const { modifiers, keyword, name, typeParameters } = site.node;
    if (keyword === 'extension') continue;
    let group: Part[] | undefined;
    if (has(modifiers, Modifier.Partial)) {
      const owner = has(modifiers, Modifier.File) ? site.file.path : '';
      const key = `${keyword} ${metadataName(name.text, typeParameters.length)} ${owner}`;
      group = partial.get(key);
      if (!group) partial.set(key, (group = []));
    }
    if (!group?.length) groups.push((group ??= []));
    group.push(site);
  }
  return groups;
}

export function defineSourceType(
  parts: readonly Part[],
  namespace: string,
  containingType: Definition | undefined,
): Definition {
  const first = parts[0].node;
  const typeKind = first.keyword as TypeKind;
  const modifiers = parts.reduce((all, part) => all | part.node.modifiers, 0);
  const isPromisedImmutable = parts.some((part) => part.node.promise !== undefined);
  const headScope = (part: Part): Scope => new InnerScope(scopeAround(type, part), type.typeParameters);
  const fallback = !containingType ? 'internal' : containingType.typeKind === 'interface' ? 'public' : 'private';
  const type: Definition = new Definition({
    name: first.name.text,
    namespace,
    typeKind,
    accessibility: accessibilityOf(modifiers, fallback),
    containingType,
    isStatic: has(modifiers, Modifier.Static),
    isAbstract: has(modifiers, Modifier.Abstract),
    isSealed: has(modifiers, Modifier.Sealed | Modifier.Static),
    isReadonly: typeKind === 'struct' && (has(modifiers, Modifier.Readonly) || isPromisedImmutable),
    isRefLike: has(modifiers, Modifier.Ref),
    isRecord: first.isRecord,
    isPromisedImmutable,
    typeParameters: declareTypeParameters(first.typeParameters, {
      clauses: () =>
        parts.flatMap((part) => part.node.constraints.map((clause) => ({ clause, scope: () => headScope(part) }))),
    }),
    bases: (self) => resolveBases(self, parts, headScope),
    members: (self) => sourceMembers(self, parts),
    nestedTypes: (self) => groupParts(parts.flatMap(nestedSites)).map((g) => defineSourceType(g, namespace, self)),
    attributes: (self) => parts.flatMap((part) => readAttributes(part.node.attributes, self, scopeInside(self, part))),
    layout: declaredLayout,
    parts: () => parts.map(({ file, node }) => ({ file, syntax: node })),
  });
  return type;
}

function nestedSites({ file, node }: Part): Part[] {
  return node.members.filter((member) => member.kind === 'type').map((member) => new Site(file, member));
}

const IMPLIED_BASES = {
  class: 'System.Object',
  struct: 'System.ValueType',
  enum: 'System.Enum',
  delegate: 'System.MulticastDelegate',
};

function resolveBases(self: Definition, parts: readonly Part[], scopeOf: (part: Part) => Scope): Bases {
  const { core } = parts[0].file.compilation;
  const interfaces: Type[] = [];
  let baseType: Type | undefined;
  for (const part of self.typeKind === 'enum' ? [] : parts) {
    for (const [i, syntax] of part.node.baseTypes.entries()) {
      const type = resolveType(syntax, scopeOf(part));
      if (i === 0 && self.typeKind === 'class' && !isInterface(type)) {
        if (baseType?.kind !== 'named' && (type.kind === 'named' || type.kind === 'unknown')) baseType = type;
      } else if ((isInterface(type) || type.kind === 'unknown') && !interfaces.some((t) => sameType(t, type))) {
        interfaces.push(type);
      }
    }
  }
  if (hasValueEquality(self)) interfaces.push(core.named('System.IEquatable`1', self.type));
  if (self.typeKind !== 'interface') baseType ??= core.named(IMPLIED_BASES[self.typeKind]);
  return { baseType, interfaces };
}
