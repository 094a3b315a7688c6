import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export type DiskFiles = Record<string, string | Uint8Array>;

const CLI = 'dist/cli.js';
const ENGLISH = { ...process.env, LC_ALL: 'C' };

function qmove(...args: string[]) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', env: ENGLISH });
}

/** For a command that serves until it is ended. */
export function startQmove(...args: string[]) {
  return spawn(process.execPath, [CLI, ...args], { env: ENGLISH });
}

export function writeFiles(folder: string, files: DiskFiles) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder that is removed when the test ends. */
export function scratchFolder(files: DiskFiles = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'qmove-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, files);
  return folder;
}

/** What `qmove check` finds, hints included. */
export function findingsIn(folder: string): { severity: string }[] {
  const { stdout, stderr, status } = qmove('check', folder, '--format', 'json');
  expect(status, stderr).not.toBe(2);
  return JSON.parse(stdout);
}

/** It has tests, and passes them. */
export function expectPassing(folder: string) {
  const tested = qmove('test', folder);
  expect(tested.status, tested.stdout + tested.stderr).toBe(0);
  expect(tested.stdout).toMatch(/[1-9]\d* passed/);
}

export function expectFormatted(folder: string) {
  const formatted = qmove('format', '--check', folder);
  expect(formatted.status, formatted.stdout + formatted.stderr).toBe(0);
}
