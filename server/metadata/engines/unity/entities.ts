/** Unity.Entities. Components are copied out of their chunks, unless a member returns them by reference. */

const generics = (count: number): string[] => Array.from({ length: count }, (_, i) => `T${i + 1}`);
const tuple = (types: readonly string[]): string => (types.length > 1 ? `ValueTuple<${types.join()}>` : types[0]);
const COUNTS = [1, 2, 3, 4, 5, 6];

const FILTERS = [1, 2, 3]
  .map((count) => generics(count).join(', ').replaceAll('T', 'U'))
  .map((list) => `$ WithAll|WithAny|WithNone|WithAbsent|WithDisabled|WithPresent|WithChangeFilter<${list}>()`)
  .join('; ');

function query(count: number): string {
  const types = generics(count);
  const shared = `${FILTERS}; $ WithOptions(? options); $ WithSharedComponentFilter<U>(U value)`;
  return `handle QueryEnumerable<${types.join(', ')}>
  ${shared}; IEnumerator<${tuple(types)}> GetEnumerator(); QueryEnumerableWithEntity<${types.join()}> WithEntityAccess()
handle QueryEnumerableWithEntity<${types.join(', ')}>
  ${shared}; IEnumerator<${tuple([...types, 'Entity'])}> GetEnumerator()`;
}

const queryMethod = (count: number): string =>
  `QueryEnumerable<${generics(count).join()}> Query<${generics(count).join(', ')}>()`;

/** @param key What a parallel writer takes before the other arguments. */
const commands = (key: string): string => `Entity Instantiate(${key}Entity e); void DestroyEntity(${key}Entity e)
  void AddComponent|SetComponent|AppendToBuffer<T>(${key}Entity e, T component)
  void AddComponent|RemoveComponent<T>(${key}Entity e); void SetComponentEnabled<T>(${key}Entity e, bool value)
  DynamicBuffer<T> AddBuffer|SetBuffer<T>(${key}Entity e)`;

const LOOKUPS = `ComponentLookup<T> GetComponentLookup<T>(bool isReadOnly=); BufferLookup<T> GetBufferLookup<T>(bool isReadOnly=)
  ComponentTypeHandle<T> GetComponentTypeHandle<T>(bool isReadOnly=)`;
const SINGLETONS = `T GetSingleton<T>(); RefRW<T> GetSingletonRW<T>(); void SetSingleton<T>(T value)
  bool TryGetSingleton<T>(out T value); bool HasSingleton<T>(); DynamicBuffer<T> GetSingletonBuffer<T>(bool isReadOnly=)`;
const SYSTEM = `${LOOKUPS}; get EntityManager EntityManager; prop JobHandle Dependency; prop bool Enabled
  void RequireForUpdate<T>(); void RequireForUpdate(EntityQuery query)`;

export const entities = (): string => `
struct Entity : IEquatable<$>
  field int Index, Version; static get $ Null; static bool op_Equality|op_Inequality($ lhs, $ rhs); bool Equals($ entity)

interface IComponentData
interface IBufferElementData
interface ISharedComponentData
interface ICleanupComponentData
interface IEnableableComponent
interface IAspect
interface IJobEntity
interface IJobChunk
interface ISystem

readonly handle RefRW<T>
  get ref:T ValueRW; get in:T ValueRO; get bool IsValid

readonly handle RefRO<T>
  get in:T ValueRO; get bool IsValid

readonly handle EnabledRefRW<T>
  prop bool ValueRW; get bool ValueRO

readonly handle EnabledRefRO<T>
  get bool ValueRO

handle BlobAssetReference<T>
  get ref:T Value; get bool IsCreated; void Dispose()

handle DynamicBuffer<T> : IEnumerable<T>
  prop T this[int index]; prop int Length, Capacity; get bool IsEmpty; ref:T ElementAt(int index)
  int Add(T elem); void Insert(int index, T elem); void RemoveAt|RemoveAtSwapBack|ResizeUninitialized(int index); void Clear()
  NativeArray.Enumerator<T> GetEnumerator(); NativeArray<T> AsNativeArray(); DynamicBuffer<U> Reinterpret<U>()

handle ComponentLookup<T>
  prop T this[Entity entity]; bool HasComponent(Entity entity); bool TryGetComponent(Entity entity, out T componentData)
  RefRW<T> GetRefRW(Entity entity); RefRO<T> GetRefRO(Entity entity)

handle BufferLookup<T>
  get DynamicBuffer<T> this[Entity entity]; bool HasBuffer(Entity entity)
  bool TryGetBuffer(Entity entity, out DynamicBuffer<T> bufferData)

handle ComponentTypeHandle<T>

handle ArchetypeChunk
  get int Count; NativeArray<T> GetNativeArray<T>(ref ComponentTypeHandle<T> typeHandle)

handle EntityQuery
  ${SINGLETONS}
  get bool IsEmpty; int CalculateEntityCount()
  NativeArray<Entity> ToEntityArray(? allocator); NativeArray<T> ToComponentDataArray<T>(? allocator)

handle EntityManager
  T GetComponentData<T>(Entity entity); void SetComponentData<T>(Entity entity, T componentData)
  bool AddComponentData<T>(Entity entity, T componentData); bool HasComponent|AddComponent|RemoveComponent<T>(Entity entity)
  DynamicBuffer<T> GetBuffer<T>(Entity entity, bool isReadOnly=); DynamicBuffer<T> AddBuffer<T>(Entity entity)
  Entity CreateEntity(); Entity Instantiate(Entity srcEntity); void DestroyEntity(Entity entity); bool Exists(Entity entity)

handle EntityCommandBuffer : IDisposable
  new(? allocator); void Playback(EntityManager mgr); void Dispose(); ParallelWriter AsParallelWriter(); Entity CreateEntity()
  ${commands('')}

handle EntityCommandBuffer.ParallelWriter
  ${commands('int sortKey, ')}

class SystemBase
  ${SYSTEM}

class Baker<TAuthoring>
  Entity GetEntity(? flags); Entity GetEntity(? authoring, ? flags); DynamicBuffer<T> AddBuffer<T>(Entity entity)
  void AddComponent<T>(Entity entity); void AddComponent<T>(Entity entity, in T component)

static class SystemAPI
  ${COUNTS.map(queryMethod).join('; ')}
  ${LOOKUPS}; ${SINGLETONS}
  get in:TimeData Time; Entity GetSingletonEntity<T>(); DynamicBuffer<T> GetBuffer<T>(Entity entity)
  T GetComponent<T>(Entity entity); void SetComponent<T>(Entity entity, T component); bool HasComponent<T>(Entity entity)
  RefRW<T> GetComponentRW<T>(Entity entity); RefRO<T> GetComponentRO<T>(Entity entity)

${COUNTS.map(query).join('\n')}
`;
