import type { BoundExpression, BoundResource } from '../../semantics';
import { originOf } from '../copies/provenance';
import type { Change } from '../effects/change-walker';
import { storageOf } from '../storage/access';
import { returnsVoid } from '../storage/traits';
import { type DetachedLoss, type Inquiry, lossOf } from './model';
import { isKept, variableOf } from './originals';
import { isPrimed } from './priming';
import { doesOtherWork, givesAnswer, movesCursor, releases, returnsChangedCopy } from './purpose';
import { isReleaseMissed } from './release';

/** Whether a write to a copy that lives apart from its original was meant for that original. */

export function detached(change: Change, how: DetachedLoss['how'], copied: BoundExpression | undefined): DetachedLoss {
  return { ...lossOf(change), kind: 'detached', how, copied };
}

export function stateMachineLoss(change: Change, inquiry: Inquiry): DetachedLoss | undefined {
  const { body, analysis } = inquiry;
  const handsOverThis = analysis
    .copiesIn(body)
    .copies.some(
      ({ kind, expression, node }) =>
        expression.kind === 'this' &&
        node.syntax.end > change.node.syntax.start &&
        (kind === 'return' || kind === 'assignment'),
    );
  if (handsOverThis) return undefined;
  const { call, expression, owner } = change;
  if (call && isPrimed(change, storageOf(expression, owner), analysis)) return undefined;
  // An enumerator that turns itself into a sequence means to run through a copy.
  if (body.isIterator && call && change.isResultUsed && movesCursor(change, inquiry)) return undefined;
  return detached(change, body.isIterator ? 'iterator' : 'async', undefined);
}

export function usingLoss(change: Change, statement: BoundResource, inquiry: Inquiry): DetachedLoss | undefined {
  const { resource } = statement;
  const { body, analysis } = inquiry;
  if (!resource || originOf(resource, change.owner) !== 'stored') return undefined;
  const original = { expression: resource, body };
  const isMissed =
    !doesOtherWork(change, inquiry) ||
    (variableOf(original)
      ? isKept(original, change.writes, analysis, (read) => read.offset >= statement.syntax.end)
      : isReleaseMissed(change, resource, inquiry));
  return isMissed ? detached(change, 'using', resource) : undefined;
}

export function methodGroupLoss(change: Change, inquiry: Inquiry): DetachedLoss | undefined {
  const { expression, call } = change;
  const isPointless = (): boolean =>
    call !== undefined && returnsVoid(call.target.method) && !doesOtherWork(change, inquiry);
  return isMeantForOriginal(change, expression, isPointless, inquiry)
    ? detached(change, 'methodGroup', expression)
    : undefined;
}

export function boxLoss(
  change: Change,
  original: BoundExpression,
  how: 'box' | 'defaultMethod',
  inquiry: Inquiry,
): DetachedLoss | undefined {
  if (returnsChangedCopy(change)) return undefined;
  const isPointless = (): boolean => !givesAnswer(change, inquiry) && !doesOtherWork(change, inquiry);
  return isMeantForOriginal(change, original, isPointless, inquiry) ? detached(change, how, original) : undefined;
}

function isMeantForOriginal(
  change: Change,
  expression: BoundExpression,
  isPointless: () => boolean,
  inquiry: Inquiry,
): boolean {
  const { body, analysis } = inquiry;
  const { owner, writes } = change;
  if (originOf(expression, owner) !== 'stored') return false;
  if (isPrimed({ ...change, expression }, storageOf(expression, owner), analysis)) return false;
  if (releases(change, inquiry)) return isReleaseMissed(change, expression, inquiry);
  return isKept({ expression, body }, writes, analysis) || isPointless();
}
