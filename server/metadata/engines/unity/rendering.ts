/** Cameras, renderers, meshes, materials and terrain. */

const SHADER_VALUES = `void SetFloat(? name, float value); void SetInt(? name, int value); void SetColor(? name, Color value)
  void SetVector(? name, Vector4 value); void SetMatrix(? name, Matrix4x4 value); void SetTexture(? name, Texture value)
  float GetFloat(? name); Color GetColor(? name); Vector4 GetVector(? name); Matrix4x4 GetMatrix(? name)`;

const LINE = `prop Color startColor, endColor; prop float startWidth, endWidth, widthMultiplier
  fresh prop AnimationCurve widthCurve; fresh prop Gradient colorGradient
  Vector3 GetPosition(int index); void SetPosition(int index, Vector3 position); void SetPositions(? positions)`;

export const RENDERING = `
namespace UnityEngine

class Camera : Behaviour
  static get $ main, current; static fresh get $[] allCameras
  prop Color backgroundColor; prop Rect rect, pixelRect; prop Vector2 lensShift, sensorSize; get Vector3 velocity
  prop Matrix4x4 projectionMatrix, worldToCameraMatrix, cullingMatrix, nonJitteredProjectionMatrix
  get Matrix4x4 cameraToWorldMatrix; fresh prop float[] layerCullDistances
  prop float fieldOfView, orthographicSize, nearClipPlane, farClipPlane, aspect, depth; prop bool orthographic
  prop int cullingMask; get int pixelWidth, pixelHeight; prop RenderTexture targetTexture; void Render()
  Vector3 ScreenToWorldPoint|WorldToScreenPoint|ViewportToWorldPoint|WorldToViewportPoint(Vector3 position)
  Vector3 ScreenToViewportPoint|ViewportToScreenPoint(Vector3 position)
  Ray ScreenPointToRay|ViewportPointToRay(Vector3 pos)

static class GeometryUtility
  Plane[] CalculateFrustumPlanes(Camera camera); bool TestPlanesAABB(Plane[] planes, Bounds bounds)
  Bounds CalculateBounds(Vector3[] positions, Matrix4x4 transform)

static class ColorUtility
  bool TryParseHtmlString(string htmlString, out Color color); string ToHtmlStringRGB|ToHtmlStringRGBA(Color color)

class Light : Behaviour
  prop Color color; prop float intensity, range, spotAngle; fresh prop float[] layerShadowCullDistances

class ReflectionProbe : Behaviour
  prop Vector3 size, center; get Bounds bounds; prop Color backgroundColor

class LightProbeGroup : Behaviour
  fresh prop Vector3[] probePositions

static class RenderSettings
  prop Color ambientLight, ambientSkyColor, ambientEquatorColor, ambientGroundColor, fogColor; prop Material skybox
  prop SphericalHarmonicsL2 ambientProbe; prop bool fog; prop float fogDensity

class Renderer : Component
  prop Bounds bounds, localBounds; prop Material material, sharedMaterial; fresh prop Material[] materials, sharedMaterials
  get Matrix4x4 localToWorldMatrix, worldToLocalMatrix; prop Vector4 lightmapScaleOffset
  prop bool enabled; get bool isVisible; prop int sortingOrder
  void SetPropertyBlock|GetPropertyBlock(MaterialPropertyBlock properties)

class MeshRenderer : Renderer
class ParticleSystemRenderer : Renderer
  prop Vector3 pivot, flip

class SkinnedMeshRenderer : Renderer
  prop Mesh sharedMesh; prop Transform rootBone; fresh prop Transform[] bones

class SpriteRenderer : Renderer
  prop Color color; prop Vector2 size; prop Sprite sprite; prop bool flipX, flipY

class LineRenderer : Renderer
  ${LINE}
  prop int positionCount

class TrailRenderer : Renderer
  ${LINE}
  get int positionCount; prop float time; void Clear()

class TextMesh : Component
  prop string text; prop Color color

opaque struct LOD
  field float screenRelativeTransitionHeight, fadeTransitionWidth; field Renderer[] renderers
  new(float screenRelativeTransitionHeight, Renderer[] renderers)

class LODGroup : Component
  prop Vector3 localReferencePoint; LOD[] GetLODs(); void SetLODs(LOD[] lods)

class MeshFilter : Component
  prop Mesh mesh, sharedMesh

opaque struct BoneWeight
  prop float weight0, weight1, weight2, weight3; prop int boneIndex0, boneIndex1, boneIndex2, boneIndex3

opaque struct CombineInstance
  prop Mesh mesh; prop int subMeshIndex; prop Matrix4x4 transform

class Mesh : Object
  fresh prop Vector3[] vertices, normals; fresh prop Vector4[] tangents; fresh prop Vector2[] uv, uv2, uv3, uv4, uv5, uv6, uv7, uv8
  fresh prop Color[] colors; fresh prop Color32[] colors32; fresh prop int[] triangles
  fresh prop BoneWeight[] boneWeights; fresh prop Matrix4x4[] bindposes
  prop Bounds bounds; get int vertexCount; prop int subMeshCount
  void RecalculateBounds|RecalculateNormals|RecalculateTangents|MarkDynamic|Optimize(); void Clear(bool keepVertexLayout=)
  void SetVertices|SetNormals|SetTangents|SetColors(? values); void SetUVs(int channel, ? uvs)
  void GetVertices|GetNormals(List<Vector3> values); int[] GetTriangles|GetIndices(int submesh)
  void SetTriangles(? triangles, int submesh, bool calculateBounds=)
  void CombineMeshes(CombineInstance[] combine, bool mergeSubMeshes=, bool useMatrices=)

class Shader : Object
  static $ Find(string name); static int PropertyToID(string name)

class Material : Object
  new(Shader shader); new($ source)
  prop Color color; prop Vector2 mainTextureOffset, mainTextureScale; prop Texture mainTexture; prop Shader shader
  fresh prop string[] shaderKeywords; Vector2 GetTextureOffset|GetTextureScale(? name)
  ${SHADER_VALUES}

class MaterialPropertyBlock
  ${SHADER_VALUES}

class Texture : Object
  prop int width, height; get Vector2 texelSize

class Texture2D : Texture
  new(int width, int height); new(int width, int height, ? textureFormat, bool mipChain, bool linear=)
  Color GetPixel(int x, int y); Color GetPixelBilinear(float u, float v); void SetPixel(int x, int y, Color color)
  Color[] GetPixels(int miplevel=); Color32[] GetPixels32(int miplevel=); NativeArray<T> GetRawTextureData<T>()
  Color[] GetPixels(int x, int y, int blockWidth, int blockHeight, int miplevel=)
  byte[] GetRawTextureData(); void SetPixels(Color[] colors); void SetPixels32(Color32[] colors)
  void Apply(bool updateMipmaps=, bool makeNoLongerReadable=)

opaque struct RenderTextureDescriptor
  prop int width, height, msaaSamples, volumeDepth, depthBufferBits; prop bool sRGB, useMipMap, enableRandomWrite
  prop ? colorFormat, graphicsFormat

class RenderTexture : Texture
  new(RenderTextureDescriptor desc); new(int width, int height, int depth, ? format=)
  prop RenderTextureDescriptor descriptor; static prop $ active; void Release()

class Sprite : Object
  get Bounds bounds; get Rect rect, textureRect; get Vector2 pivot; get Vector4 border; get Texture2D texture
  fresh get Vector2[] vertices, uv; fresh get ushort[] triangles; get float pixelsPerUnit

opaque struct TreeInstance
  field Vector3 position; field float widthScale, heightScale, rotation; field Color32 color, lightmapColor
  field int prototypeIndex

class TerrainData : Object
  prop Vector3 size; get Vector3 heightmapScale; get Bounds bounds
  fresh prop TreeInstance[] treeInstances; fresh prop ?[] terrainLayers, treePrototypes, detailPrototypes
  TreeInstance GetTreeInstance(int index); void SetTreeInstance(int index, TreeInstance instance)

class Terrain : Behaviour
  prop TerrainData terrainData; static get $ activeTerrain; float SampleHeight(Vector3 worldPosition); Vector3 GetPosition()

namespace UnityEngine.Rendering

opaque struct SphericalHarmonicsL2
  prop float this[int rgb, int coefficient]
  void Clear() -> *; void AddAmbientLight(Color color) -> *
  void AddDirectionalLight(Vector3 direction, Color color, float intensity) -> *

handle ScriptableRenderContext
  void Submit(); void ExecuteCommandBuffer(? commandBuffer); void SetupCameraProperties(Camera camera)

handle AsyncGPUReadbackRequest
  get bool done, hasError; void Update|WaitForCompletion(); NativeArray<T> GetData<T>(int layer=)
`;
