import type { Identifier, Query, QueryClause } from '../../syntax/ast';
import type { BoundExpression } from '../bound';
import { ENUMERABLE, interfaceNamed } from '../conversions/collections';
import { resolveType } from '../names/resolve';
import type { Type } from '../symbols';
import { UNKNOWN } from '../types';
import type { Binder } from './binder';
import { bindValue } from './expressions';
import { aggregate } from './nodes';

/** Types a query as LINQ over sequences does. Over any other kind of source, its variables are unknown. */
export function bindQuery(outer: Binder, syntax: Query): BoundExpression {
  const { core } = outer;
  const operands: BoundExpression[] = [];
  let binder = outer.nested();
  let result: Type = UNKNOWN;
  const bind = (clause: QueryClause, index: number): Type => {
    const expression = clause.expressions[index];
    if (!expression) return UNKNOWN;
    operands.push(bindValue(operands.length === 0 ? outer : binder, expression));
    return operands[operands.length - 1].type;
  };
  const declare = (name: Identifier | undefined, type: Type, clause: QueryClause): void => {
    if (name) binder.declare(name, 'range', type, clause);
  };
  for (const clause of syntax.clauses) {
    const { keyword, variable } = clause;
    if (keyword === 'from' || keyword === 'join') {
      const source = bind(clause, 0);
      const element = clause.type ? resolveType(clause.type, binder.scope) : sequenceElement(source);
      declare(variable, element, clause);
      for (let i = 1; i < clause.expressions.length; i++) bind(clause, i);
      declare(clause.into, core.enumerable(element), clause);
    } else if (keyword === 'into') {
      binder = outer.nested();
      declare(variable, result, clause);
    } else {
      const [first = UNKNOWN, second = UNKNOWN] = clause.expressions.map((_, i) => bind(clause, i));
      if (keyword === 'let') declare(variable, first, clause);
      else if (keyword === 'select') result = first;
      else if (keyword === 'group') result = core.named('System.Linq.IGrouping`2', second, first);
    }
  }
  const source = operands[0]?.type ?? UNKNOWN;
  if (interfaceNamed(source, QUERYABLE)) return aggregate('query', syntax, core.named(QUERYABLE, result), operands);
  const isSequence = sequenceElement(source) !== UNKNOWN || syntax.clauses[0]?.type !== undefined;
  return aggregate('query', syntax, isSequence ? core.enumerable(result) : UNKNOWN, operands);
}

const QUERYABLE = 'System.Linq.IQueryable`1';

function sequenceElement(source: Type): Type {
  return source.kind === 'array' ? source.element : (interfaceNamed(source, ENUMERABLE)?.args[0] ?? UNKNOWN);
}
