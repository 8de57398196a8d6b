/** The rest of UnityEngine 6000.7. Printed by `npm run oracle:profile -- FOLDER --notation`. */

export const ENGINE = `
namespace Unity.AI.Navigation.LowLevel

readonly opaque struct NavLocation : IEquatable<$>
  get NavNode node; get Vector3 position; bool Equals($); bool Equals(object); int GetHashCode()
opaque struct NavNode : IEquatable<$>
  readonly bool Equals($); readonly bool Equals(object); readonly int GetHashCode(); readonly bool IsNull()
handle NavQueryBuffer : IDisposable, IEquatable<$>
  new(NavWorld, Unity.Collections::Allocator, int maxNodesToVisit=); void Dispose(); readonly bool Equals($)
  readonly bool Equals(object); readonly int GetHashCode()
handle NavWorld : IDisposable, IEquatable<$>
  readonly bool IsValid(); static $ GetDefaultWorld(); void Dispose(); readonly bool Equals($)
  readonly bool Equals(object); readonly int GetHashCode(); readonly void AddDependency(Unity.Jobs::JobHandle)
  readonly NavLocation MapLocation(Vector3, Vector3, int, int areaMask=)
  readonly ? BeginFindPath(NavQueryBuffer, NavLocation, NavLocation, int areaMask=, Unity.Collections::NativeArray<float> costs=)
  readonly ? ContinueFindPath(NavQueryBuffer, int, out int); readonly ? EndFindPath(NavQueryBuffer, out int)
  readonly int GetResultFromFindPath(NavQueryBuffer, Unity.Collections::NativeSlice<NavNode>)
  readonly bool IsValid(NavNode); readonly bool IsValid(NavLocation)
  readonly int GetAgentTypeIdForNode|GetAreaIndexForNode(NavNode); readonly NavLocation CreateLocation(Vector3, NavNode)
  readonly void MoveLocations(Unity.Collections::NativeSlice<NavLocation>, Unity.Collections::NativeSlice<Vector3>, Unity.Collections::NativeSlice<int>)
  readonly void MoveLocations(Unity.Collections::NativeSlice<NavLocation>, Unity.Collections::NativeSlice<Vector3>, int areaMask=)
  readonly NavLocation MoveLocation(NavLocation, Vector3, int areaMask=)
  readonly bool GetPortalPoints(NavNode, NavNode, out Vector3, out Vector3)
  readonly void GetInstanceTransform(NavNode, out Vector3, out Quaternion); readonly ? GetNodeType(NavNode)
  readonly NavNode GetLinkNode(UnityEngine.AI::NavMeshLinkInstance)
  readonly ? Raycast(out UnityEngine.AI::NavMeshHit, NavLocation, Vector3, int areaMask=, Unity.Collections::NativeArray<float> costs=)
  readonly ? Raycast(out UnityEngine.AI::NavMeshHit, Unity.Collections::NativeSlice<NavNode>, out int, NavLocation, Vector3, int areaMask=, Unity.Collections::NativeArray<float> costs=)
  readonly ? GetEdgesAndNeighbors(NavNode, Unity.Collections::NativeSlice<Vector3>, Unity.Collections::NativeSlice<NavNode>, Unity.Collections::NativeSlice<byte>, out int, out int)
  readonly int GetGeneratedLinkNodes(UnityEngine.AI::NavMeshDataInstance, Unity.Collections::NativeSlice<NavNode>, int start=, int length=)
  readonly int GetGeneratedLinksCount(UnityEngine.AI::NavMeshDataInstance)

namespace Unity.Burst

static class BurstCompiler
  readonly field BurstCompilerOptions Options
class BurstCompilerOptions
static class BurstRuntime
readonly opaque struct FunctionPointer<T>
  get IntPtr Value; get T Invoke; get bool IsCreated; new(IntPtr)
readonly opaque struct SharedStatic<T>
  get ref:T Data; get ? UnsafeDataPointer; static acts $ GetOrCreate<TContext>(uint alignment=)
  static acts $ GetOrCreate<TContext, TSubContext>(uint alignment=); static acts $ GetOrCreateUnsafe(uint, long, long)
  static acts $ GetOrCreatePartiallyUnsafeWithHashCode<TSubContext>(uint, long)
  static acts $ GetOrCreatePartiallyUnsafeWithSubHashCode<TContext>(uint, long)
  static acts $ GetOrCreate(Type, uint alignment=); static acts $ GetOrCreate(Type, Type, uint alignment=)

namespace Unity.Burst.Intrinsics

static class Arm
class Arm.Neon
static class X86
static class X86.Avx
static class X86.Avx2
static class X86.F16C
static class X86.Fma
static class X86.Sse
static class X86.Sse2
static class X86.Sse3
static class X86.Sse4_1
static class X86.Sse4_2
static class X86.Ssse3
opaque struct v128
  field byte Byte0, Byte1, Byte2, Byte3, Byte4, Byte5, Byte6, Byte7, Byte8, Byte9, Byte10, Byte11, Byte12, Byte13, Byte14, Byte15
  field sbyte SByte0, SByte1, SByte2, SByte3, SByte4, SByte5, SByte6, SByte7, SByte8, SByte9, SByte10, SByte11, SByte12, SByte13, SByte14, SByte15
  field ushort UShort0, UShort1, UShort2, UShort3, UShort4, UShort5, UShort6, UShort7
  field short SShort0, SShort1, SShort2, SShort3, SShort4, SShort5, SShort6, SShort7
  field uint UInt0, UInt1, UInt2, UInt3; field int SInt0, SInt1, SInt2, SInt3; field ulong ULong0, ULong1
  field long SLong0, SLong1; field float Float0, Float1, Float2, Float3; field double Double0, Double1
  field v64 Lo64, Hi64
opaque struct v256
  field byte Byte0, Byte1, Byte2, Byte3, Byte4, Byte5, Byte6, Byte7, Byte8, Byte9, Byte10, Byte11, Byte12, Byte13, Byte14, Byte15, Byte16, Byte17, Byte18, Byte19, Byte20, Byte21, Byte22, Byte23, Byte24, Byte25, Byte26, Byte27, Byte28, Byte29, Byte30, Byte31
  field sbyte SByte0, SByte1, SByte2, SByte3, SByte4, SByte5, SByte6, SByte7, SByte8, SByte9, SByte10, SByte11, SByte12, SByte13, SByte14, SByte15, SByte16, SByte17, SByte18, SByte19, SByte20, SByte21, SByte22, SByte23, SByte24, SByte25, SByte26, SByte27, SByte28, SByte29, SByte30, SByte31
  field ushort UShort0, UShort1, UShort2, UShort3, UShort4, UShort5, UShort6, UShort7, UShort8, UShort9, UShort10, UShort11, UShort12, UShort13, UShort14, UShort15
  field short SShort0, SShort1, SShort2, SShort3, SShort4, SShort5, SShort6, SShort7, SShort8, SShort9, SShort10, SShort11, SShort12, SShort13, SShort14, SShort15
  field uint UInt0, UInt1, UInt2, UInt3, UInt4, UInt5, UInt6, UInt7
  field int SInt0, SInt1, SInt2, SInt3, SInt4, SInt5, SInt6, SInt7; field ulong ULong0, ULong1, ULong2, ULong3
  field long SLong0, SLong1, SLong2, SLong3; field float Float0, Float1, Float2, Float3, Float4, Float5, Float6, Float7
  field double Double0, Double1, Double2, Double3; field v128 Lo128, Hi128
opaque struct v64
  field byte Byte0, Byte1, Byte2, Byte3, Byte4, Byte5, Byte6, Byte7
  field sbyte SByte0, SByte1, SByte2, SByte3, SByte4, SByte5, SByte6, SByte7
  field ushort UShort0, UShort1, UShort2, UShort3; field short SShort0, SShort1, SShort2, SShort3
  field uint UInt0, UInt1; field int SInt0, SInt1; field ulong ULong0; field long SLong0; field float Float0, Float1
  field double Double0

namespace Unity.Collections

readonly opaque struct MemoryLabel
  get bool IsCreated; acts new(string, string, Allocator allocator=)
handle NativeArray<T>
  bool Equals($); bool Equals(object); int GetHashCode(); U ReinterpretLoad<U>(int); void ReinterpretStore<U>(int, U)
  static Span<T> op_Implicit(in $); static ReadOnlySpan<T> op_Implicit(in $)
opaque struct NativeArray.Enumerator
  new(ref? NativeArray<T>)
handle NativeArray.ReadOnly
  get bool IsCreated; void CopyTo(T[]); void CopyTo(NativeArray<T>); NativeArray.ReadOnly<U> Reinterpret<U>()
  in:T UnsafeElementAt(int); NativeArray.ReadOnly.Enumerator<T> GetEnumerator()
  readonly ReadOnlySpan<T> AsReadOnlySpan(); static ReadOnlySpan<T> op_Implicit(in $)
opaque struct NativeArray.ReadOnly.Enumerator : IEnumerator<T>
  get T Current; new(in NativeArray.ReadOnly<T>); void Dispose(); acts bool MoveNext() -> *; void Reset() -> *
handle NativeSlice<T>
  NativeSlice<U> SliceConvert|SliceWithStride<U>(); NativeSlice<U> SliceWithStride<U>(int); bool Equals($)
  bool Equals(object); int GetHashCode()
opaque struct NativeSlice.Enumerator
  new(ref? NativeSlice<T>)

namespace Unity.Collections.LowLevel.Unsafe

opaque struct AtomicSafetyHandle
  static acts $ Create|GetTempUnsafePtrSliceHandle|GetTempMemoryHandle()
class DisposeSentinel
static class NativeArrayUnsafeUtility
  AtomicSafetyHandle GetAtomicSafetyHandle<T>(Unity.Collections::NativeArray<T>)
static class NativeSliceUnsafeUtility
  AtomicSafetyHandle GetAtomicSafetyHandle<T>(Unity.Collections::NativeSlice<T>)
static class UnsafeUtility
  T ReadArrayElement<T>(?, int); T ReadArrayElementWithStride<T>(?, int, int); ref:T As<U, T>(ref? U); ref:T AsRef<T>(?)
  ref:T ArrayElementAsRef<T>(?, int)

namespace Unity.Content

handle ContentNamespace
  get bool IsValid; static get $ Default; string GetName(); void Delete(); static $ GetOrCreateNamespace(string)

namespace Unity.Hierarchy

class Hierarchy : IDisposable
  get in:HierarchyNode Root; T GetOrCreateNodeTypeHandler|GetNodeTypeHandlerBase<T>()
  HierarchyNodeTypeHandlerBase GetNodeTypeHandlerBase(in HierarchyNode)
  HierarchyNodeTypeHandlerBase GetNodeTypeHandlerBase(string)
  HierarchyNodeTypeHandlerBaseEnumerable EnumerateNodeTypeHandlersBase(); HierarchyNodeType GetNodeType<T>()
  HierarchyNodeType GetNodeType(in HierarchyNode); HierarchyNode GetNextSibling|Add|GetParent(in HierarchyNode)
  HierarchyNode[] Add(in HierarchyNode, int); void Add(in HierarchyNode, Span<HierarchyNode>)
  HierarchyNode GetChild(in HierarchyNode, int); HierarchyNodeChildren EnumerateChildren(in HierarchyNode)
  HierarchyPropertyUnmanaged<T> GetOrCreatePropertyUnmanaged<T>(string, ? type=)
  HierarchyPropertyString GetOrCreatePropertyString(string); HierarchyNode GetNodeFromEntityId(EntityId)
  EntityId GetEntityIdFromNode(in HierarchyNode)
class HierarchyCommandList : IDisposable
class HierarchyFlattened : IDisposable
  get in:HierarchyFlattenedNode this[int]; HierarchyNode GetParent|GetNextSibling(in HierarchyNode)
  HierarchyFlattenedChildrenEnumerable EnumerateChildren(in HierarchyNode)
  HierarchyNode GetChild(in HierarchyNode, int); HierarchyFlattened.Enumerator GetEnumerator()
  ReadOnlySpan<HierarchyFlattenedNode> AsReadOnlySpan()
opaque struct HierarchyFlattened.Enumerator
  get in:HierarchyFlattenedNode Current; bool MoveNext() -> *
readonly opaque struct HierarchyFlattenedChildrenEnumerable
  get int Count; HierarchyFlattenedChildrenEnumerable.Enumerator GetEnumerator()
opaque struct HierarchyFlattenedChildrenEnumerable.Enumerator
  get in:HierarchyFlattenedNode Current; bool MoveNext() -> *; void Reset() -> *
readonly opaque struct HierarchyFlattenedNode : IEquatable<$>
  static get in:$ Null; get HierarchyNode Node; get HierarchyNodeType Type
  get int ParentOffset, NextSiblingOffset, ChildIndex, ChildrenCount, Depth; new(); bool Equals($); string ToString()
  bool Equals(object); int GetHashCode()
readonly opaque struct HierarchyNode : IEquatable<$>
  static get in:$ Null; get int Id, Version; new(); bool Equals($); string ToString(); bool Equals(object)
  int GetHashCode()
readonly opaque struct HierarchyNodeChildren
  get int Count; get in:HierarchyNode this[int]; HierarchyNodeChildren.Enumerator GetEnumerator()
opaque struct HierarchyNodeChildren.Enumerator
  get in:HierarchyNode Current; bool MoveNext() -> *
opaque struct HierarchyNodeMapUnmanaged<T> : IDisposable
  get bool IsCreated; acts prop int Capacity; get int Count; acts prop T this[in HierarchyNode]
  new(Unity.Collections::Allocator); new(in T, Unity.Collections::Allocator); acts void Dispose()
  acts void Reserve(int) -> *; acts bool ContainsKey(in HierarchyNode)
  acts void Add|AddNoResize(in HierarchyNode, in T) -> *; acts bool TryAdd|TryAddNoResize(in HierarchyNode, in T) -> *
  acts bool TryGetValue(in HierarchyNode, out T); acts bool Remove(in HierarchyNode) -> *; acts void Clear() -> *
readonly opaque struct HierarchyNodeType : IEquatable<$>
  static get in:$ Null; get int Id; new(); bool Equals($); string ToString(); bool Equals(object); int GetHashCode()
class HierarchyNodeTypeHandler : HierarchyNodeTypeHandlerBase
class HierarchyNodeTypeHandlerBase
  get Hierarchy Hierarchy; get HierarchyCommandList CommandList; HierarchyNodeType GetNodeType()
  HierarchyNode GetNodeFromEntityId(EntityId); EntityId GetEntityIdFromNode(in HierarchyNode)
readonly handle HierarchyNodeTypeHandlerBaseEnumerable
  HierarchyNodeTypeHandlerBaseEnumerable.Enumerator GetEnumerator()
opaque struct HierarchyNodeTypeHandlerBaseEnumerable.Enumerator : IDisposable
  get HierarchyNodeTypeHandlerBase Current; acts void Dispose(); bool MoveNext() -> *
readonly handle HierarchyNodeTypeHandlerEnumerable
  HierarchyNodeTypeHandlerEnumerable.Enumerator GetEnumerator()
opaque struct HierarchyNodeTypeHandlerEnumerable.Enumerator : IDisposable
  get HierarchyNodeTypeHandler Current; acts void Dispose(); bool MoveNext() -> *
opaque struct HierarchyPropertyDescriptor
  prop int Size; prop ? Type
readonly handle HierarchyPropertyString : IEquatable<$>
  get bool IsCreated; string GetValue(in HierarchyNode); void SetValue(in HierarchyNode, string)
  void ClearValue(in HierarchyNode); bool Equals($); string ToString(); bool Equals(object); int GetHashCode()
readonly handle HierarchyPropertyUnmanaged<T> : IEquatable<$>
  get bool IsCreated; void SetValue(in HierarchyNode, T); T GetValue(in HierarchyNode)
  void ClearValue(in HierarchyNode); bool Equals($); string ToString(); bool Equals(object); int GetHashCode()
opaque struct HierarchySearchFilter
  static get in:$ Invalid; get bool IsValid; prop string Name, Value; prop float NumValue; prop ? Op
  static string ToString(?); string ToString()
class HierarchySearchQueryDescriptor
  static get $ Empty, InvalidQuery; get HierarchySearchFilter[] SystemFilters, Filters; get string[] TextValues
readonly opaque struct HierarchyUIDInfo
  get int Version, Size; new(int, int)
class HierarchyView : UnityEngine.UIElements::VisualElement, IDisposable
  get Hierarchy Source; get HierarchyFlattened Flattened; get HierarchyViewModel ViewModel
  get UnityEngine.UIElements::VisualElement StyleContainer
class HierarchyViewCell : UnityEngine.UIElements::VisualElement
  get HierarchyViewColumn Column; get HierarchyView View; get HierarchyNodeTypeHandler Handler; get HierarchyNode Node
  get HierarchyViewCellDescriptor Descriptor
class HierarchyViewCellDescriptor
class HierarchyViewColumn : UnityEngine.UIElements::Column
  get HierarchyViewColumnDescriptor Descriptor
class HierarchyViewColumnDescriptor
  prop Texture2D Icon
class HierarchyViewColumnState
readonly handle HierarchyViewDragAndDropHandlingData
  get HierarchyNode Parent, Target; get int InsertAtIndex, ChildIndex; get ? DropPosition, EntityIds
  get HierarchyView View; get string[] Paths; get object Source; object GetGenericData(string)
readonly handle HierarchyViewDragAndDropSetupData
  get ReadOnlySpan<HierarchyNode> Nodes; get List<EntityId> EntityIds; get List<string> Paths; get HierarchyView View
  void SetGenericData(string, object)
class HierarchyViewItem : UnityEngine.UIElements::VisualElement
  get HierarchyNodeType NodeType; get in:HierarchyNode Node; get UnityEngine.UIElements::Label Name
  get UnityEngine.UIElements::VisualElement Icon, OverlayIcon, LeftCustomContainer, RightCustomContainer, OverrideBarContainer, RowContainer
  get UnityEngine.UIElements::Button NavigateIntoButton; get UnityEngine.UIElements::Toggle Toggle
  get HierarchyNodeTypeHandler Handler; get HierarchyView View
class HierarchyViewModel : IDisposable
  get in:HierarchyNode this[int]; HierarchyNode GetRoot(); HierarchyNode GetParent|GetNextSibling(in HierarchyNode)
  HierarchyNode GetChild(in HierarchyNode, int); HierarchyNodeType GetNodeType(in HierarchyNode)
  HierarchyViewModelNodesEnumerable EnumerateNodesWithFlags|EnumerateNodesWithoutFlags(?)
  HierarchyViewModel.Enumerator GetEnumerator(); ReadOnlySpan<HierarchyNode> AsReadOnlySpan()
opaque struct HierarchyViewModel.Enumerator
  get in:HierarchyNode Current; bool MoveNext() -> *
handle HierarchyViewModelFlagsChangeScope
  new(HierarchyViewModel); new(HierarchyViewModel, bool); void Dispose()
readonly opaque struct HierarchyViewModelNodesEnumerable
  HierarchyViewModelNodesEnumerable.Enumerator GetEnumerator()
opaque struct HierarchyViewModelNodesEnumerable.Enumerator
  get in:HierarchyNode Current; acts bool MoveNext() -> *
class HierarchyViewState
  field byte[] ViewModelState; field HierarchyViewColumnState[] Columns

namespace Unity.IO.Archive

opaque struct ArchiveFileInfo
  field string Filename; field ulong FileSize
static class ArchiveFileInterface
handle ArchiveHandle
  get ? Status, Compression; get Unity.Jobs::JobHandle JobHandle; get bool IsStreamed; Unity.Jobs::JobHandle Unmount()
  string GetMountPath(); ArchiveFileInfo[] GetFileInfo()

namespace Unity.IO.LowLevel.Unsafe

static class AsyncReadManager
  ReadHandle GetFileInfo(string, ?)
static class AsyncReadManagerMetrics
class AsyncReadManagerMetricsFilters
opaque struct AsyncReadManagerRequestMetric
  readonly get string AssetName, FileName; readonly get ulong OffsetBytes, SizeBytes, AssetTypeId, CurrentBytesRead
  readonly get uint BatchReadCount; readonly get bool IsBatchRead
  readonly get ? State, ReadType, PriorityLevel, Subsystem
  readonly get double RequestTimeMicroseconds, TimeInQueueMicroseconds, TotalTimeMicroseconds
class AsyncReadManagerSummaryMetrics
readonly handle FileHandle
  get ? Status; get Unity.Jobs::JobHandle JobHandle; bool IsValid()
  Unity.Jobs::JobHandle Close(Unity.Jobs::JobHandle dependency=)
opaque struct FileInfoResult
  field long FileSize; field ? FileState
opaque struct ReadCommand
  field ? Buffer; field long Offset, Size
opaque struct ReadCommandArray
  field ? ReadCommands; field int CommandCount
handle ReadHandle : IDisposable
  get Unity.Jobs::JobHandle JobHandle; get ? Status; get long ReadCount; bool IsValid(); void Dispose|Cancel()
  long GetBytesRead(); long GetBytesRead(uint); ? GetBytesReadArray()

namespace Unity.IntegerTime

opaque struct DiscreteTime : IEquatable<$>
  field long Value; static readonly field $ Zero, MinValue, MaxValue
  static readonly field uint TicksPerSecond, Tick5Fps, Tick10Fps, Tick12Fps, Tick15Fps, Tick2397Fps, Tick24Fps, Tick25Fps, Tick2997Fps, Tick30Fps, Tick48Fps, Tick50Fps, Tick5995Fps, Tick60Fps, Tick90Fps, Tick11988Fps, Tick120Fps, Tick240Fps, Tick1000Fps, Tick8Khz, Tick16Khz, Tick22Khz, Tick44Khz, Tick48Khz, Tick88Khz, Tick96Khz, Tick192Khz
  static readonly field double Tick; static readonly field long MaxValueSeconds, MinValueSeconds
  static $ FromTicks(long); static RationalTime op_Implicit($); readonly bool Equals($); readonly bool Equals(object)
  readonly int GetHashCode(); readonly string ToString(); readonly string ToString(string, ?); readonly int CompareTo($)
opaque struct RationalTime
  get long Count; get RationalTime.TicksPerSecond Ticks; new(long, RationalTime.TicksPerSecond)
  static acts $ FromDouble(double, RationalTime.TicksPerSecond)
opaque struct RationalTime.TicksPerSecond : IEquatable<$>
  static readonly field $ DefaultTicksPerSecond, TicksPerSecond24, TicksPerSecond25, TicksPerSecond30, TicksPerSecond50, TicksPerSecond60, TicksPerSecond120, TicksPerSecond2397, TicksPerSecond2425, TicksPerSecond2997, TicksPerSecond5994, TicksPerSecond11988
  readonly get uint Numerator, Denominator; readonly get bool Valid; new(uint, uint den=); readonly bool Equals($)
  readonly bool Equals(object); readonly int GetHashCode()

namespace Unity.Jobs

static class IJobExtensions
static class IJobForExtensions
static class IJobParallelForExtensions
handle JobHandle
  bool Equals($); bool Equals(object); int GetHashCode()

namespace Unity.Jobs.LowLevel.Unsafe

opaque struct BatchQueryJobStruct<T>
opaque struct BatchQueryJob<CommandT, ResultT>
  new(Unity.Collections::NativeArray<CommandT>, Unity.Collections::NativeArray<ResultT>)
static class JobHandleUnsafeUtility
opaque struct JobRanges
  field int TotalIterationCount
static class JobsUtility
opaque struct JobsUtility.JobScheduleParameters
  field Unity.Jobs::JobHandle Dependency; field int ScheduleMode; field IntPtr ReflectionData, JobDataPtr
  new(?, IntPtr, Unity.Jobs::JobHandle, ?)

namespace Unity.Loading

opaque struct ContentDirectoryHandle
  readonly get bool IsValid; get string BuildName
handle ContentFile
  get bool IsValid; get ? LoadingStatus; static get $ GlobalTableDependency; ContentFileUnloadHandle UnloadAsync()
  Object[] GetObjects(); Object GetObject(ulong); bool WaitForCompletion(int)
handle ContentFileUnloadHandle
  get bool IsCompleted; bool WaitForCompletion(int)
static class ContentLoadInterface
static class ContentLoadManager
handle ContentSceneFile
  get UnityEngine.SceneManagement::Scene Scene; get ? Status; get bool IsValid; void IntegrateAtEndOfFrame()
  bool UnloadAtEndOfFrame(); bool WaitForLoadCompletion(int)
opaque struct ContentSceneParameters
  prop ? loadSceneMode, localPhysicsMode; prop bool autoIntegrate
opaque struct LoadableObjectId : IEquatable<$>
  readonly get bool IsValid; bool Equals(object); bool Equals($); int GetHashCode(); acts string ToString() -> ?
opaque struct LoadableSceneId : IEquatable<$>
  get bool IsValid; acts string ToString() -> ?; int GetHashCode(); bool Equals(object); bool Equals($)
class Loadable<T>
  get LoadableObjectId LoadableObjectId; get T Target; T Load()

namespace Unity.Mathematics

opaque struct AffineTransform : IEquatable<$>
  field float3x3 rs; field float3 t; static readonly field $ identity, zero; static float3x4 op_Implicit($)
  static float4x4 op_Implicit($); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
  acts string ToString(string, ?)
opaque struct RigidTransform
  static $ AxisAngle(float3, float); static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX|Translate(float3)
  static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX(float, float, float); static $ Euler(float3, ? order=)
  static $ Euler(float, float, float, ? order=); static $ RotateX|RotateY|RotateZ(float); bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct bool2
  int GetHashCode(); acts string ToString()
opaque struct bool2x2 : IEquatable<$>
  field bool2 c0, c1; get ref:bool2 this[int] -> ?; new(bool2, bool2); new(bool, bool, bool, bool); new(bool)
  static $ op_Implicit(bool); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct bool2x3 : IEquatable<$>
  field bool2 c0, c1, c2; get ref:bool2 this[int] -> ?; new(bool2, bool2, bool2)
  new(bool, bool, bool, bool, bool, bool); new(bool); static $ op_Implicit(bool); bool Equals($); bool Equals(object)
  int GetHashCode(); acts string ToString()
opaque struct bool2x4 : IEquatable<$>
  field bool2 c0, c1, c2, c3; get ref:bool2 this[int] -> ?; new(bool2, bool2, bool2, bool2)
  new(bool, bool, bool, bool, bool, bool, bool, bool); new(bool); static $ op_Implicit(bool); bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct bool3
  int GetHashCode(); acts string ToString()
opaque struct bool3x2 : IEquatable<$>
  field bool3 c0, c1; get ref:bool3 this[int] -> ?; new(bool3, bool3); new(bool, bool, bool, bool, bool, bool)
  new(bool); static $ op_Implicit(bool); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct bool3x3 : IEquatable<$>
  field bool3 c0, c1, c2; get ref:bool3 this[int] -> ?; new(bool3, bool3, bool3)
  new(bool, bool, bool, bool, bool, bool, bool, bool, bool); new(bool); static $ op_Implicit(bool); bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct bool3x4 : IEquatable<$>
  field bool3 c0, c1, c2, c3; get ref:bool3 this[int] -> ?; new(bool3, bool3, bool3, bool3)
  new(bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool); new(bool); static $ op_Implicit(bool)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct bool4
  int GetHashCode(); acts string ToString()
opaque struct bool4x2 : IEquatable<$>
  field bool4 c0, c1; get ref:bool4 this[int] -> ?; new(bool4, bool4)
  new(bool, bool, bool, bool, bool, bool, bool, bool); new(bool); static $ op_Implicit(bool); bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct bool4x3 : IEquatable<$>
  field bool4 c0, c1, c2; get ref:bool4 this[int] -> ?; new(bool4, bool4, bool4)
  new(bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool); new(bool); static $ op_Implicit(bool)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct bool4x4 : IEquatable<$>
  field bool4 c0, c1, c2, c3; get ref:bool4 this[int] -> ?; new(bool4, bool4, bool4, bool4)
  new(bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool); new(bool)
  static $ op_Implicit(bool); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct double2
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double2x2 : IEquatable<$>
  field double2 c0, c1; static readonly field $ identity, zero; get ref:double2 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double2x3 : IEquatable<$>
  field double2 c0, c1, c2; static readonly field $ zero; get ref:double2 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double2x4 : IEquatable<$>
  field double2 c0, c1, c2, c3; static readonly field $ zero; get ref:double2 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double3
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double3x2 : IEquatable<$>
  field double3 c0, c1; static readonly field $ zero; get ref:double3 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double3x3 : IEquatable<$>
  field double3 c0, c1, c2; static readonly field $ identity, zero; get ref:double3 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double3x4 : IEquatable<$>
  field double3 c0, c1, c2, c3; static readonly field $ zero; get ref:double3 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double4
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double4x2 : IEquatable<$>
  field double4 c0, c1; static readonly field $ zero; get ref:double4 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double4x3 : IEquatable<$>
  field double4 c0, c1, c2; static readonly field $ zero; get ref:double4 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct double4x4 : IEquatable<$>
  field double4 c0, c1, c2, c3; static readonly field $ identity, zero; get ref:double4 this[int] -> ?; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float2
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float2x2
  get ref:float2 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
  static $ Rotate|Scale(float); static $ Scale(float, float); static $ Scale(float2)
opaque struct float2x3
  get ref:float2 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float2x4
  get ref:float2 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float3
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float3x2
  get ref:float3 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float3x3
  get ref:float3 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
  static $ AxisAngle(float3, float); static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX|Scale(float3)
  static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX|Scale(float, float, float)
  static $ Euler(float3, ? order=); static $ Euler(float, float, float, ? order=)
  static $ RotateX|RotateY|RotateZ|Scale(float); static $ LookRotation|LookRotationSafe(float3, float3)
opaque struct float3x4
  get ref:float3 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float4
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float4x2
  get ref:float4 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float4x3
  get ref:float4 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct float4x4
  get ref:float4 this[int] -> ?; int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
  static $ AxisAngle(float3, float)
  static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX|Scale|Translate(float3)
  static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX|Scale(float, float, float)
  static $ Euler(float3, ? order=); static $ Euler(float, float, float, ? order=)
  static $ RotateX|RotateY|RotateZ|Scale(float); static $ LookAt(float3, float3, float3)
  static $ Ortho|PerspectiveFov(float, float, float, float)
  static $ OrthoOffCenter|PerspectiveOffCenter(float, float, float, float, float, float)
  static $ TRS(float3, quaternion, float3)
opaque struct half
  static readonly field $ zero; static get float MaxValue, MinValue; static get $ MaxValueAsHalf, MinValueAsHalf
  bool Equals($); bool Equals(object); int GetHashCode(); string ToString(); string ToString(string, ?)
opaque struct half2 : IEquatable<$>
  field half x, y; static readonly field $ zero
  get half4 xxxx, xxxy, xxyx, xxyy, xyxx, xyxy, xyyx, xyyy, yxxx, yxxy, yxyx, yxyy, yyxx, yyxy, yyyx, yyyy
  get half3 xxx, xxy, xyx, xyy, yxx, yxy, yyx, yyy; get $ xx, yy; prop $ xy -> x y; prop $ yx -> y x
  prop half this[int] -> x; static $ op_Implicit(half); bool Equals($); bool Equals(object); int GetHashCode()
  acts string ToString(); acts string ToString(string, ?)
opaque struct half3 : IEquatable<$>
  field half x, y, z; static readonly field $ zero
  get half4 xxxx, xxxy, xxxz, xxyx, xxyy, xxyz, xxzx, xxzy, xxzz, xyxx, xyxy, xyxz, xyyx, xyyy, xyyz, xyzx, xyzy, xyzz, xzxx, xzxy, xzxz, xzyx, xzyy, xzyz, xzzx, xzzy, xzzz, yxxx, yxxy, yxxz, yxyx, yxyy, yxyz, yxzx, yxzy, yxzz, yyxx, yyxy, yyxz, yyyx, yyyy, yyyz, yyzx, yyzy, yyzz, yzxx, yzxy, yzxz, yzyx, yzyy, yzyz, yzzx, yzzy, yzzz, zxxx, zxxy, zxxz, zxyx, zxyy, zxyz, zxzx, zxzy, zxzz, zyxx, zyxy, zyxz, zyyx, zyyy, zyyz, zyzx, zyzy, zyzz, zzxx, zzxy, zzxz, zzyx, zzyy, zzyz, zzzx, zzzy, zzzz
  get $ xxx, xxy, xxz, xyx, xyy, xzx, xzz, yxx, yxy, yyx, yyy, yyz, yzy, yzz, zxx, zxz, zyy, zyz, zzx, zzy, zzz
  prop $ xyz -> x y z; prop $ xzy -> x z y; prop $ yxz -> y x z; prop $ yzx -> y z x; prop $ zxy -> z x y
  prop $ zyx -> z y x; get half2 xx, yy, zz; prop half2 xy -> x y; prop half2 xz -> x z; prop half2 yx -> y x
  prop half2 yz -> y z; prop half2 zx -> z x; prop half2 zy -> z y; prop half this[int] -> x; static $ op_Implicit(half)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct half4 : IEquatable<$>
  field half x, y, z, w; static readonly field $ zero
  get $ xxxx, xxxy, xxxz, xxxw, xxyx, xxyy, xxyz, xxyw, xxzx, xxzy, xxzz, xxzw, xxwx, xxwy, xxwz, xxww, xyxx, xyxy, xyxz, xyxw, xyyx, xyyy, xyyz, xyyw, xyzx, xyzy, xyzz, xywx, xywy, xyww, xzxx, xzxy, xzxz, xzxw, xzyx, xzyy, xzyz, xzzx, xzzy, xzzz, xzzw, xzwx, xzwz, xzww, xwxx, xwxy, xwxz, xwxw, xwyx, xwyy, xwyw, xwzx, xwzz, xwzw, xwwx, xwwy, xwwz, xwww, yxxx, yxxy, yxxz, yxxw, yxyx, yxyy, yxyz, yxyw, yxzx, yxzy, yxzz, yxwx, yxwy, yxww, yyxx, yyxy, yyxz, yyxw, yyyx, yyyy, yyyz, yyyw, yyzx, yyzy, yyzz, yyzw, yywx, yywy, yywz, yyww, yzxx, yzxy, yzxz, yzyx, yzyy, yzyz, yzyw, yzzx, yzzy, yzzz, yzzw, yzwy, yzwz, yzww, ywxx, ywxy, ywxw, ywyx, ywyy, ywyz, ywyw, ywzy, ywzz, ywzw, ywwx, ywwy, ywwz, ywww, zxxx, zxxy, zxxz, zxxw, zxyx, zxyy, zxyz, zxzx, zxzy, zxzz, zxzw, zxwx, zxwz, zxww, zyxx, zyxy, zyxz, zyyx, zyyy, zyyz, zyyw, zyzx, zyzy, zyzz, zyzw, zywy, zywz, zyww, zzxx, zzxy, zzxz, zzxw, zzyx, zzyy, zzyz, zzyw, zzzx, zzzy, zzzz, zzzw, zzwx, zzwy, zzwz, zzww, zwxx, zwxz, zwxw, zwyy, zwyz, zwyw, zwzx, zwzy, zwzz, zwzw, zwwx, zwwy, zwwz, zwww, wxxx, wxxy, wxxz, wxxw, wxyx, wxyy, wxyw, wxzx, wxzz, wxzw, wxwx, wxwy, wxwz, wxww, wyxx, wyxy, wyxw, wyyx, wyyy, wyyz, wyyw, wyzy, wyzz, wyzw, wywx, wywy, wywz, wyww, wzxx, wzxz, wzxw, wzyy, wzyz, wzyw, wzzx, wzzy, wzzz, wzzw, wzwx, wzwy, wzwz, wzww, wwxx, wwxy, wwxz, wwxw, wwyx, wwyy, wwyz, wwyw, wwzx, wwzy, wwzz, wwzw, wwwx, wwwy, wwwz, wwww
  prop $ xyzw -> x y z w; prop $ xywz -> x y w z; prop $ xzyw -> x z y w; prop $ xzwy -> x z w y; prop $ xwyz -> x w y z
  prop $ xwzy -> x w z y; prop $ yxzw -> y x z w; prop $ yxwz -> y x w z; prop $ yzxw -> y z x w; prop $ yzwx -> y z w x
  prop $ ywxz -> y w x z; prop $ ywzx -> y w z x; prop $ zxyw -> z x y w; prop $ zxwy -> z x w y; prop $ zyxw -> z y x w
  prop $ zywx -> z y w x; prop $ zwxy -> z w x y; prop $ zwyx -> z w y x; prop $ wxyz -> w x y z; prop $ wxzy -> w x z y
  prop $ wyxz -> w y x z; prop $ wyzx -> w y z x; prop $ wzxy -> w z x y; prop $ wzyx -> w z y x
  get half3 xxx, xxy, xxz, xxw, xyx, xyy, xzx, xzz, xwx, xww, yxx, yxy, yyx, yyy, yyz, yyw, yzy, yzz, ywy, yww, zxx, zxz, zyy, zyz, zzx, zzy, zzz, zzw, zwz, zww, wxx, wxw, wyy, wyw, wzz, wzw, wwx, wwy, wwz, www
  prop half3 xyz -> x y z; prop half3 xyw -> x y w; prop half3 xzy -> x z y; prop half3 xzw -> x z w
  prop half3 xwy -> x w y; prop half3 xwz -> x w z; prop half3 yxz -> y x z; prop half3 yxw -> y x w
  prop half3 yzx -> y z x; prop half3 yzw -> y z w; prop half3 ywx -> y w x; prop half3 ywz -> y w z
  prop half3 zxy -> z x y; prop half3 zxw -> z x w; prop half3 zyx -> z y x; prop half3 zyw -> z y w
  prop half3 zwx -> z w x; prop half3 zwy -> z w y; prop half3 wxy -> w x y; prop half3 wxz -> w x z
  prop half3 wyx -> w y x; prop half3 wyz -> w y z; prop half3 wzx -> w z x; prop half3 wzy -> w z y
  get half2 xx, yy, zz, ww; prop half2 xy -> x y; prop half2 xz -> x z; prop half2 xw -> x w; prop half2 yx -> y x
  prop half2 yz -> y z; prop half2 yw -> y w; prop half2 zx -> z x; prop half2 zy -> z y; prop half2 zw -> z w
  prop half2 wx -> w x; prop half2 wy -> w y; prop half2 wz -> w z; prop half this[int] -> x; static $ op_Implicit(half)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int2
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int2x2 : IEquatable<$>
  field int2 c0, c1; static readonly field $ identity, zero; get ref:int2 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int2x3 : IEquatable<$>
  field int2 c0, c1, c2; static readonly field $ zero; get ref:int2 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int2x4 : IEquatable<$>
  field int2 c0, c1, c2, c3; static readonly field $ zero; get ref:int2 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int3
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int3x2 : IEquatable<$>
  field int3 c0, c1; static readonly field $ zero; get ref:int3 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int3x3 : IEquatable<$>
  field int3 c0, c1, c2; static readonly field $ identity, zero; get ref:int3 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int3x4 : IEquatable<$>
  field int3 c0, c1, c2, c3; static readonly field $ zero; get ref:int3 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int4
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int4x2 : IEquatable<$>
  field int4 c0, c1; static readonly field $ zero; get ref:int4 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int4x3 : IEquatable<$>
  field int4 c0, c1, c2; static readonly field $ zero; get ref:int4 this[int] -> ?; static $ op_Implicit(int)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct int4x4 : IEquatable<$>
  field int4 c0, c1, c2, c3; static readonly field $ identity, zero; get ref:int4 this[int] -> ?
  static $ op_Implicit(int); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
  acts string ToString(string, ?)
static class noise
opaque struct quaternion
  static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX(float3)
  static $ EulerXYZ|EulerXZY|EulerYXZ|EulerYZX|EulerZXY|EulerZYX(float, float, float); int GetHashCode()
  acts string ToString(); acts string ToString(string, ?)
static class svd
opaque struct uint2
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint2x2 : IEquatable<$>
  field uint2 c0, c1; static readonly field $ identity, zero; get ref:uint2 this[int] -> ?; static $ op_Implicit(uint)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint2x3 : IEquatable<$>
  field uint2 c0, c1, c2; static readonly field $ zero; get ref:uint2 this[int] -> ?; static $ op_Implicit(uint)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint2x4 : IEquatable<$>
  field uint2 c0, c1, c2, c3; static readonly field $ zero; get ref:uint2 this[int] -> ?; static $ op_Implicit(uint)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint3
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint3x2 : IEquatable<$>
  field uint3 c0, c1; static readonly field $ zero; get ref:uint3 this[int] -> ?; static $ op_Implicit(uint)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint3x3 : IEquatable<$>
  field uint3 c0, c1, c2; static readonly field $ identity, zero; get ref:uint3 this[int] -> ?
  static $ op_Implicit(uint); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
  acts string ToString(string, ?)
opaque struct uint3x4 : IEquatable<$>
  field uint3 c0, c1, c2, c3; static readonly field $ zero; get ref:uint3 this[int] -> ?; static $ op_Implicit(uint)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint4
  int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint4x2 : IEquatable<$>
  field uint4 c0, c1; static readonly field $ zero; get ref:uint4 this[int] -> ?; static $ op_Implicit(uint)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint4x3 : IEquatable<$>
  field uint4 c0, c1, c2; static readonly field $ zero; get ref:uint4 this[int] -> ?; static $ op_Implicit(uint)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString(); acts string ToString(string, ?)
opaque struct uint4x4 : IEquatable<$>
  field uint4 c0, c1, c2, c3; static readonly field $ identity, zero; get ref:uint4 this[int] -> ?
  static $ op_Implicit(uint); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
  acts string ToString(string, ?)

namespace Unity.Mathematics.Geometry

static class Math
opaque struct MinMaxAABB : IEquatable<$>
  field Unity.Mathematics::float3 Min, Max; get Unity.Mathematics::float3 Extents, HalfExtents, Center; get bool IsValid
  get float SurfaceArea; new(Unity.Mathematics::float3, Unity.Mathematics::float3)
  static $ CreateFromCenterAndExtents|CreateFromCenterAndHalfExtents(Unity.Mathematics::float3, Unity.Mathematics::float3)
  bool Contains(Unity.Mathematics::float3); bool Contains|Overlaps|Equals($); void Expand(float) -> Min Max
  void Encapsulate($) -> Min Max; void Encapsulate(Unity.Mathematics::float3) -> Min Max; acts string ToString()
opaque struct Plane
  field Unity.Mathematics::float4 NormalAndDistance; prop Unity.Mathematics::float3 Normal -> NormalAndDistance
  prop float Distance -> NormalAndDistance; get $ Flipped; new(float, float, float, float)
  new(Unity.Mathematics::float3, float); new(Unity.Mathematics::float3, Unity.Mathematics::float3)
  new(Unity.Mathematics::float3, Unity.Mathematics::float3, Unity.Mathematics::float3)
  static $ CreateFromUnitNormalAndDistance(Unity.Mathematics::float3, float)
  static $ CreateFromUnitNormalAndPointInPlane(Unity.Mathematics::float3, Unity.Mathematics::float3)
  static $ Normalize($); static Unity.Mathematics::float4 Normalize(Unity.Mathematics::float4)
  float SignedDistanceToPoint(Unity.Mathematics::float3)
  Unity.Mathematics::float3 Projection(Unity.Mathematics::float3); static Unity.Mathematics::float4 op_Implicit($)

namespace Unity.Profiling

opaque struct DebugScreenCapture
  prop Unity.Collections::NativeArray<byte> RawImageDataReference; prop ? ImageFormat; prop int Width, Height
readonly opaque struct ProfilerCategory
  get string Name; get Color32 Color
  static get $ Render, Scripts, Gui, Physics, Physics2D, Animation, Ai, Audio, Video, Particles, Lighting, Network, Loading, Vr, Input, Memory, VirtualTexturing, FileIO, Internal, U2D, UIToolkit
  acts new(string); acts new(string, ?); acts string ToString(); static ushort op_Implicit($)
handle ProfilerMarker
  get IntPtr Handle; ProfilerMarker.AutoScope Auto(); ProfilerMarker.AutoScope Auto(Object)
  ProfilerMarker.AutoScope Auto(string)
handle ProfilerMarker.AutoScope : IDisposable
  void Dispose()
handle ProfilerRecorder : IDisposable
  get bool Valid, IsRunning, WrappedAround; get ? DataType, UnitType; get long CurrentValue, LastValue
  get double CurrentValueAsDouble, LastValueAsDouble; get int Capacity, Count
  static $ StartNew(ProfilerCategory, string, int capacity=, ? options=)
  static $ StartNew(ProfilerMarker, int capacity=, ? options=); void Start|Stop|Reset|Dispose()
  ProfilerRecorderSample GetSample(int); void CopyTo(List<ProfilerRecorderSample>, bool reset=)
  int CopyTo(?, int, bool reset=); ProfilerRecorderSample[] ToArray()
opaque struct ProfilerRecorderSample
  get long Value, Count

namespace Unity.Profiling.LowLevel.Unsafe

readonly opaque struct ProfilerCategoryDescription
  readonly field ushort Id, Flags; readonly field Color32 Color; readonly field int NameUtf8Len
  readonly field ? NameUtf8; get string Name
opaque struct ProfilerMarkerData
  field byte Type; field uint Size; field ? Ptr
readonly opaque struct ProfilerRecorderDescription
  get Unity.Profiling::ProfilerCategory Category; get ? Flags, DataType, UnitType, NameUtf8; get int NameUtf8Len
  get string Name
readonly opaque struct ProfilerRecorderHandle
  get bool Valid
static class ProfilerUnsafeUtility
  get ProfilerUnsafeUtility.TimestampConversionRatio TimestampToNanosecondsConversionRatio
  ProfilerCategoryDescription GetCategoryDescription(ushort)
opaque struct ProfilerUnsafeUtility.TimestampConversionRatio
  field long Numerator, Denominator

namespace Unity.Profiling.Memory

class MemorySnapshotMetadata

namespace Unity.Properties

class ArrayPropertyBag<TElement> : IndexedCollectionPropertyBag<TElement[],TElement>
readonly handle AttributesScope : IDisposable
  new(?, ?); void Dispose()
class ConcreteTypeVisitor
class ContainerPropertyBag<TContainer> : PropertyBag<TContainer>
class DelegateProperty<TContainer, TValue> : Property<TContainer,TValue>
class DictionaryPropertyBag<TKey, TValue> : KeyValueCollectionPropertyBag<?,TKey,TValue>
readonly opaque struct ExcludeContext<TContainer>
  get ? Property
readonly opaque struct ExcludeContext<TContainer, TValue>
  get Property<TContainer,TValue> Property
class HashSetPropertyBag<TElement> : SetPropertyBagBase<?,TElement>
class IndexedCollectionPropertyBag<TList, TElement> : PropertyBag<TList>
  TList InstantiateWithCount(int)
class KeyValueCollectionPropertyBag<TDictionary, TKey, TValue> : PropertyBag<TDictionary>
class KeyValuePairPropertyBag<TKey, TValue> : PropertyBag<?>
class ListPropertyBag<TElement> : IndexedCollectionPropertyBag<List<TElement>,TElement>
class PathVisitor
  prop PropertyPath Path
class PropertyBag<TContainer>
  PropertyCollection<TContainer> GetProperties(); PropertyCollection<TContainer> GetProperties(ref? TContainer)
  TContainer Instantiate|CreateInstance()
readonly handle PropertyCollection<TContainer> : IEnumerable<?>
  static get $ Empty; new(IEnumerable<?>); new(List<?>); PropertyCollection.Enumerator<TContainer> GetEnumerator()
opaque struct PropertyCollection.Enumerator : IEnumerator<?>
  readonly get ? Current; acts bool MoveNext() -> *; acts void Reset() -> *; acts void Dispose()
static class PropertyContainer
  TValue GetValue<TContainer, TValue>(TContainer, string)
  TValue GetValue<TContainer, TValue>(TContainer, in PropertyPath)
readonly opaque struct PropertyPath : IEquatable<$>
  get int Length; get bool IsEmpty; get PropertyPathPart this[int]; acts new(string)
  static $ FromPart(in PropertyPathPart); static $ FromName(string); static $ FromIndex(int); static $ FromKey(object)
  static acts $ Combine(in $, in $); static acts $ Combine|AppendName(in $, string)
  static acts $ AppendPart(in $, in PropertyPathPart); static acts $ AppendIndex|SubPath(in $, int)
  static acts $ AppendKey(in $, object); static acts $ AppendProperty(in $, ?); static acts $ Pop(in $)
  static acts $ SubPath(in $, int, int); acts string ToString(); bool Equals($); bool Equals(object)
  acts int GetHashCode()
readonly opaque struct PropertyPathPart : IEquatable<$>
  get bool IsName, IsIndex, IsKey; get ? Kind; get string Name; get int Index; get object Key; new(string); new(int)
  new(object); string ToString(); bool Equals($); bool Equals(object); acts int GetHashCode()
class PropertyVisitor
class Property<TContainer, TValue>
  TValue GetValue(ref? TContainer); TAttribute GetAttribute<TAttribute>()
class ReflectedMemberProperty<TContainer, TValue> : Property<TContainer,TValue>
class SetPropertyBagBase<TSet, TElement> : PropertyBag<TSet>
static class TypeConversion
  TDestination Convert<TSource, TDestination>(ref? TSource)
static class TypeUtility
  T Instantiate<T>(); T Instantiate<T>(Type); TArray InstantiateArray<TArray>(int count=)
  TArray InstantiateArray<TArray>(Type, int count=)
readonly handle VisitContext<TContainer>
  get ? Property; void ContinueVisitation|ContinueVisitationWithoutAdapters(ref? TContainer)
readonly handle VisitContext<TContainer, TValue>
  get Property<TContainer,TValue> Property
  void ContinueVisitation|ContinueVisitationWithoutAdapters(ref? TContainer, ref? TValue)
opaque struct VisitParameters
  prop ? IgnoreExceptions

namespace Unity.U2D.Physics

opaque struct CapsuleGeometry
  static readonly field $ defaultGeometry; readonly get bool isValid; prop Vector2 center1, center2; prop float radius
  new(); static $ Create(Vector2, Vector2, float); readonly acts PhysicsShape.ShapeProxy CreateShapeProxy()
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(PhysicsTransform)
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(Matrix4x4, bool)
  readonly acts Unity.Collections::NativeArray<PolygonGeometry> ToPolygons(PhysicsTransform, float curveStride=, Unity.Collections::Allocator allocator=)
  readonly acts PhysicsBody.MassConfiguration CalculateMassConfiguration(float density=)
  readonly acts PhysicsAABB CalculateAABB(PhysicsTransform); readonly acts bool OverlapPoint(Vector2)
  readonly acts Vector2 ClosestPoint(Vector2); readonly acts PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput)
  readonly acts PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, CircleGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, $, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, PolygonGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, SegmentGeometry, PhysicsTransform)
  readonly acts $ Transform|InverseTransform(PhysicsTransform)
  readonly acts $ Transform|InverseTransform(Matrix4x4, bool); readonly acts $ Validate()
  static PhysicsShape.ShapeProxy op_Implicit($)
handle ChainGeometry
  readonly get bool isValid; readonly get ReadOnlySpan<Vector2> vertices
  readonly Vector2 ClosestPoint(PhysicsTransform, Vector2); new(Unity.Collections::NativeArray<Vector2>)
  readonly PhysicsAABB CalculateAABB(PhysicsTransform); readonly Vector2 ClosestPoint(Vector2)
  readonly PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput, bool oneSided=)
  readonly PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput)
opaque struct ChainSegmentGeometry
  static readonly field $ defaultGeometry; readonly get bool isValid; prop Vector2 ghost1, ghost2
  prop SegmentGeometry segment; readonly acts Vector2 ClosestPoint(PhysicsTransform, Vector2); new()
  new(SegmentGeometry, Vector2, Vector2); readonly acts PhysicsShape.ShapeProxy CreateShapeProxy()
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(PhysicsTransform)
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(Matrix4x4)
  readonly acts PhysicsAABB CalculateAABB(PhysicsTransform); readonly acts Vector2 ClosestPoint(Vector2)
  readonly acts PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput, bool)
  readonly acts PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput)
  readonly acts $ Transform|InverseTransform(PhysicsTransform); readonly $ Transform(Matrix4x4)
  readonly acts $ InverseTransform(Matrix4x4); static PhysicsShape.ShapeProxy op_Implicit($)
opaque struct CircleGeometry
  static readonly field $ defaultGeometry; readonly get bool isValid; prop Vector2 center; prop float radius; new()
  static $ Create(float); static $ Create(float, Vector2); readonly acts PhysicsShape.ShapeProxy CreateShapeProxy()
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(PhysicsTransform)
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(Matrix4x4, bool)
  readonly acts Unity.Collections::NativeArray<PolygonGeometry> ToPolygons(PhysicsTransform, float curveStride=, Unity.Collections::Allocator allocator=)
  readonly acts PhysicsBody.MassConfiguration CalculateMassConfiguration(float density=)
  readonly acts PhysicsAABB CalculateAABB(PhysicsTransform); readonly acts bool OverlapPoint(Vector2)
  readonly acts Vector2 ClosestPoint(Vector2); readonly acts PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput)
  readonly acts PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, $, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, CapsuleGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, PolygonGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, SegmentGeometry, PhysicsTransform)
  readonly acts $ Transform|InverseTransform(PhysicsTransform)
  readonly acts $ Transform|InverseTransform(Matrix4x4, bool); static PhysicsShape.ShapeProxy op_Implicit($)
opaque struct PhysicsAABB
  readonly get bool isValid; prop Vector2 lowerBound, upperBound; readonly get $ normalized
  readonly get Vector2 center, extents; readonly get float perimeter; void Normalized|Normalize() -> *
  new(Vector2, Vector2); new(Vector2); readonly acts bool OverlapPoint|Overlap(Vector2)
  readonly acts PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput); readonly acts bool Overlap|Contains($)
  readonly acts $ Union($); readonly $ Translate(Vector2); readonly acts string ToString()
readonly handle PhysicsBody : IEquatable<$>
  get PhysicsHandle physicsHandle; prop PhysicsBodyDefinition definition; get bool isValid, isOwned
  get PhysicsWorld world; prop ? type, constraints, transformWriteMode
  prop Vector2 position, linearVelocity, localCenterOfMass; prop PhysicsRotate rotation; prop PhysicsTransform transform
  prop float angularVelocity, mass, rotationalInertia, linearDamping, angularDamping, gravityScale, sleepThreshold, collisionThreshold
  get Vector2 worldCenterOfMass; prop PhysicsBody.MassConfiguration massConfiguration
  prop bool awake, sleepingAllowed, enabled, fastRotationAllowed, contactRecyclingAllowed, fastCollisionsAllowed, worldDrawing
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData
  prop Transform transformObject; get int shapeCount, jointCount; new(PhysicsHandle); string ToString()
  bool Equals(object); bool Equals($); int GetHashCode(); static $ Create(PhysicsWorld)
  static $ Create(PhysicsWorld, PhysicsBodyDefinition); bool Destroy(int ownerKey=)
  void SetTransformTarget(PhysicsTransform, float); void ReadPose(Transform, out Vector3, out Quaternion)
  bool WritePose()
  Vector2 GetLocalPoint|GetWorldPoint|GetLocalVector|GetWorldVector|GetLocalPointVelocity|GetWorldPointVelocity(Vector2)
  void ApplyMassFromShapes|ClearForces|WakeTouching|Draw()
  void ApplyForce|ApplyLinearImpulse(Vector2, Vector2, bool wake=)
  void ApplyForceToCenter|ApplyLinearImpulseToCenter(Vector2, bool wake=)
  void ApplyTorque|ApplyAngularImpulse(float, bool wake=); void ApplyBuoyancy(PhysicsBody.BuoyancyInput, float)
  static void ApplyBuoyancy(PhysicsBody.BuoyancyInput, ReadOnlySpan<$>, float)
  static void ApplyBuoyancy(PhysicsWorld, PhysicsAABB, PhysicsBody.BuoyancyInput, float)
  void ApplyWind(PhysicsBody.WindInput); static void ApplyWind(PhysicsBody.WindInput, ReadOnlySpan<$>)
  static void ApplyWind(PhysicsWorld, PhysicsAABB, PhysicsBody.WindInput); void SetContactEvents|SetHitEvents(bool)
  static void SetOwner(ReadOnlySpan<$>, Object, int); void SetOwner(Object, int); int SetOwner(Object)
  Object GetOwner(); void SetOwnerUserData(PhysicsUserData, int ownerKey=)
  Unity.Collections::NativeArray<PhysicsShape> GetShapes(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsJoint> GetJoints(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsShape.Contact> GetContacts(Unity.Collections::Allocator allocator=)
  PhysicsAABB GetAABB(); PhysicsQuery.DistanceResult Distance(PhysicsShape, bool useRadii=)
  PhysicsChain CreateChain(ChainGeometry, PhysicsChainDefinition)
  PhysicsChain CreateChain(ReadOnlySpan<Vector2>, PhysicsChainDefinition)
opaque struct PhysicsBody.BatchForce
  prop PhysicsBody physicsBody; new(PhysicsBody); void ApplyForce(Vector2, Vector2, bool wake=) -> *
  void ApplyForceToCenter(Vector2, bool wake=) -> *; void ApplyTorque(float, bool wake=) -> *
opaque struct PhysicsBody.BatchImpulse
  prop PhysicsBody physicsBody; new(PhysicsBody); void ApplyLinearImpulse(Vector2, Vector2, bool wake=) -> *
  void ApplyLinearImpulseToCenter(Vector2, bool wake=) -> *; void ApplyAngularImpulse(float, bool wake=) -> *
opaque struct PhysicsBody.BatchTransform
  prop PhysicsBody physicsBody; prop Vector2 position; prop PhysicsRotate rotation; prop PhysicsTransform transform
  new(PhysicsBody)
opaque struct PhysicsBody.BatchVelocity
  prop PhysicsBody physicsBody; prop Vector2 linearVelocity; prop float angularVelocity; new(PhysicsBody)
opaque struct PhysicsBody.BuoyancyInput
  prop Vector2 surfacePosition, surfaceNormal; prop float density, flowSpeed, linearDamping, angularDamping
  prop PhysicsRotate flowDirection; prop bool useTriggers; prop PhysicsMask mask; new()
opaque struct PhysicsBody.MassConfiguration
  prop float mass, rotationalInertia; prop Vector2 center
opaque struct PhysicsBody.TransformWriteTween
  prop PhysicsBody body; prop ? transformWriteMode; prop PhysicsTransform physicsTransform
  acts prop Transform transform; prop int transformDepth; prop Vector2 linearVelocity; prop float angularVelocity
  prop Vector3 positionFrom; prop Quaternion rotationFrom
  readonly acts void GetPose(?, ref? PhysicsWorld.TransformPlaneCustom, bool, out Vector3, out Quaternion)
  readonly acts void GetInterpolatedPose(?, ref? PhysicsWorld.TransformPlaneCustom, bool, float, out Vector3, out Quaternion)
  readonly acts void GetExtrapolatedPose(?, ref? PhysicsWorld.TransformPlaneCustom, float, out Vector3, out Quaternion)
opaque struct PhysicsBody.WindInput
  prop Vector2 force; prop float drag, lift; prop bool useTriggers; prop PhysicsMask mask; new()
opaque struct PhysicsBodyDefinition
  static get $ defaultDefinition; prop ? type, constraints, transformWriteMode; prop Vector2 position, linearVelocity
  prop PhysicsRotate rotation
  prop float angularVelocity, linearDamping, angularDamping, gravityScale, sleepThreshold, collisionThreshold
  prop bool fastRotationAllowed, fastCollisionsAllowed, contactRecyclingAllowed, sleepingAllowed, awake, enabled, worldDrawing
  acts new(); acts new(bool)
readonly opaque struct PhysicsCallbacks
readonly handle PhysicsCallbacks.BodyUpdateCallbackTargets : IDisposable
  get ReadOnlySpan<PhysicsCallbacks.BodyUpdateCallbackTargets.BodyUpdateTarget> bodyUpdateCallbackTargets
  void Dispose()
readonly opaque struct PhysicsCallbacks.BodyUpdateCallbackTargets.BodyUpdateTarget
  get PhysicsEvents.BodyUpdateEvent bodyUpdateEvent; get ? bodyTarget
readonly handle PhysicsCallbacks.ContactCallbackTargets : IDisposable
  get ReadOnlySpan<PhysicsCallbacks.ContactCallbackTargets.ContactBeginTarget> BeginCallbackTargets
  get ReadOnlySpan<PhysicsCallbacks.ContactCallbackTargets.ContactEndTarget> EndCallbackTargets; void Dispose()
readonly opaque struct PhysicsCallbacks.ContactCallbackTargets.ContactBeginTarget
  get PhysicsEvents.ContactBeginEvent beginEvent; get ? shapeTargetA, shapeTargetB
readonly opaque struct PhysicsCallbacks.ContactCallbackTargets.ContactEndTarget
  get PhysicsEvents.ContactEndEvent endEvent; get ? shapeTargetA, shapeTargetB
readonly handle PhysicsCallbacks.JointThresholdCallbackTargets : IDisposable
  get ReadOnlySpan<PhysicsCallbacks.JointThresholdCallbackTargets.JointThresholdTarget> jointThresholdCallbackTargets
  void Dispose()
readonly opaque struct PhysicsCallbacks.JointThresholdCallbackTargets.JointThresholdTarget
  get PhysicsEvents.JointThresholdEvent jointThresholdEvent; get ? jointTarget
readonly handle PhysicsCallbacks.TriggerCallbackTargets : IDisposable
  get ReadOnlySpan<PhysicsCallbacks.TriggerCallbackTargets.TriggerBeginTarget> BeginCallbackTargets
  get ReadOnlySpan<PhysicsCallbacks.TriggerCallbackTargets.TriggerEndTarget> EndCallbackTargets; void Dispose()
readonly opaque struct PhysicsCallbacks.TriggerCallbackTargets.TriggerBeginTarget
  get PhysicsEvents.TriggerBeginEvent beginEvent; get ? triggerShapeTarget, visitorShapeTarget
readonly opaque struct PhysicsCallbacks.TriggerCallbackTargets.TriggerEndTarget
  get PhysicsEvents.TriggerEndEvent endEvent; get ? triggerShapeTarget, visitorShapeTarget
readonly handle PhysicsChain : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get PhysicsBody body
  get PhysicsAABB aabb; prop bool worldDrawing; prop float friction, bounciness; prop ? frictionMixing, bouncinessMixing
  get int segmentCount; prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData
  new(PhysicsHandle); string ToString(); bool Equals(object); bool Equals($); int GetHashCode()
  static $ Create(PhysicsBody, ChainGeometry, PhysicsChainDefinition)
  static $ Create(PhysicsBody, ReadOnlySpan<Vector2>, PhysicsChainDefinition); bool Destroy(int ownerKey=)
  void UpdateVertices(ReadOnlySpan<Vector2>, bool); Vector2 ClosestPoint(Vector2, out PhysicsShape)
  PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput, out PhysicsShape)
  PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput, out PhysicsShape)
  Unity.Collections::NativeArray<PhysicsShape> GetSegments(Unity.Collections::Allocator allocator=)
  int GetSegmentIndex(PhysicsShape); static void SetOwner(ReadOnlySpan<$>, Object, int); void SetOwner(Object, int)
  int SetOwner(Object); Object GetOwner(); void SetOwnerUserData(PhysicsUserData, int ownerKey=)
opaque struct PhysicsChainDefinition
  static get $ defaultDefinition; prop PhysicsShape.SurfaceMaterial surfaceMaterial
  prop PhysicsShape.ContactFilter contactFilter; prop bool isLoop, triggerEvents; acts new(); acts new(bool)
readonly handle PhysicsComposer : IEquatable<$>, IDisposable
  static readonly field float DefaultCurveStride, MinCurveStride; get bool isValid; prop bool useDelaunay
  prop int maxPolygonVertices; get int layerCount, rejectedGeometryCount
  get Unity.Collections::NativeArray<PhysicsComposer.LayerHandle> layerHandles; string ToString(); bool Equals(object)
  bool Equals($); int GetHashCode(); static $ Create(Unity.Collections::Allocator allocator=); bool Destroy()
  void RemoveLayer(PhysicsComposer.LayerHandle); void ClearLayers|Dispose()
  Unity.Collections::NativeArray<RangeInt> GetGeometryIslands(Unity.Collections::Allocator)
  Unity.Collections::NativeArray<PolygonGeometry> CreatePolygonGeometry(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PolygonGeometry> CreatePolygonGeometry(Vector2, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PolygonGeometry> CreatePolygonGeometry(Vector2, float, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PolygonGeometry.ConvexHull> CreateConvexHulls(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PolygonGeometry.ConvexHull> CreateConvexHulls(Vector2, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<ChainGeometry> CreateChainGeometry(out Unity.Collections::NativeArray<Vector2>, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<ChainGeometry> CreateChainGeometry(out Unity.Collections::NativeArray<Vector2>, Vector2, Unity.Collections::Allocator allocator=)
readonly opaque struct PhysicsComposer.LayerHandle
  string ToString()
readonly opaque struct PhysicsConstants
  static readonly field int MaxWorlds, MaxWorkers, MaxPolygonVertices
class PhysicsCoreSettings2D : ScriptableObject
  prop PhysicsLayers.LayerNames physicsLayerNames; prop PhysicsWorldDefinition physicsWorldDefinition
  prop PhysicsBodyDefinition physicsBodyDefinition; prop PhysicsShapeDefinition physicsShapeDefinition
  prop PhysicsChainDefinition physicsChainDefinition; prop PhysicsDistanceJointDefinition physicsDistanceJointDefinition
  prop PhysicsFixedJointDefinition physicsFixedJointDefinition
  prop PhysicsHingeJointDefinition physicsHingeJointDefinition
  prop PhysicsRelativeJointDefinition physicsRelativeJointDefinition
  prop PhysicsSliderJointDefinition physicsSliderJointDefinition
  prop PhysicsWheelJointDefinition physicsWheelJointDefinition
readonly opaque struct PhysicsDestructor
readonly opaque struct PhysicsDestructor.FragmentGeometry
  new(PhysicsTransform, ReadOnlySpan<PolygonGeometry>)
readonly handle PhysicsDestructor.FragmentResult : IDisposable
  get PhysicsTransform transform; get Unity.Collections::NativeArray<RangeInt> unbrokenGeometryIslands
  get Unity.Collections::NativeArray<PolygonGeometry> unbrokenGeometry, brokenGeometry; void Dispose()
readonly handle PhysicsDestructor.SliceResult : IDisposable
  get PhysicsTransform transform; get Unity.Collections::NativeArray<PolygonGeometry> leftGeometry, rightGeometry
  void Dispose()
readonly handle PhysicsDistanceJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale, distance, springFrequency, springDamping, springLowerForce, springUpperForce, motorSpeed, maxMotorForce, minDistanceLimit, maxDistanceLimit
  prop bool collideConnected, worldDrawing, enableSpring, enableMotor, enableLimit; get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError, currentDistance, currentMotorForce
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData; new(PhysicsHandle)
  static PhysicsJoint op_Implicit($); static $ op_Implicit(PhysicsJoint); string ToString(); bool Equals(object)
  bool Equals($); int GetHashCode(); bool Destroy(int ownerKey=); void WakeBodies|Draw(); int SetOwner(Object)
  void SetOwner(Object, int); Object GetOwner(); void SetOwnerUserData(PhysicsUserData, int ownerKey=)
  static $ Create(PhysicsWorld, PhysicsDistanceJointDefinition)
opaque struct PhysicsDistanceJointDefinition
  static get $ defaultDefinition; prop PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float distance, springFrequency, springDamping, springLowerForce, springUpperForce, motorSpeed, maxMotorForce, minDistanceLimit, maxDistanceLimit, forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  prop bool enableSpring, enableMotor, enableLimit, worldDrawing, collideConnected; acts new(); acts new(bool)
readonly opaque struct PhysicsEvents
readonly opaque struct PhysicsEvents.BodyUpdateEvent
  get PhysicsTransform transform; get PhysicsBody body; get bool fellAsleep; string ToString()
readonly opaque struct PhysicsEvents.ContactBeginEvent
  get PhysicsShape shapeA, shapeB; get PhysicsShape.ContactId contactId; string ToString()
readonly opaque struct PhysicsEvents.ContactEndEvent
  get PhysicsShape shapeA, shapeB; get PhysicsShape.ContactId contactId; string ToString()
readonly opaque struct PhysicsEvents.ContactFilterEvent
  get PhysicsWorld physicsWorld; get PhysicsShape shapeA, shapeB; string ToString()
readonly opaque struct PhysicsEvents.ContactHitEvent
  get PhysicsShape shapeA, shapeB; get PhysicsShape.ContactId contactId; get Vector2 point, normal
  get float approachSpeed; string ToString()
readonly opaque struct PhysicsEvents.JointThresholdEvent
  get PhysicsJoint joint; string ToString()
readonly opaque struct PhysicsEvents.PreSolveEvent
  get PhysicsWorld physicsWorld; get PhysicsShape shapeA, shapeB; get Vector2 point, normal; string ToString()
readonly opaque struct PhysicsEvents.TransformChangeEvent
  get Transform transform; get ? changeReason
readonly opaque struct PhysicsEvents.TransformTweenWriteEvent
  get PhysicsWorld.TransformPlaneCustom transfomPlaneCustom, transformPlaneCustom; get PhysicsWorld physicsWorld
  get float interpolationTime, extrapolationTime; get ? transformPlane
  get Unity.Collections::NativeArray<PhysicsBody.TransformWriteTween> tweens
readonly opaque struct PhysicsEvents.TransformWriteEvent
  get PhysicsWorld.TransformPlaneCustom transfomPlaneCustom, transformPlaneCustom; get PhysicsWorld physicsWorld
  get ? simulationType, transformPlane, transformTweenMode
  get Unity.Collections::NativeArray<PhysicsBody.TransformWriteTween> tweens
readonly opaque struct PhysicsEvents.TriggerBeginEvent
  get PhysicsShape triggerShape, visitorShape; string ToString()
readonly opaque struct PhysicsEvents.TriggerEndEvent
  get PhysicsShape triggerShape, visitorShape; string ToString()
readonly handle PhysicsFixedJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale, linearFrequency, linearDamping, angularFrequency, angularDamping
  prop bool collideConnected, worldDrawing; get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData; new(PhysicsHandle)
  static PhysicsJoint op_Implicit($); static $ op_Implicit(PhysicsJoint); new(PhysicsJoint); string ToString()
  bool Equals(object); bool Equals($); int GetHashCode(); bool Destroy(int ownerKey=); void WakeBodies|Draw()
  int SetOwner(Object); void SetOwner(Object, int); Object GetOwner()
  void SetOwnerUserData(PhysicsUserData, int ownerKey=); static $ Create(PhysicsWorld, PhysicsFixedJointDefinition)
opaque struct PhysicsFixedJointDefinition
  static get $ defaultDefinition; prop PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float linearFrequency, linearDamping, angularFrequency, angularDamping, forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  prop bool worldDrawing, collideConnected; acts new(); acts new(bool)
readonly handle PhysicsHandle : IEquatable<$>
  get bool isValid, isPoolHandle; get int index; get ushort generation; string ToString(); bool Equals(object)
  bool Equals($); int GetHashCode(); static $ Create(); void Destroy()
readonly handle PhysicsHingeJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale, springFrequency, springDamping, springTargetAngle, motorSpeed, maxMotorTorque, lowerAngleLimit, upperAngleLimit
  prop bool collideConnected, worldDrawing, enableUnpinned, enableSpring, enableMotor, enableLimit
  get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError, angle, currentMotorTorque
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData; new(PhysicsHandle)
  static PhysicsJoint op_Implicit($); static $ op_Implicit(PhysicsJoint); new(PhysicsJoint); string ToString()
  bool Equals(object); bool Equals($); int GetHashCode(); bool Destroy(int ownerKey=); void WakeBodies|Draw()
  int SetOwner(Object); void SetOwner(Object, int); Object GetOwner()
  void SetOwnerUserData(PhysicsUserData, int ownerKey=); static $ Create(PhysicsWorld, PhysicsHingeJointDefinition)
opaque struct PhysicsHingeJointDefinition
  static get $ defaultDefinition; prop PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop bool enableUnpinned, enableSpring, enableMotor, enableLimit, worldDrawing, collideConnected
  prop float springTargetAngle, springFrequency, springDamping, motorSpeed, maxMotorTorque, lowerAngleLimit, upperAngleLimit, forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  acts new(); acts new(bool)
readonly handle PhysicsIgnoreJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  prop bool collideConnected, worldDrawing; get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData; new(PhysicsHandle)
  static PhysicsJoint op_Implicit($); static $ op_Implicit(PhysicsJoint); new(PhysicsJoint); string ToString()
  bool Equals(object); bool Equals($); int GetHashCode(); bool Destroy(int ownerKey=); void WakeBodies|Draw()
  int SetOwner(Object); void SetOwner(Object, int); Object GetOwner()
  void SetOwnerUserData(PhysicsUserData, int ownerKey=); static $ Create(PhysicsWorld, PhysicsIgnoreJointDefinition)
opaque struct PhysicsIgnoreJointDefinition
  static get $ defaultDefinition; prop PhysicsBody bodyA, bodyB; prop bool worldDrawing; acts new()
readonly handle PhysicsJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  prop bool collideConnected, worldDrawing; get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData; new(PhysicsHandle)
  string ToString(); bool Equals(object); bool Equals($); int GetHashCode(); bool Destroy(int ownerKey=)
  void WakeBodies|Draw(); static void SetOwner(ReadOnlySpan<$>, Object, int); void SetOwner(Object, int)
  int SetOwner(Object); Object GetOwner(); void SetOwnerUserData(PhysicsUserData, int ownerKey=)
readonly opaque struct PhysicsLayers
  static readonly field int InvalidLayerOrdinal
class PhysicsLayers.LayerNames
opaque struct PhysicsMask : IEnumerable<int>
  field ulong bitMask; static readonly field $ None, One, All; readonly get PhysicsMask.ResetBitIterator resetBits
  readonly get PhysicsMask.SetBitIterator setBits; new(params int[]); new(LayerMask); readonly LayerMask ToLayerMask()
  void SetBit|ResetBit(int) -> bitMask; readonly bool IsBitSet(int); readonly bool AreBitsSet|AreAnyBitsSet($)
  static $ op_Implicit(ulong); static ulong op_Implicit($); readonly IEnumerator<int> GetEnumerator()
  readonly string ToString()
opaque struct PhysicsMask.ResetBitIterator : IEnumerable<int>, IEnumerator<int>
  new(PhysicsMask); IEnumerator<int> GetEnumerator()
opaque struct PhysicsMask.SetBitIterator : IEnumerable<int>, IEnumerator<int>
  new(PhysicsMask); IEnumerator<int> GetEnumerator()
readonly opaque struct PhysicsMath
  static get float PI, TAU
opaque struct PhysicsPlane
  field Vector2 normal; field float offset; readonly get bool isValid; readonly acts float GetSeparation(Vector2)
  readonly void ToPositionAndNormal(out Vector2, out Vector2); readonly string ToString()
readonly opaque struct PhysicsQuery
opaque struct PhysicsQuery.CastRayInput
  prop Vector2 origin, translation; prop float maxFraction; new(); new(Vector2, Vector2)
  static $ FromTo(Vector2, Vector2)
readonly opaque struct PhysicsQuery.CastResult
  get bool hit, isValid; get Vector2 normal, point; get float fraction; get int iterations; static bool op_Implicit($)
readonly opaque struct PhysicsQuery.CastResult.SortAscendingOrder
opaque struct PhysicsQuery.CastShapeInput
  prop PhysicsShape.ShapeProxy shapeProxy; prop Vector2 translation; prop float maxFraction; prop bool canEncroach
  static acts $ FromShape(PhysicsShape, Vector2)
opaque struct PhysicsQuery.CastShapePairInput
  prop PhysicsShape.ShapeProxy shapeProxyA, shapeProxyB; prop PhysicsTransform transformA, transformB
  prop Vector2 translationB; prop float maxFraction; prop bool canEncroach
opaque struct PhysicsQuery.DistanceInput
  prop PhysicsShape.ShapeProxy shapeProxyA, shapeProxyB; prop PhysicsTransform transformA, transformB
  prop bool useRadii
readonly opaque struct PhysicsQuery.DistanceResult
  get Vector2 pointA, pointB, normal; get float distance; get int iterations
readonly opaque struct PhysicsQuery.DistanceResult.SortAscendingOrder
opaque struct PhysicsQuery.QueryFilter
  static readonly field PhysicsMask DefaultCategories, DefaultHitCategories; static readonly field ? DefaultIgnoreFilter
  static readonly field $ Everything, defaultFilter; prop PhysicsMask categories, hitCategories; prop ? ignoreFilter
  new(); new(PhysicsMask, PhysicsMask, ? ignoreFilter=)
readonly opaque struct PhysicsQuery.SegmentDistanceResult
  get Vector2 closest1, closest2; get float fraction1, fraction2, distance
readonly opaque struct PhysicsQuery.SegmentDistanceResult.SortAscendingOrder
opaque struct PhysicsQuery.ShapeSweep
  prop Vector2 localCOM, positionStart, positionEnd; prop PhysicsRotate rotationStart, rotationEnd
opaque struct PhysicsQuery.TimeOfImpactInput
  prop PhysicsShape.ShapeProxy shapeProxyA, shapeProxyB; prop PhysicsQuery.ShapeSweep shapeSweepA, shapeSweepB
  prop float maxFraction
readonly opaque struct PhysicsQuery.TimeOfImpactResult
  get Vector2 point, normal; get ? impactState; get float fraction
readonly opaque struct PhysicsQuery.TimeOfImpactResult.SortAscendingOrder
readonly opaque struct PhysicsQuery.WorldCastResult
  get PhysicsShape shape; get Vector2 point, normal; get float fraction; get bool isValid
readonly opaque struct PhysicsQuery.WorldCastResult.SortAscendingOrder
opaque struct PhysicsQuery.WorldMoverInput
  prop CapsuleGeometry geometry; prop PhysicsTransform transform; prop Vector2 targetPosition, velocity
  prop PhysicsQuery.QueryFilter overlapFilter, castFilter; prop int maxIterations; prop float moveTolerance
  prop bool collisionResults; static get $ defaultInput; new()
readonly handle PhysicsQuery.WorldMoverResult : IDisposable
  get PhysicsTransform transform; get Vector2 velocity
  get Unity.Collections::NativeArray<PhysicsShape.MoverCollision> collisionResults; void Dispose()
readonly opaque struct PhysicsQuery.WorldOverlapResult
  get PhysicsShape shape; get bool isValid
readonly handle PhysicsRelativeJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale, angularVelocity, maxForce, maxTorque, springLinearFrequency, springAngularFrequency, springLinearDamping, springAngularDamping, springMaxForce, springMaxTorque
  prop bool collideConnected, worldDrawing; get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData
  prop Vector2 linearVelocity; new(PhysicsHandle); static PhysicsJoint op_Implicit($)
  static $ op_Implicit(PhysicsJoint); new(PhysicsJoint); string ToString(); bool Equals(object); bool Equals($)
  int GetHashCode(); bool Destroy(int ownerKey=); void WakeBodies|Draw(); int SetOwner(Object)
  void SetOwner(Object, int); Object GetOwner(); void SetOwnerUserData(PhysicsUserData, int ownerKey=)
  static $ Create(PhysicsWorld, PhysicsRelativeJointDefinition)
opaque struct PhysicsRelativeJointDefinition
  static get $ defaultDefinition; prop PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop Vector2 linearVelocity
  prop float angularVelocity, maxForce, maxTorque, springLinearFrequency, springAngularFrequency, springLinearDamping, springAngularDamping, springMaxForce, springMaxTorque, forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  prop bool worldDrawing, collideConnected; acts new(); acts new(bool)
opaque struct PhysicsRotate
  field Vector2 direction; readonly get float angle, cos, sin, radians, degrees; readonly get bool isNormalized, isValid
  static get $ identity, right, left, up, down; acts new(float); new(); new(Vector2); acts new(Quaternion, ?)
  static acts $ FromRadians|FromDegrees(float); readonly acts float GetRelativeAngle($)
  readonly acts $ IntegrateRotation|Rotate(float); readonly acts $ LerpRotation($, float)
  static acts $ LerpRotation($, $, float); readonly acts float AngularVelocity($, float)
  static acts float AngularVelocity($, $, float); readonly acts $ MultiplyRotation|InverseMultiplyRotation($)
  readonly acts Vector2 RotateVector|InverseRotateVector(Vector2); readonly acts Matrix4x4 GetMatrix(?)
  readonly acts $ Normalized(); readonly $ Inverse(); static Vector2 op_Implicit($)
  acts void OnBeforeSerialize|OnAfterDeserialize() -> *; readonly acts string ToString()
readonly handle PhysicsShape : IEquatable<$>
  get PhysicsHandle physicsHandle; prop PhysicsShapeDefinition definition
  get bool isValid, startStaticContacts, startMassUpdate, isChainSegment, isOwned; get PhysicsWorld world
  get PhysicsBody body
  prop bool isTrigger, triggerEvents, contactEvents, hitEvents, contactFilterCallbacks, preSolveCallbacks, worldDrawing
  get ? shapeType; get PhysicsTransform transform; get PhysicsBody.MassConfiguration massConfiguration
  prop float friction, bounciness, rollingResistance, tangentSpeed; prop ? frictionMixing, bouncinessMixing
  prop ushort frictionPriority, bouncinessPriority; prop Color32 customColor
  prop PhysicsShape.SurfaceMaterial surfaceMaterial; prop PhysicsShape.ContactFilter contactFilter
  prop PhysicsShape.MoverData moverData; prop CircleGeometry circleGeometry; prop CapsuleGeometry capsuleGeometry
  prop PolygonGeometry polygonGeometry; prop SegmentGeometry segmentGeometry
  prop ChainSegmentGeometry chainSegmentGeometry; get PhysicsChain chain; get PhysicsAABB aabb; get Vector2 localCenter
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData
  void ApplyWind(Vector2, float, float, bool wake=); new(PhysicsHandle); string ToString(); bool Equals(object)
  bool Equals($); int GetHashCode(); static PhysicsShape.ShapeProxy op_Implicit($)
  bool Destroy(bool updateBodyMass=, int ownerKey=); void ApplyBuoyancy(PhysicsBody.BuoyancyInput, float)
  static void ApplyBuoyancy(PhysicsBody.BuoyancyInput, ReadOnlySpan<$>, float); void ApplyWind(PhysicsBody.WindInput)
  static void ApplyWind(PhysicsBody.WindInput, ReadOnlySpan<$>); void SetDensity(float, bool)
  float GetDensity|GetPerimeter(); bool OverlapPoint(Vector2); Vector2 ClosestPoint(Vector2)
  PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput)
  PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput); PhysicsShape.ContactManifold Intersect($)
  PhysicsShape.ContactManifold Intersect(PhysicsTransform, $, PhysicsTransform)
  PhysicsQuery.DistanceResult Distance($, bool useRadii=)
  PhysicsQuery.DistanceResult Distance($, PhysicsTransform, bool useRadii=)
  PhysicsQuery.DistanceResult Distance(ReadOnlySpan<$>, bool useRadii=)
  PhysicsQuery.DistanceResult Distance(PhysicsBody, bool useRadii=)
  Unity.Collections::NativeArray<PhysicsShape.Contact> GetContacts(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<$> GetTriggerVisitors(Unity.Collections::Allocator allocator=)
  float GetPerimeterProjected(Vector2); static void SetOwner(ReadOnlySpan<$>, Object, int); void SetOwner(Object, int)
  int SetOwner(Object); Object GetOwner(); void SetOwnerUserData(PhysicsUserData, int ownerKey=)
  PhysicsShape.ShapeProxy CreateShapeProxy(bool useWorldSpace=)
  PhysicsShape.ShapeProxy CreateShapeProxy(PhysicsTransform); PhysicsShape.ShapeProxy CreateShapeProxy(Matrix4x4, bool)
  void Draw()
readonly opaque struct PhysicsShape.Contact
  get PhysicsShape.ContactId contactId; get PhysicsShape shapeA, shapeB; get PhysicsShape.ContactManifold manifold
opaque struct PhysicsShape.ContactFilter
  static readonly field PhysicsMask DefaultCategories, DefaultContacts
  static readonly field $ Everything, defaultFilter; prop PhysicsMask categories, contacts; prop int groupIndex
  new(PhysicsMask, PhysicsMask, int groupIndex=); readonly acts bool CanContact($)
readonly opaque struct PhysicsShape.ContactId
  get bool isValid; get PhysicsShape.Contact contact; acts string ToString()
readonly opaque struct PhysicsShape.ContactManifold : IEnumerable<PhysicsShape.ContactManifold.ManifoldPoint>
  get Vector2 normal; get float rollingImpulse; get PhysicsShape.ContactManifold.ManifoldPointArray points
  get int pointCount, speculativePointCount; get PhysicsShape.ContactManifold.ManifoldPoint this[int]
  IEnumerator<PhysicsShape.ContactManifold.ManifoldPoint> GetEnumerator()
readonly opaque struct PhysicsShape.ContactManifold.ManifoldPoint
  get Vector2 point, anchorA, anchorB
  get float separation, normalImpulse, tangentImpulse, totalNormalImpulse, normalVelocity; get ushort id
  get bool persisted, speculative
readonly opaque struct PhysicsShape.ContactManifold.ManifoldPointArray
  get PhysicsShape.ContactManifold.ManifoldPoint contactInfo0, contactInfo1
  get PhysicsShape.ContactManifold.ManifoldPoint this[int]; get int speculativePointCount
opaque struct PhysicsShape.ContactManifold.ManifoldPointIterator : IEnumerator<PhysicsShape.ContactManifold.ManifoldPoint>
  new(PhysicsShape.ContactManifold)
readonly opaque struct PhysicsShape.MoverCollision
  get PhysicsShape shape; get Vector2 point, normal
opaque struct PhysicsShape.MoverData
  prop float pushLimit; prop bool clipVelocity; new()
opaque struct PhysicsShape.ShapeArray
  prop Vector2 vertex0, vertex1, vertex2, vertex3, vertex4, vertex5, vertex6, vertex7; get ref:Vector2 this[int] -> ?
  acts new(ReadOnlySpan<Vector2>); Span<Vector2> AsSpan(int count=) -> ?
opaque struct PhysicsShape.ShapeProxy
  readonly get CircleGeometry circleGeometry; readonly get CapsuleGeometry capsuleGeometry
  readonly get PolygonGeometry polygonGeometry; readonly get SegmentGeometry segmentGeometry
  prop PhysicsShape.ShapeArray vertices; prop int count; prop float radius; prop ? shapeType; readonly get bool isValid
  readonly get PhysicsAABB aabb; readonly Span<Vector2> AsSpan()
opaque struct PhysicsShape.SurfaceMaterial
  static get $ Default, defaultMaterial; prop float friction, bounciness, rollingResistance, tangentSpeed
  prop ? frictionMixing, bouncinessMixing; prop ushort frictionPriority, bouncinessPriority; prop Color32 customColor
  acts new(); acts new(bool)
opaque struct PhysicsShapeDefinition
  field PhysicsShape.ContactFilter contactFilter; field PhysicsShape.SurfaceMaterial surfaceMaterial
  field PhysicsShape.MoverData moverData; static get $ defaultDefinition; prop float density
  prop bool isTrigger, triggerEvents, contactEvents, hitEvents, contactFilterCallbacks, preSolveCallbacks, startStaticContacts, startMassUpdate, worldDrawing
  acts new(); acts new(bool)
readonly handle PhysicsSliderJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale, springFrequency, springDamping, springTargetTranslation, motorSpeed, maxMotorForce, lowerTranslationLimit, upperTranslationLimit
  prop bool collideConnected, worldDrawing, enableSpring, enableMotor, enableLimit; get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError, currentMotorForce, currentTranslation, currentSpeed
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData; new(PhysicsHandle)
  static PhysicsJoint op_Implicit($); static $ op_Implicit(PhysicsJoint); new(PhysicsJoint); string ToString()
  bool Equals(object); bool Equals($); int GetHashCode(); bool Destroy(int ownerKey=); void WakeBodies|Draw()
  int SetOwner(Object); void SetOwner(Object, int); Object GetOwner()
  void SetOwnerUserData(PhysicsUserData, int ownerKey=); static $ Create(PhysicsWorld, PhysicsSliderJointDefinition)
opaque struct PhysicsSliderJointDefinition
  static get $ defaultDefinition; prop PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop bool enableSpring, enableMotor, enableLimit, worldDrawing, collideConnected
  prop float springTargetTranslation, springFrequency, springDamping, motorSpeed, maxMotorForce, lowerTranslationLimit, upperTranslationLimit, forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  acts new(); acts new(bool)
readonly handle PhysicsSpace : IEquatable<$>
  get int proxyCount, memoryAllocated; get PhysicsAABB rootAABB; get bool isValid; string ToString()
  bool Equals(object); bool Equals($); int GetHashCode(); static $ Create(); bool Destroy|ClearProxies()
  int Clone(PhysicsWorld, PhysicsQuery.QueryFilter, bool destroyExistingProxies=)
  int Clone(PhysicsWorld, PhysicsQuery.QueryFilter, PhysicsAABB, bool destroyExistingProxies=)
  PhysicsSpace.ProxyHandle CreateProxy(PhysicsAABB, PhysicsMask, PhysicsHandle)
  bool DestroyProxy(PhysicsSpace.ProxyHandle); void SetProxyAABB(PhysicsSpace.ProxyHandle, PhysicsAABB, bool)
  PhysicsAABB GetProxyAABB(PhysicsSpace.ProxyHandle); void SetProxyCategories(PhysicsSpace.ProxyHandle, PhysicsMask)
  PhysicsMask GetProxyCategories(PhysicsSpace.ProxyHandle)
  void SetProxyUserHandle(PhysicsSpace.ProxyHandle, PhysicsHandle)
  PhysicsHandle GetProxyUserHandle(PhysicsSpace.ProxyHandle)
  Unity.Collections::NativeArray<PhysicsSpace.ProxyResult> OverlapAABB(PhysicsAABB, PhysicsMask, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsSpace.ProxyResult> OverlapPoint(Vector2, PhysicsMask, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsSpace.ProxyResult> CastRay(PhysicsQuery.CastRayInput, PhysicsMask, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsSpace.ProxyResult> CastShape(PhysicsQuery.CastShapeInput, PhysicsMask, Unity.Collections::Allocator allocator=)
readonly opaque struct PhysicsSpace.CastResult : IEquatable<$>
  get PhysicsSpace.ProxyResult proxyResult; get PhysicsQuery.CastResult castResult
  new(PhysicsSpace.ProxyResult, PhysicsQuery.CastResult); string ToString(); bool Equals(object); bool Equals($)
  int GetHashCode()
readonly opaque struct PhysicsSpace.CastResult.SortAscendingOrder
  int Compare(PhysicsSpace.CastResult, PhysicsSpace.CastResult)
readonly opaque struct PhysicsSpace.ProxyHandle : IEquatable<$>
  get int Id; get bool isValid; string ToString(); bool Equals(object); bool Equals($); int GetHashCode()
readonly opaque struct PhysicsSpace.ProxyResult : IEquatable<$>
  get PhysicsSpace.ProxyHandle proxyHandle; get PhysicsHandle userHandle; string ToString(); bool Equals(object)
  bool Equals($); int GetHashCode()
static class PhysicsSpace.ShapeSpace
opaque struct PhysicsTransform
  field Vector2 position; field PhysicsRotate rotation; readonly get bool isValid; static get $ identity; new()
  new(Vector2); new(Vector2, PhysicsRotate); readonly void GetPositionAndRotation(out Vector2, out PhysicsRotate)
  readonly acts Vector2 TransformPoint|InverseTransformPoint(Vector2)
  readonly acts $ MultiplyTransform|InverseMultiplyTransform($); static $ op_Implicit(Vector2)
  static $ op_Implicit(PhysicsRotate); readonly string ToString()
opaque struct PhysicsUserData
  acts prop Object objectValue; readonly get EntityId objectValueId; prop PhysicsMask physicsMaskValue
  prop float floatValue; prop int intValue; prop ulong int64Value; prop bool boolValue; readonly acts string ToString()
readonly handle PhysicsWheelJoint : IEquatable<$>
  get PhysicsHandle physicsHandle; get bool isValid, isOwned; get PhysicsWorld world; get ? jointType
  get PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop float forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale, springFrequency, springDamping, motorSpeed, maxMotorTorque, lowerTranslationLimit, upperTranslationLimit
  prop bool collideConnected, worldDrawing, enableSpring, enableMotor, enableLimit; get Vector2 currentConstraintForce
  get float currentConstraintTorque, currentLinearSeparationError, currentAngularSeparationError, currentMotorTorque
  prop object callbackTarget; prop PhysicsUserData userData; get PhysicsUserData ownerUserData; new(PhysicsHandle)
  static PhysicsJoint op_Implicit($); static $ op_Implicit(PhysicsJoint); new(PhysicsJoint); string ToString()
  bool Equals(object); bool Equals($); int GetHashCode(); bool Destroy(int ownerKey=); void WakeBodies|Draw()
  int SetOwner(Object); void SetOwner(Object, int); Object GetOwner()
  void SetOwnerUserData(PhysicsUserData, int ownerKey=); static $ Create(PhysicsWorld, PhysicsWheelJointDefinition)
opaque struct PhysicsWheelJointDefinition
  static get $ defaultDefinition; prop PhysicsBody bodyA, bodyB; prop PhysicsTransform localAnchorA, localAnchorB
  prop bool enableSpring, enableMotor, enableLimit, worldDrawing, collideConnected
  prop float springFrequency, springDamping, motorSpeed, maxMotorTorque, lowerTranslationLimit, upperTranslationLimit, forceThreshold, torqueThreshold, tuningFrequency, tuningDamping, drawScale
  acts new(); acts new(bool)
readonly handle PhysicsWorld : IEquatable<$>
  static get bool bypassLowLevel, useFullLayers, disableSimulation, alwaysDrawWorlds, isRenderingAllowed, usePhysicsLayers
  prop float drawImpulseScale, bounceThreshold, contactHitEventThreshold, contactFrequency, contactDamping, contactRecycleDistance, contactSpeed, maximumLinearSpeed, drawThickness, drawFillAlpha, drawPointScale, drawNormalScale, drawForceScale, elementDepth
  prop bool transformTweening, paused, sleepingAllowed, continuousAllowed, contactFilterCallbacks, preSolveCallbacks, autoBodyUpdateCallbacks, autoContactCallbacks, autoTriggerCallbacks, autoJointThresholdCallbacks, warmStartingAllowed, syncInterpolation
  prop int drawCapacity, simulationWorkers, simulationSubSteps; get int index, awakeBodyCount; get ushort generation
  static get int maximumWorldsAllocated, worldCount, concurrentSimulations; static prop bool safetyLocksEnabled
  static get float lengthUnitsPerMeter, hugeWorldExtent, linearSlop, speculativeContactDistance, aabbMargin, bodyMaxRotation, bodyTimeToSleep
  static get ? transformChangeMode, renderingMode, contactFilterMode, contactFilterGroupMode; static get $ defaultWorld
  prop PhysicsWorldDefinition definition; get bool isOwned, isValid, isEmpty, isDefaultWorld
  prop PhysicsUserData userData; get PhysicsUserData ownerUserData; prop Vector2 gravity
  prop ? simulationType, transformPlane, transformWriteMode, transformTweenMode, drawOptions, drawFillOptions, drawFilter, drawContactType
  get double lastSimulationTimestamp; get float lastSimulationDeltaTime
  prop PhysicsWorld.TransformPlaneCustom transformPlaneCustom; prop object transformWriteCallbackTarget
  get ReadOnlySpan<PhysicsEvents.BodyUpdateEvent> bodyUpdateEvents
  get ReadOnlySpan<PhysicsEvents.TriggerBeginEvent> triggerBeginEvents
  get ReadOnlySpan<PhysicsEvents.TriggerEndEvent> triggerEndEvents
  get ReadOnlySpan<PhysicsEvents.ContactBeginEvent> contactBeginEvents
  get ReadOnlySpan<PhysicsEvents.ContactEndEvent> contactEndEvents
  get ReadOnlySpan<PhysicsEvents.ContactHitEvent> contactHitEvents
  get ReadOnlySpan<PhysicsEvents.JointThresholdEvent> jointThresholdEvents; get PhysicsWorld.WorldCounters counters
  static get PhysicsWorld.WorldCounters globalCounters; get PhysicsWorld.WorldProfile profile
  static get PhysicsWorld.WorldProfile globalProfile; get PhysicsWorld.WorldCapacity capacity
  prop PhysicsWorld.DrawColors drawColors; string ToString(); bool Equals(object); bool Equals($); int GetHashCode()
  Unity.Collections::NativeArray<PhysicsBody> GetBodies(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsJoint> GetJoints(Unity.Collections::Allocator allocator=); static $ Create()
  static $ Create(PhysicsWorldDefinition); bool Destroy(int ownerKey=)
  static void SetOwner(ReadOnlySpan<$>, Object, int); void SetOwner(Object, int); int SetOwner(Object)
  Object GetOwner(); void SetOwnerUserData(PhysicsUserData, int ownerKey=)
  void Reset|SendAllCallbacks|SendBodyUpdateCallbacks|SendContactCallbacks|SendTriggerCallbacks|SendJointThresholdCallbacks|ClearDraw()
  Unity.Collections::NativeArray<PhysicsBody.TransformWriteTween> GetTransformWriteTweens(); void Simulate(float)
  static void Simulate(ReadOnlySpan<$>, float); void Explode(PhysicsWorld.ExplosionDefinition)
  Unity.Collections::NativeArray<PhysicsUserData> GetBodyUpdateUserData|GetBodyUpdateOwnerUserData(Unity.Collections::Allocator allocator=)
  PhysicsCallbacks.BodyUpdateCallbackTargets GetBodyUpdateCallbackTargets(Unity.Collections::Allocator allocator=)
  PhysicsCallbacks.TriggerCallbackTargets GetTriggerCallbackTargets(Unity.Collections::Allocator allocator=)
  PhysicsCallbacks.ContactCallbackTargets GetContactCallbackTargets(Unity.Collections::Allocator allocator=)
  PhysicsCallbacks.JointThresholdCallbackTargets GetJointThresholdCallbackTargets(Unity.Collections::Allocator allocator=)
  bool TestOverlapAABB(PhysicsAABB, PhysicsQuery.QueryFilter)
  bool TestOverlapAABB(ReadOnlySpan<PhysicsAABB>, PhysicsQuery.QueryFilter)
  bool TestOverlapShape(PhysicsShape, PhysicsQuery.QueryFilter)
  bool TestOverlapShapeProxy(PhysicsShape.ShapeProxy, PhysicsQuery.QueryFilter)
  bool TestOverlapShapeProxy(ReadOnlySpan<PhysicsShape.ShapeProxy>, PhysicsQuery.QueryFilter)
  bool TestOverlapPoint(Vector2, PhysicsQuery.QueryFilter)
  bool TestOverlapPoint(ReadOnlySpan<Vector2>, PhysicsQuery.QueryFilter)
  Unity.Collections::NativeArray<PhysicsQuery.WorldOverlapResult> OverlapAABB(PhysicsAABB, PhysicsQuery.QueryFilter, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldOverlapResult> OverlapAABB(ReadOnlySpan<PhysicsAABB>, PhysicsQuery.QueryFilter, Unity.Collections::Allocator allocator=)
  void ApplyBuoyancy(PhysicsAABB, PhysicsBody.BuoyancyInput, float); void ApplyWind(PhysicsAABB, PhysicsBody.WindInput)
  Unity.Collections::NativeArray<PhysicsQuery.WorldOverlapResult> OverlapShape(PhysicsShape, PhysicsQuery.QueryFilter, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldOverlapResult> OverlapShapeProxy(PhysicsShape.ShapeProxy, PhysicsQuery.QueryFilter, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldOverlapResult> OverlapShapeProxy(ReadOnlySpan<PhysicsShape.ShapeProxy>, PhysicsQuery.QueryFilter, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldOverlapResult> OverlapPoint(Vector2, PhysicsQuery.QueryFilter, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldOverlapResult> OverlapPoint(ReadOnlySpan<Vector2>, PhysicsQuery.QueryFilter, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldCastResult> CastRay(PhysicsQuery.CastRayInput, PhysicsQuery.QueryFilter, ? castMode=, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldCastResult> CastShape(PhysicsShape, Vector2, PhysicsQuery.QueryFilter, ? castMode=, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldCastResult> CastShapeProxy(PhysicsShape.ShapeProxy, Vector2, PhysicsQuery.QueryFilter, ? castMode=, Unity.Collections::Allocator allocator=)
  PhysicsQuery.WorldMoverResult CastMover(PhysicsQuery.WorldMoverInput)
  Unity.Collections::NativeArray<PhysicsQuery.WorldCastResult> CastGeometry(CircleGeometry, Vector2, PhysicsQuery.QueryFilter, ? castMode=, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldCastResult> CastGeometry(CapsuleGeometry, Vector2, PhysicsQuery.QueryFilter, ? castMode=, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsQuery.WorldCastResult> CastGeometry(PolygonGeometry, Vector2, PhysicsQuery.QueryFilter, ? castMode=, Unity.Collections::Allocator allocator=)
  PhysicsBody CreateBody(); PhysicsBody CreateBody(PhysicsBodyDefinition)
  Unity.Collections::NativeArray<PhysicsBody> CreateBodyBatch(PhysicsBodyDefinition, int, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<PhysicsBody> CreateBodyBatch(ReadOnlySpan<PhysicsBodyDefinition>, Unity.Collections::Allocator allocator=)
  void SetElementDepth3D(Vector3)
  void DrawShapeProxy(PhysicsShape.ShapeProxy, PhysicsTransform, Color, float lifetime=, ? drawFillOptions=)
  void DrawShapeProxy(ReadOnlySpan<PhysicsShape.ShapeProxy>, PhysicsTransform, Color, float lifetime=, ? drawFillOptions=)
  void DrawAABB(PhysicsAABB, Color, float lifetime=, ? drawFillOptions=)
  void DrawBox(PhysicsTransform, Vector2, float, Color, float lifetime=, ? drawFillOptions=)
  void DrawCircle(Vector2, float, Color, float lifetime=, ? drawFillOptions=)
  void DrawCapsule(PhysicsTransform, Vector2, Vector2, float, Color, float lifetime=, ? drawFillOptions=)
  void DrawPoint(Vector2, float, Color, float lifetime=); void DrawLine(Vector2, Vector2, Color, float lifetime=)
  void DrawLineStrip(PhysicsTransform, ReadOnlySpan<Vector2>, bool, Color, float lifetime=)
  void DrawTransformAxis(PhysicsTransform, float, float lifetime=)
  void DrawQueryCastRay(PhysicsQuery.CastRayInput, Color, float lifetime=, bool drawEnd=)
  void DrawQueryCastRay(ReadOnlySpan<PhysicsQuery.CastRayInput>, Color, float lifetime=, bool drawEnd=)
  void DrawQueryCastGeometry(CircleGeometry, Vector2, Color, float lifetime=, ? drawFillOptions=, bool drawEnd=)
  void DrawQueryCastGeometry(CapsuleGeometry, Vector2, Color, float lifetime=, ? drawFillOptions=, bool drawEnd=)
  void DrawQueryCastGeometry(PolygonGeometry, Vector2, Color, float lifetime=, ? drawFillOptions=, bool drawEnd=)
  void DrawQueryCastShape(PhysicsShape, Vector2, Color, float lifetime=, ? drawFillOptions=, bool drawEnd=)
  void DrawQueryCastShapeProxy(PhysicsShape.ShapeProxy, Vector2, Color, float lifetime=, ? drawFillOptions=, bool drawEnd=)
  void DrawQueryResult(PhysicsQuery.CastResult, Color, float lifetime=, bool drawPoint=, bool drawNormal=)
  void DrawQueryResult(ReadOnlySpan<PhysicsQuery.CastResult>, Color, float lifetime=, bool drawPoint=, bool drawNormal=)
  void DrawQueryResult(PhysicsQuery.WorldCastResult, Color, float lifetime=, bool drawPoint=, bool drawNormal=)
  void DrawQueryResult(ReadOnlySpan<PhysicsQuery.WorldCastResult>, Color, float lifetime=, bool drawPoint=, bool drawNormal=)
opaque struct PhysicsWorld.DrawColors
  field Color transformAxisX, transformAxisY, bodyBad, bodyDisabled, bodyAwake, bodyStatic, bodyKinematic, bodyTimeOfImpactEvent, bodyFastCollisions, bodyMovingFast, bodySpeedCapped, shapeTrigger, shapeOther, shapeBounds, contactSpeculative, contactAdded, contactPersisted, contactNormal, contactImpulse, contactFriction, solverIsland
readonly opaque struct PhysicsWorld.DrawResults
  get bool isValid
  get Unity.Collections::NativeArray<PhysicsWorld.DrawResults.PolygonGeometryElement> polygonGeometryArray
  get Unity.Collections::NativeArray<PhysicsWorld.DrawResults.CircleGeometryElement> circleGeometryArray
  get Unity.Collections::NativeArray<PhysicsWorld.DrawResults.CapsuleGeometryElement> capsuleGeometryArray
  get Unity.Collections::NativeArray<PhysicsWorld.DrawResults.LineElement> lineArray
  get Unity.Collections::NativeArray<PhysicsWorld.DrawResults.PointElement> pointArray
  get Span<PhysicsWorld.DrawResults.PolygonGeometryElement> polygonGeometrySpan
  get Span<PhysicsWorld.DrawResults.CircleGeometryElement> circleGeometrySpan
  get Span<PhysicsWorld.DrawResults.CapsuleGeometryElement> capsuleGeometrySpan
  get Span<PhysicsWorld.DrawResults.LineElement> lineSpan; get Span<PhysicsWorld.DrawResults.PointElement> pointSpan
  string ToString()
readonly opaque struct PhysicsWorld.DrawResults.CapsuleGeometryElement
  readonly field PhysicsTransform transform; readonly field float radius, length, elementDepth
  readonly field ? drawFillOptions; readonly field Color color
readonly opaque struct PhysicsWorld.DrawResults.CircleGeometryElement
  readonly field PhysicsTransform transform; readonly field float radius, elementDepth; readonly field ? drawFillOptions
  readonly field Color color
readonly opaque struct PhysicsWorld.DrawResults.LineElement
  readonly field PhysicsTransform transform; readonly field float length, elementDepth; readonly field Color color
readonly opaque struct PhysicsWorld.DrawResults.PointElement
  readonly field Vector2 position; readonly field float radius, elementDepth; readonly field Color color
readonly opaque struct PhysicsWorld.DrawResults.PolygonGeometryElement
  readonly field PhysicsTransform transform; readonly field Vector2 p0, p1, p2, p3, p4, p5, p6, p7
  readonly field int count; readonly field float radius, elementDepth; readonly field ? drawFillOptions
  readonly field Color color
opaque struct PhysicsWorld.ExplosionDefinition
  static get $ defaultDefinition; prop PhysicsMask hitCategories; prop Vector2 position
  prop float radius, falloff, impulsePerLength; acts new()
opaque struct PhysicsWorld.TransformPlaneCustom
  readonly get Vector3 translate, rotate; readonly get float scale; readonly get Matrix4x4 toCustom, fromCustom
  acts new(); acts new(Vector3, Vector3, float scale=); readonly Vector3 ToPosition(Vector2)
  readonly Vector2 FromPosition(Vector3)
opaque struct PhysicsWorld.WorldCapacity
  prop int staticShapeCount, dynamicShapeCount, staticBodyCount, dynamicBodyCount, contactCount
opaque struct PhysicsWorld.WorldCounters
  prop int bodyCount, shapeCount, contactCount, awakeContactCount, recycledContactCount, jointCount, islandCount, stackUsed, memoryUsed, staticBroadphaseHeight, broadphaseHeight, taskCount
  static $ Add|Maximum($, $)
opaque struct PhysicsWorld.WorldProfile
  prop float prepareStages, solveConstraints, simulationStep, contactPairs, contactUpdates, solving, solverSetup, constraints, prepareConstraints, integrateVelocities, warmStarting, solveImpulses, integrateTransforms, relaxImpulses, applyBounciness, storeImpulses, splitIslands, bodyTransforms, fastTriggers, jointEvents, hitEvents, broadphaseUpdates, solveContinuous, sleepIslands, updateTriggers, writeTransforms
  static $ Add|Maximum($, $)
opaque struct PhysicsWorldDefinition
  prop ? simulateType, simulationType, transformWriteMode, transformPlane, transformTweenMode, drawOptions, drawFillOptions, drawContactType, drawFilter
  prop float drawImpulseScale, bounceThreshold, contactHitEventThreshold, contactFrequency, contactDamping, contactSpeed, contactRecycleDistance, maximumLinearSpeed, drawThickness, drawFillAlpha, drawPointScale, drawNormalScale, drawForceScale
  prop bool transformTweening, syncInterpolation, sleepingAllowed, continuousAllowed, contactFilterCallbacks, preSolveCallbacks, autoBodyUpdateCallbacks, autoContactCallbacks, autoTriggerCallbacks, autoJointThresholdCallbacks
  prop int drawCapacity -> -; static get $ defaultDefinition; prop Vector2 gravity
  prop int simulationSubSteps, simulationWorkers; prop PhysicsWorld.TransformPlaneCustom transformPlaneCustom
  prop PhysicsWorld.DrawColors drawColors; prop PhysicsWorld.WorldCapacity capacity; acts new(); acts new(bool)
opaque struct PolygonGeometry
  static readonly field $ defaultGeometry; field PhysicsShape.ShapeArray vertices, normals; readonly get bool isValid
  prop Vector2 centroid; prop float radius; prop int count; new()
  static acts $ CreateBox(Vector2, float radius=, bool inscribe=)
  static acts $ CreateBox(Vector2, float, PhysicsTransform, bool inscribe=)
  static acts $ Create(ReadOnlySpan<Vector2>, float radius=)
  static acts $ Create(ReadOnlySpan<Vector2>, float, PhysicsTransform)
  static acts $ Create(ReadOnlySpan<Vector2>, float, Matrix4x4)
  static acts $ Create(ref? PolygonGeometry.ConvexHull, float); readonly acts PhysicsShape.ShapeProxy CreateShapeProxy()
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(PhysicsTransform)
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(Matrix4x4, bool); static acts $ InsertVertex($, int, Vector2)
  static acts $ DeleteVertex($, int); Span<Vector2> AsSpan() -> ?; ReadOnlySpan<Vector2> AsReadOnlySpan() -> ?
  readonly acts $ Validate(); readonly acts PhysicsBody.MassConfiguration CalculateMassConfiguration(float density=)
  readonly acts PhysicsAABB CalculateAABB(PhysicsTransform); readonly acts bool OverlapPoint(Vector2)
  readonly acts Vector2 ClosestPoint(Vector2); readonly acts PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput)
  readonly acts PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, CircleGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, CapsuleGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, $, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, SegmentGeometry, PhysicsTransform)
  readonly acts $ Transform|InverseTransform(PhysicsTransform)
  readonly acts $ Transform|InverseTransform(Matrix4x4, bool); static PhysicsShape.ShapeProxy op_Implicit($)
opaque struct PolygonGeometry.ConvexHull
  field PhysicsShape.ShapeArray vertices; prop int count; Span<Vector2> AsSpan() -> ?
  ReadOnlySpan<Vector2> AsReadOnlySpan() -> ?
opaque struct SegmentGeometry
  static readonly field $ defaultGeometry; readonly get bool isValid; prop Vector2 point1, point2
  readonly get Vector2 midPoint, forward, backward; readonly acts Vector2 ClosestPoint(PhysicsTransform, Vector2); new()
  static $ Create(Vector2, Vector2); readonly acts PhysicsShape.ShapeProxy CreateShapeProxy()
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(PhysicsTransform)
  readonly acts PhysicsShape.ShapeProxy CreateShapeProxy(Matrix4x4)
  readonly acts PhysicsAABB CalculateAABB(PhysicsTransform); readonly acts Vector2 ClosestPoint(Vector2)
  readonly acts PhysicsQuery.CastResult CastRay(PhysicsQuery.CastRayInput, bool oneSided=)
  readonly acts PhysicsQuery.CastResult CastShape(PhysicsQuery.CastShapeInput)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, CircleGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, CapsuleGeometry, PhysicsTransform)
  readonly acts PhysicsShape.ContactManifold Intersect(PhysicsTransform, PolygonGeometry, PhysicsTransform)
  readonly acts $ Transform|InverseTransform(PhysicsTransform); readonly $ Transform(Matrix4x4)
  readonly acts $ InverseTransform(Matrix4x4); readonly $ Scale(float); static PhysicsShape.ShapeProxy op_Implicit($)

namespace Unity.VectorGraphics

opaque struct BezierContour
  prop BezierPathSegment[] Segments; prop bool Closed
opaque struct BezierPathSegment
  field Vector2 P0, P1, P2
opaque struct BezierSegment
  field Vector2 P0, P1, P2, P3
class GradientFill
  prop GradientStop[] Stops; prop Vector2 RadialFocus
opaque struct GradientStop
  prop Color Color; prop float StopPercentage
opaque struct Matrix2D : IEquatable<$>
  field float m00, m10, m01, m11, m02, m12; prop float this[int, int] -> m00 m10 m01 m11 m02 m12
  prop float this[int] -> m00 m10 m01 m11 m02 m12; static get $ zero, identity; new(Vector2, Vector2, Vector2)
  int GetHashCode(); bool Equals(object); Vector2 GetColumn(int); Vector3 GetRow(int)
  void SetColumn(int, Vector2) -> m00 m10 m01 m11 m02 m12; void SetRow(int, Vector3) -> m00 m10 m01 m11 m02 m12
  Vector2 MultiplyPoint|MultiplyVector(Vector2); $ Inverse(); static $ Scale|Translate(Vector2)
  static $ RotateRH|RotateLH|SkewX|SkewY(float); acts string ToString(); acts string ToString(string); bool Equals($)
opaque struct PathProperties
  prop Stroke Stroke; prop ? Head, Tail, Corners
class PatternFill
  prop SceneNode Pattern; prop Rect Rect
class SVGParser
opaque struct SVGParser.SceneInfo
  readonly get Scene Scene; readonly get Rect SceneViewport; readonly get ? NodeOpacity, NodeIDs
class Scene
  prop SceneNode Root
class SceneNode
  prop Matrix2D Transform; prop $ Clipper
class Shape
  prop BezierContour[] Contours; prop Matrix2D FillTransform; prop PathProperties PathProps
class SolidFill
  prop Color Color
class Stroke
  prop Color Color; prop Matrix2D FillTransform; prop float[] Pattern
class TextureFill
  prop Texture2D Texture
static class VectorUtils
class VectorUtils.Geometry
  field Vector2[] Vertices, UVs; field ushort[] Indices; field Color Color; field Matrix2D WorldTransform, FillTransform
  field Rect UnclippedBounds
opaque struct VectorUtils.PackRectItem
  field Vector2 Position, Size; field bool Rotated; field ? Fill
opaque struct VectorUtils.SceneNodeWorldTransform
  field SceneNode Node, Parent; field Matrix2D WorldTransform; field float WorldOpacity
opaque struct VectorUtils.TessellationOptions
  prop float StepDistance, MaxCordDeviation, MaxTanAngleDeviation, SamplingStepSize
class VectorUtils.TextureAtlas
  prop Texture2D Texture

namespace UnityEngine

opaque struct AccelerationEvent
  get Vector3 acceleration; get float deltaTime
class AndroidInput
  static Touch GetSecondaryTouch(int)
static class AndroidJNI
  Unity.Collections::NativeArray<byte> GetDirectByteBuffer(IntPtr)
  Unity.Collections::NativeArray<sbyte> GetDirectSByteBuffer(IntPtr)
class AndroidJavaClass : AndroidJavaObject
class AndroidJavaObject : IDisposable
  void Call|CallStatic<T>(string, T[]); void Call|CallStatic<T>(IntPtr, T[])
  void Call|CallStatic|_Call|_CallStatic(string, params object[])
  void Call|CallStatic|_Call|_CallStatic(IntPtr, params object[])
  FieldType Get|GetStatic|_Get|_GetStatic<FieldType>(string); FieldType Get|GetStatic|_Get|_GetStatic<FieldType>(IntPtr)
  ReturnType Call|CallStatic<ReturnType, T>(string, T[]); ReturnType Call|CallStatic<ReturnType, T>(IntPtr, T[])
  ReturnType Call|CallStatic|_Call|_CallStatic<ReturnType>(string, params object[])
  ReturnType Call|CallStatic|_Call|_CallStatic<ReturnType>(IntPtr, params object[])
class AndroidJavaProxy
  readonly field AndroidJavaClass javaInterface
class Animation : Behaviour, IEnumerable
  prop AnimationClip clip; get AnimationState this[string]; prop Bounds localBounds
class AnimationClip : Motion
  prop Bounds localBounds; prop bool legacy; fresh prop AnimationEvent[] events
class AnimationClipPair
  field AnimationClip originalClip, overrideClip
class AnimationEvent
  prop Object objectReferenceParameter; get AnimationState animationState; get AnimatorStateInfo animatorStateInfo
  get AnimatorClipInfo animatorClipInfo
opaque struct AnimationEventInfo
  get string stringParameter, functionName; get float floatParameter, time; get int intParameter
  get Object objectReferenceParameter; get bool isFiredByLegacy, isFiredByAnimator; get AnimationState animationState
  get AnimatorStateInfo animatorStateInfo; get AnimatorClipInfo animatorClipInfo
class AnimationState : TrackedReference
  get AnimationClip clip
class Animator
  fresh get AnimatorControllerParameter[] parameters; get Vector3 targetPosition; get Quaternion targetRotation
  get Transform avatarRoot; prop RuntimeAnimatorController runtimeAnimatorController; prop Avatar avatar
  get UnityEngine.Playables::PlayableGraph playableGraph; Vector3 GetIKPosition|GetIKHintPosition(?)
  Quaternion GetIKRotation(?); T GetBehaviour<T>(); AnimatorTransitionInfo GetAnimatorTransitionInfo(int)
  Vector3 GetVector(string); Vector3 GetVector(int); Quaternion GetQuaternion(string); Quaternion GetQuaternion(int)
opaque struct AnimatorClipInfo
  get AnimationClip clip; get float weight
class AnimatorControllerParameter
class AnimatorOverrideController : RuntimeAnimatorController
  prop RuntimeAnimatorController runtimeAnimatorController; prop AnimationClip this[string]
  prop AnimationClip this[AnimationClip]; fresh prop AnimationClipPair[] clips
opaque struct AnimatorStateInfo
  get int nameHash; get float speedMultiplier
handle AnimatorTransitionInfo
  get int fullPathHash, nameHash, userNameHash; get ? durationUnit; get float duration, normalizedTime
  get bool anyState; bool IsName|IsUserName(string)
class AnimatorUtility
class Application
opaque struct ApplicationMemoryUsageChange
  readonly get ? memoryUsage; new(?)
class AreaEffector2D : Effector2D
class ArticulationBody
  prop Vector3 parentAnchorPosition, inertiaTensor
  prop Quaternion anchorRotation, parentAnchorRotation, inertiaTensorRotation
  prop LayerMask excludeLayers, includeLayers; get Vector3 worldCenterOfMass
  prop ArticulationReducedSpace jointPosition, jointVelocity, jointForce
  get ArticulationReducedSpace jointAcceleration, driveForce; Vector3 GetAccumulatedForce|GetAccumulatedTorque(float)
  Vector3 GetAccumulatedForce|GetAccumulatedTorque()
  Vector3 GetClosestPoint|GetRelativePointVelocity|GetPointVelocity(Vector3)
  ArticulationReducedSpace GetJointForcesForAcceleration(ArticulationReducedSpace)
opaque struct ArticulationDrive
  field ? driveType
opaque struct ArticulationJacobian
  acts prop float this[int, int] -> -; prop int rows, columns; prop List<float> elements; acts new(int, int)
opaque struct ArticulationReducedSpace
  field int dofCount; prop float this[int]; new(float); new(float, float); new(float, float, float)
class AssetBundle : Object
  get Object mainAsset; Object LoadAsset(string); T LoadAsset<T>(string); Object LoadAsset(string, Type)
class AssetBundleCreateRequest : AsyncOperation
  get AssetBundle assetBundle
class AssetBundleManifest : Object
  Hash128 GetAssetBundleHash(string)
class AssetBundleRecompressOperation : AsyncOperation
class AssetBundleRequest : ResourceRequest
  get Object asset; fresh get Object[] allAssets
class AssetBundleUnloadOperation : AsyncOperation
class AsyncInstantiateOperation : AsyncOperation
  get Object[] Result
class AsyncInstantiateOperation<T> : AsyncInstantiateOperation
  get T[] Result
class AsyncOperation : YieldInstruction
class AudioBehaviour : Behaviour
class AudioChorusFilter : Behaviour
class AudioClip
  UnityEngine.Audio::GeneratorInstance CreateInstance(UnityEngine.Audio::ControlContext, ?, UnityEngine.Audio::ProcessorInstance.CreationParameters)
opaque struct AudioConfiguration
  field ? speakerMode; field int dspBufferSize, sampleRate, numRealVoices, numVirtualVoices
class AudioDistortionFilter : Behaviour
class AudioEchoFilter : Behaviour
class AudioHighPassFilter : Behaviour
class AudioListener : AudioBehaviour
class AudioLowPassFilter : Behaviour
  fresh prop AnimationCurve customCutoffCurve
class AudioRenderer
class AudioReverbFilter : Behaviour
class AudioReverbZone : Behaviour
class AudioSettings
  static AudioConfiguration GetConfiguration()
class AudioSource
  prop UnityEngine.Audio::AudioResource resource; get UnityEngine.Audio::ProcessorInstance generatorInstance
  prop UnityEngine.Audio::AudioMixerGroup outputAudioMixerGroup
class Avatar : Object
  get HumanDescription humanDescription
class AvatarBuilder
class AvatarMask : Object
class Awaitable : IEnumerator
class AwaitableCompletionSource
  get Awaitable Awaitable
class AwaitableCompletionSource<T>
  get Awaitable<T> Awaitable
class Awaitable<T>
handle BackgroundThreadAwaitable
  get bool IsCompleted; $ GetAwaiter(); void GetResult(); void OnCompleted(?)
class BillboardAsset : Object
  prop Material material
class BillboardRenderer : Renderer
  prop BillboardAsset billboard
opaque struct BlendShapeBufferRange
  get uint startIndex, endIndex
opaque struct BoneWeight
  int GetHashCode(); bool Equals(object); bool Equals($)
opaque struct BoneWeight1 : IEquatable<$>
  prop float weight; prop int boneIndex; bool Equals(object); bool Equals($); int GetHashCode()
opaque struct Bounds
  readonly int GetHashCode(); readonly acts string ToString(); readonly acts string ToString(string)
  readonly acts string ToString(string, ?)
opaque struct BoundsInt
  readonly get BoundsInt.PositionEnumerator allPositionsWithin; readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?); readonly int GetHashCode()
opaque struct BoundsInt.PositionEnumerator : IEnumerator<Vector3Int>
  readonly get Vector3Int Current; new(in Vector3Int, in Vector3Int); $ GetEnumerator(); bool MoveNext() -> *
  void Reset() -> *
opaque struct BoxcastCommand
  field QueryParameters queryParameters; prop Vector3 center, halfExtents, direction; prop Quaternion orientation
  prop float distance; prop PhysicsScene physicsScene; prop int layerMask -> queryParameters
  new(Vector3, Vector3, Quaternion, Vector3, QueryParameters, float distance=)
  new(PhysicsScene, Vector3, Vector3, Quaternion, Vector3, QueryParameters, float distance=)
  new(Vector3, Vector3, Quaternion, Vector3, float distance=, int layerMask=)
  new(PhysicsScene, Vector3, Vector3, Quaternion, Vector3, float distance=, int layerMask=)
opaque struct BuildCompression
  static readonly field $ Uncompressed, LZ4, LZMA, UncompressedRuntime, LZ4Runtime; get ? compression, level
  get uint blockSize
class BuoyancyEffector2D : Effector2D
handle Cache : IEquatable<$>
  get bool valid, ready, readOnly; get string path; get int index; get long spaceFree, spaceOccupied
  prop long maximumAvailableStorageSpace; prop int expirationDelay; int GetHashCode(); bool Equals(object)
  bool Equals($); bool ClearCache(); bool ClearCache(int)
opaque struct CacheIndex
  field string name; field int bytesUsed, expires
opaque struct CachedAssetBundle
  prop string name; prop Hash128 hash; new(string, Hash128)
class Caching
  static get Cache defaultCache; static prop Cache currentCacheForWriting; static Cache GetCacheAt(int)
  static Cache GetCacheByPath(string)
class Camera
  prop Vector3 transparencySortAxis; prop Vector2 curvature; get RenderTexture activeTexture
  get Matrix4x4 previousViewProjectionMatrix; prop UnityEngine.SceneManagement::Scene scene
  Vector2 GetGateFittedLensShift(); Matrix4x4 CalculateObliqueMatrix(Vector4)
  Matrix4x4 GetStereoNonJitteredProjectionMatrix|GetStereoViewMatrix|GetStereoProjectionMatrix(?)
opaque struct Camera.GateFitParameters
  prop ? mode; prop float aspect; new(?, float)
class Canvas
  get $ rootCanvas; get Vector2 renderingDisplaySize
class CanvasRenderer : Component
  prop Vector2 clippingSoftness; Color GetColor()
opaque struct CapsulecastCommand
  field QueryParameters queryParameters; prop Vector3 point1, point2, direction; prop float radius, distance
  prop PhysicsScene physicsScene; prop int layerMask -> queryParameters
  new(Vector3, Vector3, float, Vector3, QueryParameters, float distance=)
  new(PhysicsScene, Vector3, Vector3, float, Vector3, QueryParameters, float distance=)
  new(Vector3, Vector3, float, Vector3, float distance=, int layerMask=)
  new(PhysicsScene, Vector3, Vector3, float, Vector3, float distance=, int layerMask=)
opaque struct CharacterInfo
  field int index, size; field Rect uv, vert; field float width; field ? style; field bool flipped
  prop int advance -> width; prop int glyphWidth, glyphHeight, bearing, minY, maxY, minX, maxX -> vert
  prop Vector2 uvBottomLeft, uvBottomRight, uvTopRight, uvTopLeft -> uv
opaque struct ClosestPointCommand
  prop Vector3 point, position, scale; prop EntityId colliderEntityId; prop Quaternion rotation
  acts new(Vector3, Collider, Vector3, Quaternion, Vector3); new(Vector3, EntityId, Vector3, Quaternion, Vector3)
class Cloth
  fresh prop CapsuleCollider[] capsuleColliders; fresh prop ClothSphereColliderPair[] sphereColliders
opaque struct ClothSphereColliderPair
  prop SphereCollider first, second; new(SphereCollider); new(SphereCollider, SphereCollider)
class ClusterInput
  static Vector3 GetTrackerPosition(string); static Quaternion GetTrackerRotation(string)
class ClusterNetwork
class Collider
  get ArticulationBody attachedArticulationBody; prop LayerMask excludeLayers, includeLayers
  get UnityEngine.LowLevelPhysics::GeometryHolder GeometryHolder; prop PhysicsMaterial sharedMaterial, material
  T GetGeometry<T>()
class Collider2D
  get CompositeCollider2D composite; get Matrix4x4 localToWorldMatrix; prop PhysicsMaterial2D sharedMaterial
  prop LayerMask excludeLayers, includeLayers, forceSendLayers, forceReceiveLayers, contactCaptureLayers, callbackLayers
  get LayerMask contactMask; Bounds GetShapeBounds(List<Bounds>, bool, bool); ColliderDistance2D Distance($)
  ColliderDistance2D Distance(Vector2, float, $, Vector2, float)
  ColliderArray2D GetContactColliders(ContactFilter2D, Unity.Collections::Allocator allocator=)
handle ColliderArray2D : IEnumerable<Collider2D>, IDisposable
  readonly get int Length; readonly get Collider2D this[int]; void Dispose()
  readonly IEnumerator<Collider2D> GetEnumerator()
opaque struct ColliderDistance2D
  prop Vector2 pointA, pointB; get Vector2 normal; prop float distance; get bool isOverlapped; prop bool isValid
opaque struct ColliderHit
  get EntityId entityId; get Collider collider
class Collision
  get Rigidbody thisRigidbody; get ArticulationBody thisArticulationBody, articulationBody; get Component thisBody, body
  get Collider thisCollider; get Vector3 thisLinearVelocity, linearVelocity, thisAngularVelocity, angularVelocity
  get Transform thisTransform; get GameObject thisGameObject
class Collision2D
  get Rigidbody2D otherRigidbody
opaque struct Color
  static get $ aliceBlue, antiqueWhite, aquamarine, azure, beige, bisque, blanchedAlmond, blueViolet, brown, burlywood, cadetBlue, chartreuse, chocolate, coral, cornflowerBlue, cornsilk, crimson, darkBlue, darkCyan, darkGoldenRod, darkGray, darkGreen, darkKhaki, darkMagenta, darkOliveGreen, darkOrange, darkOrchid, darkRed, darkSalmon, darkSeaGreen, darkSlateBlue, darkSlateGray, darkTurquoise, darkViolet, deepPink, deepSkyBlue, dimGray, dodgerBlue, firebrick, floralWhite, forestGreen, gainsboro, ghostWhite, gold, goldenRod, gray1, gray2, gray3, gray4, gray5, gray6, gray7, gray8, gray9, greenYellow, honeydew, hotPink, indianRed, indigo, ivory, khaki, lavender, lavenderBlush, lawnGreen, lemonChiffon, lightBlue, lightCoral, lightCyan, lightGoldenRod, lightGoldenRodYellow, lightGray, lightGreen, lightPink, lightSalmon, lightSeaGreen, lightSkyBlue, lightSlateBlue, lightSlateGray, lightSteelBlue, lightYellow, limeGreen, linen, maroon, mediumAquamarine, mediumBlue, mediumOrchid, mediumPurple, mediumSeaGreen, mediumSlateBlue, mediumSpringGreen, mediumTurquoise, mediumVioletRed, midnightBlue, mintCream, mistyRose, moccasin, navajoWhite, navyBlue, oldLace, olive, oliveDrab, orange, orangeRed, orchid, paleGoldenRod, paleGreen, paleTurquoise, paleVioletRed, papayaWhip, peachPuff, peru, pink, plum, powderBlue, purple, rebeccaPurple, rosyBrown, royalBlue, saddleBrown, salmon, sandyBrown, seaGreen, seashell, sienna, silver, skyBlue, slateBlue, slateGray, snow, softRed, softBlue, softGreen, softYellow, springGreen, steelBlue, tan, teal, thistle, tomato, turquoise, violet, violetRed, wheat, whiteSmoke, yellowGreen, yellowNice
  readonly acts string ToString(); readonly acts string ToString(string); readonly acts string ToString(string, ?)
  readonly int GetHashCode()
opaque struct Color32
  readonly int GetHashCode(); readonly bool Equals(object); readonly bool Equals($); readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?)
class ColorGamutUtility
opaque struct CombineInstance
  prop Vector4 lightmapScaleOffset, realtimeLightmapScaleOffset
class Compass
  get Vector3 rawVector
class Component
  get TransformHandle transformHandle
class CompositeCollider2D : Collider2D
  int GetCompositedColliders(List<Collider2D>)
  ColliderArray2D GetCompositedColliders(Unity.Collections::Allocator allocator=); int GetPath(int, Vector2[])
  int GetPath(int, List<Vector2>)
  Unity.Collections::NativeArray<Vector2> GetPath(int, Unity.Collections::Allocator allocator=)
class ComputeBuffer : IDisposable
  Unity.Collections::NativeArray<T> BeginWrite<T>(int, int)
class ComputeShader : Object
  get UnityEngine.Rendering::LocalKeywordSpace keywordSpace; fresh prop string[] shaderKeywords
  fresh prop UnityEngine.Rendering::LocalKeyword[] enabledKeywords
class ConstantForce2D : PhysicsUpdateBehaviour2D
  prop Vector2 force, relativeForce
opaque struct ContactFilter2D
  field bool useOutsideDepth, useOutsideNormalAngle; static readonly field float NormalAngleUpperLimit
  static get $ noFilter; acts bool IsFilteringTrigger(Collider2D); acts bool IsFilteringLayerMask(GameObject)
  acts bool IsFilteringDepth(GameObject) -> *; acts bool IsFilteringNormalAngle(Vector2) -> ?
  acts bool IsFilteringNormalAngle(float) -> ?
readonly handle ContactPair
  get EntityId colliderEntityId, otherColliderEntityId; get Collider collider, otherCollider, Collider, OtherCollider
  get int contactCount, ColliderInstanceID, OtherColliderInstanceID, ContactCount; get Vector3 impulseSum, ImpulseSum
  get bool isCollisionEnter, isCollisionExit, isCollisionStay, IsCollisionEnter, IsCollisionExit, IsCollisionStay
  void CopyToNativeArray(Unity.Collections::NativeArray<ContactPairPoint>); in:ContactPairPoint GetContactPoint(int)
  uint GetContactPointFaceIndex(int)
readonly opaque struct ContactPairHeader
  get EntityId bodyEntityId, otherBodyEntityId; get Component body, otherBody, Body, OtherBody
  get Vector3 bodyLinearVelocity, bodyAngularVelocity, otherBodyLinearVelocity, otherBodyAngularVelocity
  get int pairCount, BodyInstanceID, OtherBodyInstanceID, PairCount; in:ContactPair GetContactPair(int)
readonly opaque struct ContactPairPoint
  get Vector3 position, normal, impulse, Position, Normal, Impulse; get float separation, Separation
opaque struct ContactPoint
  get Vector3 impulse
opaque struct ContactPoint2D
  get float separation, normalImpulse, tangentImpulse, friction, bounciness; get Rigidbody2D rigidbody, otherRigidbody
  get bool enabled
class CrashReport
  static fresh get $[] reports; static get $ lastReport
class Cubemap : Texture
  Unity.Collections::NativeArray<T> GetPixelData<T>(int, ?); Color GetPixel(?, int, int)
  Color GetPixel(?, int, int, int)
class CubemapArray : Texture
  Unity.Collections::NativeArray<T> GetPixelData<T>(int, ?, int)
class CullingGroup : IDisposable
  prop Camera targetCamera
opaque struct CullingGroupEvent
  get int index, currentDistance, previousDistance; get bool isVisible, wasVisible, hasBecomeVisible, hasBecomeInvisible
class Cursor
class CustomCollider2D : Collider2D
class CustomRenderTexture : RenderTexture
  prop Material material, initializationMaterial; prop Texture initializationTexture; prop Color initializationColor
  void Initialize()
opaque struct CustomRenderTextureUpdateZone
  field Vector3 updateZoneCenter, updateZoneSize; field float rotation; field int passIndex; field bool needSwap
class CustomYieldInstruction : IEnumerator
opaque struct D3D12DeviceFilterData
  field string vendorName, deviceName, driverVersion, featureLevel, graphicsMemory, processorCount
  field ? driverVersionComparator, featureLevelComparator, graphicsMemoryComparator, processorCountComparator, deviceType
class D3D12DeviceFilterLists : Object
  fresh prop D3D12DeviceFilterData[] d3D12DeviceAllowFilters, d3D12DeviceDenyFilters
  fresh prop D3D12GraphicsJobsDeviceFilterData[] d3D12GraphicsJobsDeviceFilters
opaque struct D3D12GraphicsJobsDeviceFilterData
  field ? preferredMode; field D3D12DeviceFilterData filter
opaque struct Debug.StartupLog
  field long timestamp; field ? logType; field string message
opaque struct DetailInstanceTransform
  field float posX, posY, posZ, scaleXZ, scaleY, rotationY
class DetailPrototype
  prop GameObject prototype; prop Texture2D prototypeTexture; prop Color healthyColor, dryColor
class Display
  static field $[] displays; get RenderBuffer colorBuffer, depthBuffer; static get $ main
opaque struct DisplayInfo : IEquatable<$>
  field int width, height; field RefreshRate refreshRate; field RectInt workArea; field string name
  field float physicalDpi; get Resolution[] resolutions; bool Equals($)
handle DrivenRectTransformTracker
  void Add(Object, RectTransform, ?); void Clear(bool); void Clear()
class DynamicGI
class EdgeCollider2D
  prop Vector2 adjacentStartPoint, adjacentEndPoint
class Effector2D : Behaviour
opaque struct EntityId : IEquatable<$>
  static get $ None; bool Equals(object); bool Equals($); int CompareTo($); int GetHashCode(); bool IsValid()
  string ToString(); string ToString(string); string ToString(string, ?); ulong GetRawData(); static $ FromULong(ulong)
class Event
  prop Vector2 tilt
class EventProvider
opaque struct ExposedPropertyResolver
opaque struct ExposedReference<T>
  field PropertyName exposedName; field Object defaultValue; acts T Resolve(?)
class ExpressionEvaluator
class FixedJoint2D : AnchoredJoint2D
class Flare : Object
class FlareLayer : Behaviour
class Font : Object
  prop Material material; fresh prop string[] fontNames; fresh prop CharacterInfo[] characterInfo
opaque struct FrameTiming
  field double cpuFrameTime, cpuMainThreadFrameTime, cpuMainThreadPresentWaitTime, cpuRenderThreadFrameTime, gpuFrameTime
  field ulong frameStartTimestamp, firstSubmitTimestamp, cpuTimePresentCalled, cpuTimeFrameComplete
  field float heightScale, widthScale; field uint syncInterval
class FrictionJoint2D : AnchoredJoint2D
opaque struct FrustumPlanes
  field float left, right, bottom, top, zNear, zFar
class GL
  static prop Matrix4x4 modelview; static Matrix4x4 GetGPUProjectionMatrix(Matrix4x4, bool)
class GUI
  static prop GUISkin skin; static prop Rect tooltipRect
class GUI.ClipScope : GUI.Scope
class GUI.GroupScope : GUI.Scope
class GUI.Scope : IDisposable
class GUI.ScrollViewScope : GUI.Scope
  get Vector2 scrollPosition
class GUIContent
  static field $ none; prop Texture image
opaque struct GUID : IEquatable<$>
  acts new(string); new(uint, uint, uint, uint); bool Equals(object); bool Equals($); int GetHashCode()
  int CompareTo(object); int CompareTo($); bool Empty(); acts bool ParseExact(string) -> *; static acts $ Generate()
  acts string ToString() -> ?
class GUILayout
class GUILayout.AreaScope : GUI.Scope
class GUILayout.HorizontalScope : GUI.Scope
class GUILayout.ScrollViewScope : GUI.Scope
  get Vector2 scrollPosition
class GUILayout.VerticalScope : GUI.Scope
class GUILayoutOption
class GUILayoutUtility
  static Rect GetLastRect(); static Rect GetAspectRect(float); static Rect GetAspectRect(float, GUIStyle)
  static Rect GetAspectRect(float, params GUILayoutOption[])
  static Rect GetAspectRect(float, GUIStyle, params GUILayoutOption[])
class GUISettings
  prop Color cursorColor, selectionColor
class GUISkin : ScriptableObject
  prop Font font
  prop GUIStyle box, label, textField, textArea, button, toggle, window, horizontalSlider, horizontalSliderThumb, verticalSlider, verticalSliderThumb, horizontalScrollbar, horizontalScrollbarThumb, horizontalScrollbarLeftButton, horizontalScrollbarRightButton, verticalScrollbar, verticalScrollbarThumb, verticalScrollbarUpButton, verticalScrollbarDownButton, scrollView
  prop GUIStyle[] customStyles; get GUISettings settings
class GUIStyle
  prop Font font; prop Vector2 contentOffset, clipOffset
  prop GUIStyleState normal, hover, active, onNormal, onHover, onActive, focused, onFocused
  prop RectOffset border, margin, padding, overflow; static get $ none
  Vector2 GetCursorPixelPosition(Rect, GUIContent, int); Vector2 CalcSize(GUIContent); Vector2 CalcScreenSize(Vector2)
class GUIStyleState
  prop Texture2D background; prop Color textColor; fresh prop Texture2D[] scaledBackgrounds
class GUIUtility
class GameObject
  get TransformHandle transformHandle; Component GetComponentAtIndex(int); T GetComponentAtIndex<T>(int)
  static UnityEngine.SceneManagement::Scene GetScene(EntityId)
class Gizmos
  static prop Texture exposure
class Graphics
  static get RenderBuffer activeColorBuffer, activeDepthBuffer
class GraphicsBuffer : IDisposable
  get GraphicsBufferHandle bufferHandle; Unity.Collections::NativeArray<T> LockBufferForWrite<T>(int, int)
opaque struct GraphicsBuffer.IndirectDrawArgs
  static readonly field int size; prop uint vertexCountPerInstance, instanceCount, startVertex, startInstance
opaque struct GraphicsBuffer.IndirectDrawIndexedArgs
  static readonly field int size
  prop uint indexCountPerInstance, instanceCount, startIndex, baseVertexIndex, startInstance
readonly opaque struct GraphicsBufferHandle : IEquatable<$>
  readonly field uint value; int GetHashCode(); bool Equals(object); bool Equals($); int CompareTo($)
class Grid
  prop ? cellLayout, cellSwizzle; Vector3 GetCellCenterLocal(Vector3Int)
class GridBrushBase : ScriptableObject
class GridLayout
  Bounds GetBoundsLocal(Vector3Int); Bounds GetBoundsLocal(Vector3, Vector3)
  Vector3 CellToLocalInterpolated|LocalToCellInterpolated|LocalToWorld|WorldToLocal(Vector3)
  Vector3 GetLayoutCellCenter()
class Gyroscope
  get Vector3 rotationRate, rotationRateUnbiased, gravity, userAcceleration; get Quaternion attitude
class HDROutputSettings
  static field $[] displays; static get $ main
class Handheld
opaque struct Hash128
  new(uint, uint, uint, uint); new(ulong, ulong); int CompareTo($); acts string ToString(); static acts $ Parse(string)
  bool Equals(object); bool Equals($); int GetHashCode(); int CompareTo(object)
class HmiPlatform
opaque struct HumanBone
  field HumanLimit limit; prop string boneName, humanName
opaque struct HumanDescription
  field HumanBone[] human; field SkeletonBone[] skeleton
  prop float upperArmTwist, lowerArmTwist, upperLegTwist, lowerLegTwist, armStretch, legStretch, feetSpacing
  prop bool hasTranslationDoF; prop string rootMotionBoneName
opaque struct HumanLimit
  prop bool useDefaultValues; prop Vector3 min, max, center; prop float axisLength
opaque struct HumanPose
  field Vector3 bodyPosition; field Quaternion bodyRotation; field float[] muscles
  get ReadOnlySpan<Vector3> ikGoalPositions; get ReadOnlySpan<Quaternion> internalIkGoalRotations, ikGoalRotations
class HumanPoseHandler : IDisposable
class HumanTrait
  static fresh get string[] MuscleName, BoneName
static class ImageConversion
class Input
  static get Vector3 mousePositionDelta; static prop Vector2 compositionCursorPos; static get LocationService location
  static get Compass compass; static get Gyroscope gyro; static fresh get AccelerationEvent[] accelerationEvents
  static PenData GetPenEvent(int); static PenData GetLastPenContactEvent()
  static AccelerationEvent GetAccelerationEvent(int)
opaque struct InstantiateParameters
  field Transform parent; field UnityEngine.SceneManagement::Scene scene; field bool worldSpace, originalImmutable
class IntegratedSubsystem
class IntegratedSubsystemDescriptor
class IntegratedSubsystemDescriptor<TSubsystem> : IntegratedSubsystemDescriptor
  TSubsystem Create()
class IntegratedSubsystem<TSubsystemDescriptor> : IntegratedSubsystem
  get TSubsystemDescriptor subsystemDescriptor, SubsystemDescriptor
opaque struct IntegrationInfo
  readonly get uint id; get string name, description; get bool isFallback
opaque struct JNINativeMethod
  field string name, signature; field IntPtr fnPtr
class Joint
  prop ArticulationBody connectedArticulationBody
class Joint2D
  get Rigidbody2D attachedRigidbody; Vector2 GetReactionForce(float)
opaque struct JointDrive
  prop bool useAcceleration
opaque struct Keyframe
  prop int tangentMode
opaque struct LayerMask
  acts string ToString()
opaque struct LazyLoadReference<T>
  get bool isSet, isBroken; acts prop T asset; prop EntityId entityId; acts new(T); new(EntityId)
  static $ op_Implicit(T); static $ op_Implicit(EntityId)
class LensFlare : Behaviour
  prop Color color; prop Flare flare
class Light
  prop Vector2 cookieSize2D, areaSize; prop Texture cookie; prop Vector4 boundingSphereOverride
  prop Matrix4x4 shadowMatrixOverride; prop Flare flare; prop LightBakingOutput bakingOutput
opaque struct LightBakingOutput
  field int probeOcclusionLightIndex, occlusionMaskChannel; field ? lightmapBakeType, mixedLightingMode
  field bool isBaked
opaque struct LightProbeOcclusion
  static readonly field int MaxLightsPerProbe; bool GetProbeOcclusionLightIndex(int, out int)
  bool SetProbeOcclusionLightIndex(int, int) -> *; bool GetOcclusion(int, out float); bool SetOcclusion(int, float) -> *
  bool GetOcclusionMaskChannel(int, out sbyte); bool SetOcclusionMaskChannel(int, sbyte) -> *
  void SetDefaultValues() -> *
class LightProbeProxyVolume : Behaviour
  get Bounds boundsGlobal; prop Vector3 sizeCustom, originCustom
class LightProbes : Object
  fresh get Vector3[] positions; fresh prop UnityEngine.Rendering::SphericalHarmonicsL2[] bakedProbes
handle LightProbesQuery : IDisposable
  get bool IsCreated; new(Unity.Collections::Allocator); void Dispose()
  Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle)
  void CalculateInterpolatedLightAndOcclusionProbe(Vector3, ref? int, out UnityEngine.Rendering::SphericalHarmonicsL2, out Vector4)
  void CalculateInterpolatedLightAndOcclusionProbes(Unity.Collections::NativeArray<Vector3>, Unity.Collections::NativeArray<int>, Unity.Collections::NativeArray<UnityEngine.Rendering::SphericalHarmonicsL2>, Unity.Collections::NativeArray<Vector4>)
class LightingSettings : Object
class LightmapData
  prop Texture2D lightmapLight, lightmapColor, lightmapDir, shadowMask
class LightmapSettings : Object
  static fresh prop LightmapData[] lightmaps; static prop LightProbes lightProbes
class LineRenderer
  prop Vector2 textureScale
class LineUtility
class LocalizationAsset : Object
opaque struct LocationInfo
  get float latitude, longitude, altitude, horizontalAccuracy, verticalAccuracy; get double timestamp
class LocationService
  get LocationInfo lastData
class Logger
handle MainThreadAwaitable
  get bool IsCompleted; $ GetAwaiter(); void GetResult(); void OnCompleted(?)
opaque struct MatchTargetWeightMask
  prop Vector3 positionXYZWeight; prop float rotationWeight; new(Vector3, float)
class Material
  fresh prop UnityEngine.Rendering::LocalKeyword[] enabledKeywords; prop $ parent
  GraphicsBufferHandle GetBuffer|GetConstantBuffer(string)
opaque struct Matrix4x4
  readonly get FrustumPlanes decomposeProjection; readonly int GetHashCode(); readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?)
  static Unity.Mathematics::float4x4 op_Implicit($); static $ op_Implicit(Unity.Mathematics::float4x4)
class Mesh
  prop Mesh.LodSelectionCurve lodSelectionCurve
  UnityEngine.Rendering::VertexAttributeDescriptor GetVertexAttribute(int)
  Unity.Collections::NativeArray<BoneWeight1> GetAllBoneWeights()
  Unity.Collections::NativeArray<byte> GetBonesPerVertex(); Unity.Collections::NativeArray<Matrix4x4> GetBindposes()
  UnityEngine.Rendering::SubMeshDescriptor GetSubMesh(int); MeshLodRange GetLod(int, int)
  BlendShapeBufferRange GetBlendShapeBufferRange(int); void GetBindposes(List<Matrix4x4>)
opaque struct Mesh.LodSelectionCurve
  prop float lodSlope, lodBias; new(float, float); bool IsValid()
handle Mesh.MeshData
  get int vertexCount, vertexBufferCount; get ? indexFormat; prop int subMeshCount, lodCount
  prop Mesh.LodSelectionCurve lodSelectionCurve; int GetVertexBufferStride(int); bool HasVertexAttribute(?)
  int GetVertexAttributeDimension|GetVertexAttributeStream|GetVertexAttributeOffset(?); ? GetVertexAttributeFormat(?)
  void GetVertices|GetNormals(Unity.Collections::NativeArray<Vector3>)
  void GetTangents(Unity.Collections::NativeArray<Vector4>); void GetColors(Unity.Collections::NativeArray<Color>)
  void GetColors(Unity.Collections::NativeArray<Color32>); void GetUVs(int, Unity.Collections::NativeArray<Vector2>)
  void GetUVs(int, Unity.Collections::NativeArray<Vector3>); void GetUVs(int, Unity.Collections::NativeArray<Vector4>)
  Unity.Collections::NativeArray<T> GetVertexData<T>(int stream=)
  void SetVertexBufferParams(int, params UnityEngine.Rendering::VertexAttributeDescriptor[])
  void SetVertexBufferParams(int, Unity.Collections::NativeArray<UnityEngine.Rendering::VertexAttributeDescriptor>)
  void SetIndexBufferParams(int, ?); void GetIndices(Unity.Collections::NativeArray<ushort>, int, bool applyBaseVertex=)
  void GetIndices(Unity.Collections::NativeArray<ushort>, int, int, bool applyBaseVertex=)
  void GetIndices(Unity.Collections::NativeArray<int>, int, bool applyBaseVertex=)
  void GetIndices(Unity.Collections::NativeArray<int>, int, int, bool applyBaseVertex=)
  Unity.Collections::NativeArray<T> GetIndexData<T>(); MeshLodRange GetLod(int, int)
  void SetLod(int, int, MeshLodRange, ? flags=); UnityEngine.Rendering::SubMeshDescriptor GetSubMesh(int)
  void SetSubMesh(int, UnityEngine.Rendering::SubMeshDescriptor, ? flags=)
handle Mesh.MeshDataArray : IDisposable
  get int Length; get Mesh.MeshData this[int]; void Dispose()
opaque struct MeshLodRange
  prop uint indexStart, indexCount; new(uint, uint); acts string ToString()
class MeshRenderer
  prop Mesh additionalVertexStreams, enlightenVertexStream
class Microphone
  static fresh get string[] devices
opaque struct MipmapLimitDescriptor
  readonly get bool useMipmapLimit; readonly get string groupName; new(bool, string)
opaque struct ModifiableContactPair
  field Quaternion rotation, otherRotation; field Vector3 position, otherPosition
  get EntityId colliderEntityId, otherColliderEntityId, bodyEntityId, otherBodyEntityId
  get Vector3 bodyVelocity, bodyAngularVelocity, otherBodyVelocity, otherBodyAngularVelocity; get int contactCount
  acts prop ModifiableMassProperties massProperties -> -; Vector3 GetPoint|GetNormal|GetTargetVelocity(int)
  acts void SetPoint|SetNormal|SetTargetVelocity(int, Vector3)
  float GetSeparation|GetBounciness|GetStaticFriction|GetDynamicFriction|GetMaxImpulse(int)
  acts void SetSeparation|SetBounciness|SetStaticFriction|SetDynamicFriction|SetMaxImpulse(int, float)
  acts void IgnoreContact(int); acts uint GetFaceIndex(int)
opaque struct ModifiableMassProperties
  field float inverseMassScale, inverseInertiaScale, otherInverseMassScale, otherInverseInertiaScale
class Motion : Object
  get Vector3 averageSpeed
class Object
  EntityId GetEntityId()
class OcclusionArea : Component
  prop Vector3 center, size
class OcclusionPortal : Component
opaque struct OverlapBoxCommand
  field QueryParameters queryParameters; prop Vector3 center, halfExtents; prop Quaternion orientation
  prop PhysicsScene physicsScene; new(Vector3, Vector3, Quaternion, QueryParameters)
  new(PhysicsScene, Vector3, Vector3, Quaternion, QueryParameters)
opaque struct OverlapCapsuleCommand
  field QueryParameters queryParameters; prop Vector3 point0, point1; prop float radius; prop PhysicsScene physicsScene
  new(Vector3, Vector3, float, QueryParameters); new(PhysicsScene, Vector3, Vector3, float, QueryParameters)
opaque struct OverlapSphereCommand
  field QueryParameters queryParameters; prop Vector3 point; prop float radius; prop PhysicsScene physicsScene
  new(Vector3, float, QueryParameters); new(PhysicsScene, Vector3, float, QueryParameters)
opaque struct ParticleCollisionEvent
  get Vector3 intersection, normal, velocity; get Component colliderComponent
class ParticleSystem
  prop Color startColor; prop Vector3 startRotation3D
  get ParticleSystem.LifetimeByEmitterSpeedModule lifetimeByEmitterSpeed
  ParticleSystem.PlaybackState GetPlaybackState(); ParticleSystem.Trails GetTrails()
  int GetTrails(ref? ParticleSystem.Trails)
opaque struct ParticleSystem.ColliderData
  int GetColliderCount(int); Component GetCollider(int, int)
handle ParticleSystem.CollisionModule
  get int maxPlaneCount, planeCount; prop ? type, mode, quality
  prop float dampenMultiplier, bounceMultiplier, lifetimeLossMultiplier, minKillSpeed, maxKillSpeed, voxelSize, radiusScale, colliderForce
  prop bool enableDynamicColliders, multiplyColliderForceByCollisionAngle, multiplyColliderForceByParticleSpeed, multiplyColliderForceByParticleSize, enableInteriorCollisions
  prop int maxCollisionShapes; void RemovePlane(int); void RemovePlane(Transform); Transform GetPlane(int)
handle ParticleSystem.CustomDataModule
  ? GetMode(?); void SetVectorComponentCount(?, int); int GetVectorComponentCount(?)
  void SetVector(?, int, ParticleSystem.MinMaxCurve); ParticleSystem.MinMaxCurve GetVector(?, int)
  ParticleSystem.MinMaxGradient GetColor(?)
handle ParticleSystem.EmissionModule
  prop ? type; prop ParticleSystem.MinMaxCurve rate; prop float rateMultiplier
opaque struct ParticleSystem.EmitParams
  prop ParticleSystem.Particle particle; prop Vector3 axisOfRotation, angularVelocity3D; prop float angularVelocity
  prop uint randomSeed; void ResetAxisOfRotation|ResetAngularVelocity|ResetRandomSeed|ResetMeshIndex() -> *
handle ParticleSystem.ExternalForcesModule
  prop ParticleSystem.MinMaxCurve multiplierCurve; prop ? influenceFilter; prop LayerMask influenceMask
  get int influenceCount; bool IsAffectedBy(ParticleSystemForceField)
  void AddInfluence|RemoveInfluence(ParticleSystemForceField); void RemoveInfluence(int); void RemoveAllInfluences()
  void SetInfluence(int, ParticleSystemForceField); ParticleSystemForceField GetInfluence(int)
handle ParticleSystem.InheritVelocityModule
  prop ? mode
handle ParticleSystem.LifetimeByEmitterSpeedModule
  prop bool enabled; prop ParticleSystem.MinMaxCurve curve; prop float curveMultiplier; prop Vector2 range
handle ParticleSystem.LightsModule
  prop bool useRandomDistribution, useParticleColor, sizeAffectsRange, alphaAffectsIntensity
  prop float rangeMultiplier, intensityMultiplier; prop int maxLights
handle ParticleSystem.LimitVelocityOverLifetimeModule
  prop ParticleSystem.MinMaxCurve limitX, limitY, limitZ
  prop float limitXMultiplier, limitYMultiplier, limitZMultiplier, dragMultiplier
  prop bool separateAxes, multiplyDragByParticleSize, multiplyDragByParticleVelocity; prop ? space
handle ParticleSystem.MainModule
  prop float randomizeRotationDirection, startDelayMultiplier, startSizeXMultiplier, startSizeYMultiplier, startSizeZMultiplier, startRotationXMultiplier, startRotationYMultiplier, startRotationZMultiplier, flipRotation
  prop Vector3 emitterVelocity; prop ? gravitySource, emitterVelocityMode, ringBufferMode, cullingMode
  prop Vector2 ringBufferLoopRange
opaque struct ParticleSystem.MinMaxCurve
  prop float curveScalar
handle ParticleSystem.NoiseModule
  prop bool separateAxes, remapEnabled
  prop ParticleSystem.MinMaxCurve strengthX, strengthY, strengthZ, remap, remapX, remapY, remapZ, positionAmount, rotationAmount, sizeAmount
  prop float strengthXMultiplier, strengthYMultiplier, strengthZMultiplier, octaveMultiplier, octaveScale, scrollSpeedMultiplier, remapMultiplier, remapXMultiplier, remapYMultiplier, remapZMultiplier
  prop int octaveCount; prop ? quality
opaque struct ParticleSystem.Particle
  prop float lifetime, randomValue, size; prop Color32 color; get Vector3 animatedVelocity
  acts Vector3 GetCurrentSize3D(ParticleSystem) -> ?; void SetMeshIndex(int) -> *
  acts int GetMeshIndex(ParticleSystem) -> ?
opaque struct ParticleSystem.PlaybackState
handle ParticleSystem.RotationBySpeedModule
  prop float xMultiplier, yMultiplier, zMultiplier
handle ParticleSystem.ShapeModule
  prop Vector3 box
  prop float meshScale, randomDirectionAmount, sphericalDirectionAmount, randomPositionAmount, radiusSpread, radiusSpeedMultiplier, normalOffset, meshSpawnSpread, meshSpawnSpeedMultiplier, arcSpread, arcSpeedMultiplier, donutRadius, textureClipThreshold
  prop bool randomDirection, alignToDirection, useMeshMaterialIndex, useMeshColors, textureColorAffectsParticles, textureAlphaAffectsParticles, textureBilinearFiltering
  prop ? radiusMode, meshShapeType, meshSpawnMode, arcMode, textureClipChannel
  prop ParticleSystem.MinMaxCurve radiusSpeed, meshSpawnSpeed, arcSpeed; prop Sprite sprite
  prop SpriteRenderer spriteRenderer; prop int meshMaterialIndex, textureUVChannel; prop Texture2D texture
handle ParticleSystem.SizeBySpeedModule
  prop float sizeMultiplier, xMultiplier, yMultiplier, zMultiplier
handle ParticleSystem.SizeOverLifetimeModule
  prop float xMultiplier, yMultiplier, zMultiplier
handle ParticleSystem.SubEmittersModule
  prop ParticleSystem birth0, birth1, collision0, collision1, death0, death1
  void AddSubEmitter(ParticleSystem, ?, ?, float); void AddSubEmitter(ParticleSystem, ?, ?)
  void SetSubEmitterSystem(int, ParticleSystem); void SetSubEmitterType|SetSubEmitterProperties(int, ?)
  void SetSubEmitterEmitProbability(int, float); ? GetSubEmitterType|GetSubEmitterProperties(int)
  float GetSubEmitterEmitProbability(int)
handle ParticleSystem.TextureSheetAnimationModule
  prop float flipU, flipV, fps, frameOverTimeMultiplier, startFrameMultiplier; prop bool useRandomRow
  prop ? mode, timeMode, animation, rowMode, uvChannelMask; get int spriteCount; prop Vector2 speedRange
  Sprite GetSprite(int)
handle ParticleSystem.TrailModule
  prop ? mode, textureMode; prop float lifetimeMultiplier, minVertexDistance, widthOverTrailMultiplier, shadowBias
  prop Vector2 textureScale
  prop bool worldSpace, dieWithParticles, sizeAffectsWidth, sizeAffectsLifetime, inheritParticleColor, generateLightingData, splitSubEmitterRibbons, attachRibbonsToTransform
  prop int ribbonCount
handle ParticleSystem.Trails
  prop int capacity
handle ParticleSystem.TriggerModule
  get int maxColliderCount, colliderCount; prop ? inside, outside, enter, exit, colliderQueryMode
  prop float radiusScale; void RemoveCollider(int); void RemoveCollider(Component); Component GetCollider(int)
handle ParticleSystem.VelocityOverLifetimeModule
  prop float orbitalXMultiplier, orbitalYMultiplier, orbitalZMultiplier, orbitalOffsetXMultiplier, orbitalOffsetYMultiplier, orbitalOffsetZMultiplier, radialMultiplier, speedModifierMultiplier
  prop ParticleSystem.MinMaxCurve orbitalOffsetX, orbitalOffsetY, orbitalOffsetZ
class ParticleSystemForceField : Behaviour
  prop Vector2 rotationRandomness; prop Texture3D vectorField
  prop ParticleSystem.MinMaxCurve directionX, directionY, directionZ, gravity, rotationSpeed, rotationAttraction, drag, vectorFieldSpeed, vectorFieldAttraction
class ParticleSystemRenderer
  prop Material trailMaterial; prop Mesh mesh
opaque struct PatchExtents
  prop float min, max
opaque struct PenData
  field Vector2 position, tilt, deltaPos; field ? penStatus, contactType; field float twist, pressure
class Physics
  static get PhysicsScene defaultPhysicsScene; static prop Vector3 clothGravity
  static IntegrationInfo GetCurrentIntegrationInfo()
class Physics2D
  static get PhysicsScene2D defaultPhysicsScene; static prop LayerMask simulationLayers
  static prop PhysicsJobOptions2D jobOptions
  static ColliderArray2D GetContactColliders(Collider2D, ContactFilter2D, Unity.Collections::Allocator allocator=)
  static ColliderArray2D GetContactColliders(Rigidbody2D, ContactFilter2D, Unity.Collections::Allocator allocator=)
opaque struct PhysicsJobOptions2D
  prop bool useMultithreading, useConsistencySorting
  prop int interpolationPosesPerJob, newContactsPerJob, collideContactsPerJob, clearFlagsPerJob, clearBodyForcesPerJob, syncDiscreteFixturesPerJob, syncContinuousFixturesPerJob, findNearestContactsPerJob, updateTriggerContactsPerJob, islandSolverCostThreshold, islandSolverBodyCostScale, islandSolverContactCostScale, islandSolverJointCostScale, islandSolverBodiesPerJob, islandSolverContactsPerJob
class PhysicsMaterial : Object
class PhysicsMaterial2D : Object
handle PhysicsScene : IEquatable<$>
  string ToString(); int GetHashCode(); bool Equals(object); bool Equals($); bool IsValid|IsEmpty()
  void Simulate(float); void RunSimulationStages(float, ?, ? options=)
  void ReleaseLastSimulationStepBuffers|InterpolateBodies|ResetInterpolationPoses()
  bool Raycast(Vector3, Vector3, float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  bool Raycast(Vector3, Vector3, out RaycastHit, float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  int Raycast(Vector3, Vector3, RaycastHit[], float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  bool CapsuleCast(Vector3, Vector3, float, Vector3, out RaycastHit, float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  int CapsuleCast(Vector3, Vector3, float, Vector3, RaycastHit[], float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  int OverlapCapsule(Vector3, Vector3, float, Collider[], int layerMask=, ? queryTriggerInteraction=)
  bool SphereCast(Vector3, float, Vector3, out RaycastHit, float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  int SphereCast(Vector3, float, Vector3, RaycastHit[], float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  int OverlapSphere(Vector3, float, Collider[], int, ?)
  bool BoxCast(Vector3, Vector3, Vector3, out RaycastHit, Quaternion, float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  bool BoxCast(Vector3, Vector3, Vector3, out RaycastHit)
  int OverlapBox(Vector3, Vector3, Collider[], Quaternion, int layerMask=, ? queryTriggerInteraction=)
  int OverlapBox(Vector3, Vector3, Collider[])
  int BoxCast(Vector3, Vector3, Vector3, RaycastHit[], Quaternion, float maxDistance=, int layerMask=, ? queryTriggerInteraction=)
  int BoxCast(Vector3, Vector3, Vector3, RaycastHit[])
handle PhysicsScene2D : IEquatable<$>
  get int subStepCount; get float subStepLostTime; string ToString(); int GetHashCode(); bool Equals(object)
  bool Equals($); bool IsValid|IsEmpty(); bool Simulate(float); bool Simulate(float, int simulationLayers=)
  RaycastHit2D GetRayIntersection(Ray, float, int layerMask=)
  int GetRayIntersection(Ray, float, RaycastHit2D[], int layerMask=)
  int GetRayIntersection(Ray, float, List<RaycastHit2D>, int layerMask=)
  readonly Unity.Collections::NativeArray<RaycastHit2D> GetRayIntersection(Ray, float, int layerMask=, Unity.Collections::Allocator allocator=)
opaque struct PhysicsShape2D
  prop ? shapeType; prop float radius; prop int vertexStartIndex, vertexCount
  prop bool useAdjacentStart, useAdjacentEnd; prop Vector2 adjacentStart, adjacentEnd
class PhysicsShapeGroup2D
  prop Matrix4x4 localToWorldMatrix; Vector2 GetShapeVertex(int, int); PhysicsShape2D GetShape(int)
class PhysicsUpdateBehaviour2D : Behaviour
class Ping
opaque struct Plane
  readonly bool Equals(object); readonly bool Equals($); readonly int GetHashCode(); readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?)
class PlatformEffector2D : Effector2D
class PlayerPrefs
class PointEffector2D : Effector2D
opaque struct Pose
  acts string ToString(); acts string ToString(string); int GetHashCode()
class Projector : Behaviour
  prop Material material
opaque struct PropertyName : IEquatable<$>
  acts new(string); new($); new(int); int GetHashCode(); bool Equals(object); bool Equals($)
  static $ op_Implicit(string); static $ op_Implicit(int); acts string ToString()
class QualitySettings : Object
  static prop Vector3 shadowCascade4Split; static prop UnityEngine.Rendering::RenderPipelineAsset renderPipeline
  static fresh get string[] names; static TextureMipmapLimitSettings GetTextureMipmapLimitSettings(string)
opaque struct Quaternion
  static readonly field float kEpsilon; readonly int GetHashCode(); readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?)
  static acts $ EulerRotation|EulerAngles(float, float, float); static acts $ EulerRotation|EulerAngles(Vector3)
  readonly acts Vector3 ToEuler|ToEulerAngles(); readonly acts void ToAxisAngle(out Vector3, out float)
  static acts Vector3 ToEulerAngles($); static acts $ AxisAngle(Vector3, float)
  static $ op_Implicit(Unity.Mathematics::quaternion); static Unity.Mathematics::quaternion op_Implicit($)
opaque struct QueryParameters
  field int layerMask; field bool hitMultipleFaces, hitBackfaces; field ? hitTriggers; static get $ Default
  new(int layerMask=, bool hitMultipleFaces=, ? hitTriggers=, bool hitBackfaces=)
static class Random
  prop Random.State state; get Vector2 onUnitCircle
opaque struct Random.State
opaque struct Ray
  readonly acts string ToString(); readonly acts string ToString(string); readonly acts string ToString(string, ?)
opaque struct Ray2D
  readonly acts string ToString(); readonly acts string ToString(string); readonly acts string ToString(string, ?)
opaque struct RaycastCommand
  field QueryParameters queryParameters; prop Vector3 from, direction; prop PhysicsScene physicsScene
  prop float distance; prop int maxHits -> -; prop int layerMask -> queryParameters
  new(Vector3, Vector3, QueryParameters, float distance=)
  new(PhysicsScene, Vector3, Vector3, QueryParameters, float distance=)
  new(Vector3, Vector3, float distance=, int layerMask=, int maxHits=)
  new(PhysicsScene, Vector3, Vector3, float distance=, int layerMask=, int maxHits=)
opaque struct RaycastHit
  get EntityId colliderEntityId; get ArticulationBody articulationBody
opaque struct RaycastHit2D
  acts int CompareTo($)
opaque struct Rect
  readonly get float left, right, top, bottom; readonly int GetHashCode(); readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?)
opaque struct RectInt
  static get $ zero; readonly get RectInt.PositionEnumerator allPositionsWithin; readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?); readonly int GetHashCode()
opaque struct RectInt.PositionEnumerator : IEnumerator<Vector2Int>
  readonly get Vector2Int Current; new(in Vector2Int, in Vector2Int); $ GetEnumerator(); bool MoveNext() -> *
  void Reset() -> *
class RectOffset
  Rect Add|Remove(Rect)
class RectTransform
  get Object drivenByObject; Rect GetWorldRect()
class ReflectionProbe
  prop Texture bakedTexture, customBakedTexture; prop RenderTexture realtimeTexture; get Texture texture
  get Vector4 textureHDRDecodeValues; static get Vector4 defaultTextureHDRDecodeValues
  static get Texture defaultTexture
opaque struct RefreshRate : IEquatable<$>
  field uint numerator, denominator; get double value; bool Equals($); int CompareTo($); acts string ToString()
class RelativeJoint2D : Joint2D
  prop Vector2 linearOffset; get Vector2 target
class RemoteConfigSettings : IDisposable
  T GetObject<T>(string key=); object GetObject(Type, string key=); object GetObject(string, object)
static class RemoteSettings
  T GetObject<T>(string key=); object GetObject(Type, string key=); object GetObject(string, object)
handle RenderBuffer
  IntPtr GetNativeRenderBufferPtr()
opaque struct RenderParams
  prop int layer, rendererPriority, forceMeshLod, sortingLayerID, sortingOrder; prop uint renderingLayerMask
  prop EntityId entityId; prop Bounds worldBounds; prop Camera camera
  prop ? motionVectorMode, reflectionProbeUsage, shadowCastingMode, lightProbeUsage; prop Material material
  prop MaterialPropertyBlock matProps; prop bool receiveShadows, overrideSceneCullingMask
  prop LightProbeProxyVolume lightProbeProxyVolume; prop ulong sceneCullingMask; prop float meshLodSelectionBias
  new(Material)
class RenderSettings
  static prop Color subtractiveShadowColor; static prop Light sun; static prop Cubemap customReflection
  static prop Texture customReflectionTexture
opaque struct RenderTargetSetup
  field RenderBuffer[] color; field RenderBuffer depth; field int mipLevel, depthSlice
  field ? cubemapFace, depthLoad, depthStore; field ?[] colorLoad, colorStore
class RenderTexture
  prop ? graphicsFormat; get RenderBuffer colorBuffer, depthBuffer; Vector2 GetTexelOffset()
opaque struct RenderTextureDescriptor
  prop int mipCount; prop ? stencilFormat, depthStencilFormat, dimension, shadowSamplingMode, vrUsage, memoryless
  get ? flags; prop bool autoGenerateMips, bindMS, useDynamicScale, useDynamicScaleExplicit, enableShadingRate
class Renderer
  prop GameObject lightProbeProxyVolumeOverride; prop Transform probeAnchor; prop Vector4 realtimeLightmapScaleOffset
  get LODGroup LODGroup
opaque struct RenderingLayerMask
  static get $ defaultRenderingLayerMask; prop uint value; static uint op_Implicit($); static $ op_Implicit(uint)
  static int op_Implicit($); static $ op_Implicit(int)
opaque struct Resolution
  prop RefreshRate refreshRateRatio; acts string ToString()
class ResourceRequest : AsyncOperation
  get Object asset
class Resources
  static Object GetBuiltinResource(Type, string); static T GetBuiltinResource<T>(string)
class ResourcesAPI
  static prop $ overrideAPI
class Rigidbody
  prop LayerMask excludeLayers, includeLayers; Vector3 GetAccumulatedForce|GetAccumulatedTorque(float)
  Vector3 GetAccumulatedForce|GetAccumulatedTorque()
class Rigidbody2D
  prop PhysicsMaterial2D sharedMaterial; prop Vector2 totalForce; prop LayerMask excludeLayers, includeLayers
  get Matrix4x4 localToWorldMatrix; Rigidbody2D.SlideResults Slide(Vector2, float, Rigidbody2D.SlideMovement)
  ColliderDistance2D Distance(Collider2D); ColliderDistance2D Distance(Vector2, float, Collider2D, Vector2, float)
  Vector2 ClosestPoint|GetPoint|GetRelativePoint|GetVector|GetRelativeVector|GetRelativePointVelocity(Vector2)
  ColliderArray2D GetContactColliders(ContactFilter2D, Unity.Collections::Allocator allocator=)
opaque struct Rigidbody2D.SlideMovement
  prop int maxIterations; prop float surfaceSlideAngle, gravitySlipAngle
  prop Vector2 surfaceUp, surfaceAnchor, gravity, startPosition; prop Collider2D selectedCollider
  prop LayerMask layerMask; prop bool useLayerMask, useStartPosition, useNoMove, useSimulationMove, useAttachedTriggers
  new(); void SetLayerMask(LayerMask) -> *; void SetStartPosition(Vector2) -> *
opaque struct Rigidbody2D.SlideResults
  prop Vector2 remainingVelocity, position; prop int iterationsUsed; prop RaycastHit2D slideHit, surfaceHit
class RuntimeAnimatorController : Object
  fresh get AnimationClip[] animationClips
class Screen
  static get Vector2Int mainWindowPosition; static get DisplayInfo mainWindowDisplayInfo
static class ScreenCapture
opaque struct SecondarySpriteTexture : IEquatable<$>
  field string name; field Texture2D texture; bool Equals($); bool Equals(object); int GetHashCode()
class Security
class Shader
  static fresh get UnityEngine.Rendering::GlobalKeyword[] enabledGlobalKeywords, globalKeywords
  get UnityEngine.Rendering::LocalKeywordSpace keywordSpace
  UnityEngine.Rendering::ShaderTagId FindPassTagValue|FindSubshaderTagValue(int, UnityEngine.Rendering::ShaderTagId)
  UnityEngine.Rendering::ShaderTagId FindPassTagValue(int, int, UnityEngine.Rendering::ShaderTagId)
  static Vector4 GetGlobalVector(string); static Vector4 GetGlobalVector(int); static Color GetGlobalColor(string)
  static Color GetGlobalColor(int); static Matrix4x4 GetGlobalMatrix(string); static Matrix4x4 GetGlobalMatrix(int)
  Vector4 GetPropertyDefaultVectorValue(int); Vector2 GetPropertyRangeLimits(int)
class ShaderVariantCollection : Object
opaque struct ShaderVariantCollection.ShaderVariant
  field Shader shader; field ? passType; field string[] keywords; acts new(Shader, ?, params string[])
opaque struct SkeletonBone
  field string name; field Vector3 position, scale; field Quaternion rotation
class Skybox : Behaviour
  prop Material material
class SleepTimeout
static class Snapping
opaque struct SortingLayer
  static field ? onLayerAdded, onLayerRemoved; get int id, value; get string name; static fresh get $[] layers
class SparseTexture : Texture
class SpeedTreeWindAsset : Object
opaque struct SpherecastCommand
  field QueryParameters queryParameters; prop Vector3 origin, direction; prop float radius, distance
  prop PhysicsScene physicsScene; prop int layerMask -> queryParameters
  new(Vector3, float, Vector3, QueryParameters, float distance=)
  new(PhysicsScene, Vector3, float, Vector3, QueryParameters, float distance=)
  new(Vector3, float, Vector3, float distance=, int layerMask=)
  new(PhysicsScene, Vector3, float, Vector3, float distance=, int layerMask=)
class SplatPrototype
  prop Texture2D texture, normalMap; prop Vector2 tileSize, tileOffset; prop Color specular
class Sprite
  get Texture2D associatedAlphaSplitTexture; get Vector2 textureRectOffset; int GetPhysicsShape(int, List<Vector2>)
  ReadOnlySpan<Vector2> GetPhysicsShape(int)
class SpriteMask : Renderer
  prop Sprite sprite
readonly opaque struct SpriteParams
  get Sprite sprite; get Color color; get ? maskInteraction; new(Sprite); new(Sprite, Color, ? mask=)
class StaticBatchingUtility
class StreamingController : Behaviour
class Subsystem
class SubsystemDescriptor
class SubsystemDescriptor<TSubsystem> : SubsystemDescriptor
  TSubsystem Create()
class Subsystem<TSubsystemDescriptor> : Subsystem
  get TSubsystemDescriptor SubsystemDescriptor
class SurfaceEffector2D : Effector2D
class SystemInfo
opaque struct TagHandle
  static acts $ GetExistingTag(string); acts string ToString()
class TargetJoint2D : Joint2D
  prop Vector2 anchor, target
class Terrain
  prop Vector4 lightmapScaleOffset, realtimeLightmapScaleOffset; prop Material materialTemplate
  get RenderTexture normalmapTexture; get Material splatBaseMaterial; prop Vector3 patchBoundsMultiplier
  static fresh get $[] activeTerrains; get $ leftNeighbor, rightNeighbor, topNeighbor, bottomNeighbor
  prop Color legacySpecular
static class TerrainCallbacks
class TerrainCollider : Collider
  prop TerrainData terrainData
class TerrainData
  get RenderTexture heightmapTexture; get Texture holesTexture; prop Color wavingGrassTint
  fresh get Texture2D[] alphamapTextures; fresh prop SplatPrototype[] splatPrototypes
  Vector3 GetInterpolatedNormal(float, float)
class TerrainLayer : Object
  prop Texture2D diffuseTexture, normalMapTexture, maskMapTexture; prop Vector2 tileSize, tileOffset
  prop Color specular; prop Vector4 diffuseRemapMin, diffuseRemapMax, maskMapRemapMin, maskMapRemapMax
class TextAsset
  Unity.Collections::NativeArray<T> GetData<T>()
class TextEditor
  field TouchScreenKeyboard keyboardOnScreen; field GUIStyle style
  field Vector2 scrollOffset, graphicalCursorPos, graphicalSelectCursorPos; prop Rect position
opaque struct TextGenerationSettings
  field Font font; field Color color; field int fontSize, resizeTextMinSize, resizeTextMaxSize
  field float lineSpacing, scaleFactor
  field bool richText, alignByGeometry, resizeTextForBestFit, updateBounds, generateOutOfBounds
  field ? fontStyle, textAnchor, verticalOverflow, horizontalOverflow; field Vector2 generationExtents, pivot
  acts bool Equals($)
class TextGenerator : IDisposable
  get Rect rectExtents
class TextMesh
  prop Font font
class Texture
  prop Hash128 imageContentsHash; get UnityEngine.Rendering::GraphicsTexture graphicsTexture
class Texture2D
  static get $ whiteTexture, blackTexture, redTexture, grayTexture, linearGrayTexture, normalTexture
  Unity.Collections::NativeArray<T> GetPixelData<T>(int)
class Texture2DArray : Texture
  Unity.Collections::NativeArray<T> GetPixelData<T>(int, int)
class Texture3D : Texture
  Color GetPixel(int, int, int); Color GetPixel(int, int, int, int); Color GetPixelBilinear(float, float, float)
  Color GetPixelBilinear(float, float, float, int); Unity.Collections::NativeArray<T> GetPixelData<T>(int)
opaque struct TextureMipmapLimitSettings
  prop ? limitBiasMode; prop int limitBias
class Time
  static get Unity.IntegerTime::RationalTime timeAsRational
  static prop Unity.IntegerTime::RationalTime captureDeltaTimeRational
opaque struct Touch
  prop float maximumPossiblePressure, altitudeAngle, azimuthAngle, radius, radiusVariance; prop ? type
class TouchScreenKeyboard
  prop RangeInt selection; static get Rect area
class TouchScreenKeyboard.Android
class TrackedReference
class TrailRenderer
  prop Vector2 textureScale
handle TransformHandle : IEquatable<$>
  static get $ None; get TransformHandle.DirectChildrenEnumerable DirectChildren
  prop Vector3 position, localPosition, localScale, eulerAngles, localEulerAngles, right, up, forward
  prop Quaternion rotation, localRotation; get Vector3 lossyScale; get Matrix4x4 worldToLocalMatrix, localToWorldMatrix
  get $ root; prop $ parent; get int childCount, hierarchyCount; prop int hierarchyCapacity; bool Equals(object)
  bool Equals|IsChildOf($); int CompareTo($); TransformHandle.DirectChildrenEnumerator GetDirectChildrenEnumerator()
  int GetHashCode(); bool IsValid|HasParent(); void SetParent|LookAt($); void SetParent($, bool); $ GetChild(int)
  void DetachChildren(); void SetPositionAndRotation|SetLocalPositionAndRotation(Vector3, Quaternion)
  void GetPositionAndRotation|GetLocalPositionAndRotation(out Vector3, out Quaternion)
  void RotateAround(Vector3, Vector3, float); void LookAt($, Vector3); void LookAt(Vector3, Vector3)
  void LookAt(Vector3)
  Vector3 TransformPoint|TransformDirection|TransformVector|InverseTransformPoint|InverseTransformDirection|InverseTransformVector(float, float, float)
  Vector3 TransformPoint|TransformDirection|TransformVector|InverseTransformPoint|InverseTransformDirection|InverseTransformVector(Vector3)
  void TransformPoints|TransformDirections|TransformVectors|InverseTransformPoints|InverseTransformDirections|InverseTransformVectors(ReadOnlySpan<Vector3>, Span<Vector3>)
  void TransformPoints|TransformDirections|TransformVectors|InverseTransformPoints|InverseTransformDirections|InverseTransformVectors(Span<Vector3>)
opaque struct TransformHandle.DirectChildrenEnumerable : IEnumerable<TransformHandle>
  new(TransformHandle); IEnumerator<TransformHandle> GetEnumerator()
opaque struct TransformHandle.DirectChildrenEnumerator : IEnumerator<TransformHandle>
  get TransformHandle Current; acts bool MoveNext() -> *; void Reset() -> *; void Dispose()
class Tree : Component
  prop ScriptableObject data; prop SpeedTreeWindAsset windAsset
class TreePrototype
  prop GameObject prefab
static class TypeTreeStoreManager
opaque struct TypeTreeStoreManager.SourceHandle
opaque struct UICharInfo
  field Vector2 cursorPos; field float charWidth
opaque struct UILineInfo
  field int startCharIdx, height; field float topY, leading
static class UISystemProfilerApi
opaque struct UIVertex
  field Vector4 prevPosition; static field $ simpleVert
class UnityEventQueueSystem
opaque struct Vector2
  static readonly field float kEpsilon, kEpsilonNormalSqrt; readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?); readonly int GetHashCode()
opaque struct Vector2Int
  readonly int GetHashCode(); readonly acts string ToString(); readonly acts string ToString(string)
  readonly acts string ToString(string, ?)
opaque struct Vector3
  static readonly field float kEpsilon, kEpsilonNormalSqrt; static get $ fwd; readonly int GetHashCode()
  readonly acts string ToString(); readonly acts string ToString(string); readonly acts string ToString(string, ?)
  static $ Exclude($, $); static $ op_Implicit(Unity.Mathematics::float3)
  static Unity.Mathematics::float3 op_Implicit($)
opaque struct Vector3Int
  readonly int GetHashCode(); readonly acts string ToString(); readonly acts string ToString(string)
  readonly acts string ToString(string, ?)
opaque struct Vector4
  static readonly field float kEpsilon; readonly int GetHashCode(); readonly acts string ToString()
  readonly acts string ToString(string); readonly acts string ToString(string, ?)
opaque struct VulkanDeviceFilterData
  field string vendorName, deviceName, brandName, productName, androidOsVersionString, vulkanApiVersionString, driverVersionString
class VulkanDeviceFilterLists : Object
  fresh prop VulkanDeviceFilterData[] vulkanDeviceAllowFilters, vulkanDeviceDenyFilters
  fresh prop VulkanGraphicsJobsDeviceFilterData[] vulkanGraphicsJobsDeviceFilters
opaque struct VulkanGraphicsJobsDeviceFilterData
  field ? preferredMode; field VulkanDeviceFilterData filter
class WWW : CustomYieldInstruction, IDisposable
  get AssetBundle assetBundle; fresh get byte[] bytes; get Texture2D texture, textureNonReadable
class WWWForm
  fresh get byte[] data
class WaitForSecondsRealtime : CustomYieldInstruction
class WaitUntil : CustomYieldInstruction
class WaitWhile : CustomYieldInstruction
opaque struct WebCamDevice
  get string name, depthCameraName; get bool isFrontFacing, isAutoFocusPointSupported; get ? kind
  get Resolution[] availableResolutions
class WebCamTexture : Texture
  static fresh get WebCamDevice[] devices; Color GetPixel(int, int)
opaque struct WebGPUDeviceFilterData
  field string browserName, browserVersion; field ? browserVersionComparator, deviceType; field ?[] features
  field WebGPUDeviceFilterLimit[] limits
opaque struct WebGPUDeviceFilterLimit
  field ? limit, comparator; field ulong value
class WebGPUDeviceFilterLists : Object
  fresh prop WebGPUDeviceFilterData[] deviceAllowFilters, deviceDenyFilters
class WindZone : Component
class iPhoneSettings
class iPhoneUtils
opaque struct jvalue
  field bool z; field sbyte b; field char c; field short s; field int i; field long j; field float f; field double d
  field IntPtr l

namespace UnityEngine.AI

static class NavMesh
  NavMeshBuildSettings GetSettingsByID|GetSettingsByIndex(int)
class NavMeshAgent
  get OffMeshLinkData currentOffMeshLinkData, nextOffMeshLinkData; get Object navMeshOwner
opaque struct NavMeshBuildDebugSettings
  prop ? flags
opaque struct NavMeshBuildMarkup
  prop bool overrideArea, overrideIgnore, ignoreFromBuild, overrideGenerateLinks, generateLinks, applyToChildren
  prop int area; acts prop Transform root
opaque struct NavMeshBuildSettings
  prop int agentTypeID, tileSize
  prop float agentRadius, agentHeight, agentSlope, agentClimb, ledgeDropHeight, maxJumpAcrossDistance, minRegionArea, voxelSize
  prop bool overrideVoxelSize, overrideTileSize, preserveTilesOutsideBounds, buildHeightMesh; prop uint maxJobWorkers
  prop NavMeshBuildDebugSettings debug; acts string[] ValidationReport(Bounds)
opaque struct NavMeshBuildSource
  prop Matrix4x4 transform; prop Vector3 size; prop ? shape; prop int area; prop bool generateLinks
  acts prop Object sourceObject; acts prop Component component
class NavMeshData : Object
  get Bounds sourceBounds; prop Vector3 position; prop Quaternion rotation
handle NavMeshDataInstance
  get bool valid; prop Object owner; void Remove()
opaque struct NavMeshLinkData
  prop Vector3 startPosition, endPosition; prop float costModifier, width; prop bool bidirectional
  prop int area, agentTypeID
handle NavMeshLinkInstance
  get bool valid; prop Object owner; void Remove()
opaque struct NavMeshQueryFilter
  prop int areaMask, agentTypeID; acts float GetAreaCost(int); acts void SetAreaCost(int, float)
opaque struct NavMeshTriangulation
  field Vector3[] vertices; field int[] indices, areas; get int[] layers
class OffMeshLink : Behaviour
  prop Transform startTransform, endTransform
opaque struct OffMeshLinkData
  get bool valid, activated; get ? linkType; get Vector3 startPos, endPos; get Object owner; get OffMeshLink offMeshLink

namespace UnityEngine.AMD

opaque struct FSR2CommandExecutionData
  field float jitterOffsetX, jitterOffsetY, MVScaleX, MVScaleY, sharpness, frameTimeDelta, preExposure, cameraNear, cameraFar, cameraFovAngleVertical
  field uint renderSizeWidth, renderSizeHeight; field int enableSharpening, reset
opaque struct FSR2CommandInitializationData
  field uint maxRenderSizeWidth, maxRenderSizeHeight, displaySizeWidth, displaySizeHeight; field ? ffxFsrFlags
  void SetFlag(?, bool) -> ffxFsrFlags; bool GetFlag(?)
class FSR2Context
  get in:FSR2CommandInitializationData initData; get ref:FSR2CommandExecutionData executeData
opaque struct FSR2TextureTable
  prop Texture colorInput, colorOutput, depth, motionVectors, transparencyMask, exposureTexture, reactiveMask, biasColorMask
class GraphicsDevice
  static get $ device

namespace UnityEngine.Accessibility

class AccessibilityHierarchy
class AccessibilityNode
  get $ parent; prop Rect frame
static class AssistiveSupport
  prop AccessibilityHierarchy activeHierarchy

namespace UnityEngine.AdaptivePerformance

class AdaptiveDecals : AdaptivePerformanceScaler
class AdaptiveFramerate : AdaptivePerformanceScaler
class AdaptiveLOD : AdaptivePerformanceScaler
class AdaptiveLayerCulling : AdaptivePerformanceScaler
class AdaptiveLut : AdaptivePerformanceScaler
class AdaptiveMSAA : AdaptivePerformanceScaler
class AdaptivePerformanceGeneralSettings : ScriptableObject
  prop AdaptivePerformanceManagerSettings Manager, AssignedSettings; static prop $ Instance
class AdaptivePerformanceIndexer
class AdaptivePerformanceIndexerSettings
class AdaptivePerformanceLoader : ScriptableObject
  T GetLoadedSubsystem<T>()
class AdaptivePerformanceLoaderHelper : AdaptivePerformanceLoader
class AdaptivePerformanceManagerSettings : ScriptableObject
  get AdaptivePerformanceLoader activeLoader; T ActiveLoaderAs<T>()
static class AdaptivePerformanceProfilerStats
  readonly field Unity.Profiling::ProfilerCategory AdaptivePerformanceProfilerCategory
  field AdaptivePerformanceProfilerStats.CustomProfilerMarker<float> CurrentCPUMarker, AvgCPUMarker, CurrentGPUMarker, AvgGPUMarker, CurrentFrametimeMarker, AvgFrametimeMarker, TemperatureLevelMarker, TemperatureTrendMarker, CpuUtilizationMarker, GpuUtilizationMarker
  field AdaptivePerformanceProfilerStats.CustomProfilerMarker<int> CurrentCPULevelMarker, CurrentGPULevelMarker, WarningLevelMarker, BottleneckMarker, PerformanceModeMarker
readonly handle AdaptivePerformanceProfilerStats.CustomProfilerMarker<T>
  new(string, ?); void Sample(T)
opaque struct AdaptivePerformanceProfilerStats.ScalerInfo
  field uint enabled, applied; field int overrideLevel, currentLevel, maxLevel; field float scale
class AdaptivePerformanceScaler : ScriptableObject
  field IAdaptivePerformanceSettings m_Settings; prop AdaptivePerformanceScalerSettingsBase DefaultSetting
class AdaptivePerformanceScalerProfile : AdaptivePerformanceScalerSettings
class AdaptivePerformanceScalerSettings
  prop AdaptivePerformanceScalerSettingsBase AdaptiveFramerate, AdaptiveResolution, AdaptiveLOD, AdaptiveLut, AdaptiveMSAA, AdaptiveShadowCascade, AdaptiveShadowDistance, AdaptiveShadowmapResolution, AdaptiveShadowQuality, AdaptiveSorting, AdaptiveTransparency, AdaptiveViewDistance, AdaptivePhysics, AdaptiveDecals, AdaptiveLayerCulling
  get AdaptivePerformanceScalerSettingsBase AdaptiveShadowCascades
class AdaptivePerformanceScalerSettingsBase
class AdaptivePhysics : AdaptivePerformanceScaler
class AdaptiveResolution : AdaptivePerformanceScaler
class AdaptiveShadowCascade : AdaptivePerformanceScaler
class AdaptiveShadowDistance : AdaptivePerformanceScaler
class AdaptiveShadowQuality : AdaptivePerformanceScaler
class AdaptiveShadowmapResolution : AdaptivePerformanceScaler
class AdaptiveSorting : AdaptivePerformanceScaler
class AdaptiveTransparency : AdaptivePerformanceScaler
class AdaptiveViewDistance : AdaptivePerformanceScaler
opaque struct ClusterInfo
  prop int BigCore, MediumCore, LittleCore
opaque struct FrameTiming
  prop float CurrentFrameTime, AverageFrameTime, CurrentGpuFrameTime, AverageGpuFrameTime, CurrentCpuFrameTime, AverageCpuFrameTime
class IAdaptivePerformanceSettings : ScriptableObject
  prop AdaptivePerformanceIndexerSettings indexerSettings; prop AdaptivePerformanceScalerSettings scalerSettings
  get AdaptivePerformanceScalerProfile[] ScalerProfiles; prop AdaptivePerformanceScalerProfile ActiveScalerProfile
interface IPerformanceStatus
  get PerformanceMetrics PerformanceMetrics; get FrameTiming FrameTiming
interface IThermalStatus
  get ThermalMetrics ThermalMetrics
opaque struct PerformanceBoostChangeEventArgs
  prop bool CpuBoost, GpuBoost
opaque struct PerformanceBottleneckChangeEventArgs
  prop ? PerformanceBottleneck
opaque struct PerformanceLevelChangeEventArgs
  prop int CpuLevel, CpuLevelDelta, GpuLevel, GpuLevelDelta; prop ? PerformanceControlMode; prop bool ManualOverride
opaque struct PerformanceMetrics
  prop int CurrentCpuLevel, CurrentGpuLevel; prop ? PerformanceBottleneck
  prop bool CpuPerformanceBoost, GpuPerformanceBoost; prop ClusterInfo ClusterInfo
  prop float CpuUtilization, GpuUtilization
opaque struct ThermalMetrics
  prop ? WarningLevel; prop float TemperatureLevel, TemperatureTrend

namespace UnityEngine.AdaptivePerformance.Basic

class BasicProviderSettings : UnityEngine.AdaptivePerformance::IAdaptivePerformanceSettings

namespace UnityEngine.AdaptivePerformance.Provider

class AdaptivePerformanceSubsystem : AdaptivePerformanceSubsystemBase<$,AdaptivePerformanceSubsystemDescriptor,AdaptivePerformanceSubsystem.APProvider>
class AdaptivePerformanceSubsystem.APProvider : UnityEngine.SubsystemsImplementation::SubsystemProvider<AdaptivePerformanceSubsystem>
  field bool m_Running; get bool running; PerformanceDataRecord Update()
class AdaptivePerformanceSubsystemBase<TSubsystem, TSubsystemDescriptor, TProvider> : UnityEngine.SubsystemsImplementation::SubsystemWithProvider<TSubsystem,TSubsystemDescriptor,TProvider>
  PerformanceDataRecord Update()
class AdaptivePerformanceSubsystemDescriptor : UnityEngine.SubsystemsImplementation::SubsystemDescriptorWithProvider<AdaptivePerformanceSubsystem,AdaptivePerformanceSubsystem.APProvider>
opaque struct AdaptivePerformanceSubsystemDescriptor.Cinfo
  prop string id; prop Type providerType, subsystemTypeOverride
opaque struct PerformanceDataRecord
  prop ? ChangeFlags, WarningLevel, PerformanceMode
  prop float TemperatureLevel, TemperatureTrend, CpuFrameTime, GpuFrameTime, OverallFrameTime, CpuUtilization, GpuUtilization
  prop int CpuPerformanceLevel, GpuPerformanceLevel
  prop bool PerformanceLevelControlAvailable, CpuPerformanceBoost, GpuPerformanceBoost
  prop UnityEngine.AdaptivePerformance::ClusterInfo ClusterInfo

namespace UnityEngine.Analytics

class Analytic : AnalyticsEventBase
class AnalyticsEventBase
static class AnalyticsSessionInfo
class ContinuousEvent
class SubsystemsAnalyticBase : AnalyticsEventBase
class SubsystemsAnalyticInfo : SubsystemsAnalyticBase
class SubsystemsAnalyticStart : SubsystemsAnalyticBase
class SubsystemsAnalyticStop : SubsystemsAnalyticBase
class VRDeviceActiveControllersAnalytic : VRDeviceAnalyticBase
  field string[] vr_active_controllers
class VRDeviceAnalyticAspect : VRDeviceAnalyticBase
class VRDeviceAnalyticBase : AnalyticsEventBase
class VRDeviceMirrorAnalytic : VRDeviceAnalyticBase
class VRDeviceUserAnalytic : VRDeviceAnalyticBase

namespace UnityEngine.Android

static class AndroidApplication
  get AndroidJavaObject currentContext, currentActivity, unityPlayer; get AndroidWindowInsets currentWindowInsets
  get AndroidConfiguration currentConfiguration; get AndroidFoldingFeature[] currentFoldingFeatures
class AndroidAssetPackConfirmationDialogResult
class AndroidAssetPackInfo
class AndroidAssetPackState
class AndroidAssetPackUseMobileDataRequestResult
static class AndroidBuild
class AndroidConfiguration
  fresh get AndroidLocale[] locales
class AndroidDevice
class AndroidFoldingFeature
  get RectInt bounds
static class AndroidGame
class AndroidLocale
class AndroidWindowInsets
class ConfirmationDialogAsyncOperation : CustomYieldInstruction
  get AndroidAssetPackConfirmationDialogResult result
class DownloadAssetPackAsyncOperation : CustomYieldInstruction
  fresh get string[] downloadedAssetPacks, downloadFailedAssetPacks
class GetAssetPackStateAsyncOperation : CustomYieldInstruction
  get AndroidAssetPackState[] states
opaque struct Permission
  static readonly field string Camera, Microphone, FineLocation, CoarseLocation, ExternalStorageRead, ExternalStorageWrite
class PermissionCallbacks : AndroidJavaProxy
class RequestToUseMobileDataAsyncOperation : CustomYieldInstruction
  get AndroidAssetPackUseMobileDataRequestResult result

namespace UnityEngine.Animations

class AimConstraint : Behaviour
  prop Vector3 rotationAtRest, rotationOffset, aimVector, upVector, worldUpVector; prop Transform worldUpObject
  ConstraintSource GetSource(int)
handle AnimationClipPlayable : IEquatable<$>
  static $ Create(UnityEngine.Playables::PlayableGraph, AnimationClip)
  UnityEngine.Playables::PlayableHandle GetHandle(); static UnityEngine.Playables::Playable op_Implicit($)
  bool Equals($); AnimationClip GetAnimationClip(); bool GetApplyFootIK|GetApplyPlayableIK()
  void SetApplyFootIK|SetApplyPlayableIK(bool)
handle AnimationHumanStream
  get bool isValid; get float humanScale, leftFootHeight, rightFootHeight; prop Vector3 bodyLocalPosition, bodyPosition
  prop Quaternion bodyLocalRotation, bodyRotation; get Vector3 leftFootVelocity, rightFootVelocity
  float GetMuscle(MuscleHandle); void SetMuscle(MuscleHandle, float); void ResetToStancePose|SolveIK()
  Vector3 GetGoalPositionFromPose|GetGoalLocalPosition|GetGoalPosition|GetHintPosition(?)
  Quaternion GetGoalRotationFromPose|GetGoalLocalRotation|GetGoalRotation(?)
  void SetGoalLocalPosition|SetGoalPosition|SetHintPosition(?, Vector3)
  void SetGoalLocalRotation|SetGoalRotation(?, Quaternion)
  void SetGoalWeightPosition|SetGoalWeightRotation|SetHintWeightPosition(?, float)
  float GetGoalWeightPosition|GetGoalWeightRotation|GetHintWeightPosition(?); void SetLookAtPosition(Vector3)
  void SetLookAtClampWeight|SetLookAtBodyWeight|SetLookAtHeadWeight|SetLookAtEyesWeight(float)
handle AnimationLayerMixerPlayable : IEquatable<$>
  static get $ Null; static $ Create(UnityEngine.Playables::PlayableGraph, int inputCount=)
  static $ Create(UnityEngine.Playables::PlayableGraph, int, bool); UnityEngine.Playables::PlayableHandle GetHandle()
  static UnityEngine.Playables::Playable op_Implicit($); bool Equals($); bool IsLayerAdditive(uint)
  void SetLayerAdditive(uint, bool); void SetLayerMaskFromAvatarMask(uint, AvatarMask)
opaque struct AnimationMixerPlayable : IEquatable<$>
  static get $ Null; static acts $ Create(UnityEngine.Playables::PlayableGraph, int, bool)
  static acts $ Create(UnityEngine.Playables::PlayableGraph, int inputCount=)
  UnityEngine.Playables::PlayableHandle GetHandle(); static UnityEngine.Playables::Playable op_Implicit($)
  bool Equals($)
static class AnimationPlayableBinding
handle AnimationPlayableOutput
  static get $ Null; static $ Create(UnityEngine.Playables::PlayableGraph, string, Animator)
  UnityEngine.Playables::PlayableOutputHandle GetHandle(); static UnityEngine.Playables::PlayableOutput op_Implicit($)
  Animator GetTarget(); void SetTarget(Animator)
handle AnimationScriptPlayable : IEquatable<$>
  static get $ Null; static $ Create<T>(UnityEngine.Playables::PlayableGraph, T, int inputCount=)
  UnityEngine.Playables::PlayableHandle GetHandle(); T GetJobData<T>(); void SetJobData<T>(T)
  static UnityEngine.Playables::Playable op_Implicit($); bool Equals($); void SetProcessInputs(bool)
  bool GetProcessInputs()
handle AnimationStream
  get bool isValid, isHumanStream; get float deltaTime; prop Vector3 velocity, angularVelocity
  get Vector3 rootMotionPosition; get Quaternion rootMotionRotation; get int inputStreamCount
  AnimationHumanStream AsHuman(); $ GetInputStream(int); float GetInputWeight(int); void CopyAnimationStreamMotion($)
opaque struct AnimatorControllerPlayable : IEquatable<$>
  static get $ Null; static acts $ Create(UnityEngine.Playables::PlayableGraph, RuntimeAnimatorController)
  UnityEngine.Playables::PlayableHandle GetHandle(); acts void SetHandle(UnityEngine.Playables::PlayableHandle) -> *
  static UnityEngine.Playables::Playable op_Implicit($); bool Equals($); acts float GetFloat(string) -> ?
  acts float GetFloat|GetLayerWeight(int) -> ?; acts void SetFloat(string, float) -> ?
  acts void SetFloat(string, float, float, float) -> ?; acts void SetFloat|SetLayerWeight(int, float) -> ?
  acts void SetFloat(int, float, float, float) -> ?; acts bool GetBool|IsParameterControlledByCurve(string) -> ?
  acts bool GetBool|IsParameterControlledByCurve|IsInTransition(int) -> ?; acts void SetBool(string, bool) -> ?
  acts void SetBool(int, bool) -> ?; acts int GetInteger|GetLayerIndex(string) -> ?
  acts int GetInteger|GetCurrentAnimatorClipInfoCount|GetNextAnimatorClipInfoCount(int) -> ?
  acts void SetInteger(string, int) -> ?; acts void SetInteger(int, int) -> ?
  acts void SetTrigger|ResetTrigger(string) -> ?; acts void SetTrigger|ResetTrigger(int) -> ?
  acts int GetLayerCount|GetParameterCount() -> ?; acts string GetLayerName(int) -> ?
  acts AnimatorStateInfo GetCurrentAnimatorStateInfo|GetNextAnimatorStateInfo(int) -> ?
  acts AnimatorTransitionInfo GetAnimatorTransitionInfo(int) -> ?
  acts AnimatorClipInfo[] GetCurrentAnimatorClipInfo|GetNextAnimatorClipInfo(int) -> ?
  acts void GetCurrentAnimatorClipInfo|GetNextAnimatorClipInfo(int, List<AnimatorClipInfo>) -> ?
  acts AnimatorControllerParameter GetParameter(int) -> ?; acts void ResetControllerState(bool resetParameters=) -> ?
  acts bool HasState(int, int) -> ?
readonly opaque struct BoundProperty : IEquatable<$>
  get int index, version; static get $ Null; bool Equals(object); bool Equals($); int CompareTo($); int GetHashCode()
opaque struct ConstraintSource
  prop Transform sourceTransform; prop float weight
readonly opaque struct GenericBinding
  get bool isObjectReference, isDiscrete, isSerializeReference; get uint transformPathHash, propertyNameHash
  get EntityId scriptEntityId; get int typeID; get byte customTypeID
class LookAtConstraint : Behaviour
  prop Vector3 rotationAtRest, rotationOffset; prop Transform worldUpObject; ConstraintSource GetSource(int)
opaque struct MuscleHandle
  readonly get ? humanPartDof; readonly get int dof; get string name; static get int muscleHandleCount
class ParentConstraint : Behaviour
  prop Vector3 translationAtRest, rotationAtRest; fresh prop Vector3[] translationOffsets, rotationOffsets
  Vector3 GetTranslationOffset|GetRotationOffset(int); ConstraintSource GetSource(int)
class PositionConstraint : Behaviour
  prop Vector3 translationAtRest, translationOffset; ConstraintSource GetSource(int)
handle PropertySceneHandle
  bool IsValid|IsResolved|GetBool(AnimationStream); void Resolve(AnimationStream); float GetFloat(AnimationStream)
  int GetInt(AnimationStream); EntityId GetEntityId(AnimationStream)
handle PropertyStreamHandle
  bool IsValid|IsResolved|GetBool|GetReadMask(AnimationStream); void Resolve(AnimationStream)
  float GetFloat(AnimationStream); void SetFloat(AnimationStream, float); int GetInt(AnimationStream)
  void SetInt(AnimationStream, int); EntityId GetEntityId(AnimationStream); void SetEntityId(AnimationStream, EntityId)
  void SetBool(AnimationStream, bool)
class RotationConstraint : Behaviour
  prop Vector3 rotationAtRest, rotationOffset; ConstraintSource GetSource(int)
class ScaleConstraint : Behaviour
  prop Vector3 scaleAtRest, scaleOffset; ConstraintSource GetSource(int)
handle TransformSceneHandle
  bool IsValid(AnimationStream); Vector3 GetPosition|GetLocalPosition|GetLocalScale(AnimationStream)
  Quaternion GetRotation|GetLocalRotation(AnimationStream)
  void GetLocalTRS(AnimationStream, out Vector3, out Quaternion, out Vector3)
  Matrix4x4 GetLocalToParentMatrix|GetLocalToWorldMatrix(AnimationStream)
  void GetGlobalTR(AnimationStream, out Vector3, out Quaternion)
handle TransformStreamHandle
  bool IsValid|IsResolved|GetPositionReadMask|GetRotationReadMask|GetScaleReadMask(AnimationStream)
  void Resolve(AnimationStream); Vector3 GetPosition|GetLocalPosition|GetLocalScale(AnimationStream)
  void SetPosition|SetLocalPosition|SetLocalScale(AnimationStream, Vector3)
  Quaternion GetRotation|GetLocalRotation(AnimationStream)
  void SetRotation|SetLocalRotation(AnimationStream, Quaternion)
  Matrix4x4 GetLocalToParentMatrix|GetLocalToWorldMatrix(AnimationStream)
  void GetLocalTRS(AnimationStream, out Vector3, out Quaternion, out Vector3)
  void SetLocalTRS(AnimationStream, Vector3, Quaternion, Vector3, bool)
  void GetGlobalTR(AnimationStream, out Vector3, out Quaternion)
  void SetGlobalTR(AnimationStream, Vector3, Quaternion, bool)

namespace UnityEngine.Apple

class FrameCapture

namespace UnityEngine.Assertions.Comparers

class FloatComparer
  static readonly field $ s_ComparerWithDefaultTolerance

namespace UnityEngine.Audio

handle AudioClipPlayable : IEquatable<$>
  static $ Create(UnityEngine.Playables::PlayableGraph, AudioClip, bool)
  UnityEngine.Playables::PlayableHandle GetHandle(); static UnityEngine.Playables::Playable op_Implicit($)
  bool Equals($); AudioClip GetClip(); void SetClip(AudioClip); bool GetLooped|IsChannelPlaying(); void SetLooped(bool)
  double GetStartDelay|GetPauseDelay(); void Seek(double, double); void Seek(double, double, double)
opaque struct AudioFormat
  readonly get int channelCount, bufferFrameCount, sampleRate; readonly get ? speakerMode; new(AudioConfiguration)
  new(?, int, int)
class AudioMixer : Object
  prop AudioMixerGroup outputAudioMixerGroup
class AudioMixerGroup : Object
  get AudioMixer audioMixer
opaque struct AudioMixerPlayable : IEquatable<$>
  static acts $ Create(UnityEngine.Playables::PlayableGraph, int inputCount=, bool normalizeInputVolumes=)
  UnityEngine.Playables::PlayableHandle GetHandle(); static UnityEngine.Playables::Playable op_Implicit($)
  bool Equals($)
class AudioMixerSnapshot : Object
  get AudioMixer audioMixer
static class AudioPlayableBinding
handle AudioPlayableOutput
  static get $ Null; static $ Create(UnityEngine.Playables::PlayableGraph, string, AudioSource)
  UnityEngine.Playables::PlayableOutputHandle GetHandle(); static UnityEngine.Playables::PlayableOutput op_Implicit($)
  AudioSource GetTarget(); void SetTarget(AudioSource); bool GetEvaluateOnSeek(); void SetEvaluateOnSeek(bool)
class AudioResource : Object
handle ChannelBuffer
  get int channelCount, frameCount; prop float this[int, int]; void Clear(); new(Span<float>, int)
handle ControlContext
  static get $ builtIn; get bool IsSystemWideReconfiguring
  readonly GeneratorInstance AllocateGenerator<TRealtime, TControl>(in TRealtime, in TControl, ? nestedFormat=, in ProcessorInstance.CreationParameters creationParameters=)
  readonly RootOutputInstance AllocateRootOutput<TRealtime, TControl>(in TRealtime, in TControl, in ProcessorInstance.CreationParameters creationParameters=)
  readonly bool IsGenerator|IsRootOutput<TRealtime, TControl>(ProcessorInstance)
  readonly bool Exists(ProcessorInstance); ? SendMessage<T>(ProcessorInstance, ref? T)
  void Destroy|Update(GeneratorInstance); void Destroy(RootOutputInstance)
  GeneratorInstance.Configuration GetConfiguration(GeneratorInstance); void Configure(GeneratorInstance, in AudioFormat)
handle ControlContext.Manual : IDisposable
  get ControlContext context; ? BeginMix(ulong); void EndMix(ChannelBuffer); void Update|Dispose()
opaque struct GeneratorInstance : IEquatable<$>
  static ProcessorInstance op_Implicit(in $); bool Equals($); bool Equals(object); int GetHashCode()
opaque struct GeneratorInstance.Arguments
opaque struct GeneratorInstance.Configuration
  get GeneratorInstance.Setup setup; get GeneratorInstance.Properties properties; get bool isFinite, isRealtime
  get ? length
interface GeneratorInstance.ICapabilities
opaque struct GeneratorInstance.Properties
opaque struct GeneratorInstance.Result
  get int processedFrames; bool isFinished|isLoading|didLoadFail(); static $ op_Implicit|Finished(int)
readonly opaque struct GeneratorInstance.Setup
  readonly field ? speakerMode; readonly field int sampleRate; new(?, int); new(in AudioFormat)
readonly opaque struct ProcessorInstance : IEquatable<$>
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct ProcessorInstance.AvailableData
  get ProcessorInstance.AvailableData.Element Current; $ GetEnumerator(); bool MoveNext() -> *
opaque struct ProcessorInstance.AvailableData.Element
  bool TryGetData<T>(out T)
opaque struct ProcessorInstance.CreationParameters
  prop ? controlUpdateSetting, realtimeUpdateSetting
opaque struct ProcessorInstance.Message
  readonly bool Is<T>(); readonly ref:T Get<T>()
handle ProcessorInstance.Pipe
  readonly ProcessorInstance.AvailableData GetAvailableData<TAudioContext>(TAudioContext)
  readonly bool SendData<TAudioContext, T>(TAudioContext, in T)
opaque struct ProcessorInstance.UpdatedDataContext
handle RealtimeContext
  readonly get ulong dspTime; readonly get bool isCreated
  readonly GeneratorInstance.Result Process(GeneratorInstance, ChannelBuffer, GeneratorInstance.Arguments)
opaque struct RootOutputInstance : IEquatable<$>
  static ProcessorInstance op_Implicit(in $); bool Equals($); bool Equals(object); int GetHashCode()

namespace UnityEngine.CrashReportHandler

class CrashReportHandler

namespace UnityEngine.DedicatedServer

static class Arguments

namespace UnityEngine.Device

static class Application
static class Screen
  get Resolution currentResolution; fresh get Rect[] cutouts; fresh get Resolution[] resolutions; get Rect safeArea
  get Vector2Int mainWindowPosition; get DisplayInfo mainWindowDisplayInfo

namespace UnityEngine.Events

class UnityEvent : UnityEventBase
  void AddListener|RemoveListener(?); void Invoke()
class UnityEventBase
class UnityEvent<T0> : UnityEventBase
  void AddListener|RemoveListener(?); void Invoke(T0)
class UnityEvent<T0, T1> : UnityEventBase
  void AddListener|RemoveListener(?); void Invoke(T0, T1)
class UnityEvent<T0, T1, T2> : UnityEventBase
  void AddListener|RemoveListener(?); void Invoke(T0, T1, T2)
class UnityEvent<T0, T1, T2, T3> : UnityEventBase
  void AddListener|RemoveListener(?); void Invoke(T0, T1, T2, T3)

namespace UnityEngine.Experimental.AI

opaque struct NavMeshLocation
  readonly get PolygonId polygon; readonly get Vector3 position
handle NavMeshQuery : IDisposable
  new(NavMeshWorld, Unity.Collections::Allocator, int pathNodePoolSize=); void Dispose()
  ? BeginFindPath(NavMeshLocation, NavMeshLocation, int areaMask=, Unity.Collections::NativeArray<float> costs=)
  ? UpdateFindPath(int, out int); ? EndFindPath(out int); int GetPathResult(Unity.Collections::NativeSlice<PolygonId>)
  bool IsValid(PolygonId); bool IsValid(NavMeshLocation); int GetAgentTypeIdForPolygon(PolygonId)
  NavMeshLocation CreateLocation(Vector3, PolygonId); NavMeshLocation MapLocation(Vector3, Vector3, int, int areaMask=)
  void MoveLocations(Unity.Collections::NativeSlice<NavMeshLocation>, Unity.Collections::NativeSlice<Vector3>, Unity.Collections::NativeSlice<int>)
  void MoveLocationsInSameAreas(Unity.Collections::NativeSlice<NavMeshLocation>, Unity.Collections::NativeSlice<Vector3>, int areaMask=)
  NavMeshLocation MoveLocation(NavMeshLocation, Vector3, int areaMask=)
  bool GetPortalPoints(PolygonId, PolygonId, out Vector3, out Vector3)
  Matrix4x4 PolygonLocalToWorldMatrix|PolygonWorldToLocalMatrix(PolygonId); ? GetPolygonType(PolygonId)
  ? Raycast(out UnityEngine.AI::NavMeshHit, NavMeshLocation, Vector3, int areaMask=, Unity.Collections::NativeArray<float> costs=)
  ? Raycast(out UnityEngine.AI::NavMeshHit, Unity.Collections::NativeSlice<PolygonId>, out int, NavMeshLocation, Vector3, int areaMask=, Unity.Collections::NativeArray<float> costs=)
  ? GetEdgesAndNeighbors(PolygonId, Unity.Collections::NativeSlice<Vector3>, Unity.Collections::NativeSlice<PolygonId>, Unity.Collections::NativeSlice<byte>, out int, out int)
handle NavMeshWorld
  bool IsValid(); static $ GetDefaultWorld(); void AddDependency(Unity.Jobs::JobHandle)
opaque struct PolygonId : IEquatable<$>
  bool IsNull(); int GetHashCode(); bool Equals($); bool Equals(object)

namespace UnityEngine.Experimental.Audio

class AudioSampleProvider : IDisposable
  get Object owner

namespace UnityEngine.Experimental.GlobalIllumination

opaque struct Cookie
  field EntityId entityId; field float scale; field Vector2 sizes; static $ Defaults()
opaque struct DirectionalLight
  field EntityId entityId; field bool shadow; field ? mode; field Vector3 position; field Quaternion orientation
  field LinearColor color, indirectColor; field float indirectMultiplier, penumbraWidthRadian
opaque struct DiscLight
  field EntityId entityId; field bool shadow; field ? mode, falloff; field Vector3 position
  field Quaternion orientation; field LinearColor color, indirectColor; field float indirectMultiplier, range, radius
opaque struct LightDataGI
  field EntityId entityId, cookieTextureEntityId
  field float cookieScale, range, coneAngle, innerConeAngle, shape0, shape1, indirectMultiplier
  field LinearColor color, indirectColor; field Quaternion orientation; field Vector3 position
  field ? type, mode, falloff; field byte shadow; void Init(ref? DirectionalLight, ref? Cookie) -> *
  void Init(ref? PointLight, ref? Cookie) -> *; void Init(ref? SpotLight, ref? Cookie) -> *
  void Init(ref? RectangleLight, ref? Cookie) -> *; void Init(ref? DiscLight, ref? Cookie) -> *
  void Init(ref? SpotLightBoxShape, ref? Cookie) -> *; void Init(ref? SpotLightPyramidShape, ref? Cookie) -> *
  void Init(ref? DirectionalLight) -> *; void Init(ref? PointLight) -> *; void Init(ref? SpotLight) -> *
  void Init(ref? RectangleLight) -> *; void Init(ref? DiscLight) -> *; void Init(ref? SpotLightBoxShape) -> *
  void Init(ref? SpotLightPyramidShape) -> *; void InitNoBake(EntityId) -> entityId mode
static class LightmapperUtils
static class Lightmapping
opaque struct LinearColor
  prop float red, green, blue, intensity; static acts $ Convert(Color, float); static $ Black()
opaque struct PointLight
  field EntityId entityId; field bool shadow; field ? mode, falloff; field Vector3 position
  field Quaternion orientation; field LinearColor color, indirectColor
  field float indirectMultiplier, range, sphereRadius
opaque struct RectangleLight
  field EntityId entityId; field bool shadow; field ? mode, falloff; field Vector3 position
  field Quaternion orientation; field LinearColor color, indirectColor
  field float indirectMultiplier, range, width, height
class RenderSettings
opaque struct SpotLight
  field EntityId entityId; field bool shadow; field ? mode, falloff, angularFalloff; field Vector3 position
  field Quaternion orientation; field LinearColor color, indirectColor
  field float indirectMultiplier, range, sphereRadius, coneAngle, innerConeAngle
opaque struct SpotLightBoxShape
  field EntityId entityId; field bool shadow; field ? mode; field Vector3 position; field Quaternion orientation
  field LinearColor color, indirectColor; field float indirectMultiplier, range, width, height
opaque struct SpotLightPyramidShape
  field EntityId entityId; field bool shadow; field ? mode, falloff; field Vector3 position
  field Quaternion orientation; field LinearColor color, indirectColor
  field float indirectMultiplier, range, angle, aspectRatio, sphereRadius

namespace UnityEngine.Experimental.Playables

handle CameraPlayable : IEquatable<$>
  static $ Create(UnityEngine.Playables::PlayableGraph, Camera); UnityEngine.Playables::PlayableHandle GetHandle()
  static UnityEngine.Playables::Playable op_Implicit($); bool Equals($); Camera GetCamera(); void SetCamera(Camera)
handle MaterialEffectPlayable : IEquatable<$>
  static $ Create(UnityEngine.Playables::PlayableGraph, Material, int pass=)
  UnityEngine.Playables::PlayableHandle GetHandle(); static UnityEngine.Playables::Playable op_Implicit($)
  bool Equals($); Material GetMaterial(); void SetMaterial(Material); int GetPass(); void SetPass(int)
opaque struct TextureMixerPlayable : IEquatable<$>
  static acts $ Create(UnityEngine.Playables::PlayableGraph); UnityEngine.Playables::PlayableHandle GetHandle()
  static UnityEngine.Playables::Playable op_Implicit($); bool Equals($)
static class TexturePlayableBinding
handle TexturePlayableOutput
  static get $ Null; static $ Create(UnityEngine.Playables::PlayableGraph, string, RenderTexture)
  UnityEngine.Playables::PlayableOutputHandle GetHandle(); static UnityEngine.Playables::PlayableOutput op_Implicit($)
  RenderTexture GetTarget(); void SetTarget(RenderTexture)

namespace UnityEngine.Experimental.Rendering

class GraphicsFormatUtility
class ScriptableRuntimeReflectionSystem
opaque struct ShaderWarmupSetup
  field UnityEngine.Rendering::VertexAttributeDescriptor[] vdecl

namespace UnityEngine.Experimental.Video

handle VideoClipPlayable : IEquatable<$>
  static $ Create(UnityEngine.Playables::PlayableGraph, UnityEngine.Video::VideoClip, bool)
  UnityEngine.Playables::PlayableHandle GetHandle(); static UnityEngine.Playables::Playable op_Implicit($)
  bool Equals($); UnityEngine.Video::VideoClip GetClip(); void SetClip(UnityEngine.Video::VideoClip)
  bool GetLooped|IsPlaying(); void SetLooped(bool); double GetStartDelay|GetPauseDelay(); void Seek(double, double)
  void Seek(double, double, double)

namespace UnityEngine.Jobs

static class IJobParallelForTransformExtensions
handle TransformAccess
  get bool isValid; void SetLocalPositionAndRotation(Vector3, Quaternion)
  void GetPositionAndRotation|GetLocalPositionAndRotation(out Vector3, out Quaternion)
handle TransformAccessArray
  prop int capacity; TransformHandle GetTransformHandle(int); void SetTransformHandle(int, TransformHandle)
  void SetTransforms(Transform[]); void SetTransformHandles(Unity.Collections::NativeArray<TransformHandle>)

namespace UnityEngine.LightTransport

class BakeProgressState : IDisposable
opaque struct BufferID : IEquatable<$>
  field ulong Value; new(ulong); BufferSlice<T> Slice<T>(ulong offset=); int GetHashCode(); bool Equals($)
  bool Equals(object)
opaque struct BufferSlice<T> : IEquatable<$>
  field BufferID Id; field ulong Offset; new(BufferID, ulong); acts BufferSlice<U> SafeReinterpret<U>()
  BufferSlice<U> UnsafeReinterpret<U>(); int GetHashCode(); bool Equals($); bool Equals(object)
opaque struct EventID : IEquatable<$>
  field ulong Value; new(ulong); int GetHashCode(); bool Equals($); bool Equals(object)
class ReferenceContext
  BufferID CreateBuffer(ulong, ulong); EventID CreateEvent()
  Unity.Collections::NativeArray<byte> GetNativeArray(BufferID)

namespace UnityEngine.LowLevel

class PlayerLoop
  static PlayerLoopSystem GetDefaultPlayerLoop|GetCurrentPlayerLoop()
opaque struct PlayerLoopSystem
  field Type type; field $[] subSystemList; field ? updateDelegate; field IntPtr updateFunction, loopConditionFunction
  acts string ToString()

namespace UnityEngine.LowLevelPhysics

opaque struct BoxGeometry
  prop Vector3 HalfExtents; get ? GeometryType; new(Vector3)
opaque struct CapsuleGeometry
  prop float Radius, HalfLength; get ? GeometryType; new(float, float)
opaque struct ConvexMeshGeometry
  prop Vector3 Scale; prop Quaternion ScaleAxisRotation; get ? GeometryType
handle GeometryHolder
  get ? Type; T As<T>(); static $ Create<T>(T)
opaque struct ImmediateContact
  prop Vector3 Normal, Point; prop float Separation
opaque struct ImmediateTransform
  prop Quaternion Rotation; prop Vector3 Position
opaque struct SphereGeometry
  prop float Radius; get ? GeometryType; new(float)
opaque struct TerrainGeometry
  get ? GeometryType
opaque struct TriangleMeshGeometry
  prop Vector3 Scale; prop Quaternion ScaleAxisRotation; get ? GeometryType

namespace UnityEngine.LowLevelPhysics2D

class PhysicsLowLevelSettings2D : ScriptableObject
  prop Unity.U2D.Physics::PhysicsLayers.LayerNames physicsLayerNames
  prop Unity.U2D.Physics::PhysicsWorldDefinition physicsWorldDefinition
  prop Unity.U2D.Physics::PhysicsBodyDefinition physicsBodyDefinition
  prop Unity.U2D.Physics::PhysicsShapeDefinition physicsShapeDefinition
  prop Unity.U2D.Physics::PhysicsChainDefinition physicsChainDefinition

namespace UnityEngine.NVIDIA

opaque struct DLSSCommandExecutionData
  prop int reset; prop float sharpness, mvScaleX, mvScaleY, jitterOffsetX, jitterOffsetY, preExposure
  prop uint subrectOffsetX, subrectOffsetY, subrectWidth, subrectHeight, invertXAxis, invertYAxis
opaque struct DLSSCommandInitializationData
  prop uint inputRTWidth, inputRTHeight, outputRTWidth, outputRTHeight
  prop ? quality, presetQualityMode, presetBalancedMode, presetPerformanceMode, presetUltraPerformanceMode, presetDlaaMode, featureFlags
  void SetFlag(?, bool) -> *; bool GetFlag(?)
class DLSSContext
  get in:DLSSCommandInitializationData initData; get ref:DLSSCommandExecutionData executeData
readonly opaque struct DLSSDebugFeatureInfos
  get bool validFeature; get uint featureSlot; get DLSSCommandExecutionData execData
  get DLSSCommandInitializationData initData
opaque struct DLSSTextureTable
  prop Texture colorInput, colorOutput, depth, motionVectors, transparencyMask, exposureTexture, biasColorMask
class GraphicsDevice
  static get $ device
class GraphicsDeviceDebugView
  get ReadOnlySpan<DLSSDebugFeatureInfos> dlssFeatureInfosSpan
readonly opaque struct OptimalDLSSSettingsData
  get uint outRenderWidth, outRenderHeight, maxWidth, maxHeight, minWidth, minHeight; get float sharpness

namespace UnityEngine.Networking

class CertificateHandler : IDisposable
class DownloadHandler : IDisposable
  get Unity.Collections::NativeArray.ReadOnly<byte> nativeData; fresh get byte[] data
  Unity.Collections::NativeArray<byte> GetNativeData(); static T GetCheckedDownloader<T>(UnityWebRequest)
class DownloadHandlerAssetBundle : DownloadHandler
  get AssetBundle assetBundle
class DownloadHandlerAudioClip : DownloadHandler
  get AudioClip audioClip
class DownloadHandlerBuffer : DownloadHandler
class DownloadHandlerFile : DownloadHandler
class DownloadHandlerScript : DownloadHandler
class DownloadHandlerTexture : DownloadHandler
  get Texture2D texture
opaque struct DownloadedTextureParams
  field ? flags; field int mipmapCount; static get $ Default; prop bool readable, mipmapChain, linearColorSpace -> flags
class MultipartFormDataSection
  get byte[] sectionData
class MultipartFormFileSection
  get byte[] sectionData
class UnityWebRequest : IDisposable
  prop UploadHandler uploadHandler; prop DownloadHandler downloadHandler; prop CertificateHandler certificateHandler
class UnityWebRequestAsyncOperation : AsyncOperation
  get UnityWebRequest webRequest
class UploadHandler : IDisposable
  get byte[] data
class UploadHandlerFile : UploadHandler
class UploadHandlerRaw : UploadHandler

namespace UnityEngine.Networking.PlayerConnection

class MessageEventArgs
  field byte[] data
class PlayerConnection : ScriptableObject
  static get $ instance

namespace UnityEngine.ParticleSystemJobs

opaque struct ParticleSystemJobData
  readonly get int count
  readonly get ParticleSystemNativeArray3 positions, velocities, axisOfRotations, rotations, rotationalSpeeds, sizes
  readonly get Unity.Collections::NativeArray<Color32> startColors
  readonly get Unity.Collections::NativeArray<float> aliveTimePercent, inverseStartLifetimes
  readonly get Unity.Collections::NativeArray<uint> randomSeeds
  readonly get ParticleSystemNativeArray4 customData1, customData2
  readonly get Unity.Collections::NativeArray<int> meshIndices
opaque struct ParticleSystemNativeArray3
  field Unity.Collections::NativeArray<float> x, y, z; acts prop Vector3 this[int] -> -
opaque struct ParticleSystemNativeArray4
  field Unity.Collections::NativeArray<float> x, y, z, w; acts prop Vector4 this[int] -> -

namespace UnityEngine.Playables

static class AnimationPlayableUtilities
opaque struct FrameData
  get ulong frameId; get float deltaTime, weight, effectiveWeight, effectiveParentSpeed, effectiveSpeed
  get double effectiveParentDelay; get ? evaluationType, effectivePlayState; get bool seekOccurred, timeLooped, timeHeld
  get PlayableOutput output
interface INotification
  get PropertyName id
class Notification : INotification
  get PropertyName id
handle Playable : IEquatable<$>
  static get $ Null; static $ Create(PlayableGraph, int inputCount=); PlayableHandle GetHandle()
  bool IsPlayableOfType<T>(); Type GetPlayableType(); bool Equals($)
class PlayableAsset : ScriptableObject
  Playable CreatePlayable(PlayableGraph, GameObject)
class PlayableBehaviour
opaque struct PlayableBinding
  static readonly field $[] None; static readonly field double DefaultDuration; prop string streamName
  prop Object sourceObject; get Type outputTargetType
class PlayableDirector : Behaviour
  prop PlayableAsset playableAsset; get PlayableGraph playableGraph
handle PlayableGraph
  Playable GetRootPlayable(int); bool Connect<U, V>(U, int, V, int); void Disconnect<U>(U, int)
  void DestroyPlayable|DestroySubgraph|DestroyOutput<U>(U); int GetOutputCountByType<T>(); PlayableOutput GetOutput(int)
  PlayableOutput GetOutputByType<T>(int); bool IsDone(); ? GetTimeUpdateMode|GetResolver()
  void SetTimeUpdateMode|SetResolver(?); int GetPlayableCount|GetRootPlayableCount|GetOutputCount()
  string GetEditorName()
opaque struct PlayableHandle : IEquatable<$>
  static get $ Null; bool Equals(object); bool Equals($); int GetHashCode()
handle PlayableOutput : IEquatable<$>
  static get $ Null; PlayableOutputHandle GetHandle(); bool IsPlayableOutputOfType<T>(); Type GetPlayableOutputType()
  bool Equals($)
opaque struct PlayableOutputHandle : IEquatable<$>
  static get $ Null; int GetHashCode(); bool Equals(object); bool Equals($)
static class ScriptPlayableBinding
opaque struct ScriptPlayableOutput
  static get $ Null; static acts $ Create(PlayableGraph, string); PlayableOutputHandle GetHandle()
  static PlayableOutput op_Implicit($)
handle ScriptPlayable<T> : IEquatable<$>
  static get $ Null; static $ Create(PlayableGraph, int inputCount=); static $ Create(PlayableGraph, T, int inputCount=)
  PlayableHandle GetHandle(); T GetBehaviour(); static Playable op_Implicit($); bool Equals($)

namespace UnityEngine.PlayerLoop

opaque struct EarlyUpdate
opaque struct EarlyUpdate.ARCoreUpdate
opaque struct EarlyUpdate.AnalyticsCoreStatsUpdate
opaque struct EarlyUpdate.ClearIntermediateRenderers
opaque struct EarlyUpdate.ClearLines
opaque struct EarlyUpdate.DeliverIosPlatformEvents
opaque struct EarlyUpdate.DispatchEventQueueEvents
opaque struct EarlyUpdate.ExecuteMainThreadJobs
opaque struct EarlyUpdate.GpuTimestamp
opaque struct EarlyUpdate.InsightsUpdate
opaque struct EarlyUpdate.PerformanceAnalyticsUpdate
opaque struct EarlyUpdate.Physics2DEarlyUpdate
opaque struct EarlyUpdate.PhysicsCore2DEarlyUpdate
opaque struct EarlyUpdate.PhysicsResetInterpolatedTransformPosition
opaque struct EarlyUpdate.PlayerCleanupCachedData
opaque struct EarlyUpdate.PollHtcsPlayerConnection
opaque struct EarlyUpdate.PollPlayerConnection
opaque struct EarlyUpdate.PresentBeforeUpdate
opaque struct EarlyUpdate.ProcessMouseInWindow
opaque struct EarlyUpdate.ProcessRemoteInput
opaque struct EarlyUpdate.RendererNotifyInvisible
opaque struct EarlyUpdate.ResetFrameStatsAfterPresent
opaque struct EarlyUpdate.ScriptRunDelayedStartupFrame
opaque struct EarlyUpdate.SpriteAtlasManagerUpdate
opaque struct EarlyUpdate.TangoUpdate
opaque struct EarlyUpdate.TilemapRendererEarlyUpdate
opaque struct EarlyUpdate.UnityWebRequestUpdate
opaque struct EarlyUpdate.UpdateAsyncInstantiate
opaque struct EarlyUpdate.UpdateAsyncReadbackManager
opaque struct EarlyUpdate.UpdateCanvasRectTransform
opaque struct EarlyUpdate.UpdateContentLoading
opaque struct EarlyUpdate.UpdateInputManager
opaque struct EarlyUpdate.UpdateKinect
opaque struct EarlyUpdate.UpdateMainGameViewRect
opaque struct EarlyUpdate.UpdatePreloading
opaque struct EarlyUpdate.UpdateStreamingManager
opaque struct EarlyUpdate.UpdateTextureStreamingManager
opaque struct EarlyUpdate.XRUpdate
opaque struct FixedUpdate
opaque struct FixedUpdate.AudioFixedUpdate
opaque struct FixedUpdate.ClearLines
opaque struct FixedUpdate.DirectorFixedSampleTime
opaque struct FixedUpdate.DirectorFixedUpdate
opaque struct FixedUpdate.DirectorFixedUpdatePostPhysics
opaque struct FixedUpdate.LegacyFixedAnimationUpdate
opaque struct FixedUpdate.NewInputFixedUpdate
opaque struct FixedUpdate.Physics2DFixedUpdate
opaque struct FixedUpdate.PhysicsCore2DFixedUpdate
opaque struct FixedUpdate.PhysicsFixedUpdate
opaque struct FixedUpdate.ScriptRunBehaviourFixedUpdate
opaque struct FixedUpdate.ScriptRunDelayedFixedFrameRate
opaque struct FixedUpdate.XRFixedUpdate
opaque struct Initialization
opaque struct Initialization.AsyncUploadTimeSlicedUpdate
opaque struct Initialization.DirectorSampleTime
opaque struct Initialization.ProfilerStartFrame
opaque struct Initialization.SynchronizeInputs
opaque struct Initialization.SynchronizeState
opaque struct Initialization.UpdateCameraMotionVectors
opaque struct Initialization.XREarlyUpdate
opaque struct PostLateUpdate
opaque struct PostLateUpdate.AccessibilityLateUpdate
opaque struct PostLateUpdate.BatchModeUpdate
opaque struct PostLateUpdate.ClearImmediateRenderers
opaque struct PostLateUpdate.DirectorLateUpdate
opaque struct PostLateUpdate.DirectorRenderImage
opaque struct PostLateUpdate.EndGraphicsJobsAfterScriptLateUpdate
opaque struct PostLateUpdate.EnlightenRuntimeUpdate
opaque struct PostLateUpdate.ExecuteGameCenterCallbacks
opaque struct PostLateUpdate.FinishFrameRendering
opaque struct PostLateUpdate.GUIClearEvents
opaque struct PostLateUpdate.GraphicsStateCollectionWarmup
opaque struct PostLateUpdate.GraphicsWarmupPreloadedShaders
opaque struct PostLateUpdate.InputEndFrame
opaque struct PostLateUpdate.MemoryFrameMaintenance
opaque struct PostLateUpdate.ObjectDispatcherPostLateUpdate
opaque struct PostLateUpdate.ParticleSystemEndUpdateAll
opaque struct PostLateUpdate.PhysicsSkinnedClothBeginUpdate
opaque struct PostLateUpdate.PhysicsSkinnedClothFinishUpdate
opaque struct PostLateUpdate.PlayerEmitCanvasGeometry
opaque struct PostLateUpdate.PlayerSendFrameComplete
opaque struct PostLateUpdate.PlayerSendFramePostPresent
opaque struct PostLateUpdate.PlayerSendFrameStarted
opaque struct PostLateUpdate.PlayerUpdateCanvases
opaque struct PostLateUpdate.PresentAfterDraw
opaque struct PostLateUpdate.ProcessWebSendMessages
opaque struct PostLateUpdate.ProfilerEndFrame
opaque struct PostLateUpdate.ProfilerSynchronizeStats
opaque struct PostLateUpdate.RenderAs2DUpdate
opaque struct PostLateUpdate.ResetInputAxis
opaque struct PostLateUpdate.ScriptRunDelayedDynamicFrameRate
opaque struct PostLateUpdate.ShaderHandleErrors
opaque struct PostLateUpdate.SortingGroupsUpdate
opaque struct PostLateUpdate.ThreadedLoadingDebug
opaque struct PostLateUpdate.TriggerEndOfFrameCallbacks
opaque struct PostLateUpdate.UpdateAllRenderers
opaque struct PostLateUpdate.UpdateAllSkinnedMeshes
opaque struct PostLateUpdate.UpdateAudio
opaque struct PostLateUpdate.UpdateCanvasRectTransform
opaque struct PostLateUpdate.UpdateCaptureScreenshot
opaque struct PostLateUpdate.UpdateCustomRenderTextures
opaque struct PostLateUpdate.UpdateLightProbeProxyVolumes
opaque struct PostLateUpdate.UpdateRectTransform
opaque struct PostLateUpdate.UpdateResolution
opaque struct PostLateUpdate.UpdateSubstance
opaque struct PostLateUpdate.UpdateVideo
opaque struct PostLateUpdate.UpdateVideoTextures
opaque struct PostLateUpdate.VFXUpdate
opaque struct PostLateUpdate.XRPostLateUpdate
opaque struct PostLateUpdate.XRPostPresent
opaque struct PostLateUpdate.XRPreEndFrame
opaque struct PreLateUpdate
opaque struct PreLateUpdate.AIUpdatePostScript
opaque struct PreLateUpdate.AccessibilityUpdate
opaque struct PreLateUpdate.ConstraintManagerUpdate
opaque struct PreLateUpdate.DirectorDeferredEvaluate
opaque struct PreLateUpdate.DirectorUpdateAnimationBegin
opaque struct PreLateUpdate.DirectorUpdateAnimationEnd
opaque struct PreLateUpdate.EndGraphicsJobsAfterScriptUpdate
opaque struct PreLateUpdate.LegacyAnimationUpdate
opaque struct PreLateUpdate.ParticleSystemBeginUpdateAll
opaque struct PreLateUpdate.Physics2DLateUpdate
opaque struct PreLateUpdate.PhysicsCore2DLateUpdate
opaque struct PreLateUpdate.PhysicsLateUpdate
opaque struct PreLateUpdate.ScriptRunBehaviourLateUpdate
opaque struct PreLateUpdate.UIElementsUpdatePanels
opaque struct PreLateUpdate.UpdateMasterServerInterface
opaque struct PreLateUpdate.UpdateNetworkManager
opaque struct PreUpdate
opaque struct PreUpdate.AIUpdate
opaque struct PreUpdate.CheckTexFieldInput
opaque struct PreUpdate.IMGUISendQueuedEvents
opaque struct PreUpdate.InputForUIUpdate
opaque struct PreUpdate.NewInputUpdate
opaque struct PreUpdate.Physics2DUpdate
opaque struct PreUpdate.PhysicsCore2DUpdate
opaque struct PreUpdate.PhysicsUpdate
opaque struct PreUpdate.SendMouseEvents
opaque struct PreUpdate.UpdateVideo
opaque struct PreUpdate.WindUpdate
opaque struct TimeUpdate
opaque struct TimeUpdate.WaitForLastPresentationAndUpdateTime
opaque struct Update
opaque struct Update.DirectorUpdate
opaque struct Update.ScriptRunBehaviourUpdate
opaque struct Update.ScriptRunDelayedDynamicFrameRate
opaque struct Update.ScriptRunDelayedTasks

namespace UnityEngine.Pool

class CollectionPool<TCollection, TItem>
  static TCollection Get(); static PooledObject<TCollection> Get(out TCollection)
class DictionaryPool<TKey, TValue> : CollectionPool<?,?>
class GenericPool<T>
  static T Get(); static PooledObject<T> Get(out T)
class HashSetPool<T> : CollectionPool<?,T>
class LinkedPool<T> : IDisposable
  T Get(); PooledObject<T> Get(out T)
class ListPool<T> : CollectionPool<List<T>,T>
class ObjectPool<T> : IDisposable
  T Get(); PooledObject<T> Get(out T)
opaque struct PooledObject<T> : IDisposable
  new(T, ?)
static class UnsafeGenericPool<T>
  T Get(); PooledObject<T> Get(out T)

namespace UnityEngine.Profiling

class CustomSampler : Sampler
class Profiler
class Recorder
class Sampler

namespace UnityEngine.Rendering

static class AsyncGPUReadback
handle AsyncGPUReadbackRequest
  get int layerCount, layerDataSize, width, height, depth; prop bool forcePlayerLoopUpdate
opaque struct AttachmentDescriptor : IEquatable<$>
  prop ? loadAction, storeAction, graphicsFormat; acts prop ? format
  prop RenderTargetIdentifier loadStoreTarget, resolveTarget; prop Color clearColor; prop float clearDepth
  prop uint clearStencil; void ConfigureTarget(RenderTargetIdentifier, bool, bool) -> *
  void ConfigureResolveTarget(RenderTargetIdentifier) -> *
  void ConfigureClear(Color, float clearDepth=, uint clearStencil=) -> *; acts new(?)
  acts new(?, RenderTargetIdentifier, bool loadExistingContents=, bool storeResults=, bool resolve=); bool Equals($)
  bool Equals(object); acts int GetHashCode() -> ?
opaque struct AttachmentIndexArray
  static field $ Emtpy; static readonly field int MaxAttachments; prop int this[int]; get int Length; new(int)
  new(int[]); acts new(Unity.Collections::NativeArray<int>)
opaque struct BatchCullingContext
  readonly field Unity.Collections::NativeArray<Plane> cullingPlanes
  readonly field Unity.Collections::NativeArray<CullingSplit> cullingSplits; readonly field LODParameters lodParameters
  readonly field Matrix4x4 localToWorldMatrix; readonly field ? viewType, projectionType, cullingFlags
  readonly field BatchPackedCullingViewID viewID; readonly field uint cullingLayerMask
  readonly field ulong sceneCullingMask; readonly field ushort splitExclusionMask; readonly field byte isOrthographic
  readonly field int receiverPlaneOffset, receiverPlaneCount
opaque struct BatchCullingOutput
  field Unity.Collections::NativeArray<BatchCullingOutputDrawCommands> drawCommands
  field Unity.Collections::NativeArray<IntPtr> customCullingResult
opaque struct BatchCullingOutputDrawCommands
  field ? drawCommands, indirectDrawCommands, proceduralDrawCommands, proceduralIndirectDrawCommands, visibleInstances, drawRanges, instanceSortingPositions, drawCommandPickingEntityIds
  field int drawCommandCount, indirectDrawCommandCount, proceduralDrawCommandCount, proceduralIndirectDrawCommandCount, visibleInstanceCount, drawRangeCount, instanceSortingPositionFloatCount
opaque struct BatchDrawCommand
  field ? flags; field BatchID batchID; field BatchMaterialID materialID
  field ushort splitVisibilityMask, lightmapIndex, submeshIndex, activeMeshLod; field int sortingPosition
  field uint visibleOffset, visibleCount; field BatchMeshID meshID
opaque struct BatchDrawCommandIndirect
  field ? flags, topology; field BatchID batchID; field BatchMaterialID materialID
  field ushort splitVisibilityMask, lightmapIndex; field int sortingPosition
  field uint visibleOffset, visibleInstancesBufferWindowOffset, visibleInstancesBufferWindowSizeBytes, indirectArgsBufferOffset
  field BatchMeshID meshID; field GraphicsBufferHandle visibleInstancesBufferHandle, indirectArgsBufferHandle
opaque struct BatchDrawCommandProcedural
  field ? flags, topology; field BatchID batchID; field BatchMaterialID materialID
  field ushort splitVisibilityMask, lightmapIndex; field int sortingPosition
  field uint visibleOffset, visibleCount, baseVertex, indexOffsetBytes, elementCount
  field GraphicsBufferHandle indexBufferHandle
opaque struct BatchDrawCommandProceduralIndirect
  field ? flags, topology; field BatchID batchID; field BatchMaterialID materialID
  field ushort splitVisibilityMask, lightmapIndex; field int sortingPosition
  field uint visibleOffset, visibleInstancesBufferWindowOffset, visibleInstancesBufferWindowSizeBytes, indirectArgsBufferOffset
  field GraphicsBufferHandle indexBufferHandle, visibleInstancesBufferHandle, indirectArgsBufferHandle
opaque struct BatchDrawRange
  field ? drawCommandsType; field uint drawCommandsBegin, drawCommandsCount; field BatchFilterSettings filterSettings
opaque struct BatchFilterSettings
  field uint renderingLayerMask; field int rendererPriority; field byte layer; prop byte batchLayer
  prop ? motionMode, shadowCastingMode; prop bool receiveShadows, staticShadowCaster, allDepthSorted
  prop ulong sceneCullingMask
opaque struct BatchID : IEquatable<$>
  static readonly field $ Null; field uint value; int GetHashCode(); bool Equals(object); bool Equals($)
  int CompareTo($)
opaque struct BatchMaterialID : IEquatable<$>
  static readonly field $ Null; field uint value; int GetHashCode(); bool Equals(object); bool Equals($)
  int CompareTo($)
opaque struct BatchMeshID : IEquatable<$>
  static readonly field $ Null; field uint value; int GetHashCode(); bool Equals(object); bool Equals($)
  int CompareTo($)
opaque struct BatchPackedCullingViewID : IEquatable<$>
  int GetHashCode(); bool Equals($); bool Equals(object); readonly EntityId GetEntityId()
class BatchRendererGroup : IDisposable
  ThreadedBatchContext GetThreadedBatchContext()
  BatchID AddBatch(Unity.Collections::NativeArray<MetadataValue>, GraphicsBufferHandle)
  BatchID AddBatch(Unity.Collections::NativeArray<MetadataValue>, GraphicsBufferHandle, uint, uint)
  BatchMaterialID RegisterMaterial(Material); BatchMeshID RegisterMesh(Mesh)
opaque struct BatchRendererGroupCreateInfo
  field ? cullingCallback, finishedCullingCallback; field IntPtr userContext
opaque struct BlendState : IEquatable<$>
  static get $ defaultValue; prop bool separateMRTBlendStates, alphaToMask
  prop RenderTargetBlendState blendState0, blendState1, blendState2, blendState3, blendState4, blendState5, blendState6, blendState7
  new(bool separateMRTBlend=, bool alphaToMask=); bool Equals($); bool Equals(object); int GetHashCode()
opaque struct CameraProperties : IEquatable<$>
  Plane GetShadowCullingPlane|GetCameraCullingPlane(int)
  void SetShadowCullingPlane|SetCameraCullingPlane(int, Plane) -> *; bool Equals($); bool Equals(object)
  int GetHashCode()
class CommandBuffer : IDisposable
  GraphicsFence CreateAsyncGraphicsFence(); GraphicsFence CreateAsyncGraphicsFence(?)
  GraphicsFence CreateGraphicsFence(?, ?); GPUFence CreateGPUFence(?); GPUFence CreateGPUFence()
handle CullingResults : IEquatable<$>
  get Unity.Collections::NativeArray<VisibleLight> visibleLights, visibleOffscreenVertexLights
  get Unity.Collections::NativeArray<VisibleReflectionProbe> visibleReflectionProbes
  get int lightIndexCount, reflectionProbeIndexCount, lightAndReflectionProbeIndexCount
  void FillLightAndReflectionProbeIndices(ComputeBuffer); void FillLightAndReflectionProbeIndices(GraphicsBuffer)
  Unity.Collections::NativeArray<int> GetLightIndexMap|GetReflectionProbeIndexMap(Unity.Collections::Allocator)
  void SetLightIndexMap|SetReflectionProbeIndexMap(Unity.Collections::NativeArray<int>)
  bool GetShadowCasterBounds(int, out Bounds)
  bool ComputeSpotShadowMatricesAndCullingPrimitives(int, out Matrix4x4, out Matrix4x4, out ShadowSplitData)
  bool ComputePointShadowMatricesAndCullingPrimitives(int, ?, float, out Matrix4x4, out Matrix4x4, out ShadowSplitData)
  bool ComputeDirectionalShadowMatricesAndCullingPrimitives(int, int, int, Vector3, int, float, out Matrix4x4, out Matrix4x4, out ShadowSplitData)
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct CullingSplit
  field Vector3 sphereCenter; field float sphereRadius, cascadeBlendCullingFactor, nearPlane
  field int cullingPlaneOffset, cullingPlaneCount; field Matrix4x4 cullingMatrix
opaque struct DepthState : IEquatable<$>
  static get $ defaultValue; prop bool writeEnabled; prop ? compareFunction; new(bool writeEnabled=, ? compareFunction=)
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct DrawingSettings : IEquatable<$>
  static readonly field int maxShaderPasses; prop SortingSettings sortingSettings; prop ? perObjectData, splitMask
  prop bool enableInstancing; acts prop Material overrideMaterial, fallbackMaterial; acts prop Shader overrideShader
  prop int overrideMaterialPassIndex, overrideShaderPassIndex, mainLightIndex, lodCrossFadeStencilMask
  new(ShaderTagId, SortingSettings); ShaderTagId GetShaderPassName(int); void SetShaderPassName(int, ShaderTagId) -> *
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct FilteringSettings : IEquatable<$>
  static get $ defaultValue; prop RenderQueueRange renderQueueRange; prop int layerMask
  prop uint renderingLayerMask, batchLayerMask; prop bool excludeMotionVectorObjects, forceAllMotionVectorObjects
  prop SortingLayerRange sortingLayerRange
  new(? renderQueueRange=, int layerMask=, uint renderingLayerMask=, int excludeMotionVectorObjects=); bool Equals($)
  bool Equals(object); int GetHashCode()
opaque struct GPUFence
  get bool passed
readonly opaque struct GlobalKeyword
  get string name; static acts $ Create(string); acts new(string); acts string ToString()
opaque struct GraphicsFence
  get bool passed
class GraphicsSettings : Object
  static prop Vector3 transparencySortAxis; static get RenderPipelineAsset currentRenderPipeline
  static prop RenderPipelineAsset renderPipelineAsset, defaultRenderPipeline
  static fresh get RenderPipelineAsset[] allConfiguredRenderPipelines; static T GetRenderPipelineSettings<T>()
class GraphicsStateCollection : Object
  get $ cacheMissCollection; Unity.Jobs::JobHandle WarmUp(Unity.Jobs::JobHandle dependency=)
  Unity.Jobs::JobHandle WarmUpProgressively(int, Unity.Jobs::JobHandle dependency=)
  Unity.Jobs::JobHandle WarmUp(Unity.Jobs::JobHandle, bool)
  Unity.Jobs::JobHandle WarmUpProgressively(int, Unity.Jobs::JobHandle, bool)
opaque struct GraphicsStateCollection.GraphicsState
  field VertexAttributeDescriptor[] vertexAttributes; field AttachmentDescriptor[] attachments
  field SubPassDescriptor[] subPasses; field RenderStateBlock renderState
  field ? topology, forceCullMode, shadingRateCombinerPrimitive, shadingRateCombinerFragment, baseShadingRate
  field float depthBias, slopeDepthBias
  field int depthAttachmentIndex, subPassIndex, shadingRateIndex, multiviewCount, sampleCount
  field bool wireframe, invertCulling, negativeScale, invertProjection
  acts void SetMeshData(Mesh, int, Renderer renderer=) -> ?
  acts void SetRenderPassData(int, Unity.Collections::NativeArray<AttachmentDescriptor>, Unity.Collections::NativeArray<SubPassDescriptor>, int subPassIndex=, int depthAttachmentIndex=, int shadingRateIndex=) -> ?
  acts void SetRenderStateData(Shader, PassIdentifier) -> ?
opaque struct GraphicsStateCollection.ShaderVariant
  field Shader shader; field PassIdentifier passId; field LocalKeyword[] keywords
  new(Shader, PassIdentifier, LocalKeyword[]); acts new(Material, PassIdentifier)
class GraphicsTexture : IDisposable
  get GraphicsTextureDescriptor descriptor; static prop $ active
opaque struct GraphicsTextureDescriptor
  field int width, height, depth, arrayLength, mipCount, numSamples; field ? format, dimension, flags; new()
opaque struct LODParameters : IEquatable<$>
  prop bool isOrthographic; prop Vector3 cameraPosition; prop float fieldOfView, orthoSize; prop int cameraPixelHeight
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct LightShadowCasterCullingInfo
  field RangeInt splitRange; field ? projectionType; field ushort splitExclusionMask
readonly opaque struct LocalKeyword : IEquatable<$>
  get string name; get bool isDynamic, isOverridable, isValid; get ? type; acts new(Shader, string)
  acts new(ComputeShader, string); acts new(RayTracingShader, string); string ToString(); bool Equals(object)
  bool Equals($); int GetHashCode()
readonly handle LocalKeywordSpace : IEquatable<$>
  fresh get LocalKeyword[] keywords; fresh get string[] keywordNames; get uint keywordCount
  LocalKeyword FindKeyword(string); bool Equals(object); bool Equals($); int GetHashCode()
class MachineLearningContext : IDisposable
opaque struct MachineLearningOperator : IEquatable<$>
  get bool IsValid; bool Equals($); bool Equals(object); int GetHashCode()
static class MachineLearningOperatorFactory
opaque struct MachineLearningOperatorFactory.ConvDescriptor
  field MachineLearningTensorDescriptor X, K, B, O; field int groups; field ReadOnlySpan<int> strides, pads, dilations
  field ? fusedActivation
opaque struct MachineLearningOperatorFactory.GemmDescriptor
  field MachineLearningTensorDescriptor X, Y, Z, O; field bool transposeX, transposeY; field float alpha, beta
  field ? fusedActivation
opaque struct MachineLearningOperatorFactory.IdentityDescriptor
  field MachineLearningTensorDescriptor X, O
opaque struct MachineLearningOperatorFactory.ReduceDescriptor
  field MachineLearningTensorDescriptor X, O; field ? reduceFunc; field ReadOnlySpan<int> axes
opaque struct MachineLearningTensorDescriptor : IEquatable<$>
  field ? dataType; field MachineLearningTensorShape shape; int GetHashCode(); bool Equals($); bool Equals(object)
  new(?, MachineLearningTensorShape); static $ NullTensor()
opaque struct MachineLearningTensorShape : IEquatable<$>
  field uint rank, D0, D1, D2, D3, D4, D5, D6, D7; int GetHashCode(); bool Equals($); bool Equals(object)
opaque struct MetadataValue
  field int NameID; field uint Value
class ObjectIdRequest
  prop RenderTexture destination; get ObjectIdResult result
class ObjectIdResult
  get Object[] idToObjectMapping
class OnDemandRendering
class PIX
readonly opaque struct PassIdentifier : IEquatable<$>
  get uint SubshaderIndex, PassIndex; new(uint, uint); bool Equals(object); bool Equals($); int GetHashCode()
opaque struct PlatformKeywordSet
  bool IsEnabled(?); void Enable|Disable(?) -> *
opaque struct RasterState : IEquatable<$>
  static readonly field $ defaultValue; prop ? cullingMode; prop bool depthClip, conservative; prop int offsetUnits
  prop float offsetFactor; new(? cullingMode=, int offsetUnits=, float offsetFactor=, bool depthClip=); bool Equals($)
  bool Equals(object); int GetHashCode()
opaque struct RayTracingAABBsInstanceConfig
  prop GraphicsBuffer aabbBuffer; prop int aabbCount, layer; prop uint aabbOffset, mask
  prop bool dynamicGeometry, opaqueMaterial, accelerationStructureBuildFlagsOverride; prop Material material
  prop MaterialPropertyBlock materialProperties; prop ? accelerationStructureBuildFlags; new()
  new(GraphicsBuffer, int, bool, Material)
class RayTracingAccelerationStructure : IDisposable
  RayTracingInstanceCullingResults CullInstances(ref? RayTracingInstanceCullingConfig)
opaque struct RayTracingAccelerationStructure.BuildSettings
  prop ? buildFlags; prop Vector3 relativeOrigin; new(); new(?, Vector3)
opaque struct RayTracingAccelerationStructure.Settings
  field ? managementMode, rayTracingModeMask; field int layerMask
  prop ? buildFlagsStaticGeometries, buildFlagsDynamicGeometries; prop bool enableCompaction; new(); new(?, ?, int)
  new(?, ?, int, ?, ?)
opaque struct RayTracingGeometryInstanceConfig
  prop GraphicsBuffer vertexBuffer, indexBuffer; prop VertexAttributeDescriptor[] vertexAttributes
  prop uint vertexStart, indexStart, renderingLayerMask, mask; prop int vertexCount, indexCount, layer
  prop ? subMeshFlags, rayTracingMode, motionVectorMode, lightProbeUsage, accelerationStructureBuildFlags
  prop bool dynamicGeometry, enableTriangleCulling, frontTriangleCounterClockwise, accelerationStructureBuildFlagsOverride
  prop Material material; prop MaterialPropertyBlock materialProperties
  prop LightProbeProxyVolume lightProbeProxyVolume; new()
  new(GraphicsBuffer, VertexAttributeDescriptor[], GraphicsBuffer, Material)
opaque struct RayTracingInstanceCullingConfig
  field ? flags; field Vector3 sphereCenter; field float sphereRadius, minSolidAngle; field Plane[] planes
  field RayTracingInstanceCullingTest[] instanceTests; field RayTracingInstanceCullingMaterialTest materialTest
  field RayTracingInstanceMaterialConfig transparentMaterialConfig, alphaTestedMaterialConfig
  field RayTracingSubMeshFlagsConfig subMeshFlagsConfig
  field RayTracingInstanceTriangleCullingConfig triangleCullingConfig; field LODParameters lodParameters
opaque struct RayTracingInstanceCullingMaterialTest
  field string[] requiredShaderPasses, deniedShaderPasses
  field RayTracingInstanceCullingShaderTagConfig[] requiredShaderTags
opaque struct RayTracingInstanceCullingResults
  field RayTracingInstanceMaterialCRC[] materialsCRC; field bool transformsChanged
opaque struct RayTracingInstanceCullingShaderTagConfig
  field ShaderTagId tagId, tagValueId
opaque struct RayTracingInstanceCullingTest
  field uint instanceMask; field int layerMask, shadowCastingModeMask
  field bool allowOpaqueMaterials, allowTransparentMaterials, allowAlphaTestedMaterials, allowVisualEffects
opaque struct RayTracingInstanceMaterialCRC
  field EntityId entityId; field int crc
opaque struct RayTracingInstanceMaterialConfig
  field int renderQueueLowerBound, renderQueueUpperBound
  field RayTracingInstanceCullingShaderTagConfig[] optionalShaderTags; field string[] optionalShaderKeywords
opaque struct RayTracingInstanceTriangleCullingConfig
  field string[] optionalDoubleSidedShaderKeywords
  field bool frontTriangleCounterClockwise, checkDoubleSidedGIMaterial, forceDoubleSided
opaque struct RayTracingMeshInstanceConfig
  field Mesh mesh; field uint subMeshIndex, renderingLayerMask, mask
  field ? subMeshFlags, motionVectorMode, lightProbeUsage; field Material material
  field MaterialPropertyBlock materialProperties; field bool enableTriangleCulling, frontTriangleCounterClockwise
  field int layer, meshLod; field LightProbeProxyVolume lightProbeProxyVolume
  prop ? rayTracingMode, accelerationStructureBuildFlags
  prop bool dynamicGeometry, accelerationStructureBuildFlagsOverride; new(); new(Mesh, uint, Material)
opaque struct RayTracingMultiGeometryInstanceConfig
  prop GraphicsBuffer vertexBuffer, indexBuffer; prop VertexAttributeDescriptor[] vertexAttributes
  prop ? rayTracingMode, motionVectorMode, accelerationStructureBuildFlags; prop Material[] materials
  prop RayTracingSubGeometryDesc[] subGeometries
  prop bool subGeometriesValidation, enableTriangleCulling, frontTriangleCounterClockwise, accelerationStructureBuildFlagsOverride
  prop MaterialPropertyBlock materialProperties; prop int layer; prop uint renderingLayerMask, mask; new()
class RayTracingShader : Object
  get LocalKeywordSpace keywordSpace; fresh prop string[] shaderKeywords; fresh prop LocalKeyword[] enabledKeywords
opaque struct RayTracingSubGeometryDesc
  prop ? flags; prop int id, indexStart, indexCount, vertexStart, vertexCount; new(); new(int, int, int id=, ? flags=)
opaque struct RayTracingSubMeshFlagsConfig
  field ? opaqueMaterials, transparentMaterials, alphaTestedMaterials
opaque struct ReflectionProbeBlendInfo
  field ReflectionProbe probe; field float weight
class RenderPipeline
  get RenderPipelineGlobalSettings defaultSettings
class RenderPipeline.StandardRequest
  field RenderTexture destination
class RenderPipelineAsset : ScriptableObject
  get Material defaultMaterial, defaultParticleMaterial, defaultLineMaterial, defaultTerrainMaterial, defaultUIMaterial, defaultUIOverdrawMaterial, defaultUIETC1SupportedMaterial, default2DMaterial, default2DMaskMaterial
  get Shader autodeskInteractiveShader, autodeskInteractiveTransparentShader, autodeskInteractiveMaskedShader, terrainDetailLitShader, terrainDetailGrassShader, terrainDetailGrassBillboardShader, defaultShader, defaultSpeedTree7Shader, defaultSpeedTree8Shader, defaultSpeedTree9Shader
  get string[] renderingLayerMaskNames, prefixedRenderingLayerMaskNames
class RenderPipelineAsset<TRenderPipeline> : RenderPipelineAsset
class RenderPipelineGlobalSettings : ScriptableObject
class RenderPipelineGraphicsSettingsCollection
opaque struct RenderQueueRange : IEquatable<$>
  static readonly field int minimumBound, maximumBound; static get $ all, opaque, transparent
  prop int lowerBound, upperBound; new(int, int); bool Equals($); bool Equals(object); int GetHashCode()
opaque struct RenderStateBlock : IEquatable<$>
  prop BlendState blendState; prop RasterState rasterState; prop DepthState depthState; prop StencilState stencilState
  prop int stencilReference; prop ? mask; new(?); bool Equals($); bool Equals(object); int GetHashCode()
opaque struct RenderTargetBinding
  prop RenderTargetIdentifier[] colorRenderTargets; prop RenderTargetIdentifier depthRenderTarget
  prop ?[] colorLoadActions, colorStoreActions; prop ? depthLoadAction, depthStoreAction, flags
  new(RenderTargetIdentifier[], ?[], ?[], RenderTargetIdentifier, ?, ?)
  new(RenderTargetIdentifier, ?, ?, RenderTargetIdentifier, ?, ?); acts new(RenderTargetSetup)
opaque struct RenderTargetBlendState : IEquatable<$>
  static get $ defaultValue
  prop ? writeMask, sourceColorBlendMode, destinationColorBlendMode, sourceAlphaBlendMode, destinationAlphaBlendMode, colorBlendOperation, alphaBlendOperation
  new(? writeMask=, ? sourceColorBlendMode=, ? destinationColorBlendMode=, ? sourceAlphaBlendMode=, ? destinationAlphaBlendMode=, ? colorBlendOperation=, ? alphaBlendOperation=)
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct RenderTargetIdentifier : IEquatable<$>
  static readonly field $ Invalid; static readonly field int AllDepthSlices; acts string ToString()
  acts int GetHashCode() -> ?; bool Equals($); bool Equals(object)
opaque struct RendererList
  static readonly field $ nullRendererList; get bool isValid
opaque struct RendererListParams : IEquatable<$>
  static readonly field $ Invalid; field CullingResults cullingResults; field DrawingSettings drawSettings
  field FilteringSettings filteringSettings; field ShaderTagId tagName; field bool isPassTagName
  field ? tagValues, stateBlocks; new(CullingResults, DrawingSettings, FilteringSettings); bool Equals($)
  bool Equals(object); int GetHashCode()
handle ScopedRenderPass : IDisposable
  void Dispose()
handle ScopedSubPass : IDisposable
  void Dispose()
opaque struct ScriptableCullingParameters : IEquatable<$>
  static readonly field int maximumCullingPlaneCount, layerCount
  prop int maximumVisibleLights, numIterationsEnclosingSphere, cullingPlaneCount, splitPlaneCount, maximumPortalCullingJobs
  prop bool conservativeEnclosingSphere, isOrthographic; prop LODParameters lodParameters; prop uint cullingMask
  prop Matrix4x4 cullingMatrix, stereoViewMatrix, stereoProjectionMatrix; prop Vector3 origin
  prop float shadowDistance, shadowNearPlaneOffset, stereoSeparationDistance, accurateOcclusionThreshold
  prop ? cullingOptions, reflectionProbeSortingCriteria; prop CameraProperties cameraProperties
  static get int cullingJobsLowerLimit, cullingJobsUpperLimit; float GetLayerCullingDistance(int)
  void SetLayerCullingDistance(int, float) -> *; Plane GetSplitCullingPlane|GetCullingPlane(int)
  void SetSplitCullingPlane|SetCullingPlane(int, Plane) -> *; bool Equals($); bool Equals(object); int GetHashCode()
handle ScriptableRenderContext
  void BeginRenderPass(int, int, int, int, Unity.Collections::NativeArray<AttachmentDescriptor>, int, int)
  void BeginRenderPass(int, int, int, int, Unity.Collections::NativeArray<AttachmentDescriptor>, int depthAttachmentIndex=)
  void BeginRenderPass(int, int, int, Unity.Collections::NativeArray<AttachmentDescriptor>, int, int)
  void BeginRenderPass(int, int, int, Unity.Collections::NativeArray<AttachmentDescriptor>, int depthAttachmentIndex=)
  ScopedRenderPass BeginScopedRenderPass(int, int, int, Unity.Collections::NativeArray<AttachmentDescriptor>, int, int)
  ScopedRenderPass BeginScopedRenderPass(int, int, int, Unity.Collections::NativeArray<AttachmentDescriptor>, int depthAttachmentIndex=)
  void BeginSubPass(Unity.Collections::NativeArray<int>, Unity.Collections::NativeArray<int>, bool, bool)
  void BeginSubPass(Unity.Collections::NativeArray<int>, Unity.Collections::NativeArray<int>, bool isDepthStencilReadOnly=)
  void BeginSubPass(Unity.Collections::NativeArray<int>, bool, bool)
  void BeginSubPass(Unity.Collections::NativeArray<int>, bool isDepthStencilReadOnly=)
  ScopedSubPass BeginScopedSubPass(Unity.Collections::NativeArray<int>, Unity.Collections::NativeArray<int>, bool, bool)
  ScopedSubPass BeginScopedSubPass(Unity.Collections::NativeArray<int>, Unity.Collections::NativeArray<int>, bool isDepthStencilReadOnly=)
  ScopedSubPass BeginScopedSubPass(Unity.Collections::NativeArray<int>, bool, bool)
  ScopedSubPass BeginScopedSubPass(Unity.Collections::NativeArray<int>, bool isDepthStencilReadOnly=)
  void EndSubPass|EndRenderPass|InvokeOnRenderObjectCallback()
  bool SubmitForRenderPassValidation|HasInvokeOnRenderObjectCallbacks()
  void DrawRenderers(CullingResults, ref? DrawingSettings, ref? FilteringSettings)
  void DrawRenderers(CullingResults, ref? DrawingSettings, ref? FilteringSettings, ref? RenderStateBlock)
  void DrawRenderers(CullingResults, ref? DrawingSettings, ref? FilteringSettings, Unity.Collections::NativeArray<ShaderTagId>, Unity.Collections::NativeArray<RenderStateBlock>)
  void DrawRenderers(CullingResults, ref? DrawingSettings, ref? FilteringSettings, ShaderTagId, bool, Unity.Collections::NativeArray<ShaderTagId>, Unity.Collections::NativeArray<RenderStateBlock>)
  void DrawShadows(ref? ShadowDrawingSettings); void ExecuteCommandBufferAsync(CommandBuffer, ?)
  void StereoEndRender|StartMultiEye|StopMultiEye|DrawSkybox|DrawWireOverlay|DrawUIOverlay(Camera)
  void StereoEndRender|StartMultiEye(Camera, int); void StereoEndRender(Camera, int, bool); void DrawGizmos(Camera, ?)
  CullingResults Cull(ref? ScriptableCullingParameters)
  void CullShadowCasters(CullingResults, ShadowCastersCullingInfos); bool Equals($); bool Equals(object)
  int GetHashCode(); RendererList CreateRendererList(UnityEngine.Rendering.RendererUtils::RendererListDesc)
  RendererList CreateRendererList(ref? RendererListParams)
  RendererList CreateShadowRendererList(ref? ShadowDrawingSettings)
  RendererList CreateSkyboxRendererList(Camera, Matrix4x4, Matrix4x4, Matrix4x4, Matrix4x4)
  RendererList CreateSkyboxRendererList(Camera, Matrix4x4, Matrix4x4)
  RendererList CreateSkyboxRendererList|CreateUIOverlayRendererList|CreateWireOverlayRendererList(Camera)
  RendererList CreateGizmoRendererList|CreateUIOverlayRendererList(Camera, ?)
  void PrepareRendererListsAsync(List<RendererList>); ? QueryRendererListStatus(RendererList)
opaque struct ShaderKeyword
  get string name; get int index; acts new(string); acts new(Shader, string); acts new(ComputeShader, string)
  bool IsValid(); bool IsValid(ComputeShader); bool IsValid(Shader); string ToString()
handle ShaderKeywordSet
  bool IsEnabled(ShaderKeyword); bool IsEnabled(GlobalKeyword); bool IsEnabled(LocalKeyword)
  void Enable|Disable(ShaderKeyword); ShaderKeyword[] GetShaderKeywords(); string ToString()
opaque struct ShaderTagId : IEquatable<$>
  static readonly field $ none; get string name; acts new(string); bool Equals(object); bool Equals($)
  int GetHashCode()
static class ShadingRateImage
  Vector2Int GetAllocTileSize(Vector2Int); Vector2Int GetAllocTileSize(int, int)
  RenderTextureDescriptor GetRenderTextureDescriptor(int, int, int volumeDepth=, ? textureDimension=)
static class ShadingRateInfo
  get Vector2Int imageTileSize; fresh get ?[] availableFragmentSizes
opaque struct ShadowCastersCullingInfos
  field Unity.Collections::NativeArray<ShadowSplitData> splitBuffer
  field Unity.Collections::NativeArray<LightShadowCasterCullingInfo> perLightInfos
opaque struct ShadowDrawingSettings : IEquatable<$>
  prop CullingResults cullingResults; prop int lightIndex, splitIndex; prop bool useRenderingLayerMaskTest
  prop uint batchLayerMask; prop ShadowSplitData splitData; prop ? objectsFilter, projectionType
  new(CullingResults, int); new(CullingResults, int, ?); acts bool Equals($) -> ?; acts bool Equals(object) -> ?
  int GetHashCode()
opaque struct ShadowSplitData : IEquatable<$>
  static readonly field int maximumCullingPlaneCount; prop int cullingPlaneCount; prop Vector4 cullingSphere
  prop Matrix4x4 cullingMatrix; prop float cullingNearPlane, shadowCascadeBlendCullingFactor; Plane GetCullingPlane(int)
  void SetCullingPlane(int, Plane) -> *; bool Equals($); bool Equals(object); int GetHashCode()
class SortingGroup : Behaviour
opaque struct SortingLayerRange : IEquatable<$>
  prop short lowerBound, upperBound; static get $ all; new(short, short); bool Equals($); bool Equals(object)
  int GetHashCode()
opaque struct SortingSettings : IEquatable<$>
  prop Matrix4x4 worldToCameraMatrix; prop Vector3 cameraPosition, customAxis; prop ? criteria, distanceMetric
  acts new(Camera); bool Equals($); bool Equals(object); int GetHashCode()
opaque struct SphericalHarmonicsL2
  readonly acts void Evaluate(Vector3[], Color[]); readonly int GetHashCode(); readonly bool Equals(object)
  readonly bool Equals($)
class SplashScreen
opaque struct StencilState : IEquatable<$>
  static get $ defaultValue; prop bool enabled; prop byte readMask, writeMask
  prop ? compareFunctionFront, passOperationFront, failOperationFront, zFailOperationFront, compareFunctionBack, passOperationBack, failOperationBack, zFailOperationBack
  new(bool enabled=, byte readMask=, byte writeMask=, ? compareFunction=, ? passOperation=, ? failOperation=, ? zFailOperation=)
  new(bool, byte, byte, ?, ?, ?, ?, ?, ?, ?, ?)
  void SetCompareFunction|SetPassOperation|SetFailOperation|SetZFailOperation(?) -> *; bool Equals($)
  bool Equals(object); int GetHashCode()
opaque struct SubMeshDescriptor
  prop Bounds bounds; prop ? topology; prop int indexStart, indexCount, baseVertex, firstVertex, vertexCount
  new(int, int, ? topology=); string ToString()
opaque struct SubPassDescriptor
  field AttachmentIndexArray inputs, colorOutputs; field ? flags
class SupportedRenderingFeatures
  static prop $ active
opaque struct ThreadedBatchContext
  field IntPtr batchRendererGroup
  acts BatchID AddBatch(Unity.Collections::NativeArray<MetadataValue>, GraphicsBufferHandle)
  acts BatchID AddBatch(Unity.Collections::NativeArray<MetadataValue>, GraphicsBufferHandle, uint, uint)
  acts void SetBatchBuffer(BatchID, GraphicsBufferHandle); acts void RemoveBatch(BatchID)
opaque struct VertexAttributeDescriptor : IEquatable<$>
  prop ? attribute, format; prop int dimension, stream; new(? attribute=, ? format=, int dimension=, int stream=)
  string ToString(); int GetHashCode(); bool Equals(object); bool Equals($)
opaque struct VisibleLight : IEquatable<$>
  get Light light; prop ? lightType; prop Color finalColor; prop Rect screenRect; prop Matrix4x4 localToWorldMatrix
  prop float range, spotAngle, innerSpotAngle, shapeRadius; prop Vector2 areaSize
  prop bool intersectsNearPlane, intersectsFarPlane; get bool forcedVisible; bool Equals($); bool Equals(object)
  int GetHashCode()
opaque struct VisibleReflectionProbe : IEquatable<$>
  get Texture texture; get ReflectionProbe reflectionProbe; prop Bounds bounds; prop Matrix4x4 localToWorldMatrix
  prop Vector4 hdrData; prop Vector3 center; prop float blendDistance; prop int importance; prop bool isBoxProjection
  bool Equals($); bool Equals(object); int GetHashCode()
class Watermark

namespace UnityEngine.Rendering.RendererUtils

opaque struct RendererListDesc
  field ? sortingCriteria, rendererConfiguration, stateBlock
  field UnityEngine.Rendering::RenderQueueRange renderQueueRange; field Shader overrideShader
  field Material overrideMaterial; field bool excludeObjectMotionVectors
  field int layerMask, overrideMaterialPassIndex, overrideShaderPassIndex; field uint renderingLayerMask
  prop uint batchLayerMask; new(UnityEngine.Rendering::ShaderTagId, UnityEngine.Rendering::CullingResults, Camera)
  new(UnityEngine.Rendering::ShaderTagId[], UnityEngine.Rendering::CullingResults, Camera); acts bool IsValid()

namespace UnityEngine.Rendering.VirtualTexturing

static class Debugging
opaque struct Debugging.Handle
  field long handle; field string group, name; field int numLayers; field Material material
static class EditorHelpers
opaque struct GPUCacheSetting
  field ? format; field uint sizeInMegaBytes
static class Procedural
class Procedural.CPUTextureStack : Procedural.TextureStackBase<Procedural.CPUTextureStackRequestParameters>
opaque struct Procedural.CPUTextureStackRequestLayerParameters
  get int scanlineSize, mipScanlineSize; get bool requiresCachedMip
  Unity.Collections::NativeArray<T> GetData|GetMipData<T>()
opaque struct Procedural.CPUTextureStackRequestParameters
  field int level, x, y, width, height, numLayers; Procedural.CPUTextureStackRequestLayerParameters GetLayer(int)
opaque struct Procedural.CreationParameters
  static readonly field int MaxNumLayers, MaxRequestsPerFrameSupported
  field int width, height, maxActiveRequests, tilesize; field ?[] layers; field ? filterMode
class Procedural.GPUTextureStack : Procedural.TextureStackBase<Procedural.GPUTextureStackRequestParameters>
opaque struct Procedural.GPUTextureStackRequestLayerParameters
  field int destX, destY; field UnityEngine.Rendering::RenderTargetIdentifier dest; acts int GetWidth|GetHeight() -> ?
opaque struct Procedural.GPUTextureStackRequestParameters
  field int level, x, y, width, height, numLayers; Procedural.GPUTextureStackRequestLayerParameters GetLayer(int)
class Procedural.TextureStackBase<T> : IDisposable
handle Procedural.TextureStackRequestHandle<T> : IEquatable<$>
  bool Equals(object); bool Equals($); int GetHashCode(); void CompleteRequest(?)
  void CompleteRequest(?, UnityEngine.Rendering::CommandBuffer); T GetRequestParameters()
  static void GetRequestParameters(Unity.Collections::NativeSlice<$>, Unity.Collections::NativeSlice<T>)
class Resolver : IDisposable

namespace UnityEngine.SceneManagement

opaque struct CreateSceneParameters
  prop ? localPhysicsMode; new(?)
opaque struct LoadSceneParameters
  prop ? loadSceneMode, localPhysicsMode; new(?); new(?, ?)
handle Scene
  get SceneHandle handle; get Unity.Loading::LoadableSceneId loadableSceneId; get bool isDirty; prop bool isSubScene
  int GetHashCode(); bool Equals(object)
opaque struct SceneHandle : IEquatable<$>
  static get $ None; bool Equals(object); bool Equals($); int GetHashCode(); string ToString(); string ToString(string)
  string ToString(string, ?); ulong GetRawData(); static $ FromRawData(ulong)
class SceneManager
  static Scene GetSceneByPath(string); static Scene GetSceneByLoadableSceneId(Unity.Loading::LoadableSceneId)
  static Scene GetSceneByBuildIndex(int)
class SceneManagerAPI
  static prop $ overrideAPI; Scene GetSceneByBuildIndex(int)

namespace UnityEngine.Scripting

static class GarbageCollector

namespace UnityEngine.Serialization

class ManagedReferenceUtility
class UnitySurrogateSelector

namespace UnityEngine.Shaders

class Utility
static class VariantsUploadedToGpuLastFrame
  VariantsUploadedToGpuLastFrame.UploadData GetUploadData(uint)
readonly opaque struct VariantsUploadedToGpuLastFrame.UploadData
  readonly field UnityEngine.Rendering::LocalKeyword[] keywords; readonly field Shader shader
  readonly field UnityEngine.Rendering::PassIdentifier passIdentifier; readonly field double uploadTimeInMilliseconds
  readonly field ? stages

namespace UnityEngine.SocialPlatforms

interface IAchievement
interface ILeaderboard
  prop Range range; get IScore localUserScore; get IScore[] scores
interface IScore
class Local
opaque struct Range
  field int from, count; new(int, int)

namespace UnityEngine.SocialPlatforms.Impl

class Achievement : UnityEngine.SocialPlatforms::IAchievement
class AchievementDescription
  get Texture2D image
class Leaderboard : UnityEngine.SocialPlatforms::ILeaderboard
  prop UnityEngine.SocialPlatforms::Range range; get UnityEngine.SocialPlatforms::IScore localUserScore
  get UnityEngine.SocialPlatforms::IScore[] scores
class LocalUser : UserProfile
class Score : UnityEngine.SocialPlatforms::IScore
class UserProfile
  field Texture2D m_Image; get Texture2D image

namespace UnityEngine.Sprites

class DataUtility
  static Vector4 GetInnerUV|GetOuterUV|GetPadding(Sprite); static Vector2 GetMinSize(Sprite)

namespace UnityEngine.Subsystems

class ExampleSubsystem : IntegratedSubsystem<ExampleSubsystemDescriptor>
class ExampleSubsystemDescriptor : IntegratedSubsystemDescriptor<ExampleSubsystem>

namespace UnityEngine.SubsystemsImplementation

class SubsystemDescriptorWithProvider
class SubsystemDescriptorWithProvider<TSubsystem, TProvider> : SubsystemDescriptorWithProvider
  TSubsystem Create()
class SubsystemProvider
class SubsystemProvider<TSubsystem> : SubsystemProvider
class SubsystemProxy<TSubsystem, TProvider>
  get TProvider provider
class SubsystemWithProvider
class SubsystemWithProvider<TSubsystem, TSubsystemDescriptor, TProvider> : SubsystemWithProvider
  get TSubsystemDescriptor subsystemDescriptor; get TProvider provider

namespace UnityEngine.TerrainTools

opaque struct BrushTransform
  readonly get Vector2 brushOrigin, brushU, brushV, targetOrigin, targetX, targetY; new(Vector2, Vector2, Vector2)
  Rect GetBrushXYBounds(); static $ FromRect(Rect); Vector2 ToBrushUV|FromBrushUV(Vector2)
class PaintContext
  get Terrain originTerrain; get RectInt pixelRect; get Vector2 pixelSize
  get RenderTexture sourceRenderTexture, destinationRenderTexture, oldRenderTexture
  RectInt GetClippedPixelRectInTerrainPixels|GetClippedPixelRectInRenderTexturePixels(int)
interface PaintContext.ITerrainInfo
  get Terrain terrain; get RectInt clippedTerrainPixels, clippedPCPixels, paddedTerrainPixels, paddedPCPixels
static class TerrainPaintUtility

namespace UnityEngine.TerrainUtils

class TerrainMap
readonly opaque struct TerrainTileCoord
  readonly field int tileX, tileZ; new(int, int)

namespace UnityEngine.TextCore

opaque struct FaceInfo
  prop string familyName, styleName
  prop float pointSize, scale, lineHeight, ascentLine, capLine, meanLine, baseline, descentLine, superscriptOffset, superscriptSize, subscriptOffset, subscriptSize, underlineOffset, underlineThickness, strikethroughOffset, strikethroughThickness, tabWidth
  bool Compare($)
class Glyph
  prop GlyphMetrics metrics; prop GlyphRect glyphRect
opaque struct GlyphMetrics : IEquatable<$>
  prop float width, height, horizontalBearingX, horizontalBearingY, horizontalAdvance
  new(float, float, float, float, float); acts int GetHashCode() -> ?; acts bool Equals(object) -> ?
  acts bool Equals($) -> ?
opaque struct GlyphRect : IEquatable<$>
  prop int x, y, width, height; static get $ zero; new(int, int, int, int); new(Rect); acts int GetHashCode() -> ?
  acts bool Equals(object) -> ?; acts bool Equals($) -> ?

namespace UnityEngine.TextCore.LowLevel

class FontEngine
  static UnityEngine.TextCore::FaceInfo GetFaceInfo()
opaque struct GlyphAdjustmentRecord : IEquatable<$>
  prop uint glyphIndex; prop GlyphValueRecord glyphValueRecord; new(uint, GlyphValueRecord); acts int GetHashCode() -> ?
  acts bool Equals(object) -> ?; acts bool Equals($) -> ?
opaque struct GlyphPairAdjustmentRecord : IEquatable<$>
  prop GlyphAdjustmentRecord firstAdjustmentRecord, secondAdjustmentRecord; prop ? featureLookupFlags
  new(GlyphAdjustmentRecord, GlyphAdjustmentRecord); acts int GetHashCode() -> ?; acts bool Equals(object) -> ?
  acts bool Equals($) -> ?
opaque struct GlyphValueRecord : IEquatable<$>
  prop float xPlacement, yPlacement, xAdvance, yAdvance; new(float, float, float, float); acts int GetHashCode() -> ?
  acts bool Equals(object) -> ?; acts bool Equals($) -> ?

namespace UnityEngine.TextCore.Text

class Character : TextElement
class FastAction
class FastAction<A>
class FastAction<A, B>
class FastAction<A, B, C>
class FontAsset : TextAsset
  prop FontAssetCreationEditorSettings fontAssetCreationEditorSettings; get Font sourceFontFile
  prop UnityEngine.TextCore::FaceInfo faceInfo; get Texture2D atlasTexture; prop Texture2D[] atlasTextures
  get FontWeightPair[] fontWeightTable; get FontFeatureTable fontFeatureTable
opaque struct FontAssetCreationEditorSettings
  field string sourceFontFileGUID, characterSequence, referencedFontAssetGUID, referencedTextAssetGUID
  field int faceIndex, pointSizeSamplingMode, padding, paddingMode, packingMode, atlasWidth, atlasHeight, characterSetSelectionMode, fontStyle, renderMode
  field float pointSize, fontStyleModifier; field bool includeFontFeatures
class FontFeatureTable
opaque struct FontWeightPair
  field FontAsset regularTypeface, italicTypeface
class SpriteAsset : TextAsset
  get UnityEngine.TextCore::FaceInfo faceInfo; get Texture spriteSheet
class SpriteCharacter : TextElement
class SpriteGlyph : UnityEngine.TextCore::Glyph
  field Sprite sprite
class TextAsset : ScriptableObject
  get EntityId entityId; prop Material material
class TextColorGradient : ScriptableObject
  field Color topLeft, topRight, bottomLeft, bottomRight
class TextElement
  prop TextAsset textAsset; prop UnityEngine.TextCore::Glyph glyph
class TextSettings : ScriptableObject
  field FontAsset m_DefaultFontAsset; field SpriteAsset m_DefaultSpriteAsset; field TextStyleSheet m_DefaultStyleSheet
  field UnicodeLineBreakingRules m_UnicodeLineBreakingRules; prop FontAsset defaultFontAsset
  prop UnicodeLineBreakingRules lineBreakingRules; prop SpriteAsset defaultSpriteAsset
  prop TextStyleSheet defaultStyleSheet
class TextStyle
  static get $ NormalStyle; get uint[] styleOpeningTagArray, styleClosingTagArray
class TextStyleSheet : ScriptableObject
class UnicodeLineBreakingRules
  get UnityEngine::TextAsset lineBreakingRules, leadingCharacters, followingCharacters

namespace UnityEngine.Tilemaps

class ITilemap
  get Vector3Int origin, size; get Bounds localBounds; get BoundsInt cellBounds; Color GetColor(Vector3Int)
  Matrix4x4 GetTransformMatrix(Vector3Int); TileBase GetTile(Vector3Int); T GetTile<T>(Vector3Int)
  EntityId GetTileEntityId(Vector3Int); T GetComponent<T>()
class Tile : TileBase
  prop Sprite sprite; prop Color color; prop Matrix4x4 transform; prop GameObject gameObject
opaque struct TileAnimationData
  prop Sprite[] animatedSprites; prop float animationSpeed, animationStartTime; prop ? flags
opaque struct TileAnimationEntityIdData
  prop float animationSpeed, animationStartTime; prop ? flags
class TileBase : ScriptableObject
  get EntityId cachedEntityId
opaque struct TileChangeData
  prop Vector3Int position; prop TileBase tile; prop Color color; prop Matrix4x4 transform
  new(Vector3Int, TileBase, Color, Matrix4x4)
opaque struct TileData
  acts prop Sprite sprite; prop EntityId spriteEntityId, gameObjectEntityId; prop Color color; prop Matrix4x4 transform
  acts prop GameObject gameObject; prop ? flags, colliderType
class Tilemap
  get Grid layoutGrid; get Vector3Int editorPreviewOrigin, editorPreviewSize; Vector3 GetCellCenterLocal(Vector3Int)
  TileBase GetTile|GetEditorPreviewTile(Vector3Int); T GetTile|GetEditorPreviewTile<T>(Vector3Int)
  EntityId GetTileEntityId|GetEditorPreviewTileEntityId(Vector3Int)
  Matrix4x4 GetEditorPreviewTransformMatrix(Vector3Int); Color GetEditorPreviewColor(Vector3Int)
  Tilemap.TileArray GetUsedTiles(Unity.Collections::Allocator allocator=)
  Tilemap.TileArray GetUsedTiles(Unity.Collections::MemoryLabel)
  Tilemap.SpriteArray GetUsedSprites(Unity.Collections::Allocator allocator=)
  Tilemap.SpriteArray GetUsedSprites(Unity.Collections::MemoryLabel)
  Tilemap.TileArray GetTiles(BoundsInt, Unity.Collections::Allocator allocator=)
  Tilemap.TileArray GetTiles(BoundsInt, Unity.Collections::MemoryLabel)
  int GetTiles(BoundsInt, out Tilemap.PositionArray, out Tilemap.TileArray, Unity.Collections::Allocator allocator=, bool withinBounds=)
  int GetTiles(BoundsInt, out Tilemap.PositionArray, out Tilemap.TileArray, Unity.Collections::MemoryLabel, bool withinBounds=)
handle Tilemap.PositionArray : IEnumerable<Vector3Int>, IDisposable
  readonly get int Length; readonly get Vector3Int this[int]; readonly IEnumerator<Vector3Int> GetEnumerator()
  void Dispose()
handle Tilemap.SpriteArray : IEnumerable<Sprite>, IDisposable
  readonly get int Length; readonly get Sprite this[int]; readonly IEnumerator<Sprite> GetEnumerator(); void Dispose()
opaque struct Tilemap.SyncTile
  get Vector3Int position; get TileBase tile; get TileData tileData
handle Tilemap.TileArray : IEnumerable<TileBase>, IDisposable
  get int Length; prop TileBase this[int]; new(int, Unity.Collections::Allocator)
  new(int, Unity.Collections::MemoryLabel); readonly IEnumerator<TileBase> GetEnumerator(); void Dispose()
class TilemapCollider2D : Collider2D
class TilemapRenderer : Renderer
  prop Vector3Int chunkSize; prop Vector3 chunkCullingBounds

namespace UnityEngine.U2D

opaque struct AngleRangeInfo
  field float start, end; field uint order; field int[] sprites
opaque struct AtlasPage
  field ObjectData[] assets; field TextureData[] packedTextures
class Light2DBase : MonoBehaviour
opaque struct ObjectData
  field EntityId asset; field Vector4 packInfo
opaque struct ShapeControlPoint
  field Vector3 position, leftTangent, rightTangent; field int mode
class SpriteAtlas : Object
class SpriteAtlasManager
opaque struct SpriteAtlasRuntimeConfig
  field float scaleMultiplier
opaque struct SpriteBlendShapeVertex
  field uint index; field Vector3 vertex, normal, tangent
opaque struct SpriteBone
  prop string name, guid; prop Vector3 position; prop Quaternion rotation; prop float length; prop int parentId
  prop Color32 color
opaque struct SpriteShapeMetaData
  field float height, bevelCutoff, bevelSize; field uint spriteIndex; field bool corner
opaque struct SpriteShapeParameters
  field Matrix4x4 transform; field Texture2D fillTexture; field uint fillScale, splineDetail
  field float angleThreshold, borderPivot, bevelCutoff, bevelSize
  field bool carpet, smartSprite, adaptiveUV, spriteBorders, stretchUV
class SpriteShapeRenderer : Renderer
  prop Color color; Unity.Collections::NativeArray<Bounds> GetBounds()
  Unity.Collections::NativeArray<SpriteShapeSegment> GetSegments(int)
opaque struct SpriteShapeSegment
  prop int geomIndex, indexCount, vertexCount, spriteIndex
class SpriteShapeUtility
opaque struct TextureData
  field EntityId texture; field string mapName

namespace UnityEngine.UIElements

class AbstractBaseField : BindableElement
  static readonly field PropertyName serializedPropertyCopyName; get Label labelElement, mixedValueLabel
class AbstractGenericMenu
class AbstractProgressBar : BindableElement
opaque struct Angle : IEquatable<$>
  prop float value; prop ? unit; static $ Degrees|Gradians|Radians|Turns|op_Implicit(float); new(float); new(float, ?)
  float ToDegrees|ToGradians|ToRadians|ToTurns(); bool Equals($); bool Equals(object); int GetHashCode()
  acts string ToString()
class AttachToPanelEvent : PanelChangedEventBase<$>
opaque struct AuthoringIdPath : IEquatable<$>
  get ReadOnlySpan<int> path; new(); new(params int[]); bool Equals($); int GetHashCode(); string ToString()
opaque struct Background : IEquatable<$>
  acts prop Texture2D texture; acts prop Sprite sprite; acts prop RenderTexture renderTexture
  acts prop VectorImage vectorImage; new(Texture2D); static acts $ FromTexture2D(Texture2D)
  static acts $ FromRenderTexture(RenderTexture); static acts $ FromSprite(Sprite)
  static acts $ FromVectorImage(VectorImage); acts Object GetSelectedImage(); acts bool IsEmpty()
  static $ op_Implicit(Texture2D); acts bool Equals($); acts bool Equals(object); acts int GetHashCode()
  acts string ToString()
opaque struct BackgroundPosition : IEquatable<$>
  field ? keyword; field Length offset; new(?); new(?, Length); bool Equals(object); bool Equals($)
  acts int GetHashCode() -> ?; string ToString()
static class BackgroundPropertyHelper
opaque struct BackgroundRepeat : IEquatable<$>
  field ? x, y; new(?, ?); bool Equals(object); bool Equals($); acts int GetHashCode() -> ?; string ToString()
opaque struct BackgroundSize : IEquatable<$>
  prop ? sizeType; prop Length x, y; new(Length, Length); new(?); bool Equals(object); bool Equals($)
  acts int GetHashCode() -> ?; string ToString()
class BaseBoolField : BaseField<bool>
  field Label m_Label; readonly field VisualElement m_CheckMark
class BaseCompositeField<TValueType, TField, TFieldValue> : BaseField<TValueType>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class BaseFieldMouseDragger
class BaseField<TValueType> : AbstractBaseField
  static readonly field string ussClassName, labelUssClassName, inputUssClassName, noLabelVariantUssClassName, labelDraggerVariantUssClassName, mixedValueLabelUssClassName, alignedFieldUssClassName, mixedValueString
  static readonly field PropertyName serializedPropertyCopyName; prop TValueType rawValue, value
  BaseField.IgnoreValidationScope<TValueType> IgnoreValidation()
readonly handle BaseField.IgnoreValidationScope : IDisposable
  void Dispose()
class BaseListView : BaseVerticalCollectionView
  static readonly field string ussClassName, itemUssClassName; get BaseListViewController viewController
class BaseListViewController : CollectionViewController
  get BaseListView baseListView
class BaseMask64Field : BasePopupField<ulong,string>
class BaseMaskField<TChoice> : BasePopupField<TChoice,string>
class BasePopupField<TValueType, TValueChoice> : BaseField<TValueType>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName; get TextElement textElement
class BaseSlider<TValueType> : BaseField<TValueType>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName; prop TValueType lowValue, highValue
  get TValueType range
class BaseTreeView : BaseVerticalCollectionView
  static readonly field string ussClassName, itemUssClassName; get ? itemsSource
  get BaseTreeViewController viewController; T GetItemDataForIndex|GetItemDataForId<T>(int)
class BaseTreeViewController : CollectionViewController
  get BaseTreeView baseTreeView
class BaseVerticalCollectionView : BindableElement
  get CollectionViewController viewController
class BindableElement : VisualElement
readonly opaque struct BindablePropertyChangedEventArgs
  get BindingId propertyName; new(in BindingId)
class Binding
readonly opaque struct BindingActivationContext
  get VisualElement targetElement; get BindingId bindingId
readonly opaque struct BindingContext
  get VisualElement targetElement; get BindingId bindingId; get Unity.Properties::PropertyPath dataSourcePath
  get object dataSource
readonly opaque struct BindingId : IEquatable<$>
  static readonly field $ Invalid; acts new(string); acts new(in Unity.Properties::PropertyPath)
  static Unity.Properties::PropertyPath op_Implicit(in $); static string op_Implicit(in $); static $ op_Implicit(string)
  static $ op_Implicit(in Unity.Properties::PropertyPath); string ToString(); bool Equals($); bool Equals(object)
  acts int GetHashCode()
readonly opaque struct BindingInfo
  get VisualElement targetElement; get BindingId bindingId; get Binding binding
readonly opaque struct BindingResult
  get ? status; get string message; new(?, string message=)
class BlurEvent : FocusEventBase<$>
class BoundsField : BaseField<Bounds>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class BoundsField.UxmlSerializedData
class BoundsIntField : BaseField<BoundsInt>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class BoundsIntField.UxmlSerializedData
class Box : VisualElement
class Button : TextElement
  static readonly field string ussClassName; prop Clickable clickable; prop Background iconImage
class CallbackEventHandler
readonly opaque struct CanStartDragArgs
  readonly field VisualElement draggedElement; readonly field int id; readonly field IEnumerable<int> selectedIds
class ChangeEvent<T> : EventBase<$>
  prop T previousValue, newValue; static $ GetPooled(T, T)
class ClickEvent : PointerEventBase<$>
class Clickable : PointerManipulator
  get Vector2 lastMousePosition
class CollectionViewController : IDisposable
  get BaseVerticalCollectionView view
class Column
  prop Length width, minWidth, maxWidth; prop Background icon; prop VisualTreeAsset headerTemplate, cellTemplate
  get Columns collection
class Columns
  get Column this[int]; get Column this[string]
class CommandEventBase<T> : EventBase<T>
  static T GetPooled(Event); static T GetPooled(string)
class ContextClickEvent : MouseEventBase<$>
class ContextualMenuManager
class ContextualMenuManipulator : PointerManipulator
class ContextualMenuPopulateEvent : MouseEventBase<$>
  get DropdownMenu menu; get EventBase triggerEvent
  static $ GetPooled(EventBase, DropdownMenu, ?, ContextualMenuManager)
class ConverterGroup
static class ConverterGroups
opaque struct CreationContext : IEquatable<$>
  static readonly field $ Default; readonly get VisualElement target; readonly get VisualTreeAsset visualTreeAsset
  readonly get ? slotInsertionPoints; acts bool Equals(object); acts bool Equals($); acts int GetHashCode()
opaque struct Cursor : IEquatable<$>
  acts prop Texture2D texture; prop Vector2 hotspot; acts bool Equals(object); acts bool Equals($)
  acts int GetHashCode(); acts string ToString()
class CustomBinding : Binding
  BindingResult Update(in BindingContext)
opaque struct CustomStyleProperty<T> : IEquatable<$>
  readonly get string name; acts new(string); bool Equals(object); bool Equals($); int GetHashCode()
class CustomStyleResolvedEvent : EventBase<$>
class DataBinding : Binding, IDataSourceProvider
  prop Unity.Properties::PropertyPath dataSourcePath; get ConverterGroup sourceToUiConverters, uiToSourceConverters
  BindingResult UpdateUI|UpdateSource<TValue>(in BindingContext, ref? TValue)
readonly opaque struct DataSourceContext
  get object dataSource; get Unity.Properties::PropertyPath dataSourcePath
  new(object, in Unity.Properties::PropertyPath)
readonly opaque struct DataSourceContextChanged
  get VisualElement targetElement; get BindingId bindingId; get DataSourceContext previousContext, newContext
class DefaultMultiColumnTreeViewController<T> : MultiColumnTreeViewController
  TreeViewItemData<T> GetTreeViewItemDataForId|GetTreeViewItemDataForIndex(int); T GetDataForId|GetDataForIndex(int)
class DefaultTreeViewController<T> : TreeViewController
  TreeViewItemData<T> GetTreeViewItemDataForId|GetTreeViewItemDataForIndex(int); T GetDataForId|GetDataForIndex(int)
class DetachFromPanelEvent : PanelChangedEventBase<$>
class DoubleField : TextValueField<double>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class DragAndDropData
  prop string[] paths
class DragAndDropEventBase<T> : MouseEventBase<T>
class DragEnterEvent : DragAndDropEventBase<$>
class DragExitedEvent : DragAndDropEventBase<$>
  static $ GetPooled(Event)
class DragLeaveEvent : DragAndDropEventBase<$>
class DragPerformEvent : DragAndDropEventBase<$>
class DragUpdatedEvent : DragAndDropEventBase<$>
  static $ GetPooled(Event)
readonly handle DrawData
  get ? renderType, phase; get Texture texture; get int userData; get Unity.Collections::NativeSlice<Vertex> vertices
  get Unity.Collections::NativeSlice<ushort> indices
  Unity.Collections::NativeSlice<Vector4> GetUv1|GetUv2|GetUv3|GetTangent(bool allocate=)
  Unity.Collections::NativeSlice<Vector3> GetNormal(bool allocate=)
  void SetVertices(Unity.Collections::NativeSlice<Vertex>); void SetIndices(Unity.Collections::NativeSlice<ushort>)
  void SetUv1|SetUv2|SetUv3|SetTangent(Unity.Collections::NativeSlice<Vector4>)
  void SetNormal(Unity.Collections::NativeSlice<Vector3>); void SetMesh(in UIMesh)
opaque struct DrawDataEnumerable
  DrawDataEnumerator GetEnumerator()
opaque struct DrawDataEnumerator
  get DrawData Current; bool MoveNext() -> *
class DropdownField : PopupField<string>
class DropdownMenu
class DropdownMenuAction : DropdownMenuItem
  get DropdownMenuEventInfo eventInfo
class DropdownMenuEventInfo
  get Vector2 mousePosition, localMousePosition
class DropdownMenuItem
class DropdownMenuSeparator : DropdownMenuItem
class DynamicAtlasSettings
  static get $ defaults
opaque struct EasingFunction : IEquatable<$>
  prop ? mode; new(?); bool Equals($); bool Equals(object); acts string ToString() -> ?; int GetHashCode()
class EnumField : BaseField<?>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class EventArg
class EventArg<TArg> : EventArg
class EventBase : IDisposable
  prop Event imguiEvent; get Vector2 originalMousePosition
class EventBase<T> : EventBase
  static T GetPooled()
static class EventCallback
readonly handle EventCallbackDefinition
  void Register|Unregister(VisualElement)
readonly handle EventCallbackDefinition<TElement>
  void Register|Unregister(TElement); EventCallbackDefinition<TDerived> As<TDerived>()
  static $ op_Implicit(EventCallbackDefinition)
readonly handle EventCallbackGroup
  new(params EventCallbackDefinition[]); new(ReadOnlySpan<EventCallbackDefinition>)
  void Register|Unregister(VisualElement); bool IsRegistered(VisualElement)
readonly handle EventCallbackGroup<TElement>
  new(params EventCallbackDefinition<TElement>[]); new(ReadOnlySpan<EventCallbackDefinition<TElement>>)
  void Register|Unregister(TElement)
class EventDispatcher
handle EventDispatcherGate : IDisposable, IEquatable<$>
  new(EventDispatcher); void Dispose(); bool Equals($); bool Equals(object); int GetHashCode()
class ExecuteCommandEvent : CommandEventBase<$>
class FieldMouseDragger<T> : BaseFieldMouseDragger
  prop T startValue
opaque struct FillGradient
  prop Gradient gradient; prop ? gradientType, addressMode; prop Vector2 start, end, center, focus; prop float radius
  static acts $ MakeLinearGradient(Color, Color, Vector2, Vector2, ? addressMode=)
  static $ MakeLinearGradient(Gradient, Vector2, Vector2, ? addressMode=)
  static acts $ MakeRadialGradient(Color, Color, Vector2, float, Vector2, ? addressMode=)
  static $ MakeRadialGradient(Gradient, Vector2, float, Vector2, ? addressMode=)
opaque struct FilterFunction : IEquatable<$>
  prop ? type; get int parameterCount; prop FilterFunctionDefinition customDefinition
  void AddParameter(FilterParameter) -> *; void SetParameter(int, FilterParameter) -> *
  FilterParameter GetParameter(int); void ClearParameters() -> *; new(?); acts new(FilterFunctionDefinition)
  acts bool Equals($); acts bool Equals(object); acts int GetHashCode() -> ?; acts string ToString()
class FilterFunctionDefinition : ScriptableObject
  prop FilterParameterDeclaration[] parameters; prop PostProcessingPass[] passes
opaque struct FilterParameter : IEquatable<$>
  prop ? type; prop float floatValue; prop Color colorValue; new(float); new(Color); bool Equals(object); bool Equals($)
  int GetHashCode(); acts string ToString()
opaque struct FilterParameterDeclaration
  prop string name; prop FilterParameter interpolationDefaultValue
opaque struct FilterPassContext
  readonly get FilterFunction filterFunction; get PostProcessingPass postProcessingPass
  readonly get int filterPassIndex; readonly get bool readsGamma, writesGamma; readonly get float scaledPixelsPerPoint
class FloatField : TextValueField<float>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class FocusChangeDirection : IDisposable
  static get $ unspecified, none, lastValue
class FocusController
  get Focusable focusedElement
class FocusEvent : FocusEventBase<$>
class FocusEventBase<T> : EventBase<T>
  get Focusable relatedTarget; get FocusChangeDirection direction; get FocusController focusController
  static T GetPooled(?, Focusable, FocusChangeDirection, FocusController, bool bIsFocusDelegated=)
class FocusInEvent : FocusEventBase<$>
class FocusOutEvent : FocusEventBase<$>
class Focusable : CallbackEventHandler
  get FocusController focusController
class Foldout : BindableElement
opaque struct FontDefinition : IEquatable<$>
  acts prop Font font; acts prop UnityEngine.TextCore.Text::FontAsset fontAsset; static $ FromFont(Font)
  static $ FromSDFFont(UnityEngine.TextCore.Text::FontAsset); acts string ToString(); bool Equals($)
  bool Equals(object); acts int GetHashCode()
class GUIDField : TextInputBaseField<GUID>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class GenericDropdownMenu : AbstractGenericMenu
  get VisualElement contentContainer, targetElement; void DropDown(Rect)
  void DropDown(Rect, VisualElement, bool anchored=)
  void DropDown(Rect, VisualElement, bool anchored=, bool fitContentWidthIfAnchored=)
  void DropDown(Rect, VisualElement, ? dropdownMenuSizeMode=)
class GeometryChangedEvent : EventBase<$>
  get Rect oldRect, newRect; static $ GetPooled(Rect, Rect)
class GroupBox : BindableElement
readonly opaque struct HandleDragAndDropArgs
  get Vector2 position; get object target; get int insertAtIndex, parentId, childIndex; get ? dropPosition
  get DragAndDropData dragAndDropData
class Hash128Field : TextInputBaseField<Hash128>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class HelpBox : VisualElement
interface IDataSourceProvider
  get Unity.Properties::PropertyPath dataSourcePath
class IMGUIContainer : VisualElement, IDisposable
class IMGUIEvent : EventBase<$>
  static $ GetPooled(Event)
interface IMouseEvent
  get Vector2 mousePosition, localMousePosition, mouseDelta
interface IPanelComponent
  get GameObject gameObject; prop PanelSettings panelSettings; prop VisualTreeAsset visualTreeAsset; get $ parentUI
  prop Vector2 worldSpaceSize
interface IPointerEvent
  get Vector3 position, localPosition, deltaPosition; get Vector2 tilt, radius, radiusVariance
interface IResolvedStyle
  get Ratio aspectRatio
  get Color backgroundColor, borderBottomColor, borderLeftColor, borderRightColor, borderTopColor, color, unityBackgroundImageTintColor, unityTextOutlineColor
  get Background backgroundImage; get BackgroundPosition backgroundPositionX, backgroundPositionY
  get BackgroundRepeat backgroundRepeat; get BackgroundSize backgroundSize
  get StyleFloat flexBasis, maxHeight, maxWidth, minHeight, minWidth; get Rotate rotate; get Scale scale
  get TextShadow textShadow; get Vector3 transformOrigin, translate; get UIAnimationClip unityAnimationClip
  get Font unityFont; get FontDefinition unityFontDefinition; get MaterialDefinition unityMaterial
  get StyleEnum<?> unityBackgroundScaleMode
interface IStyle
  prop StyleEnum<?> alignContent, alignItems, alignSelf, animationPlayState, display, flexDirection, flexWrap, justifyContent, overflow, position, textOverflow, unityEditorTextRenderingMode, unityFontStyleAndWeight, unityOverflowClipBox, unitySliceType, unityTextAlign, unityTextGenerator, unityTextOverflowPosition, visibility, whiteSpace, unityBackgroundScaleMode
  prop StyleRatio aspectRatio; prop StyleList<FilterFunction> backdropFilter, filter
  prop StyleColor backgroundColor, borderBottomColor, borderLeftColor, borderRightColor, borderTopColor, color, unityBackgroundImageTintColor, unityTextOutlineColor
  prop StyleBackground backgroundImage; prop StyleBackgroundPosition backgroundPositionX, backgroundPositionY
  prop StyleBackgroundRepeat backgroundRepeat; prop StyleBackgroundSize backgroundSize
  prop StyleLength borderBottomLeftRadius, borderBottomRightRadius, borderTopLeftRadius, borderTopRightRadius, bottom, flexBasis, fontSize, height, left, letterSpacing, marginBottom, marginLeft, marginRight, marginTop, maxHeight, maxWidth, minHeight, minWidth, paddingBottom, paddingLeft, paddingRight, paddingTop, right, top, unityParagraphSpacing, width, wordSpacing
  prop StyleFloat borderBottomWidth, borderLeftWidth, borderRightWidth, borderTopWidth, flexGrow, flexShrink, opacity, unitySliceScale, unityTextOutlineWidth
  prop StyleCursor cursor; prop StyleRotate rotate; prop StyleScale scale; prop StyleTextShadow textShadow
  prop StyleTransformOrigin transformOrigin; prop StyleList<TimeValue> transitionDelay, transitionDuration
  prop StyleList<StylePropertyName> transitionProperty; prop StyleList<EasingFunction> transitionTimingFunction
  prop StyleTranslate translate; prop StyleUIAnimationClip unityAnimationClip; prop StyleFont unityFont
  prop StyleFontDefinition unityFontDefinition; prop StyleMaterialDefinition unityMaterial
  prop StyleInt unitySliceBottom, unitySliceLeft, unitySliceRight, unitySliceTop
  prop StyleTextAutoSize unityTextAutoSize
interface ITextSelection
  prop Color cursorColor, selectionColor; get Vector2 cursorPosition; Vector2 GetCursorPositionFromStringIndex(int)
interface ITransform
  prop Vector3 position, scale; prop Quaternion rotation; get Matrix4x4 matrix
interface ITransitionEvent
  get StylePropertyNameCollection stylePropertyNames
class Image : VisualElement
  prop Texture image; prop Sprite sprite; prop VectorImage vectorImage; prop Rect sourceRect, uv; prop Color tintColor
class ImmediateModeElement : VisualElement
class InputEvent : EventBase<$>
  static $ GetPooled(string, string)
class IntegerField : TextValueField<int>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class KeyDownEvent : KeyboardEventBase<$>
class KeyUpEvent : KeyboardEventBase<$>
class KeyboardEventBase<T> : EventBase<T>
  static T GetPooled(char, ?, ?); static T GetPooled(Event)
class KeyboardNavigationManipulator : Manipulator
class Label : TextElement
  static readonly field string ussClassName
opaque struct Length : IEquatable<$>
  prop float value; prop ? unit; static $ Pixels|Percent|op_Implicit(float); static $ Auto|None(); bool IsAuto|IsNone()
  new(float); new(float, ?); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
class ListView : BaseListView
  prop ? makeItem, bindItem, unbindItem, destroyItem; prop VisualTreeAsset itemTemplate
class ListViewController : BaseListViewController
  get ListView listView
class LongField : TextValueField<long>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class Manipulator
  prop VisualElement target
opaque struct ManipulatorActivationFilter : IEquatable<$>
  prop ? button, modifiers; prop int clickCount; bool Equals(object); bool Equals($); acts int GetHashCode()
  acts bool Matches(IMouseEvent); acts bool Matches(IPointerEvent)
class Mask64Field : BaseMask64Field
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class MaskField : BaseMaskField<int>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
opaque struct MaterialDefinition : IEquatable<$>
  prop Material material; acts new(Material); acts float GetFloat(string); acts Vector4 GetVector(string)
  acts Color GetColor(string); acts Texture GetTexture(string); acts void SetFloat(string, float)
  acts void SetVector(string, Vector4); acts void SetColor(string, Color); acts void SetTexture(string, Texture)
  static acts $ FromMaterial(Material); acts bool IsEmpty(); static $ op_Implicit(Material); acts bool Equals($)
  acts bool Equals(object); acts int GetHashCode(); acts string ToString()
class MeshGenerationContext
  get VisualElement visualElement; get Painter2D painter2D
handle MeshGenerationNode
handle MeshModificationContext
  readonly get VisualElement element; get DrawDataEnumerable draws; void AllocateUIMesh(?, int, int, out UIMesh)
  void AddMeshModificationJob(Unity.Jobs::JobHandle)
class MeshWriteData
  get Rect uvRegion
class MinMaxSlider : BaseField<Vector2>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class MinMaxSlider.UxmlSerializedData
class MouseCaptureEvent : MouseCaptureEventBase<$>
class MouseCaptureEventBase<T> : PointerCaptureEventBase<T>
  get ? relatedTarget; static T GetPooled(?, ?)
class MouseCaptureOutEvent : MouseCaptureEventBase<$>
class MouseDownEvent : MouseEventBase<$>
  static $ GetPooled(Event)
class MouseEnterEvent : MouseEventBase<$>
class MouseEnterWindowEvent : MouseEventBase<$>
class MouseEventBase<T> : EventBase<T>, IMouseEvent
  prop Vector2 mousePosition, mouseDelta; get Vector2 localMousePosition; static T GetPooled(Event)
  static T GetPooled(Vector2, int, int, Vector2, ? modifiers=); static T GetPooled(IMouseEvent)
  static T GetPooled(IPointerEvent)
class MouseLeaveEvent : MouseEventBase<$>
class MouseLeaveWindowEvent : MouseEventBase<$>
  static $ GetPooled(Event)
class MouseManipulator : Manipulator
class MouseMoveEvent : MouseEventBase<$>
  static $ GetPooled(Event)
class MouseOutEvent : MouseEventBase<$>
class MouseOverEvent : MouseEventBase<$>
class MouseUpEvent : MouseEventBase<$>
  static $ GetPooled(Event)
class MultiColumnController : IDisposable
class MultiColumnListView : BaseListView
  get MultiColumnListViewController viewController; get Columns columns
  get SortColumnDescriptions sortColumnDescriptions
class MultiColumnListViewController : BaseListViewController
  get MultiColumnController columnController
class MultiColumnTreeView : BaseTreeView
  get MultiColumnTreeViewController viewController; get Columns columns
  get SortColumnDescriptions sortColumnDescriptions
class MultiColumnTreeViewController : BaseTreeViewController
  get MultiColumnController columnController
class NavigationCancelEvent : NavigationEventBase<$>
class NavigationEventBase<T> : EventBase<T>
  static T GetPooled(? modifiers=)
class NavigationMoveEvent : NavigationEventBase<$>
  get Vector2 move; static $ GetPooled(Vector2, ? modifiers=); static $ GetPooled(?, ? modifiers=)
class NavigationSubmitEvent : NavigationEventBase<$>
class Painter2D : IDisposable
  prop Color strokeColor, fillColor; fresh prop Gradient strokeGradient
  prop FillGradient fillGradient, strokeFillGradient; prop Texture2D fillTexture
class PanelChangedEventBase<T> : EventBase<T>
  static T GetPooled(?, ?)
class PanelInputConfiguration : MonoBehaviour
  prop LayerMask interactionLayers; prop Camera[] eventCameras
class PanelRenderer : Renderer, IPanelComponent
  prop PanelSettings panelSettings; prop VisualTreeAsset visualTreeAsset; prop Vector2 worldSpaceSize; get $ parentUI
class PanelSettings : ScriptableObject
  field PanelTextSettings textSettings; prop ThemeStyleSheet themeStyleSheet; prop RenderTexture targetTexture
  prop Vector2Int referenceResolution; prop Color colorClearValue; prop DynamicAtlasSettings dynamicAtlasSettings
class PanelTextSettings : UnityEngine.TextCore.Text::TextSettings
opaque struct ParameterBinding
  prop int index; prop string name
class PointerCancelEvent : PointerEventBase<$>
class PointerCaptureEvent : PointerCaptureEventBase<$>
class PointerCaptureEventBase<T> : EventBase<T>
  static T GetPooled(?, ?, int)
class PointerCaptureOutEvent : PointerCaptureEventBase<$>
class PointerDownEvent : PointerEventBase<$>
class PointerEnterEvent : PointerEventBase<$>
class PointerEventBase<T> : EventBase<T>, IPointerEvent
  prop Vector3 position, localPosition, deltaPosition; prop Vector2 tilt, radius, radiusVariance
  static T GetPooled(Event); static T GetPooled(Touch, ? modifiers=); static T GetPooled(PenData, ? modifiers=)
  static T GetPooled(IPointerEvent)
class PointerLeaveEvent : PointerEventBase<$>
class PointerManipulator : MouseManipulator
  bool CanStartManipulation|CanStopManipulation(IPointerEvent)
class PointerMoveEvent : PointerEventBase<$>
class PointerOutEvent : PointerEventBase<$>
class PointerOverEvent : PointerEventBase<$>
class PointerStationaryEvent : PointerEventBase<$>
class PointerUpEvent : PointerEventBase<$>
class PopupField<T> : BasePopupField<T,T>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class PopupWindow : TextElement
  static readonly field string ussClassName
opaque struct PostProcessingMargins
  prop float left, top, right, bottom
opaque struct PostProcessingPass
  prop Material material; prop int passIndex; prop ParameterBinding[] parameterBindings
  prop PostProcessingMargins writeMargins
  prop ? applySettingsCallback, computeRequiredReadMarginsCallback, computeRequiredWriteMarginsCallback
class ProgressBar : AbstractProgressBar
class RadioButton : BaseBoolField
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class RadioButtonGroup : BaseField<int>
  static readonly field string ussClassName
readonly opaque struct Ratio : IEquatable<$>
  get float value; new(float); static $ Auto(); bool IsAuto(); static $ op_Implicit(float); static float op_Implicit($)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
class RectField : BaseCompositeField<Rect,FloatField,float>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class RectField.UxmlSerializedData
class RectIntField : BaseCompositeField<RectInt,IntegerField,int>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class RectIntField.UxmlSerializedData
class RepeatButton : TextElement
  static readonly field string ussClassName
opaque struct Rotate : IEquatable<$>
  prop Angle angle; new(Angle, Vector3); new(Angle); acts new(Quaternion); static $ None(); bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString(); static $ op_Implicit(Quaternion)
  static $ op_Implicit(Angle)
static class RuntimePanelUtils
opaque struct Scale : IEquatable<$>
  prop Vector3 value; new(Vector2); new(Vector3); static $ None(); static $ op_Implicit(Vector2)
  static $ op_Implicit(Vector3); bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
class ScrollView : VisualElement
  prop Vector2 scrollOffset; get VisualElement contentViewport; get Scroller horizontalScroller, verticalScroller
class Scroller : VisualElement
  get Slider slider; get RepeatButton lowButton, highButton
readonly opaque struct SetupDragAndDropArgs
  readonly field VisualElement draggedElement; readonly field IEnumerable<int> selectedIds
  readonly field StartDragArgs startDragArgs
class Slider : BaseSlider<float>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class SliderInt : BaseSlider<int>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class SortColumnDescription
  get Column column
class SortColumnDescriptions
  get SortColumnDescription this[int]
opaque struct StartDragArgs
  readonly get string title; readonly get ? visualMode; new(string, ?); acts void SetGenericData(string, object)
  acts void SetUnityObjectReferences(IEnumerable<Object>) -> *; void SetEntityIds(?) -> *; void SetPaths(string[]) -> *
opaque struct StyleBackground : IEquatable<$>
  prop Background value; prop ? keyword; static $ op_Implicit(Background); static $ op_Implicit(Texture2D)
  acts bool Equals($); acts bool Equals(object); acts int GetHashCode(); string ToString()
opaque struct StyleBackgroundPosition : IEquatable<$>
  prop BackgroundPosition value; prop ? keyword; new(BackgroundPosition); new(?)
  static $ op_Implicit(BackgroundPosition); bool Equals($); bool Equals(object); acts int GetHashCode() -> ?
  string ToString()
opaque struct StyleBackgroundRepeat : IEquatable<$>
  prop BackgroundRepeat value; prop ? keyword; new(BackgroundRepeat); new(?); static $ op_Implicit(BackgroundRepeat)
  bool Equals($); bool Equals(object); acts int GetHashCode() -> ?; string ToString()
opaque struct StyleBackgroundSize : IEquatable<$>
  prop BackgroundSize value; prop ? keyword; new(BackgroundSize); new(?); static $ op_Implicit(BackgroundSize)
  bool Equals($); bool Equals(object); acts int GetHashCode() -> ?; string ToString()
opaque struct StyleColor : IEquatable<$>
  prop Color value; prop ? keyword; new(Color); new(?); static $ op_Implicit(Color); bool Equals($); bool Equals(object)
  int GetHashCode(); string ToString()
opaque struct StyleCursor : IEquatable<$>
  prop Cursor value; prop ? keyword; new(Cursor); new(?); static $ op_Implicit(Cursor); acts bool Equals($)
  acts bool Equals(object); acts int GetHashCode(); string ToString()
opaque struct StyleEnum<T> : IEquatable<$>
  prop T value; prop ? keyword; new(T); new(?); static $ op_Implicit(T); bool Equals($); bool Equals(object)
  int GetHashCode(); string ToString()
opaque struct StyleFloat : IEquatable<$>
  prop float value; prop ? keyword; new(float); new(?); static $ op_Implicit(float); bool Equals($); bool Equals(object)
  int GetHashCode(); string ToString()
opaque struct StyleFont : IEquatable<$>
  prop Font value; prop ? keyword; new(Font); new(?); static $ op_Implicit(Font); acts bool Equals($)
  acts bool Equals(object); acts int GetHashCode(); string ToString()
opaque struct StyleFontDefinition : IEquatable<$>
  prop FontDefinition value; prop ? keyword; new(FontDefinition); new(UnityEngine.TextCore.Text::FontAsset); new(Font)
  new(?); static $ op_Implicit(FontDefinition); bool Equals($); bool Equals(object); acts int GetHashCode()
opaque struct StyleInt : IEquatable<$>
  prop int value; prop ? keyword; new(int); new(?); static $ op_Implicit(int); bool Equals($); bool Equals(object)
  int GetHashCode(); string ToString()
opaque struct StyleLength : IEquatable<$>
  prop Length value; prop ? keyword; new(float); new(Length); new(?); static $ op_Implicit(float)
  static $ op_Implicit(Length); bool Equals($); bool Equals(object); int GetHashCode(); string ToString()
opaque struct StyleList<T> : IEquatable<$>
  prop List<T> value; prop ? keyword; new(List<T>); new(?); static $ op_Implicit(List<T>); acts bool Equals($)
  acts bool Equals(object); acts int GetHashCode(); string ToString()
opaque struct StyleMaterialDefinition : IEquatable<$>
  prop MaterialDefinition value; prop ? keyword; new(MaterialDefinition); acts new(Material); acts new(?)
  static $ op_Implicit(MaterialDefinition); static $ op_Implicit(Material); acts bool Equals($)
  acts bool Equals(object); acts int GetHashCode(); string ToString()
opaque struct StylePropertyName : IEquatable<$>, IEquatable<?>
  new(string); static $ op_Implicit(string); int GetHashCode(); bool Equals(object); bool Equals($); string ToString()
opaque struct StylePropertyNameCollection : IEnumerable<StylePropertyName>
  StylePropertyNameCollection.Enumerator GetEnumerator(); bool Contains(StylePropertyName)
opaque struct StylePropertyNameCollection.Enumerator : IEnumerator<StylePropertyName>
  get StylePropertyName Current; bool MoveNext() -> *; void Reset|Dispose()
opaque struct StyleRatio : IEquatable<$>
  prop Ratio value; prop ? keyword; new(Ratio); new(?); static $ Auto(); bool Equals($); bool Equals(object)
  int GetHashCode(); acts string ToString()
opaque struct StyleRotate : IEquatable<$>
  prop Rotate value; prop ? keyword; new(Rotate); new(?); acts new(Quaternion); static $ op_Implicit(Rotate)
  static $ op_Implicit(Quaternion); bool Equals($); bool Equals(object); int GetHashCode(); string ToString()
opaque struct StyleScale : IEquatable<$>
  prop Scale value; prop ? keyword; new(Scale); new(?); new(Vector2); static $ op_Implicit(Vector2)
  static $ op_Implicit(Vector3); static $ op_Implicit(Scale); bool Equals($); bool Equals(object); int GetHashCode()
  string ToString()
class StyleSheet : ScriptableObject
opaque struct StyleTextAutoSize : IEquatable<$>
  prop TextAutoSize value; prop ? keyword; new(TextAutoSize); new(?); static $ op_Implicit(TextAutoSize); bool Equals($)
  bool Equals(object); acts int GetHashCode() -> ?; string ToString()
opaque struct StyleTextShadow : IEquatable<$>
  prop TextShadow value; prop ? keyword; new(TextShadow); new(?); static $ op_Implicit(TextShadow); bool Equals($)
  bool Equals(object); acts int GetHashCode() -> ?; string ToString()
opaque struct StyleTransformOrigin : IEquatable<$>
  prop TransformOrigin value; prop ? keyword; new(TransformOrigin); new(?); static $ op_Implicit(TransformOrigin)
  bool Equals($); bool Equals(object); int GetHashCode(); string ToString()
opaque struct StyleTranslate : IEquatable<$>
  prop Translate value; prop ? keyword; new(Translate); new(?); static $ op_Implicit(Translate)
  static $ op_Implicit(Vector3); static $ op_Implicit(Vector2); bool Equals($); bool Equals(object); int GetHashCode()
  string ToString()
opaque struct StyleUIAnimationClip : IEquatable<$>
  prop UIAnimationClip value; prop ? keyword; new(UIAnimationClip); new(?); static $ op_Implicit(UIAnimationClip)
  acts bool Equals($); acts bool Equals(object); acts int GetHashCode(); string ToString()
class Tab : VisualElement
  get VisualElement tabHeader; prop Background iconImage
class TabView : VisualElement
  get VisualElement contentViewport; prop Tab activeTab
handle TempMeshAllocator
  void AllocateTempMesh(int, int, out Unity.Collections::NativeSlice<Vertex>, out Unity.Collections::NativeSlice<ushort>)
  void AllocateTempMesh(?, int, int, out UIMesh)
class TemplateContainer : BindableElement
  get VisualTreeAsset templateSource
opaque struct TextAutoSize : IEquatable<$>
  prop ? mode; prop Length minSize, maxSize; new(?, Length, Length); static $ None(); bool Equals($)
  bool Equals(object); acts int GetHashCode() -> ?
class TextElement : BindableElement, ITextSelection
  get ? experimental; get ITextSelection selection; Vector2 MeasureTextSize(string, float, ?, float, ?)
  Vector2 MeasureTextSize(string, float, ?, float, ?, ? fontsize=)
readonly handle TextElement.Glyph
  readonly field Unity.Collections::NativeSlice<Vertex> vertices; readonly field int line; readonly field string linkID
  readonly field ? kind; void SetTints(? outline=, ? shadow=)
readonly opaque struct TextElement.GlyphsEnumerable
  readonly field int Count; TextElement.GlyphsEnumerator GetEnumerator()
opaque struct TextElement.GlyphsEnumerator
  readonly get TextElement.Glyph Current; acts bool MoveNext() -> *; void Reset() -> *
class TextField : TextInputBaseField<string>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class TextInputBaseField<TValueType> : BaseField<TValueType>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
  get TextInputBaseField.TextInputBase<TValueType> textInputBase; get ITextSelection textSelection
  get TouchScreenKeyboard touchScreenKeyboard; get Color selectionColor, cursorColor; get Vector2 cursorPosition
  Vector2 MeasureTextSize(string, float, ?, float, ?); TValueType StringToValue(string)
class TextInputBaseField.TextInputBase : VisualElement
  get ITextSelection textSelection; prop Color selectionColor, cursorColor; TValueType StringToValue(string)
opaque struct TextShadow : IEquatable<$>
  field Color color; field Vector2 offset; field float blurRadius; bool Equals(object); bool Equals($)
  int GetHashCode(); string ToString()
class TextValueField<TValueType> : TextInputBaseField<TValueType>
class TextValueField.TextValueInput : TextInputBaseField.TextInputBase<TValueType>
class ThemeStyleSheet : StyleSheet
opaque struct TimeValue : IEquatable<$>
  prop float value; prop ? unit; static $ Seconds|Milliseconds|op_Implicit(float); new(float); new(float, ?)
  bool Equals($); bool Equals(object); int GetHashCode(); acts string ToString()
opaque struct TimerState : IEquatable<$>
  prop long start, now; get long deltaTime; bool Equals(object); bool Equals($); int GetHashCode()
class Toggle : BaseBoolField
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class ToggleButtonGroup : BaseField<ToggleButtonGroupState>
  static readonly field string ussClassName
opaque struct ToggleButtonGroupState : IEquatable<$>
  get int length; prop bool this[int]; new(ulong, int); Span<int> GetActiveOptions|GetInactiveOptions(Span<int>)
  void SetAllOptions|ResetAllOptions|ToggleAllOptions() -> *; static acts $ CreateFromOptions(?)
  static acts $ FromEnumFlags<T>(T, int length=); int CompareTo($); bool Equals($); bool Equals(object)
  int GetHashCode(); string ToString()
class TooltipEvent : EventBase<$>
  prop Rect rect
opaque struct TransformOrigin : IEquatable<$>
  prop Length x, y; prop float z; new(Length, Length, float); new(Length, Length); static $ Initial(); bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString()
class TransitionCancelEvent : TransitionEventBase<$>
class TransitionEndEvent : TransitionEventBase<$>
class TransitionEventBase<T> : EventBase<T>, ITransitionEvent
  get StylePropertyNameCollection stylePropertyNames; static T GetPooled(StylePropertyName, double)
class TransitionRunEvent : TransitionEventBase<$>
class TransitionStartEvent : TransitionEventBase<$>
opaque struct Translate : IEquatable<$>
  prop Length x, y; prop float z; new(Length, Length, float); new(Length, Length); static $ op_Implicit(Vector3)
  static $ op_Implicit(Vector2); static $ None(); bool Equals($); bool Equals(object); int GetHashCode()
  acts string ToString()
class TreeView : BaseTreeView
  prop ? makeItem, bindItem, unbindItem, destroyItem; prop VisualTreeAsset itemTemplate
  get TreeViewController viewController
class TreeViewController : BaseTreeViewController
  get TreeView treeView
class TreeViewExpansionChangedArgs
readonly opaque struct TreeViewItemData<T>
  get int id; get T data; get IEnumerable<$> children; get bool hasChildren; new(int, T, List<$> children=)
class TwoPaneSplitView : VisualElement
  get VisualElement fixedPane, flexedPane
class UIAnimationClip : Object
class UIDocument : MonoBehaviour, IPanelComponent
  prop PanelSettings panelSettings; get $ parentUI; prop VisualTreeAsset visualTreeAsset
  get VisualElement rootVisualElement; prop Vector2 worldSpaceSize
opaque struct UIMesh
  prop Unity.Collections::NativeSlice<Vertex> vertices; prop Unity.Collections::NativeSlice<ushort> indices
  prop Unity.Collections::NativeSlice<Vector4> uv1, uv2, uv3, tangent
  prop Unity.Collections::NativeSlice<Vector3> normal
class UIRenderer : Renderer
static class UQuery
opaque struct UQueryBuilder<T> : IEquatable<$>
  new(VisualElement); acts $ Class|Name(string); acts $ Class(UniqueStyleString)
  acts UQueryBuilder<T2> Descendents|Children<T2>(string name=, params string[]) -> *
  acts UQueryBuilder<T2> Descendents<T2>(string name=, string classname=) -> *
  acts UQueryBuilder<T2> Descendents|Children<T2>(UniqueStyleString) -> *
  acts UQueryBuilder<T2> Descendents|Children<T2>(string, UniqueStyleString) -> *
  acts UQueryBuilder<T2> Children<T2>(string name=, params UniqueStyleString[]) -> *
  acts UQueryBuilder<T2> Children<T2>(string name=, string className=) -> *; acts $ Where(?)
  $ Active|NotActive|Hovered|NotHovered|Checked|NotChecked|Selected|NotSelected|Enabled|NotEnabled|Focused|NotFocused() -> *
  acts $ Visible|NotVisible(); acts UQueryState<T> Build() -> *; static T op_Implicit($); acts T First|Last() -> *
  acts List<T> ToList() -> *; acts void ToList(List<T>) -> *; acts T AtIndex(int) -> *
  acts void ForEach<T2>(List<T2>, ?) -> *; acts List<T2> ForEach<T2>(?) -> *; acts void ForEach(?) -> *
  acts bool Equals($); acts bool Equals(object); acts int GetHashCode() -> ?
static class UQueryExtensions
handle UQueryState<T> : IEnumerable<T>, IEquatable<$>
  $ RebuildOn(VisualElement); T First|Last(); void ToList(List<T>); List<T> ToList(); T AtIndex(int); void ForEach(?)
  void ForEach<T2>(List<T2>, ?); List<T2> ForEach<T2>(?); UQueryState.Enumerator<T> GetEnumerator(); bool Equals($)
  bool Equals(object); int GetHashCode()
opaque struct UQueryState.Enumerator : IEnumerator<T>
  get T Current; bool MoveNext() -> *; void Reset() -> *; acts void Dispose()
readonly opaque struct UniqueStyleString : IEquatable<$>
  static readonly field $ Null, Empty; get int id; get bool IsNull, IsEmpty; bool IsNullOrEmpty(); acts new(string)
  bool IsSame(string); string ToString(); int GetHashCode(); bool Equals($); bool Equals(object)
class UnsignedIntegerField : TextValueField<uint>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class UnsignedLongField : TextValueField<ulong>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
readonly opaque struct UxmlAttributeNames
  readonly field string fieldName, uxmlName; readonly field Type typeReference; readonly field string[] obsoleteNames
  new(string, string, Type typeReference=, params string[])
class UxmlChildElementDescription
static class UxmlDescriptionCache
class UxmlEnumeration : UxmlTypeRestriction
class UxmlSerializedData
static class UxmlSerializedDataUtility
  object CopySerialized(object); T CopySerialized<T>(object)
class UxmlTypeRestriction : IEquatable<$>
class UxmlValueBounds : UxmlTypeRestriction
class UxmlValueMatches : UxmlTypeRestriction
class ValidateCommandEvent : CommandEventBase<$>
class Vector2Field : BaseCompositeField<Vector2,FloatField,float>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class Vector2Field.UxmlSerializedData
class Vector2IntField : BaseCompositeField<Vector2Int,IntegerField,int>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class Vector2IntField.UxmlSerializedData
class Vector3Field : BaseCompositeField<Vector3,FloatField,float>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class Vector3Field.UxmlSerializedData
class Vector3IntField : BaseCompositeField<Vector3Int,IntegerField,int>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class Vector3IntField.UxmlSerializedData
class Vector4Field : BaseCompositeField<Vector4,FloatField,float>
  static readonly field string ussClassName, labelUssClassName, inputUssClassName
class Vector4Field.UxmlSerializedData
class VectorImage : ScriptableObject
opaque struct Vertex
  static readonly field float nearZ; field Vector3 position; field Color32 tint; field Vector2 uv
class VisualElement : Focusable, IResolvedStyle, ITransform
  get ITransform transform; get Rect layout, contentRect, paddingRect, worldBound, localBound
  get Matrix4x4 worldTransform; prop Unity.Properties::PropertyPath dataSourcePath
  get VisualElement.Hierarchy hierarchy; get $ parent, contentContainer; get VisualTreeAsset visualTreeAssetSource
  get $ this[int]; get IStyle style; get IResolvedStyle resolvedStyle; get VisualElementStyleSheetSet styleSheets
  Vector2 DoMeasure(float, ?, float, ?); DataSourceContext GetHierarchicalDataSourceContext()
  DataSourceContext GetDataSourceContext(BindingId); T GetFirstOfType|GetFirstAncestorOfType<T>()
handle VisualElement.Hierarchy
  get VisualElement parent; get int childCount; get VisualElement this[int]; void Add|Remove(VisualElement)
  void Insert(int, VisualElement); void RemoveAt(int); void Clear(); void Clear|Sort(?); int IndexOf(VisualElement)
  VisualElement ElementAt(int); IEnumerable<VisualElement> Children(); bool Equals($); bool Equals(object)
  int GetHashCode()
class VisualElementAssetReferenceTable : IDisposable
  get VisualElementAssetReferenceTable.DocumentNode root
class VisualElementAssetReferenceTable.DocumentNode : VisualElementAssetReferenceTable.ElementNode
class VisualElementAssetReferenceTable.ElementNode : IDisposable
  prop VisualElement visualElement
class VisualElementFocusChangeDirection : FocusChangeDirection
  static get FocusChangeDirection left, right; static get $ lastValue
class VisualElementFocusRing
class VisualElementReference : IEquatable<$>, IDisposable
  get PanelRenderer panelRenderer; get AuthoringIdPath authoringPath
class VisualElementReference<T> : VisualElementReference
  void RegisterReferenceResolvedCallback|UnregisterReferenceResolvedCallback|RegisterReferenceUnloadedCallback|UnregisterReferenceUnloadedCallback(?)
handle VisualElementStyleSheetSet : IEquatable<$>
  get int count; get StyleSheet this[int]; void Add(StyleSheet); void Insert(int, StyleSheet); void Clear()
  bool Remove|Contains(StyleSheet); bool Equals($); bool Equals(object); int GetHashCode()
class VisualTreeAsset : ScriptableObject
  TemplateContainer Instantiate(); TemplateContainer Instantiate(string)
class WheelEvent : MouseEventBase<$>
  get Vector3 delta; static $ GetPooled(Event)

namespace UnityEngine.UIElements.Experimental

class PointerDownLinkTagEvent : UnityEngine.UIElements::PointerEventBase<$>
  static $ GetPooled(UnityEngine.UIElements::IPointerEvent, string, string)
class PointerMoveLinkTagEvent : UnityEngine.UIElements::PointerEventBase<$>
  static $ GetPooled(UnityEngine.UIElements::IPointerEvent, string, string)
class PointerOutLinkTagEvent : UnityEngine.UIElements::PointerEventBase<$>
  static $ GetPooled(UnityEngine.UIElements::IPointerEvent, string)
class PointerOverLinkTagEvent : UnityEngine.UIElements::PointerEventBase<$>
  static $ GetPooled(UnityEngine.UIElements::IPointerEvent, string, string)
class PointerUpLinkTagEvent : UnityEngine.UIElements::PointerEventBase<$>
  static $ GetPooled(UnityEngine.UIElements::IPointerEvent, string, string)
handle StyleValues
  prop float top, left, width, height, right, bottom, marginLeft, marginTop, marginRight, marginBottom, paddingLeft, paddingTop, paddingRight, paddingBottom, borderLeftWidth, borderRightWidth, borderTopWidth, borderBottomWidth, borderTopLeftRadius, borderTopRightRadius, borderBottomLeftRadius, borderBottomRightRadius, opacity, flexGrow, flexShrink
  prop Color color, backgroundColor, unityBackgroundImageTintColor, borderColor
class ValueAnimation<T>
  prop T from, to

namespace UnityEngine.UnityConsent

opaque struct ConsentState
  field ? AdsIntent, AnalyticsIntent; new(); string ToString()
static class EndUserConsent
  ConsentState GetConsentState()

namespace UnityEngine.VFX

opaque struct VFXBatchedEffectInfo
  field VisualEffectAsset vfxAsset
  field uint activeBatchCount, inactiveBatchCount, activeInstanceCount, unbatchedInstanceCount, totalInstanceCapacity, maxInstancePerBatchCapacity
  field ulong totalGPUSizeInBytes, totalCPUSizeInBytes
opaque struct VFXCameraXRSettings
  field uint viewTotal, viewCount, viewOffset
class VFXEventAttribute : IDisposable
  Vector2 GetVector2(int); Vector3 GetVector3(int); Vector4 GetVector4(int); Matrix4x4 GetMatrix4x4(int)
  Vector2 GetVector2(string); Vector3 GetVector3(string); Vector4 GetVector4(string); Matrix4x4 GetMatrix4x4(string)
opaque struct VFXExposedProperty
  field string name; field Type type
class VFXExpressionValues
  Vector2 GetVector2(int); Vector3 GetVector3(int); Vector4 GetVector4(int); Matrix4x4 GetMatrix4x4(int)
  Vector2 GetVector2(string); Vector3 GetVector3(string); Vector4 GetVector4(string); Matrix4x4 GetMatrix4x4(string)
static class VFXManager
  VFXBatchedEffectInfo GetBatchedEffectInfo(VisualEffectAsset)
opaque struct VFXOutputEventArgs
  readonly get int nameId; readonly get VFXEventAttribute eventAttribute; new(int, VFXEventAttribute)
opaque struct VFXParticleSystemInfo
  field uint aliveCount, capacity; field bool sleeping; field Bounds bounds; new(uint, uint, bool, Bounds)
class VFXRenderer : Renderer
class VFXSpawnerCallbacks : ScriptableObject
class VFXSpawnerState : IDisposable
  get VFXEventAttribute vfxEventAttribute
class VisualEffect : Behaviour
  prop VisualEffectAsset visualEffectAsset; Vector2 GetVector2(int); Vector3 GetVector3(int); Vector4 GetVector4(int)
  Matrix4x4 GetMatrix4x4(int); VFXParticleSystemInfo GetParticleSystemInfo(int); Vector2 GetVector2(string)
  Vector3 GetVector3(string); Vector4 GetVector4(string); Matrix4x4 GetMatrix4x4(string)
  VFXParticleSystemInfo GetParticleSystemInfo(string)
class VisualEffectAsset : VisualEffectObject
class VisualEffectObject : Object

namespace UnityEngine.Video

class VideoClip : Object
class VideoPlayer : Behaviour
  prop VideoClip clip; prop Camera targetCamera; prop RenderTexture targetTexture; prop Renderer targetMaterialRenderer
  get Texture texture

namespace UnityEngine.WSA

class Application
class Launcher
opaque struct SecondaryTileData
  field string arguments, displayName, lockScreenBadgeLogo, phoneticName, square150x150Logo, square30x30Logo, square310x310Logo, square70x70Logo, tileId, wide310x150Logo
  field bool backgroundColorSet, lockScreenDisplayBadgeAndTileText, roamingEnabled, showNameOnSquare150x150Logo, showNameOnSquare310x310Logo, showNameOnWide310x150Logo
  field ? foregroundText; prop Color32 backgroundColor; new(string, string)
class Tile
  static get $ main
class Toast

namespace UnityEngine.Windows.Speech

class DictationRecognizer : IDisposable
class GrammarRecognizer : PhraseRecognizer
class KeywordRecognizer : PhraseRecognizer
static class PhraseRecognitionSystem
opaque struct PhraseRecognizedEventArgs
  readonly field ? confidence, phraseStartTime, phraseDuration; readonly field SemanticMeaning[] semanticMeanings
  readonly field string text
class PhraseRecognizer : IDisposable
opaque struct SemanticMeaning
  field string key; field string[] values

namespace UnityEngine.Windows.WebCam

opaque struct CameraParameters
  prop float hologramOpacity, frameRate; prop int cameraResolutionWidth, cameraResolutionHeight; prop ? pixelFormat
  acts new(?)
class PhotoCapture : IDisposable
opaque struct PhotoCapture.PhotoCaptureResult
  field ? resultType; field long hResult; get bool success
class PhotoCaptureFrame : IDisposable
class VideoCapture : IDisposable
opaque struct VideoCapture.VideoCaptureResult
  field ? resultType; field long hResult; get bool success
class WebCam

namespace UnityEngine.XR

handle Bone : IEquatable<$>
  bool TryGetPosition(out Vector3); bool TryGetRotation(out Quaternion); bool TryGetParentBone(out $)
  bool TryGetChildBones(List<$>); bool Equals(object); bool Equals($); int GetHashCode()
static class CommonUsages
  field InputFeatureUsage<bool> isTracked, primaryButton, primaryTouch, secondaryButton, secondaryTouch, gripButton, triggerButton, menuButton, primary2DAxisClick, primary2DAxisTouch, secondary2DAxisClick, secondary2DAxisTouch, userPresence, thumbrest
  field InputFeatureUsage<?> trackingState
  field InputFeatureUsage<float> batteryLevel, trigger, grip, indexFinger, middleFinger, ringFinger, pinkyFinger, indexTouch, thumbTouch
  field InputFeatureUsage<Vector2> primary2DAxis, secondary2DAxis, dPad
  field InputFeatureUsage<Vector3> devicePosition, leftEyePosition, rightEyePosition, centerEyePosition, colorCameraPosition, deviceVelocity, deviceAngularVelocity, leftEyeVelocity, leftEyeAngularVelocity, rightEyeVelocity, rightEyeAngularVelocity, centerEyeVelocity, centerEyeAngularVelocity, colorCameraVelocity, colorCameraAngularVelocity, deviceAcceleration, deviceAngularAcceleration, leftEyeAcceleration, leftEyeAngularAcceleration, rightEyeAcceleration, rightEyeAngularAcceleration, centerEyeAcceleration, centerEyeAngularAcceleration, colorCameraAcceleration, colorCameraAngularAcceleration
  field InputFeatureUsage<Quaternion> deviceRotation, leftEyeRotation, rightEyeRotation, centerEyeRotation, colorCameraRotation
  field InputFeatureUsage<Hand> handData; field InputFeatureUsage<Eyes> eyesData
handle Eyes : IEquatable<$>
  bool TryGetLeftEyePosition|TryGetRightEyePosition|TryGetFixationPoint(out Vector3)
  bool TryGetLeftEyeRotation|TryGetRightEyeRotation(out Quaternion)
  bool TryGetLeftEyeOpenAmount|TryGetRightEyeOpenAmount(out float); bool Equals(object); bool Equals($)
  int GetHashCode()
handle Hand : IEquatable<$>
  bool TryGetRootBone(out Bone); bool TryGetFingerBones(?, List<Bone>); bool Equals(object); bool Equals($)
  int GetHashCode()
opaque struct HapticCapabilities : IEquatable<$>
  get uint numChannels, bufferFrequencyHz, bufferMaxSize, bufferOptimalSize; get bool supportsImpulse, supportsBuffer
  bool Equals(object); bool Equals($); int GetHashCode()
handle InputDevice : IEquatable<$>
  get XRInputSubsystem subsystem; get bool isValid; get string name, manufacturer, serialNumber
  get ? role, characteristics; bool SendHapticImpulse(uint, float, float duration=); bool SendHapticBuffer(uint, byte[])
  bool TryGetHapticCapabilities(out HapticCapabilities); void StopHaptics()
  bool TryGetFeatureUsages(List<InputFeatureUsage>); bool Equals(object); bool Equals($); int GetHashCode()
class InputDevices
  static InputDevice GetDeviceAtXRNode(?)
opaque struct InputFeatureUsage : IEquatable<$>
  get string name; get Type type; bool Equals(object); bool Equals($); acts int GetHashCode()
  InputFeatureUsage<T> As<T>()
opaque struct InputFeatureUsage<T> : IEquatable<$>
  prop string name; new(string); bool Equals(object); bool Equals($); int GetHashCode()
static class InputTracking
  Vector3 GetLocalPosition(?); Quaternion GetLocalRotation(?)
opaque struct MeshGenerationResult : IEquatable<$>
  readonly get MeshId MeshId; readonly get Mesh Mesh; readonly get MeshCollider MeshCollider
  readonly get ? Status, Attributes; readonly get ulong Timestamp; readonly get Vector3 Position, Scale
  readonly get Quaternion Rotation; acts bool Equals(object); acts bool Equals($); acts int GetHashCode()
opaque struct MeshId : IEquatable<$>
  static get $ InvalidId; acts string ToString(); int GetHashCode(); bool Equals(object); bool Equals($)
opaque struct MeshInfo : IEquatable<$>
  prop MeshId MeshId; prop ? ChangeState; prop int PriorityHint; acts bool Equals(object); acts bool Equals($)
  int GetHashCode()
readonly opaque struct MeshTransform : IEquatable<$>
  get MeshId MeshId; get ulong Timestamp; get Vector3 Position, Scale; get Quaternion Rotation
  new(in MeshId, ulong, in Vector3, in Quaternion, in Vector3); bool Equals(object); bool Equals($); int GetHashCode()
class XRDisplaySubsystem : IntegratedSubsystem<XRDisplaySubsystemDescriptor>
  get HDROutputSettings hdrOutputSettings; static get $ activeSubsystem, activeSubsystemOrStub
opaque struct XRDisplaySubsystem.XRBlitParams
  field RenderTexture srcTex; field int srcTexArraySlice, srcHdrMaxLuminance; field Rect srcRect, destRect
  field IntPtr foveatedRenderingInfo; field bool srcHdrEncoded; field ? srcHdrColorGamut
opaque struct XRDisplaySubsystem.XRMirrorViewBlitDesc
  field bool nativeBlitAvailable, nativeBlitInvalidStates; field int blitParamsCount
  acts void GetBlitParameter(int, out XRDisplaySubsystem.XRBlitParams) -> ?
opaque struct XRDisplaySubsystem.XRRenderParameter
  field Matrix4x4 view, projection, previousView; field Rect viewport; field Mesh occlusionMesh, visibleMesh
  field int textureArraySlice; field bool isPreviousViewValid
opaque struct XRDisplaySubsystem.XRRenderPass
  field int renderPassIndex, renderTargetScaledWidth, renderTargetScaledHeight, cullingPassIndex
  field UnityEngine.Rendering::RenderTargetIdentifier renderTarget, motionVectorRenderTarget
  field RenderTextureDescriptor renderTargetDesc, motionVectorRenderTargetDesc
  field bool hasMotionVectorPass, shouldFillOutDepth, spaceWarpRightHandedNDC; field IntPtr foveatedRenderingInfo
  acts void GetRenderParameter(Camera, int, out XRDisplaySubsystem.XRRenderParameter) -> ?
  acts int GetRenderParameterCount() -> ?
class XRDisplaySubsystemDescriptor : IntegratedSubsystemDescriptor<XRDisplaySubsystem>
class XRInputSubsystem : IntegratedSubsystem<XRInputSubsystemDescriptor>
class XRInputSubsystemDescriptor : IntegratedSubsystemDescriptor<XRInputSubsystem>
class XRMeshSubsystem : IntegratedSubsystem<XRMeshSubsystemDescriptor>
  Unity.Collections::NativeArray<MeshTransform> GetUpdatedMeshTransforms(Unity.Collections::Allocator)
class XRMeshSubsystemDescriptor : IntegratedSubsystemDescriptor<XRMeshSubsystem>
opaque struct XRMirrorViewBlitMode
  static readonly field int Default, LeftEye, RightEye, SideBySide, SideBySideOcclusionMesh, Distort, None, MotionVectors
opaque struct XRMirrorViewBlitModeDesc
  field int blitMode; field string blitModeDesc
opaque struct XRNodeState
  prop ulong uniqueID; prop ? nodeType; prop bool tracked
  bool TryGetPosition|TryGetVelocity|TryGetAngularVelocity|TryGetAcceleration|TryGetAngularAcceleration(out Vector3)
  bool TryGetRotation(out Quaternion)
static class XRSettings
  get RenderTextureDescriptor eyeTextureDesc; fresh get string[] supportedDevices

namespace UnityEngine.iOS

class Device
class OnDemandResourcesRequest : AsyncOperation, IDisposable

namespace UnityEngine.tvOS

class Device
class Remote
`;
