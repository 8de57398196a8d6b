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
