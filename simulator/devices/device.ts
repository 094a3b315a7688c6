// What the CPU knows of devices. It knows nothing of servos, plants or command conditions.
import type { Command, Member } from '../../language/catalogue/description';
import type { DeviceSymbol } from '../../language/qcl/semantics/model';
import type { EventCode } from '../machine/events';
import type { Forces } from '../machine/forces';
import type { StateStore } from '../machine/state-store';
import type { Variable } from '../machine/variable';
import type { DeviceView } from '../machine/views';
import type { Wiring } from './wiring';

/** The number of the statement that caused something, or OUTSIDE. */
export type Origin = number;
export const OUTSIDE: Origin = -1;

export interface DeviceHost {
  readonly store: StateStore;
  readonly wiring: Wiring;
  emit(code: EventCode, message: string, origin: Origin): void;
}

/** A described device. Members and commands are numbered by their place in the description. */
export interface Device {
  readonly symbol: DeviceSymbol;
  /** What a read gives, by member. Compiled tasks read it directly. */
  readonly values: Float64Array;
  /** Element 0 is not 0 while a command waits for the next sample. Compiled tasks read it directly. */
  readonly pending: Float64Array;
  /** In ms: a sample is due whenever it divides the time. */
  readonly sampleTime: number;
  readonly view: DeviceView;
  /** `value` is the expression's result, before it is wrapped or truncated into the member's type. */
  write(member: number, value: number, origin: Origin): void;
  send(command: number, origin: Origin): void;
  memberNumber(member: Member): number;
  commandNumber(command: Command): number;
  memberVariable(member: Member): Variable;
  plantVariable(setting: string): Variable;
}

/** All the described devices of a project, with their plants. */
export interface DeviceRack {
  readonly devices: readonly Device[];
  /**
   * Moves every plant by 1 ms, then samples every device that is due. It allocates nothing. `forces` are applied in
   * between, so that a forced cam input wins over the plant.
   */
  tick(time: number, forces?: Forces): void;
  /** Keeps the retentive members and the plants. The wiring's outputs have been cleared already. */
  powerCycle(): void;
}
