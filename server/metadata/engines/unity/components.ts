/** Objects, transforms, input, time, animation and navigation. */

const LOOKUP = `T GetComponent<T>(); T GetComponentInChildren|GetComponentInParent<T>(bool includeInactive=)
  T[] GetComponents<T>(); T[] GetComponentsInChildren|GetComponentsInParent<T>(bool includeInactive=)
  Component GetComponent(Type type); Component GetComponent(string type); bool TryGetComponent<T>(out T component)
  prop string tag; bool CompareTag(string tag); get Transform transform; get GameObject gameObject
  void SendMessage|BroadcastMessage|SendMessageUpwards(string methodName, object value=, ? options=)`;

export const COMPONENTS = `
namespace UnityEngine

class Object
  prop string name; prop ? hideFlags; int GetInstanceID()
  static bool op_Equality|op_Inequality($ x, $ y); static bool op_Implicit($ exists)
  static void Destroy($ obj, float t=); static void DestroyImmediate($ obj, bool allowDestroyingAssets=)
  static void DontDestroyOnLoad($ target)
  static T Instantiate<T>(T original); static T Instantiate<T>(T original, Transform parent, bool worldPositionStays=)
  static T Instantiate<T>(T original, Vector3 position, Quaternion rotation, Transform parent=)
  static T FindObjectOfType<T>(bool includeInactive=); static T[] FindObjectsOfType<T>(bool includeInactive=)
  static T FindFirstObjectByType|FindAnyObjectByType<T>(); static T[] FindObjectsByType<T>(? sortMode)

class GameObject : Object
  new(); new(string name); new(string name, params Type[] components)
  ${LOOKUP}
  prop int layer; prop bool isStatic; get bool activeSelf, activeInHierarchy; get Scene scene
  void SetActive(bool value); T AddComponent<T>(); Component AddComponent(Type componentType)
  static $ Find|FindWithTag|FindGameObjectWithTag(string name); static $[] FindGameObjectsWithTag(string tag)
  static $ CreatePrimitive(? type)

class Component : Object
  ${LOOKUP}

class Behaviour : Component
  prop bool enabled; get bool isActiveAndEnabled

class MonoBehaviour : Behaviour
  Coroutine StartCoroutine(IEnumerator routine); Coroutine StartCoroutine(string methodName, object value=)
  void StopCoroutine(Coroutine routine); void StopCoroutine(IEnumerator routine); void StopCoroutine(string methodName)
  void StopAllCoroutines(); void Invoke(string methodName, float time); void CancelInvoke(string methodName=)
  void InvokeRepeating(string methodName, float time, float repeatRate); static void print(object message)

class ScriptableObject : Object
  static T CreateInstance<T>()

class StateMachineBehaviour : ScriptableObject
class YieldInstruction
class Coroutine : YieldInstruction
class WaitForEndOfFrame : YieldInstruction
class WaitForFixedUpdate : YieldInstruction
class WaitForSeconds : YieldInstruction
  new(float seconds)

class SerializeField : Attribute
class SerializeReference : Attribute
class HideInInspector : Attribute

enum Space
  World Self

class Transform : Component, IEnumerable
  prop Vector3 position, localPosition, eulerAngles, localEulerAngles, localScale, right, up, forward
  prop Quaternion rotation, localRotation; get Vector3 lossyScale; get Matrix4x4 localToWorldMatrix, worldToLocalMatrix
  prop $ parent; get $ root; get int childCount; prop bool hasChanged
  $ Find(string n); $ GetChild(int index); bool IsChildOf($ parent); IEnumerator GetEnumerator()
  void SetParent($ parent, bool worldPositionStays=); void DetachChildren|SetAsFirstSibling|SetAsLastSibling()
  void SetSiblingIndex(int index); int GetSiblingIndex()
  void SetPositionAndRotation|SetLocalPositionAndRotation(Vector3 position, Quaternion rotation)
  void GetPositionAndRotation|GetLocalPositionAndRotation(out Vector3 position, out Quaternion rotation)
  void Translate|Rotate(Vector3 amount, Space relativeTo=); void Translate|Rotate(float, float, float, Space relativeTo=)
  void Translate(Vector3 translation, $ relativeTo); void Rotate(Vector3 axis, float angle, Space relativeTo=)
  void RotateAround(Vector3 point, Vector3 axis, float angle)
  void LookAt($ target, Vector3 worldUp=); void LookAt(Vector3 worldPosition, Vector3 worldUp=)
  Vector3 TransformPoint|TransformDirection|TransformVector(Vector3 value)
  Vector3 TransformPoint|TransformDirection|TransformVector(float x, float y, float z)
  Vector3 InverseTransformPoint|InverseTransformDirection|InverseTransformVector(Vector3 value)
  Vector3 InverseTransformPoint|InverseTransformDirection|InverseTransformVector(float x, float y, float z)

class RectTransform : Transform
  prop Vector2 anchorMin, anchorMax, anchoredPosition, sizeDelta, pivot, offsetMin, offsetMax
  prop Vector3 anchoredPosition3D; get Rect rect
  void GetWorldCorners|GetLocalCorners(Vector3[] fourCornersArray); void SetSizeWithCurrentAnchors(? axis, float size)

static class Debug
  void Log|LogWarning|LogError(object message, Object context=); void Assert(bool condition, object message=)
  void LogFormat|LogWarningFormat|LogErrorFormat(string format, params object[] args)
  void DrawLine|DrawRay(Vector3 start, Vector3 end, Color color=, float duration=, bool depthTest=)

static class Gizmos
  prop Color color; prop Matrix4x4 matrix
  void DrawLine|DrawRay|DrawCube|DrawWireCube(Vector3, Vector3); void DrawRay(Ray r)
  void DrawSphere|DrawWireSphere(Vector3 center, float radius)

static class Time
  get float time, deltaTime, unscaledTime, unscaledDeltaTime, fixedTime, smoothDeltaTime, realtimeSinceStartup
  get float timeSinceLevelLoad; prop float timeScale, fixedDeltaTime; get int frameCount

static class Random
  get float value; get Vector2 insideUnitCircle; get Vector3 insideUnitSphere, onUnitSphere
  get Quaternion rotation, rotationUniform
  float Range(float minInclusive, float maxInclusive); int Range(int minInclusive, int maxExclusive)
  void InitState(int seed); Color ColorHSV()

static class Input
  get Vector3 mousePosition, acceleration; get Vector2 mouseScrollDelta; get int touchCount; fresh get Touch[] touches
  get bool anyKey, anyKeyDown; Touch GetTouch(int index); float GetAxis|GetAxisRaw(string axisName)
  bool GetKey|GetKeyDown|GetKeyUp(? key); bool GetButton|GetButtonDown|GetButtonUp(string buttonName)
  bool GetMouseButton|GetMouseButtonDown|GetMouseButtonUp(int button)

opaque struct Touch
  prop Vector2 position, rawPosition, deltaPosition; prop int fingerId, tapCount; prop float deltaTime, pressure
  prop ? phase

static class Screen
  get int width, height; get float dpi; get Rect safeArea; get Resolution currentResolution
  fresh get Resolution[] resolutions; fresh get Rect[] cutouts

opaque struct Resolution
  prop int width, height, refreshRate

static class Resources
  T Load<T>(string path); T[] LoadAll<T>(string path); Object Load(string path)

class TextAsset : Object
  get string text; fresh get byte[] bytes

opaque struct Keyframe
  new(float time, float value); new(float time, float value, float inTangent, float outTangent)
  prop float time, value, inTangent, outTangent, inWeight, outWeight; prop ? weightedMode

class AnimationCurve
  new(); new(params Keyframe[] keys)
  fresh prop Keyframe[] keys -> *; prop ? preWrapMode, postWrapMode -> *
  get Keyframe this[int index]; get int length; float Evaluate(float time)
  int AddKey(float time, float value) -> *; int AddKey(Keyframe key) -> *; int MoveKey(int index, Keyframe key) -> *
  void RemoveKey(int index) -> *; void ClearKeys() -> *; void SmoothTangents(int index, float weight) -> *
  void CopyFrom($ other) -> *; static $ Linear|EaseInOut(float, float, float, float)

struct GradientColorKey
  field Color color; field float time
  new(Color col, float time)

struct GradientAlphaKey
  field float alpha, time
  new(float alpha, float time)

class Gradient
  fresh prop GradientColorKey[] colorKeys -> *; fresh prop GradientAlphaKey[] alphaKeys -> *; prop ? mode -> *
  Color Evaluate(float time); void SetKeys(GradientColorKey[] colorKeys, GradientAlphaKey[] alphaKeys) -> *

opaque struct AnimatorStateInfo
  get float normalizedTime, length, speed; get int fullPathHash, shortNameHash, tagHash; get bool loop
  bool IsName|IsTag(string name)

class Animator : Behaviour
  prop Vector3 rootPosition, bodyPosition; prop Quaternion rootRotation, bodyRotation; prop float speed
  get Vector3 deltaPosition, velocity, angularVelocity, pivotPosition; get Quaternion deltaRotation
  AnimatorStateInfo GetCurrentAnimatorStateInfo|GetNextAnimatorStateInfo(int layerIndex)
  void SetFloat(? name, float value); void SetBool(? name, bool value); void SetInteger(? name, int value)
  void SetTrigger|ResetTrigger(? name); Transform GetBoneTransform(? humanBoneId); static int StringToHash(string name)

class AudioClip : Object
  get float length

class AudioSource : Behaviour
  prop AudioClip clip; prop float volume, pitch, time; prop bool loop, mute; get bool isPlaying
  void Play|Stop|Pause|UnPause(); void PlayOneShot(AudioClip clip, float volumeScale=)

class GridLayout : Behaviour
  get Vector3 cellSize, cellGap
  Vector3Int WorldToCell|LocalToCell(Vector3 position); Vector3 CellToWorld|CellToLocal(Vector3Int cellPosition)

class Grid : GridLayout
  prop Vector3 cellSize, cellGap; Vector3 GetCellCenterWorld(Vector3Int position)

namespace UnityEngine.Tilemaps

class Tilemap : GridLayout
  prop Vector3Int origin, size; prop Vector3 tileAnchor; prop Color color; prop Matrix4x4 orientationMatrix
  get BoundsInt cellBounds; get Bounds localBounds
  Vector3 GetCellCenterWorld(Vector3Int position); Color GetColor(Vector3Int position)
  Matrix4x4 GetTransformMatrix(Vector3Int position); void SetTile(Vector3Int position, ? tile)

namespace UnityEngine.SceneManagement

handle Scene
  prop string name; get string path; get int buildIndex, rootCount; get bool isLoaded
  bool IsValid(); GameObject[] GetRootGameObjects()

static class SceneManager
  Scene GetActiveScene(); Scene GetSceneAt(int index); Scene GetSceneByName(string name); void LoadScene(? scene, ? mode=)

namespace UnityEngine.AI

opaque struct NavMeshHit
  prop Vector3 position, normal; prop float distance; prop int mask; prop bool hit

class NavMeshPath
  get Vector3[] corners

class NavMeshAgent : Behaviour
  prop Vector3 destination, velocity, nextPosition; get Vector3 desiredVelocity, steeringTarget, pathEndPosition
  prop float speed, angularSpeed, acceleration, stoppingDistance, radius, height; get float remainingDistance
  prop bool isStopped, updatePosition, updateRotation; get bool hasPath, pathPending; prop NavMeshPath path
  bool SetDestination|Warp(Vector3 target); void Move(Vector3 offset); void ResetPath()

class NavMeshObstacle : Behaviour
  prop Vector3 center, size, velocity

static class NavMesh
  bool SamplePosition(Vector3 sourcePosition, out NavMeshHit hit, float maxDistance, int areaMask)
  bool Raycast(Vector3 sourcePosition, Vector3 targetPosition, out NavMeshHit hit, int areaMask)

namespace UnityEngine.Playables

handle PlayableGraph
  void Play|Stop|Destroy(); void Evaluate(float deltaTime=); bool IsValid|IsPlaying(); static $ Create(string name=)
`;
