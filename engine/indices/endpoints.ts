import type { Endpoint } from '../rest/endpoint';
import { basicEndpoints } from './basics';
import { maintenanceEndpoints } from './maintenance';
import { mappingEndpoints } from './mappings';
import { settingsEndpoints } from './settings/endpoints';

export const indexEndpoints: readonly Endpoint[] = [
  ...basicEndpoints,
  ...maintenanceEndpoints,
  ...mappingEndpoints,
  ...settingsEndpoints,
  {
    name: 'cat.indices',
    parameters: ['format', 'h', 'expand_wildcards'],
    handle: ({ cluster }) => [...cluster.indices.keys()].map((index) => ({ index })),
  },
];
