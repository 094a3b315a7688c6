import type { DeviceDescription } from '../../language/catalogue/description';
import { DAC } from '../../language/catalogue/devices/dac';
import { EANPOS } from '../../language/catalogue/devices/eanpos';
import { EPICPOS } from '../../language/catalogue/devices/epicpos';
import { OOPOS2 } from '../../language/catalogue/devices/oopos2';
import type { Settings } from '../../language/project/settings';
import { fieldOfKind } from '../../language/qcl/semantics/device-names';
import type { DeviceSymbol } from '../../language/qcl/semantics/model';
import { PlantSettings } from '../plants/settings';
import { Dac } from './dac';
import type { DeviceHost, DeviceRack } from './device';
import { Gate } from './gate/gate';
import { DeviceMemory } from './gate/memory';
import type { Model, ModelContext } from './model';
import { OnOffPositioner } from './on-off/positioner';
import { Servo } from './servo/servo';
import { watchSharedOutputs } from './shared-outputs';

/** By description and not by name: a user's own description of one of these types may lack what the model needs. */
const MODELS = new Map<DeviceDescription, new (context: ModelContext) => Model>([
  [EANPOS, Servo],
  [EPICPOS, Servo],
  [OOPOS2, OnOffPositioner],
  [DAC, Dac],
]);

export function createRack(symbols: readonly DeviceSymbol[], host: DeviceHost, plant: Settings['plant']): DeviceRack {
  const devices = symbols.flatMap((symbol) =>
    symbol.type ? [createDevice(symbol, symbol.type.description, host, plant)] : [],
  );
  const models = devices.map((device) => device.model);
  const watches = watchSharedOutputs(devices, host);
  return {
    devices,
    tick(time, forces) {
      for (const model of models) model.step?.();
      forces?.apply();
      for (const device of devices) if (time % device.sampleTime === 0) device.sample(time);
      for (const watch of watches) watch.tick();
    },
    powerCycle() {
      for (const device of devices) device.powerCycle();
      for (const watch of watches) watch.clear();
    },
  };
}

function createDevice(
  symbol: DeviceSymbol,
  description: DeviceDescription,
  host: DeviceHost,
  settings: Settings['plant'],
): Gate {
  const plant = new PlantSettings(description.plant ?? [], host.store);
  for (const [device, values] of Object.entries(settings ?? {})) {
    if (device.toLowerCase() !== symbol.name.toLowerCase()) continue;
    for (const [name, value] of Object.entries(values)) if (plant.slot(name) >= 0) plant.set(plant.slot(name), value);
  }
  const sampleTime = Math.max(1, Math.trunc(fieldOfKind(symbol, 'sampleTime')?.value ?? 1));
  const context = { symbol, host, plant, sampleTime, memory: new DeviceMemory(description.members ?? [], host.store) };
  const ModelOfType = MODELS.get(description);
  return new Gate(description, context, ModelOfType ? new ModelOfType(context) : {});
}
