import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, type DiskFiles, ENGLISH, scratchFolder } from '../support/built-cli';

/** A folder with those files, in which the built command runs. A hang ends as a null status. */
export function folderWith(files: DiskFiles, env: object = {}) {
  const folder = scratchFolder(files);
  const options = { cwd: folder, encoding: 'utf8', env: { ...ENGLISH, ...env }, timeout: 100_000 } as const;
  return {
    folder,
    path: (name: string) => join(folder, name),
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    qmove: (...args: string[]) => spawnSync(process.execPath, [CLI, ...args], options),
  };
}

export function inFolder(folder: string, files: Record<string, string>) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}
