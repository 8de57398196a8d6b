import type { BoundBody } from '../../../semantics';
import type { Analysis } from '../../analysis';
import type { Effects } from '../../effects/model';
import type { Target } from '../../effects/target';
import type { Inquiry } from '../model';
import type { Candidate } from './candidate';
import { likelyEffects, likelyWrites } from './likely-writes';
import { changesToTemporaries } from './temporaries';
import { changesToVariables } from './variables';

/** The changes of a body, or of one instance of it, that land on a copy and never return to its original. */
export function candidatesIn(
  body: BoundBody,
  analysis: Analysis,
  context?: Target,
  onUnseen: Inquiry['onUnseen'] = () => {},
): Candidate[] {
  const file = body.method.location?.file;
  if (!file) return [];
  const effectsOf = (target: Target): Effects => {
    const effects = analysis.effectsOf(target);
    return likelyWrites(target.method) ? likelyEffects(target, effects) : effects;
  };
  const inquiry = { body, file, analysis, effectsOf, context, onUnseen };
  const copies = analysis.copiesIn(body);
  return [...changesToTemporaries(copies, inquiry), ...changesToVariables(copies, inquiry)];
}
