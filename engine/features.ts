// The names in the engine's tables, from which the manual's list of what is supported is made.
import { AGGREGATION_TYPES } from './aggregations/registry';
import { ANALYZERS } from './analysis/analyzers';
import { CHAR_FILTERS, TOKEN_FILTERS, TOKENIZERS } from './analysis/registry';
import { PROCESSORS } from './ingest/registry';
import { LIFECYCLE_ACTIONS } from './lifecycle/actions/table';
import { FIELD_TYPES } from './mapping';
import { SCORE_FUNCTIONS } from './queries/functions/registry';
import { QUERY_PARSERS } from './queries/registry';
import { ENDPOINTS } from './rest/endpoints';
import { HIGHLIGHTERS } from './search/highlight/step';
import { SUGGESTERS } from './search/suggest';

export function supportedFeatures(): Map<string, string[]> {
  const tables: Record<string, Iterable<string>> = {
    Endpoints: ENDPOINTS.keys(),
    'Field types': [...FIELD_TYPES.keys(), 'alias', 'nested', 'object'],
    Queries: QUERY_PARSERS.keys(),
    'Score functions': SCORE_FUNCTIONS.keys(),
    Aggregations: AGGREGATION_TYPES,
    Highlighters: HIGHLIGHTERS.keys(),
    Suggesters: SUGGESTERS.keys(),
    Analyzers: ANALYZERS.keys(),
    'Character filters': CHAR_FILTERS.factories.keys(),
    Tokenizers: TOKENIZERS.factories.keys(),
    'Token filters': TOKEN_FILTERS.factories.keys(),
    'Ingest processors': PROCESSORS.keys(),
    'Lifecycle actions': LIFECYCLE_ACTIONS.keys(),
  };
  return new Map(Object.entries(tables).map(([title, names]) => [title, [...names].sort()]));
}
