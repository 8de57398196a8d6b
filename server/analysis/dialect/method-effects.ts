import type { BoundBody, BoundExpression, BoundNode, MethodSymbol, Variable } from '../../semantics';
import { displayName, walkBound } from '../../semantics';
import type { Place } from '../effects/aliases';
import { type Effects, SELF, type Step, stepIn } from '../effects/model';
import { PlaceWalker, type PlaceWrite } from '../effects/place-walker';
import { locationIn } from '../effects/scan';
import type { Target } from '../effects/target';
import type { FieldPath } from '../storage/field-paths';
import type { Invocation } from '../storage/invocation';
import { promiseOf } from '../storage/promises';
import { isInline } from '../storage/traits';

/** A write to storage that a method's caller lends it. */
export interface VisibleWrite {
  /** The assignment or the call. */
  readonly node: BoundNode;
  readonly root: Variable | 'this';
  readonly path: FieldPath;
  /** The way on from the method that is called. */
  readonly witness: Step | undefined;
}

type EffectsOf = (target: Target) => Effects;

/** The writes to the fields of `this`, also inside the methods that the object is handed to. */
export function writesToThis(body: BoundBody, effectsOf: EffectsOf): readonly VisibleWrite[] {
  const { writes, handovers } = new ObjectScan(body, effectsOf, 'this').scan();
  return [...writes, ...handovers.flatMap((handover) => writeBehind(handover, effectsOf) ?? [])];
}

/** The writes through `ref` and `out` parameters, spans and pointers, and to the variables that a local function captures. */
export function writesToCallersVariables(body: BoundBody, effectsOf: EffectsOf): readonly VisibleWrite[] {
  return new VariableScan(body, effectsOf).scan();
}

/** A call that gives the object to a method with source code. */
interface Handover {
  readonly node: BoundNode;
  readonly body: BoundBody;
  /** What the object is called there. */
  readonly as: Variable | 'this';
}

/** The nearest write, breadth first. */
function writeBehind(first: Handover, effectsOf: EffectsOf): VisibleWrite | undefined {
  const visits = [{ handover: first, callers: [] as { body: BoundBody; node: BoundNode }[] }];
  const keyOf = ({ as, body }: Handover): Variable | MethodSymbol => (as === 'this' ? body.method : as);
  const seen = new Set([keyOf(first)]);
  for (const { handover, callers } of visits) {
    const { body } = handover;
    const { writes, handovers } = new ObjectScan(body, effectsOf, handover.as).scan();
    if (writes.length > 0) {
      const witness = [...callers, { body, node: writes[0].node }].reduceRight(
        (next, at) => stepIn(displayName(at.body.method), locationIn(at.body, at.node.syntax), next),
        writes[0].witness,
      );
      return { node: first.node, root: 'this', path: writes[0].path, witness };
    }
    for (const next of handovers) {
      if (seen.has(keyOf(next))) continue;
      seen.add(keyOf(next));
      visits.push({ handover: next, callers: [...callers, { body, node: next.node }] });
    }
  }
  return undefined;
}

abstract class WriteScan extends PlaceWalker {
  protected readonly writes: VisibleWrite[] = [];

  protected write({ node, place, witness }: PlaceWrite): void {
    const root = place.root as VisibleWrite['root'];
    if (this.writes.at(-1)?.node !== node) this.writes.push({ node, root, path: place.path, witness });
  }
}

/** Follows one object through one body, under its own name and those of the locals that it is stored in. */
class ObjectScan extends WriteScan {
  private readonly handovers: Handover[] = [];
  private readonly names = new Set<Place['root']>();

  constructor(body: BoundBody, effectsOf: EffectsOf, name: Variable | 'this') {
    super(body, effectsOf);
    this.names.add(name);
  }

  scan(): { writes: readonly VisibleWrite[]; handovers: readonly Handover[] } {
    if (!isInline(this.body.method.containingType.type) || !this.names.has('this')) this.findAliases();
    this.run();
    return { writes: this.writes.map((write) => ({ ...write, root: 'this' })), handovers: this.handovers };
  }

  /** A local counts only if it never holds another object. */
  private findAliases(): void {
    const reassigned: Variable[] = [];
    walkBound(this.body.block, (node) => {
      if (node.kind === 'declaration' && node.initializer && this.isObject(node.initializer))
        this.names.add(node.variable);
      else if (node.kind === 'assignment' && node.target.kind === 'variable') reassigned.push(node.target.variable);
    });
    for (const variable of reassigned) this.names.delete(variable);
  }

  private isObject(value: BoundExpression): boolean {
    if (value.kind === 'conversion' && !value.method) return this.isObject(value.operand);
    return !isInline(value.type) && this.places.objectOf(value).some((place) => this.tracks(place));
  }

  protected tracks({ root, isBehind }: Place): boolean {
    return this.names.has(root) && (root === 'this' || isBehind);
  }

  protected override write(write: PlaceWrite): void {
    // The callee's part comes from the handover.
    const isHandedOver = write.call?.slot === SELF && write.call.target.method.body && !isInline(write.expression.type);
    if (!isHandedOver) super.write(write);
  }

  protected override onInvoke(invocation: Invocation): void {
    super.onInvoke(invocation);
    const { node, method, receiver, args } = invocation;
    const takers: Handover['as'][] = args.filter(({ value }) => this.isObject(value)).map((arg) => arg.parameter);
    // A callee that has made the promise answers for itself.
    if (receiver && this.isObject(receiver) && !promiseOf(method)) takers.push('this');
    const body = takers.length > 0 ? method.body : undefined;
    if (body) for (const as of takers) this.handovers.push({ node, body, as });
  }
}

class VariableScan extends WriteScan {
  scan(): readonly VisibleWrite[] {
    this.run();
    return this.writes;
  }

  protected tracks({ root, isBehind }: Place): boolean {
    if (typeof root === 'string' || (root.kind !== 'local' && root.kind !== 'parameter')) return false;
    const { method } = this.body;
    if (root.owner === method) return root.kind === 'parameter' && (isBehind || root.refKind !== 'none');
    for (let outer = method.containingMethod; outer; outer = outer.containingMethod) {
      if (root.owner === outer) return true;
    }
    return false;
  }
}
