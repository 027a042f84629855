// Chooses the proxy for an address, from the editor's settings or the usual environment variables.
import { BlockList, isIP } from 'node:net';
import { ConnectionError } from './address';

export interface ProxySettings {
  /** VS Code's `http.proxy`, or `--proxy`. It wins over the environment. */
  readonly proxy?: string;
  /** VS Code's `http.noProxy`, which adds to NO_PROXY. */
  readonly noProxy?: readonly string[];
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** A proxy cannot reach this machine's loopback, so it is skipped there unless it was named for this very address. */
  readonly includeLoopback?: boolean;
}

export function proxyFor(address: string, settings: ProxySettings): string | undefined {
  const url = new URL(address);
  const variable = (name: string): string | undefined =>
    settings.environment?.[name] || settings.environment?.[name.toUpperCase()];
  const proxy = settings.proxy || variable(`${url.protocol.slice(0, -1)}_proxy`) || variable('all_proxy');
  if (!proxy || (isLoopback(url.hostname) && !settings.includeLoopback)) return undefined;
  const exceptions = [...(settings.noProxy ?? []), ...(variable('no_proxy') ?? '').split(/[\s,]+/)];
  if (exceptions.some((exception) => covers(exception.toLowerCase(), url))) return undefined;
  const proxyUrl = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (/^https?:/i.test(proxyUrl) && URL.canParse(proxyUrl)) return proxyUrl;
  throw new ConnectionError(
    `The proxy is not an http:// or https:// URL. Correct it, or add ${url.hostname} to NO_PROXY.`,
  );
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(hostname);
}

export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === 'https:' ? 443 : 80));
}

function covers(exception: string, url: URL): boolean {
  const host = bareHost(url);
  if (exception === '*' || exception === host) return true;
  if (exception.includes('/')) return inSubnet(host, exception);
  const [, name, port] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(exception) ?? [];
  if (!name || (port && Number(port) !== portOf(url))) return false;
  return url.hostname === name || (!isIP(host) && host.endsWith(`.${name}`));
}

function inSubnet(host: string, subnet: string): boolean {
  const [network, bits] = subnet.split('/');
  const version = isIP(host);
  if (!version || isIP(network) !== version || !/^\d+$/.test(bits) || Number(bits) > (version === 4 ? 32 : 128))
    return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(host, family);
}
