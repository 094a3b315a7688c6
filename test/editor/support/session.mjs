import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { startCodeServer } from '../../../scripts/editor/code-server.mjs';
import { findOnPath } from '../../../scripts/editor/find-on-path.mjs';
import { writeFiles } from '../../support/write-files.mjs';

const SETTINGS = {
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.editor.enablePreview': false,
  'workbench.reduceMotion': 'on',
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
};

const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** A throw-away editor and a headless browser, on loopback. Everything lives in one temporary folder. */
export async function startSession({ kind, fixture, files, roots, vsix, settings, flags, viewport, scale, language }) {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('The editor tests need Chromium on PATH, or its path in CHROMIUM.');
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qmove-')));
  const folder = path.join(home, fixture ? path.basename(fixture) : 'workspace');
  makeWorkspace(folder, fixture, files);
  const workspace = path.join(folder, 'machines.code-workspace');
  if (roots) fs.writeFileSync(workspace, JSON.stringify({ folders: roots.map((root) => ({ path: root })) }));

  let server, browser;
  const stop = async () => {
    server?.stop();
    await browser?.close();
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  try {
    const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, SHELL: '/bin/sh' };
    server = await startCodeServer({ kind, home, vsix, flags, env, settings: { ...SETTINGS, ...settings } });
    browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
    const context = await browser.newContext({
      viewport: viewport ?? { width: 1400, height: 850 },
      deviceScaleFactor: scale,
      locale: 'en-US',
    });
    await context.route(
      (url) => /^https?:$/.test(url.protocol) && url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    // What a language pack sets. Extensions then use that language, and the editor's own menus stay in English.
    if (language) await context.addInitScript((tag) => (globalThis._VSCODE_NLS_LANGUAGE = tag), language);
    const page = await context.newPage();
    const load = (payload = []) => {
      const query = new URLSearchParams(roots ? { workspace } : { folder });
      query.set('payload', JSON.stringify([['skipWelcome', 'true'], ...payload]));
      return page.goto(`http://${server.host}/?${query}`, { timeout: 120_000 });
    };
    return { page, load, home, folder, host: server.host, pid: server.pid, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export function makeWorkspace(folder, fixture, files = {}) {
  fs.mkdirSync(folder, { recursive: true });
  if (fixture) fs.cpSync(fixture, folder, { recursive: true });
  // The fixture may be read-only.
  for (const name of ['', ...fs.readdirSync(folder, { recursive: true })]) fs.chmodSync(path.join(folder, name), 0o755);
  writeFiles(folder, files);
}
