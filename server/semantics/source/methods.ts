import { type MethodDeclaration, Modifier, type PropertyDeclaration } from '../../syntax/ast';
import { bindMemberBody } from '../binding/body';
import { baseTypeOf } from '../hierarchy';
import { Method, type MethodInit, type ParameterInit } from '../model/members';
import { resolveType } from '../names/resolve';
import { InnerScope, type Scope } from '../names/scope';
import type * as S from '../symbols';
import { NONE, substitute, typeIn } from '../types';
import { readAttributes } from './attributes';
import type { Site } from './file';
import type { Holder } from './member-table';
import { accessibilityOf, has } from './modifiers';
import { declaredOperatorName } from './operator-names';
import { declareParameters, declareTypeParameters } from './signatures';

type Traits = Pick<
  MethodInit,
  | 'containingType'
  | 'accessibility'
  | 'isStatic'
  | 'isAbstract'
  | 'isVirtual'
  | 'isOverride'
  | 'isExtension'
  | 'extendedType'
  | 'explicitInterface'
>;

/** What a method, or every accessor of a property, gets from its modifiers and from what holds it. */
export function traitsOf(
  holder: Holder,
  site: Site<MethodDeclaration | PropertyDeclaration>,
  hasCode: boolean,
): Traits {
  const { type, scope, block } = holder;
  const { modifiers, explicitInterface } = site.node;
  const isStatic = has(modifiers, Modifier.Static);
  const isInterfaceSlot =
    type.typeKind === 'interface' && !isStatic && !has(modifiers, Modifier.Sealed | Modifier.Private);
  const isPublicByDefault = type.typeKind === 'interface' && !explicitInterface;
  return {
    containingType: type,
    accessibility: accessibilityOf(modifiers, isPublicByDefault ? 'public' : 'private'),
    isStatic: isStatic || block !== undefined,
    isAbstract: has(modifiers, Modifier.Abstract) || (isInterfaceSlot && !hasCode),
    isVirtual: has(modifiers, Modifier.Virtual) || (isInterfaceSlot && hasCode),
    isOverride: has(modifiers, Modifier.Override),
    isExtension: block ? !isStatic : has(site.node.parameters[0]?.modifiers ?? 0, Modifier.This),
    extendedType: block && (() => blockReceiver(holder)[0].type),
    explicitInterface: explicitInterface && (() => resolveType(site.node.explicitInterface!, scope)),
  };
}

/** The receiver of the `extension` block that holds a member, if one does. */
export function blockReceiver({ block, scope }: Holder): readonly ParameterInit[] {
  return block ? declareParameters(() => block.site.node.parameters!, scope) : NONE;
}

function nameOf({ form, name, modifiers, parameters, isChecked }: MethodDeclaration): string {
  const isStatic = has(modifiers, Modifier.Static);
  if (form === 'method') return name.text;
  if (form === 'constructor') return isStatic ? '.cctor' : '.ctor';
  if (form === 'destructor') return '~';
  const operator = declaredOperatorName(name.text, parameters.length, isStatic);
  return isChecked ? operator.replace('op_', 'op_Checked') : operator;
}

export function declareMethod(holder: Holder, site: Site<MethodDeclaration>, optional?: readonly boolean[]): Method {
  const { modifiers, form, refKind } = site.node;
  const hasCode = site.node.body !== undefined;
  const traits = traitsOf(holder, site, hasCode);
  const own = declareTypeParameters(site.node.typeParameters, {
    clauses: () => site.node.constraints.map((clause) => ({ clause, scope: () => scope })),
    inherits: traits.isOverride || traits.explicitInterface !== undefined,
    inherited: (ordinal) => inheritedConstraints(method, site.node.parameters.length, ordinal),
  });
  const scope: Scope = own.length > 0 ? new InnerScope(holder.scope, own) : holder.scope;
  const parameters = (): ParameterInit[] => {
    let declared = declareParameters(() => site.node.parameters, scope);
    if (optional) declared = declared.map((parameter, i) => ({ ...parameter, isOptional: optional[i] }));
    return holder.block && traits.isExtension ? [...blockReceiver(holder), ...declared] : declared;
  };
  const method: Method = new Method({
    name: nameOf(site.node),
    ...traits,
    form: form === 'conversion' ? 'operator' : form,
    refKind,
    origin: site.origin((node) => node.name),
    attributes: () => readAttributes(site.node.attributes, holder.type, scope),
    typeParameters: holder.block ? [...holder.block.typeParameters, ...own] : own,
    parameters,
    returnType: () => {
      const { returnType } = site.node;
      return returnType ? resolveType(returnType, scope) : scope.environment.core.keyword('void');
    },
    isReadonly: has(modifiers, Modifier.Readonly) && holder.type.typeKind === 'struct',
    isAsync: has(modifiers, Modifier.Async),
    body: hasCode ? (self) => site.file.bodyOf(self, () => bindMemberBody(self, scope, site.node)) : undefined,
  });
  return method;
}

/** Matches by name and counts alone, because the parameter types may need these very constraints. */
function inheritedConstraints(
  method: Method,
  parameterCount: number,
  ordinal: number,
): Pick<S.TypeParameter, 'constraint' | 'constraintTypes'> | undefined {
  const first = method.isOverride ? baseTypeOf(method.containingType.type) : method.explicitInterface;
  for (let type = first; type?.kind === 'named'; type = baseTypeOf(type)) {
    const container = type;
    const base = type.definition
      .membersNamed(method.name)
      .find(
        (other): other is S.MethodSymbol =>
          other.kind === 'method' &&
          other.typeParameters.length === method.typeParameters.length &&
          other.parameters.length === parameterCount,
      );
    if (!base) continue;
    const source = base.typeParameters[ordinal];
    const translate = (bound: S.Type): S.Type =>
      typeIn(container, substitute(bound, base.typeParameters, method.typeParameters));
    return { constraint: source.constraint, constraintTypes: source.constraintTypes.map(translate) };
  }
  return undefined;
}
