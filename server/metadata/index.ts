export { readAssembly } from './declarations/assembly';
export { BadAssemblyError } from './format/errors';
export { findTypeByFullName } from './lookup';
export * from './model';
export { readSnapshot } from './snapshot/read';
