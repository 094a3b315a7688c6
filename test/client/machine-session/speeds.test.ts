import { expect, test } from 'vitest';
import { speedsWith } from '../../../client/machine-session/speeds';

test('the speeds on offer reach from 0.1 to unlimited, and hold the one in use', () => {
  expect(speedsWith(3)).toEqual([0.1, 0.25, 0.5, 1, 2, 3, 5, 10, 100, 'unlimited']);
  expect(speedsWith('unlimited')).toEqual(speedsWith(1));
});
