// What a device does beyond its tables. The gate has tested conditions and applied effects before it calls a model.
import type { Command } from '../../language/catalogue/description';
import { fieldOfKind } from '../../language/qcl/semantics/device-names';
import type { DeviceSymbol } from '../../language/qcl/semantics/model';
import type { PlantSettings } from '../plants/settings';
import type { DeviceHost, Origin } from './device';
import type { DeviceMemory } from './gate/memory';
import type { Line } from './wiring';

export interface ModelContext {
  readonly symbol: DeviceSymbol;
  readonly host: DeviceHost;
  readonly memory: DeviceMemory;
  readonly plant: PlantSettings;
  /** In ms. */
  readonly sampleTime: number;
}

/**
 * `step`, `sense` and `act` run on every tick and allocate nothing. V8 boxes a fraction that crosses a call which it has
 * not inlined, so on that path fractions travel in fields, and never as arguments or results of more than a getter.
 */
export interface Model {
  /** The outputs that it drives. */
  readonly claim?: OutputClaim;
  /** Moves the plant by 1 ms. */
  step?(): void;
  /** The first half of a sample, before the commands: all that happens by itself. */
  sense?(time: number): void;
  /** The second half, after the commands: sets the outputs, and leaves the commands' effects standing. */
  act?(): void;
  /** Asked only about a member that has a proviso. */
  allowsWrite?(slot: number, value: number): boolean;
  /** The member's new value has taken effect. */
  written?(slot: number, origin: Origin): void;
  /** Asked only about a command that has a proviso. */
  allowsCommand?(command: Command): boolean;
  accepted?(command: Command, origin: Origin): void;
  /** `rank` is the command's place in the table, from 1. */
  refused?(rank: number): void;
  /** The members have their power-up values already. */
  powerUp?(): void;
}

export interface OutputClaim {
  readonly terminals: readonly Terminal[];
  /** Set while the machine is built, if another device has one of the terminals. */
  shared: boolean;
  /** `holding`: it updates the outputs, but asks for no movement. */
  use(): 'none' | 'holding' | 'driving';
  /** The statement that last gave it the outputs, or set it going. */
  origin(): Origin;
}

/** A field of the declaration, as the terminal that it names. */
export interface Terminal {
  readonly line: Line;
  /** As written. Absent for `X.X`, whose line leads nowhere. */
  readonly address?: string;
}

export function terminalsOf({ symbol, host }: ModelContext, kind: 'input' | 'output' | 'analogOutput'): Terminal[] {
  return (symbol.type?.description.fields ?? []).flatMap((field, index) => {
    if (field.kind !== kind) return [];
    const written = symbol.fields.at(index);
    return [{ line: host.wiring.line(written?.address), address: written?.address && written.text }];
  });
}

export function usesField({ symbol }: ModelContext, kind: 'counter' | 'interrupt'): boolean {
  return fieldOfKind(symbol, kind)?.unused === false;
}
