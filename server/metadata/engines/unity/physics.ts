/** Bodies, colliders, joints and queries, in three dimensions and in two. */

const FILTER = 'float maxDistance=, int layerMask=, ? queryTriggerInteraction=';
const FILTER_2D = 'int layerMask=, float minDepth=, float maxDepth=';

export const PHYSICS = `
namespace UnityEngine

enum ForceMode
  Force Impulse VelocityChange Acceleration=5

enum ForceMode2D
  Force Impulse

class Rigidbody : Component
  prop Vector3 velocity, linearVelocity, angularVelocity, position, centerOfMass, inertiaTensor
  prop Quaternion rotation, inertiaTensorRotation; get Vector3 worldCenterOfMass
  prop float mass, drag, angularDrag, linearDamping, angularDamping, maxAngularVelocity
  prop bool useGravity, isKinematic, freezeRotation, detectCollisions
  void AddForce|AddRelativeForce|AddTorque|AddRelativeTorque(Vector3 force, ForceMode mode=)
  void AddForce|AddRelativeForce|AddTorque|AddRelativeTorque(float x, float y, float z, ForceMode mode=)
  void AddForceAtPosition(Vector3 force, Vector3 position, ForceMode mode=)
  void MovePosition(Vector3 position); void MoveRotation(Quaternion rot); void Sleep|WakeUp()
  Vector3 GetPointVelocity|GetRelativePointVelocity|ClosestPointOnBounds(Vector3 point)

class ConstantForce : Behaviour
  prop Vector3 force, relativeForce, torque, relativeTorque

class Collider : Component
  get Bounds bounds; get Rigidbody attachedRigidbody; prop bool enabled, isTrigger
  Vector3 ClosestPoint|ClosestPointOnBounds(Vector3 position)
  bool Raycast(Ray ray, out RaycastHit hitInfo, float maxDistance)

class BoxCollider : Collider
  prop Vector3 center, size

class SphereCollider : Collider
  prop Vector3 center; prop float radius

class CapsuleCollider : Collider
  prop Vector3 center; prop float radius, height; prop int direction

class MeshCollider : Collider
  prop Mesh sharedMesh; prop bool convex

class CharacterController : Collider
  prop Vector3 center; get Vector3 velocity; get bool isGrounded; prop float radius, height, slopeLimit, stepOffset
  ? Move(Vector3 motion); bool SimpleMove(Vector3 speed)

class WheelCollider : Collider
  prop Vector3 center; prop JointSpring suspensionSpring; prop WheelFrictionCurve forwardFriction, sidewaysFriction
  prop float motorTorque, brakeTorque, steerAngle, radius; get float rpm; get bool isGrounded
  void GetWorldPose(out Vector3 pos, out Quaternion quat); bool GetGroundHit(out WheelHit hit)

opaque struct WheelFrictionCurve
  prop float extremumSlip, extremumValue, asymptoteSlip, asymptoteValue, stiffness

opaque struct WheelHit
  prop Vector3 point, normal, forwardDir, sidewaysDir; prop float force, forwardSlip, sidewaysSlip; prop Collider collider

struct JointSpring
  field float spring, damper, targetPosition

opaque struct JointMotor
  prop float targetVelocity, force; prop bool freeSpin

opaque struct JointLimits
  prop float min, max, bounciness, bounceMinVelocity, contactDistance

opaque struct JointDrive
  prop float positionSpring, positionDamper, maximumForce

opaque struct SoftJointLimit
  prop float limit, bounciness, contactDistance

opaque struct SoftJointLimitSpring
  prop float spring, damper

class Joint : Component
  prop Vector3 anchor, connectedAnchor, axis; prop Rigidbody connectedBody; get Vector3 currentForce, currentTorque

class FixedJoint : Joint
class SpringJoint : Joint
  prop float spring, damper, minDistance, maxDistance

class HingeJoint : Joint
  prop JointMotor motor; prop JointLimits limits; prop JointSpring spring; prop bool useMotor, useLimits, useSpring

class CharacterJoint : Joint
  prop Vector3 swingAxis; prop SoftJointLimit lowTwistLimit, highTwistLimit, swing1Limit, swing2Limit
  prop SoftJointLimitSpring twistLimitSpring, swingLimitSpring

class ConfigurableJoint : Joint
  prop Vector3 secondaryAxis, targetPosition, targetVelocity, targetAngularVelocity; prop Quaternion targetRotation
  prop JointDrive xDrive, yDrive, zDrive, angularXDrive, angularYZDrive, slerpDrive
  prop SoftJointLimit linearLimit, lowAngularXLimit, highAngularXLimit, angularYLimit, angularZLimit
  prop SoftJointLimitSpring linearLimitSpring, angularXLimitSpring, angularYZLimitSpring

opaque struct ArticulationDrive
  field float lowerLimit, upperLimit, stiffness, damping, forceLimit, target, targetVelocity

class ArticulationBody : Behaviour
  prop ArticulationDrive xDrive, yDrive, zDrive
  prop Vector3 velocity, linearVelocity, angularVelocity, anchorPosition, centerOfMass

struct ClothSkinningCoefficient
  field float maxDistance, collisionSphereDistance

class Cloth : Component
  fresh get Vector3[] vertices, normals; fresh prop ClothSkinningCoefficient[] coefficients
  prop Vector3 externalAcceleration, randomAcceleration

opaque struct RaycastHit
  hidden Vector3 m_Point, m_Normal; hidden uint m_FaceID; hidden float m_Distance; hidden Vector2 m_UV
  prop Vector3 point -> m_Point; prop Vector3 normal -> m_Normal; prop float distance -> m_Distance
  prop Vector3 barycentricCoordinate -> m_UV
  get Vector2 textureCoord, textureCoord2, lightmapCoord; get int triangleIndex
  get Collider collider; get Rigidbody rigidbody; get Transform transform

opaque struct ContactPoint
  get Vector3 point, normal; get float separation; get Collider thisCollider, otherCollider

class Collision
  get Vector3 relativeVelocity, impulse; get int contactCount; ContactPoint GetContact(int index)
  get Collider collider; get Rigidbody rigidbody; get Transform transform; get GameObject gameObject
  get ContactPoint[] contacts

class ControllerColliderHit
  get Vector3 point, normal, moveDirection; get Collider collider; get Rigidbody rigidbody; get GameObject gameObject
  get Transform transform; get CharacterController controller

static class Physics
  prop Vector3 gravity
  bool Raycast(Ray ray, ${FILTER}); bool Raycast(Ray ray, out RaycastHit hitInfo, ${FILTER})
  bool Raycast(Vector3 origin, Vector3 direction, ${FILTER})
  bool Raycast(Vector3 origin, Vector3 direction, out RaycastHit hitInfo, ${FILTER})
  bool Linecast(Vector3 start, Vector3 end, int layerMask=, ? queryTriggerInteraction=)
  bool Linecast(Vector3 start, Vector3 end, out RaycastHit hitInfo, int layerMask=, ? queryTriggerInteraction=)
  bool SphereCast(Ray ray, float radius, out RaycastHit hitInfo, ${FILTER})
  bool SphereCast(Vector3 origin, float radius, Vector3 direction, out RaycastHit hitInfo, ${FILTER})
  bool SphereCast(Ray ray, float radius, ${FILTER})
  bool CapsuleCast(Vector3 point1, Vector3 point2, float radius, Vector3 direction, ${FILTER})
  bool CapsuleCast(Vector3 point1, Vector3 point2, float radius, Vector3 direction, out RaycastHit hitInfo, ${FILTER})
  bool BoxCast(Vector3 center, Vector3 halfExtents, Vector3 direction, out RaycastHit hitInfo, Quaternion=, ${FILTER})
  RaycastHit[] SphereCastAll(Vector3 origin, float radius, Vector3 direction, ${FILTER})
  RaycastHit[] RaycastAll(Ray ray, ${FILTER}); RaycastHit[] RaycastAll(Vector3 origin, Vector3 direction, ${FILTER})
  int RaycastNonAlloc(Ray ray, RaycastHit[] results, ${FILTER})
  int RaycastNonAlloc(Vector3 origin, Vector3 direction, RaycastHit[] results, ${FILTER})
  Collider[] OverlapSphere(Vector3 position, float radius, int layerMask=, ? queryTriggerInteraction=)
  Collider[] OverlapBox(Vector3 center, Vector3 halfExtents, Quaternion orientation=, int layerMask=, ?=)
  bool CheckCapsule(Vector3 start, Vector3 end, float radius, int layerMask=, ? queryTriggerInteraction=)
  bool CheckSphere(Vector3 position, float radius, int layerMask=, ? queryTriggerInteraction=)

class Rigidbody2D : Component
  prop Vector2 velocity, linearVelocity, position, centerOfMass; get Vector2 worldCenterOfMass
  prop float rotation, angularVelocity, mass, drag, gravityScale, linearVelocityX, linearVelocityY
  prop bool isKinematic, simulated, freezeRotation
  void AddForce|AddRelativeForce(Vector2 force, ForceMode2D mode=); void AddTorque(float torque, ForceMode2D mode=)
  void MovePosition(Vector2 position); void MoveRotation(float angle); Vector2 GetPointVelocity(Vector2 point)

class Collider2D : Behaviour
  prop Vector2 offset; get Bounds bounds; get Rigidbody2D attachedRigidbody; prop bool isTrigger
  Vector2 ClosestPoint(Vector2 position); bool OverlapPoint(Vector2 point)

class BoxCollider2D : Collider2D
  prop Vector2 size

class CapsuleCollider2D : Collider2D
  prop Vector2 size

class CircleCollider2D : Collider2D
  prop float radius

class EdgeCollider2D : Collider2D
  fresh prop Vector2[] points; get int pointCount

class PolygonCollider2D : Collider2D
  fresh prop Vector2[] points; prop int pathCount; Vector2[] GetPath(int index); void SetPath(int index, ? points)

opaque struct JointMotor2D
  prop float motorSpeed, maxMotorTorque

opaque struct JointAngleLimits2D
  prop float min, max

opaque struct JointTranslationLimits2D
  prop float min, max

opaque struct JointSuspension2D
  prop float dampingRatio, frequency, angle

class Joint2D : Behaviour
  prop Rigidbody2D connectedBody; get Vector2 reactionForce

class AnchoredJoint2D : Joint2D
  prop Vector2 anchor, connectedAnchor

class DistanceJoint2D : AnchoredJoint2D
class SpringJoint2D : AnchoredJoint2D
class HingeJoint2D : AnchoredJoint2D
  prop JointMotor2D motor; prop JointAngleLimits2D limits; prop bool useMotor, useLimits

class SliderJoint2D : AnchoredJoint2D
  prop JointMotor2D motor; prop JointTranslationLimits2D limits; prop bool useMotor, useLimits

class WheelJoint2D : AnchoredJoint2D
  prop JointMotor2D motor; prop JointSuspension2D suspension; prop bool useMotor

opaque struct ContactFilter2D
  field bool useTriggers, useLayerMask, useDepth, useNormalAngle; field LayerMask layerMask
  field float minDepth, maxDepth, minNormalAngle, maxNormalAngle; get bool isFiltering
  void SetLayerMask(LayerMask layerMask) -> layerMask useLayerMask
  void SetDepth(float minDepth, float maxDepth) -> minDepth maxDepth useDepth
  void SetNormalAngle(float minNormalAngle, float maxNormalAngle) -> minNormalAngle maxNormalAngle useNormalAngle
  void ClearLayerMask() -> useLayerMask; void ClearDepth() -> useDepth; void ClearNormalAngle() -> useNormalAngle
  $ NoFilter() -> *

opaque struct RaycastHit2D
  prop Vector2 point, normal, centroid; prop float distance, fraction
  get Collider2D collider; get Rigidbody2D rigidbody; get Transform transform; static bool op_Implicit($ hit)

opaque struct ContactPoint2D
  get Vector2 point, normal, relativeVelocity; get Collider2D collider, otherCollider

class Collision2D
  get Vector2 relativeVelocity; get int contactCount; ContactPoint2D GetContact(int index); get ContactPoint2D[] contacts
  get Collider2D collider, otherCollider; get Rigidbody2D rigidbody; get Transform transform; get GameObject gameObject

static class Physics2D
  prop Vector2 gravity
  RaycastHit2D Raycast(Vector2 origin, Vector2 direction, float distance=, ${FILTER_2D})
  RaycastHit2D[] RaycastAll(Vector2 origin, Vector2 direction, float distance=, ${FILTER_2D})
  RaycastHit2D Linecast(Vector2 start, Vector2 end, ${FILTER_2D})
  RaycastHit2D CircleCast(Vector2 origin, float radius, Vector2 direction, float distance=, ${FILTER_2D})
  RaycastHit2D BoxCast(Vector2 origin, Vector2 size, float angle, Vector2 direction, float distance=, ${FILTER_2D})
  Collider2D OverlapCircle(Vector2 point, float radius, ${FILTER_2D}); Collider2D OverlapPoint(Vector2 point, ${FILTER_2D})
  Collider2D[] OverlapCircleAll(Vector2 point, float radius, ${FILTER_2D})
`;
