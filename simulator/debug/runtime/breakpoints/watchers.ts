import { STRIDE } from '../../../history/history';
import type { EventCode, MachineEvent } from '../../../machine/events';
import type { StopReason } from '../../../machine/machine';
import { DataBreakpoints } from './data';
import { LineBreakpoints } from './lines';
import type { Program } from '../program';
import type { Simulation } from '../simulation';
import type { Stop } from '../stop';

/** All that the user has asked to stop at. */
export class Watchers {
  readonly lines: LineBreakpoints;
  readonly data: DataBreakpoints;
  events: ReadonlySet<EventCode> = new Set();
  /** Set by whatever finds a reason to stop. */
  private found?: Stop;

  constructor(
    private readonly program: Program,
    private readonly simulation: Simulation,
  ) {
    this.lines = new LineBreakpoints(program);
    this.data = new DataBreakpoints(program.machine);
  }

  get any(): boolean {
    return this.lines.stopping || this.data.any || this.events.size > 0;
  }

  /** Has the machine ask before each statement with a breakpoint, and before every one of the task that is `stepping`. */
  trap(stepping?: number): void {
    const { traps, statements } = this.simulation.machine;
    const file = stepping === undefined ? undefined : this.program.fileOf(stepping);
    statements.forEach((source, statement) => (traps[statement] = source.file === file ? 1 : 0));
    for (const statement of this.lines.statements) if (statement < traps.length) traps[statement] = 1;
  }

  /** For an observer to return. The first reason found stands. */
  report(stop: Stop | undefined): boolean {
    this.found ??= stop;
    return stop !== undefined;
  }

  takeStop(): Stop | undefined {
    const { found } = this;
    this.found = undefined;
    return found;
  }

  stopFor(event: MachineEvent, task: number): Stop | undefined {
    return this.events.has(event.code) ? exceptionStop(event, task) : undefined;
  }

  /** Runs for one stride at most. */
  run(untilTime: number, untilMoment: number, untilInputs?: number): StopReason {
    const { history, machine } = this.simulation;
    return history.run(untilTime, Math.min(untilMoment, machine.moment + STRIDE), untilInputs);
  }

  /** The same, a step at a time, with a look at the data breakpoints after each. */
  runWatchingData(untilTime: number, untilMoment: number, task: number, untilInputs?: number): StopReason {
    const { history, machine } = this.simulation;
    const end = Math.min(untilMoment, machine.moment + STRIDE);
    for (;;) {
      const turn = machine.currentTask;
      const reason = history.run(untilTime, Math.min(end, machine.moment + 1), untilInputs);
      if (this.report(this.data.check(turn < 0 ? task : turn, untilInputs !== undefined))) return 'observer';
      if (reason !== 'moment' || machine.moment >= end) return reason;
    }
  }
}

/** `task` is shown if the cause came from outside. */
export function exceptionStop(event: MachineEvent, task: number): Stop {
  return { reason: 'exception', task: event.task ?? task, description: event.message, problem: event };
}
