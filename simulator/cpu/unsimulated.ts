import { t } from '../../language/i18n';
import { walkReads, type Instruction } from '../../language/qcl/semantics/instructions';
import type { Unit } from '../../language/qcl/semantics/model';
import type { Expression } from '../../language/qcl/syntax/ast';
import type { DeviceHost } from '../devices/device';
import type { StateStore } from '../machine/state-store';
import type { Listing } from './listing';

/** The lines that we cannot carry out as a controller would. Each says so the first time that it runs. */
export class Unsimulated {
  private readonly slots = new Map<Instruction, number>();
  private readonly reported: Int32Array;

  constructor(
    listings: readonly Listing[],
    store: StateStore,
    private readonly emit: DeviceHost['emit'],
  ) {
    for (const { unit, instructions } of listings) {
      for (const instruction of instructions) {
        if (isUnsimulated(instruction, unit)) this.slots.set(instruction, this.slots.size);
      }
    }
    this.reported = store.array(new Int32Array(this.slots.size));
  }

  /** What to call when the instruction runs, if it is such a line. */
  reporterFor(instruction: Instruction, origin: number): (() => void) | undefined {
    const slot = this.slots.get(instruction);
    if (slot === undefined) return undefined;
    return () => {
      if (this.reported[slot]) return;
      this.reported[slot] = 1;
      this.emit('not-simulated', describe(instruction), origin);
    };
  }
}

function isUnsimulated(instruction: Instruction, unit: Unit): boolean {
  if (instruction.op === 'library' || instruction.op === 'unknown') return true;
  let unknown = false;
  const visit = (node: Expression): void => {
    unknown ||= node.kind === 'opaque' || (node.kind === 'reference' && unit.resolutions.get(node)?.kind === 'unknown');
  };
  walkReads(instruction, visit);
  if (instruction.op === 'assign') visit(instruction.assignment.target);
  return unknown;
}

function describe(instruction: Instruction): string {
  return instruction.op === 'library'
    ? t(
        '{0} is a library function, which is not simulated: its arguments keep their values.',
        instruction.call.name.text,
      )
    : t('This line uses a construct that is not simulated: it reads as 0, and writing to it does nothing.');
}
