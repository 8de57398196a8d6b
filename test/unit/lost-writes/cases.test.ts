import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findingsOf } from '../../support/harness';

const folder = join(__dirname, 'cases');

/** A line that ends in `// BUG` has one warning, one in `// REJECTED` has SL1003, and every other line has nothing. */
describe('whole programs', () => {
  for (const name of readdirSync(folder)) {
    it(name, () => {
      const text = readFileSync(join(folder, name), 'utf8');
      const lines = text.split('\n');
      const show = (line: number, mark: string) => `${line + 1} ${mark}: ${lines[line].trim()}`;
      const marked = lines.flatMap(
        (line, i) =>
          /\/\/ (BUG|REJECTED)$/
            .exec(line)
            ?.slice(1)
            .map((mark) => show(i, mark)) ?? [],
      );
      const found = findingsOf('SL1001,SL1002,SL1003,SL1004,SL1005,SL1007,SL1008,SL1009', text)
        .sort((a, b) => a.start.line - b.start.line)
        .map(({ rule, start }) => show(start.line, rule === 'SL1003' ? 'REJECTED' : 'BUG'));
      assert.deepEqual(found, marked);
    });
  }
});
