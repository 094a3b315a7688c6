import { Forces } from './forces';
import type { Observer, Snapshot } from './machine';
import { StateStore } from './state-store';

/** What the CPU and the board share: all their state is in a store, so a snapshot is a copy of that. */
export abstract class StoredMachine {
  observer: Observer = {};
  readonly forces = new Forces();
  protected readonly store = new StateStore();

  snapshot(): Snapshot {
    return { cells: this.store.save(), forces: this.forces.held };
  }

  restore({ cells, forces }: Snapshot): void {
    this.store.load(cells);
    this.forces.held = forces;
  }
}
