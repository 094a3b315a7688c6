// What a user can do to the machine, each with the statement that does the same in a test.
import { t } from '../../../language/i18n';
import type { Input } from '../../history/history';
import type { Machine } from '../../machine/machine';
import { UserError } from '../../machine/user-error';
import { canForce } from '../../machine/variable';
import { nameOf, type Cell } from './values/cell';

export interface Intervention extends Input {
  readonly statement: string;
}

/** A forced value is held at the new one: otherwise the change would be undone before anyone saw it. */
export function assignment(machine: Machine, cell: Cell, value: number): Intervention {
  const { variable, element } = cell;
  if (machine.forces.isForced(variable, element)) return force(machine, cell, value);
  const { write } = variable;
  if (!write) throw new UserError(t('{0} is read-only.', variable.name));
  return { statement: `${nameOf(cell)} = ${literal(value)}`, apply: () => write(element, value) };
}

export function force(machine: Machine, cell: Cell, value: number): Intervention {
  if (!canForce(cell.variable)) throw new UserError(t('{0} is read-only, so it cannot be forced.', cell.variable.name));
  return {
    statement: `FORCE ${nameOf(cell)} = ${literal(value)}`,
    apply: () => machine.forces.force(cell.variable, cell.element, value),
  };
}

export function release(machine: Machine, cell: Cell): Intervention {
  return { statement: `RELEASE ${nameOf(cell)}`, apply: () => machine.forces.release(cell.variable, cell.element) };
}

export function command(machine: Machine, word: string, target: string | undefined): Intervention {
  const declared = [...machine.devices, ...machine.tasks()].find(
    ({ name }) => name.toUpperCase() === target?.toUpperCase(),
  );
  return { statement: `${word} ${declared?.name ?? target}`, apply: machine.names.command(word, target) };
}

export function powerCycle(machine: Machine): Intervention {
  return { statement: 'POWERCYCLE', apply: () => machine.powerCycle() };
}

/** A whole number beyond 32 bits is written as a float, so that it does not wrap. */
export function literal(value: number): string {
  const text = String(value);
  return /^-?\d+$/.test(text) && value !== (value | 0) ? `${text}.0` : text;
}
