// Writes schemas/generated/ from Elastic's specification and our corrections. Run by `npm run generate`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { correctEndpoints } from './correct-endpoints';
import { correctTypes } from './correct-types';
import { buildNameTable } from './name-table';
import { buildRouteTable } from './route-table';
import { readSpecification } from './specification';
import { buildModel } from './type-model';

const OUTPUT = join(__dirname, '..', 'generated');

// Each file is one JSON string that holds the JSON text: it is parsed on first use, a bundle that never
// uses it drops it, and the type checker has nothing to infer.
function write(name: string, value: unknown): void {
  writeFileSync(join(OUTPUT, `${name}.json`), JSON.stringify(JSON.stringify(value)));
}

const specification = readSpecification();
correctEndpoints(specification);
correctTypes(specification);
mkdirSync(OUTPUT, { recursive: true });
write('routes', buildRouteTable(specification));
write('names', buildNameTable(specification));
write('model', buildModel(specification));
