// The third-party notice: the licence of every package that has code or data in dist/.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The API model is generated from this package, so no bundle names it among its inputs. */
const DATA_SOURCES = ['node_modules/@elastic/request-converter'];
/** These lists stand in the engine's own source, so no package carries their licence. */
const STOP_WORDS_NOTICE = 'engine/analysis/languages/stop-words.LICENSE';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

export function thirdPartyNotices(root: string, shippedFiles: readonly string[]): string {
  const folders = [...shippedFiles.flatMap(packageFolder), ...DATA_SOURCES];
  const notices = new Set([...new Set(folders)].map((folder) => notice(resolve(root, folder))));
  notices.add(readFileSync(resolve(root, STOP_WORDS_NOTICE), 'utf8').trim());
  return ['ES Lab includes the following third-party software.', ...[...notices].sort()].join(
    `\n\n${'='.repeat(80)}\n`,
  );
}

function packageFolder(file: string): string[] {
  const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file);
  return folder ? [folder[0]] : [];
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (license === undefined && texts.length === 0)
    throw new Error(`${name} names no licence, so it cannot be shipped.`);
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}
