export { arrayBytes, heapSize, listBytes, sizeAsClass, sizeAsStruct } from './heap';
export { instanceFields, Layouts, layoutsOf } from './layouts';
export type { FieldLayout, Layout, PointerBytes, Size, Slot } from './model';
export { answersTo } from './names';
export { extentOf, gapsOf, paddingOf, tighterOrder, type Gap, type Reordering } from './padding';
export { formatSize } from './text';
