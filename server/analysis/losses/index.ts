import type { BoundBody, BoundExpression, BoundNode, MethodSymbol, Type, TypeParameter } from '../../semantics';
import { isReferenceType, NONE, someType, UNKNOWN } from '../../semantics';
import type { Analysis } from '../analysis';
import type { BodyCopies } from '../copies/finder';
import type { RejectedWrite } from '../copies/rejections';
import type { Effects } from '../effects/model';
import { runsDetached } from '../effects/scan';
import { structOnly, type Target, typeParametersOf } from '../effects/target';
import { actualWriters, knownWriters, type OpenType } from './instances';
import { likelyEffects, likelyWrites } from './likely-writes';
import type { Inquiry, LostWrite } from './model';
import { lossesInTemporaries } from './temporaries';
import { lossesInVariables } from './unread';

/** The writes of a member's body that land on a copy and are lost, one for each assignment or call. */
export function lostWritesIn(body: BoundBody, analysis: Analysis): readonly LostWrite[] {
  return mayLose(body, analysis.copiesIn(body)) ? analysis.memoFor(body, findLosses) : NONE;
}

function mayLose(body: BoundBody, copies: BodyCopies): boolean {
  const { changed, holders, mayChangeTemporary } = copies.locals;
  if (copies.callsOnCopies.length + changed.size + holders.size > 0) return true;
  return mayChangeTemporary || runsDetached(body) || copies.copies.some(({ kind }) => kind === 'box');
}

function findLosses(body: BoundBody, analysis: Analysis): readonly LostWrite[] {
  const { method } = body;
  const file = method.location?.file;
  if (!file) return NONE;
  const copies = analysis.copiesIn(body);
  const effectsOf = (target: Target): Effects => {
    const effects = analysis.effectsOf(target);
    return likelyWrites(target.method) ? likelyEffects(target, effects) : effects;
  };
  const openTypes = new Map<TypeParameter, OpenType>();
  const onUnseen = ({ type }: BoundExpression, callee: MethodSymbol): void => {
    for (const parameter of typeParametersOf(method)) {
      if (isReferenceType(parameter) || !someType(type, (each) => each === parameter)) continue;
      const open = openTypes.get(parameter) ?? { parameter, user: method, callees: new Set() };
      openTypes.set(parameter, open);
      open.callees.add(callee);
    }
  };
  const search = (context?: Target): LostWrite[] => {
    const inquiry: Inquiry = { body, file, analysis, effectsOf, context, onUnseen };
    return [...lossesInTemporaries(copies, inquiry), ...lossesInVariables(copies, inquiry)];
  };
  const losses = new Map<BoundNode, LostWrite>();
  const add = (loss: LostWrite): void => void losses.set(placeOf(loss), losses.get(placeOf(loss)) ?? loss);
  search().forEach(add);
  for (const open of [...openTypes.values()]) {
    const { parameter } = open;
    const searchWith = (type: Type): LostWrite[] => {
      const types = typeParametersOf(method).map((each) => (each === parameter ? structOnly(type) : UNKNOWN));
      const found = search({ method, types, boxes: NONE }).filter((loss) => !losses.has(placeOf(loss)));
      return found.map((loss) => ({ ...loss, evidence: { kind: 'implementation', parameter, type } }));
    };
    // The search of the workspace comes last, once some struct is known to lose a write here.
    const known = knownWriters(open, analysis);
    if (!known.some((type) => searchWith(type).length > 0)) continue;
    for (const type of actualWriters(open, known, analysis)) searchWith(type).forEach(add);
  }
  return [...losses.values()].filter((loss) => !copies.rejectedWrites.some((write) => isPartOf(write, loss)));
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
