import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from 'vscode-textmate';

const GRAMMAR = join(__dirname, '../../../syntaxes/vtcs.tmLanguage.json');

/** Short names for the scopes that themes colour. */
const SCOPES = {
  promise: 'storage.modifier.promise',
  modifier: 'storage.modifier',
  storage: 'storage.type',
  control: 'keyword.control',
  keyword: 'keyword',
  type: 'entity.name.type',
  namespace: 'entity.name.namespace',
  function: 'entity.name.function',
  tag: 'entity.name.tag',
  variable: 'variable.other',
  self: 'variable.language',
  constant: 'constant.language',
  number: 'constant.numeric',
  escape: 'constant.character.escape',
  string: 'string',
  comment: 'comment',
};

/** `«scope text»` expects every token of that text to have that scope innermost. */
const CASES: Record<string, string[]> = {
  'the dialect': [
    '«promise let» «variable x» = «number 1»;',
    '«promise let» (a, b) = pair; Get(out «promise let» c); _ = o is { Size: «promise let» d };',
    '«modifier readonly» «storage var» «variable x» = «number 1»;',
    'void «function M»(«modifier readonly» «modifier ref» «type T» «variable p») { }',
    'public «promise immutable» «storage struct» «type Key» { «storage string» «variable Name»; }',
    '«promise immutable» partial struct Key { }',
    '«modifier readonly» «storage class» «type C» { }',
    'public «promise pure» «storage int» «function Sum»(int a) => a;',
    '«promise pure» static «type List»<int> «function All»<«type T»>() => null;',
    '«promise pure» (int, int) «function Pair»() => default;',
    '/*«promise readonly»*/ int x = 1; /* «promise pure» */ int M() => 1;',
  ],
  'its words as plain names': [
    'int «variable let» = «variable pure» + «variable immutable»;',
    '«function pure»(1); x.«function let»(2); «variable @readonly» = 1;',
    '«type pure» «function Make»() => null;',
    '«type immutable» «variable x» = null;',
  ],
  declarations: [
    '«keyword global using» «type System».«type Linq»;\n«keyword using» «type V» = «type Numerics».«type Vector3»;',
    '«keyword namespace» «namespace Game.World»;',
    '«storage record struct» «type P»(«storage int» «variable X») : «type IEquatable»<«type P»>;',
    'class «type Box»<«type T»> : «type Base»\n  «keyword where» «type T» : «storage struct», «type IDisposable»\n{ «variable x»++; }',
    'void M<T, U>() where T : «storage class» «keyword where» «type U» : «storage new»() => «function Go»();',
    '«type Dictionary»<«storage string», «type List»<«type Item»[]>>? «variable map» = «keyword new»();',
    '«type List»<(«type Item» «variable first», int «variable second»)> «variable pairs»;',
    'public int «variable Count» { «storage get»; private «storage init»; }',
    '[«type StructLayout»(«variable LayoutKind».«variable Auto»)] [«keyword return»: «type Pure»]',
    'public static «type V» «storage operator» +(V a, V b) => a;',
    '«type Item» «self this»[int i] => «constant null»;',
    '«modifier async» «type Task» «function Run»() { «control await» «variable task»; }',
    '«storage extension»(«type Item» item)\n{ }',
  ],
  expressions: [
    '«control foreach» («storage var» «variable group» «modifier in» «variable groups») «control yield» «control return» «variable group»;',
    'x = «keyword new» «type List»<«type Item»>(4).«function Cast»<«type Other»>();',
    'if («variable a» < «variable b» && «variable c» > «variable d») «variable e» = «variable f» * «variable g»;',
    'x = «variable c» ? «variable a» : «variable b»;',
    'if («variable o» «keyword is» «type Item» «variable item» «keyword and» «keyword not» null) { }',
    'x = («type Item»)«variable o»; y = «keyword typeof»(«type Item»); z = «variable p» «keyword with» { X = 1 };',
    'q = «keyword from» «variable n» in «variable all» «keyword where» n > 1 «keyword orderby» «variable n» «keyword descending» «keyword select» n;',
    'x = «type Cache»<«type Item»>.«variable Empty»;',
    'var «variable record» = «variable from» + «function get»(); «variable record» = null;',
    'map = new() {\n  [«variable Key»] = 1,\n};',
    'x = «number 0xFF_FFu» + «number 0b10» + «number 1_000.5e-3f» + «number .5m» + a[«number 1»..«number 2»] + «variable a1»;',
  ],
  strings: [
    's = "«string a»«escape \\"»«string // b»" + \'«escape \\\'»\' + «variable x»;',
    's = @"«string a\\»" + «variable x» + @"«escape ""»\n«string b»";',
    's = $"«escape {{»{«variable a»«string :N2»} {(c ? "«string }»" : «variable d»)}" + «variable x»;',
    's = """\n«string " "" {a}»\n""" + «variable x»;',
    's = $$"""«string {a}»{{«variable b»}}""" + """"«string a"""b»"""" + «variable x»;',
    's = "«string never closed»\n«control return»;',
  ],
  'comments and directives': [
    '«comment // return "x"»\n«comment /* a»\n«comment b */» «variable x»++;',
    '/// <«tag summary»>«comment class»</«tag summary»>\n«storage class» C { }',
    "«control #if» DEBUG «comment // why»\n«control #region»«string  it's free text»\n«control return»;",
  ],
};

const MARK = /«(\w+) ([^»]*)»/g;

describe('the .vtcs grammar', () => {
  let grammar: IGrammar;

  before(async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const registry = new Registry({
      onigLib: Promise.resolve({
        createOnigScanner: (patterns) => new OnigScanner(patterns),
        createOnigString: (text) => new OnigString(text),
      }),
      loadGrammar: async (scope) =>
        scope === 'source.vtcs' ? parseRawGrammar(readFileSync(GRAMMAR, 'utf8'), GRAMMAR) : null,
    });
    grammar = (await registry.loadGrammar('source.vtcs'))!;
  });

  function assertColours(marked: string) {
    let state = INITIAL;
    for (const line of marked.split('\n')) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line.replace(MARK, '$2'), state);
      state = ruleStack;
      for (const { 1: name, 2: text, index } of line.matchAll(MARK)) {
        const start = line.slice(0, index).replace(MARK, '$2').length;
        const covering = tokens.filter((token) => token.startIndex < start + text.length && token.endIndex > start);
        const scopes = covering.map((token) => token.scopes.at(-1)!);
        assert.ok(
          scopes.every((scope) => scope.startsWith(SCOPES[name])),
          `${text} is ${scopes}, not ${name}, in ${line}`,
        );
      }
    }
    assert.equal(state.depth, 1, `a rule is still open after ${marked}`);
  }

  for (const [topic, cases] of Object.entries(CASES)) {
    it(`colours ${topic}`, () => cases.forEach(assertColours));
  }
});
