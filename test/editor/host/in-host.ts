// Runs the mocha suite inside an extension host: desktop VS Code where it can be had, otherwise code-server.
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'node:util';
import { launchBrowser, newPage, PATIENCE } from './browser';
import { CodeServer } from './code-server';
import { cacheFolder } from './install';

export interface Suite {
  readonly extension: string;
  /** The bundled module that exports `run`. */
  readonly tests: string;
  readonly workspace: string;
}

/** The suite marks its own lines, to tell them from the workbench's chatter. */
const SUITE_LINE = /^\[suite\] ?/;

/** What an offline workbench with a new profile always complains of. */
const HARMLESS = /authentication provider 'github'|nonexistent file .*testResults/;

export async function runInHost(suite: Suite): Promise<void> {
  const desktop = await findDesktop();
  await (desktop ? runInDesktop(desktop, suite) : runInCodeServer(suite));
}

async function findDesktop(): Promise<string | undefined> {
  const wanted = process.env.ESLAB_TEST_EDITOR;
  if (wanted !== undefined && wanted !== 'desktop' && wanted !== 'code-server') {
    throw new Error(`ESLAB_TEST_EDITOR is "${wanted}". It takes "desktop" or "code-server".`);
  }
  if (wanted === 'code-server') return undefined;
  const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
  if (!hasDisplay && wanted === undefined) return undefined;
  try {
    return await downloadAndUnzipVSCode({ cachePath: join(cacheFolder, 'desktop') });
  } catch (error) {
    if (wanted === 'desktop') throw error;
    console.log(`VS Code could not be downloaded (${String(error)}). Using code-server.`);
    return undefined;
  }
}

async function runInDesktop(vscodeExecutablePath: string, suite: Suite): Promise<void> {
  const profile = mkdtempSync(join(tmpdir(), 'eslab-profile-'));
  try {
    await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: suite.extension,
      extensionTestsPath: suite.tests,
      launchArgs: [suite.workspace, '--disable-extensions', `--user-data-dir=${profile}`, '--password-store=basic'],
    });
  } finally {
    rmSync(profile, { recursive: true, force: true });
  }
}

async function runInCodeServer(suite: Suite): Promise<void> {
  // Without this option the workbench ignores the two paths below.
  const server = await CodeServer.start({ flags: ['--vscode-option', 'enable-smoke-test-driver'] });
  const browser = await launchBrowser();
  let silence: NodeJS.Timeout | undefined;
  try {
    const page = await newPage(browser);
    let passed = false;
    let finish: (status: number | 'silent') => void = () => undefined;
    const finished = new Promise<number | 'silent'>((resolve) => (finish = resolve));
    silence = setTimeout(() => finish('silent'), 4 * PATIENCE);
    await page.exposeFunction('codeAutomationExit', finish);
    await page.exposeFunction('codeAutomationLog', (level: string, args: unknown[]) => {
      const line = format(...args);
      if (!SUITE_LINE.test(line) && (level !== 'error' || HARMLESS.test(line))) return;
      silence?.refresh();
      passed ||= /^\[suite\] [1-9]\d* passed, 0 failed$/.test(line.trim());
      console.log(line.replace(SUITE_LINE, ''));
    });
    await page.goto(
      server.address(suite.workspace, { extensionDevelopmentPath: suite.extension, extensionTestsPath: suite.tests }),
    );
    const status = await finished;
    // A crashed extension host reports status 0, so the suite's closing line is required as well.
    if (status !== 0 || !passed) throw new Error(`The suite in the extension host failed (status: ${status}).`);
  } finally {
    clearTimeout(silence);
    await browser.close();
    server.dispose();
  }
}
