import type {
  BoundExpression,
  Compilation,
  FieldSymbol,
  MethodSymbol,
  TypeDefinition,
  Variable,
} from '../../semantics';
import { allInterfaces, findImplementation, overriddenMethod } from '../../semantics';
import { type Declaration, Modifier, type PromiseMark } from '../../syntax/ast';
import type { Storage } from './access';

export function promiseOf({ syntax }: Variable | MethodSymbol): PromiseMark | undefined {
  // A primary constructor's syntax is its type's.
  return syntax && syntax.kind !== 'type' && 'promise' in syntax ? syntax.promise : undefined;
}

/** Whether only the promise of its type keeps it from being written. */
export function isPromisedField(field: FieldSymbol): boolean {
  if (field.isStatic || !field.containingType.isPromisedImmutable) return false;
  return field.backs !== undefined || !field.syntax || (field.syntax.modifiers & Modifier.Readonly) === 0;
}

/** The variable that the storage is, or lies in. A captured primary parameter is a field, but counts. */
export function variableHolding({ root, path }: Storage): Variable | undefined {
  if (root.kind === 'variable') return root.isDeclaration ? undefined : root.variable;
  const backs = (root.kind === 'field' ? root.field : path[0])?.backs;
  return backs?.kind === 'parameter' ? backs : undefined;
}

/** The field of an `immutable struct` or `readonly class`, after its construction, that the storage is or lies in. */
export function frozenFieldHolding({ root, path, access, cause }: Storage): FieldSymbol | undefined {
  if (access === 'value') return path.findLast(isPromisedField);
  // All of `this` holds every field; the first stands for them.
  if (cause?.kind === 'readonlyMember' && root.type.kind === 'named')
    return root.type.definition.fields.find(isPromisedField);
  if (cause?.kind !== 'readonlyField') return undefined;
  return cause.symbol?.kind === 'field' && isPromisedField(cause.symbol) ? cause.symbol : undefined;
}

/** Whether an assignment to it breaks a type's promise, though it has no setter to run. */
export function isPromisedProperty(target: BoundExpression): boolean {
  const field = target.kind === 'property' ? target.property.backingField : undefined;
  return field !== undefined && isPromisedField(field);
}

/** Whether a write to the storage breaks a promise, and so is for the dialect's rules to report. */
export function isPromised(storage: Storage): boolean {
  const variable = variableHolding(storage);
  const isInVariable = variable && promiseOf(variable) && (!storage.cause || storage.cause.symbol === variable);
  return !!isInVariable || frozenFieldHolding(storage) !== undefined;
}

/** The method whose promise binds this one: itself, one that it overrides or one that it implements. `pure` wins. */
export function promiserOf(method: MethodSymbol): MethodSymbol | undefined {
  const family = [method];
  for (let base = overriddenMethod(method); base; base = overriddenMethod(base)) family.push(base);
  const { type } = method.containingType;
  for (const contract of method.form === 'method' ? allInterfaces(type) : []) {
    const members = contract.kind === 'named' && !contract.definition.assembly ? contract.definition.methods : [];
    family.push(...members.filter((member) => promiseOf(member) && findImplementation(type, member) === method));
  }
  return family.find(isDeclaredPure) ?? family.find(promiseOf);
}

export function isDeclaredPure(method: MethodSymbol): boolean {
  return promiseOf(method)?.word === 'pure';
}

export function promiseOfType({ parts }: TypeDefinition): PromiseMark | undefined {
  return parts.find((part) => part.syntax.promise)?.syntax.promise;
}

/** The kinds of declaration that make a promise anywhere in a project or those that it refers to. */
export function promisingKindsIn(compilation: Compilation): ReadonlySet<Declaration['kind']> {
  const trees = [compilation, ...compilation.projects].flatMap(({ files }) => files.map((file) => file.tree));
  const declarations = trees.filter((tree) => tree.mayPromise).flatMap((tree) => tree.declarations);
  return new Set(declarations.filter((each) => 'promise' in each && each.promise).map((each) => each.kind));
}
