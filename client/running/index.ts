export { bodyFileReader, readTextFile } from './files';
export { planRun } from './plan';
export { type PreparedRequest, prepareRequest } from './prepare';
export { Refresher } from './refresh';
export { runSteps } from './run';
export { environmentVariables } from './scope';
export type * from './types';
