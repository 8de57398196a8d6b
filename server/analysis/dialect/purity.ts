// What `pure` knows beyond the plain search for effects: which functions a call is handed, and what LINQ does with them.
import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  MethodSymbol,
  ParameterSymbol,
  Type,
  Variable,
} from '../../semantics';
import { allInterfaces, displayName, interfaceNamed, isInterface, NONE, walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import { isDispatched, type OutsideEffects, stepIn } from '../effects/model';
import { type CallJudge, OutsideSolver } from '../effects/outside';
import { locationIn } from '../effects/scan';
import { plainTarget } from '../effects/target';
import { type Invocation, producerOf } from '../storage/invocation';
import { isDeclaredPure } from '../storage/promises';
import { isView } from '../storage/traits';

/** Where a delegate comes from: a method group, or the caller. A lambda is judged where it is written, so it has none. */
type Origin = MethodSymbol | ParameterSymbol;

const isDelegate = (type: Type): boolean => type.kind === 'named' && type.definition.typeKind === 'delegate';
const isSequence = (type: Type): boolean => interfaceNamed(type, 'System.Collections.IEnumerable') !== undefined;

const SEQUENCE_OPERATORS = new Set(['System.Linq.Enumerable', 'System.Linq.ImmutableArrayExtensions']);
const COLLECTIONS = /^System\.(Collections\b|Linq\.I|Array$)/;
/** A dictionary makes its `Keys` on first use, which nobody can tell. */
const SEARCHES = /^(Find\w*|Exists|TrueForAll|ConvertAll|ForEach|get_Keys|get_Values)$/;
const READS = /^(get_\w+|GetEnumerator|Contains\w*|TryGetValue|IndexOf)$/;

/** Whether a library method only reads its sequences and calls its functions. Its IL cannot show that. */
function onlyReadsAndCalls({ metadata, containingType: { fullName, typeKind }, name }: MethodSymbol): boolean {
  if (!metadata) return false;
  // `Shuffle` draws random numbers.
  if (SEQUENCE_OPERATORS.has(fullName)) return name !== 'Shuffle';
  if (fullName === 'System.String') return name === 'Join' || name === 'Concat';
  return COLLECTIONS.test(fullName) && (typeKind === 'interface' ? READS : SEARCHES).test(name);
}

/** `list.Sort(…)` and `list.AddRange(…)` change nothing but a list that the method has made. */
function changesOnlyItsCollection({ method, args }: Invocation): boolean {
  const isBuffer = ({ parameter: { type } }: Invocation['args'][number]): boolean =>
    type.kind === 'array' || isView(type);
  return method.containingType.namespace.startsWith('System.Collections') && !args.some(isBuffer);
}

/** All that a variable is given. Absent when something that we cannot follow writes it. */
function valuesOf(variable: Variable, body: BoundBody): BoundExpression[] | undefined {
  const values: BoundExpression[] = [];
  let isTraceable = variable.kind === 'parameter' || variable.form === 'local';
  const isIt = (node: BoundExpression): boolean => node.kind === 'variable' && node.variable === variable;
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration' && node.initializer) {
      if (node.variable === variable) values.push(node.initializer);
      else if (node.variable.refKind !== 'none' && isIt(node.initializer)) isTraceable = false;
    } else if ((node.kind === 'assignment' || node.kind === 'compound') && isIt(node.target) && node.value) {
      values.push(node.value);
    } else if (node.kind === 'deconstruction' ? node.targets.some(isIt) : passesByReference(node, isIt)) {
      isTraceable = false;
    }
  });
  return isTraceable && variable.refKind === 'none' ? values : undefined;
}

function passesByReference(node: BoundNode, isIt: (node: BoundExpression) => boolean): boolean {
  return 'args' in node && node.args.some(({ value, refKind }) => refKind !== 'none' && isIt(value));
}

/** Whether it is a variable of the body or of a local function in it. A lambda's parameter can be given anything. */
function belongsTo({ owner, kind }: Variable, body: BoundBody): boolean {
  if (kind === 'parameter' && owner.form === 'lambda') return false;
  let method: MethodSymbol | undefined = owner;
  while (method && method !== body.method) method = method.containingMethod;
  return method !== undefined;
}

function all<T, R>(items: readonly T[], find: (item: T) => readonly R[] | undefined): R[] | undefined {
  const found = items.map(find);
  return found.includes(undefined) ? undefined : found.flatMap((each) => each!);
}

/** Absent when the delegate may be any. */
function originsOf(value: BoundExpression, body: BoundBody, seen = new Set<Variable>()): readonly Origin[] | undefined {
  const behind = (values: readonly BoundExpression[] | undefined): Origin[] | undefined =>
    values && all(values, (each) => originsOf(each, body, seen));
  switch (value.kind) {
    case 'lambda':
    case 'constant':
    case 'default':
      return NONE;
    case 'delegate':
      return [value.method];
    case 'conversion':
      return value.method ? undefined : behind([value.operand]);
    case 'conditional':
      return behind([value.whenTrue, value.whenFalse]);
    case 'operator':
      return value.method ? undefined : behind(value.operands);
    case 'placeholder':
      return value.role === 'conditional' ? behind([value.source!]) : undefined;
    case 'variable': {
      const { variable } = value;
      if (seen.has(variable)) return NONE;
      seen.add(variable);
      const given = belongsTo(variable, body) ? behind(valuesOf(variable, body)) : undefined;
      return given && variable.kind === 'parameter' ? [variable, ...given] : given;
    }
    default:
      return undefined;
  }
}

class PurityJudge implements CallJudge {
  readonly solver: OutsideSolver;
  private readonly calls = new Map<MethodSymbol, ReadonlyMap<ParameterSymbol, Invocation | undefined>>();

  constructor(private readonly analysis: Analysis) {
    this.solver = new OutsideSolver(analysis.effectsOf, this);
  }

  /** The delegate parameters that a method may run, each with the first call that does. */
  parametersRunBy(body: BoundBody): ReadonlyMap<ParameterSymbol, Invocation | undefined> {
    const { method, block } = body;
    if (this.calls.has(method)) return this.calls.get(method)!;
    const found = new Map<ParameterSymbol, Invocation>();
    if (!method.parameters.some(({ type }) => isDelegate(type))) return found;
    // A method that calls itself meanwhile is taken to run them all.
    this.calls.set(method, new Map(method.parameters.map((parameter) => [parameter, undefined])));
    walkBound(block, (node) => {
      const invocation = 'type' in node ? producerOf(node) : undefined;
      for (const value of invocation ? this.functionsRunBy(invocation) : NONE) {
        for (const origin of originsOf(value, body) ?? NONE) {
          if (origin.kind === 'parameter' && origin.owner === method && !found.has(origin))
            found.set(origin, invocation!);
        }
      }
    });
    this.calls.set(method, found);
    return found;
  }

  private functionsRunBy({ method, receiver, args }: Invocation): BoundExpression[] {
    if (receiver && isDelegate(receiver.type) && method.name === 'Invoke') return [receiver];
    const functions = args.filter(({ value }) => isDelegate(value.type));
    const run = functions.length > 0 && method.body ? this.parametersRunBy(method.body) : undefined;
    return functions.filter(({ parameter }) => !run || run.has(parameter)).map(({ value }) => value);
  }

  /** Nobody walks the call of a method group, so what it writes of its object and its arguments would go unseen. */
  private canStandAlone(method: MethodSymbol): boolean {
    const { self, parameters } = this.analysis.effectsOf(method);
    const runsOthers = method.body ? this.parametersRunBy(method.body).size > 0 : false;
    const isSettled = !isDispatched(method) || isDeclaredPure(method);
    return isSettled && !runsOthers && [self, ...parameters].every(({ writes }) => writes.length === 0);
  }

  /** The user's code that a library reaches through an argument. Absent where it may be any. */
  private codeBehind(value: BoundExpression): readonly MethodSymbol[] | undefined {
    const operand = value.kind === 'conversion' && !value.method ? value.operand : value;
    const { type } = operand;
    if (type.kind !== 'named') return NONE;
    if (isSequence(type)) return type.definition.methods.filter(({ name, body }) => name === 'GetEnumerator' && body);
    const isComparer = [type, ...allInterfaces(type)].some(
      (each) => each.kind === 'named' && isInterface(each) && each.definition.name.endsWith('Comparer'),
    );
    // `StringComparer.Ordinal`
    const isLibrarys = operand.kind === 'property' && !operand.receiver && !operand.property.location;
    return isComparer && !isLibrarys ? undefined : NONE;
  }

  standInsFor(invocation: Invocation, body: BoundBody, isOnNewObject: boolean): ReturnType<CallJudge['standInsFor']> {
    const { method, args } = invocation;
    const functions = this.functionsRunBy(invocation);
    const isInvoke = method.containingType.typeKind === 'delegate';
    const isKnown = onlyReadsAndCalls(method) || (isOnNewObject && changesOnlyItsCollection(invocation));
    const isOurs = functions.length > 0 && method.body !== undefined && !isDispatched(method);
    if (!isInvoke && !isKnown && !isOurs) return undefined;
    const origins = all(functions, (value) => originsOf(value, body));
    const reached = isKnown ? all(args, ({ value }) => this.codeBehind(value)) : NONE;
    if (!origins || !reached) return 'unknown';
    const methods = [...origins.filter((origin) => origin.kind === 'method'), ...reached];
    if (!methods.every((each) => this.canStandAlone(each))) return 'unknown';
    const open = methods.filter((each) => !isDeclaredPure(each) && !onlyReadsAndCalls(each));
    return isOurs ? [method, ...open] : open;
  }

  makesObject(value: BoundExpression): boolean {
    return (
      value.kind === 'call' &&
      onlyReadsAndCalls(value.method) &&
      /^(To[A-Z]|FindAll|ConvertAll)/.test(value.method.name)
    );
  }
}

const createJudge = (analysis: Analysis): PurityJudge => new PurityJudge(analysis);

/** What a `pure` method writes beyond the storage that it is lent. It may not run a function that its caller picks. */
export function impurityOf(body: BoundBody, analysis: Analysis): OutsideEffects {
  const judge = analysis.memo(createJudge);
  const effects = judge.solver.outsideOf(plainTarget(body.method));
  const [call] = effects.verdict === 'no' ? judge.parametersRunBy(body).values() : NONE;
  if (!call) return effects;
  const callee = stepIn(displayName(call.method), call.method.location);
  return { verdict: 'unknown', witness: stepIn(displayName(body.method), locationIn(body, call.node.syntax), callee) };
}
