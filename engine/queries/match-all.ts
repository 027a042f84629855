import type { Query } from './query';

export const MATCH_ALL: Query = {
  bind: (_context, boost) => ({
    match: async (within) => ({ docs: within, scores: boost }),
    explain: async () => ({ matches: true, value: boost, description: '*:*', details: [] }),
    describe: () => '*:*',
  }),
};
