import { t } from '../../../language/i18n';
import { kept } from '../../../language/maps';
import type { Unit } from '../../../language/qcl/semantics/model';
import type { StateStore } from '../../machine/state-store';
import { UserError } from '../../machine/user-error';
import type { Variable } from '../../machine/variable';

/** For a name that the program indexes. We do not know its bounds, so an index wraps around rather than fault. */
export const INDEXED_CELLS = 256;
/** For names that only a test or the console writes. */
const SPARE_CELLS = 256;

/** The members of devices that are not described, and `QMOVE:name`. Each is a long that keeps what is written. */
export class PlainMemory {
  readonly cells: Int32Array;
  /** Those that the program uses. */
  readonly variables: readonly Variable[];
  /** Both are keyed by the name in upper case. */
  private readonly slots = new Map<string, number>();
  private readonly made = new Map<string, Variable>();
  private used = 0;

  constructor(units: readonly Unit[], store: StateStore) {
    const uses = new Map<string, { name: string; indexed: boolean }>();
    for (const unit of units) {
      for (const [reference, resolution] of unit.resolutions) {
        if (resolution.kind !== 'memory') continue;
        const use = kept(uses, resolution.name.toUpperCase(), () => ({ name: resolution.name, indexed: false }));
        use.indexed ||= reference.indices.length > 0;
      }
    }
    for (const [key, { indexed }] of uses) {
      this.slots.set(key, this.used);
      this.used += indexed ? INDEXED_CELLS : 1;
    }
    this.cells = store.array(new Int32Array(this.used + SPARE_CELLS));
    this.variables = [...uses.values()].map(({ name, indexed }) => this.variable(name, indexed));
  }

  slotOf(name: string): number {
    return kept(this.slots, name.toUpperCase(), () => {
      if (this.used === this.cells.length)
        throw new UserError(t('{0} is past the limit of {1} names that the program does not use.', name, SPARE_CELLS));
      return this.used++;
    });
  }

  /** A new name gets its cell only when it is written, so a watch that is being typed uses none up. */
  variable(name: string, indexed = false): Variable {
    const key = name.toUpperCase();
    const { cells, slots } = this;
    return kept(this.made, key, () => ({
      name,
      label: name.slice(name.indexOf(':') + 1),
      type: 'L',
      dimensions: indexed ? [INDEXED_CELLS] : [],
      read: (element) => (slots.has(key) ? cells[this.slotOf(key) + element] : 0),
      write: (element, value) => void (cells[this.slotOf(name) + element] = value),
    }));
  }

  powerCycle(): void {
    this.cells.fill(0);
  }
}
