import { INERTIA_BANDS, inertiaName } from '../../../language/catalogue/devices/oopos2-members';
import { TYPE_RANGES } from '../../../language/qcl/values';
import type { DeviceMemory } from '../gate/memory';
import { clamp } from '../numbers';

export const TENTHS_PER_UM = 10;

const WHEN_OUT_OF_TOLERANCE = 1;
const ALWAYS = 2;

/** How far the axis coasts, by band and direction. */
export class InertiaTable {
  private readonly slots: readonly number[];
  private readonly at;

  constructor(private readonly memory: DeviceMemory) {
    this.slots = Array.from({ length: 2 * INERTIA_BANDS }, (_, index) => memory.slot(inertiaName(index)));
    this.at = memory.slots('minpos', 'maxpos', 'ninert', 'dobiner', 'inertmode', 'maxiner', 'actiner', 'st_erin');
  }

  /** Takes the band in which a move will end. */
  selectBand(target: number): void {
    const { inEffect, values } = this.memory;
    const { at } = this;
    const bands = clamp(inEffect[at.ninert], 1, INERTIA_BANDS);
    const travel = inEffect[at.maxpos] - inEffect[at.minpos];
    const band = travel > 0 ? Math.floor(((target - inEffect[at.minpos]) * bands) / travel) : 0;
    values[at.actiner] = clamp(band, 0, bands - 1);
  }

  /** In tenths of a Um. */
  distance(direction: number): number {
    return this.memory.inEffect[this.slot(direction)];
  }

  /** `overshoot` is in Um, along the direction of travel. */
  learn(direction: number, overshoot: number, inTolerance: boolean): void {
    const { memory, at } = this;
    const { inEffect } = memory;
    const mode = inEffect[at.inertmode];
    if (mode !== ALWAYS && (mode !== WHEN_OUT_OF_TOLERANCE || inTolerance)) return;
    const change = Math.round(overshoot * TENTHS_PER_UM);
    const slot = this.slot(direction);
    memory.set(slot, clamp(inEffect[slot] + change, TYPE_RANGES.W.min, TYPE_RANGES.W.max));
    if (inEffect[at.maxiner] > 0 && Math.abs(change) > inEffect[at.maxiner]) memory.values[at.st_erin] = 1;
  }

  private slot(direction: number): number {
    const band = clamp(this.memory.values[this.at.actiner], 0, INERTIA_BANDS - 1) | 0;
    return this.slots[this.memory.inEffect[this.at.dobiner] === 0 ? band : 2 * band + (direction < 0 ? 1 : 0)];
  }
}
