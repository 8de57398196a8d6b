import { displayPath } from '../../analysis';
import { jobCopiesIn } from '../../analysis/hazards/job-copies';
import { pinnedBoxesIn } from '../../analysis/hazards/pinned-boxes';
import { keepPinnedBox } from '../../fixes/hazards/boxes';
import type { BoundBody } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { FileContext, Report } from '../rule';
import { relatedAt, trailTo } from './related';

/** The findings of SL1005 in which the runtime or an engine makes the copy, and not the compiler. */

export function pinnedBoxReports(body: BoundBody, context: FileContext): Report[] {
  const { file, analysis } = context;
  return pinnedBoxesIn(body, analysis).map((pinned) => {
    const { node, value, write, read } = pinned;
    const name = quote(value, file);
    return {
      span: spanOf(node, file),
      message: `What is written to the pinned address changes a copy of ${name}, because \`GCHandle.Alloc\` pins a box; the original never sees the change.`,
      related: [
        relatedAt(write, file, 'This writes into the box'),
        ...(read ? [relatedAt(read, file, `This reads the unchanged ${name}`)] : []),
      ],
      fixes: () => keepPinnedBox(pinned, body, context),
    };
  });
}

export function jobCopyReports(body: BoundBody, { file, analysis }: FileContext): Report[] {
  return jobCopiesIn(body, analysis).map(({ node, job, start, startName, write }) => {
    const field = `\`${displayPath(write.path)}\``;
    return {
      span: spanOf(node, file),
      message: `\`Execute\` changes ${field} on a copy of ${quote(job, file)}, because \`${startName}\` copies the job; only a native container brings a result back.`,
      related: [relatedAt(start, file, 'The job is copied here'), ...trailTo(write.witness, `writes ${field}`)],
    };
  });
}
