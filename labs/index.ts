export { LabError } from './errors';
export { OBJECTIVES, type Objective } from './objectives';
export type * from './types';
