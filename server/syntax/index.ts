export * from './ast';
export { forEachChild } from './children';
export { escapeIdentifier, isKeyword } from './lexer/names';
export { MAX_NESTING } from './limits';
export { LineMap, type LinePosition } from './line-map';
export { parse, parseTypeSyntax } from './parse';
export { lastStartingBy } from './sorted';
export type * from './tree';
export { ancestorsAt, walk } from './walk';
