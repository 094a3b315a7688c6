import { t } from '../../../language/i18n';
import { type Checkpoint, isBefore, type Position } from '../../history/checkpoints';
import { STRIDE } from '../../history/history';
import type { Listener, Simulation } from './simulation';
import type { Work } from './slicer';
import type { Stop } from './stop';
import type { Watchers } from './breakpoints/watchers';

export interface Destination {
  readonly position: Position;
  readonly stop: Stop;
}

/** Takes the machine back. The past is searched by running it again, one stretch between checkpoints at a time. */
export class Backward {
  /** Where to stand if the journey is cut short: as far back as is known to hold nothing to stop at. */
  private refuge?: Checkpoint;
  /** A change made by the very last step has been shown already. If not, the journey ends just before that step. */
  private onChange = false;

  constructor(
    private readonly simulation: Simulation,
    private readonly watchers: Watchers,
  ) {}

  /** To the previous breakpoint, change of data, or event that a filter asks for. */
  *toPreviousStop(task: number, present: Stop | undefined): Work<Stop> {
    const { watchers } = this;
    this.onChange = present?.reason === 'data breakpoint';
    const origin = this.setOut();
    const inTest = yield* this.lastBreakpointInTest(origin);
    watchers.trap();
    const listener: Listener = {
      beforeStatement: (statement, running) => watchers.report(watchers.lines.reached(statement, running)),
      onEvent: (event) => watchers.report(watchers.stopFor(event, task)),
    };
    const found = watchers.any ? yield* this.search(listener, task, watchers.data.any, inTest) : inTest;
    return yield* this.to(found ?? this.start(task));
  }

  /** To the statement that the task ran before this one. A call is passed whole, as by a step over it. */
  *toPreviousStatement(task: number): Work<Stop> {
    const { watchers } = this;
    const { machine, test, history } = this.simulation;
    const stop: Stop = { reason: 'step', task };
    if (task === test?.task) {
      const position = test.stepsBefore(history.position).at(0)?.position;
      return yield* this.to(position ? { position, stop } : this.start(task));
    }
    const depth = machine.callDepth(task);
    watchers.trap(task);
    const listener: Listener = {
      beforeStatement: (_, running) => running === task && machine.callDepth(task) <= depth && watchers.report(stop),
    };
    return yield* this.to((yield* this.search(listener, task, false)) ?? this.start(task));
  }

  *toTime(time: number, task: number): Work<Stop> {
    const { history, machine } = this.simulation;
    const origin = this.setOut();
    history.restore(history.checkpoints.last((checkpoint) => checkpoint.time < time && isBefore(checkpoint, origin)));
    while (machine.moment < origin.moment) {
      if (history.run(time, Math.min(origin.moment, machine.moment + STRIDE), origin.inputs) === 'time') break;
      yield;
    }
    return { reason: 'step', task, timed: true };
  }

  *to({ position, stop }: Destination): Work<Stop> {
    this.setOut();
    yield* this.simulation.history.seek(position);
    return stop;
  }

  /** To be called when a journey ends, however it does. */
  end(interrupted: boolean): void {
    if (interrupted && this.refuge) this.simulation.history.restore(this.refuge);
    this.refuge = undefined;
    this.simulation.arrive();
    this.watchers.takeStop();
    this.watchers.lines.rewind(this.simulation.machine.moment);
    this.watchers.data.rewind(this.simulation.machine.moment);
  }

  private setOut(): Checkpoint {
    this.simulation.listener = {};
    return (this.refuge ??= this.simulation.history.checkpoint());
  }

  /** Each is visited, since its condition is about the machine as it was then. */
  private *lastBreakpointInTest(origin: Position): Work<Destination | undefined> {
    const { test, history } = this.simulation;
    const { lines } = this.watchers;
    if (!test) return undefined;
    for (const { statement, position } of test.stepsBefore(origin)) {
      if (![...lines.statements].includes(statement)) continue;
      yield* history.seek(position);
      const stop = lines.reached(statement, test.task);
      if (stop) return { position, stop };
    }
    return undefined;
  }

  private start(shown: number): Destination {
    const task = this.simulation.test?.task ?? shown;
    const stop: Stop = { reason: 'entry', task, description: t('At the start of the history') };
    return { position: this.simulation.history.checkpoints.first, stop };
  }

  /** The last stop before the present, but none earlier than `floor`. */
  private *search(listener: Listener, task: number, data: boolean, floor?: Destination): Work<Destination | undefined> {
    const { simulation, watchers } = this;
    const { history, machine } = simulation;
    const origin = this.setOut();
    let askedMoment = -1;
    simulation.listener = {
      ...listener,
      beforeStatement(statement, running) {
        if (askedMoment === machine.moment) return false;
        askedMoment = machine.moment;
        return listener.beforeStatement?.(statement, running) ?? false;
      },
    };
    for (let end = origin; isBefore(floor?.position ?? history.checkpoints.first, end);) {
      this.refuge = end;
      const start = history.checkpoints.last((checkpoint) => isBefore(checkpoint, end));
      history.restore(start);
      watchers.data.settle();
      askedMoment = -1;
      let last: Destination | undefined;
      while (machine.moment < end.moment) {
        if (data) watchers.runWatchingData(Infinity, end.moment, task, end.inputs);
        else watchers.run(Infinity, end.moment, end.inputs);
        const stop = watchers.takeStop();
        if (stop && machine.moment < origin.moment) last = { position: history.position, stop };
        else if (stop?.reason === 'data breakpoint' && !this.onChange) {
          last = { position: { ...history.position, moment: machine.moment - 1 }, stop };
        }
        if (machine.fault && !history.replayInputs(end.inputs)) break;
        yield;
      }
      if (last) return floor && isBefore(last.position, floor.position) ? floor : last;
      end = start;
    }
    return floor;
  }
}
