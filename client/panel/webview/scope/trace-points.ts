import type { ScopeWindow } from '../../../../simulator/debug/protocol';
import { roundUp } from '../numbers';

export type Trace = ScopeWindow['traces'][number];
export type Points = [times: number[], values: (number | null)[]];

/** A line through both extremes of every bucket, so that a spike of one tick shows at any zoom. */
export function pointsOf({ times, step, end }: ScopeWindow, { min, max }: Trace): Points {
  const points: Points = [[], []];
  const add = (time: number, value: number | null): void => {
    points[0].push(Math.min(time, end));
    points[1].push(value);
  };
  times.forEach((time, index) => {
    const [low, high] = [min[index], max[index]];
    if (low === null || high === null || low === high) return add(time, low);
    // The nearer one first, or a slope would be drawn as a saw.
    const last = points[1].at(-1) ?? low;
    const falling = Math.abs(last - high) < Math.abs(last - low);
    add(time, falling ? high : low);
    add(time + step / 2, falling ? low : high);
  });
  return points;
}

/** Round numbers around the values, so that the scale changes seldom while a trace scrolls. */
export function scaleFor(values: readonly (number | null)[]): [low: number, high: number] {
  const known = values.filter((value) => value !== null);
  const [least, most] = known.length > 0 ? [Math.min(...known), Math.max(...known)] : [0, 0];
  if (least === most) return [least - 1, most + 1];
  const round = roundUp((most - least) / 10);
  const unit = known.every(Number.isInteger) ? Math.max(1, round) : round;
  return [Math.floor(least / unit) * unit, Math.ceil(most / unit) * unit];
}

/** Whole numbers in full, and others to the digits that a single has. */
export function showNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(7)));
}

/** One tick's sample. Of an old one, only the extremes around it may be left. */
export function showSample(trace: Trace | undefined): string {
  const [low = null, high = null] = [trace?.min[0], trace?.max[0]];
  if (low === null || high === null) return '–';
  return low === high ? showNumber(low) : `${showNumber(low)}…${showNumber(high)}`;
}

/** From one sample to another, where both are known exactly. */
export function showChange(from: Trace | undefined, to: Trace | undefined): string {
  const [first, second] = [from, to].map((trace) => (trace?.min[0] === trace?.max[0] ? trace?.min[0] : null));
  return typeof first === 'number' && typeof second === 'number' ? showNumber(second - first) : '–';
}
