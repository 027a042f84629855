// A body where none belongs, and none where one is needed.
import { takesJsonLines } from '../../syntax';
import { type Finding, finding, warning } from '../common/finding';
import { headOf } from '../common/nodes';
import type { Located } from '../reading/reading';
import { parameterOf } from '../reading/url';

export function checkBodyPresence({ request, route, endpoint, url }: Located): Finding[] {
  const severity = endpoint?.strictness === 'strict' ? 'error' : 'warning';
  const [first, second] = request.bodies;
  if (!first) {
    const isMissing = route?.body === 'required' && !request.bodyFile && !parameterOf(url, 'source');
    return isMissing ? [finding(severity, 'missing-body', url.path, 'This request needs a body.')] : [];
  }
  if (route?.body === 'none') {
    // A lone {} is dropped before sending.
    const isDropped = !second && first.kind === 'object' && first.properties.length === 0;
    const message = `${request.method} takes no body at this path.`;
    return isDropped ? [] : [finding(severity, 'unexpected-body', headOf(first), message)];
  }
  const takesLines = route?.ndjson || takesJsonLines(url.encodedPath);
  const message = 'This request takes one body. Is a request line missing above this one?';
  return second && !takesLines ? [warning('unexpected-body', headOf(second), message)] : [];
}
