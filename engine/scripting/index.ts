export { fromJson, toJson } from '../painless/values/json';
export { doubleValue, longValue, type Value } from '../painless/values/value';
export * from './aggregation-scripts';
export { doubleOfResult, itemsOf, longOfResult, textOfResult as textOf } from './results';
export { SCRIPT_CONTEXTS } from './contexts';
export { inlineScript, parseScript, type Script } from './script';
export * from './search-scripts';
export * from './write-scripts';
