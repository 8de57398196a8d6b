import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decode, encode } from '../../../server/workspace/files/encoding';
import { COUNTER, csproj, USER, useFolders } from '../../support/disk-workspace';

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16le'),
  'UTF-16 BE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  'UTF-16 LE with no mark': (text) => iconv.encode(text, 'utf-16le'),
  'UTF-16 BE with no mark': (text) => iconv.encode(text, 'utf-16be'),
  'UTF-32': (text) => iconv.encode(`\ufeff${text}`, 'utf-32le'),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
};

describe('files as they are saved', () => {
  const folderWith = useFolders();

  for (const [name, save] of Object.entries(ENCODINGS)) {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      it(`reads source, project and .editorconfig in ${name} with ${JSON.stringify(lineEnd)}`, () => {
        const folder = folderWith({ 'Zähler.cs': `#if ÉTÉ\n${COUNTER}#endif` });
        const files = {
          'A.csproj': `<?xml version="1.0" encoding="utf-8"?>\n${csproj('', '<DefineConstants>ÉTÉ</DefineConstants>')}`,
          '.editorconfig': '[Müde.cs]\ndotnet_diagnostic.SL1001.severity = none\n',
          'User.CS': `${USER}// 5 €`,
          'Müde.cs': USER.replace('User', 'Müde'),
        };
        for (const [file, text] of Object.entries(files))
          fs.writeFileSync(folder.path(file), save(text.replaceAll('\n', lineEnd)));
        assert.deepEqual(folder.findings(), ['User.CS:3 SL1001']);
        assert.deepEqual(folder.problems(), []);
      });
    }

    it(`writes ${name} back as it was`, () => {
      const folder = folderWith();
      const path = folder.path('A.cs');
      fs.writeFileSync(path, save('class Café {} // €\r\n'), { mode: 0o640 });
      folder.workspace.writeFile(path, folder.workspace.service.textOf(path)!.replace('class', 'struct'));
      assert.deepEqual(fs.readFileSync(path), save('struct Café {} // €\r\n'));
      assert.equal(fs.statSync(path).mode & 0o777, 0o640);
      assert.deepEqual(fs.readdirSync(folder.root), ['A.cs']);
    });
  }

  it('keeps the bytes of any other code page', () => {
    const survives = (tail: Uint8Array) => {
      const bytes = Buffer.concat([Buffer.from('// '), tail]);
      const { text, encoding } = decode(bytes);
      return encode(text, encoding).equals(bytes);
    };
    fc.assert(fc.property(fc.uint8Array({ min: 32 }), survives), { seed: 6 });
  });

  it('writes through a symbolic link', () => {
    const folder = folderWith({ 'real.txt': 'old' });
    fs.symlinkSync('real.txt', folder.path('A.cs'));
    folder.workspace.writeFile(folder.path('A.cs'), 'new');
    assert.equal(fs.readFileSync(folder.path('real.txt'), 'utf8'), 'new');
  });

  const refusals: [RegExp, Buffer, (path: string) => void][] = [
    [/changed since it was read/, Buffer.from('old'), (path) => fs.writeFileSync(path, 'theirs')],
    [/read-only/, Buffer.from('old'), (path) => fs.chmodSync(path, 0o444)],
    [/does not fit its encoding/, Buffer.from([0x41, 0xe9]), () => {}],
    [/bytes would be lost/, Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), () => {}],
  ];
  for (const [reason, bytes, meddle] of refusals) {
    it(`leaves a file whole: ${reason.source}`, () => {
      const folder = folderWith();
      const path = folder.path('A.cs');
      fs.writeFileSync(path, bytes);
      folder.workspace.service.textOf(path);
      meddle(path);
      const before = fs.readFileSync(path);
      assert.throws(() => folder.workspace.writeFile(path, 'π'), reason);
      assert.deepEqual(fs.readFileSync(path), before);
    });
  }
});
