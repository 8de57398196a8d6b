import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { applyPatch } from 'diff';
import iconv from 'iconv-lite';
import { COUNTER, csproj, useFolders } from '../../support/disk-workspace';
import { BUILT_ENTRY } from '../../support/lsp-client';

/** Loses a write on its fourth line. */
const menu = (member: string) =>
  `class Menu {\r\n  readonly Counter counter;\r\n  ${member}\r\n  void Run() { counter.Add(); }\r\n}\r\n`;

/** Each is a syntax error when it is read as Windows-1252. */
const MEMBERS = [
  ['cp932', 'string title = "一覧表"; // メニューの項目を表示する'],
  ['cp950', 'string title = "成功"; // 這是一個測試的說明文字'],
  ['cp936', "char mark = '中'; // 这是一个用来测试的说明文字"],
  ['cp949', "char mark = '한'; // 이것은 시험을 위한 설명입니다"],
  ['cp1251', 'int счётчик; // это число не может быть меньше нуля'],
  ['cp1250', 'int długość;'],
];

describe('code pages', () => {
  const folderWith = useFolders();
  const folderHolding = (bytes: Buffer, others = {}) => {
    const folder = folderWith({ 'Counter.cs': COUNTER, ...others });
    fs.writeFileSync(folder.path('Menu.cs'), bytes);
    return folder;
  };

  for (const [charset, member] of MEMBERS) {
    it(`detects ${charset}, and writes it back`, () => {
      const folder = folderHolding(iconv.encode(menu(member), charset));
      const path = folder.path('Menu.cs');
      assert.deepEqual([folder.findings(), folder.problems()], [['Menu.cs:4 SL1001'], []]);
      const text = folder.workspace.service.textOf(path)!;
      if (charset !== 'cp1250') assert.equal(text, menu(member));
      folder.workspace.writeFile(path, text.replace('readonly ', ''));
      assert.deepEqual(fs.readFileSync(path), iconv.encode(menu(member).replace('readonly ', ''), charset));
    });
  }

  it('lets the syntax decide where one character is all there is to go by', () => {
    for (const [charset, character] of [
      ['cp932', 'ソ'],
      ['cp950', '功'],
      ['cp936', '誠'],
    ]) {
      const folder = folderHolding(iconv.encode(menu(`string s = "${character}";`), charset));
      assert.deepEqual(folder.findings(), ['Menu.cs:4 SL1001']);
    }
  });

  it('honours `CodePage`, and reads a file again when that changes', () => {
    const project = (codePage: string) => csproj('', `<CodePage>${codePage}</CodePage>`);
    const folder = folderHolding(iconv.encode(menu('// я'), 'cp866'), { 'A.csproj': project('866') });
    const comment = () => folder.workspace.service.textOf(folder.path('Menu.cs'))!.match(/\/\/ (.)/)![1];
    assert.equal(comment(), 'я');
    for (const [codePage, expected] of [
      ['1251', 'п'],
      ['no number', 'ï'],
    ]) {
      folder.write('A.csproj', project(codePage));
      folder.workspace.diskChanged([folder.path('A.csproj')]);
      assert.equal(comment(), expected);
    }
  });

  for (const charset of ['cp932', 'utf-16le']) {
    it(`prints a patch that fits the bytes of ${charset}`, () => {
      const text = menu(MEMBERS[0][1]);
      const folder = folderWith({ 'Counter.cs': COUNTER });
      fs.writeFileSync(folder.path('一覧.cs'), iconv.encode(text, charset));
      const args = [BUILT_ENTRY, 'check', '--fix', '--unsafe', '--diff'];
      const patch = spawnSync(process.execPath, args, { cwd: folder.root }).stdout.toString('latin1');
      const bytesOf = (each: string) => iconv.encode(each, charset).toString('latin1');
      assert.equal(applyPatch(bytesOf(text), patch), bytesOf(text.replace('readonly ', '')));
    });
  }

  it('reads UTF-8 with a stray byte in a comment', () => {
    const folder = folderHolding(Buffer.concat([Buffer.from(menu("char c = '€';")), Buffer.from('// \xe9', 'latin1')]));
    assert.deepEqual(folder.findings(), ['Menu.cs:4 SL1001']);
  });

  it('still reports a true syntax error', () => {
    const folder = folderHolding(iconv.encode(menu('string title = "一覧表"; int n = ;'), 'cp932'));
    assert.deepEqual(folder.findings(), ['Menu.cs:3 SL0001', 'Menu.cs:4 SL1001']);
  });

  it('names the cause once when no code page fits', () => {
    const folder = folderHolding(Buffer.from(menu('int n = 1 \xa9 2 \xa9 3;'), 'latin1'));
    assert.deepEqual(folder.findings(), []);
    assert.match(folder.problems().join('\n'), /^Menu.cs:1 .*its code page could not be detected.*`<CodePage>`.*$/);
  });
});
