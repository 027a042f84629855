import type { Endpoint } from '../rest/endpoint';
import { aliasEndpoints } from './aliases/endpoints';
import { basicEndpoints } from './basics';
import { dataStreamEndpoints } from './data-streams/endpoints';
import { segmentsEndpoint } from './layout';
import { maintenanceEndpoints } from './maintenance';
import { mappingEndpoints } from './mappings';
import { resizeEndpoints } from './resize/endpoints';
import { rolloverEndpoint } from './rollover/endpoint';
import { settingsEndpoints } from './settings/endpoints';
import { stateEndpoints } from './state';
import { statsEndpoint } from './stats';
import { templateEndpoints } from './templates/endpoints';

export const indexEndpoints: readonly Endpoint[] = [
  ...aliasEndpoints,
  ...basicEndpoints,
  ...dataStreamEndpoints,
  ...maintenanceEndpoints,
  ...mappingEndpoints,
  ...resizeEndpoints,
  rolloverEndpoint,
  segmentsEndpoint,
  ...settingsEndpoints,
  ...stateEndpoints,
  statsEndpoint,
  ...templateEndpoints,
];
