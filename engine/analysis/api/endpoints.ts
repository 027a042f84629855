import type { Endpoint } from '../../rest/endpoint';
import { analyze } from './analyze';

export const analysisEndpoints: readonly Endpoint[] = [{ name: 'indices.analyze', parameters: ['index'], handle: analyze }];
