import { unsupported } from '../common';

/** Elasticsearch streams tokens, while here all those of a value are in memory at once. */
const MOST_TOKENS = 2_000_000;

export function checkTokenCount(count: number): void {
  if (count > MOST_TOKENS) throw unsupported(`more than ${MOST_TOKENS} tokens in one text`);
}
