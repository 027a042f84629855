// Headless Chromium that can reach loopback and nothing else.
import { chromium, type Browser, type Page } from 'playwright-core';
import { findChromium } from './install';

/** Long, because every wait ends as soon as its condition holds and a busy machine is slow at everything. */
export const PATIENCE = Number(process.env.ESLAB_TEST_PATIENCE_SECONDS ?? 120) * 1000;

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

export async function newPage(browser: Browser, viewport = { width: 1440, height: 900 }): Promise<Page> {
  const context = await browser.newContext({
    viewport,
    locale: 'en-US',
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(PATIENCE);
  return context.newPage();
}
