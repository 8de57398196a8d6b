import type { BoundBody, BoundExpression, BoundNode, MethodSymbol, Type } from '../../semantics';
import { allInterfaces, isCompositeStruct, walkBound } from '../../semantics';
import type { Analysis } from '../analysis';
import type { Write } from '../effects/model';
import { extend, legsFrom, routeOf, sharesBytes } from './shared/routes';
import { callAt, type Moment, onePerNode, timelineOf } from './shared/timeline';
import { mayChange, touchesAt } from './shared/touches';

/** Unity runs a job on a copy, and a plain field that `Execute` writes is read from the original afterwards. */
export interface JobCopy {
  readonly node: BoundNode;
  readonly job: BoundExpression;
  readonly start: BoundNode;
  /** `Schedule`, `Run` or one of their kin. */
  readonly startName: string;
  readonly write: Write;
}

/** `RunByRef` is left out: it runs on the original. */
const STARTS = /^(Schedule\w*|Run)$/;

function executeOf(type: Type): MethodSymbol | undefined {
  if (type.kind !== 'named' || !isCompositeStruct(type) || type.definition.assembly) return undefined;
  const isJob = allInterfaces(type).some(
    (each) => each.kind === 'named' && /^Unity(Engine)?\.[\w.]+\.I(Animation)?Job\w*$/.test(each.definition.fullName),
  );
  return isJob ? type.definition.methods.find(({ name }) => name === 'Execute') : undefined;
}

function mentionsJob(body: BoundBody): boolean {
  const { text } = body.method.location?.file.tree ?? { text: '' };
  const { start, end } = body.block.syntax;
  if (!/\.(Schedule\w*|Run)\s*[(<]/.test(text.slice(start, end))) return false;
  let isFound = false;
  walkBound(body.block, (node) => !(isFound ||= 'type' in node && executeOf(node.type) !== undefined));
  return isFound;
}

export function jobCopiesIn(body: BoundBody, analysis: Analysis): JobCopy[] {
  if (!mentionsJob(body)) return [];
  const timeline = timelineOf(body, analysis);
  const found = timeline.moments.flatMap((start): JobCopy[] => {
    const call = callAt(start);
    const job = call && STARTS.test(call.name) ? call.receiver : undefined;
    const execute = job && executeOf(job.type);
    const route = routeOf(job);
    const isOwnMethod =
      start.kind === 'call' && !start.invocation.method.metadata && !start.invocation.method.isExtension;
    if (!execute || !route || isOwnMethod) return [];
    return analysis.effectsOf(execute).self.writes.flatMap((write) => {
      const field = extend(route, write.path);
      // Reading the whole job only starts it again.
      const isRead = (moment: Moment): boolean =>
        touchesAt(moment, analysis).some(
          (touch) => touch.kind === 'read' && !!legsFrom(route, touch.route)?.length && sharesBytes(touch.route, field),
        );
      const isReplaced = (moment: Moment): boolean =>
        !STARTS.test(callAt(moment)?.name ?? '') && mayChange(moment, field, analysis);
      const read =
        write.path.length > 0 && write.precision === 'exact' && timeline.after(start, isReplaced).find(isRead);
      return read ? [{ node: read.node, job: job!, start: start.node, startName: call!.name, write }] : [];
    });
  });
  return onePerNode(found);
}
