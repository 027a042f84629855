export type * from './target';
export type * from './tree';
