import type { Member } from '../../../language/catalogue/description';
import type { StateStore } from '../../machine/state-store';

/** A device's members. A member's slot is its place in the description. */
export class DeviceMemory {
  /** What a read gives. A model keeps its states and readings here. */
  readonly values: Float64Array;
  /** What the device works with. It lags behind `values` while a write waits for its conditions. */
  readonly inEffect: Float64Array;
  /** 1 once the member has been given a value. */
  readonly written: Int32Array;
  /** 1 while a write waits for its conditions. */
  readonly waiting: Int32Array;

  constructor(
    readonly members: readonly Member[],
    store: StateStore,
  ) {
    const slots = members.length + 1;
    this.values = store.cells(slots);
    this.inEffect = store.cells(slots);
    this.written = store.array(new Int32Array(slots));
    this.waiting = store.array(new Int32Array(slots));
    members.forEach((_, slot) => this.reset(slot));
  }

  /** A member that the device lacks gets a spare slot, so that one model can serve devices that show different states. */
  slot(name: string): number {
    const slot = this.members.findIndex((member) => member.name === name);
    return slot < 0 ? this.members.length : slot;
  }

  slots<Name extends string>(...names: Name[]): Record<Name, number> {
    return Object.fromEntries(names.map((name) => [name, this.slot(name)])) as Record<Name, number>;
  }

  has(name: string): boolean {
    return this.slot(name) < this.members.length;
  }

  /** Gives a member a value that is in effect at once. */
  set(slot: number, value: number): void {
    this.values[slot] = this.inEffect[slot] = value;
    this.written[slot] = 1;
    this.waiting[slot] = 0;
  }

  powerCycle(): void {
    this.members.forEach((member, slot) => {
      if (member.retentive) this.inEffect[slot] = this.values[slot];
      else this.reset(slot);
    });
    this.waiting.fill(0);
  }

  private reset(slot: number): void {
    const { initial } = this.members[slot];
    this.values[slot] = this.inEffect[slot] = initial ?? 0;
    this.written[slot] = initial === undefined ? 0 : 1;
  }
}
