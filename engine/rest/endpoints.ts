import { analysisEndpoints } from '../analysis/api/endpoints';
import { catEndpoints } from '../cat/endpoints';
import { clusterEndpoints } from '../cluster-api/endpoints';
import { documentEndpoints } from '../documents/endpoints';
import { indexEndpoints } from '../indices/endpoints';
import { ingestEndpoints } from '../ingest/endpoints';
import { lifecycleEndpoints } from '../lifecycle/endpoints';
import { queryEndpoints } from '../queries/api/endpoints';
import { scriptEndpoints } from '../scripting/endpoints';
import { reindexEndpoints } from '../reindex/endpoints';
import { searchEndpoints } from '../search/endpoints';
import { taskEndpoints } from '../tasks/endpoints';
import type { Endpoint } from './endpoint';

const AREAS: readonly (readonly Endpoint[])[] = [
  analysisEndpoints,
  catEndpoints,
  clusterEndpoints,
  documentEndpoints,
  indexEndpoints,
  ingestEndpoints,
  lifecycleEndpoints,
  queryEndpoints,
  scriptEndpoints,
  reindexEndpoints,
  searchEndpoints,
  taskEndpoints,
];

/** Every endpoint that the engine implements, by its name in Elastic's specification. */
export const ENDPOINTS: ReadonlyMap<string, Endpoint> = new Map(
  AREAS.flat().map((endpoint) => [endpoint.name, endpoint]),
);
