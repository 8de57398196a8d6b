import { itPrints, printStatements } from './helpers';

describe('statements', () => {
  describe('declaration or expression', () => {
    itPrints(printStatements, [
      ['A<B> c;', '(localDeclaration A<B> (localVariable c))'],
      ['A * b;', '(localDeclaration (pointerType A) (localVariable b))'],
      ['A? b = c;', '(localDeclaration (nullableType A) (localVariable b c))'],
      ['a?[b].c();', '(expressionStatement (conditionalAccess a (invocation (memberAccess (elementAccess @ b) c))))'],
      ['(A, B) c;', '(localDeclaration (tupleType A B) (localVariable c))'],
      ['(a, b) = c;', '(expressionStatement (assignment (tuple a b) c))'],
      ['int.Parse(a);', '(expressionStatement (invocation (memberAccess int Parse) a))'],
      ['await a;', '(expressionStatement (await a))'],
      ['scoped ref A b = ref c;', '(localDeclaration ref A (localVariable b (ref c)))'],
      ['scoped a;', '(localDeclaration scoped (localVariable a))'],
      ['yield = 1;', '(expressionStatement (assignment yield 1))'],
      ['A B<T>(T c) => c;', '(localFunction A B (typeParameter T) (parameter T c) c)'],
    ]);
  });

  describe('control', () => {
    itPrints(printStatements, [
      ['if (a) if (b) ; else break;', '(if a (if b (empty) (break)))'],
      ['if (a) ; else if (b) ; else { }', '(if a (empty) (if b (empty) (block)))'],
      ['for (int i = 0; a; b, c) ;', '(for (localDeclaration int (localVariable i 0)) a b c (empty))'],
      ['foreach (ref readonly var a in b) ;', '(foreach refReadonly var a b (empty))'],
      ['foreach ((A, B) c in d) ;', '(foreach (tupleType A B) c d (empty))'],
      ['using (a) ;', '(using a (empty))'],
      ['await using var a = b;', '(localDeclaration awaitUsing var (localVariable a b))'],
      ['switch (a, b) { default: goto case 1; }', '(switch (tuple a b) (switchSection (switchLabel) (goto 1)))'],
      ['try { } catch (E e) when (a) { } finally { }', '(try (block) (catch E e a (block)) (block))'],
      ['a: yield return b;', '(labeled a (yieldReturn b))'],
    ]);
  });
});
