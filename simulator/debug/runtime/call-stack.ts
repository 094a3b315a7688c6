import { t } from '../../../language/i18n';
import type { Frame } from '../../machine/views';
import type { Runtime } from './runtime';

/**
 * Innermost first, with what the task waits for. A device refuses a command only at its next sample, when the task has
 * moved on, so the line that caused a stop goes on top of the task's own frames.
 */
export function callStack({ machine, program, stop }: Runtime, task: number): Frame[] {
  const { test } = program;
  const { frames, detail } = task === test?.task ? test.view() : machine.tasks()[task];
  const [top, ...callers] = frames;
  const own = [detail ? { ...top, name: `${top.name}: ${detail}` } : top, ...callers];
  const problem = stop?.task === task ? stop.problem : undefined;
  if (!problem?.source || (problem.source.file === top.file && problem.source.line === top.line)) return own;
  return [{ ...problem.source, name: t('Cause of {0}', problem.code) }, ...own];
}
