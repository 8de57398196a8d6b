import { itPrints, printExpression } from './helpers';

describe('expressions', () => {
  describe('precedence', () => {
    itPrints(printExpression, [
      ['a + b * c - d', '(- (+ a (* b c)) d)'],
      ['a ?? b ?? c', '(?? a (?? b c))'],
      ['a || b && c | d ^ e & f == g', '(|| a (&& b (| c (^ d (& e (== f g))))))'],
      ['a < b << c + d', '(< a (<< b (+ c d)))'],
      ['a = b += c', '(assignment a (assignment + b c))'],
      ['a ? b : c ? d : e', '(conditional a b (conditional c d e))'],
      ['-a.b++', '(- (postfix ++ (memberAccess a b)))'],
      ['a * b switch { _ => c }', '(* a (switchExpression b (switchArm (typePattern _) c)))'],
      ['a + b with { X = 1 }', '(+ a (with b (initializer (assignment X 1))))'],
      ['^a..b + c', '(+ (range (^ a) b) c)'],
      ['await a.b() + c', '(+ (await (invocation (memberAccess a b))) c)'],
      ['a ?? throw b ?? c', '(?? a (throwExpression (?? b c)))'],
      ['*p++ = x', '(assignment (* (postfix ++ p)) x)'],
      ['Slot() = x', '(assignment (invocation Slot) x)'],
    ]);
  });

  describe('`<` and `>`', () => {
    itPrints(printExpression, [
      ['F(G<A, B>(7))', '(invocation F (invocation G<A B> 7))'],
      ['F(G < A, B > 7)', '(invocation F (< G A) (> B 7))'],
      ['F(G < A, B >> 7)', '(invocation F (< G A) (>> B 7))'],
      ['F<List<int>>()', '(invocation F<List<int>>)'],
      ['c ? M<T?>! : y', '(conditional c (postfix ! M<(nullableType T)>) y)'],
      ['F(a < b, c > !d)', '(invocation F (< a b) (> c (! d)))'],
      ['A<B>.C', '(memberAccess A<B> C)'],
      ['a >>> b >> c', '(>> (>>> a b) c)'],
      ['a >>>= b', '(assignment >>> a b)'],
      ['(a < b, c > d)', '(tuple (< a b) (> c d))'],
      ['F(out A<B, C> d)', '(invocation F (argument out (declarationExpression A<B C> d)))'],
      ['typeof(Map<,>)', '(typeof Map<(missingType) (missingType)>)'],
    ]);
  });

  describe('parentheses', () => {
    itPrints(printExpression, [
      ['(a) - b', '(- (parenthesized a) b)'],
      ['(int) - b', '(cast int (- b))'],
      ['(a)(b)', '(cast a (parenthesized b))'],
      ['(a)[0]', '(elementAccess (parenthesized a) 0)'],
      ['(a[])[0]', '(cast (arrayType a) (collection 0))'],
      ['(a)!b', '(cast a (! b))'],
      ['(a)!.b', '(memberAccess (postfix ! (parenthesized a)) b)'],
      ['(a*)&b', '(cast (pointerType a) (& b))'],
      ['(a) with { }', '(with (parenthesized a) (initializer))'],
      ['(a * b, c)', '(tuple (* a b) c)'],
      ['(A a, var b) = c', '(assignment (tuple (declarationExpression A a) (declarationExpression var b)) c)'],
      ['var (a, _) = c', '(assignment (declarationExpression var (tupleDesignation a _)) c)'],
    ]);
  });

  describe('`?`', () => {
    itPrints(printExpression, [
      ['a?.b.c()', '(conditionalAccess a (invocation (memberAccess (memberAccess @ b) c)))'],
      ['a?.b = c', '(conditionalAccess a (assignment (memberAccess @ b) c))'],
      ['a ? [b] : c', '(conditional a (collection b) c)'],
      ['a ? b?[c] : d', '(conditional a (conditionalAccess b (elementAccess @ c)) d)'],
      ['a ? b ? [c] : d : e', '(conditional a (conditional b (collection c) d) e)'],
      ['a ? .5 : 1', '(conditional a .5 1)'],
      ['a is T ? b : c', '(conditional (is a (typePattern T)) b c)'],
      ['a as T? ?? b', '(?? (as a (nullableType T)) b)'],
      ['a ? () => b : c', '(conditional a (lambda b) c)'],
      ['a ? ref b : ref c', '(conditional a (ref b) (ref c))'],
    ]);
  });

  describe('creation', () => {
    itPrints(printExpression, [
      ['new(a, b)', '(objectCreation a b)'],
      ['new (a, b)[2]', '(arrayCreation (tupleType a b) 2)'],
      ['new int[3][,]', '(arrayCreation (arrayType rank2 int) 3)'],
      [
        'new T { [1] = { X = 2 } }',
        '(objectCreation T (initializer (assignment (implicitElementAccess 1) (initializer (assignment X 2)))))',
      ],
      ['new T { [1], a }', '(objectCreation T (initializer (collection 1) a))'],
      ['new { A = 1, b.C }', '(anonymousObject (assignment A 1) (memberAccess b C))'],
      ['[a, ..b, c..d]', '(collection a (spread b) (range c d))'],
      ['stackalloc[] { 1 }', '(stackalloc (initializer 1))'],
    ]);
  });

  describe('lambdas and queries', () => {
    itPrints(printExpression, [
      ['async => async', '(lambda (parameter async) async)'],
      ['async a => await a', '(lambda (parameter a) (await a))'],
      ['a => await(a)', '(lambda (parameter a) (invocation await a))'],
      ['(ref a, out T b) => a', '(lambda (parameter ref a) (parameter out T b) a)'],
      ['F(ref int () => ref a)', '(invocation F (lambda ref int (ref a)))'],
      ['[A] static T (int a = 1) => a', '(lambda T (parameter int a 1) a)'],
      ['from - a', '(- from a)'],
      ['from a in (b) select a', '(query (queryClause from a (parenthesized b)) (queryClause select a))'],
    ]);
  });

  describe('patterns', () => {
    itPrints(printExpression, [
      [
        'a is not 1 or 2 and > 3',
        '(is a (or (not (constantPattern 1)) (and (constantPattern 2) (constantPattern > 3))))',
      ],
      ['a is T and', '(is a (typePattern T and))'],
      ['a is 1 | b', '(| (is a (constantPattern 1)) b)'],
      ['a is (T)', '(is a (typePattern T))'],
      ['a is (int)b', '(is a (constantPattern (cast int b)))'],
      ['a is { B.C: 1 } d', '(is a (recursivePattern (subpattern B C (constantPattern 1)) d))'],
      ['a is [.. var b]', '(is a (listPattern (slicePattern (typePattern var b))))'],
      ['a switch { B when c => d }', '(switchExpression a (switchArm (typePattern B) c d))'],
    ]);
  });

  describe('interpolated strings', () => {
    itPrints(printExpression, [
      ['$"{a,5:x}{{b}}{(c ? d : e)}"', '(interpolatedString a (parenthesized (conditional c d e)))'],
      ['$"{$"{a}"}"', '(interpolatedString (interpolatedString a))'],
      ['$$"""{a}{{{b}}}"""', '(interpolatedString b)'],
      ['@$"\\{a}""{b}"', '(interpolatedString a b)'],
    ]);
  });
});
