import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readAssembly, type MetadataAssembly } from '../../../server/metadata';
import { checkRules } from '../../support/harness';
import { allMethods, allTypes, describeEffects, effectsFound, expectations } from '../../unit/metadata/sample';
import { methodsNamed, openWithLibrary, SAMPLE_PATH, SAMPLE_SOURCE } from '../../unit/metadata/sample';
import { compilePrograms, describeErrors, sdk, withScratchFolder, type Program } from '../support/dotnet';

function build(program: Program): MetadataAssembly {
  return withScratchFolder((folder) => {
    const outputPath = path.join(folder, 'built.dll');
    assert.equal(describeErrors(compilePrograms([{ ...program, outputPath }])[0].errors), '');
    return openWithLibrary(fs.readFileSync(outputPath));
  });
}

describe('assemblies from the compiler', () => {
  for (const optimize of [false, true]) {
    it(`give the sample's effects in a ${optimize ? 'release' : 'debug'} build`, () => {
      const sample = build({ source: SAMPLE_SOURCE, name: 'Sample', optimize });
      const found = expectations().map((each) => ({ ...each, expected: effectsFound(sample, each) }));
      assert.deepEqual(found, expectations());
      if (!optimize) return;
      const members = (assembly: MetadataAssembly) =>
        allTypes(assembly).flatMap((type) => allMethods(type).map((each) => [each.name, describeEffects(each, true)]));
      assert.deepEqual(members(openWithLibrary(fs.readFileSync(SAMPLE_PATH))), members(sample), 'Run build-sample.ts.');
    });
  }

  it('have no effects when they are reference assemblies', () => {
    const assembly = readAssembly(fs.readFileSync(path.join(sdk().referenceFolder, 'System.Threading.dll')));
    assert.ok(assembly.isReferenceAssembly);
    assert.equal(describeEffects(methodsNamed(assembly, 'System.Threading.SpinLock', 'Enter')[0]), 'unknown');
  });

  it("take Godot's facts", () => {
    const source = `namespace Godot {
      public struct Variant { object cache; public object Obj => cache ??= new object(); }
      public struct Vector2 { public float X; }
      public class Polygon2D { static System.Func<Vector2[]> native; public Vector2[] Polygon => native(); }
    }`;
    checkRules(
      'SL1001,SL1002',
      `class Game {
        readonly Godot.Variant value;
        object Run(Godot.Polygon2D shape) { [|shape.Polygon[0].X = 1|]; return value.Obj; }
      }`,
      { references: [build({ source, name: 'GodotSharp' })] },
    );
  });

  it("take Unity's facts where their code is native", () => {
    const source = `using System; using System.Runtime.CompilerServices;
      namespace UnityEngine {
        public struct Vector3 { public float x, y, z; public void Set(float a, float b, float c) { x = a; } }
        public struct Matrix4x4 { public float m00; public void SetRow(int index, Vector4 row) => throw null; }
        public struct Vector4 { public float x; }
        public class Mesh {
          public Vector3[] vertices => (Vector3[])Channel(0);
          public extern Vector3[] undescribed { [MethodImpl(MethodImplOptions.InternalCall)] get; }
          public Vector3[] stored { get; set; }
          [MethodImpl(MethodImplOptions.InternalCall)] extern Array Channel(int index);
        }
        public class ParticleSystem {
          public EmissionModule emission => default;
          public struct EmissionModule { ParticleSystem owner; public bool enabled { set => throw null; } }
        }
      }
      namespace Unity.Collections {
        public struct NativeArray<T> { IntPtr buffer; int length; public void Dispose() { buffer = default; length = -1; } }
        public struct NativeBitArray { int length, cache; public void Clear() { length = 1; } public void Set(int at, bool on) { cache = at; } }
      }`;
    const engine = build({ source, name: 'UnityEngine.CoreModule', optimize: true });
    checkRules(
      'SL1001,SL1002,SL1004,SL1007',
      `using UnityEngine;
      class Game {
        readonly Unity.Collections.NativeArray<int> numbers;
        readonly ParticleSystem.EmissionModule kept;
        readonly Matrix4x4 matrix;
        readonly Unity.Collections.NativeBitArray bits;
        void Run(Mesh mesh, ParticleSystem smoke) {
          [|mesh.vertices[0].Set(1, 2, 3)|];
          [|mesh.undescribed[0].Set(1, 2, 3)|];
          mesh.stored[0].Set(1, 2, 3);
          [|matrix.SetRow(0, default)|];
          var emission = smoke.emission;
          emission.enabled = true;
          numbers.Dispose();
          // The profile calls it a handle, but this version's IL says otherwise.
          [|bits.Clear()|];
          bits.Set(0, true);
        }
      }`,
      { references: [engine] },
    );
  });
});
