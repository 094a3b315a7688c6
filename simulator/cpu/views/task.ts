import { t } from '../../../language/i18n';
import { constantIn } from '../../../language/qcl/semantics/constants';
import { textAt } from '../../../language/text/span';
import type { Frame, TaskView } from '../../machine/views';
import { isWaiting } from '../listing';
import type { Task } from '../task';

export function taskView(task: Task, time: number): TaskView {
  return { name: task.listing.unit.name, frames: framesOf(task), ...conditionOf(task, time) };
}

function conditionOf({ listing, state }: Task, time: number): Pick<TaskView, 'state' | 'detail'> {
  if (state.finished) return { state: 'finished', detail: t('finished') };
  if (state.suspended) return { state: 'suspended', detail: t('suspended') };
  const instruction = listing.instructionAt(state.point);
  if (state.wake > time) {
    const devices = listing.devicesRead(instruction).map(({ name }) => name);
    return { state: 'parked', detail: t('waits for {0} to take a pending command', devices.join(', ')) };
  }
  if (instruction.op !== 'wait' || !isWaiting(state.point)) return { state: 'ready' };
  if (constantIn(listing.unit, instruction.condition)?.value)
    return { state: 'waiting', detail: t('waits for its next turn') };

  return { state: 'waiting', detail: t('waits for {0}', textAt(listing.unit.syntax.lines, instruction.condition)) };
}

function framesOf({ listing, state, calls }: Task): Frame[] {
  const frames: Frame[] = [];
  for (let level = state.depth; level >= 0; level--) {
    const call = level > 0 ? listing.instructionAt(calls[level - 1]) : undefined;
    const name = call?.op === 'call' ? call.sub : listing.unit.name;
    frames.push({ name, ...listing.sourceOf(level === state.depth ? state.point : calls[level]) });
  }
  return frames;
}
