import type { Analysis } from '../../../server/analysis';
import { resultsOf } from '../../../server/analysis/storage/returns';
import { isHarmlessToLose } from '../../../server/metadata/engines/facts';
import type { BoundExpression, Member, MethodSymbol, PropertySymbol, TypeDefinition } from '../../../server/semantics';
import { walkBound } from '../../../server/semantics';

/** What a source tree says of its public API, by the same analysis that reads users' code. */

/** The classes that the engine keeps in native memory, and copies out for each read. */
const COPIED_CLASSES = ['UnityEngine.AnimationCurve', 'UnityEngine.Gradient'];
const DEEPEST_CALL = 4;

type Declared = Member | TypeDefinition;

/** What is obsolete as an error is left as a stub, which says nothing of the versions where it works. */
export function isRemoved(symbol: Declared): boolean {
  return symbol.attributes.some(({ name, args }) => name === 'Obsolete' && args[1] === true);
}

export function isExposed(symbol: Declared): boolean {
  const { accessibility, containingType } = symbol;
  const isSeen = accessibility === 'public' || accessibility === 'protected' || accessibility === 'protectedInternal';
  return isSeen && !isRemoved(symbol) && (!containingType || isExposed(containingType));
}

export function membersOf(type: TypeDefinition): Member[] {
  const isUsable = (member: Member): boolean => {
    if (member.kind === 'field') return member.bufferLength === undefined && member.refKind === 'none';
    if (member.explicitInterface) return false;
    return member.kind === 'method'
      ? ['method', 'operator', 'constructor'].includes(member.form) && member.name !== '.cctor'
      : member.form !== 'event' && !!member.getter && isExposed(member.getter);
  };
  return [...type.fields, ...type.properties, ...type.methods].filter(
    (member) => !member.isImplicit && isExposed(member) && isUsable(member),
  );
}

export function setterOf({ setter }: PropertySymbol): MethodSymbol | undefined {
  return setter && isExposed(setter) ? setter : undefined;
}

/** The direct fields of its struct that a method writes, with `*` for all; undefined where native code may write it. */
export function writesOf(method: MethodSymbol, analysis: Analysis): string[] | undefined {
  if (method.isStatic || method.containingType.typeKind !== 'struct' || method.form === 'constructor') return [];
  if (isHarmlessToLose(method.name, '*')) return [];
  const { writes, escapes, returned } = analysis.effectsOf(method).self;
  const fields = writes
    .filter(({ isLazy, path }) => !isLazy && !path.some(({ name }) => isHarmlessToLose(method.name, name)))
    .map(({ path }) => path[0]?.name ?? '*');
  if (returned.length > 0 || (escapes && fields.length === 0)) return undefined;
  return [...new Set(fields)];
}

/** A struct with a method that changes it. */
export function hasMutatingMethod(type: TypeDefinition, analysis: Analysis): boolean {
  return membersOf(type).some((member) => member.kind === 'method' && writesOf(member, analysis)?.length);
}

/** Whether each read makes a new array, or a new copy of a curve or a gradient. */
export function isFresh({ type, getter, form }: PropertySymbol): boolean {
  const mayBeCopied =
    type.kind === 'array' || (type.kind === 'named' && COPIED_CLASSES.includes(type.definition.fullName));
  return mayBeCopied && form === 'property' && !!getter && makesResult(getter, 0);
}

function makesResult(method: MethodSymbol, depth: number): boolean {
  if (method.metadata) return method.name === 'ToArray' || method.name === 'Clone';
  if (method.isAbstract || method.isImplicit || depth > DEEPEST_CALL) return false;
  const { body } = method;
  // An `extern` method marshals what it returns, unless it is generic and only casts.
  if (!body) return !method.property?.backingField && method.typeParameters.length === 0;
  const isMade = (value: BoundExpression): boolean => {
    if (value.kind === 'conversion') return isMade(value.operand);
    if (value.kind === 'conditional') return isMade(value.whenTrue) && isMade(value.whenFalse);
    if (value.kind === 'call') return value.method.name === 'Empty' || makesResult(value.method, depth + 1);
    if (value.kind === 'property') return !!value.getter && makesResult(value.getter, depth + 1);
    if (value.kind !== 'variable') return ['new', 'aggregate', 'constant'].includes(value.kind);
    let isOwn = value.variable.kind === 'local' && value.variable.form === 'local';
    const isIt = (node: BoundExpression): boolean => node.kind === 'variable' && node.variable === value.variable;
    const mayHold = (source: BoundExpression): boolean => source.kind !== 'variable' && isMade(source);
    walkBound(body.block, (node) => {
      if (node.kind === 'declaration' && node.variable === value.variable && node.initializer)
        isOwn &&= mayHold(node.initializer);
      if (node.kind === 'assignment') isOwn &&= isIt(node.target) ? mayHold(node.value) : !isIt(node.value);
    });
    return isOwn;
  };
  const results = resultsOf(body);
  return results.some(({ kind }) => kind !== 'constant') && results.every(isMade);
}
