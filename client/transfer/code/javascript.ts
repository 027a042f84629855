// A request as a module for Elastic's JavaScript client, versions 8 and 9.
import type { WireRequest } from '../../../syntax';
import { type Connection, plainFingerprint } from '../../connections';
import { type Body, bodyOf, indented, LOCAL_CONNECTION, quoted, SECRET_VARIABLES } from './parts';

export function toJavaScript(request: WireRequest, connection: Connection = LOCAL_CONNECTION): string {
  const body = bodyOf(request);
  const settings = [`node: ${quoted(connection.url)}`, ...credentials(connection), ...trust(connection)];
  const call = [
    `method: ${quoted(request.method)}`,
    `path: ${quoted(request.path)}`,
    ...(body ? [bodyMember(body)] : []),
  ];
  const options = body && !survivesAsObject(body) ? `, { headers: { "content-type": ${quoted(body.mediaType)} } }` : '';
  return [
    ...(connection.caFile ? ['import { readFileSync } from "node:fs";'] : []),
    'import { Client } from "@elastic/elasticsearch";',
    '',
    `const client = new Client(${objectLiteral(settings)});`,
    '',
    `const response = await client.transport.request(${objectLiteral(call)}${options});`,
    'console.dir(response, { depth: null });\n',
  ].join('\n');
}

function credentials({ authentication = 'none', username = '' }: Connection): string[] {
  if (authentication === 'none') return [];
  const user = authentication === 'password' ? `username: ${quoted(username)}, ` : '';
  return [`auth: { ${user}${authentication}: process.env.${SECRET_VARIABLES[authentication]} }`];
}

function trust({ caFile, fingerprint, insecure }: Connection): string[] {
  if (caFile) return [`tls: { ca: readFileSync(${quoted(caFile)}) }`];
  const pairs = fingerprint && plainFingerprint(fingerprint).toUpperCase().match(/../g);
  const pin = pairs ? [`caFingerprint: ${quoted(pairs.join(':'))}`] : [];
  return pairs || insecure ? [...pin, 'tls: { rejectUnauthorized: false }'] : [];
}

function bodyMember(body: Body): string {
  if (!survivesAsObject(body)) {
    const lines = body.lines.map((line) => `\`${line.replace(/[`\\]|\$(?=\{)/g, '\\$&')}\\n\``);
    const reason = '// As text, because JavaScript would change a number or a key.';
    return `${reason}\nbody:\n  ${lines.join(' +\n  ')}`;
  }
  if (body.isLines) return `bulkBody: [\n${body.lines.map((line) => `  ${line},\n`).join('')}]`;
  return `body: ${JSON.stringify(JSON.parse(body.lines[0]), undefined, 2)}`;
}

/** An object literal rounds long numbers, drops the `.0` of a float, reorders numeric keys and hides `__proto__`. */
function survivesAsObject({ lines }: Body): boolean {
  return lines.every((line) => JSON.stringify(JSON.parse(line)) === line && !line.includes('"__proto__":'));
}

function objectLiteral(members: readonly string[]): string {
  return `{\n${members.map((member) => `  ${indented(member, '  ')},\n`).join('')}}`;
}
