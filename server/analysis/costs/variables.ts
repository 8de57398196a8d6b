import {
  type BoundBody,
  type BoundNode,
  forEachBoundChild,
  type MethodSymbol,
  type Type,
  typeIn,
  type Variable,
  walkBound,
} from '../../semantics';
import type { Analysis } from '..';
import { type Demand, demandsIn, storageAskedFor } from '../design/demands';
import { instanceFields } from '../layout';
import type { Part } from '../parts';
import { PlaceWalker } from '../place-walker';
import type { Place } from '../places';

/** How a body uses a variable that holds a struct. */

/** A member's body, then those of its lambdas and local functions. */
export function bodiesIn(body: BoundBody): BoundBody[] {
  const bodies = [body];
  walkBound(body.block, (node) => {
    if (node.kind === 'lambda' || node.kind === 'localFunction') bodies.push(node.body);
  });
  return bodies;
}

/** Whether its variables may have to outlive a pause, which a reference cannot. */
export function canPause(method: MethodSymbol): boolean {
  return method.isAsync || method.body?.isIterator === true;
}

export function mentions(root: BoundNode, variable: Variable): boolean {
  let found = false;
  walkBound(root, (node) => !(found ||= node.kind === 'variable' && node.variable === variable));
  return found;
}

/** Whether a lambda, a local function or a query within its owner's body uses it. */
export function isCaptured(variable: Variable, ownerBody: BoundBody): boolean {
  let found = false;
  const visit = (node: BoundNode): void => {
    if (found) return;
    const isQuery = node.kind === 'aggregate' && node.form === 'query';
    if (isQuery || node.kind === 'lambda' || node.kind === 'localFunction') found = mentions(node, variable);
    else forEachBoundChild(node, visit);
  };
  visit(ownerBody.block);
  return found;
}

/** The uses that would not compile, or would run on a new copy, were the variable read-only. */
export function demandsOn(variable: Variable, body: BoundBody): Demand[] {
  return demandsIn(body).filter((demand) => {
    const { root } = storageAskedFor(demand);
    return root.kind === 'variable' && root.variable === variable;
  });
}

/** What is read of a variable, inside the members that are called on it too. */
export function partsRead(variable: Variable, body: BoundBody, analysis: Analysis): readonly Part[] {
  return new ReadScan(body, analysis, variable).scan();
}

class ReadScan extends PlaceWalker {
  private readonly parts: Part[] = [];

  constructor(
    body: BoundBody,
    analysis: Analysis,
    private readonly variable: Variable,
  ) {
    super(body, analysis.effectsOf);
  }

  scan(): Part[] {
    this.run();
    return this.parts;
  }

  protected tracks({ root, isBehind }: Place): boolean {
    return root === this.variable && !isBehind;
  }

  protected write(): void {}

  protected override read(place: Place): void {
    this.parts.push(place);
  }

  protected override escape(place: Place): void {
    this.parts.push(place);
  }
}

/** Whether these parts of a struct add up to all of it. */
export function coverAll(type: Type, parts: readonly Part[], depth = 0): boolean {
  if (parts.some(({ path, precision }) => precision === 'near' || (path.length === depth && precision === 'exact')))
    return true;
  const deeper = parts.filter(({ path }) => path.length > depth);
  if (deeper.length === 0 || type.kind !== 'named') return false;
  return instanceFields(type.definition).every((field) =>
    coverAll(
      typeIn(type, field.type),
      deeper.filter(({ path }) => path[depth] === field),
      depth + 1,
    ),
  );
}
