// The QCL machine: it takes the tasks through their turns, tick by tick.
import { t } from '../../language/i18n';
import { STATEMENTS_PER_TICK } from '../../language/qcl/semantics/instructions';
import type { Project } from '../../language/qcl/semantics/model';
import type { Origin } from '../devices/device';
import type { EventCode, MachineEvent, SourceLine } from '../machine/events';
import type { Machine, StopReason } from '../machine/machine';
import { StoredMachine } from '../machine/stored-machine';
import type { Names } from '../machine/variable';
import type { DeviceView, TaskView, VariableGroup } from '../machine/views';
import { type Chunk, CHUNK_BITS, compileChunk, type ChunkContext } from './compile/chunk';
import { describeError, Halt } from './errors';
import { Hardware } from './hardware';
import { Listing, NO_STATEMENT } from './listing';
import { Task } from './task';
import { Unsimulated } from './unsimulated';
import { deviceViews, variableGroups } from './views/groups';
import { CpuNames } from './views/names';
import { taskView } from './views/task';

const WATCHDOG_MS = 200;
const NO_TASK = -1;

/** The project must have no errors. Throws UserError if it is past a limit. */
export function createCpu(project: Project): Machine {
  return new Cpu(project);
}

class Cpu extends StoredMachine implements Machine {
  readonly kind = 'qcl';
  readonly statements: SourceLine[] = [];
  readonly traps: Uint8Array;
  readonly names: Names;
  readonly groups: readonly VariableGroup[];
  readonly devices: readonly DeviceView[];

  private readonly state = this.store.record({
    time: 0,
    moment: 0,
    task: NO_TASK,
    /** The task whose long turn goes on in the next tick. */
    carried: NO_TASK,
    /** Of the turn: the statements since it began or last let a tick pass, and the ticks that it has let pass. */
    spent: 0,
    overrun: 0,
  });
  private readonly error = this.store.record({ code: 0, region: 0, index: 0 });
  private readonly hardware: Hardware;
  private readonly taskList: readonly Task[];
  private readonly surroundings: ChunkContext;
  /** By task. Each is compiled when it is first reached. */
  private readonly chunks: (Chunk | undefined)[][];
  /** Those raised in the step under way. The observer hears of them when the step is complete. */
  private readonly events: MachineEvent[] = [];
  private running = false;

  constructor(project: Project) {
    super();
    const { store, state, statements, events } = this;
    const emit = this.emit.bind(this);
    const listings = project.tasks.map((unit) => new Listing(unit, statements));
    const hardware = (this.hardware = new Hardware(project, store, state, emit));
    const tasks = (this.taskList = listings.map((listing) => new Task(listing, store)));
    const traps = (this.traps = new Uint8Array(statements.length));
    const unsimulated = new Unsimulated(listings, store, emit);
    this.surroundings = { hardware, tasks, traps, unsimulated, events, progress: { left: 0 } };
    this.chunks = listings.map(({ statementAt }) => Array.from({ length: (statementAt.length >> CHUNK_BITS) + 1 }));
    this.names = new CpuNames(project, hardware, tasks);
    this.groups = variableGroups(project, hardware);
    this.devices = deviceViews(project, hardware);
  }

  get time(): number {
    return this.state.time;
  }

  get moment(): number {
    return this.state.moment;
  }

  get currentTask(): number {
    return this.state.task;
  }

  get fault(): MachineEvent | undefined {
    if (this.error.code === 0) return undefined;
    return this.eventOfTask('cpu-error', describeError(this.error, this.hardware.memory.regions));
  }

  run(untilTime: number, untilMoment = Infinity): StopReason {
    this.running = true;
    try {
      return this.takeSteps(untilTime, untilMoment);
    } finally {
      this.running = false;
    }
  }

  tasks(): TaskView[] {
    return this.taskList.map((task) => taskView(task, this.time));
  }

  callDepth(task: number): number {
    return this.taskList[task].state.depth;
  }

  powerCycle(): void {
    Object.assign(this.state, { task: NO_TASK, carried: NO_TASK, spent: 0, overrun: 0 });
    this.error.code = 0;
    for (const task of this.taskList) task.control('RESTART');
    this.hardware.powerCycle();
    this.forces.apply();
  }

  private takeSteps(untilTime: number, untilMoment: number): StopReason {
    const { state, error, events } = this;
    while (error.code === 0) {
      if (state.task === NO_TASK && state.time >= untilTime) return 'time';
      if (state.moment >= untilMoment) return 'moment';
      if (state.task === NO_TASK) this.beginTick();
      else if (this.isTrapped()) return 'observer';
      else this.advance(Math.min(untilMoment - state.moment, STATEMENTS_PER_TICK - state.spent) | 0);
      let stop = events.length > 0 && this.deliverEvents();
      // The tick ends with the step that spends it, so that each moment has one state.
      if (state.task === NO_TASK && this.observer.afterTick?.()) stop = true;
      if (stop && error.code === 0) return 'observer';
    }
    return 'fault';
  }

  private beginTick(): void {
    const { state, forces } = this;
    const forced = forces.held.length > 0;
    state.moment++;
    state.time++;
    if (forced) forces.apply();
    this.hardware.rack.tick(state.time, forced ? forces : undefined);
    if (forced) forces.apply();
    if (state.carried === NO_TASK) return this.passTurn(0);
    state.task = state.carried;
    state.carried = NO_TASK;
    if (++state.overrun === WATCHDOG_MS) this.reportWatchdog();
  }

  private reportWatchdog(): void {
    const { name } = this.taskList[this.state.task].listing.unit;
    const message = t(
      'Task watchdog: {0} has run for {1} ms without a WAIT, and no other task can run meanwhile.',
      name,
      WATCHDOG_MS,
    );
    this.events.push(this.eventOfTask('watchdog', message));
  }

  /** A task that wakes goes on with a statement that it had begun. */
  private isTrapped(): boolean {
    const task = this.taskList[this.state.task];
    const statement = task.listing.statementAt[task.state.point];
    if (statement === NO_STATEMENT || this.traps[statement] === 0) return false;
    if (task.state.wake !== 0 || !task.canRun(this.state.time)) return false;
    return this.observer.beforeStatement?.(statement, this.state.task) ?? false;
  }

  /** Takes at least one step of the current task. */
  private advance(limit: number): void {
    const { state, forces } = this;
    const task = this.taskList[state.task];
    const forced = forces.held.length > 0;
    const steps = forced ? 1 : Math.max(1, limit);
    // It may have been suspended from outside in the middle of its turn.
    const result = task.canRun(state.time) ? this.execute(task, steps) : ~(steps - 1);
    const taken = steps - (result < 0 ? ~result : result);
    state.moment += taken;
    if (forced) forces.apply();
    if (this.error.code !== 0) return;
    if (result < 0) return this.passTurn(state.task + 1);
    if ((state.spent += taken) < STATEMENTS_PER_TICK) return;
    state.spent = 0;
    state.carried = state.task;
    state.task = NO_TASK;
  }

  private execute(task: Task, steps: number): number {
    const number = task.state.point >> CHUNK_BITS;
    const chunk = (this.chunks[this.state.task][number] ??= compileChunk(task, number, this.surroundings));
    const released = task.state.wake !== 0;
    task.state.wake = 0;
    try {
      return chunk(steps, released);
    } catch (thrown) {
      if (!(thrown instanceof Halt)) throw thrown;
      Object.assign(this.error, thrown.record);
      this.events.push(this.fault as MachineEvent);
      return this.surroundings.progress.left;
    }
  }

  /** To the first task from `first` on that can run. With none, the tick is complete. */
  private passTurn(first: number): void {
    const { state, taskList } = this;
    let next = first;
    while (next < taskList.length && !taskList[next].canRun(state.time)) next++;
    state.task = next < taskList.length ? next : NO_TASK;
    state.spent = 0;
    state.overrun = 0;
  }

  private emit(code: EventCode, message: string, origin: Origin): void {
    const source = origin < 0 ? undefined : this.statements[origin];
    const task = source && this.taskList.findIndex(({ listing }) => listing.unit.file === source.file);
    this.events.push({ code, message, time: this.time, source, task });
    if (!this.running) this.deliverEvents();
  }

  private eventOfTask(code: EventCode, message: string): MachineEvent {
    const { task, time } = this.state;
    const { listing, state } = this.taskList[task];
    return { code, message, time, source: listing.sourceOf(state.point), task };
  }

  /** Whether the observer wants the run stopped. */
  private deliverEvents(): boolean {
    let stop = false;
    for (const event of this.events.splice(0)) if (this.observer.onEvent?.(event)) stop = true;
    return stop;
  }
}
