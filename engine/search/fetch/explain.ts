import type { ObjectReader } from '../../common';
import { describeExplanation } from '../../queries';
import type { FetchStep } from './hit';

export function parseExplain(reader: ObjectReader): FetchStep | undefined {
  if (!reader.boolean('explain')) return undefined;
  return {
    bind:
      ({ context, query }) =>
      async ({ parts, doc }) => {
        parts._shard = `[${context.index.name}][${context.shard.number}]`;
        parts._node = context.cluster.nodes[0].id;
        parts._explanation = describeExplanation(await query.explain(doc));
      },
  };
}
