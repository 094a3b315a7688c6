import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Recording } from '../../../simulator/scope/recording';

const SHAPES = [() => 5, (time: number) => (time * 7919) % 1001, (time: number) => Math.sin(time)];

function extremesOf(trace: Recording, from: number, to: number) {
  const extremes = { min: Infinity, max: -Infinity };
  trace.widen(extremes, from, to);
  return extremes;
}

describe('a trace', () => {
  it('agrees with a plain list, whatever is added and cut', () => {
    const edits = fc.array(fc.tuple(fc.nat(10_000), fc.constantFrom(...SHAPES), fc.nat(6000)), { maxLength: 6 });
    fc.assert(
      fc.property(edits, fc.nat(30_000), fc.nat(9000), (list, from, span) => {
        const trace = new Recording(0);
        const samples: number[] = [];
        for (const [added, shape, cut] of list) {
          for (let count = 0; count < added; count++) trace.push((samples[samples.length] = shape(samples.length)));
          trace.cut((samples.length = Math.max(0, samples.length - cut)));
        }
        expect(samples.findIndex((value, time) => trace.at(time) !== value)).toBe(-1);
        const window = samples.slice(from, from + span);
        expect(extremesOf(trace, from, from + span)).toEqual({ min: Math.min(...window), max: Math.max(...window) });
      }),
    );
  });

  it('keeps only the extremes of old samples once it is over its budget', () => {
    const trace = new Recording(0);
    trace.budget = 100_000;
    for (let time = 0; time < 200_000; time++) trace.push(time === 1000 ? 9 : Math.sin(time));
    expect(200_000 - trace.exactStart).toBeLessThanOrEqual(100_000 / 8 + 4096);
    expect(trace.at(trace.exactStart)).toBe(Math.sin(trace.exactStart));
    expect(trace.at(1000)).toBeNaN();
    expect(extremesOf(trace, 0, 2000).max).toBe(9);
  });

  it('keeps its newest samples apart when it uses memory again', () => {
    const trace = new Recording(0);
    trace.budget = 50_000;
    for (let time = 0; time < 100_000; time++) trace.push(time);
    const kept = Array.from({ length: 100_000 - trace.exactStart }, (_, index) => trace.exactStart + index);
    expect(kept.length).toBeGreaterThan(10_000);
    expect(kept.filter((time) => trace.at(time) !== time)).toEqual([]);
  });

  it('covers the last hour, and not much more', () => {
    const trace = new Recording(0);
    for (let time = 0; time < 100 * 60_000; time++) trace.push(1);
    expect(Math.round((trace.next - trace.start) / 60_000)).toBe(70);
  });

  it('has nothing from before it began', () => {
    const trace = new Recording(5000);
    trace.push(3);
    expect([trace.at(4999), trace.at(5000), trace.exactStart]).toEqual([NaN, 3, 5000]);
    expect(extremesOf(trace, 0, 6000)).toEqual({ min: 3, max: 3 });
  });
});
