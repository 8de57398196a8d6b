export type * from './bound';
export * from './display';
export type * from './symbols';
export * from './types';
export * from './walk';
