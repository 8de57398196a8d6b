import { extentOf, type FieldLayout, formatSize, gapsOf, type Layout } from '../../analysis/layout';
import { displayType } from '../../semantics';
import { type Markup, markup } from '../markup';
import { fieldsByOffset } from './byte-map';

/**
 * An exact layout as SVG: the bytes as bars, and below them the fields in the same colours. A hover cannot tell its
 * image the theme, so all text is dark on a light fill, or in a grey that both themes show.
 */

/** How much of a large struct is drawn at full scale. */
export interface PictureRoom {
  readonly bars: number;
  readonly fields: number;
}

export const CACHE_LINE = 64;

const WIDTH = 464;
const BAR = 18;
const AXIS = 13;
const CHIP = 16;
const GUTTER = 4;
/** Of a monospaced character at the font's size. */
const CHARACTER = 6.65;
const INK = '#16181d';
const GREY = '#858b95';
const FILLS = '#8ec5ff #ffc27a #93dfa5 #f7a6c8 #c7b3ff #f1e17f #82dfdc #ffaa9b #c3dd8c #b8c4d9'.split(' ');

const fillOf = (rank: number): string => FILLS[rank % FILLS.length];

function clipped(text: string, width: number): string {
  const characters = [...text];
  const most = Math.floor(width / CHARACTER);
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}

function label(x: number, y: number, text: string, fill: string, anchor = 'start'): Markup {
  return markup`<text x="${x}" y="${y}" fill="${fill}" text-anchor="${anchor}">${text}</text>`;
}

/** Fields that overlap, as in a union, lie in lanes above one another. */
function lanesOf(fields: readonly FieldLayout[], layout: Layout): number[] {
  const ends: number[] = [];
  return fields.map((field) => {
    const free = ends.findIndex((end) => end <= field.offset!);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = field.offset! + extentOf(field, layout);
    return lane;
  });
}

/** The struct's bytes in rows. A row is one cache line, or several where there are too many. */
class Bars {
  readonly rowBytes: number;
  readonly rows: number;
  private readonly scale: number;

  constructor(
    private readonly layout: Layout,
    mostRows: number,
  ) {
    const { bytes } = layout;
    this.rowBytes = bytes <= CACHE_LINE ? bytes : CACHE_LINE * Math.ceil(bytes / CACHE_LINE / mostRows);
    this.rows = Math.ceil(bytes / this.rowBytes);
    this.scale = WIDTH / this.rowBytes;
  }

  get height(): number {
    return this.rows * (BAR + 2) + AXIS;
  }

  draw(): Markup[] {
    const { layout } = this;
    const fields = fieldsByOffset(layout);
    const lanes = lanesOf(fields, layout);
    const height = BAR / (lanes.reduce((most, lane) => Math.max(most, lane), 0) + 1);
    const drawField = (field: FieldLayout, rank: number): Markup[] =>
      this.pieces(field.offset!, extentOf(field, layout)).map(({ x, y, width }) => {
        const fits = height === BAR && width > Math.min(field.field.name.length, 3) * CHARACTER + 6;
        return markup`<rect x="${x}" y="${y + lanes[rank] * height}" width="${width}" height="${height}" rx="2"
          fill="${fillOf(rank)}"/>${fits && label(x + 3, y + 13, clipped(field.field.name, width - 4), INK)}`;
      });
    const padding = gapsOf(layout).flatMap(({ offset, bytes }) => this.pieces(offset, bytes));
    return [...fields.flatMap(drawField), ...padding.map(({ x, y, width }) => hatch(x, y, width, BAR)), ...this.axis()];
  }

  /** The parts of a range of bytes, one for each row that it touches. */
  private pieces(offset: number, bytes: number): { x: number; y: number; width: number }[] {
    const pieces = [];
    for (let row = Math.floor(offset / this.rowBytes); row * this.rowBytes < offset + bytes; row++) {
      const from = Math.max(offset - row * this.rowBytes, 0);
      const to = Math.min(offset + bytes - row * this.rowBytes, this.rowBytes);
      pieces.push({ x: from * this.scale, y: row * (BAR + 2), width: Math.max((to - from) * this.scale - 1, 0.5) });
    }
    return pieces;
  }

  private axis(): Markup[] {
    const { layout, rowBytes } = this;
    const top = this.rows * (BAR + 2);
    const hasPadding = gapsOf(layout).length > 0;
    const key = hasPadding ? [hatch(0, top + 2, 14, 9), label(18, top + 10, 'padding', GREY)] : [];
    if (layout.bytes <= CACHE_LINE) return [...key, ...this.cacheLine(top)];
    const lines = rowBytes / CACHE_LINE;
    const borders = Array.from({ length: lines <= CACHE_LINE ? lines - 1 : 0 }, (_, i) => {
      const x = (i + 1) * CACHE_LINE * this.scale - 0.5;
      return markup`<path d="M${x} 0V${top}" stroke="${GREY}" stroke-dasharray="3 2"/>`;
    });
    const caption = `each row is ${lines === 1 ? 'one cache line' : `${lines} cache lines`}, ${formatSize(rowBytes)}`;
    return [...key, ...borders, label(WIDTH, top + 10, caption, GREY, 'end')];
  }

  /** A small gauge of how an array of the struct fills one cache line. The last element may run over its end. */
  private cacheLine(top: number): Markup[] {
    const { bytes } = this.layout;
    const scale = 2;
    const left = WIDTH - CACHE_LINE * scale;
    const elements = Array.from({ length: Math.ceil(CACHE_LINE / bytes) }, (_, i) => {
      const inside = Math.min(bytes, CACHE_LINE - i * bytes);
      return markup`<rect x="${left + i * bytes * scale}" y="${top + 2}" width="${inside * scale - 1}" height="9"
        fill="${GREY}" opacity="${inside < bytes ? 0.35 : 0.9}"/>`;
    });
    const count = Math.floor((CACHE_LINE / bytes) * 100) / 100;
    return [label(left - 6, top + 10, `${count} per ${CACHE_LINE} B cache line`, GREY, 'end'), ...elements];
  }
}

function hatch(x: number, y: number, width: number, height: number): Markup {
  return markup`<path d="M${x} ${y + height / 2}h${width}" stroke="${GREY}" stroke-width="${height}"
    stroke-dasharray="1 2"/>`;
}

/** `8  double Age`, with its size at the right. Where both do not fit, the type gives way to the name. */
function chip(field: FieldLayout, layout: Layout, rank: number, x: number, y: number): Markup {
  const width = (WIDTH - GUTTER) / 2;
  const size = formatSize(extentOf(field, layout));
  const offsetWidth = String(layout.bytes - 1).length * CHARACTER + 4;
  const room = width - offsetWidth - (size.length + 2) * CHARACTER - 4;
  const length = field.field.bufferLength ?? layout.inlineLength;
  const name = clipped(`${field.field.name}${length ? `[${length}]` : ''}`, room);
  const typeRoom = room - (name.length + 1) * CHARACTER;
  const type = `${field.field.refKind === 'none' ? '' : 'ref '}${displayType(field.type)}`;
  return markup`<rect x="${x}" y="${y}" width="${width}" height="${CHIP - 1}" rx="2" fill="${fillOf(rank)}"/>${[
    label(x + offsetWidth, y + 11.5, String(field.offset), INK, 'end'),
    label(
      x + offsetWidth + CHARACTER,
      y + 11.5,
      typeRoom >= 3 * CHARACTER ? `${clipped(type, typeRoom)} ${name}` : name,
      INK,
    ),
    label(x + width - 4, y + 11.5, size, INK, 'end'),
  ]}`;
}

/** Absent where the offsets are not known, or there is no field to draw. */
export function layoutPicture(layout: Layout, room: PictureRoom): Markup | undefined {
  if (!layout.isExact || layout.fields.length === 0) return undefined;
  const bars = new Bars(layout, room.bars);
  const fields = fieldsByOffset(layout);
  const shown = fields.length > room.fields ? fields.slice(0, room.fields - 1) : fields;
  const rows = Math.ceil(Math.min(fields.length, room.fields) / 2);
  const top = bars.height + GUTTER;
  const x = (rank: number): number => (rank < rows ? 0 : (WIDTH + GUTTER) / 2);
  const y = (rank: number): number => top + (rank % rows) * CHIP;
  const chips = shown.map((field, rank) => chip(field, layout, rank, x(rank), y(rank)));
  const left = fields.length - shown.length;
  const rest = left > 0 && label(x(shown.length) + 4, y(shown.length) + 11.5, `and ${left} more fields`, GREY);
  const height = top + rows * CHIP;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}"
    viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="The layout of ${displayType(layout.type)}"
    font-family="Consolas, Menlo, 'DejaVu Sans Mono', monospace" font-size="11">${bars.draw()}${chips}${rest}</svg>`;
}
