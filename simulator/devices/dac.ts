import type { Command } from '../../language/catalogue/description';
import { FULL_SCALE_BITS } from '../../language/catalogue/display';
import { type Origin, OUTSIDE } from './device';
import { terminalsOf, type Model, type ModelContext, type OutputClaim } from './model';
import { clamp, HOLD_TIME } from './numbers';
import type { Line } from './wiring';

export class Dac implements Model {
  readonly claim: OutputClaim;
  private readonly values: Float64Array;
  private readonly at;
  private readonly state;
  private readonly output: Line;

  constructor(context: ModelContext) {
    const { memory, host } = context;
    this.values = memory.values;
    this.at = memory.slots('in', 'offset', 'uplim', 'lowlim', 'out', 'st_uplim', 'st_lowlim', 'st_outrev');
    this.state = host.store.record({ upperHold: 0, lowerHold: 0, origin: OUTSIDE });
    const terminals = terminalsOf(context, 'analogOutput');
    this.output = terminals[0].line;
    this.claim = {
      terminals,
      shared: false,
      use: () => (this.values[this.at.out] === 0 ? 'none' : 'driving'),
      origin: () => this.state.origin,
    };
  }

  sense(): void {
    const { state } = this;
    if (state.upperHold > 0) state.upperHold--;
    if (state.lowerHold > 0) state.lowerHold--;
    this.showLimits();
  }

  written(_slot: number, origin: Origin): void {
    this.update(origin);
  }

  accepted(_command: Command, origin: Origin): void {
    this.update(origin);
  }

  powerUp(): void {
    this.state.upperHold = this.state.lowerHold = 0;
  }

  private update(origin: Origin): void {
    const { values, at } = this;
    const level = clamp(values[at.in] + values[at.offset], values[at.lowlim], values[at.uplim]);
    this.output.value = values[at.out] = values[at.st_outrev] === 0 ? level : Math.min(0 - level, FULL_SCALE_BITS);
    this.state.origin = origin;
    this.showLimits();
  }

  private showLimits(): void {
    const { values, at, state } = this;
    const asked = values[at.in] + values[at.offset];
    if (asked > values[at.uplim]) state.upperHold = HOLD_TIME;
    if (asked < values[at.lowlim]) state.lowerHold = HOLD_TIME;
    values[at.st_uplim] = state.upperHold > 0 ? 1 : 0;
    values[at.st_lowlim] = state.lowerHold > 0 ? 1 : 0;
  }
}
