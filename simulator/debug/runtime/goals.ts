import { ignoring } from '../../../language/catching';
import type { Machine } from '../../machine/machine';
import { UserError } from '../../machine/user-error';

export type StepKind = 'over' | 'in' | 'out';

/** What a forward run is for. With nothing set, it goes on until a breakpoint. */
export interface Goal {
  readonly untilTime?: number;
  /** Asked before every statement. `stay` is for the one that the step starts on, where a breakpoint must not stop it. */
  atStatement?(statement: number, task: number): 'reached' | 'stay' | undefined;
  /** Asked after every tick. */
  atTickEnd?(): boolean;
  /** The next statement of the test is the goal. */
  readonly inTest?: boolean;
}

/** A condition that cannot be worked out ends the run too, so that it is noticed. */
export function timeGoal(untilTime: number, condition?: () => number): Goal {
  return { untilTime, atTickEnd: condition && (() => ignoring(UserError, condition) !== 0) };
}

/** The other tasks and the devices run meanwhile, so a step over a WAIT lasts as long as the WAIT. */
export function stepGoal(machine: Machine, task: number, kind: StepKind): Goal {
  const { state, frames } = machine.tasks()[task];
  if (state === 'finished') return { untilTime: machine.time + 1 };
  const depth = machine.callDepth(task);
  const deepest = kind === 'in' ? Infinity : kind === 'out' ? Math.max(0, depth - 1) : depth;
  let begun = state !== 'ready';
  let hasRun = true;
  return {
    atStatement(statement, running) {
      if (running !== task) return undefined;
      const isStart = !begun && machine.statements[statement].line === frames[0].line;
      begun = hasRun = true;
      if (isStart) return 'stay';
      return machine.callDepth(task) <= deepest ? 'reached' : undefined;
    },
    // A task that has finished has no next statement to stop at.
    atTickEnd() {
      const ended = hasRun && machine.tasks()[task].state === 'finished';
      hasRun = machine.kind === 'blocks';
      return ended;
    },
  };
}
