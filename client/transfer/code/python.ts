// A request as a program for Elastic's Python client, versions 8 and 9.
import { type ExactJson, ExactNumber, type WireRequest } from '../../../syntax';
import { type Connection, plainFingerprint, portOf } from '../../connections';
import { bodyOf, indented, LOCAL_CONNECTION, quoted, SECRET_VARIABLES } from './parts';

const STEP = '    ';
const LONGEST_ON_ONE_LINE = 60;

export function toPython(request: WireRequest, connection: Connection = LOCAL_CONNECTION): string {
  const settings = [quoted(withPort(connection.url)), ...credentials(connection), ...trust(connection)];
  return [
    ...(credentials(connection).length > 0 ? ['import os', ''] : []),
    'from elasticsearch import Elasticsearch',
    '',
    `client = Elasticsearch${enclosed('(', settings, ')')}`,
    '',
    `response = client.perform_request${enclosed('(', requestArguments(request), ')')}`,
    'print(response)\n',
  ].join('\n');
}

function requestArguments(request: WireRequest): string[] {
  const body = bodyOf(request);
  const headers = new Map([['accept', `${request.path.startsWith('/_cat') ? 'text/plain,' : ''}application/json`]]);
  if (body) headers.set('content-type', body.mediaType);
  const data = body ? [`body=${literal(body.isLines ? [...body.values] : body.values[0])}`] : [];
  return [quoted(request.method), quoted(request.path), `headers=${literal(headers)}`, ...data];
}

/** The Python client refuses an address without a port. */
function withPort(address: string): string {
  const url = new URL(address);
  return `${url.protocol}//${url.hostname}:${portOf(url)}${url.pathname.replace(/\/$/, '')}`;
}

function credentials({ authentication = 'none', username = '' }: Connection): string[] {
  if (authentication === 'none') return [];
  const secret = `os.environ[${quoted(SECRET_VARIABLES[authentication])}]`;
  if (authentication === 'password') return [`basic_auth=(${quoted(username)}, ${secret})`];
  return [`${authentication === 'apiKey' ? 'api_key' : 'bearer_auth'}=${secret}`];
}

function trust({ caFile, fingerprint, insecure }: Connection): string[] {
  if (caFile) return [`ca_certs=${quoted(caFile)}`];
  if (fingerprint) return [`ssl_assert_fingerprint=${quoted(plainFingerprint(fingerprint))}`];
  return insecure ? ['verify_certs=False'] : [];
}

/** Python keeps long integers, `1.0` and the order of keys, so a literal says the same as the JSON. */
function literal(value: ExactJson): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return quoted(value);
  if (value instanceof ExactNumber) return value.text;
  if (Array.isArray(value)) return enclosed('[', value.map(literal), ']');
  return enclosed(
    '{',
    Array.from(value, ([key, member]) => `${quoted(key)}: ${literal(member)}`),
    '}',
  );
}

function enclosed(opening: string, items: readonly string[], closing: string): string {
  const line = items.join(', ');
  if (line.length <= LONGEST_ON_ONE_LINE && !line.includes('\n')) return opening + line + closing;
  return `${opening}\n${items.map((item) => `${STEP}${indented(item, STEP)},\n`).join('')}${closing}`;
}
