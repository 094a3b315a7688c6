import { Axis } from '../../plants/axis';
import { type ModelContext, terminalsOf, usesField } from '../model';
import { ModelPart } from '../model-part';
import { clamp, roundToLong } from '../numbers';
import type { Line } from '../wiring';
import { Count } from './count';

const POWERS_OF_TEN = [1, 10, 100, 1000];
const COUNTS_PER_PULSE = 4;

/** All that a positioner learns of its axis: the count, the speed, the cam and the zero pulse. */
export class Feedback extends ModelPart {
  readonly axis: Axis;
  readonly count: Count;
  /** Of the last sample. Distances are in Um, in the direction of the count. */
  readonly last: { travel: number; pulsed: number; sincePulse: number };
  readonly hasCamInput: boolean;
  readonly hasZeroPulse: boolean;
  private readonly hasCounter: boolean;
  private readonly counted = { distance: 0 };
  private readonly meter;
  private readonly cam: Line;
  private readonly at;

  /** `vel` and `frq` are means over `meterPeriod` ms, or over one sample if that is longer. */
  constructor(
    context: ModelContext,
    isVirtual: boolean,
    private readonly meterPeriod: number,
  ) {
    super(context);
    const { memory, host, plant } = context;
    const [cam] = terminalsOf(context, 'input');
    this.cam = cam.line;
    this.hasCamInput = isVirtual || cam.address !== undefined;
    this.hasCounter = isVirtual || usesField(context, 'counter');
    this.axis = new Axis(plant, this.cam, host.store);
    this.count = new Count(context);
    this.last = host.store.record({ travel: 0, pulsed: 0, sincePulse: 0 });
    this.meter = host.store.record({ distance: 0, time: 0 });
    this.hasZeroPulse = isVirtual || usesField(context, 'interrupt');
    this.at = memory.slots('st_init', 'st_cntlock', 'st_cntrev', 'st_int', 'vel', 'frq', 'decpt', 'unitvel');
  }

  get camIsOn(): boolean {
    return this.hasCamInput && this.cam.value !== 0;
  }

  /** A speed of 1, in Um/ms. */
  get speedUnit(): number {
    return this.umPerUnit / this.msPerUnit;
  }

  sample(time: number): void {
    const { values, at, last } = this;
    const { encoder } = this.axis;
    const sign = !this.hasCounter ? 0 : values[at.st_cntrev] === 0 ? 1 : -1;
    last.travel = sign * encoder.travel;
    last.pulsed = this.hasZeroPulse ? encoder.pulsed : 0;
    last.sincePulse = sign * (encoder.travel - encoder.travelAtPulse);
    encoder.travel = encoder.pulsed = encoder.travelAtPulse = 0;
    if (values[at.st_init] === 0) return;
    this.counted.distance = values[at.st_cntlock] === 0 ? last.travel : 0;
    this.count.follow(this.counted);
    values[at.st_int] = last.pulsed;
    this.meter.distance += this.counted.distance;
    this.meter.time += this.sampleTime;
    if (time % this.meterPeriod < this.sampleTime) this.measureSpeed();
  }

  powerUp(): void {
    this.meter.distance = this.meter.time = 0;
    this.count.powerUp();
  }

  private get umPerUnit(): number {
    return POWERS_OF_TEN[clamp(this.inEffect[this.at.decpt], 0, 3) | 0];
  }

  private get msPerUnit(): number {
    return this.inEffect[this.at.unitvel] === 0 ? 60_000 : 1000;
  }

  private measureSpeed(): void {
    const { values, at, meter } = this;
    const { resolution } = this.count;
    const speed = resolution > 0 ? meter.distance / meter.time : 0;
    values[at.vel] = (speed * this.msPerUnit) / this.umPerUnit;
    values[at.frq] = speed === 0 ? 0 : (Math.abs(speed) * 1000) / (resolution * COUNTS_PER_PULSE);
    roundToLong(values, at.vel);
    roundToLong(values, at.frq);
    meter.distance = meter.time = 0;
  }
}
