import { DamageError } from './errors';

/** Reads little-endian values from a range of bytes, and never past its end. */
export class Cursor {
  constructor(
    private readonly bytes: Buffer,
    public position = 0,
    private readonly end = bytes.length,
  ) {}

  get remaining(): number {
    return this.end - this.position;
  }

  /** Moves on, and returns where it was. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) throw new DamageError('it ends too early');
    const start = this.position;
    this.position += length;
    return start;
  }

  take(length: number): Buffer {
    const start = this.skip(length);
    return this.bytes.subarray(start, start + length);
  }

  /** A cursor over the next `length` bytes. */
  slice(length: number): Cursor {
    const start = this.skip(length);
    return new Cursor(this.bytes, start, start + length);
  }

  peek(): number | undefined {
    return this.remaining > 0 ? this.bytes[this.position] : undefined;
  }

  u8(): number {
    return this.bytes[this.skip(1)];
  }

  i8(): number {
    return this.bytes.readInt8(this.skip(1));
  }

  u16(): number {
    return this.bytes.readUInt16LE(this.skip(2));
  }

  u32(): number {
    return this.bytes.readUInt32LE(this.skip(4));
  }

  i32(): number {
    return this.bytes.readInt32LE(this.skip(4));
  }

  /** An unsigned integer of one, two or four bytes (ECMA-335 II.23.2). */
  compressed(): number {
    const first = this.u8();
    if (first < 0x80) return first;
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.u8();
    return ((first & 0x1f) << 24) | (this.u8() << 16) | (this.u8() << 8) | this.u8();
  }

  /** Reads `count` items of at least one byte each, so that a damaged count allocates nothing. */
  list<T>(count: number, read: () => T): T[] {
    if (count > this.remaining) throw new DamageError('a list is longer than its data');
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}
