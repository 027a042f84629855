export * from './decimal-format';
export * from './errors';
export * from './object-reader';
export * from './patterns';
export * from './scalars';
export * from './settings';
export * from './units';
export * from './task';
