import {
  type BoundAggregate,
  type BoundBody,
  type BoundCall,
  type BoundExpression,
  interfaceNamed,
  substitute,
  type Type,
  walkBound,
} from '../../semantics';
import type { Size } from '../layout';
import { largeSize, type Scale } from './sizes';

/** LINQ to objects over a large struct. */
export interface LinqChain {
  /** The last call, or the query. */
  readonly expression: BoundExpression;
  readonly element: Type;
  readonly size: Size;
  /** For an element that goes all the way: one to fetch it, one for each delegate that takes it, one if it comes out. */
  readonly copies: number;
}

const SEQUENCE = 'System.Collections.Generic.IEnumerable`1';
const SAME_ELEMENT_CLAUSES = new Set(['where', 'orderby']);

export function linqChainsIn(body: BoundBody, scale: Scale): LinqChain[] {
  const chains: LinqChain[] = [];
  const linked = new Set<BoundExpression>();
  walkBound(body.block, (node) => {
    let chain: LinqChain | undefined;
    if (node.kind === 'aggregate' && node.form === 'query') {
      chain = measureQuery(node, scale);
    } else if (node.kind === 'call' && isOperator(node) && !linked.has(node)) {
      const calls = [];
      for (let call: BoundExpression = node; call.kind === 'call' && isOperator(call); call = call.args[0].value) {
        linked.add(call);
        calls.push(call);
      }
      chain = measureCalls(calls.reverse(), scale);
    }
    if (chain) chains.push(chain);
  });
  return chains;
}

function isOperator({ method, args }: BoundCall): boolean {
  return method.isExtension && args.length > 0 && method.containingType.fullName === 'System.Linq.Enumerable';
}

function elementOf(type: Type): Type | undefined {
  if (type.kind === 'array') return type.element;
  return interfaceNamed(type, SEQUENCE)?.args[0];
}

/** What the delegates of one call are given. */
function delegateInputs({ method, typeArguments, args }: BoundCall): Type[] {
  return args.flatMap(({ parameter }) => {
    const type = substitute(parameter.type, method.typeParameters, typeArguments);
    return type.kind === 'named' && type.definition.name === 'Func' ? type.args.slice(0, -1) : [];
  });
}

function measureCalls(calls: readonly BoundCall[], scale: Scale): LinqChain | undefined {
  const inputs = calls.flatMap(delegateInputs);
  const element = inputs.find((type) => largeSize(type, scale));
  if (element?.kind !== 'named') return undefined;
  const isElement = (type: Type | undefined): boolean =>
    type?.kind === 'named' && type.definition === element.definition;
  const expression = calls[calls.length - 1];
  const copies = 1 + inputs.filter(isElement).length + (isElement(elementOf(expression.type)) ? 1 : 0);
  return { expression, element, size: largeSize(element, scale)!, copies };
}

function measureQuery(query: BoundAggregate, scale: Scale): LinqChain | undefined {
  const { syntax, operands } = query;
  const source = operands[0]?.type;
  const element = source && elementOf(source);
  const size = element && largeSize(element, scale);
  if (!size || syntax.kind !== 'query') return undefined;
  // A provider turns the clauses into something else, such as SQL.
  if (interfaceNamed(source, 'System.Linq.IQueryable')) return undefined;
  const clauses = syntax.clauses.slice(1);
  let copies = 1;
  for (const { keyword, expressions } of clauses) {
    copies += keyword === 'orderby' ? expressions.length : 1;
    if (!SAME_ELEMENT_CLAUSES.has(keyword)) break;
  }
  return { expression: query, element, size, copies };
}
