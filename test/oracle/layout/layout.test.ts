import assert from 'node:assert/strict';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { arrayBytes, heapSize, Layouts, listBytes } from '../../../server/analysis/layout';
import { displayType, type NamedType } from '../../../server/semantics';
import { compile } from '../../support/compile';
import { buildTool, compilePrograms, describeErrors, dotnet, withScratchFolder } from '../support/dotnet';
import { generateTypes } from './generate';

interface Measured {
  name: string;
  size: number;
  heapSize: number | null;
  fields: { name: string; offset: number | undefined; size: number }[];
}

const measure = (...args: string[]) => JSON.parse(dotnet([buildTool(path.join(__dirname, 'measure')), ...args]));

function measureSubjects(source: string): Measured[] {
  return withScratchFolder((folder) => {
    const outputPath = path.join(folder, 'Subjects.dll');
    const [{ errors }] = compilePrograms([{ name: 'Subjects', source, outputPath }]);
    assert.equal(describeErrors(errors.slice(0, 10)), '');
    return measure('subjects', outputPath);
  });
}

function predict(layouts: Layouts, type: NamedType, name: string): Measured {
  const size = layouts.sizeOf(type);
  const layout = layouts.layoutOf(type);
  assert.equal(layout.doubt, undefined, displayType(type));
  return {
    name,
    size: size.bytes,
    heapSize: type.definition.isRefLike ? null : heapSize(layouts, type).bytes,
    fields: layout.fields.map(({ field, offset, bytes }) => ({ name: field.name, offset, size: bytes })),
  };
}

function assertAllAgree(measured: Measured[], typeOf: (name: string) => NamedType): void {
  const layouts = new Layouts(8);
  const wrong = measured.flatMap((expected) => {
    const type = typeOf(expected.name);
    const actual = predict(layouts, type, expected.name);
    const syntax = type.definition.parts[0];
    const declaration = syntax?.file.tree.text.slice(syntax.syntax.start, syntax.syntax.end);
    return isDeepStrictEqual(actual, expected) ? [] : [{ actual, expected, about: declaration ?? displayType(type) }];
  });
  if (wrong.length === 0) return;
  const [{ actual, expected, about }] = wrong;
  assert.deepEqual(actual, expected, `${wrong.length} of ${measured.length} types differ, first ${about}`);
}

describe('layout, against the runtime', () => {
  for (const seed of (process.env.STRUCTLENS_SEEDS ?? '1,2').split(',').map(Number)) {
    it(`agrees on 1,200 random structs, their generic kin and 300 classes (seed ${seed})`, () => {
      const source = generateTypes(seed, 1200, 300);
      const measured = measureSubjects(source);
      assert.ok(measured.length > 1500);
      const { methods } = compile(source).findType('Subjects')!;
      const types = new Map(methods.map((method) => [method.name, method.parameters[0]?.type as NamedType]));
      assertAllAgree(measured, (name) => types.get(name)!);
    });
  }

  it("agrees on the base library's public structs and enums", () => {
    const compilation = compile('');
    const measured = (measure('library') as Measured[]).filter(({ name }) => compilation.findType(name));
    assert.ok(measured.length > 900, `only ${measured.length} types`);
    assertAllAgree(measured, (name) => compilation.findType(name)!.type);
  });

  it('agrees on arrays and lists', () => {
    const measured = measure('collections');
    assert.equal(measured.length, 3);
    for (const { size, array, list, arrayList } of measured) {
      assert.deepEqual(
        [arrayBytes(size, 1000, 8), listBytes(size, 1000, 8), listBytes(8, 1000, 8)],
        [array, list, arrayList],
      );
    }
  });
});
