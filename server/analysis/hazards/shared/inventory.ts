import type {
  BoundAssignment,
  BoundBody,
  BoundCall,
  BoundCompound,
  BoundConversion,
  BoundDeconstruction,
  BoundDelegate,
  BoundExpression,
  BoundForeach,
  BoundNew,
  BoundNode,
  BoundResource,
  FieldSymbol,
  Variable,
} from '../../../semantics';
import { NONE, walkBound } from '../../../semantics';
import { fieldNamedBy, isBlank } from '../../storage/blanks';
import { demandsIn } from '../../storage/demands';
import { memberOf } from '../../storage/traits';

/** The nodes that a hazard can start from. One plain walk finds them, and most bodies need no second look. */
export interface Inventory {
  readonly calls: (BoundCall | BoundNew)[];
  readonly assignments: (BoundAssignment | BoundCompound)[];
  readonly deconstructions: BoundDeconstruction[];
  readonly loops: BoundForeach[];
  readonly locks: BoundResource[];
  /** Conversions that box, and method groups that have a receiver. */
  readonly boxes: (BoundConversion | BoundDelegate)[];
  readonly blanks: BoundExpression[];
  /** All that each variable is given by `=`; for a `ref` variable, all that it is pointed at. */
  readonly sources: Map<Variable, BoundExpression[]>;
}

export function inventoryOf(body: BoundBody): Inventory {
  if (!body.notes.has(takeInventory)) body.notes.set(takeInventory, takeInventory(body));
  return body.notes.get(takeInventory) as Inventory;
}

function takeInventory(body: BoundBody): Inventory {
  const found: Inventory = {
    calls: [],
    assignments: [],
    deconstructions: [],
    loops: [],
    locks: [],
    boxes: [],
    blanks: [],
    sources: new Map(),
  };
  const give = (variable: Variable, source: BoundExpression): void => {
    const known = found.sources.get(variable);
    if (known) known.push(source);
    else found.sources.set(variable, [source]);
  };
  walkBound(body.block, (node: BoundNode): void => {
    switch (node.kind) {
      case 'call':
        return void found.calls.push(node);
      case 'new':
      case 'default':
      case 'aggregate':
        if (isBlank(node)) found.blanks.push(node);
        else if (node.kind === 'new') found.calls.push(node);
        return;
      case 'assignment':
        if (node.target.kind === 'variable' && node.isRef === (node.target.variable.refKind !== 'none'))
          give(node.target.variable, node.value);
        return void found.assignments.push(node);
      case 'compound':
        return void found.assignments.push(node);
      case 'declaration':
        return node.initializer && give(node.variable, node.initializer);
      case 'deconstruction':
        return void found.deconstructions.push(node);
      case 'foreach':
        return void found.loops.push(node);
      case 'lock':
        return void found.locks.push(node);
      case 'conversion':
        if (node.conversion === 'boxing') found.boxes.push(node);
        return;
      case 'delegate':
        if (node.receiver) found.boxes.push(node);
    }
  });
  return found;
}

export function sourcesOfVariable(variable: Variable): readonly BoundExpression[] {
  const { body } = memberOf(variable.owner);
  return (body && inventoryOf(body).sources.get(variable)) ?? NONE;
}

/** What a local is given, where that happens only once, and further up than `use`. */
export function soleSourceOf(use: BoundExpression): BoundExpression | undefined {
  if (use.kind !== 'variable' || use.variable.kind !== 'local') return undefined;
  const sources = sourcesOfVariable(use.variable);
  return sources.length === 1 && sources[0].syntax.end <= use.syntax.start ? sources[0] : undefined;
}

/** Whether the body that declares `variable` assigns this one, or lends it out, apart from a declaration. */
export function isReassigned(variable: Variable, target: Variable | FieldSymbol = variable): boolean {
  const { body } = memberOf(variable.owner);
  if (body && !body.notes.has(findTargets)) body.notes.set(findTargets, findTargets(body));
  return (body?.notes.get(findTargets) as ReadonlySet<unknown> | undefined)?.has(target) ?? true;
}

function findTargets(body: BoundBody): Set<Variable | FieldSymbol | undefined> {
  const { assignments } = inventoryOf(body);
  // An automatic property is assigned by a call.
  const written = [
    ...demandsIn(body)
      .filter(({ kind }) => kind !== 'call')
      .map(({ expression }) => expression),
    ...assignments.map(({ target }) => target),
  ];
  return new Set(written.map((each) => (each.kind === 'variable' ? each.variable : fieldNamedBy(each))));
}
