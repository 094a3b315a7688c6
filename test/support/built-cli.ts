import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { writeFiles } from './write-files.mjs';

export type DiskFiles = Record<string, string | Uint8Array>;

export const CLI = resolve(import.meta.dirname, '../../dist/cli.js');
export const ENGLISH = { ...process.env, LC_ALL: 'C' };

function qmove(...args: string[]) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', env: ENGLISH });
}

/** For a command that serves until it is ended. */
export function startQmove(...args: string[]) {
  return spawn(process.execPath, [CLI, ...args], { env: ENGLISH });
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
