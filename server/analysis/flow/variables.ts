import {
  type BoundBody,
  type BoundNode,
  forEachBoundChild,
  type MethodSymbol,
  type Variable,
  walkBound,
} from '../../semantics';
import type { Analysis } from '../analysis';
import type { Place } from '../effects/aliases';
import { PlaceWalker } from '../effects/place-walker';
import { type Demand, demandsIn, storageAskedFor } from '../storage/demands';
import type { Part } from '../storage/field-paths';

/** How a body uses a variable that holds a struct. */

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
