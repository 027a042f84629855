// Fetches a distribution with Maven, once, into a cache outside the project.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DISTRIBUTIONS, type Module, type Product } from './distributions';

export const CACHE: string = process.env.ESLAB_REFERENCE_CACHE ?? join(tmpdir(), 'eslab-reference');

/** Resolves to the server's home. It appears whole or not at all, so an interrupted download is simply repeated. */
export async function install(product: Product): Promise<string> {
  const { version, modules } = DISTRIBUTIONS[product];
  const name = `${product}-${version}`;
  const home = join(CACHE, name);
  if (fs.existsSync(home)) return home;
  fs.mkdirSync(CACHE, { recursive: true });
  const staging = fs.mkdtempSync(join(CACHE, 'installing-'));
  try {
    const jars = modules.flatMap(({ name: module, jars }) => jars.map((jar) => [jar, `modules/${module}`] as const));
    await download(staging, [[`org.${product}.distribution.integ-test-zip:${product}:${version}:zip`, '.'], ...jars]);
    await runTool('unzip', ['-q', `${name}.zip`], staging);
    const unpacked = join(staging, name);
    for (const script of fs.readdirSync(join(unpacked, 'bin'))) fs.chmodSync(join(unpacked, 'bin', script), 0o755);
    for (const module of modules) addModule(module, version, join(staging, 'modules', module.name), unpacked);
    if (!fs.existsSync(home)) fs.renameSync(unpacked, home);
    return home;
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}

export async function runTool(
  tool: string,
  parameters: string[],
  cwd: string,
  env?: NodeJS.ProcessEnv,
): Promise<string> {
  try {
    const { stdout, stderr } = await promisify(execFile)(tool, parameters, { cwd, env });
    return stdout + stderr;
  } catch (error) {
    const { code, stdout = '', stderr = '' } = error as { code?: unknown; stdout?: string; stderr?: string };
    const cause =
      code === 'ENOENT'
        ? 'is not on the PATH. Real servers need Java 17, mvn and unzip.'
        : `failed:\n${stdout}${stderr}`;
    throw new Error(`${tool} ${cause}`, { cause: error });
  }
}

/** One Maven run for all of them, since starting Maven takes longer than most downloads. */
async function download(
  folder: string,
  artifacts: readonly (readonly [coordinates: string, to: string])[],
): Promise<void> {
  const items = artifacts.map(([coordinates, outputDirectory]) => {
    const [groupId, artifactId, version, type = 'jar'] = coordinates.split(':');
    return elements({ artifactItem: elements({ groupId, artifactId, version, type, outputDirectory }) });
  });
  const configuration = elements({ artifactItems: items.join('\n') });
  const plugin = elements({ artifactId: 'maven-dependency-plugin', version: '3.6.1', configuration });
  const build = elements({ plugins: elements({ plugin }) });
  const project = elements({
    modelVersion: '4.0.0',
    groupId: 'eslab',
    artifactId: 'reference',
    version: '1',
    packaging: 'pom',
    build,
  });
  fs.writeFileSync(join(folder, 'pom.xml'), elements({ project }));
  await runTool(
    'mvn',
    ['--batch-mode', '--quiet', 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy'],
    folder,
  );
}

function elements(members: Record<string, string>): string {
  return Object.entries(members)
    .map(([name, content]) => `<${name}>${content}</${name}>`)
    .join('');
}

function addModule(
  { name, pluginClass, extendsPainless, permissions }: Module,
  version: string,
  jars: string,
  home: string,
): void {
  const folder = join(home, 'modules', name);
  fs.renameSync(jars, folder);
  const descriptor = {
    name,
    description: name,
    version,
    classname: `org.opensearch.${pluginClass}`,
    'java.version': '11',
    'opensearch.version': version,
    'extended.plugins': extendsPainless ? 'lang-painless' : '',
  };
  const lines = Object.entries(descriptor).map(([key, value]) => `${key}=${value}\n`);
  fs.writeFileSync(join(folder, 'plugin-descriptor.properties'), lines.join(''));
  if (!permissions) return;
  const grants = permissions.map((permission) => `  permission ${permission};\n`).join('');
  fs.writeFileSync(join(folder, 'plugin-security.policy'), `grant {\n${grants}};\n`);
}
