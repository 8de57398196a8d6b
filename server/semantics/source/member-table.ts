import { type Member, type MethodDeclaration, Modifier, type PropertyDeclaration } from '../../syntax/ast';
import { type Definition, MemberTable } from '../model/definition';
import { resolveType } from '../names/resolve';
import { InnerScope, type Scope } from '../names/scope';
import type { TypeParameter } from '../symbols';
import { addEnumMembers, addFields } from './fields';
import { Site } from './file';
import { declareMethod } from './methods';
import { has } from './modifiers';
import { addProperty } from './properties';
import { declareTypeParameters } from './signatures';
import { addDelegateInvoke, addImpliedMembers, addPrimaryConstructor } from './synthesized';
import type { Part } from './type';
import { scopeInside } from './type-scope';

/** What holds a member: one part of a type, or an `extension` block in it. */
export interface Holder {
  readonly type: Definition;
  readonly table: MemberTable;
  readonly scope: Scope;
  readonly block?: { readonly site: Part; readonly typeParameters: readonly TypeParameter[] };
}

type Splittable = MethodDeclaration | PropertyDeclaration;

export function sourceMembers(type: Definition, parts: readonly Part[]): MemberTable {
  const table = new MemberTable();
  const holders = parts.map((part): Holder => ({ type, table, scope: scopeInside(type, part) }));
  const [{ scope }] = holders;
  if (type.typeKind === 'delegate') {
    addDelegateInvoke(holders[0], parts[0]);
  } else if (type.typeKind === 'enum') {
    const [underlying] = parts[0].node.baseTypes;
    table.enumUnderlyingType = underlying ? resolveType(underlying, scope) : scope.environment.core.keyword('int');
    addEnumMembers(holders[0], parts[0]);
  } else {
    const halves = new PartialMembers(parts);
    parts.forEach((part, i) => {
      if (part.node.parameters) addPrimaryConstructor(holders[i], part, parts);
      for (const member of part.node.members) addMember(holders[i], part, member, halves);
    });
    addImpliedMembers(holders[0], parts[0]);
  }
  return table;
}

function addMember(holder: Holder, part: Part, member: Member, halves: PartialMembers): void {
  const { file } = part;
  if (member.kind === 'field') {
    addFields(holder, new Site(file, member));
  } else if (member.kind === 'method' && !halves.isSuperseded(member)) {
    holder.table.methods.push(declareMethod(holder, new Site(file, member), halves.optionalParameters(member)));
  } else if (member.kind === 'property' && !halves.isSuperseded(member)) {
    addProperty(holder, new Site(file, member));
  } else if (member.kind === 'type' && member.keyword === 'extension' && member.parameters?.length) {
    const block = new Site(file, member);
    const inner = blockHolder(holder, block);
    for (const each of member.members) addMember(inner, block, each, halves);
  }
}

function blockHolder(outer: Holder, site: Part): Holder {
  const typeParameters = declareTypeParameters(site.node.typeParameters, {
    clauses: () => site.node.constraints.map((clause) => ({ clause, scope: () => scope })),
  });
  const scope: Scope = new InnerScope(outer.scope, typeParameters);
  return { ...outer, scope, block: { site, typeParameters } };
}

/** Pairs the two halves of partial members. The half with the code stands for both. */
class PartialMembers {
  private readonly definitions = new Map<Splittable, Splittable>();
  private readonly superseded = new Set<Splittable>();

  constructor(parts: readonly Part[]) {
    const waiting = new Map<string, Splittable>();
    for (const { file, node } of parts) {
      for (const member of node.members) {
        if ((member.kind !== 'method' && member.kind !== 'property') || !has(member.modifiers, Modifier.Partial))
          continue;
        const types = member.parameters.map(({ type }) => type && file.tree.text.slice(type.start, type.end));
        const key = `${member.name.text}(${types.join().replace(/[\s?]|\w+(\.|::)/g, '')})`;
        const other = waiting.get(key);
        waiting.set(key, member);
        if (!other) continue;
        const [definition, implementation] = hasCode(other) ? [member, other] : [other, member];
        this.superseded.add(definition);
        this.definitions.set(implementation, definition);
      }
    }
  }

  isSuperseded(member: Splittable): boolean {
    return this.superseded.has(member);
  }

  /** Which parameters are optional, as only the half without code says. */
  optionalParameters(member: Splittable): readonly boolean[] | undefined {
    return this.definitions.get(member)?.parameters.map((parameter) => parameter.defaultValue !== undefined);
  }
}

function hasCode(member: Splittable): boolean {
  return member.kind === 'method' ? member.body !== undefined : member.accessors.some((accessor) => accessor.body);
}
