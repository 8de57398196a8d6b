import { memberName, mutatorsOfStruct } from '../../analysis/design/mutability';
import {
  arrayBytes,
  formatSize,
  heapSize,
  type Layout,
  layoutsOf,
  listBytes,
  sizeAsClass,
} from '../../analysis/layout';
import type { FileContext } from '../../rules/rule';
import { displayType, type NamedType } from '../../semantics';
import { type Block, code, list, paragraph, table } from '../document';
import { CACHE_LINE } from './layout-picture';
import { fieldBlocks, HOVER, pictureBlock, type Room, sizeSummary } from './layout-view';

const COUNT = 1000;
const BRIEF_NAMES = 3;
const FEW_FIELDS = 6;

/** A struct's size, fields, mutability and cost in memory. */
export function structBlocks(type: NamedType, context: FileContext, room: Room, withPicture: boolean): Block[] {
  const layout = layoutsOf(context.analysis, context.options.pointerBytes).layoutOf(type);
  const heading = paragraph(sizeSummary(layout), code(displayType(type)));
  const drawn = withPicture ? pictureBlock(layout, room) : undefined;
  if (drawn && room === HOVER) {
    // A hover is only 250 pixels high, and a finding may stand in it too. Below a tall picture no line would fit.
    const brief = layout.fields.length <= FEW_FIELDS && mutability(type, context, { ...room, names: BRIEF_NAMES });
    return [heading, drawn, ...(brief ? [paragraph(brief)] : [])];
  }
  const facts = [mutability(type, context, room), references(layout), cacheLines(layout)];
  return [
    heading,
    ...fieldBlocks(layout, room, drawn),
    list(facts.filter((fact) => fact !== undefined)),
    ...(layout.isExact && !type.definition.isRefLike ? [memoryTable(layout, context)] : []),
  ];
}

/** Nothing when no size is known. */
export function classBlocks(type: NamedType, { analysis, options }: FileContext): Block[] {
  const layouts = layoutsOf(analysis, options.pointerBytes);
  const size = heapSize(layouts, type);
  if (!size.isExact) return [];
  const fields = formatSize(layouts.layoutOf(type));
  return [paragraph(`${formatSize(size)} on the heap, of which ${fields} are fields`, code(displayType(type)))];
}

function mutability({ definition }: NamedType, { analysis }: FileContext, { names: most }: Room): string | undefined {
  if (definition.isReadonly) return 'Immutable: a `readonly` struct, so calls on it make no defensive copies.';
  const names = [...new Set(mutatorsOfStruct(definition, analysis).map(memberName))].map(code);
  const rest = names.length > most ? ` and ${names.length - most} more` : '';
  if (names.length > 0) return `Mutable through ${names.slice(0, most).join(', ')}${rest}.`;
  const isOpaque = definition.methods.some(
    (method) => !method.isStatic && !method.isReadonly && analysis.effectsOf(method).self.escapes,
  );
  return isOpaque
    ? 'Not `readonly`, and what some of its members write cannot be seen.'
    : 'Not `readonly`, though no visible member changes it.';
}

function references({ holdsReferences, type }: Layout): string | undefined {
  if (type.definition.isRefLike) return 'A `ref struct`: it lives on the stack, never in an array or a box.';
  if (holdsReferences === undefined) return undefined;
  return holdsReferences ? 'Holds references, which the garbage collector traces.' : 'Holds no references.';
}

function cacheLines({ isExact, bytes, type }: Layout): string | undefined {
  if (!isExact || type.definition.isRefLike) return undefined;
  const ratio = (a: number, b: number): string => String(Math.floor((a / b) * 100) / 100);
  if (bytes <= CACHE_LINE) return `${ratio(CACHE_LINE, bytes)} per ${CACHE_LINE} B cache line.`;
  return `Each fills ${ratio(bytes, CACHE_LINE)} cache lines of ${CACHE_LINE} B.`;
}

function memoryTable(layout: Layout, { analysis, options: { pointerBytes } }: FileContext): Block {
  const name = displayType(layout.type);
  const box = heapSize(layoutsOf(analysis, pointerBytes), layout.type).bytes;
  const object = sizeAsClass(layout, pointerBytes);
  const rows: [string, number][] = [
    [code(`${name}[]`), arrayBytes(layout.bytes, COUNT, pointerBytes)],
    [code(`List<${name}>`), listBytes(layout.bytes, COUNT, pointerBytes)],
    [`\`ArrayList\` of ${formatSize(box)} boxes`, listBytes(pointerBytes, COUNT, pointerBytes) + COUNT * box],
    [
      `array, if it were a class of ${formatSize(object)}`,
      arrayBytes(pointerBytes, COUNT, pointerBytes) + COUNT * object,
    ],
  ];
  return table(
    [{ title: '1,000 of them' }, { title: 'Memory', isNumeric: true }],
    rows.map(([label, bytes]) => [label, formatSize(bytes)]),
  );
}
