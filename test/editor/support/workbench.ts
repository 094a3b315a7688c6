import fs from 'node:fs';
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { root } from '../../../scripts/root.mjs';

const THEMES = {
  light: ['Light Modern', '.vs'],
  dark: ['Dark Modern', '.vs-dark'],
  'high-contrast': ['Dark High Contrast', '.hc-black'],
};

/** What a person does in VS Code. Every step waits for its own result, so a test needs no sleeps. */
export class Workbench {
  page!: Page;
  /** The workspace on disk. */
  folder!: string;
  /** The process that serves the editor. */
  pid!: number;

  async attach({ page, folder, pid }: { page: Page; folder: string; pid: number }) {
    Object.assign(this, { page, folder, pid });
    await page.locator('.explorer-folders-view').waitFor({ timeout: 120_000 });
    page.setDefaultTimeout(45_000);
  }

  /** The text editor of the active group. */
  get code(): Locator {
    return this.page.locator('.editor-group-container.active .editor-instance');
  }

  /** The inside of the webview in view. */
  get webview(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  path(file: string): string {
    return path.join(this.folder, file);
  }

  /** The visible texts of what a selector matches, with white space made plain. */
  async texts(selector: string): Promise<string[]> {
    const texts = await this.page.locator(selector).filter({ visible: true }).allInnerTexts();
    return texts.map((text) => text.replace(/\s+/g, ' ').trim());
  }

  /** Opens a file of the workspace. With `at`, puts the cursor one character into the first such text in the saved file. */
  async open(file: string, at?: string) {
    const place = at === undefined ? [] : this.placeOf(file, at);
    await this.quickOpen([this.path(file), ...place].join(':'), path.basename(file));
    if (place.length > 0)
      await this.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${place[0]},` }).waitFor();
    await this.code
      .locator(`.monaco-editor.focused[data-uri$="/${encodeURIComponent(path.basename(file))}"]`)
      .waitFor();
  }

  /** Runs a command from the palette, by its title: `QMOVE: New Project`. */
  async command(title: string) {
    await this.quickOpen(`>${title}`, title);
  }

  /** Chooses an item of the quick pick that is showing. */
  async pick(label: string) {
    await this.quickRow(label).click();
    // Left there, the pointer would raise the tooltip of whatever the list was covering.
    await this.page.mouse.move(0, 0);
  }

  /** Answers the input box that is showing. */
  async answer(text: string) {
    await this.quickInput.fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** Replaces the first `text` of the saved file in its editor, by typing, and does not save. */
  async replace(file: string, text: string, replacement: string) {
    await this.open(file, text);
    await this.page.keyboard.press('ArrowLeft');
    for (let count = 0; count < text.length; count++) await this.page.keyboard.press('Shift+ArrowRight');
    await this.page.keyboard.insertText(replacement);
  }

  async save() {
    await this.page.keyboard.press('Control+S');
    await this.page.locator('.editor-group-container.active .tab.active:not(.dirty)').waitFor();
  }

  /** Shows the hover at the cursor, asking again until it has `expected`, and returns its text. */
  async hover(expected: string | RegExp = /\S/): Promise<string> {
    return this.askUntil(() => this.pressAfresh('Control+K', 'Control+I'), '.monaco-hover:not(.hidden)', expected);
  }

  /** Shows the completions at the cursor, asking again until they have `expected`, and returns their text. */
  async completions(expected: string | RegExp = /\S/): Promise<string> {
    return this.askUntil(() => this.pressAfresh('Control+Space'), '.suggest-widget.visible .monaco-list-row', expected);
  }

  /** Shows the quick fixes at the cursor, asking again until they have `expected`, and returns their text. */
  async quickFixes(expected: string | RegExp): Promise<string> {
    return this.askUntil(() => this.pressAfresh('Control+.'), '.action-widget .monaco-list-row', expected);
  }

  /** Rests the mouse on a word of a line in view, asking again until the debugger shows a value, and returns that. */
  async debugHover(line: string, word: string): Promise<string> {
    const pattern = new RegExp(line.replace(/\W/g, '.'));
    const token = this.page.locator('.view-line', { hasText: pattern }).first().getByText(word).first();
    // Just after a stop the editor may drop a hover, and it tries again only when the mouse reaches another character.
    const point = async () => {
      const { x, y, width, height } = (await token.boundingBox())!;
      for (const share of [0.25, 0.75]) await this.page.mouse.move(x + share * width, y + height / 2);
    };
    const shown = await this.askUntil(point, '.debug-hover-widget', /\S/);
    await this.page.mouse.move(0, 0);
    return shown;
  }

  /** The rows of the Problems view, which it opens. Use it with `expect.poll`. */
  async problems(): Promise<string[]> {
    if (!(await this.page.locator('.markers-panel').isVisible()))
      await this.command('Problems: Focus on Problems View');
    return this.texts('.markers-panel .monaco-list-row[aria-level="2"]');
  }

  notifications(): Promise<string[]> {
    return this.texts('.notification-list-item-message, .dialog-message-container');
  }

  async toggleBreakpoint(file: string, at: string) {
    await this.openProgram(file, at);
    await this.page.keyboard.press('F9');
  }

  /** Presses F5 in a file. */
  async startDebugging(file: string) {
    await this.openProgram(file);
    await this.page.keyboard.press('F5');
    await this.page.locator('.debug-toolbar .codicon-debug-stop').waitFor();
  }

  async stopDebugging() {
    await this.page.locator('.debug-toolbar .codicon-debug-stop').click();
    await this.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  }

  /** Waits for the debugger to be stopped, and returns the text of the line where it is. */
  async stoppedLine(): Promise<string> {
    // In one step, since the editor replaces the marker whenever it redraws.
    const found = await this.page.waitForFunction(() => {
      const marker = document.querySelector('.debug-top-stack-frame-line');
      const lines = marker?.closest('.monaco-editor')?.querySelectorAll<HTMLElement>('.view-line') ?? [];
      return [...lines].find((line) => line.style.top === marker!.parentElement!.style.top)?.innerText;
    });
    const text = (await found.jsonValue())!;
    return text.replace(/\s+/g, ' ').trim();
  }

  /** Enters a line in the debug console. */
  async evaluate(text: string) {
    await this.command('Debug Console: Focus on Debug Console View');
    await this.page.locator('.repl-input-wrapper .monaco-editor.focused').waitFor();
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press('Escape');
    await this.page.keyboard.press('Enter');
    await this.page.locator('.repl .monaco-list-row', { hasText: text }).last().waitFor();
  }

  async addWatch(expression: string) {
    await this.command('Focus on Watch View');
    const pane = this.page.locator('.pane', { has: this.page.locator('.debug-watch') });
    await pane.hover();
    await pane.locator('.codicon-watch-expressions-add').click();
    await pane.locator('input').fill(expression);
    await this.page.keyboard.press('Enter');
  }

  /** The rows of the Watch view, as `Axis:posit = 2000 Um`. */
  watches(): Promise<string[]> {
    return this.texts('.debug-watch .monaco-list-row');
  }

  async theme(name: keyof typeof THEMES) {
    const [label, kind] = THEMES[name];
    await this.command('Preferences: Color Theme');
    await this.quickRow('Modern').waitFor();
    await this.quickInput.fill(label);
    await this.pick(label);
    await this.page.locator(`.monaco-workbench${kind}`).waitFor();
  }

  /** Saves a picture in out/screenshots, or in the folder that QMOVE_SCREENSHOTS names, and returns its path. */
  async screenshot(name: string): Promise<string> {
    const folder = path.resolve(root, process.env.QMOVE_SCREENSHOTS ?? 'out/screenshots');
    const file = path.join(folder, `${name.replace(/\W+/g, '-')}.png`);
    await this.page.screenshot({ path: file, animations: 'disabled' });
    return file;
  }

  /** F5 and F9 are lost until the editor has registered its debuggers and the extension has given the file its language. */
  private async openProgram(file: string, at?: string) {
    await this.offer('>Debug: Start Debugging', 'Debug: Start Debugging');
    await this.page.keyboard.press('Escape');
    await this.open(file, at);
    await this.page.locator('[id="status.editor.mode"]', { hasText: /QCL|QMOVE/ }).waitFor();
  }

  private get quickInput(): Locator {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  private quickRow(label: string): Locator {
    const rows = this.page.locator('.quick-input-list .monaco-list-row');
    return rows.filter({ has: this.page.locator('.label-name', { hasText: label }) }).first();
  }

  private async quickOpen(text: string, label: string) {
    await this.offer(text, label);
    await this.pick(label);
  }

  /** An open list is filled once for each text, so a command that is registered late shows only in a new one. */
  private async offer(text: string, label: string) {
    let tries = 0;
    const tryOnce = async () => {
      if (tries++ > 0) await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.quickInput.fill(text, { timeout: 5000 });
      await this.quickRow(label).waitFor({ timeout: 5000 });
      return true;
    };
    await expect.poll(tryOnce, { message: `"${text}" is not offered` }).toBe(true);
  }

  /** Closes whatever pop-up is showing, and presses the keys. */
  private async pressAfresh(...keys: string[]) {
    for (const key of ['Escape', ...keys]) await this.page.keyboard.press(key);
  }

  private async askUntil(request: () => Promise<void>, selector: string, expected: string | RegExp): Promise<string> {
    let shown = '';
    const ask = async () => {
      await request();
      await this.page.locator(selector).filter({ visible: true, hasText: expected }).first().waitFor({ timeout: 3000 });
      return (shown = (await this.texts(selector)).join('\n'));
    };
    await expect.poll(ask).toMatch(expected);
    return shown;
  }

  private placeOf(file: string, text: string): [line: number, column: number] {
    const lines = fs.readFileSync(this.path(file), 'latin1').split(/\r?\n/);
    const line = lines.findIndex((candidate) => candidate.includes(text));
    if (line < 0) throw new Error(`${file} does not contain "${text}".`);
    return [line + 1, lines[line].indexOf(text) + 2];
  }
}
