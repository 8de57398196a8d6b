import assert from 'node:assert/strict';
import { Modifier, parseTypeSyntax } from '../../../server/syntax';
import { declaredNames, findAll, itPrints, parseValid, printMembers, textOf } from './helpers';
import { samples } from './mutate';

describe('declarations', () => {
  itPrints(printMembers, [
    ['int a = F<b, c>(), d;', '(field int (fieldVariable a (invocation F<b c>)) (fieldVariable d))'],
    ['bool a = b < c, d = e > f;', '(field bool (fieldVariable a (< b c)) (fieldVariable d (> e f)))'],
    ['int[][,] a;', '(field (arrayType (arrayType rank2 int)) (fieldVariable a))'],
    [
      'ref readonly T this[int i] => ref a;',
      '(property indexer refReadonly T this (parameter int i) (accessor => (ref a)))',
    ],
    ['void I<T>.M<U>();', '(method void I<T> M (typeParameter U))'],
    ['C() : base(a) { }', '(method constructor C (constructorInitializer a) (block))'],
    ['void operator >>>=(int a);', '(method operator void >>>= (parameter int a))'],
    ['async async(async async);', '(method async async (parameter async async))'],
    ['required required;', '(field required (fieldVariable required))'],
    ['record struct R(int A);', '(type struct R (parameter int A))'],
  ]);

  it('parses every form in the samples, as C# and as the dialect', () => {
    for (const text of samples) {
      assert.deepEqual(declaredNames(parseValid(text, { dialect: true })), declaredNames(parseValid(text)));
    }
  });

  it('reads an extension block as a nameless type with its receiver', () => {
    const [, block] = findAll(parseValid('static class E { extension<T>(ref T item) { void M() { } } }'), 'type');
    assert.deepEqual([block.keyword, block.name.text, block.parameters![0].refKind], ['extension', '', 'ref']);
  });

  it('tells `ref struct` and `readonly` from a ref return', () => {
    const tree = parseValid('readonly ref struct S { readonly ref int M() => ref a; }');
    const [method] = findAll(tree, 'method');
    assert.equal(findAll(tree, 'type')[0].modifiers, Modifier.Readonly | Modifier.Ref);
    assert.deepEqual([method.modifiers, method.refKind], [Modifier.Readonly, 'ref']);
  });

  it('notes which properties use `field`', () => {
    const tree = parseValid('class C { int A => field; int B => x.field; int D => @field; int E => F(field: 1); }');
    assert.deepEqual(
      findAll(tree, 'property').map((property) => property.usesFieldKeyword),
      [true, false, false, false],
    );
  });

  it('gathers top-level statements, apart from directives and types', () => {
    const tree = parseValid('using A; using var b = c; void F() { } await F(); record R;');
    assert.equal(textOf(tree, tree.root.topLevel!), 'using var b = c; void F() { } await F();');
    assert.deepEqual([tree.root.usings.length, declaredNames(tree)], [1, ['R']]);
  });

  it('parses a type name alone, and nothing else', () => {
    assert.equal(parseTypeSyntax('A.B<int>[]')?.kind, 'arrayType');
    for (const text of ['', 'A B', 'A<', '1']) assert.equal(parseTypeSyntax(text), undefined);
  });
});
