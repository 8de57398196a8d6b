import { storageOf } from '../../analysis';
import { isInline, isWritableRef } from '../../analysis/storage/traits';
import type { AnySymbol, BoundExpression, BoundNode, BoundProperty } from '../../semantics';
import { isReferenceType, walkBound } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { Scope } from './scope';

/** What a node assigns, or lends for writing. */
export function targetsOf(node: BoundNode): readonly BoundExpression[] {
  if (node.kind === 'assignment' || node.kind === 'compound') return [node.target];
  if (node.kind === 'deconstruction') return node.targets;
  return 'args' in node ? node.args.filter(({ refKind }) => isWritableRef(refKind)).map(({ value }) => value) : [];
}

/** Tells which expressions give the same value, and do nothing else, all through a stretch of code. */
export class Repeatable {
  /** The variables, fields and properties that the stretch may assign. */
  private readonly assigned = new Set<AnySymbol>();

  constructor(
    private readonly scope: Scope,
    stretch: Span,
  ) {
    walkBound(scope.body.block, (node) => {
      if (contains(stretch, node.syntax)) this.note(node);
    });
  }

  isAssigned(symbol: AnySymbol): boolean {
    return this.assigned.has(symbol);
  }

  has(expression: BoundExpression): boolean {
    const all = (operands: readonly (BoundExpression | undefined)[]): boolean =>
      operands.every((operand) => !operand || this.has(operand));
    switch (expression.kind) {
      case 'constant':
      case 'default':
      case 'this':
        return true;
      case 'variable':
        return !this.assigned.has(expression.variable);
      case 'field':
        return !this.assigned.has(expression.field) && all([expression.receiver]);
      case 'property':
        return !this.assigned.has(expression.property) && this.onlyReads(expression) && all([expression.receiver]);
      case 'arrayElement':
        return isReferenceType(expression.type) && all([expression.receiver, ...expression.indices]);
      case 'conversion':
        return (!expression.method || !!expression.method.metadata) && all([expression.operand]);
      case 'operator':
        return !expression.method?.body && all(expression.operands);
      default:
        return false;
    }
  }

  /** Whether it names the same storage throughout, whatever is stored there. */
  hasPath(expression: BoundExpression | undefined): boolean {
    if (!expression || expression.kind === 'variable' || expression.kind === 'this') return true;
    if (expression.kind === 'arrayElement')
      return [expression.receiver, ...expression.indices].every((each) => this.has(each));
    if (expression.kind !== 'field') return false;
    const { receiver } = expression;
    return !receiver || (isInline(receiver.type) ? this.hasPath(receiver) : this.has(receiver));
  }

  private note(node: BoundNode): void {
    for (const target of targetsOf(node)) {
      if (target.kind === 'variable') this.assigned.add(target.variable);
      if (target.kind === 'field') this.assigned.add(target.field);
      if (target.kind === 'property') this.assigned.add(target.property);
    }
    if (node.kind !== 'call' || !node.receiver) return;
    const { writes } = this.scope.analysis.effectsOf(node.method).self;
    for (const field of writes.flatMap(({ path }) => path.slice(0, 1))) this.assigned.add(field.backs ?? field);
    const { root, access } = storageOf(node.receiver, this.scope.owner);
    if (writes.length > 0 && root.kind === 'variable' && access === 'writable' && isInline(root.type))
      this.assigned.add(root.variable);
  }

  private onlyReads({ getter, property, args, receiver, type }: BoundProperty): boolean {
    if (!getter || args.length > 0) return false;
    if (getter.isImplicit) return true;
    // A library's `Count`, or a link to an object such as `transform`, is how people write it twice themselves.
    if (!getter.location)
      return !!receiver && (isReferenceType(type) || ['Count', 'Length', 'Key'].includes(property.name));
    const [only, ...rest] = getter.body?.block.statements ?? [];
    return (
      only?.kind === 'return' &&
      rest.length === 0 &&
      only.value?.kind === 'field' &&
      !this.assigned.has(only.value.field)
    );
  }
}
