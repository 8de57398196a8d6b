import assert from 'node:assert/strict';
import { offersAt, refactors, titlesAt } from './support';

describe('generating equality', () => {
  it('is offered on the head of a struct, with no finding', () => {
    refactors(
      "Generate equality for 'Id'",
      `
-readonly struct $0Id
+readonly struct Id : IEquatable<Id>
 {
     readonly int number;
+
+    public bool Equals(Id other) => number == other.number;
+
+    public override bool Equals(object obj) => obj is Id other && Equals(other);
+
+    public override int GetHashCode() => HashCode.Combine(number);
+
+    public static bool operator ==(Id left, Id right) => left.Equals(right);
+
+    public static bool operator !=(Id left, Id right) => !left.Equals(right);
 }`,
    );
  });

  it('gives a struct with no fields a whole expression, however long its name', () => {
    const [{ edits }] = offersAt(`struct $0${'Long'.repeat(25)} { }`);
    assert.match(edits.at(-1)!.newText, /other\) => true;/);
  });

  it('is not offered where it is there already, or would change which values are equal', () => {
    assert.deepEqual(titlesAt('readonly record struct $0Id(int Number);'), []);
    assert.deepEqual(
      titlesAt('readonly struct $0Id { readonly int n; public override bool Equals(object o) => true; }'),
      [],
    );
  });
});
