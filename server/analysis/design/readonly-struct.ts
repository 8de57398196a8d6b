import {
  type BoundBody,
  type FieldSymbol,
  type MethodSymbol,
  type PropertySymbol,
  type SourceFile,
  type TypeDefinition,
  walkBound,
} from '../../semantics';
import { Modifier } from '../../syntax/ast';
import type { Analysis } from '../analysis';
import { instanceFields } from '../layout';
import { type Demand, demandsIn, storageAskedFor } from '../storage/demands';
import { constructs } from '../storage/traits';
import { hasInactiveCode, inactiveCodeMentions } from '../uses/inactive-code';
import { methodsMentioning } from '../uses/mentions';
import { Search } from '../uses/objections';
import { filesSeeing, isExported, methodsOf } from '../uses/reach';
import { hasTellingAttribute, isExposedAsMemory, mayBeCompleted } from './contracts';
import { mayUseUnknownMember, mayWriteByStealth } from './readonly-member';

/** What must change beside the struct's own modifier. */
export interface ReadonlyPlan {
  readonly fields: readonly FieldSymbol[];
  /** Automatic properties that lose their `private set`. */
  readonly properties: readonly PropertySymbol[];
}

const propertyOf = ({ backs }: FieldSymbol): PropertySymbol | undefined =>
  backs?.kind === 'property' ? backs : undefined;

/** What others write to change this field: its property's setter, or itself. */
const doorOf = (field: FieldSymbol): FieldSymbol | MethodSymbol => propertyOf(field)?.setter ?? field;

const openFields = (type: TypeDefinition): FieldSymbol[] => instanceFields(type).filter((field) => !field.isReadonly);

/** How to make a struct `readonly`, when nothing writes it after construction and that would add no copy. */
export function planReadonlyStruct(type: TypeDefinition, analysis: Analysis): ReadonlyPlan | undefined {
  return analysis.memoFor(type, plan);
}

function plan(type: TypeDefinition, analysis: Analysis): ReadonlyPlan | undefined {
  if (type.typeKind !== 'struct' || type.isReadonly || type.parts.length === 0) return undefined;
  if (instanceFields(type).length === 0 || type.attributes.some(({ name }) => name === 'InlineArray')) return undefined;
  if (type.parts.some(({ file, syntax }) => hasInactiveCode(file.tree, syntax))) return undefined;
  const open = openFields(type);
  // A source generator may add a part, and a serializer writes fields by reflection.
  const isPartial = type.parts.some(({ syntax }) => syntax.modifiers & Modifier.Partial);
  if (mayBeCompleted(type) || ((isPartial || open.length > 0) && hasTellingAttribute(type))) return undefined;
  if (!open.every(canBeClosed)) return undefined;

  const bodies = methodsOf(type).flatMap((method) => method.body ?? []);
  if (!open.every((field) => isSetUp(field, bodies))) return undefined;
  if (bodies.some((body) => needsWritableThis(body, analysis))) return undefined;
  if (open.length > 0 && isWrittenElsewhere(type, open, analysis)) return undefined;
  return {
    fields: open.filter((field) => !field.backs),
    properties: open.flatMap((field) => propertyOf(field) ?? []).filter((property) => !property.isImplicit),
  };
}

function canBeClosed(field: FieldSymbol): boolean {
  const { syntax, bufferLength, refKind } = field;
  if (
    bufferLength !== undefined ||
    refKind !== 'none' ||
    (syntax?.modifiers ?? 0) & (Modifier.Volatile | Modifier.Required)
  ) {
    return false;
  }
  const property = propertyOf(field);
  if (!property) return !isExported(field);
  const { setter } = property;
  if (property.form === 'event' || !setter?.isImplicit) return false;
  // A record's setter becomes `init`, which serializers still find. Any other would be gone.
  if (property.isImplicit) return !isExported(setter) && !mayImplementSetter(property);
  return setter.accessibility === 'private' && property.explicitInterface === undefined;
}

function mayImplementSetter({ containingType, name }: PropertySymbol): boolean {
  const declares = (type: TypeDefinition['interfaces'][number], depth: number): boolean =>
    type.kind !== 'named' ||
    type.definition.properties.some((other) => other.name === name && other.setter) ||
    (depth > 0 && type.definition.interfaces.some((base) => declares(base, depth - 1)));
  return containingType.interfaces.some((type) => declares(type, 8));
}

/** A field that no constructor fills gets its value in some way that we do not see. */
function isSetUp(field: FieldSymbol, bodies: readonly BoundBody[]): boolean {
  if (field.hasInitializer || field.backs?.kind === 'parameter' || propertyOf(field)?.isImplicit) return true;
  return bodies.some((body) => constructs(body.method) && demandsIn(body).some((demand) => concerns(demand, field)));
}

function concerns(demand: Demand, field: FieldSymbol): boolean {
  return demand.method === doorOf(field) || storageAskedFor(demand).path.includes(field);
}

function needsWritableThis(body: BoundBody, analysis: Analysis): boolean {
  const { method } = body;
  if (method.isStatic || method.isReadonly || constructs(method)) return false;
  // The struct's own members all become `readonly`, but not those that it inherits.
  const stands = (demand: Demand): boolean => {
    const { root, path } = storageAskedFor(demand);
    return root.kind === 'this' && (path.length > 0 || demand.method?.containingType !== method.containingType);
  };
  return demandsIn(body).some(stands) || mayUseUnknownMember(body) || mayWriteByStealth(method, analysis);
}

/** Whether the demand can still be met once the field is `readonly`, or its property has lost `set`. */
function isConstruction(demand: Demand, field: FieldSymbol): boolean {
  const { owner, method } = demand;
  const { root } = storageAskedFor(demand);
  const isOwn = root.kind === 'this' && constructs(owner) && owner.containingType === field.containingType;
  if (method !== doorOf(field)) return isOwn;
  if (!method.property?.isImplicit) return isOwn && owner.form === 'constructor';
  return isOwn || (demand.expression.kind === 'placeholder' && isBeingCreated(demand.expression.source?.kind));
}

const isBeingCreated = (sourceKind: string | undefined): boolean =>
  sourceKind === undefined || sourceKind === 'new' || sourceKind === 'with';

function writesField(field: FieldSymbol, body: BoundBody): boolean {
  if (demandsIn(body).some((demand) => concerns(demand, field) && !isConstruction(demand, field))) return true;
  let found = false;
  walkBound(body.block, (node) => {
    if (node.kind !== 'unknown') return !found;
    const name = node.syntax.kind === 'memberAccess' ? node.syntax.name : node.syntax;
    return !(found ||= name.kind === 'name' && name.text === field.name);
  });
  return found;
}

function narrowToField(field: FieldSymbol, file: SourceFile): readonly MethodSymbol[] | 'found' {
  return inactiveCodeMentions(file.tree, [field.name]) ? 'found' : methodsMentioning(file, [field.name]);
}

const writers = new Search(narrowToField, writesField);

function isWrittenElsewhere(type: TypeDefinition, open: readonly FieldSymbol[], analysis: Analysis): boolean {
  if (open.some((field) => writers.mayFind(field, filesSeeing(doorOf(field), analysis)))) return true;
  // Marshalling and reflection fill visible fields without naming them.
  return open.some((field) => !field.backs && field.accessibility !== 'private') && isExposedAsMemory(type, analysis);
}
