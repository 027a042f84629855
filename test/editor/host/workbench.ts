// The workbench as a user meets it: what can be seen, clicked and typed.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { PATIENCE } from './browser';

export class Workbench {
  constructor(readonly page: Page) {}

  get panel(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  /** The page of the panel that is in front. */
  get shown(): Locator {
    return this.panel.locator('main:visible');
  }

  get editor(): Locator {
    return this.page.locator('.editor-group-container .editor-instance > .monaco-editor').first();
  }

  get connection(): Locator {
    return this.page.locator('[id="eslab.eslab.connection"]');
  }

  get dialog(): Locator {
    return this.page.locator('.monaco-dialog-box');
  }

  lens(text: string | RegExp): Locator {
    return this.page.locator('.codelens-decoration a:visible', { hasText: text });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  row(text: string | RegExp): Locator {
    return this.page.locator('.sidebar .monaco-list-row', { hasText: text });
  }

  async command(title: string): Promise<void> {
    await this.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
    await this.page.locator('.command-center-center').click();
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.pick(title);
  }

  async pick(text: string | RegExp): Promise<void> {
    const row = this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: text }).first();
    // A resting pointer raises a tooltip, which would cover the row.
    await this.page.mouse.move(0, 0);
    await row.click({ position: { x: 12, y: 10 } });
  }

  /** Answers the input box that shows `question`; without a text, takes what it proposes. */
  async answer(question: string | RegExp, text?: string): Promise<void> {
    await this.page.locator('.quick-input-widget:visible', { hasText: question }).waitFor();
    if (text !== undefined) await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** Types into the list that shows `placeholder`, and picks the first match. */
  async search(placeholder: string, text: string): Promise<void> {
    await this.page.locator('.quick-input-widget').getByPlaceholder(placeholder).fill(text);
    await this.pick(text);
  }

  /** Answers a dialog that opens or saves a file. */
  async answerPath(path: string): Promise<void> {
    const input = this.page.locator('.quick-input-widget:visible .quick-input-box input');
    await this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: '..' }).waitFor();
    await input.fill(path);
    // The dialog ignores Enter while it reads the folder that was typed.
    await eventually(async () => {
      if ((await input.count()) > 0 && (await input.inputValue()) === path) await input.press('Enter');
      await sleep(300);
      assert.ok((await input.count()) === 0 || (await input.inputValue()) !== path);
    });
  }

  /** Through the editor, because code-server does not notice when the file changes on disk. */
  async saveSettings(settings: object): Promise<void> {
    await this.focusFile();
    await this.command('Preferences: Open User Settings (JSON)');
    await this.page.locator('.tab.active', { hasText: 'settings.json' }).waitFor();
    await this.write(JSON.stringify(settings));
    await this.page.keyboard.press('Control+S');
    await this.page.locator('.tab.active:not(.dirty)', { hasText: 'settings.json' }).waitFor();
    await this.command('View: Close Editor');
  }

  async focusFile(): Promise<void> {
    await this.page.locator('.editor-group-container .tab.active .label-name').first().click();
  }

  /** For a codelens that is safe to click twice: the workbench drops a click on one that it is just redrawing. */
  async clickLensUntil(text: string, outcome: Locator): Promise<void> {
    await eventually(async () => {
      if (!(await outcome.isVisible())) await this.lens(text).first().click({ timeout: 5000 });
      await outcome.waitFor({ timeout: PATIENCE / 8 });
    });
  }

  async saveAll(): Promise<void> {
    await this.command('File: Save All Files');
    await eventually(async () => assert.equal(await this.page.locator('.tab.dirty').count(), 0));
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.connection.waitFor();
  }

  async choose(button: string): Promise<void> {
    await this.dialog.getByRole('button', { name: button, exact: true }).click();
  }

  async openFile(name: string): Promise<void> {
    await this.focusFile();
    await this.page.locator('.command-center-center').click();
    await this.page.locator('.quick-input-box input').fill(name);
    await this.pick(name);
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
  }

  async paste(text: string): Promise<void> {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('Control+V');
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Replaces the text of the file on the left, and leaves the cursor at its end. */
  async write(text: string): Promise<void> {
    // Repeated, because the panel can take the focus back a moment after it lost it.
    await eventually(async () => {
      await this.focusFile();
      assert.match((await this.editor.getAttribute('class')) ?? '', /\bfocused\b/);
      for (const keys of ['Control+Home', 'Control+Shift+End', 'Delete']) await this.page.keyboard.press(keys);
      assert.equal((await this.text()).trim(), '');
    });
    // Codelenses follow an edit after a pause; this way, any that appear belong to the new text.
    await eventually(async () => assert.equal(await this.lens(/Run|Grade/).count(), 0));
    await this.paste(text);
    await eventually(async () => assert.notEqual((await this.text()).trim(), ''));
  }

  /** The lines that are in sight. */
  text(): Promise<string> {
    return this.editor.locator('.view-line').evaluateAll((lines) =>
      lines
        .sort((first, second) => first.offsetTop - second.offsetTop)
        .map((line) => line.textContent!.replaceAll('\u00a0', ' '))
        .join('\n'),
    );
  }

  /** Writes the requests, runs them all, and waits until the panel shows the end of that very run. */
  async run(requests: string): Promise<void> {
    await this.write(requests);
    await this.page.keyboard.press('Control+Shift+Home');
    await this.finishing(() => this.page.keyboard.press('Control+Enter'));
  }

  /** Waits for the run that `start` begins. */
  async finishing(start: () => Promise<unknown>): Promise<void> {
    const entry = this.panel.locator('main.run .entry');
    const hasPanel = (await this.page.locator('iframe.webview.ready').count()) > 0;
    const earlier = hasPanel && (await entry.count()) > 0 ? await entry.elementHandle() : undefined;
    await start();
    if (earlier) await eventually(async () => assert.ok(!(await earlier.evaluate((node) => node.isConnected))));
    await this.panel.locator('main.run:visible .entry[aria-busy=false]').waitFor();
    await this.panel.getByRole('button', { name: 'Cancel run' }).waitFor({ state: 'detached' });
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.shown.getByText(text).first().waitFor();
  }

  async openSideBar(): Promise<void> {
    await this.command('View: Show ES Lab');
    await this.page.locator('.sidebar .pane-header', { hasText: 'Cluster' }).waitFor();
  }

  async dismissNotifications(): Promise<void> {
    await this.command('Notifications: Clear All Notifications');
    // The workbench shows at most three toasts in 800 ms, and a test is quicker than a person.
    await sleep(1000);
  }

  async screenshot(folder: string, name: string): Promise<void> {
    mkdirSync(folder, { recursive: true });
    await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }
}

/** Repeats a check until it holds, and otherwise fails with its last complaint. */
export async function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
