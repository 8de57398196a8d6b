export { defaultFailuresOfFields } from './fields';
export { defaultFailuresIn } from './locals';
export type { DefaultFailure } from './uses';
