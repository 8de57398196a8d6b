import type {
  BoundBody,
  BoundExpression,
  BoundNode,
  BoundStatement,
  LocalSymbol,
  MethodSymbol,
  Type,
  Variable,
} from '../../semantics';
import { NONE, specialOf } from '../../semantics';
import type { Loan, Place } from '../effects/aliases';
import type { Change } from '../effects/change-walker';
import { type Effects, isDispatched } from '../effects/model';
import type { PlaceWrite } from '../effects/place-walker';
import type { Target } from '../effects/target';
import { namesState } from '../storage/access';
import { ALL, type Part } from '../storage/field-paths';
import type { Invocation } from '../storage/invocation';
import { carriesAddress, isInline } from '../storage/traits';
import { ControlFlowWalker } from './control';
import type { Definition, Flow, FlowEvent, Read, Update } from './graph';

export interface FlowRequest {
  readonly body: BoundBody;
  /** Structs; or for a variable of a reference type, the box or the array that it alone refers to. */
  readonly variables: ReadonlySet<Variable>;
  /** The struct in each of those boxes. */
  readonly boxes?: ReadonlyMap<Variable, Type>;
  readonly effectsOf: (target: Target) => Effects;
  readonly context?: Target;
  /** Hears of each variable that is lent to code which we cannot see. */
  readonly onUnseen?: (expression: BoundExpression, callee: MethodSymbol) => void;
}

export function buildFlow(request: FlowRequest): Flow {
  return new FlowBuilder(request).build();
}

/** The events and the calls of a stretch of code start here. */
interface Mark {
  readonly events: number;
  readonly calls: number;
  readonly assignments: number;
}

class FlowBuilder extends ControlFlowWalker {
  private readonly events: FlowEvent[] = [];
  private readonly escaped = new Set<Variable>();
  private readonly calls: Invocation[] = [];
  private assignments = 0;
  /** The expression statements that do nothing but change a variable. */
  private readonly plainUpdates = new Map<BoundExpression, Update>();
  private readonly tests = new Map<BoundExpression, Read[]>();
  private statementStart = 0;
  private offset = 0;
  private reading: BoundExpression | undefined;
  private reader: Invocation | undefined;

  constructor(private readonly request: FlowRequest) {
    super(request.body, request.effectsOf, request.context);
    this.ignoreUntracked();
  }

  build(): Flow {
    this.run();
    return { events: this.events, escaped: this.escaped, functions: this.functions };
  }

  protected tracks({ root, isBehind }: Place): boolean {
    return this.request.variables.has(root as Variable) && isBehind !== isInline((root as Variable).type);
  }

  protected override receiverType(receiver: BoundExpression): Type | undefined {
    return receiver.kind === 'variable' ? this.request.boxes?.get(receiver.variable) : undefined;
  }

  private emit(event: FlowEvent): void {
    event.point.event = event;
    this.events.push(event);
  }

  private emitRead(variable: Variable, part: Part): void {
    const { owner, offset, reading: expression, reader } = this;
    const point = this.advance();
    this.emit({
      kind: 'read',
      variable,
      point,
      owner,
      part,
      expression,
      reader,
      offset,
      isTest: false,
      feeds: NONE,
      through: NONE,
    });
  }

  protected override read(place: Place): void {
    this.emitRead(place.root as Variable, place);
  }

  private isObject(expression: BoundExpression): expression is BoundExpression & { kind: 'variable' } {
    return (
      expression.kind === 'variable' && !isInline(expression.type) && this.request.variables.has(expression.variable)
    );
  }

  protected override onRead(expression: BoundExpression): void {
    // A second reference to a box or an array may read it at any time.
    if (this.isObject(expression)) this.escaped.add(expression.variable);
    this.reading = expression;
    super.onRead(expression);
    this.reading = undefined;
  }

  protected override onReceiverRead(receiver: BoundExpression, { method }: Target): void {
    if (!this.isObject(receiver)) return this.onRead(receiver);
    if (method.containingType.typeKind === 'class') this.emitRead(receiver.variable, ALL);
  }

  protected override locate(node: BoundExpression): void {
    if (node.kind !== 'arrayElement' || !this.isObject(node.receiver)) return super.locate(node);
    for (const index of node.indices) this.value(index);
  }

  protected override escape(place: Place): void {
    this.escaped.add(place.root as Variable);
  }

  protected override onUnknown(operand: BoundExpression): void {
    for (const place of this.places.of(operand)) if (this.tracks(place)) this.read({ ...place, precision: 'near' });
  }

  /**
   * Only a body that takes a pointer, or a result that holds one, keeps an address beyond the call. One that is lent
   * the variable in order to change it, or to say yes or no, is done with it when it returns.
   */
  protected override escapeInto(place: Place, loan: Loan, target: Target): void {
    const { method } = target;
    this.request.onUnseen?.(loan.expression, method);
    const isChange = this.effectsOf(target).slot(loan.slot).writes.length > 0 && method.form !== 'constructor';
    const givesAddress = method.refKind !== 'none' || carriesAddress(method.returnType);
    const onlyTests = specialOf(method.returnType) === 'bool' && this.effectsOf(target).self.writes.length === 0;
    const mayKeep = givesAddress || (method.body !== undefined && !isDispatched(method) && !onlyTests);
    if (place.isBehind || loan.expression.type.kind === 'pointer' || (mayKeep && !isChange)) this.escape(place);
    else this.read({ ...place, precision: 'near' });
  }

  private define(variable: Variable, node: BoundNode, details: Pick<Definition, 'source' | 'out' | 'isCertain'>): void {
    this.emit({ kind: 'definition', variable, point: this.advance(), owner: this.owner, node, ...details });
  }

  protected override onDeclare(variable: LocalSymbol, source: BoundExpression | undefined, node: BoundNode): void {
    if (this.request.variables.has(variable)) this.define(variable, node, { source, out: undefined, isCertain: true });
  }

  protected override onWrite(target: BoundExpression, node: BoundExpression, value?: BoundExpression): void {
    if (!isInitialized(target)) this.assignments++;
    if (this.isObject(target)) this.escaped.add(target.variable);
    if (!value || !this.isWhole(target) || this.isRevision(target.variable, node)) {
      return super.onWrite(target, node, value);
    }
    const isCertain = this.isUnconditional || target.isDeclaration;
    this.define(target.variable, node, { source: value, out: undefined, isCertain });
  }

  private isWhole(target: BoundExpression): target is BoundExpression & { kind: 'variable' } {
    return target.kind === 'variable' && this.request.variables.has(target.variable);
  }

  /**
   * Whether an assignment of all of a variable may be meant for its original: `a = a with { … }`, any assignment to a
   * parameter, and `var a = all[i]; a = default;`, where the copy was good for nothing else.
   */
  private isRevision(variable: Variable, node: BoundExpression): boolean {
    if (node.kind !== 'assignment' || this.isResultUsed(node)) return false;
    if (variable.kind === 'parameter') return true;
    const last = this.events.findLast((event) => event.variable === variable);
    if (last?.kind === 'definition' && last.node.kind === 'declaration' && namesState(last.source)) return true;
    return this.events.slice(this.statementStart).some((event) => event.kind === 'read' && event.variable === variable);
  }

  protected override onInvoke(invocation: Invocation): void {
    if (!isInitialized(invocation)) this.calls.push(invocation);
    const { receiver, method } = invocation;
    // The length of an array is none of its elements.
    if (receiver?.type.kind === 'array' && method.form === 'get' && this.isObject(receiver)) return;
    this.reader = invocation;
    super.onInvoke(invocation);
    this.reader = undefined;
    for (const { value, refKind } of invocation.args) {
      if (refKind !== 'none' && this.isObject(value)) this.escaped.add(value.variable);
      if (refKind !== 'out' || !this.isWhole(value)) continue;
      const isCertain = this.isUnconditional || value.isDeclaration;
      this.define(value.variable, invocation.node, { source: undefined, out: { invocation }, isCertain });
    }
  }

  protected override write(write: PlaceWrite): void {
    const { call, expression } = write;
    const isFilled = call?.target.method.parameters[call.slot]?.refKind === 'out' && this.isWhole(expression);
    if (!isFilled) super.write(write);
  }

  protected onChange(change: Change, { place, call, expression }: PlaceWrite): void {
    const places = this.places.of(expression);
    // An alias that is also pointed elsewhere may never write this variable.
    if (places.some(({ root }) => root !== change.root)) return;
    const replaces = call ? call.target.method.isImplicit && call.target.method.form === 'set' : true;
    const isCertain = replaces && this.isUnconditional && place.precision === 'exact' && places.length === 1;
    const variable = change.root as Variable;
    this.emit({ kind: 'update', variable, point: this.advance(), owner: this.owner, change, isCertain });
  }

  private mark(): Mark {
    return { events: this.events.length, calls: this.calls.length, assignments: this.assignments };
  }

  private readsSince({ events }: Mark): Read[] {
    return this.events
      .slice(events)
      .filter((event): event is Read => event.kind === 'read' && event.owner === this.owner);
  }

  protected override drop(expression: BoundExpression): void {
    const start = this.mark();
    this.statementStart = start.events;
    super.drop(expression);
    const update = this.events.slice(start.events).findLast((event) => event.kind !== 'read');
    if (update?.kind !== 'update' || update.change.isResultUsed || update.owner !== this.owner) return;
    const { call } = update.change;
    if (this.assignments - start.assignments > (call ? 0 : 1)) return;
    const through = this.calls.slice(start.calls).filter((each) => each !== call?.invocation);
    feed(this.readsSince(start), [update], through);
    this.plainUpdates.set(expression, update);
  }

  protected override test(condition: BoundExpression): void {
    const start = this.mark();
    super.test(condition);
    if (this.events.length === start.events) return;
    const reads = this.readsSince(start);
    for (const read of reads) read.isTest = true;
    if (this.assignments === start.assignments) this.tests.set(condition, reads);
  }

  protected override statement(node: BoundStatement): void {
    const firstCall = this.calls.length;
    this.offset = node.syntax.start;
    super.statement(node);
    if (node.kind !== 'if' || !node.arms.some(({ condition }) => this.tests.has(condition))) return;
    const updates: Update[] = [];
    if (!this.onlyUpdates(node, updates) || updates.length === 0) return;
    const own = new Set(updates.map(({ change }) => change.call?.invocation));
    const through = this.calls.slice(firstCall).filter((each) => !own.has(each));
    for (const { condition } of node.arms) feed(this.tests.get(condition) ?? NONE, updates, through);
  }

  private onlyUpdates(node: BoundStatement, updates: Update[]): boolean {
    if (node.kind === 'block') return node.statements.every((each) => this.onlyUpdates(each, updates));
    if (node.kind === 'if') {
      const { arms, otherwise } = node;
      return (
        arms.every(({ body }) => this.onlyUpdates(body, updates)) &&
        (!otherwise || this.onlyUpdates(otherwise, updates))
      );
    }
    const update = node.kind === 'expression' && this.plainUpdates.get(node.expression);
    return !!update && updates.push(update) > 0;
  }
}

/** It fills the struct that an initializer or a `with` is making. */
function isInitialized(node: BoundExpression | Invocation): boolean {
  const receiver = 'receiver' in node ? node.receiver : undefined;
  return receiver?.kind === 'placeholder' && receiver.role === 'initialized' && isInline(receiver.type);
}

function feed(reads: readonly Read[], updates: readonly Update[], through: readonly Invocation[]): void {
  for (const read of reads) {
    if (updates.every(({ variable }) => variable === read.variable)) Object.assign(read, { feeds: updates, through });
  }
}
