// Search turned round: the index holds queries, and those that match a given document are the hits.
import { illegalArgument, ObjectReader, resourceNotFound } from '../../common';
import { type JsonObject, stringifyJson } from '../../json';
import { PercolatorField } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { intersect, Shard } from '../../store';
import { requireExpensiveQueries } from '../expensive';
import { explained, noMatch } from '../explanations';
import { readSource } from '../lookup';
import { commonOptions, requireKeys, shardError } from '../options';
import { type BoundQuery, type ParseContext, type Percolation, type Query, scoreAt } from '../query';
import { scoreOf } from '../scoring/matches';

export function parsePercolate(body: JsonObject, context: ParseContext): Query {
  const reader = new ObjectReader('percolate', body);
  const fieldName = reader.string('field') ?? '';
  const name = reader.string('name');
  const documents = readDocuments(reader, context);
  const finish = commonOptions(reader);
  requireKeys(body, 'field');
  return finish({
    bind(shard, boost) {
      requireExpensiveQueries(shard, 'percolate');
      const field = shard.fields.get(fieldName);
      if (!field) throw shardError(`field [${fieldName}] does not exist`);
      if (!(field instanceof PercolatorField)) {
        throw shardError(`expected field [${fieldName}] to be of type [percolator], but is of type [${field.type}]`);
      }
      const scratch = shardHolding(documents, shard);
      const queries = field.queries(shard);
      const storedQuery = async (doc: number): Promise<BoundQuery | undefined> =>
        queries.count(doc) > 0 ? context.parseQuery(queries.at(doc, 0)).bind(scratch, 1) : undefined;
      return bindPercolation({ name: name ?? field.name, context: scratch, storedQuery }, field, shard, boost);
    },
  });
}

function readDocuments(reader: ObjectReader, { cluster }: ParseContext): JsonObject[] {
  reader.refuse('version');
  reader.accept('preference');
  const [one, several] = [reader.object('document'), reader.objects('documents')];
  const [index, id, routing] = ['index', 'id', 'routing'].map((key) => reader.string(key));
  const given = ['document', 'documents', 'id'].filter((key) => reader.source.has(key));
  if (given.length === 0)
    throw illegalArgument('Required one of fields [document, documents, id], but none were specified.');
  if (given.length > 1) throw illegalArgument(`The following fields are not allowed together: [${given.join(', ')}]`);
  if (id === undefined) return several ?? (one ? [one] : []);
  if (index === undefined) throw illegalArgument('[index] is a required argument');
  const source = readSource(cluster, { index, id, routing });
  if (!source) throw resourceNotFound(`indexed document [${index}/${id}] couldn't be found`);
  return [source];
}

function shardHolding(documents: readonly JsonObject[], outer: ShardContext): ShardContext {
  const { mapping } = outer.index;
  const shard = new Shard(outer.shard.number);
  documents.forEach((source, slot) => {
    const address = { id: String(slot), routing: undefined };
    const stored = { ...address, version: 1, sequenceNumber: slot, source: stringifyJson(source), mapping };
    shard.put(stored, mapping.parse({ ...address, source }).content);
  });
  const reader = shard.realtimeReader();
  return { ...outer, shard, reader, statisticsReaders: [reader], scoringReaders: undefined };
}

function bindPercolation(
  percolation: Percolation,
  field: PercolatorField,
  shard: ShardContext,
  boost: number,
): BoundQuery {
  const bound: BoundQuery = {
    percolation,
    describe: () => `PercolateQuery{name=${percolation.name}}`,
    async match(within, scored) {
      const docs: number[] = [];
      const scores: number[] = [];
      for (const doc of intersect(shard.reader.docsWithField(field.name), within)) {
        const matches = await (
          await percolation.storedQuery(doc)
        )?.match(percolation.context.reader.rootDocs(), scored);
        await shard.task.pause();
        if (!matches?.docs.length) continue;
        docs.push(doc);
        scores.push(boost * Math.max(...Array.from(matches.docs, (_, at) => scoreAt(matches, at))));
      }
      return { docs: Int32Array.from(docs), scores: Float32Array.from(scores) };
    },
    async explain(doc) {
      const score = await scoreOf(bound, doc);
      return score === undefined ? noMatch('PercolateQuery') : explained(score, 'PercolateQuery');
    },
  };
  return bound;
}
