import type { TemporaryLoss } from '../../analysis';
import type { SourceFile } from '../../semantics';
import type { Report } from '../rule';
import { causeLocations, describeCause, quote } from './causes';
import { describeWrite, spanOf, trailOf } from './reports';

/** The copy and its reason: "a copy, because `cursor` is a readonly field". */
export function describeCopy(loss: TemporaryLoss, file: SourceFile): string {
  const { cause, copied } = loss;
  const reason = describeCause(cause, file);
  const name = quote(copied, file);
  const isNamed = reason.includes(name) || describeWrite(loss, file).startsWith(`${name} is changed`);
  return `${isNamed ? 'a copy' : `a copy of ${name}`}, because ${reason}`;
}

export function temporaryReport(loss: TemporaryLoss, file: SourceFile): Report {
  return {
    span: spanOf(loss.node, file),
    message: `${describeWrite(loss, file)} ${describeCopy(loss, file)}; the change is lost.`,
    related: [...causeLocations(loss.cause, file), ...trailOf(loss)],
  };
}
