// The one interface through which the debugger, the tests and the command line drive a QCL CPU or a block board.
import type { MachineEvent, SourceLine } from './events';
import type { Forces } from './forces';
import type { Names } from './variable';
import type { DeviceView, TaskView, VariableGroup } from './views';

/** A callback that returns true stops the run. None may change the machine. */
export interface Observer {
  /**
   * Called before a trapped statement. If it stops the run, it is asked again about the same statement, at the same
   * `moment`, when the run goes on. A WAIT is one statement, however often its condition is tested.
   */
  beforeStatement?(statement: number, task: number): boolean;
  /** Called once when each tick is complete. */
  afterTick?(): boolean;
  /** The run stops as soon as it can: after the statement, or the sampling of the devices, that caused the event. */
  onEvent?(event: MachineEvent): boolean;
}

export type StopReason = 'time' | 'moment' | 'observer' | 'fault';

/** The whole state of a machine. Every snapshot of one machine has the same length. */
export interface Snapshot {
  readonly cells: Float64Array;
  readonly forces: Forces['held'];
}

export interface Machine {
  readonly kind: 'qcl' | 'blocks';
  /** Simulated ms: the number of ticks begun. It runs on through a power cycle. */
  readonly time: number;
  /**
   * Counts the steps taken: the start of each tick, each statement, each new test of a wait. The same snapshot and the
   * same inputs from outside at the same moments give the same state at every later moment.
   */
  readonly moment: number;
  /** The task whose turn it is, or -1 between ticks. */
  readonly currentTask: number;
  /** The error that stopped the machine. Only a power cycle or a restored snapshot clears it. */
  readonly fault: MachineEvent | undefined;
  /** Every statement that can run, by its number. One line may have several. */
  readonly statements: readonly SourceLine[];
  /** By statement: the observer is asked before each one that is not 0. No part of a snapshot. */
  readonly traps: Uint8Array;
  observer: Observer;
  readonly names: Names;
  readonly forces: Forces;
  readonly groups: readonly VariableGroup[];
  readonly devices: readonly DeviceView[];

  /** Runs until tick `untilTime` is complete or `moment` reaches `untilMoment`, which is how a caller bounds a slice. */
  run(untilTime: number, untilMoment?: number): StopReason;
  tasks(): TaskView[];
  /** The number of calls that the task is inside. Cheap enough for every statement. */
  callDepth(task: number): number;
  powerCycle(): void;
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
}
