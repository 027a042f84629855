export type * from './api';
export { Engine } from './engine';
