// The buckets that queries define: `filter`, `filters` and `adjacency_matrix`.
import { compareText, illegalArgument, ObjectReader } from '../../common';
import { isObject, type JsonValue } from '../../json';
import { bindSideQuery, type ParseContext } from '../../queries';
import type { ShardContext } from '../../search/shard-context';
import { intersect, subtract, union } from '../../store';
import { type Aggregator, type Definition, mapInTurn, perShard, type Slice } from '../aggregation';
import { unknownKeyErrors } from '../errors';
import { readerOf } from '../options';
import { draftOfSlices, singleBucket, toBucket } from './bucket';

const LARGEST_MATRIX = 1024;

export interface Filter {
  check(context: ShardContext): Promise<unknown>;
  narrow(slice: Slice): Promise<Slice>;
}

export function parseFilterClause(clause: JsonValue, context: ParseContext): Filter {
  const query = context.parseQuery(clause);
  const bind = perShard((shard) => bindSideQuery(query, shard));
  return {
    check: bind,
    async narrow(slice) {
      if (slice.docs.length === 0) return slice;
      const { docs } = await (await bind(slice.shard.context)).match(slice.docs, false);
      return { ...slice, docs };
    },
  };
}

export function parseFilter({ body, context }: Definition): Aggregator {
  const { check, narrow } = parseFilterClause(body, context);
  return {
    shape: 'single-bucket',
    check,
    run: async (slices) => singleBucket('filter', await mapInTurn(slices, narrow)),
  };
}

export function parseFilters({ name, body, context }: Definition): Aggregator {
  const reader = new ObjectReader(name, body, unknownKeyErrors());
  const written = reader.value('filters');
  const isNamed = isObject(written);
  const filters = namedFilters(
    isNamed ? [...written] : (reader.array('filters') ?? []).map((clause) => ['', clause]),
    context,
  );
  const otherKey = reader.string('other_bucket_key');
  const hasOther = reader.boolean('other_bucket') ?? otherKey !== undefined;
  const keyed = reader.boolean('keyed') ?? true;
  reader.finish();
  if (filters.length === 0) throw illegalArgument('[filters] cannot be empty.');
  const labels = [...filters.map(({ label }) => label), ...(hasOther ? [otherKey ?? '_other_'] : [])];
  return {
    shape: 'multi-bucket',
    check: (shard) => mapInTurn(filters, ({ check }) => check(shard)),
    async run(slices) {
      const found = await mapInTurn(filters, ({ narrow }) => mapInTurn(slices, narrow));
      if (hasOther)
        found.push(
          slices.map((slice, at) =>
            without(
              slice,
              found.map((parts) => parts[at]),
            ),
          ),
        );
      const buckets = labels.map((key, at) => {
        const label = isNamed || at === filters.length ? key : String(at);
        return toBucket(draftOfSlices(label, found[at]), { label, head: isNamed && !keyed ? { key } : undefined });
      });
      return { shape: 'multi-bucket', typeName: 'filters', keyed: isNamed && keyed, buckets };
    },
  };
}

export function parseAdjacencyMatrix(definition: Definition): Aggregator {
  const { name, context } = definition;
  const reader = readerOf(definition);
  const written = reader.object('filters');
  const filters = reader.within('filters', () => namedFilters([...(written ?? [])], context));
  const separator = reader.string('separator') ?? '&';
  reader.finish();
  if (filters.length === 0) throw illegalArgument(`[${name}] is missing : filters parameter`);
  return {
    shape: 'multi-bucket',
    check(shard) {
      if (filters.length <= LARGEST_MATRIX) return mapInTurn(filters, ({ check }) => check(shard));
      throw illegalArgument(
        `Number of filters is too large, must be less than or equal to: [${LARGEST_MATRIX}] but was [${filters.length}].`,
      );
    },
    async run(slices) {
      const singles = await mapInTurn(filters, async ({ label, narrow }) => ({
        label,
        parts: await mapInTurn(slices, narrow),
      }));
      const pairs = singles.flatMap((first, at) =>
        singles.slice(at + 1).map((second) => ({
          label: first.label + separator + second.label,
          parts: first.parts.map((part, shard) => ({ ...part, docs: intersect(part.docs, second.parts[shard].docs) })),
        })),
      );
      const buckets = [...singles, ...pairs]
        .map(({ label, parts }) =>
          draftOfSlices(
            label,
            parts.filter(({ docs }) => docs.length > 0),
          ),
        )
        .filter(({ docCount }) => docCount > 0)
        .sort((left, right) => compareText(left.key, right.key))
        .map((draft) => toBucket(draft, { label: draft.key, head: { key: draft.key } }));
      return { shape: 'multi-bucket', typeName: 'adjacency_matrix', buckets };
    },
  };
}

function namedFilters(
  clauses: readonly (readonly [string, JsonValue])[],
  context: ParseContext,
): (Filter & { label: string })[] {
  return clauses
    .map(([label, clause]) => ({ label, ...parseFilterClause(clause, context) }))
    .sort((left, right) => compareText(left.label, right.label));
}

function without(slice: Slice, taken: readonly Slice[]): Slice {
  return { ...slice, docs: subtract(slice.docs, union(taken.map(({ docs }) => docs))) };
}
