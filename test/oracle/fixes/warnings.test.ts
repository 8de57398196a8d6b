import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/fixes/edit/text';
import { Fixture } from '../../support/fixture';
import { compilePrograms, describeErrors } from '../support/dotnet';

/** Structs that compile with no warning. `?` stands only where annotations are on. */
const STRUCTS = [
  'struct $0S { public int X; public float Y; public void Step() { X++; Y += 1; } }',
  'struct $0S { public string Name; public string? Note; public int[] All; public S(string name) { Name = name; Note = null; All = new int[0]; } }',
  'struct $0S<T> { public T Item; public T[]? Rest; public void Put(T item) { Item = item; } }',
  'struct $0S { public Guid Id { get; set; } public object? Tag { get; set; } public (string, int) Pair; public DateTime when; }',
  'struct $0S { public long A, B, C, D, E, F, G, H; public string? I; public List<int>? J; }',
];

describe('generated members', () => {
  const SETTINGS = [
    { setting: 'on in the project', hasAnnotations: true, directive: '' },
    { setting: 'on in the file', hasAnnotations: false, directive: '#nullable enable' },
    { setting: 'off in the project', hasAnnotations: false, directive: '' },
    { setting: 'off in the file', hasAnnotations: true, directive: '#nullable disable' },
  ];

  it('add no warning, whether nullable annotations are on or off', () => {
    const programs = SETTINGS.map(({ setting, hasAnnotations, directive }) => {
      const results = STRUCTS.flatMap((struct) => {
        const code = setting.startsWith('on') ? struct : struct.replaceAll('?', '');
        const source = `${directive}\nusing System; using System.Collections.Generic;\nnamespace Case { public ${code} }`;
        const fixture = new Fixture(source, { globalUsings: [], target: { hasAnnotations } });
        const { path, offset } = fixture.cursor;
        const actions = fixture.service.actions(path, { start: offset, end: offset });
        const generating = actions.filter(({ title }) => /equality|immutable/.test(title));
        assert.equal(generating.length, 2, source);
        return generating.map(({ edits }) => applyEdits(fixture.texts.get(path)!, edits));
      });
      const files = results.map((text, i) => [`${setting} ${i}.cs`, text.replace('Case', `Case${i}`)]);
      return { source: Object.fromEntries(files), nullable: hasAnnotations, withWarnings: true };
    });
    const found = compilePrograms(programs).flatMap(({ errors, warnings = [] }) => [...errors, ...warnings]);
    assert.equal(describeErrors(found), '');
  });
});
