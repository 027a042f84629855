import type { Endpoint } from '../../rest/endpoint';
import { analyze } from './analyze';
import { multiTermVectors, TERM_VECTOR_PARAMETERS, termVectors } from './term-vectors';

export const analysisEndpoints: readonly Endpoint[] = [
  { name: 'indices.analyze', parameters: ['index'], handle: analyze },
  { name: 'termvectors', parameters: [...TERM_VECTOR_PARAMETERS, 'preference'], handle: termVectors },
  { name: 'mtermvectors', parameters: [...TERM_VECTOR_PARAMETERS, 'preference', 'ids'], handle: multiTermVectors },
];
