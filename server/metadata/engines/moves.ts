import type { FullName } from '../model';

/** What Unity moves in native memory, where no IL shows it. By name, so that it holds for members that do not resolve. */

const MANAGER = 'Unity.Entities.EntityManager';
const COMMANDS = 'Unity.Entities.EntityCommandBuffer';
const STRUCTURAL =
  /^((Create|Destroy)Entity|Instantiate|(Add|Remove)(Shared|Chunk)?Component\w*|AddBuffer|SetSharedComponent\w*|SetArchetype|SetEnabled|MoveEntitiesFrom)$/;
const ADDITIVE = /^(CreateEntity|Instantiate)$/;
const GROWING_LISTS = /^Unity\.(Collections\.(NativeList|LowLevel\.Unsafe\.UnsafeList)|Entities\.DynamicBuffer)`1$/;
const GROWTH = /^(Add|AddRange|AddReplicate|Insert\w*|Resize\w*|(Set|Ensure|set_)Capacity|set_Length|TrimExcess)$/;

/** Whether the member moves entities between chunks, which ends every view of a chunk. */
export function changesStructure(type: FullName, member: string, symbols: ReadonlySet<string>): boolean {
  if (type !== MANAGER) return type === COMMANDS && member === 'Playback';
  return STRUCTURAL.test(member) && !(ADDITIVE.test(member) && hasAdditiveChanges(symbols));
}

/**
 * Entities 1, which needs Unity 2022.2, makes entities without ending any view. Unity's manual promises no such thing,
 * so this counts only where the project states its exact version.
 */
function hasAdditiveChanges(symbols: ReadonlySet<string>): boolean {
  return symbols.has('UNITY_2022_2_OR_NEWER') && [...symbols].some((symbol) => /^UNITY_\d+_\d+_\d+$/.test(symbol));
}

/** What it gives lies in the chunk of one entity of its own, which changes to other entities leave where it is. */
export function givesSingleton(member: string): boolean {
  return member === 'GetSingletonRW';
}

export function isEntityManager(type: FullName): boolean {
  return type === MANAGER;
}

/** Its values point into a chunk, unless they come from something that `recordsCommands`. */
export function isChunkView(type: FullName): boolean {
  return /^Unity\.Entities\.(DynamicBuffer|RefRW|RefRO)`1$/.test(type);
}

/** The buffers that it gives are its own. */
export function recordsCommands(type: FullName): boolean {
  return type.startsWith(COMMANDS) || /^Unity\.Entities\.I?Baker/.test(type);
}

export function isNativeList(type: FullName): boolean {
  return GROWING_LISTS.test(type);
}

/** Whether the member may move the elements of a native list to a new block. */
export function growsNativeList(type: FullName, member: string): boolean {
  return isNativeList(type) && GROWTH.test(member);
}
