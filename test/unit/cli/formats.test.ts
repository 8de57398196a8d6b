import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import picocolors from 'picocolors';
import { formats, type FormatName } from '../../../server/cli/formats';
import { excerptOf } from '../../../server/cli/formats/excerpt';
import type { Finding } from '../../../server/service/api';
import { COUNTER, useFolders, USER } from '../../support/disk-workspace';
import { structlens } from './support';

describe('the output formats', () => {
  const folderOf = useFolders();
  const MESSAGE = '`Add` changes `N` on a copy, because `counter` is a readonly field; the change is lost.';
  const print = async (format: string, isTerminal = false) =>
    (
      await structlens(
        folderOf({ 'Counter.cs': COUNTER, 'src/User.cs': USER }).root,
        `check --format ${format}`,
        isTerminal,
      )
    ).stdout;

  it('pretty shows the code and the way to the write', async () => {
    assert.equal(
      await print('pretty'),
      `src/User.cs:3:16: warning SL1001: ${MESSAGE}
    3 | void Run() { counter.Add(); }
      |              ^^^^^^^^^^^^^
  src/User.cs:2:20: \`counter\` is a readonly field
    2 | readonly Counter counter;
      |                  -------
  Counter.cs:1:59: \`Add\` writes \`N\`
    1 | ${COUNTER.trim()}
      | ${' '.repeat(58)}---

Checked 2 files: 1 warning.
To learn about a rule: structlens explain SL1001
`,
    );
    assert.ok((await print('pretty', true)).includes('\x1b[33mwarning SL1001'));
  });

  it('json has the keys of the contract', async () => {
    const {
      files,
      findings: [{ related, ...finding }],
    } = JSON.parse(await print('json', true));
    assert.deepEqual([files, related.length], [2, 2]);
    assert.deepEqual(finding, {
      rule: 'SL1001',
      severity: 'warning',
      path: 'src/User.cs',
      line: 3,
      column: 16,
      endLine: 3,
      endColumn: 29,
      message: MESSAGE,
    });
  });

  it('msbuild and github print one line a finding', async () => {
    assert.equal(await print('msbuild'), `src/User.cs(3,16): warning SL1001: ${MESSAGE}\n`);
    assert.match(
      await print('github'),
      /^::warning file=src\/User.cs,line=3,endLine=3,col=16,endColumn=29,title=SL1001::`Add` .*%0Asrc\/User.cs:2: .*\n$/,
    );
  });

  it('sarif links each result to its rule and its file', async () => {
    const {
      version,
      runs: [
        {
          tool,
          results: [result],
        },
      ],
    } = JSON.parse(await print('sarif'));
    assert.deepEqual(
      [version, tool.driver.version, tool.driver.rules[result.ruleIndex].id, result.level],
      ['2.1.0', '1.2.3', 'SL1001', 'warning'],
    );
    assert.deepEqual(result.locations[0].physicalLocation, {
      artifactLocation: { uri: 'src/User.cs', uriBaseId: '%SRCROOT%' },
      region: { startLine: 3, startColumn: 16, endLine: 3, endColumn: 29 },
    });
  });
});

describe("users' text in the output", () => {
  const cwd = resolve('project');
  const name = 'a, b: 100%\n#é.cs';
  const message = 'x\n::error::y %0A \x1b[2J \u202e {0} [a](b)';
  const place = { path: resolve(cwd, name), start: { line: 0, character: 0 }, end: { line: 1, character: 1 } };
  const print = (format: FormatName, changes: Partial<Finding> = {}) => {
    const finding: Finding = {
      ...place,
      rule: 'SL1001',
      severity: 'suggestion',
      message,
      related: [],
      fixes: [],
      ...changes,
    };
    return formats[format]({
      files: 1,
      findings: [finding],
      cwd,
      version: '1',
      colors: picocolors.createColors(false),
      textOf: () => 'a\x07\x1b[31m\nb',
    });
  };

  it('never holds a control character', () => {
    for (const format of Object.keys(formats) as FormatName[])
      assert.doesNotMatch(print(format).replaceAll('\n', ''), /[\p{Cc}\u202e]/u, format);
  });

  it('cannot start a line or a command', () => {
    assert.equal(
      print('msbuild'),
      'a, b: 100%\\u000a#é.cs(1,1): info SL1001: x\\u000a::error::y %0A \\u001b[2J \\u202e {0} [a](b)\n',
    );
    assert.equal(
      print('github'),
      '::notice file=a%2C b%3A 100%25%0A#é.cs,line=1,endLine=2,title=SL1001::x%0A::error::y %250A \\u001b[2J \\u202e {0} [a](b)\n',
    );
  });

  it('comes back whole from JSON', () => {
    const [finding] = JSON.parse(print('json')).findings;
    assert.deepEqual([finding.path, finding.message], [name, message]);
  });

  it('is no link or placeholder in SARIF, and its path is a URI', () => {
    const resultOf = (changes?: Partial<Finding>) => JSON.parse(print('sarif', changes)).runs[0].results[0];
    assert.ok(resultOf().message.text.endsWith('{{0}} \\[a\\](b)'));
    assert.equal(resultOf().locations[0].physicalLocation.artifactLocation.uri, 'a%2C%20b%3A%20100%25%0A%23%C3%A9.cs');
    const path = resolve('elsewhere.cs');
    assert.deepEqual(resultOf({ path }).locations[0].physicalLocation.artifactLocation, {
      uri: pathToFileURL(path).href,
    });
  });

  it('is marked in terminal cells, and cut when long', () => {
    assert.deepEqual(excerptOf('\t"日本"\t+ x', 8, 9), { code: '"日本"    + x', markStart: 12, markWidth: 1 });
    const { code, markStart } = excerptOf(`${'a'.repeat(500)}X${'b'.repeat(500)}`, 500, 501);
    assert.deepEqual([code.length, code[0], code[markStart], code.at(-1)], [122, '…', 'X', '…']);
  });
});
