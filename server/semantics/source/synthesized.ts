import type { Span } from '../../syntax/ast';
import { bindPrimaryConstructorBody } from '../binding/body';
import { baseTypeOf } from '../hierarchy';
import { Method, type MethodInit, type ParameterInit, Property } from '../model/members';
import { resolveType } from '../names/resolve';
import type { Type } from '../symbols';
import { sameType } from '../types';
import { readAttributes } from './attributes';
import type { Holder } from './member-table';
import { hasValueEquality, isImmutableStruct } from './modifiers';
import { addBackingField, addImplicitAccessors } from './properties';
import { declareParameters } from './signatures';
import type { Part } from './type';

/** The members that the compiler writes for delegates, records and primary constructors. */

function addMethod({ type, table, scope }: Holder, part: Part, init: Partial<MethodInit> & { name: string }): Method {
  const method = new Method({
    containingType: type,
    accessibility: 'public',
    isImplicit: true,
    form: 'method',
    origin: part.origin((node) => node.name),
    returnType: () => scope.environment.core.keyword('void'),
    ...init,
  });
  table.methods.push(method);
  return method;
}

function parametersOf({ scope }: Holder, part: Part): ParameterInit[] {
  return declareParameters(() => part.node.parameters ?? [], scope);
}

export function addDelegateInvoke(holder: Holder, part: Part): void {
  addMethod(holder, part, {
    name: 'Invoke',
    isVirtual: true,
    refKind: part.node.refKind,
    parameters: () => parametersOf(holder, part),
    returnType: () => resolveType(part.node.returnType!, holder.scope),
  });
}

export function addPrimaryConstructor(holder: Holder, part: Part, allParts: readonly Part[]): void {
  const { type, table, scope } = holder;
  const constructor = addMethod(holder, part, {
    name: '.ctor',
    form: 'constructor',
    isImplicit: false,
    parameters: () => parametersOf(holder, part),
    body: (self) => part.file.bodyOf(self, () => bindPrimaryConstructorBody(self, scope, part.node)),
  });
  table.primaryConstructor = constructor;
  if (!type.isRecord) return;
  const written = new Set(allParts.flatMap(writtenDataNames));
  part.node.parameters?.forEach(({ name }, ordinal) => {
    if (!written.has(name.text) && !isInherited(type.type, name.text)) addPositionalProperty(holder, part, ordinal);
  });
}

function writtenDataNames({ node }: Part): string[] {
  return node.members.flatMap((member) => {
    if (member.kind === 'field') return member.variables.map((variable) => variable.name.text);
    return member.kind === 'property' && !member.explicitInterface ? [member.name.text] : [];
  });
}

function isInherited(type: Type, name: string): boolean {
  const base = type.kind === 'named' ? baseTypeOf(type) : undefined;
  if (base?.kind !== 'named') return false;
  const isConcrete = base.definition
    .membersNamed(name)
    .some((member) => member.kind === 'field' || (member.kind === 'property' && !member.getter?.isAbstract));
  return isConcrete || isInherited(base, name);
}

function addPositionalProperty(holder: Holder, part: Part, ordinal: number): void {
  const { type, table, scope } = holder;
  const origin = part.origin((node): Span => node.parameters![ordinal].name);
  const attributesFor = (wanted: string) => () => {
    const list = part.node.parameters![ordinal].attributes.filter(({ target }) => target === wanted);
    return readAttributes(list, type, scope);
  };
  const property = new Property({
    name: part.node.parameters![ordinal].name.text,
    containingType: type,
    accessibility: 'public',
    isImplicit: true,
    form: 'property',
    origin,
    attributes: attributesFor('property'),
    type: () => table.primaryConstructor!.parameters[ordinal].type,
  });
  table.properties.push(property);
  const isSettable = type.typeKind === 'struct' && !type.isReadonly;
  addImplicitAccessors(holder, property, ['get', isSettable ? 'set' : 'init'], origin);
  addBackingField(holder, property, { origin, attributes: attributesFor('field'), isReadonly: !isSettable });
}

/** Runs after the written members are in the table, because each of those displaces an implied one. */
export function addImpliedMembers(holder: Holder, part: Part): void {
  const { type, table } = holder;
  if (isImmutableStruct(type) && !table.primaryConstructor) addMemberwiseConstructor(holder, part);
  if (type.typeKind === 'class' && !type.isStatic && !table.methods.some(({ name }) => name === '.ctor')) {
    addMethod(holder, part, { name: '.ctor', form: 'constructor' });
  }
  if (hasValueEquality(type)) addEquality(holder, part);
  const positional = type.isRecord ? table.primaryConstructor?.parameters : undefined;
  if (positional?.length) {
    const outputs = positional.map(({ name, type }): ParameterInit => ({ name, type, refKind: 'out' }));
    addUnlessWritten(holder, part, outputs, { name: 'Deconstruct', isReadonly: type.typeKind === 'struct' });
  }
}

function addUnlessWritten(
  holder: Holder,
  part: Part,
  parameters: readonly ParameterInit[],
  init: Partial<MethodInit> & { name: string },
): void {
  const isSame = (method: Method): boolean =>
    method.name === init.name &&
    method.parameters.length === parameters.length &&
    method.parameters.every((parameter, i) => sameType(parameter.type, parameters[i].type));
  if (!holder.table.methods.some(isSame)) addMethod(holder, part, { parameters: () => parameters, ...init });
}

function addMemberwiseConstructor(holder: Holder, part: Part): void {
  const stored = holder.table.fields.filter(
    ({ isStatic, backs, hasInitializer }) =>
      !isStatic && (!backs || (backs.kind === 'property' && backs.form === 'property' && !hasInitializer)),
  );
  const parameters = stored.map(({ name, type }) => ({ name, type }));
  addUnlessWritten(holder, part, parameters, { name: '.ctor', form: 'constructor' });
}

function addEquality(holder: Holder, part: Part): void {
  const { core } = holder.scope.environment;
  const self = holder.type.type;
  const isReadonly = holder.type.typeKind === 'struct';
  const test = { isReadonly, returnType: () => core.keyword('bool') };
  const add = addUnlessWritten.bind(undefined, holder, part);
  add([{ name: 'other', type: self }], { name: 'Equals', ...test });
  add([{ name: 'obj', type: core.keyword('object') }], { name: 'Equals', isOverride: true, ...test });
  add([], { name: 'GetHashCode', isOverride: true, isReadonly, returnType: () => core.keyword('int') });
  if (holder.type.isRecord) {
    // It prints the public properties, so it is `readonly` only when their getters are.
    const printed = holder.table.properties.filter(
      ({ form, isStatic, accessibility }) => form === 'property' && !isStatic && accessibility === 'public',
    );
    const onlyReads = isReadonly && printed.every(({ getter }) => getter?.isReadonly !== false);
    add([], { name: 'ToString', isOverride: true, isReadonly: onlyReads, returnType: () => core.keyword('string') });
  }
  const operands = ['left', 'right'].map((name) => ({ name, type: self }));
  for (const name of ['op_Equality', 'op_Inequality'])
    add(operands, { name, form: 'operator', isStatic: true, ...test });
}
