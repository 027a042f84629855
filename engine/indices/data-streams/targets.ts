import { allDataStreams, type DataStream } from '../../cluster';
import { indexNotFound, isPattern, matchesPattern } from '../../common';
import type { RestRequest } from '../../rest/request';
import { resolveDateMathName } from '../../time';
import { OPEN_OR_CLOSED } from '../targets';

/** The data streams that a request names, in order of name. A whole name must exist. */
export function targetStreams({ cluster, parameters }: RestRequest): DataStream[] {
  const withHidden = parameters.resolveOptions(OPEN_OR_CLOSED).expand.includes('hidden');
  const written = (parameters.list('name') ?? ['*']).map((name) =>
    name === '_all' ? '*' : resolveDateMathName(name, cluster.now()),
  );
  const streams = allDataStreams(cluster);
  const missing = written.find(
    (name) => !isPattern(name) && !name.startsWith('-') && !streams.some((stream) => stream.name === name),
  );
  if (missing !== undefined) throw indexNotFound(missing);
  return streams.filter(({ name, hidden }) => {
    const last = written.findLast((pattern) => matchesPattern(pattern.replace(/^-/, ''), name));
    if (last === undefined || last.startsWith('-')) return false;
    return !hidden || withHidden || !isPattern(last) || last.startsWith('.');
  });
}
