export { DISTRIBUTIONS, type Product } from './distributions';
export { type ReferenceOptions, type ReferenceServer, startReferenceServer } from './start';
