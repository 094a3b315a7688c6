import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Recording } from '../../../simulator/scope/recording';
import { seeded } from '../../support/random';

const SHAPES = [() => 5, (time: number) => (time * 7919) % 1001, (time: number) => Math.sin(time)];

function extremesOf(recording: Recording, from: number, to: number) {
  const extremes = { min: Infinity, max: -Infinity };
  recording.widen(extremes, from, to);
  return extremes;
}

describe('a recording', () => {
  it('agrees with a plain list, whatever is added and cut', () => {
    const edits = fc.array(fc.tuple(fc.nat(10_000), fc.constantFrom(...SHAPES), fc.nat(6000)), { maxLength: 6 });
    fc.assert(
      fc.property(edits, fc.nat(30_000), fc.nat(9000), (list, from, span) => {
        const recording = new Recording(0);
        const samples: number[] = [];
        for (const [added, shape, cut] of list) {
          for (let count = 0; count < added; count++) recording.push((samples[samples.length] = shape(samples.length)));
          recording.cut((samples.length = Math.max(0, samples.length - cut)));
        }
        expect(samples.findIndex((value, time) => recording.at(time) !== value)).toBe(-1);
        const window = samples.slice(from, from + span);
        expect(extremesOf(recording, from, from + span)).toEqual({
          min: Math.min(...window),
          max: Math.max(...window),
        });
      }),
      seeded(100),
    );
  });

  it('keeps only the extremes of old samples once it is over its budget', () => {
    const recording = new Recording(0);
    recording.budget = 100_000;
    for (let time = 0; time < 200_000; time++) recording.push(time === 1000 ? 9 : Math.sin(time));
    expect(200_000 - recording.exactStart).toBeLessThanOrEqual(100_000 / 8 + 4096);
    expect(recording.at(recording.exactStart)).toBe(Math.sin(recording.exactStart));
    expect(recording.at(1000)).toBeNaN();
    expect(extremesOf(recording, 0, 2000).max).toBe(9);
  });

  it('keeps its newest samples apart when it uses memory again', () => {
    const recording = new Recording(0);
    recording.budget = 50_000;
    for (let time = 0; time < 100_000; time++) recording.push(time);
    const kept = Array.from({ length: 100_000 - recording.exactStart }, (_, index) => recording.exactStart + index);
    expect(kept.length).toBeGreaterThan(10_000);
    expect(kept.filter((time) => recording.at(time) !== time)).toEqual([]);
  });

  it('covers the last hour, and not much more', () => {
    const recording = new Recording(0);
    for (let time = 0; time < 100 * 60_000; time++) recording.push(1);
    expect(Math.round((recording.next - recording.start) / 60_000)).toBe(70);
  });

  it('has nothing from before it began', () => {
    const recording = new Recording(5000);
    recording.push(3);
    expect([recording.at(4999), recording.at(5000), recording.exactStart]).toEqual([NaN, 3, 5000]);
    expect(extremesOf(recording, 0, 6000)).toEqual({ min: 3, max: 3 });
  });
});
