export * from './java-numbers';
export * from './parse';
export * from './stringify';
export * from './values';
