import type { BoundExpression, BoundVariable, LocalSymbol, MethodSymbol, Variable } from '../../semantics';
import { isInterface, isValueType, walkBound } from '../../semantics';
import { isFreshArray, isFreshObject, namesState, type Storage } from '../storage/access';
import { mayBeStruct } from '../storage/traits';

/** What a boxing conversion boxes; any other expression is itself. */
export function unboxed(expression: BoundExpression): BoundExpression {
  return expression.kind === 'conversion' && expression.conversion === 'boxing' ? expression.operand : expression;
}

export function isInterlocked({ containingType }: MethodSymbol): boolean {
  return containingType.fullName === 'System.Threading.Interlocked';
}

const forcesWrites = new WeakMap<object, boolean>();

/** By its declaration alone. A `readonly` method can write only by `Unsafe.AsRef`. */
export function mayWriteSelf({ isReadonly, form, location }: MethodSymbol): boolean {
  const tree = isReadonly && form === 'method' ? location?.file.tree : undefined;
  if (tree && !forcesWrites.has(tree)) forcesWrites.set(tree, tree.mentions('AsRef'));
  return !isReadonly || (tree !== undefined && forcesWrites.get(tree) === true);
}

/** Which variables of a body are worth following, as far as declarations tell. In most bodies none is. */
export class LocalChanges {
  /** The locals and by-value parameters whose struct may be changed after they got it. */
  readonly changed = new Set<Variable>();
  /** The locals that are given a struct other than a new one. */
  readonly filled = new Set<Variable>();
  /** The locals that start with a new box, or with a fresh copy of an array or an object, and that value. */
  readonly holders = new Map<Variable, BoundExpression>();
  /** The locals that start as a copy of an element or a field. */
  private readonly copiesOfState = new Set<Variable>();
  /** It may change an array or an object that a property has just made, or the box of a default interface method. */
  mayChangeTemporary = false;

  noteChange({ root, cause }: Storage): void {
    if (cause?.kind === 'freshArray') this.mayChangeTemporary = true;
    if (root.kind === 'variable' && root.variable.refKind === 'none' && mayBeStruct(root.type)) {
      this.changed.add(root.variable);
    }
  }

  /** Atomic operations are for shared storage, so a copied number counts too. */
  noteAtomicChange(target: BoundExpression): void {
    if (target.kind !== 'variable' || target.variable.refKind !== 'none' || !isValueType(target.type)) return;
    this.changed.add(target.variable);
    this.filled.add(target.variable);
  }

  /** `source` is absent for an `out` argument. */
  noteFilling(variable: Variable, source: BoundExpression | undefined): void {
    if (source?.kind !== 'new' && source?.kind !== 'default' && mayBeStruct(variable.type)) this.filled.add(variable);
  }

  noteAssignment({ variable, type }: BoundVariable, value: BoundExpression): void {
    if (variable.refKind !== 'none' || !mayBeStruct(type)) return;
    this.noteFilling(variable, value);
    let isRevised = variable.kind === 'parameter' || this.copiesOfState.has(variable);
    walkBound(value, (node) => !(isRevised ||= node.kind === 'variable' && node.variable === variable));
    if (isRevised) this.changed.add(variable);
  }

  noteDeclaration(variable: LocalSymbol, source: BoundExpression): void {
    this.noteFilling(variable, source);
    if (mayBeStruct(variable.type) && namesState(source)) this.copiesOfState.add(variable);
    const isBox = isInterface(variable.type) && mayBeStruct(unboxed(source).type);
    if (isBox || isFreshArray(source) || isFreshObject(source)) this.holders.set(variable, source);
  }
}
