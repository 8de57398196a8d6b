import type { BoundBody, BoundExpression, BoundNode, MethodSymbol, Type, TypeParameter } from '../../semantics';
import { isReferenceType, NONE, someType, UNKNOWN } from '../../semantics';
import type { Analysis } from '../analysis';
import type { BodyCopies } from '../copies/finder';
import type { RejectedWrite } from '../copies/rejections';
import { runsDetached } from '../effects/scan';
import { structOnly, type Target, typeParametersOf } from '../effects/target';
import { candidatesIn } from './candidates';
import { actualWriters, knownWriters, type OpenType } from './candidates/instances';
import type { LostWrite, Verdict } from './model';
import { judge } from './verdict';

/**
 * The changes of a member's body that land on a copy and are lost or spare, one for each assignment or call.
 * `candidates` finds the facts, `evidence` has what speaks for and against intent, and `verdict.ts` weighs that.
 */
export function lostWritesIn(body: BoundBody, analysis: Analysis): readonly Verdict[] {
  return mayLose(body, analysis.copiesIn(body)) ? analysis.memoFor(body, findLosses) : NONE;
}

function mayLose(body: BoundBody, copies: BodyCopies): boolean {
  const { changed, holders, mayChangeTemporary } = copies.locals;
  if (copies.callsOnCopies.length + changed.size + holders.size > 0) return true;
  return mayChangeTemporary || runsDetached(body) || copies.copies.some(({ kind }) => kind === 'box');
}

function findLosses(body: BoundBody, analysis: Analysis): readonly Verdict[] {
  const { method } = body;
  const copies = analysis.copiesIn(body);
  const openTypes = new Map<TypeParameter, OpenType>();
  const onUnseen = ({ type }: BoundExpression, callee: MethodSymbol): void => {
    for (const parameter of typeParametersOf(method)) {
      if (isReferenceType(parameter) || !someType(type, (each) => each === parameter)) continue;
      const open = openTypes.get(parameter) ?? { parameter, user: method, callees: new Set() };
      openTypes.set(parameter, open);
      open.callees.add(callee);
    }
  };
  const search = (context?: Target): Verdict[] =>
    candidatesIn(body, analysis, context, onUnseen).flatMap((each) => judge(each) ?? []);
  const verdicts = new Map<BoundNode, Verdict>();
  const isKnown = ({ loss }: Verdict): boolean => verdicts.get(placeOf(loss))?.outcome === 'lost';
  const add = (verdict: Verdict): void => {
    if (!isKnown(verdict)) verdicts.set(placeOf(verdict.loss), verdict);
  };
  search().forEach(add);
  for (const open of [...openTypes.values()]) {
    const { parameter } = open;
    const searchWith = (type: Type): Verdict[] => {
      const types = typeParametersOf(method).map((each) => (each === parameter ? structOnly(type) : UNKNOWN));
      const found = search({ method, types, boxes: NONE }).filter((each) => each.outcome === 'lost' && !isKnown(each));
      const presumption = { kind: 'implementation', parameter, type } as const;
      return found.map((each) => ({ ...each, loss: { ...each.loss, presumption } }));
    };
    // The search of the workspace comes last, once some struct is known to lose a write here.
    const known = knownWriters(open, analysis);
    if (!known.some((type) => searchWith(type).length > 0)) continue;
    for (const type of actualWriters(open, known, analysis)) searchWith(type).forEach(add);
  }
  return [...verdicts.values()].filter(({ loss }) => !copies.rejectedWrites.some((write) => isPartOf(write, loss)));
}

/** Code that does not compile loses nothing yet. */
function isPartOf({ node, target: { syntax } }: RejectedWrite, loss: LostWrite): boolean {
  const { start, end } = loss.expression.syntax;
  return node === loss.node || (start <= syntax.start && syntax.end <= end);
}

/** Both ways of going wrong with `using` are one finding, on its resource. */
function placeOf(loss: LostWrite): BoundNode {
  const isUsing = loss.kind === 'detached' && (loss.how === 'using' || loss.how === 'staleUsing');
  return (isUsing && loss.copied) || loss.node;
}
