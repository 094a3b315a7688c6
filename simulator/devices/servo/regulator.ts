import { FULL_SCALE_BITS } from '../../../language/catalogue/display';
import type { ModelContext } from '../model';
import { ModelPart } from '../model-part';
import { clamp, roundToLong } from '../numbers';

/** PID and feed-forward, in DAC bits. */
export class Regulator extends ModelPart {
  /** The profile's speed, as a share of maxvel. It and `error` are set before each `output`. */
  speed = 0;
  /** The following error, as a share of the distance covered at maxvel in one sample. */
  error = 0;
  private readonly state;
  private readonly at;

  constructor(context: ModelContext) {
    super(context);
    const { memory, host } = context;
    this.state = host.store.record({ integral: 0, proportional: 0 });
    this.at = memory.slots(
      'feedfw',
      'pgain',
      'integt',
      'derivt',
      'offset',
      'vout',
      'st_loopon',
      'ffwdreg',
      'propreg',
      'intreg',
      'derreg',
    );
  }

  /** The parameter to blame if no movement could come of any profile; otherwise -1. */
  get faultySlot(): number {
    const { values, inEffect, at } = this;
    return inEffect[at.feedfw] === 0 && (values[at.st_loopon] === 0 || inEffect[at.pgain] === 0) ? at.feedfw : -1;
  }

  output(): number {
    const { state, values, inEffect, at, sampleTime, speed, error } = this;
    if (values[at.st_loopon] === 0) this.reset();
    const feedForward = (FULL_SCALE_BITS * inEffect[at.feedfw] * speed) / 1000;
    const proportional = (values[at.st_loopon] * FULL_SCALE_BITS * inEffect[at.pgain] * error) / 1000;
    const derivative = (Math.max(0, inEffect[at.derivt]) * (proportional - state.proportional)) / sampleTime;
    const others = feedForward + proportional + derivative + inEffect[at.offset];
    state.proportional = proportional;
    if (inEffect[at.integt] <= 0) {
      state.integral = 0;
    } else {
      // Against wind-up: it grows only until the output saturates.
      const most = Math.max(state.integral, Math.min(FULL_SCALE_BITS - others, FULL_SCALE_BITS));
      const least = Math.min(state.integral, Math.max(-FULL_SCALE_BITS - others, -FULL_SCALE_BITS));
      const grown = state.integral + (proportional * sampleTime) / inEffect[at.integt];
      state.integral = Math.max(least, Math.min(most, grown));
    }
    values[at.ffwdreg] = feedForward;
    values[at.propreg] = proportional;
    values[at.intreg] = state.integral;
    values[at.derreg] = derivative;
    roundToLong(values, at.ffwdreg);
    roundToLong(values, at.propreg);
    roundToLong(values, at.intreg);
    roundToLong(values, at.derreg);
    return Math.round(Math.max(-FULL_SCALE_BITS, Math.min(FULL_SCALE_BITS, others + state.integral))) | 0;
  }

  calibrationOutput(): number {
    const { inEffect, at } = this;
    const level = Math.round((FULL_SCALE_BITS * inEffect[at.vout]) / 100) + inEffect[at.offset];
    return clamp(level, -FULL_SCALE_BITS, FULL_SCALE_BITS) | 0;
  }

  reset(): void {
    const { state, values, at } = this;
    state.integral = state.proportional = 0;
    values[at.ffwdreg] = values[at.propreg] = values[at.intreg] = values[at.derreg] = 0;
  }
}
