import type {
  BoundBody,
  BoundExpression,
  Compilation,
  FieldSymbol,
  Location,
  MethodSymbol,
  SourceFile,
} from '../../semantics';
import { type Expression, walk } from '../../syntax';
import type { Analysis } from '../analysis';
import { locationIn } from '../effects/scan';
import { type Demand, demandsIn, storageAskedFor } from '../storage/demands';
import { constructs } from '../storage/traits';
import { FileMemo } from './file-memo';
import { filesSeeing } from './reach';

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

/** The names that an assignment's left side ends in. */
function namesAssigned(target: Expression): string[] {
  if (target.kind === 'tuple') return target.elements.flatMap(({ value }) => namesAssigned(value));
  if (target.kind === 'parenthesized') return namesAssigned(target.operand);
  const name = target.kind === 'memberAccess' ? target.name : target;
  return name.kind === 'name' ? [name.text] : [];
}

/** By syntax alone, so that the many methods which only read an `X` or a `Count` are never bound. */
const assigners = new FileMemo<Compilation, ReadonlyMap<string, ReadonlySet<MethodSymbol>>>((_compilation, file) => {
  const byName = new Map<string, Set<MethodSymbol>>();
  for (const method of file.methods) {
    if (!method.syntax || method.syntax.kind === 'type') continue;
    walk(method.syntax, (node) => {
      const isStep =
        (node.kind === 'unary' || node.kind === 'postfix') && (node.operator === '++' || node.operator === '--');
      const target = isStep ? node.operand : node.kind === 'assignment' ? node.left : undefined;
      for (const name of target ? namesAssigned(target) : [])
        byName.set(name, (byName.get(name) ?? new Set()).add(method));
    });
  }
  return byName;
});

function assignersIn(file: SourceFile, name: string): MethodSymbol[] {
  return [...(assigners.get(file.compilation, file).get(name) ?? [])];
}

/**
 * The members that assign a field after construction, when there are at least `least`. A lambda counts for the member
 * that it lies in.
 */
export function writersOf(field: FieldSymbol, least: number, analysis: Analysis): Writer[] {
  const methods = filesSeeing(field, analysis).flatMap((file) => assignersIn(file, field.name));
  if (methods.length < least) return [];
  const writers = methods.flatMap((method) => {
    const target = method.body && assignmentIn(method.body, field);
    return target ? [{ method, location: locationIn(method.body!, target.syntax)! }] : [];
  });
  // A file that is part of two projects comes up twice.
  const distinct = [
    ...new Map(writers.map((each) => [`${each.location.start} ${each.location.file.path}`, each])).values(),
  ];
  return distinct.length < least ? [] : distinct;
}
