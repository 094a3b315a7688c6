// Installs code-server, the npm package that holds VS Code's workbench and extension host, for use in a browser.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../root.mjs';
import { findOnPath } from './find-on-path.mjs';
import { findNode, installNode } from './node.mjs';
import { run } from './run.mjs';

export const EDITORS = {
  old: { vscode: '1.100.3', codeServer: '4.100.3', node: '20.20.2' },
  new: { vscode: '1.139.1', codeServer: '4.139.1', node: '24.23.0' },
};

export const editorCache = path.resolve(root, process.env.QMOVE_EDITOR_CACHE ?? '.editor');

/** Installs the editor unless it is there, and returns the command that runs it. */
export function installEditor(kind) {
  if (process.platform === 'win32') throw new Error('The browser editor needs Linux or macOS.');
  const folder = path.join(editorCache, kind);
  const node = () => findNode(EDITORS[kind].node, folder);
  const ready = path.join(folder, `.ready-${kind}`);
  if (!fs.existsSync(ready) || !node()) {
    console.error(`Installing VS Code ${EDITORS[kind].vscode} for the browser in ${folder}. This happens once...`);
    install(kind, folder);
    fs.writeFileSync(ready, '');
  }
  return { node: node(), entry: path.join(folder, 'node_modules/code-server/out/node/entry.js') };
}

function install(kind, folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  const node = findNode(EDITORS[kind].node, folder) ?? installNode(EDITORS[kind].node, folder);
  // The packages' own install scripts download binaries from outside the registry, so they are skipped.
  run(folder, 'npm', ['install', '--save-exact', '--ignore-scripts', `code-server@${EDITORS[kind].codeServer}`]);
  const vscode = path.join(folder, 'node_modules/code-server/lib/vscode');
  run(vscode, 'npm', ['install', '--omit=dev', '--ignore-scripts']);

  const compile = (name, ...flags) => compileAddon(node, path.resolve(vscode, 'node_modules', name), flags);
  try {
    const addons = kind === 'new' ? ['@vscode/native-watchdog'] : ['native-watchdog', 'node-pty'];
    for (const name of ['@vscode/spdlog', ...addons]) compile(name);
  } catch (error) {
    // `npm start` must work where only Node is installed, and its editor runs without these.
    if (kind === 'old' || process.env.CI) throw error;
    console.error('Native modules did not compile (they need Python, make and C++), so the Output view stays empty.');
  }
  if (kind === 'new') return;
  const argon = path.join(folder, 'node_modules/argon2');
  compile(argon, '--module_name=argon2', `--module_path=${argon}/lib/binding/napi-v3`, '--napi_build_version=3');
  fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
  linkRipgrep(path.join(vscode, 'node_modules/@vscode/ripgrep/bin'));
}

/** With the node-gyp inside npm, against the headers that come with `node`, so that nothing is downloaded. */
function compileAddon(node, folder, flags) {
  const npm = fs.realpathSync(process.env.npm_execpath ?? findOnPath('npm'));
  const gyp = path.join(npm, '../../node_modules/node-gyp/bin/node-gyp.js');
  const prefix = path.join(node, '../..');
  const PATH = path.dirname(node) + path.delimiter + process.env.PATH;
  // A Node that shares libuv, as conda-forge's does, has that library's headers beside its own.
  const CPATH = path.join(prefix, 'include');
  run(folder, node, [gyp, 'rebuild', '--jobs=max', `--nodedir=${prefix}`, ...flags], { PATH, CPATH });
}

function linkRipgrep(folder) {
  const ripgrep = findOnPath('rg');
  if (!ripgrep) throw new Error(`VS Code ${EDITORS.old.vscode} needs ripgrep (rg) on PATH.`);
  fs.mkdirSync(folder, { recursive: true });
  fs.symlinkSync(ripgrep, path.join(folder, 'rg'));
}
