import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** Runs a step of an install in silence, and throws the end of its output if it fails. */
export function run(cwd, command, args, env = {}) {
  // `npm run` hands down its settings, and node-gyp puts those above its own arguments.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(nodedir|local_prefix)$/i.test(name));
  const result = spawnSync(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env }, encoding: 'utf8' });
  if (result.status === 0) return;
  const output = result.error?.message ?? (result.stdout + result.stderr).slice(-3000);
  throw new Error(`${path.basename(command)} failed in ${cwd}:\n${output}`);
}
