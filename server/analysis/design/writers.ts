import type { BoundBody, BoundExpression, FieldSymbol, Location, MethodSymbol } from '../../semantics';
import type { Analysis } from '..';
import { locationIn } from '../effects/scan';
import { constructs } from '../kinds';
import { type Demand, demandsIn, storageAskedFor } from './demands';
import { filesSeeing, methodsMentioning } from './search';

export interface Writer {
  readonly method: MethodSymbol;
  /** Its first assignment. */
  readonly location: Location;
}

/** An object initializer, a local struct or an `out` parameter: a value that is still being put together. */
function isUnderConstruction(demand: Demand, receiver: BoundExpression | undefined): boolean {
  if (receiver?.kind === 'placeholder' && receiver.role === 'initialized') return true;
  const { root } = storageAskedFor(demand);
  return root.kind === 'variable' && (root.variable.refKind === 'none' || root.variable.refKind === 'out');
}

function assignmentIn(body: BoundBody, field: FieldSymbol): BoundExpression | undefined {
  return demandsIn(body).find((demand) => {
    const { kind, expression, owner } = demand;
    if (kind !== 'assignment' || expression.kind !== 'field' || expression.field !== field) return false;
    return (
      !(constructs(owner) && owner.containingType === field.containingType) &&
      !isUnderConstruction(demand, expression.receiver)
    );
  })?.expression;
}

/** The members that assign a field after construction. A lambda counts for the member that it lies in. */
export function writersOf(field: FieldSymbol, analysis: Analysis): Writer[] {
  const methods = filesSeeing(field, analysis).flatMap((file) => methodsMentioning(file, [field.name]));
  const writers = methods.flatMap((method) => {
    const target = method.body && assignmentIn(method.body, field);
    return target ? [{ method, location: locationIn(method.body!, target.syntax)! }] : [];
  });
  // A file that is part of two projects comes up twice.
  return [...new Map(writers.map((each) => [`${each.location.start} ${each.location.file.path}`, each])).values()];
}
