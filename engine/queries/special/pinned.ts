import { illegalArgument, ObjectReader } from '../../common';
import { type JsonObject, objectOf } from '../../json';
import { readQuery } from '../compound/simple';
import { commonOptions, requireKeys } from '../options';
import type { ParseContext, Query } from '../query';
import { bestOf } from '../scoring/best-of';
import { combine } from '../scoring/boolean';
import { constantScore } from '../scoring/constant';
import { boosted } from '../scoring/wrappers';
import { parseTerm } from '../term-level/term';
import { idsQuery } from '../term-level/terms';

const MOST_PINS = 100;
/** Pinned hits take the floats just above this one, which no organic score reaches. */
const HIGHEST_ORGANIC = 2 ** 127;
const FLOAT_STEP = 2 ** 104;

export function parsePinned(body: JsonObject, context: ParseContext): Query {
  const reader = new ObjectReader('pinned', body);
  const organic = readQuery(reader, 'organic', context);
  const ids = reader.strings('ids');
  const docs = reader.objects('docs');
  const finish = commonOptions(reader);
  if (!organic) throw illegalArgument('Required [organic]');
  if (!ids === !docs) throw illegalArgument('[pinned] Requires one of ids or docs, and not both');
  const pins = ids ? [...new Set(ids)].map((id) => idsQuery([id])) : (docs ?? []).map(pinnedDocument);
  if (pins.length > MOST_PINS) {
    throw illegalArgument(`[pinned] Max of ${MOST_PINS} ${ids ? 'ids' : 'docs'} exceeded: ${pins.length} provided.`);
  }
  const ranked = pins.map((pin, at) =>
    boosted(constantScore(pin), HIGHEST_ORGANIC + (pins.length - at + 1) * FLOAT_STEP),
  );
  return finish(bestOf([...ranked, organic], 0));
}

function pinnedDocument(body: JsonObject): Query {
  const reader = new ObjectReader('specified_document', body);
  const [id = '', index] = [reader.string('_id'), reader.string('_index')];
  reader.finish();
  requireKeys(body, '_id');
  return index === undefined
    ? idsQuery([id])
    : combine('filter', [idsQuery([id]), parseTerm(objectOf({ _index: index }))]);
}
