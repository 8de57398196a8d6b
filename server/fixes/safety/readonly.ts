import type { Analysis } from '../../analysis';
import { hasTellingAttribute } from '../../analysis/design/contracts';
import type { ReadonlyPlan } from '../../analysis/design/readonly-struct';
import { instanceFields } from '../../analysis/layout';
import { constructs } from '../../analysis/storage/traits';
import { hasInactiveCode } from '../../analysis/uses/inactive-code';
import { methodsOf } from '../../analysis/uses/reach';
import type { BoundNode, FieldSymbol, MethodSymbol, TypeDefinition } from '../../semantics';
import { containsUnknown, hasUnknownSupertype } from '../../semantics';
import type { FixContext } from '../context';
import type { Conditions } from './model';
import { staysUnchanged } from './quiet';
import { isFullyVisible, isNamedInText, isPartial, treesAround } from './visible';

/** The ways in which reflection lists the fields that are not public. */
const PRIVATE_REFLECTION = ['NonPublic', 'GetRuntimeFields', 'DeclaredFields', 'UnsafeAccessor'];

function isWhole(type: TypeDefinition): boolean {
  return (
    !isPartial(type) &&
    !hasUnknownSupertype(type.type) &&
    !type.parts.some(({ file, syntax }) => hasInactiveCode(file.tree, syntax))
  );
}

/** Called on an `in` parameter, it ran on a copy. It will now see what happens to the original while it runs. */
function readsSteadyThis(member: MethodSymbol, analysis: Analysis): boolean {
  const { body, containingType } = member;
  if (!body) return true;
  // `ref readonly long N => ref n` would give a reference into the original.
  if (analysis.effectsOf(member).self.returned.length > 0) return false;
  const original = { type: containingType.type, home: 'caller', steps: new Set<never>() } as const;
  return staysUnchanged(original, ({ kind }: BoundNode) => kind === 'this', [body.block], body, analysis);
}

export function readonlyMemberConditions(members: readonly MethodSymbol[], { analysis }: FixContext): Conditions {
  return {
    visible: () => members.every((member) => isWhole(member.containingType) && isFullyVisible(member, analysis)),
    unchanged: () => members.every((member) => analysis.memoFor(member, readsSteadyThis)),
  };
}

/** Serializers fill public fields and private setters unasked, and private fields only when something says so. */
function isOutOfReach(field: FieldSymbol, analysis: Analysis): boolean {
  const isPrivate = field.backs ? field.backs.kind === 'parameter' : field.accessibility === 'private';
  return (
    isPrivate &&
    !hasTellingAttribute(field.containingType) &&
    !isNamedInText(field, analysis) &&
    !treesAround(field.containingType, analysis).some((tree) => PRIVATE_REFLECTION.some((name) => tree.mentions(name)))
  );
}

export function readonlyStructConditions(type: TypeDefinition, plan: ReadonlyPlan, context: FixContext): Conditions {
  const { analysis } = context;
  const fields = instanceFields(type);
  const all = methodsOf(type);
  const changed = all.filter((method) => !method.isStatic && !method.isReadonly && !constructs(method));
  const members = readonlyMemberConditions(changed, context);
  return {
    unreachable: () => fields.every((field) => field.isReadonly || isOutOfReach(field, analysis)),
    // Only the struct's own code can write a private field, and so must resolve.
    visible: () =>
      isWhole(type) &&
      !plan.fields.some((field) => containsUnknown(field.type)) &&
      (plan.fields.length > 0 ? all : changed).every((method) => isFullyVisible(method, analysis)),
    unchanged: members.unchanged,
  };
}
