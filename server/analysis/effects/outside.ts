import type {
  BoundArgument,
  BoundBody,
  BoundExpression,
  BoundNode,
  BoundStatement,
  LocalSymbol,
  MethodSymbol,
  Variable,
} from '../../semantics';
import { displayName, walkBound } from '../../semantics';
import type { Invocation } from '../storage/invocation';
import { isDeclaredPure } from '../storage/promises';
import { isInline, isView, isWritableRef } from '../storage/traits';
import type { Place } from './aliases';
import { type Effects, isDispatched, type OutsideEffects, type Step, stepIn } from './model';
import { PlaceWalker, type PlaceWrite } from './place-walker';
import { locationIn, slotAt } from './scan';
import { instanceKey, plainTarget, type Target, targetOf } from './target';

/** What one method does by itself, and whom it calls. */
interface Direct extends OutsideEffects {
  readonly calls: readonly { readonly target: Target; readonly step: Step }[];
}

interface Visit {
  readonly target: Target;
  readonly caller: Visit | undefined;
  /** The call in `caller`. */
  readonly step: Step | undefined;
}

/** Knows more of some calls than their code shows. */
export interface CallJudge {
  /** The methods to judge in place of the call, `unknown` for a doubt, or nothing to judge the call as usual. */
  standInsFor(
    invocation: Invocation,
    body: BoundBody,
    isOnNewObject: boolean,
  ): readonly MethodSymbol[] | 'unknown' | undefined;
  /** Whether a call gives an object that nothing else refers to. */
  makesObject(value: BoundExpression): boolean;
}

const CLEAN: OutsideEffects = { verdict: 'no', witness: undefined };
/** A search that has bound this many bodies without an answer ends as unknown. */
const MOST_METHODS = 20_000;

/** Finds whether methods write anything but the storage that they are lent, through any depth of calls. */
export class OutsideSolver {
  private readonly answers = new WeakMap<MethodSymbol, Map<string, OutsideEffects>>();

  constructor(
    private readonly effectsOf: (target: Target) => Effects,
    private readonly judge?: CallJudge,
  ) {}

  outsideOf(target: Target): OutsideEffects {
    return this.known(target) ?? this.remember(target, this.search(target));
  }

  private known(target: Target): OutsideEffects | undefined {
    return this.answers.get(target.method)?.get(instanceKey(target));
  }

  private remember(target: Target, answer: OutsideEffects): OutsideEffects {
    const instances = this.answers.get(target.method) ?? new Map<string, OutsideEffects>();
    this.answers.set(target.method, instances.set(instanceKey(target), answer));
    return answer;
  }

  /** Breadth first, so that it stops at the nearest write and binds few bodies. */
  private search(root: Target): OutsideEffects {
    const visits: Visit[] = [{ target: root, caller: undefined, step: undefined }];
    const seen = new Map([[root.method, new Set([instanceKey(root)])]]);
    let doubt: OutsideEffects | undefined;
    for (const visit of visits) {
      if (visits.length > MOST_METHODS) return doubt ?? { verdict: 'unknown', witness: undefined };
      const direct = this.direct(visit.target);
      if (direct.verdict === 'yes') return traced(direct, visit);
      if (direct.verdict === 'unknown') doubt ??= traced(direct, visit);
      for (const { target, step } of direct.calls) {
        const instances = seen.get(target.method) ?? new Set();
        if (instances.has(instanceKey(target)) || this.known(target) === CLEAN) continue;
        seen.set(target.method, instances.add(instanceKey(target)));
        visits.push({ target, caller: visit, step });
      }
    }
    if (!doubt) for (const visit of visits) this.remember(visit.target, CLEAN);
    return doubt ?? CLEAN;
  }

  private direct(target: Target): Direct {
    const { method } = target;
    if (method.body) return new OutsideScan(method.body, this.effectsOf, target, this.judge).scan();
    const setsStatic = method.isStatic && method.property !== undefined && method.form !== 'get';
    const generated = method.isImplicit && !method.isAbstract ? (setsStatic ? 'yes' : 'no') : 'unknown';
    const verdict = method.metadata ? libraryVerdict(method) : generated;
    return { verdict, witness: stepIn(displayName(method), method.location), calls: [] };
  }
}

function libraryVerdict({ metadata, containingType: type, name, parameters }: MethodSymbol): OutsideEffects['verdict'] {
  // An assertion only stops the program, as `throw` does.
  if (name === 'Assert' && type.fullName === 'System.Diagnostics.Debug') return 'no';
  const verdict = metadata?.effects?.outside ?? 'unknown';
  // The processor's own arithmetic has no IL, and it can write only where it is given an address.
  const isArithmetic = /^System\.(Numerics|Runtime\.Intrinsics)/.test(type.namespace);
  const takesValues = parameters.every(
    (each) => !isWritableRef(each.refKind) && isInline(each.type) && !isView(each.type),
  );
  return verdict === 'unknown' && isArithmetic && takesValues ? 'no' : verdict;
}

function traced({ verdict, witness }: OutsideEffects, last: Visit): OutsideEffects {
  let chain = witness;
  for (let visit: Visit | undefined = last; visit?.step; visit = visit.caller) {
    chain = stepIn(visit.step.member, visit.step.location, chain);
  }
  return { verdict, witness: chain };
}

class OutsideScan extends PlaceWalker {
  private verdict: OutsideEffects['verdict'] = 'no';
  private witness: Step | undefined;
  private readonly calls: { target: Target; step: Step }[] = [];
  private shared: Set<Variable> | undefined;

  constructor(
    body: BoundBody,
    effectsOf: (target: Target) => Effects,
    private readonly target: Target,
    private readonly judge: CallJudge | undefined,
  ) {
    super(body, effectsOf, target);
  }

  scan(): Direct {
    this.run();
    return { verdict: this.verdict, witness: this.witness, calls: this.calls };
  }

  private stepAt(node: BoundNode, next?: Step): Step {
    return stepIn(displayName(this.body.method), locationIn(this.body, node.syntax), next);
  }

  private doubt(node: BoundNode, next?: Step): void {
    if (this.verdict === 'no') [this.verdict, this.witness] = ['unknown', this.stepAt(node, next)];
  }

  protected tracks(place: Place): boolean {
    const { root, isBehind } = place;
    if (this.verdict === 'yes' || slotAt(place, this.target) !== undefined) return false;
    if (root === 'outside' || root === 'this') return true;
    if (root.kind === 'parameter') return isBehind;
    return root.kind === 'local' && isBehind && !this.holdsOnlyNewObjects(root);
  }

  private holdsOnlyNewObjects(local: LocalSymbol): boolean {
    return local.form === 'local' && !(this.shared ??= variablesWithOldObjects(this.body, this.judge)).has(local);
  }

  protected write({ node, witness }: PlaceWrite): void {
    [this.verdict, this.witness] = ['yes', this.stepAt(node, witness)];
  }

  protected override statement(node: BoundStatement): void {
    // Building an exception changes nothing that was there before.
    if (node.kind !== 'throw') super.statement(node);
  }

  protected override locate(node: BoundExpression): void {
    if (node.kind === 'throwExpression') return;
    if (node.kind === 'unknown' || node.kind === 'await' || node.type.kind === 'dynamic') this.doubt(node);
    super.locate(node);
  }

  protected override onInvoke(invocation: Invocation): void {
    super.onInvoke(invocation);
    const { node, receiver } = invocation;
    const target = targetOf(invocation, this.target);
    const { method } = target;
    // A library does not say whether what it writes is only the new object that it is called on.
    const isOnNewObject = method.metadata && receiver && !isInline(receiver.type) && this.isNew(receiver);
    const standIns = this.judge?.standInsFor(invocation, this.body, !!isOnNewObject);
    if (standIns === 'unknown') return this.doubt(node, stepIn(displayName(method), method.location));
    for (const each of standIns ?? []) this.calls.push({ target: plainTarget(each), step: this.stepAt(node) });
    if (standIns || isDeclaredPure(invocation.method)) return;
    if ((isOnNewObject || node.kind === 'new') && changesOnlyItself(invocation)) return;
    if (isDispatched(method) && !target.boxes[0]) this.doubt(node, stepIn(displayName(method), method.location));
    if (!isOnNewObject) this.calls.push({ target, step: this.stepAt(node) });
    else if (method.metadata.effects?.outside !== 'no') this.doubt(node, stepIn(displayName(method), undefined));
  }

  private isNew(object: BoundExpression): boolean {
    const isOwn = ({ root }: Place): boolean =>
      typeof root !== 'string' && root.kind === 'local' && this.holdsOnlyNewObjects(root);
    return this.places.objectOf(object).every(isOwn);
  }
}

/** A library's collection or string builder changes nothing else, unless it is handed code or a buffer. */
function changesOnlyItself({ method, args }: Invocation): boolean {
  const isHandedMore = ({ parameter: { type } }: BoundArgument): boolean =>
    type.kind === 'array' || isView(type) || (type.kind === 'named' && type.definition.typeKind === 'delegate');
  const isContainer = /^System\.(Collections|Text$)/.test(method.containingType.namespace);
  return method.metadata !== undefined && isContainer && !args.some(isHandedMore);
}

/** The variables that are ever given an object which the body did not make. */
function variablesWithOldObjects(body: BoundBody, judge: CallJudge | undefined): Set<Variable> {
  const isNew = (value: BoundExpression): boolean => makesObject(value) || !!judge?.makesObject(value);
  const variables = new Set<Variable>();
  const note = (target: BoundExpression, value?: BoundExpression): void => {
    if (target.kind === 'variable' && !(value && isNew(value))) variables.add(target.variable);
  };
  walkBound(body.block, (node) => {
    if (node.kind === 'declaration') {
      if (node.initializer && !isNew(node.initializer)) variables.add(node.variable);
    } else if (node.kind === 'assignment' || node.kind === 'compound') {
      note(node.target, node.value);
    } else if (node.kind === 'deconstruction') {
      for (const target of node.targets) note(target);
    } else if (node.kind === 'call' || node.kind === 'new') {
      for (const { value, refKind } of node.args) if (refKind !== 'none') note(value);
    }
  });
  return variables;
}

function makesObject(value: BoundExpression): boolean {
  return value.kind === 'new' || value.kind === 'aggregate' || value.kind === 'constant';
}
