import type { Machine, StopReason } from '../machine/machine';
import {
  type Checkpoint,
  type CheckpointLimits,
  Checkpoints,
  isBefore,
  type Passenger,
  type Position,
} from './checkpoints';

/** Something done to the machine from outside. It must do the same each time that it is applied in the same state. */
export interface Input {
  apply(): void;
}

export interface Logged<Given> {
  readonly input: Given;
  readonly moment: number;
}

export interface HistoryLimits extends CheckpointLimits {
  readonly inputs: number;
  /** The fewest moments between two checkpoints. */
  readonly spacing: number;
}

/** docs/debugging.md states these. */
export const HISTORY_LIMITS: HistoryLimits = { bytes: 192 * 2 ** 20, count: 200, inputs: 100_000, spacing: 250_000 };

/** The moments that are replayed between two chances to be interrupted. */
export const STRIDE = 2000;

/**
 * A run that can be gone through again: any earlier position is the nearest checkpoint, plus the logged inputs, plus
 * time. After going back, the old future repeats itself until a new input replaces it.
 */
export class History<Given extends Input = Input> {
  readonly checkpoints: Checkpoints;
  private readonly log: Logged<Given>[] = [];
  private forgotten = 0;
  /** The index in `log` of the first input that lies ahead. */
  private next = 0;
  private checkpointDue = 0;

  constructor(
    private readonly machine: Machine,
    passengers: readonly Passenger[] = [],
    private readonly limits: HistoryLimits = HISTORY_LIMITS,
  ) {
    this.checkpoints = new Checkpoints(machine, passengers, limits);
    this.checkpoint();
  }

  get position(): Position {
    return { moment: this.machine.moment, inputs: this.forgotten + this.next };
  }

  /** Every input up to the present, or undefined if the oldest have been forgotten. */
  inputs(): Logged<Given>[] | undefined {
    return this.forgotten > 0 ? undefined : this.log.slice(0, this.next);
  }

  /** Applies an input, which starts a new future. One that throws must have changed nothing, and is not kept. */
  give(input: Given): void {
    const { moment } = this.machine;
    const before = this.position;
    input.apply();
    this.checkpoints.dropAfter(before);
    this.log.length = this.next;
    this.next = this.log.push({ input, moment });
    if (this.log.length > this.limits.inputs) this.forgetOldInputs();
  }

  forgetFuture(): void {
    this.checkpoints.dropAfter(this.position);
    this.log.length = this.next;
  }

  /** As `Machine.run`, but it may return `moment` early. Inputs are replayed until there have been `untilInputs`. */
  run(untilTime: number, untilMoment: number, untilInputs = Infinity): StopReason {
    const { machine } = this;
    this.replayInputs(untilInputs);
    if (machine.moment >= this.checkpointDue) this.checkpoint();
    const inputAt = this.next < this.log.length ? this.log[this.next].moment : Infinity;
    const reason = machine.run(untilTime, Math.min(untilMoment, inputAt));
    if (reason === 'moment' || reason === 'time') this.replayInputs(untilInputs);
    return reason;
  }

  /** Whether any input was due. */
  replayInputs(untilInputs = Infinity): boolean {
    const first = this.next;
    while (
      this.next < this.log.length &&
      this.log[this.next].moment <= this.machine.moment &&
      this.forgotten + this.next < untilInputs
    ) {
      this.log[this.next++].input.apply();
    }
    return this.next > first;
  }

  checkpoint(): Checkpoint {
    const taken = this.checkpoints.take(this.position);
    this.scheduleCheckpoint();
    return taken;
  }

  restore(checkpoint: Checkpoint): void {
    this.checkpoints.restore(checkpoint);
    this.next = checkpoint.inputs - this.forgotten;
    this.scheduleCheckpoint();
  }

  /** Goes to a position that the run has been through. It yields wherever it may be interrupted. */
  *seek(target: Position): Generator<undefined, void> {
    this.restore(this.checkpoints.last((checkpoint) => !isBefore(target, checkpoint)));
    for (;;) {
      const reason = this.run(Infinity, Math.min(target.moment, this.machine.moment + STRIDE), target.inputs);
      if (reason === 'fault' && !this.replayInputs(target.inputs)) return;
      if (reason === 'moment' && this.machine.moment >= target.moment) return;
      yield;
    }
  }

  /** Copying a cell is cheaper than a step, so this keeps checkpoints to a small share of the run. */
  private scheduleCheckpoint(): void {
    this.checkpointDue = this.machine.moment + Math.max(this.limits.spacing, this.checkpoints.cells);
  }

  private forgetOldInputs(): void {
    const middle = this.forgotten + this.log.length / 2;
    const present = this.checkpoint();
    const kept = this.checkpoints.last((checkpoint) => checkpoint.inputs <= middle);
    const start = kept.inputs > this.forgotten ? kept : present;
    this.checkpoints.dropBefore(start);
    this.log.splice(0, start.inputs - this.forgotten);
    this.forgotten = start.inputs;
    this.next = this.log.length;
  }
}
