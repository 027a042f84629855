export * from './clusters';
export * from './connection-test';
export * from './effects';
export * from './embedded';
export * from './errors';
export * from './remote';
export { lockStore } from './store-lock';
