import { expect, test } from 'vitest';
import { roundTicks } from '../../../simulator/trace/scale';

test.each([
  [0, 2000, 6, 0, [0, 500, 1000, 1500, 2000]],
  [-0.12, 0.31, 6, 0, [-0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4]],
  [0, 2, 6, 1, [0, 1, 2]],
  [0, 0, 6, 1, [-1, 0, 1]],
])('ticks from %d to %d are round', (min, max, wanted, leastStep, ticks) => {
  expect(roundTicks(min, max, wanted, leastStep)).toEqual(ticks);
});
