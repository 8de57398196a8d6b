import type { BoundBody, BoundExpression, FieldSymbol, MethodSymbol, TypeDefinition } from '../../../semantics';
import { displayName, isValueType, walkBound } from '../../../semantics';
import type { Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { type Step, stepIn } from '../../effects/model';
import { storedBy } from '../../effects/place-walker';
import { locationIn } from '../../effects/scan';
import { type Demand, demandsIn } from '../../storage/demands';
import { type FieldPath, overlaps } from '../../storage/field-paths';
import { constructs } from '../../storage/traits';
import { methodsOf } from '../../uses/reach';
import { type Survey, surveyOf, type Use } from './survey';
import { type Holder, traceOf } from './trace';

/** A field that must not be left as `default` has it. */
export interface Need {
  readonly path: FieldPath;
  /** It is dereferenced, or its value was meant to come from an initializer or the parameterless constructor. */
  readonly kind: 'null' | 'initializer';
  /** The way to that use from the member that is called; absent where the use is direct. */
  readonly witness: Step | undefined;
}

/** Calls are followed this deep. */
const DEEPEST_CALL = 8;

const meet = (a: FieldPath, b: FieldPath): boolean =>
  overlaps({ path: a, precision: 'exact' }, { path: b, precision: 'exact' });

/** The fields that every constructed value starts with something other than zero in, whatever the arguments. */
function presetFields(type: TypeDefinition): ReadonlySet<FieldSymbol> {
  const fields = new Set<FieldSymbol>();
  for (const method of methodsOf(type)) {
    if (method.isStatic || method.parameters.length > 0 || !constructs(method)) continue;
    for (const statement of method.body?.block.statements ?? []) {
      if (statement.kind !== 'expression' || statement.expression.kind !== 'assignment') continue;
      const { target, value } = statement.expression;
      const trace = traceOf(target);
      const isPreset = storedBy(value) !== 'default' && !isOpenToDoubt(value);
      if (trace?.holder === 'this' && trace.path.length === 1 && isPreset) fields.add(trace.path[0]);
    }
  }
  return fields;
}

/** It comes from a parameter, did not resolve, or is a named struct such as `Vector3.Zero`, which may be all zeros. */
function isOpenToDoubt(value: BoundExpression): boolean {
  if (value.kind === 'field' || value.kind === 'property') {
    const { name } = value.kind === 'field' ? value.field : value.property;
    if (isValueType(value.type) && /zero|empty|none|default|null/i.test(name)) return true;
  }
  if (value.kind === 'new' && isValueType(value.type) && value.args.length > 0 && value.initializers.length === 0) {
    if (value.args.every((arg) => storedBy(arg.value) === 'default')) return true;
  }
  return hasNode(
    value,
    (node) => node.kind === 'unknown' || (node.kind === 'variable' && node.variable.kind === 'parameter'),
  );
}

function hasNode(root: BoundExpression, test: (node: BoundExpression) => boolean): boolean {
  let found = false;
  walkBound(root, (node) => !(found ||= 'type' in node && test(node)));
  return found;
}

/** Finds what uses need of a blank struct, and whether the code before them has seen to it. */
export class NeedFinder {
  private readonly members = new WeakMap<MethodSymbol, readonly Need[]>();
  private depth = 0;

  constructor(private readonly analysis: Analysis) {}

  /** With paths from the use's holder. */
  needsOf(use: Use): readonly Need[] {
    const { kind, path, method } = use;
    if (method) return this.needsOfMember(method).map((need) => ({ ...need, path: [...path, ...need.path] }));
    if (kind === 'dereference') return [{ path, kind: 'null', witness: undefined }];
    const field = path.at(-1)!;
    const isPreset = this.analysis.memoFor(field.containingType, presetFields).has(field);
    // A member that asks whether its field is unset is written with `default` in mind.
    const isExpected = use.isGuard && (use.holder === 'this' || !isValueType(use.expression.type));
    return isPreset && !isExpected ? [{ path, kind: 'initializer', witness: undefined }] : [];
  }

  private needsOfMember(method: MethodSymbol): readonly Need[] {
    let needs = this.members.get(method);
    if (needs || this.depth >= DEEPEST_CALL) return needs ?? [];
    // A member that calls itself finds this entry.
    this.members.set(method, []);
    const body = constructs(method) ? undefined : method.body;
    this.depth++;
    try {
      this.members.set(method, (needs = body ? this.scan(body) : []));
    } finally {
      this.depth--;
    }
    return needs;
  }

  private scan(body: BoundBody): Need[] {
    const found: Need[] = [];
    for (const use of surveyOf(body).uses) {
      if (use.holder !== 'this') continue;
      for (const need of this.unmetNeeds(use, body, body.block.syntax)) {
        if (found.some((other) => other.kind === need.kind && meet(other.path, need.path))) continue;
        const witness = stepIn(displayName(body.method), locationIn(body, use.node.syntax), need.witness);
        found.push({ ...need, witness });
      }
    }
    return found;
  }

  /** What the use needs and cannot have, given that its holder is blank where `region` starts. */
  unmetNeeds(use: Use, body: BoundBody, region: Span, owner = body.method): readonly Need[] {
    const survey = surveyOf(body);
    const at = use.expression.syntax;
    if (use.owner !== owner || survey.hasLabels || survey.attempts.some((span) => contains(span, at))) return [];
    const needs = this.needsOf(use);
    if (needs.length === 0 || isTestedBefore(use, survey, region)) return [];
    const loops = survey.loops.filter((loop) => contains(loop, at) && loop.start >= region.start);
    const mayRunBefore = (demand: Demand): boolean => {
      const span = demand.expression.syntax;
      if (demand.owner !== owner || loops.some((loop) => contains(loop, span))) return true;
      // A reference that was taken earlier may be written through at any time.
      const isInReach = span.start >= region.start || demand.kind === 'reference' || demand.kind === 'unknown';
      return isInReach && span.start <= at.start;
    };
    const earlier = demandsIn(body).filter((demand) => demand.expression !== use.expression && mayRunBefore(demand));
    return needs.filter((need) => !earlier.some((demand) => this.mayFill(demand, use.holder, need, survey)));
  }

  /** Whether the demand may give the field a value. A call that has the same need fails before it can. */
  mayFill({ expression, method }: Demand, holder: Holder, need: Need, { aliases }: Survey): boolean {
    const trace = traceOf(expression, aliases);
    if (trace?.holder !== holder) return false;
    if (!method) return meet(trace.path, need.path);
    const concerns = ({ path }: { readonly path: FieldPath }): boolean => meet([...trace.path, ...path], need.path);
    if (this.needsOfMember(method).some(concerns)) return false;
    const { writes, returned, escapes } = this.analysis.effectsOf(method).self;
    return escapes ? meet(trace.path, need.path) : writes.some(concerns) || returned.some(concerns);
  }
}

/** Whether the use runs only after a test of the struct, which may have found it blank. */
function isTestedBefore({ holder, expression }: Use, { tests, aliases }: Survey, region: Span): boolean {
  const mayTell = (node: BoundExpression): boolean => {
    // Inside a member, a local may hold the value of any field.
    if (holder === 'this' && node.kind === 'variable' && node.variable.kind === 'local') return true;
    return node.type.kind !== 'array' && traceOf(node, aliases)?.holder === holder;
  };
  return tests.some(
    (test) => test.syntax.start >= region.start && test.syntax.end <= expression.syntax.start && hasNode(test, mayTell),
  );
}
