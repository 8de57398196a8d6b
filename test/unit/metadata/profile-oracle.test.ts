import assert from 'node:assert/strict';
import { splitNamespaces } from '../../../server/metadata/engines/notation';
import { Profile } from '../../../server/metadata/engines/profile';
import { compareProfile } from '../../oracle/profile/compare';
import { missingAsNotation } from '../../oracle/profile/notation';
import { Survey } from '../../oracle/profile/survey';
import { useFolders } from '../../support/disk-workspace';

const ENGINE = `namespace Unity.Toys {
  public struct Top { float turn; public float Turn => turn; public void Spin(float by) { turn += by; } public void Look() { } }
  public unsafe struct Crate { int* items; public int this[int i] { get => items[i]; set => items[i] = value; } public ref int At(int i) => ref items[i]; }
  public class Shelf {
    Top[] tops;
    public Top First { get; set; }
    public Top[] Stored => tops;
    public extern Top[] Copied { get; }
    public int Count => 0;
    internal Top Spare => default;
  }
}`;

describe('the comparison of a profile with source code', () => {
  const folderWith = useFolders();
  const survey = (text: string) => {
    const texts = splitNamespaces(text).map(([namespace, types]) => [namespace, () => types] as const);
    return new Survey(folderWith({ 'Toys.cs': ENGINE }).root, new Profile('Toys', new Map(texts)));
  };

  it('lists what is wrong, absent and missing', () => {
    const { wrong, absent, coverage } = compareProfile(
      survey(`
namespace Unity.Toys

opaque struct Top
  void Spin(float by); void Look() -> *; field float Turn; void Wobble()
class Shelf
  fresh get Top[] Stored; get Top[] Copied
`),
    );
    assert.deepEqual(wrong.map((line) => line.replace('Unity.Toys.', '')).sort(), [
      'Shelf.Copied: gives a copy',
      'Shelf.Stored: gives no copy',
      'Top.Look: writes nothing',
      'Top.Spin: writes turn',
      'Top.Turn: is a property',
    ]);
    assert.deepEqual(absent, ['Unity.Toys.Top.Wobble']);
    assert.deepEqual(
      new Set(coverage.flatMap(({ missing }) => missing)),
      new Set(['Unity.Toys.Crate', 'Unity.Toys.Shelf.First']),
    );
  });

  it('writes what is missing in the notation, which then leaves nothing wrong or missing', () => {
    const text = missingAsNotation(survey(''));
    assert.equal(
      text,
      `
namespace Unity.Toys

handle Crate
  prop int this[int]; ref:int At(int)
class Shelf
  prop Top First; get Top[] Stored; fresh get Top[] Copied
opaque struct Top
  get float Turn; void Spin(float) -> *; void Look()
`,
    );
    const { wrong, absent, coverage } = compareProfile(survey(text));
    assert.deepEqual([wrong, absent, coverage.flatMap(({ missing }) => missing)], [[], [], []]);
  });
});
