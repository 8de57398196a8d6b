import type { BoundBody, BoundExpression, BoundNode, TypeParameter } from '../../semantics';
import { NONE, someType, UNKNOWN } from '../../semantics';
import type { BodyCopies } from '../copies';
import type { Effects } from '../effects/model';
import { runsDetached } from '../effects/scan';
import { structOnly, type Target, typeParametersOf } from '../effects/target';
import type { Analysis } from '../index';
import { writersFor } from './instances';
import type { Inquiry, LostWrite } from './model';
import { likelyEffects, likelyWrites } from './signatures';
import { lossesInTemporaries } from './temporaries';
import { lossesInVariables } from './unread';

/** The writes of a member's body that land on a copy and are lost, one for each assignment or call. */
export function lostWritesIn(body: BoundBody, analysis: Analysis): readonly LostWrite[] {
  return mayLose(body, analysis.copiesIn(body)) ? analysis.memoFor(body, findLosses) : NONE;
}

function mayLose(body: BoundBody, copies: BodyCopies): boolean {
  const count =
    copies.copies.length + copies.callsOnCopies.length + copies.locals.changed.size + copies.locals.holders.size;
  return count > 0 || copies.locals.mayChangeTemporary || runsDetached(body);
}

function findLosses(body: BoundBody, analysis: Analysis): readonly LostWrite[] {
  const { method } = body;
  const file = method.location?.file;
  if (!file) return NONE;
  const copies = analysis.copiesIn(body);
  const effectsOf = (target: Target): Effects => {
    const effects = analysis.effectsOf(target);
    return likelyWrites(target.method) ? likelyEffects(target.method, effects) : effects;
  };
  const open = new Set<TypeParameter>();
  const onUnseen = ({ type }: BoundExpression): void => {
    someType(type, (each) => each.kind === 'typeParameter' && !open.add(each));
  };
  const losses = new Map<BoundNode, LostWrite>();
  const search = (context: Target | undefined, evidence?: LostWrite['evidence']): void => {
    const inquiry: Inquiry = { body, file, analysis, effectsOf, context, onUnseen };
    for (const loss of [...lossesInTemporaries(copies, inquiry), ...lossesInVariables(copies, inquiry)]) {
      // Both ways of going wrong with `using` are one finding, on its resource.
      const isUsing = loss.kind === 'detached' && (loss.how === 'using' || loss.how === 'staleUsing');
      const key = (isUsing && loss.copied) || loss.node;
      if (!losses.has(key)) losses.set(key, evidence ? { ...loss, evidence } : loss);
    }
  };
  search(undefined);
  const parameters = typeParametersOf(method);
  for (const parameter of parameters.filter((each) => open.has(each))) {
    for (const type of writersFor(parameter, method, analysis)) {
      const types = parameters.map((each) => (each === parameter ? structOnly(type) : UNKNOWN));
      search({ method, types, boxes: NONE }, { kind: 'implementation', parameter, type });
    }
  }
  for (const { node } of copies.rejectedWrites) losses.delete(node);
  return [...losses.values()];
}
