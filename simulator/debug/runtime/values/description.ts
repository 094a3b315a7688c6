import type { Machine } from '../../../machine/machine';
import { canForce, type Variable } from '../../../machine/variable';
import type { DeviceView, VariableGroup } from '../../../machine/views';
import type { DeviceInfo, MachineInfo, VariableInfo } from '../../protocol';

export function describeMachine(machine: Machine): Omit<MachineInfo, 'name' | 'folder'> {
  return {
    kind: machine.kind,
    inputs: variablesOfKind(machine, 'inputs').map(describeVariable),
    outputs: variablesOfKind(machine, 'outputs').map(describeVariable),
    devices: machine.devices.map(describeDevice),
  };
}

export function variablesOfKind(machine: Machine, kind: VariableGroup['kind']): Variable[] {
  return machine.groups.filter((group) => group.kind === kind).flatMap(({ variables }) => variables);
}

function describeDevice(device: DeviceView): DeviceInfo {
  const { name, type, states, parameters, plant, axis } = device;
  return {
    name,
    type,
    states: states.map(describeVariable),
    parameters: parameters.map(describeVariable),
    plant: plant.map(describeVariable),
    commands: device.commands().map((command) => ({ name: command.name, description: command.description })),
    axis: axis && { ...axis, lamps: axis.lamps.map(describeVariable) },
  };
}

function describeVariable(variable: Variable): VariableInfo {
  const { name, label, description, type, write } = variable;
  return { name, label, description, flag: type === 'F', writable: write !== undefined, forceable: canForce(variable) };
}
