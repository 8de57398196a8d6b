export { type Breach, findBreaches } from './breaches';
export { type VisibleWrite, writesToCallersVariables, writesToThis } from './method-effects';
export {
  isDeclaredPure,
  isPromised,
  isPromisedProperty,
  promiseOf,
  promiseOfType,
  promiserOf,
  promisingKindsIn,
} from '../storage/promises';
export { findMisplacedForms, type Misplacement } from './forms';
export { type Chain, chainsIn, copyStyleOf, hasInitAccessors, isSetByInitializer } from './initializers';
export { certainMismatchesIn } from './mismatches';
export { impurityOf } from './purity';
export { type UnknownName, unknownNameBehind, unknownNamesIn } from './unknown-names';
export { namesOf } from './names';
export { isFromProfile } from './unseen';
