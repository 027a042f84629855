export { createIndexAnalysis } from './index-analysis';
export type * from './types';
