// Each code-server runs on one major version of Node, which need not be the one that runs these scripts.
import fs from 'node:fs';
import path from 'node:path';
import { findOnPath } from './find-on-path.mjs';
import { run } from './run.mjs';

const NPM_PACKAGE = process.platform === 'darwin' ? `node-bin-darwin-${process.arch}` : `node-linux-${process.arch}`;

const condaNode = (folder) => path.join(folder, 'node/conda-forge/bin/node');
const npmNode = (folder) => path.join(folder, 'node/node_modules', NPM_PACKAGE, 'bin/node');

/** A Node with the same major number as `version`: the running one, or else one that is installed in `folder`. */
export function findNode(version, folder) {
  if (parseInt(process.versions.node) === parseInt(version)) return fs.realpathSync(process.execPath);
  return [condaNode(folder), npmNode(folder)].find((file) => fs.existsSync(file));
}

/** conda-forge builds Node from source, so it comes first. The npm package is a third party's copy, but needs only npm. */
export function installNode(version, folder) {
  const home = path.join(folder, 'node');
  fs.mkdirSync(home, { recursive: true });
  const micromamba = findOnPath('micromamba');
  if (micromamba) {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    // By the major number alone, since the channel may lack that very release.
    const release = `nodejs=${parseInt(version)}`;
    run(home, micromamba, ['create', '--yes', '--prefix', path.join(home, 'conda-forge'), ...channel, release]);
    return condaNode(folder);
  }
  run(home, 'npm', ['install', '--prefix', home, '--ignore-scripts', `${NPM_PACKAGE}@${version}`]);
  return npmNode(folder);
}
