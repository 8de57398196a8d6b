export type { Namespace } from '../names/namespace';
export { resolveTypeOrNamespace } from '../names/resolve';
export { namesIn } from './declarations';
export { type CallMismatch, type ConversionMismatch, type Mismatch, mismatchesIn } from './mismatches';
export type * from './model';
export type { Trace } from './trace';
export * from './visible';
export { attributeTypeOf } from './resolver';
export { type Callee, calleesOf } from './callees';
