import { clampToDac, FULL_SCALE, operate, SYSTEM } from '../../../language/blocks/board';
import type { Update } from '../../../language/blocks/syntax/ast';
import { Outcome } from '../outcome';
import type { Parts, Runner } from './runner';

const SHORTEST_RAMP_TICK = 100;

export class UpdateRunner implements Runner<Update> {
  /** The ramp of a DAC: `step` mV every `period` µs. */
  private readonly ramp;

  constructor(private readonly parts: Parts) {
    this.ramp = parts.store.record({ dac: 0, from: 0, to: 0, step: 0, period: 0 });
  }

  begin({ target, value, rate, adds }: Update): Outcome {
    if (!target || !value) return Outcome.done;
    const { hardware } = this.parts;
    let result = hardware.read(value.first);
    if (value.operator) {
      const second = hardware.read(value.second);
      if (value.operator === '/' && second === 0) return Outcome.badOperand;
      result = operate(value.operator, result, second);
    }
    if (target.kind === 'dac') {
      return this.setDac(target.index, adds ? hardware.dacs[target.index] + result : result, hardware.read(rate));
    }
    if (target.kind === 'variable') hardware.variables[target.index] = result;
    else hardware.preset(hardware.axes[target.index - 1], result);
    return Outcome.done;
  }

  resume(): Outcome {
    const { hardware, clock } = this.parts;
    const { dac, from, to, step, period } = this.ramp;
    const distance = Math.abs(to - from);
    const covered = Math.min(distance, Math.floor(clock.elapsed / period) * step);
    hardware.writeDac(dac, from + Math.sign(to - from) * covered);
    return clock.reach(Math.ceil(distance / step) * period) ? Outcome.done : Outcome.waiting;
  }

  private setDac(dac: number, millivolts: number, step: number): Outcome {
    if (millivolts > FULL_SCALE) return Outcome.skipped;
    const { hardware } = this.parts;
    if (step <= 0) {
      hardware.writeDac(dac, millivolts);
      return Outcome.done;
    }
    const { ramp } = this;
    ramp.dac = dac;
    ramp.from = hardware.dacs[dac];
    ramp.to = clampToDac(millivolts);
    ramp.step = step;
    ramp.period = Math.max(SHORTEST_RAMP_TICK, hardware.variables[SYSTEM.dacRampTick]);
    return this.resume();
  }
}
