import assert from 'node:assert/strict';
import { findTypeByFullName, unityProfile, WHOLE, type TypeSignature } from '../../../server/metadata';
import { signatureKey } from '../../../server/metadata/signatures';
import { findingsOf } from '../../support/harness';
import { baseLibrary } from '../../support/library';
import { allMethods, allTypes } from './sample';

function assertResolves(type: TypeSignature): void {
  if (type.kind === 'array') assertResolves(type.element);
  if (type.kind !== 'named') return;
  assert.ok(findTypeByFullName(unityProfile(), type.name) ?? findTypeByFullName(baseLibrary(), type.name), type.name);
  const arity = [...type.name.matchAll(/`(\d)/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  assert.equal(type.args.length, arity, type.name);
  type.args.forEach(assertResolves);
}

describe('the Unity profile', () => {
  it('names only types that exist', () => {
    for (const type of allTypes(unityProfile())) {
      const typed = [...type.fields, ...allMethods(type).flatMap(({ parameters }) => parameters)];
      const results = allMethods(type).map(({ returnType }) => returnType);
      [...type.interfaces, type.baseType ?? [], typed.map((each) => each.type), results].flat().forEach(assertResolves);
    }
  });

  it('writes only fields that exist, and declares no method twice', () => {
    for (const type of allTypes(unityProfile())) {
      const fields = [WHOLE, ...type.fields.map(({ name }) => name)];
      const seen = new Set<string>();
      for (const { name, effects, parameters, returnType, typeParameters } of allMethods(type)) {
        for (const field of effects?.self?.writes ?? []) assert.ok(fields.includes(field), `${type.name}.${name}`);
        const types = [...parameters.map((each) => each.type), ...(/^op_..plicit/.test(name) ? [returnType] : [])];
        const key = `${type.name}.${name}\`${typeParameters.length}(${types.map(signatureKey)})`;
        assert.ok(!seen.has(key), key);
        seen.add(key);
      }
    }
  });

  const rulesFor = (statements: string) => {
    const source = `using UnityEngine; using UnityEngine.UI; using Unity.Collections; using Unity.Jobs;
      using Unity.Mathematics; using Unity.Entities; using Unity.Transforms; using UnityEngine.UIElements;
      static class Helpers { public static T Sum<T>(this IEnumerable<T> all) => default; }
      class Game : MonoBehaviour {
        public Mesh mesh; public Rigidbody body; public ParticleSystem smoke; public UnityEngine.UI.Button button;
        public AnimationCurve curve; public HingeJoint hinge; public RectTransform panel; public Vector3 aim;
        public List<Vector3> points; public NativeArray<float3> cells; public ContactFilter2D Filter { get; set; }
        readonly Bounds area; readonly Unity.Mathematics.Random dice; readonly NativeList<int> list;
        BlobBuilder builder; readonly JobHandle job; readonly FixedList32Bytes<int> few;
        void Update() { ${statements} }
      }`;
    const rules = findingsOf('SL1', source, { references: [unityProfile()] }).map(({ rule }) => rule);
    return rules.filter((rule) => rule !== 'SL1006');
  };

  const lost = [
    ['SL1002', 'transform.position.Set(0, 1, 0);'],
    ['SL1002', 'Camera.main.transform.rotation.SetLookRotation(aim);'],
    ['SL1002', 'GetComponent<Rigidbody2D>().velocity.Normalize();'],
    ['SL1002', 'GetComponent<Collider>().bounds.Expand(1f);'],
    ['SL1002', 'mesh.bounds.Encapsulate(aim * 2);'],
    ['SL1002', 'panel.rect.Set(0, 0, 1, 1);'],
    ['SL1002', 'panel.sizeDelta.Scale(new Vector2(2, 2));'],
    ['SL1002', 'points[0].Normalize();'],
    ['SL1002', 'Filter.SetLayerMask(LayerMask.GetMask("Ground"));'],
    ['SL1002', 'mesh.vertices[0].x = 1;'],
    ['SL1002', 'mesh.vertices[0] = aim;'],
    ['SL1002', 'curve.keys[0].value = 1;'],
    ['SL1002', 'GetComponent<Renderer>().materials[0] = null;'],
    ['SL1001', 'area.Encapsulate(aim);'],
    ['SL1001', 'aim.x = dice.NextFloat(0, 1);'],
    ['SL1001', 'few.Add(1);'],
    ['SL1003', 'transform.position.x = 1;'],
    ['SL1003', 'cells[0].x = 1;'],
    ['SL1004', 'var colors = button.colors; colors.normalColor = Color.red;'],
    ['SL1004', 'var motor = hinge.motor; motor.force = 1;'],
    ['SL1004', 'var p = transform.position; p.y += Time.deltaTime;'],
    ['SL1004', 'var rate = smoke.emission.rateOverTime; rate.constant = 1;'],
    ['SL1004', 'foreach (var p in mesh.vertices) p.Normalize();'],
    ['SL1003', 'SystemAPI.GetSingletonRW<LocalTransform>().ValueRO.Scale = 1;'],
    [
      'SL1004',
      'foreach (var (t, e) in SystemAPI.Query<RefRW<LocalTransform>>().WithEntityAccess()) { var c = t.ValueRW; c.Scale = 2; }',
    ],
    [
      'SL1004',
      'var t = SystemAPI.GetComponent<LocalTransform>(Entity.Null); t.Position.y += SystemAPI.Time.DeltaTime;',
    ],
    ['SL1002', 'LightmapSettings.lightmaps[0] = null;'],
    ['SL1002', 'GetComponent<UIDocument>().rootVisualElement.Q<Label>("score").worldBound.Set(0, 0, 1, 1);'],
    ['SL1004', 'var speed = SystemAPI.GetComponent<Unity.Physics.PhysicsVelocity>(default); speed.Linear = 0;'],
    ['SL1004', 'var look = SystemAPI.GetComponent<Unity.Rendering.MaterialMeshInfo>(default); look.Mesh = 1;'],
    ['SL1004', 'var root = builder.ConstructRoot<float3>(); root.x = 1;'],
    ['SL1002', 'GetComponent<LineRenderer>().widthCurve.AddKey(0, 1);'],
    ['SL1002', 'GetComponent<TrailRenderer>().colorGradient.colorKeys = null;'],
    ['SL1004', 'var width = GetComponent<LineRenderer>().widthCurve; width.ClearKeys();'],
    ['SL1008', 'var at = Unity.Transforms.LocalTransform.Identity; at.Translate(aim); aim = at.Position;'],
  ];
  for (const [rule, code] of lost) it(`finds ${rule} in ${code}`, () => assert.deepEqual(rulesFor(code), [rule]));

  it('takes an extension method that was written for one of its types', () => {
    const source = `static class Helpers { public static void Flatten(this ref UnityEngine.Vector3 v) { v.y = 0; } }
      class Game { void Run(UnityEngine.Transform t) { var p = t.position; p.Flatten(); } }`;
    assert.deepEqual(
      findingsOf('SL1', source, { references: [unityProfile()] }).map(({ rule }) => rule),
      ['SL1004'],
    );
  });

  const kept = [
    'aim.Normalize();',
    'var line = GetComponent<LineRenderer>(); var width = line.widthCurve; width.AddKey(0, 1); line.widthCurve = width;',
    'var width = GetComponent<LineRenderer>().widthCurve; curve = width; width.AddKey(0, 1);',
    'curve.AddKey(0, GetComponent<LineRenderer>().widthCurve.Evaluate(1));',
    'new NativeList<float3>(Allocator.Temp).ElementAt(0).x = 1;',
    'cells.Sum().x = 1; cells.Last().x = 1;',
    'GetComponent<UnityEngine.AI.NavMeshAgent>().path.corners[0].y += 1;',
    'void Use(in float3 at) { } Use(in float3.zero);',
    'foreach (var on in SystemAPI.Query<EnabledRefRW<LocalTransform>>()) on.ValueRW = true;',
    'foreach (var (t, w) in SystemAPI.Query<RefRW<LocalTransform>, LocalToWorld>().WithAll<Entity>()) t.ValueRW.Position = w.Up;',
    'SystemAPI.GetSingletonBuffer<LocalTransform>().ElementAt(0).Scale = 1;',
    'if (area.Contains(aim) && GetComponent<Collider>().bounds.Intersects(area)) Debug.Log(aim.normalized);',
    'var main = smoke.main; main.startColor = Color.red; main.loop = true;',
    'smoke.emission.SetBurst(0, new ParticleSystem.Burst(0f, 10f));',
    'list.Add(1); list.Dispose(); job.Complete();',
    'var copy = cells; copy[0] = new float3(aim.x, 1, 2);',
    'var corners = mesh.vertices; corners[0].x = 1; mesh.vertices = corners;',
    'GetComponent<Renderer>().materials[0].color = Color.red;',
    'var r = panel.rect; r.x = 1; r.width = 2; Debug.Log(r.xMax);',
    'var p = transform.position; p.y = 1; body.MovePosition(p);',
    'var p = transform.position; p.y = 1; body.NotInTheProfile(p);',
    'transform.position = Vector3.SmoothDamp(transform.position, Vector3.up, ref aim, 1f);',
    'foreach (var cell in cells) Debug.Log(math.length(cell.xy));',
  ];
  for (const code of kept) it(`is silent on ${code}`, () => assert.deepEqual(rulesFor(code), []));
});
