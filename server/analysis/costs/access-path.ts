import type { BoundExpression, FieldSymbol, Variable } from '../../semantics';

/** An expression that names the same storage each time, for as long as its steps keep their values. */
export interface AccessPath {
  readonly steps: ReadonlySet<Variable | FieldSymbol>;
  /** The getters on the way that are not automatic. */
  readonly getters: readonly Extract<BoundExpression, { kind: 'property' }>[];
  /** An array's element is on the way. */
  readonly hasElement: boolean;
}

const SHORT_CIRCUITS = new Set(['&&', '||', '??']);

/** Absent when it calls a method, assigns, or goes through something that the compiler has put aside. */
export function accessPathOf(expression: BoundExpression): AccessPath | undefined {
  const steps = new Set<Variable | FieldSymbol>();
  const getters: AccessPath['getters'][number][] = [];
  let hasElement = false;
  const follow = (node: BoundExpression | undefined): boolean => {
    switch (node?.kind) {
      case undefined:
      case 'this':
      case 'constant':
        return true;
      case 'variable':
        steps.add(node.variable);
        return true;
      case 'field':
        steps.add(node.field);
        return follow(node.receiver);
      case 'property':
        if (node.getter?.isImplicit && node.property.backingField) steps.add(node.property.backingField);
        else getters.push(node);
        return follow(node.receiver) && node.args.every(({ value }) => follow(value));
      case 'arrayElement':
      case 'inlineElement':
        hasElement = true;
        return follow(node.receiver) && node.indices.every(follow);
      case 'conversion':
        return !node.method && follow(node.operand);
      case 'operator':
        return !node.method && !SHORT_CIRCUITS.has(node.operator) && node.operands.every(follow);
      default:
        return false;
    }
  };
  return follow(expression) ? { steps, getters, hasElement } : undefined;
}
