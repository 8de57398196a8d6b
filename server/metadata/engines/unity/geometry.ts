/** The maths, bounds, colour and ray structs. */

const EQUATABLE = 'static bool op_Equality|op_Inequality($ lhs, $ rhs); bool Equals($ other)';

const VECTOR = `${EQUATABLE}
  prop float this[int index]
  get float magnitude, sqrMagnitude; get $ normalized
  static get $ zero, one, positiveInfinity, negativeInfinity
  static $ op_Addition|op_Subtraction|Scale|Min|Max($ a, $ b); static $ op_UnaryNegation($ a)
  static $ op_Multiply|op_Division($ a, float d); static $ op_Multiply(float d, $ a)
  static $ Lerp|LerpUnclamped($ a, $ b, float t); static $ MoveTowards($ current, $ target, float maxDistanceDelta)
  static float Dot|Distance($ a, $ b); static float SqrMagnitude($ a)`;

const DIRECTION = `static get $ up, down, left, right
  static float Angle($ from, $ to); static $ ClampMagnitude($ vector, float maxLength)
  static $ Reflect($ inDirection, $ inNormal)
  static $ SmoothDamp($ current, $ target, ref $ currentVelocity, float smoothTime, float maxSpeed=, float deltaTime=)`;

const CELL = `${EQUATABLE}
  prop int this[int index]
  get float magnitude; get int sqrMagnitude
  static get $ zero, one, up, down, left, right
  static $ op_Addition|op_Subtraction|op_Multiply|Scale|Min|Max($ a, $ b); static $ op_UnaryNegation($ a)
  static $ op_Multiply|op_Division($ a, int b); static $ op_Multiply(int a, $ b); static float Distance($ a, $ b)`;

export const GEOMETRY = `
namespace UnityEngine

struct Vector2 : IEquatable<$>
  field float x, y
  new(float x, float y)
  void Set(float newX, float newY) -> x y
  void Scale($ scale) -> x y
  void Normalize() -> x y
  float SqrMagnitude()
  ${VECTOR}
  ${DIRECTION}
  static $ op_Multiply|op_Division($ a, $ b); static $ Perpendicular($ inDirection)
  static float SignedAngle($ from, $ to)
  static $ op_Implicit(Vector3 v); static Vector3 op_Implicit($ v)

struct Vector3 : IEquatable<$>
  field float x, y, z
  new(float x, float y, float z); new(float x, float y)
  void Set(float newX, float newY, float newZ) -> x y z
  void Scale($ scale) -> x y z
  void Normalize() -> x y z
  ${VECTOR}
  ${DIRECTION}
  static get $ forward, back
  static $ Normalize($ value); static float Magnitude($ vector)
  static $ Cross|Project|ProjectOnPlane($ a, $ b); static $ Slerp|SlerpUnclamped($ a, $ b, float t)
  static $ RotateTowards($ current, $ target, float maxRadiansDelta, float maxMagnitudeDelta)
  static float SignedAngle($ from, $ to, $ axis)
  static void OrthoNormalize(ref $ normal, ref $ tangent)
  static void OrthoNormalize(ref $ normal, ref $ tangent, ref $ binormal)

struct Vector4 : IEquatable<$>
  field float x, y, z, w
  new(float x, float y, float z, float w); new(float x, float y, float z); new(float x, float y)
  void Set(float newX, float newY, float newZ, float newW) -> x y z w
  void Scale($ scale) -> x y z w
  void Normalize() -> x y z w
  float SqrMagnitude()
  ${VECTOR}
  static $ Normalize($ a); static float Magnitude($ a); static $ Project($ a, $ b)
  static $ op_Implicit(Vector3 v); static $ op_Implicit(Vector2 v)
  static Vector3 op_Implicit($ v); static Vector2 op_Implicit($ v)

struct Vector2Int : IEquatable<$>
  hidden int m_X, m_Y
  new(int x, int y)
  prop int x -> m_X; prop int y -> m_Y
  void Set(int x, int y) -> m_X m_Y
  void Scale($ scale) -> m_X m_Y
  void Clamp($ min, $ max) -> m_X m_Y
  ${CELL}
  static $ FloorToInt|CeilToInt|RoundToInt(Vector2 v)
  static Vector2 op_Implicit($ v); static Vector3Int op_Explicit($ v)

struct Vector3Int : IEquatable<$>
  hidden int m_X, m_Y, m_Z
  new(int x, int y, int z); new(int x, int y)
  prop int x -> m_X; prop int y -> m_Y; prop int z -> m_Z
  void Set(int x, int y, int z) -> m_X m_Y m_Z
  void Scale($ scale) -> m_X m_Y m_Z
  void Clamp($ min, $ max) -> m_X m_Y m_Z
  ${CELL}
  static get $ forward, back
  static $ FloorToInt|CeilToInt|RoundToInt(Vector3 v)
  static Vector3 op_Implicit($ v); static Vector2Int op_Explicit($ v)

struct Quaternion : IEquatable<$>
  field float x, y, z, w
  new(float x, float y, float z, float w)
  prop float this[int index]; prop Vector3 eulerAngles -> x y z w
  get $ normalized; static get $ identity
  void Set(float newX, float newY, float newZ, float newW) -> x y z w
  void Normalize() -> x y z w
  void SetLookRotation(Vector3 view) -> x y z w
  void SetLookRotation(Vector3 view, Vector3 up) -> x y z w
  void SetFromToRotation(Vector3 fromDirection, Vector3 toDirection) -> x y z w
  void SetEulerAngles|SetEulerRotation(Vector3 euler) -> x y z w
  void SetEulerAngles|SetEulerRotation(float x, float y, float z) -> x y z w
  void SetAxisAngle(Vector3 axis, float angle) -> x y z w
  void ToAngleAxis(out float angle, out Vector3 axis)
  ${EQUATABLE}
  static $ op_Multiply($ lhs, $ rhs); static Vector3 op_Multiply($ rotation, Vector3 point)
  static $ Euler(float x, float y, float z); static $ Euler(Vector3 euler)
  static $ AngleAxis(float angle, Vector3 axis); static $ FromToRotation(Vector3 fromDirection, Vector3 toDirection)
  static $ LookRotation(Vector3 forward, Vector3 upwards=); static $ Inverse|Normalize($ rotation)
  static $ Lerp|LerpUnclamped|Slerp|SlerpUnclamped|RotateTowards($ a, $ b, float t); static float Angle|Dot($ a, $ b)

struct Matrix4x4 : IEquatable<$>
  field float m00, m10, m20, m30, m01, m11, m21, m31, m02, m12, m22, m32, m03, m13, m23, m33
  new(Vector4 column0, Vector4 column1, Vector4 column2, Vector4 column3)
  prop float this[int index]; prop float this[int row, int column]
  get $ inverse, transpose; get float determinant; get bool isIdentity; get Quaternion rotation; get Vector3 lossyScale
  static get $ identity, zero
  void SetColumn|SetRow(int index, Vector4 values) -> *
  void SetTRS(Vector3 pos, Quaternion q, Vector3 s) -> *
  Vector4 GetColumn|GetRow(int index); Vector3 GetPosition(); bool ValidTRS()
  Vector3 MultiplyPoint|MultiplyPoint3x4|MultiplyVector(Vector3 point); Plane TransformPlane(Plane plane)
  ${EQUATABLE}
  static $ op_Multiply($ lhs, $ rhs); static Vector4 op_Multiply($ lhs, Vector4 vector)
  static $ TRS(Vector3 pos, Quaternion q, Vector3 s); static $ Translate|Scale(Vector3 vector)
  static $ Rotate(Quaternion q); static $ Inverse|Transpose($ m); static $ LookAt(Vector3 from, Vector3 to, Vector3 up)
  static $ Ortho|Frustum(float left, float right, float bottom, float top, float zNear, float zFar)
  static $ Perspective(float fov, float aspect, float zNear, float zFar)

struct Pose : IEquatable<$>
  field Vector3 position; field Quaternion rotation
  new(Vector3 position, Quaternion rotation)
  get Vector3 forward, right, up; static get $ identity
  $ GetTransformedBy($ lhs); $ GetTransformedBy(Transform lhs)
  ${EQUATABLE}

struct Color : IEquatable<$>
  field float r, g, b, a
  new(float r, float g, float b, float a); new(float r, float g, float b)
  prop float this[int index]
  get $ linear, gamma; get float grayscale, maxColorComponent
  static get $ red, green, blue, white, black, yellow, cyan, magenta, gray, grey, clear
  ${EQUATABLE}
  static $ op_Addition|op_Subtraction|op_Multiply($ a, $ b)
  static $ op_Multiply|op_Division($ a, float b); static $ op_Multiply(float b, $ a)
  static $ Lerp|LerpUnclamped($ a, $ b, float t); static $ HSVToRGB(float H, float S, float V, bool hdr=)
  static void RGBToHSV($ rgbColor, out float H, out float S, out float V)
  static $ op_Implicit(Vector4 v); static Vector4 op_Implicit($ c)

opaque struct Color32
  field byte r, g, b, a
  new(byte r, byte g, byte b, byte a)
  prop byte this[int index]
  static $ Lerp|LerpUnclamped($ a, $ b, float t); static $ op_Implicit(Color c); static Color op_Implicit($ c)

struct Rect : IEquatable<$>
  hidden float m_XMin, m_YMin, m_Width, m_Height
  new(float x, float y, float width, float height); new(Vector2 position, Vector2 size); new($ source)
  prop float x -> m_XMin; prop float y -> m_YMin; prop float width, xMax -> m_Width; prop float height, yMax -> m_Height
  prop float xMin -> m_XMin m_Width; prop float yMin -> m_YMin m_Height
  prop Vector2 position, center -> m_XMin m_YMin; prop Vector2 size, max -> m_Width m_Height; prop Vector2 min
  void Set(float x, float y, float width, float height) -> *
  bool Contains(Vector2 point); bool Contains(Vector3 point); bool Contains(Vector3 point, bool allowInverse)
  bool Overlaps($ other); bool Overlaps($ other, bool allowInverse)
  ${EQUATABLE}
  static get $ zero; static $ MinMaxRect(float xmin, float ymin, float xmax, float ymax)
  static Vector2 NormalizedToPoint|PointToNormalized($ rectangle, Vector2 point)

struct RectInt : IEquatable<$>
  hidden int m_XMin, m_YMin, m_Width, m_Height
  new(int xMin, int yMin, int width, int height); new(Vector2Int position, Vector2Int size)
  prop int x -> m_XMin; prop int y -> m_YMin; prop int width, xMax -> m_Width; prop int height, yMax -> m_Height
  prop int xMin -> m_XMin m_Width; prop int yMin -> m_YMin m_Height
  prop Vector2Int position -> m_XMin m_YMin; prop Vector2Int size, max -> m_Width m_Height; prop Vector2Int min
  get Vector2 center
  void SetMinMax(Vector2Int minPosition, Vector2Int maxPosition) -> *
  void ClampToBounds($ bounds) -> *
  bool Contains(Vector2Int position); bool Overlaps|Equals($ other)

struct Bounds : IEquatable<$>
  hidden Vector3 m_Center, m_Extents
  new(Vector3 center, Vector3 size)
  prop Vector3 center -> m_Center; prop Vector3 size, extents -> m_Extents; prop Vector3 min, max -> m_Center m_Extents
  void SetMinMax(Vector3 min, Vector3 max) -> m_Center m_Extents
  void Encapsulate(Vector3 point) -> m_Center m_Extents
  void Encapsulate($ bounds) -> m_Center m_Extents
  void Expand(float amount) -> m_Extents
  void Expand(Vector3 amount) -> m_Extents
  bool Contains(Vector3 point); bool Intersects($ bounds); Vector3 ClosestPoint(Vector3 point)
  bool IntersectRay(Ray ray); bool IntersectRay(Ray ray, out float distance); float SqrDistance(Vector3 point)
  ${EQUATABLE}

struct BoundsInt : IEquatable<$>
  hidden Vector3Int m_Position, m_Size
  new(Vector3Int position, Vector3Int size); new(int xMin, int yMin, int zMin, int sizeX, int sizeY, int sizeZ)
  prop int x, y, z -> m_Position; prop int xMax, yMax, zMax -> m_Size; prop int xMin, yMin, zMin
  prop Vector3Int position -> m_Position; prop Vector3Int size, max -> m_Size; prop Vector3Int min
  get Vector3 center
  void SetMinMax(Vector3Int minPosition, Vector3Int maxPosition) -> m_Position m_Size
  void ClampToBounds($ bounds) -> m_Position m_Size
  bool Contains(Vector3Int position)
  ${EQUATABLE}

struct BoundingSphere
  field Vector3 position; field float radius
  new(Vector3 pos, float rad); new(Vector4 packedSphere)

struct Ray
  hidden Vector3 m_Origin, m_Direction
  new(Vector3 origin, Vector3 direction)
  prop Vector3 origin -> m_Origin; prop Vector3 direction -> m_Direction
  Vector3 GetPoint(float distance)

struct Ray2D
  hidden Vector2 m_Origin, m_Direction
  new(Vector2 origin, Vector2 direction)
  prop Vector2 origin -> m_Origin; prop Vector2 direction -> m_Direction
  Vector2 GetPoint(float distance)

struct Plane
  hidden Vector3 m_Normal; hidden float m_Distance
  new(Vector3 inNormal, Vector3 inPoint); new(Vector3 inNormal, float d); new(Vector3 a, Vector3 b, Vector3 c)
  prop Vector3 normal -> m_Normal; prop float distance -> m_Distance; get $ flipped
  void SetNormalAndPosition(Vector3 inNormal, Vector3 inPoint) -> m_Normal m_Distance
  void Set3Points(Vector3 a, Vector3 b, Vector3 c) -> m_Normal m_Distance
  void Flip() -> m_Normal m_Distance
  void Translate(Vector3 translation) -> m_Distance
  Vector3 ClosestPointOnPlane(Vector3 point); float GetDistanceToPoint(Vector3 point); bool GetSide(Vector3 point)
  bool SameSide(Vector3 inPt0, Vector3 inPt1); bool Raycast(Ray ray, out float enter)
  static $ Translate($ plane, Vector3 translation)

struct LayerMask
  hidden int m_Mask
  prop int value -> m_Mask
  static int op_Implicit($ mask); static $ op_Implicit(int intVal)
  static int NameToLayer(string layerName); static int GetMask(params string[] layerNames)
  static string LayerToName(int layer)

struct RangeInt
  field int start, length
  new(int start, int length); get int end

opaque struct Hash128
  get bool isValid
  void Append(string data) -> *; void Append(int val) -> *; void Append(float val) -> *

opaque struct Mathf
  static readonly field float PI, Infinity, NegativeInfinity, Deg2Rad, Rad2Deg, Epsilon
  static float Sin|Cos|Tan|Asin|Acos|Atan|Sqrt|Abs|Exp|Log|Log10|Ceil|Floor|Round|Sign|Clamp01(float f)
  static float Atan2|Pow|Log|Min|Max|Repeat|PingPong|DeltaAngle|PerlinNoise(float a, float b)
  static float Clamp|Lerp|LerpUnclamped|LerpAngle|InverseLerp|MoveTowards|MoveTowardsAngle|SmoothStep(float, float, float)
  static float Min|Max(params float[] values)
  static int Min|Max(params int[] values)
  static int Abs|NextPowerOfTwo|ClosestPowerOfTwo(int value)
  static int Min|Max(int a, int b)
  static int Clamp(int value, int min, int max)
  static int CeilToInt|FloorToInt|RoundToInt(float f)
  static bool Approximately(float a, float b)
  static bool IsPowerOfTwo(int value)
  static float SmoothDamp|SmoothDampAngle(float, float, ref float currentVelocity, float smoothTime, float=, float=)
`;
