import { Cursor } from './cursor';
import { BadAssemblyError, DamageError } from './errors';
import type { Image } from './image';
import { ALL_COLUMNS, decodeToken, rowOf, Table, tableOf, tagBits, tokenOf } from './schema';
import type { Column, ColumnType, Targets, Token } from './schema';

const WIDE_HEAP = { string: 1, guid: 2, blob: 4 };
const EXTRA_DATA = 0x40;
const INDIRECT_TABLES = [Table.FieldPtr, Table.MethodPtr, Table.ParamPtr, Table.EventPtr, Table.PropertyPtr];
/** Compilers stop at 1,023 bytes; the limit keeps a heap without terminators from giving huge names. */
const MAX_NAME_BYTES = 4096;

/** The metadata tables and heaps of one file, read in place. Rows are named by token. */
export class Tables {
  private readonly data: Buffer;
  private readonly strings: Buffer;
  private readonly blobs: Buffer;
  private readonly rowCounts: number[] = [];
  private readonly rowSizes: number[] = [];
  /** By column id: where its first value lies, and whether values take four bytes. */
  private readonly starts: number[] = [];
  private readonly wide: boolean[] = [];
  private readonly orders = new Map<Column, Uint32Array | undefined>();

  constructor(image: Image) {
    const data = image.streams.get('#~') ?? image.streams.get('#-');
    if (!data) throw new DamageError('the metadata tables are missing');
    this.data = data;
    this.strings = image.streams.get('#Strings') ?? Buffer.alloc(0);
    this.blobs = image.streams.get('#Blob') ?? Buffer.alloc(0);

    const header = new Cursor(data, 6);
    const heapFlags = header.u16();
    const present = header.take(16);
    for (let table = 0; table < 64; table++) {
      this.rowCounts.push(present[table >> 3] & (1 << (table & 7)) ? header.u32() : 0);
    }
    if (heapFlags & EXTRA_DATA) header.skip(4);
    if (INDIRECT_TABLES.some((table) => this.rowCounts[table] > 0)) {
      throw new BadAssemblyError('its metadata is in the edit-and-continue form');
    }
    this.placeColumns(header, heapFlags);
  }

  /** Every row of a table. */
  all(table: Table): Token[] {
    return tokens(table, 1, this.rowCounts[table] + 1);
  }

  number(column: Column, token: Token): number {
    const row = rowOf(token);
    if (tableOf(token) !== column.table || row === 0 || row > this.rowCounts[column.table]) {
      throw new DamageError('a token names no row');
    }
    return this.cell(column, row);
  }

  token(column: Column, token: Token): Token {
    return decodeToken(column.type as Targets, this.number(column, token));
  }

  string(column: Column, token: Token): string {
    const { strings } = this;
    const start = this.number(column, token);
    if (start >= strings.length) throw new DamageError('a name lies outside its heap');
    const limit = Math.min(strings.length, start + MAX_NAME_BYTES);
    let end = start;
    while (end < limit && strings[end] !== 0) end++;
    return strings.toString('utf8', start, end);
  }

  blob(column: Column, token: Token): Cursor {
    const heap = new Cursor(this.blobs, this.number(column, token));
    return heap.slice(heap.compressed());
  }

  /** The rows that a list column gives its owner: from its value up to that of the next row. */
  range(column: Column, owner: Token): Token[] {
    const [table] = column.type as Targets;
    const limit = this.rowCounts[table] + 1;
    const start = this.number(column, owner);
    const end = rowOf(owner) < this.rowCounts[column.table] ? this.cell(column, rowOf(owner) + 1) : limit;
    if (start > end || end > limit) throw new DamageError('a member list lies outside its table');
    return tokens(table, start, end);
  }

  /** The row whose list column covers `member`. */
  ownerOf(column: Column, member: Token): Token {
    return tokenOf(column.table, this.countBelow(column, rowOf(member) + 1, undefined));
  }

  /** The rows whose `column` points at `target`. */
  where(column: Column, target: Token): Token[] {
    const targets = column.type as Targets;
    const value = (rowOf(target) << tagBits(targets)) | targets.indexOf(tableOf(target));
    const order = this.orderOf(column);
    const rows: Token[] = [];
    for (let index = this.countBelow(column, value, order); index < this.rowCounts[column.table]; index++) {
      const row = order ? order[index] : index + 1;
      if (this.cell(column, row) !== value) break;
      rows.push(tokenOf(column.table, row));
    }
    return rows;
  }

  private countBelow(column: Column, value: number, order: Uint32Array | undefined): number {
    let low = 0;
    let high = this.rowCounts[column.table];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.cell(column, order ? order[middle] : middle + 1) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The rows sorted by a column, or nothing when the table is in that order already, as most are. */
  private orderOf(column: Column): Uint32Array | undefined {
    if (this.orders.has(column)) return this.orders.get(column);
    const count = this.rowCounts[column.table];
    let row = 1;
    while (row < count && this.cell(column, row) <= this.cell(column, row + 1)) row++;
    let order: Uint32Array | undefined;
    if (row < count) {
      order = new Uint32Array(count).map((_, index) => index + 1);
      order.sort((a, b) => this.cell(column, a) - this.cell(column, b) || a - b);
    }
    this.orders.set(column, order);
    return order;
  }

  private cell(column: Column, row: number): number {
    const { data } = this;
    const at = this.starts[column.id] + (row - 1) * this.rowSizes[column.table];
    const low = data[at] | (data[at + 1] << 8);
    return this.wide[column.id] ? low + (data[at + 2] | (data[at + 3] << 8)) * 0x10000 : low;
  }

  private placeColumns(rows: Cursor, heapFlags: number): void {
    for (const { id, table, type } of ALL_COLUMNS) {
      const offset = this.rowSizes[table] ?? 0;
      this.wide[id] = this.isWide(type, heapFlags);
      this.starts[id] = rows.position + offset;
      this.rowSizes[table] = offset + (this.wide[id] ? 4 : 2);
      if (ALL_COLUMNS[id + 1]?.table !== table) rows.skip(this.rowSizes[table] * this.rowCounts[table]);
    }
  }

  private isWide(type: ColumnType, heapFlags: number): boolean {
    if (type === 'u16' || type === 'u32') return type === 'u32';
    if (typeof type === 'string') return (heapFlags & WIDE_HEAP[type]) !== 0;
    return type.some((table) => this.rowCounts[table] >= 1 << (16 - tagBits(type)));
  }
}

function tokens(table: Table, start: number, end: number): Token[] {
  const result: Token[] = [];
  for (let row = start; row < end; row++) result.push(tokenOf(table, row));
  return result;
}
