import type {
  BoundBody,
  BoundCall,
  BoundExpression,
  BoundProperty,
  MethodSymbol,
  ParameterSymbol,
  Variable,
} from '../../semantics';
import { sameType, walkBound } from '../../semantics';
import { isDispatched } from '../effects/model';
import { storageOf } from '../storage/access';
import { resultsOf } from '../storage/returns';
import { sourcesOf } from '../storage/spelling';
import { verbOf } from '../storage/words';

/**
 * Where a struct's value comes from. `stored`: a variable, a field or an element, which a change could be meant for.
 * `computed`: a member that makes it, or that we cannot see into. `new`: it is made on the spot.
 */
export type Origin = 'stored' | 'computed' | 'new';

/** How many getters and methods are looked through. */
const DEEPEST_CALL = 6;
const MOST_RESULTS = 8;

const LOOKUP_VERBS = new Set('get peek find first last single element min max lookup'.split(' '));

/** Whether it gives a copy of an element that stays where it is, unlike `Pop` or `Parse`. */
export function namesLookup(method: MethodSymbol): boolean {
  return LOOKUP_VERBS.has(verbOf(method) ?? '');
}

export function originOf(expression: BoundExpression, owner: MethodSymbol, depth = 0): Origin {
  const { access, cause, root } = storageOf(expression, owner);
  if (access === 'unknown') return 'new';
  if (access !== 'value' || !cause) return depth === 0 || outlivesCall(root, depth) ? 'stored' : 'computed';
  const node = cause.expression;
  const sources = sourcesOf(node);
  if (sources) return strongest(sources.map((source) => originOf(source, owner, depth)));
  if (node.kind === 'property' || node.kind === 'call') return resultOrigin(node, depth);
  return node.kind === 'await' ? 'computed' : 'new';
}

/** Inside a getter or a method, its own variables, its `this` and constants such as `Empty` are not state. */
function outlivesCall(root: BoundExpression, depth: number): boolean {
  if (root.kind === 'field') return !(root.field.isStatic && root.field.isReadonly);
  if (root.kind !== 'variable') return true;
  const { variable } = root;
  if (variable.kind !== 'local') return false;
  const mayBeOut = variable.form === 'out' || variable.form === 'local';
  return !mayBeOut || (!!variable.owner.body && isLookedUp(variable, variable.owner.body, depth));
}

/** Whether the body passes the variable by `out` to a method that fills it with stored state. */
function isLookedUp(variable: Variable, body: BoundBody, depth: number): boolean {
  let isFound = false;
  walkBound(body.block, (node) => {
    if (node.kind !== 'call' || depth >= DEEPEST_CALL) return !isFound;
    const passed = node.args.find(
      ({ value, refKind }) => refKind === 'out' && value.kind === 'variable' && value.variable === variable,
    );
    return !(isFound ||= !!passed && looksUp(node.method, passed.parameter, depth + 1));
  });
  return isFound;
}

function strongest(origins: readonly Origin[]): Origin {
  if (origins.includes('stored')) return 'stored';
  return origins.includes('computed') ? 'computed' : 'new';
}

function resultOrigin(node: BoundProperty | BoundCall, depth: number): Origin {
  const method = node.kind === 'call' ? node.method : node.getter;
  if (!method) return 'computed';
  if (node.kind === 'property' && (node.setter || node.property.backingField)) return 'stored';
  if (hasSetterTwin(method)) return 'stored';
  if (method.body && !isDispatched(method)) {
    if (depth >= DEEPEST_CALL || method.isAsync) return 'computed';
    const results = resultsOf(method.body).slice(0, MOST_RESULTS);
    const isStored = results.some(
      (result) => result.kind !== 'this' && originOf(result, method, depth + 1) === 'stored',
    );
    return isStored ? 'stored' : 'computed';
  }
  const givesElement = method.returnType.kind === 'typeParameter';
  if (node.kind === 'property') return givesElement || node.args.length > 0 ? 'stored' : 'computed';
  // A generic collection cannot make a `T`.
  return givesElement && namesLookup(method) ? 'stored' : 'computed';
}

/** `GetColor(name)` beside `SetColor(name, value)` is a property in all but its form. */
export function hasSetterTwin({ name, containingType, returnType }: MethodSymbol): boolean {
  if (!name.startsWith('Get')) return false;
  const takesIt = ({ type }: ParameterSymbol): boolean =>
    sameType(type, returnType) || (type.kind === 'typeParameter' && returnType.kind === 'typeParameter');
  return containingType
    .membersNamed(`Set${name.slice(3)}`)
    .some((twin) => twin.kind === 'method' && twin.parameters.some(takesIt));
}

/** Whether a method fills an `out` parameter with a copy of stored state. */
export function looksUp(method: MethodSymbol, parameter: ParameterSymbol, depth = 0): boolean {
  if (!method.body || isDispatched(method)) return namesLookup(method);
  let isFound = false;
  walkBound(method.body.block, (node) => {
    const isFilled =
      node.kind === 'assignment' && node.target.kind === 'variable' && node.target.variable === parameter;
    return !(isFound ||= isFilled && originOf(node.value, method, depth + 1) === 'stored');
  });
  return isFound || isLookedUp(parameter, method.body, depth);
}
