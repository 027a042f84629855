// What a hit of a percolate query shows of the documents that its stored query matched.
import type { Output } from '../../json';
import type { BoundQuery, Percolation } from '../../queries';
import type { ShardMatches } from '../hits';
import { type FetchStep, Hit } from './hit';

const SLOT_FIELD = '_percolator_document_slot';

export function parsePercolatorSlots(): FetchStep {
  return {
    bind({ query }) {
      const all = percolationsIn(query);
      if (all.length === 0) return undefined;
      return async (hit) => {
        for (const percolation of all) {
          const found = await run(percolation, hit);
          const slots = Array.from(found?.matches.docs ?? [], (doc) =>
            Number(percolation.context.reader.stored(doc).id),
          );
          if (slots.length > 0)
            hit.fields.set(all.length === 1 ? SLOT_FIELD : `${SLOT_FIELD}_${percolation.name}`, slots);
        }
      };
    },
  };
}

/** Where there is a percolate query, `highlight` marks the given documents by each hit's query. */
export function highlightingPercolated(highlight: FetchStep): FetchStep {
  return {
    bind(shard) {
      const all = percolationsIn(shard.query);
      if (all.length === 0) return highlight.bind(shard);
      return async (hit) => {
        const shown = new Map<string, Output>();
        for (const percolation of all) {
          const prefix = all.length > 1 ? `${percolation.name}_` : '';
          const found = await run(percolation, hit);
          for (const [name, fragments] of found ? await highlightsOf(found, highlight) : [])
            shown.set(prefix + name, fragments);
        }
        if (shown.size > 0) hit.parts.highlight = shown;
      };
    },
  };
}

async function highlightsOf(found: ShardMatches, highlight: FetchStep): Promise<Map<string, Output>> {
  const shown = new Map<string, Output>();
  const write = await highlight.bind(found);
  for (const doc of found.matches.docs) {
    const document = new Hit(found.context, doc, undefined);
    await write?.(document);
    const prefix = found.visible.length > 1 ? `${document.stored.id}_` : '';
    const fields = document.parts.highlight as ReadonlyMap<string, Output> | undefined;
    for (const [name, fragments] of fields ?? []) shown.set(prefix + name, fragments);
  }
  return shown;
}

async function run({ context, storedQuery }: Percolation, hit: Hit): Promise<ShardMatches | undefined> {
  const query = await storedQuery(hit.doc);
  const visible = context.reader.rootDocs();
  return query && { context, query, visible, matches: await query.match(visible, false) };
}

function percolationsIn(query: BoundQuery): Percolation[] {
  return query.percolation ? [query.percolation] : (query.children ?? []).flatMap(percolationsIn);
}
