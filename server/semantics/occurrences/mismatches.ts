// Where the binder found no conversion or no overload. Whether unseen code could mend that is for the caller to say.
import type * as A from '../../syntax/ast';
import type { Binder } from '../binding/binder';
import { MethodGroup } from '../binding/method-group';
import { placeholder } from '../binding/nodes';
import type { BoundBody, BoundExpression, BoundNode } from '../bound';
import { builtInConversion, type Operand, signatureOf } from '../conversions/operand';
import { baseTypeOf, findSupertype } from '../hierarchy';
import { type Found, membersOf } from '../names/members';
import type { Argument } from '../overloads/applicability';
import { resolveOverloads } from '../overloads/resolve';
import type { File } from '../source/file';
import type { MethodSymbol, Type } from '../symbols';
import { NONE, specialOf, UNKNOWN } from '../types';
import { walkBound } from '../walk';
import { type Callee, calleesOf } from './callees';
import type { Trace } from './trace';

export interface ConversionMismatch {
  readonly kind: 'conversion';
  readonly span: A.Span;
  readonly from: Type;
  readonly to: Type;
}

export interface CallMismatch {
  readonly kind: 'call';
  /** Of the name that is called, or the type that is created. */
  readonly span: A.Span;
  /** The type whose members were tried; absent for a local function. */
  readonly receiver: Type | undefined;
  /** An extension could take the call too. */
  readonly isOnValue: boolean;
  readonly candidates: readonly Callee[];
  /** A type is absent for a lambda, `default`, `out var` and the like. */
  readonly args: readonly { name: string | undefined; refKind: A.RefKind; type: Type | undefined }[];
  /** An argument is a function, a collection or the like, which may fail over something inside it. */
  readonly hasCompoundArgument: boolean;
  /** No candidate would do, whatever the types of the arguments. */
  readonly isWrongShape: boolean;
}

export type Mismatch = ConversionMismatch | CallMismatch;

export function mismatchesIn(trace: Trace): Mismatch[] {
  const mismatches: Mismatch[] = [];
  for (const body of trace.bodies) {
    const { environment } = body.method.location!.file as File;
    const excused = new Set<BoundNode>();
    walkBound(body.block, (node) => {
      for (const operand of operandsThatNeedNoConversion(node)) excused.add(operand);
      const found = failedCall(node, trace, body) ?? failedDelegate(node, trace);
      if (found) mismatches.push(found);
      if (node.kind !== 'conversion' || node.isExplicit || node.conversion !== 'other' || excused.has(node)) return;
      if (builtInConversion(node.operand, node.type, environment) || isCondition(node.operand, node.type)) return;
      mismatches.push({ kind: 'conversion', span: node.syntax, from: node.operand.type, to: node.type });
    });
  }
  return mismatches;
}

/** The binder converts an index to `int`, though a `long` will do, and leaves operators that do not apply unjudged. */
function operandsThatNeedNoConversion(node: BoundNode): readonly BoundExpression[] {
  if ('indices' in node) return node.indices.filter((index) => 'operand' in index && !specialOf(index.operand.type));
  return node.kind === 'operator' ? node.operands.flatMap(withArms) : NONE;
}

/** In `text + (found ? group : "1")` the binder gives the arms the other operand's type, where C# takes `object`. */
function withArms(value: BoundExpression): BoundExpression[] {
  if (value.kind === 'conditional') return [value.whenTrue, value.whenFalse].flatMap(withArms);
  return value.kind === 'switchExpression' ? value.arms.flatMap((arm) => withArms(arm.value)) : [value];
}

/** `if (flag)` takes any type with `operator true`. */
function isCondition({ type }: BoundExpression, wanted: Type): boolean {
  return specialOf(wanted) === 'bool' && type.kind === 'named' && type.definition.membersNamed('op_True').length > 0;
}

function argumentsOf(list: readonly A.Argument[], trace: Trace): Argument[] | undefined {
  const args = list.map(({ name, refKind, value }) => ({ name: name?.text, refKind, operand: trace.meaningOf(value) }));
  const isValue = (arg: (typeof args)[number]): arg is Argument & { operand: Operand } =>
    !!arg.operand && arg.operand.kind !== 'typeName' && arg.operand.kind !== 'namespace';
  return args.every(isValue) ? args : undefined;
}

type Attempt = Pick<CallMismatch, 'span' | 'receiver' | 'isOnValue' | 'candidates'>;

function failedCall(node: BoundNode, trace: Trace, body: BoundBody): CallMismatch | undefined {
  const { syntax } = node;
  const isUndecided = node.kind === 'unknown' || (node.kind === 'new' && !node.method);
  const isCall = syntax.kind === 'invocation' || syntax.kind === 'constructorInitializer';
  if (!isUndecided || !(isCall ? node.kind === 'unknown' : syntax.kind === 'objectCreation' && node.kind === 'new'))
    return;
  const list = (syntax as A.Invocation).args;
  const args = argumentsOf(list, trace);
  const binder = trace.binderAt(syntax) ?? (list[0] && trace.binderAt(list[0].value));
  if (!args || !binder) return undefined;
  const self = body.method.containingType.type;
  const attempt =
    syntax.kind === 'invocation'
      ? failedInvocation(syntax, args, trace, binder)
      : syntax.kind === 'constructorInitializer'
        ? failedCreation(syntax, syntax.target === 'this' ? self : baseTypeOf(self), args, binder)
        : failedCreation((syntax as A.ObjectCreation).type ?? syntax, node.type, args, binder);
  if (!attempt) return undefined;
  const hasCompoundArgument = args.some(({ operand }) => operand.kind === 'pending' && operand.form !== 'declaration');
  const isWrongShape = !attempt.candidates.some((candidate) => hasRoomFor(candidate, args));
  const written = args.map(({ name, refKind, operand }) => ({ name, refKind, type: operand.type }));
  return { kind: 'call', ...attempt, args: written, hasCompoundArgument, isWrongShape };
}

/** A method group that is given to a delegate type is tried as a call with that delegate's parameters. */
function failedDelegate(node: BoundNode, trace: Trace): CallMismatch | undefined {
  const signature = (node.kind === 'unknown' || node.kind === 'delegate') && signatureOf(node.type);
  const group = signature && trace.meaningOf(node.syntax);
  if (!signature || !(group instanceof MethodGroup) || group.methods.length === 0) return undefined;
  const { syntax } = node;
  const args = signature.parameters.map(({ type, refKind }) => ({ name: undefined, refKind, type }));
  const passed = args.map((arg) => ({ ...arg, operand: placeholder('temporary', syntax, arg.type) }));
  if (group.resolve(passed, true).matches.length > 0 && !passesOtherwise(group, args)) return undefined;
  const { value, type } = group.receiver;
  const attempt = {
    span: syntax,
    receiver: value?.type ?? type,
    isOnValue: syntax.kind === 'memberAccess',
    candidates: group.methods,
  };
  return { kind: 'call', ...attempt, args, hasCompoundArgument: false, isWrongShape: false };
}

/** A call may leave out `in`, but a delegate must have it. */
function passesOtherwise({ methods }: MethodGroup, args: CallMismatch['args']): boolean {
  return methods.every(({ member }) =>
    member.parameters.some(({ refKind }, i) => refKind !== 'none' && args[i]?.refKind === 'none'),
  );
}

function hasRoomFor({ member, hasReceiver }: Callee, args: readonly Argument[]): boolean {
  const parameters = member.parameters.slice(hasReceiver ? 1 : 0);
  return (
    args.length >= parameters.filter(({ isOptional, isParams }) => !isOptional && !isParams).length &&
    (args.length <= parameters.length || !!parameters.at(-1)?.isParams) &&
    args.every(({ name }) => name === undefined || parameters.some((parameter) => parameter.name === name))
  );
}

function failedInvocation(syntax: A.Invocation, args: Argument[], trace: Trace, binder: Binder): Attempt | undefined {
  const { callee } = syntax;
  const target = trace.meaningOf(callee);
  const span = callee.kind === 'memberAccess' ? callee.name : callee;
  const candidates = calleesOf(syntax, trace, binder);
  if (candidates.length === 0) return undefined;
  if (!(target instanceof MethodGroup)) {
    const fits = resolveOverloads(candidates, { args }, binder).length > 0;
    return fits ? undefined : { span, receiver: candidates[0].container, isOnValue: false, candidates };
  }
  if (target.resolve(args).matches.length > 0) return undefined;
  const { value, type } = target.receiver;
  return { span, receiver: value?.type ?? type, isOnValue: callee.kind === 'memberAccess', candidates };
}

function failedCreation(span: A.Span, type: Type | undefined, args: Argument[], binder: Binder): Attempt | undefined {
  if (type?.kind !== 'named') return undefined;
  const { definition } = type;
  // A record has a constructor that copies it, for which we have no symbol.
  if (definition.isRecord && args.length === 1 && findSupertype(args[0].operand.type ?? UNKNOWN, definition)) return;
  const needsConstructor = definition.typeKind === 'class' || (definition.typeKind === 'struct' && args.length > 0);
  const all = membersOf(type, '.ctor', binder.core) as readonly Found<MethodSymbol>[];
  const candidates = all.filter(({ member }) => member.containingType === definition);
  if (!needsConstructor || candidates.length === 0 || resolveOverloads(candidates, { args }, binder).length > 0) return;
  return { span, receiver: type, isOnValue: false, candidates };
}
