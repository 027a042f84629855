// A remote cluster, from flags and the environment.
import { type Authentication, checkConnection, ConnectionError, parseAddress, proxyFor } from '../connections';
import type { NamedTarget } from '../running';
import { createRemoteTarget } from '../targets/remote';
import type { ConnectionOptions } from './connection-options';

type Environment = Readonly<Record<string, string | undefined>>;

const DETAILS = ['user', 'caFile', 'fingerprint', 'insecure', 'timeout', 'proxy', 'readOnly'] as const;
const SECRETS = [
  ['PASSWORD', 'password'],
  ['API_KEY', 'apiKey'],
  ['TOKEN', 'bearer'],
] as const;

/** The cluster that the flags or ESLAB_URL name, if they name one. */
export function remoteFromOptions(
  options: ConnectionOptions,
  environment: Environment = process.env,
): NamedTarget | undefined {
  if (options.url !== undefined && options.connection !== undefined) {
    throw new ConnectionError('Give either --url or --connection, not both.');
  }
  if (options.connection !== undefined) return namedRemote(options.connection, options, environment);
  const url = options.url ?? (environment.ESLAB_URL || undefined);
  if (url !== undefined) return createRemote({ ...options, url }, 'ESLAB_', environment);
  const stray = DETAILS.find((name) => options[name] !== undefined)?.replace(/[A-Z]/, (letter) => `-${letter}`);
  if (stray) throw new ConnectionError(`--${stray.toLowerCase()} is for a real cluster, so it needs --url.`);
  return undefined;
}

/** The cluster that `# @connection NAME` means. It never gets the secret of another. */
export function namedRemote(
  name: string,
  options: ConnectionOptions,
  environment: Environment = process.env,
): NamedTarget {
  const prefix = `ESLAB_CONNECTION_${name.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '_')}_`;
  const url = environment[`${prefix}URL`];
  if (!url) throw new ConnectionError(`The connection "${name}" is unknown. Put its address in ${prefix}URL.`);
  return createRemote({ ...options, url, connection: name }, prefix, environment);
}

function createRemote(
  flags: ConnectionOptions & { url: string },
  prefix: string,
  environment: Environment,
): NamedTarget {
  const variable = (name: string): string | undefined => environment[prefix + name] || undefined;
  const isSet = (name: string): boolean | undefined => readSwitch(prefix + name, variable(name));
  const address = parseAddress(flags.url);
  const username = flags.user ?? address.username ?? variable('USER');
  const [authentication, secret] = address.password
    ? (['password', address.password] as const)
    : readSecret(prefix, environment, username);
  const { caFile, fingerprint, insecure } = flags;
  const timeout = flags.timeout ?? variable('TIMEOUT');
  const connection = checkConnection({
    name: flags.connection ?? address.url,
    url: address.url,
    authentication,
    username,
    ...((caFile ?? fingerprint ?? insecure)
      ? { caFile, fingerprint, insecure }
      : { caFile: variable('CA_FILE'), fingerprint: variable('FINGERPRINT'), insecure: isSet('INSECURE') }),
    timeoutSeconds: timeout === undefined ? undefined : Number(timeout),
    readOnly: flags.readOnly ?? isSet('READ_ONLY'),
  });
  const ownProxy = flags.proxy ?? variable('PROXY');
  const proxy = proxyFor(connection.url, { proxy: ownProxy, includeLoopback: Boolean(ownProxy), environment });
  return { name: connection.name, remote: true, target: createRemoteTarget(connection, { secret, proxy }) };
}

function readSecret(prefix: string, environment: Environment, username?: string): [Authentication, string?] {
  const given = SECRETS.filter(([name]) => environment[prefix + name]);
  const names = given.map(([name]) => prefix + name);
  if (given.length > 1) throw new ConnectionError(`${names.join(' and ')} are set. Keep only one.`);
  if (username !== undefined && given[0]?.[1] !== 'password') {
    throw new ConnectionError(`Put the password of the user "${username}" in ${prefix}PASSWORD.`);
  }
  if (username === undefined && given[0]?.[1] === 'password') {
    throw new ConnectionError(`${prefix}PASSWORD is set, but no user is named. Give --user or ${prefix}USER.`);
  }
  return given.length === 0 ? ['none'] : [given[0][1], environment[names[0]]];
}

/** Anything unclear is refused, because a misread READ_ONLY would allow writes. */
function readSwitch(name: string, value: string | undefined): boolean | undefined {
  if (value === undefined) return undefined;
  if (/^(1|true|0|false)$/i.test(value)) return /^(1|true)$/i.test(value);
  throw new ConnectionError(`${name} must be true or false.`);
}
