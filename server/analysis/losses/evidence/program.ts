import type { BoundBody, BoundExpression, FieldSymbol, Location, Member, MethodSymbol } from '../../../semantics';
import { allInterfaces, displayName } from '../../../semantics';
import type { Analysis } from '../../analysis';
import type { ChangedPart } from '../../effects/change-walker';
import { storageOf } from '../../storage/access';
import { type Demand, demandsIn, storageAskedFor } from '../../storage/demands';
import type { Part } from '../../storage/field-paths';
import { ancestorsOf } from '../../storage/owners';
import { constructs, memberOf } from '../../storage/traits';
import { usesIn } from '../../uses/members';
import { bodiesNaming } from '../../uses/mentions';
import { Candidate, VariableCandidate } from '../candidates/candidate';
import { isStepped, worksLikeCall } from '../purpose';
import { filledFieldByField, stepped } from './change';
import { isPlainValue } from './copy';

/** What the rest of the program does with the changed field. These search, so they are asked last. */

/** A search gives up after so many bodies, and then says nothing. */
const MOST_BODIES = 100;
const DEEPEST_CALL = 3;

/** The innermost field that tells what the struct is about: `Life` in `bullet.Life`, `Position` in `bullet.Position.X`. */
function tellingField({ path }: Part): FieldSymbol | undefined {
  return path.findLast(({ location, containingType }) => location && !isPlainValue(containingType.type));
}

/** What code names to reach a field: itself, or its automatic property. */
const doorOf = (field: FieldSymbol): Member => (field.backs?.kind === 'property' ? field.backs : field);

/**
 * `fuse.Left -= dt;` is the only change of its kind that `Left` ever gets, so in stored state it would never move.
 * Beside a step only other steps count: a timer that is reset somewhere still has to run down.
 */
export function neverChangedElsewhere(candidate: VariableCandidate): Location | undefined {
  const {
    change,
    inquiry: { analysis },
  } = candidate;
  // Most fields of options and descriptions never change either, and those are given a fallback in a copy.
  if (!stepped(candidate) && !worksLikeCall(change, candidate.inquiry) && !filledFieldByField(candidate))
    return undefined;
  if (change.writes.some(({ path }) => path.length === 0)) return undefined;
  const isAlone = (write: ChangedPart): boolean => {
    const field = tellingField(write);
    return !!field && !analysis.memoFor(field, isStepped(write) ? mayStepInStorage : mayChangeInStorage);
  };
  const write = change.writes.find(isAlone);
  return write && tellingField(write)?.location;
}

function mayChangeInStorage(
  field: FieldSymbol,
  analysis: Analysis,
  counts = (_demand: Demand, _body: BoundBody) => true,
): boolean {
  const search = new WriteSearch(analysis);
  const door = doorOf(field);
  const writesIt = (demand: Demand): boolean => {
    const { method } = demand;
    const isIt = method?.property === door ? method.form !== 'get' : storageAskedFor(demand).path.includes(field);
    return isIt && (!method || analysis.effectsOf(method).self.writes.length > 0);
  };
  return search.someBody(door, (body) =>
    demandsIn(body).some(
      (demand) =>
        writesIt(demand) && counts(demand, body) && search.reachesStorage(demand.expression, demand.owner, body, 0),
    ),
  );
}

function mayStepInStorage(field: FieldSymbol, analysis: Analysis): boolean {
  // A body that also reads the field may work the new value out from the old.
  return mayChangeInStorage(field, analysis, ({ kind, method }, body) => {
    if (kind !== 'assignment' && method?.property !== doorOf(field)) return true;
    return usesIn(body, [doorOf(field)]).some(({ node }) => !isAssigned(node, body));
  });
}

/** It is the left side of a plain `=`. */
function isAssigned(node: BoundExpression, body: BoundBody): boolean {
  const [parent] = ancestorsOf(node, body);
  return parent?.kind === 'assignment' && parent.target === node;
}

class WriteSearch {
  private bodies = 0;

  constructor(private readonly analysis: Analysis) {}

  /** True too when there is too much to read. */
  someBody(member: Member, test: (body: BoundBody) => boolean): boolean {
    for (const body of bodiesNaming(member, this.analysis)) if (++this.bodies > MOST_BODIES || test(body)) return true;
    return false;
  }

  /** Whether a write to the expression may change a struct that is kept, after that was made. */
  reachesStorage(target: BoundExpression, owner: MethodSymbol, body: BoundBody, depth: number): boolean {
    const { root, access } = storageOf(target, owner);
    if (access === 'value' || access === 'readonly') return false;
    if (root.kind === 'placeholder') return root.source?.kind === 'with';
    if (root.kind === 'this') return !constructs(owner) && this.isCalledOnStorage(memberOf(owner), depth);
    if (root.kind !== 'variable' || root.variable.refKind === 'ref') return true;
    const { variable } = root;
    const { copies, locals } = this.analysis.copiesIn(body);
    // A copy that goes on whole may be written back.
    const goesOn = copies.some(({ expression }) => expression.kind === 'variable' && expression.variable === variable);
    return goesOn && variable.refKind === 'none' && (variable.kind === 'parameter' || locals.filled.has(variable));
  }

  private isCalledOnStorage(method: MethodSymbol, depth: number): boolean {
    if (depth >= DEEPEST_CALL || method.isOverride || method.explicitInterface) return true;
    if (
      allInterfaces(method.containingType.type).some(
        (each) => each.kind !== 'named' || each.definition.membersNamed(displayName(method)).length > 0,
      )
    )
      return true;
    return this.someBody(method, (body) =>
      demandsIn(body).some(
        (demand) => demand.method === method && this.reachesStorage(demand.expression, demand.owner, body, depth + 1),
      ),
    );
  }
}

/** `int Tick() { now = Clock.Now; Send(now); }`: every member sets the field before it reads it, so no old value counts. */
export function refreshedBeforeRead({ change, inquiry: { analysis } }: Candidate): boolean {
  return change.writes.every(
    ({ path: [field], isStep }) => !isStep && !!field?.location && analysis.memoFor(field, isAlwaysRefreshed),
  );
}

function isAlwaysRefreshed(field: FieldSymbol, analysis: Analysis): boolean {
  const door = doorOf(field);
  // Others may read a visible field in ways that we do not see, as a serializer does.
  if (door.accessibility !== 'private') return false;
  let isRead = false;
  for (const body of bodiesNaming(door, analysis)) {
    const [first, ...later] = usesIn(body, [door]);
    if (!first) continue;
    const [, , block] = ancestorsOf(first.node, body);
    if (!isAssigned(first.node, body) || block !== body.block) return false;
    isRead ||= later.length > 0;
  }
  return isRead;
}
