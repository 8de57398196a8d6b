import type { BoundExpression, MethodSymbol, ParameterSymbol, Variable } from '../../semantics';
import { allInterfaces, displayName, isValueType, sameType, someType, substitute, walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Place } from '../effects/aliases';
import { PlaceWalker } from '../effects/place-walker';
import { canPause, demandsOn, isCaptured } from '../flow/variables';
import { storageOf } from '../storage/access';
import { carriesAddress, isWritableRef } from '../storage/traits';
import { everyUseOf, filesUsing } from '../uses/exhaustive';
import { familyOf } from '../uses/family';
import { hasInactiveCode, inactiveCodeMentions } from '../uses/inactive-code';
import type { Use } from '../uses/members';

export type PassingMode = 'ref' | 'in';

/** All that has to change together for a parameter to be passed by reference. */
export interface ParameterChange {
  /** The parameter, and its like in each override and implementation. */
  readonly parameters: readonly ParameterSymbol[];
  /** For `ref`, what each call passes. */
  readonly arguments: readonly PassedArgument[];
}

export interface PassedArgument {
  readonly use: Use;
  readonly value: BoundExpression;
  /** It is the receiver of an extension, and takes no keyword. */
  readonly isReceiver: boolean;
  /** It can be passed by `ref` as it stands. */
  readonly isWritable: boolean;
}

/** Any other attribute may mean that a framework calls the method, by reflection or from generated code. */
const PLAIN_ATTRIBUTES =
  /^(MethodImpl|Obsolete|Pure|Conditional|SkipLocalsInit|CLSCompliant|EditorBrowsable|Debugger\w+|\w*SuppressMessage|MemberNotNull\w*|DoesNotReturn|StackTraceHidden)(Attribute)?$/;

/** C# declares these in pairs, or wants them to take exactly the type that they give. */
const BOUND_OPERATORS = /Equality|Inequality|Than|True|False|Checked|Bitwise(And|Or)/;

/** Whether a `ref` argument would narrow how far something that the call gives or fills may travel. */
function spreadsAddresses(method: MethodSymbol): boolean {
  const fillsRefStruct = !method.isStatic && method.containingType.isRefLike && !method.isReadonly;
  const isRefLike = ({ type }: ParameterSymbol): boolean => type.kind !== 'pointer' && carriesAddress(type);
  return (
    method.refKind !== 'none' ||
    (method.returnType.kind !== 'pointer' && carriesAddress(method.returnType)) ||
    (fillsRefStruct && method.form === 'constructor') ||
    method.parameters.some((other) => isWritableRef(other.refKind) && isRefLike(other))
  );
}

function clashesWithOverload({ owner, ordinal }: ParameterSymbol): boolean {
  const isLike = (other: MethodSymbol): boolean =>
    owner.parameters.every(({ type, refKind }, i) => {
      const theirs = other.parameters[i];
      const samePassing = i === ordinal || (refKind === 'none') === (theirs.refKind === 'none');
      return samePassing && sameType(type, substitute(theirs.type, other.typeParameters, owner.typeParameters));
    });
  return owner.containingType.methods
    .filter(
      (other) => other !== owner && other.name === owner.name && !other.explicitInterface === !owner.explicitInterface,
    )
    .some((other) => other.parameters.length === owner.parameters.length && isLike(other));
}

function canDeclare(parameter: ParameterSymbol, mode: PassingMode): boolean {
  const { owner, syntax, type } = parameter;
  const declaration = owner.syntax;
  if (
    !syntax?.type ||
    (syntax.promise && (mode !== 'ref' || syntax.refKind !== 'in')) ||
    parameter.isParams ||
    (mode === 'ref' && parameter.isOptional)
  )
    return false;
  if (declaration?.kind !== 'method' && declaration?.kind !== 'localFunction') return false;
  if (owner.extendedType || clashesWithOverload(parameter)) return false;
  if (parameter.refKind === 'none' && spreadsAddresses(owner)) return false;
  if (someType(type, (part) => part.kind === 'typeParameter' && part.variance !== undefined)) return false;
  if (owner.isExtension && parameter.ordinal === 0 && !(isValueType(type) && (mode === 'ref' || type.kind === 'named')))
    return false;
  const { tree } = owner.location!.file;
  if (hasInactiveCode(tree, declaration) && inactiveCodeMentions(tree, [parameter.name])) return false;
  return declaration.attributes.every(({ name }) =>
    PLAIN_ATTRIBUTES.test(name.kind === 'name' ? name.text : name.name.text),
  );
}

/** Whether C# would let the variable be a reference: it is not captured, kept across a pause, or pointed into. */
export function canBeRef(variable: Variable): boolean {
  const { owner } = variable;
  if (!owner.body) return !owner.isAsync;
  if (canPause(owner) || isCaptured(variable, owner.body)) return false;
  // A pointer into a plain variable needs no `fixed`, but one into a reference does.
  const pointed = new Set<BoundExpression>();
  const indexed = new Set<BoundExpression>();
  walkBound(owner.body.block, (node) => {
    if (node.kind === 'addressOf') pointed.add(node.operand);
    else if (node.kind === 'inlineElement') indexed.add(node.receiver);
    else if (node.kind === 'field' && node.field.bufferLength !== undefined && !indexed.has(node)) pointed.add(node);
  });
  return [...pointed]
    .map((each) => storageOf(each, owner).root)
    .every((root) => root.kind !== 'variable' || root.variable !== variable);
}

/** Finds the writes that declarations do not show, as through `Unsafe.AsRef`. With `in` they would reach the caller. */
class WriteScan extends PlaceWalker {
  private isWritten = false;

  constructor(
    private readonly parameter: ParameterSymbol,
    analysis: Analysis,
  ) {
    super(parameter.owner.body!, analysis.effectsOf);
  }

  findsWrite(): boolean {
    this.run();
    return this.isWritten;
  }

  protected tracks({ root, isBehind }: Place): boolean {
    return root === this.parameter && !isBehind;
  }

  protected write(): void {
    this.isWritten = true;
  }
}

function bodyAllows(parameter: ParameterSymbol, mode: PassingMode, analysis: Analysis): boolean {
  const { body } = parameter.owner;
  if (!canBeRef(parameter)) return false;
  if (mode === 'ref' || !body) return true;
  return demandsOn(parameter, body).length === 0 && !new WriteScan(parameter, analysis).findsWrite();
}

/** A documentation comment that names an overload would no longer find it. */
function isCited(family: readonly MethodSymbol[], analysis: Analysis): boolean {
  const name = displayName(family[0]);
  const citation = new RegExp(`cref="[^"\\n]*\\b${name.replace(/[^\p{L}\p{N}_]/gu, '')}(\\{[^"]*\\})?\\(`, 'u');
  return filesUsing(family, analysis).some(({ tree: { text } }) => text.includes(name) && citation.test(text));
}

/** The methods of the patterns behind `foreach`, `await`, `fixed`, deconstruction, queries and interpolated strings. */
const PATTERN_METHODS =
  /^(Deconstruct|Get(Async)?Enumerator|GetAwaiter|GetPinnableReference|Append(Literal|Formatted)|Select(Many)?|Where|Cast|(Order|Then)By\w*|GroupBy|(Group)?Join)$/;

/** Whether the compiler may call it where no code names it, as a collection initializer does `Add`. */
export function isCalledUnnamed({ name, containingType, isExtension }: MethodSymbol): boolean {
  const isCollection = allInterfaces(containingType.type).some(
    (type) => type.kind === 'named' && type.definition.name === 'IEnumerable',
  );
  return (name === 'Add' && (isCollection || isExtension)) || PATTERN_METHODS.test(name);
}

function refArguments(uses: readonly Use[], parameters: readonly ParameterSymbol[]): PassedArgument[] | undefined {
  const passed = uses.flatMap((use) =>
    ('args' in use.node ? use.node.args : [])
      .filter(({ parameter }) => parameters.includes(parameter))
      .map(({ value, isReceiver }) => {
        const { access, cause, hasOtherCause } = storageOf(value, use.owner);
        const isChanged = cause?.symbol?.kind === 'parameter' && parameters.includes(cause.symbol) && !hasOtherCause;
        return { use, value, isReceiver, isWritable: (access === 'writable' && !cause) || isChanged };
      }),
  );
  return passed.some(({ use, value }) => storageOf(value, use.owner).access === 'unknown') ? undefined : passed;
}

/**
 * What must change for a parameter to become `ref` or `in`. Absent when some code would then not compile, or may not,
 * but for arguments that are not writable. Whether behaviour changes is not judged.
 */
export function planParameterChange(
  parameter: ParameterSymbol,
  mode: PassingMode,
  analysis: Analysis,
): ParameterChange | undefined {
  const { owner, ordinal } = parameter;
  const isNamed = owner.form === 'method' || owner.form === 'localFunction';
  if (
    mode === 'ref' ? !isNamed || isCalledUnnamed(owner) : owner.form === 'operator' && BOUND_OPERATORS.test(owner.name)
  )
    return undefined;
  if (!owner.location || !canDeclare(parameter, mode)) return undefined;
  const family = familyOf(owner, analysis);
  const parameters = family?.map((member) => member.parameters[ordinal]) ?? [];
  if (!family || !parameters.every((each) => canDeclare(each, mode) && bodyAllows(each, mode, analysis)))
    return undefined;
  const uses = isNamed ? everyUseOf(family, analysis, mode === 'ref') : [];
  if (!uses || uses.some(({ node }) => node.kind === 'delegate') || isCited(family, analysis)) return undefined;
  const passed = mode === 'ref' ? refArguments(uses, parameters) : [];
  return passed && { parameters, arguments: passed };
}
