export { fromJson, toJson } from '../painless/values/json';
export { doubleValue, longValue, textOf, type Value } from '../painless/values/value';
export * from './aggregation-scripts';
export { SCRIPT_CONTEXTS } from './contexts';
export { inlineScript, parseScript, type Script } from './script';
export * from './search-scripts';
export * from './write-scripts';
