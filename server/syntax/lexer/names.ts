// One table of the identifiers of all files. A token holds a name's id, and equal names are one string.
import { SPELLINGS, Tok } from './kinds';

const names: string[] = [];
const hashes: number[] = [];
/** Open addressing: each slot holds an id plus one, or 0. */
let slots = new Int32Array(1 << 12);

/** The hash of a name with one more character; that of the empty name is 0. */
export function extendHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) & 0x3fffffff;
}

function hashOf(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = extendHash(hash, name.charCodeAt(i));
  return hash;
}

function firstSlot(hash: number): number {
  return (Math.imul(hash, 0x9e3779b1) >>> 8) & (slots.length - 1);
}

/** The slot that holds this stretch of text, or the free one where it belongs. */
function findSlot(text: string, start: number, end: number, hash: number): number {
  const length = end - start;
  for (let slot = firstSlot(hash); ; slot = (slot + 1) & (slots.length - 1)) {
    const id = slots[slot] - 1;
    if (id < 0) return slot;
    if (hashes[id] !== hash) continue;
    const name = names[id];
    if (name.length !== length) continue;
    let i = 0;
    while (i < length && name.charCodeAt(i) === text.charCodeAt(start + i)) i++;
    if (i === length) return slot;
  }
}

function grow(): void {
  slots = new Int32Array(slots.length * 4);
  hashes.forEach((hash, id) => {
    let slot = firstSlot(hash);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = id + 1;
  });
}

/** A property key is the engine's own copy: it compares by address, and does not keep the file's text alive. */
function asPropertyKey(name: string): string {
  const holder: Record<string, boolean> = Object.create(null);
  holder[name] = true;
  return Object.keys(holder)[0];
}

export function internSlice(text: string, start: number, end: number, hash: number): number {
  const slot = findSlot(text, start, end, hash);
  if (slots[slot] !== 0) return slots[slot] - 1;
  slots[slot] = names.push(asPropertyKey(text.slice(start, end)));
  hashes.push(hash);
  if (names.length * 2 > slots.length) grow();
  return names.length - 1;
}

export function intern(name: string): number {
  return internSlice(name, 0, name.length, hashOf(name));
}

/** The name's id, or -1 when no file has had it. */
export function findName(name: string): number {
  return slots[findSlot(name, 0, name.length, hashOf(name))] - 1;
}

export function nameOf(id: number): string {
  return names[id];
}

// The keywords take the first ids, in the order of their kinds.
SPELLINGS.slice(Tok.Bool).forEach(intern);

/** The kind of a word that is written with no `@` and no escapes. */
export function kindOfName(id: number): Tok {
  return id <= Tok.Where - Tok.Bool ? Tok.Bool + id : Tok.Identifier;
}

/** Whether it is a reserved word, which needs an `@` to be a name. */
export function isKeyword(text: string): boolean {
  const id = findName(text);
  return id >= 0 && kindOfName(id) < Tok.Identifier;
}

/** The name as it must be written in source. */
export function escapeIdentifier(text: string): string {
  return isKeyword(text) ? `@${text}` : text;
}
