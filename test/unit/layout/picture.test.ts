import assert from 'node:assert/strict';
import { SaxesParser } from 'saxes';
import { layoutPicture } from '../../../server/service/hover/layout-picture';
import { HOVER } from '../../../server/service/hover/layout-view';
import { layoutReport } from '../../../server/service/layout-report';
import { Fixture } from '../../support/fixture';

/** Parses the picture of the first struct, as an image's reader would. */
function draw(source: string) {
  const { service, paths } = new Fixture(`using System.Runtime.InteropServices;\n${source}`);
  const svg = layoutPicture(layoutReport(service, paths)[0].layout, HOVER.picture);
  const [tags, texts] = [[] as Record<string, string>[], [] as string[]];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => tags.push({ name, ...attributes }));
  parser.on('text', (text) => texts.push(text));
  if (svg) parser.write(svg.text).close();
  return { tags, texts, rects: tags.filter(({ name }) => name === 'rect') };
}

describe('the picture of a layout', () => {
  it('draws fields and padding to scale', () => {
    const { rects, tags, texts } = draw('struct S { bool on; (int, int) pair; long last; }');
    assert.deepEqual(
      rects.slice(0, 3).map(({ x }) => Math.round((24 * Number(x)) / Number(tags[0].width))),
      [0, 8, 16],
    );
    assert.equal(tags.filter((tag) => tag['stroke-dasharray']).length, 2, 'the gap and its key');
    assert.ok(texts.includes('2.66 per 64 B cache line') && texts.includes('(int, int) pair'), texts.join());
  });

  it('puts the fields of a union above one another', () => {
    const [a, b] = draw(
      '[StructLayout(LayoutKind.Explicit)] struct S { [FieldOffset(0)] int a; [FieldOffset(0)] float b; }',
    ).rects;
    assert.deepEqual([b.x, b.y], [a.x, a.height]);
  });

  it('stays small for any struct, and keeps names as text', () => {
    const fields = Array.from({ length: 300 }, (_, i) => `List<int> ${'long'.repeat(i % 20)}${'f' + i};`).join(' ');
    const { tags, texts } = draw(`unsafe struct S { ${fields} fixed byte all[1000000]; }`);
    assert.ok(Number(tags[0].height) < 160);
    assert.ok(texts.includes('List<int> f0') && texts.includes('and 290 more fields'), texts.join());
  });

  it('is absent where the size is not known', () => assert.deepEqual(draw('struct S<T> { T item; }').tags, []));
});
