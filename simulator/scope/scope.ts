import { COARSE_STEP, Recording } from './recording';

/** docs/debugging.md states these. */
export const SCOPE_LIMITS = { channels: 96, sampleBytes: 64 * 2 ** 20, buckets: 4000 } as const;

const MOST_FIRINGS = 1000;

export interface Probe {
  readonly expression: string;
  /** It may throw, as for an index out of bounds, which leaves a gap in the trace. */
  read(): number;
}

export interface Trigger {
  readonly probe: Probe;
  readonly edge: 'rising' | 'falling' | 'either';
  readonly level: number;
  /** The ms after one firing in which there is no other. Infinity fires once. */
  readonly holdOff: number;
}

export interface Channel {
  readonly probe: Probe;
  readonly trace: Recording;
}

export interface Decimated {
  readonly step: number;
  readonly times: number[];
  readonly traces: { expression: string; min: (number | null)[]; max: (number | null)[] }[];
}

/** Samples expressions at the end of every tick. */
export class Scope {
  channels: readonly Channel[] = [];
  /** The time of the last sample. */
  end = -1;
  private trigger?: Trigger;
  private firings: number[] = [];
  private lastLevel = NaN;

  constructor(private readonly sampleBytes: number = SCOPE_LIMITS.sampleBytes) {}

  get start(): number {
    return Math.max(0, Math.min(this.end, ...this.channels.map(({ trace }) => trace.start)));
  }

  get triggeredAt(): number | undefined {
    return this.firings.at(-1);
  }

  /** A channel that stays keeps its samples. */
  setProbes(probes: readonly Probe[]): void {
    const known = new Map(this.channels.map((channel) => [channel.probe.expression, channel]));
    this.channels = probes.map((probe) => known.get(probe.expression) ?? { probe, trace: new Recording(this.end + 1) });
    for (const { trace } of this.channels) trace.budget = this.sampleBytes / probes.length;
  }

  arm(trigger: Trigger | undefined): void {
    this.trigger = trigger;
    this.firings = [];
    this.lastLevel = trigger ? sample(trigger.probe) : NaN;
  }

  /** A power cycle can cut a tick short, so there may be more than one to record. */
  record(time: number): void {
    const { channels } = this;
    while (this.end < time) {
      this.end++;
      for (let index = 0; index < channels.length; index++) channels[index].trace.push(sample(channels[index].probe));
      if (this.trigger) this.testTrigger(this.trigger);
    }
  }

  /** The machine has gone back, and `time` is its last complete tick. */
  rewind(time: number): void {
    this.end = Math.min(this.end, time);
    for (const { trace } of this.channels) trace.cut(this.end + 1);
    this.firings = this.firings.filter((firing) => firing <= time);
    this.lastLevel = this.trigger ? sample(this.trigger.probe) : NaN;
  }

  /** The extremes of each bucket, so that a spike of one tick shows at any zoom. Both ends are included. */
  window(from: number, to: number, buckets: number): Decimated {
    const fine = Math.max(1, Math.ceil((to - from + 1) / Math.min(buckets, SCOPE_LIMITS.buckets)));
    const step = fine > COARSE_STEP / 2 ? Math.ceil(fine / COARSE_STEP) * COARSE_STEP : fine;
    const times: number[] = [];
    const last = Math.min(to, this.end);
    for (let time = Math.floor(Math.max(from, this.start) / step) * step; time <= last; time += step) times.push(time);
    const traces = this.channels.map(({ probe, trace }) => {
      const min: (number | null)[] = [];
      const max: (number | null)[] = [];
      for (const time of times) {
        const extremes = { min: Infinity, max: -Infinity };
        trace.widen(extremes, time, time + step);
        const recorded = extremes.min <= extremes.max;
        min.push(recorded ? extremes.min : null);
        max.push(recorded ? extremes.max : null);
      }
      return { expression: probe.expression, min, max };
    });
    return { step, times, traces };
  }

  private testTrigger({ probe, edge, level, holdOff }: Trigger): void {
    const before = this.lastLevel;
    const now = (this.lastLevel = sample(probe));
    const rose = before < level && now >= level;
    const fell = before >= level && now < level;
    if (!((rose && edge !== 'falling') || (fell && edge !== 'rising'))) return;
    if (this.triggeredAt !== undefined && this.end - this.triggeredAt < holdOff) return;
    if (this.firings.push(this.end) > MOST_FIRINGS) this.firings.shift();
  }
}

function sample(probe: Probe): number {
  try {
    return probe.read();
  } catch {
    return NaN;
  }
}
