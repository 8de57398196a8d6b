/** A particle system's modules are handles: their setters change the system. The values that they give are copies. */

export const PARTICLES = `
namespace UnityEngine

class ParticleSystem : Component
  get MainModule main; get EmissionModule emission; get ShapeModule shape; get NoiseModule noise; get TrailModule trails
  get VelocityOverLifetimeModule velocityOverLifetime; get LimitVelocityOverLifetimeModule limitVelocityOverLifetime
  get InheritVelocityModule inheritVelocity; get ForceOverLifetimeModule forceOverLifetime
  get ColorOverLifetimeModule colorOverLifetime; get ColorBySpeedModule colorBySpeed
  get SizeOverLifetimeModule sizeOverLifetime; get SizeBySpeedModule sizeBySpeed
  get RotationOverLifetimeModule rotationOverLifetime; get RotationBySpeedModule rotationBySpeed
  get ExternalForcesModule externalForces; get CollisionModule collision; get TriggerModule trigger
  get SubEmittersModule subEmitters; get TextureSheetAnimationModule textureSheetAnimation
  get LightsModule lights; get CustomDataModule customData
  get bool isPlaying, isEmitting, isStopped, isPaused; get int particleCount; prop float time
  void Play|Pause|Clear(bool withChildren=); void Stop(bool withChildren=, ? stopBehavior=); bool IsAlive(bool withChildren=)
  void Emit(int count); void Emit(EmitParams emitParams, int count)
  int GetParticles(Particle[] particles, int size=); void SetParticles(Particle[] particles, int size=)

opaque struct ParticleSystem.MinMaxCurve
  new(float constant); new(float min, float max); new(float multiplier, AnimationCurve curve)
  new(float multiplier, AnimationCurve min, AnimationCurve max)
  prop float constant, constantMin, constantMax, curveMultiplier; prop AnimationCurve curve, curveMin, curveMax; prop ? mode
  float Evaluate(float time, float lerpFactor=); static $ op_Implicit(float constant)

opaque struct ParticleSystem.MinMaxGradient
  new(Color color); new(Gradient gradient); new(Color min, Color max); new(Gradient min, Gradient max)
  prop Color color, colorMin, colorMax; prop Gradient gradient, gradientMin, gradientMax; prop ? mode
  Color Evaluate(float time, float lerpFactor=); static $ op_Implicit(Color color); static $ op_Implicit(Gradient gradient)

opaque struct ParticleSystem.Burst
  new(float _time, short _count); new(float _time, short _minCount, short _maxCount); new(float _time, MinMaxCurve _count)
  new(float _time, MinMaxCurve _count, int _cycleCount, float _repeatInterval)
  prop float time, repeatInterval, probability; prop MinMaxCurve count; prop short minCount, maxCount; prop int cycleCount

opaque struct ParticleSystem.Particle
  prop Vector3 position, velocity, startSize3D, rotation3D, angularVelocity3D, axisOfRotation; get Vector3 totalVelocity
  prop float remainingLifetime, startLifetime, startSize, rotation, angularVelocity; prop Color32 startColor
  prop uint randomSeed; float GetCurrentSize(ParticleSystem system); Color32 GetCurrentColor(ParticleSystem system)

opaque struct ParticleSystem.EmitParams
  prop Vector3 position, velocity, startSize3D, rotation3D; prop float startLifetime, startSize, rotation
  prop Color32 startColor; prop bool applyShapeToPosition
  void ResetPosition|ResetVelocity|ResetStartLifetime|ResetStartSize|ResetRotation|ResetStartColor() -> *

handle ParticleSystem.MainModule
  prop MinMaxCurve startDelay, startLifetime, startSpeed, startSize, startSizeX, startSizeY, startSizeZ, gravityModifier
  prop MinMaxCurve startRotation, startRotationX, startRotationY, startRotationZ; prop MinMaxGradient startColor
  prop float duration, simulationSpeed, startLifetimeMultiplier, startSpeedMultiplier, startSizeMultiplier
  prop float startRotationMultiplier, gravityModifierMultiplier; prop int maxParticles
  prop bool loop, prewarm, playOnAwake, useUnscaledTime, startSize3D, startRotation3D
  prop ? simulationSpace, scalingMode, stopAction; prop Transform customSimulationSpace

handle ParticleSystem.EmissionModule
  prop bool enabled; prop MinMaxCurve rateOverTime, rateOverDistance; prop int burstCount
  prop float rateOverTimeMultiplier, rateOverDistanceMultiplier
  void SetBursts(Burst[] bursts, int size=); int GetBursts(Burst[] bursts)
  void SetBurst(int index, Burst burst); Burst GetBurst(int index)

handle ParticleSystem.ShapeModule
  prop bool enabled; prop Vector3 position, rotation, scale, boxThickness; prop float radius, radiusThickness, angle, arc, length
  prop ? shapeType; prop Mesh mesh; prop MeshRenderer meshRenderer; prop SkinnedMeshRenderer skinnedMeshRenderer

handle ParticleSystem.VelocityOverLifetimeModule
  prop bool enabled; prop MinMaxCurve x, y, z, orbitalX, orbitalY, orbitalZ, radial, speedModifier
  prop float xMultiplier, yMultiplier, zMultiplier; prop ? space

handle ParticleSystem.LimitVelocityOverLifetimeModule
  prop bool enabled; prop MinMaxCurve limit, drag; prop float dampen, limitMultiplier

handle ParticleSystem.InheritVelocityModule
  prop bool enabled; prop MinMaxCurve curve; prop float curveMultiplier

handle ParticleSystem.ForceOverLifetimeModule
  prop bool enabled, randomized; prop MinMaxCurve x, y, z; prop float xMultiplier, yMultiplier, zMultiplier; prop ? space

handle ParticleSystem.ColorOverLifetimeModule
  prop bool enabled; prop MinMaxGradient color

handle ParticleSystem.ColorBySpeedModule
  prop bool enabled; prop MinMaxGradient color; prop Vector2 range

handle ParticleSystem.SizeOverLifetimeModule
  prop bool enabled, separateAxes; prop MinMaxCurve size, x, y, z; prop float sizeMultiplier

handle ParticleSystem.SizeBySpeedModule
  prop bool enabled, separateAxes; prop MinMaxCurve size, x, y, z; prop Vector2 range

handle ParticleSystem.RotationOverLifetimeModule
  prop bool enabled, separateAxes; prop MinMaxCurve x, y, z; prop float xMultiplier, yMultiplier, zMultiplier

handle ParticleSystem.RotationBySpeedModule
  prop bool enabled, separateAxes; prop MinMaxCurve x, y, z; prop Vector2 range

handle ParticleSystem.ExternalForcesModule
  prop bool enabled; prop float multiplier

handle ParticleSystem.NoiseModule
  prop bool enabled, damping; prop MinMaxCurve strength, scrollSpeed; prop float frequency, strengthMultiplier

handle ParticleSystem.CollisionModule
  prop bool enabled, sendCollisionMessages; prop MinMaxCurve dampen, bounce, lifetimeLoss; prop LayerMask collidesWith
  void SetPlane(int index, Transform transform); void AddPlane(Transform transform)

handle ParticleSystem.TriggerModule
  prop bool enabled; void SetCollider(int index, Component collider); void AddCollider(Component collider)

handle ParticleSystem.SubEmittersModule
  prop bool enabled; get int subEmittersCount; ParticleSystem GetSubEmitterSystem(int index); void RemoveSubEmitter(int index)

handle ParticleSystem.TextureSheetAnimationModule
  prop bool enabled; prop int numTilesX, numTilesY, cycleCount, rowIndex; prop MinMaxCurve frameOverTime, startFrame
  void SetSprite(int index, Sprite sprite); void AddSprite(Sprite sprite); void RemoveSprite(int index)

handle ParticleSystem.LightsModule
  prop bool enabled; prop Light light; prop float ratio; prop MinMaxCurve range, intensity

handle ParticleSystem.TrailModule
  prop bool enabled; prop float ratio; prop MinMaxCurve lifetime, widthOverTrail
  prop MinMaxGradient colorOverLifetime, colorOverTrail

handle ParticleSystem.CustomDataModule
  prop bool enabled; void SetMode(? stream, ? mode); void SetColor(? stream, MinMaxGradient gradient)
`;
