import type { BoundBody, BoundExpression, BoundNode, BoundStatement, MethodSymbol, Variable } from '../../../semantics';
import { isCompositeStruct, isReferenceType, walkBound } from '../../../semantics';
import type { Span } from '../../../syntax/ast';
import { unsetWhen } from '../../effects/guards';
import { fieldNamedBy } from '../../storage/blanks';
import { BodyWalker } from '../../storage/body-walker';
import type { Invocation } from '../../storage/invocation';
import { type Trace, traceOf } from './trace';

/** A place where the contents of a struct matter. */
export interface Use extends Trace {
  /** `dereference`: a reference is followed. `read`: a field's value is taken. `call`: a member runs on the struct. */
  readonly kind: 'dereference' | 'read' | 'call';
  readonly expression: BoundExpression;
  /** What to show: the access or the call. */
  readonly node: BoundExpression;
  readonly method: MethodSymbol | undefined;
  readonly owner: MethodSymbol;
  /** The value is only asked whether it is unset. */
  readonly isGuard: boolean;
}

/** The uses of structs in a body, and the control flow that they are judged by. */
export interface Survey {
  /** In the order in which they run. */
  readonly uses: readonly Use[];
  /** The expressions that decide what runs next. */
  readonly tests: readonly BoundExpression[];
  readonly loops: readonly Span[];
  /** `try` statements that catch: a failure in one may be meant. */
  readonly attempts: readonly Span[];
  /** The arrays that are handed on, so that other code may fill them. */
  readonly sharedArrays: readonly BoundExpression[];
  readonly aliases: ReadonlyMap<Variable, BoundExpression>;
  readonly hasLabels: boolean;
}

export function surveyOf(body: BoundBody): Survey {
  if (!body.notes.has(Surveyor)) body.notes.set(Surveyor, new Surveyor(body).survey());
  return body.notes.get(Surveyor) as Survey;
}

function testsIn(node: BoundNode): readonly BoundExpression[] {
  switch (node.kind) {
    case 'if':
      return node.arms.map((arm) => arm.condition);
    case 'loop':
    case 'conditional':
      return node.condition ? [node.condition] : [];
    case 'switch':
    case 'switchExpression':
    case 'is':
      return [node.operand];
    case 'conditionalAccess':
      return [node.receiver];
    case 'foreach':
      return [node.collection];
    case 'operator':
      if (node.operator === '==' || node.operator === '!=') return [node];
      return ['&&', '||', '??'].includes(node.operator) ? node.operands.slice(0, -1) : [];
    default:
      return [];
  }
}

/** What a node asks of only whether it is null, zero or false. */
function guardsIn(node: BoundNode): readonly BoundExpression[] {
  if (node.kind === 'compound') return node.operator === '??' ? [node.target] : [];
  const isNullTest = node.kind === 'conditionalAccess' || (node.kind === 'operator' && node.operator === '??');
  if (isNullTest) return testsIn(node);
  if (node.kind === 'is') return [...unsetWhen(node, true), ...unsetWhen(node, false)];
  if (node.kind === 'foreach' || node.kind === 'switch' || node.kind === 'switchExpression') return [];
  return testsIn(node).flatMap((test) => [...unsetWhen(test, true), ...unsetWhen(test, false)]);
}

class Surveyor extends BodyWalker {
  private readonly uses: Use[] = [];
  private readonly guards = new Set<BoundExpression>();
  private readonly aliases = new Map<Variable, BoundExpression>();

  survey(): Survey {
    const tests: BoundExpression[] = [];
    const loops: Span[] = [];
    const attempts: Span[] = [];
    const sharedArrays: BoundExpression[] = [];
    const keptArrays = new Set<BoundExpression | undefined>();
    let hasLabels = false;
    walkBound(this.body.block, (node) => {
      tests.push(...testsIn(node));
      for (const guard of guardsIn(node)) this.guards.add(guard);
      if (node.kind === 'loop' || node.kind === 'foreach') loops.push(node.syntax);
      if (node.kind === 'try' && node.catches.length > 0) attempts.push(node.syntax);
      hasLabels ||= node.kind === 'label' || node.kind === 'gotoCase';
      if (node.kind === 'foreach' && node.variable && node.collection.type.kind === 'array') {
        this.aliases.set(node.variable, node.collection);
        keptArrays.add(node.collection);
      }
      if (node.kind === 'arrayElement' || node.kind === 'property') keptArrays.add(node.receiver);
      if (node.kind === 'assignment') keptArrays.add(node.target);
      if ('type' in node && node.type.kind === 'array' && !keptArrays.has(node)) sharedArrays.push(node);
    });
    this.run();
    return { uses: this.uses, tests, loops, attempts, sharedArrays, aliases: this.aliases, hasLabels };
  }

  private add(kind: Use['kind'], expression: BoundExpression, node: BoundExpression, method?: MethodSymbol): void {
    const trace = traceOf(expression, this.aliases);
    if (!trace || (kind !== 'call' && trace.path.length === 0)) return;
    this.uses.push({
      ...trace,
      kind,
      expression,
      node,
      method,
      owner: this.owner,
      isGuard: this.guards.has(expression),
    });
  }

  protected override statement(node: BoundStatement): void {
    const followed = node.kind === 'foreach' ? node.collection : node.kind === 'lock' ? node.resource : undefined;
    if (followed && isReferenceType(followed.type)) this.add('dereference', followed, followed);
    super.statement(node);
  }

  protected override locate(node: BoundExpression): void {
    if (node.kind === 'arrayElement' || node.kind === 'pointerElement') this.add('dereference', node.receiver, node);
    else if (node.kind === 'field' || node.kind === 'call' || node.kind === 'property')
      this.follow(node.receiver, node);
    super.locate(node);
  }

  private follow(receiver: BoundExpression | undefined, node: BoundExpression): void {
    if (receiver && isReferenceType(receiver.type)) this.add('dereference', receiver, node);
  }

  protected onRead(expression: BoundExpression): void {
    if (fieldNamedBy(expression)) this.add('read', expression, expression);
  }

  protected onInvoke({ receiver, method, node }: Invocation): void {
    if (!receiver || method.isStatic) return;
    if (node.kind === 'assignment' || node.kind === 'compound') this.follow(receiver, node);
    if (isCompositeStruct(receiver.type) && !method.isImplicit) this.add('call', receiver, node, method);
  }

  protected onWrite(): void {}
  protected onDeclare(): void {}
  protected onReference(): void {}
}
