import assert from 'node:assert/strict';
import { checkFix, checkRules } from '../../support/harness';

const CELL =
  '\n//- Cell.cs\npublic struct Cell { public int N; public void Bump() { N++; } public void Say(string s) { N++; } }';
const host = (body: string, head = '') =>
  `${head}\nclass Host\n{\n    readonly Cell cell;\n    void Run()\n    {\n${body}\n    }\n}\n`;
const check = (source: string, options = {}) => checkRules('SL1001,SL0003', source + CELL, options);

describe('structlens-ignore', () => {
  it('silences its own line, or the next line of code', () => {
    check(
      host(`
      cell.Bump(); // structlens-ignore SL1001: on purpose
      [|cell.Bump()|];
      // structlens-ignore SL1001
      // Another comment.

      cell.Bump();
      /* structlens-ignore SL1001 */ cell.Bump();
      [|cell.Bump()|];`),
    );
  });

  it('takes lists, prefixes, names, any case, or nothing', () => {
    for (const list of [
      'SL1',
      'sl1001',
      'mutable-struct-in-readonly',
      '',
      ': why',
      'SL1001 -- why',
      'SL1001 because it is so',
    ]) {
      check(host(`cell.Bump(); // structlens-ignore ${list}`.replace(' :', ':')));
    }
    check(host('cell.Bump(); // structlens-ignore {|SL0003:SL1002|}, SL1001'));
  });

  it('has a form for the whole file', () => {
    check(host('cell.Bump();\ncell.Bump();', '// structlens-ignore-file SL1001: a port'));
  });

  it('is not read from strings, inactive code or prose', () => {
    check(
      host(`
      [|cell.Say("// structlens-ignore SL1001")|];
#if NEVER
      // structlens-ignore-file SL1001
#endif
      [|cell.Bump()|]; // Use structlens-ignore here?`),
    );
  });

  it('reaches a declaration below its attributes', () => {
    checkRules(
      'SL1006,SL0003',
      `class Host {\n// structlens-ignore SL1006\n[Obsolete]\nreadonly Cell cell;\nreadonly Cell [|other|]; }${CELL}`,
    );
  });

  it('is inserted by a code action, in the manner of its line', () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    checkFix('SL1001', 'Suppress SL1001 on this line', crlf(host('\t\tcell.Bu$0mp();')) + CELL, {
      'Test.cs': `${crlf(host('\t\t// structlens-ignore SL1001\n\t\tcell.Bump();'))}\n`,
    });
  });

  it('is never inserted into a string', () => {
    const fixed = 'Console.Write(@"a\nb"); /* structlens-ignore SL1001 */ cell.Bump();';
    checkFix('SL1001', /^Suppress/, host('Console.Write(@"a\nb"); cell.Bu$0mp();') + CELL, {
      'Test.cs': `${host(fixed)}\n`,
    });
    check(host(fixed));
  });
});

describe('SL0003', () => {
  it('reports a comment that silences nothing, and one that names no rule', () => {
    const [unused, mistyped] = check(
      host(`
      Run(); [|// structlens-ignore SL1001: stale|]
      //~ silences no SL1001 finding
      Run(); [|// structlens-ignore SL9999|]
      //~ no rule is called SL9999`),
    );
    assert.deepEqual([unused.fixes[0].isSafe, mistyped.fixes[0].isSafe], [true, false]);
  });

  it('runs the rule that a comment names, even when that is not selected', () => {
    checkRules('SL0003', host('cell.Bump(); // structlens-ignore SL1001') + CELL);
  });

  it('is silent for a rule that is off, and in a broken file', () => {
    checkRules('SL0003', host('// structlens-ignore SL1001') + CELL, { severities: { SL1001: 'none' } });
    check(host('int x = ; // structlens-ignore SL1001'), { broken: true });
  });

  it('removes the line, the comment or only the id', () => {
    const removes = (before: string, after: string) =>
      checkFix('SL0003', /^Remove/, host(before) + CELL, { 'Test.cs': `${host(after)}\n` });
    removes('  // structlens-ignore SL1001\n  Run();', '  Run();');
    removes('Run(); // structlens-ignore SL1001: why', 'Run();');
    removes('cell.Bump(); // structlens-ignore SL1002, SL1001: why', 'cell.Bump(); // structlens-ignore SL1001: why');
  });
});

describe('#pragma warning', () => {
  it('silences from disable to restore', () => {
    check(
      host(`
#pragma warning disable CS0168, SL1001 // Why.
      cell.Bump();
#pragma warning restore CS0168
      cell.Bump();
#pragma warning restore SL1001
      [|cell.Bump()|];
#pragma warning disable
      cell.Bump();
#pragma warning restore
      [|cell.Bump()|];`),
    );
  });

  it('silences an error only by name', () => {
    checkRules(
      'SL1003',
      host('#pragma warning disable\n[|cell.N|] = 1;\n#pragma warning disable SL1003\ncell.N = 2;') + CELL,
      { invalid: true },
    );
  });
});

describe('[SuppressMessage]', () => {
  const USING = 'using System.Diagnostics.CodeAnalysis;\n';

  it('covers a member, and every part of a type', () => {
    check(`${USING}class A {
      readonly Cell cell;
      [SuppressMessage("Usage", "SL1001:Any title", Justification = "Why")] void M() { cell.Bump(); }
      [SuppressMessage("Usage", "SL1002")] void N() { [|cell.Bump()|]; }
      int P { [SuppressMessage(checkId: "SL1001", category: "")] set { cell.Bump(); } }
    }
    partial class B { readonly Cell cell; void M() { cell.Bump(); } }
//- B.cs
${USING}[SuppressMessage("", "SL1001")] partial class B { }`);
  });

  it('covers its target from the assembly', () => {
    check(`namespace Game; class A<T> { readonly Cell cell; void M(int i) { cell.Bump(); } void Mo() { [|cell.Bump()|]; } }
//- GlobalSuppressions.cs
${USING}[assembly: SuppressMessage("", "SL1001", Scope = "member", Target = "~M:Game.A\`1.M(System.Int32)")]`);
  });

  it('has its like in [GeneratedCode]', () => {
    check(
      '[System.CodeDom.Compiler.GeneratedCode("tool", "1")] class A { readonly Cell cell; void M() { cell.Bump(); } }',
    );
  });
});
