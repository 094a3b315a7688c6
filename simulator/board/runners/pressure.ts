import { isSkip, signedSetting } from '../../../language/blocks/board';
import type { Pressure } from '../../../language/blocks/syntax/ast';
import { US_PER_MS } from '../clock';
import { Outcome } from '../outcome';
import type { Parts, Runner } from './runner';

const DEFAULT_DURATION_MS = 10_000;

/** There is no pressure in the plant, so the block is a timed ramp of the axis's valve. */
export class PressureRunner implements Runner<Pressure> {
  private readonly state;

  constructor(private readonly parts: Parts) {
    this.state = parts.store.record({ from: 0, to: 0, rampTime: 0, duration: 0 });
  }

  begin(body: Pressure): Outcome {
    const { hardware } = this.parts;
    const command = hardware.read(body.command);
    if (isSkip(command)) return Outcome.skipped;
    this.state.from = hardware.valveOf(hardware.axes[body.axis.index - 1]);
    this.state.to = signedSetting(command);
    this.state.rampTime = hardware.read(body.rampTime) * US_PER_MS;
    this.state.duration = (hardware.read(body.duration) || DEFAULT_DURATION_MS) * US_PER_MS;
    return this.resume(body);
  }

  resume({ axis }: Pressure): Outcome {
    const { hardware, clock } = this.parts;
    const { from, to, rampTime, duration } = this.state;
    const elapsed = Math.max(0, Math.min(clock.elapsed, duration));
    hardware.writeValve(
      hardware.axes[axis.index - 1],
      elapsed >= rampTime ? to : from + ((to - from) * elapsed) / rampTime,
    );
    return clock.reach(duration) ? Outcome.done : Outcome.waiting;
  }
}
