import type { DeviceSymbol, Project } from '../../language/qcl/semantics/model';
import { symbolsOf, unitsOf } from '../../language/qcl/semantics/units';
import type { Device, DeviceHost, DeviceRack } from '../devices/device';
import { createRack } from '../devices/rack';
import { Wiring } from '../devices/wiring';
import type { StateStore } from '../machine/state-store';
import { Memory } from './memory/memory';
import { PlainMemory } from './memory/plain-memory';
import type { Clock } from './memory/timer';

/** All that the tasks read and write. */
export class Hardware {
  readonly memory: Memory;
  readonly plain: PlainMemory;
  readonly rack: DeviceRack;
  private readonly wiring: Wiring;
  private readonly devices: ReadonlyMap<DeviceSymbol, Device>;

  constructor(
    project: Project,
    store: StateStore,
    readonly clock: Clock,
    emit: DeviceHost['emit'],
  ) {
    const units = unitsOf(project);
    const symbols = symbolsOf(units);
    const described = symbols.filter((symbol) => symbol.kind === 'device').filter((symbol) => symbol.type?.described);
    this.wiring = new Wiring(store);
    this.memory = new Memory(symbols, store, this.wiring, clock);
    this.plain = new PlainMemory(units, store);
    this.rack = createRack(described, { store, wiring: this.wiring, emit }, project.settings.plant);
    this.devices = new Map(this.rack.devices.map((device) => [device.symbol, device]));
  }

  /** The symbol must be of a described type. */
  device(symbol: DeviceSymbol): Device {
    const device = this.devices.get(symbol);
    if (!device) throw new Error(`${symbol.name} is not a described device of this project.`);
    return device;
  }

  powerCycle(): void {
    this.memory.powerCycle();
    this.plain.powerCycle();
    this.wiring.clearOutputs();
    this.rack.powerCycle();
  }
}
