/** Native collections are handles. The fixed and unsafe ones hold their length themselves, so a copy loses an `Add`. */

const OWNED = 'get bool IsCreated; void Dispose(); JobHandle Dispose(JobHandle inputDeps)';
const ITEMS = 'prop T this[int index]; Enumerator GetEnumerator()';

const enumerator = (owner: string): string => `opaque struct ${owner}.Enumerator : IEnumerator<T>
  get T Current; bool MoveNext() -> *; void Reset() -> *; void Dispose()`;

const map = (name: string): string => `handle ${name}<TKey, TValue> : IDisposable
  new(int capacity, ? allocator); ${OWNED}
  prop TValue this[TKey key]; prop int Capacity; get bool IsEmpty; void Clear()
  void Add(TKey key, TValue item); bool TryAdd(TKey key, TValue item); bool Remove|ContainsKey(TKey key)
  bool TryGetValue(TKey key, out TValue item)
  NativeArray<TKey> GetKeyArray(? allocator); NativeArray<TValue> GetValueArray(? allocator)`;

const set = (name: string): string => `handle ${name}<T> : IDisposable
  new(int capacity, ? allocator); ${OWNED}
  get bool IsEmpty; void Clear(); bool Add|Remove|Contains(T item)`;

const fixedList = (bytes: number): string => `opaque struct FixedList${bytes}Bytes<T>
  prop T this[int index]; prop int Length; get bool IsEmpty
  void Add|AddNoResize(in T item) -> *; void Insert(int index, in T item) -> *
  void RemoveAt|RemoveAtSwapBack(int index) -> *; void Clear() -> *`;

/** `Append` and its kin are extension methods that take the string by `ref`. */
const fixedString = (bytes: number): string => `opaque struct FixedString${bytes}Bytes
  new(string source); static $ op_Implicit(string b)
  prop byte this[int index]; prop int Length; get bool IsEmpty; void Add(in byte value) -> *; void Clear() -> *
  ? Append|AppendRawByte|CopyFrom|CopyFromTruncated(? value) -> *; ? AppendFormat(? format, params ?[] args) -> *`;

const bitField = (bits: number, type: string): string => `struct BitField${bits}
  field ${type} Value; new(${type} initialValue)
  void Clear() -> Value; void SetBits(int pos, bool value, int numBits=) -> Value
  bool IsSet(int pos); ${type} GetBits(int pos, int numBits=); int CountBits()`;

const SIZES = [32, 64, 128, 512, 4096];

export const COLLECTIONS = `
namespace Unity.Collections

enum Allocator
  Invalid None Temp TempJob Persistent

handle NativeArray<T> : IDisposable, IEnumerable<T>
  new(int length, Allocator allocator, ? options=); new(T[] array, Allocator allocator); new($ array, Allocator allocator)
  ${OWNED}; ${ITEMS}
  get int Length; T[] ToArray(); void CopyFrom|CopyTo(T[] array); void CopyFrom|CopyTo($ array)
  $ GetSubArray(int start, int length); NativeArray<U> Reinterpret<U>(); ReadOnly AsReadOnly()
  Span<T> AsSpan(); ReadOnlySpan<T> AsReadOnlySpan()
${enumerator('NativeArray')}

handle NativeArray.ReadOnly
  get T this[int index]; get int Length; T[] ToArray()

handle NativeSlice<T> : IEnumerable<T>
  new(NativeArray<T> array, int start=, int length=); static $ op_Implicit(NativeArray<T> array)
  ${ITEMS}
  get int Length, Stride; T[] ToArray(); void CopyFrom($ slice); void CopyFrom|CopyTo(T[] array)
${enumerator('NativeSlice')}

handle NativeList<T> : IDisposable, IEnumerable<T>
  new(? allocator); new(int initialCapacity, ? allocator); ${OWNED}
  prop T this[int index]; prop int Length, Capacity; get bool IsEmpty; NativeArray.Enumerator<T> GetEnumerator()
  void Add(in T value); void AddNoResize(T value); void AddRange(NativeArray<T> array); void Clear()
  void RemoveAt|RemoveAtSwapBack|ResizeUninitialized(int index); void Resize(int length, ? options)
  NativeArray<T> AsArray|AsDeferredJobArray(); ParallelWriter AsParallelWriter()

handle NativeList.ParallelWriter
  void AddNoResize(T value)

handle NativeQueue<T> : IDisposable
  new(? allocator); ${OWNED}
  get int Count; void Enqueue(T value); T Dequeue|Peek(); bool TryDequeue(out T item); void Clear()
  ParallelWriter AsParallelWriter()

handle NativeQueue.ParallelWriter
  void Enqueue(T value)

handle NativeReference<T> : IDisposable
  new(? allocator); new(T value, ? allocator); ${OWNED}; prop T Value

handle NativeBitArray : IDisposable
  ${OWNED}; get int Length; void Set(int pos, bool value); bool IsSet(int pos); void Clear()

handle NativeParallelMultiHashMap<TKey, TValue> : IDisposable
  new(int capacity, ? allocator); ${OWNED}; void Add(TKey key, TValue item); int Remove(TKey key); void Clear()

${['NativeHashMap', 'NativeParallelHashMap'].map(map).join('\n')}
${['NativeHashSet', 'NativeParallelHashSet'].map(set).join('\n')}
${SIZES.map(fixedList).join('\n')}
${SIZES.map(fixedString).join('\n')}
${bitField(32, 'uint')}
${bitField(64, 'ulong')}

namespace Unity.Collections.LowLevel.Unsafe

opaque struct UnsafeList<T>
  new(int initialCapacity, ? allocator, ? options=); get bool IsCreated, IsEmpty; prop int Length, Capacity
  void Add(in T value) -> *; void AddNoResize(T value) -> *; void Clear() -> *
  void RemoveAt|RemoveAtSwapBack(int index) -> *; void Resize(int length, ? options=) -> *

namespace Unity.Jobs

handle JobHandle
  get bool IsCompleted; void Complete(); static void ScheduleBatchedJobs()
  static $ CombineDependencies($ job0, $ job1, $ job2=); static $ CombineDependencies(NativeArray<JobHandle> jobs)

interface IJob
  void Execute()

interface IJobFor
  void Execute(int index)

interface IJobParallelFor
  void Execute(int index)

namespace UnityEngine.Jobs

handle TransformAccess
  prop Vector3 position, localPosition, localScale; prop Quaternion rotation, localRotation
  get Matrix4x4 localToWorldMatrix, worldToLocalMatrix; void SetPositionAndRotation(Vector3 position, Quaternion rotation)

handle TransformAccessArray : IDisposable
  new(int capacity, int desiredJobCount=); new(Transform[] transforms, int desiredJobCount=)
  prop Transform this[int index]; get int length; get bool isCreated
  void Add(Transform transform); void RemoveAtSwapBack(int index); void Dispose()

interface IJobParallelForTransform
  void Execute(int index, TransformAccess transform)

namespace Unity.Profiling

handle ProfilerMarker
  new(string name); void Begin|End()

namespace Unity.Transforms

struct LocalTransform : IComponentData
  field float3 Position; field float Scale; field quaternion Rotation
  static readonly field $ Identity; static $ FromPosition(float3 position); float3 Forward|Right|Up()
  $ Translate|WithPosition(float3 value); $ Rotate|WithRotation(quaternion rotation)
  $ RotateX|RotateY|RotateZ|ApplyScale|WithScale(float value); float3 TransformPoint|TransformDirection(float3 value)

struct LocalToWorld : IComponentData
  field float4x4 Value; get float3 Position, Forward, Right, Up; get quaternion Rotation

namespace Unity.Core

opaque struct TimeData
  readonly field double ElapsedTime; readonly field float DeltaTime
`;
