import type { SourceLine } from '../../machine/events';
import type { Machine } from '../../machine/machine';

/** An event of the machine, or the failure of a test. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly source?: SourceLine;
}

/** Why the machine stands still. */
export interface Stop {
  readonly reason: 'entry' | 'step' | 'pause' | 'breakpoint' | 'data breakpoint' | 'exception';
  /** The task to show. */
  readonly task: number;
  /** It is about the time, so any task would do. */
  readonly timed?: boolean;
  readonly description?: string;
  readonly breakpoints?: readonly number[];
  readonly problem?: Problem;
}

/** A set-up task that ended long ago is no place to show a stop that it had no part in. */
export function onLiveTask(machine: Machine, stop: Stop): Stop {
  if (!stop.timed && stop.reason !== 'pause' && stop.reason !== 'data breakpoint') return stop;
  const states = machine.tasks().map(({ state }) => state);
  if (states[stop.task] !== 'finished' && states[stop.task] !== 'suspended') return stop;
  const live = (['ready', 'parked', 'waiting'] as const).map((state) => states.indexOf(state));
  return { ...stop, task: live.find((task) => task >= 0) ?? stop.task };
}

/** A line for the console. */
export interface Output {
  readonly text: string;
  readonly error?: boolean;
  readonly source?: SourceLine;
}
