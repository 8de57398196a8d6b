import assert from 'node:assert/strict';
import { Fixture } from '../../support/fixture';

const TYPES = `
  struct Cursor
  {
      public int Position;
      int steps;
      string text;
      public void Advance() { Step(); }
      void Step() { Position++; Count(); }
      void Count() { steps++; }
      public int Peek() => Position;
      public string Text => text ??= "";
      public int Line { get => Position / 80; set => Position = value * 80; }
      public async System.Threading.Tasks.Task Later() { Position++; await System.Threading.Tasks.Task.Yield(); }
  }
  struct Pair<T> { public byte Tag; public T Value; }
  static class Extensions
  {
      public static void Rewind(this ref Cursor c) { c.Position = 0; }
      public static void Forget(this Cursor c) { c.Position = 0; }
  }`;

function hover(source, options?) {
  const fixture = new Fixture(source, options);
  const { path, offset } = fixture.cursor;
  const found = fixture.service.hover(path, offset);
  fixture.assertNoFault();
  return found && { ...found.contents, word: fixture.texts.get(path)!.slice(found.start, found.end) };
}

const inClass = (members) =>
  hover(`${TYPES} class Use { Cursor field; readonly Cursor frozen; Cursor Auto { get; set; } ${members} }`);

function assertSays(found, ...parts) {
  for (const part of parts) assert.ok(found?.plain.includes(part), `No "${part}" in:\n${found?.plain}`);
}

describe('hover on a type', () => {
  it('shows the layout, mutability and memory of a struct', () => {
    const found = hover(
      'struct $0Sample { public bool Ok; public double Value; short id; public void Reset() { id = 0; } }',
    );
    assert.equal(found.word, 'Sample');
    assert.equal(
      found.plain,
      [
        'Sample 24 B, aligned to 8, 13 B of padding',
        '',
        '0  A....... BBBBBBBB CC......',
        '',
        '   Offset  Size  Field',
        'A       0     1  bool Ok',
        '.       1     7  padding',
        'B       8     8  double Value',
        'C      16     2  short id',
        '.      18     6  padding',
        '',
        'With its fields in order of falling alignment it would take 16 B.',
        '',
        '- Mutable through Ok, Value, Reset.',
        '- Holds no references.',
        '- 2.66 per 64 B cache line.',
        '',
        '1,000 of them                        Memory',
        'Sample[]                           24,024 B',
        'List<Sample>                       24,632 B',
        'ArrayList of 40 B boxes            48,248 B',
        'array, if it were a class of 32 B  40,024 B',
      ].join('\n'),
    );
  });

  it('finds the type wherever it is named', () => {
    for (const members of [
      '$0Cursor other;',
      'List<$0Cursor> M() => null;',
      'void M() { var c = new $0Cursor(); }',
      'void M() { $0var c = field; }',
      'void M(Cursor[] all) { foreach ($0var c in all) { } }',
      'object M(object o) => (global::$0Cursor)o;',
    ]) {
      assertSays(inClass(members), 'Cursor 16 B', 'Holds references', 'The runtime reorders its fields');
    }
    assertSays(inClass('object M() => System.$0Guid.NewGuid();'), 'Guid 16 B', 'Immutable');
    assertSays(inClass('$0(byte a, long b) pair;'), '(byte a, long b) 16 B');
    assertSays(inClass('long$0? maybe;'), 'long? 16 B');
  });

  it('measures each instantiation, and never guesses', () => {
    assertSays(inClass('$0Pair<long> a;'), 'Pair<long> 16 B');
    assertSays(inClass('$0Pair<byte> a;'), 'Pair<byte> 2 B');
    const open = inClass('void M<U>($0Pair<U> a) { }');
    assertSays(open, 'size unknown, at least 2 B: it depends on U');
    assert.doesNotMatch(open.plain, /1,000|cache line/);
  });

  it('follows the pointer size', () => {
    assertSays(hover('struct $0S { string a; nint b; }', { options: { pointerBytes: 4 } }), 'S 8 B');
  });

  it('gives no heap figures for a ref struct, and the heap size of a class at its declaration', () => {
    assert.doesNotMatch(inClass('void M($0Span<int> s) { }').plain, /1,000/);
    assert.equal(
      hover('class $0Node { int value; Node next; }').plain,
      'Node 32 B on the heap, of which 12 B are fields',
    );
  });

  it('cuts a long table, which the layout view shows whole', () => {
    const fields = Array.from({ length: 100 }, (_, i) => `long f${i};`).join(' ');
    assertSays(hover(`struct $0Wide { ${fields} }`), 'and 85 more rows', '1 mark = 8 B', 'fills 12.5 cache lines');
    const { service, cursor } = new Fixture(`struct Wide { ${fields} void M() { $0 } }`);
    const view = service.layoutAt(cursor.path, cursor.offset)!;
    assert.equal(view.name, 'Wide');
    assertSays(view.contents, 'long f99');
  });
});

describe('hover on an expression', () => {
  for (const [members, ...parts] of [
    ['void M() => $0field.Advance();', 'The storage itself.', 'a writable field', 'Cursor takes 16 B'],
    ['void M(Cursor[] all) => all$0[0].Advance();', 'The storage itself.', 'an array'],
    ['void M(Span<Cursor> all) => all[0$0].Advance();', 'The storage itself.', 'returned by ref'],
    ['void M(ref Pair<Cursor> p) => p.$0Value.Advance();', 'The storage itself.', 'a field inside p'],
    ['int M(List<Cursor> all) => all$0[0].Peek();', 'Copy.', 'all[0] is an indexer, which returns by value'],
    ['int M() => this.$0Auto.Peek();', 'Copy.', 'Auto is a property'],
    ['int M(Cursor? c) => c.$0Value.Peek();', 'Copy.', 'nullable'],
    ['Cursor Make() => new(); int M() => $0Make().Peek();', 'Temporary.', 'Make returns by value'],
    ['int M() => $0frozen.Peek();', 'Read-only storage.', 'frozen is a readonly field', 'hidden copy'],
    ['Func<int> M(Use u) => () => u?.$0frozen.Peek() ?? 0;', 'Read-only storage.'],
    ['int M(in Cursor c) => $0c.Peek();', 'Read-only storage.', 'an in parameter'],
    ['int M(Cursor c) => $0c.Peek();', 'Local copy.', "the caller's argument"],
    ['int M(Cursor $0c) => 0;', 'Local copy.', 'passed by value'],
    ['int M() { var c = field; return $0c.Peek(); }', 'Local copy.', 'a copy of field'],
    ['void M(Cursor[] all) { foreach (var $0c in all) { } }', 'Local copy.', 'the current element'],
    ['void M() { ref var $0c = ref field; }', 'The storage itself.'],
    ['struct S { int x; readonly S M() => $0this; }', 'Read-only storage.', 'M is a readonly member'],
  ]) {
    it(members, () => assertSays(inClass(members), ...parts));
  }
});

describe('hover on a member', () => {
  it('lists the fields that it writes, and the calls that lead there', () => {
    const expected = 'Advance writes, in Cursor:\n\n- Position, through Step\n- steps, through Step → Count';
    assert.equal(inClass('void M() => field.$0Advance();').plain, expected);
    assert.equal(hover(TYPES.replace('Advance', '$0Advance')).plain, expected);
  });

  for (const [members, ...parts] of [
    ['void M() => frozen.$0Advance();', 'Here it runs on a copy of frozen, because frozen is a readonly field'],
    ['int M() => field.$0Peek();', 'Peek writes no field of Cursor. It is not readonly'],
    ['string M() => field.$0Text;', 'text, only while it is unset'],
    ['void M() => field.$0Line = 1;', 'The set of Line writes'],
    ['void M() => field.$0Line++;', 'The get of Line writes no field', 'The set of Line writes'],
    ['void M() => field.$0Later();', 'Later is async, so it runs on a copy'],
    ['void M() => field.$0Rewind();', 'Rewind writes', '- Position'],
    ['void M() => field.$0Forget();', 'by value, so it works on a copy'],
    ['void M(List<int>.Enumerator e) => e.$0MoveNext();', 'MoveNext writes', '_index'],
    ['struct S { byte a; long $0b; }', 'b takes 8 B at offset 8 of Use.S (16 B)'],
    ['struct S { int a; extern void Native(); void $0M() => Native(); }', 'is not known'],
  ]) {
    it(members, () => assertSays(inClass(members), ...parts));
  }
});

describe('hover elsewhere', () => {
  for (const members of [
    '$0int count;',
    '$0DayOfWeek day;',
    '$0List<Cursor> all;',
    '$0Missing m;',
    'int M() => field.$0Position;',
    'string M() => 1.$0ToString();',
    'int M(Span<int> s) => s.$0Length;',
    'void $0M() { }',
    'void M() { /* $0Cursor */ }',
    'string M() => "$0Cursor";',
    'void M(int Cursor) { M($0Cursor: 1); }',
  ]) {
    it(`adds nothing to ${members}`, () => assert.equal(inClass(members), undefined));
  }

  it('never fails, at any offset of half-typed code', () => {
    const fixture = new Fixture(
      `${TYPES} class Use<T> { Pair<T> p; void M(Cursor[] c) { var x = c[0].; p.Value?.; foreach (var (a, b) in ) new Pair<`,
    );
    const [path] = fixture.paths;
    let answers = 0;
    for (let offset = 0; offset <= fixture.texts.get(path)!.length + 1; offset++) {
      if (fixture.service.hover(path, offset)) answers++;
      fixture.service.layoutAt(path, offset);
    }
    fixture.assertNoFault();
    assert.ok(answers > 100);
  });
});
