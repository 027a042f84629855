// The flags that describe a remote cluster. Secrets have none, since other users can read a process's flags.
import type { Command } from 'commander';

export interface ConnectionOptions {
  readonly url?: string;
  readonly connection?: string;
  readonly user?: string;
  readonly caFile?: string;
  readonly fingerprint?: string;
  readonly insecure?: boolean;
  readonly timeout?: string;
  readonly proxy?: string;
  readonly readOnly?: boolean;
}

export function addConnectionOptions(command: Command): Command {
  return command
    .option(
      '--url <url>',
      "a real cluster's URL or Cloud ID; its secret goes in ESLAB_PASSWORD, ESLAB_API_KEY or ESLAB_TOKEN",
    )
    .option('--connection <name>', 'the cluster that ESLAB_CONNECTION_<NAME>_URL and its companions describe')
    .option('--user <name>', 'the user whose password is in ESLAB_PASSWORD')
    .option('--ca-file <file>', "trust this certificate authority in place of the system's")
    .option('--fingerprint <sha256>', 'trust the certificate with this fingerprint')
    .option('--insecure', 'accept any certificate')
    .option('--timeout <seconds>', 'how long to wait for each response (default: 120)')
    .option('--proxy <url>', 'the proxy to use, in place of HTTPS_PROXY and HTTP_PROXY')
    .option('--read-only', 'refuse every request that would change the cluster');
}
