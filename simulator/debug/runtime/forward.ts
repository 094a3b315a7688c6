import type { MachineEvent } from '../../machine/events';
import type { Goal } from './goals';
import type { Pacer } from './pacer';
import type { Printer } from './console/printer';
import type { Listener, Simulation } from './simulation';
import { REST, type Work } from './slicer';
import type { Stop } from './stop';
import { exceptionStop, type Watchers } from './breakpoints/watchers';

/** Runs the machine forward, until a goal or a reason to stop. */
export class Forward implements Listener {
  private goal: Goal = {};
  /** The task to show when the reason to stop has none. */
  private task = 0;
  /** Where the breakpoints were last asked, since a run that goes on is asked about the same statement again. */
  private askedMoment = -1;
  private askedTestStep = -1;
  /** Where the run broke off only to let the client read its output. */
  private restedMoment = -1;

  constructor(
    private readonly simulation: Simulation,
    private readonly watchers: Watchers,
    private readonly pacer: Pacer,
    private readonly printer: Printer,
  ) {}

  /** The task that is being stepped, if any. */
  get stepping(): number | undefined {
    return this.goal.atStatement && this.task;
  }

  /** The machine was brought here from the future: a breakpoint on this very statement must not hold it. */
  standOnStatement(): void {
    this.askedMoment = this.simulation.machine.moment;
    this.askedTestStep = this.simulation.test?.run.stepsTaken ?? -1;
  }

  /** Gives no stop if the test is over. */
  *run(goal: Goal, task: number): Work<Stop | undefined> {
    const { simulation, watchers, pacer } = this;
    const { machine, test } = simulation;
    this.goal = goal;
    this.task = task;
    this.restedMoment = -1;
    watchers.trap(this.stepping);
    watchers.data.settle();
    pacer.startAt(machine.time);
    for (let first = true; !test?.run.verdict; first = false) {
      if (test?.run.due) {
        const stop = this.stepTest(first);
        if (stop) return stop;
        yield;
        continue;
      }
      const untilTime = Math.min(goal.untilTime ?? Infinity, pacer.allowed(machine.time));
      const reason = watchers.data.any
        ? watchers.runWatchingData(untilTime, Infinity, task)
        : watchers.run(untilTime, Infinity);
      const stop = watchers.takeStop();
      if (machine.fault) return exceptionStop(machine.fault, task);
      if (stop) return stop;
      if (reason === 'time' && untilTime === goal.untilTime) return { reason: 'step', task, timed: true };
      yield this.printer.takeBurst() || reason === 'time' ? REST : undefined;
    }
    return undefined;
  }

  beforeStatement(statement: number, task: number): boolean {
    const { moment } = this.simulation.machine;
    if (moment === this.restedMoment) return false;
    const hit =
      moment === this.askedMoment ? undefined : this.watchers.lines.reach(statement, task, this.printer.print);
    this.askedMoment = moment;
    const progress = this.goal.atStatement?.(statement, task);
    if (progress === 'stay') return false;
    if (this.watchers.report(progress === 'reached' ? { reason: 'step', task } : hit)) return true;
    if (this.printer.busy) this.restedMoment = moment;
    return this.printer.busy;
  }

  afterTick(): boolean {
    if (!this.goal.atTickEnd?.()) return false;
    return this.watchers.report({ reason: 'step', task: this.task, timed: this.stepping === undefined });
  }

  onEvent(event: MachineEvent, isNew: boolean): boolean {
    if (isNew) this.printer.event(event);
    return this.watchers.report(this.watchers.stopFor(event, this.task));
  }

  /** Carries out the test's next statement, unless there is a reason to stop before it. */
  private stepTest(first: boolean): Stop | undefined {
    const { simulation, watchers } = this;
    const { test } = simulation;
    if (!test) return undefined;
    const asked = this.askedTestStep === test.run.stepsTaken;
    this.askedTestStep = test.run.stepsTaken;
    const hit = asked ? undefined : watchers.lines.reach(test.statement, test.task, this.printer.print);
    if (this.goal.inTest && !first) return { reason: 'step', task: test.task };
    if (hit && !this.goal.inTest) return hit;
    simulation.give(test.step(simulation.history.position));
    watchers.report(watchers.data.check(test.task, false));
    return watchers.takeStop();
  }
}
