import type { ModelContext, Terminal } from '../model';
import { ModelPart } from '../model-part';
import { HUNDREDTH, LONG_AGO } from '../numbers';

/** The six outputs of OOPOS2. They follow what is asked of them once the brake time and the reversal delay allow it. */
export class Outputs extends ModelPart {
  private readonly state;
  private readonly at;

  /** `terminals` are in the order of the declaration. */
  constructor(
    context: ModelContext,
    private readonly terminals: readonly Terminal[],
  ) {
    super(context);
    const { memory, host } = context;
    this.state = host.store.record({
      /** The direction that is on: 1, -1, or 0 for neither. */
      running: 0,
      slow: 0,
      heading: 1,
      lastDirection: 0,
      offFor: LONG_AGO,
      braking: 1,
      releasedFor: 0,
      /** A motion output is on at its terminal, and it was this device that turned it on. */
      driving: 0,
    });
    this.at = memory.slots(
      'tbrake',
      'tinv',
      'breaktype',
      'st_movfwd',
      'st_movbwd',
      'st_movslow',
      'st_movdir',
      'st_brake',
    );
  }

  get running(): number {
    return this.state.running;
  }

  get isDriving(): boolean {
    return this.state.driving === 1;
  }

  passSample(): void {
    this.state.releasedFor += this.sampleTime;
    if (this.state.running === 0) this.state.offFor += this.sampleTime;
  }

  releaseBrake(): void {
    if (this.state.braking === 1) this.state.braking = this.state.releasedFor = 0;
  }

  applyBrake(): void {
    this.state.braking = 1;
  }

  /** Points the axis in a direction, and says whether it may run that way yet. */
  prepare(direction: number): boolean {
    const { state, inEffect, at } = this;
    state.heading = direction;
    if (state.running === direction) return true;
    if (state.running !== 0 || direction !== state.lastDirection) this.switchOff(false);
    if (state.releasedFor < inEffect[at.tbrake] * HUNDREDTH) return false;
    return state.lastDirection !== -direction || state.offFor >= inEffect[at.tinv] * HUNDREDTH;
  }

  /** In the direction that `prepare` has allowed. */
  run(slow: boolean): void {
    const { state } = this;
    state.running = state.lastDirection = state.heading;
    state.slow = slow ? 1 : 0;
    state.offFor = 0;
  }

  /** The slow output can stay on by itself. */
  switchOff(slow: boolean): void {
    this.state.running = 0;
    this.state.slow = slow ? 1 : 0;
  }

  publish(ownsMotionOutputs: boolean): void {
    const { state, values, at, terminals } = this;
    values[at.st_movfwd] = state.running > 0 ? 1 : 0;
    values[at.st_movbwd] = state.running < 0 ? 1 : 0;
    values[at.st_movslow] = state.slow;
    values[at.st_movdir] = state.heading < 0 ? 1 : 0;
    terminals[5].line.value = values[at.st_brake] =
      this.inEffect[at.breaktype] === 0 ? state.braking : 1 - state.braking;
    if (!ownsMotionOutputs) return;
    terminals[0].line.value = values[at.st_movfwd];
    terminals[1].line.value = values[at.st_movbwd];
    terminals[2].line.value = values[at.st_movdir];
    terminals[3].line.value = Math.abs(state.running);
    terminals[4].line.value = state.slow;
    state.driving = state.running !== 0 || state.slow === 1 ? 1 : 0;
  }

  powerUp(): void {
    const { state } = this;
    state.running = state.slow = state.driving = state.lastDirection = 0;
    state.heading = state.braking = 1;
  }
}
