import { membersToMarkReadonly } from '../../analysis/design/readonly-member';
import { displayName, type MethodSymbol, type PropertySymbol } from '../../semantics';
import type { Declaration } from '../../syntax/ast';
import type { FixContext } from '../context';
import { addReadonly, removeReadonly } from '../edit/modifiers';
import { supports } from '../features';
import type { Fix, TextEdit } from '../fix';
import { safetyOf } from '../safety';

const accessorsOf = ({ getter, setter }: PropertySymbol): MethodSymbol[] => [getter ?? [], setter ?? []].flat();

/** With each accessor comes its twin, if that can be marked, so that no two fixes mark one property in two ways. */
function withTwins(method: MethodSymbol, { analysis }: FixContext): Set<MethodSymbol> {
  const members = new Set(membersToMarkReadonly(method, analysis));
  for (const { property } of members) {
    for (const twin of property ? accessorsOf(property) : []) {
      for (const member of membersToMarkReadonly(twin, analysis) ?? []) members.add(member);
    }
  }
  return members;
}

/** C# wants the modifier on the property when it holds for every accessor, and on an event in any case. */
function markProperty(property: PropertySymbol, members: ReadonlySet<MethodSymbol>): TextEdit[] | undefined {
  const { file } = property.location!;
  const accessors = accessorsOf(property);
  const syntaxOf = (accessor: MethodSymbol): Declaration => accessor.syntax as Declaration;
  if (accessors.every((accessor) => accessor.isReadonly || members.has(accessor))) {
    const marked = accessors.filter((accessor) => accessor.isReadonly);
    return [
      addReadonly(file, property.syntax!),
      ...marked.flatMap((accessor) => removeReadonly(file, syntaxOf(accessor))),
    ];
  }
  if (property.form === 'event') return undefined;
  return accessors.filter((accessor) => members.has(accessor)).map((accessor) => addReadonly(file, syntaxOf(accessor)));
}

/** Marks a member `readonly`, with the members that it calls on `this`. Absent when that would add a copy or an error. */
export function markMemberReadonly(method: MethodSymbol, context: FixContext): Fix | undefined {
  const members = withTwins(method, context);
  const files = [...members].map((member) => member.location!.file);
  if (members.size === 0 || !files.every((file) => context.isEditable(file))) return undefined;
  if (!supports(context, files[0], 'readonlyMembers')) return undefined;
  const targets = [...new Set([...members].map((member) => member.property ?? member))];
  const edits = targets.map((target) =>
    target.kind === 'property'
      ? markProperty(target, members)
      : [addReadonly(target.location!.file, target.syntax as Declaration)],
  );
  if (!edits.every((list) => list !== undefined)) return undefined;
  const others = targets.length - 1;
  const rest = others === 0 ? '' : ` and the ${others === 1 ? 'member' : `${others} members`} it calls`;
  return {
    title: `Mark '${displayName(method)}'${rest} readonly`,
    ...safetyOf({ kind: 'readonlyMembers', members: [...members] }, context),
    edits: edits.flat(),
  };
}
