import { createMachine } from '../../simulator/create-machine';
import { compileAction, compileExpression } from '../../simulator/expressions';
import type { MachineEvent } from '../../simulator/machine/events';
import type { Machine } from '../../simulator/machine/machine';
import { type Files, targetOf } from './project';

/** Drives a machine by the names that users have. `events` collects what it reports. */
export function driverOf(machine: Machine) {
  const events: MachineEvent[] = [];
  machine.observer = { onEvent: (event) => (events.push(event), false) };
  return {
    machine,
    events,
    read: (expression: string) => compileExpression(machine.names, expression).read(),
    act: (statement: string) => compileAction(machine.names, statement)(),
    /** Lets that many ms pass. */
    run: (duration: number) => machine.run(machine.time + duration),
  };
}

export function machineOf(files: Files) {
  return driverOf(createMachine(targetOf(files)));
}
