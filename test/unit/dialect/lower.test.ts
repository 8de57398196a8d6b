import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { LOWERED_HEADER } from '../../../server/fixes/dialect/lower';
import { type DiskWorkspace, useFolders } from '../../support/disk-workspace';
import { BUILT_ENTRY, until } from '../../support/lsp-client';
import { samples } from '../syntax/mutate';
import { lowered } from './lowered';

const body = (source: string, options = {}) => lowered(source, options).split(/\r?\n/).slice(2).join('\n');

describe('lowering', () => {
  it('adds only a header and `#line` to plain C#', () => {
    for (const text of [...samples, '/*readonly*/ class C { int a; /*pure*/ void M(/*readonly*/ ref int b) { } }']) {
      assert.equal(lowered(text), `${LOWERED_HEADER}\n#line 1 "Test.vtcs"\n${text}`);
    }
    assert.equal(lowered('class C\r\n{ }'), `${LOWERED_HEADER}\r\n#line 1 "Test.vtcs"\r\nclass C\r\n{ }`);
  });

  it('keeps columns where a keyword goes', () => {
    assert.equal(
      body(
        'class C { readonly void M(readonly ref int a, readonly in int b) { let c = 1; readonly int d = 2; } pure C N() => this; }',
      ),
      'class C {          void M(         in  int a,          in int b) { var c = 1;          int d = 2; }      C N() => this; }',
    );
  });

  it('makes the instance data of a readonly class readonly', () => {
    const source =
      'readonly class C { int a; static int b; readonly int c; volatile int d; int P { get; private set; } }';
    const start =
      '         class C { readonly int a; static int b; readonly int c;          readonly int d; int P { get; ';
    assert.equal(body(source), `${start}private init; } }`);
    assert.equal(body(source, { target: { netVersion: 0 } }), `${start}             } }`);
  });

  it('lowers a part that does not repeat `readonly`', () => {
    assert.equal(
      body('partial class C { int a; }\n//- B.vtcs\nreadonly partial class C { }'),
      'partial class C { readonly int a; }\n',
    );
  });

  it('lowers what `#if` leaves out', () => {
    const branches = (word: string) => `#if A\n${word} a = 1;\n#elif B && !C\n${word} b = 1;\n#endif`;
    assert.equal(body(branches('let')), branches('var'));
  });

  it('turns `with` and initializers on an immutable struct into calls, on the same lines', () => {
    const lines = body('K a = new() { N = 1 };\nK b = a with\n{\n  N = 2,\n};\nimmutable struct K { int N; }').split(
      '\n',
    );
    assert.deepEqual(lines.slice(0, 5), [
      'K a = new K() .__With( ).__N ( 1 );',
      'K b = a ',
      '.__With(',
      '  ).__N ( 2 ',
      ');',
    ]);
  });

  it('leaves out the members that are written', () => {
    const text = body('immutable struct K { int A; K(int a) { A = a; } public override int GetHashCode() => 1; }');
    assert.deepEqual(
      [/public K\(/.test(text), /int hash/.test(text), /bool Equals\(K other\)/.test(text)],
      [false, false, true],
    );
  });
});

describe('structlens lower', () => {
  const make = useFolders();
  const SOURCES = {
    'src/A.vtcs': 'class A { void M() { let a = 1; } }\n',
    'src/deep/B.vtcs': 'class B { }\n',
    'src/C.cs': 'class C { }\n',
  };

  function lower(folder: DiskWorkspace, args = ['src', '--out', 'out']) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BUILT_ENTRY, 'lower', ...args], {
      cwd: folder.path(),
      encoding: 'utf8',
    });
    return { status, output: stdout + stderr };
  }
  const read = (folder: DiskWorkspace, name: string) => fs.readFileSync(folder.path(name), 'utf8');
  const written = (folder: DiskWorkspace) =>
    fs
      .readdirSync(folder.path('out'), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.cs'))
      .map((name) => name.replaceAll('\\', '/'))
      .sort();

  it('mirrors the .vtcs files, follows their changes, and touches nothing else', () => {
    const folder = make({ ...SOURCES, 'out/Mine.cs': 'class Mine { }' });
    assert.deepEqual(lower(folder), { status: 0, output: 'Lowered 2 files into out.\n' });
    assert.deepEqual(written(folder), ['A.cs', 'Mine.cs', 'deep/B.cs']);
    assert.equal(read(folder, 'out/deep/B.cs'), `${LOWERED_HEADER}\n#line 1 "../../src/deep/B.vtcs"\nclass B { }\n`);
    folder.remove('src/deep/B.vtcs');
    folder.write('src/A.vtcs', 'class Changed { }');
    assert.equal(lower(folder).status, 0);
    assert.deepEqual(written(folder), ['A.cs', 'Mine.cs']);
    assert.match(read(folder, 'out/A.cs'), /class Changed/);
  });

  const errors = {
    'a broken promise': [
      'src/A.vtcs',
      'class A { void M() { let a = 1; a++; } }',
      /^src\/A.vtcs\(1,33\): error SL4001/,
    ],
    'a syntax error': ['src/A.vtcs', 'class A {', /error SL0001/],
    'a broken marker in C#': ['src/C.cs', 'class C { void M(/*readonly*/ int a) => a++; }', /^src\/C.cs.*SL4001/],
  } as const;
  for (const [what, [name, text, message]] of Object.entries(errors)) {
    it(`writes nothing after ${what}`, () => {
      const folder = make({ ...SOURCES, [name]: text });
      const { status, output } = lower(folder, ['src', '--out', 'out', '--format', 'msbuild']);
      assert.match(output, message);
      assert.deepEqual([status, fs.existsSync(folder.path('out'))], [1, false]);
    });
  }

  it('writes nothing when a file that it did not generate is in the way', () => {
    const folder = make({ ...SOURCES, 'out/deep/B.cs': 'class Precious { }' });
    const output = "structlens: cannot overwrite 'out/deep/B.cs': structlens did not generate it\n";
    assert.deepEqual(lower(folder), { status: 2, output });
    assert.deepEqual([written(folder), read(folder, 'out/deep/B.cs')], [['deep/B.cs'], 'class Precious { }']);
  });

  it('can write beside the sources, again and again', () => {
    const folder = make({ 'A.vtcs': 'immutable struct A { int N; }' });
    assert.deepEqual([lower(folder, ['.', '--out', '.']).status, lower(folder, ['.', '--out', '.']).status], [0, 0]);
    assert.deepEqual(folder.targets(), ['A.vtcs']);
  });

  it('keeps the output fresh with --watch, through mistakes too', async () => {
    const folder = make(SOURCES);
    const child = spawn(process.execPath, [BUILT_ENTRY, 'lower', 'src', '--out', 'src/out', '--watch'], {
      cwd: folder.path(),
    });
    let output = '';
    child.stdout.on('data', (data) => (output += data));
    const has = (name: string, text: string) => fs.existsSync(folder.path(name)) && read(folder, name).includes(text);
    const expect = (test: () => boolean) => until(test, () => `the watcher, which said:\n${output}`);
    try {
      await expect(() => output.includes('Watching'));
      folder.write('src/A.vtcs', 'class A { void M() { let a = 1; a++; } }');
      await expect(() => output.includes('SL4001'));
      assert.ok(has('src/out/A.cs', 'var a = 1; }'));
      folder.write('src/A.vtcs', 'class Mended { }');
      folder.write('src/new/D.vtcs', 'class D { }');
      folder.remove('src/deep/B.vtcs');
      await expect(
        () => has('src/out/A.cs', 'Mended') && has('src/out/new/D.cs', 'class D') && !has('src/out/deep/B.cs', ''),
      );
    } finally {
      child.kill();
      await once(child, 'exit');
    }
  });

  it('names what is wrong with its arguments', () => {
    const folder = make(SOURCES);
    const cases = [
      [['src'], /--out FOLDER/],
      [['--out', 'out'], /needs a path/],
      [['src/C.cs', '--out', 'out'], /no \.vtcs files/],
      [['src', '--out', 'src/C.cs'], /not a folder/],
    ] as const;
    for (const [args, message] of cases) {
      const { status, output } = lower(folder, [...args]);
      assert.match(output, message);
      assert.equal(status, 2);
    }
  });
});
