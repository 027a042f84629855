import { type Endpoint, Reply } from '../rest/endpoint';
import { allocationTable, emptyTables, healthTable, masterTable, nodesTable } from './cluster';
import { countTable } from './count';
import { aliasesTable, componentTemplatesTable, templatesTable } from './definitions';
import { indicesTable, segmentsTable, shardsTable } from './indices';
import { catEndpoint } from './table';

const TABLES: readonly Endpoint[] = [
  catEndpoint(aliasesTable),
  catEndpoint(allocationTable),
  catEndpoint(componentTemplatesTable),
  catEndpoint(countTable),
  catEndpoint(healthTable),
  catEndpoint(indicesTable),
  catEndpoint(masterTable),
  catEndpoint(nodesTable),
  catEndpoint(segmentsTable),
  catEndpoint(shardsTable),
  catEndpoint(templatesTable),
  ...emptyTables.map(catEndpoint),
];

export const catEndpoints: readonly Endpoint[] = [
  ...TABLES,
  {
    name: 'cat.help',
    parameters: ['format'],
    handle: () =>
      new Reply(200, ['=^.^=', ...TABLES.map(({ name }) => `/_${name.replace('.', '/')}`), ''].join('\n'), true),
  },
];
