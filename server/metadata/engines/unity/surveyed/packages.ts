/** The rest of Collections 2.6, Entities 1.4, Entities Graphics 1.4 and Physics 1.4. Printed by `npm run oracle:profile -- FOLDER --notation`. */

export const PACKAGES = `
namespace Unity.Collections

handle AllocatorHelper<T> : IDisposable
  get ref:T Allocator; new(AllocatorManager.AllocatorHandle, bool isGlobal=, int globalIndex=); void Dispose()
static class AllocatorManager
  readonly field AllocatorManager.AllocatorHandle Invalid, None, Temp, TempJob, Persistent, AudioKernel
opaque struct AllocatorManager.AllocatorHandle : AllocatorManager.IAllocator, IEquatable<$>
  static readonly field int InvalidChildSafetyHandleIndex, InvalidChildAllocatorIndex; field ushort Index, Version
  get int Value; get ? Function; prop $ Handle; get Allocator ToAllocator; get bool IsCustomAllocator, IsAutoDispose
  static $ op_Implicit(Allocator); acts int TryAllocateBlock<T>(out AllocatorManager.Block, int)
  acts AllocatorManager.Block AllocateBlock<T>(int); acts int Try(ref? AllocatorManager.Block); acts void Dispose()
  bool Equals(object); bool Equals($); bool Equals(Allocator); int GetHashCode(); int CompareTo($)
opaque struct AllocatorManager.Block : IDisposable
  field AllocatorManager.Range Range; field int BytesPerItem, AllocatedItems; field byte Log2Alignment, Padding0
  field ushort Padding1; field uint Padding2; get long Bytes, AllocatedBytes; prop int Alignment -> Log2Alignment
  acts void Dispose(); acts int TryAllocate|TryFree() -> Range AllocatedItems
  acts void Allocate|Free() -> Range AllocatedItems
opaque struct AllocatorManager.BlockHandle
  field ushort Value
interface AllocatorManager.IAllocator : IDisposable
  prop AllocatorManager.AllocatorHandle Handle; get Allocator ToAllocator
opaque struct AllocatorManager.Range : IDisposable
  field IntPtr Pointer; field int Items; field AllocatorManager.AllocatorHandle Allocator; acts void Dispose()
opaque struct BitField32
  bool TestNone|TestAny|TestAll(int, int numBits=); int CountLeadingZeros|CountTrailingZeros()
opaque struct BitField64
  bool TestNone|TestAny|TestAll(int, int numBits=); int CountLeadingZeros|CountTrailingZeros()
static class CollectionHelper
opaque struct CollectionHelper.DummyJob : Unity.Jobs::IJob
  void Execute()
opaque struct DataStreamReader
  static get bool IsLittleEndian; readonly get bool HasFailedReads, IsCreated; readonly get int Length
  acts new(NativeArray<byte>); acts void ReadBytes(NativeArray<byte>) -> *; acts void ReadBytes(Span<byte>) -> *
  int GetBytesRead|GetBitsRead(); acts void SeekSet(int) -> *; acts byte ReadByte() -> *
  acts short ReadShort|ReadShortNetworkByteOrder() -> *; acts ushort ReadUShort|ReadUShortNetworkByteOrder() -> *
  acts int ReadInt|ReadIntNetworkByteOrder() -> *; acts uint ReadUInt|ReadUIntNetworkByteOrder() -> *
  acts long ReadLong() -> *; acts ulong ReadULong() -> *; void Flush() -> *; acts float ReadFloat() -> *
  acts double ReadDouble() -> *; acts uint ReadPackedUInt(in StreamCompressionModel) -> *
  acts uint ReadRawBits(int) -> *; acts ulong ReadPackedULong(in StreamCompressionModel) -> *
  acts int ReadPackedInt(in StreamCompressionModel) -> *; acts long ReadPackedLong(in StreamCompressionModel) -> *
  acts float ReadPackedFloat(in StreamCompressionModel) -> *
  acts double ReadPackedDouble(in StreamCompressionModel) -> *
  acts int ReadPackedIntDelta(int, in StreamCompressionModel) -> *
  acts uint ReadPackedUIntDelta(uint, in StreamCompressionModel) -> *
  acts long ReadPackedLongDelta(long, in StreamCompressionModel) -> *
  acts ulong ReadPackedULongDelta(ulong, in StreamCompressionModel) -> *
  acts float ReadPackedFloatDelta(float, in StreamCompressionModel) -> *
  acts double ReadPackedDoubleDelta(double, in StreamCompressionModel) -> *
  acts FixedString32Bytes ReadFixedString32() -> *; acts FixedString64Bytes ReadFixedString64() -> *
  acts FixedString128Bytes ReadFixedString128() -> *; acts FixedString512Bytes ReadFixedString512() -> *
  acts FixedString4096Bytes ReadFixedString4096() -> *; acts ushort ReadFixedString(NativeArray<byte>) -> *
  acts FixedString32Bytes ReadPackedFixedString32Delta(FixedString32Bytes, in StreamCompressionModel) -> *
  acts FixedString64Bytes ReadPackedFixedString64Delta(FixedString64Bytes, in StreamCompressionModel) -> *
  acts FixedString128Bytes ReadPackedFixedString128Delta(FixedString128Bytes, in StreamCompressionModel) -> *
  acts FixedString512Bytes ReadPackedFixedString512Delta(FixedString512Bytes, in StreamCompressionModel) -> *
  acts FixedString4096Bytes ReadPackedFixedString4096Delta(FixedString4096Bytes, in StreamCompressionModel) -> *
  acts ushort ReadPackedFixedStringDelta(NativeArray<byte>, NativeArray<byte>, in StreamCompressionModel) -> *
opaque struct DataStreamWriter
  field IntPtr m_SendHandleData; static get bool IsLittleEndian; readonly get bool IsCreated, HasFailedWrites
  readonly get int Capacity; get int Length, LengthInBits; acts new(int, AllocatorManager.AllocatorHandle)
  acts new(NativeArray<byte>); acts new(?, int); acts NativeArray<byte> AsNativeArray() -> ?; acts void Flush() -> *
  acts bool WriteByte(byte) -> *; acts bool WriteBytes(NativeArray<byte>) -> *; acts bool WriteBytes(Span<byte>) -> *
  acts bool WriteShort|WriteShortNetworkByteOrder(short) -> *
  acts bool WriteUShort|WriteUShortNetworkByteOrder(ushort) -> *; acts bool WriteInt|WriteIntNetworkByteOrder(int) -> *
  acts bool WriteUInt|WriteUIntNetworkByteOrder(uint) -> *; acts bool WriteLong(long) -> *
  acts bool WriteULong(ulong) -> *; acts bool WriteFloat(float) -> *; acts bool WriteDouble(double) -> *
  acts bool WriteRawBits(uint, int) -> *; acts bool WritePackedUInt(uint, in StreamCompressionModel) -> *
  acts bool WritePackedULong(ulong, in StreamCompressionModel) -> *
  acts bool WritePackedInt(int, in StreamCompressionModel) -> *
  acts bool WritePackedLong(long, in StreamCompressionModel) -> *
  acts bool WritePackedFloat(float, in StreamCompressionModel) -> *
  acts bool WritePackedDouble(double, in StreamCompressionModel) -> *
  acts bool WritePackedUIntDelta(uint, uint, in StreamCompressionModel) -> *
  acts bool WritePackedIntDelta(int, int, in StreamCompressionModel) -> *
  acts bool WritePackedLongDelta(long, long, in StreamCompressionModel) -> *
  acts bool WritePackedULongDelta(ulong, ulong, in StreamCompressionModel) -> *
  acts bool WritePackedFloatDelta(float, float, in StreamCompressionModel) -> *
  acts bool WritePackedDoubleDelta(double, double, in StreamCompressionModel) -> *
  acts bool WriteFixedString32(FixedString32Bytes) -> *; acts bool WriteFixedString64(FixedString64Bytes) -> *
  acts bool WriteFixedString128(FixedString128Bytes) -> *; acts bool WriteFixedString512(FixedString512Bytes) -> *
  acts bool WriteFixedString4096(FixedString4096Bytes) -> *
  acts bool WritePackedFixedString32Delta(FixedString32Bytes, FixedString32Bytes, in StreamCompressionModel) -> *
  acts bool WritePackedFixedString64Delta(FixedString64Bytes, FixedString64Bytes, in StreamCompressionModel) -> *
  acts bool WritePackedFixedString128Delta(FixedString128Bytes, FixedString128Bytes, in StreamCompressionModel) -> *
  acts bool WritePackedFixedString512Delta(FixedString512Bytes, FixedString512Bytes, in StreamCompressionModel) -> *
  acts bool WritePackedFixedString4096Delta(FixedString4096Bytes, FixedString4096Bytes, in StreamCompressionModel) -> *
  void Clear() -> *
opaque struct DoubleRewindableAllocators : IDisposable
  get ref:RewindableAllocator Allocator; get bool IsCreated; acts void Update() -> *
  acts new(AllocatorManager.AllocatorHandle, int); acts void Initialize(AllocatorManager.AllocatorHandle, int) -> *
  acts void Dispose()
opaque struct FixedBytes126
  field FixedBytes16 offset0000, offset0016, offset0032, offset0048, offset0064, offset0080, offset0096
  field byte byte0112, byte0113, byte0114, byte0115, byte0116, byte0117, byte0118, byte0119, byte0120, byte0121, byte0122, byte0123, byte0124, byte0125
opaque struct FixedBytes16
  field byte byte0000, byte0001, byte0002, byte0003, byte0004, byte0005, byte0006, byte0007, byte0008, byte0009, byte0010, byte0011, byte0012, byte0013, byte0014, byte0015
opaque struct FixedBytes30
  field FixedBytes16 offset0000
  field byte byte0016, byte0017, byte0018, byte0019, byte0020, byte0021, byte0022, byte0023, byte0024, byte0025, byte0026, byte0027, byte0028, byte0029
opaque struct FixedBytes4094
  field FixedBytes16 offset0000, offset0016, offset0032, offset0048, offset0064, offset0080, offset0096, offset0112, offset0128, offset0144, offset0160, offset0176, offset0192, offset0208, offset0224, offset0240, offset0256, offset0272, offset0288, offset0304, offset0320, offset0336, offset0352, offset0368, offset0384, offset0400, offset0416, offset0432, offset0448, offset0464, offset0480, offset0496, offset0512, offset0528, offset0544, offset0560, offset0576, offset0592, offset0608, offset0624, offset0640, offset0656, offset0672, offset0688, offset0704, offset0720, offset0736, offset0752, offset0768, offset0784, offset0800, offset0816, offset0832, offset0848, offset0864, offset0880, offset0896, offset0912, offset0928, offset0944, offset0960, offset0976, offset0992, offset1008, offset1024, offset1040, offset1056, offset1072, offset1088, offset1104, offset1120, offset1136, offset1152, offset1168, offset1184, offset1200, offset1216, offset1232, offset1248, offset1264, offset1280, offset1296, offset1312, offset1328, offset1344, offset1360, offset1376, offset1392, offset1408, offset1424, offset1440, offset1456, offset1472, offset1488, offset1504, offset1520, offset1536, offset1552, offset1568, offset1584, offset1600, offset1616, offset1632, offset1648, offset1664, offset1680, offset1696, offset1712, offset1728, offset1744, offset1760, offset1776, offset1792, offset1808, offset1824, offset1840, offset1856, offset1872, offset1888, offset1904, offset1920, offset1936, offset1952, offset1968, offset1984, offset2000, offset2016, offset2032, offset2048, offset2064, offset2080, offset2096, offset2112, offset2128, offset2144, offset2160, offset2176, offset2192, offset2208, offset2224, offset2240, offset2256, offset2272, offset2288, offset2304, offset2320, offset2336, offset2352, offset2368, offset2384, offset2400, offset2416, offset2432, offset2448, offset2464, offset2480, offset2496, offset2512, offset2528, offset2544, offset2560, offset2576, offset2592, offset2608, offset2624, offset2640, offset2656, offset2672, offset2688, offset2704, offset2720, offset2736, offset2752, offset2768, offset2784, offset2800, offset2816, offset2832, offset2848, offset2864, offset2880, offset2896, offset2912, offset2928, offset2944, offset2960, offset2976, offset2992, offset3008, offset3024, offset3040, offset3056, offset3072, offset3088, offset3104, offset3120, offset3136, offset3152, offset3168, offset3184, offset3200, offset3216, offset3232, offset3248, offset3264, offset3280, offset3296, offset3312, offset3328, offset3344, offset3360, offset3376, offset3392, offset3408, offset3424, offset3440, offset3456, offset3472, offset3488, offset3504, offset3520, offset3536, offset3552, offset3568, offset3584, offset3600, offset3616, offset3632, offset3648, offset3664, offset3680, offset3696, offset3712, offset3728, offset3744, offset3760, offset3776, offset3792, offset3808, offset3824, offset3840, offset3856, offset3872, offset3888, offset3904, offset3920, offset3936, offset3952, offset3968, offset3984, offset4000, offset4016, offset4032, offset4048, offset4064
  field byte byte4080, byte4081, byte4082, byte4083, byte4084, byte4085, byte4086, byte4087, byte4088, byte4089, byte4090, byte4091, byte4092, byte4093
opaque struct FixedBytes510
  field FixedBytes16 offset0000, offset0016, offset0032, offset0048, offset0064, offset0080, offset0096, offset0112, offset0128, offset0144, offset0160, offset0176, offset0192, offset0208, offset0224, offset0240, offset0256, offset0272, offset0288, offset0304, offset0320, offset0336, offset0352, offset0368, offset0384, offset0400, offset0416, offset0432, offset0448, offset0464, offset0480
  field byte byte0496, byte0497, byte0498, byte0499, byte0500, byte0501, byte0502, byte0503, byte0504, byte0505, byte0506, byte0507, byte0508, byte0509
opaque struct FixedBytes62
  field FixedBytes16 offset0000, offset0016, offset0032
  field byte byte0048, byte0049, byte0050, byte0051, byte0052, byte0053, byte0054, byte0055, byte0056, byte0057, byte0058, byte0059, byte0060, byte0061
opaque struct FixedList128Bytes<T>
  prop int Capacity -> -; acts ref:T ElementAt(int); acts int GetHashCode()
  acts void AddRange|AddRangeNoResize(?, int) -> *; acts void AddReplicate(in T, int) -> *
  acts void InsertRangeWithBeginEnd|InsertRange|RemoveRangeSwapBack|RemoveRange(int, int) -> *; acts T[] ToArray() -> ?
  acts NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle) -> ?; acts new(in FixedList32Bytes<T>)
  static $ op_Implicit(in FixedList32Bytes<T>); acts new(in FixedList64Bytes<T>)
  static $ op_Implicit(in FixedList64Bytes<T>); acts new(in FixedList512Bytes<T>)
  static $ op_Implicit(in FixedList512Bytes<T>); acts new(in FixedList4096Bytes<T>)
  static $ op_Implicit(in FixedList4096Bytes<T>); FixedList128Bytes.Enumerator<T> GetEnumerator()
opaque struct FixedList128Bytes.Enumerator : IEnumerator<T>
  get T Current; new(ref? FixedList128Bytes<T>); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedList32Bytes<T>
  prop int Capacity -> -; acts ref:T ElementAt(int); acts int GetHashCode()
  acts void AddRange|AddRangeNoResize(?, int) -> *; acts void AddReplicate(in T, int) -> *
  acts void InsertRangeWithBeginEnd|InsertRange|RemoveRangeSwapBack|RemoveRange(int, int) -> *; acts T[] ToArray() -> ?
  acts NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle) -> ?; acts new(in FixedList64Bytes<T>)
  static $ op_Implicit(in FixedList64Bytes<T>); acts new(in FixedList128Bytes<T>)
  static $ op_Implicit(in FixedList128Bytes<T>); acts new(in FixedList512Bytes<T>)
  static $ op_Implicit(in FixedList512Bytes<T>); acts new(in FixedList4096Bytes<T>)
  static $ op_Implicit(in FixedList4096Bytes<T>); FixedList32Bytes.Enumerator<T> GetEnumerator()
opaque struct FixedList32Bytes.Enumerator : IEnumerator<T>
  get T Current; new(ref? FixedList32Bytes<T>); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedList4096Bytes<T>
  prop int Capacity -> -; acts ref:T ElementAt(int); acts int GetHashCode()
  acts void AddRange|AddRangeNoResize(?, int) -> *; acts void AddReplicate(in T, int) -> *
  acts void InsertRangeWithBeginEnd|InsertRange|RemoveRangeSwapBack|RemoveRange(int, int) -> *; acts T[] ToArray() -> ?
  acts NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle) -> ?; acts new(in FixedList32Bytes<T>)
  static $ op_Implicit(in FixedList32Bytes<T>); acts new(in FixedList64Bytes<T>)
  static $ op_Implicit(in FixedList64Bytes<T>); acts new(in FixedList128Bytes<T>)
  static $ op_Implicit(in FixedList128Bytes<T>); acts new(in FixedList512Bytes<T>)
  static $ op_Implicit(in FixedList512Bytes<T>); FixedList4096Bytes.Enumerator<T> GetEnumerator()
opaque struct FixedList4096Bytes.Enumerator : IEnumerator<T>
  get T Current; new(ref? FixedList4096Bytes<T>); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedList512Bytes<T>
  prop int Capacity -> -; acts ref:T ElementAt(int); acts int GetHashCode()
  acts void AddRange|AddRangeNoResize(?, int) -> *; acts void AddReplicate(in T, int) -> *
  acts void InsertRangeWithBeginEnd|InsertRange|RemoveRangeSwapBack|RemoveRange(int, int) -> *; acts T[] ToArray() -> ?
  acts NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle) -> ?; acts new(in FixedList32Bytes<T>)
  static $ op_Implicit(in FixedList32Bytes<T>); acts new(in FixedList64Bytes<T>)
  static $ op_Implicit(in FixedList64Bytes<T>); acts new(in FixedList128Bytes<T>)
  static $ op_Implicit(in FixedList128Bytes<T>); acts new(in FixedList4096Bytes<T>)
  static $ op_Implicit(in FixedList4096Bytes<T>); FixedList512Bytes.Enumerator<T> GetEnumerator()
opaque struct FixedList512Bytes.Enumerator : IEnumerator<T>
  get T Current; new(ref? FixedList512Bytes<T>); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedList64Bytes<T>
  prop int Capacity -> -; acts ref:T ElementAt(int); acts int GetHashCode()
  acts void AddRange|AddRangeNoResize(?, int) -> *; acts void AddReplicate(in T, int) -> *
  acts void InsertRangeWithBeginEnd|InsertRange|RemoveRangeSwapBack|RemoveRange(int, int) -> *; acts T[] ToArray() -> ?
  acts NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle) -> ?; acts new(in FixedList32Bytes<T>)
  static $ op_Implicit(in FixedList32Bytes<T>); acts new(in FixedList128Bytes<T>)
  static $ op_Implicit(in FixedList128Bytes<T>); acts new(in FixedList512Bytes<T>)
  static $ op_Implicit(in FixedList512Bytes<T>); acts new(in FixedList4096Bytes<T>)
  static $ op_Implicit(in FixedList4096Bytes<T>); FixedList64Bytes.Enumerator<T> GetEnumerator()
opaque struct FixedList64Bytes.Enumerator : IEnumerator<T>
  get T Current; new(ref? FixedList64Bytes<T>); void Dispose(); bool MoveNext() -> *; void Reset() -> *
static class FixedString
opaque struct FixedString128Bytes
  static get int UTF8MaxLengthInBytes; get string Value; prop int Capacity -> -; readonly ? GetUnsafePtr() -> ?
  acts bool TryResize(int, ? clearOptions=) -> *; ref:byte ElementAt(int) -> ?
  FixedString128Bytes.Enumerator GetEnumerator(); acts ref:FixedList128Bytes<byte> AsFixedList() -> ?
  acts string ToString(); int GetHashCode()
opaque struct FixedString128Bytes.Enumerator : IEnumerator
  get Unicode.Rune Current; new(FixedString128Bytes); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedString32Bytes
  static get int UTF8MaxLengthInBytes; get string Value; prop int Capacity -> -; readonly ? GetUnsafePtr() -> ?
  acts bool TryResize(int, ? clearOptions=) -> *; ref:byte ElementAt(int) -> ?
  FixedString32Bytes.Enumerator GetEnumerator(); acts ref:FixedList32Bytes<byte> AsFixedList() -> ?
  acts string ToString(); int GetHashCode()
opaque struct FixedString32Bytes.Enumerator : IEnumerator
  get Unicode.Rune Current; new(FixedString32Bytes); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedString4096Bytes
  static get int UTF8MaxLengthInBytes; get string Value; prop int Capacity -> -; readonly ? GetUnsafePtr() -> ?
  acts bool TryResize(int, ? clearOptions=) -> *; ref:byte ElementAt(int) -> ?
  FixedString4096Bytes.Enumerator GetEnumerator(); acts ref:FixedList4096Bytes<byte> AsFixedList() -> ?
  acts string ToString(); int GetHashCode()
opaque struct FixedString4096Bytes.Enumerator : IEnumerator
  get Unicode.Rune Current; new(FixedString4096Bytes); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedString512Bytes
  static get int UTF8MaxLengthInBytes; get string Value; prop int Capacity -> -; readonly ? GetUnsafePtr() -> ?
  acts bool TryResize(int, ? clearOptions=) -> *; ref:byte ElementAt(int) -> ?
  FixedString512Bytes.Enumerator GetEnumerator(); acts ref:FixedList512Bytes<byte> AsFixedList() -> ?
  acts string ToString(); int GetHashCode()
opaque struct FixedString512Bytes.Enumerator : IEnumerator
  get Unicode.Rune Current; new(FixedString512Bytes); void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct FixedString64Bytes
  static get int UTF8MaxLengthInBytes; get string Value; prop int Capacity -> -; readonly ? GetUnsafePtr() -> ?
  acts bool TryResize(int, ? clearOptions=) -> *; ref:byte ElementAt(int) -> ?
  FixedString64Bytes.Enumerator GetEnumerator(); acts ref:FixedList64Bytes<byte> AsFixedList() -> ?
  acts string ToString(); int GetHashCode()
opaque struct FixedString64Bytes.Enumerator : IEnumerator
  get Unicode.Rune Current; new(FixedString64Bytes); void Dispose(); bool MoveNext() -> *; void Reset() -> *
handle KVPair<TKey, TValue>
  static get $ Null; get TKey Key; get ref:TValue Value; bool GetKeyValue(out TKey, out TValue)
static class NativeArrayExtensions
opaque struct NativeArrayExtensions.NativeArrayStaticId<T>
handle NativeBitArray
  static readonly field int MaxCapacity; readonly get bool IsEmpty; readonly get int Capacity
  new(int, AllocatorManager.AllocatorHandle, ? options=); void Resize(int, ? options=); void SetCapacity(int)
  void TrimExcess(); NativeArray<T> AsNativeArray<T>(); void SetBits(int, bool, int)
  void SetBits(int, ulong, int numBits=); ulong GetBits(int, int numBits=); void Copy(int, int, int)
  void Copy(int, ref? $, int, int); int Find(int, int); int Find(int, int, int)
  bool TestNone|TestAny|TestAll(int, int numBits=); int CountBits(int, int numBits=)
  NativeBitArray.ReadOnly AsReadOnly()
handle NativeBitArray.ReadOnly
  readonly get bool IsCreated, IsEmpty; readonly get int Length; readonly ulong GetBits(int, int numBits=)
  readonly bool IsSet(int); readonly int Find(int, int); readonly int Find(int, int, int)
  readonly bool TestNone|TestAny|TestAll(int, int numBits=); readonly int CountBits(int, int numBits=)
handle NativeHashMap<TKey, TValue>
  static readonly field int MaxCapacity; readonly get int Count; void TrimExcess()
  NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(AllocatorManager.AllocatorHandle)
  NativeHashMap.Enumerator<TKey,TValue> GetEnumerator(); NativeHashMap.ReadOnly<TKey,TValue> AsReadOnly()
opaque struct NativeHashMap.Enumerator : IEnumerator<KVPair<TKey,TValue>>
  get KVPair<TKey,TValue> Current; void Dispose(); acts bool MoveNext() -> *; acts void Reset() -> *
handle NativeHashMap.ReadOnly : IEnumerable<KVPair<TKey,TValue>>
  readonly get bool IsCreated, IsEmpty; readonly get int Count, Capacity; readonly get TValue this[TKey]
  readonly bool TryGetValue(TKey, out TValue); readonly bool ContainsKey(TKey)
  readonly NativeArray<TKey> GetKeyArray(AllocatorManager.AllocatorHandle)
  readonly NativeArray<TValue> GetValueArray(AllocatorManager.AllocatorHandle)
  readonly NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(AllocatorManager.AllocatorHandle)
  readonly NativeHashMap.Enumerator<TKey,TValue> GetEnumerator()
handle NativeHashSet<T>
  static readonly field int MaxCapacity; readonly get int Count; prop int Capacity; void TrimExcess()
  NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle); NativeHashSet.Enumerator<T> GetEnumerator()
  NativeHashSet.ReadOnly<T> AsReadOnly()
opaque struct NativeHashSet.Enumerator : IEnumerator<T>
  get T Current; void Dispose(); acts bool MoveNext() -> *; acts void Reset() -> *
handle NativeHashSet.ReadOnly : IEnumerable<T>
  readonly get bool IsCreated, IsEmpty; readonly get int Count, Capacity; readonly bool Contains(T)
  readonly NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle)
  readonly NativeHashSet.Enumerator<T> GetEnumerator()
opaque struct NativeKeyValueArrays<TKey, TValue>
  field NativeArray<TKey> Keys; field NativeArray<TValue> Values; get int Length
  acts new(int, AllocatorManager.AllocatorHandle, ?); acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle)
handle NativeList<T>
  static readonly field int MaxCapacity; ref:T ElementAt(int); ? GetUnsafeList(); void AddRangeNoResize(?, int)
  void AddRangeNoResize($); void AddReplicate(in T, int)
  void InsertRangeWithBeginEnd|InsertRange|RemoveRangeSwapBack|RemoveRange(int, int)
  static NativeArray<T> op_Implicit($); NativeArray<T> ToArray(AllocatorManager.AllocatorHandle)
  void CopyFrom(in NativeArray<T>); void CopyFrom(in Unity.Collections.LowLevel.Unsafe::UnsafeList<T>)
  void CopyFrom(in $); void SetCapacity(int); void TrimExcess(); NativeArray.ReadOnly<T> AsReadOnly|AsParallelReader()
handle NativeList.ParallelWriter
  field ? ListData; readonly get ? Ptr; void AddRangeNoResize(?, int)
  void AddRangeNoResize(Unity.Collections.LowLevel.Unsafe::UnsafeList<T>); void AddRangeNoResize(NativeList<T>)
handle NativeParallelHashMap<TKey, TValue>
  static readonly field int MaxCapacity; int Count()
  NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(AllocatorManager.AllocatorHandle)
  NativeParallelHashMap.ParallelWriter<TKey,TValue> AsParallelWriter()
  NativeParallelHashMap.ReadOnly<TKey,TValue> AsReadOnly()
  NativeParallelHashMap.Enumerator<TKey,TValue> GetEnumerator()
opaque struct NativeParallelHashMap.Enumerator : IEnumerator<Unity.Collections.LowLevel.Unsafe::KeyValue<TKey,TValue>>
  get Unity.Collections.LowLevel.Unsafe::KeyValue<TKey,TValue> Current; void Dispose(); acts bool MoveNext() -> *
  acts void Reset() -> *
handle NativeParallelHashMap.ParallelWriter
  get int ThreadIndex, m_ThreadIndex; readonly get int Capacity; bool TryAdd(TKey, TValue)
  bool TryAdd(TKey, TValue, int)
handle NativeParallelHashMap.ReadOnly : IEnumerable<Unity.Collections.LowLevel.Unsafe::KeyValue<TKey,TValue>>
  readonly get bool IsCreated, IsEmpty; readonly get int Capacity; readonly get TValue this[TKey]; readonly int Count()
  readonly bool TryGetValue(TKey, out TValue); readonly bool ContainsKey(TKey)
  readonly NativeArray<TKey> GetKeyArray(AllocatorManager.AllocatorHandle)
  readonly NativeArray<TValue> GetValueArray(AllocatorManager.AllocatorHandle)
  readonly NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(AllocatorManager.AllocatorHandle)
  readonly NativeParallelHashMap.Enumerator<TKey,TValue> GetEnumerator()
handle NativeParallelHashSet<T>
  static readonly field int MaxCapacity; prop int Capacity; int Count()
  NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle)
  NativeParallelHashSet.ParallelWriter<T> AsParallelWriter(); NativeParallelHashSet.Enumerator<T> GetEnumerator()
  NativeParallelHashSet.ReadOnly<T> AsReadOnly()
opaque struct NativeParallelHashSet.Enumerator : IEnumerator<T>
  get T Current; void Dispose(); acts bool MoveNext() -> *; acts void Reset() -> *
handle NativeParallelHashSet.ParallelWriter
  readonly get int Capacity; bool Add(T); bool Add(T, int)
handle NativeParallelHashSet.ReadOnly : IEnumerable<T>
  readonly get bool IsCreated, IsEmpty; readonly get int Capacity; readonly int Count(); readonly bool Contains(T)
  readonly NativeArray<T> ToNativeArray(AllocatorManager.AllocatorHandle)
  readonly NativeParallelHashSet.Enumerator<T> GetEnumerator()
opaque struct NativeParallelMultiHashMapIterator<TKey>
  int GetEntryIndex()
handle NativeParallelMultiHashMap<TKey, TValue>
  static readonly field int MaxCapacity; readonly get bool IsEmpty; prop int Capacity; readonly int Count()
  bool TryGetFirstValue(TKey, out TValue, out NativeParallelMultiHashMapIterator<TKey>)
  bool TryGetNextValue(out TValue, ref? NativeParallelMultiHashMapIterator<TKey>); bool ContainsKey(TKey)
  int CountValuesForKey(TKey); bool SetValue(TValue, NativeParallelMultiHashMapIterator<TKey>)
  NativeArray<TKey> GetKeyArray(AllocatorManager.AllocatorHandle)
  NativeArray<TValue> GetValueArray(AllocatorManager.AllocatorHandle)
  NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(AllocatorManager.AllocatorHandle)
  NativeParallelMultiHashMap.ParallelWriter<TKey,TValue> AsParallelWriter()
  NativeParallelMultiHashMap.Enumerator<TKey,TValue> GetValuesForKey(TKey)
  NativeParallelMultiHashMap.KeyValueEnumerator<TKey,TValue> GetEnumerator()
  NativeParallelMultiHashMap.ReadOnly<TKey,TValue> AsReadOnly()
opaque struct NativeParallelMultiHashMap.Enumerator : IEnumerator<TValue>
  get TValue Current; void Dispose(); acts bool MoveNext() -> *; void Reset() -> *; $ GetEnumerator()
opaque struct NativeParallelMultiHashMap.KeyValueEnumerator : IEnumerator<Unity.Collections.LowLevel.Unsafe::KeyValue<TKey,TValue>>
  readonly get Unity.Collections.LowLevel.Unsafe::KeyValue<TKey,TValue> Current; void Dispose()
  acts bool MoveNext() -> *; acts void Reset() -> *
handle NativeParallelMultiHashMap.ParallelWriter
  get int m_ThreadIndex; readonly get int Capacity; void Add(TKey, TValue); void Add(TKey, TValue, int)
handle NativeParallelMultiHashMap.ReadOnly : IEnumerable<Unity.Collections.LowLevel.Unsafe::KeyValue<TKey,TValue>>
  readonly get bool IsCreated, IsEmpty; readonly get int Capacity; readonly int Count()
  readonly bool TryGetFirstValue(TKey, out TValue, out NativeParallelMultiHashMapIterator<TKey>)
  readonly bool TryGetNextValue(out TValue, ref? NativeParallelMultiHashMapIterator<TKey>)
  readonly bool ContainsKey(TKey); readonly NativeArray<TKey> GetKeyArray(AllocatorManager.AllocatorHandle)
  readonly NativeArray<TValue> GetValueArray(AllocatorManager.AllocatorHandle)
  readonly NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(AllocatorManager.AllocatorHandle)
  NativeParallelMultiHashMap.KeyValueEnumerator<TKey,TValue> GetEnumerator()
handle NativeQueue<T>
  readonly bool IsEmpty(); NativeArray<T> ToArray(AllocatorManager.AllocatorHandle)
  NativeQueue.ReadOnly<T> AsReadOnly()
opaque struct NativeQueue.Enumerator : IEnumerator<T>
  get T Current; void Dispose(); acts bool MoveNext() -> *; acts void Reset() -> *
handle NativeQueue.ReadOnly : IEnumerable<T>
  readonly get bool IsCreated; readonly get int Count; readonly get T this[int]; readonly bool IsEmpty()
  readonly NativeQueue.Enumerator<T> GetEnumerator()
handle NativeReference<T>
  void CopyFrom|CopyTo($); bool Equals($); bool Equals(object); int GetHashCode()
  NativeReference.ReadOnly<T> AsReadOnly(); static NativeReference.ReadOnly<T> op_Implicit($)
opaque struct NativeReference.ReadOnly
  get T Value
handle NativeRingQueue<T>
  static readonly field int MaxCapacity; readonly get bool IsCreated, IsEmpty; readonly get int Length, Capacity
  new(int, AllocatorManager.AllocatorHandle, ? options=); void Dispose()
  Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); bool TryEnqueue(T); void Enqueue(T); bool TryDequeue(out T)
  T Dequeue()
static class NativeSortExtension
handle NativeSortExtension.DefaultComparer<T>
  int Compare(T, T)
handle NativeStream
  readonly get bool IsCreated; readonly get int ForEachCount; new(int, AllocatorManager.AllocatorHandle)
  readonly bool IsEmpty(); NativeStream.Reader AsReader(); NativeStream.Writer AsWriter(); int Count()
  NativeArray<T> ToNativeArray<T>(AllocatorManager.AllocatorHandle); void Dispose()
  Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle)
opaque struct NativeStream.Reader
  get int ForEachCount, RemainingItemCount; acts int BeginForEachIndex(int) -> *; void EndForEachIndex()
  acts ? ReadUnsafePtr(int) -> *; acts ref:T Read<T>() -> *; acts ref:T Peek<T>() -> ?; acts int Count() -> ?
opaque struct NativeStream.Writer
  get int ForEachCount; void PatchMinMaxRange(int) -> *; acts void BeginForEachIndex(int) -> *
  acts void EndForEachIndex() -> *; acts void Write<T>(T) -> *; acts ref:T Allocate<T>() -> *; acts ? Allocate(int) -> *
handle NativeText : IEquatable<string>, IEquatable<$>, IEquatable<FixedString32Bytes>, IEquatable<FixedString64Bytes>, IEquatable<FixedString128Bytes>, IEquatable<FixedString512Bytes>, IEquatable<FixedString4096Bytes>
  static readonly field int MaxCapacity; prop int Length, Capacity; readonly get bool IsEmpty, IsCreated
  prop byte this[int]; get string Value; bool TryResize(int, ? clearOptions=); ? GetUnsafePtr(); ref:byte ElementAt(int)
  void Clear|Dispose(); void Add(in byte); Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle)
  NativeText.Enumerator GetEnumerator(); string ToString(); int GetHashCode(); NativeText.ReadOnly AsReadOnly()
opaque struct NativeText.Enumerator : IEnumerator<Unicode.Rune>
  get Unicode.Rune Current; acts new(NativeText); acts new(NativeText.ReadOnly); void Dispose()
  acts bool MoveNext() -> *; void Reset() -> *
handle NativeText.ReadOnly : IEquatable<string>, IEquatable<NativeText>, IEquatable<FixedString32Bytes>, IEquatable<FixedString64Bytes>, IEquatable<FixedString128Bytes>, IEquatable<FixedString512Bytes>, IEquatable<FixedString4096Bytes>
  prop int Capacity, Length; prop bool IsEmpty; prop byte this[int]; get string Value; void Clear()
  ref:byte ElementAt(int); ? GetUnsafePtr(); bool TryResize(int, ? clearOptions=); string ToString(); int GetHashCode()
  NativeText.Enumerator GetEnumerator()
opaque struct RewindableAllocator : AllocatorManager.IAllocator
  prop bool EnableBlockFree; get int BlocksAllocated, InitialSizeInBytes; get ? Function
  prop AllocatorManager.AllocatorHandle Handle; get Allocator ToAllocator; get bool IsCustomAllocator, IsAutoDispose
  acts void Initialize(int, bool enableBlockFree=) -> *; acts void Rewind() -> *; acts void Dispose()
  acts int Try(ref? AllocatorManager.Block) -> *; acts NativeArray<T> AllocateNativeArray<T>(int) -> *
  acts NativeList<T> AllocateNativeList<T>(int) -> *
opaque struct SortJobDefer<T, U>
  field NativeList<T> Data; field U Comp; acts Unity.Jobs::JobHandle Schedule(Unity.Jobs::JobHandle inputDeps=)
handle SortJobDefer.SegmentSort
  void Execute(int)
handle SortJobDefer.SegmentSortMerge : Unity.Jobs::IJob
  void Execute()
opaque struct SortJob<T, U>
  field ? Data; field U Comp; field int Length; acts Unity.Jobs::JobHandle Schedule(Unity.Jobs::JobHandle inputDeps=)
handle SortJob.SegmentSort : Unity.Jobs::IJobParallelFor
  void Execute(int)
handle SortJob.SegmentSortMerge : Unity.Jobs::IJob
  void Execute()
opaque struct StreamCompressionModel
  static get $ Default; readonly int CalculateBucket|GetCompressedSizeInBits(uint)
static class UTF8ArrayUnsafeUtility
opaque struct Unicode
  static readonly field int kMaximumValidCodePoint; static get Unicode.Rune ReplacementCharacter, BadRune
opaque struct Unicode.Rune
  field int value; new(int); static $ op_Implicit(char); bool Equals(object); int GetHashCode|LengthInUtf8Bytes()
handle UnsafeQueue<T>
  readonly get int Count; readonly get bool IsCreated; new(AllocatorManager.AllocatorHandle); readonly bool IsEmpty()
  T Peek|Dequeue(); void Enqueue(T); bool TryDequeue(out T); NativeArray<T> ToArray(AllocatorManager.AllocatorHandle)
  void Clear|Dispose(); Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); UnsafeQueue.ReadOnly<T> AsReadOnly()
  UnsafeQueue.ParallelWriter<T> AsParallelWriter()
opaque struct UnsafeQueue.Enumerator : IEnumerator<T>
  get T Current; void Dispose(); acts bool MoveNext() -> *; void Reset() -> *
handle UnsafeQueue.ParallelWriter
  void Enqueue(T); void Enqueue(T, int)
opaque struct UnsafeQueue.ReadOnly : IEnumerable<T>
  readonly get bool IsCreated; readonly get int Count; readonly get T this[int]; readonly bool IsEmpty()
  readonly UnsafeQueue.Enumerator<T> GetEnumerator()
static class xxHash3
opaque struct xxHash3.StreamingState
  acts new(bool, ulong seed=); acts void Reset(bool, ulong seed=) -> *; acts void Update(?, int) -> *
  acts void Update<T>(in T) -> *; acts Unity.Mathematics::uint4 DigestHash128() -> *
  acts Unity.Mathematics::uint2 DigestHash64() -> *

namespace Unity.Collections.LowLevel.Unsafe

static class DataStreamExtensions
handle KeyValue<TKey, TValue>
  static get $ Null; get TKey Key; get ref:TValue Value; bool GetKeyValue(out TKey, out TValue)
static class NativeBitArrayUnsafeUtility
  AtomicSafetyHandle GetAtomicSafetyHandle(in Unity.Collections::NativeBitArray)
static class NativeListUnsafeUtility
  AtomicSafetyHandle GetAtomicSafetyHandle<T>(ref? Unity.Collections::NativeList<T>)
opaque struct UnsafeAppendBuffer
  field ? Ptr; field int Length, Capacity; field Unity.Collections::AllocatorManager.AllocatorHandle Allocator
  readonly field int Alignment; readonly get bool IsEmpty, IsCreated
  acts new(int, int, Unity.Collections::AllocatorManager.AllocatorHandle); new(?, int); acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); void Reset() -> Length
  acts void SetCapacity(int) -> Ptr Capacity; acts void ResizeUninitialized(int) -> Ptr Capacity Length
  acts void Add<T>(T) -> Ptr Capacity Length; acts void Add(?, int) -> Ptr Capacity Length
  acts void AddArray<T>(?, int) -> Ptr Capacity Length
  acts void Add<T>(Unity.Collections::NativeArray<T>) -> Ptr Capacity Length; acts T Pop<T>() -> Length
  acts void Pop(?, int) -> Length; UnsafeAppendBuffer.Reader AsReader()
opaque struct UnsafeAppendBuffer.Reader
  readonly field ? Ptr; readonly field int Size; field int Offset; get bool EndOfBuffer; new(ref? UnsafeAppendBuffer)
  new(?, int); acts void ReadNext<T>(out T) -> Offset; acts T ReadNext<T>() -> Offset; ? ReadNext(int) -> Offset
  acts void ReadNext<T>(out Unity.Collections::NativeArray<T>, Unity.Collections::AllocatorManager.AllocatorHandle) -> Offset
  acts ? ReadNextArray<T>(out int) -> Offset
opaque struct UnsafeAtomicCounter32
  field ? Counter; new(?); acts void Reset(int value=); acts int Add|Sub(int); acts int AddSat(int, int max=)
  acts int SubSat(int, int min=)
opaque struct UnsafeAtomicCounter64
  field ? Counter; new(?); acts void Reset(long value=); acts long Add|Sub(long); acts long AddSat(long, long max=)
  acts long SubSat(long, long min=)
opaque struct UnsafeBitArray
  field ? Ptr; field int Length, Capacity; field Unity.Collections::AllocatorManager.AllocatorHandle Allocator
  static readonly field int MaxCapacity; readonly get bool IsCreated, IsEmpty
  new(?, int, Unity.Collections::AllocatorManager.AllocatorHandle allocator=)
  acts new(int, Unity.Collections::AllocatorManager.AllocatorHandle, ? options=)
  acts void Resize(int, ? options=) -> Ptr Capacity Length; acts void SetCapacity(int) -> Ptr Capacity Length
  acts void TrimExcess() -> Ptr Capacity Length; acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); acts void Clear() -> ?; static void Set(?, int, bool)
  acts void Set(int, bool); acts void SetBits(int, bool, int); acts void SetBits(int, ulong, int numBits=)
  ulong GetBits(int, int numBits=); bool IsSet(int); acts void Copy(int, int, int)
  acts void Copy(int, ref? $, int, int); int Find(int, int); int Find(int, int, int)
  bool TestNone|TestAny|TestAll(int, int numBits=); int CountBits(int, int numBits=)
  UnsafeBitArray.ReadOnly AsReadOnly()
opaque struct UnsafeBitArray.ReadOnly
  readonly field ? Ptr; readonly field int Length; readonly get bool IsCreated, IsEmpty
  readonly ulong GetBits(int, int numBits=); readonly bool IsSet(int); readonly int Find(int, int)
  readonly int Find(int, int, int); readonly bool TestNone|TestAny|TestAll(int, int numBits=)
  readonly int CountBits(int, int numBits=)
opaque struct UnsafeHashMap<TKey, TValue> : IEnumerable<Unity.Collections::KVPair<TKey,TValue>>
  static readonly field int MaxCapacity; readonly get bool IsCreated, IsEmpty; readonly get int Count
  acts prop int Capacity; acts prop TValue this[TKey]
  acts new(int, Unity.Collections::AllocatorManager.AllocatorHandle); acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); acts void Clear|TrimExcess() -> *
  acts bool TryAdd(TKey, TValue) -> *; acts void Add(TKey, TValue) -> *; acts bool Remove(TKey) -> *
  acts bool TryGetValue(TKey, out TValue); acts bool ContainsKey(TKey)
  acts Unity.Collections::NativeArray<TKey> GetKeyArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  acts Unity.Collections::NativeArray<TValue> GetValueArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  acts Unity.Collections::NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(Unity.Collections::AllocatorManager.AllocatorHandle)
  UnsafeHashMap.Enumerator<TKey,TValue> GetEnumerator() -> ?; UnsafeHashMap.ReadOnly<TKey,TValue> AsReadOnly()
opaque struct UnsafeHashMap.Enumerator : IEnumerator<Unity.Collections::KVPair<TKey,TValue>>
  get Unity.Collections::KVPair<TKey,TValue> Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
handle UnsafeHashMap.ReadOnly : IEnumerable<Unity.Collections::KVPair<TKey,TValue>>
  readonly get bool IsCreated, IsEmpty; readonly get int Count, Capacity; readonly get TValue this[TKey]
  readonly bool TryGetValue(TKey, out TValue); readonly bool ContainsKey(TKey)
  readonly Unity.Collections::NativeArray<TKey> GetKeyArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeArray<TValue> GetValueArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly UnsafeHashMap.Enumerator<TKey,TValue> GetEnumerator()
opaque struct UnsafeHashSet<T> : IEnumerable<T>
  static readonly field int MaxCapacity; readonly get bool IsEmpty, IsCreated; readonly get int Count
  acts prop int Capacity; acts new(int, Unity.Collections::AllocatorManager.AllocatorHandle); acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); acts void Clear|TrimExcess() -> *
  acts bool Add|Remove(T) -> *; acts bool Contains(T)
  acts Unity.Collections::NativeArray<T> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  UnsafeHashSet.Enumerator<T> GetEnumerator() -> ?; UnsafeHashSet.ReadOnly<T> AsReadOnly()
opaque struct UnsafeHashSet.Enumerator : IEnumerator<T>
  get T Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
handle UnsafeHashSet.ReadOnly : IEnumerable<T>
  readonly get bool IsCreated, IsEmpty; readonly get int Count, Capacity; readonly bool Contains(T)
  readonly Unity.Collections::NativeArray<T> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly UnsafeHashSet.Enumerator<T> GetEnumerator()
opaque struct UnsafeList<T>
  field ? Ptr; field int m_length, m_capacity; field Unity.Collections::AllocatorManager.AllocatorHandle Allocator
  static readonly field int MaxCapacity; acts prop T this[int] -> -; ref:T ElementAt(int); acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); acts void SetCapacity(int) -> *
  acts void TrimExcess() -> *; acts void AddRangeNoResize|AddRange(?, int) -> *
  acts void AddRangeNoResize|AddRange($) -> *; acts void AddReplicate(in T, int) -> *
  acts void InsertRangeWithBeginEnd|InsertRange|RemoveRangeSwapBack|RemoveRange(int, int) -> *
  UnsafeList.ReadOnly<T> AsReadOnly(); UnsafeList.ParallelReader<T> AsParallelReader()
  acts UnsafeList.ParallelWriter<T> AsParallelWriter() -> ?
  acts void CopyFrom(in Unity.Collections::NativeArray<T>) -> *; acts void CopyFrom(in $) -> *
  UnsafeList.Enumerator<T> GetEnumerator()
opaque struct UnsafeList.Enumerator : IEnumerator<T>
  get T Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
opaque struct UnsafeList.ParallelReader
  readonly field ? Ptr; readonly field int Length
opaque struct UnsafeList.ParallelWriter
  field ? ListData; readonly get ? Ptr; acts void AddNoResize(T); acts void AddRangeNoResize(?, int)
  acts void AddRangeNoResize(UnsafeList<T>)
opaque struct UnsafeList.ReadOnly : IEnumerable<T>
  readonly field ? Ptr; readonly field int Length; readonly get bool IsCreated, IsEmpty
  UnsafeList.Enumerator<T> GetEnumerator()
opaque struct UnsafeParallelHashMapBucketData
  readonly field ? values, keys, next, buckets; readonly field int bucketCapacityMask
handle UnsafeParallelHashMap<TKey, TValue> : IEnumerable<KeyValue<TKey,TValue>>
  static readonly field int MaxCapacity; readonly get bool IsCreated, IsEmpty; prop int Capacity; prop TValue this[TKey]
  new(int, Unity.Collections::AllocatorManager.AllocatorHandle); readonly int Count(); void Clear|Dispose()
  bool TryAdd(TKey, TValue); void Add(TKey, TValue); bool Remove|ContainsKey(TKey); bool TryGetValue(TKey, out TValue)
  Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle)
  Unity.Collections::NativeArray<TKey> GetKeyArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  Unity.Collections::NativeArray<TValue> GetValueArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  Unity.Collections::NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(Unity.Collections::AllocatorManager.AllocatorHandle)
  UnsafeParallelHashMap.ParallelWriter<TKey,TValue> AsParallelWriter()
  UnsafeParallelHashMap.ReadOnly<TKey,TValue> AsReadOnly()
  UnsafeParallelHashMap.Enumerator<TKey,TValue> GetEnumerator()
opaque struct UnsafeParallelHashMap.Enumerator : IEnumerator<KeyValue<TKey,TValue>>
  get KeyValue<TKey,TValue> Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
handle UnsafeParallelHashMap.ParallelWriter
  get int ThreadIndex; readonly get int Capacity; bool TryAdd(TKey, TValue); bool TryAdd(TKey, TValue, int)
  void Add(TKey, TValue); void Add(TKey, TValue, int)
handle UnsafeParallelHashMap.ReadOnly : IEnumerable<KeyValue<TKey,TValue>>
  readonly get bool IsCreated, IsEmpty; readonly get int Capacity; readonly get TValue this[TKey]; readonly int Count()
  readonly bool TryGetValue(TKey, out TValue); readonly bool ContainsKey(TKey)
  readonly Unity.Collections::NativeArray<TKey> GetKeyArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeArray<TValue> GetValueArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly UnsafeParallelHashMap.Enumerator<TKey,TValue> GetEnumerator()
handle UnsafeParallelHashSet<T> : IEnumerable<T>
  static readonly field int MaxCapacity; readonly get bool IsEmpty, IsCreated; prop int Capacity
  new(int, Unity.Collections::AllocatorManager.AllocatorHandle); int Count(); void Dispose|Clear()
  Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); bool Add|Remove|Contains(T)
  Unity.Collections::NativeArray<T> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  UnsafeParallelHashSet.ParallelWriter<T> AsParallelWriter(); UnsafeParallelHashSet.Enumerator<T> GetEnumerator()
  UnsafeParallelHashSet.ReadOnly<T> AsReadOnly()
opaque struct UnsafeParallelHashSet.Enumerator : IEnumerator<T>
  get T Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
handle UnsafeParallelHashSet.ParallelWriter
  readonly get int Capacity; bool Add(T); bool Add(T, int)
handle UnsafeParallelHashSet.ReadOnly : IEnumerable<T>
  readonly get bool IsCreated, IsEmpty; readonly get int Capacity; readonly int Count(); readonly bool Contains(T)
  readonly Unity.Collections::NativeArray<T> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly UnsafeParallelHashSet.Enumerator<T> GetEnumerator()
handle UnsafeParallelMultiHashMap<TKey, TValue> : IEnumerable<KeyValue<TKey,TValue>>
  static readonly field int MaxCapacity; readonly get bool IsEmpty, IsCreated; prop int Capacity
  new(int, Unity.Collections::AllocatorManager.AllocatorHandle); readonly int Count(); void Clear|Dispose()
  void Add(TKey, TValue); int Remove(TKey); void Remove<TValueEQ>(TKey, TValueEQ)
  void Remove(Unity.Collections::NativeParallelMultiHashMapIterator<TKey>)
  readonly bool TryGetFirstValue(TKey, out TValue, out Unity.Collections::NativeParallelMultiHashMapIterator<TKey>)
  readonly bool TryGetNextValue(out TValue, ref? Unity.Collections::NativeParallelMultiHashMapIterator<TKey>)
  readonly bool ContainsKey(TKey); readonly int CountValuesForKey(TKey)
  bool SetValue(TValue, Unity.Collections::NativeParallelMultiHashMapIterator<TKey>)
  Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle)
  readonly Unity.Collections::NativeArray<TKey> GetKeyArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeArray<TValue> GetValueArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(Unity.Collections::AllocatorManager.AllocatorHandle)
  UnsafeParallelMultiHashMap.Enumerator<TKey,TValue> GetValuesForKey(TKey)
  UnsafeParallelMultiHashMap.ParallelWriter<TKey,TValue> AsParallelWriter()
  UnsafeParallelMultiHashMap.KeyValueEnumerator<TKey,TValue> GetEnumerator()
  UnsafeParallelMultiHashMap.ReadOnly<TKey,TValue> AsReadOnly()
opaque struct UnsafeParallelMultiHashMap.Enumerator : IEnumerator<TValue>
  get TValue Current; void Dispose(); acts bool MoveNext() -> *; void Reset() -> *; $ GetEnumerator()
opaque struct UnsafeParallelMultiHashMap.KeyValueEnumerator : IEnumerator<KeyValue<TKey,TValue>>
  get KeyValue<TKey,TValue> Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
handle UnsafeParallelMultiHashMap.ParallelWriter
  readonly get int Capacity; void Add(TKey, TValue); void Add(TKey, TValue, int)
handle UnsafeParallelMultiHashMap.ReadOnly : IEnumerable<KeyValue<TKey,TValue>>
  readonly get bool IsCreated, IsEmpty; readonly get int Capacity; readonly int Count()
  readonly bool TryGetFirstValue(TKey, out TValue, out Unity.Collections::NativeParallelMultiHashMapIterator<TKey>)
  readonly bool TryGetNextValue(out TValue, ref? Unity.Collections::NativeParallelMultiHashMapIterator<TKey>)
  readonly bool ContainsKey(TKey)
  readonly Unity.Collections::NativeArray<TKey> GetKeyArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeArray<TValue> GetValueArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  readonly Unity.Collections::NativeKeyValueArrays<TKey,TValue> GetKeyValueArrays(Unity.Collections::AllocatorManager.AllocatorHandle)
  UnsafeParallelMultiHashMap.KeyValueEnumerator<TKey,TValue> GetEnumerator()
opaque struct UnsafePtrList<T> : IEnumerable<IntPtr>
  readonly field ? Ptr; readonly field int m_length, m_capacity
  readonly field Unity.Collections::AllocatorManager.AllocatorHandle Allocator; acts prop int Length, Capacity
  acts prop ? this[int] -> -; readonly get bool IsEmpty, IsCreated; acts ref:? ElementAt(int); new(?, int)
  acts new(int, Unity.Collections::AllocatorManager.AllocatorHandle, ? options=); acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); acts void Clear|TrimExcess() -> *
  acts void Resize(int, ? options=) -> *; acts void SetCapacity|RemoveAtSwapBack|RemoveAt(int) -> *; acts int IndexOf(?)
  acts bool Contains(?); acts void AddNoResize|Add(?) -> *; acts void AddRangeNoResize|AddRange(?, int) -> *
  acts void AddRangeNoResize|AddRange($) -> *; acts void Add(in IntPtr) -> *
  acts void InsertRangeWithBeginEnd|RemoveRangeSwapBack|RemoveRange(int, int) -> *
  acts UnsafePtrList.ReadOnly<T> AsReadOnly(); acts UnsafePtrList.ParallelReader<T> AsParallelReader()
  acts UnsafePtrList.ParallelWriter<T> AsParallelWriter() -> ?
opaque struct UnsafePtrList.ParallelReader
  readonly field ? Ptr; readonly field int Length; int IndexOf(?); bool Contains(?)
opaque struct UnsafePtrList.ParallelWriter
  readonly field ? Ptr; field ? ListData; acts void AddNoResize(?); acts void AddRangeNoResize(?, int)
  acts void AddRangeNoResize(UnsafePtrList<T>)
opaque struct UnsafePtrList.ReadOnly
  readonly field ? Ptr; readonly field int Length; readonly get bool IsCreated, IsEmpty; int IndexOf(?)
  bool Contains(?)
opaque struct UnsafeRingQueue<T>
  field ? Ptr; field Unity.Collections::AllocatorManager.AllocatorHandle Allocator
  static readonly field int MaxCapacity; readonly get bool IsEmpty, IsCreated; readonly get int Length, Capacity
  new(?, int); acts new(int, Unity.Collections::AllocatorManager.AllocatorHandle, ? options=); acts void Dispose()
  acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); acts bool TryEnqueue(T) -> *; acts void Enqueue(T) -> *
  bool TryDequeue(out T) -> *; T Dequeue() -> *
opaque struct UnsafeScratchAllocator
  new(?, int); ? Allocate(int, int) -> *; acts ? Allocate<T>(int count=) -> *
handle UnsafeStream
  readonly get bool IsCreated; readonly get int ForEachCount
  new(int, Unity.Collections::AllocatorManager.AllocatorHandle); readonly bool IsEmpty(); UnsafeStream.Reader AsReader()
  UnsafeStream.Writer AsWriter(); int Count()
  Unity.Collections::NativeArray<T> ToNativeArray<T>(Unity.Collections::AllocatorManager.AllocatorHandle)
  void Dispose(); Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle)
opaque struct UnsafeStream.Reader
  get int ForEachCount, RemainingItemCount; int BeginForEachIndex(int) -> *; void EndForEachIndex()
  ? ReadUnsafePtr(int) -> *; acts ref:T Read<T>() -> *; acts ref:T Peek<T>(); int Count()
opaque struct UnsafeStream.Writer
  get int ForEachCount; void BeginForEachIndex(int) -> *; acts void EndForEachIndex(); acts void Write<T>(T) -> *
  acts ref:T Allocate<T>() -> *; acts ? Allocate(int) -> *
opaque struct UnsafeText
  static readonly field int MaxCapacity; readonly get bool IsCreated, IsEmpty; acts prop byte this[int] -> ?
  acts prop int Capacity, Length; acts new(int, Unity.Collections::AllocatorManager.AllocatorHandle)
  acts void Dispose(); acts Unity.Jobs::JobHandle Dispose(Unity.Jobs::JobHandle); acts ref:byte ElementAt(int)
  acts void Clear() -> *; ? GetUnsafePtr(); acts bool TryResize(int, ? clearOptions=) -> *; acts string ToString()
opaque struct UntypedUnsafeParallelHashMap

namespace Unity.Core

readonly opaque struct TimeData
  get float fixedDeltaTime; new(double, float)
static class XXHash

namespace Unity.DebugDisplay

opaque struct ColorIndex
  static readonly field $ Black, Red, Green, Yellow, Blue, Magenta, Cyan, White, BrightBlack, BrightRed, BrightGreen, BrightYellow, BrightBlue, BrightMagenta, BrightCyan, BrightWhite, Grey12, Grey10, Grey8, Grey6, Grey4, StaticGrey, DynamicOrange, Orange, OrangeRed, DynamicMesh, StaticMesh, KinematicMesh

namespace Unity.Deformations

opaque struct BlendShapeWeight : Unity.Entities::IBufferElementData
  field float Value
opaque struct SkinMatrix : Unity.Entities::IBufferElementData
  field Unity.Mathematics::float3x4 Value

namespace Unity.Entities

opaque struct AdditionalEntityParent : IComponentData
  field Entity Parent; field int ParentInstanceID
handle ArchetypeChunk
  readonly get int ChunkEntityCount, Capacity; readonly get bool Full; readonly get EntityArchetype Archetype
  get ulong SequenceNumber; static get $ Null; bool Equals(object); readonly int GetHashCode|NumSharedComponents()
  bool Equals($); readonly bool Invalid(); readonly bool DidOrderChange(uint); readonly uint GetOrderVersion()
  readonly Unity.Burst.Intrinsics::v128 GetEnableableBits(ref? DynamicComponentTypeHandle)
  readonly EnabledMask GetEnabledMask<T>(ref? ComponentTypeHandle<T>)
  readonly EnabledMask GetEnabledMask<T>(ref? BufferTypeHandle<T>)
  readonly EnabledMask GetEnabledMask(ref? DynamicComponentTypeHandle)
  readonly void SetComponentEnabledForAll<T>(ref? ComponentTypeHandle<T>, bool)
  readonly void SetComponentEnabledForAll<T>(ref? BufferTypeHandle<T>, bool)
  readonly void SetComponentEnabledForAll(ref? DynamicComponentTypeHandle, bool)
  readonly T GetChunkComponentData<T>(ref? ComponentTypeHandle<T>)
  readonly void SetChunkComponentData<T>(ref? ComponentTypeHandle<T>, T)
  readonly int GetSharedComponentIndex<T>(SharedComponentTypeHandle<T>)
  readonly int GetSharedComponentIndex(ref? DynamicSharedComponentTypeHandle)
  readonly T GetSharedComponentManaged|GetSharedComponent<T>(SharedComponentTypeHandle<T>, EntityManager)
  readonly T GetSharedComponent<T>(SharedComponentTypeHandle<T>)
  readonly ? GetDynamicSharedComponentDataAddress(ref? DynamicSharedComponentTypeHandle)
  readonly object GetSharedComponentDataBoxed(ref? DynamicSharedComponentTypeHandle, EntityManager)
  readonly bool HasChunkComponent<T>(ref? ComponentTypeHandle<T>); readonly bool HasChunkComponent<T>()
  readonly ? GetEntityDataPtrRO(EntityTypeHandle)
  readonly ? GetComponentDataPtrRO|GetComponentDataPtrRW|GetRequiredComponentDataPtrRO|GetRequiredComponentDataPtrRW<T>(ref? ComponentTypeHandle<T>)
  readonly Unity.Collections::NativeArray<T> GetDynamicComponentDataArrayReinterpret<T>(ref? DynamicComponentTypeHandle, int)
  readonly BufferAccessor<T> GetUntypedBufferAccessorReinterpret<T>(ref? DynamicComponentTypeHandle, int)
  readonly ManagedComponentAccessor<T> GetManagedComponentAccessor<T>(ref? ComponentTypeHandle<T>, EntityManager)
  readonly BufferAccessor<T> GetBufferAccessorRO|GetBufferAccessorRW|GetBufferAccessor<T>(ref? BufferTypeHandle<T>)
  readonly Unity.Entities.LowLevel.Unsafe::UnsafeUntypedBufferAccessor GetUntypedBufferAccessor(ref? DynamicComponentTypeHandle)
opaque struct AspectType : IEquatable<$>
  field int TypeIndex; static $ FromTypeIndex(int); acts new(Type); Type GetManagedType(); static $ op_Implicit(Type)
  acts string ToString(); bool Equals($); bool Equals(object); int GetHashCode()
opaque struct Asset : IComponentData
opaque struct BakedEntity : IComponentData
opaque struct BakingOnlyEntity : IComponentData
class BakingSystem : SystemBase
  get BlobAssetStore BlobAssetStore
class BakingSystemGroup : ComponentSystemGroup
class BeginFixedStepSimulationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct BeginFixedStepSimulationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
class BeginInitializationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct BeginInitializationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
class BeginPresentationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct BeginPresentationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
class BeginSimulationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct BeginSimulationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
class BeginVariableRateSimulationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct BeginVariableRateSimulationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
static class BindingRegistry
opaque struct BindingRegistry.ReverseBinding
  field string AuthoringFieldName; field TypeIndex ComponentTypeIndex
  field BindingRegistry.RuntimeFieldProperties FieldProperties
opaque struct BindingRegistry.RuntimeFieldProperties
  field int FieldOffset, FieldSize; field Type FieldType
handle BlobArray<T>
  get int Length; get ref:T this[int]; ? GetUnsafePtr(); T[] ToArray()
opaque struct BlobAssetChange
  field int Length; field ulong Hash
opaque struct BlobAssetReferenceChange
  field PackedComponent Component; field int Offset; field ulong Value
handle BlobAssetReference<T>
  static get $ Null; ? GetUnsafePtr(); static $ Create(?, int); static $ Create(byte[]); static $ Create(T)
  bool Equals($); bool Equals(object); int GetHashCode()
handle BlobAssetStore : IDisposable
  get bool IsCreated; get int BlobAssetCount; new(int); void ResetCache(bool)
  bool TryGet<T>(Hash128, out BlobAssetReference<T>); bool Contains<T>(Hash128)
  bool TryAdd<T>(ref? BlobAssetReference<T>); bool TryAdd<T>(Hash128, ref? BlobAssetReference<T>)
  bool TryAdd<T>(ref? BlobAssetReference<T>, out Hash128); bool TryRemove<T>(Hash128, bool); void Dispose()
opaque struct BlobBuilder : IDisposable
  readonly get bool IsCreated; acts new(Unity.Collections::AllocatorManager.AllocatorHandle, int chunkSize=)
  acts ref:T ConstructRoot<T>() -> *; acts BlobBuilderArray<T> Construct<T>(ref? BlobArray<T>, params T[]) -> *
  acts BlobBuilderArray<T> Allocate<T>(ref? BlobArray<T>, int) -> *
  acts BlobBuilderArray<T> Allocate<T>(ref? BlobArray<T>, int, int) -> *; acts ref:T Allocate<T>(ref? BlobPtr<T>) -> *
  acts ref:T SetPointer<T>(ref? BlobPtr<T>, ref? T) -> ?
  acts BlobAssetReference<T> CreateBlobAssetReference<T>(Unity.Collections::AllocatorManager.AllocatorHandle) -> ?
  acts void Dispose()
opaque struct BlobBuilderArray<T>
  get ref:T this[int]; get int Length; new(?, int); ? GetUnsafePtr()
opaque struct BlobPtr<T>
  get bool IsValid; get ref:T Value; ? GetUnsafePtr() -> ?
handle BlobString
  get int Length; string ToString(); ? CopyTo<T>(ref? T)
handle BufferAccessor<T>
  get int Length; get DynamicBuffer<T> this[int]; Unity.Collections::FixedString512Bytes ToFixedString()
handle BufferLookup<T>
  bool EntityExists|HasComponent|IsBufferEnabled(Entity); bool DidChange(Entity, uint); void IsComponentEnabled(Entity)
  void SetComponentEnabled|SetBufferEnabled(Entity, bool); void Update(SystemBase) -> *
  void Update(ref? SystemState) -> *
  EnabledRefRW<T2> GetEnabledRefRW|GetEnabledRefRWOptional|GetComponentEnabledRefRWOptional<T2>(Entity)
  EnabledRefRO<T2> GetEnabledRefRO|GetEnabledRefROOptional|GetComponentEnabledRefROOptional<T2>(Entity)
opaque struct BufferTypeHandle<T>
  get uint GlobalSystemVersion; get bool IsReadOnly; acts void Update(SystemBase) -> *
  acts void Update(ref? SystemState) -> *; acts Unity.Collections::FixedString512Bytes ToFixedString()
opaque struct ChunkEntityEnumerator
  new(bool, Unity.Burst.Intrinsics::v128, int); bool NextEntityIndex(out int) -> *
opaque struct ChunkHeader : ICleanupComponentData
  field ArchetypeChunk ArchetypeChunk; static get $ Null
opaque struct CompanionGameObjectUpdateTransformSystem : ISystem
  acts void OnCreate|OnDestroy|OnUpdate(ref? SystemState) -> *
handle ComponentLookup<T>
  void Update(SystemBase) -> *; void Update(ref? SystemState) -> *; bool EntityExists|IsComponentEnabled(Entity)
  bool DidChange(Entity, uint); bool IsComponentEnabled(SystemHandle); void SetComponentEnabled(SystemHandle, bool)
  void SetComponentEnabled(Entity, bool); bool TryGetRefRO(Entity, out RefRO<T>); bool TryGetRefRW(Entity, out RefRW<T>)
  RefRW<T> GetRefRWOptional(Entity); RefRO<T> GetRefROOptional(Entity)
  EnabledRefRW<T2> GetEnabledRefRW|GetEnabledRefRWOptional|GetComponentEnabledRefRWOptional<T2>(Entity)
  EnabledRefRO<T2> GetEnabledRefRO|GetEnabledRefROOptional|GetComponentEnabledRefROOptional<T2>(Entity)
class ComponentSystemBase
  fresh get EntityQuery[] EntityQueries; get EntityManager EntityManager; get World World; get SystemHandle SystemHandle
  get Unity.Collections::Allocator WorldUpdateAllocator
  ComponentTypeHandle<T> GetComponentTypeHandle<T>(bool isReadOnly=)
  DynamicComponentTypeHandle GetDynamicComponentTypeHandle(ComponentType)
  BufferTypeHandle<T> GetBufferTypeHandle<T>(bool isReadOnly=)
  SharedComponentTypeHandle<T> GetSharedComponentTypeHandle<T>()
  DynamicSharedComponentTypeHandle GetDynamicSharedComponentTypeHandle(ComponentType)
  EntityTypeHandle GetEntityTypeHandle()
  ComponentLookup<T> GetComponentLookup|GetComponentDataFromEntity<T>(bool isReadOnly=)
  BufferLookup<T> GetBufferLookup|GetBufferFromEntity<T>(bool isReadOnly=)
  EntityStorageInfoLookup GetEntityStorageInfoLookup|GetStorageInfoFromEntity(); T GetSingleton<T>()
  RefRW<T> GetSingletonRW<T>(); DynamicBuffer<T> GetSingletonBuffer<T>(bool isReadOnly=); Entity GetSingletonEntity<T>()
  EntityQuery GetEntityQuery(params ComponentType[])
  EntityQuery GetEntityQuery(Unity.Collections::NativeArray<ComponentType>)
  EntityQuery GetEntityQuery(params EntityQueryDesc[]); EntityQuery GetEntityQuery(in EntityQueryBuilder)
class ComponentSystemGroup : SystemBase
  Unity.Collections::NativeList<SystemHandle> GetUnmanagedSystems|GetAllSystems(Unity.Collections::Allocator allocator=)
opaque struct ComponentType : IEquatable<$>
  field TypeIndex TypeIndex; field ? AccessModeType
  get bool IsBuffer, IsSystemStateComponent, IsCleanupComponent, IsSystemStateSharedComponent, IsCleanupSharedComponent, IsCleanupBufferComponent, IsComponent, IsSharedComponent, IsManagedComponent, IsZeroSized, IsChunkComponent, IsEnableable, HasEntityReferences, HasNativeContainer, IsChunkSerializable
  static acts $ ReadWrite|ReadOnly|ChunkComponent|ChunkComponentReadOnly|ChunkComponentExclude|Exclude<T>()
  static acts $ ReadWrite|ReadOnly|ChunkComponent|ChunkComponentReadOnly|ChunkComponentExclude|Exclude(Type)
  static $ ReadWrite|FromTypeIndex|ReadOnly|Exclude(TypeIndex); acts new(Type, ? accessModeType=); Type GetManagedType()
  static $ op_Implicit(Type); acts string ToString(); acts Unity.Collections::FixedString128Bytes ToFixedString()
  bool Equals($); int CompareTo($); bool Equals(object); int GetHashCode()
handle ComponentTypeHandle<T>
  readonly get uint GlobalSystemVersion; readonly get bool IsReadOnly; void Update(ref? SystemState) -> *
  void Update(SystemBase) -> *; Unity.Collections::FixedString512Bytes ToFixedString()
opaque struct ComponentTypeHash : IEquatable<$>
  field ulong StableTypeHash; field ? Flags; bool Equals($); bool Equals(object); int GetHashCode()
readonly handle ComponentTypeSet
  get int Length; TypeIndex GetTypeIndex(int); ComponentType GetComponentType(int)
static class DefaultWorldInitialization
  Unity.Collections::NativeList<SystemTypeIndex> GetAllSystemTypeIndices(?, bool requireExecuteInEditor=)
opaque struct Disabled : IComponentData
handle DynamicBuffer<T>
  get bool IsCreated; void Resize(int, ?); void EnsureCapacity(int); void TrimExcess()
  void AddRange|CopyFrom(Unity.Collections::NativeArray<T>); void RemoveRange|RemoveRangeSwapBack(int, int)
  ? GetUnsafePtr|GetUnsafeReadOnlyPtr()
  Unity.Collections::NativeArray<T> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  void CopyFrom(Unity.Collections::NativeSlice<T>); void CopyFrom($); void CopyFrom(T[])
opaque struct DynamicComponentTypeHandle
  readonly get uint GlobalSystemVersion; readonly get bool IsReadOnly; acts void Update(SystemBase) -> *
  acts void Update(ref? SystemState) -> *; acts Unity.Collections::FixedString512Bytes ToFixedString()
  $ CopyToReadOnly()
handle DynamicSharedComponentTypeHandle
  void Update(SystemBase); void Update(ref? SystemState); Unity.Collections::FixedString512Bytes ToFixedString()
handle EnabledMask
  get SafeBitRef EnableBit; prop bool this[int]; bool GetBit(int)
  EnabledRefRW<T> GetEnabledRefRW|GetOptionalEnabledRefRW<T>(int)
  EnabledRefRO<T> GetEnabledRefRO|GetOptionalEnabledRefRO<T>(int)
readonly handle EnabledRefRO<T>
  static get $ Null; get bool IsValid; new(SafeBitRef)
readonly handle EnabledRefRW<T>
  static get $ Null; get bool IsValid; static EnabledRefRO<T> op_Implicit($); new(SafeBitRef, ?)
class EndFixedStepSimulationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct EndFixedStepSimulationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
class EndInitializationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct EndInitializationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
class EndSimulationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct EndSimulationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
class EndVariableRateSimulationEntityCommandBufferSystem : EntityCommandBufferSystem
opaque struct EndVariableRateSimulationEntityCommandBufferSystem.Singleton : IComponentData
  acts EntityCommandBuffer CreateCommandBuffer(WorldUnmanaged)
  acts void SetPendingBufferList(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>) -> *
  void SetAllocator(Unity.Collections::Allocator) -> *
  void SetAllocator(Unity.Collections::AllocatorManager.AllocatorHandle) -> *
static class EntitiesJournaling
  EntitiesJournaling.RecordViewArray GetRecords(?)
readonly opaque struct EntitiesJournaling.ComponentTypeView : IEquatable<$>
  get TypeIndex TypeIndex; get ComponentType ComponentType; get string Name; bool Equals($); bool Equals(object)
  int GetHashCode(); acts string ToString()
readonly handle EntitiesJournaling.ComponentTypeViewArray : IEnumerable<EntitiesJournaling.ComponentTypeView>
  get int Length; get EntitiesJournaling.ComponentTypeView this[int]; int IndexOf(EntitiesJournaling.ComponentTypeView)
  Unity.Collections::NativeArray<EntitiesJournaling.ComponentTypeView> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  EntitiesJournaling.ComponentTypeView[] ToArray(); EntitiesJournaling.ComponentTypeViewArray.Enumerator GetEnumerator()
opaque struct EntitiesJournaling.ComponentTypeViewArray.Enumerator : IEnumerator<EntitiesJournaling.ComponentTypeView>
  get EntitiesJournaling.ComponentTypeView Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
readonly opaque struct EntitiesJournaling.EntityView : IEquatable<$>
  get int Index, Version; get ulong WorldSequenceNumber; get Entity Reference; get string Name; bool Equals($)
  bool Equals(object); int GetHashCode(); acts string ToString()
readonly handle EntitiesJournaling.EntityViewArray : IEnumerable<EntitiesJournaling.EntityView>
  get int Length; get EntitiesJournaling.EntityView this[int]; int IndexOf(EntitiesJournaling.EntityView)
  Unity.Collections::NativeArray<EntitiesJournaling.EntityView> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  EntitiesJournaling.EntityView[] ToArray(); EntitiesJournaling.EntityViewArray.Enumerator GetEnumerator()
opaque struct EntitiesJournaling.EntityViewArray.Enumerator : IEnumerator<EntitiesJournaling.EntityView>
  get EntitiesJournaling.EntityView Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
readonly opaque struct EntitiesJournaling.RecordView : IEquatable<$>
  get ulong Index; get ? RecordType, DataPtr; get int FrameIndex, DataLength; get EntitiesJournaling.WorldView World
  get EntitiesJournaling.SystemView ExecutingSystem, OriginSystem; get EntitiesJournaling.EntityViewArray Entities
  get EntitiesJournaling.ComponentTypeViewArray ComponentTypes; get object Data; static get $ Null; bool Equals($)
  bool Equals(object); int GetHashCode()
handle EntitiesJournaling.RecordViewArray : IEnumerable<EntitiesJournaling.RecordView>
  get int Length; get bool IsValid; get ? Ordering; get EntitiesJournaling.RecordView this[int]
  int IndexOf(EntitiesJournaling.RecordView)
  Unity.Collections::NativeArray<EntitiesJournaling.RecordView> ToNativeArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  EntitiesJournaling.RecordView[] ToArray(); EntitiesJournaling.RecordViewArray.Enumerator GetEnumerator()
opaque struct EntitiesJournaling.RecordViewArray.Enumerator : IEnumerator<EntitiesJournaling.RecordView>
  get EntitiesJournaling.RecordView Current; void Dispose(); bool MoveNext() -> *; void Reset() -> *
static class EntitiesJournaling.Records
  fresh get EntitiesJournaling.RecordView[] All
readonly opaque struct EntitiesJournaling.SystemView : IEquatable<$>
  get SystemHandle Handle; get SystemTypeIndex Type; get string Name; bool Equals($); bool Equals(object)
  int GetHashCode(); acts string ToString()
readonly opaque struct EntitiesJournaling.WorldView : IEquatable<$>
  get ulong SequenceNumber; get string Name; get World Reference; bool Equals($); bool Equals(object); int GetHashCode()
  string ToString()
opaque struct Entity
  int CompareTo($); int GetHashCode(); string ToString(); acts Unity.Collections::FixedString64Bytes ToFixedString()
handle EntityArchetype : IEquatable<$>
  get bool Valid, Prefab, Disabled; get int TypesCount, ChunkCount, ChunkCapacity; get ulong StableHash
  bool Equals(object); bool Equals($); int GetHashCode(); string ToString()
  Unity.Collections::NativeArray<ComponentType> GetComponentTypes(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<ComponentType> GetComponentTypes(Unity.Collections::AllocatorManager.AllocatorHandle)
readonly handle EntityChangeSet : IDisposable
  readonly field int CreatedEntityCount, DestroyedEntityCount, NameChangedCount
  readonly field Unity.Collections::NativeArray<EntityGuid> Entities, NameChangedEntityGuids
  readonly field Unity.Collections::NativeArray<ComponentTypeHash> TypeHashes
  readonly field Unity.Collections::NativeArray<Unity.Collections::FixedString64Bytes> Names
  readonly field Unity.Collections::NativeArray<PackedComponent> AddComponents, RemoveComponents
  readonly field Unity.Collections::NativeArray<FilteredArchetype> AddArchetypes
  readonly field Unity.Collections::NativeArray<PackedComponentDataChange> SetComponents
  readonly field Unity.Collections::NativeArray<byte> ComponentData, BlobAssetData
  readonly field Unity.Collections::NativeArray<EntityReferenceChange> EntityReferenceChanges
  readonly field Unity.Collections::NativeArray<BlobAssetReferenceChange> BlobAssetReferenceChanges
  readonly field PackedManagedComponentDataChange[] SetManagedComponents
  readonly field PackedSharedComponentDataChange[] SetSharedComponents
  readonly field Unity.Collections.LowLevel.Unsafe::UnsafeAppendBuffer UnmanagedSharedComponentData
  readonly field Unity.Collections::NativeArray<LinkedEntityGroupChange> LinkedEntityGroupAdditions, LinkedEntityGroupRemovals
  readonly field Unity.Collections::NativeArray<BlobAssetChange> CreatedBlobAssets
  readonly field Unity.Collections::NativeArray<ulong> DestroyedBlobAssets; get bool IsCreated, HasChanges
  new(int, int, int, Unity.Collections::NativeArray<EntityGuid>, Unity.Collections::NativeArray<ComponentTypeHash>, Unity.Collections::NativeArray<Unity.Collections::FixedString64Bytes>, Unity.Collections::NativeArray<EntityGuid>, Unity.Collections::NativeArray<PackedComponent>, Unity.Collections::NativeArray<FilteredArchetype>, Unity.Collections::NativeArray<PackedComponent>, Unity.Collections::NativeArray<PackedComponentDataChange>, Unity.Collections::NativeArray<byte>, Unity.Collections::NativeArray<EntityReferenceChange>, Unity.Collections::NativeArray<BlobAssetReferenceChange>, PackedManagedComponentDataChange[], PackedSharedComponentDataChange[], Unity.Collections.LowLevel.Unsafe::UnsafeAppendBuffer, Unity.Collections::NativeArray<LinkedEntityGroupChange>, Unity.Collections::NativeArray<LinkedEntityGroupChange>, Unity.Collections::NativeArray<BlobAssetChange>, Unity.Collections::NativeArray<ulong>, Unity.Collections::NativeArray<byte>)
  void Dispose()
readonly handle EntityChanges : IDisposable
  get bool AnyChanges, HasForwardChangeSet, HasReverseChangeSet; get EntityChangeSet ForwardChangeSet, ReverseChangeSet
  new(EntityChangeSet, EntityChangeSet); void Dispose()
handle EntityCommandBuffer
  prop int MinimumChunkSize; prop bool ShouldPlayback; get bool IsEmpty, IsCreated; static prop bool PLAYBACK_WITH_TRACE
  void SetEnabled(Entity, bool); void SetName(Entity, in Unity.Collections::FixedString64Bytes)
  void AddComponentForEntityQuery|RemoveComponentForEntityQuery(EntityQuery, ComponentType)
  void AddComponentForEntityQuery|RemoveComponentForEntityQuery<T>(EntityQuery)
  void AddComponentForEntityQuery|AddSharedComponentManaged|AddSharedComponentForEntityQuery|AddSharedComponent|SetSharedComponentManaged|SetSharedComponentForEntityQueryManaged|SetSharedComponent|SetSharedComponentForEntityQuery<T>(EntityQuery, T)
  void AddComponentForEntityQuery|RemoveComponentForEntityQuery(EntityQuery, in ComponentTypeSet)
  void AddSharedComponentManaged|AddSharedComponent|SetSharedComponentManaged|SetSharedComponent<T>(EntityQuery, T, ?)
  void AddComponentObject|AddComponentObjectForEntityQuery|SetComponentObject|SetComponentObjectForEntityQuery(EntityQuery, object)
  void DestroyEntitiesForEntityQuery(EntityQuery)
  void AddSharedComponentManaged|AddSharedComponent|SetSharedComponentManaged|SetSharedComponent|ReplaceComponentForLinkedEntityGroup<T>(Entity, T)
  void AddSharedComponentManaged|AddSharedComponent|SetSharedComponentManaged|SetSharedComponent<T>(Unity.Collections::NativeArray<Entity>, T)
  void AddComponentForLinkedEntityGroup|SetComponentForLinkedEntityGroup<T>(Entity, EntityQueryMask, T)
  void AddComponentForLinkedEntityGroup(Entity, EntityQueryMask, ComponentType)
handle EntityCommandBuffer.ParallelWriter
  Entity CreateEntity(int, EntityArchetype); Entity CreateEntity(int); void SetEnabled(int, Entity, bool)
  void SetName(int, Entity, in Unity.Collections::FixedString64Bytes)
  void AddSharedComponentManaged|AddSharedComponent|SetSharedComponentManaged|SetSharedComponent|ReplaceComponentForLinkedEntityGroup<T>(int, Entity, T)
  void AddSharedComponentManaged|AddSharedComponent|SetSharedComponentManaged|SetSharedComponent<T>(int, Unity.Collections::NativeArray<Entity>, T)
  void AddComponentForLinkedEntityGroup|SetComponentForLinkedEntityGroup<T>(int, Entity, EntityQueryMask, T)
  void AddComponentForLinkedEntityGroup(int, Entity, EntityQueryMask, ComponentType)
class EntityCommandBufferSystem : SystemBase
  get ref:Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer> PendingBuffers
  EntityCommandBuffer CreateCommandBuffer()
  static EntityCommandBuffer CreateCommandBuffer(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>, Unity.Collections::AllocatorManager.AllocatorHandle, WorldUnmanaged)
  static EntityCommandBuffer CreateCommandBuffer(ref? Unity.Collections.LowLevel.Unsafe::UnsafeList<EntityCommandBuffer>, WorldUnmanaged)
opaque struct EntityGuid : IComponentData, IEquatable<$>
  field ulong a, b; static readonly field $ Null; get int OriginatingId, OriginatingSubId; get uint Serial
  acts new(int, int, uint, uint); bool Equals(object); bool Equals($); int GetHashCode(); int CompareTo($)
  string ToString()
opaque struct EntityInChunk : IEquatable<$>
  static get $ Null; int CompareTo($); bool Equals($)
handle EntityManager
  get World World; get WorldUnmanaged WorldUnmanaged; get int EntityOrderVersion, Version; get uint GlobalSystemVersion
  get EntityQuery UniversalQueryWithSystems, UniversalQuery; get EntityManager.EntityManagerDebug Debug
  static prop ulong TotalChunkAddressSpaceInBytes; prop Unity.Jobs::JobHandle ExclusiveEntityTransactionDependency
  bool Equals($); bool Equals(object); int GetHashCode|GetSharedComponentCount()
  RefRW<T> GetComponentDataRW<T>(SystemHandle); T GetChunkComponentData<T>(ArchetypeChunk)
  T GetChunkComponentData|GetComponentObject|GetSharedComponent|GetSharedComponentManaged|GetAspect<T>(Entity)
  void SetChunkComponentData|SetSharedComponent|SetSharedComponentManaged<T>(ArchetypeChunk, T)
  T GetComponentObject<T>(Entity, ComponentType); T GetComponentObject<T>(SystemHandle)
  T GetComponentObject<T>(SystemHandle, ComponentType); void SetSharedComponentManaged|SetSharedComponent<T>(Entity, T)
  void SetSharedComponentManaged|SetSharedComponent|AddSharedComponent|AddSharedComponentManaged<T>(Unity.Collections::NativeArray<Entity>, T)
  void SetSharedComponent|SetSharedComponentManaged|AddChunkComponentData|AddSharedComponent|AddSharedComponentData|AddSharedComponentManaged<T>(EntityQuery, T)
  int GetSharedComponentIndexManaged|GetSharedComponentIndex<T>(Entity)
  T GetSharedComponent|GetSharedComponentManaged<T>(int); object GetSharedComponentDataBoxed(int, TypeIndex)
  void GetAllUniqueSharedComponentsManaged<T>(List<T>); void GetAllUniqueSharedComponentsManaged<T>(List<T>, List<int>)
  void GetAllUniqueSharedComponentsManaged<T>(List<T>, List<int>, List<int>)
  void GetAllUniqueSharedComponents<T>(out Unity.Collections::NativeList<T>, Unity.Collections::AllocatorManager.AllocatorHandle)
  bool AddSharedComponent|AddSharedComponentManaged<T>(Entity, T)
  int GetSharedComponentOrderVersionManaged|GetSharedComponentOrderVersion<T>(T)
  EntityStorageInfo GetStorageInfo(Entity); void SwapComponents(ArchetypeChunk, int, ArchetypeChunk, int)
  ArchetypeChunk GetChunk(Entity); int GetComponentCount(Entity)
  Entity CreateSingleton|CreateSingletonBuffer<T>(Unity.Collections::FixedString64Bytes name=)
  Entity CreateSingleton<T>(T, Unity.Collections::FixedString64Bytes name=)
  void AddComponents(Entity, in ComponentTypeSet)
  bool RemoveChunkComponent|AddChunkComponentData|IsComponentEnabled|HasBuffer|HasChunkComponent<T>(Entity)
  void RemoveChunkComponentData<T>(EntityQuery); void AddComponentObject(Entity, object)
  void AddComponentObject(SystemHandle, object); void SetArchetype(Entity, EntityArchetype)
  void SetEnabled(Entity, bool); bool IsEnabled|GetEnabled(Entity); bool IsComponentEnabled<T>(SystemHandle)
  bool IsComponentEnabled(Entity, ComponentType)
  void DestroyAndResetAllEntities|PrepareForDeserialize|CompleteAllTrackedJobs|EndExclusiveEntityTransaction()
  void CopyEntities(Unity.Collections::NativeArray<Entity>, Unity.Collections::NativeArray<Entity>)
  Unity.Jobs::JobHandle GetCreatedAndDestroyedEntitiesAsync(Unity.Collections::NativeList<int>, Unity.Collections::NativeList<Entity>, Unity.Collections::NativeList<Entity>)
  void GetCreatedAndDestroyedEntities(Unity.Collections::NativeList<int>, Unity.Collections::NativeList<Entity>, Unity.Collections::NativeList<Entity>)
  EntityArchetype CreateArchetype(params ComponentType[]); EntityArchetype CreateArchetype(ReadOnlySpan<ComponentType>)
  EntityArchetype CreateArchetype(Unity.Collections::NativeArray<ComponentType>)
  void CopyEntitiesFrom($, Unity.Collections::NativeArray<Entity>, Unity.Collections::NativeArray<Entity> outputEntities=)
  void CopyAndReplaceEntitiesFrom($, Unity.Collections::NativeArray<EntityRemapUtility.EntityRemapInfo> remap=)
  Unity.Collections::NativeArray<EntityRemapUtility.EntityRemapInfo> CreateEntityRemapArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  int GetComponentOrderVersion<T>(); int GetComponentOrderVersion(ComponentType)
  ComponentTypeHandle<T> GetComponentTypeHandle<T>(bool)
  DynamicComponentTypeHandle GetDynamicComponentTypeHandle(ComponentType)
  BufferTypeHandle<T> GetBufferTypeHandle<T>(bool); SharedComponentTypeHandle<T> GetSharedComponentTypeHandle<T>()
  DynamicSharedComponentTypeHandle GetDynamicSharedComponentTypeHandle(ComponentType)
  EntityTypeHandle GetEntityTypeHandle()
  Unity.Collections::NativeArray<ComponentType> GetComponentTypes(Entity, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<ComponentType> GetComponentTypes(Entity, Unity.Collections::AllocatorManager.AllocatorHandle)
  Unity.Collections::NativeArray<ComponentType> GetComponentTypes(SystemHandle, Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<ComponentType> GetComponentTypes(SystemHandle, Unity.Collections::AllocatorManager.AllocatorHandle)
  List<Type> GetAssignableComponentTypes(Type, List<Type>); List<Type> GetAssignableComponentTypes(Type)
  EntityQuery CreateEntityQuery(params ComponentType[]); EntityQuery CreateEntityQuery(params EntityQueryDesc[])
  EntityQuery CreateEntityQuery(in EntityQueryBuilder)
  Unity.Collections::NativeArray<ArchetypeChunk> GetAllChunks|GetAllChunksAndMetaChunks(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<ArchetypeChunk> GetAllChunks|GetAllChunksAndMetaChunks(Unity.Collections::AllocatorManager.AllocatorHandle)
  void GetAllArchetypes(Unity.Collections::NativeList<EntityArchetype>); EntityQueryMask GetEntityQueryMask(EntityQuery)
  void CompleteDependencyBeforeRW|CompleteDependencyBeforeRO<T>(); bool IsQueryValid(EntityQuery)
  string GetName(Entity); void GetName(Entity, out Unity.Collections::FixedString64Bytes)
  void SetName(Entity, Unity.Collections::FixedString64Bytes)
  Unity.Collections::NativeArray<Entity> GetAllEntities(Unity.Collections::Allocator allocator=)
  Unity.Collections::NativeArray<Entity> GetAllEntities(Unity.Collections::AllocatorManager.AllocatorHandle)
  Unity.Collections::NativeArray<Entity> GetAllEntities(Unity.Collections::AllocatorManager.AllocatorHandle, ?)
  bool CanBeginExclusiveEntityTransaction(); ExclusiveEntityTransaction BeginExclusiveEntityTransaction()
readonly handle EntityManager.EntityManagerDebug
  get int EntityCount, HighestIndexEntity; prop bool UseMemoryInitPattern; prop byte MemoryInitPattern
  new(EntityManager); void PoisonUnusedDataInAllChunks(EntityArchetype, byte); bool IsSharedComponentManagerEmpty()
  void LogEntityInfo(Entity); string GetEntityInfo(Entity); object GetComponentBoxed(Entity, ComponentType)
  object GetComponentBoxed(Entity, Type); Object GetAuthoringObjectForEntity(Entity)
  void GetEntitiesForAuthoringObject(GameObject, Unity.Collections::NativeList<Entity>)
  void GetEntitiesForAuthoringObject(Component, Unity.Collections::NativeList<Entity>)
  void GetEntitiesForAuthoringObject(Object, Unity.Collections::NativeList<Entity>); void CheckInternalConsistency()
handle EntityManagerDiffer : IDisposable
  new(EntityManager, Unity.Collections::AllocatorManager.AllocatorHandle, EntityQueryDesc entityQueryDesc=)
  void Dispose(); EntityChanges GetChanges(?, Unity.Collections::AllocatorManager.AllocatorHandle)
static class EntityPatcher
handle EntityQuery
  get bool IsEmptyIgnoreFilter; bool Equals($); bool Equals(object)
  int GetHashCode|CalculateEntityCountWithoutFiltering|CalculateChunkCount|CalculateChunkCountWithoutFiltering|GetCombinedComponentOrderVersion()
  void Dispose|ResetFilter|SetOrderVersionFilter|AddOrderVersionFilter|CompleteDependency()
  Unity.Collections::NativeArray<int> CalculateFilteredChunkIndexArray|CalculateBaseEntityIndexArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  Unity.Collections::NativeArray<int> CalculateFilteredChunkIndexArrayAsync|CalculateBaseEntityIndexArrayAsync(Unity.Collections::AllocatorManager.AllocatorHandle, Unity.Jobs::JobHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeArray<ArchetypeChunk> CreateArchetypeChunkArrayAsync(Unity.Collections::AllocatorManager.AllocatorHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeList<ArchetypeChunk> ToArchetypeChunkListAsync(Unity.Collections::AllocatorManager.AllocatorHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeList<ArchetypeChunk> ToArchetypeChunkListAsync(Unity.Collections::AllocatorManager.AllocatorHandle, Unity.Jobs::JobHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeArray<ArchetypeChunk> ToArchetypeChunkArray|CreateArchetypeChunkArray(Unity.Collections::AllocatorManager.AllocatorHandle)
  void ToArchetypeChunkList(Unity.Collections::NativeList<ArchetypeChunk>)
  Unity.Collections::NativeArray<Entity> ToEntityArrayAsync(Unity.Collections::AllocatorManager.AllocatorHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeList<Entity> ToEntityListAsync(Unity.Collections::AllocatorManager.AllocatorHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeList<Entity> ToEntityListAsync(Unity.Collections::AllocatorManager.AllocatorHandle, Unity.Jobs::JobHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeArray<T> ToComponentDataArrayAsync<T>(Unity.Collections::AllocatorManager.AllocatorHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeList<T> ToComponentDataListAsync<T>(Unity.Collections::AllocatorManager.AllocatorHandle, out Unity.Jobs::JobHandle)
  Unity.Collections::NativeList<T> ToComponentDataListAsync<T>(Unity.Collections::AllocatorManager.AllocatorHandle, Unity.Jobs::JobHandle, out Unity.Jobs::JobHandle)
  void CopyFromComponentDataArray<T>(Unity.Collections::NativeArray<T>)
  void CopyFromComponentDataArrayAsync<T>(Unity.Collections::NativeArray<T>, out Unity.Jobs::JobHandle)
  void CopyFromComponentDataListAsync<T>(Unity.Collections::NativeList<T>, out Unity.Jobs::JobHandle)
  void CopyFromComponentDataListAsync<T>(Unity.Collections::NativeList<T>, Unity.Jobs::JobHandle, out Unity.Jobs::JobHandle)
  Entity GetSingletonEntity(); bool TryGetSingletonRW<T>(out RefRW<T>)
  bool TryGetSingletonBuffer<T>(out DynamicBuffer<T>, bool isReadOnly=); bool TryGetSingletonEntity<T>(out Entity)
  void SetEnabledBitsOnAllChunks<T>(bool); bool CompareComponents(ComponentType[])
  bool CompareComponents(Unity.Collections::NativeArray<ComponentType>); bool CompareQuery(in EntityQueryBuilder)
  void SetSharedComponentFilterManaged|SetSharedComponentFilter|AddSharedComponentFilterManaged|AddSharedComponentFilter<SharedComponent>(SharedComponent)
  void SetSharedComponentFilterManaged|SetSharedComponentFilter<SharedComponent1, SharedComponent2>(SharedComponent1, SharedComponent2)
  void SetChangedVersionFilter|AddChangedVersionFilter(ComponentType); void SetChangedVersionFilter(ComponentType[])
  Unity.Jobs::JobHandle GetDependency(); Unity.Jobs::JobHandle AddDependency(Unity.Jobs::JobHandle)
  int GetCombinedComponentOrderVersion(bool); bool HasFilter(); EntityQueryMask GetEntityQueryMask()
  bool Matches|MatchesIgnoreFilter(Entity); EntityQueryDesc[] GetEntityQueryDescs()
  EntityQueryDesc GetEntityQueryDesc()
handle EntityQueryBuilder
  new(Unity.Collections::AllocatorManager.AllocatorHandle); $ WithOptions(?); $ WithAspect<TAspect>()
  $ AddAll|AddAny|AddNone(ComponentType); $ WithAllRW|WithAnyRW|WithDisabledRW|WithPresentRW<T1>()
  $ WithAllRW|WithAnyRW|WithDisabledRW|WithPresentRW<T1, T2>()
  $ WithAllChunkComponent|WithAllChunkComponentRW|WithAnyChunkComponent|WithAnyChunkComponentRW|WithNoneChunkComponent|WithAbsentChunkComponent|WithPresentChunkComponent|WithPresentChunkComponentRW<T>()
  $ AddAdditionalQuery|Reset(); void Dispose(); EntityQuery Build(ref? SystemState); EntityQuery Build(SystemBase)
  EntityQuery Build(EntityManager)
class EntityQueryDesc : IEquatable<$>
  field ComponentType[] Any, None, All, Disabled, Absent, Present
opaque struct EntityQueryDescBuilder
  $ Options(?)
handle EntityQueryMask
  bool MatchesIgnoreFilter(Entity); bool MatchesIgnoreFilter(ArchetypeChunk); bool Matches(EntityArchetype)
opaque struct EntityReferenceChange
  field PackedComponent Component; field int Offset; field EntityGuid Value
static class EntityRemapUtility
opaque struct EntityRemapUtility.BufferEntityPatchInfo
  field int BufferOffset, BufferStride, ElementOffset, ElementStride
opaque struct EntityRemapUtility.EntityBlobRefResult
  field bool HasEntityRef, HasBlobRef, HasUnityObjectRef; new(bool, bool, bool)
opaque struct EntityRemapUtility.EntityPatchInfo
  field int Offset, Stride
opaque struct EntityRemapUtility.EntityRemapInfo
  field int SourceVersion; field Entity Target
opaque struct EntityStorageInfo
  field ArchetypeChunk Chunk; field int IndexInChunk
handle EntityStorageInfoLookup
  get EntityStorageInfo this[Entity]; void Update(SystemBase); void Update(ref? SystemState); bool Exists(Entity)
handle EntityTypeHandle
  void Update(SystemBase); void Update(ref? SystemState); Unity.Collections::FixedString128Bytes ToFixedString()
handle ExclusiveEntityTransaction
  get EntityManager EntityManager; EntityArchetype CreateArchetype(params ComponentType[])
  Entity CreateEntity(EntityArchetype); void CreateEntity(EntityArchetype, Unity.Collections::NativeArray<Entity>)
  Entity CreateEntity(params ComponentType[]); Entity Instantiate(Entity)
  void Instantiate(Entity, Unity.Collections::NativeArray<Entity>)
  void DestroyEntity(Unity.Collections::NativeArray<Entity>); void DestroyEntity(Unity.Collections::NativeSlice<Entity>)
  void DestroyEntity(Entity); void AddComponent|RemoveComponent(Entity, ComponentType)
  DynamicBuffer<T> AddBuffer<T>(Entity); bool HasBuffer|IsComponentEnabled<T>(Entity); bool Exists(Entity)
  bool HasComponent|IsComponentEnabled(Entity, ComponentType)
  T GetComponentData|GetSharedComponentManaged|GetSharedComponent<T>(Entity)
  void SetComponentData|SetSharedComponentManaged|SetSharedComponent<T>(Entity, T)
  void SetSharedComponentManaged|SetSharedComponent|AddSharedComponentManaged|AddSharedComponent<T>(Unity.Collections::NativeArray<Entity>, T)
  bool AddSharedComponentManaged|AddSharedComponent<T>(Entity, T)
  DynamicBuffer<T> GetBuffer<T>(Entity, bool isReadOnly=); void SwapComponents(ArchetypeChunk, int, ArchetypeChunk, int)
  void SetComponentEnabled(Entity, ComponentType, bool); void SetComponentEnabled<T>(Entity, bool)
opaque struct FastEquality
handle FastEquality.TypeInfo : IDisposable
  static get $ Null; void Dispose()
opaque struct FilteredArchetype
  field int EntityCount; field Unity.Collections.LowLevel.Unsafe::UnsafeList<int> PackedEntityIndices
  field Unity.Collections.LowLevel.Unsafe::UnsafeList<TypeIndex> TypeIndices
class FixedStepSimulationSystemGroup : ComponentSystemGroup
opaque struct GlobalScratchpad
  static acts ref:ScratchpadAllocator GetAllocator()
opaque struct Hash128 : IEquatable<$>
  field Unity.Mathematics::uint4 Value; get bool IsValid; new(Unity.Mathematics::uint4); new(uint, uint, uint, uint)
  new(string); new(string, bool); acts string ToString(); bool Equals($); bool Equals(object); int CompareTo($)
  int GetHashCode(); static $ op_Implicit(UnityEngine::Hash128); static UnityEngine::Hash128 op_Implicit($)
class IBaker
  Hash128 GetSceneGUID(); T GetComponent|GetComponentInParent|GetComponentInChildren<T>()
  T GetComponent|GetComponentInParent|GetComponentInChildren<T>(Component)
  T GetComponent|GetComponentInParent|GetComponentInChildren<T>(GameObject)
  Entity GetEntityWithoutDependency|CreateAdditionalEntity(); T DependsOn<T>(T)
  DynamicBuffer<T> AddBuffer|SetBuffer<T>(); DynamicBuffer<T> AddBuffer|SetBuffer<T>(Entity)
  Entity CreateAdditionalEntity(?, bool bakingOnlyEntity=, string entityName=)
class InitializationSystemGroup : ComponentSystemGroup
static class JobChunkExtensions
static class LambdaJobDescriptionConstructionMethods
static class LambdaSingleJobDescriptionConstructionMethods
class LateSimulationSystemGroup : ComponentSystemGroup
opaque struct LinkedEntityGroup : IBufferElementData
  field Entity Value; static $ op_Implicit(Entity)
opaque struct LinkedEntityGroupChange
  field EntityGuid RootEntityGuid, ChildEntityGuid
handle ManagedComponentAccessor<T>
  prop T this[int]; get int Length; string ToString()
opaque struct MemsetNativeArray<T> : Unity.Jobs::IJobParallelFor
  field Unity.Collections::NativeArray<T> Source; field T Value; acts void Execute(int)
handle NativeArraySharedInt : IDisposable
  get Unity.Collections::NativeArray<int> SourceBuffer; get int SharedValueCount
  new(Unity.Collections::NativeArray<int>, Unity.Collections::AllocatorManager.AllocatorHandle); void Dispose()
  Unity.Jobs::JobHandle Schedule(Unity.Jobs::JobHandle)
  Unity.Collections::NativeArray<int> GetSortedIndices|GetSharedIndexArray|GetSharedValueIndexCountArray()
  int GetSharedIndexBySourceIndex|GetSharedValueIndexCountBySourceIndex(int)
  Unity.Collections::NativeArray<int> GetSharedValueIndicesBySourceIndex|GetSharedValueIndicesBySharedIndex(int)
opaque struct OmitLinkedEntityGroupFromPrefabInstance : IComponentData
opaque struct PackedComponent
  field int PackedEntityIndex, PackedTypeIndex
opaque struct PackedComponentDataChange
  field PackedComponent Component; field int Offset, Size, Enabled
opaque struct PackedManagedComponentDataChange
  field PackedComponent Component; field object BoxedValue
opaque struct PackedSharedComponentDataChange
  field PackedComponent Component; field int UnmanagedSharedValueDataOffsetWithManagedFlag
  static readonly field int kManagedFlag; field object BoxedSharedValue
class PostBakingSystemGroup : ComponentSystemGroup
class PostLoadCommandBuffer : IComponentData, IDisposable
  field EntityCommandBuffer CommandBuffer
class PreBakingSystemGroup : ComponentSystemGroup
opaque struct Prefab : IComponentData
opaque struct PrefabRoot : IComponentData
  field Entity Root
class PresentationSystemGroup : ComponentSystemGroup
readonly handle QueryEnumerableWithEntity<T1>
  readonly field T1 Item1; readonly field Entity Item2; new(T1, Entity); void Deconstruct(out T1, out Entity)
readonly handle QueryEnumerableWithEntity<T1, T2>
  readonly field T1 Item1; readonly field T2 Item2; readonly field Entity Item3; new(T1, T2, Entity)
  void Deconstruct(out T1, out T2, out Entity)
readonly handle QueryEnumerableWithEntity<T1, T2, T3>
  readonly field T1 Item1; readonly field T2 Item2; readonly field T3 Item3; readonly field Entity Item4
  new(T1, T2, T3, Entity); void Deconstruct(out T1, out T2, out T3, out Entity)
readonly handle QueryEnumerableWithEntity<T1, T2, T3, T4>
  readonly field T1 Item1; readonly field T2 Item2; readonly field T3 Item3; readonly field T4 Item4
  readonly field Entity Item5; new(T1, T2, T3, T4, Entity); void Deconstruct(out T1, out T2, out T3, out T4, out Entity)
readonly handle QueryEnumerableWithEntity<T1, T2, T3, T4, T5>
  readonly field T1 Item1; readonly field T2 Item2; readonly field T3 Item3; readonly field T4 Item4
  readonly field T5 Item5; readonly field Entity Item6; new(T1, T2, T3, T4, T5, Entity)
  void Deconstruct(out T1, out T2, out T3, out T4, out T5, out Entity)
readonly handle QueryEnumerableWithEntity<T1, T2, T3, T4, T5, T6>
  readonly field T1 Item1; readonly field T2 Item2; readonly field T3 Item3; readonly field T4 Item4
  readonly field T5 Item5; readonly field T6 Item6; readonly field Entity Item7; new(T1, T2, T3, T4, T5, T6, Entity)
  void Deconstruct(out T1, out T2, out T3, out T4, out T5, out T6, out Entity)
readonly opaque struct QueryEnumerableWithEntity<T1, T2, T3, T4, T5, T6, T7> : IEnumerable<?>
  readonly field T1 Item1; readonly field T2 Item2; readonly field T3 Item3; readonly field T4 Item4
  readonly field T5 Item5; readonly field T6 Item6; readonly field T7 Item7; readonly field Entity Item8
  new(T1, T2, T3, T4, T5, T6, T7, Entity)
  void Deconstruct(out T1, out T2, out T3, out T4, out T5, out T6, out T7, out Entity)
  $ WithSharedComponentFilter<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilter<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
  $ WithChangeFilter<TChangeFilter1>(); $ WithChangeFilter<TChangeFilter1, TChangeFilter2>()
  $ WithAll|WithAny|WithNone<TComponent1>(); $ WithAll|WithAny|WithNone<TComponent1, TComponent2>()
  $ WithAll|WithAny|WithNone<TComponent1, TComponent2, TComponent3>(); $ WithOptions(?); IEnumerator<?> GetEnumerator()
handle QueryEnumerable<T1>
  $ WithSharedComponentFilterManaged<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilterManaged<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
handle QueryEnumerable<T1, T2>
  $ WithSharedComponentFilterManaged<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilterManaged<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
handle QueryEnumerable<T1, T2, T3>
  $ WithSharedComponentFilterManaged<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilterManaged<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
handle QueryEnumerable<T1, T2, T3, T4>
  $ WithSharedComponentFilterManaged<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilterManaged<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
handle QueryEnumerable<T1, T2, T3, T4, T5>
  $ WithSharedComponentFilterManaged<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilterManaged<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
handle QueryEnumerable<T1, T2, T3, T4, T5, T6>
  $ WithSharedComponentFilterManaged<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilterManaged<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
opaque struct QueryEnumerable<T1, T2, T3, T4, T5, T6, T7> : IEnumerable<?>
  $ WithDisabled|WithAbsent|WithAll|WithAny|WithNone|WithPresent<TComponent1>()
  $ WithDisabled|WithAbsent|WithAll|WithAny|WithNone|WithPresent<TComponent1, TComponent2>()
  $ WithDisabled|WithAbsent|WithAll|WithAny|WithNone|WithPresent<TComponent1, TComponent2, TComponent3>()
  $ WithChangeFilter<TChangeFilter1>(); $ WithChangeFilter<TChangeFilter1, TChangeFilter2>(); $ WithOptions(?)
  $ WithSharedComponentFilterManaged|WithSharedComponentFilter<TSharedComponent1>(TSharedComponent1)
  $ WithSharedComponentFilterManaged|WithSharedComponentFilter<TSharedComponent1, TSharedComponent2>(TSharedComponent1, TSharedComponent2)
  QueryEnumerableWithEntity<T1,T2,T3,T4,T5,T6,T7> WithEntityAccess(); IEnumerator<?> GetEnumerator()
static class RateUtils
class RateUtils.FixedRateCatchUpManager
class RateUtils.FixedRateSimpleManager
class RateUtils.VariableRateManager
readonly handle RefRO<T>
  new(Unity.Collections::NativeArray<T>, int); static $ Optional(Unity.Collections::NativeArray<T>, int)
readonly handle RefRW<T>
  new(?, Unity.Collections.LowLevel.Unsafe::AtomicSafetyHandle); new(Unity.Collections::NativeArray<T>, int)
  static $ Optional(Unity.Collections::NativeArray<T>, int)
opaque struct RequestSceneLoaded : IComponentData
  field ? LoadFlags
readonly handle SafeBitRef
  static get $ Null; get bool IsValid; new(?, int, Unity.Collections.LowLevel.Unsafe::AtomicSafetyHandle); $ Offset(int)
  bool GetBit(); void SetBit(bool)
opaque struct SceneReference : IComponentData, IEquatable<$>
  field Hash128 SceneGUID; new(Unity.Entities.Serialization::EntitySceneReference); bool Equals($); int GetHashCode()
opaque struct SceneSection : ISharedComponentData, IEquatable<$>
  field Hash128 SceneGUID; field int Section; bool Equals($); int GetHashCode()
class SceneSectionComponent : MonoBehaviour
opaque struct SceneSectionData : IComponentData
  field Hash128 SceneGUID; field int SubSectionIndex, FileSize, ObjectReferenceCount
  field Unity.Mathematics::MinMaxAABB BoundingVolume
opaque struct SceneTag : ISharedComponentData, IEquatable<$>
  field Entity SceneEntity; int GetHashCode(); bool Equals($); string ToString()
opaque struct Scratchpad
  acts ref:ScratchpadAllocator GetScratchpadAllocator(); acts ref:ScratchpadAllocator GetScratchpadAllocator(int)
  acts new(int, int initialSizeInBytes=, bool isGlobal=, int globalIndex=)
  acts void Initialize(int, int initialSizeInBytes=, bool isGlobal=, int globalIndex=) -> *; acts void Dispose|Rewind()
opaque struct ScratchpadAllocator : Unity.Collections::AllocatorManager.IAllocator
  get ? Function; prop Unity.Collections::AllocatorManager.AllocatorHandle Handle
  get Unity.Collections::Allocator ToAllocator; get bool IsCustomAllocator, IsAutoDispose
  acts int Try(ref? Unity.Collections::AllocatorManager.Block) -> *; acts void Rewind() -> *; acts void Dispose()
  acts void Initialize(int) -> *; int GetAvailableBytes()
  acts Unity.Collections::NativeArray<T> AllocateNativeArray<T>(int) -> *
  acts Unity.Collections::NativeList<T> AllocateNativeList<T>(int) -> *
static class ScriptBehaviourUpdateOrder
opaque struct SectionMetadataSetup : ISharedComponentData
  field int SceneSectionIndex
handle SharedComponentTypeHandle<T>
  void Update(SystemBase); void Update(ref? SystemState); Unity.Collections::FixedString512Bytes ToFixedString()
opaque struct Simulate : IComponentData, IEnableableComponent
class SimulationSystemGroup : ComponentSystemGroup
class StaticOptimizeEntity : MonoBehaviour
static class SystemAPI
  EntityStorageInfoLookup GetEntityStorageInfoLookup(); T GetAspect<T>(Entity); EntityTypeHandle GetEntityTypeHandle()
  BufferTypeHandle<T> GetBufferTypeHandle<T>(bool isReadOnly=)
  SharedComponentTypeHandle<T> GetSharedComponentTypeHandle<T>()
static class SystemAPI.ManagedAPI
  T GetComponent<T>(Entity); T GetComponent<T>(SystemHandle); T GetSingleton<T>(); Entity GetSingletonEntity<T>()
  ComponentTypeHandle<T> GetComponentTypeHandle<T>(bool isReadOnly=)
  SharedComponentTypeHandle<T> GetSharedComponentTypeHandle<T>()
opaque struct SystemAPI.ManagedAPI.UnityEngineComponent<T>
  readonly get T Value; new(T)
opaque struct SystemAPIQueryBuilder
  $ WithAbsentChunkComponent|WithDisabledRW|WithAllRW|WithAnyRW|WithPresentRW<T1>()
  $ WithDisabledRW|WithAllRW|WithAnyRW|WithPresentRW<T1, T2>()
  $ WithAllChunkComponent|WithAllChunkComponentRW|WithAnyChunkComponent|WithAnyChunkComponentRW|WithNoneChunkComponent|WithPresentChunkComponent|WithPresentChunkComponentRW<T>()
  $ WithAspect<TAspect>(); $ WithOptions(?); $ AddAdditionalQuery(); EntityQuery Build()
class SystemBase
  get ref:SystemState CheckedStateRef; T GetComponent<T>(Entity)
  DynamicBuffer<T> GetBuffer<T>(Entity, bool isReadOnly=); EntityStorageInfoLookup GetEntityStorageInfoLookup()
static class SystemBaseDelegates
static class SystemBaseRegistry
handle SystemHandle : IEquatable<$>
  static get $ Null; int CompareTo($); bool Equals(object); bool Equals($); int GetHashCode()
  void Update(WorldUnmanaged)
opaque struct SystemState
  get int UnmanagedMetaIndex; get Unity.Collections::NativeText.ReadOnly DebugName; prop bool Enabled
  get uint GlobalSystemVersion, LastSystemVersion; get EntityManager EntityManager; get World World
  get WorldUnmanaged WorldUnmanaged; get Unity.Collections::Allocator WorldUpdateAllocator
  get SystemHandle SystemHandle; prop Unity.Jobs::JobHandle Dependency; acts void CompleteDependency() -> *
  acts bool ShouldRunSystem(); acts EntityQuery GetEntityQuery(params ComponentType[]) -> *
  acts EntityQuery GetEntityQuery(ComponentType) -> *
  acts EntityQuery GetEntityQuery(Unity.Collections::NativeArray<ComponentType>) -> *
  acts EntityQuery GetEntityQuery(params EntityQueryDesc[]) -> *
  acts EntityQuery GetEntityQuery(in EntityQueryBuilder) -> *
  acts ComponentTypeHandle<T> GetComponentTypeHandle<T>(bool isReadOnly=) -> *
  acts DynamicComponentTypeHandle GetDynamicComponentTypeHandle(ComponentType) -> *
  acts BufferTypeHandle<T> GetBufferTypeHandle<T>(bool isReadOnly=) -> *
  acts SharedComponentTypeHandle<T> GetSharedComponentTypeHandle<T>() -> *
  acts DynamicSharedComponentTypeHandle GetDynamicSharedComponentTypeHandle(ComponentType)
  acts EntityTypeHandle GetEntityTypeHandle() -> *
  acts ComponentLookup<T> GetComponentLookup|GetComponentDataFromEntity<T>(bool isReadOnly=) -> *
  acts BufferLookup<T> GetBufferLookup|GetBufferFromEntity<T>(bool isReadOnly=) -> *
  acts EntityStorageInfoLookup GetEntityStorageInfoLookup|GetStorageInfoFromEntity()
  acts void RequireForUpdate(EntityQuery) -> *; acts void RequireForUpdate<T>() -> *
  acts void RequireAnyForUpdate(params EntityQuery[]) -> *
  acts void RequireAnyForUpdate(Unity.Collections::NativeArray<EntityQuery>) -> *
opaque struct SystemTypeIndex : IEquatable<$>
  field int Value; static get $ Null; get bool IsManaged, IsGroup, IsISystemStartStop; get int Index
  prop int Flags -> Value; static int op_Implicit($); static $ op_Implicit(int); int CompareTo($); bool Equals(object)
  int GetHashCode(); bool Equals($); acts string ToString(); acts Unity.Collections::FixedString128Bytes ToFixedString()
opaque struct TransformAuthoring : IComponentData, IEquatable<$>
  field Unity.Mathematics::float3 LocalPosition, LocalScale, Position
  field Unity.Mathematics::quaternion LocalRotation, Rotation; field Unity.Mathematics::float4x4 LocalToWorld
  field Entity AuthoringParent, RuntimeParent; field uint ChangeVersion; bool Equals($)
class TransformBakingSystemGroup : ComponentSystemGroup
class TypeHash
opaque struct TypeIndex : IEquatable<$>
  field int Value; static get $ Null
  get bool IsBuffer, IsCleanupComponent, IsCleanupSharedComponent, IsCleanupBufferComponent, IsComponentType, IsSharedComponentType, IsIEquatable, IsManagedComponent, IsManagedSharedComponent, IsManagedType, IsZeroSized, IsChunkComponent, IsEnableable, IsRefCounted, HasEntityReferences, HasNativeContainer, IsChunkSerializable, IsTemporaryBakingType, IsBakingOnlyType
  get int Index, Flags; static int op_Implicit($); static $ op_Implicit(int); int CompareTo($); bool Equals(object)
  int GetHashCode(); bool Equals($); acts string ToString(); acts Unity.Collections::FixedString128Bytes ToFixedString()
static class TypeManager
  in:TypeManager.TypeInfo GetTypeInfo(TypeIndex); in:TypeManager.TypeInfo GetTypeInfo<T>(); TypeIndex GetTypeIndex<T>()
  TypeIndex GetTypeIndex(Type)
  Unity.Burst::FunctionPointer<?> GetIEquatable_EqualsFn|GetIEquatable_GetHashCodeFn(TypeIndex)
  TypeIndex GetTypeIndexFromStableTypeHash(ulong)
  Unity.Collections::NativeArray<TypeIndex> GetWriteGroupTypes(TypeIndex); ComponentSystemBase ConstructSystem(Type)
  T ConstructSystem<T>(); T ConstructSystem<T>(Type)
  Unity.Collections::NativeList<SystemTypeIndex> GetSystemTypeIndices(? filterFlags=, ? requiredFlags=)
  Unity.Collections::NativeText.ReadOnly GetSystemName(Type)
  Unity.Collections::NativeText.ReadOnly GetSystemName(SystemTypeIndex); SystemTypeIndex GetSystemTypeIndex<T>()
  SystemTypeIndex GetSystemTypeIndex(Type)
  Unity.Collections::NativeList<TypeManager.SystemAttribute> GetSystemAttributes(SystemTypeIndex, ?, Unity.Collections::Allocator allocator=)
  Attribute[] GetSystemAttributes(Type, Type)
opaque struct TypeManager.EntityOffsetInfo
  field int Offset
opaque struct TypeManager.ManagedSharedComponentFnPtrs
  field ? RetainFn, ReleaseFn, EqualsFn, GetHashCodeFn
opaque struct TypeManager.SharedComponentFnPtrs
  field Unity.Burst::FunctionPointer<?> RetainFn, ReleaseFn, EqualsFn, GetHashCodeFn
opaque struct TypeManager.SystemAttribute
  field SystemTypeIndex TargetSystemTypeIndex; get bool ShouldOrderFirst, ShouldOrderLast
readonly opaque struct TypeManager.TypeInfo
  readonly field TypeIndex TypeIndex
  readonly field int SizeInChunk, ElementSize, BufferCapacity, AlignmentInBytes, EntityOffsetCount, BlobAssetRefOffsetCount, WeakAssetRefOffsetCount, WriteGroupCount, MaximumChunkCapacity, TypeSize
  readonly field ulong MemoryOrdering, StableTypeHash, BloomFilterMask; readonly field ? Category
  get int AlignmentInChunkInBytes
  get bool TemporaryBakingType, BakingOnlyType, EnableableType, IsZeroSized, HasWriteGroups, HasBlobAssetRefs, HasWeakAssetRefs, HasUnityObjectRefs
  get Type Type; get Unity.Collections::NativeText.ReadOnly DebugTypeName
  new(int, ?, int, int, ulong, ulong, int, int, int, int, int, int, int, bool, int, int, int, int, bool, int, int, int, ulong bloomFilterMask=)
opaque struct UnityObjectRef<T> : IEquatable<$>
  acts prop T Value; static $ op_Implicit(T); static T op_Implicit($); bool Equals($); bool Equals(object)
  static bool op_Implicit($); int GetHashCode(); acts bool IsValid() -> ?
class UpdateWorldTimeSystem : SystemBase
class VariableRateSimulationSystemGroup : ComponentSystemGroup
class World : IDisposable
  static prop $ DefaultGameObjectInjectionWorld; static get World.NoAllocReadOnlyCollection<$> All
  get World.NoAllocReadOnlyCollection<ComponentSystemBase> Systems; get WorldUnmanaged Unmanaged
  get EntityManager EntityManager; get ref:Unity.Core::TimeData Time; get Entity TimeSingleton
  get ref:Unity.Collections::RewindableAllocator UpdateAllocator
  SystemHandle GetOrCreateSystem|CreateSystem|GetExistingSystem<T>()
  T GetOrCreateSystemManaged|CreateSystemManaged|GetExistingSystemManaged<T>()
  SystemHandle GetOrCreateSystem|CreateSystem|GetExistingSystem(Type)
  SystemHandle GetOrCreateSystem|CreateSystem|GetExistingSystem(SystemTypeIndex)
  ComponentSystemBase GetOrCreateSystemManaged|CreateSystemManaged|GetExistingSystemManaged(Type)
  ComponentSystemBase GetOrCreateSystemManaged|CreateSystemManaged|GetExistingSystemManaged(SystemTypeIndex)
  T AddSystemManaged<T>(T)
  Unity.Collections::NativeList<SystemHandle> GetOrCreateSystemsAndLogException(Unity.Collections::NativeList<SystemTypeIndex>, Unity.Collections::AllocatorManager.AllocatorHandle)
handle World.NoAllocReadOnlyCollection<T> : IEnumerable<T>
  get int Count; get T this[int]; new(List<T>); ? GetEnumerator(); bool Contains(T)
static class WorldExtensions
  SystemHandle GetOrCreateSystem<T>(World); SystemHandle GetOrCreateSystem(World, Type)
handle WorldUnmanaged
  get EntityManager EntityManager; get Unity.Collections::FixedString128Bytes Name; get ref:Unity.Core::TimeData Time
  get ? Flags; prop float MaximumDeltaTime; get ulong SequenceNumber; get int Version; get bool IsCreated
  get ref:Unity.Collections::RewindableAllocator UpdateAllocator; void ResetUpdateAllocator()
  ref:SystemState ResolveSystemStateRef(SystemHandle); ref:T GetUnsafeSystemRef<T>(SystemHandle)
  SystemTypeIndex GetSystemTypeIndex(SystemHandle); SystemHandle GetExistingUnmanagedSystem<T>()
  ref:SystemState GetExistingSystemState<T>(); SystemHandle GetExistingUnmanagedSystem(Type)
  SystemHandle GetExistingUnmanagedSystem(SystemTypeIndex); bool IsSystemValid(SystemHandle)
  Unity.Collections::NativeArray<SystemHandle> GetAllUnmanagedSystems|GetAllSystems(Unity.Collections::AllocatorManager.AllocatorHandle)
handle WorldUpdateAllocatorResetSystem : ISystem
  void OnUpdate(ref? SystemState)

namespace Unity.Entities.Build

class BakingSystemFilterSettings
class DotsGlobalSettings
  get DotsPlayerSettingsProvider ClientProvider, ServerProvider; static get $ Instance
  Unity.Entities::Hash128 GetClientGUID|GetServerGUID()
class DotsPlayerSettingsProvider
  field IEntitiesPlayerSettings m_SettingsOverride; Unity.Entities::Hash128 GetPlayerSettingGUID()
interface IEntitiesPlayerSettings
  get Unity.Entities::Hash128 GUID; Hash128 GetHash()

namespace Unity.Entities.Content

static class ContentDeliveryGlobalState
  get ContentDeliveryService DeliveryService
class ContentDeliveryService : IDisposable
  void GetDeliveryStatus(in RemoteContentId, ref? Unity.Collections::NativeList<ContentDeliveryService.DeliveryStatus>)
  ContentDeliveryService.DeliveryStatus GetDeliveryStatus(in RemoteContentId)
opaque struct ContentDeliveryService.DeliveryStatus
  field RemoteContentId ContentId; field ContentLocationService.LocationStatus LocationStatus
  field ContentDownloadService.DownloadStatus DownloadStatus; get ? State
class ContentDownloadService : IDisposable
  ContentDownloadService.DownloadStatus GetDownloadStatus|DownloadContent(in RemoteContentLocation)
class ContentDownloadService.DownloadOperation
  get RemoteContentLocation Location
opaque struct ContentDownloadService.DownloadStatus
  field ? DownloadState; field long BytesDownloaded; field Unity.Collections::FixedString512Bytes LocalPath
class ContentLocationService : IDisposable
  ContentLocationService.LocationStatus GetLocationStatus|ResolveLocation(RemoteContentId)
opaque struct ContentLocationService.LocationStatus
  field ? State; field RemoteContentLocation Location
opaque struct RemoteContentId : IEquatable<$>
  field Unity.Collections::FixedString512Bytes Name; readonly get Unity.Entities::Hash128 Hash; get bool IsValid
  acts new(in Unity.Collections::FixedString512Bytes)
  acts new(in Unity.Collections::FixedString512Bytes, Unity.Entities::Hash128); bool Equals($); int GetHashCode()
  string ToString()
opaque struct RemoteContentLocation : IEquatable<$>
  field ? Type; field Unity.Collections::FixedString512Bytes Path; field Unity.Entities::Hash128 Hash; field uint Crc
  field long Size; get bool IsValid; acts bool Equals($) -> ?; int GetHashCode()
static class RuntimeContentManager
  Unity.Collections::NativeArray<Unity.Entities.Serialization::UntypedWeakReferenceId> GetObjectIds|GetSceneIds(Unity.Collections::AllocatorManager.AllocatorHandle)
  TObject GetObjectValue<TObject>(Unity.Entities.Serialization::UntypedWeakReferenceId)
  Unity.Loading::ContentSceneFile GetSceneFileValue(Unity.Entities.Serialization::UntypedWeakReferenceId)
  UnityEngine.SceneManagement::Scene GetSceneValue(Unity.Entities.Serialization::UntypedWeakReferenceId)
opaque struct RuntimeContentManager.InstanceHandle : IEquatable<$>
  field Unity.Entities.Serialization::UntypedWeakReferenceId ObjectId; field long InstanceId; get bool IsValid
  bool Equals($); int GetHashCode()
opaque struct WeakObjectReference<TObject> : IEquatable<$>
  field Unity.Entities.Serialization::UntypedWeakReferenceId Id; get bool IsReferenceValid; get ? LoadingStatus
  get TObject Result; acts new(TObject); new(Unity.Entities.Serialization::UntypedWeakReferenceId)
  acts void LoadAsync|Release(); acts bool WaitForCompletion(int timeoutMs=); string ToString(); bool Equals($)
  int GetHashCode()
opaque struct WeakObjectSceneReference : IEquatable<$>
  field Unity.Entities.Serialization::UntypedWeakReferenceId Id; get bool IsReferenceValid; get ? LoadingStatus
  get UnityEngine.SceneManagement::Scene SceneResult; get Unity.Loading::ContentSceneFile SceneFileResult
  acts UnityEngine.SceneManagement::Scene LoadAsync(Unity.Loading::ContentSceneParameters)
  acts void Unload(ref? UnityEngine.SceneManagement::Scene); string ToString(); bool Equals($); int GetHashCode()
  void Release()

namespace Unity.Entities.Conversion

static class LiveConversionSettings

namespace Unity.Entities.Graphics

opaque struct RenderFilterSettings : Unity.Entities::ISharedComponentData, IEquatable<$>
  field int Layer; field uint RenderingLayerMask; field ? MotionMode, ShadowCastingMode
  field bool ReceiveShadows, StaticShadowCaster; static get $ Default; get bool IsInMotionPass; bool Equals(object)
  bool Equals($); acts int GetHashCode() -> ?

namespace Unity.Entities.Hybrid.Baking

opaque struct AdditionalEntitiesBakingData : Unity.Entities::IBufferElementData
  field int AuthoringComponentID; field Unity.Entities::Entity Value
class BakingOnlyEntityAuthoring : MonoBehaviour
class LinkedEntityGroupAuthoring : MonoBehaviour

namespace Unity.Entities.Internal

static class InternalCompilerInterface
  Unity.Entities::EntityStorageInfoLookup GetEntityStorageInfoLookup(ref? Unity.Entities::EntityStorageInfoLookup, ref? Unity.Entities::SystemState)
  Unity.Entities::EntityTypeHandle GetEntityTypeHandle(ref? Unity.Entities::EntityTypeHandle, ref? Unity.Entities::SystemState)
  Unity.Entities::ComponentLookup<T> GetComponentLookup<T>(ref? Unity.Entities::ComponentLookup<T>, ref? Unity.Entities::SystemState)
  Unity.Entities::BufferLookup<T> GetBufferLookup<T>(ref? Unity.Entities::BufferLookup<T>, ref? Unity.Entities::SystemState)
  Unity.Entities::RefRO<T> GetComponentRefRO|GetComponentRefROOptional<T>(ref? Unity.Entities::ComponentLookup<T>, Unity.Entities::Entity)
  Unity.Entities::RefRW<T> GetComponentRefRW|GetComponentRefRWOptional<T>(ref? Unity.Entities::ComponentLookup<T>, Unity.Entities::Entity)
  Unity.Entities::RefRO<T> GetComponentROAfterCompletingDependency<T>(ref? Unity.Entities::ComponentLookup<T>, ref? Unity.Entities::SystemState, Unity.Entities::Entity)
  Unity.Entities::RefRW<T> GetComponentRWAfterCompletingDependency<T>(ref? Unity.Entities::ComponentLookup<T>, ref? Unity.Entities::SystemState, Unity.Entities::Entity)
  T GetComponentAfterCompletingDependency<T>(ref? Unity.Entities::ComponentLookup<T>, ref? Unity.Entities::SystemState, Unity.Entities::Entity)
  Unity.Entities::RefRW<T> GetComponentRWAfterCompletingDependency<T>(ref? Unity.Entities::ComponentLookup<T>, ref? Unity.Entities::SystemState, Unity.Entities::SystemHandle)
  T GetComponentAfterCompletingDependency<T>(ref? Unity.Entities::ComponentLookup<T>, ref? Unity.Entities::SystemState, Unity.Entities::SystemHandle)
  Unity.Entities::DynamicBuffer<T> GetBufferAfterCompletingDependency<T>(ref? Unity.Entities::BufferLookup<T>, ref? Unity.Entities::SystemState, Unity.Entities::Entity)
  T GetAspectAfterCompletingDependency<TLookup, T>(ref? TLookup, ref? Unity.Entities::SystemState, bool, Unity.Entities::Entity)
  Unity.Entities::ComponentTypeHandle<T> GetComponentTypeHandle<T>(ref? Unity.Entities::ComponentTypeHandle<T>, ref? Unity.Entities::SystemState)
  Unity.Entities::BufferTypeHandle<T> GetBufferTypeHandle<T>(ref? Unity.Entities::BufferTypeHandle<T>, ref? Unity.Entities::SystemState)
  Unity.Entities::SharedComponentTypeHandle<T> GetSharedComponentTypeHandle<T>(ref? Unity.Entities::SharedComponentTypeHandle<T>, ref? Unity.Entities::SystemState)
  ref:T UnsafeAsRef<T>(IntPtr)
  T GetComponentData<T>(Unity.Entities::EntityManager, Unity.Entities::Entity, Unity.Entities::TypeIndex, out T)
  Unity.Entities::RefRO<T> GetRefRO<T>(IntPtr, int, ref? Unity.Entities::ComponentTypeHandle<T>)
  Unity.Entities::RefRW<T> GetRefRW<T>(IntPtr, int, ref? Unity.Entities::ComponentTypeHandle<T>)
  T UnsafeGetCopyOfNativeArrayPtrElement<T>(IntPtr, int); ref:T UnsafeGetRefToNativeArrayPtrElement<T>(IntPtr, int)
static class InternalCompilerInterface.JobChunkInterface
readonly opaque struct InternalCompilerInterface.UncheckedRefRO<T>
  get in:T ValueRO; new(IntPtr, Unity.Collections.LowLevel.Unsafe::AtomicSafetyHandle)
  static Unity.Entities::RefRO<T> op_Implicit($)
readonly opaque struct InternalCompilerInterface.UncheckedRefRW<T>
  get ref:T ValueRW; get in:T ValueRO; new(IntPtr, Unity.Collections.LowLevel.Unsafe::AtomicSafetyHandle)
  static Unity.Entities::RefRW<T> op_Implicit($)
opaque struct InternalEntityQueryEnumerator : IDisposable
  field int IndexInChunk; acts new(Unity.Entities::EntityQuery); acts void Dispose(); acts bool MoveNextHotLoop() -> *
  acts bool MoveNextEntityRange(out bool, out Unity.Entities::ArchetypeChunk, out int, out int) -> *
  acts bool MoveNextColdLoop(out Unity.Entities::ArchetypeChunk) -> *; acts void CheckDisposed() -> ?
opaque struct InternalGatherEntitiesResult
  field int StartingOffset, EntityCount; field ? EntityBuffer
  field Unity.Collections::NativeArray<Unity.Entities::Entity> EntityArray

namespace Unity.Entities.LowLevel.Unsafe

handle UnsafeUntypedBlobAssetReference : IDisposable, IEquatable<$>
  static $ Create<T>(Unity.Entities::BlobAssetReference<T>); Unity.Entities::BlobAssetReference<T> Reinterpret<T>()
  void Dispose(); bool Equals($)
handle UnsafeUntypedBufferAccessor
  get int Length, ElementSize; ? GetUnsafePtrAndLength|GetUnsafeReadOnlyPtrAndLength(int, out int)
  ? GetUnsafePtr|GetUnsafeReadOnlyPtr(int); int GetBufferLength|GetBufferCapacity(int)
  void ResizeUninitialized(int, int)

namespace Unity.Entities.Serialization

opaque struct BurstableMemoryBinaryReader
  prop long Position; new(?, long); void Dispose(); byte ReadByte() -> *; int ReadInt() -> *; ulong ReadULong() -> *
  acts void ReadBytes(?, int) -> *
opaque struct EntityPrefabReference : IEquatable<$>
  get Unity.Entities::Hash128 AssetGUID; get bool IsReferenceValid; new(Unity.Entities::Hash128); acts new(GameObject)
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct EntitySceneReference : IEquatable<$>
  get bool IsReferenceValid; new(Unity.Entities::Hash128, int); acts new(?); bool Equals($); bool Equals(object)
  int GetHashCode()
class MemoryBinaryReader
class MemoryBinaryWriter
opaque struct RuntimeGlobalObjectId : IEquatable<$>
  field long SceneObjectIdentifier0, SceneObjectIdentifier1; field Unity.Entities::Hash128 AssetGUID
  field int IdentifierType; get bool IsValid; int CompareTo($); bool Equals($); int GetHashCode(); string ToString()
static class SerializeUtility
  Unity.Entities::Entity GetSceneSectionEntity(int, Unity.Entities::EntityManager, ref? Unity.Entities::EntityQuery, bool createIfMissing=)
opaque struct UntypedWeakReferenceId : IEquatable<$>
  field RuntimeGlobalObjectId GlobalId; field ? GenerationType; get bool IsValid; new(RuntimeGlobalObjectId, ?)
  new(Unity.Entities::Hash128, long, int, ?); bool Equals($); string ToString(); bool Equals(object); int GetHashCode()
  static acts $ CreateFromObjectInstance(Object)

namespace Unity.Jobs

class EarlyInitHelpers
static class IJobFilterExtensions
static class IJobParallelForBatchExtensions
static class IJobParallelForDeferExtensions

namespace Unity.Mathematics

opaque struct AABB
  field float3 Center, Extents; get float3 Size, Min, Max; string ToString(); bool Contains(float3); bool Contains($)
  static $ Transform(float4x4, $); float DistanceSq(float3)
opaque struct GeneratePoints
opaque struct MinMaxAABB
  field float3 Min, Max; get bool IsEmpty; static get $ Empty; void Encapsulate($) -> Min Max
  void Encapsulate(float3) -> Min Max; static $ op_Implicit(AABB); static AABB op_Implicit($); bool Equals($)

namespace Unity.Physics

opaque struct Aabb
  field Unity.Mathematics::float3 Min, Max; static readonly field $ Empty; get Unity.Mathematics::float3 Extents, Center
  get bool IsValid; get float SurfaceArea; static $ Union($, $); void Intersect|Include($) -> Min Max
  void Include(Unity.Mathematics::float3) -> Min Max; bool Contains(Unity.Mathematics::float3)
  bool Contains|Overlaps($); void Expand(float) -> Min Max
  Unity.Mathematics::float3 ClosestPoint(Unity.Mathematics::float3)
opaque struct AllHitsCollector<T>
  field Unity.Collections::NativeList<T> AllHits; get bool EarlyOutOnFirstHit; readonly get float MaxFraction
  get int NumHits; new(float, ref? Unity.Collections::NativeList<T>); acts bool AddHit(T) -> ?
handle AnyHitCollector<T>
  get bool EarlyOutOnFirstHit; readonly get float MaxFraction; get int NumHits; new(float); bool AddHit(T)
opaque struct BlobArray
opaque struct BlobArray.Accessor<T>
  readonly get int Length; get ref:T this[int]; new(ref? BlobArray); BlobArray.Accessor.Enumerator<T> GetEnumerator()
opaque struct BlobArray.Accessor.Enumerator
  get T Current; new(?, int); bool MoveNext() -> *
opaque struct BodyFrame : IEquatable<$>
  field Unity.Mathematics::float3 Position, Axis, PerpendicularAxis; static readonly field $ Identity
  new(Unity.Mathematics::RigidTransform); Unity.Mathematics::RigidTransform AsRigidTransform(); bool Equals($)
  bool Equals(object); int GetHashCode(); string ToString(); static $ op_Implicit(Unity.Mathematics::RigidTransform)
opaque struct BodyIndexPair
  field int BodyIndexB, BodyIndexA; get bool IsValid; static get $ Invalid
opaque struct BoxCollider
  get Unity.Mathematics::float3 Center, Size; get Unity.Mathematics::quaternion Orientation; get float BevelRadius
  prop BoxGeometry Geometry; get ? Type, CollisionType; get int MemorySize; prop Material Material
  get MassProperties MassProperties; acts void Initialize(BoxGeometry, CollisionFilter, Material) -> *
  CollisionFilter GetCollisionFilter(); void SetCollisionFilter(CollisionFilter) -> *
  void BakeTransform(Unity.Mathematics::AffineTransform) -> *; Aabb CalculateAabb()
  Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=); acts bool CastRay(RaycastInput) -> ?
  acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct BoxGeometry : IEquatable<$>
  prop Unity.Mathematics::float3 Center, Size; prop Unity.Mathematics::quaternion Orientation; prop float BevelRadius
  bool Equals($); int GetHashCode()
opaque struct CapsuleCollider
  get Unity.Mathematics::float3 Vertex0, Vertex1; get float Radius; prop CapsuleGeometry Geometry
  get ? Type, CollisionType; get int MemorySize; prop Material Material; get MassProperties MassProperties
  acts void Initialize(CapsuleGeometry, CollisionFilter, Material) -> *; CollisionFilter GetCollisionFilter()
  void SetCollisionFilter(CollisionFilter) -> *; void BakeTransform(Unity.Mathematics::AffineTransform) -> *
  Aabb CalculateAabb(); Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=)
  acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct CapsuleGeometry : IEquatable<$>
  prop Unity.Mathematics::float3 Vertex0, Vertex1; prop float Radius; Unity.Mathematics::float3 GetCenter()
  float GetHeight(); bool Equals($); int GetHashCode()
opaque struct ChildCollider
  field Unity.Entities::Entity Entity; readonly get Unity.Mathematics::RigidTransform TransformFromChild; get ? Collider
opaque struct ClosestHitCollector<T>
  get bool EarlyOutOnFirstHit; readonly get float MaxFraction; readonly get int NumHits; get T ClosestHit; new(float)
  acts bool AddHit(T) -> *
opaque struct Collider
  get bool IsUnique; get ? Type, CollisionType; get int MemorySize; get MassProperties MassProperties
  get uint NumColliderKeyBits, TotalNumColliderKeyBits; acts CollisionFilter GetCollisionFilter() -> ?
  acts CollisionFilter GetCollisionFilter(ColliderKey) -> ?; acts void SetCollisionFilter(CollisionFilter) -> *
  acts void BakeTransform(Unity.Mathematics::AffineTransform) -> *
  acts void SetCollisionFilter(CollisionFilter, ColliderKey) -> *; acts float GetFriction|GetRestitution() -> ?
  acts float GetFriction|GetRestitution(ColliderKey) -> ?; acts void SetFriction|SetRestitution(float) -> *
  acts void SetFriction|SetRestitution(float, ColliderKey) -> *; acts ? GetCollisionResponse() -> ?
  acts ? GetCollisionResponse(ColliderKey) -> ?; acts void SetCollisionResponse(?) -> *
  acts void SetCollisionResponse(?, ColliderKey) -> *; acts bool GetChild(ref? ColliderKey, out ChildCollider) -> ?
  acts bool GetLeaf(ColliderKey, out ChildCollider) -> ?; acts void GetLeaves<T>(ref? T) -> ?
  acts Aabb CalculateAabb() -> ?; acts Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=) -> ?
  acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts Unity.Entities::BlobAssetReference<$> Clone() -> ?
opaque struct ColliderCastHit : IQueryResult
  field ColliderKey QueryColliderKey; prop float Fraction; prop int RigidBodyIndex; prop ColliderKey ColliderKey
  prop Material Material; prop Unity.Entities::Entity Entity; prop Unity.Mathematics::float3 Position, SurfaceNormal
  string ToString()
opaque struct ColliderCastInput
  field ? Collider; prop Unity.Mathematics::quaternion Orientation; acts prop Unity.Mathematics::float3 Start, End
  prop float QueryColliderScale
  new(Unity.Entities::BlobAssetReference<Collider>, Unity.Mathematics::float3, Unity.Mathematics::float3)
  new(Unity.Entities::BlobAssetReference<Collider>, Unity.Mathematics::float3, Unity.Mathematics::float3, Unity.Mathematics::quaternion, float queryColliderScale=)
  string ToString()
opaque struct ColliderDistanceInput
  field ? Collider; field Unity.Mathematics::RigidTransform Transform; field float Scale, MaxDistance
  new(Unity.Entities::BlobAssetReference<Collider>, float, Unity.Mathematics::RigidTransform, float uniformScale=)
opaque struct ColliderKey : IEquatable<$>
  static readonly field $ Empty; readonly get uint Value; static uint op_Implicit($); static $ op_Implicit(uint)
  new(uint, uint); bool Equals($); int CompareTo($); void PushSubKey(uint, uint) -> *
  bool PopSubKey(uint, out uint) -> *; string ToString()
opaque struct ColliderKeyPair
  field ColliderKey ColliderKeyB, ColliderKeyA; static get $ Empty
opaque struct ColliderKeyPath
  get ColliderKey Key; static get $ Empty; new(ColliderKey, uint); void PushChildKey($) -> *
  void PopChildKey(uint) -> *; ColliderKey GetLeafKey(ColliderKey)
handle CollisionEvent : ISimulationEvent<$>
  get Unity.Entities::Entity EntityB, EntityA; get int BodyIndexB, BodyIndexA
  get ColliderKey ColliderKeyB, ColliderKeyA; get Unity.Mathematics::float3 Normal; int CompareTo($)
  CollisionEvent.Details CalculateDetails(ref? PhysicsWorld)
opaque struct CollisionEvent.Details
  field Unity.Collections::NativeArray<Unity.Mathematics::float3> EstimatedContactPointPositions
  field float EstimatedImpulse; get Unity.Mathematics::float3 AverageContactPointPosition
handle CollisionEvents
  CollisionEvents.Enumerator GetEnumerator()
opaque struct CollisionEvents.Enumerator
  get CollisionEvent Current; acts bool MoveNext() -> *
opaque struct CollisionFilter : IEquatable<$>
  field uint BelongsTo, CollidesWith; field int GroupIndex; static readonly field $ Default, Zero; get bool IsEmpty
  static $ CreateUnion($, $); int GetHashCode(); bool Equals($)
opaque struct CollisionWorld : IDisposable
  field float CollisionTolerance; static readonly field float DefaultCollisionTolerance
  get int NumBodies, NumStaticBodies, NumDynamicBodies
  get Unity.Collections::NativeArray<RigidBody> Bodies, StaticBodies, DynamicBodies; acts new(int, int)
  acts void Reset(int, int) -> *; acts void Dispose(); acts $ Clone() -> ?
  acts $ Clone(bool, bool deepCopyStaticColliders=, Unity.Collections::NativeList<int> deepCopyRigidBodyList=) -> ?
  acts void UpdateBodyIndexMap() -> ?; acts int GetRigidBodyIndex(Unity.Entities::Entity) -> ?
  acts void BuildBroadphase(ref? PhysicsWorld, float, Unity.Mathematics::float3, bool buildStaticTree=) -> *
  acts Unity.Jobs::JobHandle ScheduleBuildBroadphaseJobs(ref? PhysicsWorld, float, Unity.Mathematics::float3, Unity.Collections::NativeReference.ReadOnly<int>, Unity.Jobs::JobHandle, bool multiThreaded=) -> ?
  acts void FindOverlaps(ref? Unity.Collections::NativeStream.Writer, ref? Unity.Collections::NativeStream.Writer)
  acts SimulationJobHandles ScheduleFindOverlapsJobs(out Unity.Collections::NativeStream, out Unity.Collections::NativeStream, Unity.Jobs::JobHandle, bool multiThreaded=)
  acts void UpdateDynamicTree(ref? PhysicsWorld, float, Unity.Mathematics::float3) -> ?
  acts void UpdateStaticTree(ref? PhysicsWorld) -> ?
  acts Unity.Jobs::JobHandle ScheduleUpdateStaticTree(ref? PhysicsWorld, Unity.Collections::NativeReference.ReadOnly<int>, Unity.Jobs::JobHandle, bool multiThreaded=) -> ?
  acts Unity.Jobs::JobHandle ScheduleUpdateDynamicTree(ref? PhysicsWorld, float, Unity.Mathematics::float3, Unity.Jobs::JobHandle, bool multiThreaded=) -> ?
  acts Aabb CalculateAabb(); acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapAabb(OverlapAabbInput, ref? Unity.Collections::NativeList<int>) -> ?
opaque struct CompoundCollider
  get int NumChildren; get BlobArray.Accessor<CompoundCollider.Child> Children; get ? Type, CollisionType
  readonly get int MemorySize; readonly get MassProperties MassProperties; get uint NumColliderKeyBits
  CollisionFilter GetCollisionFilter(); acts CollisionFilter GetCollisionFilter(ColliderKey) -> ?
  acts bool HasSharedChildColliders() -> ?; acts void BakeTransform(Unity.Mathematics::AffineTransform) -> *
  acts void Update(bool updateMassProperties=) -> *; acts void SetCollisionFilter(CollisionFilter) -> *
  acts void SetCollisionFilter(CollisionFilter, ColliderKey, bool) -> *
  acts void SetCollisionFilter(CollisionFilter, ColliderKey) -> *; ColliderKey ConvertChildIndexToColliderKey(int)
  acts void GetColliderKeyToChildrenMapping(ref? Unity.Collections::NativeHashMap<ColliderKey,ChildCollider>) -> ?
  acts void RefreshCollisionFilter() -> *; Aabb CalculateAabb() -> ?
  Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=) -> ?; acts bool CastRay(RaycastInput) -> ?
  acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool GetChild(ref? ColliderKey, out ChildCollider) -> ?; acts bool GetLeaf(ColliderKey, out ChildCollider) -> ?
  acts void GetLeaves<T>(ref? T) -> ?
opaque struct CompoundCollider.Child
  field Unity.Mathematics::RigidTransform CompoundFromChild; field Unity.Entities::Entity Entity; get ? Collider
opaque struct CompoundCollider.ColliderBlobInstance
  field Unity.Mathematics::RigidTransform CompoundFromChild; field Unity.Entities::BlobAssetReference<Collider> Collider
  field Unity.Entities::Entity Entity
opaque struct Constraint : IEquatable<$>
  static readonly field float DefaultSpringFrequency, DefaultDampingRatio, DefaultMaxImpulse, DefaultSpringDamping
  field Unity.Mathematics::bool3 ConstrainedAxes; field ? Type
  field float Min, Max, SpringFrequency, DampingRatio, SpringDamping; field Unity.Mathematics::float3 MaxImpulse, Target
  get int Dimension, FreeAxis2D, ConstrainedAxis1D
  static $ BallAndSocket|FixedAngle(float springFrequency=, float dampingRatio=)
  static $ BallAndSocket|FixedAngle(Unity.Mathematics::float3, float springFrequency=, float dampingRatio=)
  static $ LimitedDistance(Math.FloatRange, float springFrequency=, float dampingRatio=)
  static $ LimitedDistance(Math.FloatRange, Unity.Mathematics::float3, float springFrequency=, float dampingRatio=)
  static acts $ Cylindrical|Planar|Cone|Twist(int, Math.FloatRange, float springFrequency=, float dampingRatio=)
  static acts $ Cylindrical|Planar|Cone|Twist(int, Math.FloatRange, Unity.Mathematics::float3, float springFrequency=, float dampingRatio=)
  static $ MotorPlanar|LinearVelocityMotor|MotorTwist|AngularVelocityMotor(float, float maxImpulseOfMotor=, float springFrequency=, float dampingRatio=)
  static acts $ Hinge(int, float springFrequency=, float dampingRatio=)
  static acts $ Hinge(int, Unity.Mathematics::float3, float springFrequency=, float dampingRatio=)
  static $ MotorTwist(float, Math.FloatRange, float maxImpulseOfMotor=, float springFrequency=, float dampingRatio=)
  bool Equals($); bool Equals(object); int GetHashCode()
opaque struct ConstraintBlock3
  field byte Length
opaque struct ContactJacAngAndVelToReachCp
  field ContactJacobianAngular Jac; field float VelToReachCp, ContactDistance; field bool ApplyImpulse
opaque struct ContactJacobianAngular
  field Unity.Mathematics::float3 AngularA, AngularB; field float EffectiveMass, Impulse
opaque struct ContactPoint
  field Unity.Mathematics::float3 Position; field float Distance
opaque struct ConvexCollider
  get ? Type, CollisionType; readonly get int MemorySize; prop Material Material
  readonly get MassProperties MassProperties; CollisionFilter GetCollisionFilter()
  void SetCollisionFilter(CollisionFilter) -> *; acts void BakeTransform(Unity.Mathematics::AffineTransform) -> *
  acts Aabb CalculateAabb() -> ?; acts Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=) -> ?
  acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct ConvexHullGenerationParameters : IEquatable<$>
  static readonly field $ Default; prop float SimplificationTolerance, BevelRadius, MinimumAngle; bool Equals($)
  int GetHashCode()
opaque struct CustomPhysicsProxyDriver : Unity.Entities::IComponentData
  field Unity.Entities::Entity rootEntity; field float FirstOrderGain
opaque struct CylinderCollider
  get Unity.Mathematics::float3 Center; get Unity.Mathematics::quaternion Orientation
  get float Height, Radius, BevelRadius; get int SideCount, MemorySize; prop CylinderGeometry Geometry
  get ? Type, CollisionType; prop Material Material; get MassProperties MassProperties
  acts void Initialize(CylinderGeometry, CollisionFilter, Material) -> *; CollisionFilter GetCollisionFilter()
  void SetCollisionFilter(CollisionFilter) -> *; void BakeTransform(Unity.Mathematics::AffineTransform) -> *
  acts Aabb CalculateAabb(); acts Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=)
  acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct CylinderGeometry : IEquatable<$>
  static readonly field int MinSideCount, MaxSideCount; prop Unity.Mathematics::float3 Center
  prop Unity.Mathematics::quaternion Orientation; prop float Height, Radius, BevelRadius; prop int SideCount
  bool Equals($); int GetHashCode()
opaque struct DistanceHit : IQueryResult
  field ColliderKey QueryColliderKey; prop float Fraction; prop int RigidBodyIndex; prop ColliderKey ColliderKey
  prop Material Material; prop Unity.Entities::Entity Entity; prop Unity.Mathematics::float3 Position, SurfaceNormal
  get float Distance
opaque struct DynamicsWorld : IDisposable
  get Unity.Collections::NativeArray<MotionData> MotionDatas
  get Unity.Collections::NativeArray<MotionVelocity> MotionVelocities; get Unity.Collections::NativeArray<Joint> Joints
  get int NumMotions, NumJoints; acts new(int, int); acts void Reset(int, int) -> *; acts void Dispose(); acts $ Clone()
  acts void UpdateJointIndexMap() -> ?; acts int GetJointIndex(Unity.Entities::Entity) -> ?
static class IBodyPairsJobExtensions
interface ICollider
  get MassProperties MassProperties; CollisionFilter GetCollisionFilter()
static class ICollisionEventJobExtensions
static class IContactsJobExtensions
static class IImpulseEventJobExtensions
static class IJacobiansJobExtensions
interface IQueryResult
  get ColliderKey ColliderKey; get Material Material; get Unity.Entities::Entity Entity
interface ISimulation : IDisposable
  get Unity.Jobs::JobHandle FinalSimulationJobHandle, FinalJobHandle
  SimulationJobHandles ScheduleStepJobs(SimulationStepInput, Unity.Jobs::JobHandle, bool multiThreaded=)
interface ISimulationEvent<T>
  get Unity.Entities::Entity EntityA, EntityB; get ColliderKey ColliderKeyA, ColliderKeyB
static class ITriggerEventJobExtensions
opaque struct ImpulseEvent
  get int BodyIndexA, BodyIndexB; get Unity.Mathematics::float3 Impulse; get ? Type
  get Unity.Entities::Entity JointEntity
handle ImpulseEvents
  ImpulseEvents.Enumerator GetEnumerator()
opaque struct ImpulseEvents.Enumerator
  readonly get ImpulseEvent Current; acts bool MoveNext() -> *
static class Integrator
opaque struct JacobianPolygonData
  field Unity.Mathematics::AffineTransform Transform, LeafTransform
  field Unity.Mathematics::float3 Vertex0, Vertex1, Vertex2, CenterOfMass, ContactPoint, Normal
  field bool IsBodyAStatic, IsBodyBStatic, IsValid
opaque struct Joint
  field BodyIndexPair BodyPair; field Math.MTransform AFromJoint, BFromJoint; field ConstraintBlock3 Constraints
  field byte EnableCollision, Version; field Unity.Entities::Entity Entity
opaque struct MassDistribution
  field Unity.Mathematics::RigidTransform Transform; field Unity.Mathematics::float3 InertiaTensor
  get Unity.Mathematics::float3x3 InertiaMatrix
opaque struct MassFactors
  field Unity.Mathematics::float3 InverseInertiaFactorA, InverseInertiaFactorB
  field float InverseMassFactorA, InverseMassFactorB; static get $ Default
opaque struct MassProperties
  field MassDistribution MassDistribution; field float Volume, AngularExpansionFactor
  static readonly field $ UnitSphere; void Scale(float) -> MassDistribution Volume AngularExpansionFactor
  static $ CreateBox(in Unity.Mathematics::float3); static $ CreateSphere(in float)
opaque struct Material : IEquatable<$>
  field ? FrictionCombinePolicy, RestitutionCombinePolicy; field byte CustomTags; field float Friction, Restitution
  static readonly field $ Default; acts prop ? CollisionResponse
  prop bool EnableDetailedStaticMeshCollision, EnableMassFactors, EnableSurfaceVelocity; bool Equals($)
  int GetHashCode()
static class Math
opaque struct Math.FloatRange : IEquatable<$>
  field float Min, Max; get float Mid; new(float, float); bool Equals($); bool Equals(object); int GetHashCode()
  static Unity.Mathematics::float2 op_Implicit($); static $ op_Implicit(Unity.Mathematics::float2); string ToString()
  $ Sorted()
opaque struct Math.MTransform : IEquatable<$>
  field Unity.Mathematics::float3x3 Rotation; field Unity.Mathematics::float3 Translation; static get $ Identity
  get Unity.Mathematics::float3x3 InverseRotation; new(Unity.Mathematics::RigidTransform)
  new(Unity.Mathematics::quaternion, Unity.Mathematics::float3)
  new(Unity.Mathematics::float3x3, Unity.Mathematics::float3); bool Equals($)
opaque struct Math.ScaledMTransform
  field Math.MTransform Transform; acts prop float Scale; get Unity.Mathematics::float3x3 InverseRotation
  prop Unity.Mathematics::float3x3 Rotation -> Transform; prop Unity.Mathematics::float3 Translation -> Transform
  static get $ Identity; acts new(Unity.Mathematics::RigidTransform, float); acts new(Math.MTransform, float)
  static acts $ Mul($, Math.MTransform)
opaque struct MeshCollider
  get ? Type, CollisionType; get int MemorySize; get MassProperties MassProperties; readonly get uint NumColliderKeyBits
  CollisionFilter GetCollisionFilter(); acts void SetCollisionFilter(CollisionFilter) -> *
  acts void BakeTransform(Unity.Mathematics::AffineTransform) -> *; Aabb CalculateAabb()
  Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=); acts bool CastRay(RaycastInput) -> ?
  acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool GetChild(ref? ColliderKey, out ChildCollider) -> ?; acts bool GetLeaf(ColliderKey, out ChildCollider) -> ?
  acts void GetLeaves<T>(ref? T) -> ?
opaque struct ModifiableBodyPair
  get Unity.Entities::Entity EntityB, EntityA; get int BodyIndexB, BodyIndexA; void Disable() -> *
opaque struct ModifiableContactHeader
  readonly get bool Modified; get Unity.Entities::Entity EntityB, EntityA; get int BodyIndexB, BodyIndexA, NumContacts
  get byte CustomTagsB, CustomTagsA; get ColliderKey ColliderKeyB, ColliderKeyA; prop ? JacobianFlags
  prop Unity.Mathematics::float3 Normal; prop float CoefficientOfFriction, CoefficientOfRestitution
opaque struct ModifiableContactJacobian
  readonly get bool Modified; get int NumContacts; acts prop Unity.Mathematics::float3 Normal
  acts prop float CoefficientOfFriction; acts prop ContactJacobianAngular Friction0, Friction1, AngularFriction
opaque struct ModifiableContactPoint
  readonly get bool Modified; readonly get int Index; prop Unity.Mathematics::float3 Position; prop float Distance
opaque struct ModifiableJacobianHeader
  readonly get bool ModifiersChanged, AngularChanged; get Unity.Entities::Entity EntityB, EntityA
  get int BodyIndexB, BodyIndexA; get ? Type; acts prop ? Flags -> -; get bool HasMassFactors, HasSurfaceVelocity
  acts prop MassFactors MassFactors; acts prop SurfaceVelocity SurfaceVelocity
  acts ContactJacAngAndVelToReachCp GetAngularJacobian(int)
  acts void SetAngularJacobian(int, ContactJacAngAndVelToReachCp) -> *
opaque struct ModifiableTriggerJacobian
opaque struct MotionData
  field Unity.Mathematics::RigidTransform WorldFromMotion, BodyFromMotion; field float LinearDamping, AngularDamping
  static readonly field $ Zero
opaque struct MotionVelocity
  field Unity.Mathematics::float3 LinearVelocity, AngularVelocity, InverseInertia
  field float InverseMass, AngularExpansionFactor, GravityFactor; static readonly field $ Zero
  get bool HasInfiniteMass, HasInfiniteInertia, IsKinematic
  void ApplyLinearImpulse(Unity.Mathematics::float3) -> LinearVelocity
  void ApplyAngularImpulse(Unity.Mathematics::float3) -> AngularVelocity
opaque struct OverlapAabbHit
  field int RigidBodyIndex; field ColliderKey ColliderKey
opaque struct OverlapAabbInput
  field Aabb Aabb; field CollisionFilter Filter
opaque struct PhysicsCollider : Unity.Entities::IComponentData
  field Unity.Entities::BlobAssetReference<Collider> Value; get bool IsValid, IsUnique; get ? ColliderPtr
  get MassProperties MassProperties
opaque struct PhysicsColliderKeyEntityPair : Unity.Entities::IBufferElementData
  field ColliderKey Key; field Unity.Entities::Entity Entity
opaque struct PhysicsConstrainedBodyPair : Unity.Entities::IComponentData
  field int EnableCollision; get Unity.Entities::Entity EntityA, EntityB
  new(Unity.Entities::Entity, Unity.Entities::Entity, bool)
opaque struct PhysicsCustomTags : Unity.Entities::IComponentData
  field byte Value
opaque struct PhysicsDamping : Unity.Entities::IComponentData
  field float Linear, Angular
opaque struct PhysicsGravityFactor : Unity.Entities::IComponentData
  field float Value
opaque struct PhysicsJoint : Unity.Entities::IComponentData
  prop BodyFrame BodyAFromJoint, BodyBFromJoint; get byte Version; prop ? JointType; prop Constraint this[int]
  int GetConstraintCount(); acts Unity.Collections::FixedList512Bytes<Constraint> GetConstraints() -> ?
  acts void SetConstraints(Unity.Collections::FixedList512Bytes<Constraint>) -> *
  void SetImpulseEventThresholdSingleConstraint(int, Unity.Mathematics::float3) -> *
  void SetImpulseEventThresholdAllConstraints(Unity.Mathematics::float3) -> *
  void SetImpulseEventThresholdAllConstraints(Unity.Mathematics::float3, Unity.Mathematics::float3) -> *
  static $ CreateBallAndSocket(Unity.Mathematics::float3, Unity.Mathematics::float3)
  static $ CreateFixed(BodyFrame, BodyFrame); static acts $ CreateHinge(BodyFrame, BodyFrame)
  static $ CreateLimitedDistance(Unity.Mathematics::float3, Unity.Mathematics::float3, Math.FloatRange)
  static $ CreateLimitedDistance(Unity.Mathematics::float3, Unity.Mathematics::float3, Math.FloatRange, Unity.Mathematics::float3, float springFrequency=, float dampingRatio=)
  static acts $ CreateLimitedHinge|CreatePrismatic(BodyFrame, BodyFrame, Math.FloatRange)
  static acts $ CreateRotationalMotor|CreateAngularVelocityMotor|CreatePositionMotor(BodyFrame, BodyFrame, float, float maxImpulseOfMotor=, float springFrequency=, float springDamping=)
  static acts $ CreateRotationalMotor(BodyFrame, BodyFrame, float, Math.FloatRange, float, float, float)
  static $ CreateLinearVelocityMotor(BodyFrame, BodyFrame, float, float maxImpulseOfMotor=, float springFrequency=, float springDamping=)
  static $ CreateLimitedDOF(Unity.Mathematics::RigidTransform, Unity.Mathematics::bool3, Unity.Mathematics::bool3)
opaque struct PhysicsJointCompanion : Unity.Entities::IBufferElementData
  field Unity.Entities::Entity JointEntity
opaque struct PhysicsMass : Unity.Entities::IComponentData
  field Unity.Mathematics::RigidTransform Transform; field float InverseMass, AngularExpansionFactor
  field Unity.Mathematics::float3 InverseInertia; prop Unity.Mathematics::float3 CenterOfMass -> Transform
  prop Unity.Mathematics::quaternion InertiaOrientation -> Transform
  get bool HasInfiniteMass, HasInfiniteInertia, IsKinematic; static $ CreateDynamic(MassProperties, float)
  static $ CreateKinematic(MassProperties)
opaque struct PhysicsMassOverride : Unity.Entities::IComponentData
  field byte IsKinematic, SetVelocityToZero
opaque struct PhysicsStep : Unity.Entities::IComponentData
  field ? SimulationType; field Unity.Mathematics::float3 Gravity; field int SubstepCount, SolverIterationCount
  field Solver.StabilizationHeuristicSettings SolverStabilizationHeuristicSettings
  field byte MultiThreaded, SynchronizeCollisionWorld
  field float CollisionTolerance, MaxDynamicDepenetrationVelocity, MaxStaticDepenetrationVelocity
  field bool IncrementalDynamicBroadphase, IncrementalStaticBroadphase; static readonly field $ Default
opaque struct PhysicsTemporalCoherenceInfo : Unity.Entities::ICleanupComponentData
  field int LastRigidBodyIndex, LastBvhNodeIndex; field byte LastBvhLeafSlotIndex, LastColliderVersion
  field bool StaticBvh; static readonly field $ Default; get bool Valid
opaque struct PhysicsTemporalCoherenceTag : Unity.Entities::IComponentData
opaque struct PhysicsVelocity : Unity.Entities::IComponentData
  field Unity.Mathematics::float3 Linear, Angular; static readonly field $ Zero
  static $ CalculateVelocityToTarget(in PhysicsMass, in Unity.Mathematics::float3, in Unity.Mathematics::quaternion, in Unity.Mathematics::RigidTransform, in float)
opaque struct PhysicsWorld : IDisposable
  field CollisionWorld CollisionWorld; field DynamicsWorld DynamicsWorld
  get int NumBodies, NumStaticBodies, NumDynamicBodies, NumJoints
  get Unity.Collections::NativeArray<RigidBody> Bodies, StaticBodies, DynamicBodies
  get Unity.Collections::NativeArray<MotionData> MotionDatas
  get Unity.Collections::NativeArray<MotionVelocity> MotionVelocities; get Unity.Collections::NativeArray<Joint> Joints
  acts new(int, int, int); acts void Reset(int, int, int) -> CollisionWorld DynamicsWorld; acts void Dispose()
  acts $ Clone() -> ?; acts int GetRigidBodyIndex|GetJointIndex(Unity.Entities::Entity) -> ?
  acts void UpdateIndexMaps() -> ?; acts Aabb CalculateAabb()
  acts bool OverlapAabb(OverlapAabbInput, ref? Unity.Collections::NativeList<int>) -> ?
  acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct PhysicsWorldIndex : Unity.Entities::ISharedComponentData, IEquatable<$>
  field uint Value; static readonly field $ Default; new(uint worldIndex=); bool Equals($); int GetHashCode()
opaque struct PhysicsWorldSingleton : Unity.Entities::IComponentData
  field PhysicsWorld PhysicsWorld; field PhysicsWorldIndex PhysicsWorldIndex; get CollisionWorld CollisionWorld
  get DynamicsWorld DynamicsWorld; get int NumBodies, NumStaticBodies, NumDynamicBodies, NumJoints
  get Unity.Collections::NativeArray<RigidBody> Bodies, StaticBodies, DynamicBodies
  get Unity.Collections::NativeArray<MotionData> MotionDatas
  get Unity.Collections::NativeArray<MotionVelocity> MotionVelocities; get Unity.Collections::NativeArray<Joint> Joints
  acts Aabb CalculateAabb(); acts bool OverlapAabb(OverlapAabbInput, ref? Unity.Collections::NativeList<int>) -> ?
  acts int GetRigidBodyIndex|GetJointIndex(Unity.Entities::Entity) -> ?; acts bool CastRay(RaycastInput) -> ?
  acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct Plane
  prop Unity.Mathematics::float3 Normal; prop float Distance; get $ Flipped
  float SignedDistanceToPoint(Unity.Mathematics::float3)
  Unity.Mathematics::float3 Projection(Unity.Mathematics::float3); new(Unity.Mathematics::float3, float)
  static $ op_Implicit(Unity.Mathematics::float4); static Unity.Mathematics::float4 op_Implicit($)
opaque struct PointDistanceInput
  field Unity.Mathematics::float3 Position; field float MaxDistance; field CollisionFilter Filter
opaque struct PolygonCollider
  get bool IsTriangle, IsQuad; get BlobArray.Accessor<Unity.Mathematics::float3> Vertices
  get BlobArray.Accessor<Plane> Planes; get ? Type, CollisionType; get int MemorySize; prop Material Material
  get MassProperties MassProperties; CollisionFilter GetCollisionFilter(); void SetCollisionFilter(CollisionFilter) -> *
  acts void BakeTransform(Unity.Mathematics::AffineTransform) -> *; acts Aabb CalculateAabb() -> ?
  acts Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=) -> ?
  acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct Ray
  field Unity.Mathematics::float3 Origin; prop Unity.Mathematics::float3 Displacement
opaque struct RaycastHit : IQueryResult
  prop float Fraction; prop int RigidBodyIndex; prop ColliderKey ColliderKey; prop Material Material
  prop Unity.Entities::Entity Entity; prop Unity.Mathematics::float3 Position, SurfaceNormal; string ToString()
opaque struct RaycastInput
  field CollisionFilter Filter; acts prop Unity.Mathematics::float3 Start, End; string ToString()
opaque struct RigidBody
  field Unity.Entities::BlobAssetReference<Collider> Collider; field Unity.Mathematics::RigidTransform WorldFromBody
  field Unity.Entities::Entity Entity; field byte CustomTags; field float Scale; static readonly field $ Zero
  acts Aabb CalculateAabb(); acts bool CastRay(RaycastInput); acts bool CastRay(RaycastInput, out RaycastHit)
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>)
  acts bool CastRay<T>(RaycastInput, ref? T)
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=)
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=)
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=)
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=)
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=)
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=)
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=)
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=)
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=)
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=)
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=)
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=)
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=)
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=)
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=)
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=)
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=)
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=)
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=)
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=)
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=)
opaque struct Simulation : ISimulation
  get ? Type; get Unity.Jobs::JobHandle FinalSimulationJobHandle, FinalJobHandle
  readonly get Unity.Collections::NativeStream Contacts; get CollisionEvents CollisionEvents
  get TriggerEvents TriggerEvents; get ImpulseEvents ImpulseEvents; static $ Create(); acts void Dispose()
  acts SimulationJobHandles ScheduleBroadphaseJobs|ScheduleNarrowphaseJobs|ScheduleCreateJacobiansJobs|ScheduleSolveAndIntegrateJobs|ScheduleStepJobs(SimulationStepInput, Unity.Jobs::JobHandle, bool multiThreaded=) -> *
  acts void ResetSimulationContext|Step(SimulationStepInput) -> *
opaque struct SimulationContext : IDisposable
  get CollisionEvents CollisionEvents; get TriggerEvents TriggerEvents; get ImpulseEvents ImpulseEvents
  acts void Reset(SimulationStepInput) -> *; acts void Dispose()
opaque struct SimulationJobHandles
  field Unity.Jobs::JobHandle FinalExecutionHandle, FinalDisposeHandle; new(Unity.Jobs::JobHandle)
opaque struct SimulationSingleton : Unity.Entities::IComponentData
  field ? Type; Simulation AsSimulation(); acts void InitializeFromSimulation(ref? Simulation) -> *
opaque struct SimulationStepInput
  field PhysicsWorld World; field float TimeStep, MaxDynamicDepenetrationVelocity, MaxStaticDepenetrationVelocity
  field Unity.Mathematics::float3 Gravity; field int NumSolverIterations
  static readonly field float DefaultMaxDynamicDepenetrationVelocity, DefaultMaxStaticDepenetrationVelocity
  field bool SynchronizeCollisionWorld; field Solver.StabilizationHeuristicSettings SolverStabilizationHeuristicSettings
  field Unity.Collections::NativeReference.ReadOnly<int> HaveStaticBodiesChanged; prop int NumSubsteps
  get float SubstepTimeStep
static class Solver
opaque struct Solver.StabilizationData
  acts new(SimulationStepInput, SimulationContext)
opaque struct Solver.StabilizationHeuristicSettings
  field float VelocityClippingFactor, InertiaScalingFactor; static readonly field $ Default
  prop bool EnableSolverStabilization, EnableFrictionVelocities
opaque struct SphereCollider
  get Unity.Mathematics::float3 Center; get float Radius; prop SphereGeometry Geometry; get ? Type, CollisionType
  get int MemorySize; prop Material Material; get MassProperties MassProperties
  acts void Initialize(SphereGeometry, CollisionFilter, Material) -> *; CollisionFilter GetCollisionFilter()
  void SetCollisionFilter(CollisionFilter) -> *; void BakeTransform(Unity.Mathematics::AffineTransform) -> *
  Aabb CalculateAabb(); Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=)
  acts bool CastRay(RaycastInput) -> ?; acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct SphereGeometry : IEquatable<$>
  prop Unity.Mathematics::float3 Center; prop float Radius; bool Equals($); int GetHashCode()
opaque struct SurfaceConstraintInfo
  field Plane Plane; field Unity.Mathematics::float3 Velocity, HitPosition; field int RigidBodyIndex, Priority
  field ColliderKey ColliderKey; field bool Touched, IsTooSteep, IsMaxSlope
opaque struct SurfaceVelocity
  field Unity.Mathematics::float3 LinearVelocity, AngularVelocity
opaque struct TerrainCollider
  field Material Material; readonly get int MemorySize; get ? Type, CollisionType; get uint NumColliderKeyBits
  get MassProperties MassProperties; CollisionFilter GetCollisionFilter(); void SetCollisionFilter(CollisionFilter) -> *
  acts void BakeTransform(Unity.Mathematics::AffineTransform)
  acts bool GetChild(ref? ColliderKey, out ChildCollider) -> ?; acts bool GetLeaf(ColliderKey, out ChildCollider) -> ?
  acts void GetLeaves<T>(ref? T) -> ?; Aabb CalculateAabb()
  Aabb CalculateAabb(Unity.Mathematics::RigidTransform, float uniformScale=); acts bool CastRay(RaycastInput) -> ?
  acts bool CastRay(RaycastInput, out RaycastHit) -> ?
  acts bool CastRay(RaycastInput, ref? Unity.Collections::NativeList<RaycastHit>) -> ?
  acts bool CastRay<T>(RaycastInput, ref? T) -> ?; acts bool CastCollider(ColliderCastInput) -> ?
  acts bool CastCollider(ColliderCastInput, out ColliderCastHit) -> ?
  acts bool CastCollider(ColliderCastInput, ref? Unity.Collections::NativeList<ColliderCastHit>) -> ?
  acts bool CastCollider<T>(ColliderCastInput, ref? T) -> ?
  acts bool CheckSphere(Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<DistanceHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out ColliderCastHit, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<ColliderCastHit>, CollisionFilter, ? queryInteraction=) -> ?
  acts bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, CollisionFilter, ? queryInteraction=) -> ?
opaque struct TriggerEvent : ISimulationEvent<$>
  get Unity.Entities::Entity EntityB, EntityA; get int BodyIndexB, BodyIndexA
  get ColliderKey ColliderKeyB, ColliderKeyA; int CompareTo($)
handle TriggerEvents
  TriggerEvents.Enumerator GetEnumerator()
opaque struct TriggerEvents.Enumerator
  readonly get TriggerEvent Current; acts bool MoveNext() -> *

namespace Unity.Physics.Aspects

readonly handle ColliderAspect : Unity.Entities::IAspect
  readonly field Unity.Entities::Entity Entity; prop Unity.Transforms::LocalTransform WorldFromCollider
  prop Unity.Mathematics::float3 Position; prop Unity.Mathematics::quaternion Rotation; prop float Scale
  get ? Type, CollisionType; prop Unity.Entities::BlobAssetReference<Unity.Physics::Collider> Collider
  float GetFriction|GetRestitution(); float GetFriction|GetRestitution(Unity.Physics::ColliderKey)
  void SetFriction|SetRestitution(float); void SetFriction|SetRestitution(float, Unity.Physics::ColliderKey)
  ? GetCollisionResponse(); ? GetCollisionResponse(Unity.Physics::ColliderKey); void SetCollisionResponse(?)
  void SetCollisionResponse(?, Unity.Physics::ColliderKey); Unity.Physics::CollisionFilter GetCollisionFilter()
  Unity.Physics::CollisionFilter GetCollisionFilter(Unity.Physics::ColliderKey)
  void SetCollisionFilter(Unity.Physics::CollisionFilter)
  void SetCollisionFilter(Unity.Physics::CollisionFilter, Unity.Physics::ColliderKey); int GetNumberOfChildren()
  Unity.Physics::ColliderKey ConvertChildIndexToColliderKey(int)
  void GetColliderKeyToChildrenMapping(ref? Unity.Collections::NativeHashMap<Unity.Physics::ColliderKey,Unity.Physics::ChildCollider>)
  Unity.Physics::Aabb CalculateAabb(); bool CastRay(Unity.Physics::RaycastInput)
  bool CastRay(Unity.Physics::RaycastInput, out Unity.Physics::RaycastHit)
  bool CastRay(Unity.Physics::RaycastInput, ref? Unity.Collections::NativeList<Unity.Physics::RaycastHit>)
  bool CastRay<T>(Unity.Physics::RaycastInput, ref? T)
  bool CheckSphere(Unity.Mathematics::float3, float, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool OverlapSphere(Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<Unity.Physics::DistanceHit>, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool OverlapSphereCustom<T>(Unity.Mathematics::float3, float, ref? T, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool CheckCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool OverlapCapsule(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<Unity.Physics::DistanceHit>, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool OverlapCapsuleCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool CheckBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool OverlapBox(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? Unity.Collections::NativeList<Unity.Physics::DistanceHit>, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool OverlapBoxCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, ref? T, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool SphereCast(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out Unity.Physics::ColliderCastHit, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool SphereCastAll(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<Unity.Physics::ColliderCastHit>, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool SphereCastCustom<T>(Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool BoxCast(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, out Unity.Physics::ColliderCastHit, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool BoxCastAll(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<Unity.Physics::ColliderCastHit>, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool BoxCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::quaternion, Unity.Mathematics::float3, Unity.Mathematics::float3, float, ref? T, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool CapsuleCast(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, out Unity.Physics::ColliderCastHit, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool CapsuleCastAll(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? Unity.Collections::NativeList<Unity.Physics::ColliderCastHit>, Unity.Physics::CollisionFilter, ? queryInteraction=)
  bool CapsuleCastCustom<T>(Unity.Mathematics::float3, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float, ref? T, Unity.Physics::CollisionFilter, ? queryInteraction=)
readonly handle RigidBodyAspect : Unity.Entities::IAspect
  readonly field Unity.Entities::Entity Entity; prop Unity.Transforms::LocalTransform WorldFromBody
  prop Unity.Mathematics::float3 Position, Inertia, CenterOfMassWorldSpace, CenterOfMassLocalSpace, LinearVelocity, AngularVelocityWorldSpace, AngularVelocityLocalSpace
  prop Unity.Mathematics::quaternion Rotation; prop float Scale, Mass, GravityFactor, LinearDamping, AngularDamping
  prop bool IsKinematic
  float GetEffectiveMassWorldSpace|GetEffectiveMassLocalSpace(Unity.Mathematics::float3, Unity.Mathematics::float3)
  Unity.Mathematics::float3 GetLinearVelocityAtPointWorldSpace|GetLinearVelocityAtPointLocalSpace(Unity.Mathematics::float3)
  void ApplyLinearImpulseWorldSpace|ApplyLinearImpulseLocalSpace|ApplyAngularImpulseWorldSpace|ApplyAngularImpulseLocalSpace(Unity.Mathematics::float3)
  void ApplyImpulseAtPointWorldSpace|ApplyImpulseAtPointLocalSpace(Unity.Mathematics::float3, Unity.Mathematics::float3)
  void ApplyExplosiveImpulse(float, Unity.Mathematics::float3, float, Unity.Mathematics::float3, float upwardsModifier=)
  void ApplyExplosiveImpulse(float, Unity.Mathematics::float3, float, Unity.Mathematics::float3, Unity.Physics::CollisionFilter, float upwardsModifier=)

namespace Unity.Physics.Authoring

class BaseShapeBakingSystem : Unity.Entities::SystemBase
class BeginColliderBakingSystem : Unity.Entities::SystemBase
opaque struct BeginJointBakingSystem : Unity.Entities::ISystem
  void OnUpdate(ref? Unity.Entities::SystemState)
class BuildCompoundCollidersBakingSystem : Unity.Entities::SystemBase
handle CleanPhysicsDebugDataSystem_Default : Unity.Entities::ISystem
  void OnCreate|OnUpdate(ref? Unity.Entities::SystemState)
handle CleanPhysicsDebugDataSystem_Editor : Unity.Entities::ISystem
  void OnCreate|OnUpdate(ref? Unity.Entities::SystemState)
class CustomPhysicsBodyTagNames : ScriptableObject
opaque struct CustomPhysicsBodyTags
  field bool Tag00, Tag01, Tag02, Tag03, Tag04, Tag05, Tag06, Tag07; static get $ Everything, Nothing
  prop byte Value -> Tag00 Tag01 Tag02 Tag03 Tag04 Tag05 Tag06 Tag07
class CustomPhysicsProxyAuthoring : MonoBehaviour
class CustomPhysicsProxyBakingSystem : Unity.Entities::SystemBase
class DetailedStaticMeshCollisionAuthoring : MonoBehaviour
handle DisplayColliderAabbsJob : Unity.Jobs::IJobParallelFor
  void Execute(int)
handle DisplayColliderEdgesJob : Unity.Jobs::IJobParallelFor
  void Execute(int)
handle DisplayColliderFacesJob : Unity.Jobs::IJobParallelFor
  void Execute(int)
class EndColliderBakingSystem : Unity.Entities::SystemBase
opaque struct EndJointBakingSystem : Unity.Entities::ISystem
  void OnUpdate(ref? Unity.Entities::SystemState)
class ForceUniqueColliderAuthoring : MonoBehaviour
opaque struct PhysicsCompoundData : Unity.Entities::IComponentData
  field Unity.Entities::Hash128 Hash; field int ConvertedBodyInstanceID
  field bool AssociateBlobToBody, DeferredCompoundBlob, RegisterBlob
class PhysicsDebugDisplayAuthoring : MonoBehaviour
opaque struct PhysicsDebugDisplayData : Unity.Entities::IComponentData
  field int DrawColliders, DrawColliderEdges, DrawColliderAabbs, DrawBroadphase, DrawMassProperties, DrawContacts, DrawCollisionEvents, DrawTriggerEvents, DrawJoints
  field ? ColliderDisplayMode, ColliderEdgesDisplayMode, ColliderAabbDisplayMode
class PhysicsDebugDisplayGroup : Unity.Entities::ComponentSystemGroup
class PhysicsDebugDisplayGroup_Editor : Unity.Entities::ComponentSystemGroup
class PhysicsDebugDisplaySystem : Unity.Entities::SystemBase
class PhysicsDebugDisplaySystem_Default : PhysicsDebugDisplaySystem
class PhysicsDebugDisplaySystem_Editor : PhysicsDebugDisplaySystem
opaque struct PhysicsRootBaked : Unity.Entities::IComponentData
class PhysicsStepAuthoring : MonoBehaviour
  prop Unity.Mathematics::float3 Gravity
class PhysicsWorldIndexAuthoring : MonoBehaviour
opaque struct RigidbodyBakingData : Unity.Entities::IComponentData
  field bool isKinematic, automaticCenterOfMass, automaticInertiaTensor; field float mass
  field Unity.Mathematics::float3 centerOfMass, inertiaTensor; field Unity.Mathematics::quaternion inertiaTensorRotation
opaque struct RigidbodyBakingSystem : Unity.Entities::ISystem
  acts void OnCreate|OnDestroy|OnUpdate(ref? Unity.Entities::SystemState) -> *
opaque struct TemporalCoherenceBakingSystem : Unity.Entities::ISystem
  acts void OnCreate(ref? Unity.Entities::SystemState) -> *; acts void OnUpdate(ref? Unity.Entities::SystemState)

namespace Unity.Physics.GraphicsIntegration

opaque struct BufferInterpolatedRigidBodiesMotion : Unity.Entities::ISystem
  readonly get Unity.Entities::EntityQuery InterpolatedDynamicBodiesQuery
  acts void OnCreate|OnUpdate(ref? Unity.Entities::SystemState) -> *
opaque struct BufferInterpolatedRigidBodiesMotion.UpdateInterpolationBuffersJob : Unity.Entities::IJobChunk
  field Unity.Entities::ComponentTypeHandle<Unity.Physics::PhysicsVelocity> PhysicsVelocityType
  field Unity.Entities::ComponentTypeHandle<Unity.Transforms::LocalTransform> LocalTransformType
  field Unity.Entities::ComponentTypeHandle<PhysicsGraphicalInterpolationBuffer> InterpolationBufferType
  acts void Execute(in Unity.Entities::ArchetypeChunk, int, bool, in Unity.Burst.Intrinsics::v128) -> ?
opaque struct CopyPhysicsVelocityToSmoothing : Unity.Entities::ISystem
  readonly get Unity.Entities::EntityQuery SmoothedDynamicBodiesQuery
  acts void OnCreate|OnUpdate(ref? Unity.Entities::SystemState) -> *
opaque struct CopyPhysicsVelocityToSmoothing.CopyPhysicsVelocityJob : Unity.Entities::IJobChunk
  field Unity.Entities::ComponentTypeHandle<Unity.Physics::PhysicsVelocity> PhysicsVelocityType
  field Unity.Entities::ComponentTypeHandle<PhysicsGraphicalSmoothing> PhysicsGraphicalSmoothingType
  acts void Execute(in Unity.Entities::ArchetypeChunk, int, bool, in Unity.Burst.Intrinsics::v128) -> ?
static class GraphicalSmoothingUtility
opaque struct MostRecentFixedTime : Unity.Entities::IBufferElementData
  field double DeltaTime, ElapsedTime
opaque struct PhysicsGraphicalInterpolationBuffer : Unity.Entities::IComponentData
  field Unity.Mathematics::RigidTransform PreviousTransform; field Unity.Physics::PhysicsVelocity PreviousVelocity
opaque struct PhysicsGraphicalSmoothing : Unity.Entities::IComponentData
  field Unity.Physics::PhysicsVelocity CurrentVelocity; field byte ApplySmoothing
opaque struct PhysicsRenderEntity : Unity.Entities::IComponentData
  field Unity.Entities::Entity Entity
opaque struct RecordMostRecentFixedTime : Unity.Entities::ISystem
  acts void OnCreate|OnDestroy(ref? Unity.Entities::SystemState) -> *
  acts void OnUpdate(ref? Unity.Entities::SystemState) -> ?
opaque struct SmoothRigidBodiesGraphicalMotion : Unity.Entities::ISystem
  readonly get Unity.Entities::EntityQuery SmoothedDynamicBodiesQuery
  acts void OnCreate|OnUpdate(ref? Unity.Entities::SystemState) -> *

namespace Unity.Physics.Systems

class AfterPhysicsSystemGroup : Unity.Entities::ComponentSystemGroup
class BeforePhysicsSystemGroup : Unity.Entities::ComponentSystemGroup
handle BuildPhysicsWorld : Unity.Entities::ISystem
  void OnCreate|OnDestroy|OnUpdate(ref? Unity.Entities::SystemState)
opaque struct BuildPhysicsWorldData : Unity.Entities::IComponentData
  field PhysicsWorldData PhysicsData; field Unity.Physics::PhysicsWorldIndex WorldFilter
  get Unity.Entities::EntityQuery DynamicEntityGroup, StaticEntityGroup, JointEntityGroup
  get Unity.Collections::NativeReference<int> HaveStaticBodiesChanged; acts void CompleteInputDependency() -> *
class CustomPhysicsSystemGroup : CustomPhysicsSystemGroupBase
class CustomPhysicsSystemGroupBase : Unity.Entities::ComponentSystemGroup
  field PhysicsWorldData m_WorldData; field Unity.Physics::PhysicsWorldIndex m_WorldFilter
opaque struct ExportPhysicsWorld : Unity.Entities::ISystem
  acts void OnCreate|OnUpdate(ref? Unity.Entities::SystemState) -> *
class PhysicsBuildWorldGroup : Unity.Entities::ComponentSystemGroup
class PhysicsCreateBodyPairsGroup : Unity.Entities::ComponentSystemGroup
class PhysicsCreateContactsGroup : Unity.Entities::ComponentSystemGroup
class PhysicsCreateJacobiansGroup : Unity.Entities::ComponentSystemGroup
class PhysicsInitializeGroup : Unity.Entities::ComponentSystemGroup
class PhysicsSimulationGroup : Unity.Entities::ComponentSystemGroup
class PhysicsSolveAndIntegrateGroup : Unity.Entities::ComponentSystemGroup
class PhysicsSystemGroup : Unity.Entities::ComponentSystemGroup
static class PhysicsWorldBuilder
opaque struct PhysicsWorldData : IDisposable
  field Unity.Physics::PhysicsWorld PhysicsWorld; field Unity.Collections::NativeReference<int> HaveStaticBodiesChanged
  field Unity.Entities::EntityQuery DynamicEntityGroup, StaticEntityGroup, JointEntityGroup, InvalidatedTemporalCoherenceInfoGroup
  field PhysicsWorldData.PhysicsWorldComponentHandles ComponentHandles
  acts new(ref? Unity.Entities::SystemState, in Unity.Physics::PhysicsWorldIndex)
  acts void Update(ref? Unity.Entities::SystemState) -> ComponentHandles; acts void Dispose()
opaque struct PhysicsWorldData.PhysicsWorldComponentHandles
  acts new(ref? Unity.Entities::SystemState); acts void Update(ref? Unity.Entities::SystemState) -> *
static class PhysicsWorldExporter
opaque struct PhysicsWorldExporter.ExportPhysicsWorldTypeHandles
  acts new(ref? Unity.Entities::SystemState); acts void Update(ref? Unity.Entities::SystemState) -> *
opaque struct SyncCustomPhysicsProxySystem : Unity.Entities::ISystem
  acts void OnCreate|OnUpdate(ref? Unity.Entities::SystemState) -> *

namespace Unity.Rendering

opaque struct BlendProbeTag : Unity.Entities::IComponentData
opaque struct ChunkWorldRenderBounds : Unity.Entities::IComponentData
  field Unity.Mathematics::AABB Value
opaque struct CustomProbeTag : Unity.Entities::IComponentData
class DeformationsInPresentation : Unity.Entities::ComponentSystemGroup
opaque struct DepthSorted_Tag : Unity.Entities::IComponentData
opaque struct DisableRendering : Unity.Entities::IComponentData
opaque struct EntitiesGraphicsBatchPartition : Unity.Entities::ISharedComponentData
  field ulong PartitionValue
opaque struct EntitiesGraphicsChunkInfo : Unity.Entities::IComponentData
opaque struct EntitiesGraphicsPerThreadStats
  field int ChunkTotal, ChunkCountAnyLod, ChunkCountInstancesProcessed, ChunkCountFullyIn, InstanceTests, LodTotal, LodNoRequirements, LodChanged, LodChunksTested, RenderedEntityCount, DrawCommandCount, DrawRangeCount
opaque struct EntitiesGraphicsStats
  field int ChunkTotal, ChunkCountAnyLod, ChunkCountInstancesProcessed, ChunkCountFullyIn, InstanceTests, LodTotal, LodNoRequirements, LodChanged, LodChunksTested, BatchCount, RenderedInstanceCount, DrawCommandCount, DrawRangeCount
  field float CameraMoveDistance; field long BytesGPUMemoryUsed, BytesGPUMemoryUploadedCurr, BytesGPUMemoryUploadedMax
class EntitiesGraphicsStatsDrawer : MonoBehaviour
class EntitiesGraphicsSystem : Unity.Entities::SystemBase
  get EntitiesGraphicsStats Stats; UnityEngine.Rendering::BatchMaterialID RegisterMaterial(Material)
  UnityEngine.Rendering::BatchMeshID RegisterMesh(Mesh)
opaque struct FrozenRenderSceneTag : Unity.Entities::ISharedComponentData, IEquatable<$>
  field Unity.Entities::Hash128 SceneGUID; field int SectionIndex, HasStreamedLOD; bool Equals($); int GetHashCode()
  string ToString()
opaque struct FrustumPlanes
opaque struct FrustumPlanes.PlanePacket4
  field Unity.Mathematics::float4 Xs, Ys, Zs, Distances
opaque struct HeapAllocator : IDisposable
  get ulong FreeSpace, UsedSpace, Size; get bool Empty, Full, IsCreated; acts new(ulong size=, uint minimumAlignment=)
  acts void Clear() -> *; acts void Dispose(); acts bool Resize(ulong) -> *
  acts HeapBlock Allocate(ulong, uint alignment=) -> *; acts void Release(HeapBlock)
opaque struct HeapBlock : IEquatable<$>
  get ulong begin, end, Length; get bool Empty; int CompareTo($); bool Equals($)
class HybridLightBakingDataSystem : Unity.Entities::SystemBase
static class LODGroupExtensions
  Unity.Mathematics::float3 GetWorldPosition(LODGroup)
opaque struct LODGroupExtensions.LODParams : IEquatable<$>
  field float distanceScale, orthosize; field Unity.Mathematics::float3 cameraPos; field bool isOrtho; bool Equals($, $)
  bool Equals($); int GetHashCode($)
opaque struct LightBakingOutputData : Unity.Entities::IComponentData
  field LightBakingOutput Value
opaque struct LightMaps : Unity.Entities::ISharedComponentData, IEquatable<$>
  field Unity.Entities::UnityObjectRef<Texture2DArray> colorsRef, directionsRef, shadowMasksRef
  acts prop Texture2DArray colors -> colorsRef; acts prop Texture2DArray directions -> directionsRef
  acts prop Texture2DArray shadowMasks -> shadowMasksRef; get bool hasDirections, hasShadowMask, isValid; bool Equals($)
  int GetHashCode(); static acts $ ConstructLightMaps(List<Texture2D>, List<Texture2D>, List<Texture2D>)
opaque struct MaterialColor : Unity.Entities::IComponentData
  field Unity.Mathematics::float4 Value
opaque struct MaterialMeshIndex
  field int MaterialIndex, MeshIndex, SubMeshIndex
opaque struct MaterialMeshInfo : Unity.Entities::IComponentData, Unity.Entities::IEnableableComponent
  field int Material, Mesh; prop ushort SubMesh; get RangeInt MaterialMeshIndexRange; get bool HasMaterialMeshIndexRange
  prop UnityEngine.Rendering::BatchMeshID MeshID -> Mesh
  prop UnityEngine.Rendering::BatchMaterialID MaterialID -> Material
  static $ FromRenderMeshArrayIndices(int, int, ushort submeshIndex=)
  static acts $ FromMaterialMeshIndexRange(int, int)
  new(UnityEngine.Rendering::BatchMaterialID, UnityEngine.Rendering::BatchMeshID, ushort submeshIndex=)
opaque struct MeshLODComponent : Unity.Entities::IComponentData
  field Unity.Entities::Entity Group, ParentGroup; field int LODMask
opaque struct MeshLODGroupComponent : Unity.Entities::IComponentData
  field Unity.Entities::Entity ParentGroup; field int ParentMask
  field Unity.Mathematics::float4 LODDistances0, LODDistances1; field Unity.Mathematics::float3 LocalReferencePoint
class OverrideLightProbeAnchorBaker : Unity.Entities::Baker<MeshRenderer>
opaque struct OverrideLightProbeAnchorComponent : Unity.Entities::IComponentData
  field Unity.Entities::Entity entity
opaque struct PerInstanceCullingTag : Unity.Entities::IComponentData
opaque struct PerVertexMotionVectors_Tag : Unity.Entities::IComponentData
opaque struct RenderBounds : Unity.Entities::IComponentData
  field Unity.Mathematics::AABB Value
opaque struct RenderMesh : Unity.Entities::ISharedComponentData, IEquatable<$>
  field Mesh mesh; field List<Material> materials; field int subMesh; acts prop Material material -> -
  acts new(Renderer, Mesh, List<Material> sharedMaterials=, int subMeshIndex=); bool Equals($); acts int GetHashCode()
opaque struct RenderMeshArray : Unity.Entities::ISharedComponentData, IEquatable<$>
  prop Unity.Entities::UnityObjectRef<Mesh>[] MeshReferences
  prop Unity.Entities::UnityObjectRef<Material>[] MaterialReferences; prop MaterialMeshIndex[] MaterialMeshIndices
  acts fresh prop Mesh[] Meshes; acts fresh prop Material[] Materials
  acts new(Material[], Mesh[], MaterialMeshIndex[] materialMeshIndices=)
  acts new(ReadOnlySpan<Unity.Entities::UnityObjectRef<Material>>, ReadOnlySpan<Unity.Entities::UnityObjectRef<Mesh>>, ReadOnlySpan<MaterialMeshIndex> materialMeshIndices=)
  Unity.Mathematics::uint4 GetHash128(); acts void ResetHash128() -> *; acts Unity.Mathematics::uint4 ComputeHash128()
  static acts $ CombineRenderMeshes(List<RenderMeshUnmanaged>); static acts $ CombineRenderMeshes(List<RenderMesh>)
  static acts $ CombineRenderMeshArrays(List<$>); static acts $ CreateWithDeduplication(List<Material>, List<Mesh>)
  static acts $ CreateWithDeduplication(List<Unity.Entities::UnityObjectRef<Material>>, List<Unity.Entities::UnityObjectRef<Mesh>>)
  acts Material GetMaterial(MaterialMeshInfo); acts List<Material> GetMaterials(MaterialMeshInfo)
  acts Mesh GetMesh(MaterialMeshInfo); bool Equals($); bool Equals(object); int GetHashCode()
opaque struct RenderMeshDescription
  field Unity.Entities.Graphics::RenderFilterSettings FilterSettings; field ? LightProbeUsage; acts new(Renderer)
  new(?, bool receiveShadows=, ? motionVectorGenerationMode=, int layer=, uint renderingLayerMask=, ? lightProbeUsage=, bool staticShadowCaster=)
opaque struct RenderMeshUnmanaged : Unity.Entities::IComponentData, IEquatable<$>
  field Unity.Entities::UnityObjectRef<Mesh> mesh; field Unity.Entities::UnityObjectRef<Material> materialForSubMesh
  acts new(Unity.Entities::UnityObjectRef<Mesh>, Unity.Entities::UnityObjectRef<Material> materialForSubMesh=, int subMeshIndex=)
  bool Equals($); int GetHashCode()
static class RenderMeshUtility
opaque struct SparseUploader : IDisposable
  acts new(GraphicsBuffer, int bufferChunkSize=); acts void Dispose()
  acts void ReplaceBuffer(GraphicsBuffer, bool copyFromPrevious=) -> *
  acts ThreadedSparseUploader Begin(int, int, int) -> *; acts void EndAndCommit(ThreadedSparseUploader) -> ?
  void PruneUploadBufferPoolOnFrameCleanup(int) -> *; acts void FrameCleanup() -> *; SparseUploaderStats ComputeStats()
opaque struct SparseUploaderStats
  field long BytesGPUMemoryUsed, BytesGPUMemoryUploadedCurr, BytesGPUMemoryUploadedMax
class StructuralChangePresentationSystemGroup : Unity.Entities::ComponentSystemGroup
handle ThreadedSparseUploader
  get bool IsValid; void AddUpload(?, int, int, int repeatCount=); void AddUpload<T>(T, int, int repeatCount=)
  void AddUpload<T>(Unity.Collections::NativeArray<T>, int, int repeatCount=); void AddMatrixUpload(?, int, int, ?, ?)
  void AddMatrixUploadAndInverse(?, int, int, int, ?, ?); void AddStridedUpload(?, uint, uint, uint, uint, int)
class UpdateHybridChunksStructure : Unity.Entities::SystemBase
class UpdatePresentationSystemGroup : Unity.Entities::ComponentSystemGroup
opaque struct WorldRenderBounds : Unity.Entities::IComponentData
  field Unity.Mathematics::AABB Value
opaque struct WorldToLocal_Tag : Unity.Entities::IComponentData

namespace Unity.Rendering.Authoring

class MaterialColor : MonoBehaviour
  field Color color
class MaterialColorBaker : Unity.Entities::Baker<MaterialColor>

namespace Unity.Scenes

opaque struct DisableLiveConversion : Unity.Entities::IComponentData
opaque struct DisableSceneResolveAndLoad : Unity.Entities::IComponentData
opaque struct IsSectionLoaded : Unity.Entities::IComponentData
opaque struct PrefabLoadResult : Unity.Entities::IComponentData
  field Unity.Entities::Entity PrefabRoot
class ProcessAfterLoadGroup : Unity.Entities::ComponentSystemGroup
class ReferencedUnityObjects : ScriptableObject
  field Object[] Array; field int[] CompanionObjectIndices
opaque struct RequestEntityPrefabLoaded : Unity.Entities::IComponentData
  field Unity.Entities.Serialization::EntityPrefabReference Prefab
opaque struct ResolvedSectionEntity : Unity.Entities::IBufferElementData
  field Unity.Entities::Entity SectionEntity
opaque struct ResourceCatalogData
  static readonly field int CurrentFileFormatVersion; field Unity.Entities::BlobArray<ResourceMetaData> resources
  field Unity.Entities::BlobArray<Unity.Entities::BlobString> paths
  acts Unity.Entities::Hash128 GetGUIDFromPath(string); acts string GetPathFromGUID(Unity.Entities::Hash128)
opaque struct ResourceMetaData
  field Unity.Entities::Hash128 ResourceId; field ? ResourceType
opaque struct SceneBoundingVolume : Unity.Entities::IComponentData
  field Unity.Mathematics::MinMaxAABB Value
opaque struct SceneEntityReference : Unity.Entities::IComponentData
  field Unity.Entities::Entity SceneEntity
class SceneSectionStreamingSystem : Unity.Entities::SystemBase
opaque struct SceneSystem : Unity.Entities::ISystem
  void OnStartRunning|OnStopRunning(ref? Unity.Entities::SystemState)
  acts void OnCreate|OnDestroy(ref? Unity.Entities::SystemState) -> *
  acts void OnUpdate(ref? Unity.Entities::SystemState) -> ?
opaque struct SceneSystem.LoadParameters
  field ? Flags; field int Priority; prop bool AutoLoad -> Flags
opaque struct SceneSystemData : Unity.Entities::IComponentData
  field Unity.Entities::Hash128 BuildConfigurationGUID
class SceneSystemGroup : Unity.Entities::ComponentSystemGroup
class SubScene : MonoBehaviour
  prop Color HierarchyColor; get UnityEngine.SceneManagement::Scene EditingScene; get Unity.Entities::Hash128 SceneGUID
handle WeakAssetReferenceLoadingSystem : Unity.Entities::ISystem
  void OnCreate|OnDestroy|OnUpdate(ref? Unity.Entities::SystemState)

namespace Unity.Transforms

opaque struct Child
  field Unity.Entities::Entity Value
opaque struct LocalToWorldSystem : Unity.Entities::ISystem
  acts void OnCreate|OnUpdate(ref? Unity.Entities::SystemState) -> *
opaque struct LocalTransform
  static $ FromMatrix|FromMatrixSafe(Unity.Mathematics::float4x4)
  static $ FromPositionRotation(Unity.Mathematics::float3, Unity.Mathematics::quaternion)
  static $ FromPositionRotationScale(Unity.Mathematics::float3, Unity.Mathematics::quaternion, float)
  static $ FromRotation(Unity.Mathematics::quaternion); static $ FromScale(float); acts string ToString()
  Unity.Mathematics::float3 InverseTransformPoint|InverseTransformDirection(Unity.Mathematics::float3)
  Unity.Mathematics::quaternion TransformRotation|InverseTransformRotation(Unity.Mathematics::quaternion)
  float TransformScale|InverseTransformScale(float); $ TransformTransform|InverseTransformTransform(in $); $ Inverse()
  Unity.Mathematics::float4x4 ToMatrix|ToInverseMatrix(); bool Equals(in $)
opaque struct Parent : Unity.Entities::IComponentData
  field Unity.Entities::Entity Value
opaque struct ParentSystem : Unity.Entities::ISystem
  acts void OnCreate|OnUpdate(ref? Unity.Entities::SystemState) -> *
opaque struct PostTransformMatrix : Unity.Entities::IComponentData
  field Unity.Mathematics::float4x4 Value
opaque struct PreviousParent : Unity.Entities::ICleanupComponentData
  field Unity.Entities::Entity Value
opaque struct Static : Unity.Entities::IComponentData
static class TransformHelpers
class TransformSystemGroup : Unity.Entities::ComponentSystemGroup
`;
