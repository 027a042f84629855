// Paging past the last hit that an index will give.
import type { Span, ValueNode } from '../../syntax';
import { type Finding, warning } from '../common/finding';
import { textIn } from '../common/json';
import { textAt, valueAt } from '../common/nodes';
import type { Context } from '../context/context';
import type { Reading } from '../reading/reading';
import { remembered } from '../reading/remembered';
import { parameterOf } from '../reading/url';
import type { ScopeFinder } from '../references/request-scope';

const SEARCHES = ['search', 'async_search.submit', 'msearch'];
const DEFAULT_WINDOW = 10_000;
const DEFAULT_SIZE = 10;

export function checkResultWindow(reading: Reading, _context: Context, scopeAt: ScopeFinder): Finding[] {
  return pagesOf(reading).flatMap(({ root, span, last }) => {
    let limit = scopeAt(root).indices.length > 0 ? Infinity : DEFAULT_WINDOW;
    for (const { settings } of scopeAt(root).indices) {
      limit = Math.min(limit, Number(textIn(settings.get('max_result_window')) ?? DEFAULT_WINDOW));
    }
    if (!(last > limit)) return [];
    const message =
      `"from" plus "size" is ${last}, and Elasticsearch refuses more than index.max_result_window, which is ${limit} ` +
      'unless it was raised. Page with "search_after".';
    return warning('result-window', span, message);
  });
}

/** The last hit that each search of the request asks for. */
const pagesOf = remembered((reading) => {
  if (!SEARCHES.includes(reading.route?.name ?? '')) return [];
  return (reading.roots.length > 0 ? reading.roots : [undefined]).flatMap((root) => {
    const [from, size] = ['from', 'size'].map((name) => numberOf(reading, root?.node, name));
    const span = from?.value ? from.span : size?.span;
    const last = (from?.value ?? 0) + (size?.value ?? DEFAULT_SIZE);
    return span && last > DEFAULT_SIZE ? { root, span, last } : [];
  });
});

/** The URL wins over the body. */
function numberOf(
  { url }: Reading,
  body: ValueNode | undefined,
  name: string,
): { value: number; span: Span } | undefined {
  const inUrl = parameterOf(url, name);
  const span = inUrl ?? valueAt(body, name);
  return span && { value: Number(inUrl?.text ?? textAt(body, name)), span };
}
