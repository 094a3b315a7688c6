import { createMachine } from '../../simulator/create-machine';
import { compileAction, compileExpression } from '../../simulator/expressions';
import type { MachineEvent } from '../../simulator/machine/events';
import { type Files, targetOf } from './project';

/** A new machine, driven in QCL. `events` collects what it reports. */
export function machineOf(files: Files, path?: string) {
  const machine = createMachine(targetOf(files, path));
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
