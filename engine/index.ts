export type * from './api';
export { Engine } from './engine';
export * from './inspection';
export * from './scripting/inspection';
export { supportedFeatures } from './features';
