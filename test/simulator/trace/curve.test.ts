import { expect, test } from 'vitest';
import { Curve } from '../../../simulator/trace/curve';

test('a curve keeps a spike of one tick among a million samples, in bounded memory', () => {
  const curve = new Curve();
  for (let time = 0; time < 1e6; time++) curve.add(time, time === 654_321 ? 99 : time === 7 ? -99 : Math.sin(time));
  expect(curve.points().length).toBeLessThanOrEqual(8000);
  expect(curve.points()).toContainEqual({ time: 654_321, value: 99 });
  expect(curve.points()).toContainEqual({ time: 7, value: -99 });
});
