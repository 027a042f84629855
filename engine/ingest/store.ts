import type { Cluster } from '../cluster';
import type { JsonObject, OutputObject } from '../json';
import { compilePipeline } from './pipeline';
import type { Processor, Run } from './processor';

export const PIPELINES = 'pipelines';

/** The stored pipelines of a cluster, each compiled when first used. */
export class Pipelines {
  private readonly compiled = new WeakMap<JsonObject, Processor>();

  constructor(private readonly cluster: Cluster) {}

  find(id: string): Processor | undefined {
    const definition = this.cluster.collection(PIPELINES).get(id);
    if (!definition) return undefined;
    const pipeline = this.compiled.get(definition) ?? compilePipeline(id, definition, this.cluster);
    this.compiled.set(definition, pipeline);
    return pipeline;
  }

  newRun(trace?: OutputObject[]): Run {
    const run: Run = {
      trace,
      callPipeline: (id, document) => {
        const pipeline = this.find(id);
        pipeline?.(document, run);
        return pipeline !== undefined;
      },
    };
    return run;
  }
}
