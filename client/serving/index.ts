export { MAXIMUM_BODY_BYTES } from './request-body';
export { type RunningServer, startServer } from './server';
