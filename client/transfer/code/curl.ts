// A request as a curl command for a POSIX shell.
import { printExactJson, type WireRequest } from '../../../syntax';
import type { Connection } from '../../connections';
import { bodyOf, LOCAL_CONNECTION, SECRET_VARIABLES } from './parts';

export function toCurl(request: WireRequest, connection: Connection = LOCAL_CONNECTION): string {
  // With -X HEAD, curl would wait for a body that never comes.
  const method = request.method === 'HEAD' ? '--head' : `-X ${request.method}`;
  const dotSegments = /\/\.\.?(\/|\?|$)/.test(request.path) ? ' --path-as-is' : '';
  const parts = [
    `curl ${method}${dotSegments} ${shellWord(connection.url + request.path)}`,
    ...credentials(connection),
    ...(connection.caFile ? [`--cacert ${shellWord(connection.caFile)}`] : []),
    ...(connection.insecure ? ['--insecure'] : []),
    ...data(request),
  ];
  const note = connection.fingerprint ? "# curl cannot check a certificate's fingerprint: add --cacert FILE.\n" : '';
  return `${note}${parts.join(' \\\n  ')}\n`;
}

function credentials({ authentication, username = '' }: Connection): string[] {
  if (authentication === 'password') return [`-u ${shellWord(`${username}:`)}"$${SECRET_VARIABLES.password}"`];
  if (authentication === 'apiKey') return [`-H "Authorization: ApiKey $${SECRET_VARIABLES.apiKey}"`];
  return authentication === 'bearer' ? [`-H "Authorization: Bearer $${SECRET_VARIABLES.bearer}"`] : [];
}

function data(request: WireRequest): string[] {
  const body = bodyOf(request);
  if (!body) return [];
  const text = body.isLines ? `${body.lines.join('\n')}\n` : printExactJson(body.values[0], 2);
  return [`-H 'Content-Type: ${body.mediaType}'`, `--data-binary ${shellWord(text)}`];
}

function shellWord(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
