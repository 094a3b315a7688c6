import { t } from '../../../language/i18n';
import { isBefore } from '../../history/checkpoints';
import type { Machine } from '../../machine/machine';
import { UserError } from '../../machine/user-error';
import type { Verdict } from '../../testing/verdict';
import type { Speed } from '../protocol';
import { Backward, type Destination } from './backward';
import { describeFailure } from './tests/debugged-test';
import { Forward } from './forward';
import { type Goal, stepGoal, type StepKind, timeGoal } from './goals';
import { Pacer } from './pacer';
import { Printer } from './console/printer';
import type { Program } from './program';
import { Simulation } from './simulation';
import { inSlices, type Work } from './slicer';
import { powerCycle, type Intervention } from './interventions';
import { onLiveTask, type Output, type Stop } from './stop';
import { Watchers } from './breakpoints/watchers';

export interface RuntimeListener {
  stopped(stop: Stop): void;
  output(output: Output): void;
  testEnded(verdict: Verdict): void;
  /** There is nothing more to run. */
  ended(failed: boolean): void;
}

interface TakenStep {
  readonly from: Destination;
  readonly task: number;
  readonly toMoment: number;
  readonly toTestStep?: number;
}

const REMEMBERED_STEPS = 10_000;

/** One machine under the debugger: it runs, stops and goes back. It knows no protocol. */
export class Runtime {
  readonly machine: Machine;
  readonly simulation: Simulation;
  private readonly watchers: Watchers;
  /** Undefined while it runs. */
  stop: Stop | undefined;
  private readonly pacer: Pacer;
  private readonly printer: Printer;
  private readonly forward: Forward;
  private readonly backward: Backward;
  /** The job in hand: what abandons it, and what must follow it however it ends. */
  private job?: { readonly backward: boolean; abandon(): void; finish(interrupted: boolean): void };
  /** So that each step back undoes one step forward, whatever its kind. One tick is a step too. */
  private steps: TakenStep[] = [];
  private verdictGiven = false;

  constructor(
    readonly program: Program,
    speed: Speed,
    private readonly listener: RuntimeListener,
  ) {
    this.machine = program.machine;
    this.stop = { reason: 'entry', task: program.test?.task ?? 0 };
    this.simulation = new Simulation(program.machine, program.test);
    this.watchers = new Watchers(program, this.simulation);
    this.pacer = new Pacer(speed);
    this.printer = new Printer((output) => listener.output(output));
    this.forward = new Forward(this.simulation, this.watchers, this.pacer, this.printer);
    this.backward = new Backward(this.simulation, this.watchers);
  }

  get travelling(): boolean {
    return this.job?.backward ?? false;
  }

  get speed(): Speed {
    return this.pacer.speed;
  }

  set speed(speed: Speed) {
    this.pacer.speed = speed;
    this.pacer.startAt(this.machine.time);
  }

  resume(task = this.stop?.task ?? 0): void {
    this.runForward(task, () => ({}), false);
  }

  step(task: number, kind: StepKind): void {
    const inTest = task === this.program.test?.task;
    this.runForward(task, () => (inTest ? { inTest } : stepGoal(this.machine, task, kind)), true);
  }

  /** With `until`, only to the end of the first tick after which it is not 0. */
  runFor(ms: number, until?: () => number): void {
    if (!(ms >= 1 && Number.isFinite(ms))) throw new UserError(t('The time to run must be 1 ms or more.'));
    this.runForward(this.stop?.task ?? 0, () => timeGoal(this.machine.time + Math.round(ms), until), ms === 1);
  }

  stepBack(task: number): void {
    this.interrupt(task);
    const last = this.steps.at(-1);
    const undoes =
      last?.toMoment === this.machine.moment &&
      last.toTestStep === this.program.test?.run.stepsTaken &&
      (task === last.task || task === this.stop?.task);
    if (!undoes) return this.runBackward(this.backward.toPreviousStatement(task));
    this.steps.pop();
    this.runBackward(this.backward.to(last.from));
  }

  reverse(task: number): void {
    this.interrupt(task);
    this.runBackward(this.backward.toPreviousStop(task, this.stop));
  }

  goBack(time: number): void {
    if (!Number.isFinite(time)) throw new UserError(t('The time to go back to must be a number of ms.'));
    const task = this.stop?.task ?? 0;
    this.interrupt(task);
    this.runBackward(this.backward.toTime(Math.floor(time), task));
  }

  pause(task = 0): void {
    const stop = this.interrupt(task);
    if (stop) this.announce(stop);
  }

  /** Acts at once, whether or not the machine runs. */
  give(make: (machine: Machine) => Intervention): void {
    this.leaveThePast();
    const { simulation, printer } = this;
    const running = simulation.listener;
    simulation.listener = {
      onEvent(event) {
        printer.event(event);
        return false;
      },
    };
    try {
      simulation.give(make(this.machine));
    } finally {
      simulation.listener = running;
    }
  }

  /** A stopped machine stays stopped, at the start of its program. */
  powerCycle(): void {
    this.give(powerCycle);
    if (this.stop) this.announce({ reason: 'entry', task: this.stop.task });
  }

  changeWatchers<Result>(change: (watchers: Watchers) => Result): Result {
    this.leaveThePast();
    const result = change(this.watchers);
    this.watchers.trap(this.forward.stepping);
    return result;
  }

  /** Stops a journey back, on which the machine is in no state that the user has seen. */
  leaveThePast(): void {
    if (this.travelling) this.pause();
  }

  dispose(): void {
    this.job?.abandon();
    this.job = undefined;
  }

  private runForward(task: number, goal: () => Goal, undoable: boolean): void {
    this.interrupt(task);
    const { machine, simulation } = this;
    const stop: Stop = { reason: 'step', task: this.stop?.task ?? task };
    const from = { position: simulation.history.position, stop };
    simulation.listener = this.forward;
    this.begin(this.forward.run(goal(), task), false, () => {
      const toTestStep = simulation.test?.run.stepsTaken;
      // A step at a CPU error moves nothing, so there is nothing for a step back to undo.
      const moved = isBefore(from.position, simulation.history.position);
      if (undoable && moved) this.steps.push({ from, task, toMoment: machine.moment, toTestStep });
      if (this.steps.length > REMEMBERED_STEPS) this.steps.shift();
    });
  }

  private runBackward(work: Work<Stop>): void {
    this.begin(work, true, (interrupted) => {
      this.backward.end(interrupted);
      this.forward.standOnStatement();
      this.steps = this.steps.filter(({ toMoment }) => toMoment <= this.machine.moment);
      this.verdictGiven &&= this.program.test?.run.verdict !== undefined;
    });
  }

  private begin(work: Work<Stop | undefined>, backward: boolean, finish: (interrupted: boolean) => void): void {
    this.stop = undefined;
    const done = (stop: Stop | undefined): void => {
      this.job = undefined;
      finish(false);
      this.conclude(stop);
    };
    const failed = (error: unknown): void => {
      this.printer.print({ text: t('The simulator failed: {0}', String(error)), error: true });
      this.pause();
    };
    this.job = { backward, finish, abandon: inSlices(work, done, failed) };
  }

  /** Abandons the job in hand, if there is one, and tells no one. */
  private interrupt(task: number): Stop | undefined {
    const { job } = this;
    if (!job) return undefined;
    this.dispose();
    job.finish(true);
    return (this.stop = { reason: 'pause', task });
  }

  /** A test that fails stops where it failed, and ends when the user goes on from there. */
  private conclude(stop: Stop | undefined): void {
    const { test } = this.program;
    const verdict = test?.run.verdict;
    const fresh = verdict !== undefined && !this.verdictGiven;
    if (fresh) {
      this.verdictGiven = true;
      this.printer.verdict(verdict);
      this.listener.testEnded(verdict);
    }
    const failure = fresh ? verdict.failure : undefined;
    const problem = failure && { code: 'test-failed', message: describeFailure(failure), source: failure.source };
    if (stop) this.announce(stop);
    else if (test && failure)
      this.announce({ reason: 'exception', task: test.task, description: failure.message, problem });
    else this.listener.ended(verdict?.failure !== undefined);
  }

  private announce(reached: Stop): void {
    const stop = (this.stop = onLiveTask(this.machine, reached));
    this.printer.repeats(this.simulation.journal);
    this.listener.stopped(stop);
  }
}
