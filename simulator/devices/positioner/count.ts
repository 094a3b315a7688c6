import type { ModelContext } from '../model';
import { ModelPart } from '../model-part';

/** `cntratio` is Um per pulse times 100000, and a pulse is four counts. */
const CNTRATIO_SCALE = 400_000;

/** The position as the device counts it. Whole Um and an integer remainder, so that no error ever builds up. */
export class Count extends ModelPart {
  private readonly state;
  private readonly at;
  private readonly numeratorSlot: number;
  private readonly usesRatio: boolean;

  constructor(context: ModelContext) {
    super(context);
    const { memory, host } = context;
    this.state = host.store.record({
      units: 0,
      /** In parts of a Um, of which there are `denominator`. */
      remainder: 0,
      exact: 0,
      counts: 0,
      /** How far the encoder is from the middle of a count, in counts. */
      phase: 0,
      resolution: 0,
    });
    this.at = memory.slots('posit', 'encoder', 'pulse');
    this.usesRatio = memory.has('cntratio');
    this.numeratorSlot = memory.slot(this.usesRatio ? 'cntratio' : 'measure');
  }

  /** In Um, with the fraction. */
  get exact(): number {
    return this.state.exact;
  }

  /** Um per count; 0 if the parameters give none. */
  get resolution(): number {
    return this.state.resolution;
  }

  private get denominator(): number {
    return this.usesRatio ? CNTRATIO_SCALE : this.inEffect[this.at.pulse];
  }

  private get statedResolution(): number {
    const numerator = this.inEffect[this.numeratorSlot];
    return numerator > 0 && this.denominator > 0 ? numerator / this.denominator : 0;
  }

  /** The parameter to blame while there is no resolution. */
  get faultySlot(): number {
    return this.denominator > 0 ? this.numeratorSlot : this.at.pulse;
  }

  isResolution(slot: number): boolean {
    return slot === this.numeratorSlot || (slot === this.at.pulse && !this.usesRatio);
  }

  /** Counts the edges of so many Um. The simulated encoder always has the resolution that the device is told. */
  follow({ distance }: { readonly distance: number }): void {
    const { state, resolution, denominator } = this;
    if (resolution > 0 && distance !== 0) {
      state.phase += distance / resolution;
      const counts = Math.round(state.phase);
      state.phase -= counts;
      state.counts += counts;
      const parts = state.remainder + counts * this.inEffect[this.numeratorSlot];
      const units = Math.floor(parts / denominator);
      state.units += units;
      state.remainder = parts - units * denominator;
      state.exact = state.units + state.remainder / denominator;
    }
    this.publish();
  }

  /** Sets the position, and loses the remainder. */
  load(position: number): void {
    this.state.units = this.state.exact = position;
    this.state.remainder = 0;
    this.recount();
  }

  /** Takes the resolution that the parameters now give, and loses the remainder. */
  rescale(): void {
    this.state.resolution = this.statedResolution;
    this.load(this.state.units);
  }

  /** Keeps the remainder. */
  add(units: number): void {
    this.state.units += units;
    this.state.exact += units;
    this.recount();
  }

  powerUp(): void {
    // A write that was waiting for its conditions has taken effect.
    if (this.state.resolution !== this.statedResolution) this.rescale();
    this.publish();
  }

  private publish(): void {
    this.values[this.at.posit] = this.state.units | 0;
    this.values[this.at.encoder] = this.state.counts | 0;
  }

  private recount(): void {
    const { state, resolution } = this;
    state.counts = resolution > 0 ? Math.round(state.exact / resolution) : 0;
    this.publish();
  }
}
