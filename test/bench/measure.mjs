import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeFiles } from '../support/write-files.mjs';

const PATIENCE_MS = 900_000;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** In ms. */
export async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

export async function repeated(count, action) {
  const results = [];
  for (let round = 0; round < count; round++) results.push(await action(round));
  return results;
}

/** Three significant digits. */
export function figure(value, unit = '') {
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })}${unit}`;
}

/** A folder with those files, which goes when the benchmark ends. */
export function writeProject(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qmove-bench-')));
  process.setMaxListeners(0).once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** A Node program in a process of its own, which can be asked for its memory. */
export class Subject {
  constructor(program, args = []) {
    const execArgv = ['--require', path.join(import.meta.dirname, 'memory-probe.cjs')];
    const env = { ...process.env, LC_ALL: 'C' };
    this.process = fork(program, args, {
      execArgv,
      env,
      stdio: ['pipe', 'pipe', 'inherit', 'ipc', 'pipe'],
      timeout: PATIENCE_MS,
      killSignal: 'SIGKILL',
    });
    this.ended = once(this.process, 'exit');
  }

  /** Fails if the process ends first. */
  expect(promise) {
    return Promise.race([promise, this.ended.then(() => Promise.reject(new Error('The process has ended.')))]);
  }

  /** The most resident memory that it has had, in MB. */
  async peakMemory() {
    const probe = this.process.stdio[4];
    probe.write('?');
    return Number(String(await this.expect(once(probe, 'data'))));
  }

  async stop() {
    // The command takes SIGTERM as a request to finish, and the probe would then keep it alive.
    this.process.kill('SIGKILL');
    await this.ended;
  }
}
