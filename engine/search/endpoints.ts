import type { Endpoint } from '../rest/endpoint';

export const searchEndpoints: readonly Endpoint[] = [];
