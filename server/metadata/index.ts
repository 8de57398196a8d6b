export { readAssembly } from './declarations/assembly';
export { unityProfile } from './engines/unity';
export { BadAssemblyError } from './format/errors';
export { findTypeByFullName } from './lookup';
export * from './model';
export { readSnapshot } from './snapshot/read';
