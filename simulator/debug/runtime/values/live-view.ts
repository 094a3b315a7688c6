import { catching } from '../../../../language/catching';
import { t } from '../../../../language/i18n';
import { compileExpression, showValue } from '../../../expressions';
import { isFault, type MachineEvent } from '../../../machine/events';
import type { Machine } from '../../../machine/machine';
import { UserError } from '../../../machine/user-error';
import type { EventInfo, LiveState, LiveValue, Status } from '../../protocol';
import { type Cell, cellIfAny } from './cell';
import type { Runtime } from '../runtime';

export function statusOf({ machine, simulation, stop, speed }: Runtime): Status {
  return {
    time: machine.time,
    running: !stop,
    speed,
    earliest: simulation.history.checkpoints.first.time,
    fault: machine.fault?.message,
    eventsVersion: simulation.journal.version,
  };
}

export function liveState(runtime: Runtime, expressions: readonly string[], devices: readonly string[]): LiveState {
  const { machine } = runtime;
  const commands = machine.devices
    .filter(({ name }) => devices.includes(name))
    .map(
      (device) =>
        [device.name, device.commands().map(({ name, pending, refusal }) => ({ name, pending, refusal }))] as const,
    );
  return {
    ...statusOf(runtime),
    values: Object.fromEntries(expressions.map((expression) => [expression, liveValue(machine, expression)])),
    commands: Object.fromEntries(commands),
  };
}

export function liveCell(machine: Machine, { variable, element }: Cell): LiveValue {
  const value = variable.read(element);
  return { value, text: showValue(variable, value), forced: machine.forces.isForced(variable, element) || undefined };
}

/** For where there is room only for text. */
export function shownCell(machine: Machine, cell: Cell): string {
  const { text, forced } = liveCell(machine, cell);
  return forced ? `${text} [${t('forced')}]` : text;
}

export function severityOf(event: MachineEvent): EventInfo['severity'] {
  return isFault(event) ? 'error' : event.code === 'not-simulated' ? 'information' : 'warning';
}

function liveValue(machine: Machine, text: string): LiveValue {
  const cell = cellIfAny(machine.names, text);
  if (cell) return liveCell(machine, cell);
  const live = catching(UserError, () => {
    const expression = compileExpression(machine.names, text);
    return { value: expression.read(), text: expression.show() };
  });
  return live instanceof UserError ? { value: null, text: live.message } : live;
}
