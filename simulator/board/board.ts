import type { BlockProgram } from '../../language/blocks/program';
import { t } from '../../language/i18n';
import type { MachineEvent, SourceLine } from '../machine/events';
import type { Machine, StopReason } from '../machine/machine';
import { StoredMachine } from '../machine/stored-machine';
import type { DeviceView, TaskView, VariableGroup } from '../machine/views';
import { Clock } from './clock';
import { Hardware } from './hardware';
import { describeFault, isFatal, Outcome } from './outcome';
import { Phase, Sequencer } from './sequencer';
import { axisViews, variableGroups } from './views/groups';
import { BoardNames } from './views/names';
import { configurePlant } from './views/plant-settings';
import { taskView } from './views/task';

/** Throws UserError if `plant` in qmove.json is wrong. */
export function createBoard(program: BlockProgram): Machine {
  return new Board(program);
}

/** A board has one task. */
const TASK = 0;

class Board extends StoredMachine implements Machine {
  readonly kind = 'blocks';
  readonly statements: readonly SourceLine[];
  readonly traps: Uint8Array;
  readonly names: BoardNames;
  readonly groups: readonly VariableGroup[];
  readonly devices: readonly DeviceView[];

  private readonly state = this.store.record({ time: 0, moment: 0, inTick: 0, fatal: 0 });
  private readonly clock = new Clock(this.store);
  private readonly hardware = new Hardware(this.store);
  private readonly sequencer: Sequencer;

  constructor(private readonly program: BlockProgram) {
    super();
    const { store, hardware, clock } = this;
    this.sequencer = new Sequencer(program, { store, hardware, clock });
    this.statements = [...program.blocks.values()].map(({ span }) => ({ file: program.file, line: span.line }));
    this.traps = new Uint8Array(this.statements.length);
    this.names = new BoardNames(program, hardware, this.sequencer, () => this.time);
    this.groups = variableGroups(program, this.names);
    this.devices = axisViews(this.names);
    configurePlant(program.settings, this.names);
    hardware.load(program.loaded);
  }

  get time(): number {
    return this.state.time;
  }

  get moment(): number {
    return this.state.moment;
  }

  get currentTask(): number {
    return this.state.inTick ? TASK : -1;
  }

  get fault(): MachineEvent | undefined {
    const { fatal } = this.state;
    return fatal ? this.eventFor(fatal as Outcome, this.sequencer.counter.state.block) : undefined;
  }

  run(untilTime: number, untilMoment = Infinity): StopReason {
    const { state, sequencer, clock, forces } = this;
    while (!state.fatal) {
      if (!state.inTick && state.time >= untilTime) return 'time';
      if (state.moment >= untilMoment) return 'moment';
      if (state.inTick && this.isTrapped()) return 'observer';
      state.moment++;
      const block = sequencer.counter.state.block;
      const outcome = state.inTick ? sequencer.step() : this.beginTick();
      if (forces.held.length > 0) forces.apply();
      let stop = outcome > 0 && this.report(outcome, block);
      if (state.fatal) break;
      // The tick ends with the step that spends it, so that each moment has one state.
      if (clock.tickIsSpent || sequencer.state.phase === Phase.stopped) {
        state.inTick = 0;
        stop = (this.observer.afterTick?.() ?? false) || stop;
      }
      if (stop) return 'observer';
    }
    return 'fault';
  }

  tasks(): TaskView[] {
    return [taskView(this.program, this.sequencer, this.fault)];
  }

  callDepth(): number {
    return this.sequencer.counter.state.depth;
  }

  powerCycle(): void {
    this.state.fatal = 0;
    this.state.inTick = 0;
    this.clock.spendTick();
    this.hardware.load(this.program.loaded);
    this.sequencer.startAt(1);
    this.forces.apply();
  }

  private beginTick(): Outcome {
    this.state.time++;
    this.state.inTick = 1;
    this.clock.beginTick();
    if (this.forces.held.length > 0) this.forces.apply();
    this.hardware.move();
    return Outcome.done;
  }

  private isTrapped(): boolean {
    const { current, state } = this.sequencer;
    if (!current || state.phase !== Phase.ready || this.traps[current.statement] === 0) return false;
    return this.observer.beforeStatement?.(current.statement, TASK) ?? false;
  }

  private report(code: Outcome, block: number): boolean {
    if (isFatal(code)) this.state.fatal = code;
    return this.observer.onEvent?.(this.eventFor(code, block)) ?? false;
  }

  private eventFor(code: Outcome, block: number): MachineEvent {
    return {
      code: isFatal(code) ? 'block-fatal' : 'block-warning',
      time: this.time,
      message: describeFault(code, block, code === Outcome.badOperand ? this.operandFault(block) : undefined),
      source: { file: this.program.file, line: this.sequencer.state.line },
      task: TASK,
    };
  }

  private operandFault(block: number): string | undefined {
    if (!this.program.blocks.get(block)?.block) return t('the block has a syntax error');
    // A block whose operands all exist can only have failed in its division.
    return this.sequencer.blocks[block]?.body && t('division by zero');
  }
}
