// Opens the socket for one request: directly or through a proxy, and with the certificate checked before any byte
// of the request, and so any secret, is written.
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { ClientRequest, type IncomingMessage } from 'node:http';
import { connect, isIP, type Socket } from 'node:net';
import { type ConnectionOptions, connect as connectSecurely, type TLSSocket } from 'node:tls';
import { bareHost, type Connection, decodeLeniently, plainFingerprint, portOf } from '../connections';
import { codeOf, messageOf, TargetError } from './errors';

export async function openSocket(connection: Connection, proxy: URL | undefined, signal: AbortSignal): Promise<Socket> {
  const url = new URL(connection.url);
  const authorities = connection.caFile ? await readAuthorities(connection.caFile) : undefined;
  const socket = await (proxy ? reachProxy(proxy, signal) : reach(url, url.origin, signal));
  if (url.protocol === 'http:') return socket;
  if (proxy) await tunnel(socket, url, proxy, signal);
  // The handshake accepts anything, so that a refusal can show the fingerprint. `checkTrust` decides.
  const secure = await handshake(socket, url, { ca: authorities, rejectUnauthorized: false }, signal);
  checkTrust(secure, connection);
  return secure;
}

export function proxyHeaders({ username, password }: URL): Record<string, string> {
  if (!username) return {};
  const credentials = Buffer.from(`${decodeLeniently(username)}:${decodeLeniently(password)}`).toString('base64');
  return { 'proxy-authorization': `Basic ${credentials}` };
}

const NETWORK_ADVICE = new Map([
  ['ECONNREFUSED', 'the connection was refused. Check that it is running, and that the host and port are right'],
  ['ENOTFOUND', 'the host name is unknown. Check its spelling, and your network or VPN'],
  ['EAI_AGAIN', 'the host name could not be looked up. Check your network or VPN'],
]);

async function reach(url: URL, description: string, signal: AbortSignal): Promise<Socket> {
  const socket = connect({ host: bareHost(url), port: portOf(url), noDelay: true, signal });
  // Errors reach the caller through whichever step is waiting; one between steps must not end the process.
  socket.on('error', () => undefined);
  try {
    await once(socket, 'connect', { signal });
    return socket;
  } catch (error) {
    const code = codeOf(error) ?? messageOf(error);
    const advice = NETWORK_ADVICE.get(code) ?? `${code}. Check the address, and your network, VPN or proxy`;
    throw new TargetError('unreachable', `Cannot reach ${description}: ${advice}.`);
  }
}

async function reachProxy(proxy: URL, signal: AbortSignal): Promise<Socket> {
  const socket = await reach(proxy, `the proxy ${proxy.origin}`, signal);
  return proxy.protocol === 'https:' ? handshake(socket, proxy, { rejectUnauthorized: true }, signal) : socket;
}

async function tunnel(socket: Socket, url: URL, proxy: URL, signal: AbortSignal): Promise<void> {
  const path = `${url.hostname}:${portOf(url)}`;
  const headers = { host: path, connection: 'keep-alive', ...proxyHeaders(proxy) };
  const request = new ClientRequest({ method: 'CONNECT', path, headers, createConnection: () => socket });
  request.on('error', () => undefined).end();
  const outcome = await once(request, 'connect', { signal }).then(
    ([response]) => `status ${(response as IncomingMessage).statusCode}`,
    messageOf,
  );
  if (outcome === 'status 200') return;
  throw new TargetError(
    'unreachable',
    `The proxy ${proxy.origin} did not connect to ${path} (${outcome}). ` +
      `Check the proxy's address and credentials, or add ${url.hostname} to NO_PROXY.`,
  );
}

async function handshake(
  socket: Socket,
  url: URL,
  options: ConnectionOptions,
  signal: AbortSignal,
): Promise<TLSSocket> {
  const host = bareHost(url);
  const secure = connectSecurely({ ...options, socket, host, servername: isIP(host) ? undefined : host });
  secure.on('error', () => undefined);
  try {
    await once(secure, 'secureConnect', { signal });
    return secure;
  } catch (error) {
    const cause = codeOf(error) ?? messageOf(error);
    const advice = 'If it serves plain HTTP, use http:// in the address.';
    throw new TargetError('unreachable', `Cannot set up TLS with ${url.origin} (${cause}). ${advice}`);
  }
}

/** Takes PEM, with one certificate or several, and the binary form that Windows exports. */
async function readAuthorities(file: string): Promise<string> {
  try {
    const bytes = await readFile(file);
    const first = new X509Certificate(bytes);
    return bytes.includes('-----BEGIN') ? bytes.toString() : first.toString();
  } catch (error) {
    const cause = codeOf(error) ?? messageOf(error);
    throw new TargetError('misconfigured', `Cannot read a certificate from the CA file ${file} (${cause}).`);
  }
}

function checkTrust(socket: TLSSocket, connection: Connection): void {
  if (connection.insecure) return;
  const chain = signedChain(socket).map((certificate) => certificate.fingerprint256);
  const pinned = connection.fingerprint && plainFingerprint(connection.fingerprint);
  if (pinned ? chain.map(plainFingerprint).includes(pinned) : socket.authorized) return;
  const cause = pinned ? 'it does not match the fingerprint of this connection' : String(socket.authorizationError);
  throw new TargetError(
    'untrusted',
    `The certificate of ${connection.url} is not trusted (${cause}), so nothing was sent. Give the connection the ` +
      `cluster's CA file or, after comparing it with the cluster's own, the fingerprint ${chain.at(-1)}.`,
    chain.at(-1),
  );
}

/** Anyone can append a real authority's certificate to a chain, so each link counts only if its signature holds. */
function signedChain(socket: TLSSocket): X509Certificate[] {
  const chain: X509Certificate[] = [];
  for (let link = socket.getPeerCertificate(true); link?.raw; link = link.issuerCertificate) {
    const certificate = new X509Certificate(link.raw);
    const signed = chain.at(-1);
    if (signed && !(certificate.ca && signed.verify(certificate.publicKey))) break;
    if (chain.some((known) => known.fingerprint256 === certificate.fingerprint256)) break;
    chain.push(certificate);
  }
  return chain;
}
