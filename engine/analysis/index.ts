export { createIndexAnalysis } from './index-analysis';
export type * from './types';
export { ANALYZERS } from './analyzers';
export { CHAR_FILTERS, TOKEN_FILTERS, TOKENIZERS } from './registry';
