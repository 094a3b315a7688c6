import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.mjs';
import { scratchFolder } from '../support/built-cli';

/** As from a user's own terminal: without the settings and the PATH that `npm run` hands down. */
function shell(command: string, cwd: string, extra = {}): string {
  const own = /^npm_(?!config_(registry|cache|userconfig|globalconfig|.*proxy|cafile)$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  const PATH = process.env.PATH!.split(path.delimiter).filter((folder) => !folder.startsWith(root));
  return execSync(command, { cwd, env: { ...env, PATH: PATH.join(path.delimiter), ...extra }, encoding: 'utf8' });
}

function installAndUse(source: string, folder: string) {
  shell(`npm install --global --prefix prefix --no-audit --no-fund --loglevel=error "${source}"`, folder);
  const qmove = path.join(folder, 'prefix', process.platform === 'win32' ? '' : 'bin', 'qmove');
  const machine = path.join(folder, 'machine');
  fs.cpSync(path.join(root, 'examples/cut-to-length'), machine, { recursive: true });
  shell(`"${qmove}" test --junit report.xml`, machine);
  expect(fs.readFileSync(path.join(machine, 'report.xml'), 'utf8')).toContain('the first start finds home');

  const setUp = path.join(machine, 'SETUP.MOD');
  fs.writeFileSync(setUp, fs.readFileSync(setUp, 'utf8').replace('taccdec = 100', 'taccdec = 1500'));
  expect(shell(`"${qmove}" check`, machine, { LC_ALL: 'C' })).toMatch(
    /SETUP\.MOD:\d+:\d+: warning out-of-range: .*outside/,
  );
  expect(shell(`"${qmove}" check`, machine, { LC_ALL: 'it_IT.UTF-8' })).toMatch(/out-of-range: .*fuori/);
}

test("the command installs from npm pack's tarball", () => {
  const folder = scratchFolder();
  shell(`npm pack --loglevel=error --pack-destination "${folder}"`, root);
  installAndUse(path.join(folder, fs.readdirSync(folder)[0]), folder);
});

test('the command installs from a git URL', () => {
  installAndUse(`git+${pathToFileURL(root)}`, scratchFolder());
});
